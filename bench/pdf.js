// The size of each layout's PDF, and the time of the whole command.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatDay, parseDay } from '../lib/index.js';
import { median } from './measure.js';

const RUNS = 5;
const cli = fileURLToPath(new URL('../lib/cli.js', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'almanak-bench-'));
const family = fileURLToPath(new URL('../examples/family/almanak.config.json', import.meta.url));
const FAMILY = 'dk,skole,foedselsdage,samvaer,arbejde';
const ALMANAC = 'dk,dk-flag-days,dk-church-year,moon-and-seasons';

function measure(title, args) {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    execFileSync(process.execPath, [cli, 'print', '2027', ...args, '--out', 'year.pdf'], { cwd });
    return performance.now() - start;
  });
  const [ms, kB] = [median(times), statSync(join(cwd, 'year.pdf')).size / 1000];
  console.log(title.padEnd(36), `${ms.toFixed(0)} ms, ${kB.toFixed(0)} kB`);
}

try {
  const days = Array.from({ length: 365 }, (_, index) => ({
    name: `Møde nummer ${index} om næste års budget`,
    on: formatDay(parseDay('2027-01-01') + index),
  }));
  writeFileSync(join(cwd, 'crowded.json'), JSON.stringify({ calendars: [{ id: 'own', days }] }));
  for (const layout of ['half-years', 'year', 'months']) {
    const choice = ['--layout', layout, '--calendars'];
    measure(`PDF, ${layout}`, [...choice, ALMANAC]);
    measure(`PDF, ${layout}, a family`, [...choice, FAMILY, '--from-month', '8', '--config', family]);
    measure(`PDF, ${layout}, 365 own days`, [...choice, `${ALMANAC},own`, '--config', 'crowded.json']);
  }
} finally {
  rmSync(cwd, { recursive: true });
}
