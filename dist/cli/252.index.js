export const id = 252;
export const ids = [252];
export const modules = {

/***/ 3252:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/src/features/init/detect-project.js
var detect_project = __webpack_require__(629);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/shell-quote/index.js
var shell_quote = __webpack_require__(6591);
// EXTERNAL MODULE: ./build/src/agents/cli/catalog.js
var catalog = __webpack_require__(9790);
// EXTERNAL MODULE: ./build/src/playbook/load.js + 7 modules
var load = __webpack_require__(1629);
// EXTERNAL MODULE: ./build/src/playbook/locate.js
var locate = __webpack_require__(539);
// EXTERNAL MODULE: ./build/src/playbook/project-files.js
var project_files = __webpack_require__(4614);
// EXTERNAL MODULE: ./build/src/playbook/read-project.js
var read_project = __webpack_require__(6097);
// EXTERNAL MODULE: ./build/src/policy/policy.js
var policy = __webpack_require__(728);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(1622);
// EXTERNAL MODULE: ./build/src/support/install-paths.js
var install_paths = __webpack_require__(1895);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/src/features/holdout/settings.js
var holdout_settings = __webpack_require__(620);
// EXTERNAL MODULE: ./build/src/features/init/workflow-files.js
var workflow_files = __webpack_require__(4309);
;// CONCATENATED MODULE: ./build/src/features/init/holdout-files.js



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
/** The files of a private repository of scenarios. The example's name begins with `_`, so that it does not run. */
function holdoutFiles({ kind, project, build, action, key }) {
    const { settings, example } = KINDS[kind];
    const yaml = dist.stringify({
        project,
        build,
        ...settings,
        scenarios: `${holdout_settings/* SCENARIOS */.U9}/**/*.test.mjs`,
        command: 'node --test "$SCENARIO"',
    });
    return {
        [holdout_settings/* HOLDOUT_FILE */.P_]: `# "build" and "start" run in the project; a server must listen on $PORT.\n${yaml}`,
        [`${holdout_settings/* SCENARIOS */.U9}/_example.test.mjs`]: example,
        '.github/workflows/holdout.yml': (0,workflow_files/* holdoutCaller */.DM)(action),
        '.github/workflows/baton.yml': (0,workflow_files/* batonWorkflow */.c3)({ action, key, triggers: '' }),
        '.gitignore': 'node_modules/\n',
    };
}

;// CONCATENATED MODULE: ./build/src/features/init/starter-files.js





const STARTER = `${locate/* PLAYBOOKS */.Rx}/default/tasks/01-hello/TASK.md`;
const GREETING = '.converge/hello.md';
/** What `baton init` writes, from the top of the repository. */
function starterFiles(plan) {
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
        [policy/* POLICY_FILE */.C]: starter_files_policy(plan),
        '.github/workflows/baton.yml': (0,workflow_files/* batonWorkflow */.c3)({
            action,
            key,
            project,
            triggers: `  push:\n    paths: ${paths}\n${onCi}`,
        }),
    };
}
function starter_files_policy({ install, test, autofix }) {
    const settings = {
        version: 1,
        budget: { usd: 20 },
        tasks: { always: true },
        setup: install ? [install] : [],
        ...(test && { specs: { checks: [test] } }),
        ...(autofix && { autofix: { workflows: [autofix] } }),
    };
    return `${dist.stringify(settings)}# Globs that agents may not change, such as test/**\nprotect: []\n`;
}
/** The first playbook. It needs no model key, so that the first run tests the rest of the set-up. */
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

// EXTERNAL MODULE: ./build/src/workspace/walk.js
var walk = __webpack_require__(9294);
;// CONCATENATED MODULE: ./build/src/features/init/vendor-action.js






const VENDORED = '.github/baton';
/** A copy of the Action and of one reusable workflow, so that a repository needs no fork. `home` is Baton's own folder. */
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
        [`.github/workflows/${workflow_files/* VENDORED_WORKFLOW */.wU[workflow]}`]: readWorkflow(home, workflow)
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

