import { html, type Content, type Html } from '../html.ts';

/** Each row's first cell heads it. `kind` is `figures` when the other columns are numbers. */
export function table(headings: readonly Content[], rows: readonly (readonly Content[])[], kind = ''): Html {
  return html`<table class="${kind}">
    <thead>
      <tr>
        ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        ([first, ...rest]) =>
          html`<tr>
            <th scope="row">${first}</th>
            ${rest.map((cell) => html`<td>${cell}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

export function facts(pairs: readonly (readonly [term: Content, value: Content])[]): Html {
  return html`<dl class="facts">
    ${pairs.map(
      ([term, value]) =>
        html`<div>
          <dt>${term}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}
