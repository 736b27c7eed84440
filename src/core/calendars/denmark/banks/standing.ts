import type { Day } from '../../../date/day.ts';
import { yearOf } from '../../../date/gregorian.ts';
import { isWeekend, SUNDAY, weekdayOf } from '../../../date/weekday.ts';
import { entry, fallsOn, wordsFor, type Entry } from '../../../rules/entry.ts';
import { danish } from '../../../rules/tradition.ts';
import { joined, type Text } from '../../../text.ts';
import { publicHolidays } from '../dk-holidays.ts';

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

/** Ends the description of a day that many take for a holiday with how it stands that year: 1 May can be Ascension Day. */
export function standingBy(bankClosings: readonly Entry[]): (day: Entry) => Entry {
  const sentenceFor = (day: Day): Text => {
    const year = danish(yearOf(day));
    const isAmong = (days: readonly Entry[]): boolean => days.some((each) => fallsOn(each, day, year));
    if (isAmong(publicHolidays)) return ON_A_HOLIDAY;
    if (isWeekend(day)) return weekdayOf(day) === SUNDAY ? ON_A_SUNDAY : ON_A_SATURDAY;
    return isAmong(bankClosings) ? BANKS_CLOSED : BANKS_OPEN;
  };
  return (plain) =>
    entry({ ...plain, description: (day) => joined(wordsFor(plain.description, day), sentenceFor(day)) });
}
