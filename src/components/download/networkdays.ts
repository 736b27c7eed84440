import { weekendMask, workedWeekendDays } from '../../feeds/count-warnings.ts';
import type { Page } from '../shared/page.ts';
import type { Count } from './expected-count.ts';

/** The formula that gives the year's working days from the days off in `cells`, whatever the weekend. */
export function countingFormula({ t }: Page, { year, open }: Count, cells: string): string {
  const call = (name: string, ...values: (string | number)[]): string => `${name}(${values.join(t(';', ','))})`;
  const ends = [call(t('DATO', 'DATE'), year, 1, 1), call(t('DATO', 'DATE'), year, 12, 31)];
  const [name, mask] = [t('ANTAL.ARBEJDSDAGE', 'NETWORKDAYS'), weekendMask(open)];
  const counted = mask ? call(`${name}.INTL`, ...ends, `"${mask}"`, cells) : call(name, ...ends, cells);
  const worked = workedWeekendDays({ from: year, to: year }, open).length;
  return `=${counted}${worked > 0 ? `+${worked}` : ''}`;
}
