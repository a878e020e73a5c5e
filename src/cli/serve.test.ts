import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { CONTENT_SECURITY_POLICY } from './policy';
import { serve } from './serve';

const folder = mkdtempSync(join(tmpdir(), 'quadrille-'));
const site = join(folder, 'site');
mkdirSync(site);
writeFileSync(join(site, 'index.html'), 'the page');
writeFileSync(join(site, 'worker.js'), '');
writeFileSync(join(folder, 'private.txt'), 'not served');
const { url, server } = await serve(site, 0);

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

it('serves the page and its scripts on loopback, under the policy', async () => {
  expect(server.address()).toMatchObject({ address: '127.0.0.1' });
  expect(await (await fetch(url)).text()).toBe('the page');
  const { headers } = await fetch(`${url}worker.js`);
  expect(headers.get('content-type')).toBe('text/javascript');
  expect(headers.get('content-security-policy')).toBe(CONTENT_SECURITY_POLICY);
});

it.each(['absent.js', '..%2Fprivate.txt', '%E0%A4%A', '%00'])('answers 404 to %s', async (path) => {
  expect((await fetch(url + path)).status).toBe(404);
});

it('says that a port is busy, and how to choose another', async () => {
  await expect(serve(site, Number(new URL(url).port))).rejects.toThrow(/is in use.*--port N/);
});

it('says that the site is not built', async () => {
  await expect(serve(folder, 0)).rejects.toThrow('npm run build');
});
