// What an import adds to a web page.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundledSizes } from './bundled-size.js';

const LIBRARY = '../lib/index.js';
const IMPORTS = [
  ['Easter', '{ westernEaster, formatDay }', LIBRARY],
  ['Bank days', '{ bankDays }', LIBRARY],
  ['Is today a holiday?', '{ isHoliday, today }', LIBRARY],
  ['Every calendar', '{ eventsOf }', LIBRARY],
  ['date-holidays', '{ default }', 'date-holidays'],
];

const folder = mkdtempSync(join(tmpdir(), 'almanak-size-'));
for (const [work, names, source] of IMPORTS) {
  const [program, from] = [join(folder, 'program.js'), fileURLToPath(import.meta.resolve(source))];
  writeFileSync(program, `export ${names} from ${JSON.stringify(from)};`);
  const sizes = Object.entries(await bundledSizes(program)).map(
    ([by, bytes]) => `${(bytes / 1000).toFixed(1)} kB by ${by}`,
  );
  console.log(`${work}, gzipped`.padEnd(36), sizes.join(', '));
}
rmSync(folder, { recursive: true });
