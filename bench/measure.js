const ROUNDS = 9;
const ROUND_MS = 60;

/** Every result ends up here, so that no call can be optimised away. */
export let sink = 0;

/**
 * The median nanoseconds per call of each job. A job makes `count` calls in a loop of its own, so that the call can be
 * inlined as in a user's program. The jobs take turns, and so share the machine's moods.
 */
export function nanoseconds(...jobs) {
  const counts = jobs.map((job) => {
    let count = 1;
    while (time(job, count) < ROUND_MS || time(job, count) < ROUND_MS) count *= 2;
    return count;
  });
  const rounds = Array.from({ length: ROUNDS }, () =>
    jobs.map((job, index) => (1e6 * time(job, counts[index])) / counts[index]),
  );
  return jobs.map((_, index) => median(rounds.map((round) => round[index])));
}

function time(job, count) {
  const start = performance.now();
  sink ^= job(count);
  return performance.now() - start;
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Whole numbers from `from` to `to`, the same in every run. Index the usual 1,024 with `i & 1023`. */
export function varied(from, to, length = 1024) {
  let state = 1744;
  return Array.from({ length }, () => (from + ((state = (state * 48271) % 2147483647) % (to - from + 1))) | 0);
}

export function report(work, [ours, theirs], peer, target) {
  const ratio = theirs / ours;
  const verdict =
    target === undefined ? '' : `target ${target.toLocaleString('en')}×: ${ratio >= target ? 'met' : 'MISSED'}`;
  const times = `${Number(ratio.toPrecision(3)).toLocaleString('en')}×`;
  console.log(
    work.padEnd(36),
    duration(ours).padStart(9),
    ` ${peer}`.padEnd(18),
    duration(theirs).padStart(9),
    times.padStart(10),
    ` ${verdict}`,
  );
}

function duration(ns) {
  const [size, unit] = [
    [1e9, 's'],
    [1e6, 'ms'],
    [1e3, 'µs'],
  ].find(([limit]) => ns >= limit) ?? [1, 'ns'];
  return `${Number((ns / size).toPrecision(3))} ${unit}`;
}
