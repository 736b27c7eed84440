import axe from 'axe-core';
import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished } from 'vitest';
import { serve } from '../../src/publish/preview.ts';
import { args, executablePath } from './chromium.ts';

/** Runs `tests` with a way to open the pages of the site in `folder()`. */
export function inBrowser(title, folder, base, tests) {
  if (!executablePath && process.env.CI) throw new Error('CI must have Chromium or Chrome.');
  if (!executablePath)
    process.stderr.write(`Skipping "${title}": no Chromium or Chrome was found. Install one, or set CHROME_PATH.\n`);

  describe.skipIf(!executablePath)(title, () => {
    let browser, served;
    beforeAll(async () => {
      served = await serve(await folder(), base);
      browser = await chromium.launch({ executablePath, args });
    });
    afterAll(async () => {
      await browser?.close();
      served?.server.close();
    });

    // Any console error, failed request or request to another host fails the test that opened the page.
    tests(async (path, { now = '2026-12-21T12:00:00Z', width = 1280, ...options } = {}) => {
      const context = await browser.newContext({
        viewport: { width, height: 800 },
        baseURL: served.url,
        serviceWorkers: 'block',
        ...options,
      });
      const page = await context.newPage();
      const faults = [];
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('response', (response) => response.status() >= 400 && faults.push(response.url()));
      await context.route(
        (url) => url.protocol !== 'blob:' && !url.href.startsWith(served.url),
        (route) => faults.push(route.request().url()) && route.abort(),
      );
      onTestFinished(async () => {
        await context.close();
        expect(faults).toEqual([]);
      });
      await page.clock.setFixedTime(now);
      return goTo(page, path);
    });
  });
}

/** As `inBrowser`, on the site that build-site.ts builds for all tests. */
export const onSharedSite = (title, tests) => inBrowser(title, () => inject('site'), '/almanak/', tests);

/** The name and bytes of the file that `act` makes the page download. */
export async function downloadedBy(page, act) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Waits until the page's scripts have drawn it. */
export async function goTo(page, path) {
  await page.goto(path);
  await page.locator('html:not(.loading, .drawing)').waitFor({ state: 'attached' });
  return page;
}

/** The violations of axe's rules, and any sideways scroll. */
export async function faultsOfLayout(page) {
  const width = await page.evaluate('document.documentElement.scrollWidth');
  return [...(await violationsOn(page)), ...(width > page.viewportSize().width ? [`${width} pixels wide`] : [])];
}

export async function violationsOn(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

export const textOf = (page, selector) =>
  expect.poll(async () => (await page.locator(selector).first().innerText()).replace(/\s+/g, ' '));
