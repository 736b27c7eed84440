// Known days are written out with Intl, in every layout and spelling, and must read back as the same days.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../support/days.ts';
import { read } from './read.ts';

const DAY = 86_400_000;
const isoOf = (date) => date.toISOString().slice(0, 10);
const formats = (locale, options) => new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...options }).format;
const inWords = (locale, options) => [
  formats(locale, { day: 'numeric', ...options, year: 'numeric' }),
  formats(locale, { day: 'numeric', ...options }),
];
const dayAndMonth = (date, mark) => `${date.getUTCDate()}${mark}${date.getUTCMonth() + 1}`;

/** Each with its year, and without. */
const SPELLINGS = [
  inWords('da', { month: 'long' }),
  inWords('da', { month: 'short' }),
  inWords('da', { month: 'long', weekday: 'long' }),
  inWords('en-GB', { month: 'long', weekday: 'long' }),
  inWords('en-US', { month: 'long' }),
  [(date) => `${dayAndMonth(date, '/')}-${date.getUTCFullYear()}`, (date) => dayAndMonth(date, '/')],
  [(date) => `${dayAndMonth(date, '.')}.${date.getUTCFullYear() % 100}`, (date) => `d. ${dayAndMonth(date, '.')}.`],
  [isoOf, isoOf],
];

const period = ({ first, last }, until) => (first === last ? first : `${first}${until}${last}`);
const each = (write) => (days, until) => days.flatMap((day) => write(day.name, period(day, until)));
const table = (mark) => (days) =>
  [['Ferie', 'Fra', 'Til'], ...days.map(({ name, first, last }) => [name, first, last])].map((row) => row.join(mark));

const LAYOUTS = {
  'name and colon': each((name, when) => `${name}: ${when}`),
  'date first': each((name, when) => `${when}: ${name}`),
  'bullets with a remark': each((name, when) => `• ${name} ${when} (begge dage inkl.)`),
  'name above': each((name, when) => [name, when, '']),
  'name below': each((name, when) => [when, name, '']),
  'two columns': each((name, when) => `${name}\t${when}`),
  'three columns': table('\t'),
  semicolons: table(';'),
  'one cell to a line': table('\n'),
  'columns of spaces': table('    '),
};

/** Periods of up to two weeks, in order, from August to June. */
const plans = fc
  .tuple(
    fc.integer({ min: 2027, max: 2040 }),
    fc.array(fc.tuple(fc.nat(40), fc.nat(13)), { minLength: 2, maxLength: 5 }),
  )
  .map(([year, spans]) => ({
    year,
    days: spans.map(([start, length], index) => {
      const first = Date.UTC(year, 7, 15) + (60 * index + start) * DAY;
      const name = ['Lukket', 'Ekstra ferie', 'Skolefri', 'Huset lukket', 'Undervisningsfri'][index];
      return { name, first: new Date(first), last: new Date(first + length * DAY) };
    }),
  }));

test.each(Object.keys(LAYOUTS))('%s', (layout) =>
  fc.assert(
    fc.asyncProperty(
      plans,
      fc.constantFrom(...SPELLINGS),
      fc.constantFrom(' - ', ' – ', ' til ', ' til og med '),
      fc.boolean(),
      async ({ year, days }, [whole, yearless], until, hasYears) => {
        const spell = hasYears ? whole : yearless;
        const written = days.map(({ name, first, last }) => ({ name, first: spell(first), last: spell(last) }));
        const text = [`Skoleåret ${year}/${year + 1}`, ...LAYOUTS[layout](written, until)].join('\n');
        const expected = days.map(
          ({ name, first, last }) => `${period({ first: isoOf(first), last: isoOf(last) }, '/')} ${name}`,
        );
        const { days: found, bad, warnings } = await read(text, { typed: true, slashes: 'day-first' });
        expect({ text, found, bad, warnings }).toEqual({ text, found: expected, bad: [], warnings: [] });
      },
    ),
    { ...SEEDED, numRuns: Number(process.env.FUZZ_RUNS ?? 100) },
  ),
);
