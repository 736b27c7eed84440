import { execFileSync } from 'node:child_process';
import assert from 'node:assert/strict';
import { median, report } from './measure.js';

const RUNS = 15;
// Node 20 reads any extra certificates as it starts, which would pad both sides.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
const node = (args, folder) =>
  execFileSync(process.execPath, args, { cwd: new URL(folder, import.meta.url), encoding: 'utf8', env });

function inTurn(...jobs) {
  const runs = Array.from({ length: RUNS }, () => jobs.map((job) => job()));
  return jobs.map((_, index) => median(runs.map((run) => run[index])));
}

/** From before the import to after the answer, in a new process. Node's own start is left out on both sides. */
const firstAnswer = (program) => () => {
  const timed = `const start = performance.now(); ${program}; const ns = 1e6 * (performance.now() - start); console.log(closed, ns)`;
  const [closed, ns] = node(['--input-type=module', '-e', timed], '.').split(' ');
  assert.match(closed, /true/);
  return Number(/[\d.]{4,}/.exec(ns)[0]);
};
const imports = inTurn(
  firstAnswer(
    "const { bankDays, parseDay } = await import('../lib/index.js'); const closed = !bankDays.has(parseDay('2027-03-26'))",
  ),
  firstAnswer(
    "const { default: Holidays } = await import('date-holidays'); const closed = !!new Holidays('DK').isHoliday(new Date('2027-03-26T12:00Z'))",
  ),
);
report('Import and answer once, cold', imports, 'date-holidays', 10);

const wholeProcess =
  (args, folder = '.') =>
  () => {
    const start = performance.now();
    node(args, folder);
    return 1e6 * (performance.now() - start);
  };
const [bare, plain, withSettings, withFiles] = inTurn(
  wholeProcess(['-e', '0']),
  wholeProcess(['../lib/cli.js', 'day', '2027-03-26']),
  wholeProcess(['lib/cli.js', 'day', '2027-03-26'], '..'),
  wholeProcess(['../lib/cli.js', '--config', '../examples/workplace/almanak.config.json', 'day', '2027-03-26']),
);
report('`almanak day`', [plain, bare], 'node -e 0', 0.5);
report('… in a folder with settings', [withSettings, bare], 'node -e 0', 0.5);
report('… with --config and its files', [withFiles, bare], 'node -e 0');
