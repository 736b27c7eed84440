export { baseOf, filesOf } from '../src/publish/built-site.ts';
