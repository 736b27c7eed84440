import { expect, inject, test } from 'vitest';
import { inBrowser, textOf } from '../support/browser.ts';

inBrowser(
  'the pages of days and weeks',
  () => inject('site'),
  '/almanak/',
  (open) => {
    test('a reader finds Easter 2029 from the home page, and any other year', async () => {
      const page = await open('da/', { width: 375 });
      await page.locator('main').getByRole('link', { name: 'Påske', exact: true }).click();
      await textOf(page, '#years').toContain('2029 søndag 1. april');
      await page.getByLabel('År').fill('1744');
      await textOf(page, '#any-year .answer').toBe('Søndag 29. marts 1744');
    });

    test.each([
      ['easter-sunday', '2038-01-01', /Sunday 25 April 2038 .* A day off. It is a public holiday/],
      ['christmas-day', '2030-12-25', /Wednesday 25 December 2030 Week 52, today/],
      ['christmas-day', '2030-12-26', /Thursday 25 December 2031/],
      ['christmas-eve', '2026-12-21', /Not a public holiday, but many have it off .* banks are closed/],
      ['may-day', '2028-01-01', /many have it off .* banks are open/],
      ['may-day', '2027-01-01', /but it is a Saturday/],
      ['constitution-day', '2028-01-01', /5 June 2028 .* Not itself a public holiday, but this time it falls on one/],
      ['friday-after-ascension', '2027-01-01', /Friday 7 May 2027 .* banks are closed/],
      ['epiphany', '2027-01-01', /Wednesday 6 January 2027 .* ordinary working day/],
      ['great-prayer-day', '2027-01-01', /^No longer .* Friday 5 May 2023.* Friday 23 April 2027. It gives no day off/],
    ])('%s, seen on %s, starts with its next date and whether it is off', async (key, date, answer) =>
      textOf(await open(`en/days/${key}/`, { now: `${date}T12:00:00Z` }), '#next').toMatch(answer),
    );

    test('what a day is does not tell how it stood in some year', async () =>
      textOf(await open('en/days/christmas-eve/'), '#about p').toMatch(/by agreement\.$/));

    test('the list of days tells holidays from marked and abolished days', async () => {
      const page = await open('en/days/');
      expect(await page.locator('#holidays li').count()).toBe(10);
      await textOf(page, '#observances').toContain('Epiphany');
      await textOf(page, '#abolished li').toBe('Great Prayer Day to 2023');
    });

    test('the weeks page starts with this week, and takes week 42 for the coming one', async () => {
      const page = await open('da/weeks/');
      await textOf(page, 'h1').toBe('Det er uge 52');
      await textOf(page, '#week .answer').toMatch(/^18.–24. oktober 2027 .* 12.–18. oktober 2026/);
      await textOf(page, '#weeks [aria-current=date]').toContain('21.–27. december Juledag');
    });

    test.each([
      ['week=42&year=2026', '#week .result', '12–18 October 2026'],
      ['week=53', '#week .result', '27 December 2032 – 2 January 2033'],
      ['week=1&year=2030', '#week .result', '31 December 2029 – 6 January 2030'],
      ['week=53&year=2027', '#field-week-mistake', '2027 has weeks 1–52, and no week 53.'],
      ['date=2027-01-01', '#date .result', 'Week 53 of 2026'],
    ])('weeks/?%s is answered', async (query, selector, answer) =>
      textOf(await open(`en/weeks/?${query}`, { now: '2027-02-01T12:00:00Z' }), selector).toBe(answer),
    );
  },
);
