import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** A loopback server that lasts for one test. `respond` gets the path under `base`, and the address has no closing slash. */
export async function host(respond, base = '/almanak') {
  const server = createServer((request, response) => respond(request.url.slice(base.length + 1), response, request));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}${base}`;
}

export const serving = (files) => (path, response) => response.writeHead(path in files ? 200 : 404).end(files[path]);
