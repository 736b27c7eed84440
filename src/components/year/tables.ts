import { DENMARK } from '../../core/date/denmark.ts';
import { monthName } from '../../core/date/names.ts';
import { computusOf } from '../../core/easter/computus.ts';
import {
  danishEaster,
  FIRST_DANISH_GREGORIAN_EASTER,
  orthodoxEaster,
  westernEaster,
} from '../../core/easter/easter.ts';
import { bridgesOf } from '../../core/calendars/denmark/bridges.ts';
import type { Tally } from '../../core/calendars/denmark/tally.ts';
import { html, type Html } from '../html.ts';
import type { Page } from '../page.ts';
import { computusRows } from '../views/computus.ts';
import { facts, table } from '../views/table.ts';
import { capitalised } from '../words.ts';
import type { SheetDay, SheetMonth } from './sheet.ts';

export function closingsTable(page: Page, days: readonly SheetDay[]): Html {
  const { t } = page;
  const rows = days.flatMap(({ day, holidays, bankClosing }) => {
    const events = holidays.length > 0 ? holidays : bankClosing ? [bankClosing] : [];
    const when = `${page.weekday(day)} ${page.dayMonth(day, DENMARK)}`;
    return events.map(({ name }) => [
      t(name),
      when,
      holidays.length > 0 ? t('helligdag', 'holiday') : t('banklukket', 'banks closed'),
    ]);
  });
  return table([t('Dag', 'Day'), t('Dato', 'Date'), t('Status', 'Status')], rows);
}

export function workingDaysTable({ t }: Page, months: readonly SheetMonth[], whole: Tally): Html {
  const figures = ({ weekdays, otherWeekdays, bankDays }: Tally): (number | string)[] => [
    weekdays,
    weekdays - otherWeekdays || '–',
    bankDays,
  ];
  const rows = months.map(({ month, tally }) => [capitalised(t(monthName(month))), ...(tally ? figures(tally) : [])]);
  const headings = [
    t('Måned', 'Month'),
    t('Arbejdsdage', 'Working days'),
    t('Heraf ofte fri', 'Often off'),
    t('Bankdage', 'Bank days'),
  ];
  return table(headings, [...rows, [t('Hele året', 'Whole year'), ...figures(whole)]], 'figures totalled');
}

/** The bridges that give most for each day taken come first. */
export function bridgesTable({ t, span, days }: Page, year: number): Html {
  const rows = bridgesOf(year)
    .map((bridge) => ({
      ...bridge,
      taken: bridge.last - bridge.first + 1,
      gained: bridge.break.last - bridge.break.first + 1,
    }))
    .sort((a, b) => b.gained / b.taken - a.gained / a.taken)
    .map(({ first, last, taken, gained, break: off }) => [
      html`${days(taken)} <small>${span(first, last)}</small>`,
      html`<b>${days(gained)}</b> <small>${span(off.first, off.last)}</small>`,
    ]);
  return table([t('Tag fri', 'Take off'), t('Så får du', 'And you get')], rows, 'bridges');
}

export function easterFacts(page: Page, year: number): Html {
  const { t, dayMonth } = page;
  const computus = computusOf(year, year < FIRST_DANISH_GREGORIAN_EASTER ? 'julian' : 'gregorian');
  const danish =
    danishEaster(year) === westernEaster(year)
      ? []
      : [[t('Påske i Danmark', 'Easter in Denmark'), dayMonth(danishEaster(year), DENMARK)] as const];
  return facts([
    ...danish,
    [t('Vestlig påske', 'Western Easter'), dayMonth(westernEaster(year), DENMARK)],
    [t('Ortodoks påske', 'Orthodox Easter'), dayMonth(orthodoxEaster(year), DENMARK)],
    ...computusRows(page, computus, DENMARK),
  ]);
}
