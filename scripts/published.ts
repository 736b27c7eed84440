import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Gives a file of a site, or nothing if the site answers that there is no such file. */
export type SiteReader = (path: string) => Promise<string | undefined>;

const TRIES = 4;
const TIMEOUT = 20_000;

/** Reads from an address or a folder. `pause` is the milliseconds before the first retry; it then doubles. */
export function siteReader(site: string, pause: number): SiteReader {
  if (/^https?:\/\//.test(site)) {
    return (path) =>
      retried(`reach ${site}`, pause, async () => {
        const response = await fetchFrom(site, path);
        if (response.status === 404) return undefined;
        if (!response.ok) throw new Error(`${path} gave HTTP ${response.status}`);
        return response.text();
      });
  }
  if (!existsSync(site)) throw new Error(`${site} is neither a web address nor a folder.`);
  return (path) => Promise.resolve(existsSync(join(site, path)) ? readFileSync(join(site, path), 'utf8') : undefined);
}

export function fetchFrom(site: string, path: string): Promise<Response> {
  return fetch(site.replace(/\/*$/, '/') + path, {
    signal: AbortSignal.timeout(TIMEOUT),
    headers: { 'Cache-Control': 'no-cache' },
  });
}

export async function retried<T>(task: string, pause: number, attempt: () => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      const reason =
        error instanceof Error ? (error.cause instanceof Error ? error.cause : error).message : String(error);
      if (tries === TRIES) throw new Error(`Could not ${task} in ${TRIES} tries: ${reason}.`, { cause: error });
      console.error(`Could not ${task} (${reason}); trying again.`);
      await sleep(pause * 2 ** (tries - 1));
    }
  }
}
