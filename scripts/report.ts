import { summary } from '@actions/core';
import type { Change } from './changes.ts';

/** GitHub takes a summary of 1 MB, and a reader far less. */
const MOST_SHOWN = 60;

/** Prints the changes by feed and kind, losses first, and writes them to the job's summary where there is one. */
export async function report(verdict: string, changes: readonly Change[]): Promise<void> {
  const groups = Map.groupBy(
    changes.toSorted((a, b) => Number(b.isLoss) - Number(a.isLoss)),
    ({ feed, kind, isLoss }) => `${feed}: ${kind}${isLoss ? ' (a loss)' : ''}`,
  );
  summary.addHeading('Feeds', 2).addRaw(`<p>${escaped(verdict)}</p>`, true);
  for (const [heading, group] of groups) {
    const lines = group.slice(0, MOST_SHOWN).map(({ what }) => what.replace(/\s+/g, ' ').slice(0, 120));
    if (group.length > MOST_SHOWN) lines.push(`… and ${group.length - MOST_SHOWN} more`);
    console.log([`${heading}, ${group.length}`, ...lines].join('\n  '));
    summary.addDetails(
      escaped(`${heading}, ${group.length}`),
      `<ul>${lines.map((line) => `<li>${escaped(line)}</li>`).join('')}</ul>`,
    );
  }
  console.log(verdict);
  if (process.env['GITHUB_STEP_SUMMARY']) await summary.write();
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}
