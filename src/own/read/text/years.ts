// Gives each date without a year the one that fits the evidence best. Every piece of evidence puts a cost on the years
// that it speaks against, and the cheapest way through the whole text wins (Viterbi's algorithm).
import { range } from '../../../core/arithmetic.ts';
import type { Day } from '../../../core/date/day.ts';
import { gregorian, yearOf } from '../../../core/date/gregorian.ts';
import type { Period } from '../../../core/date/periods.ts';
import { westernEaster } from '../../../core/easter/easter.ts';
import { attempt, Refusal } from '../../../core/refusal.ts';
import { periodIn, writtenYear, wrongWeekdays } from '../../when/period.ts';
import { likeliestYear } from '../../when/timing.ts';
import type { YearHeading } from './headings.ts';
import type { Mention } from './mentions.ts';

export interface Placed extends Mention {
  /** Missing where nothing in a file tells it. */
  readonly year: number | undefined;
  /** Another year that it may well be in. */
  readonly otherYear?: number | undefined;
}

interface Candidate {
  readonly year: number;
  readonly period: Period;
  /** The cost of the cheapest way that ends here, and the step before on it. */
  readonly cost: number;
  readonly before: Candidate | undefined;
}

const COST = {
  outsideSchoolYear: 6,
  wrongWeekday: 4,
  outsideYear: 3,
  farFromEaster: 3,
  outOfOrder: 2,
  notTheComing: 1.5,
  atTheEdge: 1,
};
const MONTHS_APART = 150;
const FROM_EASTER: readonly (readonly [RegExp, number])[] = [
  [/påske|easter/i, 0],
  [/bededag/i, 26],
  [/himmelfart|ascension/i, 39],
  [/pinse|pentecost|whit/i, 49],
];

/** `today` is given only where a date may fall back on the coming one. */
export function withYears(mentions: readonly Mention[], today: Day | undefined): Placed[] {
  const yearIn = ({ span, namedYear }: Mention): number | undefined => writtenYear(span) ?? namedYear?.year;
  // A year long past is a birthday's, and says nothing of its neighbours.
  const isAnchor = (mention: Mention): boolean => (yearIn(mention) ?? -1) >= (today ? yearOf(today) - 15 : 0);
  const firstAnchor = mentions.find(isAnchor);
  let [anchor, last, latest] = [
    firstAnchor && yearIn(firstAnchor),
    undefined as Mention | undefined,
    [] as Candidate[],
  ];
  const steps = mentions.map((mention) => {
    if (isAnchor(mention)) anchor = yearIn(mention);
    const [written, near] = [writtenYear(mention.span), mention.namedYear?.year ?? mention.heading?.year ?? anchor];
    const coming =
      written === undefined && near === undefined && today ? likeliestYear(mention.span, { today }) : undefined;
    const years = written ? [written] : near ? range(near - 1, near + 2) : coming ? range(coming - 3, coming + 1) : [];
    const candidates = years.flatMap((year): Candidate[] => {
      const period = attempt(() => periodIn(mention.span, year));
      if (period instanceof Refusal) return [];
      const own = written ? 0 : ownCost(mention, period) + (coming && year !== coming ? COST.notTheComing : 0);
      const ways = latest.map((before) => ({
        before,
        cost: before.cost + stepCost(last, before.period, mention, period, !coming),
      }));
      const { before, cost } = cheapest(ways) ?? { before: undefined, cost: 0 };
      return [{ year, period, before, cost: cost + own }];
    });
    const isInChain = candidates.length > 0 && (written === undefined || isAnchor(mention));
    if (isInChain) [last, latest] = [mention, candidates];
    return { mention, isInChain, coming, fallback: written ?? near ?? coming };
  });

  let way = cheapest(latest);
  const chosen = steps
    .toReversed()
    .map(({ isInChain }) => {
      const candidate = isInChain ? way : undefined;
      if (candidate) way = candidate.before;
      return candidate;
    })
    .reverse();
  const witnesses = steps.filter(
    ({ mention }, index) => chosen[index] && hasWitness(mention, chosen[index].period),
  ).length;
  let [opening, furthest] = [0, -Infinity];
  return steps.map(({ mention, coming, fallback }, index): Placed => {
    const here = chosen[index];
    if (mention.heading !== mentions[index - 1]?.heading) [opening, furthest] = [index, -Infinity];
    if (!here) return { ...mention, year: fallback };
    const { year, period } = here;
    furthest = Math.max(furthest, period.first);
    const otherYear = (): number | undefined => {
      if (writtenYear(mention.span) || mention.role === 'remark' || mention.role === 'named') return undefined;
      if (coming) return year !== coming && witnesses < 2 ? coming : undefined;
      const heading = mention.namedYear ?? mention.heading;
      const isWitnessed = hasWitness(mention, period);
      if (heading && headingCost(heading, period) > COST.atTheEdge)
        return isWitnessed && index > opening ? undefined : year + (year > heading.year ? -1 : 1);
      if (isWitnessed || heading?.isSchoolYear || mention.namedYear) return undefined;
      // A list for one year that starts in the autumn may run on into the next.
      const startsLate = gregorian.dateOf(chosen[opening]?.period.first ?? period.first).month >= 6;
      if (heading) return startsLate && period.first < furthest - MONTHS_APART ? year + 1 : undefined;
      const gaps = [chosen[index - 1], chosen[index + 1]].flatMap((other) =>
        other ? other.period.first - period.first : [],
      );
      return gaps.every((gap) => Math.abs(gap) > MONTHS_APART) ? year + Math.sign(gaps[0] ?? -1) : undefined;
    };
    return { ...mention, year, otherYear: otherYear() };
  });
}

