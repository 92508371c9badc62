export const id = 94;
export const ids = [94];
export const modules = {

/***/ 56094:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planCi: () => (/* binding */ planCi)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/src/features/recipe/choose.js
var choose = __webpack_require__(94475);
// EXTERNAL MODULE: ./build/src/features/recipe/local-files.js
var local_files = __webpack_require__(99021);
// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(98161);
// EXTERNAL MODULE: ./build/src/features/recipe/checks-of.js
var checks_of = __webpack_require__(55917);
// EXTERNAL MODULE: ./build/src/features/recipe/recipe-of.js
var recipe_of = __webpack_require__(56368);
;// CONCATENATED MODULE: ./build/src/features/recipe/outline-job.js



function outlineJob(job, step) {
    const failedStep = step === undefined ? undefined : { name: step };
    const { steps, dropped, ...recipe } = (0,recipe_of/* recipeOf */.S)(job, failedStep);
    const { failed, others, unchecked, missing } = (0,checks_of/* checksOf */.t)(job, failedStep);
    // The other checks passed in CI, so without the failed step they would prove nothing.
    const checks = failedStep && failed.length === 0 ? [] : [...failed, ...others];
    const isNew = ({ step, why }) => !dropped.some((each) => each.step === step && each.why === why);
    return {
        ...recipe,
        setup: steps,
        checks: checks.map((check) => ({ ...check, reproduces: failed.includes(check) })),
        dropped: [...dropped, ...unchecked.filter(isNew)],
        missing: missing.map((each) => each.step),
        assumed: job.steps.flatMap(({ name, kind, condition }) => condition && kind !== 'dropped' ? [{ step: name, condition }] : []),
    };
}
function renderJob(outline, colors) {
    const { workflow, job, env, services, setup, checks, dropped, missing, assumed } = outline;
    const section = (title, lines) => lines.length > 0 ? ['', colors.bold(title), ...lines] : [];
    const entry = (name, note, body) => `  ${(0,style/* oneLine */.TN)(name)}${note && colors.dim(` (${(0,style/* oneLine */.TN)(note)})`)}\n${(0,style/* indent */.pZ)(body)}`;
    const setupEntry = (step) => {
        const variables = pairs(step.env, '=');
        if ('uses' in step)
            return entry(step.name, '', [step.uses, ...pairs(step.with, ': '), ...variables].join('\n'));
        const notes = [step.directory && `in ${step.directory}`, step.changes === 'machine' && 'not run locally'];
        return entry(step.name, notes.filter(Boolean).join(', '), [...variables, step.run].join('\n'));
    };
    return [
        `${colors.bold((0,style/* oneLine */.TN)(job))} in ${(0,style/* oneLine */.TN)(workflow)}`,
        ...section('Variables', pairs(env, '=').map((line) => `  ${(0,style/* oneLine */.TN)(line)}`)),
        ...section('Services', services.map(({ name, image, ports }) => entry(name, ports.join(', '), image))),
        ...section('Set-up', setup.map(setupEntry)),
        ...section('Checks', checks.map(({ id, cmd, reproduces }) => entry(id, reproduces ? 'reproduces the failure' : '', cmd))),
        ...section('Dropped', dropped.map(({ step, why }) => `  ${(0,style/* oneLine */.TN)(`${step}: ${why}`)}${missing.includes(step) ? colors.yellow(' (checks may need it)') : ''}`)),
        ...section('Taken to run', assumed.map(({ step, condition }) => `  ${(0,style/* oneLine */.TN)(`${step}: if ${condition}`)}`)),
    ].join('\n');
}
function listJobs(jobs) {
    return jobs.map(({ id, name, matrix, linux, skipped }) => ({ id, name, matrix, linux, skipped }));
}
function renderJobs(jobs, colors) {
    const lines = jobs.map(({ name, linux, skipped }) => {
        const note = skipped ? ' (skipped by its condition)' : linux ? '' : ' (not on Linux)';
        return (0,style/* oneLine */.TN)(name) + colors.dim(note);
    });
    return [...lines, '', 'Add --job with one of these names to see its recipe.'].join('\n');
}
function pairs(values, separator) {
    return Object.entries(values).map(([name, value]) => name + separator + value);
}

// EXTERNAL MODULE: ./build/src/features/recipe/read-jobs.js
var read_jobs = __webpack_require__(5187);
// EXTERNAL MODULE: ./build/src/playbook/locate.js
var locate = __webpack_require__(30539);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(51622);
// EXTERNAL MODULE: ./build/src/entry/cli/output.js
var cli_output = __webpack_require__(96834);
;// CONCATENATED MODULE: ./build/src/entry/cli/plan-ci.js









async function planCi({ ci, job, step, matrix, dir, playbook }, output) {
    if (ci === undefined)
        throw new errors/* UserError */.yo('--job, --matrix and --step need a workflow. Name it with --ci.');
    if (playbook !== undefined)
        throw new errors/* UserError */.yo('Name a playbook or --ci, not both.');
    if (job === undefined && (step ?? matrix))
        throw new errors/* UserError */.yo('--matrix and --step need a job. Name it with --job.');
    const jobs = await readWorkflow(ci, dir);
    if (job === undefined)
        output.result({ jobs: listJobs(jobs) }, renderJobs(jobs, output.colors));
    else {
        const outline = outlineJob((0,choose/* chooseJob */.NR)(jobs, { job, matrix, step }), step);
        output.result(outline, renderJob(outline, output.colors));
    }
    return cli_output/* EXIT */.dc.passed;
}
/** A path may be relative to `--dir` or to here. Anything else is looked for among the repository's workflows. */
function readWorkflow(wanted, dir) {
    const root = (0,locate/* findProjectRoot */.pj)(external_node_path_.resolve(dir));
    const found = [dir, '.']
        .map((from) => external_node_path_.resolve(from, wanted))
        .find((file) => /\.ya?ml$/.test(file) && external_node_fs_.existsSync(file));
    if (!found)
        return (0,choose/* chooseWorkflow */.P1)(wanted, (0,local_files/* localFiles */.J)(topAbove(root) ?? root));
    const file = external_node_path_.join(external_node_fs_.realpathSync(external_node_path_.dirname(found)), external_node_path_.basename(found));
    const top = topAbove(external_node_path_.dirname(file)) ?? (file.startsWith(root + external_node_path_.sep) ? root : external_node_path_.dirname(file));
    return (0,read_jobs/* readCiJobs */.z)({ file: external_node_path_.relative(top, file), read: (0,local_files/* localFiles */.J)(top).read });
}
/** A workflow's paths are from the top of its repository, which may be above the project. */
function topAbove(folder) {
    if ([choose/* WORKFLOWS */.v1, '.git'].some((marker) => external_node_fs_.existsSync(external_node_path_.join(folder, marker))))
        return folder;
    return folder === external_node_path_.dirname(folder) ? undefined : topAbove(external_node_path_.dirname(folder));
}


/***/ }),

