import type { Day } from '../../date/day.ts';
import { isWeekend, SUNDAY, weekdayOf } from '../../date/weekday.ts';
import { joined, type Text } from '../../text.ts';
import { BANK_CLOSURES, isAmong, isPublicHoliday } from './closures.ts';
import { REFORM } from './dk-holidays.ts';

const ON_A_HOLIDAY: Text = {
  da: 'I år falder dagen på en helligdag, og bankerne har lukket.',
  en: 'This year it falls on a Danish public holiday, and the banks are closed.',
};
const ON_A_SUNDAY: Text = {
  da: 'Dagen regnes som en almindelig søndag, og bankerne har lukket.',
  en: 'It is not a public holiday in Denmark beyond being a Sunday, and the banks are closed.',
};
const ON_A_SATURDAY: Text = {
  da: 'Dagen er ikke helligdag, men bankerne har weekendlukket.',
  en: 'It is not a public holiday in Denmark, but the banks are closed for the weekend.',
};
const BANKS_CLOSED: Text = {
  da: 'Dagen er ikke helligdag, men bankerne har lukket.',
  en: 'It is not a public holiday in Denmark, but the banks are closed.',
};
const BANKS_OPEN: Text = {
  da: 'Dagen er ikke helligdag, og bankerne har åbent.',
  en: 'It is not a public holiday in Denmark, and the banks are open.',
};

/** Describes a day that is no holiday in itself, and then says how it stands that year: 1 May can be Ascension Day. */
export function withStanding(about: Text): (day: Day) => Text {
  return (day) => (day >= REFORM ? joined(about, sentenceFor(day)) : about);
}

function sentenceFor(day: Day): Text {
  if (isPublicHoliday(day)) return ON_A_HOLIDAY;
  if (isWeekend(day)) return weekdayOf(day) === SUNDAY ? ON_A_SUNDAY : ON_A_SATURDAY;
  return isAmong(BANK_CLOSURES, day) ? BANKS_CLOSED : BANKS_OPEN;
}
