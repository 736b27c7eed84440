// Gives each date without a year the one that fits the evidence best. Every piece of evidence puts a cost on the years
// that it speaks against, and the cheapest way through the whole text wins (Viterbi's algorithm).
import { range } from '../../../core/arithmetic.ts';
import { shift, type Day } from '../../../core/date/day.ts';
import { dayOf } from '../../../core/date/day-of.ts';
import { gregorian, yearOf } from '../../../core/date/gregorian.ts';
import type { Period } from '../../../core/date/periods.ts';
import { westernEaster } from '../../../core/easter/easter.ts';
import { attempt, Refusal } from '../../../core/refusal.ts';
import type { Text } from '../../../core/text.ts';
import { periodIn, writtenYear, wrongWeekdays } from '../../when/period.ts';
import { likeliestYear } from '../../when/timing.ts';
import type { YearHeading } from './headings.ts';
import { senseOf } from './meaning.ts';
import type { Mention } from './mentions.ts';

export interface Placed extends Mention {
  /** Missing where nothing in a file tells it. */
  readonly year: number | undefined;
  /** Another year that it may well be in. */
  readonly otherYear?: number | undefined;
}

interface Step {
  readonly mention: Mention;
  readonly years: readonly number[];
  /** The year of the coming one, where the text names no year at all. */
  readonly coming?: number;
  readonly notBefore?: Day;
  readonly standsApart?: boolean;
}

interface Surroundings {
  readonly opensSection: boolean;
  /** Its section starts in the second half of a year. */
  readonly startsLate: boolean;
  readonly goesBack: boolean;
  /** The days to the dates before and after it. */
  readonly gaps: readonly number[];
}

interface Candidate {
  readonly index: number;
  readonly mention: Mention;
  readonly year: number;
  readonly period: Period;
  /** The cost of the cheapest way that ends here, and the step before on it. */
  readonly cost: number;
  readonly before: Candidate | undefined;
}

const COST = {
  splitsList: 10,
  outsideSchoolYear: 6,
  wrongWeekday: 4,
  outsideYear: 3,
  farFromEaster: 3,
  over: 2.5,
  outOfOrder: 2,
  notTheComing: 1.5,
  atTheEdge: 1,
  outOfOrderInLine: 0.5,
  notTheNearest: 0.01,
};
const MONTHS_APART = 150;
const FEASTS = [
  { words: /påske|easter/i, fromEaster: 0, name: { da: 'påske', en: 'Easter' } },
  { words: /bededag/i, fromEaster: 26, name: { da: 'store bededag', en: 'Great Prayer Day' } },
  { words: /himmelfart|ascension/i, fromEaster: 39, name: { da: 'Kristi himmelfart', en: 'Ascension' } },
  { words: /pinse|pentecost|whit/i, fromEaster: 49, name: { da: 'pinse', en: 'Whitsun' } },
];

/** `today` is given only where a date may fall back on the coming one. */
export function withYears(mentions: readonly Mention[], today: Day | undefined): Placed[] {
  const steps = stepsOf(mentions, today);
  const way = cheapestWay(steps);
  const witnesses = mentions.filter((mention, index) => way[index] && hasWitness(mention, way[index].period)).length;
  let section = { start: 0, furthest: -Infinity };

  return steps.map(({ mention, years, coming, notBefore }, index): Placed => {
    const here = way[index];
    if (mention.heading !== mentions[index - 1]?.heading) section = { start: index, furthest: -Infinity };
    if (!here) return { ...mention, year: cheapestWithoutDay(mention, years) };
    const { year, period } = here;
    section.furthest = Math.max(section.furthest, period.first);
    if (writtenYear(mention.span) || mention.role === 'remark' || mention.role === 'named') return { ...mention, year };
    if (notBefore && period.last >= notBefore && period.first < notBefore + 366) return { ...mention, year };
    if (coming) return { ...mention, year, otherYear: year !== coming && witnesses < 2 ? coming : undefined };
    const doubt = doubtAbout(mention, period, {
      opensSection: index === section.start,
      startsLate: gregorian.dateOf((way[section.start] ?? here).period.first).month >= 6,
      goesBack: period.first < section.furthest - MONTHS_APART,
      gaps: [way[index - 1], way[index + 1]].flatMap((other) => (other ? other.period.first - period.first : [])),
    });
    return { ...mention, year, otherYear: doubt === 0 ? undefined : year + doubt };
  });
}

