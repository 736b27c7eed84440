import { expect, inject, test } from 'vitest';
import { inBrowser } from '../support/browser.ts';
import { firstVisit, LIGHT_PAGES, MOST_BYTES, MOST_SHIFT, PAGE_KINDS } from '../support/first-visit.ts';

inBrowser(
  'a first visit, years after the build',
  () => inject('site'),
  '/almanak/',
  (open) => {
    const onPhone = () => open('about:blank', { width: 375, now: '2028-04-13T12:00:00Z' });

    test.each(PAGE_KINDS)('to /da/%s keeps the budgets', async (kind) => {
      const { bytes, shift } = await firstVisit(await onPhone(), `da/${kind}`);
      expect(shift).toBeLessThan(MOST_SHIFT);
      if (LIGHT_PAGES.includes(kind)) expect(bytes).toBeLessThan(MOST_BYTES);
    });

    test('would jump if the home page did not wait for its script', async () => {
      const page = await onPhone();
      await page.route('**/da/', async (route) => {
        const response = await route.fetch();
        await route.fulfill({ response, body: (await response.text()).replace("add('loading')", 'add()') });
      });
      expect((await firstVisit(page, 'da/')).shift).toBeGreaterThan(0);
    });

    test('fetches the three Latin faces, and others only for a letter that needs them', async () => {
      const page = await open('da/');
      const loaded = () => page.evaluate('[...document.fonts].filter(({ status }) => status === "loaded").length');
      expect(await loaded()).toBe(3);
      await page.evaluate('document.querySelector("h1").append("Łódź")');
      await expect.poll(loaded).toBe(4);
    });
  },
);
