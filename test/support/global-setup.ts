import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execaSync } from 'execa';

const AGENTS = /^(claude|codex|gemini|qwen|kimi|pi|deepcode|node|npm|npx)$/;

export default function setUp() {
  buildIfStale();
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'baton-tests-')));
  process.env.BATON_TEST_FOLDER = folder;
  process.env.BATON_TEST_PATH = linkTools(join(folder, 'bin'));
  makeGitTemplate(join(folder, 'git-template'));
  return () => rmSync(folder, { recursive: true, force: true });
}

/** The tests run the real bundles. */
function buildIfStale() {
  const built = existsSync('dist/source-digest.txt') && readFileSync('dist/source-digest.txt', 'utf8').trim();
  if (built !== execaSync('bash', ['scripts/source-digest.sh']).stdout)
    execaSync('bash', ['scripts/build.sh'], { stdio: 'inherit' });
}

/** Git's own template has a dozen sample hooks, which each of hundreds of repositories would copy and then delete. */
function makeGitTemplate(template: string) {
  for (const name of ['hooks', 'info']) mkdirSync(join(template, name), { recursive: true });
  writeFileSync(join(template, 'info/exclude'), '');
}

/** A PATH with the system's tools and this Node, on which no installed agent can be found. */
function linkTools(bin: string) {
  mkdirSync(bin);
  const tools = new Map(
    ['/bin', '/usr/bin'].flatMap((folder) => readdirSync(folder).map((name) => [name, join(folder, name)])),
  );
  for (const [name, file] of tools) if (!AGENTS.test(name)) symlinkSync(file, join(bin, name));
  symlinkSync(process.execPath, join(bin, 'node'));
  return bin;
}
