import { describe, expect, test } from 'vitest';
import { calendarOf } from '../../src/core/calendars/catalogue.ts';
import { allCalendars } from '../../src/core/sky/all-calendars.ts';
import { withOwnCalendars } from '../../src/own/calendar/assemble.ts';
import { plainCalendar } from '../../src/own/calendar/plain-calendar.ts';
import { legendOf } from '../../src/print/legend.ts';
import { namesInRow, sheetMonth, sheetOf, weeksOf } from '../../src/print/sheet.ts';

const builtIn = (...ids) => ids.map((id) => calendarOf(id, allCalendars));
const own = (definition) => withOwnCalendars([], [plainCalendar({ id: 'own', ...definition })]);

function dayOn(date, calendars, shaded = []) {
  const [year, month, day] = date.split('-').map(Number);
  return sheetMonth({ calendars, shaded }, year, month).days[day - 1];
}

describe('a day’s colour', () => {
  test('follows the chosen calendars’ days off, and the highest holds', () => {
    expect(dayOn('2027-12-24', builtIn('dk')).tone).toBe('plain');
    expect(dayOn('2027-12-24', builtIn('dk', 'dk-bank-holidays')).tone).toBe('off');
    expect(dayOn('2027-12-24', builtIn('dk'), builtIn('dk-bank-holidays')).tone).toBe('closed');
    expect(dayOn('2023-05-05', builtIn('dk')).tone).toBe('off');
    expect(dayOn('2024-04-26', builtIn('dk')).tone).toBe('plain');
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

test('a period is named at its ends, and at the top of each week and month', () => {
  const calendars = own({ days: [{ name: 'Juleferie', on: '2027-12-22', length: 14 }] });
  const days = sheetOf({ calendars }, 2027, 12, 2).flatMap((month) => month.days);
  expect(days.filter(({ tone }) => tone === 'off')).toHaveLength(14);
  expect(days.filter((day) => namesInRow(day).length > 0).map(({ date }) => date)).toEqual([22, 27, 1, 3, 4]);
  expect(legendOf(days)).toEqual({ shades: ['off', 'sunday', 'weekend'], hasPeriods: true, signs: [] });
});

test('January 2027 begins on the Friday of week 53', () => {
  const weeks = weeksOf(sheetMonth({ calendars: builtIn('dk') }, 2027, 1));
  expect(weeks.map(({ week }) => week)).toEqual([53, 1, 2, 3, 4]);
  expect(weeks[0].days.map((day) => day?.date ?? 0)).toEqual([0, 0, 0, 0, 1, 2, 3]);
});

test('in 1700, Sunday 18 February is followed by Monday 1 March', () => {
  const [, february, march] = sheetOf({ calendars: builtIn('dk') }, 1700);
  expect([february.days.at(-1), march.days[0]]).toMatchObject([
    { date: 18, weekday: 7 },
    { date: 1, weekday: 1 },
  ]);
});
