// A calendar file's events, each parsed alone, so that one that is broken spoils no other and has a line.
import ICAL from 'ical.js';
import { Refusal } from '../../../core/refusal.ts';
import { MOST_ROWS, tooManyRows } from '../../limits.ts';

/** As jCal (RFC 7265) has it. */
export type Property = readonly [
  name: string,
  parameters: Partial<Record<string, unknown>>,
  type: string,
  ...values: unknown[],
];

export interface IcsEvent {
  readonly line: number;
  readonly source: readonly string[];
  /** `undefined` where it could not be parsed. */
  readonly properties: readonly Property[] | undefined;
}

/** Some programs fold a line in the middle of a letter's bytes. This moves such a fold to after the letter. */
export function withWholeLetters(bytes: Uint8Array): Uint8Array {
  const mended = new Uint8Array(bytes);
  const byte = (index: number): number => mended[index] ?? 0;
  for (let at = 1; at < mended.length; at++) {
    if (byte(at - 1) < 0x80) continue;
    const fold = byte(at) === 0x0d ? 3 : 2;
    const isFold = byte(at + fold - 2) === 0x0a && [0x20, 0x09].includes(byte(at + fold - 1));
    if (isFold && byte(at + fold) >> 6 === 2) mended.set([byte(at + fold), ...mended.subarray(at, at + fold)], at);
  }
  return mended;
}

/** Refuses a file that was cut short. */
export function eventsIn(text: string): IcsEvent[] {
  const lines = text.split('\n');
  const is = (line: string, mark: string): boolean => line.length < 20 && line.trimEnd().toUpperCase() === mark;
  if (!is(lines.findLast((line) => /^(?:BEGIN|END):/i.test(line)) ?? '', 'END:VCALENDAR')) throw cutShort();
  const starts = lines.flatMap((line, index) => (is(line, 'BEGIN:VEVENT') ? index : []));
  if (starts.length > MOST_ROWS) throw tooManyRows();
  return starts.map((start, index) => {
    const rest = lines.slice(start, starts[index + 1]);
    const source = rest.slice(0, rest.findIndex((line) => is(line, 'END:VEVENT')) + 1);
    return { line: start + 1, source, properties: parsed(source) };
  });
}

function parsed(source: readonly string[]): Property[] | undefined {
  // A space at a line's end counts only before a fold.
  const lines = source.map((line, index) => (/^[ \t]/.test(source[index + 1] ?? '') ? line : line.trimEnd()));
  try {
    const [name, properties] = ICAL.parse(lines.join('\r\n')) as [unknown, Property[]];
    return name === 'vevent' ? properties : undefined;
  } catch {
    return undefined;
  }
}

export function allOfName({ properties = [] }: IcsEvent, wanted: string): Property[] {
  return properties.filter(([name]) => name === wanted);
}

export function textIn(event: IcsEvent, name: string): string {
  const value = allOfName(event, name)[0]?.[3];
  return typeof value === 'string' ? value.trim() : '';
}

/** A property's first line as it is written, but unfolded. */
export function lineOf({ source }: IcsEvent, name: string): string {
  const lines = source
    .join('\n')
    .replace(/\n[ \t]/g, '')
    .split('\n');
  return lines.find((line) => line.toLowerCase().startsWith(name)) ?? '';
}

/** `undefined` for what is no duration. */
export function secondsOf(duration: string): number | undefined {
  try {
    return ICAL.Duration.fromString(duration).toSeconds();
  } catch {
    return undefined;
  }
}

function cutShort(): Refusal {
  return new Refusal({
    da: 'Kalenderfilen er ufuldstændig: den sidste linje, END:VCALENDAR, mangler. Hent eller eksportér den igen.',
    en: 'The calendar file stops before its last line, END:VCALENDAR. Download or export it again.',
  });
}
