import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';

const LONGEST_SLUG = 48;
const SPELLED_OUT: Partial<Record<string, string>> = { æ: 'ae', ø: 'oe', å: 'aa' };

/**
 * A day's key, from its calendar's id and its own name. UIDs are made of it, so this may never change.
 * If the slug drops more than case, accents and punctuation, a hash is added to keep different names apart.
 */
export function keyOfName(calendarId: string, name: string): string {
  const lowerCase = name.normalize('NFC').toLowerCase();
  const plain = lowerCase
    .replace(/[æøå]/g, (letter) => SPELLED_OUT[letter] ?? letter)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
  const words = plain.match(/[a-z0-9]+/g)?.join('-') ?? '';
  const isWhole = words !== '' && words.length <= LONGEST_SLUG && /^[a-z0-9\s.,:'’()/–-]*$/.test(plain);
  const digest = isWhole ? '' : bytesToHex(sha256(lowerCase)).slice(0, 8);
  return [calendarId, words.slice(0, LONGEST_SLUG).replace(/-$/, ''), digest].filter(Boolean).join('-');
}
