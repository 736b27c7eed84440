// Makes a draft from the text box, a chosen or dropped file, or a shared link.
import { Refusal } from '../../../core/refusal.ts';
import { checkFileSize } from '../../../own/limits.ts';
import { ROLES, type Columns } from '../../../own/read/reading.ts';
import { element } from '../../shared/browser.ts';
import type { Page } from '../../shared/page.ts';
import { holdsDays, storedIn } from '../storage/share-link.ts';
import { readDraft, sharedDraft, type Draft } from './draft.ts';

export type Source = 'typing' | 'text' | 'file' | 'columns' | 'link';
type Receiver = (result: Draft | Refusal | undefined, source: Source) => void;

export interface Intake {
  /** Reads the page's address, if it has days in it. */
  readonly openLink: () => Promise<void>;
  readonly clear: () => void;
}

/** Milliseconds without a keystroke before the text is read. */
const PAUSE = 800;

export function watchIntake(page: Page, receive: Receiver): Intake {
  const box = element('#pasted') as HTMLTextAreaElement;
  const chooser = element('#file') as HTMLInputElement;
  let input: Uint8Array | string = '';
  let turn = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  /** Only the latest reading counts, however long an earlier one takes. */
  async function take(source: Source, read: () => Promise<Draft | undefined>): Promise<void> {
    clearTimeout(timer);
    const mine = ++turn;
    const result = await read().catch(asRefusal);
    if (mine !== turn) return;
    element('#draft').inert = false;
    receive(result, source);
  }

  function takeText(source: Source): void {
    input = box.value;
    void take(source, async () => (box.value.trim() ? readDraft(input, undefined, page) : undefined));
  }

  function takeFiles([file, ...others]: readonly File[]): void {
    if (!file) return;
    clear();
    void take('file', async () => {
      if (others.length > 0) throw new Refusal({ da: 'Vælg én fil ad gangen.', en: 'Choose one file at a time.' });
      checkFileSize(file.size);
      input = new Uint8Array(await file.arrayBuffer());
      return readDraft(input, undefined, page);
    });
  }

  async function openLink(): Promise<void> {
    Object.assign(element('a.language'), { hash: location.hash });
    if (holdsDays(location.hash)) await take('link', async () => sharedDraft(await storedIn(location.hash)));
  }

  function clear(): void {
    clearTimeout(timer);
    turn++;
    element('#draft').inert = false;
    box.value = '';
    if (holdsDays(location.hash)) history.replaceState(null, '', location.pathname);
    Object.assign(element('a.language'), { hash: '' });
  }

  box.addEventListener('input', (event) => {
    const isTyping = !event.inputType?.startsWith('insertFrom');
    // Saving now would lose what has been typed since the last reading.
    element('#draft').inert = true;
    turn++;
    clearTimeout(timer);
    timer = setTimeout(() => takeText(isTyping ? 'typing' : 'text'), isTyping ? PAUSE : 0);
  });
  element('#add').addEventListener('submit', (event) => {
    event.preventDefault();
    takeText('text');
  });
  element('#choose').addEventListener('click', () => chooser.click());
  chooser.addEventListener('change', () => {
    takeFiles([...(chooser.files ?? [])]);
    chooser.value = '';
  });
  element('#draft').addEventListener('change', ({ target }) => {
    if (target instanceof HTMLSelectElement) void take('columns', () => readDraft(input, chosenColumns(target), page));
  });
  watchDrops(takeFiles);
  addEventListener('hashchange', () => void openLink());
  return { openLink, clear };
}

/** Takes a file that is dropped anywhere on the page. Otherwise a near miss would make the browser open the file. */
function watchDrops(take: (files: File[]) => void): void {
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      element('#add').classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') take([...event.dataTransfer.files]);
    });
  }
}

/** A role belongs to one column, so the one just chosen takes it from any other. */
function chosenColumns(changed: HTMLSelectElement): Columns {
  const selects = [changed, ...document.querySelectorAll<HTMLSelectElement>('[data-column]')];
  const columnOf = (role: string): number | null =>
    Number(selects.find(({ value }) => value === role)?.dataset['column']) || null;
  return Object.fromEntries(ROLES.map((role) => [role, columnOf(role)]));
}

function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  reportError(error);
  return new Refusal({
    da: 'Det kunne ikke læses. Tjek forbindelsen, genindlæs siden, og prøv igen.',
    en: 'It could not be read. Check the connection, reload the page, and try again.',
  });
}
