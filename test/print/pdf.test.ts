import { execFileSync, spawnSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { calendarOf } from '../../src/core/calendars/catalogue.ts';
import { allCalendars } from '../../src/core/sky/all-calendars.ts';
import { withOwnCalendars } from '../../src/own/calendar/assemble.ts';
import { plainCalendar } from '../../src/own/calendar/plain-calendar.ts';
import { pdfOf } from '../../src/print/pdf/write-pdf.ts';
import { LAYOUTS, printoutOf } from '../../src/print/printout.ts';
import { d, iso, range } from '../support/days.ts';

const hasPoppler = !spawnSync('pdftotext', ['-v']).error;
if (!hasPoppler && process.env.CI) throw new Error('CI must have poppler-utils.');
if (!hasPoppler) process.stderr.write('Skipping "a PDF, as Poppler reads it": install poppler-utils.\n');

const ALMANAC = ['dk', 'dk-flag-days', 'dk-church-year', 'moon-and-seasons'].map((id) => calendarOf(id, allCalendars));
const PLAIN = { year: 2027, fromMonth: 1, layout: 'half-years', paper: 'a4', title: '', language: 'da' };
const own = (days) => withOwnCalendars([], [plainCalendar({ id: 'own', days })]);
const printout = (choice) => printoutOf({ ...PLAIN, calendars: ALMANAC, ...choice });
const pdf = (choice) =>
  pdfOf(printout(choice), ({ specifier }) => readFile(createRequire(import.meta.url).resolve(specifier)));
const poppler = (tool, args, { bytes }) => execFileSync(tool, args, { input: bytes, encoding: 'utf8', maxBuffer: 1e8 });
const textOf = (file) => poppler('pdftotext', ['-', '-'], file);

describe.skipIf(!hasPoppler)('a PDF, as Poppler reads it', () => {
  test.each([
    ['half-years', 'a4', 2],
    ['year', 'a3', 1],
    ['months', 'a4', 12],
  ])('%s on %s has %i sheets of text in embedded fonts, and is under 150 kB', async (layout, paper, sheets) => {
    const file = await pdf({ layout, paper });
    expect(poppler('pdfinfo', ['-'], file)).toMatch(new RegExp(`Pages: +${sheets}\n[^]*\\(${paper.toUpperCase()}\\)`));
    const fonts = poppler('pdffonts', ['-'], file).trim().split('\n').slice(2);
    expect(fonts.map((font) => / yes yes yes /.test(font))).toEqual([true, true, true]);
    for (const name of ['Skærtorsdag', 'Lillejuleaften']) expect(textOf(file)).toContain(name);
    expect(file.bytes.length).toBeLessThan(150_000);
  });

  test('a school year runs from August, and counts the working days that its calendars leave', async () => {
    const calendars = [ALMANAC[0], ...own([{ name: 'Efterårsferie', on: '2027-10-16', length: 9 }])];
    const text = poppler('pdftotext', ['-layout', '-', '-'], await pdf({ fromMonth: 8, layout: 'year', calendars }));
    expect(text).toMatch(/Kalender 2027\/28\s+august 2027 – juli 2028\s+August +September/);
    expect(text).toMatch(/^ *22 arbejdsdage +22 arbejdsdage +16 arbejdsdage/m);
  });

  test('Europe’s letters print, and others are warned of', async () => {
    const title = 'Łódź Győr Þórshöfn Ελλάδα Київ';
    const file = await pdf({ title, calendars: own([{ name: 'Fest 🎉 春', on: '2027-02-06' }]) });
    expect(textOf(file)).toContain(title);
    expect(file.warnings.map(({ en }) => en)).toEqual([expect.stringContaining('characters: 🎉 春.')]);
  });

  test.each(LAYOUTS)('no word lies on another in a crowded year as %s', async (layout) => {
    const names = ['Personalearrangementsplanlægning', 'Møde om næste års budget med alle', 'WWWW', 'Løn'];
    const days = range(0, 599).map((n) => ({
      name: `${names[n % 4]} ${n}`,
      on: iso(d('2027-01-01') + ((n * n) % 365)),
    }));
    const file = await pdf({
      layout,
      title: 'Meget lang overskrift '.repeat(9),
      calendars: [...ALMANAC, ...own(days)],
    });
    expect(file.bytes.length).toBeLessThan(150_000);
    const pages = poppler('pdftotext', ['-bbox', '-', '-'], file).split('<page').slice(1);
    for (const page of pages) {
      // Poppler's boxes include the space between lines, so only their middle half counts.
      const words = [...page.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)].map((match) => {
        const [left, top, right, bottom] = match.slice(1, 5).map(Number);
        return { text: match[5], left, right, top: top + (bottom - top) / 4, bottom: bottom - (bottom - top) / 4 };
      });
      const overlap = (a, b) =>
        a.left < b.right - 0.2 && b.left < a.right - 0.2 && a.top < b.bottom && b.top < a.bottom;
      expect(words.length).toBeGreaterThan(40);
      expect(words.filter((a) => a.right > 819 || words.some((b) => a !== b && overlap(a, b)))).toEqual([]);
    }
  });
});

test('the same choice gives the same bytes', async () => {
  expect(Buffer.from((await pdf()).bytes).equals((await pdf()).bytes)).toBe(true);
});

test('a calendar that lacks some of the months is warned of, and months that all lack are refused', () => {
  expect(printout({ year: 2019, fromMonth: 8 }).warnings).toMatchObject([
    { en: expect.stringContaining('dk-flag-days') },
  ]);
  expect(() => printout({ year: 1600 })).toThrow(/1686–4099, not 1600/);
  expect(() => printout({ year: 4099, fromMonth: 2 })).toThrow(/not 4100/);
  expect(() => printout({ title: 'x'.repeat(201) })).toThrow(/200 at most/);
});
