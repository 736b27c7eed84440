import type { Text } from '../../core/text.ts';
import type { Page } from '../page.ts';
import { ask, fieldsOf, textIn, type Field, type Outcome, type Question } from '../tools/question.ts';
import { element, readersPage, show } from './document.ts';

/** Answers a form's questions as the reader types, and keeps them in the address. */
export function runTool(questions: readonly Question[]): void {
  const page = readersPage();
  const form = element('form.tool');
  const fields = [...new Set(questions.flatMap(fieldsOf))];
  const query = new URLSearchParams(location.search);
  const typed = new Map(
    fields.flatMap(({ name }) => (query.has(name) ? [[name, query.getAll(name).join(',')] as const] : [])),
  );
  const outcomes = new Map<Question, Promise<Outcome>>();

  async function answer(asked: readonly Question[]): Promise<void> {
    for (const each of asked) outcomes.set(each, ask(each, typed, page));
    await Promise.all(outcomes.values());
    // Read again after the wait, as the reader may have typed on.
    const mistakes = new Map<Field, Text>();
    for (const [each, outcome] of outcomes) {
      const settled = await outcome;
      for (const [field, text] of settled.mistakes) mistakes.set(field, text);
      if (asked.includes(each)) show(`#${each.id} .answer`, settled.answer);
    }
    for (const field of fields) showMistake(field, mistakes.get(field), page);
  }

  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('input', ({ target }) => {
    const field = fields.find(({ name }) => name === (target as HTMLInputElement).name);
    if (!field) return;
    typed.set(field.name, read(field));
    const affected = questions.filter((each) => fieldsOf(each).includes(field));
    // The whole question goes in the address: its other fields start from today, which will not stay today.
    for (const other of affected.slice(0, 1).flatMap(fieldsOf)) typed.set(other.name, textIn(other, typed, page));
    void answer(affected);
    writeAddress(typed);
  });

  for (const field of fields) write(field, textIn(field, typed, page));
  keepInLanguageLink();
  void answer(questions);
}

function controlOf({ name }: Field): HTMLInputElement {
  return element(`#field-${name}`) as HTMLInputElement;
}

function read(field: Field): string {
  if (field.control !== 'checkboxes') return controlOf(field).value;
  return [...controlOf(field).querySelectorAll('input')].flatMap((box) => (box.checked ? box.value : [])).join(',');
}

function write(field: Field, text: string): void {
  if (field.control !== 'checkboxes') controlOf(field).value = text;
  else for (const box of controlOf(field).querySelectorAll('input')) box.checked = text.split(',').includes(box.value);
}

function showMistake(field: Field, mistake: Text | undefined, page: Page): void {
  const [place, message] = [element(`#field-${field.name}-mistake`), mistake ? page.t(mistake) : ''];
  if (place.textContent !== message) place.textContent = message;
  if (field.control !== 'checkboxes') controlOf(field).ariaInvalid = mistake ? 'true' : null;
}

function writeAddress(typed: ReadonlyMap<string, string>): void {
  history.replaceState(null, '', `?${new URLSearchParams([...typed]).toString().replaceAll('%2C', ',')}`);
  keepInLanguageLink();
}

function keepInLanguageLink(): void {
  (element('a.language') as HTMLAnchorElement).search = location.search;
}
