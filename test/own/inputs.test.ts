// The files in inputs/ were written after the shapes of real ones, and each folder's expected.tsv is model-labelled.
// A day is `off`, may be read `either` way, or is one to `ask` about.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { eventsOf, weekdayOf } from '../../src/core/index.ts';
import { ownCalendar, readDays } from '../../src/own/index.ts';
import { d, iso, range } from '../support/days.ts';

const today = d('2026-12-24');
const TYPED = { today, typed: true, slashes: 'day-first' };

/** Each file's name, bytes and labels. */
function labelled(folder) {
  const path = `${import.meta.dirname}/inputs/${folder}`;
  const [[, ...headings], ...rows] = readFileSync(`${path}/expected.tsv`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  const labelsOf = (file) =>
    rows
      .filter(([name]) => name === file)
      .map(([, ...cells]) => Object.fromEntries(headings.map((heading, index) => [heading, cells[index]])));
  const files = readdirSync(path).filter((file) => file !== 'expected.tsv');
  return files.map((file) => [file, readFileSync(`${path}/${file}`), labelsOf(file)]);
}

const daysOf = ({ first, last }) => (first ? range(d(first), d(last)) : []);

describe('a pasted plan has just its weekdays off, and at most two needless questions', () => {
  const holidays = new Set(range(2025, 2031).flatMap((year) => eventsOf('dk-holidays', year).map(({ day }) => day)));

  test.each(labelled('plans'))('%s', async (_file, bytes, labels) => {
    const { rows, badRows, warnings } = await readDays(bytes, TYPED);
    const open = new Set(labels.filter(({ kind }) => kind !== 'off').flatMap(daysOf));
    const settled = (days) =>
      new Set(days.filter((day) => weekdayOf(day) <= 5 && !holidays.has(day) && !open.has(day)).map(iso));
    const read = rows.filter(({ off }) => off === 1).flatMap(({ day, lastDay }) => range(day, lastDay));
    expect(settled(read)).toEqual(settled(labels.flatMap(daysOf)));

    const [doubts, asked] = [labels.filter(({ kind }) => kind === 'ask').length, badRows.length + warnings.length];
    expect(asked).toBeGreaterThanOrEqual(Math.min(doubts, 1));
    expect(asked).toBeLessThanOrEqual(doubts + 2);
  });
});

describe('a file with a fault gives its days, or a question', () => {
  test.each(labelled('faults'))('%s', async (file, bytes, labels) => {
    const { rows, badRows, warnings } = await readDays(bytes, file.endsWith('.txt') ? TYPED : { today });
    const open = new Set(labels.filter(({ off }) => off === 'either').flatMap(daysOf));
    const listed = (days, off) => days.filter((day) => !open.has(day)).map((day) => `${iso(day)} ${off}`);
    expect(new Set(rows.flatMap(({ day, lastDay, off }) => listed(range(day, lastDay), off)))).toEqual(
      new Set(labels.flatMap((label) => listed(daysOf(label), label.off))),
    );
    if (labels.some(({ off }) => off === 'ask')) expect([...badRows, ...warnings]).not.toEqual([]);
    else expect(badRows).toEqual([]);
  });
});

describe('a table that is pasted gives the dates that it gives as a file', () => {
  test.each(labelled('files').filter(([file]) => /csv|txt/.test(file)))('%s', async (_file, bytes, labels) => {
    const { rows, badRows } = await readDays(bytes, TYPED);
    expect([new Set(rows.map(({ day, lastDay }) => [iso(day), iso(lastDay)])), badRows]).toEqual([
      new Set(labels.map(({ date, lastDate }) => [date, lastDate])),
      [],
    ]);
  });
});

describe('a file as people save it gives its days of 2027', () => {
  test.each(labelled('files'))('%s', async (file, bytes, labels) => {
    const calendar = await ownCalendar({ id: 'own', file }, { today, files: { [file]: bytes } });
    const read = eventsOf(calendar, 2027).map(({ day, lastDay, name, off }) => ({
      date: iso(day),
      lastDate: iso(lastDay),
      name: name.da,
      off: `${off}`,
    }));
    expect(new Set(read)).toEqual(new Set(labels));
  });
});
