import { range } from '../../core/arithmetic.ts';
import { monthName } from '../../core/date/names.ts';
import { startOfMonth } from '../../core/date/periods.ts';
import { DENMARK } from '../../core/date/reckonings/denmark.ts';
import { capitalised, type Language, type Text } from '../../core/text.ts';
import { sheetNotes, workingDaysInWords } from '../counts.ts';
import type { Box, Drawing, Measure, Shape, Size } from '../drawing.ts';
import type { Layout, Orientation, Paper, Printout } from '../printout.ts';
import type { Sheet, SheetMonth } from '../sheet.ts';
import { columns } from './columns.ts';
import { bodyOf, framed, type Frame } from './frame.ts';
import type { Pen } from './pen.ts';
import { squares } from './squares.ts';

/** Every page is drawn on an A4, in points, and enlarged for larger paper. */
const A4: Readonly<Record<Orientation, Size>> = {
  landscape: { width: 841.89, height: 595.28 },
  portrait: { width: 595.28, height: 841.89 },
};

export const PAPER_SCALE: Readonly<Record<Paper, number>> = { a4: 1, a3: Math.SQRT2 };

const GREGORIAN_START = startOfMonth(1700, 3, DENMARK);
const JULIAN: Text = { da: 'julianske datoer til 18. februar 1700', en: 'Julian dates until 18 February 1700' };

interface PagePlan extends Frame {
  readonly draw: (pen: Pen, body: Box) => Shape[];
}

const PLANS: Readonly<Record<Layout, (printout: Printout) => PagePlan[]>> = {
  'half-years': (printout) => evenlySplit(printout.sheet, 6).map((months) => columnsPage(printout, months)),
  year: (printout) => [columnsPage(printout, printout.sheet)],
  months: (printout) => printout.sheet.map((month) => monthPage(printout, month)),
};

export function pagesOf(printout: Printout, measure: Measure): Drawing[] {
  const { layout, language, orientation, paper } = printout;
  const pen: Pen = { language, measure, scale: PAPER_SCALE[paper] };
  const plans = PLANS[layout](printout).map((plan) => {
    const isJulian = plan.days.some(({ day }) => day < GREGORIAN_START);
    return isJulian ? { ...plan, subtitle: `${plan.subtitle} · ${JULIAN[language]}` } : plan;
  });
  const body = bodyOf(pen, A4[orientation], plans);
  return plans.map((plan) => ({ ...A4[orientation], shapes: framed(pen, body, plan, plan.draw(pen, body)) }));
}

function columnsPage({ title, language, calendars, workingDays }: Printout, months: Sheet): PagePlan {
  const [first, last] = [months[0] as SheetMonth, months.at(-1) as SheetMonth];
  const start = first.year === last.year ? `${monthName(first.month)[language]}–` : `${nameOf(first, language)} – `;
  const footnote = (month: SheetMonth): string =>
    workingDays ? workingDaysInWords(workingDays.within(month))[language] : '';
  return {
    title,
    subtitle: start + nameOf(last, language),
    days: months.flatMap(({ days }) => days),
    notes: sheetNotes(calendars, workingDays),
    draw: (pen, body) => columns(pen, body, months, footnote),
  };
}

function monthPage({ title, language, calendars }: Printout, month: SheetMonth): PagePlan {
  return {
    title: capitalised(nameOf(month, language)),
    subtitle: title,
    days: month.days,
    notes: sheetNotes(calendars, undefined),
    draw: (pen, body) => squares(pen, body, month),
  };
}

function nameOf({ month, year }: SheetMonth, language: Language): string {
  return `${monthName(month)[language]} ${year}`;
}

/** Eight months make two pages of four, not one of six and one of two. */
function evenlySplit(months: Sheet, most: number): Sheet[] {
  const pages = Math.ceil(months.length / most);
  const each = Math.ceil(months.length / pages);
  return range(0, pages - 1).map((page) => months.slice(page * each, (page + 1) * each));
}
