import type { Command } from 'commander';
import { dayFromNumber } from '../../../core/date/day.ts';
import { dateOf, type Reckoning } from '../../../core/date/reckoning.ts';
import { reckoningOf } from '../../../core/date/reckonings/catalogue.ts';
import { formatDate } from '../../../core/date/write.ts';
import { at, parseWhole } from '../../../core/refusal.ts';
import { historicalDayArgument } from '../../arguments.ts';
import { warn } from '../../terminal.ts';

export function addConvert(program: Command): void {
  program
    .command('convert <date>')
    .description('write a date as another calendar or place has it')
    .option('--from <calendar>', 'gregorian, julian, revised-julian, jdn, or one of `almanak regions`', 'gregorian')
    .option('--to <calendar>', 'the same choices', 'gregorian')
    .action((text: string, options: { from: string; to: string }) => {
      const [from, to] = [calendarOption('--from', options.from), calendarOption('--to', options.to)];
      const day = from ? historicalDayArgument(text, from) : dayFromNumber(parseWhole(text));
      for (const reckoning of new Set([from, to]))
        if (reckoning?.dispute) warn(`${reckoning.id}: ${reckoning.dispute.en}`);
      console.log(to ? formatDate(dateOf(day, to)) : String(day));
    });
}

/** Day numbers have no reckoning. */
function calendarOption(flag: string, id: string): Reckoning | undefined {
  return id === 'jdn' ? undefined : at(flag, () => reckoningOf(id));
}
