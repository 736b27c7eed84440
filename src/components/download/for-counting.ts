// The two purposes that count working days.
import { choiceField } from '../shared/forms/fields.ts';
import { closed, lastYear, listOfDaysOff, listWithFormula, OFFERED, tableOfDates } from './counted-files.ts';
import { delimiter, firstYear, FORMAT, language } from './file-fields.ts';
import { purpose } from './purpose.ts';

const FIRST_FIELDS = { from: firstYear, to: lastYear, language };

/** Such a tool takes every event as a day off, so the file holds nothing else. */
export const forPlanning = purpose({
  path: 'download/planning/',
  name: { da: 'Et planlægningsværktøj', en: 'A planning tool' },
  hint: { da: 'Gantt-diagram, vagtplan', en: 'Gantt chart, rota' },
  title: { da: 'Fridage til planlægning', en: 'Days off for planning' },
  offered: OFFERED,
  fields: {
    ...FIRST_FIELDS,
    format: choiceField<'ics' | 'csv'>('format', FORMAT, 'ics', () => [
      ['ics', 'ICS (iCalendar)'],
      ['csv', 'CSV'],
    ]),
    delimiter,
    closing: closed,
  },
  offer: (order, page) => listOfDaysOff(order, page),
  advice: [
    [
      'GanttProject',
      {
        da: 'Vælg Projekt, Importér og iCalendar, og vælg ICS-filen. Den erstatter projektets fridage, så saml dem alle i én fil.',
        en: 'Choose Project, Import and iCalendar, and pick the ICS file. It replaces the project’s holidays, so put them all in one file.',
      },
    ],
    [
      'Weekend',
      {
        da: 'Filen indeholder kun fridagene. Weekenden indstiller du i selve værktøjet.',
        en: 'The file has only the days off. Set the weekend in the tool itself.',
      },
    ],
  ],
});

export const forSpreadsheet = purpose({
  path: 'download/spreadsheet/',
  name: { da: 'Et regneark', en: 'A spreadsheet' },
  hint: { da: 'Excel, LibreOffice', en: 'Excel, LibreOffice' },
  title: { da: 'Fridage til Excel', en: 'Days off for Excel' },
  offered: OFFERED,
  fields: {
    ...FIRST_FIELDS,
    rows: choiceField<'days-off' | 'table'>('rows', { da: 'Rækker', en: 'Rows' }, 'days-off', ({ t }) => [
      ['days-off', t('Kun fridagene', 'Only the days off')],
      ['table', t('Alle dage (datotabel)', 'Every day (table of dates)')],
    ]),
    format: choiceField<'xlsx' | 'csv'>('format', FORMAT, 'xlsx', () => [
      ['xlsx', 'Excel (XLSX)'],
      ['csv', 'CSV'],
    ]),
    delimiter,
    closing: closed,
  },
  offer: (order, page) => (order.rows === 'table' ? tableOfDates(order, page) : listWithFormula(order, page)),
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
        en: 'Choose "Every day" under Rows. The table has the week, quarter, holiday year and working day of each date.',
      },
    ],
  ],
});
