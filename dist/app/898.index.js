export const id = 898;
export const ids = [898];
export const modules = {

/***/ 3898:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  expandWorkflow: () => (/* binding */ expandWorkflow)
});

// EXTERNAL MODULE: ./build/src/support/did-you-mean.js
var did_you_mean = __webpack_require__(8926);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(1622);
;// CONCATENATED MODULE: ./build/src/features/recipe/workflow/values.js
/** What stood inside `${{ }}`. The parser turns text with expressions in it into one call of `format`. */
class Expression {
    source;
    constructor(source) {
        this.source = source;
    }
}
/** A value that the workflow's files do not give. */
class Unknown {
    source;
    hints;
    constructor(
    /** The expression that it comes from, such as `github.head_ref`. */
    source, hints = {}) {
        this.source = source;
        this.hints = hints;
    }
    /** Completes a sentence about the step that uses the value. */
    get why() {
        const { secret } = this.hints;
        return secret ? `needs the secret ${secret}` : `needs ${this.source}, which the workflow's file does not give`;
    }
}
function isMap(value) {
    return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}
function mapOf(template) {
    return isMap(template) ? template : {};
}
function unknownsIn(value) {
    if (value instanceof Unknown)
        return [value];
    return typeof value === 'object' && value !== null ? Object.values(value).flatMap(unknownsIn) : [];
}
function isKnown(value) {
    return unknownsIn(value).length === 0;
}
/** The value as a step would get it, or what stops that. */
function textOf(value) {
    if (value instanceof Unknown)
        return value.hints.text ?? value;
    if (typeof value !== 'object')
        return String(value);
    return value === null ? '' : (unknownsIn(value)[0] ?? new Unknown('a list or mapping as text'));
}
function shownText(value) {
    if (value instanceof Unknown)
        return value.hints.shown ?? `\${{ ${value.source} }}`;
    return typeof value === 'object' ? '' : String(value);
}
/** A variable that has its value only when the recipe is replayed. */
function variable(name, source = `env.${name}`) {
    return new Unknown(source, { text: `\${{ env.${name} }}` });
}
/** Contexts and inputs ignore case. */
function lookUp(map, key) {
    return Object.entries(map).findLast(([name]) => name.toLowerCase() === key.toLowerCase())?.[1];
}

;// CONCATENATED MODULE: ./build/src/features/recipe/workflow/contexts.js

const WORKSPACE = '${{ github.workspace }}';
const TOKEN = 'GITHUB_TOKEN';
/** Stands for a branch's name, a title or a login that no condition singles out. */
const ANY = 'any-other';
/** A context of which only these properties are known. */
function partial(source, known) {
    return new Unknown(source, { assumed: {}, member: (key) => lookUp(known, key) });
}
/** The contexts that every job has, for a person's change on a branch of the repository itself. */
function runContexts(event, workflowName) {
    return {
        github: githubContext(event, workflowName),
        // A repository's variables are not in its files. Taking them to be unset picks the default in `vars.A || 'b'`.
        vars: new Unknown('vars', { member: (name) => new Unknown(`vars.${name}`, { assumed: '' }) }),
        secrets: new Unknown('secrets', { secret: 'store', member: secret }),
        inputs: {},
    };
}
function runnerContext(os, arch) {
    return partial('runner', {
        os,
        arch,
        debug: '',
        environment: 'github-hosted',
        temp: new Unknown('runner.temp', { text: '${{ runner.temp }}' }),
        workspace: new Unknown('runner.workspace', { text: `${WORKSPACE}/..` }),
        tool_cache: '/opt/hostedtoolcache',
    });
}
function secret(name) {
    return new Unknown(`secrets.${name}`, { secret: name.toUpperCase() });
}
function githubContext(event, workflowName) {
    const isPull = event.startsWith('pull_request');
    const assumed = (name, value) => new Unknown(`github.${name}`, { assumed: value });
    const fromRunner = ['sha', 'run_id', 'run_number', 'run_attempt', 'repository', 'repository_owner'].map((name) => [name, variable(`GITHUB_${name.toUpperCase()}`, `github.${name}`)]);
    const pull = partial('github.event.pull_request', {
        draft: false,
        merged: false,
        title: assumed('event.pull_request.title', ANY),
        body: assumed('event.pull_request.body', ANY),
        user: partial('github.event.pull_request.user', { login: assumed('event.pull_request.user.login', ANY) }),
        labels: new Unknown('github.event.pull_request.labels', {
            member: () => new Unknown('github.event.pull_request.labels', { member: () => assumed('event.*.labels', []) }),
        }),
        head: partial('github.event.pull_request.head', {
            repo: partial('github.event.pull_request.head.repo', { fork: false }),
        }),
    });
    return partial('github', {
        ...Object.fromEntries(fromRunner),
        event_name: event,
        workflow: workflowName,
        server_url: 'https://github.com',
        token: new Unknown('github.token', { secret: TOKEN }),
        workspace: new Unknown('github.workspace', { text: WORKSPACE }),
        actor: assumed('actor', ANY),
        ref: assumed('ref', isPull ? 'refs/pull/1/merge' : `refs/heads/${ANY}`),
        ref_name: assumed('ref_name', isPull ? '1/merge' : ANY),
        ref_type: 'branch',
        head_ref: isPull ? assumed('head_ref', ANY) : '',
        event: partial('github.event', {
            pull_request: isPull ? pull : null,
            head_commit: isPull ? null : new Unknown('github.event.head_commit'),
            inputs: null,
            schedule: null,
            release: null,
        }),
    });
}

// EXTERNAL MODULE: ./node_modules/@actions/expressions/dist/index.js + 16 modules
var dist = __webpack_require__(4662);
// EXTERNAL MODULE: ./node_modules/@actions/expressions/dist/ast.js
var ast = __webpack_require__(2049);
// EXTERNAL MODULE: ./node_modules/@actions/expressions/dist/lexer.js
var lexer = __webpack_require__(2083);
// EXTERNAL MODULE: ./node_modules/lru-cache/dist/esm/node/index.min.js
var index_min = __webpack_require__(7799);
;// CONCATENATED MODULE: ./build/src/features/recipe/workflow/evaluate.js





/**
 * Evaluates expressions of which some values are not known. GitHub's library parses them and applies each operator and
 * function. This file only decides what follows from an unknown operand.
 */
const CONTEXTS = 'github env vars job jobs steps runner secrets strategy matrix needs inputs'.split(' ');
/** A recipe is the job as it runs when nothing has failed. */
const STATUS = { success: true, always: true, failure: false, cancelled: false };
const FUNCTIONS = [...Object.keys(STATUS), 'hashFiles'].map((name) => ({ name, minArgs: 0, maxArgs: 255 }));
/** Every leg of a matrix has the same expressions. */
const trees = new index_min/* LRUCache */.q({ max: 2000, memoMethod: parse });
function evaluate(template, contexts) {
    if (template instanceof Expression) {
        try {
            return visit(trees.memo(template.source), contexts);
        }
        catch {
            // Such as `fromJSON` of a value that only another event has.
            return new Unknown(template.source);
        }
    }
    if (Array.isArray(template))
        return template.map((item) => evaluate(item, contexts));
    if (!isMap(template))
        return template ?? null;
    return Object.fromEntries(Object.entries(template).map(([key, value]) => [key, evaluate(value, contexts)]));
}
/** For `env` and `with`. */
function evaluateMap(template, contexts) {
    const value = evaluate(template, contexts);
    return isMap(value) ? value : {};
}
/** Decides an `if`, which needs no `${{ }}`. Absent if that cannot be done. */
function decide(condition, contexts) {
    if (condition === undefined || condition === null || condition === '')
        return true;
    return truthOf(evaluate(typeof condition === 'string' ? new Expression(condition) : condition, contexts));
}
function truthOf(value) {
    const assumed = value instanceof Unknown ? value.hints.assumed : value;
    return assumed === undefined ? undefined : Boolean(assumed);
}
function parse(source) {
    return new dist/* Parser */.iX(new dist/* Lexer */.JG(source).lex().tokens.map(adjust), CONTEXTS, FUNCTIONS).parse();
}
function adjust(token, index, tokens) {
    // The library's lexer unescapes only the first `''` of a string, where the runner unescapes all.
    if (token.type === lexer/* TokenType */.ks.STRING)
        return { ...token, value: token.lexeme.slice(1, -1).replaceAll("''", "'") };
    if (token.type !== lexer/* TokenType */.ks.STAR)
        return token;
    // The library's node for `*` cannot be visited, so it is read as a property of that name.
    return {
        ...token,
        value: '*',
        type: tokens[index - 1]?.type === lexer/* TokenType */.ks.DOT ? lexer/* TokenType */.ks.IDENTIFIER : lexer/* TokenType */.ks.STRING,
    };
}
function visit(tree, contexts) {
    const inner = (node) => node.accept(visitor);
    const visitor = {
        visitLiteral: ({ literal }) => fromData(literal),
        visitGrouping: ({ group }) => inner(group),
        visitContextAccess: ({ name }) => lookUp(contexts, name.lexeme) ?? null,
        visitIndexAccess: ({ expr, index }) => access(inner(expr), inner(index)),
        visitFunctionCall: ({ functionName, args }) => call(functionName.lexeme.toLowerCase(), args.map(inner)),
        visitLogical: ({ operator, args }) => logical(operator.type === lexer/* TokenType */.ks.OR, args.map(inner)),
        visitUnary: ({ expr }) => not(inner(expr)),
        visitBinary: ({ left, operator, right }) => compare(operator, [inner(left), inner(right)]),
    };
    return inner(tree);
}
function not(operand) {
    const truth = truthOf(operand);
    return truth === undefined ? derivedFrom([operand]) : !truth;
}
function compare(operator, operands) {
    const [left, right] = assume(operands)?.map((operand) => new ast/* Literal */.uS(toData(operand), operator)) ?? [];
    if (!left || !right)
        return derivedFrom(operands);
    return fromData(new dist/* Evaluator */.oi(new ast/* Binary */.yI(left, operator, right), new dist/* data.Dictionary */.p.bT()).evaluate());
}
/** `||` gives its first true operand and `&&` its first false one, or else the last. */
function logical(stopsAt, operands) {
    const end = operands.findIndex((operand) => truthOf(operand) === stopsAt);
    const reached = end < 0 ? operands : operands.slice(0, end + 1);
    const last = reached.at(-1) ?? null;
    const undecided = reached.slice(0, -1).filter((operand) => truthOf(operand) === undefined);
    if (undecided.length === 0)
        return last;
    const { source, hints } = derivedFrom([...undecided, last]);
    return new Unknown(source, { ...hints, assumed: end < 0 ? undefined : stopsAt });
}
/** What `.*` gives. A property of it is taken from each item. */
class Items extends Array {
}
function access(owner, key) {
    if (key instanceof Unknown)
        return derivedFrom([owner, key].filter((each) => each instanceof Unknown));
    if (owner instanceof Items)
        return Items.from(owner.flatMap((item) => access(item, key)));
    if (key !== '*' || owner instanceof Unknown)
        return member(owner, String(key));
    return Items.from(typeof owner === 'object' && owner !== null ? Object.values(owner) : []);
}
function member(owner, key) {
    if (owner instanceof Unknown) {
        const found = owner.hints.member?.(key);
        return found === undefined ? new Unknown(`${owner.source}.${key}`, { secret: owner.hints.secret }) : found;
    }
    if (Array.isArray(owner))
        return owner[Number(key)] ?? null;
    return isMap(owner) ? (lookUp(owner, key) ?? null) : null;
}
function call(name, args) {
    if (name in STATUS)
        return STATUS[name] ?? null;
    if (name === 'hashfiles')
        return new Unknown('hashFiles()');
    if (name === 'case')
        return choose(args);
    if (args.every(isKnown))
        return apply(name, args);
    const assumed = assume(args);
    if (assumed && ['contains', 'startswith', 'endswith'].includes(name))
        return apply(name, assumed);
    if (name !== 'format' || typeof args[0] !== 'string')
        return derivedFrom(args);
    const texts = args.map(textOf);
    const isText = texts.every((text) => typeof text === 'string');
    const { source, hints } = derivedFrom(isText ? args : texts);
    return new Unknown(source, {
        ...hints,
        text: isText ? String(apply(name, texts)) : undefined,
        assumed: assumed && apply(name, assumed),
        shown: String(apply(name, args.map(shownText))),
    });
}
function choose([condition = null, value = null, ...rest]) {
    if (rest.length === 0)
        return condition;
    const truth = truthOf(condition);
    if (truth === undefined)
        return derivedFrom([condition]);
    return truth ? value : choose(rest);
}
/** The operands as conditions take them. Absent if one is wholly unknown. */
function assume(operands) {
    const assumed = operands.map((operand) => operand instanceof Unknown && operand.hints.assumed !== undefined ? operand.hints.assumed : operand);
    return assumed.every(isKnown) ? assumed : undefined;
}
/** What is computed from a secret is a secret. */
function derivedFrom(operands) {
    const unknowns = unknownsIn(operands);
    const cause = unknowns.find(({ hints }) => hints.secret) ?? unknowns[0];
    return new Unknown(cause?.source ?? '', { secret: cause?.hints.secret });
}
function apply(name, args) {
    return fromData(dist/* wellKnownFunctions */.j7[name]?.call(...args.map(toData)) ?? new dist/* data.Null */.p.Uv());
}
function toData(value) {
    return JSON.parse(JSON.stringify(value), dist/* data.reviver */.p.eD);
}
function fromData(value) {
    return JSON.parse(JSON.stringify(value, dist/* data.replacer */.p.$U));
}

