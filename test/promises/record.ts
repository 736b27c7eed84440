// A record is text: a subject starts a line, and its facts follow, each after two spaces, on as many lines as they need.
import { readFileSync, writeFileSync } from 'node:fs';

const WIDTH = 120;

export function writeRecord(path, heading, subjects) {
  const blocks = Object.entries(subjects).map(([subject, facts]) => {
    const lines = [subject];
    for (const fact of new Set(facts)) {
      if (lines.at(-1).length + fact.length + 2 > WIDTH) lines.push('');
      lines[lines.length - 1] += `  ${fact}`;
    }
    return lines.join('\n');
  });
  writeFileSync(path, `# ${heading}\n${blocks.join('\n')}\n`);
}

export function readRecord(path) {
  const [, ...blocks] = readFileSync(path, 'utf8')
    .trim()
    .split(/\n(?! )/);
  return Object.fromEntries(
    blocks.map((block) => block.split(/\n? {2}/)).map(([subject, ...facts]) => [subject, facts]),
  );
}

/** What `promised` has and `offered` lacks. */
export function lost(promised, offered) {
  return Object.entries(promised).flatMap(([subject, facts]) =>
    offered[subject]
      ? facts.filter((fact) => !offered[subject].includes(fact)).map((fact) => `${subject}: ${fact}`)
      : subject,
  );
}

/** The keys in a value, each with its type: `events[].date:string`. */
export function keysIn(value, path = '') {
  if (value === null || value === undefined) return [];
  if (Array.isArray(value)) return [...new Set(value.flatMap((item) => keysIn(item, `${path}[]`)))];
  if (typeof value !== 'object') return [`${path}:${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => keysIn(item, path ? `${path}.${key}` : key));
}
