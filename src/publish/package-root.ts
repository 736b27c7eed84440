import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** Where Almanak is installed, whether this runs from the source or from the bundle. */
export const PACKAGE_ROOT = dirname(createRequire(import.meta.url).resolve('almanak/package.json'));
