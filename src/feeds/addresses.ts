import type { Language } from '../core/text.ts';

// Paths under the site's base. People's calendars hold these for years: they never change.

export const SUBSCRIPTION_FORMATS = ['ics', 'csv', 'json'] as const;
type SubscriptionFormat = (typeof SUBSCRIPTION_FORMATS)[number];

export function subscriptionPath(language: Language, id: string, format: SubscriptionFormat = 'ics'): string {
  return `feeds/${language}/${id}.${format}`;
}

export function yearlyPath(language: Language, id: string, year: number): string {
  return `feeds/${language}/${id}/${year}.ics`;
}

export function dayTablePath(language: Language): string {
  return `api/days/${language}.csv`;
}

export interface SubscribeLinks {
  readonly google: string;
  readonly outlook: string;
  readonly outlookWork: string;
  /** Apple Calendar and Thunderbird. */
  readonly webcal: string;
}

/** Links that offer a feed to each calendar service. Google takes only a webcal address, and Outlook only a web one. */
export function subscribeLinks(feedUrl: string, name: string): SubscribeLinks {
  const url = new URL(feedUrl).href;
  const webcal = url.replace(/^https?:/, 'webcal:');
  const outlookPath = `calendar/0/addfromweb?url=${encodeURIComponent(url)}&name=${encodeURIComponent(name)}`;
  return {
    google: `https://calendar.google.com/calendar/render?cid=${encodeURIComponent(webcal)}`,
    outlook: `https://outlook.live.com/${outlookPath}`,
    outlookWork: `https://outlook.office.com/${outlookPath}`,
    webcal,
  };
}
