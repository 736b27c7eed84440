// NumPy's business-day functions take a whole array in one call. We take the same million dates one by one.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { bankDays, eventsOf, parseDay } from '../lib/index.js';
import { median, report, varied } from './measure.js';

const [DATES, TURNS, ROUNDS] = [1_000_000, 5, 5];
const days = Int32Array.from(varied(parseDay('2000-01-01'), parseDay('2060-01-01'), DATES));
const closings = Array.from({ length: 72 }, (_, index) => eventsOf('dk-bank-holidays', 2000 + index)).flat();

// Each has a loop of its own, so that the call can be inlined as in a user's program.
const JOBS = [
  [
    'Is this a bank day?',
    2,
    (answers) => {
      for (let i = 0; i < DATES; i++) answers[i] = bankDays.has(days[i]);
    },
  ],
  [
    'Add 250 bank days',
    25,
    (answers) => {
      for (let i = 0; i < DATES; i++) answers[i] = bankDays.add(days[i], 250);
    },
  ],
  [
    'Count the bank days in 10 years',
    6,
    (answers) => {
      for (let i = 0; i < DATES; i++) answers[i] = bankDays.count(days[i], days[i] + 3652);
    },
  ],
];

function theirTurn() {
  const input = Int32Array.from([ROUNDS, closings.length, ...closings.map(({ day }) => day), ...days]);
  const script = fileURLToPath(new URL('numpy_peer.py', import.meta.url));
  const output = execFileSync(process.env.PYTHON ?? '/usr/bin/python3', [script], { input, maxBuffer: Infinity });
  const numbers = new Int32Array(Uint8Array.from(output).buffer);
  return JOBS.map((_, job) => {
    const start = job * (DATES + 1);
    return { microseconds: numbers[start], answers: numbers.subarray(start + 1, start + 1 + DATES) };
  });
}

function ourTurn() {
  return JOBS.map(([, , job]) => {
    const answers = new Int32Array(DATES);
    const times = Array.from({ length: ROUNDS }, () => {
      const start = performance.now();
      job(answers);
      return 1000 * (performance.now() - start);
    });
    return { microseconds: median(times), answers };
  });
}

const turns = Array.from({ length: TURNS }, () => [ourTurn(), theirTurn()]);
JOBS.forEach(([work, target], job) => {
  for (const [ours, theirs] of turns) assert.deepEqual(ours[job].answers, theirs[job].answers);
  const each = (side) => (1000 * median(turns.map((turn) => turn[side][job].microseconds))) / DATES;
  report(work, [each(0), each(1)], 'NumPy', target);
});
