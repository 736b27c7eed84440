import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test, vi } from 'vitest';
import { digestsOf } from '../support/digests.ts';
import { BUILD, FIXTURE } from '../support/fixture.ts';
import { folder } from '../support/folder.ts';
import { almanak, CLI, run, start } from '../support/run.ts';

const EARLIER = {
  'dist/.almanak-build': 'da/\nda/index.html\nicon.svg',
  'dist/da/index.html': 'old',
  'dist/icon.svg': 'old',
};

const ownerWithSite = () => folder({ ...FIXTURE, ...EARLIER });
const siteIn = (cwd) => digestsOf(join(cwd, 'dist'));
const expectEarlierSite = (cwd) => expect(siteIn(cwd)).toEqual(siteIn(folder(EARLIER)));
const workFolders = (cwd) => readdirSync(cwd).filter((name) => name.startsWith('.dist.'));

describe('--out', () => {
  test('refuses a folder with anything but an earlier build', async () => {
    const cwd = ownerWithSite();
    writeFileSync(join(cwd, 'dist/da/notes.txt'), 'mine');
    expect(await almanak(BUILD, { cwd })).toMatchObject({ status: 1, stderr: expect.stringContaining('da/notes.txt') });
    expect(readFileSync(join(cwd, 'dist/da/notes.txt'), 'utf8')).toBe('mine');
  });

  test.each([
    ['.', /current folder/],
    ['..', /current folder/],
    ['photos', /holds index.html/],
    ['photos/index.html', /is a file/],
    ['photos/index.html/site', /Cannot build into/],
  ])('refuses %s', async (out, reason) => {
    const cwd = folder({ 'photos/index.html': 'mine' });
    expect(await almanak([...BUILD, '--out', out], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(reason),
    });
    expect(readdirSync(cwd, { recursive: true })).toHaveLength(2);
  });
});

describe('a build that fails leaves the last site whole', () => {
  test('when the settings are wrong', async () => {
    const cwd = ownerWithSite();
    writeFileSync(join(cwd, 'office.csv'), 'dato;navn\n31.2.2027;Lukket');
    expect((await almanak(BUILD, { cwd })).stderr).toMatch(/office.csv, line 2/);
    expectEarlierSite(cwd);
  });

  test.skipIf(process.platform === 'win32')('when it cannot write', async () => {
    const cwd = ownerWithSite();
    const { status, stderr } = await run('sh', ['-c', 'ulimit -f 8; exec "$0" "$1" build', process.execPath, CLI], {
      cwd,
    });
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: expect.stringMatching(/^(almanak: warning: .*\n)*almanak: Cannot build into dist: .*\n$/),
    });
    expectEarlierSite(cwd);
    expect(workFolders(cwd)).toEqual([]);
  });

  test('when it is killed between its two renames', async () => {
    const cwd = ownerWithSite();
    const { child, done } = start(process.execPath, ['-e', '0']);
    await done;
    mkdirSync(join(cwd, `.dist.building-${child.pid}`));
    renameSync(join(cwd, 'dist'), join(cwd, `.dist.building-${child.pid}/previous`));
    await interrupted(
      cwd,
      'SIGINT',
      () => existsSync(join(cwd, 'dist')) && workFolders(cwd).some((name) => !name.endsWith(`-${child.pid}`)),
    );
    expectEarlierSite(cwd);
  });

  test('when it is killed as it writes; and the next, in Los Angeles, gives the bytes of Kiritimati', async () => {
    const cwd = ownerWithSite();
    const isWriting = () => workFolders(cwd).some((name) => readdirSync(join(cwd, name, 'site')).length > 0);
    await interrupted(cwd, 'SIGKILL', isWriting);
    expectEarlierSite(cwd);

    expect(await almanak(BUILD, { cwd, env: { TZ: 'America/Los_Angeles', LANG: 'tr_TR.UTF-8' } })).toMatchObject({
      status: 0,
    });
    expect(siteIn(cwd)).toEqual(digestsOf(inject('site')));
    expect(readdirSync(cwd).sort()).toEqual(['almanak.config.json', 'dist', 'office.csv']);
  });
});

async function interrupted(cwd, signal, isFarEnough) {
  const { child, done } = start(process.execPath, [CLI, ...BUILD], { cwd });
  await vi.waitUntil(isFarEnough, { timeout: 100_000, interval: 10 });
  child.kill(signal);
  expect((await done).status).not.toBe(0);
}
