import { readFileSync } from 'node:fs';
import { expect, inject, test } from 'vitest';
import { inBrowser, textOf, violationsOn } from '../support/browser.ts';

const KEY = 'almanak:my-days';
const MARKUP = '<img src=x onerror=alert(1)>';
const SUMMER = { name: 'Sommerlukket', on: '2027-07-19', length: 12 };
const SCHOOL_PLAN = `Ferieplan 2027/28
Efterårsferie: uge 42 2027
Juleferie: 22. december 2027 – 2. januar 2028
Vinterferie: 12.-31. februar 2028`;

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const storedText = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);
const storedDays = async (page) => JSON.parse(await storedText(page))?.days ?? [];

async function store(page, days) {
  const text = typeof days === 'string' ? days : JSON.stringify({ version: 1, revised: '2026-12-21', days });
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, text]);
  await page.reload({ waitUntil: 'networkidle' });
}

async function paste(page, text) {
  await page.locator('#pasted').fill(text);
  await press(page, 'Vis dagene');
}

async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFileSync(await download.path(), 'utf8');
}

inBrowser(
  'my days',
  () => inject('site'),
  '/almanak/',
  (open) => {
    const openPage = () => open('da/my-days/', { width: 375 });

    test('a pasted school plan is corrected, saved, and leads to its school year', async () => {
      const page = await openPage();
      await paste(page, SCHOOL_PLAN);
      await textOf(page, '#draft').toMatch(
        /februar 2028 har ingen dag 31.*mandag 18. oktober – søndag 24. oktober 2027/,
      );
      expect(await violationsOn(page)).toEqual([]);

      await press(page, 'Ret Linje 4: Vinterferie');
      await page.getByLabel('Hvornår').fill('uge 7 2028');
      await textOf(page, '#field-when-echo').toBe('mandag 14. februar – søndag 20. februar 2028');
      expect(await violationsOn(page)).toEqual([]);
      await press(page, 'OK');
      await press(page, 'Gem');
      expect(await storedDays(page)).toEqual([
        { name: 'Efterårsferie', on: '2027-10-18', length: 7 },
        { name: 'Juleferie', on: '2027-12-22', length: 12 },
        { name: 'Vinterferie', on: '2028-02-14', length: 7 },
      ]);
      expect(await violationsOn(page)).toEqual([]);
      const address = await page.getByRole('link', { name: 'Udskriv skoleåret 2027/28' }).getAttribute('href');
      expect(address).toBe('/almanak/da/print/?year=2027&from-month=8&calendars=dk,_mine');
    });

    test('each row is switched between off and only marked, and Save counts them', async () => {
      const page = await openPage();
      await paste(
        page,
        'Skoleåret 2027/28\nFørste skoledag: 9. august\nVinterferie: uge 7\nLøn: sidste bankdag i hver måned',
      );
      await textOf(page, '#draft').toMatch(/lagt i 2027 og 2028, fordi der står »Skoleåret 2027\/28«/);
      await textOf(page, '#decision p').toBe('2 med fri · 1 kun markeret');
      const choice = (name, label) => page.getByRole('radiogroup', { name }).getByLabel(label);
      await choice('Første skoledag', 'Kun markeret').click();
      await textOf(page, '#decision p').toBe('1 med fri · 2 kun markeret');
      expect(await choice('Første skoledag', 'Kun markeret').evaluate((radio) => radio.matches(':focus'))).toBe(true);
      await choice('Løn', 'Fri').click();
      await press(page, 'Gem');
      expect(await storedDays(page)).toEqual([
        { name: 'Løn', on: 'sidste bankdag i hver måned', off: 1 },
        { name: 'Første skoledag', on: '2027-08-09', off: 0 },
        { name: 'Vinterferie', on: '2028-02-14', length: 7 },
      ]);
    });

    test('rows that were not saved are what the reader sees next, and are corrected in their school year', async () => {
      const page = await openPage();
      await page.setViewportSize({ width: 375, height: 600 });
      await paste(page, `${SCHOOL_PLAN}\nLejrskole: uge 20 eller 21`);
      await textOf(page, '#decision').toContain('2 rækker kan ikke læses og gemmes ikke');
      await press(page, 'Gem');
      await textOf(page, '#status p').toBe('Gemte 2 perioder. 2 rækker blev ikke gemt.');
      await textOf(page, ':focus').toBe('2 rækker blev ikke gemt');
      const [rows, status] = await Promise.all(['.unread', '#status'].map((part) => page.locator(part).boundingBox()));
      expect(rows.y).toBeGreaterThan(0);
      expect(rows.y + rows.height).toBeLessThan(status.y);

      await press(page, 'Ret Linje 5: Lejrskole');
      await page.getByLabel('Hvornår').fill('uge 20');
      await press(page, 'OK');
      await press(page, 'Gem');
      expect((await storedDays(page)).at(-1)).toEqual({ name: 'Lejrskole', on: '2028-05-15', length: 7 });
      await press(page, 'Fortsæt uden den');
      await textOf(page, ':focus').toBe('Brug dine dage');
    });

    test('a row that lacks its year is not made yearly by being opened', async () => {
      const page = await openPage();
      await paste(page, 'Ferie: uge 42 2027\nFest: 5. juni');
      await textOf(page, '.unread').toContain('hvilket år "5. juni" ligger i');
      await press(page, 'Ret Linje 2: Fest');
      await textOf(page, '#field-when-echo').toBe('lørdag 5. juni 2027');
    });

    test('a dropped file has its columns named', async () => {
      const page = await openPage();
      const dataTransfer = await page.evaluateHandle(() => {
        const transfer = new DataTransfer();
        transfer.items.add(new File(['4.3.2027;Kantinen;Årsmøde\n'], 'dage.csv'));
        return transfer;
      });
      await page.dispatchEvent('h1', 'drop', { dataTransfer });
      await page.getByText('Vælg, hvad kolonnerne betyder').click();
      await page.getByLabel('Kolonne 3').selectOption('name');
      await textOf(page, '#draft li b').toBe('Årsmøde');
      await page.getByLabel('Kolonne 2').selectOption('description');
      await textOf(page, '#draft li').toMatch(/torsdag 4. marts 2027 Kantinen/);
    });

    test('a row that is mended after saving keeps its length', async () => {
      const page = await openPage();
      await paste(page, 'Hvad;Fra;Antal dage\nA;1.3.2027;2\nB;31.9.2027;5');
      await press(page, 'Gem');
      await press(page, 'Ret Linje 3: B');
      await page.getByLabel('Hvornår').fill('30.9.2027');
      await press(page, 'OK');
      await press(page, 'Gem');
      expect((await storedDays(page)).at(-1)).toEqual({ name: 'B', on: '2027-09-30', length: 5 });
    });

    test('a rule is typed, edited, removed and brought back, and a second tab follows', async () => {
      const page = await openPage();
      const other = await page.context().newPage();
      await other.goto(page.url());
      await press(page, 'Ny dag');
      await page.getByLabel('Navn', { exact: true }).fill('Løn');
      await page.getByLabel('Hvornår').fill('sidste bankdag i hver måned');
      await press(page, 'Gem');
      await textOf(page, '#saved li').toMatch(/Næste gang onsdag 30. december 2026 kun markeret/);

      await press(page, 'Ret Løn');
      await page.getByLabel('Er der fri?').selectOption('0.5');
      await press(page, 'Gem');
      await textOf(other, '#saved li').toMatch(/halv fridag/);
      await press(page, 'Fjern Løn');
      expect(await storedText(page)).toBe(null);

      await paste(other, 'Sommerlukket: 19.-30. juli 2027');
      await press(other, 'Gem');
      await textOf(page, '#saved li b').toBe('Sommerlukket');
      await press(page, 'Fortryd');
      expect(await storedDays(page)).toEqual([{ name: 'Løn', on: 'sidste bankdag i hver måned', off: 0.5 }, SUMMER]);
    });

    test('a link changes nothing until the reader says so', async () => {
      const sender = await openPage();
      await store(sender, [SUMMER]);
      await press(sender, 'Del som link');
      const link = await sender.locator('#shared-link').inputValue();

      const [page, own] = [await openPage(), { name: 'Egen', on: '2027-01-04' }];
      await store(page, [own]);
      await page.goto(link.slice(0, -6));
      await textOf(page, '#add-mistake').toMatch(/mangler noget af linket/);
      await page.goto(link);
      await textOf(page, '#draft h2').toBe('Linket indeholder 1 periode');
      expect(await storedDays(page)).toEqual([own]);
      await press(page, 'Erstat mine dage');
      expect([await storedDays(page), new URL(page.url()).hash]).toEqual([[SUMMER], '']);
      await press(page, 'Fortryd');
      expect(await storedDays(page)).toEqual([own]);

      await sender.getByText('Udgiv dem som et abonnement').click();
      expect(await downloaded(sender, sender.getByText('Hent days.csv'))).toContain(
        '2027-07-19;Sommerlukket;2027-07-30;;ja',
      );
    });

    test.each([
      ['damaged', '{"version":1,"days":[{"na', /beskadigede/],
      ['from a later version', '{"version":3}', /nyere udgave/],
    ])('storage that is %s is explained and kept', async (_what, text, message) => {
      const page = await openPage();
      await store(page, text);
      await textOf(page, '#trouble').toMatch(message);
      await paste(page, 'A: 1.3.2027');
      await press(page, 'Gem');
      await textOf(page, '#status').toMatch(message);
      expect(await storedText(page)).toBe(text);
    });

    test('a fresh start sets damaged days aside', async () => {
      const page = await openPage();
      await store(page, '{"na');
      expect(await downloaded(page, page.getByText('Hent det, der er gemt'))).toBe('{"na');
      await press(page, 'Begynd forfra');
      expect([await storedText(page), await page.evaluate(() => Object.values(localStorage))]).toEqual([
        null,
        ['{"na'],
      ]);
    });

    test('full storage keeps both the saved days and the new ones on the page', async () => {
      const page = await openPage();
      await store(page, [SUMMER]);
      await page.evaluate(() => {
        for (let size = 2 ** 23; size >= 1; size /= 2) {
          try {
            localStorage.setItem(`filler ${size}`, 'x'.repeat(size));
          } catch {
            // Too large: a smaller one may fit.
          }
        }
      });
      await paste(page, 'Et langt navn, der ikke er plads til: 1.3.2027');
      await press(page, 'Gem');
      await textOf(page, '#status').toMatch(/lager er fuldt/);
      await textOf(page, '#draft h2').toBe('Fandt 1 dag');
      expect(await storedDays(page)).toEqual([SUMMER]);
    });

    test('blocked storage is explained, and other pages work without it', async () => {
      const page = await openPage();
      await page.addInitScript(() =>
        Object.defineProperty(window, 'localStorage', {
          get() {
            throw new DOMException('Denied', 'SecurityError');
          },
        }),
      );
      await page.reload();
      await textOf(page, '#trouble').toMatch(/tillader ikke, at siden gemmer/);
      await page.goto('da/bank-days/?date=24.12.2026');
      await textOf(page, '#check .answer').toMatch(/^Nej/);
    });

    test.each(['', '2027/', 'bank-days/'])(
      'da/%s loads the stored form only for a reader who has days',
      async (path) => {
        const page = await open(`da/${path}`);
        const scripts = [];
        page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
        const loadsStoredForm = async () => (await Promise.all(scripts)).join().includes('The days are damaged');
        await page.reload({ waitUntil: 'networkidle' });
        expect(await loadsStoredForm()).toBe(false);
        await store(page, [SUMMER]);
        await expect.poll(loadsStoredForm, { timeout: 10_000 }).toBe(true);
      },
    );

    test('markup in a name stays text wherever the day is shown', async () => {
      const page = await openPage();
      await store(page, [{ name: MARKUP, description: MARKUP, on: '2026-12-22' }]);
      for (const path of ['my-days/', '', '2026/', 'bank-days/?closed=dk-holidays,_mine&date=22.12.2026']) {
        await page.goto(`da/${path}`);
        await expect
          .poll(() => page.locator('main').textContent(), { message: path, timeout: 10_000 })
          .toContain(MARKUP);
        expect(await page.locator('img[src=x]').count()).toBe(0);
      }
    });
  },
);
