/** What well-known commands do. A pattern matches the start of a command, without its wrappers and its folder. */

export type Role = 'none' | 'assert' | 'setup' | 'install' | 'build' | 'check' | 'publish' | 'unknown';

/** What a command changes. `both` is the machine according to the tree, or anything at all. */
export type Reach = 'tree' | 'machine' | 'both';

export interface Effect {
  role: Role;
  reach: Reach;
  /** Only a name suggests the role, so the step's own name may overrule it. */
  isGuess?: boolean;
}

function starts(...alternatives: string[]): RegExp {
  return new RegExp(`^(?:${alternatives.join('|')})(?= |$)`);
}

const NODE = '(?:npm|pnpm|yarn|bun)';

/** The first row that matches decides. */
export const KNOWN_COMMANDS: [pattern: RegExp, role: Role, reach: Reach][] = [
  [starts('exit [1-9$]\\S*|false|test|\\[\\[?|e?grep|rg|diff|cmp'), 'assert', 'tree'],
  [starts('git (?:--no-pager )?diff\\S* (?:.* )?--(?:exit-code|quiet|check)'), 'check', 'tree'],
  [
    starts(
      'echo|printf|cat|ls|tree|pwd|cd|pushd|popd|set|shopt|export|unset|local|readonly|declare|read|shift|for|case',
      'true|:|exit|return|break|continue|function|trap|wait|which|type|command|hash|printenv|env|uname|whoami|id|date',
      'nproc|df|du|free|lscpu|head|tail|wc|sort|uniq|cut|tr|jq|awk|tee|basename|dirname|realpath|readlink|mktemp|seq',
      'sha\\d+sum|md5sum|base64|stat|file|lsb_release|ulimit|sed(?!.* -\\w*i)|yq(?!.* -i)|find(?!.* -(?:exec|delete))',
      '\\S+ (?:--?version|-V|-vV|-Vv|version$|--info|--help)(?: --?\\w+)?$|(?:node|npm|pnpm|yarn|ruby|php|bun|gcc) -v$',
      'git (?:--no-pager )?(?:status|log|diff|show|rev-parse|describe|branch|ls-files)|go env(?! -w)|go list',
      `${NODE} (?:ls|list|why|config (?:get|list)|cache dir|store path|bin|root)|pip3? (?:list|freeze|show|cache dir)`,
      'uv (?:pip (?:list|freeze)|tree|cache (?:dir|prune))|composer (?:show|config cache-\\S+$)|conda (?:info|list)',
      'rustup (?:show \\S+|toolchain list|default$)|cargo (?:metadata|tree)|docker (?:ps|images|info|logs)',
      'docker[ -]compose (?:-\\S+ \\S+ )*(?:logs|ps)|bundle (?:env|list)',
    ),
    'none',
    'tree',
  ],
  [
    starts(
      `${NODE} (?:.* )?(?:-g|--global|--location=global|global)|${NODE} (?:config|set)|corepack`,
      'apt|apt-get|apt-key|add-apt-repository|dpkg|apk|yum|dnf|snap|brew|systemctl|service|sysctl|locale-gen',
      'update-alternatives|rustup|nvm|pyenv|rbenv|sdkmanager|pecl|gem (?:install|update)|(?:pipx|uv tool|uv python) \\w+',
      'cargo (?:install(?!.* --path)|binstall)|go install (?:.* )?\\S+@\\S+|go env|dotnet (?:tool|workload) install',
      'git config (?:.* )?--(?:global|system)|(?:poetry|conda|pip3?) (?:config|self)|mix local\\.\\w+|composer global',
      'playwright(?:@\\S+)? install(?:-deps)?|cypress install|docker (?:pull|network|volume)|docker run (?:.* )?(?:-d|--detach)',
      'psql|createdb|createuser|mysql|mysqladmin|redis-server|redis-cli|mongosh|Xvfb|pg_isready',
    ),
    'setup',
    'machine',
  ],
  [
    starts(
      `${NODE} (?:-\\S+ )*(?:ci|i|install|clean-install|add|update|up|upgrade|remove|uninstall|rebuild)`,
      'yarn(?: --?[\\w=-]+(?: \\d+)?)*$|yarn workspaces focus|deno (?:install(?!.* (?:-g|--global))|cache)',
      'uv (?:sync|venv|lock(?!.* --(?:check|locked)))|(?:poetry|pdm|pipenv) (?:install|sync)|venv|virtualenv',
      'composer (?:install|update|require|remove)|go (?:mod (?:download|vendor)|get)|dotnet (?:tool )?restore',
      'cargo (?:\\+\\S+ )?(?:fetch|update|generate-lockfile)|mix deps\\.get|(?:dart|flutter) pub get|swift package resolve',
    ),
    'install',
    'tree',
  ],
  [
    starts(
      '(?:uv )?pip[\\d.]* (?:-\\S+ )*(?:install|uninstall|sync)|pip-sync|bundle(?: (?:install|update|config)|$| -\\S+)',
      '(?:conda|mamba|micromamba) (?:install|create|env)|(?:go|cargo|mise|asdf|opam|luarocks) install|maturin develop',
    ),
    'install',
    'both',
  ],
  [
    starts(
      'pytest|py\\.test|unittest|jest|vitest|mocha|ava|tap|karma|rspec|phpunit|pest|ctest|gotestsum|bats|c8|nyc',
      'eslint|oxlint|prettier|biome|stylelint|xo|knip|publint|markdownlint\\S*|cspell|codespell|typos|shellcheck',
      'ruff|black|isort|flake8|pylint|mypy|pyright|bandit|yamllint|rubocop|standardrb|brakeman|phpstan|psalm|phpcs',
      'golangci-lint|staticcheck|govulncheck|gofmt|actionlint|zizmor|hadolint|pre-commit run|prek run|twine check',
      '(?:vue-)?tsc (?:.* )?--noEmit|node (?:.* )?--test|playwright test|cypress run|coverage (?:run|report)',
      '(?:go|deno|bun|dotnet|swift|dart|flutter|mix|zig) (?:test|vet|lint|check|fmt|format|analyze)',
      '(?:cargo|cross) (?:\\+\\S+ )?(?:test|nextest|check|clippy|fmt|doc|deny|audit|hack|bench|llvm-cov|miri (?!setup)\\w+)',
    ),
    'check',
    'both',
  ],
  [
    starts(
      'tsc|tsup|rollup|webpack|esbuild|(?:vite|next|nuxt|astro|ng|mkdocs|uv|poetry|swift|dotnet) build|prisma generate',
      'go (?:build|generate)|cargo (?:\\+\\S+ )?build|cmake(?!.* (?:--install|install))|mix compile|build|sphinx-build',
    ),
    'build',
    'tree',
  ],
  [
    starts('docker(?:[ -]compose(?: -\\S+ \\S+)*| buildx)? build|cmake|autoreconf|meson (?:setup|compile)'),
    'build',
    'both',
  ],
  [
    starts(
      'sleep|curl|wget|nc|wait-on|tar|unzip|gunzip|ln|source|\\.|git (?:clone|fetch|config|submodule)',
      'docker[ -]compose (?:-\\S+ \\S+ )*(?:up|pull|start|stop|down)|gh (?:release download|extension install)',
    ),
    'setup',
    'both',
  ],
];

