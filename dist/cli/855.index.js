export const id = 855;
export const ids = [855,611];
export const modules = {

/***/ 1855:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/errors.js
var errors = __webpack_require__(7406);
// EXTERNAL MODULE: ./build/src/setup/survey.js
var survey = __webpack_require__(5089);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/src/workspace/walk.js
var walk = __webpack_require__(9294);
;// CONCATENATED MODULE: ./build/src/setup/workflow.js
/** The workflows that `baton init` writes. */
const VENDORED_WORKFLOW = { playbook: 'baton-playbook.yml', holdout: 'baton-holdout.yml' };
const DISPATCH = `  workflow_dispatch:
    inputs:
      request:
        description: A playbook's name, a path to specs, or JSON`;
function batonWorkflow({ action, triggers, key, project = '.' }) {
    return `name: Baton
on:
${triggers}  issue_comment:
    types: [created]
${DISPATCH}
permissions: {actions: write, contents: write, pull-requests: write, statuses: write}
jobs:
  baton:
    uses: ${reusable(action, 'playbook')}
    with:
      request: \${{ inputs.request }}${project === '.' ? '' : `\n      working-directory: ${JSON.stringify(project)}`}
    secrets:
      ${key}: \${{ secrets.${key} }}
`;
}
function holdoutCaller(action) {
    return `name: Holdout
on:
  push:
    branches: [main]
    paths: [scenarios/**, holdout.yml]
  workflow_dispatch:
    inputs:
      request:
        description: Leave it empty to judge the open pull requests again
permissions: {actions: write, contents: write}
jobs:
  holdout:
    uses: ${reusable(action, 'holdout')}
    with:
      request: \${{ inputs.request }}
    secrets:
      project-token: \${{ secrets.PROJECT_TOKEN }}
`;
}
function reusable(action, name) {
    return action
        ? action.replace('@', `/.github/workflows/${name}.yml@`)
        : `./.github/workflows/${VENDORED_WORKFLOW[name]}`;
}

;// CONCATENATED MODULE: ./build/src/setup/vendor.js






const VENDORED = '.github/baton';
/** A copy of the Action and of one reusable workflow, for a repository that is to need no other. `home` is Baton's own folder. */
function vendoredFiles(home, workflow) {
    const bundles = ['action', 'cli', 'converge'].flatMap((name) => [...(0,walk/* walk */.GG)(external_node_path_.join(home, 'dist', name), () => true)].map((file) => `dist/${name}/${file}`));
    const copies = ['action.yml', 'LICENSE', ...bundles].map((file) => [
        `${VENDORED}/${file}`,
        external_node_fs_.readFileSync(external_node_path_.join(home, file)),
    ]);
    return {
        ...Object.fromEntries(copies),
        // Most projects ignore any folder that is called dist.
        [`${VENDORED}/.gitignore`]: '!*\n',
        [`${VENDORED}/.gitattributes`]: '* linguist-vendored -diff -text\n',
        [`.github/workflows/${VENDORED_WORKFLOW[workflow]}`]: readWorkflow(home, workflow)
            .replace(/^#.*/, '# Copied by "baton init --vendor". To upgrade, delete this file and .github/baton, and run that again.')
            .replaceAll('sparse-checkout: dist', `sparse-checkout: ${VENDORED}`)
            .replaceAll('uses: ./baton', `uses: ./baton/${VENDORED}`),
    };
}
/** The secrets that the reusable workflow takes by name. */
function secretsOf(home) {
    return Object.keys(dist.parse(readWorkflow(home, 'playbook')).on.workflow_call.secrets);
}
function readWorkflow(home, name) {
    const file = external_node_path_.join(home, `.github/workflows/${name}.yml`);
    if (external_node_fs_.existsSync(file))
        return external_node_fs_.readFileSync(file, 'utf8');
    throw new errors/* UserError */.yo(`${file} is missing, as in a vendored copy of Baton. Run init from a full installation.`);
}

// EXTERNAL MODULE: external "node:readline/promises"
var promises_ = __webpack_require__(4467);
;// CONCATENATED MODULE: ./build/src/cli/ask.js


async function withQuestions(output, takesUsual, action) {
    if (takesUsual || !process.stdin.isTTY || !output.stream.isTTY)
        return action(async (_, usual) => usual);
    const terminal = (0,promises_.createInterface)({ input: process.stdin, output: output.stream });
    const left = new AbortController();
    terminal.on('close', () => left.abort());
    const ask = async (question, usual, valid = /^/) => {
        const typed = await terminal
            .question(`${question} ${output.colors.dim(`(${usual || 'none'})`)} `, { signal: left.signal })
            .catch(() => {
            throw new errors/* UserError */.yo('Stopped. Nothing was written.');
        });
        const answer = typed.trim() || usual;
        return valid.test(answer) ? answer : ask(question, usual, valid);
    };
    return action(ask).finally(() => terminal.close());
}

// EXTERNAL MODULE: ./node_modules/shell-quote/index.js
var shell_quote = __webpack_require__(6591);
// EXTERNAL MODULE: ./build/src/agents/cli/catalog.js
var catalog = __webpack_require__(9790);
// EXTERNAL MODULE: ./build/src/host.js
var host = __webpack_require__(8843);
// EXTERNAL MODULE: ./build/src/playbook/files.js
var playbook_files = __webpack_require__(9374);
// EXTERNAL MODULE: ./build/src/playbook/load.js + 5 modules
var load = __webpack_require__(9689);
// EXTERNAL MODULE: ./build/src/playbook/locate.js
var locate = __webpack_require__(539);
// EXTERNAL MODULE: ./build/src/playbook/policy.js + 1 modules
var policy = __webpack_require__(4055);
// EXTERNAL MODULE: ./build/src/playbook/read-project.js
var read_project = __webpack_require__(6097);
// EXTERNAL MODULE: ./build/src/playbook/holdout.js
var holdout = __webpack_require__(2798);
;// CONCATENATED MODULE: ./build/src/setup/holdout.js



const HEAD = "import assert from 'node:assert/strict';\nimport { test } from 'node:test';\n";
const KINDS = {
    cli: {
        settings: {},
        example: `${HEAD}import { execFileSync } from 'node:child_process';

test('it explains itself', () => {
  const output = execFileSync('node', ['cli.js', '--help'], { cwd: process.env.PROJECT_DIR, encoding: 'utf8' });
  assert.match(output, /usage/i);
});
`,
    },
    http: {
        settings: { start: 'npm start' },
        example: `${HEAD}
test('it answers', async () => {
  const response = await fetch(process.env.BASE_URL);
  assert.equal(response.status, 200);
});
`,
    },
    browser: {
        settings: {
            setup: ['npm install --no-save --no-package-lock playwright@1', 'npx playwright install --with-deps chromium'],
            start: 'npm start',
        },
        example: `${HEAD}import { chromium } from 'playwright';

test('the first page has a heading', async (t) => {
  const browser = await chromium.launch();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(process.env.BASE_URL);
  assert.ok(await page.getByRole('heading').first().innerText());
});
`,
    },
};
const HOLDOUT_KINDS = Object.keys(KINDS);
/** The files of a private repository of scenarios. Its example begins with `_`, so it is not one yet. */
function holdoutFiles({ kind, project, build, action, key }) {
    const { settings, example } = KINDS[kind];
    const yaml = dist.stringify({
        project,
        build,
        ...settings,
        scenarios: `${holdout/* SCENARIOS */.U9}/**/*.test.mjs`,
        command: 'node --test "$SCENARIO"',
    });
    return {
        [holdout/* HOLDOUT_FILE */.P_]: `# "build" and "start" run in the project; a server must listen on $PORT.\n${yaml}`,
        [`${holdout/* SCENARIOS */.U9}/_example.test.mjs`]: example,
        '.github/workflows/holdout.yml': holdoutCaller(action),
        '.github/workflows/baton.yml': batonWorkflow({ action, key, triggers: '' }),
        '.gitignore': 'node_modules/\n',
    };
}

;// CONCATENATED MODULE: ./build/src/setup/project.js





const STARTER = `${locate/* PLAYBOOKS */.Rx}/default/tasks/01-hello/TASK.md`;
const GREETING = '.converge/hello.md';
/** What `baton init` writes, from the top of the repository. */
function projectFiles(plan) {
    const { project, agent, key, action, autofix, hasProjectFile, hasPlaybook } = plan;
    const inProject = (file) => external_node_path_.posix.join(project, file);
    const paths = JSON.stringify(['.converge/**', 'docs/**'].map(inProject)).replace(',', ', ');
    const onCi = autofix ? `  workflow_run: {workflows: [${JSON.stringify(autofix)}], types: [completed]}\n` : '';
    const own = {
        ...(!hasProjectFile && { '.converge/project.yaml': `ai:\n  provider: ${agent}\n` }),
        ...(!hasPlaybook && starter(plan)),
    };
    return {
        ...Object.fromEntries(Object.entries(own).map(([file, text]) => [inProject(file), text])),
        [policy/* POLICY_FILE */.CX]: project_policy(plan),
        '.github/workflows/baton.yml': batonWorkflow({
            action,
            key,
            project,
            triggers: `  push:\n    paths: ${paths}\n${onCi}`,
        }),
    };
}
function project_policy({ install, test, autofix }) {
    const settings = {
        version: 1,
        budget: { usd: 20 },
        setup: install ? [install] : [],
        ...(test && { specs: { checks: [test] } }),
        ...(autofix && { autofix: { workflows: [autofix] } }),
    };
    return `${dist.stringify(settings)}# Globs that agents may not change, such as test/**\nprotect: []\n`;
}
/** It needs no key, so that the first run proves the rest of the set-up. */
function starter({ test }) {
    const dir = `${locate/* PLAYBOOKS */.Rx}/default`;
    const check = dist.stringify({
        checks: [{ id: 'written', cmd: 'test -s CONTRIBUTING.md' }, ...(test ? [{ id: 'tests', cmd: test }] : [])],
    });
    return {
        [`${dir}/playbook.yml`]: 'name: default\ndescription: A first run.\n',
        [STARTER]: `---
title: Say hello
passthrough: true
outputs: [${GREETING}]
checks:
  - id: greets
    cmd: grep -q Hello ${GREETING}
---
This task is a script, so it needs no key.

\`\`\`bash
echo 'Hello from Baton.' > ${GREETING}
\`\`\`
`,
        [`${dir}/tasks/_02-guide/TASK.md`]: `---
# This task is for an agent. To run it, take the "_" off its folder's name.
title: Write a guide for contributors
outputs: [CONTRIBUTING.md]
${check}---
Write a short CONTRIBUTING.md that says how to set up this project and run its tests. Say only what you have seen to be true.
`,
    };
}

;// CONCATENATED MODULE: ./build/src/cli/interview.js














const ACTION = /^[\w-]+\/[\w.-]+@[\w./-]+$/;
/** Asks what the flags leave open, and gives the files and the steps that the answers call for. */
async function interview(root, found, options, ask) {
    const agents = Object.keys(catalog/* CLIS */.Y);
    const agent = options.agent ?? (await ask(`Which agent: ${agents.join(', ')}?`, found.agent, oneOf(agents)));
    const question = 'Copy the Action in, or use a fork (owner/repo@ref)?';
    const where = options.action ??
        (options.vendor ? 'vendor' : await ask(question, 'vendor', new RegExp(`^vendor$|${ACTION.source}`)));
    const passedByName = secretsOf((0,host/* batonHome */.y1)());
    const keys = catalog/* CLIS */.Y[agent].keyVariables.filter((name) => passedByName.includes(name));
    const common = {
        agent,
        key: keys.find((name) => process.env[name]) ?? keys[0] ?? '',
        action: where === 'vendor' ? undefined : where,
    };
    return (options.holdout ? setUpHoldout : setUpProject)(root, found, common, options, ask);
}
async function setUpProject(root, found, common, options, ask) {
    const test = options.testCommand ?? ((await ask('Which command runs the tests?', found.test ?? '')) || undefined);
    if (options.autofix && !found.ci)
        throw new errors/* UserError */.yo('--autofix needs a CI workflow in .github/workflows, and none was found. Add one first.');
    const fixes = options.autofix ??
        (found.ci && /^y/i.test(await ask(`Push fixes when ${found.ci} fails on a pull request?`, 'no', /^[yn]/i)));
    const own = new playbook_files/* ProjectFiles */.d(root);
    const project = external_node_path_.relative(found.top, root) || '.';
    const files = projectFiles({
        ...common,
        ...{ project, test, install: found.install, autofix: fixes ? found.ci : undefined },
        hasProjectFile: read_project/* PROJECT_FILES */._F.some((file) => own.has(file) && file !== '.converge/project.yaml'),
        hasPlaybook: (0,locate/* listPlaybooks */.d5)(own).some(({ name }) => !(0,load/* identifyPlaybook */.A)(root, name, {}).lacks?.length || name === 'default'),
    });
    const hasStarter = own.has(STARTER) || external_node_path_.posix.join(project, STARTER) in files;
    const fromHere = (folder, file) => external_node_path_.relative(process.cwd(), external_node_path_.join(folder, file));
    const push = `${(0,shell_quote.quote)(['git', 'add', fromHere(root, '.converge'), fromHere(found.top, '.github')])} && git commit -m 'Set up Baton' && git push`;
    const steps = [
        hasStarter ? ['Try it here, with no key', 'baton run'] : ['See that all is in order', 'baton doctor'],
        ...onGitHub(common.key),
        hasStarter
            ? [
                'Take back its output, and push to the default branch: the first pull request makes it again',
                (0,shell_quote.quote)(['rm', '-f', fromHere(root, GREETING)]),
                push,
            ]
            : ['Push to the default branch', push],
    ];
    return {
        folder: found.top,
        files: { ...files, ...(!common.action && vendoredFiles((0,host/* batonHome */.y1)(), 'playbook')) },
        steps,
    };
}
async function setUpHoldout(root, found, { agent, key, action }, options, ask) {
    const isEmpty = external_node_fs_.readdirSync(root).every((name) => name === '.git') || external_node_fs_.existsSync(external_node_path_.join(root, 'holdout.yml'));
    const folder = typeof options.holdout === 'string' ? external_node_path_.resolve(options.holdout) : isEmpty ? root : `${found.top}-holdout`;
    if (!isEmpty && `${folder}/`.startsWith(`${found.top}/`))
        throw new errors/* UserError */.yo(`${folder} is inside the project, where its agents can read it. Name a folder outside.`);
    const kind = options.kind ??
        (await ask(`What kind of project: ${HOLDOUT_KINDS.join(', ')}?`, 'cli', oneOf(HOLDOUT_KINDS)));
    const project = options.project ?? (await ask('Its repository on GitHub?', (!isEmpty && found.repository) || 'OWNER/PROJECT'));
    const files = {
        ...holdoutFiles({ kind, project, key, action, build: [found.install, found.build].flatMap((cmd) => cmd ?? []) }),
        '.converge/project.yaml': `ai:\n  provider: ${agent}\n`,
        ...(!action && { ...vendoredFiles((0,host/* batonHome */.y1)(), 'playbook'), ...vendoredFiles((0,host/* batonHome */.y1)(), 'holdout') }),
    };
    const steps = [
        [
            'Make the private repository',
            `cd ${(0,shell_quote.quote)([folder])} && git init -b main && git add -A && git commit -m 'Set up the holdout'`,
            `gh repo create ${project}-holdout --private --source . --push`,
        ],
        [
            `Give it a token for ${project} that reads contents, and writes statuses and pull requests`,
            'gh secret set PROJECT_TOKEN',
        ],
        ...onGitHub(key),
        [
            `Add "holdout: ${project}-holdout" to the project's ${policy/* POLICY_FILE */.CX}. Unless the app drives, pass a token that writes this repository's Actions as the secret holdout-token`,
            `gh secret set HOLDOUT_TOKEN --repo ${project}`,
        ],
    ];
    return { folder, files, steps };
}
function onGitHub(key) {
    return [
        ["Give it the model's key", `gh secret set ${key}`],
        [
            'Let Actions open pull requests',
            "gh api -X PUT 'repos/{owner}/{repo}/actions/permissions/workflow' -F can_approve_pull_request_reviews=true",
        ],
    ];
}
function oneOf(choices) {
    return new RegExp(`^(?:${choices.join('|')})$`);
}

// EXTERNAL MODULE: ./build/src/cli/output.js
var cli_output = __webpack_require__(3135);
;// CONCATENATED MODULE: ./build/src/cli/init.js









async function init(options, output) {
    if (options.action && options.vendor)
        throw new errors/* UserError */.yo('Give --action or --vendor, not both.');
    if (options.action && !ACTION.test(options.action))
        throw new errors/* UserError */.yo('Write --action as owner/repo@ref, such as me/baton@main.');
    if (!external_node_fs_.statSync(options.dir, { throwIfNoEntry: false })?.isDirectory())
        throw new errors/* UserError */.yo(`There is no folder ${options.dir}. Create it first.`);
    const root = external_node_fs_.realpathSync(options.dir);
    const found = await (0,survey/* survey */.F)(root, process.env);
    const { folder, files, steps } = await withQuestions(output, options.yes ?? false, (ask) => interview(root, found, options, ask));
    const isThere = (file) => external_node_fs_.lstatSync(external_node_path_.join(folder, file), { throwIfNoEntry: false }) !== undefined;
    // Half of one version and half of another would not run.
    const hasCopy = isThere(`${VENDORED}/action.yml`);
    const written = Object.keys(files).filter((file) => !isThere(file) && !(hasCopy && file.startsWith(`${VENDORED}/`)));
    for (const file of written.toReversed()) {
        external_node_fs_.mkdirSync(external_node_path_.dirname(external_node_path_.join(folder, file)), { recursive: true });
        external_node_fs_.writeFileSync(external_node_path_.join(folder, file), files[file] ?? '', { flag: 'wx' });
    }
    const shown = (list) => [
        ...new Set(list.map((file) => (file.startsWith(`${VENDORED}/`) ? `${VENDORED}/` : file))),
    ];
    const kept = Object.keys(files).filter((file) => !written.includes(file));
    const differs = (file) => file in files && (0,walk/* unlessGone */.Wi)(() => external_node_fs_.readFileSync(external_node_path_.join(folder, file), 'utf8')) !== files[file];
    const lines = [
        `In ${folder}:`,
        ...shown(written).map((file) => `  ${output.colors.green('wrote')} ${file}`),
        ...shown(kept).map((file) => `  ${output.colors.dim('kept ')} ${file}${differs(file) ? '  (not what init would write, so the steps below may not fit it)' : ''}`),
        '\nLeft to do:',
        ...steps.flatMap(([comment, ...commands]) => [output.colors.dim(`\n# ${comment}`), ...commands]),
    ];
    output.result({ folder, written: shown(written), kept: shown(kept), steps }, lines.join('\n'));
    return cli_output/* EXIT */.dc.passed;
}


/***/ }),

