// The wall calendar: months as columns, days as rows.
import { monthName, weekdayName } from '../../core/date/names.ts';
import { MONDAY } from '../../core/date/weekday.ts';
import { capitalised } from '../../core/text.ts';
import { line, type Box, type Shape } from '../drawing.ts';
import { isInPeriod, type SheetDay, type SheetMonth } from '../sheet.ts';
import { BODY, periodBar } from './frame.ts';
import { dateType, INK, MIDDLE, MUTED, namesIn, RULE, shade, signAt, signWidth, written, type Pen } from './pen.ts';

const [HEAD, FOOT] = [17, 9];
const ROW = (BODY.height - HEAD - FOOT) / 31;

/** The sizes of type and the gap between columns, for six columns and for twelve. */
const WIDE = { gap: 6, month: 12, date: 9, name: 7.8, week: 8, sign: 6.8, stacksMarks: false };
const NARROW = { gap: 2.5, month: 10, date: 7.2, name: 6.2, week: 6.2, sign: 5, stacksMarks: true };
type Sizes = typeof WIDE;

/** `footnote` stands under a month. */
export function columns(pen: Pen, months: readonly SheetMonth[], footnote: (month: SheetMonth) => string): Shape[] {
  const sizes = months.length > 6 ? NARROW : WIDE;
  const width = (BODY.width + sizes.gap) / months.length - sizes.gap;
  const top = BODY.y + HEAD;
  return months.flatMap((month, index) => {
    const x = BODY.x + index * (width + sizes.gap);
    const name = capitalised(monthName(month.month)[pen.language]);
    const rowOf = (row: number): Box => ({ x, y: top + row * ROW, width, height: ROW });
    return [
      written(pen, name, { face: 'heading', size: sizes.month, colour: INK }, x + 1, top - 4.5),
      ...month.days.flatMap((day, row) => shade(day.tone, rowOf(row))),
      ...month.days.map((_, row) => line(x, top + (row + 1) * ROW, width, 0, RULE, 0.3)),
      line(x, top, width, 0, INK, 1.1),
      ...month.days.flatMap((day, row) => dayRow(pen, day, rowOf(row), sizes)),
      written(pen, footnote(month), { face: 'regular', size: 6.5, colour: MUTED }, x + 1, BODY.y + BODY.height - 1),
    ];
  });
}

function dayRow(pen: Pen, day: SheetDay, row: Box, sizes: Sizes): Shape[] {
  const type = dateType(day, sizes.date);
  const baseline = row.y + row.height / 2 + MIDDLE * type.size;
  const initial = weekdayName(day.weekday)[pen.language].charAt(0).toUpperCase();
  const dateEnd = row.x + 2.15 * type.size;
  const left = dateEnd + 0.55 * type.size;
  const { shapes: marks, left: right } = marksIn(pen, day, row, sizes);
  const room = { ...row, x: left, width: right - left };
  return [
    written(pen, initial, { ...type, size: 0.85 * type.size }, row.x + 0.58 * type.size, baseline, 'centre'),
    written(pen, String(day.date), type, dateEnd, baseline, 'right'),
    ...(isInPeriod(day) ? [periodBar({ ...row, x: dateEnd + 0.2 * type.size, width: 0.12 * type.size })] : []),
    ...namesIn(pen, day, room, { size: sizes.name, wording: ({ shortName }) => shortName, drop: 0.5 }),
    ...marks,
  ];
}

interface Mark {
  readonly width: number;
  readonly drawn: (x: number, middle: number) => Shape[];
}

/** The week's number and the signs, from the right. A narrow column has them two high, to leave room for the name. */
function marksIn(pen: Pen, day: SheetDay, row: Box, sizes: Sizes): { shapes: Shape[]; left: number } {
  const week = written(pen, String(day.week), { face: 'bold', size: sizes.week, colour: INK }, 0, 0);
  const marks = day.signs.map((sign): Mark => ({
    width: signWidth(sign, sizes.sign),
    drawn: (x, middle) => signAt(sign, x, middle - sizes.sign / 2, sizes.sign),
  }));
  if (day.weekday === MONDAY) {
    marks.unshift({ width: week.width, drawn: (x, middle) => [{ ...week, x, y: middle + MIDDLE * week.size }] });
  }

  const shapes: Shape[] = [];
  let right = row.x + row.width - 1;
  while (marks.length > 0) {
    const stack = marks.splice(0, sizes.stacksMarks ? 2 : 1);
    stack.forEach(({ width, drawn }, tier) => {
      shapes.push(...drawn(right - width, row.y + (row.height * (tier + 0.5)) / stack.length));
    });
    right -= Math.max(...stack.map(({ width }) => width)) + 0.25 * sizes.sign;
  }
  return { shapes, left: right };
}
