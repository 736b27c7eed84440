// What a line without a date says about the lines under it.
import { MONTH_WORDS, JUL } from '../../when/words.ts';
import { isLongHoliday, isSentence, senseOf } from './meaning.ts';

export interface YearHeading {
  readonly words: string;
  readonly year: number;
  readonly isSchoolYear: boolean;
}

/** In a list of `closings` every day is off, and in one of `events` only those that say so. */
export type ListKind = 'closings' | 'holidays' | 'events';

const YEARS =
  /(?<![\d.,/-])(?:(20[1-9]\d)(?: ?[-–/] ?(?:20)?(\d\d))?|(?<=(?:år|året|plan|sæson|sæsonen|year) )(\d\d)[-–/](\d\d))(?![\d/])/gi;
/** These years are not the plan's. */
const OTHER_YEAR =
  /©|copyright|\b(?:tlf|telefon|cvr|vedtaget|godkendt|opdateret|revideret|ifølge)\b|\b(?:siden|since|fra|efter) 20\d\d(?! ?[-–/])/i;
const TITLE =
  /plan|kalender|calendar|oversigt|skoleår|sæson|school year|(?:dage|days|ferier|dates|datoer|begivenheder|arrangementer|aktiviteter|events)\b|^\P{L}+$/iu;
const EVENTS = /årsplan|årshjul|aktivitet|arrangement|begivenhed|vigtige|mærkedage|program|events|important|key dates/i;

/** Each `2027` and `2027/28` in a text. */
function yearsIn(words: string): YearHeading[] {
  if (!/\d\d/.test(words)) return [];
  return [...words.matchAll(YEARS)].flatMap(([, full, next, short, shortNext]) => {
    const year = full ? Number(full) : 2000 + Number(short);
    const isSchoolYear = (year + 1) % 100 === Number(next ?? shortNext);
    return full || isSchoolYear ? { words, year, isSchoolYear } : [];
  });
}

/** The year in "Sommerferie 2027", but not in "siden 2017". */
export function yearNamedIn(words: string): YearHeading | undefined {
  return OTHER_YEAR.test(words) ? undefined : yearsIn(words)[0];
}

/** One year, or one for each column of a table. A sentence counts only if it is about the plan. */
export function yearHeadingsIn(text: string): YearHeading[] {
  if (OTHER_YEAR.test(text) || (isSentence(text) && !isTitle(text) && !listKindOf(text))) return [];
  const years = yearsIn(text);
  return /\t|\d {1,}\d{4}|\|/.test(text) ? years : years.slice(0, 1);
}

/** "Oktober" and "Oktober 2027". */
export function monthHeadingIn(text: string): number | undefined {
  const [, word = ''] = /^(\p{L}+)\.?(?: \d{4})?:?$/u.exec(text.toLowerCase()) ?? [];
  return word === JUL ? undefined : MONTH_WORDS.get(word);
}

export function listKindOf(text: string): ListKind | undefined {
  const sense = senseOf(text);
  if (sense === 'open' || isOneHoliday(text)) return undefined;
  if (EVENTS.test(text) && isTitle(text)) return /ferie|luk|holiday/i.test(text) ? undefined : 'events';
  if (/ferie|holiday/i.test(text) && !/lukkedage/i.test(text)) return 'holidays';
  return (sense === 'closed' || sense === 'holiday') && !/\bsfo\b/i.test(text) ? 'closings' : undefined;
}

/** "Ferieplan 2027" heads a list. "Sommerferie 2027" names one holiday. */
export const isTitle = (text: string): boolean => TITLE.test(text) && !isOneHoliday(text);

export const isOneHoliday = (text: string): boolean =>
  isLongHoliday(text) || /\p{L}ferie\b|himmelfart|bededag|påske|pinse|\bjul\b|^sommer\b/iu.test(text);
