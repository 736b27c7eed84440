// The two promises of docs/architecture.md, held against a record of each release. A record is never edited or taken again.
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { inBrowser } from '../support/browser.ts';
import { ROOT } from '../support/run.ts';
import { buildStored, PARTS } from './offered.ts';
import { lost, readRecord } from './record.ts';

const RELEASES = ['c48f747', '46bdb55'];

const site = await buildStored(ROOT);
afterAll(site.remove);

/** A page that shows one question at a time is read tab by tab. */
async function answersOn(page) {
  const texts = [await page.innerText('main')];
  for (const tab of await page.locator('.tabs a').all()) {
    await tab.click();
    texts.push(await page.innerText('main'));
  }
  return texts.join(' ').replace(/\s+/g, ' ');
}

describe.each(RELEASES)('what %s offers', (release) => {
  const recordOf = (part) => readRecord(join(import.meta.dirname, release, `${part}.txt`));
  const checkout = { root: ROOT, site: site.path };

  test.each(Object.keys(PARTS))('nothing is lost from %s.txt', async (part) => {
    const promised = recordOf(part);
    expect(Object.keys(promised)).not.toEqual([]);
    expect(lost(promised, await PARTS[part].observe(checkout, promised))).toEqual([]);
  });

  test('the stored calendars gain no day either', async () => {
    expect(lost(await PARTS.stored.observe(checkout), recordOf('stored'))).toEqual([]);
  });

  inBrowser(
    'a tool’s address still asks its question',
    () => site.path,
    '/almanak/',
    (open) => {
      test.each(Object.entries(recordOf('queries')))('%s', async (address, phrases) => {
        const page = await open(address);
        for (const phrase of phrases) await expect.poll(() => answersOn(page), { timeout: 30_000 }).toContain(phrase);
      });
    },
  );
});

test('a loss is noticed, and an addition is none', () => {
  const promised = { day: ['date', 'week'], sun: [] };
  expect(lost(promised, { day: ['date', 'off'] })).toEqual(['day: week', 'sun']);
  expect(lost(promised, { day: ['week', 'off', 'date'], sun: [], table: [] })).toEqual([]);
});
