import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folder } from '../support/folder.ts';
import { ROOT, succeed } from '../support/run.ts';
import { checkInstalled } from './installed.ts';
import { asInTheManual, commit, QUIETLY, userWith } from './user.ts';

test.each([
  { node: '20.18.0', npm: '10' },
  // npm 11.9 to 11.12 refuse --allow-git=root, even for the project's own dependency.
  { node: '24', npm: '11.12' },
  { node: '24', npm: '12' },
])('the last commit installs by its git URL on Node $node with npm $npm, and takes a newer one', async (versions) => {
  const upstream = folder();
  await succeed('git', ['clone', '--quiet', ROOT, upstream]);
  const output = await checkInstalled(`git+${pathToFileURL(upstream)}`, versions);

  await succeed('npm', ['pkg', 'set', 'version=9.9.9'], { cwd: upstream });
  await commit(upstream);
  await output('npm', ...asInTheManual('update'), ...QUIETLY);
  expect(await output('npx', '--no', '--', 'almanak', '--version')).toBe('9.9.9\n');
});

test('a fresh clone can be packed', async () => {
  const cwd = folder();
  await succeed('git', ['clone', '--quiet', ROOT, cwd]);
  await succeed('npm', ['pack'], { cwd, env: await userWith({ node: '20.18.0', npm: '10' }) });
  const packed = readdirSync(cwd).find((name) => name.endsWith('.tgz'));
  expect((await succeed('tar', ['-tf', packed], { cwd })).stdout).toContain('package/lib/cli.js');
});
