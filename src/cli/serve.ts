import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { CommandError } from './command-error';
import { CONTENT_SECURITY_POLICY } from './policy';

const LOOPBACK = '127.0.0.1';
const EMBEDDED_FILES = /^\/((assets|lessons)\/[\w.-]+|manifest\.webmanifest)$/;

/** Serves the files of `site` to this computer alone. */
export async function serve(site: string, port: number): Promise<{ url: string; server: Server }> {
  if (!existsSync(join(site, 'index.html'))) {
    throw new CommandError(`There is no built site in ${site}. In a checkout, run npm run build.`);
  }
  // `dev` looks a file up at each request and has the browser revalidate it, so an upgrade or a rebuild shows at once.
  const files = sirv(site, { dev: true, etag: true });
  const server = createServer((request, response) => {
    response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    // A sandboxed frame has no origin, so even the site's own scripts, fonts and lessons are foreign to it.
    if (EMBEDDED_FILES.test(request.url ?? '')) response.setHeader('Access-Control-Allow-Origin', '*');
    files(request, response);
  });
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    throw new CommandError(`${whyNotListening(error as NodeJS.ErrnoException, port)} Choose another with --port N.`);
  }
  return { url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`, server };
}

function whyNotListening({ code, message }: NodeJS.ErrnoException, port: number): string {
  if (code === 'EADDRINUSE')
    return `Port ${port} is in use; Quadrille may be running at http://${LOOPBACK}:${port}/ already.`;
  if (code === 'EACCES') return `You are not permitted to use port ${port}.`;
  return `Port ${port} cannot be used: ${message}.`;
}
