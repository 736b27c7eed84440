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

    test('lists the coming days off across New Year, and no day that is only marked', async () => {
      const page = await open('en/');
      expect(await page.locator('#days-off a').allInnerTexts()).toEqual([
        ...['Christmas Eve', 'Christmas Day', 'Boxing Day', 'New Year’s Eve'],
        ...['New Year’s Day', 'Maundy Thursday', 'Good Friday'],
      ]);
      await textOf(page, '#days-off li').toBe('24 Dec 2026 Christmas Eve Thursday, in 3 days · off for many');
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
      await textOf(page, '#month').toContain('Lillejuleaften');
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
