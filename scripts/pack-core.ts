// Packs almanak-core.tgz from lib/: the entries `.` and `./sky` with their types, and nothing that needs a dependency.
// It is written to the folder given as the argument, or else here.
import { execSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import full from '../package.json' with { type: 'json' };

const exports = { '.': full.exports['.'], './sky': full.exports['./sky'] };
const { name, version, license, type, engines, keywords } = full;
const description = 'Danish holidays, day types and bank days, and Western and Orthodox Easter, with no dependencies';
const manifest = { name, version, description, license, type, engines, keywords, sideEffects: false };

/** A bundled file, and all those that it imports. */
function withImports(path: string): string[] {
  const imports = [...readFileSync(path, 'utf8').matchAll(/^import (?:.* from )?"(.*)";$/gm)];
  return [path, ...imports.flatMap(([, imported = '']) => withImports(join(dirname(path), imported)))];
}

const folder = mkdtempSync(join(tmpdir(), 'almanak-core-'));
try {
  const code = Object.values(exports).flatMap((entry) => withImports(entry.default));
  for (const path of [...code, 'lib/types/core', 'LICENSE']) cpSync(path, join(folder, path), { recursive: true });
  // The pages that it links to are not in this package.
  const manual = readFileSync('docs/library.md', 'utf8').replace(/\[([^\]]+)\]\((?!http)[\w./#-]+\)/g, '$1');
  writeFileSync(join(folder, 'README.md'), manual);
  const entries = { ...exports, './package.json': './package.json' };
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify({ ...manifest, exports: entries }, null, 2)}\n`);

  execSync('npm pack --silent', { cwd: folder });
  const target = join(process.argv[2] ?? '.', 'almanak-core.tgz');
  copyFileSync(join(folder, `${name}-${version}.tgz`), target);
  console.log(target);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
