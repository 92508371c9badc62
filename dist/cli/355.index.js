export const id = 355;
export const ids = [355];
export const modules = {

/***/ 421:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BF: () => (/* binding */ workflowFiles),
/* harmony export */   Qy: () => (/* binding */ batonStepOf),
/* harmony export */   ox: () => (/* binding */ isBatonJob),
/* harmony export */   yY: () => (/* binding */ REUSABLE)
/* harmony export */ });
// Recognises the workflows that run Baton.
const REUSABLE = /\/\.github\/workflows\/(?:baton-)?playbook\.yml(?:@|$)/;
function workflowFiles(files) {
    return files.list('.github/workflows').filter((file) => /\.ya?ml$/.test(file) && files.isFile(file));
}
/** The step that uses the Action itself. */
function batonStepOf(job) {
    return job
        .get('steps')
        .items()
        .find((step) => /(?:^|\/)baton(?:@|$)/.test(step.get('uses').text() ?? ''));
}
function isBatonJob(job) {
    return REUSABLE.test(job.get('uses').text() ?? '') || batonStepOf(job) !== undefined;
}


/***/ }),

/***/ 79630:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ detectCi),
  p: () => (/* binding */ detectProject)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/src/agents/cli/catalog.js
var catalog = __webpack_require__(59790);
// EXTERNAL MODULE: ./build/src/playbook/project-files.js
var project_files = __webpack_require__(74614);
// EXTERNAL MODULE: ./build/src/workspace/git/git.js
var git_git = __webpack_require__(80700);
// EXTERNAL MODULE: ./build/src/features/detect-toolchain.js
var detect_toolchain = __webpack_require__(75616);
// EXTERNAL MODULE: ./build/src/support/globs.js
var globs = __webpack_require__(61666);
// EXTERNAL MODULE: ./build/src/features/recipe/checks-of.js
var checks_of = __webpack_require__(55917);
// EXTERNAL MODULE: ./build/src/features/recipe/choose.js
var choose = __webpack_require__(94475);
// EXTERNAL MODULE: ./build/src/features/recipe/recipe-of.js
var recipe_of = __webpack_require__(56368);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(51622);
// EXTERNAL MODULE: ./build/src/features/recipe/local-files.js
var local_files = __webpack_require__(99021);
// EXTERNAL MODULE: ./build/src/features/recipe/read-jobs.js
var read_jobs = __webpack_require__(5187);
// EXTERNAL MODULE: ./build/src/features/init/baton-workflows.js
var baton_workflows = __webpack_require__(421);
// EXTERNAL MODULE: ./build/src/support/paths.js
var paths = __webpack_require__(64193);
// EXTERNAL MODULE: ./build/src/features/recipe/shell/classify-script.js + 2 modules
var classify_script = __webpack_require__(80017);
// EXTERNAL MODULE: ./build/src/features/recipe/shell/write-script.js
var write_script = __webpack_require__(48460);
// EXTERNAL MODULE: ./build/src/features/test-command.js
var test_command = __webpack_require__(96065);
;// CONCATENATED MODULE: ./build/src/features/init/test-step.js





