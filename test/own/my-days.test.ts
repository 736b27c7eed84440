import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { calendarsOf } from '../../src/components/my-days/my-calendar.ts';
import { daysIn } from '../../src/components/my-days/collection.ts';
import { corrected, readDraft } from '../../src/components/my-days/draft.ts';
import { fragmentOf, storedIn } from '../../src/components/my-days/share-link.ts';
import { yearsToPrint } from '../../src/components/my-days/years-of-days.ts';
import { decoded } from '../../src/components/my-days/stored-form.ts';
import { filesOf } from '../../src/components/my-days/take-out.ts';
import { parseTiming, timingText } from '../../src/components/my-days/timing.ts';
import { pageOf } from '../../src/components/shared/page.ts';
import { eventsTouching } from '../../src/core/rules/events.ts';
import { ownCalendar } from '../../src/own/index.ts';
import { d, iso } from '../support/days.ts';

const today = d('2026-12-21');
const page = pageOf({ language: 'da', today });
const context = { today, order: 'day-first' };

// As a browser holds it. Never change this text: a later version gets a text of its own.
const VERSION_1 =
  '{"version":1,"revised":"2026-12-21","days":[' +
  '{"name":"Fødselsdag","on":"1 September","years":[{"from":2020}]},' +
  '{"name":"Mærkedag","on":"2. søndag i maj","off":0},' +
  '{"name":"=1+1","on":"2027-03-04"},' +
  '{"name":"Sommer; \\"lukket\\"","on":"2027-07-19","length":12,"description":"To\\nuger"},' +
  '{"name":"Lillejuleaften","on":"2027-12-23","off":0.5},' +
  '{"name":"Orlov","on":"2027-12-30 – 2029-01-31"}]}';

const IN_2027 = [
  '2027-03-04 2027-03-04 =1+1 1 ',
  '2027-05-09 2027-05-09 Mærkedag 0 ',
  '2027-07-19 2027-07-30 Sommer; "lukket" 1 To\nuger',
  '2027-09-01 2027-09-01 Fødselsdag 1 ',
  '2027-12-23 2027-12-23 Lillejuleaften 0.5 ',
  '2027-12-30 2029-01-31 Orlov 1 ',
];

const eventsIn2027 = (calendars) =>
  eventsTouching(calendars, 2027, 2027).map(({ day, lastDay, name, off, description }) =>
    [iso(day), iso(lastDay), name.da, off, description.da].join(' '),
  );

describe('the stored form', () => {
  test('version 1 opens whole', () => expect(eventsIn2027(calendarsOf(decoded(VERSION_1)))).toEqual(IN_2027));

  const stored = (days) => JSON.stringify({ version: 1, revised: '2026-12-21', days });

  test.each([
    ['cut short', VERSION_1.slice(0, -9), /damaged/],
    ['null', 'null', /damaged/],
    ['a day without a date', stored([{ name: 'A' }]), /damaged/],
    ['a date that does not exist', stored([{ name: 'A', on: '2027-02-30' }]), /damaged/],
    ['an endless length', stored([{ name: 'A', on: '5 june', length: 1e9 }]), /damaged/],
    ['a later version', '{"version":2}', /newer version/],
    ['too many days', stored(Array(10_001).fill({ name: 'A', on: '2027-01-04' })), /10,000/],
    ['too many rules', stored(Array(201).fill({ name: 'A', on: '5 june' })), /200 days that repeat/],
  ])('%s is refused', (_what, text, reason) => expect(() => daysIn(text)).toThrow(reason));
});

describe('a link', () => {
  const fragment = (text) => `#days=${deflateSync(text).toString('base64url')}`;

  test('holds the stored form, as zlib would pack it', async () => {
    expect(await storedIn(fragment(VERSION_1))).toBe(VERSION_1);
    expect(await storedIn(await fragmentOf(VERSION_1))).toBe(VERSION_1);
  });

  test('is refused when it is cut, or unpacks to too much', async () => {
    await expect(storedIn(fragment(VERSION_1).slice(0, -4))).rejects.toThrow(/not whole/);
    await expect(storedIn(fragment(' '.repeat(2_000_000)))).rejects.toThrow(/more than a link can hold/);
  });
});

test('the files that are taken out give the same days, and the table has no formula', async () => {
  const files = filesOf(daysIn(VERSION_1));
  const [definition] = JSON.parse(files['almanak.config.json']).calendars;
  const table = { 'days.csv': new TextEncoder().encode(files['days.csv']) };
  expect(eventsIn2027([await ownCalendar({ ...definition, include: [] }, { files: table, today })])).toEqual(IN_2027);
  expect(files['days.csv']).not.toContain('=1+1');
});

test.each([
  ['5. juni', '2026-06-05', undefined],
  ['3/4/27', '2027-04-03', undefined],
  ['uge 42 2027', '2027-10-18', 7],
  ['5. juni hvert år', '5. juni', undefined],
  ['24/12 - 1/1 hvert år', '24. december', 9],
  ['hvert år uge 29-31', 'uge 29 mandag', 21],
  ['påske+40', 'påske+40', undefined],
  ['mandag efter 5. juni 2027', '2027-06-07', undefined],
])('%j is saved as %j, and reads the same when edited', (text, on, length) => {
  const timing = parseTiming(text, context, 'da');
  expect([timing.on, timing.length]).toEqual([on, length]);
  expect(parseTiming(timingText({ name: 'A', on, length }, context, 'da'), context, 'da').on).toBe(on);
});

test.each([
  ['20. februar - 2. marts hvert år', /leap year/],
  ['hver anden måned', /not a rule/],
  ['1.1.1200', /outside the years/],
])('%j is refused', (text, reason) => expect(() => parseTiming(text, context, 'da')).toThrow(reason));

const rowsOf = async (text) =>
  corrected(await readDraft(text, undefined, page), new Map()).map(
    ({ day, mistake }) => `${mistake ? '?' : ''}${day.name}|${day.on}`,
  );

test.each([
  ['Julefrokost 18/12', ['Julefrokost|2026-12-18']],
  ['Løn: sidste bankdag i hver måned\nnoget andet', ['Løn|sidste bankdag i hver måned', '?noget andet|']],
  ['Ferie: uge 42 2027\nFest: 5. juni hvert år', ['Ferie|2027-10-18', 'Fest|5. juni']],
  ['Ferie: uge 42 2027\nFest: 5. juni', ['Ferie|2027-10-18', '?Fest|5. juni']],
  ['Ferie: 12.-31. februar 2028', ['?Ferie|12.-31. februar 2028']],
  ['A\t1.3.2027\nA\t1.3.2027', ['A|2027-03-01']],
  ['Navn;Fra;Til\nA;1.3.2027;2.3.2027\nA;1.3.2027;3.3.2027', ['A|2027-03-01', '?A|2027-03-01']],
])('the typed text %j is understood', async (text, rows) => expect(await rowsOf(text)).toEqual(rows));

test('days that straddle New Year are printed as a school year', () => {
  const days = (...dates) => dates.map((on) => ({ name: 'A', on }));
  expect(yearsToPrint(days('2027-06-26', '2027-10-18', '2028-02-14', '2028-04-08'), today)[0]).toEqual({
    year: 2027,
    fromMonth: 8,
  });
  expect(yearsToPrint(days('2027-05-07', '2027-12-23'), today)[0]).toEqual({ year: 2027, fromMonth: 1 });
});
