import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder } from '../support/folder.ts';
import { gitHubWith } from '../support/github/api.ts';
import { almanak } from '../support/run.ts';

const [NOW, OLD] = ['http://127.0.0.1/now/', 'http://127.0.0.1/old/'];
const status = (state, url = '') => ({ state, environment_url: url });
const lastPublished = (env) => almanak(['last-published', NOW, '--pause', '0'], { env });

test.each([
  ['none', [], NOW],
  ['only one that failed', [[status('failure')]], NOW],
  ['one that went live', [[status('success', OLD), status('in_progress')]], OLD],
  ['two, of which the newer counts', [[status('success', NOW)], [status('inactive', OLD)]], NOW],
  ['one that failed after one that went live', [[status('failure', NOW)], [], [status('inactive', OLD)]], OLD],
])('of GitHub’s deployments there is %s', async (_name, deployments, address) => {
  expect(await lastPublished(await gitHubWith(deployments))).toMatchObject({ stdout: `${address}\n`, stderr: '' });
});

test('away from GitHub, it gives the address that it was given', async () =>
  expect(await lastPublished({})).toMatchObject({ status: 0, stdout: `${NOW}\n`, stderr: '' }));

test('when GitHub does not answer, it warns and lets the deploy go on', async () => {
  expect(await lastPublished({ ...(await gitHubWith([])), GITHUB_TOKEN: 'expired' })).toMatchObject({
    status: 0,
    stdout: `${NOW}\n`,
    stderr: expect.stringMatching(/warning: Could not ask GitHub.*401/),
  });
});

test('when the deployments have no status left, it warns in the job’s summary too', async () => {
  const summary = join(folder(), 'summary.md');
  expect(await lastPublished({ ...(await gitHubWith([[], []])), GITHUB_STEP_SUMMARY: summary })).toMatchObject({
    status: 0,
    stdout: `${NOW}\n`,
    stderr: expect.stringMatching(/warning: GitHub lists earlier deployments, but no longer where/),
  });
  expect(readFileSync(summary, 'utf8')).toContain('no longer where they went live');
});
