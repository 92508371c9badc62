import path from 'node:path';
import { Findings, InvalidPlaybook } from '../../playbook/diagnostics.js';
import { PLAYBOOKS } from '../../playbook/locate.js';
import { readYamlBytes } from '../../playbook/yaml.js';
import type { Field } from '../../playbook/yaml-field.js';
import { UserError } from '../../support/errors.js';
import { covers, normalisePath } from '../../support/globs.js';
import { entersGitFolder, leavesItsFolder } from '../../support/paths.js';
import type { TreeFile } from '../../workspace/git/objects.js';

export const MANIFEST = 'pack.yml';
/** Codex and Gemini read skills from this folder. Claude Code and Qwen get links to it. */
export const SKILLS = '.agents/skills';
const SKILL_LINKS = ['.claude/skills', '.qwen/skills'];

export interface PackFile {
  /** From the project root. */
  file: string;
  /** `once` is never overwritten. `merge` is a block in a user's file. For a `link`, `content` is the link's target. */
  how: 'copy' | 'once' | 'merge' | 'link';
  content: Buffer;
  isExecutable: boolean;
}

export interface Pack {
  name: string;
  description: string;
  items: PackFile[];
  postInstall?: string;
}

/** `files` are the pack's own, by their paths inside it. `label` names it in errors. */
export function readPack(files: TreeFile[], label: string): Pack {
  const bytes = files.find(({ file }) => file === MANIFEST)?.bytes;
  if (!bytes)
    throw new UserError(`${label} has no ${MANIFEST}, so it is no pack. Name the pack's own folder, or give --path.`);
  const findings = new Findings();
  const manifest = readYamlBytes(bytes, `${label}/${MANIFEST}`, findings);
  if (!manifest) throw new InvalidPlaybook(findings.all);
  manifest.expectKeys(
    ['name', 'description', 'playbooks', 'skills', 'commands', 'files', 'protected', 'merged', 'post-install'],
    {},
    'error',
  );
  const name = manifest.get('name').requiredText('Give the pack a name.') ?? 'x';
  if (!/^\w[\w.-]*$/.test(name))
    manifest.get('name').error("A pack's name must be one word.", 'Use letters, digits and dashes.');

  const listed = (key: string, from: string, to: string, how: PackFile['how'] = 'copy', suffix = ''): PackFile[] =>
    manifest
      .get(key)
      .items()
      .flatMap((field) => {
        const entry = insidePath(field)?.replace(new RegExp(`(?:${suffix})?$`), suffix);
        if (entry === undefined) return [];
        const found = files.filter(({ file }) => covers(path.posix.join(from, entry), file));
        if (found.length === 0)
          field.error(`The pack has no ${from}/${entry}.`, 'Add it as a plain file or folder, or remove this entry.');
        return found.map(({ file, mode, bytes: content }) => ({
          file: path.posix.join(to, file.slice(from.length + 1)),
          how,
          content,
          isExecutable: mode === '100755',
        }));
      });
  const skills = listed('skills', 'skills', SKILLS);
  const links = [...new Set(skills.map(({ file }) => file.split('/')[2]))].flatMap((skill) =>
    SKILL_LINKS.map(
      (folder): PackFile => ({
        file: `${folder}/${skill}`,
        how: 'link',
        content: Buffer.from(`../../${SKILLS}/${skill}`),
        isExecutable: false,
      }),
    ),
  );
  const all = [
    ...listed('playbooks', 'playbooks', PLAYBOOKS),
    ...skills,
    ...links,
    ...listed('commands', 'commands', '.claude/commands', 'copy', '.md'),
    ...listed('files', 'files', '.'),
    ...listed('protected', 'files', '.', 'once'),
    ...listed('merged', 'files', '.', 'merge'),
  ];
  const pack = {
    name,
    description: manifest.get('description').text()?.trim() ?? '',
    // A file in a listed folder may also be listed under `protected` or `merged`, and that later entry wins.
    items: [...new Map(all.map((item) => [item.file, item])).values()],
    postInstall: manifest.get('post-install').text(),
  };
  if (findings.hasErrors) throw new InvalidPlaybook(findings.all);
  return pack;
}

export function staysInside(file: string): boolean {
  return !leavesItsFolder(file) && !entersGitFolder(file);
}

function insidePath(field: Field): string | undefined {
  const text = field.text();
  if (text === undefined || staysInside(text)) return text && normalisePath(text);
  return field.error(
    `${text} is outside the project, or inside .git.`,
    'Write a path from the project root, without "..".',
  );
}
