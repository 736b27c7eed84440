import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { MEDIA_TYPES } from '../src/feeds/formats.ts';

/** Serves a built site on loopback, under its base path and with its 404 page, as a static host would. */
export async function serve(folder: string, base: string, port = 0): Promise<{ server: Server; url: string }> {
  const files = sirv(folder, {
    dev: true,
    setHeaders(response, path) {
      if (path.endsWith('.ics')) response.setHeader('Content-Type', MEDIA_TYPES.ics);
    },
  });
  const server = createServer((request, response) => {
    const notFound = (): void => {
      response.writeHead(404, { 'Content-Type': 'text/html' }).end(readFileSync(join(folder, '404.html')));
    };
    if (!request.url?.startsWith(base)) return notFound();
    request.url = request.url.slice(base.length - 1);
    files(request, response, notFound);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${(server.address() as { port: number }).port}${base}` };
}
