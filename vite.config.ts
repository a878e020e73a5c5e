/** Builds the site, and serves it during development. */
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { thirdPartyLicences } from './scripts/licences.ts';
import { CONTENT_SECURITY_POLICY } from './src/cli/policy.ts';

/** Only in the build: the development server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

const licences = thirdPartyLicences();

export default defineConfig({
  // Relative addresses, so that the site works from any subfolder.
  base: './',
  plugins: [react(), contentSecurityPolicy, licences.inMain],
  // Plotly's modules expect Node's `global`.
  define: { global: 'globalThis' },
  worker: { format: 'es', plugins: licences.inWorkers },
  // Vite's scan does not follow workers, and would reload the page on finding their packages later.
  optimizeDeps: { entries: ['index.html', 'src/workers/worker.ts'] },
  build: {
    outDir: 'dist/site',
    emptyOutDir: true,
    reportCompressedSize: false,
    // Plotly, which is loaded lazily, is one chunk of about this size.
    chunkSizeWarningLimit: 1300,
  },
});
