import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { inBrowser, textOf, violationsOn } from '../support/browser.ts';
import { almanak } from '../support/run.ts';

async function savedBy(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.locator('[data-download]').click()]);
  return readFileSync(await download.path());
}

test.each(['da', 'en'])('/api/days/%s.csv is the table for the feeds’ years', async (language) => {
  const { stdout } = await almanak(`table --from 2020 --to 2036 --lang ${language}`);
  expect(readFileSync(join(inject('site'), `api/days/${language}.csv`), 'utf8')).toBe(stdout);
});

inBrowser(
  'the download page',
  () => inject('site'),
  '/almanak/',
  (open) => {
    test.each([
      ['Et regneark', 'xlsx'],
      ['Et planlægningsværktøj', 'ics'],
    ])('%s gets the days off alone, from the first screen of a phone', async (purpose, format) => {
      const page = await open('da/download/', { width: 375 });
      await page.getByRole('link', { name: purpose }).click();
      await textOf(page, '.result').toBe('255 arbejdsdage i 2027');
      await textOf(page, '#years-held').toMatch(/^Filen dækker kun 2026–2031\. I andre år/);
      const { y, height } = await page.locator('[data-download]').boundingBox();
      expect(y + height).toBeLessThan(667);
      const { bytes } = await almanak(`export dk-holidays --from 2026 --to 2031 --days-off --format ${format}`);
      expect((await savedBy(page)).equals(bytes)).toBe(true);
      expect(await page.getByLabel('Flagdage').count()).toBe(0);
      expect(await violationsOn(page)).toEqual([]);
    });

    test('a calendar’s file has a few choices in sight, and one button that stays in sight', async () => {
      const page = await open('en/download/', { width: 375 });
      expect(await page.locator('.boxes label:visible').allInnerTexts()).toHaveLength(5 + 3);
      await page.getByText('Show more').click();
      await page.getByLabel('Danish flag days').check();
      await page.locator('.boxes input').last().check();
      await textOf(page, '#choice .answer').toContain('Danish flag days');
      expect((await page.locator('form button').boundingBox()).y).toBeGreaterThanOrEqual(0);
      expect(await violationsOn(page)).toEqual([]);

      await page.reload();
      await page.getByLabel('Danish flag days').waitFor({ state: 'visible' });
    });

    test('the chosen purpose is not the colour of an error', async () => {
      const page = await open('en/download/');
      const { borderColor, color } = await page.$eval('.purposes [aria-current]', (card) => {
        const { borderColor, color } = getComputedStyle(card);
        return { borderColor, color };
      });
      expect(borderColor).toBe(color);
    });

    test('the table of dates is the command’s, and only CSV asks for a delimiter', async () => {
      const page = await open('en/download/spreadsheet/?rows=table&from=2027&to=2027', { width: 375 });
      expect(await page.getByLabel('Delimiter').isVisible()).toBe(false);
      await page.getByLabel('Format').selectOption('csv');
      await page.getByLabel('Delimiter').selectOption('semicolon');
      await page.getByLabel('Danish bank holidays').check();
      await textOf(page, '.result').toBe('252 working days in 2027');
      const { stdout } = await almanak(
        'table --from 2027 --to 2027 --lang en --delimiter ; --closed dk-holidays,dk-bank-holidays',
      );
      expect(String(await savedBy(page))).toBe(stdout);
    });

    test('the reader’s saved days are counted with the holidays', async () => {
      const page = await open('en/download/spreadsheet/');
      const saved = { version: 1, revised: '2026-12-01', days: [{ name: 'Course', on: '2027-03-11', length: 4 }] };
      await page.evaluate((text) => localStorage.setItem('almanak:my-days', text), JSON.stringify(saved));
      await page.reload();
      await textOf(page, '.result').toBe('253 working days in 2027');
      await page.getByLabel('Danish public holidays').uncheck();
      await textOf(page, '#choice .notice').toMatch(/public holidays count as working days here/);
    });

    test.each([
      ['download/?calendars=dk&format=csv', '#choice .notice', /not days off.*“A spreadsheet”/],
      ['download/?from=2000&to=2150', '#choice .notice', /over 1 MB/],
      ['download/?calendars=dk,dk-church-year', '#choice .answer', /Easter Sunday can come twice/],
      ['download/spreadsheet/?format=csv&from=2027&to=2027', '#choice code', /DATE\(2027,12,31\),\$A\$2:\$A\$11\)$/],
      ['download/spreadsheet/?rows=table&from=2027&to=2027', '#years-held', /only 2027\. Days in other years/],
      ['download/spreadsheet/?from=1600', '#field-from-mistake', /1686–4099/],
      ['download/planning/?calendars=dk-flag-days', '#field-calendars-mistake', /not on the list/],
    ])('%s', async (path, place, words) => {
      await textOf(await open(`en/${path}`), place).toMatch(words);
    });
  },
);
