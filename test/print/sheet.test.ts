import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calendarOf } from '../../src/core/calendars/catalogue.ts';
import { allCalendars } from '../../src/core/sky/all-calendars.ts';
import { withOwnCalendars } from '../../src/own/calendar/assemble.ts';
import { plainCalendar } from '../../src/own/calendar/plain-calendar.ts';
import { bandsAlong, namesAt } from '../../src/print/bands.ts';
import { workingDaysOn } from '../../src/print/counts.ts';
import { printable } from '../../src/print/layouts/pen.ts';
import { legendOf } from '../../src/print/legend.ts';
import { sheetMonth, sheetOf, weeksOf } from '../../src/print/sheet.ts';
import { d, iso, range, SEEDED } from '../support/days.ts';

const builtIn = (...ids) => ids.map((id) => calendarOf(id, allCalendars));
const own = (...definitions) =>
  withOwnCalendars(
    allCalendars,
    definitions.map((definition) => plainCalendar({ id: 'own', ...definition })),
  ).slice(-definitions.length);
const bandsIn = (days) =>
  bandsAlong(days).map(
    ({ period, firstDay, length, lane, begins, ends }) =>
      `${lane} ${begins ? '(' : '…'}${firstDay.date}–${firstDay.date + length - 1}${ends ? ')' : '…'} ${period.name.da}`,
  );

function dayOn(date, calendars) {
  const [year, month, day] = date.split('-').map(Number);
  return sheetMonth({ calendars }, year, month).days[day - 1];
}

test('an age cannot be broken over two lines, on screen or on paper', () => {
  const [{ name }] = dayOn('2027-10-05', own({ days: [{ name: 'Far', on: '5 october', since: 1984 }] })).names;
  expect([name.da, printable(name.en)]).toEqual(['Far (43\u00a0år)', 'Far (43\u00a0years)']);
});

describe('a day’s colour', () => {
  test('is red on a public holiday alone', () => {
    expect(dayOn('2027-12-24', builtIn('dk')).tone).toBe('plain');
    expect(dayOn('2027-12-24', builtIn('dk', 'dk-bank-holidays')).tone).toBe('banks');
    expect(dayOn('2027-12-24', builtIn('dk-bank-holidays', 'dk')).tone).toBe('banks');
    expect(dayOn('2027-03-26', builtIn('dk-bank-holidays')).tone).toBe('holiday');
    expect(dayOn('2028-05-01', builtIn('target')).tone).toBe('closed');
    expect(dayOn('2028-05-17', builtIn('no-holidays')).tone).toBe('holiday');
    expect(dayOn('2023-05-05', builtIn('dk')).tone).toBe('holiday');
    expect(dayOn('2024-04-26', builtIn('dk')).tone).toBe('plain');
  });

  test('is an own calendar’s on its days off, but for the holidays and weekends among them', () => {
    const school = own({
      colour: 'blue',
      include: ['dk-holidays'],
      days: [{ name: 'Ferie', on: '2027-03-22', length: 9 }],
    });
    const days = sheetMonth({ calendars: school }, 2027, 3).days.slice(23, 28);
    expect(days.map(({ tone, swatch }) => swatch?.colour ?? tone)).toEqual([
      'blue',
      'holiday',
      'holiday',
      'weekend',
      'holiday',
    ]);
  });

  test('is that of the calendar that defines the day, not of one that includes it', () => {
    const [, family] = own(
      { id: 'births', colour: 'pink', days: [{ name: 'Mormor', on: '12 march', since: 1951 }] },
      { colour: 'green', show: ['births'] },
    );
    expect(dayOn('2027-03-12', [family])).toMatchObject({
      tone: 'plain',
      names: [{ name: { da: 'Mormor (76\u00a0år)' }, swatch: { colour: 'pink' } }],
    });
  });

  test('follows an own calendar’s weekend, half days and open days', () => {
    const shop = own({
      weekend: ['friday', 'sunday'],
      days: [
        { name: 'Halv', on: '2027-03-01', off: 0.5 },
        { name: 'Åbent', on: '2027-03-14', open: true },
      ],
    });
    const tones = ['01', '05', '06', '07', '14'].map((day) => dayOn(`2027-03-${day}`, shop).tone);
    expect(tones).toEqual(['half', 'weekend', 'plain', 'sunday', 'plain']);
  });
});

test.each([
  ['2027-06-05', 'dannebrog', ['Grundlovsdag', 'Fars dag']],
  ['2027-06-21', 'greenland', ['Grønlands nationaldag']],
  ['2027-07-29', 'faroes', ['Færøernes nationale festdag']],
  ['2027-03-26', 'half-mast', ['Langfredag']],
  ['2027-04-09', 'half-mast-until-noon', ['Danmarks besættelse 1940']],
  ['2023-04-09', 'dannebrog', ['Påskedag', 'Danmarks besættelse 1940']],
  ['2028-04-16', 'dannebrog', ['Påskedag', 'Dronning Margrethes fødselsdag']],
])('%s flies %s, and each occasion is named once', (date, sign, names) => {
  const day = dayOn(date, builtIn('dk', 'dk-flag-days', 'dk-church-year'));
  expect([day.signs, day.names.map(({ name }) => name.da)]).toEqual([[sign], names]);
});

