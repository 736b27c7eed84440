import { printParseErrorCode, visit } from 'jsonc-parser';
import { mistake } from './mistake.ts';

/** `JSON.parse`, but a mistake has a line number, and a key given twice is refused instead of overwritten. */
export function parseJson(text: string, label: string): unknown {
  const keysByDepth: Set<string>[] = [];
  const nest = (line: number): void => {
    if (keysByDepth.push(new Set()) > 20)
      throw mistake(`${label}, line ${line + 1}: it is nested deeper than any settings are.`);
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => nest(line),
      onArrayBegin: (_offset, _length, line) => nest(line),
      onObjectEnd: () => keysByDepth.pop(),
      onArrayEnd: () => keysByDepth.pop(),
      onObjectProperty(key, _offset, _length, line) {
        const keys = keysByDepth.at(-1);
        if (keys?.has(key)) throw mistake(`${label}, line ${line + 1}: "${key}" is given twice. Keep one of them.`);
        keys?.add(key);
      },
      onError(code, _offset, _length, line, column) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        throw mistake(
          `${label}, line ${line + 1}, column ${column + 1}: not valid JSON (${cause}). ` +
            'Use straight double quotes, commas between items but not after the last, and no comments.',
        );
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}
