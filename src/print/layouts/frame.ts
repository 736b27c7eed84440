// What surrounds the days on every page: the heading above, and the legend below.
import type { Text } from '../../core/text.ts';
import { filled, line, PAGE, type Box, type Face, type Shape, type Type } from '../drawing.ts';
import { legendOf, PERIOD, SHADES, WEEK_NUMBER } from '../legend.ts';
import type { SheetDay } from '../sheet.ts';
import { SIGNS } from '../signs.ts';
import { countsNames } from './fitting.ts';
import { INK, MUTED, RULE, shade, signAt, signWidth, within, written, type Pen } from './pen.ts';

/** 8.5 mm, which an office printer reaches. */
const MARGIN = 24;

const MORE_NAMES: Text = { da: 'navn, der ikke er plads til', en: 'name without room' };

/** Where a layout puts its days. */
export const BODY: Box = {
  x: MARGIN,
  y: MARGIN + 28,
  width: PAGE.width - 2 * MARGIN,
  height: PAGE.height - 2 * MARGIN - 42,
};

export function heading(pen: Pen, main: string, aside: string): Shape[] {
  const y = BODY.y - 10;
  const small: Type = { face: 'regular', size: 11, colour: MUTED };
  const right = written(pen, within(pen, aside, small, 0.6 * BODY.width), small, BODY.x + BODY.width, y, 'right');
  const large: Type = { face: 'heading', size: 22, colour: INK };
  const room = BODY.width - right.width - 20;
  const type = { ...large, size: Math.max(14, Math.min(large.size, Math.floor(room / pen.measure(main, large.face)))) };
  return [written(pen, within(pen, main, type, room), type, BODY.x, y), right];
}

export function periodBar(box: Box): Shape {
  return filled(box, MUTED);
}

interface Key {
  readonly meaning: string;
  readonly width: number;
  readonly sample: (x: number) => Shape[];
}

/** Explains, on one line, each mark of the days and of the `body` that was drawn of them. */
export function legend(pen: Pen, days: readonly SheetDay[], body: readonly Shape[]): Shape[] {
  const { language } = pen;
  const { shades, hasPeriods, signs } = legendOf(days);
  const [y, height, gap] = [BODY.y + BODY.height + 7, 6.5, 9];
  const baseline = y + 5.5;
  const inType = (text: string, face: Face, meaning: Text): Key => {
    const sample = written(pen, text, { face, size: 7, colour: INK }, 0, baseline);
    return { meaning: meaning[language], width: sample.width, sample: (x) => [{ ...sample, x }] };
  };
  const keys: Key[] = [
    ...shades.map((tone): Key => ({
      meaning: SHADES[tone][language],
      width: 11,
      sample: (x) => [
        ...shade(tone, { x, y, width: 11, height }),
        ...[y, y + height].map((at) => line(x, at, 11, 0, RULE, 0.3)),
      ],
    })),
    ...(hasPeriods
      ? [{ meaning: PERIOD[language], width: 1.5, sample: (x: number) => [periodBar({ x, y, width: 1.5, height })] }]
      : []),
    inType('42', 'bold', WEEK_NUMBER),
    ...(body.some((shape) => 'text' in shape && countsNames(shape.text)) ? [inType('+1', 'regular', MORE_NAMES)] : []),
    ...signs.map((sign): Key => ({
      meaning: SIGNS[sign].meaning[language],
      width: signWidth(sign, height),
      sample: (x) => signAt(sign, x, y, height),
    })),
  ];

  const room = keys.reduce((left, { width }) => left - width - 3 - gap, BODY.width + gap);
  const size = Math.min(7, room / keys.reduce((sum, { meaning }) => sum + pen.measure(meaning, 'regular'), 0));
  let x = BODY.x;
  return keys.flatMap(({ meaning, width, sample }) => {
    const words = written(pen, meaning, { face: 'regular', size, colour: MUTED }, x + width + 3, baseline);
    const shapes = [...sample(x), words];
    x = words.x + words.width + gap;
    return shapes;
  });
}
