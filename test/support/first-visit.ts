// The pages' budgets, and how they are measured. bench/pages.js prints the figures, and the tests hold the pages to them.
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';

export const MOST_BYTES = 90_000;
export const MOST_SHIFT = 0.05;
/** The pages that `MOST_BYTES` is for. */
export const LIGHT_PAGES = ['', '2027/'];
export const PAGE_KINDS = [
  ...LIGHT_PAGES,
  ...[
    'weeks/',
    'holidays/2027/',
    'orthodox/',
    'days/',
    'days/easter-sunday/',
    'calendars/',
    'calendars/dk/',
    'print/',
    'tools/',
    'my-days/',
    'leave/',
  ],
  ...['bank-days/', 'download/', 'download/spreadsheet/', 'easter/', 'years/', 'church-books/', 'dates/', 'sky/'],
];

/** Long enough for the page to be painted without what it waits for, as on a phone's network. */
const LATENCY_MS = 150;

/** Loads `path` in a page that has nothing cached. Gives the gzipped bytes of all it fetched, and its layout shifts summed. */
export async function firstVisit(page, path) {
  const responses = [];
  page.on('response', (response) => response.url().startsWith('http') && responses.push(response));
  await page.route(/\.(js|json|woff2)$/, (route) => setTimeout(LATENCY_MS).then(() => route.fallback()));
  await page.addInitScript(`
    window.layoutShift = 0;
    new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (window.layoutShift += value)))
      .observe({ type: 'layout-shift', buffered: true });
  `);
  await page.goto(path, { waitUntil: 'networkidle' });
  const bodies = await Promise.all(responses.map((response) => response.body()));
  return {
    bytes: bodies.reduce((sum, body) => sum + gzipSync(body).length, 0),
    shift: await page.evaluate('window.layoutShift'),
  };
}
