import type { Audience } from '../../core/rules/calendar.ts';
import type { Text } from '../../core/text.ts';

/** The headings that calendars are listed under, in their order. */
export const AUDIENCES: Record<Audience, Text> = {
  own: { da: 'Vores egne', en: 'Our own' },
  everyone: { da: 'Til hverdagen', en: 'For every day' },
  work: { da: 'Til løn og planlægning', en: 'For payroll and planning' },
  abroad: { da: 'Nabolande og euro', en: 'Neighbours and the euro' },
  church: { da: 'Til kirken', en: 'For the church' },
};
