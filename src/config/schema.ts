// zod's small form, as every command that finds settings waits for this file to load.
import * as z from 'zod/mini';
import { CALENDAR_YEARS } from '../core/rules/calendar.ts';
import { inBoth, type Text } from '../core/text.ts';
import { DEFAULTS, LONGEST_DESCRIPTION, LONGEST_NAME } from './settings.ts';

// Each message says what to write; the reader of the settings puts the file, the key and the value before it.

function object<Shape extends z.core.$ZodLooseShape>(shape: Shape): z.ZodMiniObject<Shape, z.core.$strict> {
  const keys = Object.keys(shape)
    .filter((key) => key !== '$schema')
    .join(', ');
  return z.strictObject(shape, {
    error: ({ code }) =>
      code === 'unrecognized_keys' ? `Use one of ${keys}.` : `Write an object in { }, with keys among ${keys}.`,
  });
}

function list<Item extends z.ZodMiniType>(item: Item): z.ZodMiniDefault<z.ZodMiniArray<Item>> {
  return z._default(z.array(item, 'Write a list in [ ].'), []);
}

function whole(from: number, to: number, what = 'a whole number'): z.ZodMiniNumber {
  const error = `Write ${what} from ${from} to ${to}, without quotes.`;
  return z.int(error).check(z.gte(from, error), z.lte(to, error));
}

function degrees(limit: number): z.ZodMiniNumber {
  const error = `Write degrees from -${limit} to ${limit}, with a decimal point and without quotes.`;
  return z.number(error).check(z.gte(-limit, error), z.lte(limit, error));
}

function string(error: string, longest = 4000, shortest = 1): z.ZodMiniString {
  return z.string(error).check(z.trim(), z.minLength(shortest, error), z.maxLength(longest, error));
}

type Words = string | { da?: string | undefined; en?: string | undefined };

function words(longest: number, shortest?: number): z.ZodMiniType<Words> {
  const error = `Write a text of at most ${longest} characters, or { "da": "…", "en": "…" }.`;
  const text = string(error, longest, shortest);
  const perLanguage = object({ da: z.optional(text), en: z.optional(text) });
  return z.union([text, perLanguage.check(z.refine(({ da, en }) => (da ?? en) !== undefined, error))], error);
}

export function textOf(written: Words): Text {
  return typeof written === 'string'
    ? inBoth(written)
    : { da: written.da ?? written.en ?? '', en: written.en ?? written.da ?? '' };
}

/** Adds the help that an editor shows. */
function about<Schema extends z.ZodMiniType>(description: string, schema: Schema): Schema {
  const described = schema.clone();
  z.globalRegistry.add(described, { description });
  return described;
}

const year = whole(CALENDAR_YEARS.firstYear, CALENDAR_YEARS.lastYear, 'a year');
const inOrder = z.refine<{ from?: number | undefined; to?: number | undefined }>(
  ({ from, to }) => !from || !to || from <= to,
  '"from" is after "to". Swap them, or give both.',
);
const span = object({ from: z.optional(year), to: z.optional(year) }).check(inOrder);
const spans = z.union(
  [span, z.array(span).check(z.minLength(1, 'Write at least one span.'))],
  'Write { "from": 2025, "to": 2030 }, either of them, or a list of such.',
);

const ID = 'Use lower-case letters a–z, digits and dashes, at most 100, and start with a letter or a digit.';
const id = z.string(ID).check(z.regex(/^[a-z0-9][a-z0-9-]{0,99}$/, ID));

const day = object({
  name: words(LONGEST_NAME),
  description: z.optional(words(LONGEST_DESCRIPTION, 0)),
  on: about(
    '"5 june", a full date, "easter+40", "orthodox-2", "week 42 monday" or "last friday of november".',
    string('Write a rule in quotes, such as "5 june".', 100),
  ),
  length: about('The number of days.', z._default(whole(1, 366), 1)),
  years: z.optional(spans),
  key: about('Keeps the day’s UID when it is renamed.', z.optional(id)),
});

const ownCalendar = object({
  id: about('Part of the feed’s address, so never change it.', id),
  name: z.optional(words(LONGEST_NAME)),
  description: z.optional(words(LONGEST_DESCRIPTION)),
  revised: about('The date of the last change, used as DTSTAMP.', z.optional(string('Write a date in quotes.'))),
  include: about('Ids of calendars whose days it holds too.', list(id)),
  exclude: about('Keys of included days to leave out.', list(string('Write a key in quotes.'))),
  days: list(day),
  file: about('A table of days, relative to the settings.', z.optional(string('Write a path in quotes.'))),
});

const years = object({ from: z._default(year, DEFAULTS.years.from), to: z._default(year, DEFAULTS.years.to) });
const feeds = object({
  from: z._default(year, DEFAULTS.feeds.from),
  yearsAhead: z._default(whole(0, 2500), DEFAULTS.feeds.yearsAhead),
});
const place = object({
  name: z.optional(words(LONGEST_NAME)),
  latitude: z.optional(degrees(90)),
  longitude: z.optional(degrees(180)),
});

export const settingsSchema = object({
  $schema: z.optional(string('Write the schema’s address in quotes.')),
  site: about('The site’s public address, with its base path.', z.optional(string('Write an address in quotes.'))),
  years: about('The years that have a page.', z.prefault(years.check(inOrder), {})),
  feeds: about('Subscriptions run from "from" to "yearsAhead" years after the build.', z.prefault(feeds, {})),
  place: about('Where sunrise and sunset are computed for. North and east are positive.', z.prefault(place, {})),
  calendars: about('Your own calendars. What you publish is public.', list(ownCalendar)),
});

export type WrittenSettings = z.output<typeof settingsSchema>;
export type WrittenCalendar = z.output<typeof ownCalendar>;
export type WrittenDay = z.output<typeof day>;

/** For editors, which then complete and check the settings as one types. */
export function settingsJsonSchema(): string {
  const schema = z.toJSONSchema(settingsSchema, { io: 'input' });
  return `${JSON.stringify({ title: 'Almanak settings', ...schema }, null, 2)}\n`;
}
