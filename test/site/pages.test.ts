import { expect, test } from 'vitest';
import { readFeed } from '../../src/publish/read-feed.ts';
import { downloadedBy, faultsOfLayout, goTo, onSharedSite, textOf } from '../support/browser.ts';
import { AWKWARD } from '../support/fixture.ts';
import { PAGE_KINDS } from '../support/first-visit.ts';

onSharedSite('the pages', (open) => {
  test.each([
    ['da', 320, 'light', ['404.html', 'da/calendars/awkward/']],
    ['en', 1280, 'dark', ['en/calendars/awkward/']],
  ])(
    'in %s at %i pixels, %s, have no axe violation and no sideways scroll',
    async (language, width, colorScheme, more) => {
      const page = await open('about:blank', { width, colorScheme });
      for (const path of [...PAGE_KINDS.map((kind) => `${language}/${kind}`), ...more])
        expect.soft(await faultsOfLayout(await goTo(page, path)), path).toEqual([]);
    },
  );

  test('a reader goes from the root to a year to a file', async () => {
    const page = await open('', { locale: 'da-DK' });
    await page.getByRole('link', { name: 'Kalender 2027' }).click();
    await textOf(page, 'h1').toBe('Kalender 2027');
    await page.locator('#files summary').click();
    const link = page.locator('#files').getByRole('link', { name: 'Danske helligdage', exact: true });
    const { bytes } = await downloadedBy(page, () => link.click());
    expect(readFeed(String(bytes))).toHaveLength(10);
  });

  test('the root sends other readers to the English pages', async () =>
    (await open('', { locale: 'de-DE' })).waitForURL(/\/en\/$/));

  test('a calendar’s coming days are true years after the build', async () => {
    await textOf(await open('da/calendars/dk-holidays/', { now: '2031-04-12T11:00:00Z' }), '#coming li').toContain(
      'Søndag 13. april 2031 Påskedag',
    );
  });

  test('the menu leads to the reader’s year and holidays, or to what the site still has', async () => {
    const page = await open('about:blank');
    for (const [today, year, holidays] of [
      ['2026-12-26', '2026/', 'holidays/2026/'],
      ['2026-12-27', '2026/', 'holidays/2027/'],
      ['2027-06-01', '2027/', 'holidays/2027/'],
      ['2040-06-01', '2028/', 'days/'],
    ]) {
      await page.clock.setFixedTime(`${today}T12:00:00Z`);
      await goTo(page, 'da/tools/');
      const addressOf = (name) => page.locator('header').getByRole('link', { name }).getAttribute('href');
      expect([await addressOf(/^\d{4}$/), await addressOf('Helligdage')]).toEqual([
        `/almanak/da/${year}`,
        `/almanak/da/${holidays}`,
      ]);
    }
  });

  test.each([
    ['da', 'Bankdage'],
    ['en', 'Bank days'],
  ])('the menu in %s is one row, and marks where one is', async (language, name) => {
    const page = await open(`${language}/tools/`);
    for (const width of [320, 360, 375, 740, 1280]) {
      await page.setViewportSize({ width, height: 800 });
      expect((await page.locator('header').boundingBox()).height, `${width}`).toBeLessThan(width < 740 ? 110 : 75);
    }
    await page.locator('header').getByRole('link', { name }).click();
    await textOf(page, 'header [aria-current=page]').toBe(name);
  });

  test('the focus ring is not the colour of an error', async () => {
    const page = await open('da/weeks/?week=54');
    await page.locator('[aria-invalid=true]').focus();
    const [ring, error] = await page.$eval('[aria-invalid=true]', (field) => {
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

  test('an owner’s text is text', async () => {
    const page = await open('about:blank');
    for (const [path, selector] of [
      ['da/calendars/', '#own'],
      ['da/', '#today'],
      ['da/2027/', '#files li'],
      ['da/calendars/awkward/', 'h1'],
      ['da/calendars/awkward/', '#coming'],
      ['da/download/?calendars=awkward', '.events'],
      ['da/bank-days/?closed=awkward&date=2027-02-02', '#check .answer'],
      ['da/sky/', '.chart'],
    ]) {
      await goTo(page, path);
      await expect
        .poll(() => page.locator(selector).allTextContents(), { message: path })
        .toContainEqual(expect.stringContaining(AWKWARD));
    }
  });
});
