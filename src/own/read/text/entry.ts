// A day on its way from a text to a row, and the question that it may carry.
import type { Period } from '../../../core/date/periods.ts';
import { periodInWords } from '../../../core/date/write.ts';
import type { Off } from '../../../core/rules/calendar.ts';
import type { Text } from '../../../core/text.ts';
import type { BadRow, DayRow, Suggestion } from '../reading.ts';
import type { Placed } from './years.ts';

export interface Entry extends Placed {
  readonly off: Off;
  /** The name that its UID is made of, where that is another. */
  readonly writtenName?: string;
  /** Missing where the dates give none. */
  readonly period?: Period;
  readonly question?: Question | undefined;
  /** Only the lines around it suggest that it is off. */
  readonly isGuess?: boolean;
}

export interface Question {
  readonly text: Text;
  readonly suggestions: readonly Suggestion[];
  /** The entry is probably right as it stands, and may be saved without an answer. */
  readonly isMild?: boolean;
  /** The entry cannot stand even in a file, where other questions are warnings. */
  readonly isRefusal?: boolean;
}

/** In days. */
export const LONGEST_HOLIDAY = 100;

export function rowOf({ line, name, description, off, writtenName }: Entry, { first, last }: Period): DayRow {
  return { line, day: first, lastDay: last, name, description, off, ...(writtenName && { writtenName }) };
}

export function offer(entry: Entry, period: Period, label = periodInWords(period)): Suggestion {
  return { label, rows: [rowOf(entry, period)] };
}

export function badRowOf(entry: Entry, { text, suggestions }: Question): BadRow {
  const { line, name, description, off, words, period } = entry;
  // Two cells side by side get a dash, so that the person can edit them as one period.
  const when = words.replace(/(?<=[\d.]|\p{L}{4}) {2,}(?=[\p{L}\d])(?!til |to )/u, ' – ');
  const guess = { name, description, off, when, ...(period && { near: period.first }) };
  return { line, cells: [entry.text], reason: text, guess, suggestions };
}
