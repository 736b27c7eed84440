import { quoted } from '../core/text.ts';
import { mistake } from './mistake.ts';

/** The site's address with its base path and a closing slash. */
export function parseSiteAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isPlain = url && /^https?:$/.test(url.protocol) && !url.search && !url.hash && !url.username && !url.password;
  if (isPlain) return `${url.origin}${url.pathname.replace(/\/*$/, '/').replace(/\/+/g, '/')}`;
  throw mistake(`${quoted(text)} is not a site’s address. Write it as https://example.github.io/almanak/.`);
}
