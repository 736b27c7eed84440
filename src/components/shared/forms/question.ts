import { attempt, Refusal } from '../../../core/refusal.ts';
import type { Text } from '../../../core/text.ts';
import type { Content } from '../html.ts';
import type { Page } from '../page.ts';

/** A checkbox that has a group is folded away, under that heading. */
export type Option<Value = string> = readonly [value: Value, label: string, group?: string];

/** One input. Its name is also its key in the page's address. */
export interface Field<Value = unknown> {
  readonly name: string;
  readonly label: Text;
  readonly control: 'text' | 'number' | 'select' | 'checkboxes';
  readonly options?: (page: Page) => readonly Option[];
  readonly initial: (page: Page) => string;
  /** A promise is awaited before the answer is asked for. */
  readonly parse: (text: string, page: Page) => Value;
  /** Turns the field's text into the values to tick. By default it is split at its commas. */
  readonly ticked?: (text: string) => readonly string[];
  /** What was understood, in words, for the line under the field. */
  echo?(value: Value, page: Page): string;
  /** Whether more typing may put it right, so that a mistake waits until the visitor leaves the field. */
  readonly isUnfinished?: (text: string) => boolean;
}

export type Parsed<Values> = { [Name in keyof Values]: Awaited<Values[Name]> };

/** Fields and their answer. A field that several questions share is shown in the first. */
export interface Question<Values = unknown> {
  readonly id: string;
  readonly title: Text;
  readonly hint?: Text;
  readonly wide?: boolean;
  readonly fields: { readonly [Name in keyof Values]: Field<Values[Name]> };
  answer(values: Parsed<Values>, page: Page): Content | Promise<Content>;
}

/** What the visitor has typed or the address holds, by field. Other fields have their initial text. */
type Typed = ReadonlyMap<string, string>;

/** An answer, or what is wrong with which fields. */
export interface Outcome {
  readonly answer?: Content;
  readonly mistakes: ReadonlyMap<Field, Refusal>;
}

class Blame extends Error {
  readonly field: Field;
  readonly refusal: Refusal;

  constructor(field: Field, refusal: Refusal) {
    super(refusal.message);
    this.field = field;
    this.refusal = refusal;
  }
}

/** Lets the compiler infer an answer's values from the fields. */
export function question<Values>(definition: Question<Values>): Question<Values> {
  return definition;
}

export function fieldsOf({ fields }: Question): Field[] {
  return Object.values<Field>(fields);
}

export function textIn(field: Field, typed: Typed, page: Page): string {
  return typed.get(field.name) ?? field.initial(page);
}

export function echoOf(field: Field, text: string, page: Page): string {
  const echo = attempt(() => field.echo?.(field.parse(text, page), page));
  return typeof echo === 'string' ? echo : '';
}

/** Shows a refusal from `work` beside `field`. Without this, a refusal is shown beside the question's first field. */
export function blaming<T>(field: Field, work: () => T): T {
  const result = attempt(work);
  if (result instanceof Refusal) throw new Blame(field, result);
  return result;
}

async function valueOrRefusal(field: Field, typed: Typed, page: Page): Promise<unknown> {
  try {
    return await field.parse(textIn(field, typed, page), page);
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** The answer that is built into the page. */
export async function initialAnswer(asked: Question, page: Page): Promise<Content> {
  return (await ask(asked, new Map(), page)).answer;
}

export async function ask(asked: Question, typed: Typed, page: Page): Promise<Outcome> {
  const parsed = await Promise.all(
    Object.entries<Field>(asked.fields).map(async ([key, field]) => ({
      key,
      field,
      value: await valueOrRefusal(field, typed, page),
    })),
  );
  const mistakes = new Map(
    parsed.flatMap(({ field, value }) => (value instanceof Refusal ? [[field, value] as const] : [])),
  );
  if (mistakes.size > 0) return { mistakes };
  try {
    return {
      mistakes,
      answer: await asked.answer(Object.fromEntries(parsed.map(({ key, value }) => [key, value])), page),
    };
  } catch (error) {
    if (error instanceof Blame) return { mistakes: mistakes.set(error.field, error.refusal) };
    if (error instanceof Refusal) return { mistakes: mistakes.set(parsed[0]?.field as Field, error) };
    throw error;
  }
}
