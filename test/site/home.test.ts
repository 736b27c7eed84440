import { expect, inject, test } from 'vitest';
import { inBrowser, textOf } from '../support/browser.ts';

const SAVED = JSON.stringify({ version: 1, revised: '2026-12-01', days: [{ name: 'Mormor <3', on: '9 december' }] });

inBrowser(
  'the home page',
  () => inject('site'),
  '/almanak/',
  (open) => {
    test('answers in its first screen on a phone, and is short', async () => {
      const page = await open('da/', { width: 375 });
      await textOf(page, '#today').toMatch(/Mandag 21. december 2026 .*Uge 52 21.–27. december .*Juledag .*om 4 dage/);
      await textOf(page, '.month-grid [aria-current=date]').toBe('21');
      const grid = await page.locator('.month-grid').boundingBox();
      expect(grid.y + grid.height).toBeLessThan(667);
      expect(await page.evaluate('document.documentElement.scrollHeight')).toBeLessThan(3000);
    });

    test('leads from its first screen on a phone to the subscribe card', async () => {
      const page = await open('da/', { width: 375 });
      const link = page.getByRole('link', { name: 'Få dagene i din kalender' });
      expect((await link.boundingBox()).y).toBeLessThan(500);
      await link.click();
      expect((await page.locator('#subscribe').boundingBox()).y).toBeLessThan(100);
    });

    test('lists the workplace’s days off across New Year, and no day that is only marked', async () => {
      const page = await open('en/');
      expect((await page.locator('#days-off li').allInnerTexts()).map((row) => row.replace(/\s+/g, ' '))).toEqual([
        '23 Dec 2026 Closed from noon Wednesday, in 2 days · half day',
        '24 Dec 2026 Christmas Eve Thursday, in 3 days · off',
        '25 Dec 2026 Christmas Day Friday, in 4 days · public holiday',
        '26 Dec 2026 Boxing Day Saturday, in 5 days · public holiday',
        '27 Dec 2026 Christmas break Sunday, in 6 days · off through 31 Dec',
        '1 Jan 2027 New Year’s Day Friday, in 11 days · public holiday',
        '12 Mar 2027 Personaledag Friday, in 81 days · off',
      ]);
    });

    test.each(['2026', '2045'])('has the workplace’s days in %s, and names a day once', async (year) => {
      const page = await open('en/', { now: `${year}-12-24T12:00:00Z` });
      await textOf(page, '#month').toContain('Christmas break to 31 December');
      await textOf(page, '#today .feast').toMatch(/^Christmas Eve( · .*Advent.*)?$/);
    });

    test('offers the workplace’s calendar, and dk after it', async () => {
      const page = await open('en/');
      await textOf(page, '#subscribe').toMatch(/Office closed.*feeds\/en\/office\.ics/);
      expect(await page.locator('main a[href$="/calendars/dk/"]').innerText()).toBe('Danish holidays and observances');
    });

    test('is true years after the build, on the reader’s own date', async () => {
      const page = await open('en/', { now: '2031-04-09T11:00:00Z', timezoneId: 'Pacific/Kiritimati' });
      await textOf(page, '#today').toMatch(
        /Today Thursday 10 April 2031 Maundy Thursday .*Week 15 .*Good Friday Friday 11 April, tomorrow/,
      );
      await textOf(page, '#month h2').toBe('April 2031');
    });

    test('turns at midnight in a tab that stays open', async () => {
      const page = await open('en/', { now: '2026-12-31T12:00:00Z' });
      await page.clock.setFixedTime('2027-01-01T12:00:00Z');
      await page.evaluate('document.dispatchEvent(new Event("visibilitychange"))');
      await textOf(page, '#today').toMatch(/Friday 1 January 2027 New Year’s Day .*Week 53/);
    });

    test('with scripts off is whole, and says which day it shows', async () => {
      const page = await open('da/', { javaScriptEnabled: false });
      await textOf(page, '#today').toMatch(/senest opdateret Mandag 21. december 2026 .*Uge 52 .*25. december$/);
      await textOf(page, '#month').toContain('Lukket fra middag, Lillejuleaften');
      await textOf(page, '#days-off').toContain('Nytårsdag fredag · helligdag');
    });

    test('shows the reader’s saved days on its month', async () => {
      const page = await open('da/tools/');
      await page.evaluate((days) => localStorage.setItem('almanak:my-days', days), SAVED);
      await page.goto('da/');
      await textOf(page, '#month').toContain('Mormor <3');
    });
  },
);
