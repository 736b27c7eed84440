import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { downloadedBy, onSharedSite, textOf, violationsOn } from '../support/browser.ts';
import { almanak } from '../support/run.ts';

const savedBy = async (page) => (await downloadedBy(page, () => page.locator('[data-download]').press('Enter'))).bytes;

test.each(['da', 'en'])('/api/days/%s.csv is the table for the feeds’ years', async (language) => {
  const { stdout } = await almanak(`table --from 2020 --to 2036 --lang ${language}`);
  expect(readFileSync(join(inject('site'), `api/days/${language}.csv`), 'utf8')).toBe(stdout);
});

onSharedSite('the download page', (open) => {
  test('a spreadsheet and a planning tool get the days off alone, from the first screen of a phone', async () => {
    const page = await open('da/download/', { width: 375 });
    for (const [purpose, format] of [
      ['Et regneark', 'xlsx'],
      ['Et planlægningsværktøj', 'ics'],
    ]) {
      await page.getByRole('link', { name: purpose }).click();
      await textOf(page, '[data-download]').toBe(`Hent fridage-2026-2031.${format}`);
      await textOf(page, '.result').toBe('255 arbejdsdage i 2027');
      expect(await page.title()).toContain('255 arbejdsdage i 2027');
      const { y, height } = await page.locator('[data-download]').boundingBox();
      expect(y + height).toBeLessThan(667);
      const { bytes } = await almanak(`export dk-holidays --from 2026 --to 2031 --days-off --format ${format}`);
      expect((await savedBy(page)).equals(bytes)).toBe(true);
      expect(await page.getByLabel('Flagdage').count()).toBe(0);
      expect(await violationsOn(page)).toEqual([]);
    }
  });

  test('a calendar’s file has the command’s bytes in each format, and the choice stays on a reload', async () => {
    const page = await open('da/download/', { width: 375 });
    await page.getByLabel('Danske helligdage', { exact: true }).check();
    await page.getByLabel('Fra år').fill('2027');
    await page.getByLabel('Til og med år').fill('2029');
    await textOf(page, '.result').toBe(`${3 * (10 + 22)} begivenheder i 2027–2029`);
    expect(new URL(page.url()).search).toMatch(/calendars=dk,dk-holidays/);
    await page.reload();
    for (const format of ['ics', 'csv', 'json', 'hol']) {
      await page.getByLabel('Format').selectOption(format);
      await textOf(page, '[data-download]').toBe(`Hent almanak-2027-2029.${format}`);
      const { bytes } = await almanak(`export dk dk-holidays --from 2027 --to 2029 --format ${format}`);
      expect((await savedBy(page)).equals(bytes), format).toBe(true);
    }
  });

  test('the button stays in sight, what is ticked stays unfolded, and the purpose has not the colour of an error', async () => {
    const page = await open('en/download/', { width: 375 });
    await page.getByText('Show more').click();
    await page.getByLabel('Week numbers').check();
    await page.locator('.boxes input').last().check();
    await textOf(page, '#choice .answer').toContain('Week numbers');
    expect((await page.locator('form button').boundingBox()).y).toBeGreaterThanOrEqual(0);
    expect(await violationsOn(page)).toEqual([]);

    await page.reload();
    await page.getByLabel('Week numbers').waitFor({ state: 'visible' });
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
});
