// Walks down a text, and gives each span of days its name and the headings above it.
import type { Off } from '../../../core/rules/calendar.ts';
import { whensIn, type Span, type When } from '../../when/find-whens.ts';
import { namedDaysIn } from '../../when/named-days.ts';
import { isHeadingOf } from '../table/headings.ts';
import { isStamp } from '../table/titles-and-footnotes.ts';
import { isOneHoliday, isTitle, listKindOf, monthHeadingIn, yearHeadingsIn, yearsIn } from './headings.ts';
import type { ListKind, YearHeading } from './headings.ts';
import { isSentence, senseOf } from './meaning.ts';
import { BULLET, hasName, isSameWeek, oneDayOf, statementsIn, type Statement } from './statements.ts';

export interface Line {
  readonly line: number;
  readonly text: string;
  /** From a table's own columns. */
  readonly description?: string;
  readonly off?: Off | undefined;
}

export interface Mention extends Line, Pick<Statement, 'words' | 'name'>, Pick<When, 'lacks'> {
  readonly description: string;
  readonly span: Span;
  readonly heading: YearHeading | undefined;
  /** A year in its own name: "Sommerferie 2027". */
  readonly namedYear: YearHeading | undefined;
  readonly list: ListKind | undefined;
  /** `listed` is one of several days, `remark` follows its line's main date, and `named` has no date in figures. */
  readonly role: 'alone' | 'listed' | 'remark' | 'named';
  /** Its name is the list's heading, for want of its own. */
  readonly isUnnamed: boolean;
  /** Under "Sidste skoledag" and "Første skoledag", a pair of dates is the days on either side. */
  readonly isBetween: boolean;
}

interface ReadLine extends Line {
  statements: readonly Statement[];
}

export interface Outline {
  readonly mentions: Mention[];
  /** The lines that gave neither a day nor a name. */
  readonly unused: Line[];
  readonly title: string | undefined;
  /** Where the names stand, if on lines of their own. */
  readonly namesAre: 'above' | 'below' | undefined;
}

/** A label that only says which date comes next. */
const LABEL = /^(?:(?:første|sidste|first|last) (?:ferie|fri)?da[gy]|start|slut|end|periode?|datoer|dates?)$/i;
const SCHOOL_DAYS =
  /(?:sidste (?:skole|undervisnings)dag|last (?:school )?day).{0,25}(?:første (?:skole|undervisnings)dag|first (?:school )?day)/i;

