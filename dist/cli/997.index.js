export const id = 997;
export const ids = [997,611];
export const modules = {

/***/ 3294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ findOnPath),
/* harmony export */   a: () => (/* binding */ commandLine)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7406);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(706);
/* harmony import */ var _catalog_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9790);





const INSTALL_TIMEOUT_MS = 10 * 60_000;
/** By folder. Tasks that start together share one download. */
const installing = new Map();
/** How to start a CLI with these arguments. It is installed first, if it is missing and that is allowed. */
async function commandLine(name, question, args) {
    const { toolFolder, versions, env } = question;
    const version = versions[name] ?? _catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .CLIS */ .Y[name].version;
    // Not the task's PATH, where the checkout's node_modules could supply a program that would be handed the key.
    const found = findOnPath(name, env.PATH);
    if (found && !(toolFolder && versions[name]))
        return { file: found, args };
    if (!toolFolder) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`The ${name} CLI is not on PATH. Install it with: npm install --global ${_catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .CLIS */ .Y[name].npmPackage}@${version}`);
    }
    const folder = node_path__WEBPACK_IMPORTED_MODULE_1__.join(toolFolder, `${name}-${version}`);
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(folder)) {
        const pending = installing.get(folder) ?? install(name, version, folder, question).finally(() => installing.delete(folder));
        installing.set(folder, pending);
        await pending;
    }
    const file = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(executableIn(folder, name));
    // A runner's default Node is too old for some of them. The Action's own is not.
    return /\.[cm]?js$/.test(file) ? { file: process.execPath, args: [file, ...args] } : { file, args };
}
async function install(name, version, folder, question) {
    const { npmPackage } = _catalog_js__WEBPACK_IMPORTED_MODULE_2__/* .CLIS */ .Y[name];
    const wanted = `${npmPackage}@${version}`;
    question.show(`Installing ${wanted}\n`);
    node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder), { recursive: true });
    // The folder gets its name only when it is whole, so no other process sees half an installation.
    const staging = node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync(`${folder}.partial-`);
    try {
        const manifest = { private: true, dependencies: { [npmPackage]: version }, allowScripts: { [npmPackage]: true } };
        node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(staging, 'package.json'), JSON.stringify(manifest));
        const { exit } = await question.execute({
            file: 'npm',
            args: ['install', '--no-audit', '--no-fund', '--no-update-notifier', '--loglevel=error'],
            env: { PATH: question.env.PATH },
            setUp: { cwd: staging, timeoutMs: INSTALL_TIMEOUT_MS },
        });
        if (exit.code !== 0 || !node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(executableIn(staging, name))) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`Cannot install ${wanted}: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(exit.output.trim(), 1_000) || `npm left no ${name} to run`}\nCorrect agents.versions in the policy, or install ${name} in an earlier step.`);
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

/***/ 9571:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ variablesIn),
/* harmony export */   K: () => (/* binding */ resolveProvider)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7406);

