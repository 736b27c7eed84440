import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, inject, test } from 'vitest';
import { readFeed } from '../../scripts/read-feed.ts';
import { inBrowser, textOf, violationsOn } from '../support/browser.ts';
import { AWKWARD } from '../support/fixture.ts';

const PAGES = ['', '2027/', 'years/', 'calendars/dk/', 'download/', 'bank-days/', 'easter/', 'dates/', 'sky/'];

inBrowser(
  'the pages',
  () => inject('site'),
  '/almanak/',
  (open) => {
    test.each([
      ...PAGES.map((path) => [`da/${path}`, 375, 'light']),
      ...PAGES.map((path) => [`en/${path}`, 1280, 'dark']),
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
      await textOf(page, '#bridges').toContain('3 dage 22.–24. marts 10 dage 20.–29. marts');
      await textOf(page, '.month:has-text("Marts") tbody tr:nth-child(29)').toMatch(/^M 29 2. påskedag 13$/);
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.getByRole('link', { name: 'Danske helligdage', exact: true }).click(),
      ]);
      expect(readFeed(readFileSync(await download.path(), 'utf8'))).toHaveLength(10);
    });

    test('the root sends other readers to the English pages', async () =>
      expect((await open('', { locale: 'de-DE' })).url()).toMatch(/\/en\/$/));

    test('the home page is true years after the build, on the reader’s own date', async () => {
      const page = await open('en/', { now: '2031-04-09T11:00:00Z', timezoneId: 'Pacific/Kiritimati' });
      await textOf(page, '#today').toMatch(
        /Today Thursday 10 April 2031 Maundy Thursday .*Week 15 .*Good Friday Friday 11 April, tomorrow/,
      );
      await textOf(page, '#glance h2').toBe('2031 at a glance');
    });

    test('a calendar’s coming days are too', async () => {
      await textOf(await open('da/calendars/dk-holidays/', { now: '2031-04-12T11:00:00Z' }), '#coming li').toContain(
        'Søndag 13. april 2031 Påskedag',
      );
    });

    test('with scripts off it says which day it shows, and still subscribes', async () => {
      const page = await open('da/', { javaScriptEnabled: false });
      await textOf(page, '#today').toMatch(/senest opdateret Mandag 21. december 2026 .*Uge 52 .*Juledag/);
      expect(await page.getByRole('link', { name: 'Apple' }).getAttribute('href')).toBe(
        'webcal://example.github.io/almanak/feeds/da/dk.ics',
      );
    });

    test('the address can be copied', async () => {
      const page = await open('da/', { permissions: ['clipboard-read', 'clipboard-write'] });
      await page.getByRole('button', { name: 'Kopiér' }).click();
      await textOf(page, '.address button').toBe('Kopieret');
      expect(await page.evaluate('navigator.clipboard.readText()')).toBe(
        'https://example.github.io/almanak/feeds/da/dk.ics',
      );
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

    test.each(['da/', 'da/bank-days/'])('%s loads under 20 kB of script', async (path) => {
      const page = await open('404.html');
      const scripts = [];
      page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
      await page.goto(path, { waitUntil: 'networkidle' });
      const sizes = (await Promise.all(scripts)).map((script) => gzipSync(script).length);
      expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(20_000);
    });

    test.each([
      ['da/', '.calendars'],
      ['da/', '#today'],
      ['da/2027/', '#files'],
      ['da/calendars/awkward/', 'h1'],
      ['da/calendars/awkward/', '#coming'],
      ['da/download/?calendars=awkward', '.events'],
      ['da/bank-days/?closed=awkward&date=2027-02-02', '#check .answer'],
      ['da/sky/', '.chart'],
    ])('an owner’s text is text on %s, in %s', async (path, selector) =>
      textOf(await open(path), selector).toContain(AWKWARD),
    );
  },
);
