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
 * Wraps each top-level value in a call that is marked as pure, so that a user's bundler can drop it if it is unused.
 * Otherwise a bundler keeps every value that comes from a call, a spread or a property, as our calendars do.
 *
 * Shipping a file for each module would work too, but Node imports a hundred files several times slower than one.
 * The wrapper is a `function` in brackets, which V8 compiles at once; an arrow would be parsed twice.
 * Top-level destructuring still cannot be dropped. test/library/size.test.ts catches that.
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
