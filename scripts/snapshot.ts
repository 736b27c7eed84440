// Rewrites the snapshots after a change of rule, but only once the revision date has moved.
import { readFileSync, writeFileSync } from 'node:fs';
import { calendars } from '../src/core/calendars/catalogue.ts';
import { RULES_REVISED } from '../src/core/rules/calendar.ts';
import { digestOfRules, LEDGER, SNAPSHOT_FOLDER, snapshotOf, type Revision } from './snapshot-text.ts';

const last = JSON.parse(readFileSync(LEDGER, 'utf8')) as Revision;
const now: Revision = { revised: RULES_REVISED, digest: digestOfRules() };

if (now.digest !== last.digest && now.revised <= last.revised) {
  console.error(
    `The events have changed. Move RULES_REVISED in src/core/rules/calendar.ts past ${last.revised} first.`,
  );
  process.exit(1);
}
for (const calendar of calendars) writeFileSync(`${SNAPSHOT_FOLDER}/${calendar.id}.txt`, snapshotOf(calendar));
writeFileSync(LEDGER, `${JSON.stringify(now, null, 2)}\n`);
console.log(`The snapshots are those of ${now.revised}.`);
