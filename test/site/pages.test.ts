import { readFileSync } from 'node:fs';
import { expect, inject, test } from 'vitest';
import { readFeed } from '../../src/publish/read-feed.ts';
import { inBrowser, textOf, violationsOn } from '../support/browser.ts';
import { AWKWARD } from '../support/fixture.ts';
import { PAGE_KINDS } from '../support/first-visit.ts';

inBrowser(
  'the pages',
  () => inject('site'),
  '/almanak/',
  (open) => {
    test.each([
      ...PAGE_KINDS.map((path) => [`da/${path}`, 375, 'light']),
      ...PAGE_KINDS.map((path) => [`en/${path}`, 1280, 'dark']),
      ['404.html', 375, 'light'],
      ['en/calendars/awkward/', 375, 'dark'],
    ])('%s at %i pixels, %s, has no axe violation and no sideways scroll', async (path, width, colorScheme) => {
      const page = await open(path, { width, colorScheme });
      expect(await violationsOn(page)).toEqual([]);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
    });

    test('a reader goes from the root to a year to a file', async () => {
      const page = await open('', { locale: 'da-DK' });
      await page.getByRole('link', { name: 'Kalender 2027' }).click();
      await textOf(page, 'h1').toBe('Kalender 2027');
      await page.locator('#files summary').click();
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.getByRole('link', { name: 'Danske helligdage', exact: true }).click(),
      ]);
      expect(readFeed(readFileSync(await download.path(), 'utf8'))).toHaveLength(10);
    });

    test('the root sends other readers to the English pages', async () =>
      expect((await open('', { locale: 'de-DE' })).url()).toMatch(/\/en\/$/));

    test('a calendar’s coming days are true years after the build', async () => {
      await textOf(await open('da/calendars/dk-holidays/', { now: '2031-04-12T11:00:00Z' }), '#coming li').toContain(
        'Søndag 13. april 2031 Påskedag',
      );
    });

    test('the masthead leads to the reader’s year, or to the last that the site has', async () => {
      const yearLink = async (now) =>
        (await open('da/tools/', { now })).locator('header nav a').first().getAttribute('href');
      expect(await yearLink('2027-06-01T12:00:00Z')).toBe('/almanak/da/2027/');
      expect(await yearLink('2040-06-01T12:00:00Z')).toBe('/almanak/da/2028/');
    });

    test('the focus ring is not the colour of an error', async () => {
      const page = await open('da/weeks/?week=54');
      await page.locator('#field-week').focus();
      const [ring, error] = await page.$eval('#field-week', (field) => {
        const { outlineColor, borderColor } = getComputedStyle(field);
        return [outlineColor, borderColor].map((colour) => colour.match(/\d+/g).map(Number));
      });
      expect([ring[2] > ring[0], error[0] > error[2]]).toEqual([true, true]);
    });

    test.each(['da/2027/', 'en/2028/'])('%s prints on two A4 landscape sheets', async (path) => {
      const pdf = (await (await open(path)).pdf({ preferCSSPageSize: true })).toString('latin1');
      const sheets = [...pdf.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)].map((box) =>
        box.slice(1).map((points) => Math.round(points)),
      );
      expect(sheets).toEqual([
        [842, 595],
        [842, 595],
      ]);
    });

    test.each([
      ['da/calendars/', '#own'],
      ['da/', '#today'],
      ['da/2027/', '#files li'],
      ['da/calendars/awkward/', 'h1'],
      ['da/calendars/awkward/', '#coming'],
      ['da/download/?calendars=awkward', '.events'],
      ['da/bank-days/?closed=awkward&date=2027-02-02', '#check .answer'],
      ['da/sky/', '.chart'],
    ])('an owner’s text is text on %s, in %s', async (path, selector) =>
      expect(await (await open(path)).locator(selector).allTextContents()).toContainEqual(
        expect.stringContaining(AWKWARD),
      ),
    );
  },
);