/***/ 21386:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ arrangeSteps)
/* harmony export */ });
/* harmony import */ var _find_job_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15055);

function arrangeSteps(job, failure) {
    const named = failure ? (0,_find_job_js__WEBPACK_IMPORTED_MODULE_0__/* .findSteps */ .B)(job, failure) : [];
    if (!job.linux)
        return { named, preparing: [], failed: [], others: [], unreachable: [] };
    const targets = targetsAmong(named);
    const start = job.steps.indexOf(targets[0]);
    const steps = job.steps.slice(0, toolchainChange(job.steps, job.steps.indexOf(targets.at(-1))));
    const lastCheck = steps.findLastIndex((step) => isCheck(step) || targets.includes(step));
    const lastJudged = steps.findLastIndex((step) => isCheck(step) || step.kind === 'build' || targets.includes(step));
    // Set-up after the last check serves only what is dropped. A job without checks is all set-up.
    const isUseful = (index) => lastCheck < 0 || index <= lastCheck;
    // What follows a failed install or build may need it, and a later install would change what the failed step saw.
    const isBroken = targets.some(({ kind }) => kind !== 'check');
    const isDeferred = (step, index) => start >= 0 && index > start && step.kind !== 'check' && step.cmd !== undefined && !isIndependent(step, isBroken);
    const before = steps.slice(0, Math.max(start, 0));
    const needsResults = targets.some(({ readsResults }) => readsResults);
    // The recipe has built the tree as it was, so the check builds again.
    const prerequisites = before.filter((step) => !step.mayFail && (step.kind === 'build' || step.alsoBuilds || (needsResults && isCheck(step))));
    const failed = [...prerequisites, ...targets];
    const conditions = new Set([undefined, ...targets.map(({ condition }) => condition)]);
    return {
        named,
        failed,
        preparing: steps.filter((step, index) => isUseful(index) &&
            !targets.includes(step) &&
            !isDeferred(step, index) &&
            !(start >= 0 && index > start && step.kind === 'check')),
        others: steps.filter((step, index) => !failed.includes(step) &&
            step.kind !== 'dropped' &&
            !step.mayFail &&
            (start < 0 || index < start || conditions.has(step.condition)) &&
            (isCheck(step) || step.kind === 'build' || (isDeferred(step, index) && index < lastJudged))),
        unreachable: job.steps.slice(steps.length).filter(isCheck),
    };
}
function isCheck({ kind }) {
    return kind === 'check';
}
/** The steps of a composite action that only install tools stay in the recipe, if it has others that could fail. */
function targetsAmong(named) {
    const runnable = named.filter(({ cmd }) => cmd !== undefined);
    const judged = runnable.filter(({ kind }) => kind !== 'setup' && kind !== 'dropped');
    if (judged.length === 0)
        return runnable;
    const [first, last] = [judged[0], judged.at(-1)].map((step) => runnable.indexOf(step));
    return runnable
        .slice(first, (last ?? 0) + 1)
        .filter((step) => judged.includes(step) || (step.kind === 'setup' && !isIndependent(step, true)));
}
/** Whether a step can be replayed without the failed step. One that sets variables must be, for them to last. */
function isIndependent({ kind, prepares, run = '' }, isBroken) {
    if (kind !== 'setup')
        return false;
    if (prepares.some((step) => 'run' in step && /GITHUB_(?:ENV|PATH)/.test(step.run)))
        return true;
    const isForMachine = prepares.every((step) => 'run' in step && step.changes === 'machine' && !step.repeat);
    return isForMachine && !(isBroken && /\b(?:npx|pnpm|yarn|bunx?|playwright|cypress)\b/.test(run));
}
/** The index at which a job, after its failed step or its first check, uses a set-up action for the second time. */
function toolchainChange(steps, failed) {
    const from = failed >= 0 ? failed : steps.findIndex(isCheck);
    const actionOf = ({ kind, uses }) => kind === 'setup' ? uses?.replace(/@.*/, '') : undefined;
    const earlier = new Set(steps.slice(0, Math.max(from, 0)).flatMap((step) => actionOf(step) ?? []));
    const index = steps.findIndex((step, at) => at > from && earlier.has(actionOf(step) ?? '') && !/install/.test(step.uses ?? ''));
    return index < 0 ? steps.length : index;
}


