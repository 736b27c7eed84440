import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** Where Almanak is installed, be this code the source or the bundle. */
export const PACKAGE_ROOT = dirname(createRequire(import.meta.url).resolve('almanak/package.json'));
