import type { Calendar } from '../../core/rules/calendar.ts';
import type { Text } from '../../core/text.ts';
import type { FileOrder } from '../../feeds/formats.ts';
import { initialAnswer, question, type Parsed, type Question } from '../shared/forms/question.ts';
import { html, type Content } from '../shared/html.ts';
import type { Page } from '../shared/page.ts';

/** The file that the form describes, and what to say about it. `file` is missing if it would be empty. */
export interface Offer {
  readonly headline: string;
  readonly about?: Content;
  readonly notes: readonly Text[];
  readonly file?: FileOrder & { readonly name: string };
  readonly preview?: Content;
}

interface Description {
  /** After the language. */
  readonly path: string;
  readonly name: Text;
  readonly hint: Text;
  readonly title: Text;
  /** The calendars to choose from. */
  readonly offered: readonly Calendar[];
  readonly advice: readonly (readonly [program: string, how: Text])[];
}

/** What a file is for. Each purpose has a page of its own, which offers only what serves it. */
export interface Purpose extends Description {
  /** The file and its button come before the fields, and the preview after. */
  readonly questions: readonly [file: Question, preview: Question];
  /** The file that the form last described. */
  readonly file: () => Offer['file'];
  /** The first offer in a few words. It names its years, so it stays true when the site is not rebuilt. */
  readonly headline: (page: Page) => Promise<string>;
}

interface Definition<Values> extends Description {
  readonly fields: Question<Values>['fields'];
  readonly offer: (values: Parsed<Values>, page: Page) => Offer;
}

export function purpose<Values>({ fields, offer, ...description }: Definition<Values>): Purpose {
  // Both questions show one offer, which can take a second to make.
  let last: { readonly asked: string; readonly offer: Offer } | undefined;
  const offerFor = (values: Parsed<Values>, page: Page): Offer => {
    const asked = JSON.stringify([values, page.language, page.today], (key, value: unknown) =>
      key === 'calendars' ? (value as Calendar[]).map(({ id }) => id) : value,
    );
    if (last?.asked !== asked) last = { asked, offer: offer(values, page) };
    return last.offer;
  };
  const file = question<Values>({
    id: 'choice',
    title: { da: 'Tilpas filen', en: 'Adjust the file' },
    fields,
    answer: (values, page) => fileView(page, offerFor(values, page)),
  });
  const preview = question<Values>({
    id: 'preview',
    title: { da: 'Filens indhold', en: 'What the file holds' },
    fields,
    answer: (values, page) => offerFor(values, page).preview,
  });
  const inShort: Question<Values> = { ...file, answer: (values, page) => offerFor(values, page).headline };
  const headline = async (page: Page): Promise<string> => ((await initialAnswer(inShort, page)) ?? '') as string;
  return { ...description, headline, questions: [file, preview], file: () => last?.offer.file };
}

export interface Years {
  readonly from: number;
  readonly to: number;
}

export function yearsOf({ from, to }: Years, dash: string): string {
  return from === to ? `${from}` : `${from}${dash}${to}`;
}

export function fileName(stem: string, years: Years, ending: string): string {
  return `${stem}-${yearsOf(years, '-')}.${ending}`;
}

function fileView({ t }: Page, { headline, about, notes, file }: Offer): Content {
  return html`<p class="result" role="status">${headline}</p>
    ${file && html`<p class="save"><button type="button" data-download>${t('Hent', 'Download')} ${file.name}</button></p>`}
    ${notes.map((note) => html`<p class="notice">${t(note)}</p>`)} ${about}`;
}
