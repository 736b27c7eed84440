// Holidays that a plan gives by their ends, on separate lines or with one end missing.
import { shift, type Day } from '../../../core/date/day.ts';
import { gregorian, yearOf } from '../../../core/date/gregorian.ts';
import type { Period } from '../../../core/date/periods.ts';
import { dayFromWeek } from '../../../core/date/week.ts';
import { SATURDAY, SUNDAY, weekdayOnOrAfter, weekdayOnOrBefore } from '../../../core/date/weekday.ts';
import { dayAndMonth } from '../../../core/date/write.ts';
import { westernEaster } from '../../../core/easter/easter.ts';
import { capitalised, quoted, type Text } from '../../../core/text.ts';
import { edgeOf, isLongHoliday, isOnlyForSome, longHolidayIn, type Edge } from './meaning.ts';
import { offer, rowOf, type Entry, type Question } from './questions.ts';

/** An entry of one day, or of one week, that is an end of a holiday. */
interface End {
  readonly entry: Entry;
  readonly edge: Edge;
  /** The holiday's own first or last day. */
  readonly day: Day;
}

const opens = ({ edge }: End): boolean => edge === 'firstOff' || edge === 'lastOpen';
const isOff = ({ edge }: End): boolean => edge.endsWith('Off');
const isSummer = (day: Day): boolean => [6, 7, 8].includes(gregorian.dateOf(day).month);

/** Joins each holiday's start with its end, and asks for an end that is missing. In a file, it only asks. */
export function withWholeHolidays(entries: readonly Entry[], typed: boolean): Entry[] {
  const inHolidays = new Set<Day>();
  for (const { period, off, name, role } of entries) {
    const isHoliday = period && off === 1 && period.last > period.first && period.last - period.first <= 100;
    if (
      isHoliday &&
      role !== 'remark' &&
      /ferie|pause|holiday|vacation|break|^(?:jul|påske|sommer)/i.test(name) &&
      !isOnlyForSome(name)
    )
      for (let day = period.first; day <= period.last; day = shift(day, 1)) inHolidays.add(day);
  }
  const isKnown = (day: Day, step: number): boolean =>
    [0, 1, 2, 3].some((days) => inHolidays.has(shift(day, step * days)));
  const ends = entries.flatMap((entry, index) => endOf(entry, entries[index - 1], entries[index + 1]) ?? []);
  ends.sort((one, other) => one.entry.period!.first - other.entry.period!.first);

  const replaced = new Map<Entry, Entry[]>();
  const outside = ends.filter((end) => {
    const isSettled = isKnown(end.day, opens(end) ? 1 : -1);
    // Another line has the whole holiday.
    if (isSettled && isOff(end) && typed && inHolidays.has(end.day)) replaced.set(end.entry, []);
    return !isSettled || (isOff(end) && !inHolidays.has(end.day));
  });
  // Of a last school day and a first day off, or of two first school days, the nearer to the holiday speaks for both.
  const speaking = outside.filter((end, index) => {
    const other = outside[index + (opens(end) ? 1 : -1)];
    return !other || opens(other) !== opens(end) || Math.abs(other.day - end.day) > 14 || isOff(end);
  });
  speaking.forEach((end, index) => {
    const [before, next] = [speaking[index - 1], speaking[index + 1]];
    if (typed && before && belongTogether(before, end)) {
      if (isOff(end)) replaced.set(end.entry, []);
    } else if (typed && next && belongTogether(end, next)) {
      const holiday = holidayOf(isOff(end) || !isOff(next) ? end : next, { first: end.day, last: next.day });
      replaced.set(end.entry, isOff(end) ? [holiday] : [end.entry, holiday]);
    } else replaced.set(end.entry, [{ ...end.entry, question: missingEnd(end, typed) ?? end.entry.question }]);
  });
  return entries.flatMap((entry) => replaced.get(entry) ?? entry);
}

function endOf(entry: Entry, ...neighbours: (Entry | undefined)[]): End | undefined {
  const { period, name, description, lacks, role, off, span } = entry;
  if (!period || role === 'named' || role === 'listed' || (entry.question && !entry.question.isMild)) return undefined;
  if (period.first !== period.last && !lacks) return undefined;
  const said = edgeOf(name, description);
  const { month } = gregorian.dateOf(period.first);
  // "Juleferie" above three single days is a list, and no holiday that lacks an end.
  const isListed = neighbours.some(
    (other) => other?.name === name && Math.abs((other.period?.first ?? 0) - period.first) < 7,
  );
  const isOneEnd = off === 1 && span.first === span.last && isLongHoliday(name) && !isListed;
  const implied =
    lacks && off === 1
      ? lacks === 'end'
        ? 'firstOff'
        : 'lastOff'
      : isOneEnd
        ? month === 1 || month === 8
          ? 'lastOff'
          : 'firstOff'
        : undefined;
  const edge = said ?? implied;
  if (!edge || (edge.endsWith('Open') && isOnlyForSome(name) && !/\d\.?[-–] ?\d/.test(name))) return undefined;
  const day = {
    firstOff: period.first,
    lastOff: period.last,
    lastOpen: shift(period.last, 1),
    firstOpen: shift(period.first, -1),
  }[edge];
  return { entry, edge, day };
}

