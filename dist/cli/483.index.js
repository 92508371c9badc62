export const id = 483;
export const ids = [483];
export const modules = {

/***/ 61567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Graph),
/* harmony export */   V: () => (/* binding */ isSpawned)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14664);

/** The tasks of a run, static and spawned, with their dependency and parent edges. */
class Graph {
    #tasks = new Map();
    #children = new Map();
    #dependents = new Map();
    /** Whether any task declares a path deleted. */
    hasDeletions = false;
    constructor(tasks = []) {
        for (const task of tasks)
            this.add(task);
    }
    get byId() {
        return this.#tasks;
    }
    get tasks() {
        return [...this.#tasks.values()];
    }
    add(task) {
        this.#tasks.set(task.id, task);
        this.hasDeletions ||= task.outputs.some(({ deleted }) => deleted);
        if (task.parent !== undefined)
            (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .addTo */ .DN)(this.#children, task.parent, task);
        for (const need of task.needs)
            (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .addTo */ .DN)(this.#dependents, need.id, task);
    }
    has(id) {
        return this.#tasks.has(id);
    }
    get(id) {
        const task = this.#tasks.get(id);
        if (!task)
            throw new Error(`The graph has no task ${id}`);
        return task;
    }
    parentOf(task) {
        return task.parent === undefined ? undefined : this.get(task.parent);
    }
    childrenOf(task) {
        return this.#children.get(task.id) ?? [];
    }
    /** Leaves out a spawned task's edge to a task that an edit has since removed. */
    needsOf(task) {
        return task.needs.flatMap((need) => this.#tasks.get(need.id) ?? []);
    }
    dependentsOf(task) {
        return this.#dependents.get(task.id) ?? [];
    }
    /** The task, then its parent, and so on to the top. */
    lineageOf(task) {
        const parent = this.parentOf(task);
        return parent ? [task, ...this.lineageOf(parent)] : [task];
    }
    /** The task and all below it, each parent before its children. */
    familyOf(task) {
        return [task, ...this.childrenOf(task).flatMap((child) => this.familyOf(child))];
    }
    staticOrigin(task) {
        return this.lineageOf(task).find((member) => !isSpawned(member)) ?? task;
    }
    /** Every task that waits, directly or not, for one of `tasks`: dependents, their descendants, and parents. */
    downstreamOf(tasks) {
        const entered = new Set();
        return reach(tasks, (task) => {
            const dependents = this.dependentsOf(task).filter((dependent) => !entered.has(dependent));
            for (const dependent of dependents)
                entered.add(dependent);
            const parent = this.parentOf(task);
            return [...dependents.flatMap((dependent) => this.familyOf(dependent)), ...(parent ? [parent] : [])];
        });
    }
    /**
     * Every task that one of `tasks` waits for, directly or not. The search leaves out `known` tasks, and stops at them.
     */
    upstreamOf(tasks, known) {
        return reach(tasks, (task) => {
            const needs = this.lineageOf(task).flatMap((member) => this.needsOf(member));
            return [...needs, ...this.childrenOf(task)].filter((other) => !known?.has(other));
        });
    }
}
function isSpawned(task) {
    return task.template !== undefined;
}
function reach(from, next) {
    return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .closure */ .Cx)(from.flatMap(next), next);
}


/***/ }),

/***/ 85920:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ predecessorsOf),
/* harmony export */   p: () => (/* binding */ levelsOf)
/* harmony export */ });
/** The static tasks that must pass, or have run their body, before a task's own body may run. */
function predecessorsOf(graph, task) {
    const lineage = graph.lineageOf(task);
    const needs = lineage.flatMap((member) => graph.needsOf(member));
    const parentsFirst = lineage.slice(1).filter((ancestor) => ancestor.bodyFirst);
    const children = task.bodyFirst ? [] : graph.childrenOf(task);
    // A parent whose body goes first is on an early level, but it does not pass until its children have passed.
    const awaited = [...needs, ...children].flatMap((other) => (other.bodyFirst ? graph.familyOf(other) : [other]));
    return [...new Set([...awaited, ...parentsFirst])];
}
/** Groups tasks into levels. Each task is on the first level after all its predecessors. */
function levelsOf(graph) {
    const waiting = new Map();
    const followers = new Map(graph.tasks.map((task) => [task, []]));
    for (const task of graph.tasks) {
        const predecessors = predecessorsOf(graph, task);
        waiting.set(task, predecessors.length);
        for (const predecessor of predecessors)
            followers.get(predecessor)?.push(task);
    }
    const levels = [];
    let level = graph.tasks.filter((task) => waiting.get(task) === 0);
    while (level.length > 0) {
        levels.push(level);
        level = level
            .flatMap((task) => followers.get(task) ?? [])
            .filter((follower) => {
            const left = (waiting.get(follower) ?? 0) - 1;
            waiting.set(follower, left);
            return left === 0;
        });
    }
    return levels;
}


