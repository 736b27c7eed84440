import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import typescript from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../support/run.ts';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports).filter(({ types }) => types);
const modules = await Promise.all(entries.map((entry) => import(pathToFileURL(join(ROOT, entry.default)).href)));
const scope = Object.assign({}, ...modules);

/** Each export's examples, as an editor finds them in the package's types. */
function examplesByExport() {
  const paths = entries.map(({ types }) => join(ROOT, types));
  const program = typescript.createProgram(paths, { module: typescript.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const symbols = paths.flatMap((path) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))),
  );
  const examplesOf = (symbol) =>
    (symbol.flags & typescript.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
      .getJsDocTags()
      .flatMap(({ name, text }) => (name === 'example' ? typescript.displayPartsToString(text) : []));
  return new Map(symbols.map((symbol) => [symbol.name, examplesOf(symbol)]));
}

const examples = examplesByExport();
const evaluate = (code) =>
  new Function(...Object.keys(scope), `return (async () => (${code}))()`)(...Object.values(scope));

test.each(Object.keys(scope))('the doc comment of %s has an example that holds', async (name) => {
  expect(examples.get(name).join()).toContain(name);
  for (const example of examples.get(name)) {
    const [code, result] = example.split('; // => ');
    expect(await evaluate(code), code).toEqual(await evaluate(result));
  }
});
