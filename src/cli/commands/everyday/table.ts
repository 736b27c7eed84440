import type { Command } from 'commander';
import { range } from '../../../core/arithmetic.ts';
import { bytesOf, TABLE_FORMATS } from '../../../feeds/formats.ts';
import { checkYears } from '../../../feeds/selection.ts';
import { CLOSED_OPTION, closingFor, moreIds, type ClosedOption } from '../../chosen-calendars.ts';
import { fileChoice, handOver, withFileOptions, type FileOptions } from '../../file-options.ts';

export function addTable(program: Command): void {
  withFileOptions(
    program.command('table').description('write a row for every day, for a report or a rota'),
    TABLE_FORMATS,
  )
    .option(
      CLOSED_OPTION[0],
      'whose weekends and days off are closed; several with commas (default: dk-holidays)',
      moreIds,
    )
    .action(writeTable);
}

async function writeTable(options: FileOptions & ClosedOption): Promise<void> {
  const { format, delimiter, from, to, language } = fileChoice(options, TABLE_FORMATS);
  checkYears(from, to);
  const { CLOSED_BY_DEFAULT, dayTable } = await import('../../../feeds/day-table.ts');
  const { xlsxWarnings } = await import('../../../feeds/warnings.ts');
  const { calendars } = await closingFor({ closed: options.closed ?? CLOSED_BY_DEFAULT }, range(from, to));
  const content = dayTable({ from, to, closed: calendars, language });
  handOver(await bytesOf({ content, format, delimiter }), format === 'xlsx' ? xlsxWarnings(content) : [], options);
}
