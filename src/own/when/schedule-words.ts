// The small words of a rule, in English and Danish. All are given in lower case.
import type { RollRule } from '../../core/workdays/working-days.ts';

function meanings<Meaning>(rows: readonly (readonly [Meaning, string])[]): Map<string, Meaning> {
  return new Map(rows.flatMap(([meaning, words]) => words.split('|').map((word) => [word, meaning] as const)));
}

const ORDINALS = meanings([
  [1, 'first|første'],
  [2, 'second|anden'],
  [3, 'third|tredje'],
  [4, 'fourth|fjerde'],
  [5, 'fifth|femte'],
  [6, 'sixth|sjette'],
  [7, 'seventh|syvende'],
  [8, 'eighth|ottende'],
  [9, 'ninth|niende'],
  [10, 'tenth|tiende'],
  [-1, 'last|sidste'],
  [-2, 'næstsidste'],
  [-3, 'tredjesidste'],
]);

const ROLLS = meanings<RollRule>([
  ['following', 'following|next|næste|følgende|efterfølgende'],
  ['preceding', 'preceding|previous|forrige|foregående'],
  ['modified-following', 'modified following|modificeret følgende|næste i samme måned'],
  ['modified-preceding', 'modified preceding|modificeret foregående|forrige i samme måned'],
]);

export const BANK_DAY = /\b(?:bank(?:ing)? ?day|bankdag)\b/;
export const WORKING_DAY = /\b(?:(?:work(?:ing)?|business) ?day|arbejdsdag)\b/;

/** `3rd`, `3.` and `third` are 3; `last` is −1, and `2nd last` −2. */
export function ordinalNamed(words: string): number | undefined {
  const [, which = words, fromEnd] = /^(\S+?)[ -](?:to[ -])?(last|sidste)$/.exec(words) ?? [];
  const [, digits] = /^(\d\d?)(?:\.|st|nd|rd|th)$/.exec(which) ?? [];
  const number = digits ? Number(digits) : ORDINALS.get(which);
  if (!fromEnd || number === undefined) return number;
  return number > 0 ? -number : undefined;
}

/** `following`, `modified-following`, `næste bankdag`. */
export function rollNamed(words: string): RollRule | undefined {
  return ROLLS.get(words.replace(BANK_DAY, '').replace(WORKING_DAY, '').replace(/[- ]+/g, ' ').trim());
}
