// Walks down a text, and gives each span of days its name and the headings above it.
import { whensIn, type Span, type When } from '../../when/find-whens.ts';
import { isHeadingOf } from '../table/headings.ts';
import { isOneHoliday, isTitle, listKindOf, monthHeadingIn, yearHeadingsIn, yearNamedIn } from './headings.ts';
import type { ListKind, YearHeading } from './headings.ts';
import {
  hasDateButNoName,
  hasNoDate,
  LABEL,
  pairAt,
  parsedLines,
  withoutTabs,
  type Line,
  type ParsedLine,
} from './lines.ts';
import { edgeOf, isOnlyForSome, isSentence, senseOf } from './meaning.ts';
import { closedByName, isAnotherDay, namedBeside } from './named.ts';
import { BULLET, hasName, isWeeks, statementsIn, type Statement } from './statements.ts';

/** One span of days, with all that the text says of it. */
export interface Mention
  extends Pick<Line, 'line' | 'text' | 'off'>, Pick<Statement, 'words' | 'name'>, Pick<When, 'lacks'> {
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

export interface Outline {
  readonly mentions: Mention[];
  /** The lines that gave neither a day nor a name. */
  readonly unused: Line[];
  readonly title: string | undefined;
  readonly hasNamesBelow: boolean;
}

/** What the headings so far say about the lines under them. */
interface Headings {
  /** One, or one for each column of a table. */
  readonly years: readonly YearHeading[];
  readonly list?: ListKind;
  readonly listName: string;
  /** The latest lines without a date, in a row. */
  readonly latest: readonly string[];
  readonly hasFromAndTo?: boolean;
  readonly hasSchoolDays?: boolean;
}

/** A name that stands on a line of its own. */
interface NameLine {
  readonly name: string;
  /** It stands right above, so that words after the first date are a remark. */
  readonly isRightAbove: boolean;
}

const SCHOOL_DAYS =
  /(?:sidste (?:skole|undervisnings)dag|last (?:school )?day).{0,25}(?:første (?:skole|undervisnings)dag|first (?:school )?day)/i;

export function outlineOf(written: readonly Line[], typed: boolean): Outline {
  const lines = parsedLines(written);
  const isBelow = hasNamesBelow(lines);
  const isTheCustom =
    typed && lines.filter((line, at) => hasDateButNoName(line) && hasNoDate(lines[at - 1])).length > 1;
  const [mentions, unused]: [Mention[], ParsedLine[]] = [[], []];
  let headings: Headings = { years: [], listName: '', latest: [] };
  let nameAbove = '';

  for (let index = 0, line; (line = lines[index]); index++) {
    const next = lines[index + 1];
    if (line.statements.length === 0) {
      const isName = isBelow
        ? hasDateButNoName(lines[index - 1])
        : namesNextLine(line.text, next, isTheCustom) && !(typed && isAnotherDay(line.text, next?.statements ?? []));
      const before = headings;
      headings = under(before, line.text, isName, mentions.length === 0);
      const isHeading = headings.years !== before.years || headings.listName !== before.listName || isTitle(line.text);
      nameAbove = isName && !isBelow && !(typed && isHeading && !edgeOf(line.text)) ? asName(line.text) : '';
      if (nameAbove || (isName && isBelow)) continue;
      const statements = typed ? closedByName(line.text) : [];
      if (statements.length === 0) unused.push(line);
      for (const mention of mentionsIn({ ...line, statements }, headings)) mentions.push({ ...mention, role: 'named' });
      continue;
    }
    const isHoliday = senseOf(nameAbove) === 'holiday' && isOneHoliday(nameAbove);
    const pair = pairAt(lines, index, headings.hasFromAndTo || isHoliday);
    if (pair) index++;
    const below = lines[index + 1];
    const leadsOn = typed && !isBelow && hasDateButNoName(line) && line.text.endsWith(':') && hasNoDate(below);
    if (leadsOn) index++;
    const name = (isBelow || leadsOn) && hasNoDate(below) ? asName(below.text) : nameAbove;
    const isRightAbove = nameAbove !== '' && headings.latest.length > 0;
    const found = mentionsIn(pair ? { ...line, statements: [pair] } : line, headings, { name, isRightAbove });
    mentions.push(...found, ...(typed && found[0] ? [...alsoNamed(found[0], line), ...alsoInBrackets(found[0])] : []));
    if (!hasDateButNoName(line) && !isRightAbove) nameAbove = '';
    headings = { ...headings, latest: [] };
  }
  const title = lines.slice(0, 3).find((line) => unused.includes(line) && isTitle(line.text))?.text;
  return { mentions, unused, title, hasNamesBelow: isBelow && lines.some(hasDateButNoName) };
}

/** The headings after one more line without a date. */
function under(headings: Headings, text: string, isName: boolean, isAboveAllDays: boolean): Headings {
  const years = isName && isOneHoliday(text) ? [] : yearHeadingsIn(text);
  // Within a list, a line such as "Huset er lukket" only remarks on one day.
  const list =
    isAboveAllDays || isTitle(text) || years.length > 0 || /(?:følgende|disse|following).*:$/i.test(text)
      ? listKindOf(text)
      : undefined;
  const latest = [...headings.latest.slice(-5), text];
  const cells = latest.flatMap((line) => line.split(/[\t|]/));
  const hasColumn = (role: 'date' | 'lastDate'): boolean => cells.some((cell) => isHeadingOf(role, cell));
  return {
    ...headings,
    ...(years.length > 0 && { years }),
    ...(list && { list, listName: text }),
    latest,
    hasFromAndTo: headings.hasFromAndTo || (hasColumn('date') && hasColumn('lastDate')),
    hasSchoolDays: headings.hasSchoolDays || SCHOOL_DAYS.test(latest.join(' ')),
  };
}

function mentionsIn(line: ParsedLine, headings: Headings, nameLine?: NameLine): Mention[] {
  const { statements, text } = line;
  const yearInLine = yearNamedIn(statements.reduce((rest, { words }) => rest.replace(words, ' '), text));
  return statements.flatMap((statement, place) => {
    const { when, words, isPair = false } = statement;
    const written = LABEL.test(statement.name) ? '' : statement.name;
    const ownName = nameLine?.isRightAbove && place === 0 ? '' : written;
    const name = ownName || nameLine?.name || (isFitForName(statement.description) ? statement.description : '');
    const remarks = [written, statement.description, line.description].filter((words) => words && words !== name);
    const isRemark = (place > 0 && statement.name !== statements[0]?.name) || /^\(.*\)\.?$/.test(text);
    const mainRole = when.spans.length > 1 ? 'listed' : 'alone';
    return when.spans.map((span): Mention => ({
      line: line.line,
      text: withoutTabs(text),
      off: line.off,
      words: withoutTabs(words),
      span,
      lacks: when.lacks,
      name: name || asName(headings.listName),
      description: remarks.filter((remark = '') => concerns(remark, span, when)).join('. '),
      heading: headings.years[statements.length === headings.years.length ? place : 0],
      namedYear: yearInLine ?? (ownName ? undefined : yearNamedIn(nameLine?.name ?? '')),
      list: headings.list,
      role: isRemark ? 'remark' : mainRole,
      isUnnamed: !name,
      isBetween: isPair && headings.hasSchoolDays === true,
    }));
  });
}

function isFitForName(remark: string): boolean {
  return remark.split(' ').length <= 6 && !isSentence(remark) && !/\d\d|^(?:inkl|incl|begge)/i.test(remark);
}

/** After a list of days, "kun åbent til kl. 13 d. 24. og 31." is about those two alone. */
function concerns(remark: string, { first }: Span, { spans }: When): boolean {
  if (spans.length === 1) return true;
  const named = [...remark.matchAll(/(?<=(?:\bd\.|\bden|\bog|,) )\d\d?(?=\.)/g)].map(Number);
  return named.includes(first.day ?? 0) || !spans.some((span) => named.includes(span.first.day ?? 0));
}

/** Where names have lines of their own as a custom, words after the next line's date are only a remark. */
function namesNextLine(text: string, next: ParsedLine | undefined, isTheCustom: boolean): boolean {
  if (monthHeadingIn(text) || !hasName(text)) return false;
  const first = next?.statements[0];
  const startsWithDate = first !== undefined && !hasName(next?.text.slice(0, first.when.start));
  return hasDateButNoName(next) || (isTheCustom && startsWithDate && !isSentence(text) && text.length < 50);
}

function hasNamesBelow(lines: readonly ParsedLine[]): boolean {
  const above = lines[lines.findIndex(hasDateButNoName) - 1];
  const isName = (line: ParsedLine | undefined): boolean => hasNoDate(line) && /^[^!*:]{1,60}$/.test(line.text);
  const isFollowed = lines.every((line, index) => !hasDateButNoName(line) || isName(lines[index + 1]));
  return isFollowed && (!hasNoDate(above) || (isTitle(above.text) && !above.text.endsWith(':')));
}

const asName = (text: string): string => text.replace(BULLET, '').replace(/\s*:$/, '');

/** "Lukket 5. juni og dagen efter Kristi himmelfart" */
function alsoNamed(main: Mention, { statements }: ParsedLine): Mention[] {
  const named = namedBeside(main.text, statements);
  const isClosed = named.length > 0 && (main.list === 'closings' || senseOf(main.text) === 'closed');
  return isClosed ? named.flatMap((statement) => beside(main, statement, 'named')) : [];
}

/** "Sommerferie fra 26. juni (første skoledag 9. august)" and "Kristi himmelfart 6. maj (7. maj er også fri)" */
function alsoInBrackets(main: Mention): Mention[] {
  const [, remark = ''] = (main.span.first === main.span.last && /.\(([^()]+)\)/.exec(main.text)) || [];
  const [when] = whensIn(remark);
  if (!when || remark.includes(main.words) || isOnlyForSome(remark)) return [];
  if (!edgeOf(remark) && (senseOf(remark) !== 'closed' || isWeeks(when))) return [];
  return statementsIn(remark, [when], 0).flatMap((statement) => beside(main, statement, 'remark'));
}

function beside(main: Mention, { when, words, name }: Statement, role: Mention['role']): Mention[] {
  return when.spans.map((span) => ({
    ...main,
    span,
    words,
    name,
    description: '',
    role,
    isUnnamed: false,
    lacks: undefined,
  }));
}
