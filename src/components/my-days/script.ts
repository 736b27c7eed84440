import { formatDay } from '../../core/date/write.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import type { Off } from '../../core/rules/calendar.ts';
import { shortened } from '../../core/text.ts';
import { beforeShowing, element, readersPage, show } from '../shared/browser/document.ts';
import { saveFile } from '../shared/browser/save-file.ts';
import { html } from '../shared/html.ts';
import { save, savedDays, type Change } from './collection.ts';
import { actionButton, countInWords } from './day-view.ts';
import { CLASH, corrected, type Draft, type DraftRow } from './draft.ts';
import { draftView, unsavedInWords } from './draft-view.ts';
import { dayEditor } from './editor.ts';
import { watchIntake, type Source } from './intake.ts';
import { identityOf, withOff } from './my-day.ts';
import { STORAGE_KEY } from './saved.ts';
import { linkView, savedView, troubleView, usesView } from './saved-view.ts';
import { fragmentOf } from './share-link.ts';
import { setAside, storedText } from './storage.ts';
import { type MyDay } from './stored-form.ts';
import type { FileName } from './take-out.ts';

const page = readersPage();
const { t } = page;
const edit = dayEditor(page);
const intake = watchIntake(page, receive);

let saved: readonly MyDay[] = [];
/** What was last saved from a draft, which decides the year to print. */
let latest: readonly MyDay[] | undefined;
let open: { readonly draft: Draft; readonly source: Source | 'left over' } | undefined;
let rows: readonly DraftRow[] = [];
let showsAll = false;
const corrections = new Map<string, MyDay | null>();
/** The changes that undo what was done, the latest last. */
const undoings: Change[] = [];

function draw(): void {
  const stored = attempt(savedDays);
  saved = stored instanceof Refusal ? [] : stored;
  rows = open ? corrected(open.draft, corrections) : [];
  if (open?.source === 'left over' && rows.length === 0) open = undefined;
  const view = open && {
    ...open,
    rows,
    saved,
    showsAll,
    isShared: open.source === 'link',
    isLeftOver: open.source === 'left over',
    showsColumns: open.source === 'columns',
  };
  show('#trouble', stored instanceof Refusal && troubleView(page, stored));
  show('#draft', view && draftView(page, view));
  show('#uses', saved.length > 0 && usesView(page, saved, latest));
  show('#saved', saved.length > 0 && savedView(page, saved, showsAll));
}

function receive(result: Draft | Refusal | undefined, source: Source): void {
  const isRefused = result instanceof Refusal;
  // Nothing is wrong with a text that is still being typed.
  const isUnfinished = source === 'typing' && (isRefused || result?.rows.every(({ mistake }) => mistake));
  element('#add-mistake').textContent = isRefused && !isUnfinished ? t(result.text) : '';
  // Columns that are half named may be refused, and the choice must stay to be finished.
  if (isRefused && source === 'columns') return say(t(result.text));
  if (source === 'file' || source === 'link') corrections.clear();
  const focused = document.activeElement?.id;
  open = result && !isRefused && !isUnfinished ? { draft: result, source } : undefined;
  say('');
  draw();
  if (source === 'columns') document.getElementById(focused ?? '')?.focus();
  else if (source !== 'typing') focusOn('#draft');
}

function focusOn(section: string): void {
  const heading = document.querySelector<HTMLElement>(`${section} h2`);
  heading?.focus({ preventScroll: true });
  if (heading) element(section).scrollIntoView({ block: 'nearest' });
}

function say(message: string, offersUndo = false): void {
  show(
    '#status',
    message &&
      html`<p>${message}</p>
        ${offersUndo && actionButton('undo', t('Fortryd', 'Undo'))}`,
  );
}

function apply(change: Change, message: string): void {
  undoings.push(save(change, page.today));
  latest = undefined;
  say(message, true);
}

function close(): void {
  open = undefined;
  corrections.clear();
  intake.clear();
}

function saveDraft(remove: readonly MyDay[]): void {
  const add = rows.flatMap(({ day, mistake }) => (mistake ? [] : day));
  const count = countInWords(page, add);
  // Rows that could not be read stay, and come before all else, so that no day goes missing unseen.
  const left = rows.filter(({ mistake }) => mistake);
  const unsaved = left.length > 0 ? ` ${unsavedInWords(page, left.length)}.` : '';
  const earlier = open?.source === 'left over' ? (latest ?? []) : [];
  apply({ remove, add }, t(`Gemte ${count}.`, `Saved ${count}.`) + unsaved);
  latest = [...earlier, ...add];
  close();
  if (left.length > 0) open = { source: 'left over', draft: { rows: left, columns: [], warnings: [], notes: [] } };
  draw();
  focusOn(open ? '#draft' : '#uses');
}

