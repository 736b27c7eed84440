import type { Command } from 'commander';
import { TALLY_LABELS } from '../../core/calendars/denmark/tally-labels.ts';
import { tally, type Tally } from '../../core/calendars/denmark/tally.ts';
import { dayArgument } from '../arguments.ts';
import { answer, CLOSED_OPTION, openDays, type ClosedOption } from '../context.ts';
import { columns } from '../terminal.ts';

export function addCount(program: Command): void {
  program
    .command('count <from> <to>')
    .description('count a period’s working days and bank days; the later end is not counted')
    .option(...CLOSED_OPTION)
    .action(async (fromText: string, toText: string, options: ClosedOption) => {
      const [from, to] = [dayArgument(fromText), dayArgument(toText)];
      const counts = { ...tally(from, to), bankDays: Math.abs((await openDays(options)).count(from, to)) };
      const label = (key: keyof Tally): string =>
        key === 'bankDays' && options.closed ? `Open days in ${options.closed}` : TALLY_LABELS[key].en;
      answer(counts, () => columns((Object.keys(counts) as (keyof Tally)[]).map((key) => [label(key), counts[key]])));
    });
}
