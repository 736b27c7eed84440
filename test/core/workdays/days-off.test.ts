import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calendarOf, calendars, eventsOf, workingDaysOf } from '../../../src/core/index.ts';
import { eventsTouching } from '../../../src/core/rules/events.ts';
import { inBoth } from '../../../src/core/text.ts';
import { closingEvents } from '../../../src/core/workdays/closed-by.ts';
import { withOwnCalendars } from '../../../src/own/calendar/assemble.ts';
import { d, eventsOn, iso, range, SEEDED } from '../../support/days.ts';

const words = (name) => ({ name: inBoth(name), description: inBoth('') });
const dated = (key, first, last = first, more = {}) => ({
  key,
  ...words(key),
  day: d(first),
  lastDay: d(last),
  ...more,
});
const yearly = (key, on, more = {}) => ({ key, ...words(key), on, length: 1, ...more });
const defined = (definition) => ({
  id: 'own',
  ...words('Own'),
  include: [],
  exclude: [],
  yearly: [],
  dated: [],
  ...definition,
});
const all = (...definitions) => withOwnCalendars(calendars, definitions.map(defined), d('2027-02-03'));
/** The last of them. */
const own = (...definitions) => all(...definitions).at(-1);

const offOn = (calendar, date) => eventsOn(calendar, date).map(({ off }) => off);
const isOpen = (calendar, ...dates) => dates.map((date) => workingDaysOf(calendar).has(d(date)));
const in2027 = (...closers) => workingDaysOf(...closers).count(d('2027-01-01'), d('2028-01-01'));

describe('the calendar says what is off', () => {
  test.each([
    ['dk-bank-holidays', '2027-12-24', 1],
    ['dk', '2027-12-24', 0],
    ['dk', '2027-03-26', 1],
    ['dk-day-types', '2027-03-26', 1],
    ['dk-day-types', '2027-03-24', 0],
    ['easter-western', '2027-03-26', 0],
    ['dk-church-year', '2027-03-26', 0],
    ['dk-bridge-days', '2027-05-07', 0],
  ])('%s has %s as %i', (id, date, off) => expect(offOn(id, date)).toEqual([off]));

  test.each(['dk', 'dk-holidays', 'dk-day-types'])('%s leaves 2027 its 255 working days', (id) => {
    expect(in2027(calendarOf(id))).toBe(255);
    expect(in2027(own({ include: [id] }))).toBe(255);
    expect(workingDaysOf(id).count(d('2027-01-01'), d('2028-01-01'))).toBe(255);
  });

  test('where calendars share an event, the highest holds, in either order', () => {
    for (const ids of [
      ['dk', 'dk-bank-holidays'],
      ['dk-bank-holidays', 'dk'],
    ]) {
      const events = eventsTouching(
        ids.map((id) => calendarOf(id)),
        2027,
        2027,
      );
      expect(events.filter(({ key }) => key === 'christmas-eve').map(({ off }) => off)).toEqual([1]);
      expect(offOn(own({ include: ids }), '2027-12-24')).toEqual([1]);
    }
  });

  test('a day off at the start of a longer half closure of the same name leaves the rest of it', () => {
    const days = [dated('jul', '2027-12-27', '2027-12-30', { off: 0.5 }), dated('jul', '2027-12-27')];
    for (const order of [days, days.toReversed()]) {
      const events = eventsTouching([own({ dated: order })], 2027, 2027);
      expect(events.map(({ day, lastDay, off }) => [iso(day), iso(lastDay), off])).toEqual([
        ['2027-12-27', '2027-12-27', 1],
        ['2027-12-28', '2027-12-30', 0.5],
      ]);
    }
  });

  test('a built-in calendar with no day off closes on all its days, and an own one on none', () => {
    const bridges = calendarOf('dk-bridge-days');
    expect(isOpen(bridges, '2027-05-07')).toEqual([false]);
    expect(closingEvents([bridges], 2027, 2027).map(({ off }) => off)).toEqual([1]);
    expect(offOn(own({ include: ['dk-bridge-days'] }), '2027-05-07')).toEqual([1]);
    expect(offOn(own({ include: ['orthodox-new-calendar'] }), '2027-05-03')).toEqual([1]);
    const marking = { id: 'marking', yearly: [yearly('a', '7 may', { off: 0 })] };
    expect(isOpen(own(marking), '2027-05-07')).toEqual([true]);
    expect(isOpen(own(marking, { include: ['marking'] }), '2027-05-07')).toEqual([true]);
  });

  test('half a day is a working day', () =>
    expect(isOpen(own({ yearly: [yearly('a', '4 june', { off: 0.5 })] }), '2027-06-04')).toEqual([true]));

  test('shown days are only marked, and their years limit nothing', () => {
    const office = own({ show: ['dk-bank-holidays', 'dk-flag-days'] });
    expect(offOn(office, '2027-12-24')).toEqual([0]);
    expect(isOpen(office, '2027-12-24', '1999-12-24')).toEqual([true, true]);
  });

  test('an excluded feast’s day stays closed if something else closes it', () => {
    const banks = { id: 'banks', include: ['dk-bank-holidays'] };
    for (const include of [['dk-bank-holidays'], ['banks'], ['dk', 'banks']]) {
      const office = own(banks, { include, exclude: ['whit-monday'] });
      expect(isOpen(office, '2027-05-17', '2028-06-05')).toEqual([true, false]);
      expect(eventsOn(office, '2028-06-05').find(({ off }) => off === 1).key).toBe('constitution-day');
    }
  });
});