/***/ }),

/***/ 68578:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JP: () => (/* binding */ readsOf),
/* harmony export */   OF: () => (/* binding */ reachesAny),
/* harmony export */   mO: () => (/* binding */ readsAny)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61666);


const IN_SCRIPTS = /(?<![\w./-])(?:\.\/)?scripts\/[\w./@+-]*\w/g;
const EXECUTED = /(?<=(?:^|[\s;&|(])(?:bash|sh|node|python3?|ruby|perl|source) +["']?)[\w.][\w./@+-]*\.\w+|(?<=^|[;&|(] *)\.\/[\w./@+-]*\w/gm;
/**
 * The files whose contents decide whether a task must be done again: its inputs, and the project's scripts that it
 * names. A file that a check merely runs may be the work itself, so for checks only `scripts/` counts.
 */
function readsOf({ inputs, outputs, body, checks }) {
    const script = body.kind === 'shell' ? body.script : '';
    const named = [
        ...(script.match(EXECUTED) ?? []),
        ...[script, ...checks.map(({ cmd }) => cmd)].flatMap((text) => text.match(IN_SCRIPTS) ?? []),
    ];
    const scripts = named.map(_support_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .normalisePath */ .qb).filter((file) => !outputs.some((output) => (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .covers */ .hU)(output.path, file)));
    return [...new Set([...inputs, ...scripts])];
}
/** Whether the task reads any of `files`, which are paths from the top of the repository. */
function readsAny(task, project, files) {
    return files.length > 0 && reachesAny(readsOf(task), project, files);
}
/** Whether a change to `files` reaches any of the project's `patterns`. A submodule that has moved shows only as its folder. */
function reachesAny(patterns, project, files) {
    return patterns
        .map((pattern) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(project, pattern))
        .some((pattern) => files.some((file) => (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .covers */ .hU)(pattern, file) || pattern.startsWith(`${file}/`)));
}


/***/ }),

/***/ 79164:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eh: () => (/* binding */ digestFiles),
/* harmony export */   GW: () => (/* binding */ outputProblems),
/* harmony export */   Gf: () => (/* binding */ digestReads),
/* harmony export */   US: () => (/* binding */ missingInputs),
/* harmony export */   Wo: () => (/* binding */ isPresent),
/* harmony export */   wG: () => (/* binding */ pathsOf),
/* harmony export */   wl: () => (/* binding */ lastChangeTo)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(73382);
/* harmony import */ var _core_run_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23917);
/* harmony import */ var _core_schedule_fingerprint_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22335);
/* harmony import */ var _core_schedule_task_inputs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68578);
/* harmony import */ var _playbook_placeholders_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97867);
/* harmony import */ var _support_encoding_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(29176);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(51622);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(90710);
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(61666);
/* harmony import */ var _workspace_walk_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9294);













