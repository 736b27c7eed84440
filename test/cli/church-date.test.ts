import { expect, test } from 'vitest';
import { almanak } from '../support/run.ts';

test('a person is shown the date of the book first, and then the Gregorian', async () => {
  const { stdout } = await almanak(['church-date', 'Dn. 1. p. Epiph. 1647']);
  expect(stdout).toMatch(/^Date +Sunday 10 January 1647 \(Julian\)\nGregorian +20 January 1647\n/);
});

test('an unnamed day in Advent has no Latin name, and a note', async () => {
  const { stdout } = await almanak(['church-date', '10 Xbris 1784', '--json']);
  expect(JSON.parse(stdout)).toEqual({
    date: '1784-12-10',
    written: '1784-12-10',
    weekday: 5,
    latin: null,
    notes: [expect.stringContaining('10 December 1783')],
  });
});

test('a refusal prints no date', async () => {
  expect(await almanak(['church-date', 'Dom. 27 p. Trin. 1745', '--json'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('The last is the 23rd Sunday after Trinity'),
  });
});
