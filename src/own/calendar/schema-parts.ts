// zod's small form, as every command that finds settings waits for it to load.
import * as z from 'zod/mini';
import { CALENDAR_YEARS } from '../../core/rules/calendar.ts';
import type { Words } from './definition.ts';

// Each message says what to write; the reader of the settings puts the file, the key and the value before it.

export function object<Shape extends z.core.$ZodLooseShape>(shape: Shape): z.ZodMiniObject<Shape, z.core.$strict> {
  const keys = Object.keys(shape)
    .filter((key) => key !== '$schema')
    .join(', ');
  return z.strictObject(shape, {
    error: ({ code }) =>
      code === 'unrecognized_keys' ? `Use one of ${keys}.` : `Write an object in { }, with keys among ${keys}.`,
  });
}

export function list<Item extends z.ZodMiniType>(item: Item): z.ZodMiniDefault<z.ZodMiniArray<Item>> {
  return z._default(z.array(item, 'Write a list in [ ].'), []);
}

export function whole(from: number, to: number, what = 'a whole number'): z.ZodMiniNumber {
  const error = `Write ${what} from ${from} to ${to}, without quotes.`;
  return z.int(error).check(z.gte(from, error), z.lte(to, error));
}

export function string(error: string, longest = 4000, shortest = 1): z.ZodMiniString {
  return z.string(error).check(z.trim(), z.minLength(shortest, error), z.maxLength(longest, error));
}

export function words(longest: number, shortest?: number): z.ZodMiniType<Words> {
  const error = `Write a text of at most ${longest} characters, or { "da": "…", "en": "…" }.`;
  const text = string(error, longest, shortest);
  const perLanguage = object({ da: z.optional(text), en: z.optional(text) });
  return z.union([text, perLanguage.check(z.refine(({ da, en }) => (da ?? en) !== undefined, error))], error);
}

/** Adds the help that an editor shows. */
export function about<Schema extends z.ZodMiniType>(description: string, schema: Schema): Schema {
  const described = schema.clone();
  z.globalRegistry.add(described, { description });
  return described;
}

export const year = whole(CALENDAR_YEARS.firstYear, CALENDAR_YEARS.lastYear, 'a year');
export const inOrder = z.refine<{ from?: number | undefined; to?: number | undefined }>(
  ({ from, to }) => !from || !to || from <= to,
  '"from" is after "to". Swap them, or give both.',
);
