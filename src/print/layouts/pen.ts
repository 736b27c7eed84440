// What all layouts draw alike: text, a day's shade, its names and its signs.
import type { Language, Text } from '../../core/text.ts';
import { filled, lowerHalf, type Box, type Measure, type PlacedText, type Shape, type Type } from '../drawing.ts';
import { isLesser, type SheetName } from '../labels.ts';
import { namesInRow, type SheetDay, type Tone } from '../sheet.ts';
import { SIGN_HEIGHT, SIGN_STROKE, SIGNS, type Sign, type SignDrawing } from '../signs.ts';
import { fitted, LINE_HEIGHT, shortenedTo, type Phrase } from './fitting.ts';

export const [INK, MUTED, RULE, RED] = ['#1a1815', '#55504a', '#a9a397', '#a01824'];

/** In grey, too, a day off is clearly darker than a weekend. */
const FILLS: Readonly<Partial<Record<Tone, string>>> = {
  off: '#f3c5c0',
  sunday: '#fbe9e6',
  weekend: '#efede7',
  closed: '#efede7',
  half: '#f3c5c0',
};

/** The smallest type on paper, in points. */
const SMALLEST = 5;
/** Half the height of a figure, which puts a line of text in the middle of its row. */
export const MIDDLE = 0.33;

export interface Pen {
  readonly language: Language;
  readonly measure: Measure;
  /** How much the page is enlarged on its paper. */
  readonly scale: number;
}

export type Align = 'left' | 'centre' | 'right';

export function written(
  { measure }: Pen,
  text: string,
  type: Type,
  x: number,
  y: number,
  align: Align = 'left',
): PlacedText {
  const width = measure(text, type.face) * type.size;
  return { ...type, text, width, y, x: x - width * { left: 0, centre: 0.5, right: 1 }[align] };
}

export function within({ measure }: Pen, text: string, { face, size }: Type, width: number): string {
  return shortenedTo(printable(text), (part) => measure(part, face) * size <= width);
}

/** On one line, with its accents composed, and without what is never seen. */
export function printable(text: string): string {
  return text
    .normalize('NFC')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

export function shade(tone: Tone, box: Box): Shape[] {
  const fill = FILLS[tone];
  return fill ? [(tone === 'half' ? lowerHalf : filled)(box, fill)] : [];
}

export function dateType({ tone }: SheetDay, size: number): Type {
  return { size, face: tone === 'off' ? 'bold' : 'regular', colour: tone === 'off' || tone === 'sunday' ? RED : INK };
}

export function signWidth(sign: Sign, height: number): number {
  return (SIGNS[sign].width * height) / SIGN_HEIGHT;
}

export function signAt(sign: Sign, x: number, y: number, height: number): Shape[] {
  const { figures }: SignDrawing = SIGNS[sign];
  return figures.map((figure) => ({ ...figure, lineWidth: SIGN_STROKE, at: { x, y, scale: height / SIGN_HEIGHT } }));
}

export interface NameStyle {
  readonly size: number;
  readonly wording: (name: SheetName) => Text;
  /** Where in the box the lines stand: 0 at its top, 0.5 in its middle. */
  readonly drop: number;
}

export function namesIn(pen: Pen, day: SheetDay, box: Box, { size: largest, wording, drop }: NameStyle): Shape[] {
  const phrases = namesInRow(day).map((name): Phrase => {
    const isOff = name.event.off === 1;
    return {
      text: printable(wording(name)[pen.language]),
      face: isOff && name.event.day === day.day ? 'bold' : 'regular',
      colour: isOff ? RED : isLesser(name) ? MUTED : INK,
    };
  });
  if (phrases.length === 0) return [];
  const smallest = Math.max(SMALLEST / pen.scale, 0.72 * largest);
  const sizes = [0, 1, 2, 3].map((step) => largest - (step * (largest - smallest)) / 3);
  const { size, lines } = fitted(phrases, box, sizes, pen.measure);
  const top = box.y + drop * (box.height - lines.length * size * LINE_HEIGHT);
  return lines.map(({ text, ...type }, index) =>
    written(pen, text, { ...type, size }, box.x, top + size * ((index + 0.5) * LINE_HEIGHT + MIDDLE * 0.85)),
  );
}
