/** One simple command of a script. */
export interface Command {
  /** Without quotes and keywords. A variable stays as written, and a substitution becomes `$()`. */
  words: string[];
  /** Where its output is redirected to. */
  writes: string[];
  /** It follows `if` or `while`, so its failure does not end the script. */
  isCondition: boolean;
  /** It is in a substitution, so it is run for its output. */
  isCaptured: boolean;
  inBackground: boolean;
}

const KEYWORDS = new Set(['if', 'elif', 'while', 'until', 'then', 'else', 'do', 'done', 'fi', 'esac', '!', '{', '}']);
const CONDITIONS = new Set(['if', 'elif', 'while', 'until']);
const DEEPEST = 50;

const SKIPPED = /(?:[ \t]|\\\n)+|#.*|\(\([^\n]*?\)\)|[\w-]+ *\(\)/y;
const OPERATOR = /&&|\|\||;;|\|&?|[;\n()]|&(?!>)/y;
const REDIRECT = /(?:\d*|&)(?:<<<|<<-?|>>|>\||[<>]&?)(?!\()[ \t]*/y;
const CASE_PATTERN = /(?:\s|#.*\n)*(?!esac\b)[^\s)][^\n)]*\)/y;
const TEST = /\[\[ .*? \]\]/y;

/**
 * Lists the commands that a script may run, those in substitutions too. It serves to tell what a script does, and never
 * to rewrite one, so it need not reject bad syntax.
 */
export function splitCommands(script: string): Command[] {
  const scanner = new Scanner(script);
  scanner.readList();
  return scanner.commands;
}

class Scanner {
  readonly commands: Command[] = [];
  private at = 0;
  private depth = 0;
  private readonly hereDocuments: string[] = [];

  constructor(private readonly text: string) {}

  /** Reads to the end, or past `closer`. */
  readList(closer?: string): void {
    const begin = (): Command => ({
      words: [],
      writes: [],
      isCondition: false,
      isCaptured: closer !== undefined,
      inBackground: false,
    });
    let command = begin();
    let subshells = 0;
    const finish = (): void => {
      if (command.words.length + command.writes.length > 0) this.commands.push(command);
      command = begin();
    };
    while (this.at < this.text.length) {
      if (this.text[this.at] === closer && subshells <= 0) break;
      if (this.take(SKIPPED)) continue;
      const operator = this.take(OPERATOR);
      if (operator) {
        subshells += Number(operator === '(') - Number(operator === ')');
        finish();
        const last = this.commands.at(-1);
        if (operator === '&' && last) last.inBackground = true;
        if (operator === '\n') this.skipHereDocuments();
        if (operator === ';;') this.take(CASE_PATTERN);
        continue;
      }
      const redirect = this.take(REDIRECT)?.trim();
      const word = this.take(TEST) ? '[[' : this.readWord(closer);
      if (redirect) {
        // The here-document of a shell is more commands.
        const isText = !command.words.some((each) => /^(?:ba)?sh$/.test(each));
        if (/(?<!<)<<-?$/.test(redirect) && isText) this.hereDocuments.push(word);
        else if (redirect.includes('>') && !/^[\d-]$/.test(word)) command.writes.push(word);
      } else if (command.words.length === 0 && KEYWORDS.has(word)) {
        command.isCondition ||= CONDITIONS.has(word);
      } else if (command.words[0] === 'case' && word === 'in') {
        finish();
        this.take(CASE_PATTERN);
      } else command.words.push(word);
    }
    this.at++;
    finish();
  }

  private readWord(closer?: string): string {
    let word = '';
    let isQuoted = false;
    while (this.at < this.text.length) {
      const character = this.text[this.at] ?? '';
      const opener = character === closer ? undefined : this.take(isQuoted ? /\$\((?!\()|`/y : /[$<>]\((?!\()|`/y);
      if (opener) {
        if (++this.depth <= DEEPEST) this.readList(opener === '`' ? '`' : ')');
        this.depth--;
        word += '$()';
      } else if (!isQuoted && (character === closer || /[ \t\n;&|()<>]/.test(character))) break;
      else if (this.take(/"/y)) isQuoted = !isQuoted;
      else {
        word +=
          this.take(/\\./sy)?.slice(1).replace('\n', '') ??
          this.take(/\$\(\([^\n]*?\)\)|\w+=\([^()]*\)/y) ??
          (isQuoted ? undefined : this.take(/'[^']*'/y)?.slice(1, -1)) ??
          this.take(/\w+|./sy);
      }
    }
    return word;
  }

  private skipHereDocuments(): void {
    for (const end of this.hereDocuments.splice(0)) {
      while (this.at < this.text.length && this.take(/[^\n]*\n?/y)?.trim() !== end);
    }
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }
}
