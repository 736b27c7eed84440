import { expect, inject, test } from 'vitest';
import { inBrowser, textOf } from '../support/browser.ts';

const ANDROID = 'Mozilla/5.0 (Linux; Android 14; Pixel 8)';
const WEBCAL = 'webcal://example.github.io/almanak/feeds/da/office.ics';
const GOOGLE = `https://calendar.google.com/calendar/render?cid=${encodeURIComponent(WEBCAL)}`;
const permissions = ['clipboard-read', 'clipboard-write'];

inBrowser(
  'subscribing',
  () => inject('site'),
  '/almanak/',
  (open) => {
    test.each([
      ['Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X)', WEBCAL],
      ['Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)', WEBCAL],
      ['Mozilla/5.0 (Windows NT 10.0; Win64; x64)', 'https://outlook.live.com/'],
      ['Mozilla/5.0 (X11; CrOS x86_64)', GOOGLE],
    ])('%s gets one button, and the other three at hand', async (userAgent, address) => {
      const page = await open('da/', { userAgent });
      expect(await page.locator('.subscribe .button').getAttribute('href')).toContain(address);
      expect(await page.locator('.subscribe .links a').count()).toBe(3);
    });

    test('Android is told what to do, and shares the link', async () => {
      const page = await open('da/', { userAgent: ANDROID });
      await textOf(page, '.subscribe').toMatch(/Til Google Kalender skal du bruge en computer/);
      expect(await page.locator('.subscribe .links a').allInnerTexts()).toEqual(['Outlook.com', 'Outlook (arbejde)']);
      await page.evaluate('void (navigator.share = async (data) => (window.shared = data.url))');
      await page.getByRole('button', { name: 'Send linket' }).click();
      expect(await page.evaluate('window.shared')).toBe(GOOGLE);
    });

    test('a browser that cannot share copies the link', async () => {
      const page = await open('da/', { userAgent: ANDROID, permissions });
      await page.evaluate('void (navigator.share = undefined)');
      await page.getByRole('button', { name: 'Send linket' }).click();
      await textOf(page, '[data-share]').toBe('Kopieret');
      expect(await page.evaluate('navigator.clipboard.readText()')).toBe(GOOGLE);
    });

    test('the address can be copied', async () => {
      const page = await open('da/', { permissions });
      await page.getByRole('button', { name: 'Kopiér' }).click();
      await textOf(page, '.address button').toBe('Kopieret');
      expect(await page.evaluate('navigator.clipboard.readText()')).toBe(WEBCAL.replace('webcal', 'https'));
    });

    test('the address breaks only after a slash', async () => {
      const page = await open('da/calendars/dk-bank-holidays/', { width: 375 });
      const pieces = await page.$$eval('.address span', (all) =>
        all.map((piece) => [piece.textContent, piece.offsetHeight < 25]),
      );
      expect(pieces).toEqual(
        ['https://example.github.io/', 'almanak/', 'feeds/', 'da/', 'dk-bank-holidays.ics'].map((text) => [text, true]),
      );
    });

    test('works with scripts off', async () => {
      const page = await open('da/', { javaScriptEnabled: false });
      expect(await page.getByRole('link', { name: 'Apple' }).getAttribute('href')).toBe(WEBCAL);
    });

    test('the page for choosing leads to every calendar, and says which overlap', async () => {
      const page = await open('en/calendars/');
      const calendars = await (await page.request.get('api/calendars.json')).json();
      const links = await page.$$eval('main a', (all) => all.map((link) => link.getAttribute('href')));
      expect(links).toEqual(expect.arrayContaining(calendars.map(({ id }) => `/almanak/en/calendars/${id}/`)));
      await page.getByText('Which calendars overlap?').click();
      await textOf(page, '#overlaps').toContain(
        'Danish public holidays Wholly within: Danish holidays and observances',
      );
    });
  },
);
