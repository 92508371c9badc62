/** Finds the failures in a program's output, by marks that runners, compilers and linters print for nothing else. */

/** Lines, by their index. `brief` says what failed, and `detail` where and with which values. */
export interface LoggedFailure {
  brief: number[];
  detail: number[];
}

const SURE_MARKS = [
  /^\s*(?:--- FAIL:|not ok\b(?!.*# (?:TODO|SKIP))|[✗✕✖×●✘] (?!Console)|FAIL\b|FAILED\b|\d+\) (?:\S|$))/,
  /^(?:panic: |fatal error: |WARNING: DATA RACE|thread '.*panicked at|---- .* stdout ----|error\[\w+\]: |_+ \S.* _+$|ERROR: \w+ \()/,
  /(?:\.\.\.| >.*|::\S+) FAILED\b|<<< (?:FAILURE|ERROR)!|^\s*AssertionError\b|^\[ERROR\] .*\.\w+:\[?\d/,
  /^\S+\.\w+(?::\d+(?::\d+)?:?|\(\d+,\d+\):)(?: -)? (?:(?:fatal )?error\b|[EF]\d{3}\b|[CEF]: )|^\S+\.go:\d+:\d+: /,
];
/** ESLint names the file once, above all its problems. */
const LISTED_ERROR = /^\s+\d+:\d+\s+error\s/;
const PASSED =
  /^\s*(?:ok\b|PASS\b|[✓✔√]|--- (?:PASS|SKIP)|=== [A-Z]+ |# Subtest:)|\b0 (?:errors?|fail)|\bPASSED\b|\.\.\. ok$/;
const WARNING = /^\s+\d+:\d+\s+warning\s|^(?:\S+: )?warning\b/;
const FOREIGN_FRAME =
  /^\s*(?:at |❯ )?.*(?:\bnode:[\w/]+:\d|node_modules\/.*:\d)|^\s*(?:duration_ms|type|failureType): /;
const WEAK_WORD =
  /\b(?:\w*error|fail(?:s|ed|ure|ing)?|panic(?:ked)?|\w*exception|traceback|assert\w*|expected|fatal)\b/i;
const MOST_DETAIL = 30;

/** `annotated` has the lines that the runner has marked as errors. */
export function findFailures(lines: string[], annotated: Set<number>): LoggedFailure[] {
  const isMark = lines.map(
    (line, index) =>
      annotated.has(index) ||
      LISTED_ERROR.test(line) ||
      // rustc's errors have no code when they come from a lint.
      (line.startsWith('error: ') && /^\s*--> /.test(lines[index + 1] ?? '')) ||
      SURE_MARKS.some((mark) => mark.test(line)),
  );
  const goOutput = outputOfGoTests(lines);
  const failures: LoggedFailure[] = [];
  let heading = 0;
  for (const [index, line] of lines.entries()) {
    if (/^\S/.test(line)) heading = index;
    if (!isMark[index]) continue;
    if (LISTED_ERROR.test(line)) {
      failures.push({ brief: [heading, index], detail: [] });
      continue;
    }
    const detail = goOutput.get(/--- FAIL: (\S+)/.exec(line)?.[1] ?? '')?.slice(-MOST_DETAIL) ?? [];
    for (let next = index + 1; next <= index + MOST_DETAIL; next++) {
      const text = lines[next];
      if (text === undefined || isMark[next] || PASSED.test(text) || WARNING.test(text)) break;
      if (!FOREIGN_FRAME.test(text)) detail.push(next);
    }
    failures.push({ brief: [index], detail });
  }
  return failures;
}

/** Passing tests and handled errors have such words too. */
export function hasWeakWord(line: string): boolean {
  return WEAK_WORD.test(line) && !PASSED.test(line) && !WARNING.test(line);
}

/** `go test -v` prints a test's output as it comes, which may be long before the verdict. */
function outputOfGoTests(lines: string[]): Map<string, number[]> {
  const outputs = new Map<string, number[]>();
  let current: number[] | undefined;
  for (const [index, line] of lines.entries()) {
    const name = /^=== (?:RUN|CONT|NAME) +(\S+)/.exec(line)?.[1];
    if (name) {
      current = outputs.get(name) ?? [];
      outputs.set(name, current);
    } else if (/^\s*(?:---|===) [A-Z]+/.test(line)) current = undefined;
    else current?.push(index);
  }
  return outputs;
}
