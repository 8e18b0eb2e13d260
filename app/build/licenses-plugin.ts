import { join } from 'node:path';
import type { Plugin } from 'vite';
import { LICENSES_FILE } from './built-files.ts';
import { noticeOf } from './package-notices.ts';

const PACKAGE_FOLDER = /^[^\0].*\/node_modules\/(@[^/]+\/)?[^/]+/;

/** A plugin that notes each package in a build, its workers included, and their notices once the build is rendered. */
export function bundledNotices(): { plugin: Plugin; text(): string } {
  const folders = new Set<string>();
  const collector = (): Plugin => ({
    name: 'cyclide:bundled-packages',
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds) {
        const folder = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[0];
        if (folder) folders.add(folder);
      }
    },
  });
  return {
    plugin: { ...collector(), config: () => ({ worker: { plugins: () => [collector()] } }) },
    text: () =>
      [
        '# Licences of Cyclide, and of the libraries and fonts that it bundles',
        noticeOf(join(import.meta.dirname, '..', '..')),
        ...[...new Set([...folders].map(noticeOf))].sort(),
      ].join('\n\n') + '\n',
  };
}

/** Adds the list of licences to the build. Vite's own leaves a package with no licence file empty, and has no sources. */
export function licensesFile(): Plugin {
  const { plugin, text } = bundledNotices();
  return {
    ...plugin,
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: LICENSES_FILE, source: text() });
    },
  };
}
