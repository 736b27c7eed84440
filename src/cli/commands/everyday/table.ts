import type { Command } from 'commander';
import { range } from '../../../core/arithmetic.ts';
import { TABLE_FORMATS } from '../../../feeds/formats.ts';
import { checkYears } from '../../../feeds/selection.ts';
import { closedOption, closingFor, type ClosedOption } from '../../chosen-calendars.ts';
import { fileChoice, withFileOptions, writeOut, type FileOptions } from '../../file-options.ts';

export function addTable(program: Command): void {
  withFileOptions(
    program.command('table').description('write a row for every day, for a report or a rota'),
    TABLE_FORMATS,
  )
    .addOption(closedOption('whose weekends and days off are closed; several with commas (default: dk-holidays)'))
    .action(writeTable);
}

async function writeTable(options: FileOptions & ClosedOption): Promise<void> {
  const { format, delimiter, from, to, language } = fileChoice(options, TABLE_FORMATS);
  checkYears(from, to);
  const { CLOSED_BY_DEFAULT, dayTable } = await import('../../../feeds/day-table.ts');
  const { calendars } = await closingFor({ closed: options.closed ?? CLOSED_BY_DEFAULT }, range(from, to));
  const content = dayTable({ from, to, closed: calendars, language });
  await writeOut({ content, format, delimiter }, options);
}
