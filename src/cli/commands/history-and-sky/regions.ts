import type { Command } from 'commander';
import { datesAround } from '../../../core/date/reckoning.ts';
import { regions } from '../../../core/date/reckonings/catalogue.ts';
import { formatDate } from '../../../core/date/write.ts';
import { answer } from '../../context.ts';
import { columns } from '../../terminal.ts';

export function addRegions(program: Command): void {
  program
    .command('regions')
    .description('list the regions and when they changed calendar')
    .action(() => {
      const list = regions().map((region) => ({
        id: region.id,
        name: region.name,
        changeovers: region.changeovers.map((changeover) => {
          const [last, first] = datesAround(changeover, region);
          return { last: formatDate(last), first: formatDate(first) };
        }),
        disputed: region.dispute !== undefined,
      }));
      answer(list, () =>
        columns(
          list.map(({ id, changeovers, disputed }) => [
            id,
            changeovers.map(({ last, first }) => `${last} → ${first}`).join(', ') + (disputed ? ' (disputed)' : ''),
          ]),
        ),
      );
    });
}
