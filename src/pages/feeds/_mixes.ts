import { MIXES } from '../../feeds/mixes.ts';
import { mixSubscriptionOf } from '../../feeds/subscription.ts';
import { feedYears, input } from '../_site.ts';

export const mixes = input.scope === 'own' ? [] : MIXES.map((mix) => mixSubscriptionOf(mix, feedYears));
