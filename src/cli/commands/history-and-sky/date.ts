import type { Command } from 'commander';
import { addDays, daysBetween, type Day } from '../../../core/date/day.ts';
import { parseMonth, parseWeekday } from '../../../core/date/parse.ts';
import { dayOfYear, nthWeekday, yearShape } from '../../../core/date/periods.ts';
import { dateOf, type Reckoning } from '../../../core/date/reckoning.ts';
import { reckoningOf } from '../../../core/date/reckonings/catalogue.ts';
import { weekOf, weeksInYear } from '../../../core/date/week.ts';
import { startOfWeek, weekdayAfter } from '../../../core/date/weekday.ts';
import { formatDate } from '../../../core/date/write.ts';
import { at, parseWhole } from '../../../core/refusal.ts';
import { dayArgument } from '../../arguments.ts';
import { answer } from '../../context.ts';
import { columns, dayInWords } from '../../terminal.ts';

export function addDate(program: Command): void {
  const date = program
    .command('date')
    .description('reckon with dates in any calendar or place')
    .option('--in <calendar>', 'the calendar or region that dates are read and written in', 'gregorian');
  const reckoning = (): Reckoning => at('--in', () => reckoningOf(date.opts<{ in: string }>().in));
  const read = (text: string): Day => dayArgument(text, reckoning());
  const print = (day: Day): void => console.log(formatDate(dateOf(day, reckoning())));

  date
    .command('info <date>')
    .description('tell a date’s numbers, or why it does not exist; 2027-087 and 2027-W12-7 are dates too')
    .action((text: string) => describeDate(read(text), reckoning()));
  date
    .command('year <year>')
    .description('tell a year’s kind and length')
    .action((text: string) => describeYear(parseWhole(text), reckoning()));
  date
    .command('diff <from> <to>')
    .description('count the days from one date to another')
    .action((from: string, to: string) => console.log(String(daysBetween(read(from), read(to)))));
  date
    .command('add <date> <days>')
    .description('move by a number of days')
    .action((text: string, days: string) => print(addDays(read(text), parseWhole(days))));
  date
    .command('nth <n> <weekday> <YYYY-MM>')
    .description('find a month’s nth such weekday; -1 is the last')
    .action((nth: string, weekday: string, text: string) => {
      const { year, month } = parseMonth(text);
      print(nthWeekday(year, month, parseWhole(nth), parseWeekday(weekday), reckoning()));
    });
  date
    .command('after <date> <weekday>')
    .description('find the first such weekday after a date')
    .action((text: string, weekday: string) => print(weekdayAfter(read(text), parseWeekday(weekday))));
  date
    .command('week-start <date>')
    .description('find the Monday of a date’s week')
    .action((text: string) => print(startOfWeek(read(text))));
}

function describeDate(day: Day, reckoning: Reckoning): void {
  const facts = {
    date: formatDate(dateOf(day, reckoning)),
    jdn: day,
    ...weekOf(day, reckoning),
    dayOfYear: dayOfYear(day, reckoning),
  };
  answer(facts, ({ week, weekYear }) =>
    columns([
      ['Date', dayInWords(day, reckoning)],
      ['Week', `${week} of ${weekYear}`],
      ['Day of year', facts.dayOfYear],
      ['Day number', day],
    ]),
  );
}

function describeYear(year: number, reckoning: Reckoning): void {
  answer(
    { year, ...yearShape(year, reckoning), weeks: weeksInYear(year, reckoning) },
    ({ kind, days, weeks }) => `${year} is a ${kind} year of ${days} days and ${weeks} weeks.`,
  );
}
