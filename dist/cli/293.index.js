export const id = 293;
export const ids = [293];
export const modules = {

/***/ 9293:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  locate: () => (/* binding */ look_locate),
  plan: () => (/* binding */ plan),
  validate: () => (/* binding */ validate)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/compile/compile.js + 2 modules
var compile = __webpack_require__(5077);
// EXTERNAL MODULE: ./build/src/errors.js
var errors = __webpack_require__(7406);
// EXTERNAL MODULE: ./build/src/execute/files.js
var files = __webpack_require__(950);
// EXTERNAL MODULE: ./build/src/local/policy.js
var local_policy = __webpack_require__(7283);
// EXTERNAL MODULE: ./build/src/playbook/diagnostics.js
var playbook_diagnostics = __webpack_require__(7589);
// EXTERNAL MODULE: ./build/src/playbook/locate.js
var locate = __webpack_require__(539);
// EXTERNAL MODULE: ./build/src/playbook/policy.js + 1 modules
var playbook_policy = __webpack_require__(4055);
// EXTERNAL MODULE: ./build/src/report/mermaid.js
var report_mermaid = __webpack_require__(1879);
// EXTERNAL MODULE: ./build/src/schedule/graph.js
var schedule_graph = __webpack_require__(3539);
// EXTERNAL MODULE: ./build/src/schedule/waves.js
var waves = __webpack_require__(7065);
// EXTERNAL MODULE: ./build/src/text.js
var src_text = __webpack_require__(706);
// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(8161);
;// CONCATENATED MODULE: ./build/src/report/outline.js




function outline(playbook) {
    const graph = new schedule_graph/* Graph */.T(playbook.tasks);
    return {
        playbook: playbook.name,
        tasks: graph.tasks.map((task) => {
            const needs = (0,waves/* predecessorsOf */.A)(graph, task).map(({ id }) => id);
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
        waves: (0,waves/* wavesOf */.g)(graph).map((wave) => wave.map(({ id }) => id)),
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
        `${(0,style/* oneLine */.TN)(playbook)}: ${(0,src_text/* plural */.LS)(tasks.length, 'task')} in ${(0,src_text/* plural */.LS)(waves.length, 'wave')}`,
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

// EXTERNAL MODULE: ./build/src/schedule/weaknesses.js + 1 modules
var weaknesses = __webpack_require__(4184);
// EXTERNAL MODULE: ./build/src/specs/load.js + 7 modules
var load = __webpack_require__(9695);
// EXTERNAL MODULE: ./build/src/cli/output.js
var cli_output = __webpack_require__(3135);
;// CONCATENATED MODULE: ./build/src/cli/look.js
















/** The commands that read a playbook and run nothing. */
function look_locate({ dir, playbook, spec }) {
    const root = (0,locate/* findProjectRoot */.pj)(external_node_path_.resolve(dir));
    if (spec === undefined)
        return { root, name: (0,compile/* nameOf */.Vb)(root, playbook) };
    if (playbook !== undefined)
        throw new errors/* UserError */.yo('Name a playbook or --spec, not both.');
    const found = [dir, '.', root].map((from) => external_node_path_.resolve(from, spec)).find((each) => external_node_fs_.existsSync(each));
    const inProject = found && external_node_path_.relative(root, external_node_path_.join(external_node_fs_.realpathSync(external_node_path_.dirname(found)), external_node_path_.basename(found)));
    return { root, name: (0,load/* nameOfSpecs */.d)(root, inProject ?? spec) };
}
function validate(options, output) {
    const { root, name } = look_locate(options);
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
    const { policy } = collect(() => (0,local_policy/* readLocalPolicy */.O)(root)) ?? (0,playbook_policy/* parsePolicy */.ON)();
    const playbook = collect(() => (0,compile/* compile */.wE)(root, { playbook: name, vars: options.var ?? {} }, policy, 'validate'))?.playbook;
    for (const weakness of playbook ? (0,weaknesses/* weaknessesOf */.P)(playbook, (pattern) => (0,files/* isPresent */.Wo)(root, pattern)) : [])
        diagnostics.push(weakness);
    const errors = diagnostics.filter(playbook_diagnostics/* isError */.bJ).length;
    const warnings = diagnostics.length - errors;
    const counts = [
        errors > 0 ? (0,src_text/* plural */.LS)(errors, 'error') : (0,src_text/* plural */.LS)(playbook?.tasks.length ?? 0, 'task'),
        warnings > 0 && (0,src_text/* plural */.LS)(warnings, 'warning'),
    ];
    const verdict = `${(0,style/* mark */.Gy)(output.colors, errors > 0 ? 'failed' : 'passed')} ${(0,style/* oneLine */.TN)(name)} is ${errors > 0 ? 'not valid' : 'valid'}`;
    output.diagnostics(diagnostics);
    output.result({ playbook: name, valid: errors === 0, diagnostics }, `${verdict}: ${counts.filter(Boolean).join(', ')}`);
    return errors > 0 ? cli_output/* EXIT */.dc.badInput : cli_output/* EXIT */.dc.passed;
}
function plan(options, output) {
    const { root, name } = look_locate(options);
    const { playbook, warnings } = (0,compile/* compile */.wE)(root, { playbook: name, vars: options.var ?? {} }, (0,local_policy/* readLocalPolicy */.O)(root).policy, 'preview');
    output.diagnostics(warnings);
    const planned = outline(playbook);
    const mermaid = options.mermaid ? (0,report_mermaid/* renderMermaid */.m)(planned.tasks) : undefined;
    output.result({ ...planned, mermaid }, mermaid ?? renderOutline(planned, output.colors));
    return cli_output/* EXIT */.dc.passed;
}


/***/ }),

/***/ 950:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ outputProblems),
/* harmony export */   Gf: () => (/* binding */ digestReads),
/* harmony export */   US: () => (/* binding */ missingInputs),
/* harmony export */   Wo: () => (/* binding */ isPresent),
/* harmony export */   wG: () => (/* binding */ pathsOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3382);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7406);
/* harmony import */ var _playbook_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7881);
/* harmony import */ var _playbook_placeholders_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7867);
/* harmony import */ var _playbook_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5858);
/* harmony import */ var _schedule_fingerprint_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7659);
/* harmony import */ var _schedule_folders_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2702);
/* harmony import */ var _schedule_reads_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(294);
/* harmony import */ var _workspace_walk_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9294);












