import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getFileInfo } from 'prettier';
import { describe, expect, test } from 'vitest';
import { folder } from '../support/folder.ts';
import { succeed } from '../support/run.ts';
import { parsedWorkflow } from '../support/workflow.ts';

const [CHECK, DEPLOY, OWNERS] = [
  '.github/workflows/check.yml',
  '.github/workflows/deploy.yml',
  'src/publish/init/deploy.yml',
];
const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
const parsed = Object.fromEntries(
  await Promise.all([CHECK, DEPLOY, OWNERS].map(async (path) => [path, await parsedWorkflow(path)])),
);
const stepsOf = (path) => Object.values(parsed[path].workflow.jobs).flatMap(({ steps }) => steps);
const commandsOf = (path) => stepsOf(path).flatMap((step) => step.run ?? []);
const scriptsOf = (path) =>
  [
    ...commandsOf(path)
      .join()
      .matchAll(/npm run (?:--silent )?([\w:-]+)/g),
  ].map(([, name]) => name);

test.each([CHECK, DEPLOY, OWNERS])('%s is valid, and runs only scripts that exist', (path) => {
  expect(parsed[path].errors).toEqual([]);
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining(scriptsOf(path)));
});

test('the parser does find a mistake', async () => {
  const path = join(folder({ 'bad.yml': 'on: push\njobs:\n  a:\n    runs-on: x\n    stepz: []\n' }), 'bad.yml');
  expect((await parsedWorkflow(path)).errors.join()).toContain('stepz');
});

describe.each([DEPLOY, OWNERS])('%s', (path) => {
  const { on, permissions, jobs } = parsed[path].workflow;

  test('publishes only after the guards, and waits for no other workflow', () => {
    expect(Object.keys(on)).toEqual(['push', 'schedule', 'workflow_dispatch']);
    expect(Object.entries(jobs).map(([name, { needs }]) => [name, needs])).toEqual([
      ['build', undefined],
      ['deploy', 'build'],
      ['check-live', 'deploy'],
    ]);
    expect(jobs.build.steps.map((step) => step.run ?? step.uses).join('\n')).toMatch(
      /npm ci.* build.* verify.* compare.*last-published.*upload-pages-artifact/s,
    );
  });

  test('lets only the job that runs none of our code write', () => {
    expect(permissions).toEqual({});
    expect(Object.keys(jobs).filter((job) => Object.values(jobs[job].permissions).includes('write'))).toEqual([
      'deploy',
    ]);
    expect(jobs.build.permissions.deployments).toBe('read');
  });
});

test('the two deploys use the same actions, so an update of one is not forgotten in the other', () => {
  const actionsOf = (path) => stepsOf(path).flatMap((step) => step.uses ?? []);
  expect(actionsOf(OWNERS)).toEqual(actionsOf(DEPLOY));
});

test('our deploy runs only what is locked', () => {
  expect(scriptsOf(DEPLOY)).toEqual(['test:core', 'build', 'verify', 'compare', 'last-published', 'check-live']);
});

test('an owner’s deploy never lets npx fetch a package of our name', () => {
  expect(
    new Set(
      commandsOf(OWNERS)
        .join(' ')
        .match(/npx \S+/g),
    ),
  ).toEqual(new Set(['npx --no']));
});

test('the layout of the settings is not checked', async () => {
  expect(await getFileInfo('almanak.config.json', { ignorePath: '.prettierignore' })).toMatchObject({ ignored: true });
});

test('the scripts run the guards from the source', async () => {
  const site = folder({ 'api/feeds.json': { today: '2026-12-21', horizon: 2036, feeds: [] } });
  expect((await succeed('npm', ['run', '--silent', 'compare', '--', site, site])).stdout).toBe(
    '0 changes, and no loss.\n',
  );
});
