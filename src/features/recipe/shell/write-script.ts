import { RUN_TIME_VALUE } from '../../../core/journal/recipe.js';

/** Turns steps into shell text that needs no runner. */

export interface Invocation {
  script: string;
  shell?: string;
  directory?: string;
  env: Record<string, string>;
}

/** What the runner provides, and a check or a local run lacks or has for another folder. */
const STAND_INS: Record<string, string> = {
  GITHUB_WORKSPACE: '"$PWD"',
  RUNNER_TEMP: '"${RUNNER_TEMP:-${TMPDIR:-/tmp}}"',
  GITHUB_OUTPUT: '/dev/null',
  GITHUB_STEP_SUMMARY: '/dev/null',
};

/** A check hands nothing on to the next. */
const CHECK_STAND_INS = { ...STAND_INS, GITHUB_ENV: '/dev/null', GITHUB_PATH: '/dev/null' };

/** The commands that the runner uses for the shells that it knows by name. */
const SHELLS: Record<string, string> = { python: 'python {0}', pwsh: 'pwsh -command ". \'{0}\'"' };

export function isShell(shell = 'bash'): boolean {
  return /^(?:\S*\/)?(?:ba)?sh(?: |$)/.test(shell);
}

export function hasRunTimeValue(text: string): boolean {
  return text.search(RUN_TIME_VALUE) >= 0;
}

function variableFor(expression: string): string {
  return expression.startsWith('env.') ? expression.slice(4) : expression.replace('.', '_').toUpperCase();
}

/** One word for the shell, in which only run-time values are expanded. */
export function quote(text: string): string {
  const parts = text.split(RUN_TIME_VALUE).map((part, index) => {
    if (index % 2 === 1) return `"\${${variableFor(part)}}"`;
    return /^[\w@%+=:,./-]*$/.test(part) ? part : `'${part.replaceAll("'", "'\\''")}'`;
  });
  return parts.join('') || "''";
}

/** Replaces a script's run-time values with variables. Absent if one stands where the shell would not expand it. */
export function withVariables(script: string): string | undefined {
  if (!hasRunTimeValue(script)) return script;
  if (/<<-?\s*['"\\]/.test(script)) return undefined;
  const expand = (text: string, around = ''): string =>
    text.replace(
      RUN_TIME_VALUE,
      (_, name: string) => `${around}\${${variableFor(name)}}${[...around].reverse().join('')}`,
    );
  const pieces = /(?<=^|\s)#.*|\\.|"(?:[^"\\]|\\[\s\S])*"|'[^']*'/g;
  return expand(script.replace(pieces, (piece) => (piece[0] === "'" ? expand(piece, `'"`) : piece)));
}

/** The lines that go before a script: stand-ins for what it uses of the runner, its variables, and its folder. */
export function preamble({ script, directory, env }: Invocation, standIns = STAND_INS): string[] {
  const lines = [
    ...Object.entries(env)
      .filter(([name]) => /^[a-z_]\w*$/i.test(name))
      .map(([name, value]) => `export ${name}=${quote(value)}`),
    ...(directory ? [`cd ${quote(directory)}`] : []),
  ];
  const text = [...lines, script].join('\n');
  const used = Object.entries(standIns).filter(([name]) => text.includes(name));
  return [...used.map(([name, value]) => `export ${name}=${value}`), ...lines];
}

/** A step as one command for `bash -c`, from the top of the repository. */
export function asCommand(invocation: Invocation, use: 'check' | 'recipe' = 'check'): string {
  const { script, shell } = invocation;
  const lines = preamble(invocation, use === 'check' ? CHECK_STAND_INS : STAND_INS);
  if (shell !== undefined && shell !== 'bash' && shell !== 'sh') {
    // Other shells take a file, and PowerShell only one with its own ending.
    const file = `"$folder/step${shell.startsWith('pwsh') ? '.ps1' : ''}"`;
    const body = shell === 'pwsh' ? `$ErrorActionPreference = 'stop'\n${script}\nexit $LASTEXITCODE` : script;
    const start = (SHELLS[shell] ?? shell).replace("'{0}'", "'$folder/step.ps1'").replace('{0}', file);
    const write = ['folder=$(mktemp -d)', `trap 'rm -r "$folder"' EXIT`, `printf '%s\\n' ${quote(body)} >${file}`];
    return ['set -e', ...lines, ...write, start].join('\n');
  }
  const text = [...lines, script].join('\n');
  // As the runner does: `-e` always, and `pipefail` only where bash is named.
  return /[\n;|]/.test(text) ? `set -e${shell === 'bash' ? 'o pipefail' : ''}\n${text}` : text;
}

/** Commands in order, none of which changes the folder or the variables of the next. */
export function inSequence(commands: string[]): string {
  return commands.length === 1 ? commands.join('') : ['set -e', ...commands.map((cmd) => `(\n${cmd}\n)`)].join('\n');
}

/** A line for the start of a script, which passes these of its outputs on to later steps as variables. */
export function exportOutputs(variables: [output: string, variable: string][]): string {
  const edits = variables.map(([output, name]) => `s/^${output}=/${name}=/p`).join(';');
  return `export GITHUB_OUTPUT="$GITHUB_ENV.output"; : >"$GITHUB_OUTPUT"\ntrap 'sed -n "${edits}" "$GITHUB_OUTPUT" >>"$GITHUB_ENV"' EXIT`;
}
