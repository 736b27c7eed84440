import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitted, LINE_HEIGHT } from '../../src/print/layouts/fitting.ts';
import { SEEDED } from '../support/days.ts';

// As on a typewriter: each letter is as wide as the type is large.
const fit = (texts, width, height) =>
  fitted(
    texts.map((text) => ({ text })),
    { width, height },
    [2, 1],
    (text) => text.length,
  );

test.each([
  [['Møde om budgettet for næste år'], ['Møde om', 'budgettet f…']],
  [['Valdemarsaftensdag'], ['Valdemars-', 'aftensdag']],
  [['Personalearrangement'], ['Personalear-', 'rangement']],
  [
    ['Løn', 'Bestyrelsesmøde', 'Foto', 'Fest'],
    ['Løn', 'Bestyrel… +2'],
  ],
])('on two lines of twelve letters, %j is %j', (names, lines) => {
  expect(fit(names, 12, 2.5).lines.map(({ text }) => text)).toEqual(lines);
});

test('nothing leaves its box', () => {
  const texts = fc.array(fc.stringMatching(/^[a-z][a-z /-]{0,60}$/), { minLength: 1, maxLength: 12 });
  const fits = (names, width, height) => {
    const { size, lines } = fit(names, width, height);
    return lines.length * size * LINE_HEIGHT <= height && lines.every(({ text }) => text.length * size <= width);
  };
  fc.assert(fc.property(texts, fc.integer({ min: 6, max: 60 }), fc.integer({ min: 3, max: 12 }), fits), SEEDED);
});
