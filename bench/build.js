// The time and memory of whole builds, and how reading an owner's file grows with its rows. It takes some minutes.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatDay, parseDay } from '../lib/index.js';

const cli = fileURLToPath(new URL('../lib/cli.js', import.meta.url));
const school = fileURLToPath(new URL('../examples/school/almanak.config.json', import.meta.url));
const tellMemory = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
const cwd = mkdtempSync(join(tmpdir(), 'almanak-bench-'));

function measure(title, settings, args, [units, unit]) {
  writeFileSync(join(cwd, 'almanak.config.json'), JSON.stringify(settings));
  const start = performance.now();
  const output = execFileSync(process.execPath, ['--import', tellMemory, cli, ...args], { cwd, encoding: 'utf8' });
  const ms = performance.now() - start;
  const megabytes = Math.round(Number(output.trim().split('\n').at(-1)) / 1024);
  console.log(
    title.padEnd(36),
    `${(ms / 1000).toFixed(1)} s, ${megabytes} MB, ${(ms / units).toPrecision(2)} ms a ${unit}`,
  );
}

try {
  measure('Build 1900–2100', {}, ['build'], [201, 'year']);
  measure('Build a school’s own site', {}, ['build', '--config', school, '--out', 'school'], [3, 'calendar']);
  measure('Build 1583–4099', { years: { from: 1583, to: 4099 } }, ['build'], [2517, 'year']);
  for (const rows of [10_000, 100_000]) {
    const lines = Array.from(
      { length: rows },
      (_, row) => `${formatDay(parseDay('2000-01-01') + (row % 36_500))};Dag ${row}`,
    );
    writeFileSync(join(cwd, 'days.csv'), ['dato;navn', ...lines].join('\n'));
    const args = ['export', 'own', '--from', '2000', '--to', '2099', '--out', 'own.ics'];
    measure(
      `Export ${rows.toLocaleString('en')} distinct rows`,
      { calendars: [{ id: 'own', file: 'days.csv' }] },
      args,
      [rows, 'row'],
    );
  }
} finally {
  rmSync(cwd, { recursive: true });
}
