import { expect, test } from 'vitest';
import { decodeText } from '../../src/own/read/decode.ts';

const bytes = (latin1) => Buffer.from(latin1, 'latin1');
const TEXT = 'Årsmøde på Ærø – Idédag';

// The bytes of the code pages are Python's: "Idédag".encode("mac_roman"), "cp850" and "cp1252".
test.each([
  [Buffer.from(`\ufeff${TEXT}`), TEXT],
  [Buffer.from(TEXT.normalize('NFD')), TEXT],
  [Buffer.from(`\ufeff${TEXT}`, 'utf16le'), TEXT],
  [Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16(), TEXT],
  [Buffer.from(TEXT, 'utf16le'), TEXT],
  [bytes('\xc5rsm\xf8de p\xe5 \xc6r\xf8 \x96 Id\xe9dag'), TEXT],
  [bytes('\x81rsm\xbfde p\x8c \xaer\xbf \xd0 Id\x8edag'), TEXT],
  [bytes('\x8frsm\x9bde p\x86 \x92r\x9b'), 'Årsmøde på Ærø'],
  [bytes('Id\x8edag'), 'Idédag'],
  [bytes('Id\x82dag'), 'Idédag'],
  [bytes('L\xberer'), 'Lærer'],
  [bytes('L\x91rer'), 'Lærer'],
  [bytes('\x92bledag'), 'Æbledag'],
  [bytes('\xafvelse'), 'Øvelse'],
  [bytes('M\x81ller'), 'Müller'],
  [bytes('Jul \xd0 lukket'), 'Jul – lukket'],
  [bytes('Mandag\x96fredag'), 'Mandag–fredag'],
  [bytes('Jul\x95Fest, Lego\xae, 50 \x80, \x92tis'), 'Jul•Fest, Lego®, 50 €, ’tis'],
  [bytes('\x8ei\x9eek, \x8cuvre, \xde\xf3r'), 'Žižek, Œuvre, Þór'],
])('%#: reads %o as %j', (content, text) => expect(decodeText(content)).toEqual({ text, warnings: [] }));

test.each([
  bytes('a\nK\xcb\x90ge\xff'),
  bytes('a\nK\xee\xf0\xe0\xeb'),
  Buffer.from('a\nKÃ¸ge'),
  Buffer.from('a\nK\ufffdge'),
])('warns where nothing gives words', (content) =>
  expect(decodeText(content).warnings).toMatchObject([{ en: expect.stringMatching(/^Line 2: "K.*garbled/) }]),
);

test.each([Buffer.concat([Buffer.from('Køge'), bytes('K\xf8ge')]), bytes('ab\0cd')])(
  'refuses what is not text in one encoding',
  (content) => expect(() => decodeText(content)).toThrow(/Save it again as UTF-8/),
);
