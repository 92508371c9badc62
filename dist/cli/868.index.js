export const id = 868;
export const ids = [868];
export const modules = {

/***/ 80017:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ classifyScript),
  F: () => (/* binding */ leadingInstalls)
});

// EXTERNAL MODULE: ./build/src/features/recipe/shell/command-effect.js + 1 modules
var command_effect = __webpack_require__(41255);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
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

// EXTERNAL MODULE: ./build/src/features/recipe/shell/unwrap.js
var unwrap = __webpack_require__(54582);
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
            const words = (0,unwrap/* unwrap */.o)(command.words);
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
    const operands = (0,command_effect/* operandsOf */.ep)(args);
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
        : (0,command_effect/* wordsOf */.Z9)(text).some((word) => /^(?:publish|deploy|push|upload)$/.test(word));
    if (publishes || (titlePublishes(title, isOpaque) && !/--dry-?run/.test(text))) {
        return { ...facts, role: 'publish', reach: 'both' };
    }
    if (!isShell)
        return { ...facts, role: roleOfTitle(title), reach: 'both' };
    const setsVariables = /\bGITHUB_(?:ENV|PATH)\b/.test(text);
    const reach = reachOf(effects);
    // The project's own scripts are trusted to stay in its tree, until they are seen to do otherwise.
    const leaves = (0,command_effect/* mayBeOutside */.i3)(directory) ||
        (has('install') && INSTALLS_ELSEWHERE.test([text, ...variables].join(' '))) ||
        inner.some(command_effect/* leavesTree */.ti) ||
        innerEffects.some((effect) => effect.reach !== 'tree' && (effect.role === 'install' || effect.role === 'setup'));
    return {
        ...facts,
        role: roleOf(effects, roleOfTitle(title), setsVariables),
        reach: reach === 'tree' && leaves ? 'both' : reach,
    };
}
function judge(command) {
    const effect = (0,command_effect/* effectOf */.$x)(command);
    // `if grep ...` decides nothing by itself, and `$(tool ...)` only asks for a value.
    const isQuery = effect.role === 'assert'
        ? command.isCondition || command.isCaptured
        : effect.role === 'unknown' && command.isCaptured;
    return isQuery ? { ...effect, role: 'none' } : effect;
}
/** "Deploy" says what a step does. "Check the deploy script" does not, if its commands are known. */
function titlePublishes(title, isOpaque) {
    const words = (0,command_effect/* wordsOf */.Z9)(title);
    if (words.some((word, index) => (index === 0 || words[index - 1] === 'and') && (0,command_effect/* namesPublishing */.A2)(word))) {
        return isOpaque || words[0] !== 'release';
    }
    return isOpaque && (0,command_effect/* roleOfName */.xD)(title) === 'unknown' && (0,command_effect/* namesPublishing */.A2)(title);
}
function roleOfTitle(title) {
    if (/^(?:print|show|list|dump|display)\b/i.test(title))
        return 'none';
    const role = (0,command_effect/* roleOfName */.xD)(title);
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
        const isCd = (0,unwrap/* unwrap */.o)(command.words)[0] === 'cd';
        return !isWhole || !(isCd || ['install', 'setup'].includes((0,command_effect/* effectOf */.$x)(command).role));
    });
    const lead = parts.slice(0, Math.max(end, 0)).join('\n').trim();
    return splitCommands(lead).some((command) => (0,command_effect/* effectOf */.$x)(command).role === 'install') ? lead : undefined;
}


/***/ }),

/***/ 41255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $x: () => (/* binding */ effectOf),
  ti: () => (/* binding */ leavesTree),
  i3: () => (/* binding */ mayBeOutside),
  A2: () => (/* binding */ namesPublishing),
  ep: () => (/* binding */ operandsOf),
  xD: () => (/* binding */ roleOfName),
  Z9: () => (/* binding */ wordsOf)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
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

// EXTERNAL MODULE: ./build/src/features/recipe/shell/unwrap.js
var unwrap = __webpack_require__(54582);
;// CONCATENATED MODULE: ./build/src/features/recipe/shell/command-effect.js



/** Keeps the patterns quick. */
const LONGEST_LINE = 20_000;
const FILE_COMMAND = /^(?:mkdir|cp|mv|rm|touch|chmod|sed)$/;
const INTERPRETER = /^(?:bash|sh|node|tsx|ts-node|python[\d.]*|ruby|php|perl|pwsh)$/;
/** Options of task runners whose value is not a task. */
const VALUE_OPTION = /^(?:-[CFfw]|-pl|--(?:file|filter|prefix|cwd|dir|workspace|projects?|config|configuration|profile))$/;
const RUNNER_FILE = /^\$\{?GITHUB_(?:ENV|PATH|OUTPUT|STEP_SUMMARY)\}?$|^\/dev\/(?:null|stdout|stderr)$/;
const USES_OTHER_PLACE = /^(?:sudo|docker|--system|--active|--with-deps)$/;
/** Settings of which a person has their own. */
const PERSONAL_FILE = /(?:^|\/)(?:\.env[\w.]*|\.\w+rc(?:\.\w+)?|\.git\/.*|(?:database|settings|config|secrets)\.\w+)$/;
const PACKAGE_MANAGER = /^(?:npm|pnpm|yarn|bun)$/;
function effectOf(command) {
    const words = (0,unwrap/* unwrap */.o)(command.words);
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
    const [program, ...args] = (0,unwrap/* unwrap */.o)(words);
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
        !VALUE_OPTION.test(args[index - 1] ?? '') &&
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


/***/ }),

/***/ 54582:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ unwrap)
/* harmony export */ });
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


/***/ }),

/***/ 48460:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ asCommand),
/* harmony export */   H7: () => (/* binding */ isShell),
/* harmony export */   VP: () => (/* binding */ exportOutputs),
/* harmony export */   cI: () => (/* binding */ hasRunTimeValue),
/* harmony export */   dp: () => (/* binding */ inSequence),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   r3: () => (/* binding */ preamble),
/* harmony export */   sO: () => (/* binding */ withVariables)
/* harmony export */ });
/* harmony import */ var _core_journal_recipe_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40255);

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
    return text.search(_core_journal_recipe_js__WEBPACK_IMPORTED_MODULE_0__/* .RUN_TIME_VALUE */ .s) >= 0;
}
function variableFor(expression) {
    return expression.startsWith('env.') ? expression.slice(4) : expression.replace('.', '_').toUpperCase();
}
/** One word for the shell, in which only run-time values are expanded. */
function quote(text) {
    const parts = text.split(_core_journal_recipe_js__WEBPACK_IMPORTED_MODULE_0__/* .RUN_TIME_VALUE */ .s).map((part, index) => {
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
    const expand = (text, around = '') => text.replace(_core_journal_recipe_js__WEBPACK_IMPORTED_MODULE_0__/* .RUN_TIME_VALUE */ .s, (_, name) => `${around}\${${variableFor(name)}}${[...around].reverse().join('')}`);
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


/***/ })

};
