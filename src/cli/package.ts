import { createRequire } from 'node:module';
import { dirname } from 'node:path';

// By the package's own name, which resolves alike from the source and from the bundle.
const require = createRequire(import.meta.url);

export const PACKAGE_ROOT = dirname(require.resolve('almanak/package.json'));
export const VERSION = (require('almanak/package.json') as { version: string }).version;