function editSaved(day?: MyDay): void {
  const accept = (edited: MyDay): void => {
    const taken = savedDays()
      .map(identityOf)
      .filter((identity) => identity !== (day && identityOf(day)));
    if (taken.includes(identityOf(edited))) throw new Refusal(CLASH);
    const name = shortened(edited.name);
    apply({ remove: day && [day], add: [edited] }, t(`Gemte »${name}«.`, `Saved “${name}”.`));
    draw();
  };
  edit({
    day,
    button: t('Gem', 'Save'),
    accept,
    done: () => (day ? focusOnUndo() : element('[data-action=new]').focus()),
  });
}

function remove(days: readonly MyDay[], name: string): void {
  apply({ remove: days }, t(`Fjernede ${name}.`, `Removed ${name}.`));
  draw();
  focusOnUndo();
}

/** The button that was pressed has gone with its row. */
function focusOnUndo(): void {
  document.querySelector<HTMLElement>('[data-action=undo]')?.focus({ preventScroll: true });
}

function correct({ id }: DraftRow, day: MyDay | null): void {
  corrections.set(id, day);
  draw();
}

async function share(): Promise<void> {
  const fragment = await fragmentOf(JSON.stringify({ version: 1, revised: formatDay(page.today), days: saved }));
  const address = location.origin + location.pathname + fragment;
  show('#link', linkView(page, address));
  (element('#shared-link') as HTMLInputElement).select();
  try {
    await navigator.clipboard.writeText(address);
    say(t('Linket er kopieret.', 'The link is copied.'));
  } catch {
    say(t('Kopiér linket fra feltet.', 'Copy the link from the field.'));
  }
}

async function takeOut(name: FileName, type: string): Promise<void> {
  const { filesOf } = await import('./take-out.ts');
  saveFile(name, new Blob([filesOf(saved)[name]], { type }));
}

/** By `data-action`. A row's button also has its number in `data-row`. */
const ACTIONS: Partial<Record<string, (row: number) => void | Promise<void>>> = {
  save: () => saveDraft([]),
  replace: () => saveDraft(saved),
  discard() {
    const wasLeftOver = open?.source === 'left over';
    close();
    draw();
    if (wasLeftOver && saved.length > 0) focusOn('#uses');
    else element('#pasted').focus();
  },
  'edit-draft'(index) {
    const row = rows[index] as DraftRow;
    const isGuess = row.mistake !== undefined && row.mistake !== CLASH;
    edit({ ...row, isGuess, button: 'OK', accept: (day) => correct(row, day), done: () => focusOn('#draft') });
  },
  'remove-draft'(index) {
    correct(rows[index] as DraftRow, null);
    if (open) element('#draft h2').focus({ preventScroll: true });
    else focusOn('#uses');
  },
  new: () => editSaved(),
  'edit-saved': (index) => editSaved(saved[index]),
  'remove-saved'(index) {
    const day = saved[index] as MyDay;
    remove([day], t(`»${shortened(day.name)}«`, `“${shortened(day.name)}”`));
  },
  'remove-all': () => remove(saved, countInWords(page, saved)),
  undo() {
    save(undoings.at(-1) ?? {}, page.today);
    undoings.pop();
    latest = undefined;
    say(t('Fortrudt.', 'Undone.'), undoings.length > 0);
    draw();
    focusOnUndo();
  },
  'show-all'() {
    showsAll = true;
    draw();
  },
  share,
  'take-table': () => takeOut('days.csv', 'text/csv'),
  'take-settings': () => takeOut('almanak.config.json', 'application/json'),
  rescue: () => saveFile('my-days.txt', new Blob([storedText() ?? ''], { type: 'text/plain' })),
  'start-afresh'() {
    setAside();
    draw();
  },
};

async function act({ action = '', row }: DOMStringMap): Promise<void> {
  try {
    await ACTIONS[action]?.(Number(row));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    say(t(error.text));
  }
}

element('main').addEventListener('click', ({ target }) => {
  const button = (target as Element).closest<HTMLElement>('[data-action]');
  if (button) void act(button.dataset);
});
element('#draft').addEventListener('change', ({ target }) => {
  if (!(target instanceof HTMLInputElement)) return;
  const row = rows[Number(target.dataset['row'])] as DraftRow;
  correct(row, withOff(row.day, Number(target.value) as Off));
  document.querySelector<HTMLElement>(`[name=${target.name}]:checked`)?.focus({ preventScroll: true });
});
addEventListener('storage', ({ key }) => (key === STORAGE_KEY || key === null) && draw());
addEventListener('pageshow', ({ persisted }) => persisted && draw());
draw();
void beforeShowing(intake.openLink());