/** Whether a path or glob of a task's contract is there. One that still holds a placeholder cannot be tested. */
function isPresent(root, pattern) {
    return (0,_playbook_placeholders_js__WEBPACK_IMPORTED_MODULE_4__/* .hasPlaceholder */ .Kc)(pattern) || find(root, pattern).length > 0;
}
/** What is part of a task's work even if git ignores it, from the top of the repository. */
function pathsOf({ top, root, policy }, { inputs, outputs }) {
    const paths = [_schedule_folders_js__WEBPACK_IMPORTED_MODULE_7__/* .ARTIFACTS */ .ym, ...policy.carry, ...inputs, ...outputs.map((output) => output.path)];
    return paths.map((each) => node_path__WEBPACK_IMPORTED_MODULE_2__.relative(top, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(root, each)));
}
function missingInputs(root, task) {
    const deleted = new Set(task.outputs.filter((output) => output.deleted).map((output) => output.path));
    return task.inputs.filter((input) => !deleted.has(input) && !isPresent(root, input));
}
/** A digest of the contents of what a task reads, the same in any checkout. Absent if it reads nothing. */
function digestReads(root, task, known = new Map()) {
    const digests = (0,_schedule_reads_js__WEBPACK_IMPORTED_MODULE_8__/* .readsOf */ .J)(task).map((pattern) => {
        const files = known.has(pattern) ? [] : find(root, pattern).flatMap((found) => filesAt(root, found));
        known.set(pattern, known.get(pattern) ??
            (0,_schedule_fingerprint_js__WEBPACK_IMPORTED_MODULE_6__/* .digest */ .b)(files.sort().map((file) => [file, (0,_workspace_walk_js__WEBPACK_IMPORTED_MODULE_9__/* .unlessGone */ .Wi)(() => hashFile(node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(root, file)))])));
        return known.get(pattern);
    });
    return digests.length > 0 ? (0,_schedule_fingerprint_js__WEBPACK_IMPORTED_MODULE_6__/* .digest */ .b)(digests) : undefined;
}
function filesAt(root, found) {
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(root, found);
    if (!node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync(absolute, { throwIfNoEntry: false })?.isDirectory())
        return [found];
    const enters = (folder, name) => !_workspace_walk_js__WEBPACK_IMPORTED_MODULE_9__/* .DEPENDENCY_FOLDER */ .jF.test(name) && node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(found, folder) !== _schedule_folders_js__WEBPACK_IMPORTED_MODULE_7__/* .JOURNALS */ .p2;
    return [...(0,_workspace_walk_js__WEBPACK_IMPORTED_MODULE_9__/* .walk */ .GG)(absolute, enters)].map((file) => node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(found, file));
}
function hashFile(file) {
    // Reading a pipe would wait for ever.
    return node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync(file).isFile() ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync(file)).digest('hex') : '';
}
function outputProblems(root, outputs) {
    return outputs.flatMap(({ path: pattern, deleted }) => {
        if ((0,_playbook_placeholders_js__WEBPACK_IMPORTED_MODULE_4__/* .hasPlaceholder */ .Kc)(pattern))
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
    if (!(0,_playbook_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isGlob */ .fg)(pattern))
        return node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(root, pattern)) ? [pattern] : [];
    // Baton's own files and git's must not satisfy a wide glob.
    const ignore = ['**/.git/**', '**/node_modules/**', '.converge/**'].filter((folder) => !pattern.includes(folder.replace(/^\*\*\/|\/\*\*$/g, '')));
    return (0,tinyglobby__WEBPACK_IMPORTED_MODULE_10__/* .globSync */ .AZ)((0,_playbook_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .globPattern */ .hp)(pattern), { cwd: root, dot: true, onlyFiles: false, expandDirectories: false, ignore });
}
function jsonProblem(file) {
    if (!file.toLowerCase().endsWith('.json') || !node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync(file, { throwIfNoEntry: false })?.isFile())
        return undefined;
    try {
        JSON.parse((0,_playbook_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync(file)));
        return undefined;
    }
    catch (error) {
        return `is not valid JSON (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .messageOf */ .bD)(error)})`;
    }
}


/***/ }),

