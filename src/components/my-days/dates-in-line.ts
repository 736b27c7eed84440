// Where in a pasted line its dates stand, with or without their year.
import { isDate, kindOf, mentionsDate } from '../../own/read/table/cells.ts';
import { namesPartOfWeek, proseCells } from '../../own/read/table/prose.ts';
import { lacksYear } from './coming-period.ts';

export interface DatesInLine {
  /** One date or period, or a table's first and last date. */
  readonly dates: readonly string[];
  /** Only if they lack their year: the line with other dates in their places. */
  readonly rewritten?: (dates: readonly string[]) => string;
}

const LONGEST_LINE = 300;
const MOST_WORDS = 14;
const ANY_DATE = '1. januar 2000';
const WEEK = /^(?:uge|week)/i;
/** `8.10` and `1-3` are as often a time or some classes. */
const TWO_NUMBERS = /^\d+ ?[-–.] ?\d+$/;

export function datesInLine(line: string): DatesInLine | undefined {
  if (line.length > LONGEST_LINE) return undefined;
  const whole = line.split(/[\t;,|"]/).find(isDate);
  if (whole) return { dates: [whole] };
  return /[\t;]/.test(line) ? inCells(line) : inProse(line);
}

function inCells(line: string): DatesInLine | undefined {
  const cells = line.split(/([\t;])/);
  const all = cells.filter((cell) => lacksYear(cell) && !TWO_NUMBERS.test(cell.trim()) && kindOf(cell) !== 'time');
  // A week beside dates only tells where they fall.
  const days = all.filter((cell) => !WEEK.test(cell.trim()));
  const dates = days.length > 0 ? days : all;
  if (dates.length === 0) return undefined;
  return { dates, rewritten: (others) => cells.map((cell) => others[dates.indexOf(cell)] ?? cell).join('') };
}

/** The longest run of words that lacks only a year, and that the reader of prose would take for the line's date. */
function inProse(line: string): DatesInLine | undefined {
  const [whole] = proseCells(line.trim()) ?? [];
  if (whole) return { dates: [whole] };
  const words = [...line.matchAll(/[^\s:,]+/g)];
  if (words.length > 2 * MOST_WORDS) return undefined;
  const runs = words.flatMap(({ index: start }, first) =>
    words.slice(first, first + MOST_WORDS).map(({ 0: word, index }) => {
      const date = line.slice(start, index + word.length).replace(/\.$/, '');
      const [before, after] = [line.slice(0, start), line.slice(index + word.length)];
      return { date, before, rewritten: ([other]: readonly string[]) => `${before} ${other}${after}`.trim() };
    }),
  );
  const run = runs
    .filter(
      ({ date, before }) => mentionsDate(date) && lacksYear(date) && (!TWO_NUMBERS.test(date) || /: *$/.test(before)),
    )
    .sort((one, other) => other.date.length - one.date.length)
    .find(({ rewritten }) => proseCells(rewritten([ANY_DATE]))?.[0] === ANY_DATE);
  if (run && WEEK.test(run.date) && namesPartOfWeek(run.rewritten(['']))) return undefined;
  return run && { dates: [run.date], rewritten: run.rewritten };
}