/***/ }),

/***/ 55917:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ checksOf)
/* harmony export */ });
/* harmony import */ var _arrange_steps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21386);

/** Commands come from the workflow's files, and never from a log or an event, which others can write. */
function checksOf(job, failedStep) {
    const { named, preparing, failed, others, unreachable } = (0,_arrange_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .arrangeSteps */ .M)(job, failedStep);
    const end = job.steps.indexOf((failed.at(-1) ?? named[0]));
    const needed = job.steps.slice(0, end < 0 ? undefined : end).filter(({ isNeeded }) => isNeeded);
    const omissions = [
        ...job.omitted,
        ...[...new Set([...preparing.filter(({ prepares }) => prepares.length > 0), ...failed])].flatMap(({ lacks = [] }) => lacks),
    ];
    const lost = job.steps.filter((step) => step.wasCheck && !failed.includes(step) && !(failed.length === 0 && named.includes(step)));
    const uses = new Map();
    const toCheck = ({ name, cmd = '' }) => {
        const count = (uses.get(name) ?? 0) + 1;
        uses.set(name, count);
        return { id: count > 1 ? `${name} (${count})` : name, cmd };
    };
    return {
        failed: failed.map(toCheck),
        others: others.map(toCheck),
        unchecked: [
            ...(failedStep && failed.length === 0 ? [{ step: failedStep.name, why: whyUnchecked(job, named) }] : []),
            ...lost.map(omit),
            ...unreachable.map(({ name }) => ({ step: name, why: 'runs after the job changes its toolchain' })),
        ],
        missing: [
            ...omissions.filter(({ isNeeded }) => isNeeded).map(({ step, why }) => ({ step, why })),
            ...needed.map(omit),
        ],
    };
}
function omit({ name, why = '' }) {
    return { step: name, why };
}
function whyUnchecked(job, named) {
    if (!job.linux)
        return 'does not run on Linux';
    if (job.steps.length === 0)
        return 'is in a workflow that is not in the repository';
    if (named.length === 0)
        return 'is not a step of the workflow';
    return (named.find(({ wasCheck }) => wasCheck) ?? named.at(-1))?.why ?? 'is a set-up action';
}


