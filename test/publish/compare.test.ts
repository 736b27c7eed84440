import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { subscriptionAddressesOf, yearlyAddressesOf } from '../../src/publish/built-site.ts';
import { select, toIcs } from '../../src/feeds/index.ts';
import { folder } from '../support/folder.ts';
import { host, serving } from '../support/host.ts';
import { almanak } from '../support/run.ts';

const ics = (id, from, to) => toIcs(select({ calendars: [id], from, to }));
const without = (uid) => (text) => text.replace(new RegExp(`BEGIN:VEVENT\r\nUID:${uid}.*?END:VEVENT\r\n`, 's'), '');

/** The files of a site with one feed. */
function site({ id = 'dk', own = false, from = 2025, to = 2027, years = [2027], edit = (text) => text, address } = {}) {
  const feed = { id, own, from, to, years };
  const files = [...subscriptionAddressesOf(feed), ...yearlyAddressesOf(feed)].map((path) => [
    path,
    edit(ics('dk-holidays', from, to)),
  ]);
  return {
    'api/feeds.json': JSON.stringify({ today: '2026-12-21', horizon: to, feeds: [feed] }),
    ...Object.fromEntries(files),
    ...(address && {
      'sitemap-index.xml': `<sitemapindex><sitemap><loc>${address}sitemap-0.xml</loc></sitemap></sitemapindex>`,
    }),
  };
}

async function compare(published, next, ...flags) {
  const summary = join(folder({ 'summary.md': '' }), 'summary.md');
  const result = await almanak(['compare', published, folder(next), '--pause', '1', ...flags], {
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
    ['has a damaged index', serving({ 'api/feeds.json': '{"feeds":null}' }), /not JSON that lists feeds/],
    ['has a damaged feed', serving({ ...site(), 'feeds/en/dk.ics': 'BEGIN:VCAL' }), /en.dk.ics is not an iCalendar/],
  ])('a site that %s stops the deploy, until that is allowed', async (_name, respond, reason) => {
    const url = await host(respond);
    expect(await compare(url, site())).toMatchObject({ status: 1, stderr: expect.stringMatching(reason) });
    expect(await compare(url, site(), '--allow-loss')).toMatchObject({
      status: 0,
      summary: expect.stringMatching(reason),
    });
  });

  test.each([
    ['a new site that is damaged', folder, { ...site(), 'feeds/da/dk.ics': '' }, /not an iCalendar/],
    ['a folder that is no site', folder, {}, /Build it first/],
    ['a mistyped folder', () => 'dsit', site(), /dsit is neither/],
  ])('%s cannot be allowed', async (_name, publish, next, reason) => {
    expect(await compare(publish(site()), next, '--allow-loss')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(reason),
    });
  });
});

describe('an own calendar', () => {
  const own = (options) => site({ id: 'office', own: true, ...options });
  const stamped = (date, name = 'Juledag') =>
    own({
      edit: (text) => text.replace(/(DTSTAMP|LAST-MODIFIED):\d+/g, `$1:${date}`).replaceAll(':Juledag', `:${name}`),
    });

  test('may lose days, and the yearly file that held them', async () => {
    const result = await compare(folder(own()), own({ years: [], edit: without('christmas-day-2026') }));
    expect(result).toMatchObject({ status: 0, summary: expect.stringContaining('2026-12-25 Juledag') });
  });

  test('may not lose its address', async () => {
    expect(await compare(folder(own()), own({ id: 'kontor' }))).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('feeds/da/office.ics'),
      stderr: expect.stringContaining('"office" is gone'),
    });
  });

  test.each([
    ['a new stamp alone', ['20261221'], /^0 changes/, /^$/],
    ['a new name and stamp', ['20261221', 'Jul'], /changed, 3/, /^$/],
    ['a new name alone', ['20261201', 'Jul'], /but not its stamp, 3/, /warning: .*"revised"/],
    ['a new name and an older stamp', ['20261130', 'Jul'], /but not its stamp, 3/, /warning: .*"revised"/],
  ])('with %s', async (_name, next, told, warned) => {
    expect(await compare(folder(stamped('20261201')), stamped(...next))).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(told),
      stderr: expect.stringMatching(warned),
    });
  });
});

describe('a site’s address', () => {
  test.each([
    ['is gone', () => ({})],
    ['still answers', (address) => site({ address })],
  ])('may not change when the old one %s', async (_name, filesAt) => {
    const old = await host((path, response) => serving(filesAt(`${old}/`))(path, response));
    const next = site({ address: `${old}-2/` });
    expect(await compare(old, next)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/move from .*almanak\/? to .*almanak-2\/.*renamed/),
    });
    expect(await compare(old, next, '--allow-loss')).toMatchObject({ status: 0 });
  });

  test('may change when the old one forwards to it', async () => {
    const domain = await host((path, response) => serving(site({ address: `${old}/` }))(path, response));
    const old = await host((path, response) => response.writeHead(301, { Location: `${domain}/${path}` }).end());
    expect(await compare(old, site({ address: `${domain}/` }))).toMatchObject({ status: 0 });
  });

  test('is the same with HTTPS and a closing slash', async () => {
    const url = await host(serving({}));
    expect(await compare(url, site({ address: `${url.replace('http', 'https')}/` }))).toMatchObject({ status: 0 });
  });
});