export function outlineOf(written: readonly Line[], typed: boolean): Outline {
  const lines = readLines(written);
  const isBelow = hasNamesBelow(lines);
  const hasNameLines = lines.filter((line, index) => isBare(line) && isText(lines[index - 1])).length;
  const [mentions, used] = [[] as Mention[], new Set<Line>()];
  let [years, list, listName] = [[] as YearHeading[], undefined as ListKind | undefined, ''];
  let [carried, above, hasColumns, isBetween] = ['', [] as string[], false, false];

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as ReadLine;
    const next = lines[index + 1];
    const isName = isBelow ? isBare(lines[index - 1]) : takesName(line, next, typed && hasNameLines > 1);
    if (isText(line)) {
      const found = isName && isOneHoliday(line.text) ? [] : yearHeadingsIn(line.text);
      if (found.length > 0) years = found;
      // Within a list, a line such as "Huset er lukket" remarks on one day.
      const kind = mentions.length === 0 || isTitle(line.text) || found[0] ? listKindOf(line.text) : undefined;
      if (kind) [list, listName] = [kind, line.text];
      above = [...above.slice(-5), line.text];
      const cells = above.flatMap((text) => text.split(/\t|\|/));
      hasColumns ||=
        cells.some((cell) => isHeadingOf('date', cell)) && cells.some((cell) => isHeadingOf('lastDate', cell));
      isBetween ||= SCHOOL_DAYS.test(above.join(' '));
      carried = isName && !isBelow && (!typed || !(kind || found[0] || isTitle(line.text))) ? asName(line.text) : '';
      if (carried || (isName && isBelow)) used.add(line);
      else if (typed) line.statements = namedDays(line.text);
      if (isText(line)) continue;
    }

    const isNamedAbove = above.length > 0 && carried !== '';
    const role = line.statements[0]?.words.match(/\d{1,2}\W|\d$/) && !above.includes(line.text) ? undefined : 'named';
    const pair = role ? undefined : pairedWithNext(lines, index, hasColumns, carried);
    if (pair) used.add(lines[++index] as Line);
    const statements = pair ? [pair] : line.statements;
    const namedYear = yearsIn(statements.reduce((text, { words }) => text.replace(words, ' '), line.text))[0];
    if (!role) above = [];
    statements.forEach(({ when, words, isPair, ...own }, place) => {
      const ownName = LABEL.test(own.name) || (isNamedAbove && place === 0) ? '' : own.name;
      const nameLine = isBelow ? asName(isText(lines[index + 1]) ? (lines[index + 1] as Line).text : '') : carried;
      const remark =
        typed && own.description.split(' ').length <= 6 && !isSentence(own.description) ? own.description : '';
      const name = ownName || nameLine || (/\d\d|^(?:inkl|incl|begge)/i.test(remark) ? '' : remark);
      const description = [
        isNamedAbove && !LABEL.test(own.name) && !ownName && own.name,
        own.description,
        line.description,
      ];
      for (const span of when.spans) {
        mentions.push({
          line: line.line,
          text: line.text,
          off: line.off,
          words,
          span,
          lacks: when.lacks,
          name: name || asName(listName),
          description: description.filter((part) => part && part !== name).join('. '),
          heading: statements.length === years.length ? years[place] : years[0],
          namedYear: namedYear ?? (ownName ? undefined : yearsIn(nameLine)[0]),
          list,
          role: role ?? (isRemark(line, place, own.name) ? 'remark' : when.spans.length > 1 ? 'listed' : 'alone'),
          isUnnamed: !name,
          isBetween: isBetween && isPair === true,
        });
      }
    });
    if (typed && !role) mentions.push(...alsoNamed(mentions.at(-1) as Mention));
    if (!isBare(line) && !isNamedAbove) carried = '';
    used.add(line);
  }
  const title = lines.slice(0, 3).find((line) => isText(line) && !used.has(line) && isTitle(line.text))?.text;
  const namesAre = !lines.some((line) => isText(line) && used.has(line)) ? undefined : isBelow ? 'below' : 'above';
  return { mentions, unused: lines.filter((line) => !used.has(line)), title, namesAre };
}

function readLines(written: readonly Line[]): ReadLine[] {
  let [month, columns]: [number | undefined, number] = [undefined, 0];
  const lines = written.map((line): ReadLine => {
    const { text } = line;
    const whens = /^\p{L}/u.test(text) && isStamp({ line: 0, cells: [text] }) ? [] : whensIn(text, month);
    if (whens.length > 0) return { ...line, statements: statementsIn(text, whens, columns) };
    month = monthHeadingIn(text) ?? month;
    const { length } = yearHeadingsIn(text);
    if (length > 0) columns = length > 1 ? length : 0;
    return { ...line, statements: [] };
  });
  // In "Efterårsferie (uge 42)" above its dates, and in "uge 42" below them, the week only tells where they fall.
  lines.forEach((line, index) => {
    const [week, other] = line.statements;
    if (!week || other || week.when.spans[0]?.first.week === undefined) return;
    const [before, next] = [
      lines[index - 1]?.statements.at(-1),
      isBare(lines[index + 1]) ? lines[index + 1]?.statements[0] : undefined,
    ];
    const isLabel = next && next.when.spans[0]?.first.week === undefined && /[:)]$/.test(line.text);
    if (isLabel || (next && isSameWeek(week.when, next.when))) line.statements = [];
    else if (!week.name && before && isSameWeek(week.when, before.when)) line.statements = [];
  });
  return lines.filter(
    (line) => !isText(line) || /^\P{L}*(?:uge|week)?\P{L}*$/iu.exec(line.text)?.[0].search(/uge|week/i) !== 0,
  );
}

