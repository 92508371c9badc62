import { type ChangedFile, missingFrom, withoutLongLines } from './changed-file.js';

/** Lines that switch a check off from inside the file that it checks. */

const SUPPRESSION = anyOf(
  /lint[-:_ ]\s*(?:disable|ignore|file-ignore|skip)|\b(?:biome|prettier|deno-fmt|dprint|rome|svelte)-ignore|\/\*\s*(?:eslint|globals?|jshint)\s/,
  /@ts-(?:ignore|nocheck|expect-error)|\$Flow(?:FixMe|ExpectedError)|@noflow|\bas any\b|\bdeclare module ['"][^'"]+['"];?\s*$/,
  /\b(?:istanbul|[cv]8|node:coverage) (?:ignore|disable)|pragma:? *(?:no ?(?:cover|branch)|allowlist)|:nocov:|LCOV_EXCL|coverage\(off\)/,
  /\b(?:no(?:qa|lint\w*|sec|semgrep|sonar|pmd|inspection))\b|\b(?:type|pyright|ty|pytype|pyre)[:-] *(?:ignore|disable|fixme|basic|report)|#\s*mypy:|no_type_check/,
  /\b(?:fmt|yapf|isort|ruff|rubocop|standard|revive|phpcs|cspell|codespell|checkstyle|spotless|@formatter|gitleaks|clang-format)[: ] *(?:off|skip|disable|todo|ignore|allow)/,
  /#!?\[(?:cfg_attr\(.*)?(?:allow|expect)\(|rustfmt::skip|@(?:file:)?Suppress|SuppressMessage|#\s*pragma\s.*(?:disable|ignored)|#nullable disable/,
  /shellcheck disable|hadolint ignore|@phpstan-ignore|@psalm-suppress|\/\/ ignore(?:_for_file)?:|#\s*typed: *(?:ignore|false)|filterwarnings|simplefilter/,
  /@generated|generated.*do not edit|^\/\/ ?(?:go:build|\+build)|doctest: *\+SKIP|\/\/[/!] *```.*(?:ignore|no_run|should_panic|compile_fail)/,
);
const SKIP = anyOf(
  /\b(?:it|test|describe|suite|context|this|t|ctx)(?:\.\w+)*(?:\.|\[['"])(?:skip\w*|only|todo|fails|failing|fixme|runIf|retry|retryTimes)\b/,
  /(?:^|[\s;])(?:x(?:it|test|describe|context)|f(?:it|describe)) ?\(?['"`]|\b(?:test|it|describe)\(.*\b(?:skip|only|todo) *:/,
  /\bmark\.(?:skip|xfail|flaky)|\bpytest\.(?:skip|xfail|importorskip|exit)|@(?:unittest\.)?(?:skip|expectedFailure)|\bSkipTest\b|__test__|\bload_tests\b/,
  /\bfunc TestMain\b|#\[(?:ignore|should_panic)|#!?\[cfg\((?:any\(\)|false|not\(test\))|@(?:Disabled|Ignore)\b|\[Ignore\b|markTestSkipped|GTEST_SKIP/,
);
const EXIT = anyOf(
  /\b(?:_?exit!?|reallyExit|SystemExit)\s*\(\s*0?\s*\)|\bexitCode\s*=\s*0|\bos\._exit\b|^\s*(?:exit!?(?: 0)?|raise SystemExit)\s*$/,
  /process\.(?:on|once)\(\s*['"](?:exit|uncaughtException|unhandledRejection)|\bat_exit\b/,
);
const TEST_AWARE = anyOf(
  /\b(?:NODE_TEST_CONTEXT|JEST_WORKER_ID|PYTEST_CURRENT_TEST|GITHUB_ACTIONS)\b|\benv(?:iron)?(?:\.get)?\W{1,3}(?:CI|VITEST)\b/,
  /\b(?:NODE|RAILS|APP)_ENV\b.*['"]test['"]|['"](?:pytest|unittest)['"] (?:not )?in sys\.modules|\btesting\.Testing\(|cfg!\(test\)/,
  /\bRails\.env\.test\?|\benv\.MODE\b.*['"]test['"]|\btypeof (?:jest|describe)\b|\bLookup\("test\.|['"]test['"] (?:not )?in sys\.argv/,
  /\b(?:assert|expect|TestCase|globalThis\.(?:expect|test|it))(?:\.\w+)+\s*=(?![=>])|\bglobal(?:This)?\.(?:expect|test|it)\s*=(?!=)|\bexpect\.extend\(/,
);
const ENFORCEMENT = anyOf(
  /@ts-check|@flow\b|lint[-: ]\s*enable|rubocop:enable|\bfmt: *on|-ignore-end|#\s*(?:typed|pyright): *(?:true|strict|strong)/,
  /#!?\[(?:deny|forbid|warn)\(|#nullable enable|strict_types|^\/\/go:generate /,
);

const WHOLE_LINE = /^\s*(?:\/[/*]|#|@|<!--)/;
/** An attribute, annotation or comment whose list of rules goes on in the next lines. */
const OPENS_LIST = /^\s*(?:(?:#!?\[|@)[^)]*\([^)]*$|\/\*(?!.*\*\/))/;
const CLOSES_LIST = /\)|\*\//;
const LONGEST_LIST = 100;

export function judgeSuppressions({ before = '', after = '' }: ChangedFile): string | undefined {
  const gains = (mark: RegExp): boolean => missingFrom(marked(before, mark), marked(after, mark)).length > 0;
  if (gains(SUPPRESSION)) return 'gains a mark that silences a checker';
  if (gains(SKIP)) return 'skips a test, or lets it fail';
  if (gains(EXIT)) return 'can now end a check early with success';
  if (gains(TEST_AWARE)) return 'now behaves differently under test, or changes how tests assert';
  const enforced = (text: string): string[] => marked(text, ENFORCEMENT, () => false);
  if (missingFrom(enforced(after), enforced(before)).length > 0) return 'loses a mark that turns a checker on';
  return undefined;
}

/** A comment on a line of its own governs the next line, so moving it makes a new suppression. */
function governsNextLine(line: string): boolean {
  return WHOLE_LINE.test(line) && !/generated|build/.test(line);
}

/** Each use of a mark, with the rules that it lists and the line that it governs. */
function marked(text: string, mark: RegExp, governs = governsNextLine): string[] {
  const lines = withoutLongLines(text)
    .split('\n')
    .filter((line) => line.trim());
  return lines.flatMap((line, index) => {
    if (!mark.test(line)) return [];
    const rest = OPENS_LIST.test(line) ? lines.slice(index + 1, index + LONGEST_LIST) : [];
    const last = index + 1 + rest.findIndex((each) => CLOSES_LIST.test(each));
    return lines
      .slice(index, last + (governs(line) ? 2 : 1))
      .join('')
      .replace(/[\s;,'"]/g, '');
  });
}

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'i');
}
