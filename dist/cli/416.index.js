export const id = 416;
export const ids = [416];
export const modules = {

/***/ 3294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KK: () => (/* binding */ notOnPath),
/* harmony export */   aY: () => (/* binding */ findOnPath),
/* harmony export */   ay: () => (/* binding */ commandLine)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1622);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2618);
/* harmony import */ var _catalog_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9790);





const INSTALL_TIMEOUT_MS = 10 * 60_000;
/** Installs in progress, by folder, so that tasks that start together share one download. */
const installing = new Map();
/** How to start a CLI with these arguments. It is installed first, if it is missing and that is allowed. */
async function commandLine(name, request, args) {
    const { toolFolder, versions, env } = request;
    const version = versions[name] ?? _catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .CLIS */ .Y[name].version;
    // Search the inherited PATH. The task's PATH has the checkout's node_modules, whose programs must not get the key.
    const found = findOnPath(name, env.PATH);
    if (found && !(toolFolder && versions[name]))
        return { file: found, args };
    if (!toolFolder)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(notOnPath(name, versions));
    const folder = node_path__WEBPACK_IMPORTED_MODULE_1__.join(toolFolder, `${name}-${version}`);
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(folder)) {
        const pending = installing.get(folder) ?? install(name, version, folder, request).finally(() => installing.delete(folder));
        installing.set(folder, pending);
        await pending;
    }
    const file = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(executableIn(folder, name));
    // Use the Node that runs Baton, because a runner's default Node is too old for some CLIs.
    return /\.[cm]?js$/.test(file) ? { file: process.execPath, args: [file, ...args] } : { file, args };
}
function notOnPath(name, versions) {
    const { npmPackage, version } = _catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .CLIS */ .Y[name];
    return `The ${name} CLI is not on PATH. Install it with: npm install --global ${npmPackage}@${versions[name] ?? version}`;
}
async function install(name, version, folder, request) {
    const { npmPackage } = _catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .CLIS */ .Y[name];
    const wanted = `${npmPackage}@${version}`;
    request.show(`Installing ${wanted}\n`);
    node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder), { recursive: true });
    // Install in a staging folder and then rename it, so that no other process sees half an installation.
    const staging = node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync(`${folder}.partial-`);
    try {
        const manifest = { private: true, dependencies: { [npmPackage]: version }, allowScripts: { [npmPackage]: true } };
        node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(staging, 'package.json'), JSON.stringify(manifest));
        const { exit } = await request.execute({
            file: 'npm',
            args: ['install', '--no-audit', '--no-fund', '--no-update-notifier', '--loglevel=error'],
            env: { PATH: request.env.PATH },
            setUp: { cwd: staging, timeoutMs: INSTALL_TIMEOUT_MS },
        });
        if (exit.code !== 0 || !node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(executableIn(staging, name))) {
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`Cannot install ${wanted}: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(exit.output.trim(), 1_000) || `npm left no ${name} to run`}\nCorrect agents.versions in the policy, or install ${name} in an earlier step.`);
        }
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync(staging, folder);
        }
        catch (error) {
            const anotherWasFirst = node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(folder);
            if (!anotherWasFirst)
                throw error;
        }
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(staging, { recursive: true, force: true, maxRetries: 3 });
    }
}
function executableIn(folder, name) {
    return node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, 'node_modules', '.bin', name);
}
function findOnPath(name, searchPath = '') {
    const folders = searchPath.split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).filter((folder) => node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute(folder));
    return folders.map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, name)).find(isExecutable);
}
function isExecutable(file) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync(file, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(file).isFile();
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 5423:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ variablesIn),
/* harmony export */   K: () => (/* binding */ resolveProvider)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1622);

