import type { Command } from 'commander';
import { calendarOf } from '../../../core/calendars/catalogue.ts';
import { at } from '../../../core/refusal.ts';
import { FORMATS } from '../../../feeds/formats.ts';
import { select } from '../../../feeds/selection.ts';
import { dayArgument } from '../../arguments.ts';
import { catalogue } from '../../chosen-calendars.ts';
import { fileChoice, withFileOptions, writeOut, type FileOptions } from '../../file-options.ts';

interface Options extends FileOptions {
  readonly daysOff?: boolean;
  readonly today: string;
}

export function addExport(program: Command): void {
  withFileOptions(program.command('export <id...>').description('write calendars as one file'), FORMATS)
    .option('--days-off', 'only the whole days off: what NETWORKDAYS and a planning tool must get')
    .option('--today <date>', 'the date of change for own calendars without "revised"', 'today')
    .action(exportCalendars);
}

async function exportCalendars(ids: string[], options: Options): Promise<void> {
  const { format, delimiter, ...scope } = fileChoice(options, FORMATS);
  const known = await catalogue(at('--today', () => dayArgument(options.today)));
  const content = select({ ...scope, calendars: ids.map((id) => calendarOf(id, known)), daysOff: options.daysOff });
  await writeOut({ content, format, delimiter }, options);
}
