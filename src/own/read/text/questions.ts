// Makes a day of each mention, or a question where its dates don't add up.
import { range } from '../../../core/arithmetic.ts';
import { shift, type Day } from '../../../core/date/day.ts';
import { yearOf } from '../../../core/date/gregorian.ts';
import { noYear } from '../../../core/date/parse.ts';
import type { Period } from '../../../core/date/periods.ts';
import { dateOf } from '../../../core/date/reckoning.ts';
import { dayFromWeek, weekOf } from '../../../core/date/week.ts';
import { MONDAY, SATURDAY, weekdayOnOrAfter } from '../../../core/date/weekday.ts';
import { dateInWords } from '../../../core/date/write.ts';
import { attempt, Refusal } from '../../../core/refusal.ts';
import { quoted } from '../../../core/text.ts';
import { checkCalendarDay, checkWords } from '../../limits.ts';
import { checkedPeriod, periodIn } from '../../when/period.ts';
import { WEEKDAY_WORDS } from '../../when/words.ts';
import type { Suggestion } from '../reading.ts';
import { timeOfDay } from '../table/cells.ts';
import { endsBefore, excludes } from '../table/headings.ts';
import { LONGEST_HOLIDAY, offer, type Entry, type Question } from './entry.ts';
import { isLongHoliday } from './meaning.ts';
import { repairsOf, withoutWeekdays } from './slips.ts';
import { feastOf, fitsEaster } from './years.ts';

type Asked = Question | undefined;

/** The first that finds something asks. */
const DOUBTS = [
  eitherOr,
  takesInSchoolDay,
  weekOrWeekday,
  tooLongForHoliday,
  inAnotherYear,
  missesItsFeast,
  missesItsWeek,
];

