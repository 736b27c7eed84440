import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { explained } from '../config/mistake.ts';
import { MEDIA_TYPES } from '../feeds/formats.ts';
import { addressOf, checkBuilt } from './built-site.ts';

interface Served {
  readonly server: Server;
  readonly url: string;
}

/** Serves a built site under the base path that it was built for. If `port` is taken, a free one is used. */
export async function preview(folder: string, port: number): Promise<Served> {
  checkBuilt(folder);
  const base = addressOf(folder).pathname;
  return serve(folder, base, port).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'EADDRINUSE') return serve(folder, base);
    throw explained(error, `listen on port ${port}`);
  });
}

/** Serves a folder on loopback, under `base` and with its 404 page, as a static host would. */
export async function serve(folder: string, base: string, port = 0): Promise<Served> {
  const files = sirv(folder, {
    // Each request reads the disk, so a new build shows at the next reload.
    dev: true,
    setHeaders(response, path) {
      if (path.endsWith('.ics')) response.setHeader('Content-Type', MEDIA_TYPES.ics);
    },
  });
  const server = createServer((request, response) => {
    const { url = '/' } = request;
    if (url.startsWith(base)) {
      request.url = url.slice(base.length - 1);
      files(request, response, () => void notFound(folder, response));
    } else if (url === '/' || `${url}/` === base) response.writeHead(302, { Location: base }).end();
    else void notFound(folder, response);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}` };
}

async function notFound(folder: string, response: ServerResponse): Promise<void> {
  // The page is missing for a moment while a new build is swapped in.
  const page = await readFile(join(folder, '404.html')).catch(() => 'Not found');
  response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(page);
}
