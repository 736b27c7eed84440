import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { ROOT } from '../support/run.ts';
import { checkInstalled } from './installed.ts';

test.each([20, 24])('the last commit, installed by its git URL, works on Node %i', (major) =>
  checkInstalled(`git+${pathToFileURL(ROOT)}`, major),
);
