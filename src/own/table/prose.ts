// Days as a mail or a web page lists them: "Vinterferie: 13.-21. februar 2027".
import { quoted } from '../../core/text.ts';
import { MOST_ROWS, tooManyRows } from '../limits.ts';
import { isDate, mentionsDate } from './cells.ts';
import type { Row } from './table.ts';

/** "fra og med lørdag den 13. februar 2027 til og med søndag den 21. februar 2027" */
const MOST_WORDS = 16;
const BULLET = /^[-–•·▪●○]\s+/;
const REMARK = /\s\(([^()]*)\)\.?$/;
/** A word that ties the name to more dates than were read. */
const OPEN_END = /(?:^|\s)(?:fra|til|og|med|indtil|efter|før|samt|from|to|until|and|after|before|&|\d+\.?,?)$/i;
const OPEN_START = /^(?:til|og|indtil|samt|to|until|and|&)(?:\s|$)/i;

/** Each line as a date, a name and a description. One without a date stays one cell. */
export function proseRows(lines: readonly string[]): Row[] {
  const filled = lines.map((text, index) => ({ text: text.trim(), line: index + 1 })).filter(({ text }) => text);
  if (filled.length > MOST_ROWS) throw tooManyRows();
  return filled.map(({ text, line }) => {
    const cells = proseCells(text);
    if (cells) return { line, cells };
    const problem = {
      da: `${quoted(text)} kan ikke deles i navn og dato. Skriv fx "Vinterferie: 13.-21. februar 2027", med årstal.`,
      en: `${quoted(text)} cannot be parted into a name and a date. Write it as "Winter break: 13-21 February 2027", with the year.`,
    };
    return { line, cells: [text], problem: mentionsDate(text) ? problem : undefined };
  });
}

/** The longest date or period at either end of the line, and the rest as its name. */
export function proseCells(text: string): string[] | undefined {
  if (!mentionsDate(text) || text.length > 2000) return undefined;
  const [remark = '', description = ''] = REMARK.exec(text) ?? [];
  const line = text.slice(0, text.length - remark.length).replace(BULLET, '');
  const words = line.replace(/(?<=\d{4})\.$/, '').split(/\s+/);
  for (let count = Math.min(words.length, MOST_WORDS); count > 0; count--) {
    const [head, tail] = [words.slice(0, count).join(' '), words.slice(-count).join(' ')];
    const [afterHead, beforeTail] = [words.slice(count).join(' '), words.slice(0, -count).join(' ')];
    const leading = head.replace(/[:,]$/, '');
    if (isDate(tail)) return named(tail, beforeTail, beforeTail.endsWith(':'), description);
    if (isDate(leading)) return named(leading, afterHead, head.endsWith(':'), description);
  }
  return undefined;
}

/** Without a colon between them, a name that has part of a date may be the half of a period that was not understood. */
function named(date: string, rest: string, hasColon: boolean, description: string): string[] | undefined {
  const name = rest.replace(/^[-–—:,]\s*|\s?[-–—:,]$/g, '');
  const isDoubtful = OPEN_END.test(name) || OPEN_START.test(name) || mentionsDate(name);
  return isDoubtful && !hasColon ? undefined : [date, name, description];
}
