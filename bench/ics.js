import { createEvents } from 'ics';
import assert from 'node:assert/strict';
import { select, toIcs } from '../lib/feeds.js';
import { dateOf, formatDay } from '../lib/index.js';
import { report } from './measure.js';

const centuries = select({ calendars: ['dk'], from: 2000, to: 2700 });
const selection = { ...centuries, events: centuries.events.slice(0, 20_000) };
const plainly = selection.events.map(({ key, day, lastDay, name, description }) => ({
  uid: `${key}-${formatDay(day).replaceAll('-', '')}@almanak`,
  start: Object.values(dateOf(day)),
  end: Object.values(dateOf(lastDay + 1)),
  title: name.da,
  description: description.da,
  transp: 'TRANSPARENT',
  busyStatus: 'FREE',
}));

// Each writes once, so that ours cannot lean on texts that it remembers from an earlier round.
function once(write) {
  const start = performance.now();
  const bytes = new TextEncoder().encode(write());
  return { ns: 1e6 * (performance.now() - start), text: new TextDecoder().decode(bytes) };
}
const ours = once(() => toIcs(selection));
const theirs = once(() => createEvents(plainly).value);

const lines = ({ text }) =>
  text
    .slice(text.indexOf('BEGIN:VEVENT'))
    .replace(/\r\n[ \t]/g, '')
    .split('\r\n')
    .filter((line) => !/^(DTSTAMP|LAST-MODIFIED|SEQUENCE):/.test(line))
    .sort();
assert.deepEqual(lines(ours), lines(theirs));
report('Write 20,000 events as ICS', [ours.ns, theirs.ns], 'ics', 30);