/** Commands that send something away, whatever their arguments are called. */
export const PUBLISHES = starts(
  'git (?:.* )?push|(?:docker|podman|buildah) (?:.* )?(?:push|login|--push\\S*|\\S*(?:push=true|type=registry)\\S*)',
  'gh (?!release download|extension install)\\S+|hub|ssh|scp|sftp|rsync (?:.* )?[\\w.@${}-]+:\\S*|rclone|skopeo|crane|oras|cosign',
  'aws|gcloud|gsutil|az|doctl|heroku|fly|flyctl|vercel|netlify|surge|railway|kamal|cap|eas|fastlane|ansible-playbook',
  'kubectl (?:.* )?(?:apply|create|delete|patch|replace|rollout|scale|set)|helm (?:.* )?(?:install|upgrade|uninstall)',
  '(?:terraform|tofu|terragrunt|pulumi|cdk) (?:.* )?(?:apply|destroy|up|import)|npm (?:dist-tag|deprecate|unpublish)',
  'goreleaser(?! check| build|.* --snapshot)|gh-pages|ghp-import|np|release-it|chromatic|percy|sentry-cli|sonar-scanner',
  'codecov\\S*|coveralls|goveralls|cc-test-reporter|(?:mvnw?|gradlew?) (?:.* )?(?:\\S*sonar\\S*|\\S*jib(?::build)?|coveralls\\S*)',
  '(?:curl|wget)(?!.*(?:localhost|127\\.0\\.0\\.1)) (?:.* )?(?:-[a-zA-Z]*[dFT]|--(?:data|form|json|upload|post)\\S*|(?:-X ?|--request[ =])(?:POST|PUT|PATCH|DELETE))',
  '(?:curl|wget) .*(?:codecov|coveralls|codacy)\\S*',
);

/** Commands that have a publisher's words, and send nothing away. */
export const ONLY_REHEARSES =
  / --dry-?run(?:=(?:true|client))?(?= |$)|\b(?:migrate[ :]deploy|db[ :]push|publishToMavenLocal)$|^dotnet publish|\bvendor:publish\b/;

/** Programs whose arguments name the project's own tasks. */
export const TASK_RUNNER = starts(
  `${NODE}|make|gmake|ninja|just|task|rake|rails|mage|mvnw?|gradlew?|sbt|bazel|bazelisk|turbo|nx|lerna|composer`,
  'tox|nox|hatch|poe|invoke|mise|pixi|mix|deno task|run-[sp]|npm-run-all',
);

/** What the words of a task's, a script's or a step's name say that it does. */
export const WORDS: [pattern: RegExp, role: Role][] = [
  [/^(?:install|bootstrap|deps|dependencies|requirements)$/, 'install'],
  [/^(?:setup|set|prepare|configure|init|initialize|start|create|download|fetch|migrate|seed|enable|wait)$/, 'setup'],
  [/^(?:build|compile|assemble|generate|codegen|bundle|package|dist|precompile)$/, 'build'],
  [
    /^(?:\w*tests?|testing|specs?|e2e|unit|integration|\w*lint(?:s|er|ers|ing)?|\w*check(?:s|er)?|\w+hint|verify|validate|\w*fmt|format(?:ting)?|(?:go)?vet|types|typing|tsc|prettier|rubocop|mypy|clippy|audit|analy[sz]e|coverage|cov|bench(?:marks?)?|ci)$/,
    'check',
  ],
];
