// Serves dist/ until it is stopped. PORT chooses the port.
import { addressOf } from '../src/publish/built-site.ts';
import { serve } from './server.ts';

const base = addressOf('dist').pathname;
const { url } = await serve('dist', base, Number(process.env['PORT'] ?? 4321)).catch(() => serve('dist', base));
console.log(`The site is at ${url} (Ctrl+C stops it).`);
