// The time and memory of a table of 200 years as a workbook, from the command's start to its end.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { readSheet } from 'read-excel-file/node';
import { median } from './measure.js';

const TARGET = { seconds: 5, megabytes: 400 };

const cli = fileURLToPath(new URL('../lib/cli.js', import.meta.url));
const tellMemory = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const args = ['--import', tellMemory, cli, ...'table --from 1901 --to 2100 --format xlsx'.split(' ')];

const runs = Array.from({ length: 5 }, () => {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, args, { maxBuffer: Infinity });
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(stderr) / 1024, workbook: stdout };
});

assert.equal((await readSheet(runs[0].workbook)).length, 1 + 200 * 365 + 49);
const seconds = median(runs.map((run) => run.seconds));
const megabytes = Math.max(...runs.map((run) => run.megabytes));
const verdict = seconds < TARGET.seconds && megabytes < TARGET.megabytes ? 'met' : 'MISSED';
console.log(
  'A table of 200 years as XLSX'.padEnd(36),
  `${seconds.toFixed(1)} s, ${Math.round(megabytes)} MB`,
  ` target ${TARGET.seconds} s and ${TARGET.megabytes} MB: ${verdict}`,
);
