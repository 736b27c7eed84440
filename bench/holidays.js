import Holidays from 'date-holidays';
import assert from 'node:assert/strict';
import { bankDays, eventsOf, formatDay, parseDay, weekdayOf } from '../lib/index.js';
import { nanoseconds, report, varied } from './measure.js';

const peer = new Holidays('DK', { types: ['public'] });
const years = varied(1950, 2150);
for (const year of new Set(years)) {
  const theirs = peer.getHolidays(year).map(({ date }) => date.slice(0, 10));
  assert.deepEqual(
    eventsOf('dk-holidays', year).map(({ day }) => formatDay(day)),
    theirs,
  );
}

const yearTimes = nanoseconds(
  (count) => {
    let sum = 0;
    for (let i = 0; i < count; i++)
      for (const { day, name } of eventsOf('dk-holidays', years[i & 1023])) sum ^= day + name.da.length;
    return sum;
  },
  (count) => {
    let sum = 0;
    for (let i = 0; i < count; i++)
      for (const { start, name } of peer.getHolidays(years[i & 1023])) sum ^= start.getDate() + name.length;
    return sum;
  },
);
report('A year of Danish holidays', yearTimes, 'date-holidays', 1000);

const days = varied(parseDay('2000-01-01'), parseDay('2060-01-01'));
const dates = days.map((day) => new Date(`${formatDay(day)}T12:00Z`));
// The peer knows the holidays, but not the banks' four other days, which lie in May, June and December.
days.forEach((day, index) => {
  const isOpen = weekdayOf(day) < 6 && !peer.isHoliday(dates[index]);
  if (!isOpen || !/-(05|06|12)-/.test(formatDay(day))) assert.equal(bankDays.has(day), isOpen);
});

const dayTimes = nanoseconds(
  (count) => {
    let sum = 0;
    for (let i = 0; i < count; i++) if (bankDays.has(days[i & 1023])) sum++;
    return sum;
  },
  (count) => {
    let sum = 0;
    for (let i = 0; i < count; i++) if (peer.isHoliday(dates[i & 1023])) sum++;
    return sum;
  },
);
report('Is this a bank day?', dayTimes, 'date-holidays', 50_000);
