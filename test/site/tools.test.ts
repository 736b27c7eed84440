import { readFileSync } from 'node:fs';
import { expect, inject, test } from 'vitest';
import { inBrowser, textOf, violationsOn } from '../support/browser.ts';
import { almanak } from '../support/run.ts';

inBrowser(
  'the tools',
  () => inject('site'),
  '/almanak/',
  (open) => {
    test.each(['ics', 'csv', 'json', 'hol'])('a download as %s has the command’s bytes', async (format) => {
      const page = await open('da/download/', { width: 375 });
      await page.getByLabel('Danske helligdage', { exact: true }).check();
      await page.getByLabel('Fra år').fill('2027');
      await page.getByLabel('Til og med år').fill('2029');
      await page.getByLabel('Format').selectOption(format);
      await textOf(page, '.result').toBe(`${3 * (10 + 22)} begivenheder`);
      expect(new URL(page.url()).search).toMatch(/calendars=dk,dk-holidays/);

      await page.reload();
      await textOf(page, '[data-download]').toBe(`Hent almanak-2027-2029.${format}`);
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.locator('[data-download]').press('Enter'),
      ]);
      const { bytes } = await almanak(`export dk dk-holidays --from 2027 --to 2029 --format ${format}`);
      expect(readFileSync(await download.path()).equals(bytes)).toBe(true);
    });

    test('a date field repeats the date, and finds no fault while one is typing', async () => {
      const page = await open('da/sky/', { width: 375 });
      const field = page.locator('#field-date');
      await field.fill('3/4');
      await textOf(page, '#field-date-echo').toBe('fredag 3. april 2026');
      await field.pressSequentially('/');
      await page.waitForTimeout(1200);
      await textOf(page, '#field-date-mistake').toBe('');
      await field.blur();
      await textOf(page, '#field-date-mistake').toMatch(/"3\/4\/" er ikke en dato/);
      await field.fill('i morgen');
      await textOf(page, '#field-date-echo').toBe('tirsdag 22. december 2026');
      await textOf(page, '#field-date-mistake').toBe('');
    });

    test('an English page offers both readings to press', async () => {
      const page = await open('en/sky/', { width: 375 });
      await page.locator('#field-date').fill('3/4/2027');
      await page.getByRole('button', { name: '4 March 2027' }).click();
      await textOf(page, '#field-date-echo').toBe('Thursday 4 March 2027');
      expect(new URL(page.url()).searchParams.get('date')).toBe('4 March 2027');
    });

    test.each([
      ['da/bank-days/?month=2026-12', '#month-end .answer', /onsdag 30. december 2026.*mandag 4. januar 2027/],
      ['da/bank-days/?roll=31.12.2026&rule=modified-following', '#roll .result', /30. december/],
      ['en/bank-days/?from=2020-01-02&to=2030-01-02', '#count .result', /^2,505 bank days/],
      [
        'en/bank-days/?closed=office&start=2026-12-23&days=1',
        '#add .answer',
        /^Monday 4 January 2027.*Christmas break/,
      ],
      [
        'en/easter/?year=2019',
        '#dates .answer',
        /21 April 2019.*28 April 2019.*1 week apart.*2025.*Next Sunday 21 April 24 March/,
      ],
      ['en/easter/?year=2007&method=knuth', '#steps .answer', /2,495.*8 April 2007/],
      ['da/bank-days/?date=31.12.9999', '#check .answer', /^Nej/],
      ['da/bank-days/?date=i dag', '#check .answer', /21. december 2026/],
      ['en/easter/?year=1500', '#steps .answer', /19 April 1500/],
      ['en/easter/?on=03-22', '#on-date .answer', /Next in 2285.*1818/],
      ['en/dates/?date=1712-02-30&from=sweden&to=gregorian', '#convert .answer', /11 March 1712.*367 days/],
      [
        'en/dates/?date=2299160&from=jdn&to=rome',
        '#convert .answer',
        /4 October 1582.*Skipped: 5 6 7 8 9 10 11 12 13 14$/,
      ],
      ['en/dates/?instant=2448882.430134', '#instant .answer', /1992-09-16T22:19:23.5776Z/],
      ['en/sky/?instant=1978-01-03T07:30', '#almanac .answer', /Vega 279° 02.5′ 38° 45.9′ 296° 01.[78]′/],
    ])('%s is answered', async (path, selector, answer) => textOf(await open(path), selector).toMatch(answer));

    test.each([
      ['en/sky/?date=3/4/2027', 'date', /could be 3 April 2027 or 4 March 2027/],
      ['en/bank-days/?days=<img src=x>', 'days', /"<img src=x>" is not a whole number/],
      ['en/bank-days/?days=99999999', 'days', /too few open days/],
      ['en/bank-days/?to=1700-01-01', 'to', /1771–9999/],
      ['da/bank-days/?closed=nobody', 'closed', /ikke på listen/],
      ['da/download/?calendars=dk,nothing', 'calendars', /"nothing" er ikke på listen/],
      ['en/download/?from=2030&to=2027', 'from', /Swap them/],
      ['da/download/?to=9999', 'to', /1583–4099/],
      ['da/dates/?date=1700-02-19', 'date', /efter 18. februar 1700 kom 1. marts/],
      ['en/easter/?year=2100&method=carter', 'method', /1900–2099/],
      ['en/sky/?instant=2300-01-01', 'instant', /2200/],
    ])('%s gets a message beside its field', async (path, field, message) => {
      const page = await open(path, { width: 375 });
      await textOf(page, `#field-${field}-mistake`).toMatch(message);
      expect(await page.locator(`.question:has(#field-${field}) .answer`).innerText()).toBe('');
      expect(await violationsOn(page)).toEqual([]);
    });
  },
);