// Finds the step of a CI job that runs the tests, and writes it as a check.
/** Commands that run the tests among other things. */
const RUNS_ALL = [
    /\bmvnw?\b.* (?:verify|package|install)(?: |$)/,
    /\bgradlew?\b.* (?:build|check)(?: |$)/,
    /\b(?:make|just|rake|run) (?:ci|check|verify)$/,
    /\brake$/,
];
const SKIPS_TESTS = /skipTests|test\.skip|-x test|--no-run/;
/** What only CI's own runner has, or what must not run on someone's own machine. */
const NEEDS_RUNNER = /\b(?:GITHUB|RUNNER|STEP)_[A-Z]|\bsudo\b|\/home\/runner/;
/** Such a step runs only a part of the tests. */
const SHARD = /--shard|--partition|--splits/;
const MOST_LINES = 4;
function testStepsOf({ steps, collects }) {
    return collects ? [] : steps.filter(runsTests);
}
/** A step that is dropped, say for a secret, still shows which job runs the tests. */
function runsTests({ kind, wasCheck, name, run = '', env = {}, mayFail, readsResults }) {
    const isCheck = kind === 'check' || wasCheck === true;
    if ((!isCheck && kind !== 'build') || mayFail || readsResults || SKIPS_TESTS.test(run))
        return false;
    const title = name.startsWith('Run ') && run.startsWith(name.slice('Run '.length)) ? '' : name;
    // A flag or a variable may pick the linter from a test runner, as in `tox -e lint`.
    const isTests = (text) => (0,test_command/* namesTests */.iO)(text) && !(0,test_command/* namesStaticCheck */.hv)(text);
    const choice = Object.entries(env).find(([key]) => /^(?:TOX|NOX)/.test(key))?.[1] ?? '';
    const commands = scriptOf(run).split(/\n|&&/);
    return (!(0,test_command/* namesStaticCheck */.hv)(choice) &&
        (commands.some((command) => RUNS_ALL.some((pattern) => pattern.test(command.trim()))) ||
            (isCheck && (commands.some(isTests) || (isTests(title) && !commands.some(test_command/* namesStaticCheck */.hv))))));
}
/** The step as a check that runs in the folder `project`. Absent if it cannot run outside its job. */
function asTestCommand(step, job, project) {
    const script = scriptOf(step.run ?? '');
    const lines = script.split('\n');
    if (!(0,write_script/* isShell */.H7)(step.shell) || !step.cmd?.endsWith(step.run ?? '') || lines.length > MOST_LINES)
        return undefined;
    if ((0,paths/* leavesItsFolder */.t)(step.directory ?? '.'))
        return undefined;
    // A work job has all of the job's variables, but a local run does not.
    const used = Object.entries(job.env).filter(([name]) => script.includes(name));
    const env = { ...Object.fromEntries(used), ...step.env };
    const directory = external_node_path_.posix.relative(project, step.directory ?? '.');
    const assignments = Object.entries(env).map(([name, value]) => `${name}=${(0,write_script/* quote */.hD)(value)} `);
    // An assignment before a command reaches no other, and only a named bash fails with any part of a pipe.
    const isSimple = !/[\n;]/.test(script) && !(/[|&$]/.test(script) && (assignments.length > 0 || step.shell === 'bash'));
    const cmd = isSimple
        ? `${directory && `cd ${(0,write_script/* quote */.hD)(directory)} && `}${assignments.join('')}${script}`
        : (0,write_script/* asCommand */.AU)({ script, shell: step.shell, directory, env });
    return NEEDS_RUNNER.test(cmd) || SHARD.test(cmd) ? undefined : cmd;
}
/** Without comments, and without the installs that it begins with, which are in the recipe. */
function scriptOf(run) {
    const lines = run.replace(/ *\\\n\s*/g, ' ').split('\n');
    const installs = (0,classify_script/* leadingInstalls */.F)(run)?.split('\n') ?? [];
    const isInstall = (command) => !command.startsWith('cd ') && installs.some((each) => each.replace(/\s+/g, ' ').trim() === command.trim());
    return lines
        .map((line) => line
        .split(' && ')
        .filter((command) => !isInstall(command))
        .join(' && '))
        .filter((line) => !/^\s*(?:#|$)/.test(line))
        .join('\n');
}

;// CONCATENATED MODULE: ./build/src/features/init/ci-workflows.js






const COPILOT = 'copilot-setup-steps';
const CI_NAME = /(?<![a-z])(?:ci|cicd|tests?|testing|checks?|build|continuous integration)(?![a-z])/i;
const DELIVERY_NAME = /deploy|releas|publish|preview|(?<![a-z])cd(?![a-z])/i;
/** Bots, scanners and measurements, whose failures no change to the code is expected to mend. */
const OTHER_NAME = /autofix|codeql|scorecard|fuzz|(?<![a-z])(?:bot|bench\w*|label\w*|stale|triage|title)(?![a-z])/i;
/** `files` is at the top of the repository. */
async function findWorkflows(files) {
    const found = { ci: [], problems: [] };
    const { read } = (0,local_files/* localFiles */.J)(files.root);
    for (const file of (0,baton_workflows/* workflowFiles */.BF)(files)) {
        const yaml = files.yaml(file);
        const trigger = yaml ? triggerOf(yaml.get('on')) : 'pulls';
        const isCopilot = external_node_path_.parse(file).name === COPILOT;
        const definitions = yaml?.get('jobs').entries() ?? [];
        if (!(trigger || isCopilot) || definitions.some(([, job]) => (0,baton_workflows/* isBatonJob */.ox)(job)))
            continue;
        const jobs = await (0,read_jobs/* readCiJobs */.z)({ file, read, event: isCopilot ? 'workflow_dispatch' : undefined }).catch((error) => {
            if (!(error instanceof errors/* UserError */.yo))
                throw error;
            found.problems.push(error.message);
            return [];
        });
        const name = yaml?.get('name').text() ?? file;
        const workflow = { file, name, runsOnPulls: trigger === 'pulls', jobs: jobs.filter(({ skipped }) => !skipped) };
        if (isCopilot)
            found.copilot = jobs.find(({ id, linux }) => id === COPILOT && linux);
        else if (yaml && isCi(workflow))
            found.ci.push(workflow);
    }
    return found;
}
/** Whether a workflow runs for each new commit of a pull request, or else for pushes to some branches. */
function triggerOf(on) {
    const events = on.isMap ? on.entries().map(([event]) => event) : on.texts();
    const types = on.get('pull_request').get('types');
    if (events.includes('pull_request') && (!types.isSet || types.texts().includes('synchronize')))
        return 'pulls';
    if (!events.includes('push'))
        return undefined;
    const push = on.get('push');
    if (push.get('branches').isSet) {
        const branches = push.get('branches').texts();
        return branches.some((glob) => /^\*+$/.test(glob)) ? 'pulls' : 'branches';
    }
    return push.get('tags', 'tags-ignore').isSet && !push.get('branches-ignore').isSet ? undefined : 'pulls';
}
function isCi({ file, name, jobs }) {
    const title = `${name === file ? '' : name} ${external_node_path_.parse(file).name}`;
    if (OTHER_NAME.test(title))
        return false;
    const isNamedCi = CI_NAME.test(title);
    // Plenty of CI ends by publishing a preview, and plenty of releases begin with the tests.
    if (DELIVERY_NAME.test(title) || jobs.some(delivers)) {
        if (isNamedCi && jobs.some((job) => testStepsOf(job).length > 0))
            return true;
        const isForPulls = jobs.some(({ events }) => events.includes('pull_request'));
        return isForPulls && !DELIVERY_NAME.test(title) && jobs.some((job) => hasCheck(job) && !delivers(job));
    }
    // The name decides where the steps do not, as when they are in another repository.
    const isOpaque = jobs.length === 0 || jobs.some(({ linux, steps }) => !linux || steps.length === 0);
    const builds = jobs.some(({ steps }) => steps.some(({ kind }) => kind === 'build'));
    return jobs.some(hasCheck) || (isNamedCi && (isOpaque || builds));
}
function hasCheck({ steps, collects }) {
    return !collects && steps.some(({ kind, mayFail }) => kind === 'check' && !mayFail);
}
function delivers({ steps }) {
    return steps.some(({ why }) => why === 'publishes or deploys');
}

;// CONCATENATED MODULE: ./build/src/features/init/choose-environment.js







/** Any other word in a name marks a special case, as in `test-external` or `miri`. */
const PLAIN_WORDS = new Set(`ci cicd cd test tests testing unit spec build main check checks run suite and all workflow pr push pull request
   linux unix ubuntu node nodejs js python ruby rust go java maven gradle php elixir dotnet`.split(/\s+/));
const SLOW_TESTS = /e2e|end-to-end|integration|playwright|cypress|browser/i;
const UNUSUAL_VALUE = /nightly|beta|alpha|canary|head|dev\b|rc\b|rc\.?\d|-ea\b|\btip\b|pypy|jruby|truffle|graal|arm|aarch|i686|musl|lowest|\bmin|\dt$/i;
const UNUSUAL_FLAG = /experimental|fail|unstable|error/i;
function chooseEnvironment({ ci, copilot }, project) {
    const best = ci
        .flatMap((workflow) => workflow.jobs.flatMap((job) => candidatesOf(workflow, job, project)))
        .map((candidate) => ({ ...candidate, rank: rankOf(candidate, project) }))
        .sort((a, b) => compareRanks(a.rank, b.rank))[0];
    // A job written for an agent beats any but one that is seen to run the tests.
    const isProven = best?.step && isWhole(best.job);
    if (copilot && !isProven && (0,recipe_of/* recipeOf */.S)(copilot).steps.length > 0)
        return describe(copilot, [copilot]);
    if (!best)
        return undefined;
    const { job, workflow, step } = best;
    const legs = workflow.jobs.filter(({ id }) => id === job.id);
    const [leg = best] = legs
        .flatMap((each) => candidatesOf(workflow, each, project))
        .filter((each) => Boolean(each.step) === Boolean(step))
        .map((candidate) => ({ ...candidate, rank: legRankOf(candidate, project) }))
        .sort((a, b) => compareRanks(a.rank, b.rank) || compareVersions(b.job, a.job));
    return { ...describe(leg.job, legs), test: leg.test };
}
/** One for each of a job's test steps, or one for a job that installs the project, and only lints or builds it. */
function candidatesOf(workflow, job, { folder, usualTest }) {
    if (!job.linux || isForAnotherProject(job, folder))
        return [];
    // Such a job works on what it is handed, such as another job's artifact, and its set-up would fail without that.
    if (!isWhole(job) && !installsProject(job))
        return [];
    const steps = testStepsOf(job);
    if (steps.length === 0) {
        const judges = hasCheck(job) || job.steps.some(({ kind }) => kind === 'build');
        return judges && installsProject(job) ? [{ workflow, job }] : [];
    }
    return steps.map((step) => {
        // A step at the top of a workspace tests far more than the project.
        const fits = (0,globs/* covers */.hU)(folder, step.directory ?? '.') || !usualTest;
        return { workflow, job, step, test: fits ? asTestCommand(step, job, folder) : undefined };
    });
}
function isForAnotherProject({ steps }, folder) {
    const folders = steps.filter(({ kind }) => kind === 'check').map(({ directory = '.' }) => directory);
    return folders.length > 0 && !folders.some((each) => (0,globs/* covers */.hU)(folder, each) || (0,globs/* covers */.hU)(each, folder));
}
/** Lower is better, and an earlier entry outweighs all later ones. */
function rankOf({ workflow, job, step, test }, { folder, usualTest }) {
    const isInProject = folder === '.' || step?.directory?.startsWith(folder) || step?.run?.includes(folder);
    return [
        !step,
        !isInProject,
        !isWhole(job),
        SLOW_TESTS.test(job.id),
        unusualWords(external_node_path_.parse(workflow.file).name) + unusualWords(job.id),
        !runsUsual(step, usualTest),
        !test,
        !workflow.runsOnPulls,
    ].map(Number);
}
function legRankOf({ job, step, test }, { pins, usualTest }) {
    const leaves = (0,choose/* leavesOf */.wf)(job.matrix);
    const isUnusual = ([key, value]) => UNUSUAL_VALUE.test(value) || (UNUSUAL_FLAG.test(key) && value === 'true');
    const isPinned = ([, value]) => /^\d/.test(value) && pins.some((pin) => `${pin}.`.startsWith(`${value.replace(/\.x$/, '')}.`));
    return [
        !isWhole(job),
        leaves.filter(isUnusual).length,
        !runsUsual(step, usualTest),
        !leaves.some(isPinned),
        // A leg with more settings than the others is a special case.
        leaves.filter(([, value]) => value !== '' && value !== 'false').length,
        // If the main step cannot be a check, the manifests' command is better than a lesser step.
        unusualWords(scriptOf(step?.run ?? '').replace(/ [-$"']\S*/g, '')),
        !test,
    ].map(Number);
}
function compareRanks(a, b) {
    return a.map((value, index) => value - (b[index] ?? 0)).find(Boolean) ?? 0;
}
/** By the first version in which two legs differ. The newest stays in the matrix longest, so the policy stays right. */
function compareVersions(a, b) {
    const versionOf = (value = '') => /^(?:stable|lts\/\*)$/.test(value) ? '9999' : /^[v^~]?(\d[\d.]*)/.exec(value)?.[1];
    const others = new Map((0,choose/* leavesOf */.wf)(b.matrix));
    const orders = (0,choose/* leavesOf */.wf)(a.matrix).map(([key, value]) => {
        const [own, other] = [versionOf(value), versionOf(others.get(key))];
        return own && other && !/shard|part|index|chunk/i.test(key) ? own.localeCompare(other, 'en', { numeric: true }) : 0;
    });
    return orders.find(Boolean) ?? 0;
}
function isWhole(job) {
    return missingFrom(job).length === 0;
}
function missingFrom(job) {
    const [step] = testStepsOf(job);
    return (0,checks_of/* checksOf */.t)(job, step?.outer && { name: step.outer.name }).missing;
}
function unusualWords(name) {
    return (name.toLowerCase().match(/[a-z]+/g) ?? []).filter((word) => !PLAIN_WORDS.has(word)).length;
}
/** Whether a step runs the command that the manifests suggest, with or without more arguments. */
function runsUsual(step, usualTest) {
    const spaced = (cmd) => ` ${cmd.replace(/\s+(?:run\s+)?/g, ' ')} `;
    return usualTest !== undefined && spaced(step?.run ?? '').includes(spaced(usualTest));
}
function describe(job, legs) {
    const matrix = valuesThatChoose(job, legs);
    return {
        name: job.name,
        environment: {
            workflow: external_node_path_.posix.basename(job.workflow),
            job: job.id,
            ...(Object.keys(matrix).length > 0 && { matrix }),
        },
        installs: installsProject(job),
        missing: missingFrom(job),
    };
}
/** A check may begin with installs, which are then in the recipe too. */
function installsProject(job) {
    const kept = new Set((0,recipe_of/* recipeOf */.S)(job).steps);
    return job.steps
        .filter(({ kind }) => kind === 'install' || kind === 'check')
        .some(({ prepares }) => prepares.some((step) => kept.has(step)));
}
/** As few as will do, so that the policy outlasts other changes to the matrix. */
function valuesThatChoose(job, legs) {
    const chooses = (values) => (0,choose/* chooseJob */.NR)(legs, { job: job.id, matrix: Object.fromEntries(values) }) === job;
    const all = (0,choose/* leavesOf */.wf)(job.matrix).filter(([key]) => key !== '');
    const needed = all.reduceRight((kept, leaf) => {
        const without = kept.filter((each) => each !== leaf);
        return chooses(without) ? without : kept;
    }, all);
    return Object.fromEntries(needed);
}

// EXTERNAL MODULE: ./build/src/features/init/pinned-versions.js
var pinned_versions = __webpack_require__(50932);
;// CONCATENATED MODULE: ./build/src/features/init/detect-project.js









async function detectProject(root, env) {
    const git = await git_git.Git.find(root);
    const top = git ? external_node_fs_.realpathSync(git.top) : root;
    const files = new project_files/* ProjectFiles */.d(root);
    const origin = await git?.maybe(['remote', 'get-url', 'origin']);
    const names = Object.keys(catalog/* CLIS */.Y);
    const ci = await detectCi(top, root);
    return {
        ...ci,
        top,
        repository: /github\.com[:/]([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(origin ?? '')?.[1],
        agent: names.find((name) => catalog/* CLIS */.Y[name].keyVariables.some((variable) => env[variable])) ?? 'claude',
        build: (0,detect_toolchain/* readManifest */.WI)(files)?.scripts?.build ? `${(0,detect_toolchain/* detectPackageManager */.Lv)(files).name} run build` : undefined,
        test: ci.job?.test ?? (0,detect_toolchain/* detectTestCommand */.HK)(files),
    };
}
async function detectCi(top, root) {
    const [repository, project] = [new project_files/* ProjectFiles */.d(top), new project_files/* ProjectFiles */.d(root)];
    const found = await findWorkflows(repository);
    const pins = [project, repository].map(pinned_versions/* pinnedVersions */.O).find((list) => list.length > 0) ?? [];
    const job = chooseEnvironment(found, {
        folder: external_node_path_.relative(top, root) || '.',
        usualTest: (0,detect_toolchain/* detectTestCommand */.HK)(project),
        pins: pins.map(({ version }) => version),
    });
    return {
        workflows: [...new Set(found.ci.filter(({ runsOnPulls }) => runsOnPulls).map(({ name }) => name))],
        job,
        pins,
        warnings: [
            ...found.problems.map((problem) => `A workflow could not be read. ${problem}`),
            ...(job?.missing ?? []).map(({ step, why }) => `Work jobs will do without "${step}", which ${why}.`),
            ...(!job && pins.length > 0 ? [`No CI job on Linux was found. ${(0,pinned_versions/* describeUnusedPins */.q)(pins)}`] : []),
        ],
    };
}


/***/ }),

/***/ 50932:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ pinnedVersions),
/* harmony export */   q: () => (/* binding */ describeUnusedPins)
/* harmony export */ });
/* harmony import */ var _detect_toolchain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75616);

const VERSION_FILES = {
    '.nvmrc': 'Node',
    '.node-version': 'Node',
    '.python-version': 'Python',
    '.ruby-version': 'Ruby',
    '.java-version': 'Java',
    '.go-version': 'Go',
    '.bun-version': 'Bun',
};
/** The versions that a project asks for in files that a bare runner does not read. */
function pinnedVersions(files) {
    const linesOf = (file) => (0,_detect_toolchain_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(files, file).match(/^[^#\s][^#\r\n]*/gm) ?? [];
    const single = Object.entries(VERSION_FILES).flatMap(([file, tool]) => linesOf(file)
        .slice(0, 1)
        .map((line) => ({ file, tool, version: line.trim().replace(/^(?:v|ruby-)/, '') })));
    const listed = linesOf('.tool-versions').map((line) => {
        const [tool = '', version = ''] = line.split(/\s+/);
        return { file: '.tool-versions', tool, version };
    });
    return [...single, ...listed];
}
function describeUnusedPins(pins) {
    const listed = pins.map(({ file, tool, version }) => `${tool} ${version} (${file})`).join(', ');
    return `Work jobs use the runner's own versions of tools${listed && `, and not ${listed}`}.`;
}


/***/ }),

/***/ 88027:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fj: () => (/* binding */ secretsOf),
/* harmony export */   dI: () => (/* binding */ vendoredFiles),
/* harmony export */   ou: () => (/* binding */ VENDORED)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51622);
/* harmony import */ var _workspace_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9294);
/* harmony import */ var _workflow_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34309);






