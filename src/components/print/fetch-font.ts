import regularCyrillic from '@fontsource/source-sans-3/files/source-sans-3-cyrillic-400-normal.woff?url';
import boldCyrillic from '@fontsource/source-sans-3/files/source-sans-3-cyrillic-600-normal.woff?url';
import regularGreek from '@fontsource/source-sans-3/files/source-sans-3-greek-400-normal.woff?url';
import boldGreek from '@fontsource/source-sans-3/files/source-sans-3-greek-600-normal.woff?url';
import regularLatin from '@fontsource/source-sans-3/files/source-sans-3-latin-400-normal.woff?url';
import boldLatin from '@fontsource/source-sans-3/files/source-sans-3-latin-600-normal.woff?url';
import regularLatinExt from '@fontsource/source-sans-3/files/source-sans-3-latin-ext-400-normal.woff?url';
import boldLatinExt from '@fontsource/source-sans-3/files/source-sans-3-latin-ext-600-normal.woff?url';
import regularVietnamese from '@fontsource/source-sans-3/files/source-sans-3-vietnamese-400-normal.woff?url';
import boldVietnamese from '@fontsource/source-sans-3/files/source-sans-3-vietnamese-600-normal.woff?url';
import headingCyrillic from '@fontsource/source-serif-4/files/source-serif-4-cyrillic-600-normal.woff?url';
import headingGreek from '@fontsource/source-serif-4/files/source-serif-4-greek-600-normal.woff?url';
import headingLatin from '@fontsource/source-serif-4/files/source-serif-4-latin-600-normal.woff?url';
import headingLatinExt from '@fontsource/source-serif-4/files/source-serif-4-latin-ext-600-normal.woff?url';
import headingVietnamese from '@fontsource/source-serif-4/files/source-serif-4-vietnamese-600-normal.woff?url';
import type { Face } from '../../print/drawing.ts';
import type { FontFile, Script } from '../../print/pdf/typefaces.ts';

const ADDRESSES: Readonly<Record<Face, Record<Script, string>>> = {
  regular: {
    latin: regularLatin,
    'latin-ext': regularLatinExt,
    greek: regularGreek,
    cyrillic: regularCyrillic,
    vietnamese: regularVietnamese,
  },
  bold: {
    latin: boldLatin,
    'latin-ext': boldLatinExt,
    greek: boldGreek,
    cyrillic: boldCyrillic,
    vietnamese: boldVietnamese,
  },
  heading: {
    latin: headingLatin,
    'latin-ext': headingLatinExt,
    greek: headingGreek,
    cyrillic: headingCyrillic,
    vietnamese: headingVietnamese,
  },
};

/** The files that the command reads from disk, fetched from the site. */
export async function fetchFont({ face, script }: FontFile): Promise<Uint8Array> {
  const response = await fetch(ADDRESSES[face][script]);
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}.`);
  return new Uint8Array(await response.arrayBuffer());
}