describe('weekends and open days', () => {
  test('a calendar has its own weekend', () => {
    const shop = own({ weekend: [7], include: ['dk-bank-holidays'] });
    expect(isOpen(shop, '2027-12-18', '2027-12-19', '2027-12-25')).toEqual([true, false, false]);
    expect(eventsOn(shop, '2027-12-25').map(({ key }) => key)).toEqual(['christmas-day']);
    expect(workingDaysOf(shop, own({ weekend: [5] })).weekend).toEqual([5, 7]);
  });

  test('an open day beats the weekend and the holiday', () => {
    const open = { open: true };
    const office = own({
      include: ['dk-holidays'],
      yearly: [yearly('a', 'easter+50', open)],
      dated: [dated('b', '2027-01-09', undefined, open)],
    });
    expect(isOpen(office, '2027-05-17', '2027-01-09', '2027-01-10')).toEqual([true, true, false]);
    expect(offOn(office, '2027-05-17')).toEqual([0, 0]);
    expect(workingDaysOf(office, calendarOf('dk')).has(d('2027-05-17'))).toBe(false);
  });

  test('an open day cuts a closure in pieces', () => {
    const office = own({
      dated: [
        dated('closed', '2027-12-27', '2028-01-04'),
        dated('stocktaking', '2027-12-31', undefined, { open: true }),
      ],
    });
    const pieces = (year) =>
      eventsOf(office, year).map(({ key, day, lastDay, off }) => `${key} ${iso(day)} ${iso(lastDay)} ${off}`);
    expect(pieces(2027)).toEqual([
      'closed 2027-12-27 2027-12-30 1',
      'closed 2027-12-31 2027-12-31 0',
      'stocktaking 2027-12-31 2027-12-31 0',
    ]);
    expect(pieces(2028)).toEqual(['closed 2028-01-01 2028-01-04 1']);
  });

  test('an included calendar’s open day stands until another part closes it', () => {
    const part = { id: 'part', include: ['dk-holidays'], yearly: [yearly('a', 'easter+50', { open: true })] };
    expect(isOpen(own(part, { include: ['part'] }), '2027-05-17')).toEqual([true]);
    expect(isOpen(own(part, { include: ['part', 'dk-holidays'] }), '2027-05-17')).toEqual([false]);
    expect(isOpen(own(part, { include: ['part'], exclude: ['a'] }), '2027-05-17')).toEqual([false]);
  });

  test('a joint calendar is open where all are', () => {
    const closers = [
      calendarOf('dk-bank-holidays'),
      own({ weekend: [3], yearly: [yearly('a', 'week 42 monday', { length: 5 })] }),
    ];
    const [joint, ...each] = [workingDaysOf(...closers), ...closers.map((closer) => workingDaysOf(closer))];
    const property = fc.property(
      fc.integer({ min: d('2000-01-01'), max: d('2050-01-01') }),
      fc.nat(60),
      (from, length) => {
        const open = range(from, from + length - 1).filter((day) => each.every(({ has }) => has(day)));
        expect(joint.count(from, from + length)).toBe(open.length);
      },
    );
    fc.assert(property, SEEDED);
    expect(() => workingDaysOf()).toThrow(/at least one/);
  });
});

describe('events in a file', () => {
  test('each has the date of the calendar that defines it', () => {
    const stamps = (more) => {
      const office = own({ include: ['dk-holidays'], yearly: [yearly('a', '1 january')], ...more });
      return eventsTouching([office], 2027, 2027)
        .slice(0, 2)
        .map(({ revised }) => revised);
    };
    expect(stamps({ revised: '2021-01-01' })).toEqual(['2021-01-01', calendarOf('dk-holidays').revised]);
    expect(stamps({})[0]).toBe('2027-02-03');
  });

  const schools = (keyFromName) =>
    all(
      { id: 'skole', dated: [dated('skole-nord-ferie', '2027-02-15', undefined, { keyFromName })] },
      { id: 'skole-nord', dated: [dated('skole-nord-ferie', '2027-02-15', '2027-02-19', { keyFromName })] },
      { id: 'both', include: ['skole', 'skole-nord'] },
    ).slice(-3);

  test('two names that happen to make one UID are both kept, and the longer keeps the UID', () => {
    const suffixes = eventsTouching(schools(true), 2027, 2027).map(({ lastDay, uidSuffix }) => [
      iso(lastDay),
      uidSuffix,
    ]);
    expect(suffixes).toEqual([
      ['2027-02-19', undefined],
      ['2027-02-15', 'skole'],
    ]);
    expect(eventsOf(schools(true).at(-1), 2027)).toHaveLength(2);
  });

  test('days that were given one key count as one', () =>
    expect(eventsTouching(schools(false), 2027, 2027)).toHaveLength(1));
});

describe('nesting', () => {
  const chain = (length) =>
    range(1, length).map((step) => ({ id: `c${step}`, include: [step < length ? `c${step + 1}` : 'dk'] }));

  test('1,000 deep works', () => expect(in2027(calendarOf('c1', all(...chain(1000))))).toBe(255));

  test.each([1001, 10_000])('%i deep is refused, in either order', (length) => {
    expect(() => all(...chain(length))).toThrow(/more than 1,000 deep/);
    expect(() => all(...chain(length).reverse())).toThrow(/more than 1,000 deep/);
  });

  test('open days along too many ways are refused', () => {
    const steps = range(1, 30).flatMap((step) =>
      ['a', 'b'].map((side) => ({
        id: `${side}${step}`,
        include: step > 1 ? [`a${step - 1}`, `b${step - 1}`] : [],
        yearly: [yearly(`open-${side}`, '5 june', { open: true })],
      })),
    );
    expect(() => eventsOf(own(...steps), 2027)).toThrow(/more than 100 ways/);
  });
});
