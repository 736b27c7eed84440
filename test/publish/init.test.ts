import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { digestsOf } from '../support/digests.ts';
import { folder } from '../support/folder.ts';
import { almanak } from '../support/run.ts';

const installedFrom = (resolved) => ({ 'package-lock.json': { packages: { 'node_modules/almanak': { resolved } } } });
const INSTALLED = installedFrom('file:almanak-1.0.0.tgz');

test('it writes a calendar that opens without a warning, and names the one setting on GitHub', async () => {
  const cwd = folder(INSTALLED);
  expect(await almanak('init', { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Settings → Pages, choose GitHub Actions'),
    stderr: '',
  });
  const year = /^\d{4}/m.exec(readFileSync(join(cwd, 'days.csv'), 'utf8'))[0];
  expect(await almanak(`export our-days --from ${year} --to ${year}`, { cwd })).toMatchObject({
    stdout: expect.stringMatching(/SUMMARY:Juledag.*SUMMARY:Juleferie/s),
    stderr: '',
  });
});

test('a second run overwrites nothing', async () => {
  const cwd = folder(INSTALLED);
  await almanak('init', { cwd });
  writeFileSync(join(cwd, 'days.csv'), 'dato;navn\n2027-05-03;Lukket');
  writeFileSync(join(cwd, '.github/workflows/deploy.yml'), 'mine');
  const before = digestsOf(cwd);
  expect(JSON.parse((await almanak('init --json', { cwd })).stdout).written).toEqual([]);
  expect(digestsOf(cwd)).toEqual(before);
});

test.each([
  ['a table', { 'days.csv': 'dato;navn\n2027-05-03;Lukket' }, ['almanak.config.json']],
  ['settings', { 'almanak.config.json': {} }, []],
])('beside %s, it adds only what is missing', async (_name, files, added) => {
  expect(JSON.parse((await almanak('init --json', { cwd: folder(files) })).stdout)).toEqual({
    written: [...added, '.github/workflows/deploy.yml', '.gitignore'],
    kept: Object.keys(files),
  });
});

test('where it cannot write all, it writes nothing', async () => {
  const cwd = folder({ '.github': 'a file' });
  expect(await almanak('init', { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Cannot write .github/),
  });
  expect(readdirSync(cwd)).toEqual(['.github']);
});

test.each([
  [{}, /does not hold Almanak/],
  [installedFrom('file:../Downloads/almanak-1.0.0.tgz'), /GitHub cannot reach/],
  [installedFrom('git+file:///srv/almanak#c48f747'), /GitHub cannot reach/],
  [installedFrom('git+ssh://git@example.com/almanak.git#c48f747'), /^$/],
])('it warns where the workflow could not install Almanak: %j', async (files, warning) =>
  expect(await almanak('init', { cwd: folder(files) })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(warning),
  }),
);
