import { expect, inject, test } from 'vitest';
import { inBrowser, textOf, violationsOn } from '../support/browser.ts';

inBrowser(
  'church books',
  () => inject('site'),
  '/almanak/',
  (open) => {
    test('an entry gives its date, both its readings or what is wrong', async () => {
      const page = await open('da/church-books/', { width: 375 });
      const field = page.getByLabel('Som det står i bogen');
      await field.fill('Dn. 1. p. Epiph. 1647');
      await textOf(page, '#entry .answer').toMatch(/^Søndag 10. januar 1647 .*Gregoriansk 20. januar 1647/);
      await field.fill('Festo Joh. 1745');
      await textOf(page, '#entry .answer').toMatch(/kan være.*24. juni 1745.*27. december 1745/);
      expect(await violationsOn(page)).toEqual([]);
      await field.fill('Døbt Oculi 1745');
      await textOf(page, '#entry .mistake').toMatch(/^Ordet .Døbt./);
    });

    test('an entry leads to its year, which prints on one sheet', async () => {
      const page = await open('en/church-books/?text=Exaudi+1799');
      await page.getByRole('link', { name: 'All Sundays and feasts of 1799' }).click();
      await textOf(page, '#year .answer').toMatch(/^Sundays and feasts of 1799 .*Sun 5 Dominica Exaudi.*Michaelis\*/);
      await expect.poll(async () => (await page.locator('#year').boundingBox()).y).toBeLessThan(100);
      const pdf = await page.pdf({ format: 'A4', margin: { top: '1cm', right: '1cm', bottom: '1cm', left: '1cm' } });
      expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
    });

    test('the dates page points here, and keeps its own refusals', async () => {
      const page = await open('da/dates/?date=18.2.00');
      await textOf(page, '#convert .mistake').toMatch(/fire cifre/);
      await page.getByLabel('Dato', { exact: true }).fill('12te 7bris 1745');
      await page.getByRole('link', { name: 'Slå den op' }).click();
      await textOf(page, '#entry .result').toBe('Søndag 12. september 1745');
    });
  },
);