const VENDORED = '.github/baton';
/** A copy of the Action and of one reusable workflow, so that a repository needs no fork. `home` is Baton's own folder. */
function vendoredFiles(home, workflow) {
    const bundles = ['action', 'cli', 'converge'].flatMap((name) => [...(0,_workspace_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .GG)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(home, 'dist', name), () => true)].map((file) => `dist/${name}/${file}`));
    const copies = ['action.yml', 'LICENSE', ...bundles].map((file) => [
        `${VENDORED}/${file}`,
        node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(home, file)),
    ]);
    return {
        ...Object.fromEntries(copies),
        // Most projects ignore any folder that is called dist.
        [`${VENDORED}/.gitignore`]: '!*\n',
        [`${VENDORED}/.gitattributes`]: '* linguist-vendored -diff -text\n',
        [`.github/workflows/${_workflow_files_js__WEBPACK_IMPORTED_MODULE_4__/* .VENDORED_WORKFLOW */ .wU[workflow]}`]: readWorkflow(home, workflow)
            .replace(/^#.*/, '# Copied by "baton init --vendor". To upgrade, delete this file and .github/baton, and run that again.')
            .replaceAll('sparse-checkout: dist', `sparse-checkout: ${VENDORED}`)
            .replace(/uses: \.\/(?:baton|\.git\/baton-action)$/gm, `$&/${VENDORED}`),
    };
}
/** The secrets that the reusable workflow takes by name. */
function secretsOf(home) {
    return Object.keys(yaml__WEBPACK_IMPORTED_MODULE_2__.parse(readWorkflow(home, 'playbook')).on.workflow_call.secrets);
}
function readWorkflow(home, name) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1__.join(home, `.github/workflows/${name}.yml`);
    if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file))
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, 'utf8');
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`${file} is missing, as in a vendored copy of Baton. Run init from a full installation.`);
}


