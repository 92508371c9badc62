import fs from 'node:fs';
import path from 'node:path';
import { digest } from '../../core/schedule/fingerprint.js';
import { UnreadableText } from '../../support/encoding.js';
import { UserError } from '../../support/errors.js';
import { tryRead } from '../../support/files.js';
import { MergedBlock } from './merged-block.js';
import { type Pack, type PackFile, SKILLS, staysInside } from './read-pack.js';

export const BACKUPS = '.converge/replaced';

export interface FileChange {
  file: string;
  /**
   * `keep`: the user edited the file, and it stays. `clash`: the same, but the pack changed it too. `replace`: the
   * user's edit is backed up and overwritten.
   */
  action: 'add' | 'update' | 'replace' | 'remove' | 'keep' | 'clash' | 'same';
  /** The digest to record for the file in .converge/packs.yml. */
  digest?: string;
  apply?(): void;
}

/** Plans every change of an install, so that errors come before any write. `recorded` has the last install's digests. */
export function planInstall(root: string, pack: Pack, recorded: Record<string, string>, force: boolean): FileChange[] {
  const listed = new Set(pack.items.map(({ file }) => file));
  const gone = Object.keys(recorded).filter((file) => !listed.has(file));
  for (const file of [...listed, ...gone, `${BACKUPS}/x`]) requireInside(root, file);
  return [
    ...pack.items
      .filter((item) => item.how !== 'link' || !isShared(root, item))
      .map((item) => planItem(root, pack.name, item, recorded[item.file], force)),
    ...gone.flatMap((file): FileChange[] => {
      const now = contentAt(path.join(root, file));
      if (!now) return [];
      const block = new MergedBlock(pack.name, file);
      const part = tryRead(() => block.read(now));
      if (part && digestOf(part) === recorded[file])
        return [{ file, action: 'update', apply: () => fs.writeFileSync(path.join(root, file), block.write(now)) }];
      return digestOf(now) === recorded[file]
        ? [{ file, action: 'remove', apply: () => fs.rmSync(path.join(root, file)) }]
        : [{ file, action: 'keep' }];
    }),
  ];
}

function planItem(
  root: string,
  pack: string,
  item: PackFile,
  recorded: string | undefined,
  force: boolean,
): FileChange {
  const { file, how, content } = item;
  // CLAUDE.md is often a link to AGENTS.md. Write through the link, so that it stays a link.
  const target = (how === 'merge' && tryRead(() => fs.realpathSync(path.join(root, file)))) || path.join(root, file);
  requireInside(root, path.relative(root, target), file);
  if (how === 'merge' && fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink())
    throw new UserError(`${file} is a link that leads nowhere. Mend or remove it. Nothing was installed.`);
  const existing = contentAt(target);
  const block = how === 'merge' ? blockIn(pack, file, existing) : undefined;
  const local = block ? existing && block.read(existing) : existing;
  const [ours, theirs] = [local && digestOf(local), digestOf(content)];
  const write = (): void =>
    writePackFile(target, item, block ? block.write(existing ?? Buffer.alloc(0), content) : content);

  if (how === 'once')
    return existing ? { file, action: ours === theirs ? 'same' : 'keep' } : { file, action: 'add', apply: write };
  // A file that was here before the pack is not recorded, so a later update never removes it.
  if (ours === theirs) return { file, action: 'same', digest: recorded === undefined && !block ? undefined : theirs };
  if (ours === undefined && (recorded === undefined || force || block))
    return { file, action: 'add', digest: theirs, apply: write };
  if (ours === recorded) return { file, action: 'update', digest: theirs, apply: write };
  if (!force) return { file, action: theirs === recorded ? 'keep' : 'clash', digest: recorded };
  const apply = (): void => {
    // Of a merged file only the block is backed up. The rest stays in place, and may hold secrets.
    const backup = freeName(path.join(root, BACKUPS, file));
    fs.mkdirSync(path.dirname(backup), { recursive: true });
    if (block) fs.writeFileSync(backup, local ?? '', { mode: 0o600 });
    else fs.renameSync(target, backup);
    fs.writeFileSync(path.join(root, BACKUPS, '.gitignore'), '*\n');
    write();
  };
  return { file, action: 'replace', digest: theirs, apply };
}

/** Whether an agent's skills folder and the shared one are linked already, so that a skill needs no link of its own. */
function isShared(root: string, { file }: PackFile): boolean {
  const [own, shared] = [path.dirname(file), SKILLS].map((folder) => path.join(root, folder)) as [string, string];
  const leadsTo = (folder: string): string =>
    tryRead(() => fs.realpathSync(folder)) ??
    path.resolve(path.dirname(folder), tryRead(() => fs.readlinkSync(folder)) ?? folder);
  return leadsTo(own) === leadsTo(shared);
}

function blockIn(pack: string, file: string, existing: Buffer | undefined): MergedBlock {
  if (/\.json$/i.test(file))
    throw new UserError(
      `The pack would merge into ${file}, but JSON has no comments to mark its part. List it under "protected".`,
    );
  const block = new MergedBlock(pack, file);
  try {
    if (existing) block.read(existing);
  } catch (error) {
    throw error instanceof UnreadableText ? new UserError(`${file}:${error.line}: ${error.message}`) : error;
  }
  return block;
}

function writePackFile(target: string, { how, isExecutable }: PackFile, content: Buffer): void {
  fs.mkdirSync(path.dirname(target), { recursive: true });
  if (how !== 'merge') fs.rmSync(target, { force: true });
  if (how === 'link') fs.symlinkSync(content, target);
  else fs.writeFileSync(target, content, { mode: isExecutable ? 0o777 : 0o666 });
}

/** A file's bytes, or a link's target. A folder gives a marker that matches no file's content. */
function contentAt(target: string): Buffer | undefined {
  const stats = fs.lstatSync(target, { throwIfNoEntry: false });
  if (!stats) return undefined;
  return stats.isSymbolicLink()
    ? fs.readlinkSync(target, 'buffer')
    : stats.isFile()
      ? fs.readFileSync(target)
      : Buffer.from('\0folder');
}

/** Ignores line endings and trailing spaces, since git or an editor may change those without any edit by the user. */
function digestOf(content: Buffer): string {
  return digest(
    content
      .toString('latin1')
      .replace(/[ \t\r]+$/gm, '')
      .trimEnd(),
  ).slice(0, 12);
}

/** Throws unless the file would be inside the project and outside .git, even after following linked folders. */
function requireInside(root: string, file: string, name = file): void {
  let folder = path.dirname(path.join(root, file));
  while (!tryRead(() => fs.lstatSync(folder))) folder = path.dirname(folder);
  const real = tryRead(() => fs.realpathSync(folder));
  if (!staysInside(file) || !real || !staysInside(path.relative(root, real)))
    throw new UserError(`${name} would be written outside the project, or inside .git. Nothing was installed.`);
  if (!fs.statSync(real).isDirectory())
    throw new UserError(
      `${name} cannot be written, since ${path.relative(root, folder)} is a file. Move it away. Nothing was installed.`,
    );
}

function freeName(wanted: string): string {
  return fs.lstatSync(wanted, { throwIfNoEntry: false }) ? freeName(`${wanted}.orig`) : wanted;
}
