export const id = 577;
export const ids = [577];
export const modules = {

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

/***/ 96577:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  draft: () => (/* binding */ draft)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/src/engine/task/inputs-and-outputs.js
var inputs_and_outputs = __webpack_require__(79164);
// EXTERNAL MODULE: ./build/src/features/draft/playbook.js
var draft_playbook = __webpack_require__(34310);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/src/playbook/locate.js
var locate = __webpack_require__(30539);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(51622);
// EXTERNAL MODULE: ./build/src/support/install-paths.js
var install_paths = __webpack_require__(21895);
// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(12618);
;// CONCATENATED MODULE: ./build/src/features/draft/request.js






const GUIDE = 'packs/skills/skills/writing-playbooks/SKILL.md';
/** Checks what `baton new` was given. With no name, the goal's first words are the name. */
function draftRequest(root, goal, given) {
    if (!goal.trim())
        throw new errors/* UserError */.yo('Say what the playbook is to do, as in: baton new "Add a health route"');
    const name = given ?? (0,support_text/* slug */.yR)(goal.toLowerCase()).split('-').slice(0, 5).join('-');
    if (!/^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u.test(name))
        throw new errors/* UserError */.yo(`"${name}" cannot name a playbook. Give --name, with letters, digits and dashes.`);
    if (external_node_fs_.existsSync(external_node_path_.join(root, locate/* PLAYBOOKS */.Rx, name)))
        throw new errors/* UserError */.yo(`${locate/* PLAYBOOKS */.Rx}/${name} is there already. Delete it, or give another --name.`);
    const guide = external_node_fs_.readFileSync(external_node_path_.join((0,install_paths/* batonHome */.y)(), GUIDE), 'utf8').replace(/^---.*?---\s*/s, '');
    return { name, goal, guide };
}

// EXTERNAL MODULE: ./build/src/features/lint/lint-playbook.js + 1 modules
var lint_playbook = __webpack_require__(67637);
// EXTERNAL MODULE: ./build/src/playbook/load.js + 7 modules
var load = __webpack_require__(61629);
// EXTERNAL MODULE: ./build/src/policy/read-local.js
var read_local = __webpack_require__(45028);
// EXTERNAL MODULE: ./build/src/entry/cli/output.js
var cli_output = __webpack_require__(96834);
// EXTERNAL MODULE: ./build/src/entry/cli/run.js + 40 modules
var run = __webpack_require__(93344);
;// CONCATENATED MODULE: ./build/src/entry/cli/new.js










async function draft({ dir, goal, name: given, agentCommand }, output) {
    const root = (0,locate/* findProjectRoot */.pj)(external_node_path_.resolve(dir));
    const request = draftRequest(root, goal, given);
    const { name } = request;
    const code = await (0,run.runRequest)(root, { playbook: draft_playbook/* DRAFTING */.A, draft: request }, { dir, agentCommand, fresh: true }, output);
    if (code !== cli_output/* EXIT */.dc.passed)
        return code;
    const { playbook } = (0,load/* loadPlaybook */.i)({ root, name, maxTasks: (0,read_local/* readLocalPolicy */.O)(root).policy.limits.tasks });
    output.diagnostics((0,lint_playbook/* lintPlaybook */.B)(playbook, (pattern) => (0,inputs_and_outputs/* isPresent */.Wo)(root, pattern)));
    output.print(`Read ${locate/* PLAYBOOKS */.Rx}/${name}, above all its checks, and see that nothing else has changed. Then: baton run ${name}`);
    return code;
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


/***/ })

};
