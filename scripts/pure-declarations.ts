import type { Plugin } from 'rolldown';

/** Making one of these runs no code, which every bundler knows. */
const INERT = new Set(['Literal', 'ArrowFunctionExpression', 'FunctionExpression', 'ClassExpression', 'Identifier']);

interface Node {
  readonly type: string;
  readonly properties?: readonly { readonly value?: Node; readonly computed?: boolean }[];
  readonly elements?: readonly (Node | null)[];
}

function isInert({ type, properties, elements }: Node): boolean {
  if (type === 'ObjectExpression')
    return !!properties?.every(({ value, computed }) => value && !computed && isInert(value));
  if (type === 'ArrayExpression') return !!elements?.every((element) => element && isInert(element));
  return INERT.has(type);
}

/**
 * Lets a user's bundler drop each constant that the program does not use. It keeps any whose value comes from a call, a
 * spread or a property, as all our calendars' do, unless the value is wrapped in a call that is marked as pure.
 * V8 compiles a `function` in brackets at once, where it would read an arrow twice.
 * A file for each module would do the same, but Node takes several times as long to import a hundred files as one.
 * Destructuring at the top of a module is kept all the same, and test/library/size.test.ts finds it.
 */
export const pureDeclarations: Plugin = {
  name: 'pure-declarations',
  renderChunk(code) {
    const declared = this.parse(code).body.flatMap((statement) =>
      statement.type === 'VariableDeclaration' ? statement.declarations : [],
    );
    return declared
      .flatMap(({ init }) => init ?? [])
      .filter((value) => !isInert(value as Node))
      .reduceRight(
        (text, { start, end }) =>
          `${text.slice(0, start)}/* @__PURE__ */ (function () { return ${text.slice(start, end)}; })()${text.slice(end)}`,
        code,
      );
  },
};
