import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { folder } from '../support/folder.ts';
import { makeFolder, ROOT, run, succeed } from '../support/run.ts';
import { checkFivePrograms } from './five-programs.ts';
import { checkInstalled } from './installed.ts';
import { packInto, QUIETLY, userWith } from './user.ts';

const packed = makeFolder();
let tarball;
beforeAll(async () => void (tarball = await packInto(packed.path)));
afterAll(packed.remove);

test('publint finds nothing', async () =>
  expect(await run('npx', ['--no', 'publint', 'run', tarball, '--strict'])).toMatchObject({ status: 0 }));

test.each([
  { node: '20.0.0', npm: '9' },
  { node: '20.18.0', npm: '10' },
  { node: '20.20', npm: '11' },
  { node: '24', npm: '12' },
])('the packed file works on Node $node with npm $npm', async (versions) => {
  await checkInstalled(tarball, versions);
});

const WITH_THE_LIGHT_PACKAGE = `
import { bankDays, dateOf, dayFrom, eventsOf, formatDay, type CalendarId } from 'almanak';
import { moonAndSeasons } from 'almanak/sky';

export const known: CalendarId = 'dk-holidays';
// @ts-expect-error An editor offers the ids that there are.
export const unknown: CalendarId = 'denmark';
const days = ['2030-01-05'].map(dayFrom).map(bankDays.roll);
console.log(days.map(dateOf)[0]?.day, formatDay(eventsOf(moonAndSeasons, 2030)[0]!.day));
`;

test('the light package is under 1.5 MB, needs nothing else, and runs the five programs', async () => {
  const cwd = folder({ 'package.json': { type: 'module' } });
  const options = { cwd, env: await userWith({ node: '20.0.0', npm: '9' }) };
  await succeed('npm', ['run', 'pack:core', '--', cwd]);
  await succeed('npx', ['--no', 'publint', 'run', join(cwd, 'almanak-core.tgz'), '--strict']);
  await succeed('npm', ['install', './almanak-core.tgz', ...QUIETLY], options);

  const modules = join(cwd, 'node_modules');
  expect(readdirSync(modules).sort()).toEqual(['.package-lock.json', 'almanak']);
  const onDisk = readdirSync(modules, { recursive: true }).map((path) => 512 * statSync(join(modules, path)).blocks);
  expect(onDisk.reduce((sum, bytes) => sum + bytes)).toBeLessThan(1_500_000);
  await checkFivePrograms(options);

  writeFileSync(join(cwd, 'program.ts'), WITH_THE_LIGHT_PACKAGE);
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  await succeed(process.execPath, [tsc, '--strict', '--module', 'nodenext', 'program.ts'], options);
  expect((await succeed('node', ['program.js'], options)).stdout).toBe('7 2030-01-04\n');
});