/***/ }),

/***/ 94475:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NR: () => (/* binding */ chooseJob),
/* harmony export */   P1: () => (/* binding */ chooseWorkflow),
/* harmony export */   v1: () => (/* binding */ WORKFLOWS),
/* harmony export */   wf: () => (/* binding */ leavesOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _support_did_you_mean_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58926);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51622);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12618);
/* harmony import */ var _find_job_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15055);
/* harmony import */ var _read_jobs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5187);






/** Finds what a person has named, or says what they may have meant. */
const WORKFLOWS = '.github/workflows';
/** The jobs of the workflow with this path, file name or `name`. */
async function chooseWorkflow(wanted, { list, read }) {
    const files = (await list(WORKFLOWS)).filter((file) => /\.ya?ml$/.test(file)).sort();
    const file = files.find((each) => each === node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(wanted) || node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(each) === wanted);
    if (file)
        return (0,_read_jobs_js__WEBPACK_IMPORTED_MODULE_2__/* .readCiJobs */ .z)({ file, read });
    const names = files.map((each) => (wanted.includes('/') ? each : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(each)));
    for (const each of files) {
        // A fault in one workflow must not hide another.
        const jobs = await (0,_read_jobs_js__WEBPACK_IMPORTED_MODULE_2__/* .readCiJobs */ .z)({ file: each, read }).catch((error) => error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo ? [] : Promise.reject(error));
        if (jobs[0]?.workflowName === wanted)
            return jobs;
        if (jobs[0] && jobs[0].workflowName !== each)
            names.push(jobs[0].workflowName);
    }
    const known = files.length > 0 ? `It has ${quoted(files.map((each) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(each)))}.` : 'It is empty or missing.';
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`There is no workflow "${wanted}" in ${WORKFLOWS}. ${(0,_support_did_you_mean_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(wanted, names, known)}`);
}
/** Of the legs that fit, the first on Linux. */
function chooseJob(jobs, { job: wanted, matrix = {}, step }) {
    const file = jobs[0]?.workflow ?? 'The workflow';
    const shown = (0,_find_job_js__WEBPACK_IMPORTED_MODULE_4__/* .findJob */ .p)(jobs, wanted, step);
    const candidates = [
        jobs.filter(({ name }) => name === wanted),
        jobs.filter(({ id, name }) => id === wanted || id.startsWith(`${wanted}/`) || name.startsWith(`${wanted} (`)),
        shown ? [shown] : [],
    ];
    let legs = candidates.find((list) => list.length > 0) ?? [];
    if (legs.length === 0) {
        const names = [...new Set(jobs.flatMap(({ id, name }) => [id, name]))];
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${file} has no job "${wanted}". ${(0,_support_did_you_mean_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(wanted, names, `It has ${quoted(jobs.map(({ name }) => name))}.`)}`);
    }
    for (const [key, value] of Object.entries(matrix))
        legs = legsWith(legs, key, value, `${file}: The job "${wanted}"`);
    const fitting = step === undefined ? legs : legs.filter((leg) => (0,_find_job_js__WEBPACK_IMPORTED_MODULE_4__/* .findSteps */ .B)(leg, { name: step }).length > 0);
    const chosen = fitting.find(({ linux, skipped }) => linux && !skipped) ?? fitting.find(({ linux }) => linux) ?? fitting[0];
    if (chosen)
        return chosen;
    const steps = legs[0]?.steps.flatMap(({ outer }) => outer?.name ?? []) ?? [];
    const known = steps.length > 0 ? `It has ${quoted(steps)}.` : 'Its steps are in another repository.';
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${file}: The job "${wanted}" has no step "${step}". ${(0,_support_did_you_mean_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(step ?? '', steps, known)}`);
}
function legsWith(legs, key, value, subject) {
    const leaves = legs.map(({ matrix }) => new Map(leavesOf(matrix)));
    const values = leaves.flatMap((leg) => leg.get(key) ?? []);
    if (values.length === 0) {
        const keys = leaves.flatMap((leg) => [...leg.keys()]);
        const known = keys.length > 0 ? `It has ${quoted(keys)}.` : 'It has no matrix that its file spells out.';
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${subject} has no matrix key "${key}". ${(0,_support_did_you_mean_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(key, keys, known)}`);
    }
    if (!values.includes(value)) {
        // Any version is a near miss of any other, so numbers are listed.
        const known = `It has ${quoted(values)}.`;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${subject} has no leg whose ${key} is "${value}". ${/^\d/.test(value) ? known : (0,_support_did_you_mean_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(value, values, known)}`);
    }
    return legs.filter((_, index) => leaves[index]?.get(key) === value);
}
function leavesOf(value, key = '') {
    if (typeof value !== 'object' || value === null)
        return [[key, String(value ?? '')]];
    return Object.entries(value).flatMap(([name, inner]) => leavesOf(inner, key ? `${key}.${name}` : name));
}
function quoted(names) {
    return (0,_support_text_js__WEBPACK_IMPORTED_MODULE_5__/* .listSome */ .XT)([...new Set(names)].map((name) => `"${name}"`), 12);
}


/***/ }),

