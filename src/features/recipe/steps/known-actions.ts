import { quote } from '../shell/write-script.js';

/** What well-known actions do. Each pattern is matched against an action's name in lower case, without its pin. */

type Inputs = Record<string, string | undefined>;

/** Later steps do not depend on these. */
export const UNNEEDED: [pattern: RegExp, why: string][] = [
  [/(?<!c)cache(?!-apt)/, 'only saves or restores a cache'],

  [/changed-files|paths-filter|skip-duplicate|cancel-|alls-green/, 'only steers the workflow'],
  [/harden-runner|problem-matcher|disk-space|build-space|telemetry|tmate|wrapper-validation/, 'only serves the runner'],
  [/codecov|coveralls|octocov|codeclimate|sonar|report|comment|annotat|summary|upload|slack|notif/, 'reports results'],
];

export const PUBLISHES = /publish|deploy|release|push|pages|commit|pull-request|autofix|attest|chromatic/;

export const SIGNS_IN = /login|credentials|[/-]auth\b|app-token|ssh-agent|secrets|vault|import-gpg/;

export const SETS_UP =
  /setup|install|toolchain|^jdx\/mise-action|^volta-cli\/|flutter-action|ccache|cache-apt|^supercharge\/|-nix-|^cachix\//;

/** Some set-up actions also install the project, and do so only in the folder that they run in. */
export function installOf(action: string, inputs: Inputs): string | undefined {
  if (action === 'ruby/setup-ruby' && inputs['bundler-cache'] === 'true') return 'bundle install';
  if (action === 'pnpm/action-setup' && !/^(?:false|null|)$/.test(inputs.run_install ?? '')) return 'pnpm install';
  if (action === 'ramsey/composer-install') {
    const versions = inputs['dependency-versions'];
    const verb =
      versions === 'lowest' ? 'update --prefer-lowest --prefer-stable' : versions === 'highest' ? 'update' : 'install';
    return words('composer', verb, '--no-interaction', inputs['composer-options']);
  }
  if (action === 'bahmutov/npm-install') {
    return inputs['install-command'] ?? 'if [ -f yarn.lock ]; then yarn --frozen-lockfile; else npm ci; fi';
  }
  return undefined;
}

export interface Equivalent {
  run: string;
  /** Installs the tool. */
  install?: string;
}

/** Commands that do what an action does, so that its failure can be checked. `ref` is the action's pin. */
export const EQUIVALENTS: Record<string, (inputs: Inputs, ref: string) => Equivalent | undefined> = {
  'golangci/golangci-lint-action': ({ version = 'latest', args, ...rest }, ref) => {
    if (rest['install-only'] === 'true' || rest['only-new-issues'] === 'true') return undefined;
    const isFirstVersion = /^v?1\./.test(version) || /^v[1-6]\b/.test(ref);
    const module = `github.com/golangci/golangci-lint${isFirstVersion ? '' : '/v2'}/cmd/golangci-lint`;
    return {
      install: `GOTOOLCHAIN=auto go install ${quote(`${module}@${version.replace(/^(?=\d)/, 'v')}`)}`,
      run: words('"$(go env GOPATH)/bin/golangci-lint" run', args),
    };
  },
  'pre-commit/action': ({ extra_args = '--all-files' }) => ({ run: words(pipx('pre-commit'), 'run', extra_args) }),
  'j178/prek-action': ({ extra_args, 'extra-args': args = '--all-files', 'prek-version': version, ...rest }) =>
    rest['install-only'] === 'true' ? undefined : { run: words(pipx('prek', version), 'run', extra_args ?? args) },
  'astral-sh/ruff-action': ({ version, args = 'check', src = '.' }) =>
    // With `--version` the action only installs the tool.
    args === '--version' ? undefined : { run: words(pipx('ruff', version), args, src) },
  'psf/black': ({ version, options = '--check --diff', src = '.' }) => ({
    run: words(pipx('black', version), options, src),
  }),
  'crate-ci/typos': ({ files, config }, ref) => ({
    run: words(pipx('typos', /^v\d+\.\d+\.\d+$/.test(ref) ? ref : undefined), option('config', config), files),
  }),
  // By default the action uploads its findings, and passes.
  'zizmorcore/zizmor-action': ({ version, inputs = '.', ...rest }) => {
    const options = ['persona', 'min-severity', 'min-confidence', 'config'].map((key) => option(key, rest[key]));
    const run = words(pipx('zizmor', version), '--offline', ...options, inputs);
    return rest['advanced-security'] === 'false' ? { run } : undefined;
  },
  'embarkstudios/cargo-deny-action': ({ command = 'check', arguments: args = '--all-features', ...rest }) => ({
    install: 'cargo install --locked cargo-deny',
    run: words('cargo deny', option('manifest-path', rest['manifest-path']), args, command, rest['command-arguments']),
  }),
  'actions-rs/cargo': ({ command, toolchain, args, ...rest }) =>
    rest['use-cross'] === 'true' ? undefined : { run: words('cargo', toolchain && `+${toolchain}`, command, args) },
  'nick-fields/retry': ({ command }) => (command ? { run: command } : undefined),
};

function pipx(tool: string, version = ''): string {
  if (version === '' || version === 'latest') return `pipx run ${tool}`;
  return `pipx run --spec ${quote(tool + version.replace(/^v?(?=\d)/, '=='))} ${tool}`;
}

function option(name: string, value: string | undefined): string | undefined {
  return value && `--${name} ${quote(value)}`;
}

function words(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(' ').replaceAll('\n', ' ').trim();
}
