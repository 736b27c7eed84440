import { MIXES } from '../../feeds/mixes.ts';
import { fits, mixSubscriptionOf } from '../../feeds/subscription.ts';
import { feedYears, input } from '../_site.ts';

export const mixes = input.scope === 'own' ? [] : MIXES.map((mix) => mixSubscriptionOf(mix, feedYears));

const fullest = mixes.at(-1);
if (fullest && !fits(fullest)) {
  console.warn(
    `almanak: warning: the fullest mix has ${fullest.events.length} events from ${fullest.from} on. ` +
      'All are kept, but Google may stop reading at 1,000 events or 900 kB. Lower feeds.yearsAhead.',
  );
}
