/**
 * Gives the tests `compute` as one native module, built from the source before each run. Vitest's own loader would take
 * seconds over the numerics in every file of tests.
 */
import { fileURLToPath } from 'node:url';
import { build, type LibraryOptions, type Plugin } from 'vite';

const pathTo = (name: string): string => fileURLToPath(new URL(`../${name}`, import.meta.url));
const ENTRIES = ['src/numerics/index.ts', 'src/numerics/tasks/compute.ts'].map(pathTo);
// Vitest leaves what lies under node_modules to Node.
const FOLDER = pathTo('node_modules/.cache/quadrille');

export const bundledNumerics: Plugin = {
  name: 'bundled-numerics',
  enforce: 'pre',
  async resolveId(source, importer, options) {
    if (!/\.test\.tsx?$|\/test\//.test(importer ?? '')) return undefined;
    const found = await this.resolve(source, importer, options);
    return found && ENTRIES.includes(found.id) ? `${FOLDER}/numerics.mjs` : found;
  },
};

export async function setup(): Promise<void> {
  const lib: LibraryOptions = { entry: ENTRIES[0], formats: ['es'], fileName: () => 'numerics.mjs' };
  const options = { lib, outDir: FOLDER, emptyOutDir: false, minify: false, target: 'es2022' };
  await build({ configFile: false, publicDir: false, logLevel: 'error', build: options });
}