/** Whether a path or glob of a task's contract is there. One that still holds a placeholder cannot be tested. */
function isPresent(root, pattern) {
    return (0,_playbook_placeholders_js__WEBPACK_IMPORTED_MODULE_6__/* .hasPlaceholder */ .Kc)(pattern) || find(root, pattern).length > 0;
}
/** What is part of a task's work even if git ignores it, from the top of the repository. */
function pathsOf({ top, root, policy }, { inputs, outputs }) {
    const paths = [_core_run_names_js__WEBPACK_IMPORTED_MODULE_3__/* .ARTIFACTS */ .ym, ...policy.carry, ...inputs, ...outputs.map((output) => output.path)];
    return paths.map((each) => node_path__WEBPACK_IMPORTED_MODULE_2__.relative(top, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(root, each)));
}
function missingInputs(root, task) {
    const deleted = new Set(task.outputs.filter((output) => output.deleted).map((output) => output.path));
    return task.inputs.filter((input) => !deleted.has(input) && !isPresent(root, input));
}
/** A digest of the contents of what a task reads, the same in any checkout. Absent if it reads nothing. */
function digestReads(root, task, known) {
    return digestFiles(root, (0,_core_schedule_task_inputs_js__WEBPACK_IMPORTED_MODULE_5__/* .readsOf */ .JP)(task), known);
}
/** A digest of the files that these paths and globs name. `known` keeps each pattern's digest for later calls. */
function digestFiles(root, patterns, known = new Map()) {
    const digests = patterns.map((pattern) => {
        const files = known.has(pattern) ? [] : find(root, pattern).flatMap((found) => filesAt(root, found));
        known.set(pattern, known.get(pattern) ??
            (0,_core_schedule_fingerprint_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .b)(files.sort().map((file) => [file, (0,_support_files_js__WEBPACK_IMPORTED_MODULE_8__/* .tryRead */ .o_)(() => hashFile(node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(root, file)))])));
        return known.get(pattern);
    });
    return digests.length > 0 ? (0,_core_schedule_fingerprint_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .b)(digests) : undefined;
}
/** When a file that these paths and globs name was last written, added or removed, in milliseconds. */
function lastChangeTo(root, patterns) {
    const changedAt = (file) => (0,_support_files_js__WEBPACK_IMPORTED_MODULE_8__/* .tryRead */ .o_)(() => Math.floor(node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync(node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(root, file)).ctimeMs));
    return patterns
        .flatMap((pattern) => {
        const files = find(root, pattern).flatMap((found) => filesAt(root, found));
        // Removing a file changes its folder, but so does much else, which is why a plain file's folder is left out.
        const isPlainFile = files.length === 1 && files[0] === pattern;
        const folders = isPlainFile ? [] : new Set(files.map((file) => node_path__WEBPACK_IMPORTED_MODULE_2__.dirname(file)));
        return files.length === 0 ? Number.POSITIVE_INFINITY : [...files, ...folders].map((each) => changedAt(each) ?? 0);
    })
        .reduce((latest, time) => Math.max(latest, time), 0);
}
function filesAt(root, found) {
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(root, found);
    if (!node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync(absolute, { throwIfNoEntry: false })?.isDirectory())
        return [found];
    const enters = (folder, name) => !_workspace_walk_js__WEBPACK_IMPORTED_MODULE_10__/* .DEPENDENCY_FOLDER */ .jF.test(name) && node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(found, folder) !== _core_run_names_js__WEBPACK_IMPORTED_MODULE_3__/* .JOURNALS */ .p2;
    return [...(0,_workspace_walk_js__WEBPACK_IMPORTED_MODULE_10__/* .walk */ .GG)(absolute, enters)].map((file) => node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(found, file));
}
function hashFile(file) {
    // Reading a pipe would wait for ever.
    return node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync(file).isFile() ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync(file)).digest('hex') : '';
}
function outputProblems(root, outputs) {
    return outputs.flatMap(({ path: pattern, deleted }) => {
        if ((0,_playbook_placeholders_js__WEBPACK_IMPORTED_MODULE_6__/* .hasPlaceholder */ .Kc)(pattern))
            return [];
        const found = find(root, pattern);
        if (deleted)
            return found.length > 0 ? [{ path: pattern, problem: 'must be deleted, but is still there' }] : [];
        if (found.length === 0)
            return [{ path: pattern, problem: 'is missing' }];
        return found.flatMap((file) => {
            const problem = jsonProblem(node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(root, file));
            return problem === undefined ? [] : [{ path: file, problem }];
        });
    });
}
function find(root, pattern) {
    if (!(0,_support_globs_js__WEBPACK_IMPORTED_MODULE_9__/* .isGlob */ .fg)(pattern))
        return node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(root, pattern)) ? [pattern] : [];
    // Baton's own files and git's must not satisfy a wide glob.
    const ignore = ['**/.git/**', '**/node_modules/**', '.converge/**'].filter((folder) => !pattern.includes(folder.replace(/^\*\*\/|\/\*\*$/g, '')));
    return (0,tinyglobby__WEBPACK_IMPORTED_MODULE_11__/* .globSync */ .AZ)((0,_support_globs_js__WEBPACK_IMPORTED_MODULE_9__/* .globPattern */ .hp)(pattern), { cwd: root, dot: true, onlyFiles: false, expandDirectories: false, ignore });
}
function jsonProblem(file) {
    if (!file.toLowerCase().endsWith('.json') || !node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync(file, { throwIfNoEntry: false })?.isFile())
        return undefined;
    try {
        JSON.parse((0,_support_encoding_js__WEBPACK_IMPORTED_MODULE_7__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync(file)));
        return undefined;
    }
    catch (error) {
        return `is not valid JSON (${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_12__/* .messageOf */ .bD)(error)})`;
    }
}


