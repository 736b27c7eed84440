// A workbook's cells as the text that a person would have typed.
import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import { Refusal } from '../../../core/refusal.ts';
import { plainText } from '../decode.ts';
import { MOST_ROWS, tooManyRows } from '../../limits.ts';
import { MOST_TITLE_LINES, type Row } from '../table/table-shape.ts';
import { columnNumber, withMergesFilled } from './merges.ts';

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly rows: readonly Row[];
}

/** The XML files of the archive, by path. */
type Parts = Record<string, string>;

const LARGEST_UNPACKED = 50_000_000;
const MOST_PARTS = 2000;
const MOST_CELLS = 5_000_000;
/** Deflate unpacks at most a thousandfold, so the limit is looked at every 8 MB or sooner. */
const CHUNK = 8192;
const [MINUTE, DAY] = [60_000, 86_400_000];
const WORKBOOK = 'xl/workbook.xml';

export async function sheetsOf(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unpack(bytes);
    if (parts[WORKBOOK] === undefined) throw notAWorkbook();
    const tags = parts[WORKBOOK].match(/<(?:\w+:)?sheet\s[^<>]*>/g) ?? [];
    const sheets = await readExcelFile(repacked(parts));
    return sheets.map(({ sheet, data }, index) => ({
      name: sheet,
      isHidden: /\sstate=["'](?:hidden|veryHidden)/.test(tags[index] ?? ''),
      rows: withMergesFilled(
        data
          .map((cells, place) => ({ sheet, line: place + 1, cells: cells.map(textOf) }))
          .filter(({ cells }) => cells.some(Boolean)),
        xmlOf(tags[index] ?? '', parts),
      ),
    }));
  } catch (error) {
    // The libraries have no one kind of error for a broken file.
    throw error instanceof Refusal ? error : damaged();
  }
}

/** A sheet's tag leads to its file by way of the workbook's relationships. */
function xmlOf(sheetTag: string, parts: Parts): string {
  const id = /\s\w+:id=["']([^"']*)/.exec(sheetTag)?.[1];
  const links = parts['xl/_rels/workbook.xml.rels']?.match(/<(?:\w+:)?Relationship\s[^<>]*>/g);
  const link = links?.find((tag) => /\sId=["']([^"']*)/.exec(tag)?.[1] === id) ?? '';
  return parts[`xl/${/\sTarget=["'](?:\/xl\/)?([^"']*)/.exec(link)?.[1]}`] ?? '';
}

/** Counts what really comes out, as an archive can lie about its sizes. */
function unpack(bytes: Uint8Array): Parts {
  const parts: Parts = {};
  let [size, count] = [0, 0];
  const archive = new Unzip((file) => {
    if (++count > MOST_PARTS) throw tooLarge();
    if (!/^xl\/(?:_rels\/|worksheets\/)?[^/]+\.(?:xml|rels)$/.test(file.name)) return;
    const decoder = new TextDecoder();
    let text = '';
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      if ((size += chunk.length) > LARGEST_UNPACKED) throw tooLarge();
      text += decoder.decode(chunk, { stream: !isLast });
      if (isLast) parts[file.name] = text;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  if (!strFromU8(bytes.subarray(-70_000), true).includes('PK\x05\x06')) throw damaged();
  for (let start = 0; start < bytes.length; start += CHUNK) {
    archive.push(bytes.subarray(start, start + CHUNK), start + CHUNK >= bytes.length);
  }
  return parts;
}

function repacked(parts: Parts): ArrayBuffer {
  const mended = Object.entries(parts).map(([path, xml]) => [path, mend(xml)] as const);
  checkExtent(mended.map(([, xml]) => xml));
  const files = Object.fromEntries(mended.map(([path, xml]) => [path, strToU8(xml)]));
  return zipSync(files, { level: 0 }).slice().buffer;
}

/** Spares read-excel-file what it would misread in silence, or spend its memory on. */
function mend(xml: string): string {
  return (
    xml
      // It knows only Excel's spelling of the other date system, and LibreOffice's dates would be four years out.
      .replace(/date1904=["']true["']/, 'date1904="1"')
      // It takes an error, and a formula that was never computed, for an empty cell.
      .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)["']e["']/g, '$1"str"')
      .replace(
        /<c (r="\w+")[^<>]*><f>([^<]*)<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g,
        (cell, address: string, formula: string) =>
          cell.includes('t="str"') ? cell : `<c ${address} t="str"><v>=${formula}</v></c>`,
      )
      // It cuts a time off at the millisecond, so a sum that is a hair short of midnight would look like 23:59:59.999.
      .replace(/(<(?:\w+:)?v>)(\d{5})\.9{9}\d*/g, (_, tag: string, day: string) => `${tag}${Number(day) + 1}`)
      // Formatting can reach to a sheet's last row.
      .replace(/<(?:\w+:)?c\s[^<>]*\/>/g, '')
      .replace(/<(?:\w+:)?row\s[^<>]*(?:\/>|><\/(?:\w+:)?row>)/g, '')
  );
}

/** A sheet is read as a full rectangle, so one far cell costs as much as all before it. */
function checkExtent(parts: readonly string[]): void {
  let cells = 0;
  for (const xml of parts) {
    let [rows, columns] = [0, 1];
    for (const [, letters = '', digits] of xml.matchAll(/\sr\s*=\s*["']([^\d"']{0,20})([^"']{0,20})/g)) {
      rows = Math.max(rows, Number(digits));
      columns = Math.max(columns, columnNumber(letters));
    }
    if (Number.isNaN(rows)) throw damaged();
    if (rows > MOST_ROWS + MOST_TITLE_LINES) throw tooManyRows();
    if ((cells += rows * columns) > MOST_CELLS) throw tooLarge();
  }
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return dateText(cell);
  const isPlain = typeof cell === 'string' || typeof cell === 'number' || typeof cell === 'boolean';
  return isPlain ? plainText(String(cell)).trim() : '';
}

/** A date cell comes as a `Date` in UTC. A time alone lies on its date system's day zero. */
function dateText(date: Date): string {
  // To the nearest minute, but never into the next day.
  const lastMinute = (Math.floor(date.getTime() / DAY) + 1) * DAY - MINUTE;
  const rounded = new Date(Math.min(Math.round(date.getTime() / MINUTE) * MINUTE, lastMinute));
  if (Number.isNaN(rounded.getTime())) return '#####';
  const [day = '', time = ''] = rounded.toISOString().split('T');
  if (day === '1899-12-30' || day === '1904-01-01') return time.slice(0, 5);
  return time.startsWith('00:00') ? day : `${day} ${time.slice(0, 5)}`;
}

function notAWorkbook(): Refusal {
  return new Refusal({
    da: 'Filen er ikke en Excel-projektmappe. Gem den som .xlsx, eller kopiér dagene, og sæt dem ind som tekst.',
    en: 'The file is not an Excel workbook. Save it as .xlsx, or copy the days and paste them as text.',
  });
}

function damaged(): Refusal {
  return new Refusal({
    da: 'Projektmappen er beskadiget. Åbn den i Excel eller et andet regneark, og gem den igen.',
    en: 'The workbook is damaged. Open it in the spreadsheet, and save it again.',
  });
}

function tooLarge(): Refusal {
  return new Refusal({
    da: 'Projektmappen er for stor: den må højst fylde 50 MB udpakket og have 5 millioner celler. Kopiér dagene til en ny projektmappe.',
    en: 'The workbook is past the limit of 50 MB unpacked and 5 million cells. Copy the days to a new workbook.',
  });
}
