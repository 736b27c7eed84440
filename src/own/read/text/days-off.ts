// Decides whether each day is off: by its own words, and else by the list that it stands in.
import type { Off } from '../../../core/rules/calendar.ts';
import { capitalised } from '../../../core/text.ts';
import { answerIn } from '../table/cells.ts';
import { closingWordIn, edgeOf, isSentence, offInWords, senseOf } from './meaning.ts';
import type { Entry } from './questions.ts';
import type { Placed } from './years.ts';

/** In a file, a day is off unless it says "(halv dag)", and its name stays as written, since its UID is made of it. */
export function asInAFile(day: Placed): Entry {
  return { ...day, off: day.off ?? (answerIn(day.description) === 0.5 ? 0.5 : 1) };
}

export function asTyped(days: readonly Placed[]): Entry[] {
  const said = days.map(offAsSaid);
  const closed = said.filter((off) => off === 1).length;
  const isInDoubt = ({ isUnnamed, list }: Placed, index: number): boolean =>
    said[index] === undefined && !isUnnamed && list !== 'closings';
  const inDoubt = new Set(days.filter(isInDoubt).map(({ line }) => line)).size;
  const events = days.filter(({ name, role }, index) => said[index] === 0 && role === 'alone' && !edgeOf(name)).length;

  // A day that says nothing is off where most of the days that do say something are.
  const offByList = ({ list, isUnnamed }: Placed): Off => {
    if (list === 'events') return 0;
    if (list === 'closings' || isUnnamed) return 1;
    return closed >= Math.max(1, inDoubt + (list === 'holidays' ? events : 2 * events)) ? 1 : 0;
  };
  return days.map((day, index): Entry => {
    const off = said[index] ?? offByList(day);
    return { ...day, ...shortNamed(day, off), off, isGuess: off === 1 && isInDoubt(day, index) };
  });
}

function offAsSaid({ off, name, description, span, role, list, isUnnamed }: Placed): Off | undefined {
  if (role === 'named') return 1;
  if (off !== undefined) return off;
  const isListedAsClosed = list === 'closings' && role !== 'remark';
  // Under "Lukkedage", a staff meeting closes the house.
  if (isListedAsClosed && senseOf(name, description) === 'event' && !edgeOf(name) && !isSentence(name)) return 1;
  const isAside = role === 'remark' || (!isUnnamed && !isListedAsClosed && isSentence(`${name} ${description}`));
  return offInWords(isUnnamed ? '' : name, description, span.first === span.last) ?? (isAside ? 0 : undefined);
}

/** A name ends with its sentence, and "Vi holder sommerferie" is named "Sommerferie". The rest goes to the description. */
function shortNamed({ name, description, isUnnamed }: Placed, off: Off): Pick<Entry, 'name' | 'description'> {
  const [sentence = '', ...rest] = name.replace(/^[*+]\s*|[*¹²³]+/g, '').split(/(?<=\p{L}{5})\.(?: |$)/u);
  const isShortened = off > 0 && (isUnnamed || isSentence(sentence));
  const word = isShortened && (closingWordIn(sentence) ?? (isUnnamed && 'fri'));
  const saysMore = word && !isUnnamed && !/^(?:vi (?:holder|har)|der er) \S+$/i.test(sentence);
  return {
    name: capitalised(word || sentence),
    description: [saysMore && sentence, ...rest, description].filter(Boolean).join('. '),
  };
}
