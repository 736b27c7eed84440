import { WORKDAY_YEARS } from '../../core/calendars/denmark/years.ts';
import { shift } from '../../core/date/day.ts';
import { DENMARK } from '../../core/date/denmark.ts';
import { monthName } from '../../core/date/names.ts';
import { startOfMonth } from '../../core/date/periods.ts';
import { attempt, hasYear, Refusal } from '../../core/refusal.ts';
import { hasDaysOff } from '../../core/rules/days-off.ts';
import { capitalised, type Text } from '../../core/text.ts';
import { workingDaysOf } from '../../core/workdays/closed-by.ts';
import type { Drawing, Measure } from '../drawing.ts';
import type { Paper, Printout } from '../printout.ts';
import type { Sheet, SheetMonth } from '../sheet.ts';
import { columns } from './columns.ts';
import { heading, legend } from './frame.ts';
import { type Pen } from './pen.ts';
import { squares } from './squares.ts';

/** How much larger than A4. */
export const PAPER_SCALE: Readonly<Record<Paper, number>> = { a4: 1, a3: Math.SQRT2 };

const GREGORIAN_START = startOfMonth(1700, 3, DENMARK);
const JULIAN: Text = { da: 'julianske datoer til 18. februar 1700', en: 'Julian dates until 18 February 1700' };

export function pagesOf(printout: Printout, measure: Measure): Drawing[] {
  const { sheet, layout, title, language } = printout;
  const pen: Pen = { language, measure, scale: PAPER_SCALE[printout.paper] };
  const nameOf = ({ month, year }: SheetMonth): string => `${monthName(month)[language]} ${year}`;

  const page = (months: Sheet, main: string, aside: string, body: Drawing): Drawing => {
    const days = months.flatMap((month) => month.days);
    const note = days.some(({ day }) => day < GREGORIAN_START) ? ` · ${JULIAN[language]}` : '';
    return [...heading(pen, main, aside + note), ...body, ...legend(pen, days, body)];
  };

  if (layout === 'months')
    return sheet.map((month) => page([month], capitalised(nameOf(month)), title, squares(pen, month)));
  const footnote = workingDaysNote(printout);
  return (layout === 'year' ? [sheet] : [sheet.slice(0, 6), sheet.slice(6)]).map((months) => {
    const [first, last] = [months[0] as SheetMonth, months.at(-1) as SheetMonth];
    const start = first.year === last.year ? `${monthName(first.month)[language]}–` : `${nameOf(first)} – `;
    return page(months, title, start + nameOf(last), columns(pen, months, footnote));
  });
}

/** As `count` would give it. Where no calendar has days off, or one lacks the year, a figure would mislead. */
function workingDaysNote({ calendars, language }: Printout): (month: SheetMonth) => string {
  const closing = calendars.filter(hasDaysOff);
  const open = closing.length > 0 && workingDaysOf(...closing);
  return ({ year, first, last }) => {
    if (!open || !hasYear(WORKDAY_YEARS, year)) return '';
    const count = attempt(() => open.count(first, shift(last, 1)));
    if (count instanceof Refusal) return '';
    const words = count === 1 ? { da: 'arbejdsdag', en: 'working day' } : { da: 'arbejdsdage', en: 'working days' };
    return `${count} ${words[language]}`;
  };
}
