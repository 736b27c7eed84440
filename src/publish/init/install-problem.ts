import { readFileSync } from 'node:fs';

interface Lock {
  readonly packages?: Partial<Record<string, { readonly resolved?: string }>>;
}

/** Why the workflow could not install, from the current folder alone, the Almanak that runs here. */
export function installProblem(): string | undefined {
  const source = lockedSource();
  if (source === undefined)
    return 'package-lock.json does not hold Almanak, so the workflow cannot install it. Install it in this folder, by its git URL or from the packed file.';
  if (/^(git\+file:|(file:)?(\.\.|\/))/.test(source))
    return `Almanak is installed from ${source}, which GitHub cannot reach. Put the packed file in this folder, and install it from there.`;
  return undefined;
}

function lockedSource(): string | undefined {
  try {
    return (JSON.parse(readFileSync('package-lock.json', 'utf8')) as Lock).packages?.['node_modules/almanak']?.resolved;
  } catch {
    return undefined;
  }
}
