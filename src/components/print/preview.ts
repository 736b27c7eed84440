// The PDF's own drawing as SVG, in the site's fonts, which are the PDF's too. It needs none of the PDF code.
import { rounded, type Face, type Measure, type Shape } from '../../print/drawing.ts';
import { pagesOf } from '../../print/layouts/pages.ts';
import { wordsOn, type Printout } from '../../print/printout.ts';
import { html, type Html } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';

/** Large, so that no browser rounds a letter's width. */
const MEASURING_SIZE = 1000;

const FONTS: Readonly<Record<Face, string>> = {
  regular: `400 ${MEASURING_SIZE}px 'Source Sans 3', sans-serif`,
  bold: `600 ${MEASURING_SIZE}px 'Source Sans 3', sans-serif`,
  heading: `600 ${MEASURING_SIZE}px 'Source Serif 4', serif`,
};

export async function previewOf({ t }: Page, printout: Printout): Promise<Html[]> {
  const words = wordsOn(printout);
  // A font that fails to load leaves the preview in another, and still whole.
  await Promise.allSettled(Object.values(FONTS).map((font) => document.fonts.load(font, words)));
  return pagesOf(printout, canvasMeasure()).map(({ width, height, shapes }, index, { length }) => {
    const label = `${printout.title}, ${t(`ark ${index + 1} af ${length}`, `sheet ${index + 1} of ${length}`)}`;
    return html`<svg role="img" aria-label="${label}" viewBox="0 0 ${width} ${height}">${shapes.map(shapeView)}</svg>`;
  });
}

function canvasMeasure(): Measure {
  const canvas = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  return (text, face) => {
    canvas.font = FONTS[face];
    return canvas.measureText(text).width / MEASURING_SIZE;
  };
}

function shapeView(shape: Shape): Html {
  if ('text' in shape) {
    const { text, face, size, colour, x, y, width, isTurned } = shape;
    const turn = isTurned && html` transform="rotate(90 ${rounded(x, y)})"`;
    return html`<text class="${face}" x="${rounded(x)}" y="${rounded(y)}" font-size="${rounded(size)}"
      fill="${colour}" textLength="${rounded(width)}"${turn}>${text}</text>`;
  }
  const { path, fill = 'none', stroke = 'none', lineWidth = 1, dash, at } = shape;
  const dashes = dash && html` stroke-dasharray="${rounded(...dash)}"`;
  const placing = at && html` transform="translate(${rounded(at.x, at.y)}) scale(${at.scale})"`;
  return html`<path d="${path}" fill="${fill}" stroke="${stroke}" stroke-width="${lineWidth}"${dashes}${placing}/>`;
}