;// CONCATENATED MODULE: ./build/src/features/recipe/workflow/matrix.js


const MOST_LEGS = 256;
const MOST_COMBINATIONS = 20_000;
/** `where` names the file and the job, for errors. */
function expandMatrix({ include, exclude, ...axes }, where) {
    const tooLarge = new errors/* UserError */.yo(`${where}: The matrix is over GitHub's limit of ${MOST_LEGS} jobs. Make it smaller.`);
    let combinations = Object.keys(axes).length > 0 ? [{}] : [];
    for (const [name, values] of Object.entries(axes)) {
        if (!Array.isArray(values))
            throw new errors/* UserError */.yo(`${where}: The matrix's "${name}" is not a list. Make it one.`);
        if (combinations.length * values.length > MOST_COMBINATIONS)
            throw tooLarge;
        combinations = combinations.flatMap((leg) => values.map((value) => ({ ...leg, [name]: value })));
    }
    const legs = combinations.filter((leg) => !mapsIn(exclude).some((entry) => contains(leg, entry))).map(toLeg);
    const added = mapsIn(include).flatMap((entry) => {
        const pairs = Object.entries(entry);
        const filter = Object.fromEntries(pairs.filter(([key]) => Object.hasOwn(axes, key)));
        const extra = Object.fromEntries(pairs.filter(([key]) => !Object.hasOwn(axes, key)));
        const extended = legs.filter(({ values }) => contains(values, filter));
        for (const leg of extended)
            leg.values = { ...leg.values, ...extra };
        return extended.length > 0 ? [] : [toLeg({ ...filter, ...extra })];
    });
    if (legs.length + added.length > MOST_LEGS)
        throw tooLarge;
    return [...legs, ...added];
}
function toLeg(values) {
    return { values, label: leaves(values).join(', ') };
}
function leaves(value) {
    if (value === null || value === '')
        return [];
    return typeof value === 'object' ? Object.values(value).flatMap(leaves) : [String(value)];
}
function mapsIn(list) {
    return Array.isArray(list) ? list.filter((item) => isMap(item)) : [];
}
/** GitHub compares each leaf with `==`, which ignores case, and takes `18` for `'18'`. */
function contains(whole, part) {
    if (typeof part === 'object' && part !== null) {
        if (typeof whole !== 'object' || whole === null)
            return false;
        return Object.entries(part).every(([key, value]) => contains(lookUp({ ...whole }, key), value));
    }
    if (typeof whole === 'string' && typeof part === 'string')
        return whole.toLowerCase() === part.toLowerCase();
    return Number(whole ?? null) === Number(part);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./build/src/features/recipe/shell/known-commands.js
/** What well-known commands do. A pattern matches the start of a command, without its wrappers and its folder. */
function starts(...alternatives) {
    return new RegExp(`^(?:${alternatives.join('|')})(?= |$)`);
}
const NODE = '(?:npm|pnpm|yarn|bun)';
/** The first row that matches decides. */
const KNOWN_COMMANDS = [
    [starts('exit [1-9$]\\S*|false|test|\\[\\[?|e?grep|rg|diff|cmp'), 'assert', 'tree'],
    [starts('git (?:--no-pager )?diff\\S* (?:.* )?--(?:exit-code|quiet|check)'), 'check', 'tree'],
    [
        starts('echo|printf|cat|ls|tree|pwd|cd|pushd|popd|set|shopt|export|unset|local|readonly|declare|read|shift|for|case', 'true|:|exit|return|break|continue|function|trap|wait|which|type|command|hash|printenv|env|uname|whoami|id|date', 'nproc|df|du|free|lscpu|head|tail|wc|sort|uniq|cut|tr|jq|awk|tee|basename|dirname|realpath|readlink|mktemp|seq', 'sha\\d+sum|md5sum|base64|stat|file|lsb_release|ulimit|sed(?!.* -\\w*i)|yq(?!.* -i)|find(?!.* -(?:exec|delete))', '\\S+ (?:--?version|-V|-vV|-Vv|version$|--info|--help)(?: --?\\w+)?$|(?:node|npm|pnpm|yarn|ruby|php|bun|gcc) -v$', 'git (?:--no-pager )?(?:status|log|diff|show|rev-parse|describe|branch|ls-files)|go env(?! -w)|go list', `${NODE} (?:ls|list|why|config (?:get|list)|cache dir|store path|bin|root)|pip3? (?:list|freeze|show|cache dir)`, 'uv (?:pip (?:list|freeze)|tree|cache (?:dir|prune))|composer (?:show|config cache-\\S+$)|conda (?:info|list)', 'rustup (?:show \\S+|toolchain list|default$)|cargo (?:metadata|tree)|docker (?:ps|images|info|logs)', 'docker[ -]compose (?:-\\S+ \\S+ )*(?:logs|ps)|bundle (?:env|list)'),
        'none',
        'tree',
    ],
    [
        starts(`${NODE} (?:.* )?(?:-g|--global|--location=global|global)|${NODE} (?:config|set)|corepack`, 'apt|apt-get|apt-key|add-apt-repository|dpkg|apk|yum|dnf|snap|brew|systemctl|service|sysctl|locale-gen', 'update-alternatives|rustup|nvm|pyenv|rbenv|sdkmanager|pecl|gem (?:install|update)|(?:pipx|uv tool|uv python) \\w+', 'cargo (?:install(?!.* --path)|binstall)|go install (?:.* )?\\S+@\\S+|go env|dotnet (?:tool|workload) install', 'git config (?:.* )?--(?:global|system)|(?:poetry|conda|pip3?) (?:config|self)|mix local\\.\\w+|composer global', 'playwright(?:@\\S+)? install(?:-deps)?|cypress install|docker (?:pull|network|volume)|docker run (?:.* )?(?:-d|--detach)', 'psql|createdb|createuser|mysql|mysqladmin|redis-server|redis-cli|mongosh|Xvfb|pg_isready'),
        'setup',
        'machine',
    ],
    [
        starts(`${NODE} (?:-\\S+ )*(?:ci|i|install|clean-install|add|update|up|upgrade|remove|uninstall|rebuild)`, 'yarn(?: --?[\\w=-]+(?: \\d+)?)*$|yarn workspaces focus|deno (?:install(?!.* (?:-g|--global))|cache)', 'uv (?:sync|venv|lock(?!.* --(?:check|locked)))|(?:poetry|pdm|pipenv) (?:install|sync)|venv|virtualenv', 'composer (?:install|update|require|remove)|go (?:mod (?:download|vendor)|get)|dotnet (?:tool )?restore', 'cargo (?:\\+\\S+ )?(?:fetch|update|generate-lockfile)|mix deps\\.get|(?:dart|flutter) pub get|swift package resolve'),
        'install',
        'tree',
    ],
    [
        starts('(?:uv )?pip[\\d.]* (?:-\\S+ )*(?:install|uninstall|sync)|pip-sync|bundle(?: (?:install|update|config)|$| -\\S+)', '(?:conda|mamba|micromamba) (?:install|create|env)|(?:go|cargo|mise|asdf|opam|luarocks) install|maturin develop'),
        'install',
        'both',
    ],
    [
        starts('pytest|py\\.test|unittest|jest|vitest|mocha|ava|tap|karma|rspec|phpunit|pest|ctest|gotestsum|bats|c8|nyc', 'eslint|oxlint|prettier|biome|stylelint|xo|knip|publint|markdownlint\\S*|cspell|codespell|typos|shellcheck', 'ruff|black|isort|flake8|pylint|mypy|pyright|bandit|yamllint|rubocop|standardrb|brakeman|phpstan|psalm|phpcs', 'golangci-lint|staticcheck|govulncheck|gofmt|actionlint|zizmor|hadolint|pre-commit run|prek run|twine check', '(?:vue-)?tsc (?:.* )?--noEmit|node (?:.* )?--test|playwright test|cypress run|coverage (?:run|report)', '(?:go|deno|bun|dotnet|swift|dart|flutter|mix|zig) (?:test|vet|lint|check|fmt|format|analyze)', '(?:cargo|cross) (?:\\+\\S+ )?(?:test|nextest|check|clippy|fmt|doc|deny|audit|hack|bench|llvm-cov|miri (?!setup)\\w+)'),
        'check',
        'both',
    ],
    [
        starts('tsc|tsup|rollup|webpack|esbuild|(?:vite|next|nuxt|astro|ng|mkdocs|uv|poetry|swift|dotnet) build|prisma generate', 'go (?:build|generate)|cargo (?:\\+\\S+ )?build|cmake(?!.* (?:--install|install))|mix compile|build|sphinx-build'),
        'build',
        'tree',
    ],
    [
        starts('docker(?:[ -]compose(?: -\\S+ \\S+)*| buildx)? build|cmake|autoreconf|meson (?:setup|compile)'),
        'build',
        'both',
    ],
    [
        starts('sleep|curl|wget|nc|wait-on|tar|unzip|gunzip|ln|source|\\.|git (?:clone|fetch|config|submodule)', 'docker[ -]compose (?:-\\S+ \\S+ )*(?:up|pull|start|stop|down)|gh (?:release download|extension install)'),
        'setup',
        'both',
    ],
];
/** Commands that send something away, whatever their arguments are called. */
const PUBLISHES = starts('git (?:.* )?push|(?:docker|podman|buildah) (?:.* )?(?:push|login|--push\\S*|\\S*(?:push=true|type=registry)\\S*)', 'gh (?!release download|extension install)\\S+|hub|ssh|scp|sftp|rsync (?:.* )?[\\w.@${}-]+:\\S*|rclone|skopeo|crane|oras|cosign', 'aws|gcloud|gsutil|az|doctl|heroku|fly|flyctl|vercel|netlify|surge|railway|kamal|cap|eas|fastlane|ansible-playbook', 'kubectl (?:.* )?(?:apply|create|delete|patch|replace|rollout|scale|set)|helm (?:.* )?(?:install|upgrade|uninstall)', '(?:terraform|tofu|terragrunt|pulumi|cdk) (?:.* )?(?:apply|destroy|up|import)|npm (?:dist-tag|deprecate|unpublish)', 'goreleaser(?! check| build|.* --snapshot)|gh-pages|ghp-import|np|release-it|chromatic|percy|sentry-cli|sonar-scanner', 'codecov\\S*|coveralls|goveralls|cc-test-reporter|(?:mvnw?|gradlew?) (?:.* )?(?:\\S*sonar\\S*|\\S*jib(?::build)?|coveralls\\S*)', '(?:curl|wget)(?!.*(?:localhost|127\\.0\\.0\\.1)) (?:.* )?(?:-[a-zA-Z]*[dFT]|--(?:data|form|json|upload|post)\\S*|(?:-X ?|--request[ =])(?:POST|PUT|PATCH|DELETE))', '(?:curl|wget) .*(?:codecov|coveralls|codacy)\\S*');
/** Commands that have a publisher's words, and send nothing away. */
const ONLY_REHEARSES = / --dry-?run(?:=(?:true|client))?(?= |$)|\b(?:migrate[ :]deploy|db[ :]push|publishToMavenLocal)$|^dotnet publish|\bvendor:publish\b/;
/** Programs whose arguments name the project's own tasks. */
const TASK_RUNNER = starts(`${NODE}|make|gmake|ninja|just|task|rake|rails|mage|mvnw?|gradlew?|sbt|bazel|bazelisk|turbo|nx|lerna|composer`, 'tox|nox|hatch|poe|invoke|mise|pixi|mix|deno task|run-[sp]|npm-run-all');
/** What the words of a task's, a script's or a step's name say that it does. */
const WORDS = [
    [/^(?:install|bootstrap|deps|dependencies|requirements)$/, 'install'],
    [/^(?:setup|set|prepare|configure|init|initialize|start|create|download|fetch|migrate|seed|enable|wait)$/, 'setup'],
    [/^(?:build|compile|assemble|generate|codegen|bundle|package|dist|precompile)$/, 'build'],
    [
        /^(?:\w*tests?|testing|specs?|e2e|unit|integration|\w*lint(?:s|er|ers|ing)?|\w*check(?:s|er)?|\w+hint|verify|validate|\w*fmt|format(?:ting)?|(?:go)?vet|types|typing|tsc|prettier|rubocop|mypy|clippy|audit|analy[sz]e|coverage|cov|bench(?:marks?)?|ci)$/,
        'check',
    ],
];

;// CONCATENATED MODULE: ./build/src/features/recipe/shell/unwrap.js
/** Programs that run the rest of their arguments as a command. */
const WRAPPER = new RegExp(`^(?:${[
    'sudo|env|time|nohup|exec|eval|nice|xargs|retry|xvfb-run|dbus-run-session|cross-env|npx|pnpx|bunx|uvx',
    'command(?! -v)|timeout(?: -\\S+)* \\S+|(?:python[\\d.]*|py|coverage run) -m',
    '(?:npm|pnpm|yarn|bundle|composer|mise|opam|asdf) (?:exec|dlx)|bun x|corepack(?= (?:npm|pnpm|yarn) )',
    '(?:uv|uv tool|poetry|pipenv|pdm|pipx|rye|conda|micromamba) run|rustup run \\S+',
].join('|')})(?= )`);
/** The wrappers' options that take a value. */
const VALUE_OPTION = /^(?:-[upn]|--(?:python|with|with-requirements|from|group|only-group|extra|package|project|directory|spec|name))$/;
const ASSIGNMENT = /^\w+\+?=/;
/** The command that does the work: `pytest -q` for `CI=1 uv run --locked pytest -q`. */
function unwrap(words) {
    let rest = words;
    for (;;) {
        const start = rest.findIndex((word) => !ASSIGNMENT.test(word));
        if (start < 0)
            return [];
        const [program = '', ...args] = rest.slice(start);
        rest = [program.replace(/^(?:\/usr(?:\/local)?|.*(?:node_modules|vendor|venv))?\/\.?bin\//, ''), ...args];
        const wrapper = WRAPPER.exec(rest.slice(0, 6).join(' '))?.[0];
        if (!wrapper)
            return rest;
        rest = rest.slice(wrapper.split(' ').length);
        while (rest[0]?.startsWith('-'))
            rest = rest.slice(VALUE_OPTION.test(rest[0]) ? 2 : 1);
    }
}

;// CONCATENATED MODULE: ./build/src/features/recipe/shell/command-effect.js



/** Keeps the patterns quick. */
const LONGEST_LINE = 20_000;
const FILE_COMMAND = /^(?:mkdir|cp|mv|rm|touch|chmod|sed)$/;
const INTERPRETER = /^(?:bash|sh|node|tsx|ts-node|python[\d.]*|ruby|php|perl|pwsh)$/;
/** Options of task runners whose value is not a task. */
const command_effect_VALUE_OPTION = /^(?:-[CFfw]|-pl|--(?:file|filter|prefix|cwd|dir|workspace|projects?|config|configuration|profile))$/;
const RUNNER_FILE = /^\$\{?GITHUB_(?:ENV|PATH|OUTPUT|STEP_SUMMARY)\}?$|^\/dev\/(?:null|stdout|stderr)$/;
const USES_OTHER_PLACE = /^(?:sudo|docker|--system|--active|--with-deps)$/;
/** Settings of which a person has their own. */
const PERSONAL_FILE = /(?:^|\/)(?:\.env[\w.]*|\.\w+rc(?:\.\w+)?|\.git\/.*|(?:database|settings|config|secrets)\.\w+)$/;
const PACKAGE_MANAGER = /^(?:npm|pnpm|yarn|bun)$/;
function effectOf(command) {
    const words = unwrap(command.words);
    const effect = effectOfProgram(words);
    const files = filesWrittenBy(command);
    const isQuiet = effect.role === 'none' || effect.role === 'assert';
    const role = isQuiet && files.length > 0 ? 'setup' : effect.role;
    if (effect.reach !== 'tree')
        return { ...effect, role };
    const [program = '', ...args] = words;
    const paths = isQuiet && !/^(?:cd|pushd)$/.test(program) ? [] : args.map((arg) => arg.replace(/^-[\w-]+=|^-[a-zA-Z]/, ''));
    // A runner's tree holds nothing of a person's, so a workflow deletes and overwrites without a thought.
    const destroys = /^(?:rm|mv|cp|sed)$/.test(program) && !isQuiet;
    const isRisky = leavesTree(command) || paths.some(mayBeOutside) || destroys || files.some((file) => PERSONAL_FILE.test(file));
    return { role, reach: isRisky ? 'both' : 'tree' };
}
/** Whether a command is seen to act outside the tree, whatever its program is. */
function leavesTree(command) {
    return command.words.some((word) => USES_OTHER_PLACE.test(word)) || filesWrittenBy(command).some(mayBeOutside);
}
function filesWrittenBy({ words, writes }) {
    const [program, ...args] = unwrap(words);
    const files = [...writes, ...(program === 'tee' ? args.filter((arg) => !arg.startsWith('-')) : [])];
    return files.filter((file) => !RUNNER_FILE.test(file));
}
/** A variable could hold any path. */
function mayBeOutside(file) {
    const inner = file.replace(/^\$\{?(?:GITHUB_WORKSPACE|PWD)\}?(?=\/|$)/, '.');
    return /^[/~$]/.test(inner) || /^\.\.(?:\/|$)/.test(external_node_path_.posix.normalize(inner));
}
function effectOfProgram([file = '', ...args]) {
    if (!file)
        return { role: 'none', reach: 'tree' };
    const program = external_node_path_.posix.basename(file).replace(/(?<=.)@[^@]*$/, '');
    const line = [program, ...args].join(' ').replaceAll('\n', ' ').slice(0, LONGEST_LINE);
    // `scripts/test` is the project's own, and not the shell's `test`.
    const isOwn = file.includes('/') && !/\/bin\//.test(file);
    const known = isOwn ? undefined : KNOWN_COMMANDS.find(([pattern]) => pattern.test(line));
    const rehearses = ONLY_REHEARSES.test(line);
    if (PUBLISHES.test(line) && !rehearses && known?.[1] !== 'none')
        return { role: 'publish', reach: 'both' };
    // These download a tool, or test a server.
    if (known)
        return { role: known[1], reach: known[2], isGuess: /^(?:curl|wget|nc)$/.test(program) };
    if (FILE_COMMAND.test(file))
        return { role: 'setup', reach: 'tree' };
    const isRunner = TASK_RUNNER.test(line);
    const operands = operandsOf(args);
    if (PACKAGE_MANAGER.test(program) && operands[0]) {
        // `pnpm vercel` and `yarn playwright install` run a dependency's program.
        const tool = effectOfProgram(args.slice(args.indexOf(operands[0])));
        if (tool.role === 'publish' || tool.reach === 'machine')
            return tool;
    }
    const names = isRunner ? operands : [...(INTERPRETER.test(program) ? [] : [program]), ...operands.slice(0, 3)];
    const bases = names.map((name) => external_node_path_.posix.basename(name));
    if (bases.some(namesPublishing)) {
        if (!rehearses)
            return { role: 'publish', reach: 'both' };
        return { role: line.includes('--dry') ? 'check' : 'setup', reach: 'both' };
    }
    const roles = bases.map(roleOfName);
    if (!isRunner)
        return { role: roles.find((role) => role !== 'unknown') ?? 'unknown', reach: 'both', isGuess: true };
    return effectOfTasks(program, line, operands, roles);
}
function effectOfTasks(program, line, tasks, roles) {
    if (/^(?:mvn|gradle)w?$/.test(program) && roles.some((role) => role === 'install' || role === 'build')) {
        // Their builds run the tests too.
        const skipsTests = /-D(?:skipTests|maven\.test\.skip)|-x test|\b(?:assemble|compile)/.test(line);
        return { role: skipsTests && !roles.includes('check') ? 'build' : 'check', reach: 'both' };
    }
    const fallback = /^(?:tox|nox|rake)$/.test(program) ? 'check' : tasks.length === 0 ? 'build' : 'unknown';
    const role = ['check', 'build', 'install', 'setup'].find((each) => roles.includes(each)) ?? fallback;
    // A task that is called `build` is taken at its word. The caller looks inside it where that is possible.
    const onlyBuilds = role === 'build' && tasks.length > 0 && roles.every((each) => each === 'build');
    return { role, reach: onlyBuilds ? 'tree' : 'both' };
}
/** The arguments that are not options, nor the `run` of `npm run`. */
function operandsOf(args) {
    return args.filter((arg, index) => !/^[-+]|=|^\d+$|^run(?:-script)?$/.test(arg) &&
        !command_effect_VALUE_OPTION.test(args[index - 1] ?? '') &&
        args[index - 1] !== 'workspace' &&
        arg !== 'workspace');
}
function wordsOf(name) {
    return name
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .toLowerCase()
        .split(/[^a-z\d]+/)
        .filter(Boolean);
}
/** The first word that says anything decides: `setup-test-db` sets up, and `test:build` tests. */
function roleOfName(name) {
    const roles = wordsOf(name).flatMap((word) => WORDS.find(([pattern]) => pattern.test(word))?.[1] ?? []);
    // `ci:setup` says only where it is used.
    return (wordsOf(name).includes('ci') ? roles.find((role) => role !== 'check') : undefined) ?? roles[0] ?? 'unknown';
}
function namesPublishing(name) {
    const words = wordsOf(name);
    if (words.some((word) => /^(?:publish|deploy|push|upload|ship|promote|notify)$/.test(word)))
        return true;
    // `build:release` and `assembleRelease` name a kind of build.
    return words.includes('release') && (words[0] === 'release' || !/^(?:build|check)$/.test(roleOfName(name)));
}

// EXTERNAL MODULE: ./build/src/core/journal/recipe.js
var recipe = __webpack_require__(255);
;// CONCATENATED MODULE: ./build/src/features/recipe/shell/write-script.js

/** What the runner provides, and a check or a local run lacks or has for another folder. */
const STAND_INS = {
    GITHUB_WORKSPACE: '"$PWD"',
    RUNNER_TEMP: '"${RUNNER_TEMP:-${TMPDIR:-/tmp}}"',
    GITHUB_OUTPUT: '/dev/null',
    GITHUB_STEP_SUMMARY: '/dev/null',
};
/** A check hands nothing on to the next. */
const CHECK_STAND_INS = { ...STAND_INS, GITHUB_ENV: '/dev/null', GITHUB_PATH: '/dev/null' };
/** The commands that the runner uses for the shells that it knows by name. */
const SHELLS = { python: 'python {0}', pwsh: 'pwsh -command ". \'{0}\'"' };
function isShell(shell = 'bash') {
    return /^(?:\S*\/)?(?:ba)?sh(?: |$)/.test(shell);
}
function hasRunTimeValue(text) {
    return text.search(recipe/* RUN_TIME_VALUE */.s) >= 0;
}
function variableFor(expression) {
    return expression.startsWith('env.') ? expression.slice(4) : expression.replace('.', '_').toUpperCase();
}
/** One word for the shell, in which only run-time values are expanded. */
function quote(text) {
    const parts = text.split(recipe/* RUN_TIME_VALUE */.s).map((part, index) => {
        if (index % 2 === 1)
            return `"\${${variableFor(part)}}"`;
        return /^[\w@%+=:,./-]*$/.test(part) ? part : `'${part.replaceAll("'", "'\\''")}'`;
    });
    return parts.join('') || "''";
}
/** Replaces a script's run-time values with variables. Absent if one stands where the shell would not expand it. */
function withVariables(script) {
    if (!hasRunTimeValue(script))
        return script;
    if (/<<-?\s*['"\\]/.test(script))
        return undefined;
    const expand = (text, around = '') => text.replace(recipe/* RUN_TIME_VALUE */.s, (_, name) => `${around}\${${variableFor(name)}}${[...around].reverse().join('')}`);
    const pieces = /(?<=^|\s)#.*|\\.|"(?:[^"\\]|\\[\s\S])*"|'[^']*'/g;
    return expand(script.replace(pieces, (piece) => (piece[0] === "'" ? expand(piece, `'"`) : piece)));
}
/** The lines that go before a script: stand-ins for what it uses of the runner, its variables, and its folder. */
function preamble({ script, directory, env }, standIns = STAND_INS) {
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
function asCommand(invocation, use = 'check') {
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
function inSequence(commands) {
    return commands.length === 1 ? commands.join('') : ['set -e', ...commands.map((cmd) => `(\n${cmd}\n)`)].join('\n');
}
/** A line for the start of a script, which passes these of its outputs on to later steps as variables. */
function exportOutputs(variables) {
    const edits = variables.map(([output, name]) => `s/^${output}=/${name}=/p`).join(';');
    return `export GITHUB_OUTPUT="$GITHUB_ENV.output"; : >"$GITHUB_OUTPUT"\ntrap 'sed -n "${edits}" "$GITHUB_OUTPUT" >>"$GITHUB_ENV"' EXIT`;
}

;// CONCATENATED MODULE: ./build/src/features/recipe/steps/job-scope.js


function dropped(name, why, isNeeded = false) {
    return { name, kind: 'dropped', why, isNeeded, prepares: [] };
}
/** Baton has the repository at the top of its workspace, wherever the job checks it out. */
function relocate(text, { checkout }) {
    return checkout ? text.replaceAll(`${WORKSPACE}/${checkout}`, WORKSPACE) : text;
}
/** A path of the job's workspace, from the top of the repository. Empty for the top itself. */
function fromTop(file, { checkout = '' }) {
    const relative = file.startsWith(WORKSPACE) ? `.${file.slice(WORKSPACE.length)}` : file;
    if (/^[/~$]/.test(relative))
        return relative;
    return external_node_path_.posix.relative(external_node_path_.posix.join('/w/w', checkout), external_node_path_.posix.join('/w/w', relative));
}

// EXTERNAL MODULE: ./build/src/support/encoding.js
var encoding = __webpack_require__(9176);
// EXTERNAL MODULE: ./build/src/support/read-text.js
var read_text = __webpack_require__(9793);
// EXTERNAL MODULE: ./node_modules/@actions/workflow-parser/dist/index.js + 20 modules
var workflow_parser_dist = __webpack_require__(8249);
// EXTERNAL MODULE: ./node_modules/@actions/workflow-parser/dist/actions/action-constants.js
var action_constants = __webpack_require__(1415);
// EXTERNAL MODULE: ./node_modules/@actions/workflow-parser/dist/actions/action-schema.js + 1 modules
var action_schema = __webpack_require__(8590);
// EXTERNAL MODULE: ./node_modules/@actions/workflow-parser/dist/templates/template-context.js + 1 modules
var template_context = __webpack_require__(5071);
// EXTERNAL MODULE: ./node_modules/@actions/workflow-parser/dist/templates/template-reader.js + 1 modules
var template_reader = __webpack_require__(6074);
// EXTERNAL MODULE: ./node_modules/@actions/workflow-parser/dist/workflows/workflow-constants.js
var workflow_constants = __webpack_require__(6340);
// EXTERNAL MODULE: ./node_modules/@actions/workflow-parser/dist/workflows/workflow-schema.js + 1 modules
var workflow_schema = __webpack_require__(2363);
// EXTERNAL MODULE: ./node_modules/@actions/workflow-parser/dist/workflows/yaml-object-reader.js
var yaml_object_reader = __webpack_require__(589);
;// CONCATENATED MODULE: ./build/src/features/recipe/workflow/parse.js










/** Aliases can expand a small file without end. */
const MOST_VALUES = 50_000;
/** GitHub adds keys, events and permissions sooner than its parser learns of them. */
const NEWER_THAN_THE_PARSER = /^Unexpected value '/;
class Reader extends yaml_object_reader/* YamlObjectReader */.M {
    values = 0;
    allowLiteral() {
        if (++this.values > MOST_VALUES)
            throw new Error(`It is over the limit of ${MOST_VALUES} values`);
        const token = super.allowLiteral();
        // The parser serves editors, so it would take a script with an expression as typed: indented, and not folded.
        return token && (0,workflow_parser_dist/* isString */.Kg)(token) ? Object.assign(token, { source: token.value }) : token;
    }
}
function parseWorkflow(file, text) {
    const { root, errors } = parse_parse(file, text, workflow_constants/* WORKFLOW_ROOT */.D, (0,workflow_schema/* getWorkflowSchema */.L)());
    const error = errors.find(({ message }) => !NEWER_THAN_THE_PARSER.test(message));
    if (!error && isMap(root) && isMap(root.jobs))
        return root;
    throw invalid(file, 'workflow', error ?? errors[0]);
}
/** The runner asks less of an action than the parser does, so only a file without `runs` is refused. */
function parseAction(file, text) {
    const { root, errors } = parse_parse(file, text, action_constants/* ACTION_ROOT */.Y, (0,action_schema/* getActionSchema */.E)());
    if (isMap(root) && isMap(root.runs))
        return root;
    throw invalid(file, 'action', errors[0]);
}
function invalid(file, kind, { message, line } = { message: 'It is empty' }) {
    const cause = message.split('\n')[0]?.replace(/[.:]$/, '');
    return new errors/* UserError */.yo(`${file}${line ? `:${line}` : ''}: This is not a valid ${kind}. ${cause}. Correct the file.`);
}
function parse_parse(file, text, definition, schema) {
    const context = new template_context/* TemplateContext */.m(new template_context/* TemplateValidationErrors */.R(), schema, new workflow_parser_dist/* NoOperationTraceWriter */.P0());
    const id = context.getFileId(file);
    const reader = new Reader(id, text);
    const token = reader.errors.length === 0 ? (0,template_reader/* readTemplate */.x)(context, definition, reader, id) : undefined;
    const errors = [
        ...reader.errors.map(({ message, range }) => ({ message, line: range?.start.line })),
        ...context.errors.getErrors().map(({ rawMessage, range }) => ({ message: rawMessage, line: range?.start.line })),
    ];
    return { root: token ? toTemplate(token) : null, errors };
}
function toTemplate(token) {
    if ((0,workflow_parser_dist/* isBasicExpression */.hR)(token))
        return new Expression(token.expression);
    // The parser leaves an expression that it rejects as text, which must not pass for a plain value.
    if ((0,workflow_parser_dist/* isString */.Kg)(token))
        return token.value.includes('${{') ? new Expression(token.value) : token.value;
    if ((0,workflow_parser_dist/* isNumber */.Et)(token) || (0,workflow_parser_dist/* isBoolean */.Lm)(token))
        return token.value;
    if ((0,workflow_parser_dist/* isSequence */.wZ)(token))
        return [...token].map(toTemplate);
    if (!(0,workflow_parser_dist/* isMapping */.pi)(token))
        return null;
    return Object.fromEntries([...token].map(({ key, value }) => [key.toString(), toTemplate(value)]));
}

;// CONCATENATED MODULE: ./build/src/features/recipe/workflow/repository.js





/** The repository's files, each read and parsed once. A path that leads outside it names no file. */
class Repository {
    readFile;
    texts = new Map();
    parsed = new Map();
    constructor(readFile) {
        this.readFile = readFile;
    }
    read = async (file) => {
        const normal = external_node_path_.posix.normalize(file);
        if (/^(?:\/|\.\.(?:\/|$))/.test(normal))
            return undefined;
        if (!this.texts.has(normal))
            this.texts.set(normal, Promise.resolve(this.readFile(normal)));
        return this.texts.get(normal);
    };
    workflow(file) {
        return this.parse(file, parseWorkflow);
    }
    async action(folder) {
        const parse = (name) => this.parse(external_node_path_.posix.join(folder, name), parseAction);
        return (await parse('action.yml')) ?? (await parse('action.yaml'));
    }
    async parse(file, parser) {
        const text = await this.read(file);
        if (text === undefined)
            return undefined;
        if (text.length > read_text/* LARGEST_FILE */.K)
            throw new errors/* UserError */.yo(`${file}: The file is over the limit of 1 MiB. Split it.`);
        try {
            if (!this.parsed.has(file))
                this.parsed.set(file, parser(file, (0,encoding/* decodeText */.g7)(Buffer.from(text))));
        }
        catch (error) {
            throw error instanceof encoding/* UnreadableText */.j5 ? new errors/* UserError */.yo(`${file}: ${error.message}`) : error;
        }
        return this.parsed.get(file);
    }
}
/** The path that a `uses` names, if that is in this repository. */
function localPath(uses) {
    return /^[.$]\//.test(uses) ? external_node_path_.posix.normalize(`./${uses.slice(2)}`) : undefined;
}

;// CONCATENATED MODULE: ./build/src/features/recipe/steps/artifacts.js


function readUpload(name, input, scope) {
    const lines = input('path')
        .split('\n')
        .map((line) => line.trim());
    const paths = lines.filter((line) => line && !line.startsWith('!')).map((file) => fromTop(file, scope));
    return { ...dropped(name, 'uploads an artifact'), uploads: { name: input('name') || 'artifact', paths } };
}
function readDownload(name, input, scope) {
    const builds = stepsThatBuild(input('name'), fromTop(input('path'), scope), scope);
    if (!builds)
        return [dropped(name, "needs another job's artifact", true)];
    return [dropped(name, 'downloads an artifact, which is built instead'), ...builds];
}
/**
 * The build steps of the job that uploads an artifact, to run in place of its download. Absent unless they would put
 * the files where the download does, and this job has installed the project, so that it can build.
 */
function stepsThatBuild(artifact, folder, scope) {
    if (scope.checkout === undefined || !scope.steps.some(({ kind }) => kind === 'install'))
        return undefined;
    for (const steps of scope.earlierJobs) {
        const upload = steps.findIndex(({ uploads }) => uploads?.name === artifact && rootOf(uploads.paths) === folder);
        const before = steps.slice(0, Math.max(upload, 0));
        const first = before.findIndex(({ kind }) => kind === 'build');
        if (first < 0 || before.some(({ isNeeded }) => isNeeded))
            continue;
        const builds = before.slice(first).filter(({ kind }) => kind !== 'dropped' && kind !== 'check');
        return builds.map((step) => ({ ...step, outer: undefined, isBorrowed: true }));
    }
    return undefined;
}
/** The folder that an artifact's files are stored relative to: the deepest that holds all of its paths. */
function rootOf(paths) {
    const folders = paths.map((file) => {
        const parts = file.split('/');
        const wildcard = parts.findIndex((part) => /[*?[]/.test(part));
        if (wildcard >= 0)
            return parts.slice(0, wildcard);
        return external_node_path_.posix.extname(file) ? parts.slice(0, -1) : parts;
    });
    const [first = []] = folders;
    const end = first.findIndex((part, index) => folders.some((folder) => folder[index] !== part));
    return (end < 0 ? first : first.slice(0, end)).join('/');
}

;// CONCATENATED MODULE: ./build/src/features/recipe/steps/known-actions.js

/** Later steps do not depend on these. */
const UNNEEDED = [
    [/(?<!c)cache(?!-apt)/, 'only saves or restores a cache'],
    [/changed-files|paths-filter|skip-duplicate|cancel-|alls-green/, 'only steers the workflow'],
    [/harden-runner|problem-matcher|disk-space|build-space|telemetry|tmate|wrapper-validation/, 'only serves the runner'],
    [/codecov|coveralls|octocov|codeclimate|sonar|report|comment|annotat|summary|upload|slack|notif/, 'reports results'],
];
const known_actions_PUBLISHES = /publish|deploy|release|push|pages|commit|pull-request|autofix|attest|chromatic/;
const SIGNS_IN = /login|credentials|[/-]auth\b|app-token|ssh-agent|secrets|vault|import-gpg/;
const SETS_UP = /setup|install|toolchain|^jdx\/mise-action|^volta-cli\/|flutter-action|ccache|cache-apt|^supercharge\/|-nix-|^cachix\//;
/** Some set-up actions also install the project, and do so only in the folder that they run in. */
function installOf(action, inputs) {
    if (action === 'ruby/setup-ruby' && inputs['bundler-cache'] === 'true')
        return 'bundle install';
    if (action === 'pnpm/action-setup' && !/^(?:false|null|)$/.test(inputs.run_install ?? ''))
        return 'pnpm install';
    if (action === 'ramsey/composer-install') {
        const versions = inputs['dependency-versions'];
        const verb = versions === 'lowest' ? 'update --prefer-lowest --prefer-stable' : versions === 'highest' ? 'update' : 'install';
        return words('composer', verb, '--no-interaction', inputs['composer-options']);
    }
    if (action === 'bahmutov/npm-install') {
        return inputs['install-command'] ?? 'if [ -f yarn.lock ]; then yarn --frozen-lockfile; else npm ci; fi';
    }
    return undefined;
}
/** Commands that do what an action does, so that its failure can be checked. `ref` is the action's pin. */
const EQUIVALENTS = {
    'golangci/golangci-lint-action': ({ version = 'latest', args, ...rest }, ref) => {
        if (rest['install-only'] === 'true' || rest['only-new-issues'] === 'true')
            return undefined;
        const isFirstVersion = /^v?1\./.test(version) || /^v[1-6]\b/.test(ref);
        const module = `github.com/golangci/golangci-lint${isFirstVersion ? '' : '/v2'}/cmd/golangci-lint`;
        return {
            install: `GOTOOLCHAIN=auto go install ${quote(`${module}@${version.replace(/^(?=\d)/, 'v')}`)}`,
            run: words('"$(go env GOPATH)/bin/golangci-lint" run', args),
        };
    },
    'pre-commit/action': ({ extra_args = '--all-files' }) => ({ run: words(pipx('pre-commit'), 'run', extra_args) }),
    'j178/prek-action': ({ extra_args, 'extra-args': args = '--all-files', 'prek-version': version, ...rest }) => rest['install-only'] === 'true' ? undefined : { run: words(pipx('prek', version), 'run', extra_args ?? args) },
    'astral-sh/ruff-action': ({ version, args = 'check', src = '.' }) => 
    // With `--version` the action only installs the tool.
    args === '--version' ? undefined : { run: words(pipx('ruff', version), args, src) },
    'psf/black': ({ version, options = '--check --diff', src = '.' }) => ({
        run: words(pipx('black', version), options, src),
    }),
    'crate-ci/typos': ({ files, config }, ref) => ({
        run: words(pipx('typos', /^v\d+\.\d+\.\d+$/.test(ref) ? ref : undefined), known_actions_option('config', config), files),
    }),
    // By default the action uploads its findings, and passes.
    'zizmorcore/zizmor-action': ({ version, inputs = '.', ...rest }) => {
        const options = ['persona', 'min-severity', 'min-confidence', 'config'].map((key) => known_actions_option(key, rest[key]));
        const run = words(pipx('zizmor', version), '--offline', ...options, inputs);
        return rest['advanced-security'] === 'false' ? { run } : undefined;
    },
    'embarkstudios/cargo-deny-action': ({ command = 'check', arguments: args = '--all-features', ...rest }) => ({
        install: 'cargo install --locked cargo-deny',
        run: words('cargo deny', known_actions_option('manifest-path', rest['manifest-path']), args, command, rest['command-arguments']),
    }),
    'actions-rs/cargo': ({ command, toolchain, args, ...rest }) => rest['use-cross'] === 'true' ? undefined : { run: words('cargo', toolchain && `+${toolchain}`, command, args) },
    'nick-fields/retry': ({ command }) => (command ? { run: command } : undefined),
};
function pipx(tool, version = '') {
    if (version === '' || version === 'latest')
        return `pipx run ${tool}`;
    return `pipx run --spec ${quote(tool + version.replace(/^v?(?=\d)/, '=='))} ${tool}`;
}
function known_actions_option(name, value) {
    return value && `--${name} ${quote(value)}`;
}
function words(...parts) {
    return parts.filter(Boolean).join(' ').replaceAll('\n', ' ').trim();
}

;// CONCATENATED MODULE: ./build/src/features/recipe/shell/split-commands.js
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
function splitCommands(script) {
    const scanner = new Scanner(script);
    scanner.readList();
    return scanner.commands;
}
class Scanner {
    text;
    commands = [];
    at = 0;
    depth = 0;
    hereDocuments = [];
    constructor(text) {
        this.text = text;
    }
    /** Reads to the end, or past `closer`. */
    readList(closer) {
        const begin = () => ({
            words: [],
            writes: [],
            isCondition: false,
            isCaptured: closer !== undefined,
            inBackground: false,
        });
        let command = begin();
        let subshells = 0;
        const finish = () => {
            if (command.words.length + command.writes.length > 0)
                this.commands.push(command);
            command = begin();
        };
        while (this.at < this.text.length) {
            if (this.text[this.at] === closer && subshells <= 0)
                break;
            if (this.take(SKIPPED))
                continue;
            const operator = this.take(OPERATOR);
            if (operator) {
                subshells += Number(operator === '(') - Number(operator === ')');
                finish();
                const last = this.commands.at(-1);
                if (operator === '&' && last)
                    last.inBackground = true;
                if (operator === '\n')
                    this.skipHereDocuments();
                if (operator === ';;')
                    this.take(CASE_PATTERN);
                continue;
            }
            const redirect = this.take(REDIRECT)?.trim();
            const word = this.take(TEST) ? '[[' : this.readWord(closer);
            if (redirect) {
                // The here-document of a shell is more commands.
                const isText = !command.words.some((each) => /^(?:ba)?sh$/.test(each));
                if (/(?<!<)<<-?$/.test(redirect) && isText)
                    this.hereDocuments.push(word);
                else if (redirect.includes('>') && !/^[\d-]$/.test(word))
                    command.writes.push(word);
            }
            else if (command.words.length === 0 && KEYWORDS.has(word)) {
                command.isCondition ||= CONDITIONS.has(word);
            }
            else if (command.words[0] === 'case' && word === 'in') {
                finish();
                this.take(CASE_PATTERN);
            }
            else
                command.words.push(word);
        }
        this.at++;
        finish();
    }
    readWord(closer) {
        let word = '';
        let isQuoted = false;
        while (this.at < this.text.length) {
            const character = this.text[this.at] ?? '';
            const opener = character === closer ? undefined : this.take(isQuoted ? /\$\((?!\()|`/y : /[$<>]\((?!\()|`/y);
            if (opener) {
                if (++this.depth <= DEEPEST)
                    this.readList(opener === '`' ? '`' : ')');
                this.depth--;
                word += '$()';
            }
            else if (!isQuoted && (character === closer || /[ \t\n;&|()<>]/.test(character)))
                break;
            else if (this.take(/"/y))
                isQuoted = !isQuoted;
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
    skipHereDocuments() {
        for (const end of this.hereDocuments.splice(0)) {
            while (this.at < this.text.length && this.take(/[^\n]*\n?/y)?.trim() !== end)
                ;
        }
    }
    take(pattern) {
        pattern.lastIndex = this.at;
        const found = pattern.exec(this.text)?.[0];
        this.at += found?.length ?? 0;
        return found;
    }
}

;// CONCATENATED MODULE: ./build/src/features/recipe/shell/follow-scripts.js




const MOST_SCRIPTS = 40;
/**
 * The commands behind these commands, as far as they can be read: `sh -c`, the repository's shell scripts, the scripts
 * of package.json and the rules of a Makefile. A harmless name such as `npm run ci` may hide a deployment.
 */
async function followScripts(commands, directory, read) {
    const found = [];
    const seen = new Set();
    const follow = async (list, start) => {
        let folder = start;
        for (const command of list) {
            const words = unwrap(command.words);
            if (words[0] === 'cd' && words[1] && !words[1].includes('$'))
                folder = external_node_path_.posix.join(folder, words[1]);
            if (seen.size >= MOST_SCRIPTS)
                return;
            const inner = /(?:^| )(?:-C|--(?:prefix|cwd|dir))[ =](\S+)/.exec(words.join(' '))?.[1] ?? '';
            const where = external_node_path_.posix.join(folder, inner);
            for (const script of await scriptsOf(words, async (file) => read(external_node_path_.posix.join(where, file)))) {
                if (seen.has(script))
                    continue;
                seen.add(script);
                const innerCommands = splitCommands(script);
                found.push(...innerCommands);
                await follow(innerCommands, where);
            }
        }
    };
    await follow(commands, directory);
    return found;
}
async function scriptsOf([program = '', ...args], read) {
    const operands = operandsOf(args);
    if (/^(?:npm|pnpm|yarn|bun)$/.test(program)) {
        // `npm ci` is not the script `ci`.
        const isBuiltIn = !args.includes('run') && /^(?:ci|install)$/.test(operands[0] ?? '');
        return isBuiltIn ? [] : packageScripts(await read('package.json'), operands.slice(0, 1));
    }
    if (program === 'trap')
        return args.slice(0, 1);
    if (/^(?:run-[sp]|npm-run-all)$/.test(program))
        return packageScripts(await read('package.json'), operands);
    if (program === 'make')
        return makeRules((await read('Makefile')) ?? '', operands);
    const isShell = /^(?:bash|sh|source|\.)$/.test(program);
    const inline = args.findIndex((arg) => /^-\w*c$/.test(arg));
    if (isShell && inline >= 0)
        return args.slice(inline + 1, inline + 2);
    const file = (isShell ? operands[0] : program)?.replace(/^\$\{?GITHUB_WORKSPACE\}?/, '.');
    if (!file || !(isShell || file.includes('/')) || /^[/~]|\$|(?:mvn|gradle)w$/.test(file))
        return [];
    const text = await read(file);
    return text && (isShell || /^#!.*\b(?:ba)?sh\b/.test(text)) ? [text.replaceAll('\r', '')] : [];
}
function packageScripts(manifest, names) {
    try {
        const { scripts } = JSON.parse(manifest?.replace(/^\uFEFF/, '') ?? '');
        return names
            .flatMap((name) => [`pre${name}`, name, `post${name}`])
            .map((name) => scripts[name])
            .filter((script) => typeof script === 'string');
    }
    catch {
        return [];
    }
}
/** The recipes of these targets or of the first, each after a command that makes its prerequisites. */
function makeRules(makefile, targets) {
    const text = makefile.replaceAll('\r', '').replaceAll('\\\n', ' ');
    const rules = [...text.matchAll(/^(\w[^:=\n]*):(?!=)([^\n#]*).*((?:\n(?:\t.*|#.*|(?=\n)))*)/gm)];
    const chosen = targets.length === 0
        ? rules.slice(0, 1)
        : rules.filter(([, names = '']) => names.split(/\s+/).some((name) => targets.includes(name)));
    return chosen.map(([, , prerequisites = '', recipe = '']) => {
        const tasks = prerequisites.split(/\s+/).filter((name) => /^[\w-]+$/.test(name));
        const lines = recipe.replace(/^\t[@+-]*/gm, '').replaceAll('$(MAKE)', 'make');
        return (tasks.length > 0 ? `make ${tasks.join(' ')}` : '') + lines.replace(/\$\((\w+)\)/g, '$$$1');
    });
}

;// CONCATENATED MODULE: ./build/src/features/recipe/shell/classify-script.js




/** Settings that make a package manager install outside the tree. */
const INSTALLS_ELSEWHERE = /\b(?:UV_PROJECT_ENVIRONMENT|UV_SYSTEM_PYTHON|POETRY_VIRTUALENVS_CREATE|npm_config_(?:global|prefix|location))\b/i;
async function classifyScript({ text, title = '', directory, variables, isShell }, read) {
    const own = splitCommands(text);
    const inner = await followScripts(own, directory, read);
    const [effects, innerEffects] = [own.map(judge), inner.map(judge)];
    const has = (role) => effects.some((effect) => effect.role === role);
    const isOpaque = !isShell || has('unknown') || effects.some(({ role, reach }) => role === 'setup' && reach === 'both');
    const facts = {
        prepares: has('install') || has('build') || text.includes('GITHUB_PATH'),
        builds: has('build'),
        isOpaque,
        startsServer: own.some(({ inBackground }, index) => inBackground && effects[index]?.reach !== 'machine'),
        commands: [...own, ...inner],
    };
    const publishes = isShell
        ? [...effects, ...innerEffects].some(({ role }) => role === 'publish')
        : wordsOf(text).some((word) => /^(?:publish|deploy|push|upload)$/.test(word));
    if (publishes || (titlePublishes(title, isOpaque) && !/--dry-?run/.test(text))) {
        return { ...facts, role: 'publish', reach: 'both' };
    }
    if (!isShell)
        return { ...facts, role: roleOfTitle(title), reach: 'both' };
    const setsVariables = /\bGITHUB_(?:ENV|PATH)\b/.test(text);
    const reach = reachOf(effects);
    // The project's own scripts are trusted to stay in its tree, until they are seen to do otherwise.
    const leaves = mayBeOutside(directory) ||
        (has('install') && INSTALLS_ELSEWHERE.test([text, ...variables].join(' '))) ||
        inner.some(leavesTree) ||
        innerEffects.some((effect) => effect.reach !== 'tree' && (effect.role === 'install' || effect.role === 'setup'));
    return {
        ...facts,
        role: roleOf(effects, roleOfTitle(title), setsVariables),
        reach: reach === 'tree' && leaves ? 'both' : reach,
    };
}
function judge(command) {
    const effect = effectOf(command);
    // `if grep ...` decides nothing by itself, and `$(tool ...)` only asks for a value.
    const isQuery = effect.role === 'assert'
        ? command.isCondition || command.isCaptured
        : effect.role === 'unknown' && command.isCaptured;
    return isQuery ? { ...effect, role: 'none' } : effect;
}
/** "Deploy" says what a step does. "Check the deploy script" does not, if its commands are known. */
function titlePublishes(title, isOpaque) {
    const words = wordsOf(title);
    if (words.some((word, index) => (index === 0 || words[index - 1] === 'and') && namesPublishing(word))) {
        return isOpaque || words[0] !== 'release';
    }
    return isOpaque && roleOfName(title) === 'unknown' && namesPublishing(title);
}
function roleOfTitle(title) {
    if (/^(?:print|show|list|dump|display)\b/i.test(title))
        return 'none';
    const role = roleOfName(title);
    return role === 'assert' ? 'check' : role;
}
function roleOf(effects, titled, setsVariables) {
    const has = (role) => effects.some((effect) => effect.role === role);
    const isSure = (role) => effects.some((effect) => effect.role === role && !effect.isGuess);
    if (has('check'))
        return !isSure('check') && (titled === 'setup' || titled === 'install') ? titled : 'check';
    if (has('unknown')) {
        if (titled !== 'unknown' && !(titled === 'none' && (has('install') || has('build'))))
            return setsVariables && titled !== 'install' && titled !== 'build' ? 'setup' : titled;
        if (!has('install') && !has('build'))
            return setsVariables ? 'setup' : has('assert') ? 'check' : 'unknown';
    }
    // A bare `make` does whatever its step is named for.
    if (has('build'))
        return titled === 'install' || titled === 'check' ? titled : 'build';
    if (has('install'))
        return 'install';
    if (setsVariables)
        return 'setup';
    if (has('setup')) {
        const judges = has('assert') || effects.some(({ isGuess }) => isGuess);
        return titled === 'check' && judges ? 'check' : 'setup';
    }
    return has('assert') ? 'check' : 'none';
}
function reachOf(effects) {
    if (effects.every(({ reach }) => reach === 'tree'))
        return 'tree';
    // Downloads that come with a tool's installation belong to that installation.
    const acting = effects.filter(({ role }) => role !== 'none' && role !== 'assert');
    const isForMachine = acting.every(({ role, reach }) => role === 'setup' && reach !== 'tree');
    return isForMachine && acting.some(({ reach }) => reach === 'machine') ? 'machine' : 'both';
}
/** The installs that a check's script begins with, which other work needs too. */
function leadingInstalls(text) {
    const parts = text.replaceAll('\\\n', ' ').split(/\n| && /);
    const end = parts.findIndex((part) => {
        const [command, second] = splitCommands(part);
        if (!command)
            return false;
        const isWhole = !second && !/["'`(){}<&|]|^\s*(?:if|for|while|until|case) /.test(part.replace(/"[^"]*"|'[^']*'/g, ''));
        const isCd = unwrap(command.words)[0] === 'cd';
        return !isWhole || !(isCd || ['install', 'setup'].includes(effectOf(command).role));
    });
    const lead = parts.slice(0, Math.max(end, 0)).join('\n').trim();
    return splitCommands(lead).some((command) => effectOf(command).role === 'install') ? lead : undefined;
}

;// CONCATENATED MODULE: ./build/src/features/recipe/steps/variables.js


/** Secrets of services that take reports or keep caches. The work is the same without them. */
const OPTIONAL_SECRET = /CODECOV|COVERALLS|CC_TEST_REPORTER|SONAR|TURBO|NX_CLOUD|DEVELOCITY|GRADLE_E|CACHE|CACHIX|DATADOG|^DD_/i;
/** Sorts an `env` or a `with` into what a recipe can have, and what it cannot. */
function sortVariables(values) {
    const variables = { known: {}, unknown: [] };
    for (const [name, value] of Object.entries(values)) {
        const text = textOf(value);
        if (text instanceof Unknown)
            variables.unknown.push([name, text]);
        else
            variables.known[name] = text;
    }
    return variables;
}
function isOptionalSecret(name, { hints: { secret } }) {
    return secret !== undefined && (OPTIONAL_SECRET.test(secret) || OPTIONAL_SECRET.test(name));
}
/** The workflow's own token is mostly passed to lift GitHub's rate limit, so it is not counted here. */
function isRequiredSecret(name, value) {
    const { secret } = value.hints;
    const isToken = secret === TOKEN || /^(?:github|repo)-token$/.test(name);
    return secret !== undefined && !isToken && !isOptionalSecret(name, value);
}
function mentions(script, name) {
    return script.split(/\W+/).includes(name);
}
/** The variables that a script writes to GITHUB_ENV, as far as its text shows. */
function variablesSetBy(script) {
    if (!script.includes('GITHUB_ENV'))
        return [];
    return [...script.matchAll(/(?:(?:echo|printf)(?: -\w+)? +["']?|^\s*)(\w+)(?:=|<<)/gm)].map(([, name = '']) => name);
}

;// CONCATENATED MODULE: ./build/src/features/recipe/steps/run-step.js






/** In Baton's job these describe Baton's own event. */
const EVENT_VARIABLE = /\$\{?(GITHUB_(?:HEAD_REF|BASE_REF|REF|REF_NAME|EVENT_PATH|EVENT_NAME|ACTOR))\b/;
async function readRunStep(step, scope) {
    const invocation = invocationOf(step, scope);
    const script = scriptOf(step, invocation, scope);
    const classified = await classifyScript(script, scope.repository.read);
    const { role } = classified;
    const drop = (why, isNeeded) => {
        for (const name of variablesSetBy(script.text))
            scope.exported[name] = new Unknown(`env.${name}`);
        return { ...dropped(step.name, why, isNeeded), run: script.text, wasCheck: role === 'check' };
    };
    // In a job that deploys, even `docker compose up` may be the deployment.
    if (role === 'publish' || (scope.deploys && classified.isOpaque && role !== 'install' && role !== 'build')) {
        return drop('publishes or deploys', classified.prepares || role === 'setup');
    }
    const isNeeded = role === 'check' ? classified.builds : role !== 'none';
    if (typeof invocation === 'string')
        return drop(invocation, isNeeded);
    const obstacle = obstacleTo(step, script.text, classified, scope);
    if (obstacle)
        return drop(obstacle, isNeeded);
    // A variable that a step has exported since must keep its new value.
    const inherited = Object.entries(sortVariables(scope.env).known).filter(([name]) => !(name in scope.exported));
    const jobEnv = Object.fromEntries(inherited.map(([name, value]) => [name, relocate(value, scope)]));
    for (const name of variablesSetBy(script.text)) {
        scope.exported[name] = role === 'check' ? new Unknown(`env.${name}`) : variable(name);
    }
    const draft = {
        name: step.name,
        kind: role === 'install' || role === 'build' || role === 'check' ? role : 'setup',
        run: script.text,
        shell: invocation.shell,
        directory: invocation.directory,
        env: invocation.env,
        cmd: asCommand({ ...invocation, env: { ...jobEnv, ...invocation.env } }),
        prepares: [toRecipeStep(step, invocation, classified)],
        lacks: sortVariables(step.env).unknown.map(([name, value]) => ({
            step: `Variable ${name} of ${step.name}`,
            why: value.why,
            isNeeded: !isOptionalSecret(name, value) && (role === 'check' || !value.hints.secret),
        })),
        mayFail: step.mayFail,
        isUnknown: role === 'unknown',
        isQuiet: role === 'none',
        startsServer: classified.startsServer,
    };
    if (role !== 'check')
        return draft;
    const installs = script.isShell ? leadingInstalls(script.text) : undefined;
    const lead = installs && (await classifyScript({ ...script, text: installs, title: '' }, scope.repository.read));
    return {
        ...draft,
        prepares: lead ? [toRecipeStep(step, { ...invocation, script: installs }, lead)] : [],
        alsoBuilds: classified.builds,
        readsResults: readsResults(step, classified),
    };
}
/** A step that cannot be run is still classified, to tell whether later steps will miss it. */
function scriptOf(step, invocation, scope) {
    const { script, directory = '' } = typeof invocation === 'string' ? { script: shownText(step.run).replace(/\$\{\{.*?\}\}/g, '$VALUE') } : invocation;
    return {
        text: script,
        title: step.title,
        directory,
        variables: Object.keys({ ...scope.env, ...scope.exported, ...step.env }),
        isShell: isShell(shownText(step.shell) || undefined),
    };
}
/** The step as plain text, or why it cannot be that. */
function invocationOf(step, scope) {
    const texts = [step.run, step.shell, step.directory].map(textOf);
    const unknown = texts.find((text) => text instanceof Unknown);
    if (unknown)
        return unknown.why;
    const [written = '', shell = '', folder = ''] = texts.map(String);
    if (/^(?:cmd|powershell)\b/.test(shell))
        return `needs the shell ${shell}`;
    const located = locate(relocate(written, scope).trim(), folder, scope);
    if (!located)
        return `works on the folder that holds the checkout, ${scope.checkout}`;
    const { directory } = located;
    const script = isShell(shell || undefined) ? withVariables(located.script) : located.script;
    if (script === undefined || (script + shell).includes('${{'))
        return 'has an expression where no variable can stand';
    const env = Object.entries(sortVariables(step.env).known).map(([name, value]) => [name, relocate(value, scope)]);
    return { script, shell: shell || undefined, directory: directory || undefined, env: Object.fromEntries(env) };
}
/** Where a script runs, when the repository is checked out below the top of the workspace. */
function locate(script, folder, scope) {
    const directory = fromTop(folder, scope);
    const { checkout } = scope;
    if (!checkout || !directory.startsWith('..'))
        return { script, directory };
    const [cd = '', target = ''] = /^cd +["']?([\w./-]+)["']? *(?:\n|&&|;)\s*/.exec(script) ?? [];
    const inner = fromTop(`${folder || '.'}/${target}`, scope);
    if (cd && !inner.startsWith('..'))
        return { script: script.slice(cd.length), directory: inner };
    return folder === '' && !script.includes(checkout) ? { script, directory: '' } : undefined;
}
function obstacleTo(step, text, { commands, reach }, scope) {
    const own = sortVariables(step.env).unknown;
    const all = sortVariables({ ...scope.env, ...scope.exported, ...step.env }).unknown;
    const needed = own.find(([name, value]) => isRequiredSecret(name, value)) ??
        all.find(([name]) => mentions(text, name)) ??
        // A program reads its variables without the script naming them.
        own.find(([, { source, hints }]) => !hints.secret && /^(?:steps|needs|matrix|inputs|env)\./.test(source));
    if (needed)
        return needed[1].why;
    if (commands.some(({ words }) => unwrap(words)[0] === 'gh'))
        return 'needs the secret GITHUB_TOKEN';
    if (scope.inContainer && reach === 'machine')
        return "sets up the job's container";
    const [, event] = EVENT_VARIABLE.exec(text) ?? [];
    return event && `needs ${event}, which the workflow's file does not give`;
}
function toRecipeStep({ name, mayFail }, invocation, { reach }) {
    const { shell, directory = '' } = invocation;
    const entries = Object.entries(invocation.env);
    const changes = reach === 'tree' ? 'tree' : 'machine';
    const common = { name, changes, ...(reach === 'both' && { repeat: true }) };
    // A tree may be prepared more than once.
    const script = invocation.script.replace(/^mkdir (?!-)/gm, 'mkdir -p ');
    const isFixed = !hasRunTimeValue(directory) && !entries.some(([, value]) => hasRunTimeValue(value));
    if (isFixed && !mayFail && preamble({ script, env: {} }).length === 0) {
        return { ...common, run: script, env: invocation.env, ...(shell && { shell }), ...(directory && { directory }) };
    }
    const run = isShell(shell) ? [...preamble(invocation), script].join('\n') : asCommand(invocation, 'recipe');
    return {
        ...common,
        run: mayFail ? `trap 'exit 0' EXIT\n(\n${run}\n)` : run,
        env: {},
        ...(shell && isShell(shell) && { shell }),
    };
}
/** A step that enforces coverage runs no tests itself. */
function readsResults({ title = '' }, { commands }) {
    const lines = commands.map(({ words }) => words.join(' ')).join('\n');
    return /cover/i.test(`${title} ${lines}`) && !/test|spec\b|jest|mocha|llvm-cov|tarpaulin|coverage run/i.test(lines);
}

;// CONCATENATED MODULE: ./build/src/features/recipe/steps/action-step.js








/** Stands for an input that is not known, to find out whether an equivalent command has it. */
const UNKNOWN_INPUT = 'UNKNOWN_INPUT_';
async function readActionStep(step, scope) {
    const [written = '', ref = ''] = step.uses.split('@');
    const action = written.toLowerCase();
    const input = (key) => shownText(step.inputs[key] ?? null);
    if (action === 'actions/checkout')
        return [readCheckout(step.name, input, scope)];
    if (action === 'actions/download-artifact')
        return readDownload(step.name, input, scope);
    if (action === 'actions/upload-artifact')
        return [readUpload(step.name, input, scope)];
    const { known, unknown } = sortVariables(step.inputs);
    const marked = Object.fromEntries(unknown.map(([key], index) => [key, `${UNKNOWN_INPUT}${index}_`]));
    const equivalent = Object.hasOwn(EQUIVALENTS, action)
        ? EQUIVALENTS[action]?.({ ...known, ...marked }, ref)
        : undefined;
    if (!equivalent) {
        const refused = refuse(step, action, known);
        return refused ? [refused] : readSetUp(step, action, scope);
    }
    const lacking = unknown.find((_, index) => JSON.stringify(equivalent).includes(`${UNKNOWN_INPUT}${index}_`));
    if (lacking)
        return [{ ...dropped(step.name, lacking[1].why), wasCheck: true }];
    // The title of a lint action is often "Set up" and its tool.
    const draft = await inPlaceOf({ ...step, title: step.title?.replace(/^set ?up|^install/i, '') }, equivalent.run, scope);
    if (!equivalent.install || !draft.cmd)
        return [draft];
    return [{ ...draft, tools: [{ name: step.name, run: equivalent.install, env: {}, changes: 'machine' }] }];
}
function inPlaceOf(step, run, scope) {
    const directory = step.inputs['working-directory'] ?? scope.checkout ?? null;
    return readRunStep({ ...step, run, shell: null, directory }, scope);
}
/** A published action is kept only if it is known to prepare, because any other might deploy. */
function refuse({ name, title = '' }, action, inputs) {
    const repository = action.replace(/^[^/]*/, '');
    const installs = /\/(?:setup|install)-|-(?:setup|install|installer)$/.test(repository);
    const unneeded = UNNEEDED.find(([pattern]) => pattern.test(installs ? '' : action))?.[1];
    if (unneeded)
        return dropped(name, unneeded);
    if (SIGNS_IN.test(repository))
        return dropped(name, 'signs in to a service', true);
    if (known_actions_PUBLISHES.test(repository) && !installs)
        return dropped(name, 'publishes or deploys', /build/.test(repository));
    if (SETS_UP.test(action) || inputs['install-only'] === 'true' || inputs.args === '--version')
        return undefined;
    const isCheck = [repository, title].some((text) => roleOfName(text) === 'check');
    const runsCode = /^docker:|script|retry|run/.test(action);
    if (/^\W*(?:set ?up|install|start)\b/i.test(title) && !namesPublishing(title) && !runsCode && !isCheck)
        return undefined;
    return { ...dropped(name, 'uses an action that has no equivalent command', !isCheck), wasCheck: isCheck };
}
async function readSetUp(step, action, scope) {
    const { name, uses, mayFail } = step;
    const [inputs, env] = [sortForAction(step.inputs), sortForAction(step.env)];
    // GitHub's own set-up actions take secrets only to lift a rate limit, or to store them for later steps.
    const needsSecrets = !action.startsWith('actions/setup-');
    const lacking = [...inputs.unknown, ...env.unknown].find(([key, value]) => needsSecrets && isRequiredSecret(key, value)) ??
        inputs.unknown.find(([key, { hints }]) => !hints.secret && !/cache|key|token/i.test(key));
    if (lacking)
        return [dropped(name, lacking[1].why, true)];
    const located = (values) => Object.fromEntries(Object.entries(values).map(([key, value]) => [key, relocateInput(value, scope)]));
    const setUp = {
        name,
        kind: 'setup',
        prepares: [{ name, uses, with: located(inputs.known), env: located(env.known), ...(mayFail && { mayFail }) }],
    };
    const install = installOf(action, inputs.known);
    return install ? [setUp, await inPlaceOf({ ...step, title: 'Install' }, install, scope)] : [setUp];
}
/** The runner's own variables are not in the `env` context, so an action cannot be given them. */
function sortForAction(values) {
    const usable = Object.entries(values).map(([key, value]) => [
        key,
        value instanceof Unknown && value.hints.text?.includes('env.GITHUB_') ? new Unknown(value.source) : value,
    ]);
    return sortVariables(Object.fromEntries(usable));
}
function readCheckout(name, input, scope) {
    const repository = input('repository');
    if (repository && !repository.startsWith('${{ github.'))
        return dropped(name, `checks out ${repository}`, true);
    const folder = external_node_path_.posix.normalize(fromTop(input('path'), { ...scope, checkout: '' })).replace(/^\.$/, '');
    if (scope.checkout !== undefined && scope.checkout !== folder)
        return dropped(name, 'makes a second checkout', true);
    scope.checkout = folder;
    return dropped(name, 'checks out the repository, which Baton does itself');
}
function relocateInput(value, scope) {
    const { checkout } = scope;
    const lines = relocate(value, scope).split('\n');
    if (!checkout)
        return lines.join('\n');
    const inside = (line) => line.replace(/^\.\//, '');
    return lines
        .map((line) => (`${inside(line)}/`.startsWith(`${checkout}/`) ? fromTop(line, scope) || '.' : line))
        .join('\n');
}

;// CONCATENATED MODULE: ./build/src/features/recipe/steps/outputs.js


/** A recipe's steps have no ids, so an output travels to later steps as a variable. `key` is unique to the step. */
function outputsOf(source, step, inputs, key) {
    const [script] = step?.prepares ?? [];
    const canExport = step?.kind !== 'check' && !step?.mayFail && script && 'run' in script && isShell(script.shell);
    const member = (output) => {
        // No cache is restored, so the steps that a hit would skip must run.
        if (/cache-hit$/.test(output))
            return '';
        if (!step || !/^[\w-]+$/.test(output))
            return undefined;
        if (step.uses)
            return setUpOutput(step.uses, output, inputs);
        // A value of several lines would need its delimiter carried along.
        if (!canExport || script.run.includes(`${output}<<`) || /\btrap\b|::set-output/.test(script.run))
            return undefined;
        const name = `STEP_${key}_${output}`.toUpperCase().replace(/\W/g, '_');
        step.outputs = (step.outputs ?? new Map()).set(output, name);
        return variable(name, `${source}.${output}`);
    };
    return new Unknown(source, { member });
}
/** A set-up action puts its tool first on the path, at the version that it was asked for. */
function setUpOutput(uses, output, inputs) {
    if (uses.startsWith('actions/setup-python@') && output === 'python-path')
        return 'python';
    return output.endsWith('-version') ? inputs[output] : undefined;
}
function usedOutputs({ outputs }, users) {
    if (!outputs)
        return [];
    const words = new Set(JSON.stringify(users).match(/STEP_\w+/g));
    return [...outputs].filter(([, name]) => words.has(name));
}
/** Makes a step export the outputs that `users` have in their text. */
function withOutputs(step, users) {
    const used = usedOutputs(step, users);
    if (used.length === 0)
        return step;
    const prepares = step.prepares.map((each) => 'run' in each
        ? { ...each, run: `${exportOutputs(used)}\n${each.run.replace('export GITHUB_OUTPUT=/dev/null\n', '')}` }
        : each);
    return { ...step, prepares, isQuiet: false, isUnknown: false };
}

;// CONCATENATED MODULE: ./build/src/features/recipe/steps/read-steps.js









const DEEPEST_ACTION = 9;
const MOST_STEPS = 1000;
/** Adds the steps to `scope.steps`, and returns the contexts as they are after the last. */
async function readSteps(list, frame, scope) {
    const { parent } = frame;
    const results = {};
    const contextsWith = (env) => ({
        ...frame.contexts,
        steps: results,
        env: envContext(env, scope),
    });
    for (const [index, definition] of (Array.isArray(list) ? list : []).map(mapOf).entries()) {
        if (scope.steps.length > MOST_STEPS)
            throw new errors/* UserError */.yo(`${scope.where}: The job is over the limit of ${MOST_STEPS} steps. Split it.`);
        const env = { ...parent?.env, ...evaluateMap(definition.env, contextsWith(parent?.env ?? {})) };
        const contexts = contextsWith(env);
        const title = shownText(evaluate(definition.name, contexts));
        const shown = firstLine(title || `Run ${shownText(evaluate(definition.uses ?? definition.run, contexts)).trimStart()}`);
        const mayFail = parent?.mayFail || truthOf(evaluate(definition['continue-on-error'], contexts)) === true;
        const step = {
            name: parent ? `${parent.name} / ${shown}` : shown,
            title: title || undefined,
            env,
            mayFail,
        };
        const runs = decide(definition.if, contexts);
        const place = {
            outer: parent?.outer ?? { name: shown, index },
            condition: runs === undefined ? sourceOf(definition.if) : parent?.condition,
        };
        let outputs = {};
        if (runs === false)
            scope.steps.push({ ...(await readSkipped(definition, step, { ...frame, contexts }, scope)), ...place });
        else
            outputs = await readStep(definition, { ...step, ...place }, { ...frame, contexts }, scope);
        const outcome = runs === false ? 'skipped' : 'success';
        if (typeof definition.id === 'string')
            results[definition.id] = { outputs, outcome, conclusion: outcome };
    }
    return contextsWith(parent?.env ?? {});
}
/** The condition may have held after all, for a label or a variable. So a check keeps its command, in case it fails. */
async function readSkipped(definition, step, frame, scope) {
    const skipped = dropped(step.name, `is skipped by its condition, ${sourceOf(definition.if)}`);
    if (definition.run === undefined)
        return skipped;
    const { kind, cmd } = await readRunStep(runDefinition(definition, step, frame), {
        ...scope,
        exported: { ...scope.exported },
    });
    return kind === 'check' ? { ...skipped, cmd } : skipped;
}
function runDefinition(definition, step, { contexts, defaults }) {
    const setting = (key) => evaluate(definition[key] ?? defaults[key], contexts);
    return { ...step, run: setting('run'), shell: setting('shell'), directory: setting('working-directory') };
}
/** Returns the step's outputs. */
async function readStep(definition, step, frame, scope) {
    const { contexts } = frame;
    const uses = typeof definition.uses === 'string' ? definition.uses : undefined;
    const inputs = evaluateMap(definition.with, contexts);
    const add = (drafts) => {
        const placed = drafts.map((draft) => {
            if (draft.isBorrowed)
                return draft;
            // CI's checks must do without a step that may fail.
            const isNeeded = draft.isNeeded && !step.mayFail;
            return { ...draft, uses, outer: step.outer, condition: step.condition, isNeeded };
        });
        scope.steps.push(...placed);
        return outputsOf(`steps.${definition.id}.outputs`, placed[0], inputs, `${scope.id}_${scope.steps.length}`);
    };
    if (uses === undefined)
        return add([await readRunStep(runDefinition(definition, step, frame), scope)]);
    const local = localPath(uses);
    if (local === undefined)
        return add(await readActionStep({ ...step, uses, inputs }, scope));
    const folder = uses.startsWith('$') ? local : fromTop(local, scope);
    const action = await scope.repository.action(folder);
    const outer = frame.parent?.actions ?? [];
    if (!action)
        return add([dropped(step.name, `uses ${uses}, which is not in the repository`, true)]);
    if (mapOf(action.runs).using !== 'composite')
        return add([dropped(step.name, 'uses a local action that is not composite', true)]);
    if (outer.includes(folder) || outer.length >= DEEPEST_ACTION) {
        throw new errors/* UserError */.yo(`${scope.where}: ${uses} uses itself, or is nested over ${DEEPEST_ACTION} deep. Correct the action.`);
    }
    const actionPath = new Unknown('github.action_path', { text: `${WORKSPACE}/${folder}`.replace(/\/\.?\/?$/, '') });
    const github = new Unknown('github', {
        member: (key) => (key === 'action_path' ? actionPath : member(contexts.github ?? null, key)),
    });
    const innerContexts = { ...contexts, github, inputs: actionInputs(action, inputs, contexts) };
    const usesPath = JSON.stringify(action.runs).includes('GITHUB_ACTION_PATH');
    const env = usesPath ? { ...step.env, GITHUB_ACTION_PATH: actionPath } : step.env;
    const parent = { ...step, env, actions: [...outer, folder] };
    const after = await readSteps(mapOf(action.runs).steps, { contexts: innerContexts, defaults: {}, parent }, scope);
    return new Unknown(`steps.${definition.id}.outputs`, {
        member: (key) => evaluate(mapOf(lookUp(mapOf(action.outputs), key)).value, after),
    });
}
/** An action's inputs are always text. */
function actionInputs(action, given, contexts) {
    const defaults = Object.entries(mapOf(action.inputs)).map(([name, input]) => [
        name,
        evaluate(mapOf(input).default, contexts),
    ]);
    return Object.fromEntries([...defaults, ...Object.entries(given)].map(([name, value]) => [
        name,
        value instanceof Unknown ? value : textOf(value),
    ]));
}
function envContext(own, scope) {
    const known = Object.entries({ ...scope.env, ...scope.exported, ...own });
    const texts = Object.fromEntries(known.map(([name, value]) => [name, value instanceof Unknown ? value : textOf(value)]));
    // An action or a script may have exported any other variable, but seldom has.
    const other = (name) => /^\w+$/.test(name) ? new Unknown(`env.${name}`, { ...variable(name).hints, assumed: '' }) : '';
    return new Unknown('env', { member: (name) => lookUp(texts, name) ?? other(name) });
}
function firstLine(text) {
    return text.trim().split('\n')[0]?.trim() ?? '';
}
function sourceOf(condition) {
    return (condition instanceof Expression ? condition.source : String(condition)).replace(/\s+/g, ' ').trim();
}

;// CONCATENATED MODULE: ./build/src/features/recipe/steps/settle-steps.js



/** Decides what only the whole job shows. `earlierJobs` has the steps of the jobs that it needs. */
function settleSteps(drafts, earlierJobs, env) {
    const steps = connectOutputs(borrowOutputs(drafts, earlierJobs, env), env).map(dropIfQuiet);
    return joinServers(placeUnknown(steps)).map(({ isUnknown, isQuiet, isBorrowed, startsServer, outputs, uploads, ...step }) => step);
}
function textsOf(steps) {
    return steps.filter(({ isQuiet }) => !isQuiet).map(({ cmd, prepares }) => [cmd, prepares]);
}
/** Puts first the steps of other jobs whose outputs this job uses, with the steps that those depend on. */
function borrowOutputs(drafts, earlierJobs, env) {
    const users = [env, textsOf(drafts)];
    const borrowed = earlierJobs.flatMap((steps) => {
        const last = steps.findLastIndex((step) => usedOutputs(step, users).length > 0);
        return steps
            .slice(0, last + 1)
            .filter(({ kind, isNeeded }) => isNeeded || (kind !== 'dropped' && kind !== 'check'));
    });
    return [...borrowed.map((step) => ({ ...step, outer: undefined })), ...drafts];
}
/** From the last step back, since a step that is kept for its outputs may use those of another. */
function connectOutputs(drafts, env) {
    return drafts.reduceRight((later, step) => {
        later.unshift(step.outputs ? withOutputs(step, [env, textsOf(later)]) : step);
        return later;
    }, []);
}
function dropIfQuiet(step) {
    return step.isQuiet ? { ...step, ...dropped(step.name, 'changes nothing that a later step uses') } : step;
}
/** An unknown command prepares if a check follows it. In a job that has no check, the last such commands are its checks. */
function placeUnknown(steps) {
    const lastCheck = steps.findLastIndex(({ kind }) => kind === 'check');
    const lastKnown = steps.findLastIndex(({ kind, isUnknown }) => kind !== 'dropped' && !isUnknown);
    return steps.map((step, index) => {
        if (!step.isUnknown || index < lastCheck)
            return step;
        if (lastCheck >= 0)
            return { ...step, ...dropped(step.name, "comes after the job's last check"), readsResults: true, wasCheck: true };
        return index > lastKnown ? { ...step, kind: 'check', prepares: [] } : step;
    });
}
/** A server must run the code that is being checked, so each later check starts it, and waits for it as the job does. */
function joinServers(steps) {
    const before = [];
    return steps.map((step) => {
        const waits = before.length > 0 && step.kind === 'setup' && !step.prepares.some((each) => 'run' in each && !each.repeat);
        if (step.cmd && step.kind !== 'check' && step.kind !== 'dropped' && (step.startsServer || waits)) {
            before.push(step.cmd);
            return {
                ...step,
                ...dropped(step.name, 'starts or waits for a server, which each later check does itself'),
                cmd: undefined,
            };
        }
        return step.cmd && step.kind === 'check' ? { ...step, cmd: inSequence([...before, step.cmd]) } : step;
    });
}

;// CONCATENATED MODULE: ./build/src/features/recipe/workflow/services.js


function readServices(definitions) {
    const result = { services: [], omitted: [], context: {} };
    for (const [name, definition] of Object.entries(definitions)) {
        const omit = (why) => result.omitted.push({ step: `Service ${name}`, why, isNeeded: true });
        // Credentials are left out: most only raise the registry's rate limit for a public image.
        const { credentials: _, ...settings } = isMap(definition) ? definition : { image: definition, credentials: null };
        const { image, env, ports, options, ...unsupported } = settings;
        const [unknown] = unknownsIn(settings);
        // An empty image is how a workflow turns a service off.
        if (image === '' || image === null)
            continue;
        if (unknown) {
            omit(unknown.why);
            result.context[name] = new Unknown(`job.services.${name}`);
            continue;
        }
        for (const key of Object.keys(unsupported))
            omit(`is started without its ${key}`);
        // The runner would pick a free port for `5432` alone. A recipe must know it beforehand.
        const mappings = (Array.isArray(ports) ? ports : []).map((port) => services_text(port).replace(/^(\d+)(\/\w+)?$/, '$1:$&'));
        result.services.push({
            name,
            image: services_text(image),
            env: Object.fromEntries(Object.entries(isMap(env) ? env : {}).map(([key, value]) => [key, services_text(value)])),
            ports: mappings,
            ...(options ? { options: services_text(options).trim() } : {}),
        });
        const hostPorts = mappings.map((mapping) => mapping
            .replace(/\/\w+$/, '')
            .split(':')
            .reverse());
        result.context[name] = partial(`job.services.${name}`, { ports: Object.fromEntries(hostPorts) });
    }
    return result;
}
function services_text(value = null) {
    return String(textOf(value));
}

;// CONCATENATED MODULE: ./build/src/features/recipe/workflow/read-leg.js










/** Reads one leg of a job that has steps of its own. */
async function readLeg({ workflow, job, contexts: given, ...source }) {
    const labels = labelsOf(evaluate(job['runs-on'], given));
    const os = /windows|^win\b/i.test(labels) ? 'Windows' : /mac-?os|osx|darwin/i.test(labels) ? 'macOS' : 'Linux';
    const isArm = /\barm(?:64)?\b|aarch64/i.test(labels);
    const env = { ...evaluateMap(workflow.env, given), ...evaluateMap(job.env, given) };
    const withEnv = { ...given, env, runner: runnerContext(os, isArm ? 'ARM64' : 'X64') };
    const { services, omitted, context } = readServices(evaluateMap(job.services, withEnv));
    const container = evaluate(job.container, withEnv);
    const image = shownText(isMap(container) ? member(container, 'image') : container);
    const scope = {
        ...source,
        env,
        exported: {},
        deploys: Boolean(job.environment) || namesPublishing(`${source.id} ${shownText(evaluate(job.name, given))}`),
        inContainer: image !== '',
        steps: [],
    };
    const contexts = { ...withEnv, job: partial('job', { status: 'success', services: context }) };
    const defaults = { ...mapOf(mapOf(workflow.defaults).run), ...mapOf(mapOf(job.defaults).run) };
    const after = await readSteps(job.steps, { contexts, defaults }, scope);
    const { known, unknown } = sortVariables(env);
    const variables = Object.entries(known).map(([name, value]) => [name, relocate(value, scope)]);
    const late = variables.filter(([, value]) => hasRunTimeValue(value));
    const steps = settleSteps(scope.steps, source.earlierJobs, late);
    const firstOwn = steps.findIndex(({ outer }) => outer);
    if (late.length > 0)
        steps.splice(Math.max(firstOwn, 0), 0, exportStep(late));
    const runner = (why) => ({ step: 'The runner', why, isNeeded: true });
    return {
        drafts: scope.steps,
        outputs: evaluateMap(job.outputs, after),
        content: {
            linux: os === 'Linux',
            collects: job.needs !== undefined &&
                scope.checkout === undefined &&
                scope.steps.every(({ kind, isQuiet }) => isQuiet || kind === 'dropped' || kind === 'check'),
            env: Object.fromEntries(variables.filter(([, value]) => !hasRunTimeValue(value))),
            services,
            steps,
            omitted: [
                ...(os === 'Linux' ? (isArm ? [runner('has an ARM processor')] : []) : [runner(`is ${os}, not Linux`)]),
                ...(image
                    ? [{ step: `Container ${image}`, why: 'is not started: steps run on the runner', isNeeded: true }]
                    : []),
                ...omitted,
                ...unknown.map(([name, value]) => ({
                    step: `Variable ${name}`,
                    why: value.why,
                    // The event's values only label results. A step that names such a variable is dropped by itself.
                    isNeeded: value.hints.secret ? !isOptionalSecret(name, value) : !value.source.startsWith('github.'),
                })),
            ],
        },
    };
}
function labelsOf(runsOn) {
    return isMap(runsOn) || Array.isArray(runsOn) ? Object.values(runsOn).map(labelsOf).join(' ') : shownText(runsOn);
}
/** Sets the job's variables whose values only the replay knows, such as paths in the workspace. */
function exportStep(variables) {
    const name = "Set the job's variables";
    const script = variables.map(([key, value]) => `echo ${quote(`${key}=${value}`)} >>"$GITHUB_ENV"`).join('\n');
    const run = [...preamble({ script, env: {} }), script].join('\n');
    const step = { name, run, env: {}, changes: 'tree' };
    return { name, kind: 'setup', prepares: [step] };
}

;// CONCATENATED MODULE: ./build/src/features/recipe/workflow/expand-jobs.js








const DEEPEST_CALL = 10;
const MOST_JOBS = 2000;
const LONGEST_NAME = 100;
async function expandWorkflow(file, read, event) {
    const repository = new Repository(read);
    const workflow = await repository.workflow(file);
    if (!workflow)
        throw new errors/* UserError */.yo(`There is no workflow ${file}. Name a file in .github/workflows.`);
    const events = isMap(workflow.on) ? Object.keys(workflow.on) : namesIn(workflow.on);
    const top = { workflow: file, workflowName: typeof workflow.name === 'string' ? workflow.name : file, events };
    const usual = ['pull_request', 'pull_request_target', 'push'].find((each) => events.includes(each));
    const contexts = runContexts(event ?? usual ?? 'pull_request', top.workflowName);
    // A workflow that no push starts is read as if it were called or dispatched with its defaults.
    if (!event && !usual)
        contexts.inputs = {
            ...defaultInputs(workflow, 'workflow_dispatch', contexts),
            ...defaultInputs(workflow, 'workflow_call', contexts),
        };
    const call = { repository, files: [file], workflow, contexts, top, earlierJobs: [], jobs: [] };
    await expandJobs(call);
    return call.jobs;
}
/** Reads each job after those that it needs, and otherwise in the file's order. */
async function expandJobs(call) {
    const definitions = mapOf(call.workflow.jobs);
    const results = new Map();
    const visit = async (id, waiting) => {
        const where = `${call.files.at(-1)}, job "${waiting.at(-1)}"`;
        if (waiting.includes(id))
            throw new errors/* UserError */.yo(`${where}: Its "needs" form a cycle. Remove one of them.`);
        const key = Object.keys(definitions).find((each) => each.toLowerCase() === id.toLowerCase());
        if (key === undefined) {
            throw new errors/* UserError */.yo(`${where}: It needs "${id}", which is not a job. ${(0,did_you_mean/* didYouMean */.a)(id, Object.keys(definitions), 'Remove it.')}`);
        }
        const done = results.get(key);
        if (done)
            return done;
        const job = mapOf(definitions[key]);
        const needs = new Map();
        for (const need of namesIn(job.needs))
            needs.set(need, await visit(need, [...waiting, id]));
        const result = await expandJob(key, job, needs, call);
        results.set(key, result);
        return result;
    };
    for (const id of Object.keys(definitions))
        await visit(id, []);
    return results;
}
async function expandJob(ownId, job, needs, call) {
    const { caller, repository, workflow } = call;
    const where = `${call.files.at(-1)}, job "${ownId}"`;
    const idOf = (id) => (caller ? `${caller.id}/${id}` : id);
    const shared = { ...call.contexts, needs: resultsContext(needs) };
    const earlierJobs = [...new Set([...call.earlierJobs, ...[...needs.values()].flatMap(({ steps }) => steps)])];
    const matrix = evaluate(isMap(job.strategy) ? job.strategy.matrix : job.strategy, shared);
    const legs = legsOf(matrix, where);
    const result = { outputs: new Unknown(`needs.${ownId}.outputs`), steps: [] };
    for (const [index, leg] of legs.entries()) {
        if (call.jobs.length >= MOST_JOBS)
            throw new errors/* UserError */.yo(`${where}: The workflow is over the limit of ${MOST_JOBS} jobs. Split it.`);
        const strategy = partial('strategy', { 'job-index': index, 'job-total': legs.length });
        const contexts = { ...shared, strategy, matrix: isKnown(matrix) ? leg.values : new Unknown('matrix') };
        const name = nameOf(ownId, job.name, leg, contexts);
        const identity = {
            id: idOf(ownId),
            name: caller ? `${caller.name} / ${name}` : name,
            matrix: { ...caller?.matrix, ...leg.values },
            needs: [...(caller?.needs ?? []), ...[...needs.keys()].map(idOf)],
            skipped: caller?.skipped || decide(job.if, shared) === false,
        };
        let legResult;
        if (typeof job.uses === 'string')
            legResult = await expandCall(job.uses, job, { ...call, contexts, caller: identity, earlierJobs });
        else {
            const read = await readLeg({ repository, id: identity.id, where, workflow, job, contexts, earlierJobs });
            call.jobs.push({ ...call.top, ...identity, ...read.content });
            legResult = { outputs: read.outputs, steps: read.content.linux ? [read.drafts] : [] };
        }
        result.steps.push(...legResult.steps);
        // Of a matrix's outputs, those of the last leg to finish count.
        if (legs.length === 1 && legResult.steps.length > 0)
            result.outputs = legResult.outputs;
    }
    return result;
}
/** `call` is the calling workflow, with the calling leg's contexts and identity. */
async function expandCall(uses, job, call) {
    const { repository, files, contexts, caller } = call;
    const file = localPath(uses);
    const workflow = file === undefined ? undefined : await repository.workflow(file);
    if (file === undefined || !workflow) {
        const omitted = [{ step: uses, why: 'is a workflow that is not in the repository', isNeeded: true }];
        const content = { linux: true, collects: false, env: {}, services: [], steps: [], omitted };
        call.jobs.push({ ...call.top, ...caller, name: `${caller.name} / \${{ job }}`, ...content });
        return { outputs: null, steps: [] };
    }
    if (files.includes(file) || files.length >= DEEPEST_CALL) {
        throw new errors/* UserError */.yo(`${files.at(-1)}: ${uses} calls itself, or is nested over ${DEEPEST_CALL} deep. Correct the call.`);
    }
    const inputs = { ...defaultInputs(workflow, 'workflow_call', contexts), ...evaluateMap(job.with, contexts) };
    const passed = evaluateMap(job.secrets, contexts);
    const secrets = new Unknown('secrets', {
        secret: 'store',
        member: (key) => lookUp(passed, key) ?? member(contexts.secrets ?? null, key),
    });
    const inner = { ...contexts, inputs, secrets };
    const results = await expandJobs({ ...call, files: [...files, file], workflow, contexts: inner });
    const outputs = Object.entries(mapOf(mapOf(mapOf(workflow.on).workflow_call).outputs)).map(([name, output]) => [
        name,
        evaluate(mapOf(output).value, { ...inner, jobs: resultsContext(results) }),
    ]);
    return { outputs: Object.fromEntries(outputs), steps: [...results.values()].flatMap(({ steps }) => steps) };
}
function resultsContext(results) {
    return Object.fromEntries([...results].map(([id, { outputs }]) => [id, { outputs, result: 'success' }]));
}
function defaultInputs(workflow, event, contexts) {
    const inputs = Object.entries(mapOf(mapOf(mapOf(workflow.on)[event]).inputs)).map(([name, definition]) => {
        const { type, default: fallback } = mapOf(definition);
        return [name, evaluate(fallback, contexts) ?? (type === 'boolean' ? false : type === 'number' ? 0 : '')];
    });
    return Object.fromEntries(inputs);
}
/** A matrix that an earlier job computes is one leg, whose values are unknown. */
function legsOf(matrix, where) {
    if (!isKnown(matrix))
        return [{ values: {}, label: '${{ matrix }}' }];
    return isMap(matrix) ? expandMatrix(matrix, where) : [{ values: {}, label: '' }];
}
/** GitHub lists a leg's values after the name, unless the name has some of them already. */
function nameOf(id, template, { label }, contexts) {
    const title = shownText(evaluate(template, contexts)).trim() || id;
    if (!label || (template instanceof Expression && /\b(?:matrix|strategy)[.[,)]/i.test(template.source)))
        return title;
    const name = `${title} (${label})`;
    return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 3)}...` : name;
}
function namesIn(list) {
    return (Array.isArray(list) ? list : [list]).filter((name) => typeof name === 'string');
}


/***/ })

};
