import { expect, test } from 'vitest';
import { runningOutWarnings } from '../../src/feeds/entered-days.ts';
import { d } from '../support/days.ts';

const dated = [
  { day: d('2027-02-15'), lastDay: d('2027-02-19') },
  { day: d('2026-10-12'), lastDay: d('2026-10-16') },
];

test.each([
  ['2026-11-19', []],
  ['2026-11-20', [expect.stringContaining('"school" end on 2027-02-19, in less than three months')]],
  ['2027-02-20', [expect.stringContaining('"school" ended on 2027-02-19')]],
])('on %s the warning about a table that ends on 19 February is %s', (today, warnings) => {
  const calendars = [
    { id: 'school', dated },
    { id: 'rules', dated: [] },
  ];
  expect(runningOutWarnings(calendars, d(today))).toEqual(warnings);
});
