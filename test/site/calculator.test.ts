import { readFileSync } from 'node:fs';
import { expect, inject, test } from 'vitest';
import { inBrowser, textOf, violationsOn } from '../support/browser.ts';

const shown = (page) => page.locator('section.question:visible').evaluateAll((all) => all.map(({ id }) => id));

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
      expect(await shown(page)).toEqual(['terms']);
      await page.getByRole('link', { name: 'Add days' }).press('Enter');
      await page.getByLabel('From date').fill('23.12.2026');
      await page.getByLabel('Bank days').fill('1');
      await textOf(page, '#add .result').toBe('Monday 28 December 2026');
      await page.reload();
      await textOf(page, '#add .answer').toMatch(/^Monday 28 December 2026 .*Christmas Eve.*Christmas Day.*Boxing Day/);
      expect(await shown(page)).toEqual(['add']);
      expect(await violationsOn(page)).toEqual([]);
    });

    test.each([
      [
        'da/bank-days/?invoice=18.12.2026',
        'terms',
        /søndag 17. januar 2027.*mandag 18. januar 2027.*lukket \(weekend\)/,
      ],
      ['en/bank-days/?invoice=2026-12-18&terms=EOM%2B15', 'terms', /15 January 2027.*the date stands/],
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
      expect(await shown(page)).toEqual([id]);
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

    test('only calendars with days off are offered', async () => {
      const page = await open('en/bank-days/');
      const ids = await page.locator('#closing input').evaluateAll((boxes) => boxes.map(({ value }) => value));
      expect(ids).toEqual(expect.arrayContaining(['_banks', 'dk-holidays', 'office', 'target']));
      expect(ids.filter((id) => ['weeks', 'dk-bridge-days', 'dk-flag-days'].includes(id))).toEqual([]);
    });

    test.each([
      ['da/bank-days/?terms=snart', 'terms', /Skriv fx "netto 30"/],
      ['da/bank-days/?schedule=løn', 'schedule', /Skriv fx "sidste bankdag i hver måned"/],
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
      await page.getByRole('button', { name: '10. i hver måned, næste' }).click();
      await textOf(page, '#schedule .dates').toMatch(/^mandag 11. januar/);
      const { name, text } = await downloaded(page, page.getByRole('button', { name: 'Læg i din kalender' }));
      expect(name).toBe('Løndag 2027.ics');
      expect(text.match(/^SUMMARY:Løndag/gm)).toHaveLength(12);
      expect(text).toContain('DTSTART;VALUE=DATE:20270412');
      expect((await downloaded(page, page.getByRole('button', { name: 'Hent til regneark' }))).text).toMatch(/^PK/);
    });

    test('leave follows the days that the reader has off, and a break is a file', async () => {
      const page = await open('en/leave/', { width: 375 });
      const lengths = () => expect.poll(() => page.locator('.breaks .result').allInnerTexts());
      await lengths().toEqual(['11 days', '10 days', '9 days', '9 days', '8 days']);
      const christmas = page.locator('.breaks > li').nth(1);
      expect(await christmas.locator('.strip > span').count()).toBe(10);
      expect(await christmas.locator('.taken').allTextContents()).toEqual(['Mo27', 'Tu28', 'We29', 'Th30']);
      expect(await violationsOn(page)).toEqual([]);

      const { text } = await downloaded(page, christmas.getByRole('button'));
      expect(text.match(/^DT(START|END).*/gm)).toEqual(['DTSTART;VALUE=DATE:20271224', 'DTEND;VALUE=DATE:20280103']);
      expect(text).toContain('Take off 27–30 December');

      await page.getByLabel('24 Dec').uncheck();
      await page.getByLabel('31 Dec').uncheck();
      await page.reload();
      await lengths().toEqual(['11 days', '9 days', '9 days', '7 days']);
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
      await textOf(page, '#breaks .answer').toMatch(/10 days 30 April – 9 May/);
      await page.goto('en/bank-days/?period=week 18 2027&closed=dk-holidays,_mine');
      await textOf(page, '#hours .answer').toMatch(/^18.5 hours 2.5 working days/);
      await page.goto('en/bank-days/?closed=_mine');
      await textOf(page, '#closing summary').toMatch(/My days Not all Danish public holidays/);
    });

    test('breaks that it is too late for go last', async () => {
      const page = await open('en/leave/', { now: '2027-06-01T12:00:00Z' });
      await textOf(page, '#breaks .answer').toMatch(/10 days 24 December 2027.*Earlier this year 11 days/);
    });
  },
);
