import type { Day } from '../../core/date/day.ts';
import { checkWhole } from '../../core/refusal.ts';
import { choiceField, dateContext, isUnfinishedDate, textField, wholeField } from '../shared/forms/fields.ts';
import type { Field } from '../shared/forms/question.ts';
import { OFF_NAMES, timingInWords } from './day-view.ts';
import { LONGEST_LENGTH } from './my-day.ts';
import { parseTiming, type Timing } from './timing.ts';

/** `yearStart` gives what the heading says over the row that is being corrected. */
export function whenField(yearStart?: () => Day | undefined): Field<Timing> {
  return {
    ...textField('when', { da: 'Hvornår', en: 'When' }, '', (text, page) =>
      parseTiming(text, { ...dateContext(page), yearStart: yearStart?.() }, page.language),
    ),
    echo: (timing, page) => timingInWords(page, timing),
    isUnfinished: isUnfinishedDate,
  };
}

const description: Field<string> = {
  ...textField('description', { da: 'Beskrivelse (valgfri)', en: 'Description (optional)' }, '', String),
  parse: (text) => text.trim(),
};

export const EDITOR_FIELDS = {
  name: textField('name', { da: 'Navn', en: 'Name' }, '', (text) => text.trim()),
  when: whenField(),
  length: wholeField('length', { da: 'Antal dage', en: 'Number of days' }, '1', (days) =>
    checkWhole(days, 1, LONGEST_LENGTH),
  ),
  off: choiceField('off', { da: 'Er der fri?', en: 'Is it off?' }, '1', ({ t }) =>
    ([1, 0.5, 0] as const).map((off) => [
      String(off),
      `${off === 0 ? t('nej', 'no') : t('ja', 'yes')}, ${t(OFF_NAMES[off])}`,
    ]),
  ),
  description,
};