/** The years that each date may be in: around its heading's, or else around the latest that was written. */
function stepsOf(mentions: readonly Mention[], today: Day | undefined): Step[] {
  // A year long past is a birthday's, and says nothing of its neighbours, unless the text is an old plan.
  const anchorIn = ({ span, namedYear, name, isUnnamed }: Mention): number | undefined => {
    const year = writtenYear(span) ?? namedYear?.year;
    const isPast = year && today && year < yearOf(today) - 1;
    return isPast && !isUnnamed && [undefined, 'birthday'].includes(senseOf(name)) ? undefined : year;
  };
  let anchor = mentions.map(anchorIn).find(Boolean);
  return mentions.map((mention): Step => {
    anchor = anchorIn(mention) ?? anchor;
    const [written, near] = [writtenYear(mention.span), mention.namedYear?.year ?? mention.heading?.year ?? anchor];
    if (written) return { mention, years: [written], standsApart: anchorIn(mention) === undefined };
    // A plan has its past holidays, but no one types in a visit to the dentist that is over.
    const looksAhead =
      today && near && near >= yearOf(today) && !mention.heading && !mention.list && !senseOf(mention.name);
    if (near) return { mention, years: range(near - 1, near + 2), ...(looksAhead && { notBefore: today }) };
    const coming = today && likeliestYear(mention.span, { today });
    return coming ? { mention, years: range(coming - 3, coming + 1), coming } : { mention, years: [] };
  });
}

/** One candidate for each step, but none for a step that stands apart or whose date exists in none of its years. */
function cheapestWay(steps: readonly Step[]): (Candidate | undefined)[] {
  let latest: Candidate[] = [];
  for (const [index, step] of steps.entries()) {
    const candidates = step.years.flatMap((year): Candidate[] => {
      const period = attempt(() => periodIn(step.mention.span, year));
      if (period instanceof Refusal || step.standsApart) return [];
      const ways = latest.map((before) => ({ before, cost: before.cost + stepCost(before, step, period) }));
      const { before, cost } = cheapest(ways) ?? { before: undefined, cost: 0 };
      return [{ index, mention: step.mention, year, period, before, cost: cost + ownCost(step, year, period) }];
    });
    if (candidates.length > 0) latest = candidates;
  }
  const way = steps.map((): Candidate | undefined => undefined);
  for (let last = cheapest(latest); last; last = last.before) way[last.index] = last;
  return way;
}

/** So that "30. februar" is refused as a day of the right year. */
function cheapestWithoutDay({ span, heading }: Mention, years: readonly number[]): number | undefined {
  const costs = years.map((year) => {
    const first = attempt(() => dayOf({ year, month: span.first.month ?? 1, day: 1 }));
    const isJudged = heading && !(first instanceof Refusal);
    return { year, cost: isJudged ? headingCost(heading, { first, last: first }) : Number(year !== years[1]) };
  });
  return cheapest(costs)?.year;
}

/** 1 if it may as well be a year later, −1 if a year earlier, and 0 if there is no doubt. */
function doubtAbout(mention: Mention, period: Period, around: Surroundings): number {
  const { opensSection, startsLate, goesBack, gaps } = around;
  const heading = mention.namedYear ?? mention.heading;
  const isWitnessed = hasWitness(mention, period);
  if (heading && headingCost(heading, period) > COST.atTheEdge) {
    if (isWitnessed && !opensSection) return 0;
    return yearOf(period.first) > heading.year ? -1 : 1;
  }
  if (heading?.isSchoolYear && isWitnessed && goesBack && headingCost(heading, period) > 0) return 1;
  if (isWitnessed || heading?.isSchoolYear || mention.namedYear) return 0;
  // A list for one year that starts in the autumn may run on into the next.
  if (heading) return Number(startsLate && goesBack);
  return gaps.every((gap) => Math.abs(gap) > MONTHS_APART) ? Math.sign(gaps[0] ?? -1) : 0;
}

