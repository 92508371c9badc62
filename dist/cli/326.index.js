export const id = 326;
export const ids = [326];
export const modules = {

/***/ 71326:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/src/features/init/detect-project.js + 3 modules
var detect_project = __webpack_require__(79630);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/shell-quote/index.js
var shell_quote = __webpack_require__(26591);
// EXTERNAL MODULE: ./build/src/agents/cli/catalog.js
var catalog = __webpack_require__(59790);
// EXTERNAL MODULE: ./build/src/playbook/load.js + 7 modules
var load = __webpack_require__(61629);
// EXTERNAL MODULE: ./build/src/playbook/locate.js
var locate = __webpack_require__(30539);
// EXTERNAL MODULE: ./build/src/playbook/project-files.js
var project_files = __webpack_require__(74614);
// EXTERNAL MODULE: ./build/src/playbook/read-project.js
var read_project = __webpack_require__(16097);
// EXTERNAL MODULE: ./build/src/policy/policy.js
var policy = __webpack_require__(80728);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(51622);
// EXTERNAL MODULE: ./build/src/support/install-paths.js
var install_paths = __webpack_require__(21895);
// EXTERNAL MODULE: ./build/src/features/detect-toolchain.js
var detect_toolchain = __webpack_require__(75616);
;// CONCATENATED MODULE: ./build/src/features/init/guess-setup.js

const NODE = {
    programs: /\b(?:npm|npx|pnpm|yarn|bunx?|node)\b/,
    manifests: ['package.json'],
    install: installNode,
};
/** Node is last: a package.json beside another manifest is often there for the docs or a formatter. */
const ECOSYSTEMS = [
    {
        // These fetch what they need by themselves.
        programs: /\b(?:cargo|go|gradlew?|mvnw?)\b/,
        manifests: ['Cargo.toml', 'go.mod', 'build.gradle', 'build.gradle.kts', 'pom.xml'],
        install: () => [],
    },
    { programs: /\b(?:pytest|python3?|tox|nox|uv|poetry)\b/, manifests: detect_toolchain/* PYTHON_MANIFESTS */.EW, install: installPython },
    { programs: /\b(?:bundle|rake|rspec|rails|ruby)\b/, manifests: ['Gemfile'], install: installRuby },
    { programs: /\b(?:composer|phpunit)\b/, manifests: ['composer.json'], install: () => [{ cmd: 'composer install' }] },
    { programs: /\bdeno\b/, manifests: ['deno.json'], install: () => [onMachine('npm install --global deno')] },
    NODE,
];
const TEST_REQUIREMENTS = /^(?:requirements(?:[-_](?:dev|tests?))?|(?:dev|tests?)[-_]requirements)\.txt$/;
/** The system's Python belongs to its distribution, which may refuse pip. */
const VIRTUAL_ENVIRONMENT = 'python3 -m venv ~/.baton-venv && echo ~/.baton-venv/bin >> "$GITHUB_PATH"';
const TEST_GROUPS = ['test', 'tests', 'testing', 'dev'];
/** Installs the one ecosystem that the tests need. */
function guessSetup(files, test = '') {
    const present = ECOSYSTEMS.filter(({ manifests }) => manifests.some((file) => files.isFile(file)));
    const ecosystem = present.find(({ programs }) => programs.test(test)) ?? ((0,detect_toolchain/* hasTestScript */.SU)(files) ? NODE : present[0]);
    return ecosystem?.install(files, test) ?? [];
}
/** As the policy's `setup`, which `baton run --isolated` runs on the user's own machine too. */
function asSetupCommands(steps) {
    const all = steps.some(({ cmd }) => cmd.startsWith('pip ')) ? [onMachine(VIRTUAL_ENVIRONMENT), ...steps] : steps;
    return all.map(({ cmd, changesMachine }) => (changesMachine ? `if [ -n "$GITHUB_ACTIONS" ]; then ${cmd}; fi` : cmd));
}
function installNode(files) {
    const { name, hasLockFile } = (0,detect_toolchain/* detectPackageManager */.Lv)(files);
    if (name === 'npm')
        return [{ cmd: hasLockFile ? 'npm ci' : 'npm install --no-package-lock' }];
    const locked = hasLockFile ? '--frozen-lockfile' : '--no-lockfile';
    const install = {
        pnpm: `pnpm install ${locked}`,
        bun: `bun install ${hasLockFile ? locked : '--no-save'}`,
        // Yarn 1 and later versions have no flag for this in common.
        yarn: 'yarn install',
    };
    return [onMachine(name === 'bun' ? 'npm install --global bun' : 'corepack enable'), { cmd: install[name] }];
}
function installPython(files, test) {
    const pyproject = (0,detect_toolchain/* textOf */.b6)(files, 'pyproject.toml');
    const extra = testGroupIn(pyproject, 'project.optional-dependencies');
    const group = testGroupIn(pyproject, 'dependency-groups');
    const runner = /\b(?:pytest|tox|nox)\b/.exec(test)?.[0] ?? (test.startsWith('make ') ? 'pytest' : undefined);
    // An install of what is there already changes nothing.
    const addRunner = (installer) => (runner ? [{ cmd: `${installer} ${runner}` }] : []);
    if (files.isFile('uv.lock')) {
        const sync = words('uv sync --locked', extra && `--extra ${extra}`, group && `--group ${group}`);
        return [onMachine('pipx install uv'), { cmd: sync }, ...addRunner('uv pip install')];
    }
    if (files.isFile('poetry.lock'))
        return [onMachine('pipx install poetry'), { cmd: 'poetry install' }, ...addRunner('poetry run pip install')];
    const requirements = files
        .list('.')
        .map((file) => file.slice('./'.length))
        .filter((file) => TEST_REQUIREMENTS.test(file));
    const isPackage = files.isFile('setup.py') ||
        /^\[build-system\]/m.test(pyproject) ||
        (/^\[project\]/m.test(pyproject) && !requirements.includes('requirements.txt'));
    const packages = words(...requirements.map((file) => `-r ${file}`), isPackage && `--editable ${extra ? `'.[${extra}]'` : '.'}`, group && `--group ${group}`, runner);
    if (!packages)
        return [];
    // pip has --group since 25.1.
    return [onMachine(`${group ? 'pip install --upgrade pip && ' : ''}pip install ${packages}`)];
}
/** The key, in a table of pyproject.toml, that lists what the tests need. */
function testGroupIn(pyproject, table) {
    const body = pyproject.split(/^(?=\[)/m).find((section) => section.startsWith(`[${table}]`)) ?? '';
    return TEST_GROUPS.find((name) => new RegExp(`^"?${name}"?\\s*=`, 'm').test(body));
}
/** The runner's Ruby has no Bundler, and its folder of gems belongs to root. ~/.local/bin is on the runner's PATH. */
function installRuby() {
    return [
        onMachine('gem install --user-install --bindir ~/.local/bin bundler && bundle config set --global path ~/.gems'),
        onMachine('bundle install'),
    ];
}
function onMachine(cmd) {
    return { cmd, changesMachine: true };
}
function words(...parts) {
    return parts.filter(Boolean).join(' ');
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./build/src/features/holdout/settings.js
var holdout_settings = __webpack_require__(620);
// EXTERNAL MODULE: ./build/src/features/init/workflow-files.js
var workflow_files = __webpack_require__(34309);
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
    // GitHub reads these names as globs, and refuses the whole workflow over a bare "C++".
    const watched = autofix.map((name) => JSON.stringify(name.replace(/[\\*?+![\]]/g, '\\$&'))).join(', ');
    const onCi = watched && `  workflow_run: {workflows: [${watched}], types: [completed]}\n`;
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
function starter_files_policy({ environment, setup, test, autofix }) {
    const settings = {
        version: 1,
        budget: { usd: 20 },
        tasks: { always: true },
        environment,
        setup,
        ...(test && { specs: { checks: [test] } }),
        ...(autofix.length > 0 && { autofix: { workflows: autofix } }),
    };
    return `${dist.stringify(settings, { lineWidth: 0 })}# Globs that agents may not change, such as test/**\nprotect: []\n`;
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

// EXTERNAL MODULE: ./build/src/features/init/vendor-action.js
var vendor_action = __webpack_require__(88027);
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
    const passedByName = (0,vendor_action/* secretsOf */.Fj)((0,install_paths/* batonHome */.y)());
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
    const { workflows, job } = found;
    if (options.autofix && workflows.length === 0)
        throw new errors/* UserError */.yo(['--autofix needs a CI workflow that checks pull requests, and none was found.', ...found.warnings].join('\n') +
            '\nAdd one to .github/workflows, or leave out --autofix.');
    const question = `Push fixes when ${workflows.join(' or ')} fails on a pull request?`;
    const fixes = options.autofix ?? (workflows.length > 0 && /^y/i.test(await ask(question, 'no', /^[yn]/i)));
    // CI's job has all that its own test command needs, even if it has no step that installs.
    const isPrepared = job !== undefined && (job.installs || (test !== undefined && test === job.test));
    const own = new project_files/* ProjectFiles */.d(root);
    const project = external_node_path_.relative(found.top, root) || '.';
    const files = starterFiles({
        ...common,
        ...{ project, test, environment: job?.environment, autofix: fixes ? workflows : [] },
        setup: isPrepared ? [] : asSetupCommands(guessSetup(own, test)),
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
        files: { ...files, ...(!common.action && (0,vendor_action/* vendoredFiles */.dI)((0,install_paths/* batonHome */.y)(), 'playbook')) },
        steps,
        notes: notesOn(found, test),
    };
}
function notesOn({ workflows, job, warnings }, test) {
    return [
        ...(workflows.length > 0 ? [`CI: ${workflows.join(', ')}`] : []),
        ...(job ? [`Environment: the job "${job.name}" in ${job.environment.workflow}`] : []),
        test ? `Tests: ${test}` : `No test command was found. Put one under specs.checks in ${policy/* POLICY_FILE */.C}.`,
        ...warnings,
    ];
}
async function setUpHoldout(root, found, { agent, key, action }, options, ask) {
    const isEmpty = external_node_fs_.readdirSync(root).every((name) => name === '.git') || external_node_fs_.existsSync(external_node_path_.join(root, 'holdout.yml'));
    const folder = typeof options.holdout === 'string' ? external_node_path_.resolve(options.holdout) : isEmpty ? root : `${found.top}-holdout`;
    if (!isEmpty && `${folder}/`.startsWith(`${found.top}/`))
        throw new errors/* UserError */.yo(`${folder} is inside the project, where its agents can read it. Name a folder outside.`);
    const kind = options.kind ??
        (await ask(`What kind of project: ${HOLDOUT_KINDS.join(', ')}?`, 'cli', oneOf(HOLDOUT_KINDS)));
    const project = options.project ?? (await ask('Its repository on GitHub?', (!isEmpty && found.repository) || 'OWNER/PROJECT'));
    const install = guessSetup(new project_files/* ProjectFiles */.d(root), found.build ?? found.test).map(({ cmd }) => cmd);
    const files = {
        ...holdoutFiles({ kind, project, key, action, build: [...install, ...(found.build ? [found.build] : [])] }),
        '.converge/project.yaml': `ai:\n  provider: ${agent}\n`,
        ...(!action && { ...(0,vendor_action/* vendoredFiles */.dI)((0,install_paths/* batonHome */.y)(), 'playbook'), ...(0,vendor_action/* vendoredFiles */.dI)((0,install_paths/* batonHome */.y)(), 'holdout') }),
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
var support_files = __webpack_require__(90710);
;// CONCATENATED MODULE: ./build/src/features/init/write-files.js




/** Writes the files of a set-up, and overwrites nothing. */
function writeMissingFiles({ folder, files }) {
    const exists = (file) => external_node_fs_.lstatSync(external_node_path_.join(folder, file), { throwIfNoEntry: false }) !== undefined;
    // A vendored Action is never topped up: a mix of two versions would not run.
    const hasCopy = exists(`${vendor_action/* VENDORED */.ou}/action.yml`);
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
    return file.startsWith(`${vendor_action/* VENDORED */.ou}/`);
}
function collapseVendored(files) {
    return [...new Set(files.map((file) => (isVendored(file) ? `${vendor_action/* VENDORED */.ou}/` : file)))];
}

// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(98161);
// EXTERNAL MODULE: ./build/src/entry/cli/output.js
var cli_output = __webpack_require__(96834);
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
    const { folder, steps, notes = [] } = setup;
    const { written, kept, differing } = writeMissingFiles(setup);
    const lines = [
        ...notes.map(style/* oneLine */.TN),
        `${notes.length > 0 ? '\n' : ''}In ${folder}:`,
        ...written.map((file) => `  ${output.colors.green('wrote')} ${file}`),
        ...kept.map((file) => `  ${output.colors.dim('kept ')} ${file}${differing.includes(file) ? '  (not what init would write, so the steps below may not fit it)' : ''}`),
        '\nLeft to do:',
        ...steps.flatMap(([comment, ...commands]) => [output.colors.dim(`\n# ${comment}`), ...commands]),
    ];
    output.result({ folder, written, kept, steps, notes }, lines.join('\n'));
    return cli_output/* EXIT */.dc.passed;
}


/***/ }),

/***/ 21895:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ batonHome),
/* harmony export */   z: () => (/* binding */ convergeBin)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);


/** The folder that holds `dist/`, found from the bundle that is running. */
function batonHome(bundle = process.argv[1] ?? '') {
    return node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(bundle), '../../..');
}
function convergeBin(home = batonHome()) {
    return [home, 'dist', 'converge', 'index.js'].join(node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
}


/***/ })

};
