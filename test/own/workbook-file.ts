import { strToU8, zipSync } from 'fflate';

/** A date cell, by Excel's number for it. */
export const serial = (number) => ({ xml: `s="1"><v>${number}</v>` });

function cell(value, address) {
  if (value === null) return '';
  const inner =
    value.xml ?? (typeof value === 'number' ? `><v>${value}</v>` : `t="inlineStr"><is><t>${value}</t></is>`);
  return `<c r="${address}" ${inner}</c>`;
}

/** The files of a workbook with these sheets, as ECMA-376 has them. A sheet is a list of rows, or its XML. */
export function partsOf(sheets, { properties = '', hidden = [] } = {}) {
  const each = (write) => Object.keys(sheets).map(write).join('');
  const rowOf = (cells, row) =>
    `<row r="${row + 1}">${cells.map((value, column) => cell(value, 'ABCDEFG'[column] + (row + 1))).join('')}</row>`;
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  return {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><workbookPr ${properties}/><sheets>${each((name, index) => `<sheet name="${name}" sheetId="${index + 1}" state="${hidden.includes(name) ? 'hidden' : 'visible'}" r:id="r${index}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, index) => `<Relationship Id="r${index}" Type="${type}/worksheet" Target="worksheets/sheet${index}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      Object.values(sheets).map((rows, index) => [
        `xl/worksheets/sheet${index}.xml`,
        `<worksheet><sheetData>${Array.isArray(rows) ? rows.map(rowOf).join('') : rows}</sheetData></worksheet>`,
      ]),
    ),
  };
}

export const zipped = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), {
    level: 1,
    mtime: '2026-01-01',
  });

export const workbook = (sheets, options) => zipped(partsOf(sheets, options));
