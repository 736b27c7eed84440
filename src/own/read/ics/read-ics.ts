import { shift, type Day } from '../../../core/date/day.ts';
import { endOfYear, gregorian, yearOf } from '../../../core/date/gregorian.ts';
import { dayAndMonth, formatDay } from '../../../core/date/write.ts';
import { attempt, Refusal } from '../../../core/refusal.ts';
import { CALENDAR_YEARS } from '../../../core/rules/calendar.ts';
import { quoted, type Text } from '../../../core/text.ts';
import { appointmentsWarning, partDayWarning } from '../appointments.ts';
import { checkCalendarDay, checkWords } from '../../day-limits.ts';
import { LONGEST_DESCRIPTION, MOST_ROWS } from '../../limits.ts';
import { firstOf } from '../../messages.ts';
import { remarkOn, type BadRow, type DayRow, type Reading } from '../reading.ts';
import { allOfName, eventsIn, lineOf, textIn, type IcsEvent } from './components.ts';
import { outdatedIn } from './editions.ts';
import { daysOf, repeatOf, unsupported, type Repeat } from './repeats.ts';
import { momentsOf, spanOf, type Span } from './span.ts';

/** How many years past today an endless repeat is written out. */
const YEARS_AHEAD = { DAILY: 25, WEEKLY: 25, MONTHLY: 25, YEARLY: 100 };
const MOST_DAYS_LOOKED_AT = 3_000_000;

/** What one event gave. */
interface Outcome {
  readonly rows: readonly DayRow[];
  readonly kind: Span['kind'] | 'cancelled';
  /** The last year of an endless repeat. */
  readonly horizon?: number | undefined;
}

interface Context {
  readonly today: Day;
  /** The events that move or cancel one time of a series, by its UID. */
  readonly changes: ReadonlyMap<string, readonly IcsEvent[]>;
  readonly spend: (days: number) => void;
}

/** Reads an iCalendar file's events of whole days, with their repeats and exceptions. */
export function readIcs(text: string, today: Day): Reading {
  const all = eventsIn(text);
  const outdated = outdatedIn(all);
  const events = all.filter((event) => !outdated.has(event));
  let lookedAt = 0;
  const spend = (days: number): void => {
    if ((lookedAt += days) > MOST_DAYS_LOOKED_AT) throw tooManyRepeats();
  };
  const context = { today, changes: changesIn(events), spend };
  const outcomes: (Outcome & { event: IcsEvent })[] = [];
  const badRows: BadRow[] = [];
  let count = 0;
  for (const event of events) {
    const outcome = attempt(() => readEvent(event, context));
    if (outcome instanceof Refusal) badRows.push({ line: event.line, reason: outcome.text, cells: gistOf(event) });
    else outcomes.push({ ...outcome, event });
    count += outcome instanceof Refusal ? 0 : outcome.rows.length;
    if (count > MOST_ROWS || lookedAt > MOST_DAYS_LOOKED_AT) throw tooManyRepeats();
  }

  const ofKind = (wanted: Outcome['kind']): IcsEvent[] =>
    outcomes.filter(({ kind }) => kind === wanted).map(({ event }) => event);
  return {
    rows: outcomes.flatMap(({ rows }) => rows),
    badRows,
    columns: [],
    warnings: [
      ...appointmentsWarning(ofKind('hours').map(nameOf)),
      ...firstOf(ofKind('part-days'), (event) => partDayWarning({ line: event.line, name: nameOf(event) })),
    ],
    notes: [
      ...firstOf(
        outcomes.filter(({ horizon }) => horizon),
        ({ event, horizon }) => endlessNote(event, horizon),
      ),
      ...firstOf(ofKind('cancelled'), cancelledNote),
      ...firstOf([...outdated], outdatedNote),
    ],
  };
}

function changesIn(events: readonly IcsEvent[]): Map<string, IcsEvent[]> {
  const changes = new Map<string, IcsEvent[]>();
  for (const event of events.filter(isChange)) {
    const uid = textIn(event, 'uid');
    changes
      .set(uid, changes.get(uid) ?? [])
      .get(uid)
      ?.push(event);
  }
  return changes;
}

function isChange(event: IcsEvent): boolean {
  return allOfName(event, 'recurrence-id').length > 0;
}

