import type { Change } from './changes.ts';
import type { Comparison } from './compare-sites.ts';

/** GitHub takes a summary of 1 MB, and a reader far less. */
const MOST_SHOWN = 60;

/** The changes, for a terminal. */
export function changesAsText(changes: readonly Change[]): string[] {
  return groupsOf(changes).map(({ heading, lines }) => [heading, ...lines].join('\n  '));
}

/** The whole comparison, for the summary of a job on GitHub. */
export function summaryOf({ mayPublish, verdict, warnings, changes }: Comparison): string {
  const tag = (name: string, text: string): string =>
    `<${name}>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</${name}>`;
  return [
    tag('h2', 'Feeds'),
    tag('p', mayPublish ? verdict : `Stopped: ${verdict}`),
    ...warnings.map((warning) => tag('p', `Warning: ${warning}`)),
    ...groupsOf(changes).map(
      ({ heading, lines }) =>
        `<details>${tag('summary', heading)}<ul>${lines.map((line) => tag('li', line)).join('')}</ul></details>`,
    ),
    '',
  ].join('\n');
}

/** By feed and kind, losses first. */
function groupsOf(changes: readonly Change[]): { heading: string; lines: string[] }[] {
  const groups = new Map<string, string[]>();
  for (const { feed, kind, what, isLoss } of changes.toSorted((a, b) => Number(b.isLoss) - Number(a.isLoss))) {
    const title = `${feed}: ${kind}${isLoss ? ' (a loss)' : ''}`;
    if (!groups.get(title)?.push(what)) groups.set(title, [what]);
  }
  return [...groups].map(([title, all]) => ({
    heading: `${title}, ${all.length}`,
    lines: [
      ...all.slice(0, MOST_SHOWN).map((what) => what.replace(/[\s\p{Cc}]+/gu, ' ').slice(0, 120)),
      ...(all.length > MOST_SHOWN ? [`… and ${all.length - MOST_SHOWN} more`] : []),
    ],
  }));
}
