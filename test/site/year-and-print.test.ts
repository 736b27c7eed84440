import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { inBrowser, textOf, violationsOn } from '../support/browser.ts';
import { AWKWARD } from '../support/fixture.ts';
import { folder } from '../support/folder.ts';
import { almanak } from '../support/run.ts';

inBrowser(
  'the year and its printing',
  () => inject('site'),
  '/almanak/',
  (open) => {
    test.each([375, 1280])('today is marked and one press away at %i pixels, long after the build', async (width) => {
      const page = await open('da/2028/', { width, now: '2028-10-17T12:00:00Z' });
      await page.getByRole('button', { name: 'Gå til i dag' }).click();
      const today = page.locator('#month-10 [aria-current=date]:visible');
      expect(await today.innerText()).toMatch(/^\D*17/);
      expect((await today.boundingBox()).y).toBeLessThan(800);
      expect(await page.locator('[aria-current=date]:visible').count()).toBe(1);
      expect(await violationsOn(page)).toEqual([]);
    });

    test('a phone gets twelve grids in 7,000 pixels', async () => {
      const page = await open('en/2027/?calendars=', { width: 375 });
      expect(await page.locator('.month-grid:visible').count()).toBe(12);
      expect(await page.evaluate('document.documentElement.scrollHeight')).toBeLessThanOrEqual(7000);
    });

    test('without scripts, a row is read with its date and name in full', async () => {
      const page = await open('da/2027/', { javaScriptEnabled: false });
      const name = /^søndag 10\. januar 2027 1\. søndag efter helligtrekonger$/;
      expect(await page.getByRole('row', { name }).count()).toBe(1);
      expect(await page.locator('[aria-current=date]').count()).toBe(0);
    });

    test('an own calendar is ticked on as text, and goes along to the print page', async () => {
      const page = await open('da/2027/');
      await page.getByRole('checkbox', { name: AWKWARD }).check();
      await textOf(page, '#month-2 .month-column tr:nth-child(2)').toContain(AWKWARD);
      await page.locator('#print').click();
      await expect.poll(() => page.locator('.sheets svg').count(), { timeout: 10_000 }).toBe(2);
      expect(await page.getByRole('checkbox', { name: AWKWARD }).isChecked()).toBe(true);
    });

    test.each([375, 1280])('the way to own days heads the list of calendars at %i pixels', async (width) => {
      const page = await open('da/print/', { width });
      const first = page.getByRole('group', { name: 'Kalendere' }).locator('a, input').first();
      await first.click();
      await page.waitForURL('**/da/my-days/', { waitUntil: 'networkidle' });
    });

    test('a school year on one sheet has the command’s bytes, and the PDF code waits until it is asked for', async () => {
      const page = await open('da/print/', { width: 375, colorScheme: 'dark' });
      await page.getByLabel('Første måned').selectOption('8');
      await page.getByLabel('Layout').selectOption('year');
      await page.getByRole('button', { name: 'Flere kalendere' }).click();
      await page.getByLabel('Banklukkedage', { exact: true }).check();
      await textOf(page, '.fetch').toContain('1 ark A4');
      expect(await page.locator('.sheets').textContent()).toContain('august 2027 – juli 2028');
      expect(await violationsOn(page)).toEqual([]);

      const fetched = [];
      page.on('request', (request) => fetched.push(request.url()));
      const [download] = await Promise.all([page.waitForEvent('download'), page.locator('[data-pdf]').click()]);
      expect(fetched).toContainEqual(expect.stringContaining('write-pdf'));
      expect(download.suggestedFilename()).toBe('kalender-2027-28.pdf');

      const cwd = folder();
      await almanak('print 2027 --from-month 8 --layout year --calendars dk,dk-bank-holidays --out year.pdf', { cwd });
      expect(readFileSync(await download.path()).equals(readFileSync(join(cwd, 'year.pdf')))).toBe(true);
    });
  },
);