const REFERENCE = /\$\$|\$\{([A-Z0-9_]+)(?::-([^}]*))?\}/g;
/** Fills in `${NAME}` and `${NAME:-fallback}`. Empty counts as unset: that is what Actions makes of a missing secret. */
function resolveProvider(provider, env, place) {
    const resolve = (text) => text.replace(REFERENCE, (_reference, name, fallback) => {
        if (name === undefined)
            return '$';
        const value = env[name] || fallback;
        if (value !== undefined)
            return value;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${place} needs ${name}, which is unset or empty. Export it, or in Actions pass it to the work job.`);
    });
    const { model, apiKey, baseUrl } = provider;
    return {
        ...provider,
        model: model && resolve(model),
        apiKey: apiKey && resolve(apiKey),
        baseUrl: baseUrl && resolve(baseUrl),
        env: Object.fromEntries(Object.entries(provider.env).map(([name, value]) => [name, resolve(value)])),
    };
}
function variablesIn(text) {
    return [...text.matchAll(REFERENCE)].flatMap(([, name]) => name ?? []);
}


/***/ }),

/***/ 4034:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d9: () => (/* binding */ hasBody),
/* harmony export */   t_: () => (/* binding */ hasContract),
/* harmony export */   wc: () => (/* binding */ usesAgent)
/* harmony export */ });
/* harmony import */ var _playbook_untestable_outputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3985);

/** Whether the task has anything to run. Spawning and looping count, even with an empty body. */
function hasBody(task) {
    return task.body.kind !== 'none' || task.spawning !== undefined || task.loop !== undefined;
}
/** Whether anything can show that the task is done: a check, or an output that can be tested. */
function hasContract(task) {
    return task.checks.length > 0 || task.outputs.some(_playbook_untestable_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .isTestable */ .nd);
}
function usesAgent(task) {
    return task.body.kind === 'agent' || task.loop?.kind === 'prompt' || task.verify !== undefined;
}


/***/ }),

/***/ 8416:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  doctor: () => (/* binding */ doctor)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/src/agents/cli/catalog.js
var catalog = __webpack_require__(9790);
// EXTERNAL MODULE: ./build/src/agents/cli/install.js
var install = __webpack_require__(3294);
// EXTERNAL MODULE: ./build/src/agents/provider-variables.js
var provider_variables = __webpack_require__(5423);
// EXTERNAL MODULE: ./build/src/core/schedule/task-traits.js
var task_traits = __webpack_require__(4034);
// EXTERNAL MODULE: ./build/src/playbook/locate.js
var locate = __webpack_require__(539);
// EXTERNAL MODULE: ./build/src/playbook/project-files.js
var project_files = __webpack_require__(4614);
// EXTERNAL MODULE: ./build/src/playbook/read-project.js
var read_project = __webpack_require__(6097);
// EXTERNAL MODULE: ./build/src/policy/policy.js
var policy_policy = __webpack_require__(728);
// EXTERNAL MODULE: ./build/src/policy/read-local.js
var read_local = __webpack_require__(5028);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(1622);
// EXTERNAL MODULE: ./build/src/support/files.js
var support_files = __webpack_require__(710);
// EXTERNAL MODULE: ./build/src/workspace/git/git.js
var git_git = __webpack_require__(700);
// EXTERNAL MODULE: ./build/src/workspace/protection.js
var protection = __webpack_require__(4516);
// EXTERNAL MODULE: ./build/src/features/compile.js + 2 modules
var compile = __webpack_require__(3270);
;// CONCATENATED MODULE: ./build/src/features/init/doctor-finding.js
function okFinding(topic, finding) {
    return { topic, level: 'ok', finding };
}

// EXTERNAL MODULE: ./build/src/support/globs.js
var globs = __webpack_require__(1666);
// EXTERNAL MODULE: ./build/src/features/init/detect-project.js
var detect_project = __webpack_require__(629);
// EXTERNAL MODULE: ./build/src/features/init/workflow-files.js
var workflow_files = __webpack_require__(4309);
;// CONCATENATED MODULE: ./build/src/features/init/doctor-workflows.js




const REUSABLE = /\/\.github\/workflows\/(?:baton-)?playbook\.yml(?:@|$)/;
const PERMISSIONS = ['actions', 'contents', 'pull-requests', 'statuses'];
const TRIGGERS = [
    { event: 'issue_comment', type: 'created', finding: 'It does not hear /baton commands.' },
    { event: 'pull_request_review', type: 'submitted', finding: 'It does not hear reviews that request changes.' },
    { event: 'pull_request', type: 'synchronize', finding: "It does not check people's commits on Baton's branches." },
];
/**
 * Checks the workflows that run Baton. `files` is at the top of the repository. `keys` has a list of variables for each
 * agent, which needs any one of them.
 */
function checkWorkflows(files, project, keys, driver = 'workflow') {
    const findings = (0,detect_project/* workflowFiles */.B)(files).flatMap((file) => {
        const workflow = files.yaml(file);
        if (!workflow && /baton/i.test(file))
            return [
                {
                    topic: file,
                    level: 'error',
                    finding: 'It is not valid YAML.',
                    fix: 'Correct it, or delete it and run: baton init',
                },
            ];
        if (!workflow || workflow.get('on').get('workflow_call').isSet)
            return [];
        const jobs = workflow
            .get('jobs')
            .entries()
            .filter(([, job]) => !job.get('uses').isSet || (0,globs/* normalisePath */.qb)(job.get('with').get('working-directory').text() ?? '.') === project)
            .map(([, job]) => job);
        const problems = jobs
            .map((job) => problemsOfJob(files, workflow, job, keys))
            .filter((found) => found !== undefined);
        const all = [...new Map(problems.flat())].map(([finding, fix]) => ({ topic: file, level: 'error', finding, fix }));
        if (driver === 'workflow' && jobs.some(keepsPullRequests))
            all.push(...checkTriggers(file, workflow.get('on')));
        return problems.length > 0 && all.length === 0
            ? [okFinding(file, "It has what it needs. The repository's secrets and settings cannot be seen from here.")]
            : all;
    });
    return findings.length > 0
        ? findings
        : [
            {
                topic: 'workflow',
                level: 'warning',
                finding: 'No workflow runs this project.',
                fix: `Run "baton init", or call Baton's workflow with "working-directory: ${project}".`,
            },
        ];
}
function keepsPullRequests(job) {
    const publish = job.get('with').get('publish').text() ?? 'pull-request';
    return REUSABLE.test(job.get('uses').text() ?? '') && publish === 'pull-request';
}
/** Warns of the events by which people reach a run, and that the workflow does not listen for. */
function checkTriggers(file, on) {
    const listed = [on.value].flat();
    const hears = (event, type) => {
        const types = on.get(event).get('types');
        if (types.isSet)
            return [types.value].flat().includes(type);
        return listed.includes(event) || (on.isMap && on.entries().some(([name]) => name === event));
    };
    // A workflow that only fixes CI keeps no pull request of its own.
    if (hears('workflow_run', 'completed') && !hears('push', ''))
        return [];
    const runsOnPulls = hears('pull_request', 'synchronize') || hears('pull_request', 'opened');
    const condition = runsOnPulls ? '' : `, and give the job "if: ${workflow_files/* ONLY_OWN_PULLS */.Fj}"`;
    return TRIGGERS.filter(({ event, type }) => !hears(event, type)).map(({ event, type, finding }) => ({
        topic: file,
        level: 'warning',
        finding,
        fix: `Add "${event}: {types: [${type}]}" under "on"${event === 'issue_comment' ? '' : condition}.`,
    }));
}
/** A job's problems, each with its fix. Absent if the job does not run Baton. */
function problemsOfJob(files, workflow, job, keys) {
    const uses = job.get('uses').text() ?? '';
    const step = job
        .get('steps')
        .items()
        .find((each) => /(?:^|\/)baton(?:@|$)/.test(each.get('uses').text() ?? ''));
    if (!REUSABLE.test(uses) && !step)
        return undefined;
    const granted = job.get('permissions').isSet ? job.get('permissions') : workflow.get('permissions');
    const writes = (scope) => granted.value === 'write-all' || granted.get(scope).value === 'write';
    const [mode, publish] = ['mode', 'publish'].map((key) => step?.get('with').get(key).text());
    const needed = !step
        ? PERMISSIONS
        : mode !== 'plan' || publish === 'none'
            ? []
            : publish === 'branch'
                ? ['contents']
                : PERMISSIONS.slice(1);
    const problems = needed
        .filter((scope) => !writes(scope))
        .map((scope) => [`It may not write ${scope}.`, `Add "${scope}: write" under permissions.`]);
    if (mode === 'work' && PERMISSIONS.some(writes))
        problems.push(['A work job, where agents run, can write to GitHub.', 'Give it only "contents: read".']);
    if ((step?.get('uses').text() ?? uses).startsWith('OWNER/'))
        problems.push([
            'It still says OWNER/baton.',
            'Name your own copy of Baton, or delete the file and run: baton init',
        ]);
    if (step)
        return problems;
    if (uses.startsWith('./') && !(files.has(uses) && files.has('.github/baton/dist/action/index.js')))
        problems.push(['The vendored Action is incomplete.', 'Delete .github/baton, and run: baton init --vendor']);
    if (!workflow.get('on').get('workflow_dispatch').get('inputs').get('request').isSet ||
        !job.get('with').get('request').isSet)
        problems.push([
            'It cannot dispatch itself, so long runs and commands will fail.',
            'Add a workflow_dispatch input named "request", and pass it on under "with".',
        ]);
    const secrets = job.get('secrets');
    const isPassed = (key) => secrets.value === 'inherit' || secrets.get(key, 'env').isSet;
    for (const [key] of keys.filter((any) => any.length > 0 && !any.some(isPassed)))
        problems.push([`It does not pass ${key} on.`, 'Add it under "secrets", by name or within "env".']);
    return problems;
}