function belongTogether(start: End, end: End): boolean {
  const longest = isSummer(start.day) || (isOff(start) && isOff(end)) ? 90 : 25;
  return opens(start) && !opens(end) && end.day > start.day && end.day - start.day < longest;
}

function holidayOf({ entry, edge }: End, period: Period): Entry {
  const isNamed = edge.endsWith('Off') && !edgeOf(entry.name, '');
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
  const { month } = gregorian.dateOf(day);
  const isEaster = Math.abs(westernEaster(yearOf(day)) - day) < 10;
  const seasons: Partial<Record<number, string>> = {
    2: 'Vinter|Winter',
    6: 'Sommer|Summer',
    7: 'Sommer|Summer',
    10: 'Efterårs|Autumn',
    12: 'Jule|Christmas',
  };
  const [da, en] = (isEaster ? 'Påske|Easter' : (seasons[month] ?? '|')).split('|');
  return capitalised(/\b(?:day|term|school)\b/i.test(name) ? `${en} holiday`.trim() : `${da}ferie`);
}

function missingEnd(end: End, typed: boolean): Question | undefined {
  const { entry, day, edge } = end;
  const leadsToSummer = edge === 'lastOpen' && gregorian.dateOf(day).month === 6;
  const headsItsLine = isLongHoliday(entry.name.split(' ').slice(0, 2).join(' '));
  if (!isOff(end) && !(typed && (leadsToSummer || headsItsLine))) return undefined;
  const periods = likelyEnds(day, opens(end)).map((other) =>
    opens(end) ? { first: day, last: other } : { first: other, last: day },
  );
  const holiday = holidayOf(end, periods[0] ?? { first: day, last: day });
  const date = dayAndMonth(gregorian.dateOf(day));
  const subject = /ferie$/.test(holiday.name)
    ? { da: `${holiday.name}n`, en: quoted(holiday.name) }
    : { da: quoted(holiday.name), en: quoted(holiday.name) };
  const text: Text = opens(end)
    ? {
        da: `${subject.da} begynder ${date.da}. Hvornår slutter den?`,
        en: `${subject.en} starts on ${date.en}. When does it end?`,
      }
    : {
        da: `${subject.da} slutter ${date.da}. Hvornår begynder den?`,
        en: `${subject.en} ends on ${date.en}. When does it start?`,
      };
  const kept = isOff(end) ? [] : [rowOf(entry, entry.period as Period)];
  const suggestions = periods
    .map((period) => offer(holiday, period))
    .map(({ label, rows }) => ({ label, rows: [...kept, ...rows] }));
  if (isOff(end))
    suggestions.push({
      label: { da: 'Kun den ene dag', en: 'Only that day' },
      rows: [rowOf(entry, entry.period as Period)],
    });
  return { text, suggestions, isMild: !isOff(end) };
}

/** The summer holiday starts on the last Saturday of June by law, and school starts again in week 32 or 33. */
function likelyEnds(day: Day, isStart: boolean): Day[] {
  const { year, month } = gregorian.dateOf(day);
  const easter = westernEaster(year);
  const sundayOf = (week: number): Day => dayFromWeek({ weekYear: year, week, weekday: SUNDAY });
  const ends = (): Day[] => {
    if (isSummer(day)) return [sundayOf(31), sundayOf(32)];
    if (month === 12) return [weekdayOnOrAfter(gregorian.dayOf(year + 1, 1, 1), SUNDAY)];
    return [day < easter && easter - day < 10 ? shift(easter, 1) : weekdayOnOrAfter(shift(day, 3), SUNDAY)];
  };
  const starts = (): Day[] => {
    if (isSummer(day)) return [weekdayOnOrBefore(gregorian.dayOf(year, 6, 30), SATURDAY)];
    return [weekdayOnOrBefore(month === 1 ? gregorian.dayOf(year - 1, 12, 23) : shift(day, -4), SATURDAY)];
  };
  return isStart ? ends().filter((other) => other > day) : starts().filter((other) => other < day);
}
