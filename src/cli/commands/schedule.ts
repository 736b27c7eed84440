import type { Command } from 'commander';
import { at } from '../../config/mistake.ts';
import { formatDay } from '../../core/date/write.ts';
import { parseWhole } from '../../core/refusal.ts';
import { scheduleOf } from '../../own/schedule.ts';
import { CLOSED_OPTION, openDays, type ClosedOption } from '../chosen-calendars.ts';
import { answer, context } from '../context.ts';
import { warn } from '../terminal.ts';

interface Options extends ClosedOption {
  readonly from: string;
  readonly to: string;
}

export function addSchedule(program: Command): void {
  program
    .command('schedule <rule...>')
    .description('list a rule’s dates: "last bank day of every month", "10th of every month, following"')
    .requiredOption('--from <year>', 'the first year')
    .requiredOption('--to <year>', 'the last year, included')
    .option(...CLOSED_OPTION)
    .action(async (words: string[], options: Options) => {
      const [from, to] = [at('--from', () => parseWhole(options.from)), at('--to', () => parseWhole(options.to))];
      const dates = scheduleOf(words.join(' '), from, to, await openDays(options, [from, to])).map(formatDay);
      if (dates.length > 0 || context.json) answer(dates, () => dates.join('\n'));
      else warn('The rule has no date in those years.');
    });
}
