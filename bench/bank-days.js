import { addBusinessDays, differenceInBusinessDays } from 'date-fns';
import assert from 'node:assert/strict';
import { bankDays, calendarOf, eventsOf, formatDay, parseDay, workingDaysOf } from '../lib/index.js';
import { nanoseconds, report, varied } from './measure.js';

const dateOf = (day) => new Date(`${formatDay(day)}T12:00`);
const days = varied(parseDay('2000-01-01'), parseDay('2060-01-01'));
const [starts, ends] = [days.map(dateOf), days.map((day) => dateOf(day + 3652))];

// The peer knows weekends only, so the two differ by just the closing days.
const closings = Array.from({ length: 72 }, (_, index) => eventsOf('dk-bank-holidays', 2000 + index)).flat();
const closedIn = (from, to) => closings.filter(({ day }) => day >= from && day < to).length;
days.forEach((day, index) => {
  assert.equal(
    bankDays.count(day, day + 3652) + closedIn(day, day + 3652),
    differenceInBusinessDays(ends[index], starts[index]),
  );
  const later = bankDays.add(day, 250);
  if (bankDays.has(day))
    assert.equal(
      addBusinessDays(starts[index], 250 + closedIn(day, later)).toDateString(),
      dateOf(later).toDateString(),
    );
});

const counting = (span) => (count) => {
  let sum = 0;
  for (let i = 0; i < count; i++) sum ^= bankDays.count(days[i & 1023], days[i & 1023] + span);
  return sum;
};
const [tenYears, thousandYears, peerCount] = nanoseconds(counting(3652), counting(365_242), (count) => {
  let sum = 0;
  for (let i = 0; i < count; i++) sum ^= differenceInBusinessDays(ends[i & 1023], starts[i & 1023]);
  return sum;
});
report('Count the bank days in 10 years', [tenYears, peerCount], 'date-fns', 500);
report('… in 1,000 years', [thousandYears, tenYears], 'our 10 years');

const adding = (amount) => (count) => {
  let sum = 0;
  for (let i = 0; i < count; i++) sum ^= bankDays.add(days[i & 1023], amount);
  return sum;
};
const [few, many, peerAdd] = nanoseconds(adding(250), adding(100_000), (count) => {
  let sum = 0;
  for (let i = 0; i < count; i++) sum ^= addBusinessDays(starts[i & 1023], 250).getTime();
  return sum;
});
report('Add 250 bank days', [few, peerAdd], 'date-fns', 25);
report('… 100,000', [many, few], 'our 250');

const joint = workingDaysOf(...['dk-bank-holidays', 'target', 'dk-bridge-days'].map((id) => calendarOf(id)));
const single = workingDaysOf(calendarOf('dk-bank-holidays'));
const countingAndAdding = (open) => (count) => {
  let sum = 0;
  for (let i = 0; i < count; i++)
    sum ^= open.count(days[i & 1023], days[i & 1023] + 3652) + open.add(days[i & 1023], 250);
  return sum;
};
report('Count and add, three calendars', nanoseconds(countingAndAdding(joint), countingAndAdding(single)), 'our one');
