import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { readDays } from '../src/own/read/read-days.ts';
import { d, datesOf } from './support/days.ts';
import { folder } from './support/folder.ts';
import { almanak, ROOT, succeed } from './support/run.ts';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const read = (path) => readFileSync(path, 'utf8');
const example = () =>
  Object.fromEntries(readdirSync('examples/workplace').map((name) => [name, read(`examples/workplace/${name}`)]));

/** As a shell splits them. */
const wordsOf = (command) => command.match(/"[^"]*"|\S+/g).map((word) => word.replace(/^"(.*)"$/, '$1'));

const RUNNERS = {
  /** Each command runs beside the shipped example. A line of `…` stands for any lines. */
  async console(block) {
    const cwd = folder(example());
    for (const [command, ...lines] of block
      .split(/^\$ almanak /m)
      .slice(1)
      .map((part) => part.trim().split('\n'))) {
      const { stdout, stderr } = await almanak(wordsOf(command), { cwd });
      const pattern = lines.map((line) => (line === '…' ? '(.*\\n)*' : `${RegExp.escape(line)}\\n`)).join('');
      expect((stdout + stderr).replace(/[\r\ufeff]/g, ''), command).toMatch(new RegExp(`^${pattern}$`));
    }
  },

  /** It imports the bundled package, and each `// =>` is an assertion. */
  async js(block) {
    const program = block.replace(/^(.*); \/\/ => (.*)$/gm, 'assert.deepEqual($1, $2);');
    expect(program).toContain('assert.deepEqual');
    await succeed(process.execPath, [
      '--input-type=module',
      '-e',
      `import assert from 'node:assert/strict';\n${program}`,
    ]);
  },

  async json(block) {
    expect(await almanak('calendars', { cwd: folder({ ...example(), 'almanak.config.json': block }) })).toMatchObject({
      status: 0,
      stderr: '',
    });
  },

  async csv(block) {
    const rows = { length: block.trim().split('\n').length - 1 };
    expect(await readDays(block, { today: d('2026-12-21') })).toMatchObject({ rows, badRows: [], warnings: [] });
  },

  /** It is the pasted plan: two holidays, a marked day and a question. */
  async text(block) {
    const { rows, warnings } = await readDays(block, { today: d('2026-12-21'), typed: true });
    expect([rows.map(({ off }) => off), warnings.length]).toEqual([[1, 1, 0], 1]);
  },

  /** It is a calendar, as it would stand in a place's folder. */
  async ts(block) {
    const place = `${pathToFileURL(ROOT)}/src/core/calendars/iceland`;
    const path = folder({ 'example.ts': block.replaceAll("from '", `from '${place}/`) });
    const { isHolidays } = await import(join(path, 'example.ts'));
    expect(datesOf(isHolidays, 2027)).toEqual(['03-26', '04-22', '12-24']);
  },

  /** These are the project's own scripts, which have their own tests. */
  sh(block) {
    const { scripts } = JSON.parse(read('package.json'));
    for (const line of block.trim().split('\n')) expect(scripts).toHaveProperty([/^npm (?:run )?(\S+)/.exec(line)[1]]);
  },
};

const blocks = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, kind, block], index) => [page, index + 1, kind, block]),
);

// A `shell` block is an owner's install, which test/system runs.
test.each(blocks.filter(([, , kind]) => kind !== 'shell'))('%s, example %i (%s)', (_page, _number, kind, block) =>
  RUNNERS[kind](block),
);

test.each(PAGES)('%s links only to what exists', (page) => {
  const links = [...read(page).matchAll(/\]\((?!http)([^)#]+)/g)].map(([, link]) => link);
  expect(links.filter((link) => !existsSync(join(dirname(page), link)))).toEqual([]);
});

test('the manual names every export', async () => {
  const entries = await Promise.all(
    ['core', 'core/sky', 'feeds', 'own'].map((entry) => import(join(ROOT, `src/${entry}/index.ts`))),
  );
  const manual = PAGES.map(read).join('');
  expect(entries.flatMap(Object.keys).filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});
