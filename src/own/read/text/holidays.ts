// Holidays that a plan gives by their ends, on separate lines or with one end missing.
import { shift, type Day } from '../../../core/date/day.ts';
import { gregorian, yearOf } from '../../../core/date/gregorian.ts';
import type { Period } from '../../../core/date/periods.ts';
import { dayFromWeek } from '../../../core/date/week.ts';
import { SATURDAY, SUNDAY, weekdayOnOrAfter, weekdayOnOrBefore } from '../../../core/date/weekday.ts';
import { dayAndMonth, periodInWords } from '../../../core/date/write.ts';
import { westernEaster } from '../../../core/easter/easter.ts';
import { capitalised, quoted, type Text } from '../../../core/text.ts';
import { edgeOf, isLongHoliday, isOnlyForSome, longHolidayIn, type Edge } from './meaning.ts';
import { LONGEST_HOLIDAY, offer, rowOf, type Entry, type Question } from './entry.ts';

/** An entry of one day, or of one week, that is an end of a holiday. */
interface End {
  readonly entry: Entry;
  readonly period: Period;
  readonly edge: Edge;
  /** The holiday's own first or last day. */
  readonly day: Day;
}

const HOLIDAY = /ferie|pause|holiday|vacation|break|^(?:jul|påske|sommer)/i;
const ONLY_THAT_DAY: Text = { da: 'Kun den ene dag', en: 'Only that day' };
const SEASONS: Partial<Record<number, Text>> = {
  2: { da: 'Vinterferie', en: 'Winter holiday' },
  6: { da: 'Sommerferie', en: 'Summer holiday' },
  7: { da: 'Sommerferie', en: 'Summer holiday' },
  10: { da: 'Efterårsferie', en: 'Autumn holiday' },
  12: { da: 'Juleferie', en: 'Christmas holiday' },
};

const opens = ({ edge }: End): boolean => edge === 'firstOff' || edge === 'lastOpen';
const isOff = ({ edge }: End): boolean => edge.endsWith('Off');
const monthOf = (day: Day): number => gregorian.dateOf(day).month;
const isSummer = (day: Day): boolean => [6, 7, 8].includes(monthOf(day));

/** Joins each holiday's start with its end, and asks for an end that is missing. In a file, it only asks. */
export function withWholeHolidays(entries: readonly Entry[], typed: boolean): Entry[] {
  const ends = entries.flatMap((entry, index) => endOf(entry, entries[index - 1], entries[index + 1]) ?? []);
  if (ends.length === 0) return [...entries];
  ends.sort((one, other) => one.period.first - other.period.first);

  // An end says nothing new where another line has the whole holiday.
  const known = daysInWholeHolidays(entries);
  const isKnown = (end: End): boolean =>
    (isOff(end) ? [0] : [0, 1, 2, 3]).some((days) => known.has(shift(end.day, opens(end) ? days : -days)));
  const replaced = new Map<Entry, Entry[]>();
  for (const end of ends) if (typed && isOff(end) && isKnown(end)) replaced.set(end.entry, []);

  const loose = nearestToHolidays(ends.filter((end) => !isKnown(end)));
  loose.forEach((end, index) => {
    const [before, next] = [loose[index - 1], loose[index + 1]];
    const kept = isOff(end) ? [] : [end.entry];
    if (typed && before && belongTogether(before, end)) replaced.set(end.entry, kept);
    else if (typed && next && belongTogether(end, next)) {
      const named = isOff(next) && !isOff(end) ? next : end;
      replaced.set(end.entry, [...kept, holidayOf(named, { first: end.day, last: next.day })]);
    } else replaced.set(end.entry, [{ ...end.entry, question: missingEnd(end, typed) ?? end.entry.question }]);
  });
  return entries.flatMap((entry) => replaced.get(entry) ?? entry);
}

function daysInWholeHolidays(entries: readonly Entry[]): Set<Day> {
  const days = new Set<Day>();
  for (const { period, off, name, role, lacks } of entries) {
    if (!period || period.last === period.first || period.last - period.first > LONGEST_HOLIDAY) continue;
    if (off !== 1 || lacks || role === 'remark' || !HOLIDAY.test(name) || isOnlyForSome(name)) continue;
    for (let day = period.first; day <= period.last; day = shift(day, 1)) days.add(day);
  }
  return days;
}

/** Of a last school day and a first day off, or of two first school days, the nearer to the holiday speaks for both. */
function nearestToHolidays(ends: readonly End[]): End[] {
  return ends.filter((end, index) => {
    const nearer = ends[index + (opens(end) ? 1 : -1)];
    return !nearer || opens(nearer) !== opens(end) || Math.abs(nearer.day - end.day) > 14 || isOff(end);
  });
}

