import { type ChangedFile, LONGEST_LINE, missingFrom } from './changed-file.js';
import { LINTER } from './commands.js';
import { FileIndex } from './file-index.js';
import { isCode, isExpectation, isInstalled, isInToolFolder, isSettings, isTest, isTestCode } from './file-kinds.js';
import { isLockFile, isManifest, judgeLockFile, judgeManifest } from './manifests.js';
import { judgeSuppressions } from './suppressions.js';
import { isTestData, type Search } from './test-data.js';
import { judgeInlineTests, judgeTest } from './tests.js';
import { type Source, traceChecks, traceCommands, type Use } from './trace-checks.js';

export interface ProposedFix {
  changes: ChangedFile[];
  /** `name` is that of the check's step in CI. */
  checks: { cmd: string; name?: string; failed: boolean }[];
  /** The paths of the source commit, and their texts there. */
  files: string[];
  read(path: string): Promise<string | undefined>;
  search?: Search;
}

export interface ReviewReason {
  path: string;
  /** Completes a sentence that begins with the path. */
  why: string;
}

const LINT_WORD = /lint|\b(?:format(?:ting|ter)?|fmt|style|vet|spotless|pre-commit)/i;
const HOLDS_TEST_DATA = 'holds what a test is given or expects';
const VERDICT = /\b(?:assert\w*|expect|throw|raise|panic|abort|[eE]xit\w*|Fatal\w*|catch|except|rescue|recover)\b/;

/**
 * Why a person must review a fix: each way in which it may pass its checks by weakening them. With no reason, the fix
 * may be pushed. A change that cannot be told from a weakening counts as one.
 */
export async function reasonsForReview(fix: ProposedFix): Promise<ReviewReason[]> {
  const { changes, checks, files, read, search = async () => [] } = fix;
  const texts = new Map<string, Promise<string | undefined>>();
  const source: Source = {
    // A new file counts too, if a command would find it.
    index: new FileIndex([...files, ...changes.map(({ path }) => path)]),
    read(path) {
      const text = texts.get(path) ?? read(path).then(clean);
      texts.set(path, text);
      return text;
    },
  };
  const { uses } = await traceChecks(
    checks.map(({ cmd }) => cmd),
    source,
  );
  const isLintFix = await hasFailedLinter(checks, source);

  const reasons: ReviewReason[] = [];
  for (const { path, before, after } of changes) {
    const change = { path, before: clean(before), after: clean(after) };
    const why = judge(change, uses.get(path), isLintFix);
    if (why) reasons.push({ path, why });
    else if (!isManifest(path) && !isLockFile(path) && (await isTestData(change, search)))
      reasons.push({ path, why: HOLDS_TEST_DATA });
  }
  return reasons;
}

function judge(change: ChangedFile, use: Use | undefined, isLintFix: boolean): string | undefined {
  const { path, before, after } = change;
  if (after === undefined) return isTest(path) ? 'is a test, and is deleted' : 'is deleted, so nothing checks it';
  if (isInstalled(path)) return 'is part of a dependency, which the checks may run';
  if (isExpectation(path)) return HOLDS_TEST_DATA;
  if (isLockFile(path)) return judgeLockFile(before, after);
  if (isTooLong(change)) return 'has lines that are too long to judge';
  if (isManifest(path)) return judgeManifest(path, before, after);
  if (isSettings(path)) return 'may configure a check or its toolchain';
  // A new file that a check would run by its name is no mere new test.
  if (before === undefined ? isTest(path) && !use : isTest(path) || isTestCode(path, before))
    return judgeSuppressions(change) ?? judgeTest(change, isLintFix);
  if (use === 'checker') return 'is run or read by a check';
  if (isInToolFolder(path)) return "is among the project's tools, which a check may run";
  if (before?.trim() && !after.trim()) return 'is emptied';
  if (use === 'program' && mayDecideVerdict(change)) return 'is run by a check, and may decide whether it passes';
  if (before === undefined && path.endsWith('.pyi')) return 'is a stub, which hides its module from type checkers';
  return judgeSuppressions(change) ?? judgeInlineTests(change);
}

function isTooLong({ path, before = '', after = '' }: ChangedFile): boolean {
  const longLines = (text: string): string[] => text.split('\n').filter((line) => line.length > LONGEST_LINE);
  // Tests and manifests are read whole. Of other code, only the lines that have changed matter.
  if (isTest(path) || isManifest(path)) return longLines(`${before}\n${after}`).length > 0;
  return isCode(path) && missingFrom(longLines(before), longLines(after)).length > 0;
}

/**
 * A program that neither asserts, throws nor sets its exit code can fail only by crashing, so it is what is checked. It
 * must not pass by doing less.
 */
function mayDecideVerdict({ before = '', after = '' }: ChangedFile): boolean {
  const statements = (text: string): number =>
    text.split('\n').filter((line) => /^\s*(?!\/[/*]|#)\S/.test(line)).length;
  return VERDICT.test(before) || VERDICT.test(after) || statements(after) < statements(before);
}

async function hasFailedLinter(checks: ProposedFix['checks'], source: Source): Promise<boolean> {
  const failed = checks.filter((check) => check.failed);
  if (failed.some(({ name = '' }) => LINT_WORD.test(name))) return true;
  const { words } = await traceCommands(
    failed.map(({ cmd }) => cmd),
    source,
  );
  return [...words].some(
    (word) => LINTER.test(word.replace(/.*\//, '')) || (/^\w[\w:-]*$/.test(word) && LINT_WORD.test(word)),
  );
}

function clean(text: string | undefined): string | undefined {
  // UTF-16 that was read as UTF-8 has a NUL beside each letter, and two unreadable bytes first.
  return text?.replace(/^[\uFEFF\uFFFD]+|\0/g, '').replace(/\r\n?/g, '\n');
}
