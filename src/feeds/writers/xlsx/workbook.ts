import { Zip, ZipDeflate } from 'fflate';
import { eventRows } from '../../day-rows.ts';
import { tableRows, type DayTable } from '../../day-table.ts';
import type { Selection } from '../../selection.ts';
import { workbookParts } from './parts.ts';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** A zip holds local time. This is read as local too, so the bytes are the same in every zone. */
const ANY_TIME = '2020-01-01T12:00:00';

/** A workbook with real dates, a frozen header and widths that fit. The same content gives the same bytes. */
export function toXlsx(content: Selection | DayTable): Uint8Array<ArrayBuffer> {
  const sheet = 'days' in content ? tableRows(content) : eventRows(content, ['name', 'off', 'description']);
  return zipped(workbookParts(sheet));
}

/** Each piece is packed as it comes, so that a long sheet's XML is never in memory whole. */
function zipped(parts: Record<string, Iterable<string>>): Uint8Array<ArrayBuffer> {
  const [encoder, chunks] = [new TextEncoder(), [] as Uint8Array[]];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [path, pieces] of Object.entries(parts)) {
    const file = Object.assign(new ZipDeflate(path, { level: 3 }), { mtime: ANY_TIME });
    zip.add(file);
    file.push(encoder.encode(DECLARATION));
    for (const piece of pieces) file.push(encoder.encode(piece));
    file.push(new Uint8Array(), true);
  }
  zip.end();

  const bytes = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
