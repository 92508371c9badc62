import { type ChangedFile, missingFrom } from './changed-file.js';
import { isTestSupport } from './file-kinds.js';
import { meansTheSame, tokensOf } from './test-meaning.js';

const TEST_START = /^(?:(?:test|it|describe)[ (.]|(?:async )?def test|func Test|#\[(?:\w+::)?test\]|@Test\b)/;
const TEST_REST = /^(?:[)}\]]|end$|(?:async )?fn |(?:public )?void )/;
const INLINE_TESTS =
  /^[ \t]*(?:#\[(?:cfg\((?:all\()?test\b.*\n\s*(?:#.*\n\s*)*(?:pub\S* )?mod \w+ *\{|(?:\w+::)?test\])|if \(import\.meta\.vitest\))/m;
const ONLY_IN_TESTS = /^[ \t]*#\[cfg\((?:all\()?test\b.*\n.*/gm;
const EXAMPLE = /^[ \t]*(?:>>>|iex>) .*(?:\n(?![ \t]*(?:"""|'''|$)).*)*|^[ \t]*\/\/[/!] ?```[\s\S]*?```/gm;
/** These act on a whole file or package, wherever they stand. */
const AFFECTS_OTHER_TESTS = /\b(?:vi|jest)\.mock\(|^func init\(/m;
const ASSERTION = /^[ \t]*(?:console\.|debug_|static_)?assert\w*[!.( ].*/gm;

/** `isLintFix` says that a linter or formatter failed. */
export function judgeTest({ path, before, after = '' }: ChangedFile, isLintFix: boolean): string | undefined {
  if (before === undefined) {
    const isShared = isTestSupport(path) || (path.endsWith('.go') && AFFECTS_OTHER_TESTS.test(after));
    return isShared ? 'is new, and may be loaded before every test' : undefined;
  }
  if (onlyAddsTests(path, before, after)) return undefined;
  if (!meansTheSame(path, before, after)) return 'is a test, and what it does or expects may have changed';
  return isLintFix ? undefined : 'is a test, and what failed is no linter or formatter';
}

/** Tests inside a source file: Rust's test modules, Vitest's in-source tests, examples in docs, and assertions. */
export function judgeInlineTests({ path, before = '', after = '' }: ChangedFile): string | undefined {
  const found = (text: string, pattern: RegExp): string[] =>
    (text.match(pattern) ?? []).map((each) => each.replace(/[\s;]/g, '').replaceAll("'", '"'));
  const [old, now] = [inlineTestsOf(before), inlineTestsOf(after)];
  const keepsTests =
    !old ||
    (old === now && keepsModule(path, before, after)) ||
    (old !== now && (meansTheSame(path, old, now) || onlyAddsTests(path, old, now)));
  const outside = (text: string, tests: string): string => text.slice(0, text.length - tests.length);
  const loses = (pattern: RegExp): boolean =>
    missingFrom(found(outside(after, now), pattern), found(outside(before, old), pattern)).length > 0;
  return !keepsTests || loses(EXAMPLE) || loses(ASSERTION) || loses(ONLY_IN_TESTS)
    ? 'holds tests or assertions that have changed'
    : undefined;
}

/** From the first inline test to the end of the file. */
function inlineTestsOf(text: string): string {
  const start = text.search(INLINE_TESTS);
  return start === -1 ? '' : text.slice(start);
}

/** An attribute on the line above can switch a whole module of tests off. */
function keepsModule(path: string, before: string, after: string): boolean {
  const endsInAttribute = (text: string): boolean =>
    tokensOf(path, text.slice(0, text.search(INLINE_TESTS)))?.at(-1) === ']';
  return endsInAttribute(before) || !endsInAttribute(after);
}

/** Whether `after` is `before` with one run of whole tests put in, none of which has the name of an old one. */
function onlyAddsTests(path: string, before: string, after: string): boolean {
  const [old = [], now = []] = [before, after].map((text) => text.split('\n').filter((line) => line.trim()));
  const length = now.length - old.length;
  if (length <= 0) return false;
  const differs = old.findIndex((line, index) => line !== now[index]);
  const last = differs === -1 ? old.length : differs;
  // The new tests may begin with the same lines as the test after them, such as `#[test]`.
  return [last, last - 1].some((start) => {
    const [added, rest] = [now.slice(start, start + length), now.slice(start + length)];
    const isInsertion = start >= 0 && rest.join('\n') === old.slice(start).join('\n');
    // Below a decorator, a new test would take it from the old one.
    if (!isInsertion || /^\s*(?:@|#\[)/.test(old[start - 1] ?? '')) return false;
    const names = added.join('\n').match(/\bdef \w+\b/g) ?? [];
    return areWholeTests(path, added, rest[0] ?? '') && !names.some((name) => new RegExp(`${name}\\b`).test(before));
  });
}

function areWholeTests(path: string, lines: string[], nextLine: string): boolean {
  const indentOf = (line: string): number => Math.max(0, line.search(/\S/));
  const indent = indentOf(lines[0] ?? '');
  const outer = lines.filter((line) => indentOf(line) <= indent).map((line) => line.slice(indent));
  const tokens = tokensOf(path, lines.join('\n'));
  if (!tokens) return false;
  let depth = 0;
  const outermost = tokens.filter((token) => {
    if (/^[([{]$/.test(token)) depth++;
    return /^[)\]}]$/.test(token) ? --depth < 0 : depth === 0;
  });
  return (
    TEST_START.test(outer[0] ?? '') &&
    !AFFECTS_OTHER_TESTS.test(lines.join('\n')) &&
    outer.every((line) => TEST_START.test(line) || TEST_REST.test(line)) &&
    indentOf(nextLine) <= indent &&
    depth === 0 &&
    (!/\.[cm]?[jt]sx?$/.test(path) || outermost.every((token) => /^(?:test|it|describe|each|[.;])$/.test(token))) &&
    // An open comment or template would swallow the tests after it.
    !/\/ \*|`(?: |$)/.test(tokens.filter((token) => token.length === 1).join(' '))
  );
}
