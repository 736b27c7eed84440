import type { Text } from '../../core/text.ts';
import type { Field, Question } from '../shared/forms/question.ts';

/** A question as the calculator shows it: alone, behind a word in its menu. */
export interface Tab {
  readonly name: Text;
  readonly question: Question;
  /** Texts to press in place of typing them into that field. */
  readonly examples?: readonly [Field, readonly Text[]];
  /** The fields that few will change, which come after the answer. */
  readonly later?: readonly Field[];
}
