import { test } from 'vitest';
import { folder } from '../support/folder.ts';
import { CLI, succeed } from '../support/run.ts';
import { checkEveryCommand, checkEveryEntry } from '../support/every-command.ts';

test('every command and entry point works on this system', async () => {
  const cwd = folder();
  const almanak = async (line) => (await succeed(process.execPath, [CLI, ...line.split(' ')], { cwd })).stdout;
  await checkEveryCommand(almanak, cwd);
  await checkEveryEntry(process.execPath, cwd);
});
