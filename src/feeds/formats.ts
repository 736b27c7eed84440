import { toCsv } from './csv.ts';
import { toHol } from './hol.ts';
import { toIcs } from './ics.ts';
import { toJson } from './json.ts';
import type { Selection } from './selection.ts';

export const FORMATS = ['ics', 'csv', 'json', 'hol'] as const;
export type Format = (typeof FORMATS)[number];

export const MEDIA_TYPES: Record<Format, string> = {
  ics: 'text/calendar; charset=utf-8',
  csv: 'text/csv; charset=utf-8',
  json: 'application/json',
  hol: 'application/octet-stream',
};

const WRITERS = { ics: toIcs, csv: toCsv, json: toJson, hol: toHol };

/** The file as the command writes it and the browser saves it. */
export function bytesOf(selection: Selection, format: Format): Uint8Array<ArrayBuffer> {
  const content = WRITERS[format](selection);
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}