;// CONCATENATED MODULE: ./build/src/features/init/interview.js














const ACTION = /^[\w-]+\/[\w.-]+@[\w./-]+$/;
function checkChoices(options) {
    if (options.action && options.vendor)
        throw new errors/* UserError */.yo('Give --action or --vendor, not both.');
    if (options.action && !ACTION.test(options.action))
        throw new errors/* UserError */.yo('Write --action as owner/repo@ref, such as me/baton@main.');
}
/** Asks whatever the flags have not answered, and returns the files to write and the steps that are left to do. */
async function interview(root, found, options, ask) {
    const agents = Object.keys(catalog/* CLIS */.Y);
    const agent = options.agent ?? (await ask(`Which agent: ${agents.join(', ')}?`, found.agent, oneOf(agents)));
    const question = 'Copy the Action in, or use a fork (owner/repo@ref)?';
    const where = options.action ??
        (options.vendor ? 'vendor' : await ask(question, 'vendor', new RegExp(`^vendor$|${ACTION.source}`)));
    const passedByName = secretsOf((0,install_paths/* batonHome */.y)());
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
    const own = new project_files/* ProjectFiles */.d(root);
    const project = external_node_path_.relative(found.top, root) || '.';
    const files = starterFiles({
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
        files: { ...files, ...(!common.action && vendoredFiles((0,install_paths/* batonHome */.y)(), 'playbook')) },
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
        ...(!action && { ...vendoredFiles((0,install_paths/* batonHome */.y)(), 'playbook'), ...vendoredFiles((0,install_paths/* batonHome */.y)(), 'holdout') }),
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
            `Add "holdout: ${project}-holdout" to the project's ${policy/* POLICY_FILE */.C}. Unless the app drives, pass a token that writes this repository's Actions as the secret holdout-token`,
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

// EXTERNAL MODULE: ./build/src/support/files.js
var support_files = __webpack_require__(710);
;// CONCATENATED MODULE: ./build/src/features/init/write-files.js




/** Writes the files of a set-up, and overwrites nothing. */
function writeMissingFiles({ folder, files }) {
    const exists = (file) => external_node_fs_.lstatSync(external_node_path_.join(folder, file), { throwIfNoEntry: false }) !== undefined;
    // A vendored Action is never topped up: a mix of two versions would not run.
    const hasCopy = exists(`${VENDORED}/action.yml`);
    const missing = Object.keys(files).filter((file) => !exists(file) && !(hasCopy && isVendored(file)));
    for (const file of missing.toReversed()) {
        external_node_fs_.mkdirSync(external_node_path_.dirname(external_node_path_.join(folder, file)), { recursive: true });
        external_node_fs_.writeFileSync(external_node_path_.join(folder, file), files[file] ?? '', { flag: 'wx' });
    }
    const kept = Object.keys(files).filter((file) => !missing.includes(file));
    const differs = (file) => (0,support_files/* tryRead */.o_)(() => external_node_fs_.readFileSync(external_node_path_.join(folder, file), 'utf8')) !== files[file];
    return {
        written: collapseVendored(missing),
        kept: collapseVendored(kept),
        differing: kept.filter((file) => !isVendored(file) && differs(file)),
    };
}
function isVendored(file) {
    return file.startsWith(`${VENDORED}/`);
}
function collapseVendored(files) {
    return [...new Set(files.map((file) => (isVendored(file) ? `${VENDORED}/` : file)))];
}

// EXTERNAL MODULE: ./build/src/entry/cli/output.js
var cli_output = __webpack_require__(6834);
// EXTERNAL MODULE: external "node:readline/promises"
var promises_ = __webpack_require__(4467);
;// CONCATENATED MODULE: ./build/src/entry/cli/questions.js


/** Runs `action` with a way to ask. Off a terminal, or with `takesDefaults`, every question gets its default answer. */
async function withQuestions(output, takesDefaults, action) {
    if (takesDefaults || !process.stdin.isTTY || !output.stream.isTTY)
        return action(async (_, defaultAnswer) => defaultAnswer);
    const terminal = (0,promises_.createInterface)({ input: process.stdin, output: output.stream });
    const left = new AbortController();
    terminal.on('close', () => left.abort());
    const ask = async (question, defaultAnswer, valid = /^/) => {
        const typed = await terminal
            .question(`${question} ${output.colors.dim(`(${defaultAnswer || 'none'})`)} `, { signal: left.signal })
            .catch(() => {
            throw new errors/* UserError */.yo('Stopped. Nothing was written.');
        });
        const answer = typed.trim() || defaultAnswer;
        return valid.test(answer) ? answer : ask(question, defaultAnswer, valid);
    };
    return action(ask).finally(() => terminal.close());
}

;// CONCATENATED MODULE: ./build/src/entry/cli/init.js







async function init(options, output) {
    checkChoices(options);
    if (!external_node_fs_.statSync(options.dir, { throwIfNoEntry: false })?.isDirectory())
        throw new errors/* UserError */.yo(`There is no folder ${options.dir}. Create it first.`);
    const root = external_node_fs_.realpathSync(options.dir);
    const found = await (0,detect_project/* detectProject */.p)(root, process.env);
    const setup = await withQuestions(output, options.yes ?? false, (ask) => interview(root, found, options, ask));
    const { folder, steps } = setup;
    const { written, kept, differing } = writeMissingFiles(setup);
    const lines = [
        `In ${folder}:`,
        ...written.map((file) => `  ${output.colors.green('wrote')} ${file}`),
        ...kept.map((file) => `  ${output.colors.dim('kept ')} ${file}${differing.includes(file) ? '  (not what init would write, so the steps below may not fit it)' : ''}`),
        '\nLeft to do:',
        ...steps.flatMap(([comment, ...commands]) => [output.colors.dim(`\n# ${comment}`), ...commands]),
    ];
    output.result({ folder, written, kept, steps }, lines.join('\n'));
    return cli_output/* EXIT */.dc.passed;
}


/***/ }),

/***/ 629:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ workflowFiles),
/* harmony export */   p: () => (/* binding */ detectProject)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _agents_cli_catalog_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9790);
/* harmony import */ var _playbook_project_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4614);
/* harmony import */ var _workspace_git_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(700);
/* harmony import */ var _detect_toolchain_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5616);