/***/ }),

/***/ 34309:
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


/***/ }),

/***/ 64193:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ entersGitFolder),
/* harmony export */   t: () => (/* binding */ leavesItsFolder)
/* harmony export */ });
/** Whether a path, joined to a folder, could lead outside that folder. A backslash counts as a separator too. */
function leavesItsFolder(file) {
    return /^[/\\]/.test(file) || segmentsOf(file).includes('..');
}
/** Letter case is ignored, because some disks ignore it. */
function entersGitFolder(file) {
    return segmentsOf(file).some((segment) => segment.toLowerCase() === '.git');
}
function segmentsOf(file) {
    return file.split(/[/\\]/);
}


/***/ }),

/***/ 80700:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   COMMITTER: () => (/* binding */ COMMITTER),
/* harmony export */   Git: () => (/* binding */ Git),
/* harmony export */   GitError: () => (/* binding */ GitError)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var execa__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66085);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51622);
/* harmony import */ var _support_file_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96634);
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

/***/ 9294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ LARGE_FILE_BYTES),
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   Ji: () => (/* binding */ stampAt),
/* harmony export */   Ue: () => (/* binding */ spellsOut),
/* harmony export */   Zs: () => (/* binding */ stampOf),
/* harmony export */   jF: () => (/* binding */ DEPENDENCY_FOLDER)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _support_file_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96634);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90710);




