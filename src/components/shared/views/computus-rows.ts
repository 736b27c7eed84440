import type { Reckoning } from '../../../core/date/reckoning.ts';
import type { Computus } from '../../../core/easter/computus.ts';
import type { Page } from '../page.ts';

/** A year's computus as terms and values. */
export function computusRows(page: Page, computus: Computus, reckoning?: Reckoning): [string, string | number][] {
  const { t } = page;
  return [
    [t('Gyldental', 'Golden number'), computus.goldenNumber],
    [t('Epakt', 'Epact'), computus.epact],
    [t('Påskefuldmåne', 'Paschal full moon'), page.dayMonth(computus.paschalFullMoon, reckoning)],
    [t('Søndagsbogstav', 'Dominical letter'), computus.dominicalLetter],
    [t('Solcirkel', 'Solar cycle'), computus.solarCycle],
    [t('Indiktion', 'Indiction'), computus.indiction],
    [t('Kalenderforskel', 'Calendar difference'), page.days(computus.calendarDifference)],
  ];
}
