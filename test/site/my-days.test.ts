import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, inject, test } from 'vitest';
import released from '../promises/46bdb55/browser.json' with { type: 'json' };
import { faultsOfLayout, goTo, inBrowser, textOf, violationsOn } from '../support/browser.ts';

const KEY = 'almanak:my-days';
const MARKUP = '<img src=x onerror=alert(1)>';
const SUMMER = { name: 'Sommerlukket', on: '2027-07-19', length: 12 };
const SCHOOL_PLAN = `Ferieplan 2027/28
Første skoledag: mandag den 9. august
Efterårsferie
Lørdag d. 16. oktober til og med søndag d. 24. oktober
Juleferie: 22. december – 2. januar
Vinterferie: 12.-31. februar
Påskeferie: 8.-17. april
Sommerferien begynder lørdag den 24. juni`;
const FAMILY = `Mormors fødselsdag 12. marts 1951
Emmas fødselsdag 20. januar 2018
Fars fødselsdag 3/10-1984
Emma hos far: fredag i ulige uger, 7 dage
Arbejde: hver anden weekend fra 9. januar 2027`;

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const storedText = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);
const stored = async (page) => JSON.parse(await storedText(page))?.calendars ?? [];

async function store(page, days) {
  const text = typeof days === 'string' ? days : JSON.stringify({ version: 1, revised: '2026-12-21', days });
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, text]);
  await page.reload();
}

async function paste(page, text) {
  await page.locator('#pasted').fill(text);
  await press(page, 'Vis dagene');
}

async function downloaded(page, name, encoding = 'utf8') {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
  return readFileSync(await download.path(), encoding);
}

