// Lines that only a field can take, and a file cannot: `Løn: sidste bankdag i hver måned`, `Fri: i morgen`.
import type { DateContext } from '../../core/date/parse.ts';
import { looksLikePeriod } from '../../core/date/parse-period.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import type { Language } from '../../core/text.ts';
import { lacksYear } from './coming-period.ts';
import type { MyDay } from './stored-form.ts';
import { parseTiming, type Timing } from './timing.ts';

export interface TypedLine {
  readonly line: number;
  readonly day: MyDay;
}

const LONGEST_LINE = 150;
/** Without a colon, a longer name or one with digits may hold a part of the date. */
const PLAIN_NAME = /^[^\s\d]+(?: [^\s\d]+){0,2}$/;
const MARKS = /^[\s:,–-]+|[\s:,–-]+$/g;

/** Takes such lines out of a text. They are left blank in `rest`, so that the others keep their numbers. */
export function typedLines(
  text: string,
  context: DateContext,
  language: Language,
): { typed: TypedLine[]; rest: string } {
  const lines = text.split('\n');
  if (/[\t;]/.test(text)) return { typed: [], rest: text };
  // A plan that names a year was not written today.
  const namesYear = /\d{4}/.test(text);
  const typed = lines.flatMap((words, index): TypedLine[] => {
    const found = words.length <= LONGEST_LINE ? nameAndTiming(words, context, language) : undefined;
    if (!found) return [];
    const { period, ...timing } = found.timing;
    if (period && (namesYear || looksLikePeriod(found.when) || lacksYear(found.when))) return [];
    return [{ line: index + 1, day: { name: found.name, ...timing } }];
  });
  const taken = new Set(typed.map(({ line }) => line));
  return { typed, rest: lines.map((words, index) => (taken.has(index + 1) ? '' : words)).join('\n') };
}

/** The longest start or end of a line that says when. The rest is the name. */
function nameAndTiming(
  line: string,
  context: DateContext,
  language: Language,
): { name: string; when: string; timing: Timing } | undefined {
  const hasColon = line.includes(':');
  const cuts = [...line.matchAll(hasColon ? /:/g : /[,\s]+/g)].flatMap(({ index }) => {
    const [before = '', after = ''] = [line.slice(0, index), line.slice(index)].map((part) => part.replace(MARKS, ''));
    return [
      { name: before, when: after },
      { name: after, when: before },
    ];
  });
  for (const { name, when } of cuts.sort((one, other) => other.when.length - one.when.length)) {
    const timing = attempt(() => parseTiming(when, context, language));
    // "Lukket i påske" is more than Easter Sunday.
    if (timing instanceof Refusal || /^\p{L}+$/u.test(when)) continue;
    return name && (hasColon || PLAIN_NAME.test(name)) ? { name, when, timing } : undefined;
  }
  return undefined;
}
