import { parse } from 'node-html-parser';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { baseOf } from '../built-site.ts';

/** The links within the site that lead nowhere. One that is on many pages is told once. */
export function linkProblems(folder: string, files: ReadonlySet<string>): string[] {
  const base = baseOf(folder);
  const pagesWith = new Map<string, Set<string>>();
  for (const path of [...files].filter((each) => each.endsWith('.html')).sort()) {
    for (const link of deadLinks(readFileSync(join(folder, path), 'utf8'), { base, path, files }))
      pagesWith.set(link, (pagesWith.get(link) ?? new Set<string>()).add(path));
  }
  return [...pagesWith].map(
    ([link, [first, ...more]]) =>
      `${first}: the link ${link} leads nowhere${more.length > 0 ? `, there and on ${more.length} more` : ''}`,
  );
}

function* deadLinks(
  html: string,
  { base, path, files }: { base: string; path: string; files: ReadonlySet<string> },
): Generator<string> {
  const page = parse(html);
  const { origin } = new URL(
    page.querySelector('link[rel=alternate]')?.getAttribute('href') ?? '/',
    'https://site.invalid',
  );
  for (const node of page.querySelectorAll('[href], [src], [data-feed]')) {
    const link = node.getAttribute('href') ?? node.getAttribute('src') ?? node.getAttribute('data-feed') ?? '';
    const url = new URL(link, `${origin}${base}${path}`);
    if (url.origin !== origin) continue;
    const target = decodeURIComponent(url.pathname.slice(base.length)).replace(/(^|\/)$/, '$1index.html');
    const resolves = link.startsWith('#')
      ? page.getElementById(link.slice(1))
      : url.pathname.startsWith(base) && files.has(target);
    if (!resolves) yield link;
  }
}
