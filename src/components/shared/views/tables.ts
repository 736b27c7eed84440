import { html, type Content, type Html } from '../html.ts';

/** Each row's first cell heads it. `kind` is `figures` when the other columns are numbers. */
export function table(headings: readonly Content[], rows: readonly (readonly Content[])[], kind = ''): Html {
  const row = ([first, ...rest]: readonly Content[]): Html =>
    html`<tr>
      <th scope="row">${first}</th>
      ${rest.map((cell) => html`<td>${cell}</td>`)}
    </tr>`;
  return html`<table class="${kind}">
    <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
    <tbody>${rows.map(row)}</tbody>
  </table>`;
}

export function facts(pairs: readonly (readonly [term: Content, value: Content])[]): Html {
  const rows = pairs.map(([term, value]) => html`<div><dt>${term}</dt> <dd>${value}</dd></div>`);
  return html`<dl class="facts">${rows}</dl>`;
}

/** A question's main answers, side by side and in large type. */
export function results(...all: readonly (readonly [term: string, value: string, note?: string])[]): Html {
  const item = ([term, value, note]: (typeof all)[number]): Html =>
    html`<div><dt>${term}</dt> <dd class="result">${value}</dd> ${note && html`<dd class="note">${note}</dd>`}</div>`;
  return html`<dl class="pair">${all.map(item)}</dl>`;
}
