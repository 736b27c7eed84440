import type { Text } from '../../core/text.ts';
import { forgottenHolidays, weekendMask, workedWeekendDays } from '../../feeds/count-warnings.ts';
import { dayRows, NAME_OF_DAYS_OFF } from '../../feeds/day-rows.ts';
import { dayTable } from '../../feeds/day-table.ts';
import type { Delimiter } from '../../feeds/delimiter.ts';
import { warningsOf, xlsxWarnings } from '../../feeds/warnings.ts';
import { choiceField } from '../shared/forms/fields.ts';
import { html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';
import {
  aboutCount,
  closed,
  countOf,
  DAYS_OFF_STEM,
  daysOffOf,
  headlineOf,
  HOLIDAYS_UNCOUNTED,
  lastYear,
  noDaysOff,
  OFFERED,
  type Count,
} from './expected-count.ts';
import { delimiter, firstYear, FORMAT, language } from './file-fields.ts';
import { countsByYear, firstEvents } from './previews.ts';
import { fileName, purpose, type Offer } from './purpose.ts';

interface Writing {
  readonly format: 'xlsx' | 'csv';
  readonly delimiter: Delimiter | undefined;
}

const NO_ROWS: Text = {
  da: 'Dage i andre år kommer ikke med, når du tæller.',
  en: 'Days in other years are left out of a count.',
};

const OFFERS = { 'days-off': listOfDaysOff, table: tableOfDates };

export const forSpreadsheet = purpose({
  path: 'download/spreadsheet/',
  name: { da: 'Et regneark', en: 'A spreadsheet' },
  hint: { da: 'Excel, LibreOffice', en: 'Excel, LibreOffice' },
  title: { da: 'Fridage til Excel', en: 'Days off for Excel' },
  offered: OFFERED,
  fields: {
    from: firstYear,
    to: lastYear,
    language,
    rows: choiceField<keyof typeof OFFERS>('rows', { da: 'Rækker', en: 'Rows' }, 'days-off', ({ t }) => [
      ['days-off', t('Kun fridagene', 'Only the days off')],
      ['table', t('Alle dage (datotabel)', 'Every day (table of dates)')],
    ]),
    format: choiceField<Writing['format']>('format', FORMAT, 'xlsx', () => [
      ['xlsx', 'Excel (XLSX)'],
      ['csv', 'CSV'],
    ]),
    delimiter,
    closing: closed,
  },

  offer: ({ rows, format, delimiter, ...values }, page) =>
    OFFERS[rows](page, countOf(values, page), { format, delimiter }),

  advice: [
    [
      'Excel, LibreOffice',
      {
        da: 'Åbn filen, og skriv formlen i en tom celle, eller kopiér arket ind i din egen projektmappe. Formlen tæller både første og sidste dag med. I en engelsk udgave hedder funktionerne NETWORKDAYS og DATE.',
        en: 'Open the file and put the formula in an empty cell, or copy the sheet into your own workbook. The formula counts both the first and the last day. Where the decimal mark is a comma, write ; between its parts.',
      },
    ],
    [
      'Power Query, Power BI',
      {
        da: 'Vælg "Alle dage" under Rækker. Tabellen har uge, kvartal, ferieår og arbejdsdag for hver dato.',
        en: 'Choose “Every day” under Rows. The table has the week, quarter, holiday year and working day of each date.',
      },
    ],
  ],
});

function listOfDaysOff(page: Page, count: Count, writing: Writing): Offer {
  const content = daysOffOf(count);
  if (content.events.length === 0) return { headline: noDaysOff(page), notes: [] };
  const isWorkbook = writing.format === 'xlsx';
  const cells = isWorkbook ? NAME_OF_DAYS_OFF[count.language] : `$A$2:$A$${dayRows(content).length + 1}`;
  // A line may break before each date.
  const formula = countingFormula(page, count, cells)
    .split(/(?=DAT)/)
    .map((part) => html`${part}<wbr />`);
  return {
    headline: headlineOf(page, count),
    about: html`${aboutCount(page, count, HOLIDAYS_UNCOUNTED)}
      <p>
        ${page.t('Tæl arbejdsdagene med denne formel:', 'Count the working days with this formula:')}
        <code>${formula}</code>
      </p>`,
    notes: [...warningsOf(content), ...(isWorkbook ? xlsxWarnings(content) : [])],
    file: { name: fileName(DAYS_OFF_STEM[count.language], count, writing.format), content, ...writing },
    preview: [firstEvents(page, content), countsByYear(page, count)],
  };
}

/** The formula that gives the year's working days from the days off in `cells`, whatever the weekend. */
function countingFormula({ t }: Page, { year, closing: { open } }: Count, cells: string): string {
  const call = (name: string, ...values: (string | number)[]): string => `${name}(${values.join(t(';', ','))})`;
  const ends = [call(t('DATO', 'DATE'), year, 1, 1), call(t('DATO', 'DATE'), year, 12, 31)];
  const [name, mask] = [t('ANTAL.ARBEJDSDAGE', 'NETWORKDAYS'), weekendMask(open)];
  const counted = mask ? call(`${name}.INTL`, ...ends, `"${mask}"`, cells) : call(name, ...ends, cells);
  const worked = workedWeekendDays({ from: year, to: year }, open).length;
  return `=${counted}${worked > 0 ? `+${worked}` : ''}`;
}

function tableOfDates(page: Page, count: Count, writing: Writing): Offer {
  const content = dayTable({ ...count, closed: count.closing.calendars });
  const how = page.t(
    'Der er en række for hver dag. Læg tallene i kolonnen "arbejdsdag" sammen. Brug ikke datoerne som fridage i ANTAL.ARBEJDSDAGE.',
    'There is a row for every day. Add up the column of working days; don’t give the dates to NETWORKDAYS as holidays.',
  );
  const stem = { da: 'datoer', en: 'dates' }[count.language];
  return {
    headline: headlineOf(page, count),
    about: html`${aboutCount(page, count, NO_ROWS)}
      <p>${how}</p>`,
    notes: [...forgottenHolidays(count, count.closing), ...(writing.format === 'xlsx' ? xlsxWarnings(content) : [])],
    file: { name: fileName(stem, count, writing.format), content, ...writing },
    preview: countsByYear(page, count),
  };
}
