// Takes the record of a release from a checkout of it that is bundled: npx tsx test/promises/take.ts CHECKOUT NAME
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildStored, observerOf, PARTS } from './offered.ts';
import { writeRecord } from './record.ts';

const [root, release] = [resolve(process.argv[2]), process.argv[3]];
const site = await buildStored(root);
mkdirSync(join(import.meta.dirname, release), { recursive: true });
const offered = observerOf({ root, site: site.path });
for (const [name, { heading }] of Object.entries(PARTS)) {
  writeRecord(join(import.meta.dirname, release, `${name}.txt`), heading, await offered(name));
}
site.remove();
