import path from 'node:path';
import { isTestFile } from '../../../support/test-files.js';

/** What a file is for, as far as its path tells. */

const INTERPRETED = /\.(?:[cm]?[jt]sx?|py|rb|php|pl|lua|exs?|r|rake)$|(?:^|\/)Rakefile$/i;
const COMPILED = /\.(?:[ch](?:c|h|pp|xx)?|go|rs|java|kt|scala|cs|fs|swift|dart|zig|hs|ml|vue|svelte|astro)$/;
const SHELL = /\.(?:sh|bash|zsh|bats|ps1|cmd|bat)$/;

const PRODUCT_FOLDER = /(?:^|\/)(?:src|source|lib|app|pkg|cmd|internal)\//;
const TOOL_FOLDER =
  /(?:^|\/)(?:scripts?|ci|hack|tools?|tooling|devtools|xtask|buildSrc|build-logic|gradle|cmake|rakelib|[\w-]*lint-(?:rules|config|plugin)[\w-]*)\//;
const INSTALLED_FOLDER = /(?:^|\/)(?:node_modules|vendor|third[_-]party|site-packages|patches)\//;

const TOOLS =
  'jest|vitest|vite|karma|playwright|cypress|wdio|ava|babel|webpack|rollup|eslint|oxlint|tslint|stylelint|prettier|biome|dprint|knip|ruff|mypy|pytest|tox|pyright|clippy|rustfmt|deny|nextest|staticcheck|revive|golangci|checkstyle|spotbugs|pmd|detekt|phpunit|phpstan|psalm|phpcs|codecov|sonar|junit|testng|cspell|typos';
const SETTINGS_NAMES = [
  /^\.|^[a-z]+rc$/,
  new RegExp(
    `^_?(?:${TOOLS})(?:[.-]?(?:config|conf|setup|workspace|preset)\\b|[\\w.-]*\\.(?:jsonc?|toml|ya?ml|ini|xml|conf|neon|properties|dist)$)`,
  ),
  /^[tj]sconfig\b.*\.json$|^deno\.jsonc?$|^(?:pnpm-workspace|pubspec|analysis_options|action)\.ya?ml$|^go\.work$/,
  /^(?:conftest|noxfile|setup|sitecustomize|usercustomize|dodo)\.py$|\.pth$|^py\.typed$|^(?:build\.(?:rs|zig)|mix\.exs|Package\.swift)$/,
  /^(?:(?:gnu)?make|just|rake|task|gulp|grunt|mage|earth|jenkins|docker|container|steep)file\b(?!\.(?:test|spec)\.)/i,
  /\.(?:mk|mak|just|rake|cmake|bzl|bazel|sbt|nix|gradle|gradle\.kts|props|targets|sln|ruleset|runsettings)$/,
  /^(?:CMakeLists\.txt|meson\.build|configure(?:\.ac)?|BUILD|WORKSPACE|gradlew|mvnw|gradle\.properties|rust-toolchain.*|runtime\.txt)$/,
];
const DATA = /\.(?:jsonc?|json5|ya?ml|toml|ini|cfg|conf|xml|properties|neon)$/;
const EXCEPTIONS = /baseline|suppress|(?:allow|white|skip|ignore)[_-]?list|known[_-]?(?:fail|issue)|xfail|threshold/i;

const EXPECTATION_FOLDER =
  /(?:^|\/)_*(?:\w+[_-])?(?:snapshots?|fixtures?|goldens?|expected|baselines?|cassettes|mocks|test[_-]?(?:data|fixtures))_*\/|-snapshots\//i;
const EXPECTATION_NAME =
  /\.(?:snap|snapshot|golden|expected|approved|verified|ambr|stdout|stderr)(?:\.\w+)?$|\.(?:feature|api|api\.md)$|(?:^|[/._-])(?:expected|golden)(?:[._-][^/]*)?$/i;
