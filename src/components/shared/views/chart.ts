import { html, type Content, type Html } from '../html.ts';

export interface Axis {
  readonly from: number;
  readonly to: number;
  readonly ticks: readonly (readonly [value: number, label: string])[];
}

/** Where a value lies in the drawing. */
export type Scale = (value: number) => number;

const [WIDTH, HEIGHT] = [440, 250];
const MARGIN = { left: 44, right: 8, top: 10, bottom: 24 };

/** A figure with axes, which `draw` fills. The caption also serves those who cannot see it. */
export function chart(caption: string, across: Axis, up: Axis, draw: (x: Scale, y: Scale) => Content): Html {
  const x = scale(across, MARGIN.left, WIDTH - MARGIN.right);
  const y = scale(up, HEIGHT - MARGIN.bottom, MARGIN.top);
  const level = ([value, label]: Axis['ticks'][number]): Html =>
    html`<path class="grid" d="M${MARGIN.left} ${y(value)}H${WIDTH - MARGIN.right}" />
      <text x="${MARGIN.left - 6}" y="${y(value) + 4}" text-anchor="end">${label}</text>`;
  const mark = ([value, label]: Axis['ticks'][number]): Html =>
    html`<text x="${x(value)}" y="${HEIGHT - 7}" text-anchor="middle">${label}</text>`;
  return html`<figure class="chart">
    <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${caption}">
      ${up.ticks.map(level)}${draw(x, y)}${across.ticks.map(mark)}
    </svg>
    <figcaption>${caption}</figcaption>
  </figure>`;
}

function scale({ from, to }: Axis, start: number, end: number): Scale {
  return (value) => Math.round(10 * (start + ((value - from) / (to - from)) * (end - start))) / 10;
}
