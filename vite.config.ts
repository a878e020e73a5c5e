/** Builds the site, and serves it during development. */
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { leanPlotly } from './scripts/lean-plotly.ts';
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

/** Builds the service worker with the list of the site's files, and the manifest that makes the site installable. */
const offline = VitePWA({
  strategies: 'injectManifest',
  srcDir: 'src/workers/offline',
  filename: 'service-worker.ts',
  injectRegister: false,
  includeManifestIcons: false,
  injectManifest: {
    // Every browser with service workers reads WOFF2, so KaTeX's other font files are left out.
    globPatterns: ['**/*.{html,js,css,json,woff2,svg,png}'],
    maximumFileSizeToCacheInBytes: 20e6,
    rollupFormat: 'iife',
  },
  // Its build would not heed our --logLevel.
  integration: { configureCustomSWViteBuild: (config) => void (config.logLevel = 'warn') },
  manifest: {
    name: 'Quadrille',
    short_name: 'Quadrille',
    description: 'A notebook for orthogonal polynomials and quadrature.',
    theme_color: '#fdfcf9',
    background_color: '#fdfcf9',
    icons: [
      { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
      { src: 'icon-full.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
    ],
  },
});

const licences = thirdPartyLicences();

export default defineConfig({
  // Relative addresses, so that the site works from any subfolder.
  base: './',
  plugins: [react(), leanPlotly, contentSecurityPolicy, licences.inMain, offline],
  // Plotly's modules expect Node's `global`.
  define: { global: 'globalThis' },
  // A module, so that it can load most of its tasks later.
  worker: { format: 'es', plugins: licences.inWorkers },
  // Vite's scan does not follow workers, and would reload the page on finding their packages later.
  optimizeDeps: { entries: ['index.html', 'src/workers/worker.ts'] },
  build: {
    outDir: 'dist/site',
    emptyOutDir: true,
    reportCompressedSize: false,
    // Small fonts would go into the style sheet, and be sent whether or not they are used.
    assetsInlineLimit: 0,
    // The views share classes, and would otherwise get them in the order in which they happen to load.
    cssCodeSplit: false,
    // Plotly, which is loaded lazily, is one chunk of about this size.
    chunkSizeWarningLimit: 1300,
  },
});
