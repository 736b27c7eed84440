import { gregorian } from '../../core/date/gregorian.ts';
import { eventDays } from '../day-rows.ts';
import { titleOf, type Selection } from '../selection.ts';

export function toHol(selection: Selection): Uint8Array<ArrayBuffer> {
  const lines = eventDays(selection).map(({ day, name }) => {
    const date = gregorian.dateOf(day);
    // The format has no escapes, so a comma in a name becomes the low quotation mark that looks like one.
    return `${plain(name).replaceAll(',', '\u201a')},${date.year}/${date.month}/${date.day}\r\n`;
  });
  return utf16(`\ufeff[${plain(titleOf(selection))}] ${lines.length}\r\n${lines.join('')}`);
}

/** On one line, and without the brackets that start a section. */
function plain(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replaceAll('[', '(')
    .replaceAll(']', ')');
}

function utf16(text: string): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++) view.setUint16(2 * index, text.charCodeAt(index), true);
  return new Uint8Array(view.buffer);
}
