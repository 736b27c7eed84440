import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '../support/folder.ts';
import { succeed } from '../support/run.ts';

const parsed = async (path) =>
  JSON.parse((await succeed(process.execPath, ['--import', 'tsx', 'test/scripts/parse-workflow.ts', path])).stdout);
const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));

test.each(readdirSync('.github/workflows'))('%s is valid, and runs only scripts that exist', async (name) => {
  const { errors, workflow } = await parsed(`.github/workflows/${name}`);
  expect(errors).toEqual([]);
  for (const [, script] of JSON.stringify(workflow).matchAll(/npm run ([\w:-]+)/g))
    expect(scripts).toHaveProperty([script]);
});

test('the parser does find a mistake', async () => {
  const path = join(folder({ 'bad.yml': 'on: push\njobs:\n  a:\n    runs-on: x\n    stepz: []\n' }), 'bad.yml');
  expect((await parsed(path)).errors.join()).toContain('stepz');
});

test('nothing is published before the tests and the guards have passed, and only that job may write', async () => {
  const { on, permissions, jobs } = (await parsed('.github/workflows/deploy.yml')).workflow;
  expect(Object.keys(on)).toEqual(['push', 'schedule', 'workflow_dispatch']);
  expect([jobs.build.needs, jobs.deploy.needs, jobs['check-live'].needs]).toEqual(['check', 'build', 'deploy']);
  expect(jobs.build.steps.map((step) => step.run ?? step.uses).join('\n')).toMatch(
    /run build.*run verify.*run compare.*upload-pages-artifact/s,
  );
  expect(permissions).toEqual({});
  expect(Object.keys(jobs).filter((job) => Object.values(jobs[job].permissions).includes('write'))).toEqual(['deploy']);
});
