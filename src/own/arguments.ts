// What a program in plain JavaScript may get wrong. Only programmers see these refusals, so they are in English.
import { dayFromNumber, type Day } from '../core/date/day.ts';
import { Refusal } from '../core/refusal.ts';
import { inBoth, shortened } from '../core/text.ts';
import { at } from './messages.ts';
import { ROLES } from './read/reading.ts';

export function asBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return typeName(value) === 'ArrayBuffer' ? new Uint8Array(value as ArrayBuffer) : undefined;
}

export function checkedInput(input: unknown): Uint8Array | string {
  const content = typeof input === 'string' ? input : asBytes(input);
  if (content !== undefined) return content;
  throw new Refusal(inBoth(`Give the days as text, a Uint8Array or an ArrayBuffer, not ${typeName(input)}.`));
}

export function checkOptions(options: unknown): void {
  const { today, columns, slashes, strict, warn } = (options ?? {}) as Partial<Record<string, unknown>>;
  if (today === undefined) {
    throw new Refusal(inBoth(`"today" is missing. Give { today: parseDay('2026-12-21') } as the second argument.`));
  }
  at('today', () => dayFromNumber(today as Day));
  if (slashes !== undefined && slashes !== 'day-first' && slashes !== 'month-first')
    throw cannotBe('slashes', slashes, 'Write "day-first" or "month-first".');
  if (strict !== undefined && typeof strict !== 'boolean') throw cannotBe('strict', strict, 'Give true or false.');
  if (warn !== undefined && typeof warn !== 'function') throw cannotBe('warn', warn, 'Give a function.');
  if (columns !== undefined && (typeName(columns) !== 'Object' || !Object.entries(columns as object).every(isColumn)))
    throw cannotBe('columns', columns, `Give any of ${ROLES.join(', ')} a heading, a number from 1, or null.`);
}

function isColumn([role, choice]: [string, unknown]): boolean {
  const isNumber = Number.isInteger(choice) && Number(choice) > 0;
  return ROLES.some((each) => each === role) && (isNumber || typeof (choice ?? '') === 'string');
}

function typeName(value: unknown): string {
  return typeof value === 'object' && value
    ? Object.prototype.toString.call(value).slice(8, -1)
    : value === null
      ? 'null'
      : typeof value;
}

function cannotBe(option: string, value: unknown, advice: string): Refusal {
  return new Refusal(inBoth(`"${option}" cannot be ${shortened(JSON.stringify(value) ?? typeName(value))}. ${advice}`));
}
