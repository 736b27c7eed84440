import { succeed } from './run.ts';

/** Bundles the package, once however many groups of tests ask for it. */
export default async function bundle() {
  await (globalThis.bundling ??= succeed(process.execPath, ['--import', 'tsx', 'scripts/bundle.ts']));
}