inBrowser(
  'my days',
  () => inject('site'),
  '/almanak/',
  (open) => {
    const openPage = () => open('da/my-days/', { width: 375 });

    test('on a phone, a school plan, birthdays and two rotas become a printed school year and a printed month', async () => {
      const page = await openPage();
      await paste(page, SCHOOL_PLAN);
      await textOf(page, '.questions').toMatch(/Vinterferie.*ingen dag 31.*Hvornår slutter/);
      expect(await violationsOn(page)).toEqual([]);
      await page.locator('.questions li').last().getByRole('button').first().click();

      const off = page.getByRole('radiogroup', { name: 'Påskeferie' });
      await off.getByLabel('Kun markeret').click();
      await textOf(page, 'label:has(:focus)').toBe('Kun markeret');
      await off.getByLabel('Fri').click();

      // The row that gave no day is what the reader sees next, and its correction joins the others.
      await press(page, 'Gem');
      await textOf(page, ':focus').toBe('1 række blev ikke gemt');
      const [row, status] = await Promise.all(
        ['.questions', '#status'].map((part) => page.locator(part).boundingBox()),
      );
      expect([row.y > 0, row.y + row.height < status.y]).toEqual([true, true]);
      await press(page, 'Ret Vinterferie');
      await page.getByLabel('Hvornår').fill('uge 7');
      await textOf(page, '#field-when-echo').toBe('mandag 14. februar – søndag 20. februar 2028');
      expect(await violationsOn(page)).toEqual([]);
      await press(page, 'OK');
      await press(page, 'Gem');
      await textOf(page, ':focus').toBe('Brug dine dage');

      await paste(page, FAMILY);
      await textOf(page, '#draft h2').toBe('Fandt 3 dage og 2 gentagne perioder');
      await textOf(page, '#draft').toMatch(/12. marts 2027 \(76\sår\).*uge 53 og uge 1/);
      await press(page, 'Gem');
      expect((await stored(page)).map(({ name, counts, days }) => [name, counts, days.length])).toEqual([
        ['Ferieplan 2027/28', false, 6],
        ['Fødselsdage', false, 3],
        ['Emma hos far', false, 1],
        ['Arbejde', false, 1],
      ]);

      for (const [button, sheets, names] of [
        ['Udskriv skoleåret 2027/28', 2, ['Efterårsferie', 'Vinterferie', 'Mormors', 'Emma hos far', 'Arbejde']],
        ['Udskriv januar 2027', 1, ['Emmas fødselsdag', '9\u00a0år', 'Emma hos far', 'Arbejde']],
      ]) {
        await page.getByRole('link', { name: button }).click();
        for (const name of names)
          await expect.poll(() => page.locator('.sheets').textContent(), { timeout: 10_000 }).toContain(name);
        expect((await downloaded(page, 'Hent PDF', 'latin1')).match(/\/Type \/Page\b/g)).toHaveLength(sheets);
        await page.goto('da/my-days/');
      }

      // The child's holidays are not the parent's.
      await goTo(page, 'da/leave/');
      await textOf(page, '.breaks .result').toBe('11 dage fri');
      await goTo(page, 'da/2027/');
      await textOf(page, '#month-10 .named-days').toMatch(
        /Fars fødselsdag \(43 år\).*Efterårsferie til og med 24. oktober/,
      );
      expect(await faultsOfLayout(page)).toEqual([]);
    });

    test('days and calendars are edited, hidden, removed and brought back, and a second tab follows', async () => {
      const page = await openPage();
      const other = await page.context().newPage();
      await other.goto(page.url());
      // A tab at the back draws once a second, and each press would wait for it.
      await page.bringToFront();
      await press(page, 'Ny dag');
      await page.getByLabel('Navn', { exact: true }).fill('Løn');
      await page.getByLabel('Hvornår').fill('sidste bankdag i hver måned');
      await press(page, 'Gem');
      await press(page, '1 dag');
      await textOf(page, '#saved li').toMatch(/Næste gang onsdag 30. december 2026/);
      await textOf(page, '#saved li label:has(:checked)').toBe('Kun markeret');
      await press(page, 'Ret Løn');
      await page.getByLabel('Er der fri?').selectOption('0.5');
      await press(page, 'Gem');

      await press(page, 'Ret Mine dage');
      await page.getByLabel('Kalenderens navn').fill('Kontoret');
      await page.getByLabel('lilla').check();
      await page.getByLabel('Fridagene er mine egne').check();
      expect(await violationsOn(page)).toEqual([]);
      await press(page, 'Gem');
      await page.getByLabel('Vis Kontoret').uncheck();
      expect(await violationsOn(page)).toEqual([]);
      await textOf(other, '.my-calendar').toMatch(/Kontoret.*mine egne fridage/);

      await other.bringToFront();
      await paste(other, 'Sommerlukket: 19.-30. juli 2027');
      await press(other, 'Skift Mine dage');
      await other.getByLabel('Gem i').selectOption('Kontoret');
      await press(other, 'OK');
      await press(other, 'Gem');
      await page.bringToFront();
      await press(page, 'Fjern Sommerlukket');
      await press(page, 'Fjern Kontoret');
      expect(await storedText(page)).toBe(null);
      await press(page, 'Fortryd');
      await press(page, 'Fortryd');
      const days = [{ name: 'Løn', on: 'sidste bankdag i hver måned', off: 0.5 }, SUMMER];
      expect(await stored(page)).toMatchObject([
        { name: 'Kontoret', colour: 'purple', counts: true, isShown: false, days },
      ]);

      await press(page, 'Ret Sommerlukket');
      await page.getByLabel('Kalender', { exact: true }).selectOption('');
      await press(page, 'Gem');
      expect(await stored(page)).toMatchObject([{ days: [days[0]] }, { name: 'Mine dage', days: [SUMMER] }]);
      await press(page, 'Ret Mine dage');
      await page.getByLabel('Kalenderens navn').fill('kontoret');
      await press(page, 'Gem');
      await textOf(page, '#calendar-editor .mistake').toMatch(/allerede en kalender, der hedder "kontoret"/);
    });

    test('a dropped file has its columns named, and a mended row keeps its length', async () => {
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

      await paste(page, 'Hvad;Fra;Antal dage\nA;1.3.2027;2\nB;31.9.2027;5');
      await press(page, 'Ret B');
      const when = page.getByLabel('Hvornår');
      await when.fill((await when.inputValue()).replace('31', '30'));
      await press(page, 'OK');
      await page.getByRole('checkbox', { name: /Fridagene er mine egne/ }).check();
      await press(page, 'Gem');
      expect(await stored(page)).toMatchObject([
        { counts: true, days: [{}, { name: 'B', on: '2027-09-30', length: 5 }] },
      ]);
    });

    test('a link changes nothing until the reader says so', async () => {
      const page = await openPage();
      await store(page, [SUMMER]);
      await press(page, '1 periode · mine egne fridage');
      expect(await downloaded(page, 'days.csv')).toContain('2027-07-19;Sommerlukket;2027-07-30;;ja');
      await press(page, 'Del Mine dage');
      const link = await page.locator('#shared-link').inputValue();

      const own = { name: 'Egen', on: '2027-01-04' };
      await store(page, [own]);
      const before = await storedText(page);
      await page.goto(link.slice(0, -6));
      await textOf(page, '#add-mistake').toMatch(/mangler noget af linket/);
      await page.goto(link);
      await textOf(page, '#draft h2').toBe('Linket indeholder 1 periode');
      expect(await storedText(page)).toBe(before);
      await press(page, 'Erstat de gemte dage');
      expect([(await stored(page))[0].days, new URL(page.url()).hash]).toEqual([[SUMMER], '']);
      await press(page, 'Fortryd');
      expect((await stored(page))[0].days).toEqual([own]);

      await press(page, 'Fjern Mine dage');
      await page.goto(link);
      await press(page, 'Gem');
      expect(await stored(page)).toMatchObject([{ counts: false, days: [SUMMER] }]);

      await press(page, 'Fjern Mine dage');
      await page.goto(`da/my-days/${released.link}`);
      await press(page, 'Gem');
      const [{ id, counts, days }] = await stored(page);
      expect([id, counts, new Set(days)]).toEqual([
        '_mine',
        true,
        new Set(JSON.parse(released.localStorage[KEY]).days),
      ]);
    });

    test('storage that is newer, damaged, full or blocked is explained, and loses nothing', async () => {
      const page = await openPage();
      for (const [text, message] of [
        ['{"version":3}', /nyere udgave/],
        ['{"na', /beskadigede/],
      ]) {
        await store(page, text);
        await textOf(page, '#trouble').toMatch(message);
        await paste(page, 'A: 1.3.2027');
        await press(page, 'Gem');
        await textOf(page, '#status').toMatch(message);
        expect(await storedText(page)).toBe(text);
      }
      expect(await downloaded(page, 'Hent det, der er gemt')).toBe('{"na');
      await press(page, 'Begynd forfra');
      expect([await storedText(page), await page.evaluate(() => Object.values(localStorage))]).toEqual([
        null,
        ['{"na'],
      ]);

      await store(page, released.localStorage[KEY]);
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
      expect(await storedText(page)).toBe(released.localStorage[KEY]);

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

    test('other pages load the stored form only for a reader who has days, and show markup as text', async () => {
      const page = await open('da/tools/');
      const paths = ['', '2026/', 'bank-days/?date=22.12.2026'];
      const scripts = [];
      page.on('request', (request) => request.url().endsWith('.js') && scripts.push(basename(request.url())));
      const loadedStoredForm = () =>
        scripts.some((name) =>
          readFileSync(join(inject('site'), 'assets', name), 'utf8').includes('The days are damaged'),
        );
      for (const path of paths) {
        await page.goto(`da/${path}`);
        await page.locator('html:not(.loading, .drawing)').waitFor({ state: 'attached' });
        expect(loadedStoredForm(), path).toBe(false);
      }
      await store(page, [{ name: MARKUP, description: MARKUP, on: '2026-12-22' }]);
      for (const path of paths.with(2, `${paths[2]}&closed=dk-holidays,_mine`)) {
        await page.goto(`da/${path}`);
        await expect
          .poll(() => page.locator('main').textContent(), { message: path, timeout: 10_000 })
          .toContain(MARKUP);
        expect(await page.locator('img[src=x]').count()).toBe(0);
        expect(loadedStoredForm()).toBe(true);
      }
    });
  },
);