async function detectProject(root, env) {
    const git = await _workspace_git_git_js__WEBPACK_IMPORTED_MODULE_4__.Git.find(root);
    const top = git ? node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(git.top) : root;
    const files = new _playbook_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .ProjectFiles */ .d(root);
    const origin = await git?.maybe(['remote', 'get-url', 'origin']);
    const test = (0,_detect_toolchain_js__WEBPACK_IMPORTED_MODULE_5__/* .detectTestCommand */ .HK)(files);
    const names = Object.keys(_agents_cli_catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .CLIS */ .Y);
    return {
        top,
        repository: /github\.com[:/]([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(origin ?? '')?.[1],
        agent: names.find((name) => _agents_cli_catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .CLIS */ .Y[name].keyVariables.some((variable) => env[variable])) ?? 'claude',
        install: (0,_detect_toolchain_js__WEBPACK_IMPORTED_MODULE_5__/* .detectInstallCommand */ .MU)(files),
        build: (0,_detect_toolchain_js__WEBPACK_IMPORTED_MODULE_5__/* .readManifest */ .WI)(files)?.scripts?.build
            ? `${/^(?:pnpm|yarn|bun)/.exec(test ?? '')?.[0] ?? 'npm'} run build`
            : undefined,
        test,
        ci: findCi(new _playbook_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .ProjectFiles */ .d(top)),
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

/***/ 4309:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DM: () => (/* binding */ holdoutCaller),
/* harmony export */   Fj: () => (/* binding */ ONLY_OWN_PULLS),
/* harmony export */   c3: () => (/* binding */ batonWorkflow),
/* harmony export */   wU: () => (/* binding */ VENDORED_WORKFLOW)
/* harmony export */ });
// The workflows that `baton init` writes.
const VENDORED_WORKFLOW = { playbook: 'baton-playbook.yml', holdout: 'baton-holdout.yml' };
/** The condition that keeps other people's pull requests from taking a runner. */
const ONLY_OWN_PULLS = `\${{ !github.event.pull_request || startsWith(github.event.pull_request.head.ref, 'baton/') }}`;
const DISPATCH = `  workflow_dispatch:
    inputs:
      request:
        description: A playbook's name, a path to specs, or JSON`;
function batonWorkflow({ action, triggers, key, project = '.' }) {
    return `name: Baton
on:
${triggers}  issue_comment: {types: [created]}
  pull_request: {types: [synchronize]}
  pull_request_review: {types: [submitted]}
${DISPATCH}
permissions: {actions: write, contents: write, pull-requests: write, statuses: write}
jobs:
  baton:
    if: ${ONLY_OWN_PULLS}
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


/***/ }),

/***/ 1895:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ batonHome),
/* harmony export */   z: () => (/* binding */ convergeBin)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


/** The folder that holds `dist/`, found from the bundle that is running. */
function batonHome(bundle = process.argv[1] ?? '') {
    return node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(bundle), '../../..');
}
function convergeBin(home = batonHome()) {
    return [home, 'dist', 'converge', 'index.js'].join(node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
}


/***/ }),

/***/ 700:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   COMMITTER: () => (/* binding */ COMMITTER),
/* harmony export */   Git: () => (/* binding */ Git),
/* harmony export */   GitError: () => (/* binding */ GitError)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var execa__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6085);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1622);
/* harmony import */ var _support_file_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6634);
var _a;





const COMMITTER = { name: 'Baton', email: 'baton@localhost' };
class GitError extends _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo {
}
/** No program that a repository configures may run, and no clean-up may remove objects that have no ref yet. */
const SETTINGS = [
    'core.hooksPath=/dev/null',
    'core.fsmonitor=false',
    'core.quotePath=false',
    'gc.auto=0',
    'maintenance.auto=false',
    'submodule.recurse=false',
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
const REMOTE_COMMANDS = ['clone', 'fetch', 'push', 'ls-remote'];
/** `merge-tree --write-tree` came with this version. */
const OLDEST = { major: 2, minor: 38 };
class Git {
    /** The top of the working tree. */
    top;
    #view;
    /** Shared by all views of one repository, so that git is asked only once. */
    #known = { answers: new Map() };
    constructor(top, view = {}) {
        this.top = top;
        this.#view = view;
    }
    /** The repository that holds a folder. Absent if there is none, or no git. */
    static async find(folder) {
        const top = await new _a(folder).maybe(['rev-parse', '--show-toplevel']);
        return top ? new _a(top) : undefined;
    }
    get upstream() {
        return this.#view.upstream ?? {};
    }
    /** The same repository, with more environment for every command. */
    with(env) {
        return this.#changed({ env: { ...this.#view.env, ...env } });
    }
    /** The same repository, with more environment for the commands that talk to a remote, and no others. */
    withCredentials(credentials) {
        return this.#changed({ credentials });
    }
    /** The same repository, with more `name=value` settings, which override its configuration. */
    withSettings(settings) {
        return this.#changed({ settings: [...(this.#view.settings ?? []), ...settings] });
    }
    withUpstream(upstream) {
        return this.#changed({ upstream: { unreachable: new Map(), ...upstream } });
    }
    /** The repository in a folder of this one. It has the same credentials, and the user's copy of that folder if any. */
    inSubmodule(folder) {
        const copy = this.upstream.localCopy && node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.upstream.localCopy.top, folder);
        const localCopy = copy && node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(copy, '.git')) ? new _a(copy) : undefined;
        const upstream = { ...this.upstream, localCopy };
        return new _a(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.top, folder), { credentials: this.#view.credentials, upstream });
    }
    #changed(change) {
        const git = new _a(this.top, { ...this.#view, ...change });
        git.#known = this.#known;
        return git;
    }
    async result(args, { input, env } = {}) {
        const { exitCode, stdout, stderr, shortMessage } = await (0,execa__WEBPACK_IMPORTED_MODULE_4__/* .execa */ .Ho)('git', [...[...SETTINGS, ...(this.#view.settings ?? [])].flatMap((setting) => ['-c', setting]), ...args], {
            cwd: this.top,
            env: {
                ...ENVIRONMENT,
                ...this.#view.env,
                ...(REMOTE_COMMANDS.includes(args[args[0] === 'lfs' ? 1 : 0] ?? '') && this.#view.credentials),
                ...env,
            },
            ...(input === undefined
                ? { stdin: 'ignore' }
                : { input: typeof input === 'string' ? (0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeNames */ .B)(input) : input }),
            encoding: 'buffer',
            reject: false,
            maxBuffer: 500_000_000,
            // Ctrl-C goes to the whole foreground group, and must not cut short the saving of finished work.
            detached: true,
        });
        const text = (bytes = new Uint8Array()) => (0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeNames */ .$)(Buffer.from(bytes));
        return { code: exitCode ?? -1, stdout: text(stdout), stderr: text(stderr) || (shortMessage ?? '') };
    }
    async run(args, options) {
        const { code, stdout, stderr } = await this.result(args, options);
        if (code !== 0)
            throw new GitError(`git ${args.find((arg) => /^[a-z][a-z-]+$/.test(arg))} failed: ${stderr.trim()}`);
        return stdout;
    }
    /** For a command whose output can never change, such as the tree of a commit's id. It is run only once. */
    async runOnce(args, options) {
        const key = JSON.stringify([args, options]);
        const answer = this.#known.answers.get(key) ?? (await this.run(args, options));
        this.#known.answers.set(key, answer);
        return answer;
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
        const { stdout } = await (0,execa__WEBPACK_IMPORTED_MODULE_4__/* .execa */ .Ho)('git', ['cat-file', '--batch=%(objectsize)'], {
            cwd: this.top,
            env: { ...ENVIRONMENT, ...this.#view.env },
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
    /** The absolute path of the repository's own index, or of its objects. */
    async pathOf(name) {
        const [own = '', common = ''] = await this.#folders();
        return node_path__WEBPACK_IMPORTED_MODULE_1__.join(name === 'index' ? own : common, name);
    }
    /** The git folder that all of the repository's worktrees share. */
    async commonFolder() {
        return (await this.#folders())[1] ?? '';
    }
    #folders() {
        // A plain clone needs no process to say where its git folder is.
        const plain = node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.top, '.git');
        if (!this.#known.folders &&
            node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(plain, 'objects')) &&
            !node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(plain, 'commondir')))
            this.#known.folders = Promise.resolve([node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(plain), node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(plain)]);
        this.#known.folders ??= new _a(this.top)
            .run(['rev-parse', '--path-format=absolute', '--git-dir', '--git-common-dir'])
            .then((lines) => lines.split('\n'));
        return this.#known.folders;
    }
    async requireVersion() {
        const version = await this.run(['version']);
        const [major = 0, minor = 0] = version.match(/\d+/g)?.map(Number) ?? [];
        if (major > OLDEST.major || (major === OLDEST.major && minor >= OLDEST.minor))
            return;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`Merging work needs git ${OLDEST.major}.${OLDEST.minor} or later, and this is ${version}. Upgrade git.`);
    }
}
_a = Git;


/***/ })

};
