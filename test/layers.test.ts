// ESLint looks at one import at a time. This looks at them all, and at `import()` too.
import { globSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { LAYERS } from '../scripts/layers.js';

const FILES = globSync('*/**/*.{ts,astro}', { cwd: 'src' }).map((path) => path.replaceAll('\\', '/'));
const ANY_IMPORT = /\b(?:from |import[ (])'(\.[^']+\.(?:ts|astro))'/g;
const LOADED_FIRST = /^\s*(?:import|export) (?!type )(?:[^;']* from )?'(\.[^']+\.(?:ts|astro))'/gm;

/** Each source file, with the files that `pattern` finds in it. */
function graphOf(pattern) {
  const importsOf = (file) =>
    [...readFileSync(`src/${file}`, 'utf8').matchAll(pattern)].map(([, path]) => posix.join(file, '..', path));
  return Object.fromEntries(FILES.map((file) => [file, importsOf(file)]));
}

function cyclesIn(graph) {
  const [seen, cycles] = [new Set(), []];
  function visit(file, path) {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of graph[file]) visit(next, [...path, file]);
  }
  for (const file of Object.keys(graph)) visit(file, []);
  return cycles;
}

const layerOf = (file) => file.split('/')[0];

test('a cycle is found, and two ways to one file are none', () => {
  expect(cyclesIn({ a: ['b'], b: ['c'], c: ['b'] })).toEqual(['b → c → b']);
  expect(cyclesIn({ a: ['b', 'c'], b: ['c'], c: [] })).toEqual([]);
});

// Types are gone when the code runs, and `import()` waits until the importer has loaded.
test('no file needs itself loaded before it can load', () => {
  const graph = graphOf(LOADED_FIRST);
  expect(Object.values(graph).flat().length).toBeGreaterThan(FILES.length);
  expect(cyclesIn(graph)).toEqual([]);
});

test('each layer imports only those below it', () => {
  const imports = Object.entries(graphOf(ANY_IMPORT)).flatMap(([file, targets]) => targets.map((to) => [file, to]));
  const crossing = imports.filter(([file, to]) => layerOf(file) !== layerOf(to));
  expect(new Set(crossing.flat().map(layerOf))).toEqual(new Set(Object.keys(LAYERS)));
  expect(crossing.filter(([file, to]) => !LAYERS[layerOf(file)].includes(layerOf(to)))).toEqual([]);
  expect(cyclesIn(LAYERS)).toEqual([]);
});
