// A month on a page of its own: a square for each day, with room to write.
import { range } from '../../core/arithmetic.ts';
import { weekdayName } from '../../core/date/names.ts';
import { WEEKDAYS } from '../../core/date/weekday.ts';
import { capitalised } from '../../core/text.ts';
import { line, type Box, type Shape } from '../drawing.ts';
import { isInPeriod, weeksOf, type SheetDay, type SheetMonth } from '../sheet.ts';
import { BODY, periodBar } from './frame.ts';
import { dateType, INK, MUTED, namesIn, RULE, shade, signAt, signWidth, written, type Pen } from './pen.ts';

const [HEAD, WEEK_COLUMN, PADDING, DATE_SIZE, SIGN_SIZE] = [16, 22, 5, 16, 9];

export function squares(pen: Pen, month: SheetMonth): Shape[] {
  const weeks = weeksOf(month);
  const [left, top] = [BODY.x + WEEK_COLUMN, BODY.y + HEAD];
  const [width, height] = [(BODY.width - WEEK_COLUMN) / 7, (BODY.height - HEAD) / weeks.length];
  const days = weeks.flatMap(({ days }, row) =>
    days.flatMap((day, column) =>
      day ? { day, box: { x: left + column * width, y: top + row * height, width, height } } : [],
    ),
  );
  const label = (text: string, x: number): Shape =>
    written(pen, text, { face: 'regular', size: 10, colour: MUTED }, x, top - 5);
  return [
    label({ da: 'Uge', en: 'Wk' }[pen.language], BODY.x),
    ...WEEKDAYS.map((weekday, column) =>
      label(capitalised(weekdayName(weekday)[pen.language]), left + column * width + PADDING),
    ),
    ...days.flatMap(({ day, box }) => shade(day.tone, box)),
    ...range(0, 7).map((column) => line(left + column * width, top, 0, weeks.length * height, RULE, 0.5)),
    ...range(1, weeks.length).map((row) => line(BODY.x, top + row * height, BODY.width, 0, RULE, 0.5)),
    line(BODY.x, top, BODY.width, 0, INK, 1.1),
    ...weeks.map(({ week }, row) =>
      written(pen, String(week), { face: 'bold', size: 10, colour: INK }, BODY.x, top + row * height + DATE_SIZE + 1),
    ),
    ...days.flatMap(({ day, box }) => square(pen, day, box)),
  ];
}

function square(pen: Pen, day: SheetDay, { x, y, width, height }: Box): Shape[] {
  const namesTop = DATE_SIZE + PADDING;
  const room = { x: x + PADDING, y: y + namesTop, width: width - 2 * PADDING, height: height - namesTop - PADDING };
  let right = x + width - PADDING + 3;
  return [
    written(pen, String(day.date), dateType(day, DATE_SIZE), room.x, y + DATE_SIZE + 1),
    ...day.signs.flatMap((sign) => signAt(sign, (right -= signWidth(sign, SIGN_SIZE) + 3), y + 7, SIGN_SIZE)),
    ...namesIn(pen, day, room, { size: 9, wording: ({ name }) => name, drop: 0 }),
    ...(isInPeriod(day) ? [periodBar({ x, y: y + height - 1.8, width, height: 1.5 })] : []),
  ];
}
