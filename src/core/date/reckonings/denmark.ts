import type { Day } from '../day.ts';
import { gregorian } from '../gregorian.ts';
import type { Reckoning } from '../reckoning.ts';
import { julian } from './julian.ts';

/** 18 February 1700 was followed by 1 March, by Frederik IV's ordinance of 28 November 1699. */
export const DENMARK: Reckoning = {
  id: 'denmark',
  name: { da: 'Danmark', en: 'Denmark' },
  scheme: julian,
  changeovers: [{ day: 2_342_032 as Day, scheme: gregorian }],
};
