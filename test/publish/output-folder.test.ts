import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { claimOutputFolder, replaceFolder } from '../../src/publish/build/output-folder.ts';
import { filesOf } from '../../src/publish/built-site.ts';
import { folder } from '../support/folder.ts';
import { ROOT, run } from '../support/run.ts';

const OLD = { 'dist/.almanak-build': 'a\nb', 'dist/a': 'old', 'dist/b': 'old' };
const NEW = { 'dist/.almanak-build': 'b\nc', 'dist/b': 'new', 'dist/c': 'new' };

const contents = (root) =>
  Object.fromEntries(filesOf(root).map((path) => [path, fs.readFileSync(join(root, path), 'utf8')]));
const failure = (code) => Object.assign(new Error(code), { code });
const build = (target) =>
  replaceFolder(claimOutputFolder(target), async (_work, site) => {
    for (const name of ['b', 'c']) fs.writeFileSync(join(site, name), 'new');
  });

/** Node’s arguments to run `code`, which can `build` into dist. */
const program = (code) => [
  '--input-type=module',
  '-e',
  `import fs from 'node:fs';
   import { claimOutputFolder, replaceFolder } from '${pathToFileURL(join(ROOT, 'src/publish/build/output-folder.ts'))}';
   const build = (write) => replaceFolder(claimOutputFolder('dist'), write);
   ${code}`,
];

describe('a folder that cannot be moved', () => {
  /** Builds into such a folder, on a disk that fails for good after `steps` moves, as if the build were killed. */
  async function buildInPlace(root, steps = Infinity) {
    const [target, rename] = [fs.realpathSync(join(root, 'dist')), fs.renameSync];
    const spy = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
      if (from === target) throw failure('EBUSY');
      if (steps-- <= 0) throw failure('EIO');
      rename(from, to);
    });
    onTestFinished(() => spy.mockRestore());
    await build(target).finally(() => spy.mockRestore());
  }

  test('gets its contents replaced', async () => {
    const root = folder(OLD);
    await buildInPlace(root);
    expect(contents(root)).toEqual(NEW);
  });

  // The work folder is one move, the old site three, the turning point one, and the new site three.
  test.each([0, 1, 2, 3, 4, 5, 6, 7])(
    'holds one whole site again after a swap that ended at move %i',
    async (steps) => {
      const root = folder(OLD);
      await expect(buildInPlace(root, steps)).rejects.toThrow('EIO');
      claimOutputFolder(join(root, 'dist'));
      expect(contents(root)).toEqual(steps < 5 ? OLD : NEW);
    },
  );

  const canMount = spawnSync('unshare', ['--map-root-user', '--mount', 'true']).status === 0;

  test.skipIf(!canMount).each([
    ['a volume', 'mount -t tmpfs none dist && mkdir dist/lost+found', 'b\nlost+found\n'],
    ['a folder that is bound there', 'mount --bind volume dist', 'b\n'],
  ])('is built into twice when it is %s', async (_name, mount, listing) => {
    const cwd = folder();
    const twice = program(
      `for (const name of 'ab') await build(async (_, site) => fs.writeFileSync(site + '/' + name, ''));`,
    );
    const script = `mkdir dist volume && ${mount} && "$@" && ls -A dist`;
    const args = ['--map-root-user', '--mount', 'sh', '-c', script, 'sh', process.execPath, ...twice];
    expect(await run('unshare', args, { cwd, env: { LC_ALL: 'C' } })).toMatchObject({
      stderr: '',
      stdout: `.almanak-build\n${listing}`,
    });
    expect(fs.readdirSync(cwd).sort()).toEqual(['dist', 'volume']);
  });
});

test.each(['SIGINT', 'SIGHUP', 'SIGBREAK'])('%s clears the work folder, under Windows’ rule too', async (signal) => {
  const cwd = folder(OLD);
  const interrupted = program(`
    const remove = fs.rmSync;
    fs.rmSync = (path, options) => {
      if (process.cwd().startsWith(path)) throw new Error('EBUSY: a process stands in the folder');
      remove(path, options);
    };
    await build(async (work, site) => {
      fs.writeFileSync(site + '/half', '');
      process.chdir(work);
      process.emit('${signal}', 'SIGINT');
    });`);
  expect(await run(process.execPath, interrupted, { cwd })).toMatchObject({ status: 130, stderr: '' });
  expect(contents(cwd)).toEqual(OLD);
});
