import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect } from 'vitest';
import { siteProblems } from '../../src/publish/verify/site-problems.ts';
import { folder } from '../support/folder.ts';
import { ROOT, succeed } from '../support/run.ts';

const PROGRAM = `
import { bankDays, eventsOf, formatDay, parseDay, westernEaster, type Day } from 'almanak';
import { select, toIcs } from 'almanak/feeds';
import { moonAndSeasons } from 'almanak/sky';

const easter: Day = westernEaster(2027);
export function misuse(): void {
  // @ts-expect-error A number is no day.
  formatDay(2027);
  // @ts-expect-error There is no such rule.
  bankDays.roll(easter, 'nearest');
}
const ics: string = toIcs(select({ calendars: ['dk', moonAndSeasons], from: 2030, to: 2030 }));
const days = [easter, bankDays.add(parseDay('2026-12-23'), 1), eventsOf(moonAndSeasons, 2030)[0]!.day];
console.log(days.map(formatDay).join(' '), ics.includes('UID:new-moon-20300104@almanak'));
`;

/** The environment of a user who has this major version of Node, and nothing of the checkout's. */
export async function userWith(major) {
  const { stdout } = await succeed(
    'npm',
    ['exec', '--yes', `--package=node@${major}`, '--', 'node', '-p', 'process.execPath'],
    { cwd: folder() },
  );
  const path = process.env.PATH.split(delimiter).filter((each) => !each.includes('node_modules'));
  const ofNpmRun = Object.keys(process.env).filter((name) => /^npm_(package|lifecycle|config_local_prefix)/.test(name));
  return {
    ...Object.fromEntries(ofNpmRun.map((name) => [name, undefined])),
    PATH: [dirname(stdout.trim()), ...path].join(delimiter),
  };
}

/** Installs the package from `source` into an empty folder, and uses all of it there. */
export async function checkInstalled(source, major) {
  const settings = {
    years: { from: 2027, to: 2027 },
    feeds: { yearsAhead: 1 },
    calendars: [{ id: 'club', days: [{ name: 'Fest', on: '2 may' }] }],
  };
  const options = {
    cwd: folder({ 'package.json': { type: 'module' }, 'almanak.config.json': settings }),
    env: await userWith(major),
  };
  const output = async (command, ...args) => (await succeed(command, args, options)).stdout.trim();

  expect(await output('node', '--version')).toMatch(`v${major}.`);
  await output('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);

  expect(await output('npx', '--no', 'almanak', 'bank', 'due', '2026-12')).toBe('2027-01-04');
  expect(await output('npx', '--no', 'almanak', 'export', 'club', '--from', '2027', '--to', '2027')).toContain(
    'UID:club-fest-20270502@almanak',
  );
  await output('npx', '--no', 'almanak', 'build', '--site', 'https://example.com/klub/');
  expect(siteProblems(join(options.cwd, 'dist'))).toEqual([]);
  expect(readFileSync(join(options.cwd, 'dist/da/2027/index.html'), 'utf8')).toContain('/klub/feeds/da/club/2027.ics');

  writeFileSync(join(options.cwd, 'program.ts'), PROGRAM);
  await output(
    process.execPath,
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    'program.ts',
  );
  expect(await output('node', 'program.js')).toBe('2027-03-28 2026-12-28 2030-01-04 true');
}
