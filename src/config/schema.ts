import { z } from 'zod';
import { CALENDAR_YEARS } from '../core/rules/calendar.ts';
import { DEFAULTS, LONGEST_DESCRIPTION, LONGEST_NAME } from './settings.ts';

// Each message says what to write; the reader of the settings puts the file, the key and the value before it.

function object<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const keys = Object.keys(shape)
    .filter((key) => key !== '$schema')
    .join(', ');
  return z.strictObject(shape, {
    error: ({ code }) =>
      code === 'unrecognized_keys' ? `Use one of ${keys}.` : `Write an object in { }, with keys among ${keys}.`,
  });
}

function list<Item extends z.ZodType>(item: Item): z.ZodDefault<z.ZodArray<Item>> {
  return z.array(item, 'Write a list in [ ].').default([]);
}

function whole(from: number, to: number, what = 'a whole number'): z.ZodInt {
  const error = `Write ${what} from ${from} to ${to}, without quotes.`;
  return z.int(error).min(from, error).max(to, error);
}

function degrees(limit: number): z.ZodNumber {
  const error = `Write degrees from -${limit} to ${limit}, with a decimal point and without quotes.`;
  return z.number(error).min(-limit, error).max(limit, error);
}

export type Words = string | { da?: string | undefined; en?: string | undefined };

function words(longest: number, shortest = 1): z.ZodType<Words> {
  const error = `Write a text of at most ${longest} characters, or { "da": "…", "en": "…" }.`;
  const text = z.string(error).trim().min(shortest, error).max(longest, error);
  const perLanguage = object({ da: text.optional(), en: text.optional() }).refine(
    ({ da, en }) => (da ?? en) !== undefined,
    error,
  );
  return z.union([text, perLanguage], error);
}

const year = whole(CALENDAR_YEARS.firstYear, CALENDAR_YEARS.lastYear, 'a year');
const inOrder = ({ from, to }: { from?: number | undefined; to?: number | undefined }): boolean =>
  !from || !to || from <= to;
const OUT_OF_ORDER = '"from" is after "to". Swap them, or give both.';
const span = object({ from: year.optional(), to: year.optional() }).refine(inOrder, OUT_OF_ORDER);

const ID = 'Use lower-case letters a–z, digits and dashes, at most 100, and start with a letter or a digit.';
const id = z.string(ID).regex(/^[a-z0-9][a-z0-9-]{0,99}$/, ID);
const key = z.string(ID).regex(/^[a-z0-9][a-z0-9-]*$/, ID);

const day = object({
  name: words(LONGEST_NAME),
  description: words(LONGEST_DESCRIPTION, 0).optional(),
  on: z
    .string('Write a rule in quotes, such as "5 june".')
    .max(100, 'Write a rule, such as "5 june".')
    .describe('"5 june", a full date, "easter+40", "orthodox-2", "week 42 monday" or "last friday of november".'),
  length: whole(1, 366).default(1).describe('The number of days.'),
  years: z
    .union([span, z.array(span).min(1)], 'Write { "from": 2025, "to": 2030 }, either of them, or a list of such.')
    .optional(),
  key: id.optional().describe('Keeps the day’s UID when it is renamed.'),
});

const ownCalendar = object({
  id: id.describe('Part of the feed’s address, so never change it.'),
  name: words(LONGEST_NAME).optional(),
  description: words(LONGEST_DESCRIPTION).optional(),
  revised: z.string('Write a date in quotes.').optional().describe('The date of the last change, used as DTSTAMP.'),
  include: list(id).describe('Ids of calendars whose days it holds too.'),
  exclude: list(key).describe('Keys of included days to leave out.'),
  days: list(day),
  file: z
    .string('Write a path in quotes.')
    .min(1, 'Write a path.')
    .optional()
    .describe('A table of days, relative to the settings.'),
});

export const settingsSchema = object({
  $schema: z.string().optional(),
  site: z.string('Write an address in quotes.').optional().describe('The site’s public address, with its base path.'),
  years: object({ from: year.default(DEFAULTS.years.from), to: year.default(DEFAULTS.years.to) })
    .refine(inOrder, OUT_OF_ORDER)
    .prefault({})
    .describe('The years that have a page.'),
  feeds: object({
    from: year.default(DEFAULTS.feeds.from),
    yearsAhead: whole(0, 2500).default(DEFAULTS.feeds.yearsAhead),
  })
    .prefault({})
    .describe('Subscriptions run from "from" to "yearsAhead" years after the build.'),
  place: object({
    name: words(LONGEST_NAME).optional(),
    latitude: degrees(90).optional(),
    longitude: degrees(180).optional(),
  })
    .prefault({})
    .describe('Where sunrise and sunset are computed for. North and east are positive.'),
  calendars: list(ownCalendar).describe('Your own calendars. What you publish is public.'),
});

export type WrittenSettings = z.output<typeof settingsSchema>;
export type WrittenCalendar = z.output<typeof ownCalendar>;
export type WrittenDay = z.output<typeof day>;

/** For editors, which then complete and check the settings as one types. */
export function settingsJsonSchema(): string {
  const schema = z.toJSONSchema(settingsSchema, { io: 'input' });
  return `${JSON.stringify({ title: 'Almanak settings', ...schema }, null, 2)}\n`;
}
