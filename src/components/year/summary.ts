import { dkHolidays } from '../../core/calendars/denmark/dk-holidays.ts';
import type { Tally } from '../../core/calendars/denmark/day-types/tally.ts';
import { DENMARK } from '../../core/date/denmark.ts';
import { yearShape } from '../../core/date/periods.ts';
import { weeksInYear } from '../../core/date/week.ts';
import { danishEaster } from '../../core/easter/easter.ts';
import type { Page } from '../shared/page.ts';

/** The year in a sentence or two, and what is odd about an old one. */
export function summaryOf({ t, dayMonth }: Page, year: number, whole: Tally | undefined): string {
  const [easter, weeks] = [dayMonth(danishEaster(year), DENMARK), weeksInYear(year, DENMARK)];
  const { days } = yearShape(year, DENMARK);
  const { firstYear } = dkHolidays;
  return [
    t(`Påskedag er ${easter}.`, `Easter Sunday is ${easter}.`),
    whole
      ? t(
          `Året har ${days} dage, ${weeks} uger, ${whole.weekdays} arbejdsdage og ${whole.bankDays} bankdage.`,
          `The year has ${days} days, ${weeks} weeks, ${whole.weekdays} working days and ${whole.bankDays} bank days.`,
        )
      : t(`Året har ${days} dage og ${weeks} uger.`, `The year has ${days} days and ${weeks} weeks.`),
    year < 1700 &&
      t(
        'Datoerne følger den julianske kalender, som Danmark brugte dengang.',
        'The dates are Julian, as Denmark wrote them.',
      ),
    year === 1700 &&
      t(
        'Danmark skiftede kalender: efter 18. februar kom 1. marts.',
        'Denmark changed calendar: 18 February was followed by 1 March.',
      ),
    year < firstYear && t(`Helligdagene vises først fra ${firstYear}.`, `Holidays are shown from ${firstYear}.`),
  ]
    .filter(Boolean)
    .join(' ');
}
