import { readFileSync, statSync } from 'node:fs';
import { explained, mistake } from './mistake.ts';

const LARGEST_FILE = 10_000_000;

// æøåÆØÅ as DOS and old Macs wrote them read as these in Windows-1252. Inside a word they are no real text.
const OTHER_CODE_PAGE = /[\x81\x8d\x8f\x90\x9d]|\p{L}[‘›†¾¿Œ]\p{Ll}|(?:^|[;,\t ])[¯®]\p{Ll}|\p{Ll}[›†¾¿Œ]/mu;
const UTF8_READ_AS_1252 = /Ã[¦¸¥†˜…©¶¤¼]/;

/** Reads a file as people save it, with `\n` for every line break. Refuses one over 10 MB before reading it. */
export function readTextFile(path: string, label: string): string {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw mistake(`${label} is not a file. Name the file itself.`);
    if (stats.size > LARGEST_FILE) {
      throw mistake(
        `${label} is ${(stats.size / 1e6).toFixed(1)} MB, and the limit is 10 MB. Split it, or take out old rows.`,
      );
    }
    return decodeText(readFileSync(path), label);
  } catch (error) {
    throw explained(error, `read ${label}`);
  }
}

/** UTF-8 or UTF-16, with or without a BOM, or Windows-1252. */
export function decodeText(bytes: Uint8Array, label: string): string {
  if ((bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) || (bytes[0] === 0xd0 && bytes[1] === 0xcf)) {
    throw mistake(`${label} is a workbook, not text. In Excel, choose Save As and "CSV UTF-8".`);
  }
  const encoding = announcedEncoding(bytes);
  const text = strictly(encoding ?? 'utf-8', bytes) ?? (encoding ? undefined : fromWindows(bytes));
  if (text === undefined || text.includes('\0')) {
    throw mistake(`${label} is not in UTF-8, UTF-16 or Windows-1252 throughout. Save it again as UTF-8.`);
  }
  // The last character is DOS's end-of-file mark.
  return text
    .replace(/^\ufeff+/, '')
    .replace(/\r*\n|\r/g, '\n')
    .replaceAll('\x1a', '')
    .normalize('NFC');
}

function announcedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return undefined;
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function fromWindows(bytes: Uint8Array): string | undefined {
  // Without `stream`, Node 20 decodes it as Latin-1, and loses the euro sign and the dashes.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  return OTHER_CODE_PAGE.test(text) || UTF8_READ_AS_1252.test(text) ? undefined : text;
}