function endOf(entry: Entry, ...neighbours: (Entry | undefined)[]): End | undefined {
  const { period, name, description, lacks, role, question } = entry;
  if (!period || role === 'named' || role === 'listed' || (question && !question.isMild)) return undefined;
  if (period.first !== period.last && !lacks) return undefined;
  const edge = edgeOf(name, description) ?? impliedEdge(entry, period, neighbours);
  // One class's last day starts no holiday, but that of "0.-9. klasse" does.
  if (
    !edge ||
    (edge.endsWith('Open') &&
      isOnlyForSome(role === 'remark' ? `${entry.text.split(' ')[0]} ${name}` : name) &&
      !/\d\.?[-–] ?\d/.test(name))
  )
    return undefined;
  const { first, last } = period;
  const days = { firstOff: first, lastOff: last, lastOpen: shift(last, 1), firstOpen: shift(first, -1) };
  return { entry, period, edge, day: days[edge] };
}

/** "Lukket fra 26. juni" and "Sommerferie 26. juni" are first days, though no word says so. */
function impliedEdge(
  { name, lacks, off }: Entry,
  { first }: Period,
  neighbours: (Entry | undefined)[],
): Edge | undefined {
  if (off !== 1) return undefined;
  if (lacks) return lacks === 'end' ? 'firstOff' : 'lastOff';
  // "Juleferie" above three single days is a list, and no holiday that lacks an end.
  const isInList = neighbours.some((other) => other?.name === name && Math.abs((other.period?.first ?? 0) - first) < 7);
  if (isInList || !isLongHoliday(name)) return undefined;
  return [1, 8].includes(monthOf(first)) ? 'lastOff' : 'firstOff';
}

function belongTogether(start: End, end: End): boolean {
  const longest = isSummer(start.day) || (isOff(start) && isOff(end)) ? 90 : 25;
  return opens(start) && !opens(end) && end.day > start.day && end.day - start.day < longest;
}

function holidayOf({ entry, edge }: End, period: Period): Entry {
  const isNamed = edge.endsWith('Off') && !edgeOf(entry.name);
  return {
    ...entry,
    name: isNamed ? entry.name : nameOf(entry, period.first),
    description: '',
    off: 1,
    period,
    question: undefined,
  };
}

/** The holiday's name in the entry's words, or else by its season. */
function nameOf({ name }: Entry, day: Day): string {
  const said = longHolidayIn(name)?.replace(/(?<=ferie|pause)ns?$/, '');
  if (said) return capitalised(said);
  const isEaster = Math.abs(westernEaster(yearOf(day)) - day) < 10;
  const season = isEaster ? { da: 'Påskeferie', en: 'Easter holiday' } : SEASONS[monthOf(day)];
  return (season ?? { da: 'Ferie', en: 'Holiday' })[/\b(?:day|term|school)\b/i.test(name) ? 'en' : 'da'];
}

function missingEnd(end: End, typed: boolean): Question | undefined {
  const { entry, day, edge } = end;
  const leadsToSummer = edge === 'lastOpen' && monthOf(day) === 6;
  const headsItsLine = isLongHoliday(entry.name.split(' ').slice(0, 2).join(' '));
  if (!isOff(end) && !(typed && (leadsToSummer || headsItsLine))) return undefined;

  const periods = opens(end)
    ? likelyLastDays(day).flatMap((last) => (last > day ? { first: day, last } : []))
    : [{ first: likelyFirstDay(day), last: day }].filter(({ first }) => first < day);
  const holiday = holidayOf(end, periods[0] ?? { first: day, last: day });
  const [date, name] = [dayAndMonth(gregorian.dateOf(day)), quoted(holiday.name)];
  const danish = holiday.name.endsWith('ferie') ? `${holiday.name}n` : name;
  const text = opens(end)
    ? {
        da: `${danish} begynder ${date.da}. Hvornår slutter den?`,
        en: `${name} starts on ${date.en}. When does it end?`,
      }
    : {
        da: `${danish} slutter ${date.da}. Hvornår begynder den?`,
        en: `${name} ends on ${date.en}. When does it start?`,
      };

  const offers = periods.map((period) => offer(holiday, period));
  const asWritten = rowOf(entry, end.period);
  if (!isOff(end))
    return {
      text,
      suggestions: offers.map(({ label, rows }) => ({ label, rows: [asWritten, ...rows] })),
      isMild: true,
    };
  const label = end.period.first === end.period.last ? ONLY_THAT_DAY : periodInWords(end.period);
  return { text, suggestions: [...offers, { label, rows: [asWritten] }] };
}

/** School starts again in week 32 or 33, and after most other holidays on a Monday. */
function likelyLastDays(first: Day): Day[] {
  const { year, month } = gregorian.dateOf(first);
  if (isSummer(first)) return [31, 32].map((week) => dayFromWeek({ weekYear: year, week, weekday: SUNDAY }));
  if (month === 12) return [weekdayOnOrAfter(gregorian.dayOf(year + 1, 1, 1), SUNDAY)];
  const easter = westernEaster(year);
  return [first < easter && easter - first < 10 ? shift(easter, 1) : weekdayOnOrAfter(shift(first, 3), SUNDAY)];
}

/** The summer holiday starts on the last Saturday of June by law. */
function likelyFirstDay(last: Day): Day {
  const { year, month } = gregorian.dateOf(last);
  if (isSummer(last)) return weekdayOnOrBefore(gregorian.dayOf(year, 6, 30), SATURDAY);
  return weekdayOnOrBefore(month === 1 ? gregorian.dayOf(year - 1, 12, 23) : shift(last, -4), SATURDAY);
}
