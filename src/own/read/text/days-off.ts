// Decides whether each day is off: by its own words, and else by the list that it stands in.
import type { Off } from '../../../core/rules/calendar.ts';
import { capitalised } from '../../../core/text.ts';
import { answerIn } from '../table/cells.ts';
import {
  closingWordIn,
  edgeOf,
  hasTimeOfDay,
  isOnlyForSome,
  isSentence,
  offersCareElsewhere,
  offInWords,
  senseOf,
  sentencesIn,
} from './meaning.ts';
import type { Entry } from './entry.ts';
import { BULLET } from './statements.ts';
import type { Placed } from './years.ts';

/** In a longer text, the word that closes may be about something else. */
const MOST_WORDS_OF_A_NAME = 18;
/** The start of a date that version 1.1 took for the end of the name, and so made a part of the UID. */
const LEAD_IN = /^(?:\p{L}+dag(?=,)|\p{L}+day(?=, the )|i(?= ))/u;
const CLUB = /^(?:[sg]fo|klub)\S*$/i;
const NO_PART_OF_A_NAME = /^(?:[*+]|\([^()]*\)(?= \p{L}))\s*|\s*[*¹²³]+|^(?:og|samt|and) | (?:og|samt|and|er|is)$/giu;

/** In a file, a day is off unless it says "(halv dag)", and its name stays as written, since its UID is made of it. */
export function asInAFile(day: Placed): Entry {
  const off = day.off ?? (answerIn(day.description) === 0.5 ? 0.5 : 1);
  const before = day.text.slice(0, day.text.indexOf(day.words));
  const [week] = /^(?:uge|week) \d\d?(?=:? +$)/i.exec(before) ?? [];
  if (week) return { ...day, off, name: day.isUnnamed ? week : day.name, writtenName: week };
  const [lead] = (before.endsWith(':') ? /^\p{L}+(?=[.,]? )/u : LEAD_IN).exec(day.words) ?? [];
  const wasInName = lead && before && (lead === 'i' || !before.endsWith(', '));
  return { ...day, off, ...(wasInName && { writtenName: before.replace(BULLET, '') + lead }) };
}

export function asTyped(placed: readonly Placed[]): Entry[] {
  const days = placed.map(withNearestSentence);
  const said = days.map(offAsSaid);
  const closed = said.filter((off) => off === 1).length;
  const unsaid = days.filter(({ isUnnamed }, index) => said[index] === undefined && !isUnnamed);
  const unsaidNames = new Set(unsaid.map(({ name }) => name)).size;
  const events = days.filter(
    ({ name, role }, index) => said[index] === 0 && role === 'alone' && !edgeOf(name) && !CLUB.test(name),
  ).length;

  // A day that says nothing is off where most of the days that do say something are.
  const offByList = ({ list, isUnnamed }: Placed): Off => {
    if (list === 'events') return 0;
    if (list === 'closings' || isUnnamed) return 1;
    return closed >= Math.max(1, unsaidNames + (list === 'holidays' ? events : 2 * events)) ? 1 : 0;
  };
  return days.map((day, index): Entry => {
    const off = said[index] ?? offByList(day);
    const isInParagraph = (placed[index] ?? day).name.split(' ').length > MOST_WORDS_OF_A_NAME;
    // Bare dates are taken for days off, but less surely among events.
    const isUnsure = day.isUnnamed ? !day.list && events > 0 : said[index] === undefined || isInParagraph;
    return { ...day, ...shortNamed(day, off), off, isGuess: off === 1 && isUnsure };
  });
}

/** Of the sentences before a date, the last one is about it, if it says anything. */
function withNearestSentence(day: Placed): Placed {
  const [first = '', ...later] = sentencesIn(day.name);
  const last = later.at(-1);
  const leadsToDate = last && day.text.indexOf(day.words) > day.text.indexOf(first) && day.text.includes(first);
  return leadsToDate && senseOf(last) ? { ...day, name: last } : day;
}

/** Undefined where neither its words nor a heading such as "Lukkedage" settle it. */
function offAsSaid({ off, name, description, span, role, list, isUnnamed }: Placed): Off | undefined {
  if (role === 'named') return 1;
  const ownName = isUnnamed ? '' : name;
  const inWords = off ?? offInWords(ownName, description, span.first === span.last);
  if (role === 'remark') return inWords ?? 0;
  const isProse = !isUnnamed && isSentence(`${name} ${description}`);
  if (list !== 'closings')
    return inWords ?? (isProse || hasTimeOfDay(`${ownName} ${description}`) || CLUB.test(name) ? 0 : undefined);
  if (off === undefined && offersCareElsewhere(name)) return 1;
  const isEvent = off === undefined && senseOf(ownName, description) === 'event' && !edgeOf(name) && !isProse;
  // A staff meeting closes the house, but a party may not.
  if (isEvent) return isOnlyForSome(name) ? 1 : undefined;
  return inWords ?? (isProse ? undefined : 1);
}

/** A name ends with its sentence, and "Vi holder sommerferie" is named "Sommerferie". The rest goes to the description. */
function shortNamed({ name, description, isUnnamed }: Placed, off: Off): Pick<Entry, 'name' | 'description'> {
  const [sentence = '', ...rest] = sentencesIn(name.replace(NO_PART_OF_A_NAME, ''));
  const isShortened = off > 0 && (isUnnamed || isSentence(sentence));
  const word = isShortened && (closingWordIn(sentence) ?? (isUnnamed && 'fri'));
  const saysMore = word && !isUnnamed && !/^(?:vi (?:holder|har)|der er) \S+$/i.test(sentence);
  return {
    name: capitalised(word || sentence).replace(/:$/, ''),
    description: [saysMore && sentence, ...(isUnnamed ? [] : rest), description].filter(Boolean).join('. '),
  };
}
