import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { makeFolder, run, succeed } from '../support/run.ts';
import { checkInstalled } from './installed.ts';

const packed = makeFolder();
const tarball = () => join(packed.path, readdirSync(packed.path)[0]);
beforeAll(() => succeed('npm', ['pack', '--pack-destination', packed.path]));
afterAll(packed.remove);

test('publint finds nothing', async () =>
  expect(await run('npx', ['--no', 'publint', 'run', tarball(), '--strict'])).toMatchObject({ status: 0 }));

test.each([20, 24])('the packed file works on Node %i', (major) => checkInstalled(tarball(), major));
