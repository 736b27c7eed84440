import { expect, test } from 'vitest';
import { select, toIcs } from '../../src/feeds/index.ts';
import { host } from '../support/host.ts';
import { almanak } from '../support/run.ts';

const feed = toIcs(select({ calendars: ['easter-western'], from: 2027, to: 2027 }));

test.each([
  ['text/calendar', 'utf8', 0, /^$/],
  ['text/calendar; charset=UTF-8', 'utf8', 0, /^$/],
  ['text/calendar; charset=iso-8859-1', 'utf8', 1, /its type is/],
  ['text/html', 'utf8', 1, /its type is text\/html/],
  ['text/calendar', 'latin1', 1, /does not say Skærtorsdag/],
])('a feed that is served as %s, in %s', async (type, encoding, status, told) => {
  const url = await host((_path, response) =>
    response.writeHead(200, { 'Content-Type': type }).end(Buffer.from(feed, encoding)),
  );
  expect(await almanak(['check-live', url, '--pause', '1'])).toMatchObject({
    status,
    stderr: expect.stringMatching(told),
  });
});
