export const id = 772;
export const ids = [772];
export const modules = {

/***/ 33294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KK: () => (/* binding */ notOnPath),
/* harmony export */   aY: () => (/* binding */ findOnPath),
/* harmony export */   ay: () => (/* binding */ commandLine)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51622);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90710);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12618);
/* harmony import */ var _catalog_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59790);






const INSTALL_TIMEOUT_MS = 10 * 60_000;
/** Installs in progress, by folder, so that tasks that start together share one download. */
const installing = new Map();
/** How to start a CLI with these arguments. It is installed first, if it is missing and that is allowed. */
async function commandLine(name, request, args) {
    const { toolFolder, versions, env } = request;
    const version = versions[name] ?? _catalog_js__WEBPACK_IMPORTED_MODULE_3__/* .CLIS */ .Y[name].version;
    // Search the inherited PATH. The task's PATH has the checkout's node_modules, whose programs must not get the key.
    const found = findOnPath(name, env.PATH);
    if (found && !(toolFolder && versions[name]))
        return withInheritedNode(found, args, env.PATH);
    if (!toolFolder)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(notOnPath(name, versions));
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
/** A script that looks for `node` itself would find the project's, which may be too old for it. */
function withInheritedNode(file, args, searchPath) {
    const [, options] = /^#!\s*\/usr\/bin\/env +(?:-S +)?node\b(.*)/.exec((0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__/* .tryRead */ .o_)(() => startOf(file)) ?? '') ?? [];
    if (options === undefined)
        return { file, args };
    const node = findOnPath('node', searchPath) ?? process.execPath;
    return { file: node, args: [...(options.match(/\S+/g) ?? []), file, ...args] };
}
/** The file may be a binary of hundreds of megabytes. */
function startOf(file) {
    const [descriptor, buffer] = [node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync(file, 'r'), Buffer.alloc(256)];
    try {
        return buffer.toString('utf8', 0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync(descriptor, buffer));
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(descriptor);
    }
}
function notOnPath(name, versions) {
    const { npmPackage, version } = _catalog_js__WEBPACK_IMPORTED_MODULE_3__/* .CLIS */ .Y[name];
    return `The ${name} CLI is not on PATH. Install it with: npm install --global ${npmPackage}@${versions[name] ?? version}`;
}
async function install(name, version, folder, request) {
    const { npmPackage } = _catalog_js__WEBPACK_IMPORTED_MODULE_3__/* .CLIS */ .Y[name];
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
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`Cannot install ${wanted}: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(exit.output.trim(), 1_000) || `npm left no ${name} to run`}\nCorrect agents.versions in the policy, or install ${name} in an earlier step.`);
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

/***/ 15423:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ variablesIn),
/* harmony export */   K: () => (/* binding */ resolveProvider)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51622);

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

/***/ 54034:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d9: () => (/* binding */ hasBody),
/* harmony export */   t_: () => (/* binding */ hasContract),
/* harmony export */   wc: () => (/* binding */ usesAgent)
/* harmony export */ });
/* harmony import */ var _playbook_untestable_outputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13985);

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

/***/ 10772:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  doctor: () => (/* binding */ doctor)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/src/agents/cli/catalog.js
var catalog = __webpack_require__(59790);
// EXTERNAL MODULE: ./build/src/agents/cli/install.js
var install = __webpack_require__(33294);
// EXTERNAL MODULE: ./build/src/agents/provider-variables.js
var provider_variables = __webpack_require__(15423);
// EXTERNAL MODULE: ./build/src/core/schedule/task-traits.js
var task_traits = __webpack_require__(54034);
// EXTERNAL MODULE: ./build/src/playbook/locate.js
var locate = __webpack_require__(30539);
// EXTERNAL MODULE: ./build/src/playbook/project-files.js
var project_files = __webpack_require__(74614);
// EXTERNAL MODULE: ./build/src/playbook/read-project.js
var read_project = __webpack_require__(16097);
// EXTERNAL MODULE: ./build/src/policy/policy.js
var policy_policy = __webpack_require__(80728);
// EXTERNAL MODULE: ./build/src/policy/read-local.js
var read_local = __webpack_require__(45028);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(51622);
// EXTERNAL MODULE: ./build/src/support/files.js
var support_files = __webpack_require__(90710);
// EXTERNAL MODULE: ./build/src/workspace/git/git.js
var git_git = __webpack_require__(80700);
// EXTERNAL MODULE: ./build/src/workspace/protection.js
var protection = __webpack_require__(54516);
// EXTERNAL MODULE: ./build/src/features/compile.js + 1 modules
var compile = __webpack_require__(74058);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./build/src/features/detect-toolchain.js
var detect_toolchain = __webpack_require__(75616);
// EXTERNAL MODULE: ./build/src/features/recipe/local-files.js
var local_files = __webpack_require__(99021);
// EXTERNAL MODULE: ./build/src/features/recipe/recipe-for.js
var recipe_for = __webpack_require__(20410);
// EXTERNAL MODULE: ./build/src/features/init/detect-project.js + 3 modules
var detect_project = __webpack_require__(79630);
;// CONCATENATED MODULE: ./build/src/features/init/doctor-finding.js
function okFinding(topic, finding) {
    return { topic, level: 'ok', finding };
}

// EXTERNAL MODULE: ./build/src/features/init/pinned-versions.js
var pinned_versions = __webpack_require__(50932);
// EXTERNAL MODULE: ./build/src/features/init/vendor-action.js
var vendor_action = __webpack_require__(88027);
// EXTERNAL MODULE: ./build/src/features/init/workflow-files.js
var workflow_files = __webpack_require__(34309);
;// CONCATENATED MODULE: ./build/src/features/init/doctor-environment.js












