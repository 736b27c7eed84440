import { html, type Html } from '../shared/html.ts';

/** In pieces that end at a slash, which is where a line may break. */
export function addressView(address: string): Html[] {
  return (address.match(/(.*?\/\/)?[^/]*\/|.+/g) ?? []).map((piece) => html`<span>${piece}</span>`);
}
