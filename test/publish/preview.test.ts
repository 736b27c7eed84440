import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { folder } from '../support/folder.ts';
import { host } from '../support/host.ts';
import { almanak, CLI, start } from '../support/run.ts';

const SITE = {
  'dist/api/feeds.json': {},
  'dist/sitemap-index.xml': '<loc>https://example.github.io/bl%C3%A5/sitemap-0.xml</loc>',
  'dist/index.html': 'Home',
  'dist/da/index.html': 'Forside',
  'dist/404.html': 'Lost',
  'dist/feeds/da/skole.ics': 'Påskeferie',
};

async function previewIn(cwd, port) {
  const { child, done } = start(process.execPath, [CLI, 'preview'], { cwd, env: { PORT: port } });
  onTestFinished(() => child.kill() && done);
  return /http\S+/.exec(await once(child.stdout, 'data'))[0];
}

test('it serves a build under its base path, and a new build without a restart', async () => {
  const cwd = folder(SITE);
  const url = await previewIn(cwd, '0');
  const get = async (path) => {
    const response = await fetch(new URL(path, url));
    return `${response.status} ${await response.text()}`;
  };
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/bl%C3%A5\/$/);
  for (const home of ['', '/', '/blå']) expect(await get(home)).toBe('200 Home');
  expect(await get('da/?year=2027')).toBe('200 Forside');
  for (const missing of ['en/', '/da/']) expect(await get(missing)).toBe('404 Lost');
  expect((await fetch(`${url}feeds/da/skole.ics`)).headers.get('Content-Type')).toBe('text/calendar; charset=utf-8');

  writeFileSync(join(cwd, 'dist/index.html'), 'New');
  expect(await get('')).toBe('200 New');
  rmSync(join(cwd, 'dist'), { recursive: true });
  expect(await get('')).toBe('404 Not found');
});

test('where its port is taken, it uses another', async () => {
  const { port } = new URL(await host((_path, response) => response.end('Someone else')));
  expect(await (await fetch(await previewIn(folder(SITE), port))).text()).toBe('Home');
});

test.each([
  ['preview', /dist is not a built site.*Build it first/],
  ['preview --port 70000', /--port.*70000/],
])('%s is refused', async (line, reason) =>
  expect(await almanak(line, { cwd: folder() })).toMatchObject({ status: 1, stderr: expect.stringMatching(reason) }),
);
