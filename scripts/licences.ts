/** Keeps the notices of bundled packages. Vite's `build.license` misses workers, fonts and Apache's NOTICE files. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

const FILE_NAME = 'THIRD-PARTY-LICENSES.txt';

/** Give `inWorkers` to `worker.plugins`, and `inMain`, which writes the file, to `plugins`. */
export function thirdPartyLicences(): { inMain: Plugin; inWorkers: () => Plugin[] } {
  const folders = new Set<string>();

  function collect(bundle: Rolldown.OutputBundle): void {
    for (const file of Object.values(bundle)) {
      for (const source of file.type === 'chunk' ? file.moduleIds : file.originalFileNames) {
        const folder = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(source.replaceAll('\\', '/'))?.[0];
        if (folder) folders.add(folder);
      }
    }
  }

  return {
    inWorkers: () => [{ name: 'worker-licences', generateBundle: (_options, bundle) => collect(bundle) }],
    inMain: {
      name: 'third-party-licences',
      generateBundle(_options, bundle): void {
        collect(bundle);
        const notices = [...new Set([...folders].map(noticeOf))].sort();
        const source = ['This build of Quadrille contains the following packages.', ...notices];
        this.emitFile({ type: 'asset', fileName: FILE_NAME, source: `${source.join(`\n\n${'='.repeat(80)}\n`)}\n` });
      },
    },
  };
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, unknown>;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => read(entry.name));
  return [`${name} ${version}${typeof license === 'string' ? ` (${license})` : ''}`, ...texts].join('\n\n');
}