function cheapest<Way extends { cost: number }>(ways: readonly Way[]): Way | undefined {
  return ways.reduce<Way | undefined>((best, way) => (best && best.cost <= way.cost ? best : way), undefined);
}

function ownCost(mention: Mention, period: Period): number {
  const { heading, namedYear, span } = mention;
  return (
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
  if (isSchoolYear) return startsIn(8, 19) ? 0 : startsIn(6, 20) ? COST.atTheEdge : COST.outsideSchoolYear;
  // Week 1 may start in the December before.
  if (startsIn(1, 12) || (yearOf(last) === year && gregorian.dateOf(first).day >= 29)) return 0;
  return yearOf(last) === year || startsIn(13, 13) ? COST.atTheEdge : COST.outsideYear;
}

/** A plan goes forward in small steps. Lines that someone typed with no year in sight need not. */
function stepCost(
  last: Mention | undefined,
  before: Period,
  mention: Mention,
  period: Period,
  isPlan: boolean,
): number {
  const days = period.first - before.first;
  if (!last || last.heading !== mention.heading) return 0;
  const isInOrder = (days > -45 && days < 330) || last.line === mention.line || mention.role === 'named';
  return ((isInOrder ? 0 : COST.outOfOrder) + Math.abs(days) / 366) * (isPlan ? 1 : 0.3);
}

function fitsEaster({ name, span }: Mention, { first, last }: Period): boolean | undefined {
  const [, days] = FROM_EASTER.find(([feast]) => feast.test(name)) ?? [];
  if (days === undefined || span.first.fromEaster !== undefined) return undefined;
  const feast = westernEaster(yearOf(first)) + days;
  return first <= feast + 2 && last >= feast - (days === 0 ? 6 : 1);
}

/** Whether something in the line itself agrees with the year. */
function hasWitness(mention: Mention, period: Period): boolean {
  const { first, last } = mention.span;
  const hasWeekday = first.week === undefined && (first.weekday ?? last.weekday) !== undefined;
  return hasWeekday ? wrongWeekdays(mention.span, period).length === 0 : fitsEaster(mention, period) === true;
}
