import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { explained } from '../../config/mistake.ts';
import { SETTINGS_FILE } from '../../config/settings.ts';
import { PACKAGE_ROOT } from '../package-root.ts';

const DAYS_FILE = 'days.csv';

const SETTINGS = `{
  "$schema": "./node_modules/almanak/almanak.schema.json",
  "calendars": [
    {
      "id": "our-days",
      "name": { "da": "Vores dage", "en": "Our days" },
      "include": ["dk-holidays"],
      "file": "${DAYS_FILE}"
    }
  ]
}
`;

/** The mark at its start and the semicolons are what a Danish Excel needs to open it rightly. */
function tableOfDays(year: number): string {
  const rows = [
    'Dato;Navn;Slutdato;Fri;Beskrivelse',
    `${year}-12-27;Juleferie;${year}-12-31;ja;Et eksempel: ret eller slet rækken.`,
  ];
  return `\ufeff${rows.join('\r\n')}\r\n`;
}

/** Writes what the current folder lacks to be published, and overwrites nothing. The example day is in `year`. */
export function writeStarterFiles(year: number): { written: string[]; kept: string[] } {
  const files = Object.entries({
    [SETTINGS_FILE]: SETTINGS,
    // Settings that are there already name their own tables.
    ...(!existsSync(SETTINGS_FILE) && { [DAYS_FILE]: tableOfDays(year) }),
    '.github/workflows/deploy.yml': readFileSync(join(PACKAGE_ROOT, 'src/publish/init/deploy.yml'), 'utf8'),
    '.gitignore': 'node_modules/\n.astro/\ndist/\n.dist.*/\n',
  });
  const kept = files.map(([path]) => path).filter((path) => existsSync(path));
  const written: string[] = [];
  for (const [path, text] of files.filter(([each]) => !kept.includes(each))) {
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text, { flag: 'wx' });
      written.push(path);
    } catch (error) {
      for (const each of written) rmSync(each);
      throw explained(error, `write ${path}`);
    }
  }
  return { written, kept };
}