/***/ 8843:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zm: () => (/* binding */ stopSignal),
/* harmony export */   y1: () => (/* binding */ batonHome),
/* harmony export */   zP: () => (/* binding */ convergeBin)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);



/** What the CLI and the Action both take from their process. */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** The folder that holds `dist/`, found from the bundle that is running. */
function batonHome(bundle = process.argv[1] ?? '') {
    return node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync(bundle), '../../..');
}
function convergeBin(home = batonHome()) {
    return [home, 'dist', 'converge', 'index.js'].join(node_path__WEBPACK_IMPORTED_MODULE_2__.sep);
}
/** Aborts, with the signal's name as the reason, when the process is asked to stop. */
function stopSignal() {
    const controller = new AbortController();
    // Each running command listens.
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, controller.signal);
    for (const signal of SIGNALS)
        process.on(signal, () => controller.abort(signal));
    return controller.signal;
}


/***/ }),

/***/ 5089:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ workflowFiles),
/* harmony export */   F: () => (/* binding */ survey)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _agents_cli_catalog_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9790);
/* harmony import */ var _playbook_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9374);
/* harmony import */ var _stack_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1069);
/* harmony import */ var _workspace_git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8611);






async function survey(root, env) {
    const git = await _workspace_git_js__WEBPACK_IMPORTED_MODULE_5__.Git.find(root);
    const top = git ? node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(git.top) : root;
    const files = new _playbook_files_js__WEBPACK_IMPORTED_MODULE_3__/* .ProjectFiles */ .d(root);
    const origin = await git?.maybe(['remote', 'get-url', 'origin']);
    const test = (0,_stack_js__WEBPACK_IMPORTED_MODULE_4__/* .usualTestCommand */ .oY)(files);
    const names = Object.keys(_agents_cli_catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .CLIS */ .Y);
    return {
        top,
        repository: /github\.com[:/]([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(origin ?? '')?.[1],
        agent: names.find((name) => _agents_cli_catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .CLIS */ .Y[name].keyVariables.some((variable) => env[variable])) ?? 'claude',
        install: (0,_stack_js__WEBPACK_IMPORTED_MODULE_4__/* .usualInstallCommand */ .TZ)(files),
        build: (0,_stack_js__WEBPACK_IMPORTED_MODULE_4__/* .readManifest */ .WI)(files)?.scripts?.build
            ? `${/^(?:pnpm|yarn|bun)/.exec(test ?? '')?.[0] ?? 'npm'} run build`
            : undefined,
        test,
        ci: findCi(new _playbook_files_js__WEBPACK_IMPORTED_MODULE_3__/* .ProjectFiles */ .d(top)),
    };
}
function workflowFiles(files) {
    return files.list('.github/workflows').filter((file) => /\.ya?ml$/.test(file));
}
function findCi(files) {
    const candidates = workflowFiles(files).flatMap((file) => {
        const workflow = files.yaml(file);
        const name = workflow?.get('name').text() ?? file;
        const isTriggered = /"pull_request"|"push"(?!:\{"tags")/.test(JSON.stringify(workflow?.get('on').value ?? ''));
        return isTriggered && /\b(?:ci|tests?|checks?|build)\b/i.test(`${name} ${node_path__WEBPACK_IMPORTED_MODULE_1__.basename(file)}`) ? name : [];
    });
    return candidates.find((name) => /\b(?:ci|tests?)\b/i.test(name)) ?? candidates[0];
}


/***/ }),

/***/ 8611:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   COMMITTER: () => (/* binding */ COMMITTER),
/* harmony export */   Git: () => (/* binding */ Git),
/* harmony export */   GitError: () => (/* binding */ GitError)
/* harmony export */ });
/* harmony import */ var execa__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6085);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7406);