function cheapest<Way extends { cost: number }>(ways: readonly Way[]): Way | undefined {
  return ways.reduce<Way | undefined>((best, way) => (best && best.cost <= way.cost ? best : way), undefined);
}

function ownCost({ mention, coming, years, notBefore }: Step, year: number, period: Period): number {
  const { heading, namedYear, span } = mention;
  if (writtenYear(span)) return 0;
  return (
    // Week 1 of the next year may start in this one.
    (span.first.week === 1 && heading && !heading.isSchoolYear && year > heading.year ? COST.atTheEdge : 0) +
    (!coming && year !== years[1] ? COST.notTheNearest : 0) +
    (notBefore && period.last < notBefore ? COST.over : 0) +
    (coming && year !== coming ? COST.notTheComing : 0) +
    (namedYear ? 2 * headingCost(namedYear, period) : 0) +
    (heading ? headingCost(heading, period) : 0) +
    wrongWeekdays(span, period).length * COST.wrongWeekday +
    (fitsEaster(mention, period) === false ? COST.farFromEaster : 0)
  );
}

/** A school's plan may open with the summer before and close with the August after. A year's may end in January. */
export function headingCost({ year, isSchoolYear }: YearHeading, { first, last }: Period): number {
  const startsIn = (from: number, to: number): boolean =>
    first >= gregorian.dayOf(year, from, 1) && first < gregorian.dayOf(year + Math.floor(to / 12), (to % 12) + 1, 1);
  if (isSchoolYear && startsIn(8, 19)) return 0;
  if (isSchoolYear)
    return startsIn(6, 20) && last >= gregorian.dayOf(year, 6, 15) ? COST.atTheEdge : COST.outsideSchoolYear;
  // Week 1 may start in the December before.
  if (startsIn(1, 12) || (yearOf(last) === year && gregorian.dateOf(first).day >= 29)) return 0;
  return yearOf(last) === year || startsIn(13, 13) ? COST.atTheEdge : COST.outsideYear;
}

/** A plan goes forward in small steps. Lines that someone typed with no year in sight need not. */
function stepCost(before: Candidate, { mention, coming }: Step, period: Period): number {
  if (before.mention.heading !== mention.heading) return 0;
  const days = period.first - before.period.first;
  const isOneList = before.mention.line === mention.line && before.mention.words === mention.words;
  if (isOneList && Math.abs(days) > 350) return COST.splitsList;
  // A new list may start the plan's year over.
  if (before.mention.list !== mention.list && !mention.heading && !coming) return Math.abs(days + 100) / 366;
  const isInOrder = (days > -45 && days < 364) || mention.role === 'named';
  const disorder = before.mention.line === mention.line ? COST.outOfOrderInLine : COST.outOfOrder;
  return ((isInOrder ? 0 : disorder) + Math.abs(days) / 366) * (coming ? 0.3 : 1);
}

/** The one movable feast that its name mentions, in the period's year. */
export function feastOf(
  { name, span }: Mention,
  { first }: Period,
): { name: Text; day: Day; lead: number } | undefined {
  const [feast, other] = FEASTS.filter(({ words }) => words.test(name));
  if (!feast || other || span.first.fromEaster !== undefined) return undefined;
  // Easter's holiday may be the first days of Holy Week alone.
  return {
    name: feast.name,
    day: shift(westernEaster(yearOf(first)), feast.fromEaster),
    lead: feast.fromEaster ? 1 : 6,
  };
}

export function fitsEaster(mention: Mention, period: Period): boolean | undefined {
  const feast = feastOf(mention, period);
  return feast && period.first <= feast.day + 2 && period.last >= feast.day - feast.lead;
}

/** Whether something in the line itself agrees with the year. */
function hasWitness(mention: Mention, period: Period): boolean {
  const { first, last } = mention.span;
  const hasWeekday = first.week === undefined && (first.weekday ?? last.weekday) !== undefined;
  return hasWeekday ? wrongWeekdays(mention.span, period).length === 0 : fitsEaster(mention, period) === true;
}
