// A workbook is a ZIP archive of XML files, which point to each other through relationships (ECMA-376, part 2).
import { strFromU8, Unzip, UnzipInflate, type UnzipFile } from 'fflate';
import { SaxesParser } from 'saxes';
import { Refusal } from '../../../core/refusal.ts';

export interface Archive {
  readonly has: (path: string) => boolean;
  /** Calls `visit` at the end of each element of a file. Refuses a file that is missing or is no XML. */
  readonly walk: (path: string, visit: (element: XmlElement) => void) => void;
}

/** Names are without their prefix, which each program chooses for itself. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly parent: XmlElement | undefined;
  text: string;
}

export interface Relationship {
  readonly id: string | undefined;
  /** The last word of its type, such as `worksheet`. */
  readonly type: string | undefined;
  readonly path: string;
}

const LARGEST_UNPACKED = 50_000_000;
const MOST_FILES = 2000;
/** Deflate unpacks at most a thousandfold, so the limit is looked at every 8 MB or sooner. */
const CHUNK = 8192;

/** A file is unpacked only when it is walked. */
export function openArchive(bytes: Uint8Array): Archive {
  const files = new Map<string, UnzipFile>();
  let [count, size] = [0, 0];
  const unzip = new Unzip((file) => {
    if (++count > MOST_FILES) throw tooLarge();
    files.set(normalised(file.name), file);
  });
  unzip.register(UnzipInflate);
  const hasDirectory = strFromU8(bytes.subarray(-70_000), true).includes('PK\x05\x06');
  if (!hasDirectory) throw damaged();
  orDamaged(() => {
    for (let start = 0; start < bytes.length; start += CHUNK)
      unzip.push(bytes.subarray(start, start + CHUNK), start + CHUNK >= bytes.length);
  });

  function textOf(path: string): string {
    const file = files.get(path);
    if (!file) throw damaged();
    let text = '';
    let decoder: TextDecoder | undefined;
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      // What really comes out is counted, as an archive can lie about its sizes.
      if ((size += chunk.length) > LARGEST_UNPACKED) throw tooLarge();
      decoder ??= new TextDecoder(chunk[0] === 0xff ? 'utf-16le' : chunk[0] === 0xfe ? 'utf-16be' : 'utf-8');
      text += decoder.decode(chunk, { stream: !isLast });
    };
    orDamaged(() => file.start());
    return text;
  }
  return { has: (path) => files.has(path), walk: (path, visit) => walkXml(textOf(path), visit) };
}

/** The files that the one at `path` points to. The archive itself has the empty path. */
export function relationshipsOf(archive: Archive, path: string): Relationship[] {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const list = `${folder}_rels/${path.slice(folder.length)}.rels`;
  const found: Relationship[] = [];
  if (!archive.has(list)) return found;
  archive.walk(list, ({ name, attributes: { Id, Type, Target = '' } }) => {
    const target = normalised(/^[\\/]/.test(Target) ? Target : folder + Target);
    if (name === 'Relationship') found.push({ id: Id, type: Type?.split('/').at(-1), path: target });
  });
  return found;
}

/** Paths are the same in any case, and some programs write them with backslashes. */
function normalised(path: string): string {
  const steps: string[] = [];
  for (const step of path.toLowerCase().split(/[\\/]/)) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

function walkXml(xml: string, visit: (element: XmlElement) => void): void {
  const parser = new SaxesParser({ xmlns: false, position: false });
  const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);
  let open: XmlElement | undefined;
  parser.on('opentag', ({ name, attributes }) => {
    for (const key in attributes) if (key.includes(':')) attributes[withoutPrefix(key)] ??= attributes[key] as string;
    open = { name: withoutPrefix(name), attributes, parent: open, text: '' };
  });
  for (const event of ['text', 'cdata'] as const) parser.on(event, (text) => open && (open.text += text));
  parser.on('closetag', () => {
    if (open) visit(open);
    open = open?.parent;
  });
  parser.on('error', ({ message }) => {
    // Text pasted from Word can hold a control character, which XML forbids and which does no harm.
    if (!message.includes('disallowed character.')) throw damaged();
  });
  parser.write(xml.trimStart()).close();
}

/** fflate has no one kind of error for a broken archive. */
function orDamaged(unpack: () => void): void {
  try {
    unpack();
  } catch (error) {
    throw error instanceof Refusal ? error : damaged();
  }
}

export function damaged(): Refusal {
  return new Refusal({
    da: 'Projektmappen er beskadiget. Åbn den i Excel eller et andet regneark, og gem den igen.',
    en: 'The workbook is damaged. Open it in the spreadsheet, and save it again.',
  });
}

export function tooLarge(): Refusal {
  return new Refusal({
    da: 'Projektmappen er for stor: den må højst fylde 50 MB udpakket og have 5 millioner celler. Kopiér dagene til en ny projektmappe.',
    en: 'The workbook is past the limit of 50 MB unpacked and 5 million cells. Copy the days to a new workbook.',
  });
}
