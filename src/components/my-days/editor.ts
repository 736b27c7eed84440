// The dialog in which one day is typed or corrected.
import type { Day } from '../../core/date/day.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import type { Off } from '../../core/rules/calendar.ts';
import { element } from '../shared/browser/document.ts';
import { dateContext } from '../shared/forms/fields.ts';
import { controlOf, readField, showVerdict, watchField, writeField } from '../shared/forms/live-field.ts';
import type { Field } from '../shared/forms/question.ts';
import type { Page } from '../shared/page.ts';
import { EDITOR_FIELDS, whenField } from './editor-fields.ts';
import { offOf, ownDayOf, withOff } from './my-day.ts';
import type { MyDay } from './stored-form.ts';
import { timingText, type Timing } from './timing.ts';

export interface Editing {
  /** Left out for a new day. */
  readonly day?: MyDay;
  /** Whether `day` is a row that could not be read. It is shown as written: its "5. juni" is no yearly rule. */
  readonly isGuess?: boolean;
  readonly yearStart?: Day;
  readonly button: string;
  /** May refuse, and the dialog then stays. */
  readonly accept: (day: MyDay) => void;
  /** Called once the page behind can take the focus again. */
  readonly done: () => void;
}

const { name, length, off, description } = EDITOR_FIELDS;

/** Gives the function that opens it. */
export function dayEditor(page: Page): (editing: Editing) => void {
  const dialog = element('#editor') as HTMLDialogElement;
  let editing: Editing;
  const when = whenField(() => editing.yearStart);
  const fields: readonly Field[] = [name, when, length, off, description];
  let opening = new Map<Field, string>();
  let hasChosenOff = false;
  /** A row whose date could not be read may have a length, which must not be lost when the date is mended. */
  let keepsLength = false;

  const valueOf = <Value>(field: Field<Value>): Value => field.parse(readField(field), page);
  const isUntouched = (field: Field): boolean => readField(field) === opening.get(field);
  const hasOwnLength = ({ period, length }: Timing): boolean =>
    length !== undefined || (period !== undefined && (period.last > period.first || !keepsLength));

  function check(field: Field): boolean {
    const value = attempt(() => valueOf(field));
    showVerdict(field, value instanceof Refusal ? value : undefined, page);
    return !(value instanceof Refusal);
  }

  /** Only a rule needs a length, and one that repeats within the year is seldom a day off. */
  function followTiming(): void {
    const timing = attempt(() => valueOf(when));
    if (timing instanceof Refusal) return;
    (controlOf(length).parentElement as HTMLElement).hidden = hasOwnLength(timing);
    if (hasOwnLength(timing)) writeField(length, '1');
    if (!hasChosenOff) writeField(off, String(offOf(timing)));
  }

  function typedDay(): MyDay {
    const [timing, before, chosen] = [valueOf(when), editing.day, Number(valueOf(off)) as Off];
    const days = hasOwnLength(timing) ? timing.length : valueOf(length);
    const day = {
      // A field of one line loses line breaks, so what was not touched stays as it was.
      name: before && isUntouched(name) ? before.name : valueOf(name),
      on: timing.on,
      length: days === 1 ? undefined : days,
      description: (isUntouched(description) ? before?.description : valueOf(description)) || undefined,
      years: timing.period ? undefined : before?.years,
    };
    ownDayOf(day);
    return withOff(day, chosen);
  }

  for (const field of fields) {
    watchField(field, (isTyping) => {
      if (field === off) hasChosenOff = true;
      if (field === when) followTiming();
      if (isTyping) showVerdict(field, undefined, page);
      else check(field);
    });
  }
  element('#editor-cancel').addEventListener('click', () => dialog.close());
  dialog.addEventListener('submit', (event) => {
    event.preventDefault();
    const [wrong] = fields.filter((field) => !check(field));
    if (wrong) return controlOf(wrong).focus();
    const refusal = attempt(() => editing.accept(typedDay()));
    element('#editor-mistake').textContent = refusal ? page.t(refusal.text) : '';
    if (refusal) return;
    dialog.close();
    editing.done();
  });

  return (next) => {
    editing = next;
    const { day } = next;
    const text = day && !next.isGuess ? attempt(() => timingText(day, dateContext(page), page.language)) : undefined;
    writeField(name, day?.name ?? '');
    writeField(when, typeof text === 'string' ? text : (day?.on ?? ''));
    writeField(length, String(day?.length ?? 1));
    writeField(off, String(day ? offOf(day) : 1));
    writeField(description, day?.description ?? '');
    opening = new Map(fields.map((field) => [field, readField(field)]));
    hasChosenOff = day?.off !== undefined;
    keepsLength = typeof text !== 'string' && day?.length !== undefined;
    (controlOf(length).parentElement as HTMLElement).hidden = !keepsLength;
    followTiming();
    for (const field of fields) {
      if (day) check(field);
      else showVerdict(field, undefined, page);
    }
    element('#editor-title').textContent = day ? page.t('Ret dagen', 'Edit the day') : page.t('Ny dag', 'New day');
    element('#editor-accept').textContent = next.button;
    element('#editor-mistake').textContent = '';
    dialog.showModal();
  };
}
