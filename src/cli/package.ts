import { createRequire } from 'node:module';

// By the package's own name, which resolves alike from the source and from the bundle.
export const VERSION = (createRequire(import.meta.url)('almanak/package.json') as { version: string }).version;