const REFERENCE = /\$\$|\$\{([A-Z0-9_]+)(?::-([^}]*))?\}/g;
/** Fills in `${NAME}` and `${NAME:-fallback}`. Empty counts as unset: that is what Actions makes of a missing secret. */
function resolveProvider(provider, env, place) {
    const resolve = (text) => text.replace(REFERENCE, (_reference, name, fallback) => {
        if (name === undefined)
            return '$';
        const value = env[name] || fallback;
        if (value !== undefined)
            return value;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${place} needs ${name}, which is unset or empty. Export it, or in Actions pass it to the work job.`);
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

/***/ 3997:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  doctor: () => (/* binding */ doctor)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/playbook/locate.js
var locate = __webpack_require__(539);
// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/src/agents/cli/catalog.js
var catalog = __webpack_require__(9790);
// EXTERNAL MODULE: ./build/src/agents/cli/install.js
var install = __webpack_require__(3294);
// EXTERNAL MODULE: ./build/src/agents/interpolate.js
var interpolate = __webpack_require__(9571);
// EXTERNAL MODULE: ./build/src/compile/compile.js + 2 modules
var compile = __webpack_require__(5077);
// EXTERNAL MODULE: ./build/src/errors.js
var errors = __webpack_require__(7406);
// EXTERNAL MODULE: ./build/src/guard/rules.js
var rules = __webpack_require__(4896);
// EXTERNAL MODULE: ./build/src/local/policy.js
var local_policy = __webpack_require__(7283);
// EXTERNAL MODULE: ./build/src/playbook/files.js
var playbook_files = __webpack_require__(9374);
// EXTERNAL MODULE: ./build/src/playbook/policy.js + 1 modules
var playbook_policy = __webpack_require__(4055);
// EXTERNAL MODULE: ./build/src/playbook/read-project.js
var read_project = __webpack_require__(6097);
// EXTERNAL MODULE: ./build/src/schedule/step.js
var step = __webpack_require__(7869);
// EXTERNAL MODULE: ./build/src/workspace/git.js
var workspace_git = __webpack_require__(8611);
// EXTERNAL MODULE: ./build/src/workspace/walk.js
var walk = __webpack_require__(9294);
// EXTERNAL MODULE: ./build/src/playbook/paths.js
var paths = __webpack_require__(7881);
// EXTERNAL MODULE: ./build/src/setup/survey.js
var survey = __webpack_require__(5089);
;// CONCATENATED MODULE: ./build/src/setup/symptom.js
function fine(topic, finding) {
    return { topic, level: 'ok', finding };
}

;// CONCATENATED MODULE: ./build/src/setup/doctor-workflows.js



const REUSABLE = /\/\.github\/workflows\/(?:baton-)?playbook\.yml(?:@|$)/;
const PERMISSIONS = ['actions', 'contents', 'pull-requests', 'statuses'];
/** `files` is the top of the repository. Each list of `keys` holds the variables of which an agent needs one. */
function examineWorkflows(files, project, keys) {
    const symptoms = (0,survey/* workflowFiles */.B)(files).flatMap((file) => {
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
        const faults = workflow
            .get('jobs')
            .entries()
            .filter(([, job]) => !job.get('uses').isSet || (0,paths/* normalisePath */.qb)(job.get('with').get('working-directory').text() ?? '.') === project)
            .map(([, job]) => faultsOf(files, workflow, job, keys))
            .filter((found) => found !== undefined);
        const all = [...new Map(faults.flat())].map(([finding, fix]) => ({ topic: file, level: 'error', finding, fix }));
        return faults.length > 0 && all.length === 0
            ? [fine(file, "It has what it needs. The repository's secrets and settings cannot be seen from here.")]
            : all;
    });
    return symptoms.length > 0
        ? symptoms
        : [
            {
                topic: 'workflow',
                level: 'warning',
                finding: 'No workflow runs this project.',
                fix: `Run "baton init", or call Baton's workflow with "working-directory: ${project}".`,
            },
        ];
}
/** Each with its fix. Absent if the job is not Baton's. */
function faultsOf(files, workflow, job, keys) {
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
    const faults = needed
        .filter((scope) => !writes(scope))
        .map((scope) => [`It may not write ${scope}.`, `Add "${scope}: write" under permissions.`]);
    if (mode === 'work' && PERMISSIONS.some(writes))
        faults.push(['A work job, where agents run, can write to GitHub.', 'Give it only "contents: read".']);
    if ((step?.get('uses').text() ?? uses).startsWith('OWNER/'))
        faults.push(['It still says OWNER/baton.', 'Name your own copy of Baton, or delete the file and run: baton init']);
    if (step)
        return faults;
    if (uses.startsWith('./') && !(files.has(uses) && files.has('.github/baton/dist/action/index.js')))
        faults.push(['The vendored Action is incomplete.', 'Delete .github/baton, and run: baton init --vendor']);
    if (!workflow.get('on').get('workflow_dispatch').get('inputs').get('request').isSet ||
        !job.get('with').get('request').isSet)
        faults.push([
            'It cannot dispatch itself, so long runs and commands will fail.',
            'Add a workflow_dispatch input named "request", and pass it on under "with".',
        ]);
    const secrets = job.get('secrets');
    const isPassed = (key) => secrets.value === 'inherit' || secrets.get(key, 'env').isSet;
    for (const [key] of keys.filter((any) => any.length > 0 && !any.some(isPassed)))
        faults.push([`It does not pass ${key} on.`, 'Add it under "secrets", by name or within "env".']);
    return faults;
}

;// CONCATENATED MODULE: ./build/src/setup/doctor.js


















