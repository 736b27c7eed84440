import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

interface Manifest {
  readonly dependencies?: Record<string, string>;
  readonly optionalDependencies?: Record<string, string>;
}

/**
 * This platform's native packages that the package in `root` needs and lacks, as `name@version`. They are optional
 * dependencies, which npm leaves out in silence on a Node older than they ask for: Astro's, before 20.19.
 */
export function skippedBinaries(root: string): string[] {
  const platform = new RegExp(`${process.platform}-${process.arch}(-gnu|-msvc)?$`);
  const skipped = new Set<string>();
  const folders = new Set([root]);
  for (const folder of folders) {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
    for (const [name, version] of Object.entries({ ...manifest.dependencies, ...manifest.optionalDependencies })) {
      const found = folderOf(name, folder);
      if (found) folders.add(found);
      else if (platform.test(name) && /^[\d.]+$/.test(version)) skipped.add(`${name}@${version}`);
    }
  }
  return [...skipped];
}

function folderOf(name: string, importer: string): string | undefined {
  const candidates = createRequire(join(importer, 'package.json')).resolve.paths(name) ?? [];
  const found = candidates.map((modules) => join(modules, name)).find((each) => existsSync(join(each, 'package.json')));
  return found && realpathSync(found);
}
