import type { Command } from 'commander';
import { extname } from 'node:path';
import { at } from '../../config/mistake.ts';
import { calendarOf } from '../../core/calendars/catalogue.ts';
import { parseChoice, parseWhole } from '../../core/refusal.ts';
import { LANGUAGES } from '../../core/text.ts';
import { missingYears, select } from '../../feeds/selection.ts';
import { catalogue, context } from '../context.ts';
import { warn } from '../terminal.ts';
import { writeWhole } from '../write-whole.ts';

interface Options {
  readonly from: string;
  readonly to: string;
  readonly lang: string;
  readonly format?: string;
  readonly out?: string;
}

export function addExport(program: Command): void {
  program
    .command('export <id...>')
    .description('write calendars as one file')
    .requiredOption('--from <year>', 'the first year')
    .requiredOption('--to <year>', 'the last year, included')
    .option('--lang <language>', 'da or en', 'da')
    .option('--format <format>', 'ics, csv, json or hol (default: as --out ends, else ics)')
    .option('--out <file>', 'where to write it (default: standard output)')
    .action(exportCalendars);
}

async function exportCalendars(ids: string[], { from, to, lang, format, out }: Options): Promise<void> {
  const [known, { bytesOf, FORMATS }] = await Promise.all([catalogue(), import('../../feeds/formats.ts')]);
  const implied =
    FORMATS.find((each) => `.${each}` === extname(out ?? '').toLowerCase()) ?? (context.json ? 'json' : 'ics');
  const chosenFormat = at('--format', () => parseChoice(format ?? implied, FORMATS));
  const selection = select({
    calendars: ids.map((id) => calendarOf(id, known)),
    from: at('--from', () => parseWhole(from)),
    to: at('--to', () => parseWhole(to)),
    language: at('--lang', () => parseChoice(lang, LANGUAGES)),
  });
  const bytes = bytesOf(selection, chosenFormat);
  for (const note of missingYears(selection)) warn(note.en);
  if (out === undefined) process.stdout.write(bytes);
  else writeWhole(out, bytes);
}
