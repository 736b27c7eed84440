import type { Command } from 'commander';
import { mistake } from '../../../config/mistake.ts';
import { range } from '../../../core/arithmetic.ts';
import { shift, type Day } from '../../../core/date/day.ts';
import { formatDay } from '../../../core/date/write.ts';
import { computusOf, type Computus } from '../../../core/easter/computus.ts';
import { checkEasterYear } from '../../../core/easter/easter.ts';
import { explainEaster, METHOD_IDS, type MethodId, type WorkedEaster } from '../../../core/easter/explain.ts';
import { at, parseChoice, parseWhole } from '../../../core/refusal.ts';
import { eastersOf, type Easters } from '../../../feeds/api.ts';
import { answer } from '../../context.ts';
import { columns } from '../../terminal.ts';

interface Row extends Easters, Omit<Computus, 'paschalFullMoon' | 'calendarDifference'> {
  readonly year: number;
  readonly paschalFullMoon: string;
  readonly method?: MethodId;
  readonly steps?: readonly { name: string; symbol: string; formula: string; meaning: string; value: number }[];
}

const HEADINGS = [
  'Year',
  'Western',
  'Orthodox',
  'Danish',
  'Golden no.',
  'Epact',
  'Full moon',
  'Letter',
  'Solar cycle',
  'Indiction',
];

export function addEaster(program: Command): void {
  program
    .command('easter <year> [last]')
    .description('tell Easter and the computus of a year, or of several')
    .option('--method <method>', `find Western Easter by ${METHOD_IDS.join(', ')}`)
    .option('--explain', 'show each step')
    .action((firstText: string, lastText: string | undefined, options: { method?: string; explain?: boolean }) => {
      const [first, last] = [parseWhole(firstText), parseWhole(lastText ?? firstText)];
      [first, last].forEach(checkEasterYear);
      if (last < first) throw mistake(`The last year, ${last}, is before the first, ${first}. Swap them.`);
      const wanted = options.method ?? (options.explain ? 'lichtenberg' : undefined);
      const method = wanted === undefined ? undefined : at('--method', () => parseChoice(wanted, METHOD_IDS));
      answer(
        range(first, last).map((year) => rowOf(year, method, options.explain)),
        forPeople,
      );
    });
}

function rowOf(year: number, method: MethodId | undefined, explain = false): Row {
  const { goldenNumber, epact, paschalFullMoon, dominicalLetter, solarCycle, indiction } = computusOf(year);
  const row = {
    year,
    ...eastersOf(year),
    goldenNumber,
    epact,
    paschalFullMoon: formatDay(paschalFullMoon),
    dominicalLetter,
    solarCycle,
    indiction,
  };
  if (!method) return row;
  const worked = explainEaster(year, method);
  const steps = worked.steps.map((step) => ({ ...step, formula: step.formula.en, meaning: step.meaning.en }));
  return {
    ...row,
    western: formatDay(worked.easter),
    paschalFullMoon: formatDay(fullMoonOf(worked) ?? paschalFullMoon),
    ...(explain && { method, steps }),
  };
}

/** The full moon of the method's own steps, if it has one. The method `church` can differ from the others here too. */
function fullMoonOf({ easter, steps }: WorkedEaster): Day | undefined {
  const [fullMoon, sunday] = ['fullMoon', 'easter'].map((wanted) => steps.find(({ name }) => name === wanted));
  return fullMoon && sunday && shift(easter, fullMoon.value - sunday.value);
}

function forPeople(rows: readonly Row[]): string {
  const table = columns([
    HEADINGS,
    ...rows.map((row) => (Object.values(row) as (string | number)[]).slice(0, HEADINGS.length)),
  ]);
  const workings = rows.flatMap(({ year, western, method, steps }) =>
    steps
      ? `Y = ${year} by ${method} gives ${western}:\n${columns(steps.map(({ symbol, value, formula, meaning }) => [`  ${symbol}`, `= ${value}`, formula, meaning]))}`
      : [],
  );
  return [table, ...workings].join('\n\n');
}
