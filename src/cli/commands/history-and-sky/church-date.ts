import type { Command } from 'commander';
import { dateOf } from '../../../core/date/reckoning.ts';
import { DENMARK } from '../../../core/date/reckonings/denmark.ts';
import { weekdayOf } from '../../../core/date/weekday.ts';
import { dateInWords, formatDate, formatDay } from '../../../core/date/write.ts';
import { answer } from '../../context.ts';
import { columns, dayInWords } from '../../terminal.ts';

export function addChurchDate(program: Command): void {
  program
    .command('church-date <text...>')
    .description('read a date from a church book, such as "Dom. 3 p. Trin. 1745", or name a date’s Sunday or feast')
    .action((words: string[]) => describeEntry(words.join(' ')));
}

async function describeEntry(text: string): Promise<void> {
  const { churchDateOf } = await import('../../../core/church-books/church-date.ts');
  const { day, name, latin, notes } = churchDateOf(text);
  const facts = {
    date: formatDay(day),
    written: formatDate(dateOf(day, DENMARK)),
    weekday: weekdayOf(day),
    latin: latin ?? null,
    notes: notes.map(({ en }) => en),
  };
  const isJulian = facts.written !== facts.date;
  answer(facts, () =>
    columns([
      ['Date', `${dayInWords(day, DENMARK)}${isJulian ? ' (Julian)' : ''}`],
      ...(isJulian ? [['Gregorian', dateInWords(dateOf(day)).en]] : []),
      ['Name', name?.en ?? 'none'],
      ...(latin ? [['Latin', latin]] : []),
      ...facts.notes.map((note) => ['Note', note]),
    ]),
  );
}
