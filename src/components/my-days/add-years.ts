// Writes the missing years into a pasted text, as the reader of files takes no date without one.
import { yearOf } from '../../core/date/gregorian.ts';
import { periodInWords } from '../../core/date/parse-period.ts';
import type { Period } from '../../core/date/periods.ts';
import { dateOf } from '../../core/date/reckoning.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import { shortened, type Text } from '../../core/text.ts';
import { dateContext } from '../shared/forms/fields.ts';
import type { Page } from '../shared/page.ts';
import { comingPeriod, yearNeeded, type TypingContext } from './coming-period.ts';
import { datesInLine, type DatesInLine } from './dates-in-line.ts';
import { headingIn, startFor, startOf, type Heading } from './year-headings.ts';

export interface DatedLine {
  readonly text: string;
  readonly heading?: Heading | undefined;
  /** The years that it was given. */
  readonly years?: readonly number[];
  /** Why it was given none. */
  readonly mistake?: Text;
}

const HALF_A_YEAR = 183;
const SHORT_SCHOOL_YEAR = /(?<=(?:skoleår|skoleåret|school year) )(?=\d\d[-–/]\d\d\s*$)/i;

export function withYears(texts: readonly string[], page: Page): DatedLine[] {
  const context = dateContext(page);
  let heading: Heading | undefined;
  let isInCell = false;
  const lines = texts.map((written) => {
    const goesOn = isInCell;
    // A quoted cell may hold several lines, and they stay as they are.
    isInCell = (goesOn ? /^(?:[^"]|"")*$/ : /(?:^|[\t;,])"(?:[^"]|"")*$/).test(written);
    if (goesOn) return { text: written, heading };
    const text = written.replace(SHORT_SCHOOL_YEAR, '20');
    heading = headingIn(text) ?? heading;
    const found = datesInLine(text);
    const yearStart = heading && startOf(heading);
    const period = found && attempt(() => comingPeriod(found.dates[0] ?? '', { ...context, yearStart }));
    const month = period && !(period instanceof Refusal) ? dateOf(period.first).month : undefined;
    return { text, heading, found, month };
  });
  // In a plan that names a year, but not in a heading, a date without one need not be the coming one.
  const isLater = (year: number): boolean => year > yearOf(page.today);
  const namesYear = lines.some(
    ({ text, heading, found }) => heading || (found && !found.rewritten) || yearsIn(text).some(isLater),
  );

  return lines.map((line): DatedLine => {
    const { text, heading, found } = line;
    if (!found?.rewritten) return { text, heading };
    const rows = lines.filter((each) => each.heading === heading && each.month);
    const months = rows.map(({ month = 0 }) => month);
    const yearStart = heading && (line.month ? startFor(heading, months, rows.indexOf(line)) : startOf(heading));
    const undecided = { text, heading, mistake: yearNeeded(found.dates[0] ?? '').text };
    if (namesYear && yearStart === undefined) return undecided;
    const periods = attempt(() => periodsOf(found, { ...context, yearStart }));
    if (periods instanceof Refusal) return { text, heading, mistake: periods.text };
    const years = periods.flatMap(({ first, last }) => [yearOf(first), yearOf(last)]);
    // "Sommerferie 2027: 26. juni" is not put in 2028.
    const named = yearsIn(text);
    if (named.length > 0 && !named.some((year) => years.includes(year))) return undecided;
    return { text: found.rewritten(periods.map((period) => periodInWords(period)[page.language])), heading, years };
  });
}

function yearsIn(text: string): number[] {
  return (text.match(/\b20\d\d\b/g) ?? []).map(Number);
}

/** A first and a last date that lie over half a year apart may as well be in the wrong order. */
function periodsOf({ dates }: DatesInLine, context: TypingContext): Period[] {
  const [one = '', other, third] = dates;
  if (other === undefined) return [comingPeriod(one, context)];
  const { first, last } = comingPeriod(`${one} – ${other}`, context);
  if (last - first > HALF_A_YEAR || third) throw yearNeeded(third ?? other);
  return [first, last].map((day) => ({ first: day, last: day }));
}

/** Which years were given, and why. */
export function yearsGiven(lines: readonly DatedLine[]): Text[] {
  const given = lines.filter(({ years }) => years);
  return [...new Set(given.map(({ heading }) => heading))].map((heading) => {
    const all = given.flatMap((line) => (line.heading === heading && line.years) || []);
    const years = [...new Set(all)].sort((one, other) => one - other);
    const [da, en] = [years.join(' og '), years.join(' and ')];
    if (heading) {
      const words = shortened(heading.words);
      return {
        da: `Datoer uden årstal er lagt i ${da}, fordi der står »${words}«.`,
        en: `Dates without a year are put in ${en}, as the text says “${words}”.`,
      };
    }
    return {
      da: `Datoer uden årstal er lagt i ${da}, hvor de falder næste gang. Skriv årstallet eller »hvert år«, hvis du mener noget andet.`,
      en: `Dates without a year are put in ${en}, where they next fall. Write the year, or “every year”, if you mean something else.`,
    };
  });
}
