import { expect, inject, test } from 'vitest';
import { inBrowser, textOf, violationsOn } from '../support/browser.ts';

inBrowser(
  'the tools',
  () => inject('site'),
  '/almanak/',
  (open) => {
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
      [
        'en/easter/?year=2019',
        '#dates .answer',
        /21 April 2019.*28 April 2019.*1 week apart.*2025.*Next Sunday 21 April 24 March/,
      ],
      ['en/easter/?year=2007&method=knuth', '#steps .answer', /2,495.*8 April 2007/],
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
