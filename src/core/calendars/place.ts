import { entry, wordsFor, type Entry, type Timing, type Wording } from '../rules/entry.ts';
import { joined, type Text } from '../text.ts';

export interface Place {
  /** Starts each key, as the words are about this place. */
  readonly code: string;
  readonly name: Text;
  /** The language of its days' own names. */
  readonly language?: Text;
}

/** A feast's key, name and rule: one of Denmark's will do. */
interface Feast extends Pick<Timing, 'on'> {
  readonly key: string;
  readonly name: Wording;
}

/** Makes a place's entries. A name says the place, as people lay these calendars over the Danish one. */
export function daysIn({
  code,
  name: place,
  language,
}: Place): (feast: Feast, standing: Text, localName?: string) => Entry {
  return ({ key, name, on }, standing, localName) =>
    entry({
      key: `${code}-${key}`,
      name(day) {
        const { da, en } = wordsFor(name, day);
        return { da: `${da} (${place.da})`, en: `${en} (${place.en})` };
      },
      description:
        language && localName
          ? joined(standing, { da: `På ${language.da}: ${localName}.`, en: `In ${language.en}: ${localName}.` })
          : standing,
      on,
    });
}