const LONG_INSTRUCTIONS = { lines: 200, characters: 16_000 };
/** Looks for faults in a project's set-up. It runs no agent, and reads no key's value. */
async function examine(root, env) {
    const files = new playbook_files/* ProjectFiles */.d(root);
    const { project } = (0,read_project/* readProject */.Wh)(files);
    const { symptoms, playbooks } = examineFiles(files);
    const tasks = playbooks
        .flatMap((playbook) => [...playbook.tasks, ...[...playbook.templates.values()].map(({ task }) => task)])
        .filter(step/* usesAgent */.wc);
    const named = tasks.flatMap(({ ai }) => (ai.length > 0 ? ai : [{}]).flatMap(({ provider }) => provider ?? project.defaultProviders));
    const agents = [...new Set(named.length > 0 ? named : project.defaultProviders)].map((name) => agentOf(project, name));
    return [
        await examineGit(root, env),
        ...symptoms,
        ...agents.flatMap((agent) => examineAgent(agent, env, tasks.length > 0)),
        ...examineWorkflows(new playbook_files/* ProjectFiles */.d((0,walk/* topOf */.HX)(root)), external_node_path_.relative((0,walk/* topOf */.HX)(root), root) || '.', agents.map(({ keys }) => keys)),
        ...examineInstructions(files),
    ];
}
async function examineGit(root, env) {
    const topic = 'git';
    if (!(0,install/* findOnPath */.J)('git', env.PATH))
        return { topic, level: 'error', finding: 'git is not on PATH.', fix: 'Install git 2.38 or later.' };
    const tooOld = await new workspace_git.Git(root).requireVersion().catch(errors/* messageOf */.bD);
    if (tooOld)
        return { topic, level: 'error', finding: tooOld, fix: 'Install git 2.38 or later.' };
    const git = await workspace_git.Git.find(root);
    if (await git?.commitOf('HEAD'))
        return fine(topic, 'It is recent enough, and this is a repository.');
    return {
        topic,
        level: 'warning',
        finding: 'There is no commit here, so only runs in place will work.',
        fix: `${git ? '' : 'git init && '}git add -A && git commit`,
    };
}
function examineFiles(files) {
    const symptoms = [];
    const attempt = (topic, fix, load) => {
        try {
            const result = load();
            symptoms.push(fine(topic, 'It is valid.'));
            return result;
        }
        catch (error) {
            if (!(error instanceof errors/* UserError */.yo))
                throw error;
            return void symptoms.push({ topic, level: 'error', finding: error.message.split('\n')[0] ?? '', fix });
        }
    };
    const { policy } = attempt('policy', 'Correct .github/baton.yml.', () => (0,local_policy/* readLocalPolicy */.O)(files.root)) ?? (0,playbook_policy/* parsePolicy */.ON)();
    const playbooks = (0,locate/* listPlaybooks */.d5)(files).flatMap(({ name }) => attempt(`playbook ${name}`, `baton validate ${name}`, () => (0,compile/* compile */.wE)(files.root, { playbook: name, vars: {} }, policy, 'validate'))?.playbook ?? []);
    return { symptoms, playbooks };
}
function agentOf({ providers }, name) {
    const { backend = name, apiKey, ...settings } = providers[name] ?? {};
    const cli = Object.hasOwn(catalog/* CLIS */.Y, backend) ? backend : undefined;
    const required = (0,interpolate/* variablesIn */.D)(JSON.stringify([apiKey, settings]).replace(/\$\{\w+:-[^}]*\}/g, ''));
    const usual = cli ? catalog/* CLIS */.Y[cli].keyVariables : [];
    const own = [apiKey, ...usual.map((variable) => providers[name]?.env[variable])].filter((value) => value !== undefined);
    return { name, cli, required, keys: own.length > 0 ? (0,interpolate/* variablesIn */.D)(own.join()) : usual };
}
function examineAgent({ name, cli, keys, required }, env, isUsed) {
    const topic = `agent ${name}`;
    const level = isUsed ? 'error' : 'warning';
    const symptoms = [];
    if (cli && !(0,install/* findOnPath */.J)(cli, env.PATH))
        symptoms.push({
            topic,
            level,
            finding: `${cli} is not on PATH. Actions installs it by itself.`,
            fix: `npm install --global ${catalog/* CLIS */.Y[cli].npmPackage}@${catalog/* CLIS */.Y[cli].version}`,
        });
    for (const variable of required.filter((each) => !env[each]))
        symptoms.push({
            topic,
            level,
            finding: `The project file needs ${variable}, which is not set.`,
            fix: `export ${variable}=...`,
        });
    if (keys.length > 0 && !keys.some((variable) => env[variable] || required.includes(variable)))
        symptoms.push({
            topic,
            level: 'warning',
            finding: `${keys.join(' or ')} is not set, so it needs a login of yours.`,
            fix: `export ${keys[0]}=...`,
        });
    return symptoms.length > 0
        ? symptoms
        : [fine(topic, 'It is set up. Whether its key is accepted shows only in a run.')];
}
function examineInstructions(files) {
    const top = external_node_path_.relative(files.root, (0,walk/* topOf */.HX)(files.root));
    const places = [
        ...new Set([...rules/* INSTRUCTIONS */.OU, '.claude/CLAUDE.md'].flatMap((name) => [name, external_node_path_.posix.join(top, name)])),
    ];
    return places.flatMap((file) => {
        const text = (0,walk/* unlessGone */.Wi)(() => external_node_fs_.readFileSync(external_node_path_.join(files.root, file), 'utf8'));
        if (text === undefined)
            return [];
        const lines = text.trimEnd().split('\n').length;
        if (lines <= LONG_INSTRUCTIONS.lines && text.length <= LONG_INSTRUCTIONS.characters)
            return [fine(file, 'It is short.')];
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

// EXTERNAL MODULE: ./build/src/cli/output.js
var cli_output = __webpack_require__(3135);
;// CONCATENATED MODULE: ./build/src/cli/doctor.js





const MARKS = { ok: 'passed', warning: 'waiting', error: 'failed' };
async function doctor({ dir }, output) {
    const findings = await examine((0,locate/* findProjectRoot */.pj)(external_node_path_.resolve(dir)), process.env);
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

/***/ 4896:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   JN: () => (/* binding */ isGuarded),
/* harmony export */   OU: () => (/* binding */ INSTRUCTIONS),
/* harmony export */   Qm: () => (/* binding */ protectedPatterns),
/* harmony export */   Wv: () => (/* binding */ Protection),
/* harmony export */   YF: () => (/* binding */ ownPatterns),
/* harmony export */   xm: () => (/* binding */ exemptions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4992);
/* harmony import */ var _playbook_locate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(539);
/* harmony import */ var _playbook_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7881);
/* harmony import */ var _playbook_placeholders_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7867);
/* harmony import */ var _playbook_read_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6097);
/* harmony import */ var _schedule_step_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7869);







