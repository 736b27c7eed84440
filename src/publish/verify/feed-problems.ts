import { readFeed } from '../read-feed.ts';

const TEXT_LINE = /^(?:SUMMARY|DESCRIPTION|NAME|X-WR-CALNAME|X-WR-CALDESC):(.*)$/s;
const HEADER = ['VERSION:2.0', 'PRODID:', 'NAME:', 'X-WR-CALNAME:', 'DESCRIPTION:', 'X-WR-CALDESC:', 'COLOR:'];
const EVENT = [
  'UID:',
  'DTSTAMP:',
  'DTSTART;VALUE=DATE:',
  'DTEND;VALUE=DATE:',
  'SUMMARY:',
  'TRANSP:TRANSPARENT',
  'X-MICROSOFT-CDO-BUSYSTATUS:FREE',
];

/** How a feed breaks RFC 5545 or our own rules. Parsers forgive most of this, so it is checked directly. */
export function feedProblems(bytes: Uint8Array): string[] {
  const problems = new Set<string>();
  try {
    // A character split by a fold leaves a line that isn't UTF-8, so this catches that too.
    const text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
    for (const check of [lineProblems, componentProblems, eventProblems])
      for (const problem of check(text)) problems.add(problem);
  } catch (error) {
    problems.add(`it cannot be read: ${error instanceof Error ? error.message : String(error)}`);
  }
  return [...problems];
}

function* lineProblems(text: string): Generator<string> {
  if (!text.startsWith('BEGIN:VCALENDAR\r\n')) yield 'it does not start with BEGIN:VCALENDAR and CRLF';
  if (!text.endsWith('\r\nEND:VCALENDAR\r\n')) yield 'it does not end with END:VCALENDAR and CRLF';
  for (const line of text.split('\r\n')) {
    if (Buffer.byteLength(line) > 75) yield 'a line is over 75 octets';
    if (/(?![\t\x80-\x9f])\p{Cc}/u.test(line)) yield 'a line has a bare line break or a control character';
  }
}

function* componentProblems(text: string): Generator<string> {
  const unfolded = text.replace(/\r\n[ \t]/g, '');
  const [header = '', ...components] = unfolded.split(/\r\n(?=BEGIN:)/);
  if (components.length === 0) yield 'it has no component';
  for (const start of HEADER) if (!header.includes(`\r\n${start}`)) yield `the header lacks ${start}`;
  for (const component of components) {
    if (component.startsWith('BEGIN:VALARM')) yield 'an event has an alarm';
    if (!component.startsWith('BEGIN:VEVENT')) continue;
    for (const start of EVENT) if (!component.includes(`\r\n${start}`)) yield `an event lacks ${start}`;
  }
  for (const line of unfolded.split('\r\n')) {
    if (/[\\;,]/.test(TEXT_LINE.exec(line)?.[1]?.replace(/\\[\\;,n]/g, '') ?? '')) yield 'a text is not escaped';
  }
}

function* eventProblems(text: string): Generator<string> {
  const uids = new Set<string>();
  for (const { uid, start, end } of readFeed(text)) {
    if (uids.has(uid)) yield `${uid} comes twice`;
    if (!uid.endsWith(`-${start.replaceAll('-', '')}@almanak`)) yield `${uid} does not carry its first day`;
    if (end <= start) yield `${uid} ends before it starts`;
    uids.add(uid);
  }
}
