import { expect, test } from 'vitest';
import { onSharedSite, textOf, violationsOn } from '../support/browser.ts';

onSharedSite('the pages of days, weeks and dates', (open) => {
  test('a reader goes from next year’s holidays to a day’s page, and asks for another year', async () => {
    const page = await open('da/holidays/2026/', { width: 375 });
    await textOf(page, '#next-holiday').toContain('Juledag, fredag 25. december 2026 (om 4 dage)');
    await page.locator('main [rel=next]').click();
    await textOf(page, 'h1').toBe('Helligdage 2027');
    await page.getByRole('link', { name: 'Juleaftensdag' }).click();
    await textOf(page, '#about p').toBe('Julen fejres om aftenen.');
    await page.getByLabel('År', { exact: true }).fill('2029');
    await textOf(page, '#any-year .answer').toBe('Mandag 24. december 2029');
  });

  test('the weeks page takes an old address, and never leaves an old answer standing', async () => {
    const page = await open('da/weeks/?week=42&year=2026', { width: 375 });
    await textOf(page, '#week .result').toBe('12.–18. oktober 2026');
    await page.locator('#field-q').fill('påske 2028');
    await textOf(page, '#week .result').toBe('Søndag 16. april 2028');
    await page.locator('#field-q').fill('påskehare');
    await page.locator('#week .result').waitFor({ state: 'hidden' });
    await page.keyboard.press('Enter');
    await textOf(page, '#field-q-mistake').toContain('"påskehare" er ikke');
    expect(await violationsOn(page)).toEqual([]);
  });

  test('what is for specialists is folded, until an anchor or a query leads into it', async () => {
    const page = await open('en/easter/', { width: 375 });
    expect(await page.title()).toMatch(/^Easter 2027: 28 March/);
    expect(await page.locator('#steps').isVisible()).toBe(false);
    await page.goto('en/easter/#intercalation');
    await page.locator('#intercalation').waitFor();
    await page.goto('en/easter/?year=2100&method=carter');
    await textOf(page, '#field-method-mistake').toContain('1900–2099');
    expect(await violationsOn(page)).toEqual([]);
  });

  test('a date field repeats the date, and finds no fault while one is typing', async () => {
    const page = await open('da/sky/', { width: 375 });
    const field = page.locator('#field-date');
    await field.fill('3/4');
    await textOf(page, '#field-date-echo').toBe('fredag 3. april 2026');
    await field.pressSequentially('/');
    await page.clock.runFor(1200);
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

  test('an entry leads to its year, which prints on one sheet', async () => {
    const page = await open('en/church-books/?text=Exaudi+1799');
    await page.getByRole('link', { name: 'All Sundays and feasts of 1799' }).click();
    await textOf(page, '#year .answer').toMatch(/^Sundays and feasts of 1799 .*Sun 5 Dominica Exaudi.*Michaelis\*/);
    await expect.poll(async () => (await page.locator('#year').boundingBox()).y).toBeLessThan(100);
    const pdf = await page.pdf({ format: 'A4', margin: { top: '1cm', right: '1cm', bottom: '1cm', left: '1cm' } });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
  });

  test('the dates page points to the church books', async () => {
    const page = await open('da/dates/?date=12te+7bris+1745', { width: 375 });
    await page.getByRole('link', { name: 'Slå den op' }).click();
    await textOf(page, '#entry .result').toBe('Søndag 12. september 1745');
    await page.getByLabel('Som det står i bogen').fill('Festo Joh. 1745');
    await textOf(page, '#entry .answer').toContain('27. december 1745');
    expect(await violationsOn(page)).toEqual([]);
  });
});