const topic = 'environment';
/** Checks that work jobs will have the toolchain of the project's CI. */
async function checkEnvironment(top, root, policy) {
    const findings = policy.environment
        ? [await checkJob(top, root, policy.environment)]
        : await recommendJob(top, root, policy);
    return findings.length > 0 ? [...findings, ...checkCopies(new project_files/* ProjectFiles */.d(top), policy)] : [];
}
async function checkJob(top, root, environment) {
    try {
        const { job, workflow } = await (0,recipe_for/* recipeFor */.M)(environment, (0,local_files/* localFiles */.J)(top));
        return okFinding(topic, `Work jobs are set up as "${job}" in ${workflow} is.`);
    }
    catch (error) {
        if (!(error instanceof errors/* UserError */.yo))
            throw error;
        const { job } = await (0,detect_project/* detectCi */.A)(top, root);
        const fix = job ? `Correct it, or write "${asSetting(job.environment)}".` : 'Correct it, or remove it.';
        return { topic, level: 'error', finding: error.message, fix };
    }
}
async function recommendJob(top, root, { setup }) {
    const { job, pins } = await (0,detect_project/* detectCi */.A)(top, root);
    if (!job && pins.length === 0)
        return [];
    const tidy = job?.installs && setup.length > 0 ? ', and take the installs that it repeats out of "setup"' : '';
    const fix = job
        ? `Add "${asSetting(job.environment)}" to ${policy_policy/* POLICY_FILE */.C}${tidy}.`
        : `Add a CI job that sets up the project, and name it under "environment" in ${policy_policy/* POLICY_FILE */.C}.`;
    return [{ topic, level: 'warning', finding: `It is not set. ${(0,pinned_versions/* describeUnusedPins */.q)(pins)}`, fix }];
}
/** A copy of the Action from before recipes refuses the policy's key, and such a workflow has no step to replay one. */
function checkCopies(files, { environment }) {
    const workflow = `.github/workflows/${workflow_files/* VENDORED_WORKFLOW */.wU.playbook}`;
    return [workflow, `${vendor_action/* VENDORED */.ou}/action.yml`]
        .filter((file) => files.isFile(file) && !/\brecipe\b/.test((0,detect_toolchain/* textOf */.b6)(files, file)))
        .map((file) => ({
        topic: file,
        level: environment ? 'error' : 'warning',
        finding: 'This copy is too old to replay the "environment".',
        fix: `Delete ${workflow} and ${vendor_action/* VENDORED */.ou}, and run: baton init --vendor`,
    }));
}
function asSetting(environment) {
    const options = { collectionStyle: 'flow', flowCollectionPadding: false, singleQuote: true, lineWidth: 0 };
    return `environment: ${dist.stringify(environment, options).trim()}`;
}

// EXTERNAL MODULE: ./build/src/support/globs.js
var globs = __webpack_require__(61666);
// EXTERNAL MODULE: ./build/src/features/init/baton-workflows.js
var baton_workflows = __webpack_require__(421);
;// CONCATENATED MODULE: ./build/src/features/init/doctor-workflows.js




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
    const findings = (0,baton_workflows/* workflowFiles */.BF)(files).flatMap((file) => {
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
    return baton_workflows/* REUSABLE */.yY.test(job.get('uses').text() ?? '') && publish === 'pull-request';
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
    const step = (0,baton_workflows/* batonStepOf */.Qy)(job);
    if (!baton_workflows/* REUSABLE */.yY.test(uses) && !step)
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
    const isPolicyValid = findings.some(({ topic, level }) => topic === 'policy' && level === 'ok');
    const tasks = playbooks
        .flatMap((playbook) => [...playbook.tasks, ...[...playbook.templates.values()].map(({ task }) => task)])
        .filter(task_traits/* usesAgent */.wc);
    const named = tasks.flatMap(({ ai }) => (ai.length > 0 ? ai : [{}]).flatMap(({ provider }) => provider ?? project.defaultProviders));
    const agents = [...new Set(named.length > 0 ? named : project.defaultProviders)].map((name) => agentOf(project, name));
    return [
        await checkGit(root, env),
        ...findings,
        ...checkTasksAlways(policy),
        ...(isPolicyValid ? await checkEnvironment((0,support_files/* topOf */.HX)(root), root, policy) : []),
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
var style = __webpack_require__(98161);
// EXTERNAL MODULE: ./build/src/entry/cli/output.js
var cli_output = __webpack_require__(96834);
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

/***/ 20410:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ recipeFor)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51622);
/* harmony import */ var _choose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94475);
/* harmony import */ var _recipe_of_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56368);



/** The recipe of the job that the policy's `environment` names. */
async function recipeFor(environment, files) {
    try {
        const job = (0,_choose_js__WEBPACK_IMPORTED_MODULE_0__/* .chooseJob */ .NR)(await (0,_choose_js__WEBPACK_IMPORTED_MODULE_0__/* .chooseWorkflow */ .P1)(environment.workflow, files), environment);
        if (!job.linux)
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The job "${job.name}" does not run on Linux. Name a job or a leg that does.`);
        if (job.steps.length === 0) {
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The job "${job.id}" calls a workflow that is not in this repository. Name another job.`);
        }
        return (0,_recipe_of_js__WEBPACK_IMPORTED_MODULE_2__/* .recipeOf */ .S)(job);
    }
    catch (error) {
        if (!(error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
            throw error;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The "environment" in .github/baton.yml cannot be used. ${error.message}`);
    }
}


/***/ }),

/***/ 54516:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ INSTRUCTIONS),
/* harmony export */   W: () => (/* binding */ Protection)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _core_run_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23917);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14664);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90710);
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61666);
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
