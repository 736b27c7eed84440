import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { calendarOf } from '../../src/components/my-days/my-calendar.ts';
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
  test('version 1 opens whole', () => expect(eventsIn2027(decoded(VERSION_1).map(calendarOf))).toEqual(IN_2027));

  const stored = (days) => JSON.stringify({ version: 1, revised: '2026-12-21', days });

  test.each([
    ['cut short', VERSION_1.slice(0, -9), /damaged/],
    ['null', 'null', /damaged/],
    ['a day without a date', stored([{ name: 'A' }]), /damaged/],
    ['a date that does not exist', stored([{ name: 'A', on: '2027-02-30' }]), /damaged/],
    ['an endless length', stored([{ name: 'A', on: '5 june', length: 1e9 }]), /damaged/],
    ['a later version', '{"version":3}', /newer version/],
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
  ['5. juni', '2027-06-05', undefined],
  ['21/12', '2026-12-21', undefined],
  ['i går', '2026-12-20', undefined],
  ['5. juni 2020', '2020-06-05', undefined],
  ['uge 7', '2027-02-15', 7],
  ['19. dec - 3. jan', '2026-12-19', 16],
  ['29. februar', '2028-02-29', undefined],
  ['lørdag 5. juni', '2027-06-05', undefined],
  ['3/4/27', '2027-04-03', undefined],
  ['uge 42 2027', '2027-10-18', 7],
  ['5. juni hvert år', '5. juni', undefined],
  ['24/12 - 1/1 hvert år', '24. december', 9],
  ['hvert år uge 29-31', 'uge 29 mandag', 21],
  ['påske+40', 'påske+40', undefined],
  ['hver 14. dag fra 7/1/2027', 'hver 14. dag fra 7.1.2027', undefined],
  ['24/12 - 31/12 hvert år', '24. december', 8],
  ['mandag efter 5. juni 2027', '2027-06-07', undefined],
])('%j is saved as %j, and reads the same when edited', (text, on, length) => {
  const timing = parseTiming(text, context, 'da');
  expect([timing.on, timing.length]).toEqual([on, length]);
  expect(parseTiming(timingText({ name: 'A', on, length }, context, 'da'), context, 'da').on).toBe(on);
});

test.each([
  ['20. februar - 2. marts hvert år', /leap year/],
  ['hver anden måned', /not a rule/],
  ['fredag 5. juni', /is a Saturday/],
  ['1.1.1200', /outside the years/],
])('%j is refused', (text, reason) => expect(() => parseTiming(text, context, 'da')).toThrow(reason));

const rowsOf = async (text) =>
  corrected(await readDraft(text, undefined, page), new Map()).map(
    ({ day, mistake }) => `${mistake ? '?' : ''}${day.name}|${day.on}`,
  );

test.each([
  ['Julefrokost 18/12', ['Julefrokost|2027-12-18']],
  ['Løn: sidste bankdag i hver måned\nnoget andet', ['Løn|sidste bankdag i hver måned', '?noget andet|']],
  ['Ferie: uge 42 2027\nFest: 5. juni hvert år', ['Ferie|2027-10-18', 'Fest|5. juni']],
  ['Ferie: uge 42 2027\nFest: 5. juni', ['Ferie|2027-10-18', '?Fest|5. juni']],
  ['Ferie: 12.-31. februar 2028', ['?Ferie|12.-31. februar 2028']],
  ['A\t1.3.2027\nA\t1.3.2027', ['A|2027-03-01']],
  ['Navn;Fra;Til\nA;1.3.2027;2.3.2027\nA;1.3.2027;3.3.2027', ['A|2027-03-01', '?A|2027-03-01']],
])('the typed text %j is understood', async (text, rows) => expect(await rowsOf(text)).toEqual(rows));

