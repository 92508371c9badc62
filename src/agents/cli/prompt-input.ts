import fs from 'node:fs';
import path from 'node:path';
import { clip } from '../../support/text.js';
import type { AgentRequest } from '../adapter.js';
import { writeSettings } from './config-files.js';

const INSTRUCTIONS = ['AGENTS.md', 'CLAUDE.md'];
const INSTRUCTIONS_LIMIT = 64_000;
/** In characters: roughly what the smaller context windows hold. The CLIs refuse or summarise a longer prompt. */
const INLINE_LIMIT = 400_000;
const EXCERPT_LIMIT = 40_000;

export interface PromptInput {
  text: string;
  /** Holds the whole prompt when `text` could not. The CLI must be allowed to read there. */
  folder?: string;
}

/** What a CLI is sent. `loaded` names the instruction files that it reads by itself. */
export function inputFor(request: AgentRequest, loaded: string[]): PromptInput {
  const whole = withInstructions(request, loaded);
  if (whole.length <= INLINE_LIMIT) return { text: whole };
  const folder = path.join(request.scratch, 'prompt');
  const file = writeSettings(folder, 'prompt.md', whole);
  const pointer = `This prompt is too long to show whole. Its start and end follow. Read the rest in ${file}`;
  return { text: `${pointer}\n\n${clip(whole, EXCERPT_LIMIT)}`, folder };
}

/** The flags that keep a checkout's hooks from running also drop its instructions, so the prompt carries them. */
export function withInstructions({ root, prompt }: AgentRequest, loaded: string[]): string {
  const folders = foldersDownTo(fs.realpathSync(root));
  const [top = root] = folders;
  const read = (names: string[]): { file: string; text: string }[] =>
    folders
      .flatMap((folder) => names.map((name) => path.join(folder, name)))
      .map((file) => ({ file: path.relative(top, file), text: readInside(top, file) }));

  // One of these files is often a link to another.
  const seen = new Set(['', ...read(loaded).map(({ text }) => text)]);
  const sections = read(INSTRUCTIONS).flatMap(({ file, text }) => {
    if (seen.has(text)) return [];
    seen.add(text);
    return `# The repository's instructions, from ${file}\n\n${clip(text, INSTRUCTIONS_LIMIT)}`;
  });
  return [...sections, prompt].join('\n\n');
}

/** The folders from the top of the repository down to `root`. Outside a repository, only `root`. */
function foldersDownTo(root: string): string[] {
  const folders = [root];
  for (let folder = root; !fs.existsSync(path.join(folder, '.git')); folders.unshift(folder)) {
    if (folder === path.dirname(folder)) return [root];
    folder = path.dirname(folder);
  }
  return folders;
}

/** A link must not send the model a file from elsewhere on the machine. */
function readInside(top: string, file: string): string {
  try {
    return fs.realpathSync(file).startsWith(path.join(top, path.sep)) ? fs.readFileSync(file, 'utf8').trim() : '';
  } catch {
    return '';
  }
}
