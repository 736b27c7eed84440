import { count, hours } from './counting.ts';
import { add, check, roll } from './moving.ts';
import { schedule } from './pay-days.ts';
import { invoice, monthEnd } from './payments.ts';
import type { Tab } from './tab.ts';

/** The commonest first. */
export const TABS: readonly Tab[] = [invoice, schedule, add, count, hours, check, roll, monthEnd];