/** The names of the folders that package managers and interpreters fill. */
const DEPENDENCY_FOLDER = /^(?:node_modules|bower_components|\.?venv|site-packages|__pycache__|Pods|\.(?:gradle|terraform|tox|pnpm-store))$/;
/** The files and links under `top`, by their paths from `top`. Links are not followed, and `.git` is not entered. */
function* walk(top, enters) {
    const folders = [''];
    for (const folder of folders) {
        for (const entry of (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .tryRead */ .o_)(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, folder), { withFileTypes: true })) ?? []) {
            const file = folder ? `${folder}/${entry.name}` : entry.name;
            if (entry.name === '.git')
                continue;
            if (!entry.isDirectory())
                yield file;
            else if (enters(file, entry.name))
                folders.push(file);
        }
    }
}
/** Whether one of the paths or globs has this very name as a part. A wildcard that happens to match the name does not count. */
function spellsOut(patterns, name) {
    return patterns.some((pattern) => pattern.split('/').includes(name));
}
/** `a/b/c` gives `a` and `a/b`. */
function ancestorsOf(file) {
    const folders = [];
    for (let end = file.indexOf('/'); end !== -1; end = file.indexOf('/', end + 1))
        folders.push(file.slice(0, end));
    return folders;
}
/** A larger file is hard-linked into a slot instead of copied, if it is ignored. */
const LARGE_FILE_BYTES = 64 * 1024 * 1024;
/**
 * Changes whenever the file does. It goes by the time of the inode's last change, which a program cannot set back. Making a
 * hard link moves that time too, so a large file goes by its time of modification.
 */
function stampOf({ ino, size, mode, ctimeNs, mtimeNs }) {
    return `${ino}:${size}:${mode}:${size > LARGE_FILE_BYTES ? mtimeNs : ctimeNs}`;
}
/** The stamp of what is at a path now. Undefined if nothing is. */
function stampAt(file) {
    return (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .tryRead */ .o_)(() => stampOf(node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync((0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeNames */ .B)(file), { bigint: true })));
}


/***/ })

};
