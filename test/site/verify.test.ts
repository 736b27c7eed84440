import { cpSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { feedProblems } from '../../src/publish/verify/feed-problems.ts';
import { linkProblems } from '../../src/publish/verify/link-problems.ts';
import { siteProblems } from '../../src/publish/verify/site-problems.ts';
import { select, toIcs } from '../../src/feeds/index.ts';
import { folder } from '../support/folder.ts';
import { almanak } from '../support/run.ts';

const GOOD = toIcs(select({ calendars: ['dk-holidays'], from: 2027, to: 2027 }));

test.each([
  ['does not start', `\ufeff${GOOD}`],
  ['bare line break', GOOD.replace('CALSCALE:GREGORIAN\r', 'CALSCALE:GREGORIAN')],
  ['over 75 octets', GOOD.replace('Nytårsdag', 'æ'.repeat(35))],
  ['not escaped', GOOD.replace('Nytårsdag', 'a, b')],
  ['lacks TRANSP', GOOD.replace('TRANSPARENT', 'OPAQUE')],
  ['comes twice', GOOD.replace(/BEGIN:VEVENT.*?END:VEVENT\r\n/s, '$&$&')],
  ['ends before', GOOD.replace('DATE:20270102', 'DATE:20270101')],
  ['no component', GOOD.replace(/BEGIN:VEVENT.*END:VEVENT\r\n/s, '')],
  ['cannot be read', Buffer.from(GOOD, 'latin1')],
  ['cannot be read', GOOD.slice(0, 900)],
])('a feed is caught: %s', (problem, feed) => expect(feedProblems(Buffer.from(feed)).join()).toContain(problem));

function copyOfSite() {
  const site = folder();
  cpSync(inject('site'), site, { recursive: true });
  return site;
}

test('a broken link, a missing file and a short subscription stop the deploy', async () => {
  const site = copyOfSite();
  rmSync(join(site, 'da/2028'), { recursive: true });
  rmSync(join(site, 'feeds/en/weeks.csv'));
  writeFileSync(join(site, 'feeds/da/dk.ics'), readFileSync(join(site, 'feeds/da/dk/2027.ics')));
  const { status, stderr } = await almanak(['verify', site]);
  expect(status).toBe(1);
  expect(stderr.match(/.*the link \/almanak\/da\/2028\/ .*/g)).toEqual([
    expect.stringMatching(/index.html: .* leads nowhere, there and on \d+ more/),
  ]);
  expect(stderr).toContain('feeds/en/weeks.csv is missing');
  expect(stderr).toContain('feeds/da/dk.ics does not reach its horizon, 2036');
});

test('so does a site over 1 GB', () => {
  const site = folder({ 'film.mp4': '', 'api/feeds.json': '' });
  truncateSync(join(site, 'film.mp4'), 1.1e9);
  expect(siteProblems(site)).toEqual([expect.stringContaining('1100 MB')]);
});

test('the site as it is built passes', async () =>
  expect(await almanak(['verify', inject('site')])).toMatchObject({ status: 0, stderr: '' }));

test.each(['nowhere', '.'])('the folder %s is told to be no site', async (path) =>
  expect(await almanak(['verify', path])).toMatchObject({
    status: 1,
    stderr: `almanak: ${path} is not a built site, as it has no api/feeds.json. Build it first.\n`,
  }),
);

test('a base path is read as it was meant, not as the sitemap and the page escape it', () => {
  const site = folder({
    'sitemap-index.xml': '<loc>https://example.com/bl%C3%A5&amp;co/sitemap-0.xml</loc>',
    'index.html': '<a href="/blå&amp;co/">Home</a> <a href="/da/">Outside</a>',
    'da/index.html': '',
  });
  expect(linkProblems(site, new Set(['index.html', 'da/index.html']))).toEqual([
    'index.html: the link /da/ leads nowhere',
  ]);
});
