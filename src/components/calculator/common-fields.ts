import { gregorian } from '../../core/date/gregorian.ts';
import { monthName } from '../../core/date/names.ts';
import type { RollRule } from '../../core/workdays/working-days.ts';
import type { Page } from '../shared/page.ts';
import { BANKS } from '../shared/planning/closer.ts';
import { closedField } from '../shared/planning/closing-days.ts';

export const closed = closedField(BANKS);

export function rollOptions({ t }: Page): (readonly [RollRule, string])[] {
  return [
    ['following', t('Næste åbne dag', 'The next open day')],
    ['preceding', t('Forrige åbne dag', 'The previous open day')],
    ['modified-following', t('Næste, dog i samme måned', 'The next, but stay in the month')],
    ['modified-preceding', t('Forrige, dog i samme måned', 'The previous, but stay in the month')],
  ];
}

export function thisMonth({ t, today }: Page): string {
  const { year, month } = gregorian.dateOf(today);
  return `${t(monthName(month))} ${year}`;
}