describe('a period', () => {
  test('is one band in each month, and in each week', () => {
    const calendars = own({ days: [{ name: 'Juleferie', on: '2027-12-22', length: 14 }] });
    const [december, january] = sheetOf({ calendars }, 2027, 12, 2);
    expect([december, january].map(({ days }) => bandsIn(days))).toEqual([
      ['0 (22–31… Juleferie'],
      ['0 …1–4) Juleferie'],
    ]);
    expect(weeksOf(december).flatMap(({ days }) => bandsIn(days))).toEqual([
      '0 (22–26… Juleferie',
      '0 …27–31… Juleferie',
    ]);
    expect(legendOf(december.days)).toMatchObject({
      calendars: [{ swatch: { name: { da: 'own' } }, hasBands: true, shades: ['off'] }],
      shades: ['sunday', 'weekend'],
      signs: [],
    });
  });

  test('has a lane and a pattern apart from another calendar’s, even with the same name, days and colour', () => {
    const days = [{ name: 'Efterårsferie', on: '2027-10-18', length: 5 }];
    const trip = { id: 'trip', days: [{ name: 'Rejse', on: '2027-10-01', length: 3 }] };
    const month = sheetMonth({ calendars: own({ id: 'emma', days }, { id: 'oskar', days }, trip) }, 2027, 10);
    expect(bandsIn(month.days)).toEqual(['0 (18–22) Efterårsferie', '1 (18–22) Efterårsferie', '0 (1–3) Rejse']);
    expect(new Set(legendOf(month.days).calendars.map(({ swatch }) => swatch.pattern)).size).toBe(3);
  });

  test('keeps its side of another from week to week', () => {
    const school = { id: 'school', days: [{ name: 'Ferie', on: '2027-10-16', length: 9 }] };
    const father = { id: 'father', days: [{ name: 'Hos far', on: '2027-10-14', length: 7 }] };
    const weeks = weeksOf(sheetMonth({ calendars: own(father, school) }, 2027, 10));
    expect(weeks.flatMap(({ days }) => bandsIn(days))).toEqual([
      '0 (16–17… Ferie',
      '1 (14–17… Hos far',
      '0 …18–24) Ferie',
      '1 …18–20) Hos far',
    ]);
  });

  test('of the school holidays has a band, and closes nothing', () => {
    const { days } = sheetMonth({ calendars: builtIn('dk', 'dk-school-holidays') }, 2027, 10);
    expect([bandsIn(days), days[17].tone]).toEqual([['0 (18–22) Efterårsferie'], 'plain']);
  });

  test('never shares a day of its lane, and is named once, in a band or at its first day', () => {
    const period = fc.record({ start: fc.integer({ min: -9, max: 30 }), length: fc.integer({ min: 11, max: 20 }) });
    const calendars = fc.array(fc.array(period, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 6 });
    const holds = (lists) => {
      const definitions = lists.map((periods, c) => ({
        id: `c${c}`,
        days: periods.map(({ start, length }, p) => ({ name: `${c}/${p}`, on: iso(d('2027-03-01') + start), length })),
      }));
      const { days } = sheetMonth({ calendars: own(...definitions) }, 2027, 3);
      const bands = bandsAlong(days);
      const cells = bands.flatMap(({ firstDay, length, lane }) =>
        range(1, length).map((n) => `${lane} ${firstDay.date + n}`),
      );
      expect(new Set(cells).size).toBe(cells.length);
      const named = [
        ...bands.map(({ period }) => period),
        ...days.flatMap((day) => namesAt(day, day.date === 1, bands)),
      ];
      expect(named.map(({ name }) => name.da).sort()).toEqual(
        definitions.flatMap(({ days }) => days.map(({ name }) => name)),
      );
    };
    fc.assert(fc.property(calendars, holds), { ...SEEDED, numRuns: 150 });
  });
});

describe('the working days of July 2027, which has 22 weekdays,', () => {
  const [closed] = own({ name: 'Kontoret', days: [{ name: 'Lukket', on: '2027-07-05', length: 19 }] });
  const count = (calendars) => {
    const sheet = sheetOf({ calendars }, 2027, 7, 1);
    const days = workingDaysOn(sheet, calendars);
    return days && [days.within(sheet[0]), days.without.da];
  };

  test('leave out the days off that count, and say which', () => {
    expect(count([...builtIn('dk'), closed])).toEqual([7, 'weekender, danske helligdage og "Kontoret"']);
    expect(count([...builtIn('dk'), { ...closed, counts: false }])).toEqual([22, 'weekender og danske helligdage']);
  });

  test('are not counted where no calendar has days off', () => {
    expect(count(builtIn('dk-flag-days', 'dk-school-holidays'))).toBeUndefined();
  });
});

test('January 2027 begins on the Friday of week 53', () => {
  const weeks = weeksOf(sheetMonth({ calendars: builtIn('dk') }, 2027, 1));
  expect(weeks.map(({ week }) => week)).toEqual([53, 1, 2, 3, 4]);
  expect(weeks[0].days.map(({ date, weekday }) => [date, weekday])).toEqual([
    [1, 5],
    [2, 6],
    [3, 7],
  ]);
});

test('in 1700, Sunday 18 February is followed by Monday 1 March', () => {
  const [, february, march] = sheetOf({ calendars: builtIn('dk') }, 1700);
  expect([february.days.at(-1), march.days[0]]).toMatchObject([
    { date: 18, weekday: 7 },
    { date: 1, weekday: 1 },
  ]);
});