const COMMITTER = { name: 'Baton', email: 'baton@localhost' };
class GitError extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
}
/** No program that a repository configures may run, and no clean-up may remove objects that have no ref yet. */
const SETTINGS = [
    'core.hooksPath=/dev/null',
    'core.fsmonitor=false',
    'core.quotePath=false',
    'gc.auto=0',
    'maintenance.auto=false',
];
const ENVIRONMENT = {
    // Set when Baton is started from a git hook, and would lead every command to that repository.
    GIT_DIR: undefined,
    GIT_WORK_TREE: undefined,
    GIT_INDEX_FILE: undefined,
    GIT_AUTHOR_NAME: COMMITTER.name,
    GIT_AUTHOR_EMAIL: COMMITTER.email,
    GIT_COMMITTER_NAME: COMMITTER.name,
    GIT_COMMITTER_EMAIL: COMMITTER.email,
    GIT_TERMINAL_PROMPT: '0',
};
const REMOTE_COMMANDS = ['fetch', 'push', 'ls-remote'];
/** `merge-tree --write-tree` came with this version. */
const OLDEST = { major: 2, minor: 38 };
class Git {
    /** The top of the working tree. */
    top;
    #env;
    #credentials;
    constructor(top, env = {}, credentials = {}) {
        this.top = top;
        this.#env = env;
        this.#credentials = credentials;
    }
    /** The repository that holds a folder. Absent if there is none, or no git. */
    static async find(folder) {
        const top = await new Git(folder).maybe(['rev-parse', '--show-toplevel']);
        return top ? new Git(top) : undefined;
    }
    /** The same repository, with more environment for every command. */
    with(env) {
        return new Git(this.top, { ...this.#env, ...env }, this.#credentials);
    }
    /** The same repository, with more environment for the commands that talk to a remote, and no others. */
    withCredentials(env) {
        return new Git(this.top, this.#env, env);
    }
    async result(args, { input, env } = {}) {
        const { exitCode, stdout, stderr, shortMessage } = await (0,execa__WEBPACK_IMPORTED_MODULE_1__/* .execa */ .Ho)('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
            cwd: this.top,
            env: {
                ...ENVIRONMENT,
                ...this.#env,
                ...(REMOTE_COMMANDS.includes(args[0] ?? '') && this.#credentials),
                ...env,
            },
            ...(input === undefined ? { stdin: 'ignore' } : { input }),
            reject: false,
            maxBuffer: 500_000_000,
            // Ctrl-C goes to the whole foreground group, and must not cut short the saving of finished work.
            detached: true,
        });
        return { code: exitCode ?? -1, stdout: stdout ?? '', stderr: stderr || (shortMessage ?? '') };
    }
    async run(args, options) {
        const { code, stdout, stderr } = await this.result(args, options);
        if (code !== 0)
            throw new GitError(`git ${args.find((arg) => /^[a-z][a-z-]+$/.test(arg))} failed: ${stderr.trim()}`);
        return stdout;
    }
    /** The output, or nothing if the command fails. */
    async maybe(args, options) {
        const { code, stdout } = await this.result(args, options);
        return code === 0 ? stdout : undefined;
    }
    /** The output of a command that was given `-z`. */
    async list(args, options) {
        return (await this.run(args, options)).split('\0').filter(Boolean);
    }
    commitOf(revision) {
        return this.maybe(['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`]);
    }
    /** A file's exact bytes at a commit. Absent if the commit has no such file. */
    async readFile(commit, file) {
        const object = await this.maybe(['rev-parse', '--verify', '--quiet', `${commit}:${file}`]);
        return object ? (await this.readBlobs([object]))[0] : undefined;
    }
    async readBlobs(objects) {
        if (objects.length === 0)
            return [];
        const { stdout } = await (0,execa__WEBPACK_IMPORTED_MODULE_1__/* .execa */ .Ho)('git', ['cat-file', '--batch=%(objectsize)'], {
            cwd: this.top,
            env: { ...ENVIRONMENT, ...this.#env },
            input: `${objects.join('\n')}\n`,
            encoding: 'buffer',
            stripFinalNewline: false,
            maxBuffer: 2_000_000_000,
            detached: true,
        });
        const bytes = Buffer.from(stdout.buffer, stdout.byteOffset, stdout.length);
        let end = -1;
        return objects.map(() => {
            const start = bytes.indexOf('\n', end + 1) + 1;
            end = start + Number(bytes.toString('latin1', end + 1, start));
            return bytes.subarray(start, end);
        });
    }
    /** An absolute path inside the git folder. */
    pathOf(name) {
        return this.run(['rev-parse', '--path-format=absolute', '--git-path', name]);
    }
    async requireVersion() {
        const version = await this.run(['version']);
        const [major = 0, minor = 0] = version.match(/\d+/g)?.map(Number) ?? [];
        if (major > OLDEST.major || (major === OLDEST.major && minor >= OLDEST.minor))
            return;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Merging work needs git ${OLDEST.major}.${OLDEST.minor} or later, and this is ${version}. Upgrade git.`);
    }
}


/***/ })

};
