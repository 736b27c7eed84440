import { parse } from 'node-html-parser';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { baseOf } from '../built-site.ts';

/** The pages' links within the site that lead nowhere. */
export function* linkProblems(folder: string, files: ReadonlySet<string>): Generator<string> {
  const base = baseOf(folder);
  for (const path of [...files].filter((each) => each.endsWith('.html'))) {
    const page = parse(readFileSync(join(folder, path), 'utf8'));
    const origin = new URL(
      page.querySelector('link[rel=alternate]')?.getAttribute('href') ?? '/',
      'https://site.invalid',
    ).origin;
    for (const node of page.querySelectorAll('[href], [src], [data-feed]')) {
      const link = node.getAttribute('href') ?? node.getAttribute('src') ?? node.getAttribute('data-feed') ?? '';
      const url = new URL(link, `${origin}${base}${path}`);
      if (url.origin !== origin) continue;
      const target = decodeURIComponent(url.pathname.slice(base.length)).replace(/(^|\/)$/, '$1index.html');
      const resolves = link.startsWith('#')
        ? page.getElementById(link.slice(1))
        : url.pathname.startsWith(base) && files.has(target);
      if (!resolves) yield `${path}: the link ${link} leads nowhere`;
    }
  }
}