const isText = (line: ReadLine | undefined): boolean => line?.statements.length === 0;

/** It has a date, and no name for it. */
function isBare(line: ReadLine | undefined): boolean {
  const name = line?.statements[0]?.name;
  return name === '' || (name !== undefined && LABEL.test(name));
}

/** Where names have lines of their own, words after the date are a remark. */
function takesName({ text }: ReadLine, next: ReadLine | undefined, isTheCustom: boolean): boolean {
  if (monthHeadingIn(text) || !hasName(text)) return false;
  const first = next?.statements[0];
  const startsWithDate = first !== undefined && !hasName(next?.text.slice(0, first.when.start));
  return isBare(next) || (isTheCustom && startsWithDate && !isSentence(text) && text.length < 50);
}

function hasNamesBelow(lines: readonly ReadLine[]): boolean {
  const above = lines[lines.findIndex(isBare) - 1];
  const isName = (line: ReadLine | undefined): boolean => isText(line) && /^[^!*:]{1,60}$/.test(line?.text ?? '');
  const isFollowed = lines.every((line, index) => !isBare(line) || isName(lines[index + 1]));
  return isFollowed && (!above || !isText(above) || (isTitle(above.text) && !above.text.endsWith(':')));
}

const asName = (text: string): string => text.replace(BULLET, '').replace(/\s*:$/, '');

/** A table that was copied with one cell to a line has a first and a last day under each other. */
function pairedWithNext(
  lines: readonly ReadLine[],
  index: number,
  hasColumns: boolean,
  name: string,
): Statement | undefined {
  const dayAt = (place: number): Span | undefined => {
    const [only, other] = lines[place]?.statements ?? [];
    return only && !other && (place === index || isBare(lines[place])) ? oneDayOf(only.when) : undefined;
  };
  const [one, other] = [dayAt(index), dayAt(index + 1)];
  if (!one || !other) return undefined;
  const [first, last] = [lines[index]?.statements[0], lines[index + 1]?.statements[0]] as [Statement, Statement];
  const isSaid = first.when.lacks === 'end' || last.when.lacks === 'start' || LABEL.test(last.name);
  const areTwo = !dayAt(index + 2) && !dayAt(index - 1);
  if (!isSaid && !(areTwo && (hasColumns || (senseOf(name) === 'holiday' && isOneHoliday(name))))) return undefined;
  const when = { ...first.when, lacks: undefined, spans: [{ first: one.first, last: other.last }] };
  return { ...first, when, words: `${first.words} – ${last.words}`, isPair: true };
}

function isRemark({ text, statements }: ReadLine, place: number, name: string): boolean {
  return (place > 0 && name !== statements[0]?.name) || /^\(.*\)\.?$/.test(text);
}

/** The days that a line names without a date, if it says that they are closed or says nothing else. */
function namedDays(text: string): Statement[] {
  const whens = namedDaysIn(text);
  const rest = whens.reduceRight((left, { start, end }) => left.slice(0, start) + left.slice(end), text);
  const isClosed = senseOf(text) === 'closed' || !hasName(rest.replace(/\b(?:de|dagene|hverdagene|påske|jul)\b/gi, ''));
  return (isClosed ? whens : []).map((when) => {
    const words = text.slice(when.start, when.end);
    return { when, words, name: words, description: '' };
  });
}

/** "Lukket 5. juni og dagen efter Kristi himmelfart" */
function alsoNamed(main: Mention): Mention[] {
  if (!/\b(?:og|samt|and)\b/.test(main.text) || senseOf(main.name) !== 'closed') return [];
  return namedDays(main.text)
    .filter(({ when }) => /(?:\bog|\bsamt|\band|,) (?:de )?$/.test(main.text.slice(0, when.start)))
    .map(({ when, words }) => ({
      ...main,
      span: when.spans[0] as Span,
      words,
      name: words,
      description: '',
      role: 'named',
    }));
}