/***/ }),

/***/ 46277:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ locatePlaybook)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _features_compile_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74058);
/* harmony import */ var _features_specs_load_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15818);
/* harmony import */ var _playbook_locate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30539);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51622);






/** The project and the playbook that the command line names. `--spec` may be relative to `--dir`, here or the root. */
function locatePlaybook({ dir, playbook, spec }) {
    const root = (0,_playbook_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .findProjectRoot */ .pj)(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(dir));
    if (spec === undefined)
        return { root, name: (0,_features_compile_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(root, playbook) };
    if (playbook !== undefined)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo('Name a playbook or --spec, not both.');
    const found = [dir, '.', root].map((from) => node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(from, spec)).find((each) => node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(each));
    const inProject = found && node_path__WEBPACK_IMPORTED_MODULE_1__.relative(root, node_path__WEBPACK_IMPORTED_MODULE_1__.join(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(found)), node_path__WEBPACK_IMPORTED_MODULE_1__.basename(found)));
    return { root, name: (0,_features_specs_load_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOfSpecs */ .d)(root, inProject ?? spec) };
}


/***/ }),

/***/ 97483:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  validate: () => (/* binding */ validate)
});

// EXTERNAL MODULE: ./build/src/engine/task/inputs-and-outputs.js
var inputs_and_outputs = __webpack_require__(79164);
// EXTERNAL MODULE: ./build/src/playbook/diagnostics.js
var playbook_diagnostics = __webpack_require__(97589);
// EXTERNAL MODULE: ./build/src/policy/policy.js
var policy_policy = __webpack_require__(80728);
// EXTERNAL MODULE: ./build/src/policy/read-local.js
var read_local = __webpack_require__(45028);
// EXTERNAL MODULE: ./build/src/features/compile.js + 1 modules
var compile = __webpack_require__(74058);
// EXTERNAL MODULE: ./build/src/features/lint/lint-playbook.js + 1 modules
var lint_playbook = __webpack_require__(67637);
;// CONCATENATED MODULE: ./build/src/features/validate.js






/** Every error and warning in the policy and in one playbook. `playbook` is absent if it has errors. */
function validatePlaybook(root, name, vars) {
    const diagnostics = [];
    const collect = (load) => {
        try {
            const loaded = load();
            for (const warning of loaded.warnings)
                diagnostics.push(warning);
            return loaded;
        }
        catch (error) {
            if (!(error instanceof playbook_diagnostics/* InvalidPlaybook */.hD))
                throw error;
            for (const diagnostic of error.diagnostics)
                diagnostics.push(diagnostic);
            return undefined;
        }
    };
    const { policy } = collect(() => (0,read_local/* readLocalPolicy */.O)(root)) ?? (0,policy_policy/* parsePolicy */.O)();
    const playbook = collect(() => (0,compile/* compile */.wE)(root, { playbook: name, vars }, policy, 'validate'))?.playbook;
    for (const warning of playbook ? (0,lint_playbook/* lintPlaybook */.B)(playbook, (pattern) => (0,inputs_and_outputs/* isPresent */.Wo)(root, pattern)) : [])
        diagnostics.push(warning);
    return { playbook, diagnostics };
}

// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(98161);
// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(12618);
// EXTERNAL MODULE: ./build/src/entry/cli/locate-playbook.js
var locate_playbook = __webpack_require__(46277);
// EXTERNAL MODULE: ./build/src/entry/cli/output.js
var cli_output = __webpack_require__(96834);
;// CONCATENATED MODULE: ./build/src/entry/cli/validate.js






function validate(options, output) {
    const { root, name } = (0,locate_playbook/* locatePlaybook */.u)(options);
    const { playbook, diagnostics } = validatePlaybook(root, name, options.var ?? {});
    const errors = diagnostics.filter(playbook_diagnostics/* isError */.bJ).length;
    const warnings = diagnostics.length - errors;
    const counts = [
        errors > 0 ? (0,support_text/* plural */.LS)(errors, 'error') : (0,support_text/* plural */.LS)(playbook?.tasks.length ?? 0, 'task'),
        warnings > 0 && (0,support_text/* plural */.LS)(warnings, 'warning'),
    ];
    const verdict = `${(0,style/* mark */.Gy)(output.colors, errors > 0 ? 'failed' : 'passed')} ${(0,style/* oneLine */.TN)(name)} is ${errors > 0 ? 'not valid' : 'valid'}`;
    output.diagnostics(diagnostics);
    output.result({ playbook: name, valid: errors === 0, diagnostics }, `${verdict}: ${counts.filter(Boolean).join(', ')}`);
    return errors > 0 ? cli_output/* EXIT */.dc.badInput : cli_output/* EXIT */.dc.passed;
}


/***/ }),

/***/ 67637:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ lintPlaybook)
});