/***/ 1879:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ renderMermaid)
/* harmony export */ });
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);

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
        ...nodes.map(({ id, status }) => `  ${names.get(id)}["${label(id)}"]${status ? `:::${status}` : ''}`),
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


/***/ }),

/***/ 294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ readsOf),
/* harmony export */   m: () => (/* binding */ readsAny)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _playbook_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7881);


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
    const scripts = named.map(_playbook_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .normalisePath */ .qb).filter((file) => !outputs.some((output) => (0,_playbook_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .covers */ .hU)(output.path, file)));
    return [...new Set([...inputs, ...scripts])];
}
/** `files` are from the top of the repository. */
function readsAny(task, project, files) {
    return (files.length > 0 &&
        readsOf(task).some((pattern) => files.some((file) => (0,_playbook_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .covers */ .hU)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(project, pattern), file))));
}


/***/ }),

/***/ 7065:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ predecessorsOf),
/* harmony export */   g: () => (/* binding */ wavesOf)
/* harmony export */ });
/** The static tasks that must pass, or have run their body, before a task's own body may run. */
function predecessorsOf(graph, task) {
    const lineage = graph.lineageOf(task);
    const needs = lineage.flatMap((member) => graph.needsOf(member));
    const parentsFirst = lineage.slice(1).filter((ancestor) => ancestor.bodyFirst);
    const children = task.bodyFirst ? [] : graph.childrenOf(task);
    // A parent whose body goes first stands in an early wave, but has not passed until its children have.
    const awaited = [...needs, ...children].flatMap((other) => (other.bodyFirst ? graph.familyOf(other) : [other]));
    return [...new Set([...awaited, ...parentsFirst])];
}
/** Groups tasks so that each comes in the first wave after all its predecessors. */
function wavesOf(graph) {
    const waiting = new Map();
    const followers = new Map(graph.tasks.map((task) => [task, []]));
    for (const task of graph.tasks) {
        const predecessors = predecessorsOf(graph, task);
        waiting.set(task, predecessors.length);
        for (const predecessor of predecessors)
            followers.get(predecessor)?.push(task);
    }
    const waves = [];
    let wave = graph.tasks.filter((task) => waiting.get(task) === 0);
    while (wave.length > 0) {
        waves.push(wave);
        wave = wave
            .flatMap((task) => followers.get(task) ?? [])
            .filter((follower) => {
            const left = (waiting.get(follower) ?? 0) - 1;
            waiting.set(follower, left);
            return left === 0;
        });
    }
    return waves;
}