describe('a date without a year', () => {
  const datesOf = async (...lines) =>
    (await rowsOf(lines.join('\n'))).map((row) => (row.startsWith('?') ? '?' : row.split('|')[1])).join(' ');

  test.each(['Skoleåret 2027/28', 'Ferieplan 2027-2028', 'Skoleår 27/28', 'Byskolen, 2027/2028:'])(
    'follows the heading %j',
    async (heading) =>
      expect(
        await datesOf(
          heading,
          'Første skoledag: mandag den 9. august',
          '• Efterårsferie uge 42 (begge dage inkl.)',
          '22. december – 2. januar Juleferie',
          'Vinterferie,uge 7.',
          'Sommerferie: 24/6-13/8',
        ),
      ).toBe('2027-08-09 2027-10-18 2027-12-22 2028-02-14 2028-06-24'),
  );

  const SCHOOL = 'Skoleåret 2027/28';

  test.each([
    [
      'the summers at both ends',
      [SCHOOL, 'A: 26. juni - 8. august', 'B: 9. august', 'C: uge 7', 'D: 24. juni', 'E: 14. august'],
      '2027-06-26 2027-08-09 2028-02-14 2028-06-24 2028-08-14',
    ],
    ['a list in no order', [SCHOOL, 'A: 23. juni', 'B: uge 7', 'C: 9. august'], '2028-06-23 2028-02-14 2027-08-09'],
    ['two school years', [SCHOOL, 'A: uge 7', 'Skoleåret 2028/29', 'A: uge 7'], '2028-02-14 2029-02-12'],
    ['a heading in the past', ['Lukkedage 2025', 'A: uge 1', 'B: 24/12'], '2024-12-30 2025-12-24'],
    ['a calendar year that runs on', ['Ferieplan 2027', 'A: uge 42', 'B: uge 7'], '2027-10-18 ?'],
    ['a leap day that the year lacks', ['Skoleåret 2026/27', 'A: 1. februar', 'B: 29. februar'], '2027-02-01 ?'],
    ['a wrong weekday', [SCHOOL, 'A: uge 42', 'B: tirsdag 9. august'], '2027-10-18 ?'],
    ['half of a period', [SCHOOL, 'A: uge 42', 'B: 25. og 26. maj', 'C: uge 20 eller 21'], '2027-10-18 ? ?'],
    ['a time of day', ['A: uge 42', 'Møde kl. 19.10'], '2027-10-18 ?'],
    ['a year that is no heading', ['Vedtaget i 2025.', 'A: uge 7'], '2027-02-15'],
    ['a later year that is no heading', ['Her er planen for 2028 (udkast).', 'A: uge 7'], '?'],
    [
      'a day of a week',
      [SCHOOL, 'Fri: uge 42', 'Motionsdag: fredag i uge 41', 'Uge 40 Fotodag tirsdag'],
      '2027-10-18 2027-10-15 ?',
    ],
    ['another year in its name', [SCHOOL, 'Jul 2027: 22. december', 'Sommer 2027: 26. juni'], '2027-12-22 ?'],
    ['a rule', [SCHOOL, 'A: uge 7', 'B: 5. juni hvert år'], '2028-02-14 5. juni'],
    [
      'names on their own lines',
      [SCHOOL, 'Vinterferie', 'uge 7', 'Påskeferie', '8.-17. april'],
      '2028-02-14 2028-04-08',
    ],
    [
      'cells',
      [`${SCHOOL}\t\t`, 'Hvad\tFra\tTil', 'A\t22/12\t2/1', 'B\t1. marts\t1. marts', 'C\t9. maj\t8. maj'],
      '2027-12-22 2028-03-01 ?',
    ],
    ['cells with a period under way', ['Hvad\tFra\tTil', 'Jul\t19/12\t3/1'], '2026-12-19'],
  ])('is placed or refused: %s', async (_what, lines, dates) => expect(await datesOf(...lines)).toBe(dates));

  test('is told of, with the years that it got', async () => {
    const told = async (text) => (await readDraft(text, undefined, page)).yearsGiven.map(({ en }) => en).join();
    expect(await told(`${SCHOOL}\nA: uge 42\nB: uge 7`)).toMatch(/put in 2027 and 2028, as the text says “Skoleåret/);
    expect(await told('B: uge 7')).toMatch(/put in 2027, where they next fall/);
    expect(await told(`${SCHOOL}\nB: uge 7 2028`)).toBe('');
  });

  test.each([
    ['Skoleåret 2027/28\nDato,Navn\n2027-03-04,Frist: 5. juni', { name: 'Frist: 5. juni' }],
    [
      'Skoleåret 2027/28\nDato\tNavn\tBeskrivelse\n1/9\tA\t"Svar\n5. juni\nsenest"',
      { description: 'Svar\n5. juni\nsenest' },
    ],
  ])('stays as it is in a name or a description: %j', async (text, day) =>
    expect((await readDraft(text, undefined, page)).rows).toMatchObject([{ day }]),
  );

  test('is not given an order of day and month on an English page', async () => {
    const { rows } = await readDraft('Party: 3/4', undefined, pageOf({ language: 'en', today }));
    expect(rows[0].mistake.en).toMatch(/could be 3 April 2027 or 4 March 2027/);
  });
});

test('days that straddle New Year are printed as a school year', () => {
  const days = (...dates) => dates.map((on) => ({ name: 'A', on }));
  expect(yearsToPrint(days('2027-06-26', '2027-10-18', '2028-02-14', '2028-04-08'), today)[0]).toEqual({
    year: 2027,
    fromMonth: 8,
  });
  expect(yearsToPrint(days('2027-05-07', '2027-12-23'), today)[0]).toEqual({ year: 2027, fromMonth: 1 });
});