const TIME_AFTER =
  /^[\s,(]*(?:(?:fra|til|from|until|at) )?(?:kl(?:\.|okken)? ?\d|\d\d?[:.]\d\d(?![\d.])|\d\d? ?[ap]m\b)/i;
const SCHOOL_DAY = /(?:første|sidste) skoledag|(?:first|last) (?:school day|day of (?:school|term))/i;
/** The whole week, and a day that is counted from another. */
const NOT_ITS_WEEKDAY = /m[ao]nda[gy] ?(?:[-–]|til|to) ?(?:fr[ei]|søn|sun)da[gy]|\S+ (?:efter|før|after|before) /gi;

export function withPeriod(entry: Entry, typed: boolean): Entry {
  const { span, year, words, name, description } = entry;
  // A holiday with one date gets the better question of when it ends.
  const dates = span.first === span.last && isLongHoliday(name) && typed ? withoutWeekdays(span) : span;
  const written = year === undefined ? noYear(words) : attempt(() => checkedPeriod(dates, year, words));
  if (written instanceof Refusal) return { ...entry, question: { text: written.text, suggestions: repairsOf(entry) } };
  const period = attempt(() => {
    const hasTime = !typed && (span.first.hour !== undefined || TIME_AFTER.test(afterDates(entry)));
    if (hasTime) throw new Refusal(timeOfDay(entry.text));
    checkWords(name, description, words);
    return wholeDays(entry, {
      first: checkCalendarDay(written.first, words),
      last: checkCalendarDay(written.last, words),
    });
  });
  if (period instanceof Refusal) return { ...entry, question: { text: period.text, suggestions: [] } };
  return {
    ...entry,
    period,
    question: DOUBTS.reduce<Asked>((asked, doubt) => asked ?? doubt(entry, period), undefined),
  };
}

const afterDates = ({ text, words }: Entry): string => text.slice(text.indexOf(words) + words.length);

/** A holiday from Friday at 14 to Monday at 8 has neither of those days off. */
function wholeDays({ span, isBetween, off }: Entry, { first, last }: Period): Period {
  const [startsLate, endsEarly] = [(span.first.hour ?? 0) >= 10, (span.last.hour ?? 24) < 12];
  const inner = {
    first: shift(first, Number(isBetween || startsLate)),
    last: shift(last, -Number(isBetween || endsEarly)),
  };
  return off === 1 && inner.first <= inner.last ? inner : { first, last };
}

function offers(entry: Entry, ...periods: Period[]): Suggestion[] {
  return periods.filter(({ first, last }) => first <= last).map((period) => offer(entry, period));
}

/** "uge 7 eller uge 8" */
function eitherOr(entry: Entry, period: Period): Asked {
  if (!/^\s*(?:eller|or) (?:uge |week |den )?\d/i.test(afterDates(entry))) return undefined;
  const line = quoted(entry.text);
  const text = { da: `${line} giver flere muligheder. Hvilken gælder?`, en: `${line} gives a choice. Which is it?` };
  return { text, suggestions: offers(entry, period), isRefusal: true };
}

/** "12.-22. februar (sidste og første skoledag)" */
function takesInSchoolDay(entry: Entry, period: Period): Asked {
  const { description } = entry;
  const namesSchoolDay = SCHOOL_DAY.test(description) && !/\d/.test(description) && period.last > period.first;
  if (!namesSchoolDay && !endsBefore(description) && !(excludes(description) && /dag|day|\d/.test(description)))
    return undefined;
  const line = quoted(entry.text);
  const text = {
    da: `${line} har måske en dag med, som ikke er fri. Hvilke dage er fri?`,
    en: `${line} may take in a day that is not off. Which days are?`,
  };
  const first = shift(period.first, Number(/sidste og|last and/i.test(description)));
  return { text, suggestions: offers(entry, { first, last: shift(period.last, -1) }, period), isRefusal: true };
}

/** "Uge 41: Motionsdag fredag" */
function weekOrWeekday(entry: Entry, period: Period): Asked {
  if (entry.span.first.week === undefined || period.last - period.first !== 6) return undefined;
  const words = `${entry.name} ${entry.description}`
    .replace(NOT_ITS_WEEKDAY, '')
    .toLowerCase()
    .split(/\P{L}+/u);
  const weekday = WEEKDAY_WORDS.get(
    words.find((word) => word.length > 5 && (WEEKDAY_WORDS.get(word) ?? SATURDAY) < SATURDAY) ?? '',
  );
  if (!weekday) return undefined;
  const [line, day] = [quoted(entry.text), weekdayOnOrAfter(period.first, weekday)];
  const text = {
    da: `${line} nævner både en uge og en ugedag. Er det hele ugen?`,
    en: `${line} names both a week and a weekday. Is it the whole week?`,
  };
  return { text, suggestions: offers(entry, { first: day, last: day }, period), isRefusal: true };
}

function tooLongForHoliday(entry: Entry, period: Period): Asked {
  const days = period.last - period.first + 1;
  if (
    entry.off !== 1 ||
    days <= LONGEST_HOLIDAY ||
    days > 366 ||
    !/ferie|dag\b|holiday|break/i.test(`${entry.name} ${entry.description}`)
  )
    return undefined;
  const name = quoted(entry.name);
  const text = {
    da: `${name} varer ${days} dage. Er datoerne rigtige?`,
    en: `${name} lasts ${days} days. Are the dates right?`,
  };
  return { text, suggestions: [...repairsOf(entry), offer(entry, period)] };
}

function inAnotherYear(entry: Entry, period: Period): Asked {
  const { span, otherYear } = entry;
  const other = otherYear && attempt(() => periodIn(span, otherYear));
  if (!other) return undefined;
  if (other instanceof Refusal) return { text: other.text, suggestions: offers(entry, period), isRefusal: true };
  const [name, one, two] = [quoted(entry.name), yearOf(period.first), yearOf(other.first)];
  const text = {
    da: `${name} er lagt i ${one}. Eller er det i ${two}?`,
    en: `${name} is put in ${one}. Or is it in ${two}?`,
  };
  return { text, suggestions: offers(entry, other), isMild: true };
}

/** "2. pinsedag 3. juni", in a year when it is 1 June. */
function missesItsFeast(entry: Entry, period: Period): Asked {
  const isNamedForIt = entry.off === 1 && entry.role === 'alone' && entry.name.split(' ').length <= 5;
  const feast = isNamedForIt && fitsEaster(entry, period) === false && feastOf(entry, period);
  if (!feast) return undefined;
  const [name, date] = [quoted(entry.name), dateInWords(dateOf(feast.day))];
  const text = {
    da: `${name} ligger ikke ved ${feast.name.da}, som er ${date.da}. Er datoerne rigtige?`,
    en: `${name} is not at ${feast.name.en}, which is on ${date.en}. Are the dates right?`,
  };
  const near = repairsOf(entry).filter(
    ({ rows: [row] }) => row && fitsEaster(entry, { first: row.day, last: row.lastDay }),
  );
  return { text, suggestions: near, isMild: true };
}

/** "Vinterferie (uge 7): 19.-27. februar", where that is week 8. */
function missesItsWeek(entry: Entry, period: Period): Asked {
  const [, digits] = /^(?:\S+ )?\(?(?:uge|week) (\d\d?)\)?$/i.exec(entry.description || entry.name) ?? [];
  if (!digits || entry.span.first.week !== undefined || fitsEaster(entry, period)) return undefined;
  const week = Number(digits);
  if (range(period.first, period.last).some((day) => weekOf(day as Day).week === week)) return undefined;
  const name = quoted(entry.name);
  const text = {
    da: `Datoerne for ${name} ligger ikke i uge ${week}. Er det datoerne eller ugen, der gælder?`,
    en: `The dates of ${name} are not in week ${week}. Which is right?`,
  };
  const first = attempt(() => dayFromWeek({ weekYear: weekOf(period.last).weekYear, week, weekday: MONDAY }));
  const suggestions = first instanceof Refusal ? [] : offers(entry, { first, last: shift(first, 6) });
  return { text, suggestions, isMild: true };
}