function readEvent(event: IcsEvent, context: Context): Outcome {
  if (!event.properties) throw broken();
  if (textIn(event, 'status').toUpperCase() === 'CANCELLED') return { rows: [], kind: 'cancelled' };
  const span = spanOf(event);
  if (span.kind === 'hours') return { rows: [], kind: span.kind };

  // An invitation's text can be far longer than any description.
  const [name, description] = [nameOf(event), textIn(event, 'description').slice(0, LONGEST_DESCRIPTION)];
  checkWords(name, description, formatDay(span.day));
  const rowOn = (day: Day): DayRow => {
    const lastDay = checkCalendarDay(shift(checkCalendarDay(day, name), span.length - 1), name);
    return { line: event.line, day, lastDay, name, description, off: 1 };
  };
  if (isChange(event)) return { rows: [rowOn(span.day)], kind: span.kind };

  const [rule, ...more] = allOfName(event, 'rrule');
  const moved = (context.changes.get(textIn(event, 'uid')) ?? []).flatMap((change) =>
    allOfName(change, 'recurrence-id'),
  );
  // Reading a change costs as much as looking at some twenty days, and many events may share a UID.
  context.spend(20 * moved.length);
  if (more.length > 0 || allOfName(event, 'exrule').length > 0 || moved.some(([, { range }]) => range))
    throw unsupported();
  const added = allOfName(event, 'rdate').flatMap(momentsOf).map(span.dayOf);
  const removed = new Set([...allOfName(event, 'exdate'), ...moved].flatMap(momentsOf).map(span.dayOf));
  const repeat = rule && repeatOf(rule[3], lineOf(event, 'rrule'), span);
  const isEndless = repeat !== undefined && repeat.count === undefined && repeat.until === undefined;
  if (isEndless && added.length + removed.size === 0 && isAnniversary(repeat, span)) {
    const date = gregorian.dateOf(span.day);
    return {
      rows: [{ ...rowOn(span.day), yearly: { on: dayAndMonth(date).en, years: [{ from: date.year }] } }],
      kind: span.kind,
    };
  }

  const horizon = isEndless
    ? Math.max(yearOf(context.today), yearOf(span.day)) + YEARS_AHEAD[repeat.frequency]
    : undefined;
  const last = repeat?.until ?? endOfYear(Math.min(horizon ?? Infinity, CALENDAR_YEARS.lastYear));
  const days = new Set([...(repeat ? daysOf(repeat, span.day, last, context.spend) : [span.day]), ...added]);
  return {
    rows: [...days]
      .filter((day) => !removed.has(day))
      .sort((a, b) => a - b)
      .map(rowOn),
    kind: span.kind,
    horizon,
  };
}

/** Whether it is the same date every year, which a calendar can keep as a rule. */
function isAnniversary(
  { frequency, interval, months, monthDays, weeks, yearDays, weekdays, positions }: Repeat,
  span: Span,
): boolean {
  const { month, day } = gregorian.dateOf(span.day);
  const hasOtherParts = [weeks, yearDays, weekdays, positions].some((part) => part.length > 0);
  const isSameDate = months.join() === `${month}` && monthDays.join() === `${day}`;
  return frequency === 'YEARLY' && interval === 1 && isSameDate && !hasOtherParts && span.length <= 366;
}

function nameOf(event: IcsEvent): string {
  return textIn(event, 'summary').replaceAll('\v', '\n');
}

function gistOf({ source }: IcsEvent): string[] {
  return source.filter((line) => /^(?:SUMMARY|DTSTART|DTEND|DURATION|RRULE)\b/i.test(line));
}

function outdatedNote(event: IcsEvent): Text {
  return remarkOn(event, {
    da: `${quoted(nameOf(event))} er udeladt, da filen har en nyere udgave af begivenheden.`,
    en: `${quoted(nameOf(event))} is left out, as the file has a newer edition of the event.`,
  });
}

function endlessNote(event: IcsEvent, year: number | undefined): Text {
  return remarkOn(event, {
    da: `${quoted(nameOf(event))} gentages uden slutdato og er læst til og med ${year}.`,
    en: `${quoted(nameOf(event))} repeats without end, and is read up to ${year}.`,
  });
}

function cancelledNote(event: IcsEvent): Text {
  return remarkOn(event, {
    da: `${quoted(nameOf(event))} er aflyst og derfor udeladt.`,
    en: `${quoted(nameOf(event))} is cancelled, and so left out.`,
  });
}

function broken(): Refusal {
  return new Refusal({
    da: 'Begivenheden kan ikke læses, da der er fejl i filens format. Eksportér kalenderen igen.',
    en: 'The event is not valid iCalendar. Export the calendar again.',
  });
}

function tooManyRepeats(): Refusal {
  return new Refusal({
    da: 'Filen har for mange gentagelser: de må højst give 100.000 dage og strække sig over 3 millioner i alt. Giv dem en tidligere slutdato.',
    en: 'The file’s repeats are past the limit of 100,000 days found and 3 million searched. Give them a nearer end.',
  });
}
