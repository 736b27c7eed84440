import type { Day } from '../../../date/day.ts';
import { yearOf } from '../../../date/gregorian.ts';
import { isWeekend, SUNDAY, weekdayOf } from '../../../date/weekday.ts';
import { entry, fallsOn, wordsFor, type Entry } from '../../../rules/entry.ts';
import { danish } from '../../../rules/tradition.ts';
import { joined, type Text } from '../../../text.ts';
import { publicHolidays } from '../dk-holidays.ts';
import { AFTER_THE_REFORM, BANK_RULES_KNOWN_FROM } from '../years.ts';

const ON_A_HOLIDAY: Text = {
  da: 'I år falder dagen på en helligdag.',
  en: 'This year it falls on a Danish public holiday.',
};
const ON_A_SUNDAY: Text = {
  da: 'Dagen regnes som en almindelig søndag.',
  en: 'It is not a public holiday in Denmark beyond being a Sunday.',
};
const NO_HOLIDAY: Text = { da: 'Dagen er ikke helligdag.', en: 'It is not a public holiday in Denmark.' };
const WEEKEND: Text = { da: 'Bankerne har weekendlukket.', en: 'The banks are closed for the weekend.' };
const BANKS_CLOSED: Text = { da: 'Bankerne har lukket.', en: 'The banks are closed.' };
const BANKS_OPEN: Text = { da: 'Bankerne har åbent.', en: 'The banks are open.' };

/**
 * Adds to a day's description whether it is a holiday that year, and whether the banks are open.
 * That changes from year to year, as 1 May can be Ascension Day.
 */
export function holidayAndBankNote(bankClosings: readonly Entry[]): (day: Entry) => Entry {
  const sentencesFor = (day: Day): Text[] => {
    if (day < AFTER_THE_REFORM) return [];
    const year = danish(yearOf(day));
    const isAmong = (days: readonly Entry[]): boolean => days.some((each) => fallsOn(each, day, year));
    const isHoliday = isAmong(publicHolidays);
    const holiday = isHoliday ? ON_A_HOLIDAY : weekdayOf(day) === SUNDAY ? ON_A_SUNDAY : NO_HOLIDAY;
    if (day < BANK_RULES_KNOWN_FROM) return [holiday];
    if (isHoliday) return [holiday, BANKS_CLOSED];
    return [holiday, isWeekend(day) ? WEEKEND : isAmong(bankClosings) ? BANKS_CLOSED : BANKS_OPEN];
  };
  return (plain) =>
    entry({ ...plain, description: (day) => sentencesFor(day).reduce(joined, wordsFor(plain.description, day)) });
}
