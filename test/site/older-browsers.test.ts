import { parse } from 'acorn';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { onSharedSite, textOf } from '../support/browser.ts';

function built(ending) {
  const folder = join(inject('site'), 'assets');
  const names = readdirSync(folder).filter((name) => name.endsWith(ending));
  expect(names.length).toBeGreaterThan(10);
  return names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
}

test('no style sheet has nested rules, or a range in a media query', () => {
  for (const [name, css] of built('.css')) {
    const blocks = [];
    for (const [, before, brace] of css.matchAll(/([^{};]*)([{}])/g)) {
      if (brace === '}') blocks.pop();
      else {
        expect(
          blocks.filter((outer) => !outer.startsWith('@')),
          `${name}: ${before}`,
        ).toEqual([]);
        blocks.push(before.trim());
      }
    }
    expect(css, name).not.toMatch(/@media[^{]*[<>]/);
  }
});

// A bundler lowers syntax, but adds no missing function.
const AFTER_SAFARI_16_4 =
  /(Object|Map)\.groupBy|Promise\.(withResolvers|try)|URL\.(canParse|parse)|AbortSignal\.any|Iterator\.from|RegExp\.escape|\.(isSubsetOf|isSupersetOf|isDisjointFrom|symmetricDifference|showPopover|checkVisibility)\(/;

test('every script is ES2022, and calls nothing that Safari 16.4 lacks', () => {
  for (const [name, code] of built('.js')) {
    expect(() => parse(code, { ecmaVersion: 2022, sourceType: 'module' }), name).not.toThrow();
    expect(AFTER_SAFARI_16_4.exec(code)?.[0], name).toBeUndefined();
  }
});

onSharedSite('a browser with no layers and no :has(), in which our scripts do not run', (open) =>
  test('shows whole pages, with the holidays in red', async () => {
    const page = await open('about:blank', { width: 375 });
    await page.addInitScript('delete window.CSSLayerBlockRule');
    await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
    await page.route('**/*.css', async (route) => {
      const response = await route.fetch();
      await route.fulfill({
        response,
        body: (await response.text()).replace(/(?<=@)layer|(?<=:)has(?=\()/g, 'unknown'),
      });
    });
    for (const [path, heading, holiday] of [
      ['da/', 'Mandag 21. december 2026', '#month td[aria-label*="Juledag"]'],
      ['da/2027/', 'Kalender 2027', '.month-grid td[aria-label*="Nytårsdag"]'],
    ]) {
      await page.goto(path);
      await textOf(page, 'h1').toBe(heading);
      const colourOf = (selector) => page.$eval(selector, (each) => getComputedStyle(each).color);
      expect([await colourOf('.brand'), await colourOf(holiday)]).toEqual(Array(2).fill('rgb(168, 28, 40)'));
      expect(await page.locator(holiday).first().isVisible()).toBe(true);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(375);
    }
  }),
);
