import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '../support/folder.ts';
import { succeed } from '../support/run.ts';
import { pagesOf } from './pages.ts';
import { asInTheManual, commit, packInto, QUIETLY, userWith } from './user.ts';

const FEED = 'feeds/da/our-days.ics';
const passed = (told) => ({ failed: undefined, log: expect.stringMatching(told) });
const stopped = (told) => ({ failed: expect.stringContaining('almanak compare'), log: expect.stringMatching(told) });

test('an owner publishes from an empty folder, and is stopped before stranding subscribers', async () => {
  const cwd = folder();
  const env = { ...(await userWith({ node: '24', npm: '12' })), npm_config_prefer_offline: 'true' };
  const packed = await packInto(cwd);
  await succeed('npm', [...asInTheManual('install', `./${basename(packed)}`), ...QUIETLY], { cwd, env });
  expect((await succeed('npx', ['--no', 'almanak', 'init'], { cwd, env })).stderr).not.toContain('almanak:');
  await succeed('git', ['init', '--quiet'], { cwd });
  await commit(cwd);
  expect((await succeed('git', ['ls-files'], { cwd })).stdout.trim().split('\n')).toEqual([
    '.github/workflows/deploy.yml',
    '.gitignore',
    basename(packed),
    'almanak.config.json',
    'days.csv',
    'package-lock.json',
    'package.json',
  ]);

  const pages = await pagesOf(cwd, env);
  expect(await pages.deploy()).toEqual(passed(/Nothing is published yet.*is served as a calendar/s));
  expect(await pages.read(FEED)).toContain('SUMMARY:Juleferie');

  const nextYear = new Date().getFullYear() + 1;
  appendFileSync(join(cwd, 'days.csv'), `${nextYear}-03-12;Personaledag;;\r\n`);
  await commit(cwd);
  expect(await pages.deploy()).toEqual(passed(/added, 1\s+\S+ Personaledag.*2 changes, and no loss/s));
  expect(await pages.read(FEED)).toContain('SUMMARY:Personaledag');

  // On one line, as the layout of the settings is the owner's own affair; and with few pages, to save time.
  const settings = JSON.parse(readFileSync(join(cwd, 'almanak.config.json'), 'utf8'));
  async function nameTheCalendar(id) {
    const edited = { years: { from: nextYear, to: nextYear }, calendars: [{ ...settings.calendars[0], id }] };
    writeFileSync(join(cwd, 'almanak.config.json'), JSON.stringify(edited));
    await commit(cwd);
  }
  await nameTheCalendar('office');
  expect(await pages.deploy()).toEqual(stopped(/"our-days" is gone/));
  expect(await pages.read(FEED)).toContain('SUMMARY:Personaledag');

  await nameTheCalendar('our-days');
  pages.rename('almanac');
  expect(await pages.deploy()).toEqual(stopped(/would move from \S+\/calendar\/ to \S+\/almanac\//));
}, 1_200_000);
