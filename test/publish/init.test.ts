import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { digestsOf } from '../support/digests.ts';
import { folder } from '../support/folder.ts';
import { almanak, succeed } from '../support/run.ts';

const installedFrom = (resolved) => ({ 'package-lock.json': { packages: { 'node_modules/almanak': { resolved } } } });
const INSTALLED = installedFrom('file:almanak-1.0.0.tgz');

test('it writes a calendar that opens without a warning, and names the one setting on GitHub', async () => {
  const cwd = folder(INSTALLED);
  expect(await almanak('init', { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Settings → Pages, choose GitHub Actions'),
    stderr: '',
  });
  expect(JSON.parse(readFileSync(join(cwd, 'almanak.config.json'), 'utf8'))).toMatchObject({
    title: { da: 'Vores kalender' },
    scope: 'own',
    strict: true,
  });
  const year = Number(/\d{4}/.exec(readFileSync(join(cwd, 'days.csv'), 'utf8')));
  const { stdout, stderr } = await almanak(`export our-days --from ${year} --to ${year + 1} --format json`, { cwd });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout).events).toEqual(
    expect.arrayContaining(
      [
        { name: 'Juledag', off: 1 },
        { name: 'Juleferie', date: `${year}-12-27`, lastDate: `${year}-12-31`, off: 1 },
        { name: 'Lukket fra middag', date: `${year + 1}-05-01`, off: 0.5 },
        { name: 'Sommerfest', off: 0 },
      ].map((event) => expect.objectContaining(event)),
    ),
  );
});

test('git takes the tables, and not their lock files', async () => {
  const cwd = folder({ 'sfo.xlsx': '', '~$sfo.xlsx': '', '.~lock.days.csv#': '', 'dist/index.html': '' });
  await almanak('init', { cwd });
  await succeed('git', ['init', '--quiet'], { cwd });
  expect((await succeed('git', ['ls-files', '--others', '--exclude-standard'], { cwd })).stdout).toBe(
    '.github/workflows/deploy.yml\n.gitignore\nalmanak.config.json\ndays.csv\nsfo.xlsx\n',
  );
});

test('it names the lines that an older .gitignore lacks', async () => {
  const cwd = folder({ ...INSTALLED, '.gitignore': '/node_modules\r\n.astro/\r\ndist/\r\n.dist.*/\r\n' });
  expect((await almanak('init', { cwd })).stderr).toMatch(/add these lines to .gitignore.*:\n~\$\*\n\.~lock\.\*\n$/);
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
