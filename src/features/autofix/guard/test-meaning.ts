import { missingFrom } from './changed-file.js';

/** Compares two versions of a test, apart from what formatters and linters change. */

const SLASH_COMMENTS = /\.(?:[cm]?[jt]sx?|[ch](?:c|h|pp|xx)?|go|rs|java|kt|scala|cs|swift|dart|php)$/;
const STRING = /"""[\s\S]*?"""|'''[\s\S]*?'''|`(?:\\[\s\S]|[^`\\])*`|"(?:\\[\s\S]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/
  .source;
const RUST_STRING = /r(#*)"[\s\S]*?"\1|"(?:\\[\s\S]|[^"\\])*"/.source;
const HEREDOC = /<<[<~-]['"]?(?<end>\w+)[\s\S]*?\n\s*\k<end>\b/.source;
const REGEX = /\/(?<=[(,=:~]\s{0,80}\/)(?![/*])(?:\\.|[^/\\\n])+\//.source;
const REST = /[\w$]+|\n[ \t]*|[=!]==?|=>|\+\+|--|\S/.source;
const TOKENS = {
  slash: new RegExp(`${STRING}|${HEREDOC}|(?<!:)//.*|/\\*[\\s\\S]*?\\*/|${REGEX}|${REST}`, 'g'),
  rust: new RegExp(`${RUST_STRING}|'(?:\\\\.|[^'\\\\])'|//.*|/\\*[\\s\\S]*?\\*/|${REST}`, 'g'),
  hash: new RegExp(`${STRING}|${HEREDOC}|#.*|${REGEX}|${REST}`, 'g'),
};
/** Comments that a runner or compiler reads. */
const DIRECTIVE = /^\/\/(?:~|go:|\/ *<)|@|\$Expect|\bwant\b|output:/i;
const IMPORT =
  /^(?:import\s+(?:type\s+)?(?<names>[\w$*\s{},]+?)\s*from\s*['"](?<from>[^'"\n]+)['"]|from (?<module>[\w.]+) import (?<list>\([\w\s,]*\)|[\w, ]+)|import (?<plain>(?:static )?[\w.]+(?: as \w+)?)|import \((?<go>[\w\s"./-]*)\)|use (?<rust>[\w:{},\s]+)(?=;));?[ \t]*$/gm;
const LITERAL = /^(?:\d\w*|"[^{]*"|true|false|null|True|False|None|nil)$/;
const SAME: Record<string, string> = { var: 'const', let: 'const', '==': '===', '!==': '!=' };

/** Whether both versions run the same statements on the same values. False for a language that is not known here. */
export function meansTheSame(file: string, before: string, after: string): boolean {
  const [old, now] = [before, after].map((text) => meaningOf(file, text));
  if (!old || !now) return before.trimEnd() === after.trimEnd();
  const dropped = missingFrom(now.imports, old.imports);
  return (
    old.tokens.join('\0') === now.tokens.join('\0') &&
    // A linter may ask for `===`, but none asks for `==`, which holds more often.
    strictComparisonsIn(after) >= strictComparisonsIn(before) &&
    missingFrom(old.imports, now.imports).length === 0 &&
    // Runners collect the tests and fixtures that a file imports, although nothing in it uses them.
    !dropped.some((each) => /(?:^|[ .])(?:[tT]est[\w]+|\w+Tests?)$|fixture/.test(each))
  );
}

/** The tokens of code without its comments and line breaks, or undefined for a language that is not known here. */
export function tokensOf(file: string, text: string): string[] | undefined {
  const isPython = file.endsWith('.py');
  const syntax = isPython || file.endsWith('.rb') ? 'hash' : file.endsWith('.rs') ? 'rust' : 'slash';
  if (syntax === 'slash' && !SLASH_COMMENTS.test(file)) return undefined;

  const tokens: string[] = [];
  const indents = [0];
  let [depth, lineBreak, inOutput] = [0, '', false];
  for (const token of text.match(TOKENS[syntax]) ?? []) {
    if (token.startsWith('\n')) lineBreak = token;
    else if (syntax === 'hash' ? token.startsWith('#') : /^\/[/*]/.test(token)) {
      // The comments after `// Output:` are what a Go example must print.
      inOutput ||= /output:/i.test(token);
      if (inOutput || DIRECTIVE.test(token)) tokens.push(token.trim());
    } else {
      if (lineBreak && isPython && depth === 0) tokens.push(`\n${levelOf(indents, lineBreak.length - 1)}`);
      else if (lineBreak && tokens.at(-1) === 'return') tokens.push('\n');
      if (/^[([{]$/.test(token)) depth++;
      if (/^[)\]}]$/.test(token)) depth--;
      // In Python, the comma of `(1,)` makes a tuple.
      if (/^[)\]}]$/.test(token) && tokens.at(-1) === ',' && (lineBreak || !isPython)) tokens.pop();
      tokens.push(/^['"]/.test(token) ? `"${token.slice(1, -1).replace(/\\(['"])/g, '$1')}"` : token);
      [lineBreak, inOutput] = ['', false];
    }
  }
  return tokens;
}

function strictComparisonsIn(text: string): number {
  return text.match(/[=!]==/g)?.length ?? 0;
}

function levelOf(indents: number[], width: number): number {
  while (width < (indents.at(-1) ?? 0)) indents.pop();
  if (width > (indents.at(-1) ?? 0)) indents.push(width);
  return indents.length;
}

function meaningOf(file: string, text: string): { imports: string[]; tokens: string[] } | undefined {
  const tokens = tokensOf(file, `\n${text.replace(IMPORT, '')}`);
  if (!tokens) return undefined;
  const imports = [...text.matchAll(IMPORT)].flatMap(({ groups = {} }) => {
    const { names, from, module, list, plain, go, rust } = groups;
    const [, crate, items] = /^([^{]*)(.*)$/s.exec(rust ?? '') ?? [];
    const source = from?.replace(/^node:/, '') ?? module ?? (items ? crate : '');
    return (names ?? list ?? plain ?? go?.replaceAll('\n', ',') ?? (items || crate) ?? '')
      .split(/[,{}()]/)
      .map((name) => name.trim().replace(/^type /, ''))
      .filter(Boolean)
      .map((name) => `${source} ${name}`);
  });
  const plainTokens = tokens
    .filter((token) => token !== ';')
    .map((token) => (Object.hasOwn(SAME, token) ? (SAME[token] ?? token) : token));
  return { imports: [...new Set(imports)], tokens: withoutArrowParentheses(withoutUnusedVariables(plainTokens)) };
}

/** Drops the name of a variable that nothing uses, and its value too if that is a literal. A call stays. */
function withoutUnusedVariables(tokens: string[]): string[] {
  const uses = new Map<string, number>();
  for (const word of tokens.join(' ').match(/[\w$]+/g) ?? []) uses.set(word, (uses.get(word) ?? 0) + 1);
  const kept: string[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const [start = '', name = '', equals, value = '', next = ''] = tokens.slice(index, index + 5);
    // In Python, runners read variables of modules and classes. A function's body is mostly at level 2.
    const isLocal = start === '\n2' && kept[kept.lastIndexOf('\n1') + 1] !== 'class';
    const isUnused =
      (start === 'const' || isLocal) && kept.at(-1) !== 'export' && equals === '=' && uses.get(name) === 1;
    if (isUnused && LITERAL.test(value) && /^(?:[\w$}\n]|$)/.test(next)) index += 3;
    else {
      if (!isUnused || isLocal) kept.push(start);
      if (isUnused) index += 2;
    }
  }
  return kept;
}

function withoutArrowParentheses(tokens: string[]): string[] {
  const opens = (index: number): boolean =>
    tokens[index] === '(' && tokens[index + 2] === ')' && tokens[index + 3] === '=>';
  return tokens.filter((_, index) => !opens(index) && !opens(index - 2));
}
