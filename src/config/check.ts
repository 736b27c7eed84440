import type * as z from 'zod/mini';
import { shortened } from '../core/text.ts';
import { mistake } from './mistake.ts';
import { settingsSchema, type WrittenSettings } from './schema.ts';

/** Refuses settings with all their mistakes at once, each with the file, the key, the value and the mend. */
export function checkSettings(json: unknown, label: string): WrittenSettings {
  const result = settingsSchema.safeParse(json, { reportInput: true });
  if (result.success) return result.data;
  throw mistake(
    [...new Set(result.error.issues.flatMap((issue) => described(issue, [])))].map((line) => `${label}: ${line}`),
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