/***/ 15055:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ findSteps),
/* harmony export */   p: () => (/* binding */ findJob)
/* harmony export */ });
/** The job that GitHub shows by this name. Of several, one that has the step is preferred, and then one on Linux. */
function findJob(jobs, name, stepName) {
    const exact = bestMatches(jobs, (job) => job.name, name);
    // A leg may also be shown with the values that `include` added to it.
    const named = exact.length > 0
        ? exact
        : jobs.filter((job) => name.startsWith(job.name.replace(/\)$/, ', ')) && job.name.endsWith(')'));
    const hasStep = (job) => stepName === undefined || findSteps(job, { name: stepName }).length > 0;
    const rank = (job) => 4 * Number(hasStep(job)) + 2 * Number(!job.skipped) + Number(job.linux);
    return named.toSorted((one, other) => rank(other) - rank(one))[0];
}
/**
 * The failed step, or all the steps of a composite action, since GitHub does not say which of those failed. Steps that
 * share a name are all returned if nothing tells them apart.
 */
function findSteps({ steps, services }, { name, number, occurrence }) {
    const named = bestMatches(steps, ({ outer }) => outer?.name, name);
    if (named.length === 0)
        return steps.filter((step) => step.name === name);
    const indexes = [...new Set(named.map(({ outer }) => outer?.index ?? 0))];
    // The numbers start at 1 with "Set up job", and "Initialize containers" follows. So may actions' `pre` steps.
    const first = services.length > 0 ? 3 : 2;
    const index = occurrence === undefined ? indexes.findLast((each) => each + first <= (number ?? 0)) : indexes[occurrence];
    return index === undefined ? named : named.filter(({ outer }) => outer?.index === index);
}
/** The items with exactly this name, or else those that may be shown by it, of which the most specific. */
function bestMatches(items, nameOf, shown) {
    const wanted = shown.trim();
    const exact = items.filter((item) => nameOf(item) === wanted);
    if (exact.length > 0)
        return exact;
    const scores = items.map((item) => fit(nameOf(item), wanted));
    const best = Math.max(0, ...scores);
    return items.filter((_, index) => scores[index] === best);
}
/** How many characters of a name are found in what GitHub shows, or -1 if the two cannot be the same. */
function fit(name, shown) {
    if (name === undefined)
        return -1;
    // An expression that only the run could evaluate stands for any text, and so does what GitHub cut off.
    const parts = name.replace(/\.\.\.$/, '${{}}').split(/\$\{\{.*?\}\}/);
    const [head = ''] = parts;
    if (shown.endsWith('...') && head.startsWith(shown.slice(0, -3)))
        return shown.length;
    if (parts.length === 1 || !shown.startsWith(head))
        return -1;
    let at = head.length;
    for (const part of parts.slice(1, -1)) {
        const found = shown.indexOf(part, at);
        if (found < 0)
            return -1;
        at = found + part.length;
    }
    return shown.slice(at).endsWith(parts.at(-1) ?? '') ? parts.join('').length : -1;
}


