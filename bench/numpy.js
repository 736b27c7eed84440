// NumPy's business-day functions take a whole array in one call. We take the same million dates one by one.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { bankDays, eventsOf, parseDay } from '../lib/index.js';
import { median, report, varied } from './measure.js';

const [DATES, TURNS, ROUNDS] = [1_000_000, 5, 5];
// NumPy searches its list of closing days, so it is quicker when the dates lie close together, as real ones do.
const SPANS = [
  [2025, 3],
  [2000, 60],
];

// Each has a loop of its own, so that the call can be inlined as in a user's program.
const JOBS = [
  [
    'Is this a bank day?',
    (days, answers) => {
      for (let i = 0; i < DATES; i++) answers[i] = bankDays.has(days[i]);
    },
  ],
  [
    'Add 250 bank days',
    (days, answers) => {
      for (let i = 0; i < DATES; i++) answers[i] = bankDays.add(days[i], 250);
    },
  ],
  [
    'Count the bank days in 10 years',
    (days, answers) => {
      for (let i = 0; i < DATES; i++) answers[i] = bankDays.count(days[i], days[i] + 3652);
    },
  ],
];

function theirTurn(days, closings) {
  const input = Int32Array.from([ROUNDS, closings.length, ...closings.map(({ day }) => day), ...days]);
  const script = fileURLToPath(new URL('numpy_peer.py', import.meta.url));
  const output = execFileSync(process.env.PYTHON ?? '/usr/bin/python3', [script], { input, maxBuffer: Infinity });
  const numbers = new Int32Array(Uint8Array.from(output).buffer);
  return JOBS.map((_, job) => {
    const start = job * (DATES + 1);
    return { microseconds: numbers[start], answers: numbers.subarray(start + 1, start + 1 + DATES) };
  });
}

function ourTurn(days) {
  return JOBS.map(([, job]) => {
    const answers = new Int32Array(DATES);
    const times = Array.from({ length: ROUNDS }, () => {
      const start = performance.now();
      job(days, answers);
      return 1000 * (performance.now() - start);
    });
    return { microseconds: median(times), answers };
  });
}

for (const [firstYear, years] of SPANS) {
  const days = Int32Array.from(varied(parseDay(`${firstYear}-01-01`), parseDay(`${firstYear + years}-01-01`), DATES));
  // The count reaches ten years past the last date.
  const closings = Array.from({ length: years + 12 }, (_, index) =>
    eventsOf('dk-bank-holidays', firstYear + index),
  ).flat();
  const turns = Array.from({ length: TURNS }, () => [ourTurn(days), theirTurn(days, closings)]);
  console.log(`A million dates within ${years} years:`);
  JOBS.forEach(([work], job) => {
    for (const [ours, theirs] of turns) assert.deepEqual(ours[job].answers, theirs[job].answers);
    const each = (side) => (1000 * median(turns.map((turn) => turn[side][job].microseconds))) / DATES;
    report(`  ${work}`, [each(0), each(1)], 'NumPy');
  });
}
