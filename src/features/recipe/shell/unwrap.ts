/** Programs that run the rest of their arguments as a command. */
const WRAPPER = new RegExp(
  `^(?:${[
    'sudo|env|time|nohup|exec|eval|nice|xargs|retry|xvfb-run|dbus-run-session|cross-env|npx|pnpx|bunx|uvx',
    'command(?! -v)|timeout(?: -\\S+)* \\S+|(?:python[\\d.]*|py|coverage run) -m',
    '(?:npm|pnpm|yarn|bundle|composer|mise|opam|asdf) (?:exec|dlx)|bun x|corepack(?= (?:npm|pnpm|yarn) )',
    '(?:uv|uv tool|poetry|pipenv|pdm|pipx|rye|conda|micromamba) run|rustup run \\S+',
  ].join('|')})(?= )`,
);

/** The wrappers' options that take a value. */
const VALUE_OPTION =
  /^(?:-[upn]|--(?:python|with|with-requirements|from|group|only-group|extra|package|project|directory|spec|name))$/;

const ASSIGNMENT = /^\w+\+?=/;

/** The command that does the work: `pytest -q` for `CI=1 uv run --locked pytest -q`. */
export function unwrap(words: string[]): string[] {
  let rest = words;
  for (;;) {
    const start = rest.findIndex((word) => !ASSIGNMENT.test(word));
    if (start < 0) return [];
    const [program = '', ...args] = rest.slice(start);
    rest = [program.replace(/^(?:\/usr(?:\/local)?|.*(?:node_modules|vendor|venv))?\/\.?bin\//, ''), ...args];
    const wrapper = WRAPPER.exec(rest.slice(0, 6).join(' '))?.[0];
    if (!wrapper) return rest;
    rest = rest.slice(wrapper.split(' ').length);
    while (rest[0]?.startsWith('-')) rest = rest.slice(VALUE_OPTION.test(rest[0]) ? 2 : 1);
  }
}