/***/ }),

/***/ 99021:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ localFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _support_read_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29793);
/* harmony import */ var _read_if_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15042);




/** The files of a working tree. */
function localFiles(top) {
    return {
        list: (folder) => {
            const isFolder = node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, folder)) && node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, folder)).isDirectory();
            return isFolder ? node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, folder)).map((name) => `${folder}/${name}`) : [];
        },
        read: (file) => {
            if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, file)))
                return undefined;
            return (0,_read_if_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfText */ .L)(file, () => (0,_support_read_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .y)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, file)));
        },
    };
}


/***/ }),

/***/ 15042:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ readIfText)
/* harmony export */ });
/* harmony import */ var _support_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29176);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51622);


/** A YAML file must be text. Any other file is a program that a step runs, and need not be. */
function readIfText(file, read) {
    try {
        return read();
    }
    catch (error) {
        if (!(error instanceof _support_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableText */ .j5))
            throw error;
        if (/\.ya?ml$/.test(file))
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${file}: ${error.message}`);
        return undefined;
    }
}


/***/ }),

/***/ 5187:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ readCiJobs)
/* harmony export */ });
/** One job for each leg of each matrix. GitHub's parser is large, so it is loaded only here. */
async function readCiJobs({ file, read, event }) {
    const { expandWorkflow } = await Promise.all(/* import() */[__webpack_require__.e(812), __webpack_require__.e(868), __webpack_require__.e(476)]).then(__webpack_require__.bind(__webpack_require__, 1476));
    return expandWorkflow(file, read, event);
}


/***/ }),

/***/ 56368:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ recipeOf)
/* harmony export */ });
/* harmony import */ var _arrange_steps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21386);

/** How a job prepares its runner. A failed install or build is left out, because it is the check. */
function recipeOf(job, failedStep) {
    const { preparing, failed, others } = (0,_arrange_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .arrangeSteps */ .M)(job, failedStep);
    const checking = failedStep ? [...failed, ...others] : [];
    const dropped = job.steps.flatMap((step) => {
        if (step.why)
            return failed.includes(step) ? [] : [{ step: step.name, why: step.why }];
        const isUnused = job.linux && step.kind !== 'check' && ![preparing, failed, others].some((list) => list.includes(step));
        return isUnused ? [{ step: step.name, why: 'prepares for none of the checks' }] : [];
    });
    const lacking = job.steps.flatMap(({ kind, lacks = [] }) => (kind === 'dropped' ? [] : lacks));
    return {
        workflow: job.workflow,
        job: job.name,
        env: job.linux ? job.env : {},
        services: job.linux ? job.services : [],
        steps: job.steps.flatMap((step) => [
            ...(checking.includes(step) ? (step.tools ?? []) : []),
            ...(preparing.includes(step) ? step.prepares : []),
        ]),
        dropped: [...job.omitted, ...dropped, ...lacking].map(({ step, why }) => ({ step, why })),
    };
}


/***/ })

};
