import { describe, expect, test } from 'vitest';
import { RULES_REVISED } from '../../src/core/rules/calendar.ts';
import { select, toIcs, warningsOf } from '../../src/feeds/index.ts';
import { OFFICE, own } from './workplace.ts';

const in2027 = (calendars) => select({ calendars, from: 2027, to: 2027 });
const uidsOf = (calendars) => toIcs(in2027(calendars)).match(/(?<=^UID:).*/gm);
const stampsOf = (calendars, key) =>
  new RegExp(`UID:${key}-2027.*\r\nDTSTAMP:(.*)\r\nLAST-MODIFIED:(.*)\r\nSEQUENCE:(.*)`)
    .exec(toIcs(in2027(calendars)))
    .slice(1);

describe('an event’s stamps', () => {
  test.each([
    [{ revised: '2021-01-01' }, '20210101T000000Z', '366'],
    [{ revised: '2019-06-01' }, '20190601T000000Z', '0'],
    [{}, '20270115T000000Z', '2571'],
  ])('of an own calendar with %j', (revised, stamp, sequence) => {
    expect(stampsOf(own([{ ...OFFICE, ...revised }]), 'office-juleferie')).toEqual([stamp, stamp, sequence]);
  });

  test.each(['2021-01-01', '2030-01-01'])('of an included holiday stay, whatever the owner’s %s', (revised) => {
    const stamps = stampsOf(own([{ ...OFFICE, revised }]), 'good-friday');
    expect(stamps).toEqual(stampsOf(['dk'], 'good-friday'));
    expect(stamps[0]).toBe(`${RULES_REVISED.replaceAll('-', '')}T000000Z`);
  });
});

describe('two names that make one UID', () => {
  const schools = (key) => [
    { id: 'skole', days: [{ name: 'Nord ferie', on: '15 february', key }] },
    { id: 'skole-nord', days: [{ name: 'Ferie', on: '15 february', key }] },
  ];
  const BOTH = ['skole-nord-ferie-20270215@almanak', 'skole-nord-ferie-20270215-skole-nord@almanak'];

  test('are both written, with one warning for all the years', () => {
    expect(uidsOf(own(schools()))).toEqual(BOTH);
    expect(warningsOf(select({ calendars: own(schools()), from: 2027, to: 2030 }))).toEqual([
      expect.objectContaining({ en: expect.stringMatching(/^"Ferie" in "skole-nord" \(2027-02-15\)/) }),
    ]);
  });

  test('are both in a calendar that includes both', () => {
    expect(uidsOf(own([...schools(), { id: 'all', include: ['skole', 'skole-nord'] }]).slice(-1))).toEqual(BOTH);
  });

  test('keep it in a file of their own', () => {
    expect(uidsOf(own(schools()).slice(1))).toEqual(BOTH.slice(0, 1));
  });

  test('are one day if they were given one key', () => {
    expect(uidsOf(own(schools('ferie')))).toEqual(['ferie-20270215@almanak']);
  });
});
