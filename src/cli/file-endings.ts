import { extname } from 'node:path';
import { mistake } from '../config/mistake.ts';

const OFFICE_ENDINGS = ['pdf', 'doc', 'docx', 'xls', 'xlsx', 'ods', 'odt'];

export function endingOf(path: string): string {
  return extname(path).slice(1).toLowerCase();
}

/** A file is opened by its ending, and an office program would call ours damaged. `written` is the ending that fits. */
export function refuseOfficeEnding(path: string, written: string, advice = `End the name in .${written}.`): void {
  const ending = endingOf(path);
  if (ending !== written && OFFICE_ENDINGS.includes(ending))
    throw mistake(`--out: ${path} ends in .${ending}, which this command does not write. ${advice}`);
}