;// CONCATENATED MODULE: ./build/src/features/init/doctor.js


















const LONG_INSTRUCTIONS = { lines: 200, characters: 16_000 };
/** Checks a project's set-up, for `baton doctor`. It runs no agent, and only tests whether keys are set. */
async function checkSetup(root, env) {
    const files = new project_files/* ProjectFiles */.d(root);
    const { project } = (0,read_project/* readProject */.Wh)(files);
    const { findings, playbooks, policy } = checkFiles(files);
    const tasks = playbooks
        .flatMap((playbook) => [...playbook.tasks, ...[...playbook.templates.values()].map(({ task }) => task)])
        .filter(task_traits/* usesAgent */.wc);
    const named = tasks.flatMap(({ ai }) => (ai.length > 0 ? ai : [{}]).flatMap(({ provider }) => provider ?? project.defaultProviders));
    const agents = [...new Set(named.length > 0 ? named : project.defaultProviders)].map((name) => agentOf(project, name));
    return [
        await checkGit(root, env),
        ...findings,
        ...checkTasksAlways(policy),
        ...agents.flatMap((agent) => checkAgent(agent, env, tasks.length > 0)),
        ...checkWorkflows(new project_files/* ProjectFiles */.d((0,support_files/* topOf */.HX)(root)), external_node_path_.relative((0,support_files/* topOf */.HX)(root), root) || '.', agents.map(({ keys }) => keys), policy.driver),
        ...checkInstructions(files),
    ];
}
async function checkGit(root, env) {
    const topic = 'git';
    if (!(0,install/* findOnPath */.aY)('git', env.PATH))
        return { topic, level: 'error', finding: 'git is not on PATH.', fix: 'Install git 2.38 or later.' };
    const tooOld = await new git_git.Git(root).requireVersion().catch(errors/* messageOf */.bD);
    if (tooOld)
        return { topic, level: 'error', finding: tooOld, fix: 'Install git 2.38 or later.' };
    const git = await git_git.Git.find(root);
    if (await git?.commitOf('HEAD'))
        return okFinding(topic, 'It is recent enough, and this is a repository.');
    return {
        topic,
        level: 'warning',
        finding: 'There is no commit here, so only runs in place will work.',
        fix: `${git ? '' : 'git init && '}git add -A && git commit`,
    };
}
function checkFiles(files) {
    const findings = [];
    const tryLoad = (topic, fix, load) => {
        try {
            const result = load();
            findings.push(okFinding(topic, 'It is valid.'));
            return result;
        }
        catch (error) {
            if (!(error instanceof errors/* UserError */.yo))
                throw error;
            return void findings.push({ topic, level: 'error', finding: error.message.split('\n')[0] ?? '', fix });
        }
    };
    const { policy } = tryLoad('policy', 'Correct .github/baton.yml.', () => (0,read_local/* readLocalPolicy */.O)(files.root)) ?? (0,policy_policy/* parsePolicy */.O)();
    const playbooks = (0,locate/* listPlaybooks */.d5)(files).flatMap(({ name }) => tryLoad(`playbook ${name}`, `baton validate ${name}`, () => (0,compile/* compile */.wE)(files.root, { playbook: name, vars: {} }, policy, 'validate'))?.playbook ?? []);
    return { findings, playbooks, policy };
}
function checkTasksAlways({ tasks }) {
    if (tasks.always)
        return [];
    return [
        {
            topic: 'tasks.always',
            level: 'warning',
            finding: "It is off, so an agent's task whose checks already hold passes with no work done.",
            fix: `Add "tasks: {always: true}" to ${policy_policy/* POLICY_FILE */.C}.`,
        },
    ];
}
function agentOf({ providers }, name) {
    const { backend = name, apiKey, ...settings } = providers[name] ?? {};
    const cli = (0,catalog/* isCliName */.u)(backend) ? backend : undefined;
    const required = (0,provider_variables/* variablesIn */.D)(JSON.stringify([apiKey, settings]).replace(/\$\{\w+:-[^}]*\}/g, ''));
    const usual = cli ? catalog/* CLIS */.Y[cli].keyVariables : [];
    const own = [apiKey, ...usual.map((variable) => providers[name]?.env[variable])].filter((value) => value !== undefined);
    return { name, cli, required, keys: own.length > 0 ? (0,provider_variables/* variablesIn */.D)(own.join()) : usual };
}
function checkAgent({ name, cli, keys, required }, env, isUsed) {
    const topic = `agent ${name}`;
    const level = isUsed ? 'error' : 'warning';
    const findings = [];
    if (cli && !(0,install/* findOnPath */.aY)(cli, env.PATH))
        findings.push({
            topic,
            level,
            finding: `${cli} is not on PATH. Actions installs it by itself.`,
            fix: `npm install --global ${catalog/* CLIS */.Y[cli].npmPackage}@${catalog/* CLIS */.Y[cli].version}`,
        });
    for (const variable of required.filter((each) => !env[each]))
        findings.push({
            topic,
            level,
            finding: `The project file needs ${variable}, which is not set.`,
            fix: `export ${variable}=...`,
        });
    if (keys.length > 0 && !keys.some((variable) => env[variable] || required.includes(variable)))
        findings.push({
            topic,
            level: 'warning',
            finding: `${keys.join(' or ')} is not set, so it needs a login of yours.`,
            fix: `export ${keys[0]}=...`,
        });
    return findings.length > 0
        ? findings
        : [okFinding(topic, 'It is set up. Whether its key is accepted shows only in a run.')];
}
function checkInstructions(files) {
    const top = external_node_path_.relative(files.root, (0,support_files/* topOf */.HX)(files.root));
    const places = [
        ...new Set([...protection/* INSTRUCTIONS */.O, '.claude/CLAUDE.md'].flatMap((name) => [name, external_node_path_.posix.join(top, name)])),
    ];
    return places.flatMap((file) => {
        const text = (0,support_files/* tryRead */.o_)(() => external_node_fs_.readFileSync(external_node_path_.join(files.root, file), 'utf8'));
        if (text === undefined)
            return [];
        const lines = text.trimEnd().split('\n').length;
        if (lines <= LONG_INSTRUCTIONS.lines && text.length <= LONG_INSTRUCTIONS.characters)
            return [okFinding(file, 'It is short.')];
        const finding = `It has ${lines} lines, and roughly ${Math.round(text.length / 400) * 100} tokens go into every prompt.`;
        return [
            {
                topic: file,
                level: 'warning',
                finding,
                fix: `Cut it to ${LONG_INSTRUCTIONS.lines} short lines. Move the rest to skills, which load only when they are needed.`,
            },
        ];
    });
}

// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(8161);
// EXTERNAL MODULE: ./build/src/entry/cli/output.js
var cli_output = __webpack_require__(6834);
;// CONCATENATED MODULE: ./build/src/entry/cli/doctor.js





const MARKS = { ok: 'passed', warning: 'waiting', error: 'failed' };
async function doctor({ dir }, output) {
    const findings = await checkSetup((0,locate/* findProjectRoot */.pj)(external_node_path_.resolve(dir)), process.env);
    const { colors } = output;
    const lines = findings.map((each) => {
        const line = `${(0,style/* mark */.Gy)(colors, MARKS[each.level])} ${colors.bold((0,style/* oneLine */.TN)(each.topic))}: ${(0,style/* oneLine */.TN)(each.finding)}`;
        return each.level === 'ok' ? line : `${line}\n    Fix: ${(0,style/* oneLine */.TN)(each.fix)}`;
    });
    const ok = findings.every(({ level }) => level !== 'error');
    output.result({ ok, findings }, lines.join('\n'));
    return ok ? cli_output/* EXIT */.dc.passed : cli_output/* EXIT */.dc.badInput;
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


/***/ }),

/***/ 4516:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ INSTRUCTIONS),
/* harmony export */   W: () => (/* binding */ Protection)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _core_run_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3917);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4664);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(710);
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1666);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9294);







