import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { mistake } from '../../config/mistake.ts';
import { fetchFrom, isWebAddress, retried } from '../web.ts';

export interface SiteFile {
  readonly text: string;
  /** Where a redirect led. */
  readonly forwardedTo?: string | undefined;
}

/** Gives a file of a site, or nothing if the site answers that there is no such file. */
export type SiteReader = (path: string) => Promise<SiteFile | undefined>;

/** Reads from a web address or a folder. */
export function siteReader(site: string, pause: number): SiteReader {
  if (isWebAddress(site) && URL.canParse(site))
    return (path) => retried(`reach ${site}`, pause, () => download(site, path));
  if (!existsSync(site) || !statSync(site).isDirectory())
    throw mistake(`${site} is neither a web address nor a folder.`);
  return (path) =>
    Promise.resolve(existsSync(join(site, path)) ? { text: readFileSync(join(site, path), 'utf8') } : undefined);
}

async function download(site: string, path: string): Promise<SiteFile | undefined> {
  const response = await fetchFrom(site, path);
  const text = await response.text();
  if (response.status === 404) return undefined;
  if (!response.ok) throw new Error(`${path} gave HTTP ${response.status}`);
  return { text, forwardedTo: response.redirected ? response.url : undefined };
}
