import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { addressesOf } from '../../scripts/built-site.ts';
import { select, toIcs } from '../../src/feeds/index.ts';
import { folder } from '../support/folder.ts';
import { script } from '../support/run.ts';

const ics = (id, from, to) => toIcs(select({ calendars: [id], from, to }));
const without = (uid) => (text) => text.replace(new RegExp(`BEGIN:VEVENT\r\nUID:${uid}.*?END:VEVENT\r\n`, 's'), '');

/** The files of a site with one feed. */
function site({ id = 'dk', own = false, from = 2025, to = 2027, years = [2027], edit = (text) => text } = {}) {
  const feed = { id, own, from, to, years };
  const files = addressesOf(feed).map((path) => [path, edit(ics('dk-holidays', from, to))]);
  return {
    'api/feeds.json': JSON.stringify({ today: '2026-12-21', horizon: to, feeds: [feed] }),
    ...Object.fromEntries(files),
  };
}

async function host(respond) {
  const server = createServer((request, response) => respond(request.url.slice('/almanak/'.length), response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/almanak`;
}

const serving = (files) => (path, response) => response.writeHead(path in files ? 200 : 404).end(files[path]);

async function compare(published, next, ...flags) {
  const summary = join(folder({ 'summary.md': '' }), 'summary.md');
  const result = await script('compare', [published, folder(next), '--pause', '1', ...flags], {
    env: { GITHUB_STEP_SUMMARY: summary },
  });
  return { ...result, summary: readFileSync(summary, 'utf8') };
}

describe('comparing with the published site', () => {
  test.each([
    ['nothing has changed', {}, 0, '0 changes'],
    ['a year is added and one ages out', { from: 2026, to: 2028 }, 0, 'aged out, 10'],
    ['a past event goes', { edit: without('good-friday-2026') }, 0, 'removed, 1'],
    [
      'a name changes',
      { edit: (text) => text.replaceAll('SUMMARY:Juledag', 'SUMMARY:<b>Jul') },
      0,
      '2026-12-25 &lt;b>Jul',
    ],
    ['a coming event goes', { edit: without('christmas-day-2026') }, 1, '2026-12-25 Juledag'],
    ['a feed goes', { id: 'danmark' }, 1, 'feeds/en/dk.csv'],
    ['a yearly file goes', { years: [] }, 1, 'feeds/da/dk/2027.ics'],
  ])('when %s', async (_name, change, status, told) => {
    expect(await compare(await host(serving(site())), site(change))).toMatchObject({
      status,
      summary: expect.stringContaining(told),
    });
  });

  test('a loss can be allowed, and a folder can be the published site', async () => {
    expect(await compare(folder(site()), site({ id: 'danmark' }), '--allow-loss')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('as was allowed'),
    });
  });

  test('a change to an own calendar is only reported', async () => {
    const result = await compare(
      folder(site({ own: true })),
      site({ own: true, years: [], edit: without('christmas-day-2026') }),
    );
    expect(result).toMatchObject({ status: 0, summary: expect.stringContaining('2026-12-25 Juledag') });
  });

  test('the first deploy passes', async () => {
    expect(await compare(await host(serving({})), site())).toMatchObject({
      status: 0,
      summary: expect.stringContaining('Nothing is published yet'),
    });
  });

  test('a site that stumbles is retried', async () => {
    let requests = 0;
    const url = await host((path, response) =>
      ++requests < 3 ? response.writeHead(503).end() : serving(site())(path, response),
    );
    expect(await compare(url, site())).toMatchObject({ status: 0, stdout: expect.stringContaining('0 changes') });
  });

  test.each([
    ['gives errors', (_path, response) => response.writeHead(500).end(), /in 4 tries.*500/],
    ['hangs up', (_path, response) => response.destroy(), /Could not reach/],
    ['is someone’s parking page', (_path, response) => response.end('<html>'), /not JSON/],
    ['has lost its index', serving({ 'feeds/da/dk.ics': '' }), /cannot be compared/],
  ])('a site that %s is never taken for an empty one', async (_name, respond, reason) => {
    expect(await compare(await host(respond), site(), '--allow-loss')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(reason),
    });
  });
});

describe('the check after publishing', () => {
  const feed = ics('easter-western', 2027, 2027);

  test.each([
    ['text/calendar', 'utf8', 0, /^$/],
    ['text/calendar; charset=UTF-8', 'utf8', 0, /^$/],
    ['text/calendar; charset=iso-8859-1', 'utf8', 1, /its type is/],
    ['text/html', 'utf8', 1, /its type is text\/html/],
    ['text/calendar', 'latin1', 1, /does not say Skærtorsdag/],
  ])('%s in %s', async (type, encoding, status, told) => {
    const url = await host((_path, response) =>
      response.writeHead(200, { 'Content-Type': type }).end(Buffer.from(feed, encoding)),
    );
    expect(await script('check-live', [url, '--pause', '1'])).toMatchObject({
      status,
      stderr: expect.stringMatching(told),
    });
  });
});
