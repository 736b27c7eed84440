// RFC 5545's rules for a line of text (§3.1, §3.3.11).

const LONGEST_LINE = 75;

/** One kind of line break, and none of the characters that the format forbids or UTF-8 cannot write. */
export function cleaned(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/(?![\n\t\x80-\x9f])\p{Cc}/gu, '')
    .replace(/\p{Cs}/gu, '\ufffd');
}

export function escaped(text: string): string {
  return cleaned(text)
    .replace(/[\\;,]/g, '\\$&')
    .replaceAll('\n', '\\n');
}

/** Ends a line with CRLF, and breaks it so that no part is over 75 octets and no character is split. */
export function folded(line: string): string {
  let result = '';
  let octets = 0;
  for (const character of line) {
    const size = octetsOf(character);
    if (octets + size > LONGEST_LINE) {
      result += '\r\n ';
      octets = 1;
    }
    result += character;
    octets += size;
  }
  return `${result}\r\n`;
}

function octetsOf(character: string): number {
  if (character.length > 1) return 4;
  return character < '\x80' ? 1 : character < '\u0800' ? 2 : 3;
}
