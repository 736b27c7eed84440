import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { digestOfRules, LEDGER, SNAPSHOT_FOLDER, snapshotOf } from '../../../scripts/snapshot-text.ts';
import { calendars } from '../../../src/core/index.ts';
import { RULES_REVISED } from '../../../src/core/rules/calendar.ts';

const MEND = 'If the change is meant, move RULES_REVISED and run `npm run snapshot`';

test.each(calendars.map((calendar) => [calendar.id, calendar]))('%s is as in its snapshot', (id, calendar) => {
  expect(snapshotOf(calendar), MEND).toBe(readFileSync(`${SNAPSHOT_FOLDER}/${id}.txt`, 'utf8'));
});

test('the revision date stands for these very events', () => {
  expect({ revised: RULES_REVISED, digest: digestOfRules() }, MEND).toEqual(JSON.parse(readFileSync(LEDGER, 'utf8')));
});
