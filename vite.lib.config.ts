/** Builds the library, its types and the command line, with every dependency bundled. */
import { isBuiltin } from 'node:module';
import { dts } from 'rolldown-plugin-dts';
import { defineConfig } from 'vite';
import { thirdPartyLicences } from './scripts/licences.ts';

export default defineConfig({
  // One declaration file, which has no imports and so resolves under any `moduleResolution`.
  plugins: [dts({ oxc: true, sourcemap: false }), thirdPartyLicences().inMain],
  oxc: { exclude: [/\.js$/, /\.d\.ts$/] },
  publicDir: false,
  build: {
    outDir: 'dist/lib',
    target: 'es2022',
    minify: false,
    reportCompressedSize: false,
    lib: { entry: { index: 'src/numerics/index.ts', cli: 'src/cli/main.ts' }, formats: ['es'] },
    rolldownOptions: { external: (id) => isBuiltin(id) },
  },
});
