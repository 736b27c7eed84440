import { afterAll, beforeAll, expect, test } from 'vitest';
import { makeFolder, run } from '../support/run.ts';
import { checkInstalled } from './installed.ts';
import { packInto } from './user.ts';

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