/** The files that agents' CLIs read as instructions, in any folder. */
const INSTRUCTIONS = ['AGENTS.md', 'AGENTS.override.md', 'CLAUDE.md', 'CLAUDE.local.md', 'GEMINI.md', 'QWEN.md'];
const NEVER_EXEMPT = /(?:^|\/)(?:\.github|\.converge\/knowledge)(?:\/|$)/;
/**
 * Tells which paths are protected. Letter case is ignored, since `.Claude` is `.claude` once the branch is checked out on a
 * Mac. The exception is a page such as `docs/agents.md`, which is ordinary unless `docs/AGENTS.md` can be opened: because
 * this disk ignores case, or because that file is there and the two would collide on a disk that does.
 */
class Protection {
    patterns;
    exempt;
    #top;
    #globs;
    /** There may be a plain path for each test of a large project, so they are looked up: as they are, and by their folders. */
    #paths;
    #below = new Map();
    /** Every snapshot asks about every file. And an answer must not change when the file is deleted. */
    #answers = new Map();
    constructor(top, { patterns, exempt }) {
        const folded = patterns.map(fold);
        this.patterns = patterns;
        this.exempt = exempt;
        this.#top = top;
        this.#globs = folded.filter(_support_globs_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .fg);
        this.#paths = new Set(folded.filter((pattern) => !(0,_support_globs_js__WEBPACK_IMPORTED_MODULE_4__/* .isGlob */ .fg)(pattern)));
        for (const pattern of folded)
            for (const folder of (0,_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .ancestorsOf */ .Gw)(pattern))
                (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .addTo */ .DN)(this.#below, folder, pattern);
    }
    /** Also true of a file or link that stands where a protected path's folder would be. */
    forbids(file) {
        const answer = this.#answers.get(file) ?? this.#decide(file);
        this.#answers.set(file, answer);
        return answer;
    }
    #decide(file) {
        const folded = fold(file);
        const matching = [
            ...['.', ...(0,_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .ancestorsOf */ .Gw)(folded), folded].filter((each) => this.#paths.has(each)),
            ...(this.#below.get(folded) ?? []),
            ...this.#globs.filter((glob) => (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_4__/* .covers */ .hU)(glob, folded) && !this.#isOrdinaryPage(glob, file)),
        ];
        if (matching.length === 0 || (0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isInJournals */ .ww)(file))
            return false;
        const outputs = NEVER_EXEMPT.test(folded) ? [] : this.exempt.filter((output) => (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_4__/* .covers */ .hU)(output, file)).map(fold);
        // An output exempts only if it is about protected files. `src` or `**` merely happens to hold some.
        return !matching.every((pattern) => outputs.some((output) => (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_4__/* .covers */ .hU)(pattern, output) || pattern === `${output}/**`));
    }
    /** The same, and also what the protected ones among `links` lead to. It is this very object if they lead nowhere new. */
    following(links) {
        const top = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(this.#top);
        const targets = links
            .filter((link) => this.forbids(link))
            .flatMap((link) => (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .tryRead */ .o_)(() => node_path__WEBPACK_IMPORTED_MODULE_1__.relative(top, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, link)))) ?? [])
            .filter((target) => target !== '' && !target.startsWith('..') && !this.patterns.includes(target));
        if (targets.length === 0)
            return this;
        return new Protection(this.#top, {
            patterns: [...this.patterns, ...new Set(targets)],
            exempt: this.exempt,
        }).following(links);
    }
    #isOrdinaryPage(glob, file) {
        const name = INSTRUCTIONS.find((each) => glob.endsWith(`**/${fold(each)}`));
        if (name === undefined || file.split('/').includes(name))
            return false;
        return !node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.#top, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(file), name));
    }
}
/** Some file systems ignore letter case, and how an accent is spelt. */
function fold(text) {
    return text.normalize('NFC').toLowerCase();
}


/***/ })

};
