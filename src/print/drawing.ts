// A printed page as lines and text. The PDF and its preview on the site are two ways to paint it.
import type { Figure } from './signs.ts';

export type Face = 'regular' | 'bold' | 'heading';

/** The width of a text at size 1. */
export type Measure = (text: string, face: Face) => number;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Type {
  readonly face: Face;
  readonly size: number;
  readonly colour: string;
}

/** `x` is its left end, and `y` its baseline. */
export interface PlacedText extends Type, Omit<Box, 'height'> {
  readonly text: string;
}

/** Its path is scaled, and then moved to `x` and `y`. */
export interface PlacedFigure extends Figure {
  readonly lineWidth?: number;
  readonly at?: { readonly x: number; readonly y: number; readonly scale: number };
}

export type Shape = PlacedText | PlacedFigure;

/** Later shapes lie on top. */
export type Drawing = readonly Shape[];

/** A landscape A4 in points, with y downwards. Every page is drawn on it, and enlarged for larger paper. */
export const PAGE = { width: 841.89, height: 595.28 };

export function filled({ x, y, width, height }: Box, fill: string): PlacedFigure {
  return { path: `M${rounded(x, y)}h${rounded(width)}v${rounded(height)}h${rounded(-width)}z`, fill };
}

export function lowerHalf({ x, y, width, height }: Box, fill: string): PlacedFigure {
  return { path: `M${rounded(x + width, y)}v${rounded(height)}h${rounded(-width)}z`, fill };
}

export function line(
  x: number,
  y: number,
  across: number,
  down: number,
  stroke: string,
  lineWidth: number,
): PlacedFigure {
  return { path: `M${rounded(x, y)}l${rounded(across, down)}`, stroke, lineWidth };
}

export function rounded(...numbers: number[]): string {
  return numbers.map((number) => Math.round(number * 100) / 100).join(' ');
}
