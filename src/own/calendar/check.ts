import type * as z from 'zod/mini';
import { Refusal } from '../../core/refusal.ts';
import { inBoth, shortened } from '../../core/text.ts';
import { firstOf, listed } from '../messages.ts';

/** Refuses JSON with its mistakes at once, each with the key, the value and the mend. Only programmers see these, so in English. */
export function checked<Schema extends z.ZodMiniType>(schema: Schema, json: unknown, label: string): z.output<Schema> {
  const result = schema.safeParse(json, { reportInput: true });
  if (result.success) return result.data;
  const lines = [...new Set(result.error.issues.flatMap((issue) => described(issue, [])))];
  throw new Refusal(
    listed(
      firstOf(lines, (line) => inBoth(`${label}: ${line}`)),
      '\n',
    ),
  );
}

function described(issue: z.core.$ZodIssue, parents: readonly PropertyKey[]): string[] {
  const path = [...parents, ...issue.path];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => `${keyAt([...path, key])} is not a setting. ${issue.message}`);
  }
  // Of a union's forms, the one of the right type has the mistake that the owner made.
  const meant = issue.code === 'invalid_union' && issue.errors.find((form) => !form.some(isWrongType));
  if (meant) return meant.flatMap((inner) => described(inner, path));
  const value = issue.input === undefined ? 'is missing' : `cannot be ${shortened(JSON.stringify(issue.input))}`;
  return [`${keyAt(path)} ${value}. ${issue.message}`];
}

function isWrongType({ code, path }: z.core.$ZodIssue): boolean {
  return code === 'invalid_type' && path.length === 0;
}

function keyAt(path: readonly PropertyKey[]): string {
  const parts = path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`));
  return parts.join('').slice(1) || 'the whole';
}
