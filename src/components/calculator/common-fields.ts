import { gregorian } from '../../core/date/gregorian.ts';
import { monthName } from '../../core/date/names.ts';
import type { RollRule } from '../../core/workdays/working-days.ts';
import type { Page } from '../shared/page.ts';
import { BANKS } from '../shared/planning/closer.ts';
import { closedField } from '../shared/planning/closing-days.ts';

export const closed = closedField(BANKS);

export function rollOptions({ t }: Page): (readonly [RollRule, string])[] {
  return [
    ['following', t('Næste', 'Following')],
    ['preceding', t('Forrige', 'Preceding')],
    ['modified-following', t('Næste, men i samme måned', 'Modified following')],
    ['modified-preceding', t('Forrige, men i samme måned', 'Modified preceding')],
  ];
}

export function thisMonth({ t, today }: Page): string {
  const { year, month } = gregorian.dateOf(today);
  return `${t(monthName(month))} ${year}`;
}
