export const id = 878;
export const ids = [878];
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

/***/ 60878:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  plan: () => (/* binding */ plan)
});

// EXTERNAL MODULE: ./build/src/features/compile.js + 1 modules
var compile = __webpack_require__(74058);
// EXTERNAL MODULE: ./build/src/policy/read-local.js
var read_local = __webpack_require__(45028);
// EXTERNAL MODULE: ./build/src/report/mermaid.js
var report_mermaid = __webpack_require__(31879);
// EXTERNAL MODULE: ./build/src/core/schedule/graph.js
var schedule_graph = __webpack_require__(61567);
// EXTERNAL MODULE: ./build/src/core/schedule/levels.js
var levels = __webpack_require__(85920);
// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(12618);
// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(98161);
;// CONCATENATED MODULE: ./build/src/report/outline.js




function outline(playbook) {
    const graph = new schedule_graph/* Graph */.T(playbook.tasks);
    return {
        playbook: playbook.name,
        tasks: graph.tasks.map((task) => {
            const needs = (0,levels/* predecessorsOf */.A)(graph, task).map(({ id }) => id);
            const reasons = reasonsOf(graph, task);
            const why = Object.fromEntries(needs.map((id) => [id, reasons.get(id) ?? 'it is part of a task that this one waits for']));
            const { id, title, parent, skip, verify } = task;
            const checks = task.checks.map((check) => ({ id: check.id, cmd: check.cmd }));
            return {
                id,
                title,
                kind: kindOf(task),
                status: skip ? 'skipped' : 'pending',
                parent,
                needs,
                why,
                checks,
                criteria: verify && [...verify.criteria, ...verify.rubrics.map(({ text }) => text)],
            };
        }),
        waves: (0,levels/* levelsOf */.p)(graph).map((wave) => wave.map(({ id }) => id)),
    };
}
function renderOutline({ playbook, tasks, waves }, colors) {
    const entries = new Map(tasks.map(({ id, title, kind, status, needs, why, checks, criteria }) => {
        const head = `  ${colors.bold((0,style/* oneLine */.TN)(id))}${title === id ? '' : `  ${(0,style/* oneLine */.TN)(title)}`}  ${colors.dim(`(${kind})`)}`;
        const proof = [
            ...checks.map(({ cmd }) => `$ ${cmd}`),
            ...(criteria ? [`a model judges ${criteria.length} ${criteria.length === 1 ? 'criterion' : 'criteria'}`] : []),
        ];
        const lines = [
            ...needs.map((need) => (0,style/* oneLine */.TN)(`after ${need}: ${why[need]}`)),
            ...(status === 'skipped' ? [] : proof),
        ];
        return [id, [head, ...lines.map((line) => (0,style/* indent */.pZ)(line))].join('\n')];
    }));
    return [
        `${(0,style/* oneLine */.TN)(playbook)}: ${(0,support_text/* plural */.LS)(tasks.length, 'task')} in ${(0,support_text/* plural */.LS)(waves.length, 'wave')}`,
        ...waves.map((wave, index) => [`Wave ${index + 1}`, ...wave.map((id) => entries.get(id))].join('\n')),
    ].join('\n\n');
}
function reasonsOf(graph, task) {
    const ancestors = graph.lineageOf(task).slice(1);
    return new Map([
        ...ancestors.flatMap((above) => above.needs.map((edge) => [edge.id, `${above.id}, above this task, waits for it`])),
        ...ancestors.map(({ id }) => [id, 'a child reads its output or depends on it, so its body goes first']),
        ...graph.childrenOf(task).map(({ id }) => [id, 'children go before their parent']),
        ...task.needs.map((edge) => [edge.id, explain(edge)]),
    ]);
}
function explain({ reason, via }) {
    if (reason === 'declared')
        return `it depends on ${via}`;
    return reason === 'input'
        ? `it outputs the input ${via}`
        : 'it is the sibling before, and this task declares no edge (order)';
}
function kindOf({ body, gateway, loop, spawning, handoff, skip, score }) {
    if (skip)
        return `skipped: ${skip.reason}`;
    const traits = [loop && 'loops', score && 'scored', spawning && 'spawns', handoff && 'review'];
    return [gateway ? 'gateway' : body.kind === 'none' ? 'no body' : body.kind, ...traits].filter(Boolean).join(', ');
}

// EXTERNAL MODULE: ./build/src/entry/cli/locate-playbook.js
var locate_playbook = __webpack_require__(46277);
// EXTERNAL MODULE: ./build/src/entry/cli/output.js
var cli_output = __webpack_require__(96834);
;// CONCATENATED MODULE: ./build/src/entry/cli/plan.js






async function plan(options, output) {
    if (options.ci ?? options.job ?? options.step ?? options.matrix)
        return (await __webpack_require__.e(/* import() */ 94).then(__webpack_require__.bind(__webpack_require__, 56094))).planCi(options, output);
    const { root, name } = (0,locate_playbook/* locatePlaybook */.u)(options);
    const { playbook, warnings } = (0,compile/* compile */.wE)(root, { playbook: name, vars: options.var ?? {} }, (0,read_local/* readLocalPolicy */.O)(root).policy, 'preview');
    output.diagnostics(warnings);
    const planned = outline(playbook);
    const mermaid = options.mermaid ? (0,report_mermaid/* renderMermaid */.m)(planned.tasks) : undefined;
    output.result({ ...planned, mermaid }, mermaid ?? renderOutline(planned, output.colors));
    return cli_output/* EXIT */.dc.passed;
}


/***/ }),

/***/ 31879:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ renderMermaid)
/* harmony export */ });
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98161);

/** Light fills with dark text, which read in both of GitHub's themes. */
const COLORS = {
    passed: ['#dafbe1', '#1a7f37'],
    failed: ['#ffcecb', '#cf222e'],
    blocked: ['#fff1e5', '#bc4c00'],
    running: ['#ddf4ff', '#0969da'],
    waiting: ['#fff8c5', '#9a6700'],
    pending: ['#f6f8fa', '#8c959f'],
    skipped: ['#ffffff', '#d0d7de'],
};
/** Node names are made up and labels are escaped, so no id can be read as Mermaid's own syntax. */
function renderMermaid(nodes) {
    const names = new Map(nodes.map(({ id }, index) => [id, `t${index}`]));
    const edge = (from, arrow, to) => names.has(from ?? '') ? [`  ${names.get(from ?? '')} ${arrow} ${names.get(to)}`] : [];
    const used = Object.entries(COLORS).filter(([status]) => nodes.some((node) => node.status === status));
    return [
        'flowchart LR',
        ...nodes.map(({ id, title = id, status }) => `  ${names.get(id)}["${label(title)}"]${status ? `:::${status}` : ''}`),
        ...nodes.flatMap(({ id, needs, partOf }) => [
            ...edge(partOf, '-.-', id),
            ...needs.flatMap((need) => edge(need, '-->', id)),
        ]),
        ...used.map(([status, [fill, stroke]]) => `  classDef ${status} fill:${fill},stroke:${stroke},color:#1f2328`),
    ].join('\n');
}
function label(text) {
    return (0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text).replace(/[^\p{L}\p{N} ./-]/gu, (character) => `#${character.codePointAt(0)};`);
}


/***/ })

};
