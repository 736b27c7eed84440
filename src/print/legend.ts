import type { Text } from '../core/text.ts';
import { isInPeriod, type SheetDay, type Tone } from './sheet.ts';
import { SIGNS, type Sign } from './signs.ts';

export type Shade = Exclude<Tone, 'plain'>;

export const SHADES: Readonly<Record<Shade, Text>> = {
  off: { da: 'helligdag eller fridag', en: 'holiday or day off' },
  half: { da: 'halv fridag', en: 'half a day off' },
  sunday: { da: 'søndag', en: 'Sunday' },
  weekend: { da: 'weekend', en: 'weekend' },
  closed: { da: 'banklukket', en: 'banks closed' },
};

export const PERIOD: Text = { da: 'varer flere dage', en: 'lasts several days' };
export const WEEK_NUMBER: Text = { da: 'ugenummer', en: 'week number' };

/** The marks that some days use, which is what their legend must explain. */
export interface Legend {
  readonly shades: readonly Shade[];
  readonly hasPeriods: boolean;
  readonly signs: readonly Sign[];
}

export function legendOf(days: readonly SheetDay[]): Legend {
  const used = new Set<string>();
  for (const { tone, signs } of days) for (const mark of [tone, ...signs]) used.add(mark);
  return {
    shades: (Object.keys(SHADES) as Shade[]).filter((shade) => used.has(shade)),
    hasPeriods: days.some(isInPeriod),
    signs: (Object.keys(SIGNS) as Sign[]).filter((sign) => used.has(sign)),
  };
}
