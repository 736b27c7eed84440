import { readFileSync } from 'node:fs';
import { expect, inject, test } from 'vitest';
import { inBrowser, textOf, violationsOn } from '../support/browser.ts';

/** Polled, as the page is withheld until its script has drawn it. */
const shown = (page) =>
  expect.poll(() => page.locator('section.question:visible').evaluateAll((all) => all.map(({ id }) => id)), {
    timeout: 10_000,
  });

async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return {
    name: download.suggestedFilename(),
    text: readFileSync(await download.path(), 'utf8').replaceAll('\r\n ', ''),
  };
}

async function choose(page, ...names) {
  await page.locator('#closing summary').click();
  for (const name of names) await page.locator('#closing').getByLabel(name).click();
}

inBrowser(
  'the calculator and the page of leave',
  () => inject('site'),
  '/almanak/',
  (open) => {
    test('one question shows at a time, by keyboard too, and it stays with its answer on a reload', async () => {
      const page = await open('en/bank-days/', { width: 375 });
      await shown(page).toEqual(['terms']);
      await page.getByRole('link', { name: 'Add days' }).press('Enter');
      await page.getByLabel('From date').fill('23.12.2026');
      await page.getByLabel('Bank days').fill('1');
      await textOf(page, '#add .result').toBe('Monday 28 December 2026');
      await page.reload();
      await textOf(page, '#add .answer').toMatch(/^Monday 28 December 2026 .*Christmas Eve.*Christmas Day.*Boxing Day/);
      await shown(page).toEqual(['add']);
      expect(await violationsOn(page)).toEqual([]);
    });

    test.each([
      [
        'da/bank-days/?invoice=18.12.2026',
        'terms',
        /^Forfaldsdato søndag 17. januar 2027 Betales senest mandag 18. januar 2027 \D*\(weekend\)\D*$/,
      ],
      ['en/bank-days/?invoice=2026-12-18&terms=EOM%2B15', 'terms', /^Pay by Friday 15 January 2027\D*$/],
      [
        'en/bank-days/?invoice=2026-12-18&pay-rule=none',
        'terms',
        /^Due date Sunday 17 January 2027\D*not a bank day\D*$/,
      ],
      ['da/bank-days/?invoice=4.1.2027&terms=Netto 14 dage.', 'terms', /^Betales senest mandag 18. januar 2027/],
      ['da/bank-days/?schedule=hver 14. dag fra 7/1/2027', 'schedule', /^26 datoer i 2027 torsdag 7. januar/],
      [
        'en/bank-days/?invoice=2026-12-16&terms=net 8&pay-rule=preceding',
        'terms',
        /23 December.*Christmas Eve.*day before/,
      ],
      ['en/bank-days/?invoice=2026-04-23&terms=net 8&closed=_banks,target', 'terms', /4 May 2026.*working day after/],
      ['da/bank-days/?period=marts 2027', 'hours', /^148 timer 20 bankdage/],
      ['da/bank-days/?period=uge 42 2027&hours=7,5', 'hours', /^37,5 timer/],
      ['en/bank-days/#schedule', 'schedule', /^12 dates in 2027 Friday 29 January.*Thursday 30 December/],
      ['en/bank-days/#month-end', 'month-end', /30 December 2026.*4 January 2027/],
      ['en/bank-days/?from=2027-01-01&to=2028-01-01&closed=dk-holidays', 'count', /^255 working days/],
      ['en/bank-days/?date=2027-05-07&closed=dk-bridge-days', 'check', /^No/],
      ['en/bank-days/?date=2027-05-07&days=1#check', 'check', /^No.*Friday after Ascension/],
    ])('%s is answered', async (path, id, answer) => {
      const page = await open(path);
      await textOf(page, `#${id} .answer`).toMatch(answer);
      await shown(page).toEqual([id]);
    });

    test.each([
      ['en', /Danish public holidays/, /Danish bank/, /bank.day/i, /is a working day/],
      ['da', /Danske helligdage/, /Banklukkedage/, /bankdag/i, /er en arbejdsdag/],
    ])(
      'with other closing days, no question in %s speaks of bank days',
      async (language, holidays, banks, bankDay, yes) => {
        const page = await open(`${language}/bank-days/?date=2026-12-24`);
        await choose(page, holidays, banks);
        await textOf(page, '#check .answer').toMatch(yes);
        expect(await page.locator('main').textContent()).not.toMatch(bankDay);
        expect(await page.locator('#field-schedule').inputValue()).not.toMatch(bankDay);
      },
    );

    test.each([320, 375, 414, 740])('at %i pixels the longest date fits each of its fields', async (width) => {
      const dates = ['invoice', 'start', 'from', 'to', 'date', 'roll'];
      const page = await open(`da/bank-days/?${dates.map((name) => `${name}=28. september 2027`).join('&')}`, {
        width,
      });
      for (const name of dates) {
        const field = page.locator(`#field-${name}`);
        await page.locator(`.tabs [href="#${await field.evaluate((input) => input.closest('section').id)}"]`).click();
        await field.waitFor();
        expect(await field.evaluate((input) => input.scrollWidth - input.clientWidth), name).toBe(0);
      }
    });

    test.each([
      ['da', 'Forfald'],
      ['en', 'Due date'],
    ])('the menu in %s leads to the due date, and takes no more rows on a phone', async (language, name) => {
      const page = await open(`${language}/tools/`);
      for (const width of [320, 360, 375, 740, 1280]) {
        await page.setViewportSize({ width, height: 700 });
        expect((await page.locator('.masthead').boundingBox()).height, `${width}`).toBeLessThan(width < 740 ? 110 : 75);
      }
      await page.locator('.masthead').getByRole('link', { name }).click();
      await textOf(page, '.masthead [aria-current]').toBe(name);
      await shown(page).toEqual(['terms']);
    });

    test('only calendars with days off are offered', async () => {
      const page = await open('en/bank-days/');
      const ids = await page.locator('#closing input').evaluateAll((boxes) => boxes.map(({ value }) => value));
      expect(ids).toEqual(expect.arrayContaining(['_banks', 'dk-holidays', 'office', 'target']));
      expect(ids.filter((id) => ['weeks', 'dk-bridge-days', 'dk-flag-days'].includes(id))).toEqual([]);
    });

    test.each([
      ['da/bank-days/?terms=snart', 'terms', /Skriv fx "netto 30"/],
      ['da/bank-days/?schedule=løn', 'schedule', /Skriv fx "sidste bankdag i hver måned"/],
      ['en/bank-days/?schedule=every 14 days from 7/1/2027', 'schedule', /7 January 2027 or 1 July 2027/],
      ['en/bank-days/?year=1700', 'year', /1771–9999/],
      ['en/bank-days/?closed=_mine', 'closed', /No days of your own/],
      ['en/leave/?days=400', 'days', /from 1 to 253/],
      ['en/leave/?year=1500', 'year', /1686–4099/],
    ])('%s gets a message in sight', async (path, field, message) => {
      const page = await open(path, { width: 375 });
      await textOf(page, `#field-${field}-mistake`).toMatch(message);
      expect(await page.locator(`#field-${field}-mistake`).isVisible()).toBe(true);
    });

    test('an example fills in the rule, and its year of dates is a file', async () => {
      const page = await open('da/bank-days/#schedule');
      await page.getByRole('button', { name: '10. i hver måned, næste bankdag' }).click();
      await textOf(page, '#schedule .dates').toMatch(/^mandag 11. januar/);
      const { name, text } = await downloaded(page, page.getByRole('button', { name: 'Læg i din kalender' }));
      expect(name).toBe('Løndag 2027.ics');
      expect(text.match(/^SUMMARY:Løndag/gm)).toHaveLength(12);
      expect(text).toContain('DTSTART;VALUE=DATE:20270412');
      expect((await downloaded(page, page.getByRole('button', { name: 'Hent som regneark' }))).text).toMatch(/^PK/);
    });

    test('leave follows the days that the reader has off, and a break is a file', async () => {
      const page = await open('en/leave/', { width: 375 });
      const lengths = () => expect.poll(() => page.locator('.breaks .result').allInnerTexts());
      await lengths().toEqual([11, 10, 9, 9, 8].map((days) => `${days} days off`));
      const christmas = page.locator('.breaks > li').nth(1);
      expect(await christmas.locator('.strip > span').count()).toBe(10);
      expect(await christmas.locator('.taken').allTextContents()).toEqual(['Mo27', 'Tu28', 'We29', 'Th30']);
      expect(await violationsOn(page)).toEqual([]);

      const { text } = await downloaded(page, christmas.getByRole('button'));
      expect(text.match(/^DT(START|END).*/gm)).toEqual(['DTSTART;VALUE=DATE:20271224', 'DTEND;VALUE=DATE:20280103']);
      expect(text).toContain('Take leave on 27–30 December');

      await page.getByLabel('24 Dec').uncheck();
      await page.getByLabel('31 Dec').uncheck();
      await page.reload();
      await lengths().toEqual([11, 9, 9, 7].map((days) => `${days} days off`));
    });

    test('the reader’s saved days count on both pages', async () => {
      const page = await open('en/leave/');
      const days = [
        { name: 'Lukket', on: '2027-05-07' },
        { name: 'Fest', on: '2027-05-03', off: 0.5 },
      ];
      const saved = JSON.stringify({ version: 1, revised: '2026-12-21', days });
      await page.evaluate((text) => localStorage.setItem('almanak:my-days', text), saved);
      await page.reload();
      await textOf(page, '#breaks .answer').toMatch(/10 days off 30 April – 9 May/);
      await page.goto('en/bank-days/?period=week 18 2027&closed=dk-holidays,_mine');
      await textOf(page, '#hours .answer').toMatch(/^18.5 hours 2.5 working days/);
      await page.goto('en/bank-days/?closed=_mine');
      await textOf(page, '#closing summary').toMatch(/My days Not all Danish public holidays/);
    });

    test('breaks that it is too late for go last', async () => {
      const page = await open('en/leave/', { now: '2027-06-01T12:00:00Z' });
      await textOf(page, '#breaks .answer').toMatch(/10 days off 24 December 2027.*Earlier this year 11 days/);
    });
  },
);
