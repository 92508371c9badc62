import type { ProjectFiles } from '../../playbook/project-files.js';
import { textOf } from '../detect-toolchain.js';

export interface PinnedVersion {
  file: string;
  tool: string;
  version: string;
}

const VERSION_FILES = {
  '.nvmrc': 'Node',
  '.node-version': 'Node',
  '.python-version': 'Python',
  '.ruby-version': 'Ruby',
  '.java-version': 'Java',
  '.go-version': 'Go',
  '.bun-version': 'Bun',
};

/** The versions that a project asks for in files that a bare runner does not read. */
export function pinnedVersions(files: ProjectFiles): PinnedVersion[] {
  const linesOf = (file: string): string[] => textOf(files, file).match(/^[^#\s][^#\r\n]*/gm) ?? [];
  const single = Object.entries(VERSION_FILES).flatMap(([file, tool]) =>
    linesOf(file)
      .slice(0, 1)
      .map((line) => ({ file, tool, version: line.trim().replace(/^(?:v|ruby-)/, '') })),
  );
  const listed = linesOf('.tool-versions').map((line) => {
    const [tool = '', version = ''] = line.split(/\s+/);
    return { file: '.tool-versions', tool, version };
  });
  return [...single, ...listed];
}

export function describeUnusedPins(pins: PinnedVersion[]): string {
  const listed = pins.map(({ file, tool, version }) => `${tool} ${version} (${file})`).join(', ');
  return `Work jobs use the runner's own versions of tools${listed && `, and not ${listed}`}.`;
}
