// What the owner is told about a table's columns.
import { attempt, Refusal } from '../../../core/refusal.ts';
import { capitalised, joined, quoted, type Text } from '../../../core/text.ts';
import { firstOf, listed } from '../../messages.ts';
import { placeName, remarkOn, ROLE_NAMES, ROLES, type BadRow, type Columns, type DayRow } from '../reading.ts';
import { answerIn, isDate, kindOf, lengthIn } from './cells.ts';
import { isHeadingOf, namesNumbering, unitOf } from './headings.ts';
import { cellIn, headingOf } from './rows.ts';
import { columnName, type Survey } from './survey.ts';
import type { Layout, Table } from './table-shape.ts';

export function guessNote(guessed: Layout, surveys: readonly Survey[]): Text[] {
  const guesses = surveys.flatMap((survey) => {
    const role = ROLES.find((each) => guessed[each] === survey.index);
    const { da, en } = columnName(survey);
    return role ? { da: `${da} som ${ROLE_NAMES[role].da}`, en: `${en} as the ${ROLE_NAMES[role].en}` } : [];
  });
  const { da, en } = listed(guesses, ', ');
  return guesses.length > 0
    ? [{ da: `Gættet ud fra indholdet: ${da}.`, en: `Guessed from what they hold: ${en}.` }]
    : [];
}

/** Columns that would change the days if they were read. To name the role in `columns`, also as `null`, ends the warning. */
export function unreadWarnings(unread: readonly Survey[], layout: Layout, columns: Columns): Text[] {
  const warnings = unread.flatMap((survey): Text | [] => {
    const { da, en } = columnName(survey);
    if (columns.key === undefined && isHeadingOf('key', survey.heading) && survey.kind) {
      return {
        da: `Nøglerne i ${da} læses ikke. Angiv kolonnen som "key" under "columns" i indstillingerne, hvis de skal bruges.`,
        en: `The keys in ${en} are not read. To use them, name it as "key" under "columns" in the settings.`,
      };
    }
    if (columns.lastDate === undefined && holdsDates(survey)) {
      const advice =
        layout.lastDate === undefined
          ? {
              da: ' Er det slutdatoer, så kald kolonnen "Slutdato".',
              en: ' If they are last days, head it "Last date".',
            }
          : { da: '', en: '' };
      return {
        da: `Der er datoer i ${da}, men den læses ikke.${advice.da}`,
        en: `There are dates in ${en}, but it is not read.${advice.en}`,
      };
    }
    if (columns.days === undefined && layout.days === undefined && holdsLengths(survey)) {
      return {
        da: `Der er tal i ${da}, men den læses ikke. Er det antal kalenderdage, så kald kolonnen "Antal dage".`,
        en: `There are numbers in ${en}, but it is not read. If they are lengths in calendar days, head it "Days".`,
      };
    }
    if (columns.off === undefined && layout.off === undefined && holdsDaysOff(survey)) {
      return {
        da: `Alle dage regnes som fridage, for ${da} læses ikke. Viser den, om der er fri, så kald den "Fri", og skriv ja, halv eller nej.`,
        en: `Every day counts as off, as ${en} is not read. If it says which are, head it "Off", and write yes, half or no.`,
      };
    }
    if (columns.off === undefined && layout.off === undefined && survey.kind === 'time') {
      return {
        da: `Der er klokkeslæt i ${da}, men den læses ikke. Alle rækker regnes som hele fridage.`,
        en: `There are times in ${en}, but it is not read. Every row counts as whole days off.`,
      };
    }
    return [];
  });
  return firstOf(warnings, (warning) => warning);
}

function holdsDates({ cells }: Survey): boolean {
  return cells.some((cell) => kindOf(cell) === 'date' || (/^\d{6}$/.test(cell) && cells.every(isDate)));
}

function holdsLengths({ heading, cells, kind }: Survey): boolean {
  if (kind === 'length' || (kind && isHeadingOf('days', heading))) return true;
  if (kind === 'number' && /\b(?:timer|hours|uger|weeks)\b/i.test(heading)) return true;
  const isCounting = cells.length > 2 && cells.every((cell, index) => Number(cell) === index + 1);
  const isLength = (cell: string): boolean => /^\d{1,3}$/.test(cell) && Number(cell) > 1 && Number(cell) <= 366;
  return kind === 'number' && !namesNumbering(heading) && !isCounting && cells.some(isLength);
}

function holdsDaysOff({ heading, cells, kind }: Survey): boolean {
  if (kind && isHeadingOf('off', heading)) return true;
  if (cells.some((cell) => answerIn(cell) === 0.5 && (kind === 'answer' || !/\d/.test(cell)))) return true;
  return kind === 'answer' && /åben|open|arbejd|work|fri|luk|off|clos|hal[vf]|½/i.test(heading);
}

export function doubtWarning(survey: Survey, doubt: Text): Text {
  const { da, en } = columnName(survey);
  return joined({ da: `${capitalised(da)} læses ikke.`, en: `${capitalised(en)} is not read.` }, doubt);
}

export function misfitWarning(survey: Survey, row: BadRow): Text {
  const [column, place] = [columnName(survey), placeName(row)];
  return {
    da: `${capitalised(column.da)} læses ikke, da der er fejl i en af cellerne. Se ${place.da}: ${row.reason.da}`,
    en: `A cell does not fit, so ${column.en} is not read. See ${place.en}: ${row.reason.en}`,
  };
}

/** "Antal dage" beside a last date often counts working days, so it is only remarked on. */
export function lengthWarning(table: Table, layout: Layout, days: readonly DayRow[]): Text[] {
  if (layout.days === undefined) return [];
  const unit = unitOf(headingOf(table, layout.days));
  const lengths = new Map(table.rows.map((row) => [row.line, cellIn(row, layout.days)]));
  const row = days.find(({ line, day, lastDay }) => {
    const length = lengths.get(line) ? attempt(() => lengthIn(lengths.get(line) ?? '', unit)) : undefined;
    return length instanceof Refusal || (length !== undefined && length !== lastDay - day + 1);
  });
  if (!row) return [];
  const [written, length] = [quoted(lengths.get(row.line)), row.lastDay - row.day + 1];
  return [
    remarkOn(row, {
      da: `Datoerne giver ${length} ${length === 1 ? 'kalenderdag' : 'kalenderdage'}, men der står ${written}. Det er datoerne, der gælder, også i de andre rækker.`,
      en: `The dates make ${length} calendar ${length === 1 ? 'day' : 'days'}, but the number of days is ${written}. The dates hold, in other rows too.`,
    }),
  ];
}

/** With crosses for the days off, the empty cells are meant as "no". */
export function blankOffWarning({ rows }: Table, { off }: Layout, days: readonly DayRow[]): Text[] {
  if (off === undefined || days.some((day) => day.off === 0)) return [];
  const answers = new Map(rows.map((row) => [row.line, cellIn(row, off)]));
  const blank = days.find((day) => day.off === 1 && !answers.get(day.line));
  if (!blank || !days.some((day) => day.off === 1 && answers.get(day.line))) return [];
  return [
    remarkOn(blank, {
      da: `${quoted(blank.name)} regnes som fri, da cellen er tom. Skriv nej ved de dage, der ikke er fri.`,
      en: `${quoted(blank.name)} counts as off, as its cell is empty. Write no by the days that are not.`,
    }),
  ];
}
