// The five programs that open docs/library.md, run as a user would, and then asked about every day of twelve years.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Temporal } from 'temporal-polyfill';
import { expect } from 'vitest';
import bench from '../../bench/package.json' with { type: 'json' };
import { range } from '../support/days.ts';
import { folder } from '../support/folder.ts';
import { ROOT, succeed } from '../support/run.ts';
import { QUIETLY } from './user.ts';

const ZONES = ['Europe/Copenhagen', 'America/Los_Angeles', 'Pacific/Auckland'];

/** Each `code; // => result` becomes a line that throws unless it holds. */
const IN_THE_MANUAL = [...readFileSync(join(ROOT, 'docs/library.md'), 'utf8').matchAll(/^```js\n(.*?)^```$/gms)]
  .slice(0, 5)
  .map(([, code]) =>
    code.replace(/^(.*); \/\/ => (.*)$/gm, 'if (JSON.stringify($1) !== JSON.stringify($2)) throw new Error("Not so");'),
  );

// A step of 23 hours meets each day from 2020 to 2031, and each hour of the day.
const [START, STEP, STEPS] = [Date.parse('2020-01-01T00:30Z'), 23 * 3_600_000, 4570];

const ON_EVERY_DAY = `
import { addDays, addMonths, bankDays, dayFrom, eventsBetween, formatDay, isHoliday, nextDayOff, paymentOf, today } from 'almanak';

console.log(formatDay(today()));
for (let step = 0; step < ${STEPS}; step++) {
  const day = dayFrom(new Date(${START} + step * ${STEP}));
  const next = nextDayOff('dk-holidays', day);
  const between = eventsBetween('dk-holidays', day, addDays(day, 45)).map((event) => formatDay(event.day));
  const { payable } = paymentOf(bankDays, day, 'netto 30');
  const monthOn = bankDays.roll(addMonths(day, 1));
  console.log([formatDay(day), isHoliday(day), next && formatDay(next.day), between, formatDay(payable), formatDay(monthOn)].join(' '));
}`;

/** The same answers from date-holidays and Temporal. Neither knows the banks' four other closing days. */
async function peersAnswers() {
  const cwd = folder({ 'package.json': {} });
  await succeed('npm', ['install', ...QUIETLY, `date-holidays@${bench.dependencies['date-holidays']}`], { cwd });
  const Holidays = createRequire(join(cwd, 'package.json'))('date-holidays');
  const denmark = new Holidays('DK', { types: ['public'] });
  const all = range(2020, 2032).flatMap((year) => denmark.getHolidays(year));
  const holidays = all.map(({ date }) => date.slice(0, 10));
  const ascensions = all.flatMap(({ rule, date }) => (rule === 'easter 39' ? date.slice(0, 10) : []));

  const isClosed = (date) =>
    date.dayOfWeek > 5 ||
    holidays.includes(`${date}`) ||
    ascensions.includes(`${date.subtract({ days: 1 })}`) ||
    /-(06-05|12-24|12-31)$/.test(date);
  const rolled = (date) => (isClosed(date) ? rolled(date.add({ days: 1 })) : date);
  return range(0, STEPS - 1).map((step) => {
    const date = Temporal.Instant.fromEpochMilliseconds(START + step * STEP)
      .toZonedDateTimeISO(ZONES[0])
      .toPlainDate();
    const [first, last] = [`${date}`, `${date.add({ days: 45 })}`];
    const coming = holidays.filter((holiday) => holiday >= first);
    const between = coming.filter((holiday) => holiday <= last);
    return [
      date,
      coming[0] === first,
      coming[0],
      between,
      rolled(date.add({ days: 30 })),
      rolled(date.add({ months: 1 })),
    ].join(' ');
  });
}

let expected;

/** `options.cwd` is a folder where the package is installed. */
export async function checkFivePrograms(options) {
  expected ??= await peersAnswers();
  const names = [...IN_THE_MANUAL, ON_EVERY_DAY].map((code, index) => {
    for (const name of [`plain-${index}.js`, `typed-${index}.ts`]) writeFileSync(join(options.cwd, name), code);
    return index;
  });
  const tsc = [
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--noUncheckedIndexedAccess',
    '--module',
    'nodenext',
  ];
  await succeed(process.execPath, [...tsc, ...names.map((index) => `typed-${index}.ts`)], options);

  const todayInDenmark = () => Temporal.Now.plainDateISO(ZONES[0]).toString();
  for (const TZ of ZONES) {
    for (const kind of ['plain', 'typed']) {
      const before = todayInDenmark();
      const imports = names.map((index) => `import './${kind}-${index}.js';`).join('');
      const { stdout } = await succeed('node', ['--input-type=module', '-e', imports], {
        ...options,
        env: { ...options.env, TZ },
      });
      const [verdict, today, ...answers] = stdout.trimEnd().split('\n');
      expect(verdict).toMatch(/^(A|No) holiday$/);
      expect([before, todayInDenmark()]).toContain(today);
      expect(answers, `${kind}, ${TZ}`).toEqual(expected);
    }
  }
}
