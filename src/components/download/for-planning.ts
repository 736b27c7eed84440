import { warningsOf } from '../../feeds/warnings.ts';
import { choiceField } from '../shared/forms/fields.ts';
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
} from './expected-count.ts';
import { delimiter, firstYear, FORMAT, language } from './file-fields.ts';
import { countsByYear, firstEvents, sizeWarnings } from './previews.ts';
import { fileName, purpose } from './purpose.ts';

/** Such a tool takes every event as a day off, so the file holds nothing else. */
export const forPlanning = purpose({
  path: 'download/planning/',
  name: { da: 'Et planlægningsværktøj', en: 'A planning tool' },
  hint: { da: 'Gantt-diagram, vagtplan', en: 'Gantt chart, rota' },
  title: { da: 'Fridage til planlægning', en: 'Days off for planning' },
  offered: OFFERED,
  fields: {
    from: firstYear,
    to: lastYear,
    language,
    format: choiceField<'ics' | 'csv'>('format', FORMAT, 'ics', () => [
      ['ics', 'ICS (iCalendar)'],
      ['csv', 'CSV'],
    ]),
    delimiter,
    closing: closed,
  },

  offer({ format, delimiter, ...values }, page) {
    const count = countOf(values, page);
    const content = daysOffOf(count);
    if (content.events.length === 0) return { headline: noDaysOff(page), notes: [] };
    return {
      headline: headlineOf(page, count),
      about: aboutCount(page, count, HOLIDAYS_UNCOUNTED),
      notes: [...warningsOf(content), ...(format === 'ics' ? sizeWarnings(content) : [])],
      file: { name: fileName(DAYS_OFF_STEM[count.language], count, format), content, format, delimiter },
      preview: [firstEvents(page, content), countsByYear(page, count)],
    };
  },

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
