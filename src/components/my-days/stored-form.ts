// The form in which days are stored and shared. Every version that has been released must go on opening.
import { Refusal } from '../../core/refusal.ts';
import type { Off } from '../../core/rules/calendar.ts';
import type { YearSpan } from '../../core/rules/entry.ts';

/** A day as the settings have it, in one language. */
export interface MyDay {
  readonly name: string;
  /** An ISO date, two with a dash between them, or a rule in words. */
  readonly on: string;
  readonly length?: number;
  readonly off?: Off;
  readonly description?: string;
  readonly years?: readonly YearSpan[];
}

export interface Saved {
  /** The ISO date of the last change, by which a calendar program knows a later download. */
  readonly revised: string;
  readonly days: readonly MyDay[];
}

export class Damaged extends Refusal {
  constructor() {
    super({ da: 'Dagene er beskadigede og kan ikke læses.', en: 'The days are damaged and cannot be read.' });
  }
}

const VERSION = 1;

export function encoded({ revised, days }: Saved): string {
  return JSON.stringify({ version: VERSION, revised, days });
}

/** Refuses what is damaged, and what a later version wrote. */
export function decoded(text: string): Saved {
  const { version, revised, days } = objectIn(text);
  if (typeof version === 'number' && version > VERSION) throw newer();
  const isDated = typeof revised === 'string' && /^\d{4}-\d\d-\d\d$/.test(revised);
  if (version !== VERSION || !isDated || !Array.isArray(days) || !days.every(isMyDay)) throw new Damaged();
  return {
    revised,
    days: days.map(({ name, on, length, off, description, years }) => ({ name, on, length, off, description, years })),
  };
}

function newer(): Refusal {
  return new Refusal({
    da: 'Dagene er gemt af en nyere udgave af Almanak. Genindlæs siden for at se dem.',
    en: 'The days were saved by a newer version of Almanak. Reload the page to get it.',
  });
}

function objectIn(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text)) as Record<string, unknown>;
  } catch {
    throw new Damaged();
  }
}

function isMyDay(value: unknown): value is MyDay {
  const { name, on, length = 1, off = 1, description = '', years = [] } = Object(value) as Record<string, unknown>;
  return (
    [name, on, description].every((words) => typeof words === 'string') &&
    Number.isInteger(length) &&
    (off === 0 || off === 0.5 || off === 1) &&
    Array.isArray(years) &&
    years.every(isYearSpan)
  );
}

function isYearSpan(value: unknown): boolean {
  return typeof value === 'object' && value !== null && Object.values(value).every(Number.isInteger);
}
