import { extname } from 'node:path';
import { mistake } from '../config/mistake.ts';

const TELLING_ENDINGS = ['pdf', 'doc', 'docx', 'xls', 'xlsx', 'ods', 'odt', 'ics', 'hol', 'csv'];

export function endingOf(path: string): string {
  return extname(path).slice(1).toLowerCase();
}

/** A file is opened by its ending, and the wrong program would call it damaged. `written` is the ending that fits. */
export function refuseWrongEnding(path: string, written: string, advice = `End the name in .${written}.`): void {
  const ending = endingOf(path);
  if (ending !== written && TELLING_ENDINGS.includes(ending))
    throw mistake(`--out: ${path} ends in .${ending}, which this command does not write. ${advice}`);
}
