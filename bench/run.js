// Measures the built library beside its peers. Each part has a process of its own, so that none warms another.
import { execFileSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';

const PARTS = ['easter', 'holidays', 'bank-days', 'numpy', 'ics', 'cold', 'size', 'table', 'reading', 'pdf'];
const parts = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
console.log(
  `Node ${process.versions.node} on ${availableParallelism()} cores. Our time, the peer’s, and how many times faster we are.`,
);
for (const part of parts)
  execFileSync(process.execPath, [fileURLToPath(new URL(`${part}.js`, import.meta.url))], { stdio: 'inherit' });