/***/ }),

/***/ 4184:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ weaknessesOf)
});

// EXTERNAL MODULE: ./build/src/collections.js
var collections = __webpack_require__(4992);
;// CONCATENATED MODULE: ./build/src/playbook/cannot-fail.js
const ALWAYS_ZERO = /^(?:true|:|exit 0|(?:echo|printf)\b.*|(?:test|\[) (?:-n )?\w+(?: \])?)$/;
const FILTER = /^(?:tee|cat|head|tail|sort|wc)\b/;
const QUOTED = /'[^']*'|"(?:[^"\\]|\\.)*"|\$\([^()]*\)/gs;
/** Whether a shell command plainly exits 0 whatever happens. It ends as its last command does. */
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
    // Of `a || b && c`, all that follows the last `||` must hold.
    return (last.split('||').at(-1) ?? '').split('&&').every((pipeline) => {
        const stages = pipeline.split('|').map((text) => text.trim());
        const end = stages.at(-1) ?? '';
        return (!(stages.length > 1 && bare.includes('pipefail')) &&
            (ALWAYS_ZERO.test(end) || (stages.length > 1 && FILTER.test(end))));
    });
}

// EXTERNAL MODULE: ./build/src/playbook/files.js
var playbook_files = __webpack_require__(9374);
// EXTERNAL MODULE: ./build/src/playbook/paths.js
var paths = __webpack_require__(7881);
// EXTERNAL MODULE: ./build/src/playbook/placeholders.js
var placeholders = __webpack_require__(7867);
// EXTERNAL MODULE: ./build/src/playbook/producers.js
var producers = __webpack_require__(6390);
// EXTERNAL MODULE: ./build/src/schedule/graph.js
var schedule_graph = __webpack_require__(3539);
// EXTERNAL MODULE: ./build/src/schedule/waves.js
var waves = __webpack_require__(7065);
;// CONCATENATED MODULE: ./build/src/schedule/weaknesses.js








/** Where a playbook could pass without its work being done, or trip over itself. `exists` tests a path or glob. */
function weaknessesOf(playbook, exists) {
    const files = new playbook_files/* ProjectFiles */.d(playbook.project.root);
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
    const producersOf = (0,producers/* indexProducers */.E)(tasks.map(asGlobs));
    const isMade = (input, reader) => producersOf(input).some(({ id }) => id !== reader.id);
    for (const task of playbook.tasks) {
        for (const input of task.inputs.filter((each) => !(0,placeholders/* hasPlaceholder */.Kc)(each) && !exists(each) && !isMade(each, task)))
            findings.warn(lineOf(task, input), `The input ${input} is not there, and no task outputs it.`, 'Create it, or list it under the outputs of the task that does.');
    }
    for (const [task, other, path] of rivalsOf(playbook))
        findings.warn(lineOf(task, path), `${other.id} and ${task.id} both output ${path}, and may run at the same time.`, 'Make one depend on the other.');
    return findings.all;
}
function rivalsOf({ tasks }) {
    const graph = new schedule_graph/* Graph */.T(tasks);
    const claims = (0,waves/* wavesOf */.g)(graph)
        .flat()
        .flatMap((task) => task.outputs.filter(({ path }) => !(0,paths/* isGlob */.fg)(path)).map(({ path }) => ({ task, path })));
    const isOrdered = (later, earlier) => later.needs.some(({ id }) => id === earlier.id) ||
        graph.lineageOf(later).includes(earlier) ||
        graph.upstreamOf([later]).has(earlier);
    // In the order of the waves, it is enough to compare each with the one before.
    return [...(0,collections/* groupBy */.$z)(claims, ({ path }) => path).values()].flatMap((same) => same.flatMap(({ task, path }, index) => {
        const before = same[index - 1]?.task;
        return before && !isOrdered(task, before) ? [[task, before, path]] : [];
    }));
}


/***/ })

};