/** Paths and patterns here are from the top of the repository. */
const GITHUB = '.github';
const NEVER_EXEMPT = /(?:^|\/)(?:\.github|\.converge\/knowledge)(?:\/|$)/;
const BATON = [_playbook_locate_js__WEBPACK_IMPORTED_MODULE_1__/* .PLAYBOOKS */ .Rx, ..._playbook_read_project_js__WEBPACK_IMPORTED_MODULE_4__/* .PROJECT_FILES */ ._F, '.converge/skills', '.converge/knowledge', '.skill'];
const AGENT_SETTINGS = ['.claude', '.codex', '.gemini', '.qwen', '.kimi', '.kimi-code', '.pi', '.agents', '.mcp.json'];
const INSTRUCTIONS = ['AGENTS.md', 'AGENTS.override.md', 'CLAUDE.md', 'CLAUDE.local.md', 'GEMINI.md', 'QWEN.md'];
/** Whether an agent has a hand in a task: it does the work, or it chose the task's text or vars. */
function isGuarded(run, task) {
    return (0,_schedule_step_js__WEBPACK_IMPORTED_MODULE_5__/* .usesAgent */ .wc)(task) || isAgentMade(run, task);
}
function isAgentMade(run, task) {
    const parent = task.template === undefined ? undefined : run.graph.parentOf(task);
    if (!parent)
        return false;
    // A script may spawn from a file that an agent wrote earlier.
    const isFromTree = run.state.spawned.get(task.id)?.request.source !== undefined;
    return isGuarded(run, parent) || (isFromTree && run.state.agentRan);
}
/** All that is protected from anyone in a run. `globs` are the policy's, and may start from the top or from the project. */
function protectedPatterns(run, project, globs) {
    const inProject = (pattern) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(project, pattern);
    const hooks = Object.values(run.playbook.project.hooks);
    const patterns = [
        ...[GITHUB, ...AGENT_SETTINGS, ...INSTRUCTIONS, ...globs.flatMap(spellings)].flatMap((pattern) => [
            pattern,
            inProject(pattern),
        ]),
        ...[
            ...BATON,
            ...hooks,
            ...run.playbook.scripts,
            ...run.playbook.sources,
            ...INSTRUCTIONS.map((name) => `**/${name}`),
        ].map(inProject),
    ];
    return [...new Set(patterns)];
}
/** What a task adds to that, by its own `protect` and its ancestors'. */
function ownPatterns(run, task, project) {
    return run.graph
        .lineageOf(task)
        .flatMap((member) => member.protect.flatMap(spellings).map((pattern) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(project, pattern)));
}
/** The outputs that the playbook's author declared for a task, or for its ancestors. An agent's own choice exempts nothing. */
function exemptions(run, task, project) {
    return run.graph.lineageOf(task).flatMap((member) => {
        const isAuthors = !isAgentMade(run, member);
        const inTemplate = run.playbook.templates.get(member.template ?? '')?.task.outputs ?? [];
        const outputs = isAuthors ? member.outputs : inTemplate.filter((output) => !(0,_playbook_placeholders_js__WEBPACK_IMPORTED_MODULE_3__/* .hasPlaceholder */ .Kc)(output.path));
        const affected = member.spec?.affected.filter((file) => !run.playbook.sources.includes(file)) ?? [];
        return [...outputs.map((output) => output.path), ...affected]
            .filter((file) => !node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute(file))
            .map((file) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(project, file));
    });
}
class Protection {
    #globs;
    /** There may be one for each test of a large project, so plain paths are looked up: as they are, and by the folders above them. */
    #paths;
    #below = new Map();
    #exempt;
    constructor(patterns, exempt = []) {
        const folded = patterns.map(fold);
        this.#globs = folded.filter(_playbook_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlob */ .fg);
        this.#paths = new Set(folded.filter((pattern) => !(0,_playbook_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlob */ .fg)(pattern)));
        for (const pattern of folded)
            for (const folder of ancestorsOf(pattern))
                (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .addTo */ .DN)(this.#below, folder, pattern);
        this.#exempt = exempt;
    }
    /** Also true of a file or link that stands where a protected path's folder would be. */
    forbids(file) {
        const folded = fold(file);
        const outputs = NEVER_EXEMPT.test(folded) ? [] : this.#exempt.filter((output) => (0,_playbook_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .covers */ .hU)(output, file)).map(fold);
        // An output exempts only if it is about protected files. `src` or `**` merely happens to hold some.
        const isExemptFrom = (pattern) => outputs.some((output) => (0,_playbook_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .covers */ .hU)(pattern, output) || pattern === `${output}/**`);
        const matching = [
            ...this.#pathsOver(folded),
            ...(this.#below.get(folded) ?? []),
            ...this.#globs.filter((glob) => (0,_playbook_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .covers */ .hU)(glob, folded)),
        ];
        return !matching.every(isExemptFrom);
    }
    /** Whether anything inside a folder can be protected. */
    reaches(folder) {
        const folded = fold(folder);
        if (this.#below.has(folded) || this.#pathsOver(folded).length > 0)
            return true;
        return this.#globs.some((glob) => `${folded}/`.startsWith(glob.replace(/[^/]*[*?].*/s, '')));
    }
    #pathsOver(file) {
        return ['.', ...ancestorsOf(file), file].filter((each) => this.#paths.has(each));
    }
}
/** `a/b/c` gives `a` and `a/b`. */
function ancestorsOf(file) {
    return [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index));
}
/** As in .gitignore, a glob with no slash holds at any depth. Braces are a choice even with no `*` beside them. */
function spellings(glob) {
    const [, head, choices, tail] = /^(.*?)\{([^{}]*,[^{}]*)\}(.*)$/.exec(glob) ?? [];
    if (choices)
        return choices.split(',').flatMap((choice) => spellings(`${head}${choice}${tail}`));
    return (0,_playbook_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlob */ .fg)(glob) && !glob.includes('/') ? [`**/${glob}`] : [glob];
}
/** Some file systems ignore letter case, and how an accent is spelt. */
function fold(text) {
    return text.normalize('NFC').toLowerCase();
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