const TEST_PATH =
  /(?:^|\/)(?:Tests?|[\w.-]+[._-][Tt]ests?|\w+Tests?|t|testing|test[_-]?(?:utils?|helpers?|support|suite)|step_definitions|features\/steps)\/|\.(?:bats|tftest\.hcl)$|[._-](?:test-d|e2e|e2e-spec|unittest|tst)\.\w+$|(?:[a-z](?:Spec|IT|Suite)|(?:^|\/)Test[A-Z]\w*)\.(?:java|kt|scala|groovy|cs)$/;
const TEST_DATA_NAME = /(?:^|[/._-])(?:fixtures?|mocks?|test[_-]?data)(?:[._-][^/]*)?$/i;
const TEST_SUPPORT =
  /(?:^|\/)(?:setup[_-]?tests?|test[_-]?(?:setup|utils?|helpers?)|(?:spec|rails)_helper|global[_-]?(?:setup|teardown))\.\w+$/i;

/** Only at the margin, since Vitest's in-source tests are indented, and their file is mostly the product. */
const TEST_CODE =
  /^(?:describe|test|it)(?:\.\w+)*\(\s*['"`]|^(?:RSpec\.)?describe ['"A-Z]|^class \w+\([\w.]*TestCase\)|^import pytest$/m;

export function isCode(file: string): boolean {
  return INTERPRETED.test(file) || isCompiled(file) || SHELL.test(file);
}

export function isCompiled(file: string): boolean {
  return COMPILED.test(file);
}

export function isShell(file: string, text: string): boolean {
  return SHELL.test(file) || /^#!.*\b(?:ba|z|da)?sh\b/.test(text) || (!isCode(file) && !text.startsWith('#!'));
}

/** The outermost folder decides: `src/tools/` is the product, and `tools/lint/src/` is not. */
export function isInProductFolder(file: string): boolean {
  return PRODUCT_FOLDER.test(file) && !isInToolFolder(file);
}

export function isInToolFolder(file: string): boolean {
  const [tool, product] = [file.search(TOOL_FOLDER), file.search(PRODUCT_FOLDER)];
  return tool !== -1 && (product === -1 || tool < product);
}

export function isInstalled(file: string): boolean {
  return INSTALLED_FOLDER.test(file);
}

/** Settings of a checker, a task runner or the toolchain. Tools find such files by name, so no command need name them. */
export function isSettings(file: string): boolean {
  const name = path.posix.basename(file);
  if (/(?:^|\/)\./.test(file) || SETTINGS_NAMES.some((pattern) => pattern.test(name))) return true;
  if (!isCode(name) && EXCEPTIONS.test(name)) return true;
  if (isInProductFolder(file)) return false;
  // Tools that are not listed above keep their settings in the same places.
  return /\.(?:config|conf|setup)\.\w+$|\.(?:toml|ini|cfg)$/.test(name) || (name === file && DATA.test(name));
}

/** Snapshots, golden files, fixtures and mocks. */
export function isExpectation(file: string): boolean {
  return (
    EXPECTATION_FOLDER.test(file) ||
    EXPECTATION_NAME.test(file) ||
    (isTest(file) && !isCode(file) && !/requirements[^/]*$|^requirements\//.test(file))
  );
}

export function isTest(file: string): boolean {
  return isTestFile(file) || TEST_PATH.test(file) || TEST_DATA_NAME.test(file) || TEST_SUPPORT.test(file);
}

/** A runner can be told to find tests in any folder, and by any name. */
export function isTestCode(file: string, text: string): boolean {
  return isCode(file) && TEST_CODE.test(text);
}

/** Code that a runner loads before or around the tests. */
export function isTestSupport(file: string): boolean {
  return (
    TEST_SUPPORT.test(file) ||
    /(?:^|\/)(?:(?:support|helpers?)\/|(?:__init__|setup|helpers?|hooks|bootstrap|index|main|mod)\.\w+$)/.test(file)
  );
}