// EXTERNAL MODULE: ./build/src/core/schedule/graph.js
var schedule_graph = __webpack_require__(61567);
// EXTERNAL MODULE: ./build/src/core/schedule/levels.js
var levels = __webpack_require__(85920);
;// CONCATENATED MODULE: ./build/src/playbook/cannot-fail.js
const ALWAYS_ZERO = /^(?:true|:|exit 0|(?:echo|printf)\b.*|(?:test|\[) (?:-n )?\w+(?: \])?)$/;
const FILTER = /^(?:tee|cat|head|tail|sort|wc)\b/;
const QUOTED = /'[^']*'|"(?:[^"\\]|\\.)*"|\$\([^()]*\)/gs;
/** Whether a shell command clearly exits 0 whatever happens. A script's exit code is that of its last command. */
function cannotFail(cmd) {
    const bare = cmd
        .replaceAll('\\\n', ' ')
        .replace(QUOTED, (text) => (text.includes('$') ? '$x' : 'x'))
        .replace(/(?:^|\s)#.*/g, '')
        .replace(/(&&|\|)\s+/g, '$1');
    const statements = bare
        .split(/[;\n]/)
        .map((text) => text.trim())
        .filter(Boolean);
    const last = statements.pop() ?? '';
    const others = statements.filter((text) => !text.startsWith('set '));
    const stopsEarly = /\bset -\w*e/.test(bare) && others.length > 0;
    if (stopsEarly || /\bexit (?!0\b)|(?:^|[;&|\n] *)exec /.test(bare))
        return false;
    // `a || b && c` cannot fail if none of the commands after the last `||` can.
    return (last.split('||').at(-1) ?? '').split('&&').every((pipeline) => {
        const stages = pipeline.split('|').map((text) => text.trim());
        const end = stages.at(-1) ?? '';
        return (!(stages.length > 1 && bare.includes('pipefail')) &&
            (ALWAYS_ZERO.test(end) || (stages.length > 1 && FILTER.test(end))));
    });
}

// EXTERNAL MODULE: ./build/src/playbook/output-index.js
var output_index = __webpack_require__(22921);
// EXTERNAL MODULE: ./build/src/playbook/placeholders.js
var placeholders = __webpack_require__(97867);
// EXTERNAL MODULE: ./build/src/playbook/project-files.js
var project_files = __webpack_require__(74614);
// EXTERNAL MODULE: ./build/src/support/collections.js
var collections = __webpack_require__(14664);
// EXTERNAL MODULE: ./build/src/support/globs.js
var globs = __webpack_require__(61666);
;// CONCATENATED MODULE: ./build/src/features/lint/lint-playbook.js








/**
 * Warns where a playbook could pass without its work being done, or where its tasks could conflict. `exists` tests a
 * path or glob.
 */
function lintPlaybook(playbook, exists) {
    const files = new project_files/* ProjectFiles */.d(playbook.project.root);
    const { findings } = files;
    const lineOf = ({ location: { file } }, text) => ({
        file,
        line: ((files.isFile(file) && files.text(file)) || '').split('\n').findIndex((line) => line.includes(text)) + 1 || 1,
    });
    const tasks = [...playbook.tasks, ...[...playbook.templates.values()].map(({ task }) => task)].filter(({ skip }) => !skip);
    for (const task of tasks) {
        const { id, outputs, checks, verify, score, handoff, loop } = task;
        const [output] = outputs.filter(({ deleted }) => !deleted);
        if (output && checks.length === 0 && !verify && !score && !handoff && !loop)
            findings.warn(lineOf(task, 'outputs'), `${id} has no check, so an empty or wrong ${output.path} would pass.`, 'Add a check on what it holds.');
    }
    for (const { id, cmd, at } of [playbook, ...playbook.goals, ...tasks].flatMap(({ checks }) => checks)) {
        if (at && cannotFail(cmd))
            findings.warn(at, `The check ${id} cannot fail: it ends in a command that always exits 0.`, 'End it with one that tests the work.');
    }
    // What a spawned task outputs is known only when it is spawned.
    const asGlobs = (task) => ({
        ...task,
        outputs: task.outputs.map((output) => ({ ...output, path: output.path.replace(/\{\{\w+\}\}/g, '*') })),
    });
    const producersOf = (0,output_index/* indexProducers */.E)(tasks.map(asGlobs));
    const isMade = (input, reader) => producersOf(input).some(({ id }) => id !== reader.id);
    for (const task of playbook.tasks) {
        for (const input of task.inputs.filter((each) => !(0,placeholders/* hasPlaceholder */.Kc)(each) && !exists(each) && !isMade(each, task)))
            findings.warn(lineOf(task, input), `The input ${input} is not there, and no task outputs it.`, 'Create it, or list it under the outputs of the task that does.');
    }
    for (const [task, other, path] of sharedOutputsOf(playbook))
        findings.warn(lineOf(task, path), `${other.id} and ${task.id} both output ${path}, and may run at the same time.`, 'Make one depend on the other.');
    return findings.all;
}
function sharedOutputsOf({ tasks }) {
    const graph = new schedule_graph/* Graph */.T(tasks);
    const declared = (0,levels/* levelsOf */.p)(graph)
        .flat()
        .flatMap((task) => task.outputs.filter(({ path }) => !(0,globs/* isGlob */.fg)(path)).map(({ path }) => ({ task, path })));
    const isOrdered = (later, earlier) => later.needs.some(({ id }) => id === earlier.id) ||
        graph.lineageOf(later).includes(earlier) ||
        graph.upstreamOf([later]).has(earlier);
    // The tasks are in level order, so it is enough to compare each with the previous task that outputs the path.
    return [...(0,collections/* groupBy */.$z)(declared, ({ path }) => path).values()].flatMap((same) => same.flatMap(({ task, path }, index) => {
        const before = same[index - 1]?.task;
        return before && !isOrdered(task, before) ? [[task, before, path]] : [];
    }));
}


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
