const ALWAYS_ZERO = /^(?:true|:|exit 0|(?:echo|printf)\b.*|(?:test|\[) (?:-n )?\w+(?: \])?)$/;
const FILTER = /^(?:tee|cat|head|tail|sort|wc)\b/;
const QUOTED = /'[^']*'|"(?:[^"\\]|\\.)*"|\$\([^()]*\)/gs;

/** Whether a shell command clearly exits 0 whatever happens. A script's exit code is that of its last command. */
export function cannotFail(cmd: string): boolean {
  const bare = cmd
    .replaceAll('\\\n', ' ')
    .replace(QUOTED, (text) => (text.includes('$') ? '$x' : 'x'))
    .replace(/(?:^|\s)#.*/g, '')
    .replace(/(&&|\|)\s+/g, '$1');
  const statements = bare
    .split(/[;\n]/)
    .map((text) => text.trim())
    .filter(Boolean);
  const last = statements.pop() ?? '';
  const others = statements.filter((text) => !text.startsWith('set '));
  const stopsEarly = /\bset -\w*e/.test(bare) && others.length > 0;
  if (stopsEarly || /\bexit (?!0\b)|(?:^|[;&|\n] *)exec /.test(bare)) return false;

  // `a || b && c` cannot fail if none of the commands after the last `||` can.
  return (last.split('||').at(-1) ?? '').split('&&').every((pipeline) => {
    const stages = pipeline.split('|').map((text) => text.trim());
    const end = stages.at(-1) ?? '';
    return (
      !(stages.length > 1 && bare.includes('pipefail')) &&
      (ALWAYS_ZERO.test(end) || (stages.length > 1 && FILTER.test(end)))
    );
  });
}
