export const id = 480;
export const ids = [480,293];
export const modules = {

/***/ 2673:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ BACKENDS)
});

// EXTERNAL MODULE: ./build/src/agents/cli/catalog.js
var catalog = __webpack_require__(9790);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(2857);
// EXTERNAL MODULE: ./build/src/errors.js
var errors = __webpack_require__(7406);
// EXTERNAL MODULE: ./build/src/journal/format.js
var format = __webpack_require__(2686);
// EXTERNAL MODULE: ./build/src/text.js
var src_text = __webpack_require__(706);
;// CONCATENATED MODULE: ./build/src/agents/backends/command.js






/** `EX_TEMPFAIL` and `EX_NOPERM` of sysexits.h. */
const TROUBLES = { 75: 'outage', 77: 'key' };
const CANNOT_RUN = [126, 127];
const tokens = schemas/* int */.Whr().nonnegative().optional();
const reported = schemas/* object */.Ikc({ input_tokens: tokens, output_tokens: tokens, usd: schemas/* number */.aig().nonnegative().optional() });
/** Any program as the agent: the prompt on stdin, the answer on stdout. */
const command = async ({ provider, prompt, scratch, allowedTools, execute }) => {
    if (!provider.command) {
        throw new errors/* UserError */.yo('The command provider has no command. Set its "command" in project.yaml, or pass --agent-command.');
    }
    const usageFile = external_node_path_.join(scratch, 'usage.json');
    const env = {
        BATON_USAGE_FILE: usageFile,
        BATON_MODEL: provider.model,
        BATON_ALLOWED_TOOLS: allowedTools?.join(','),
    };
    const { exit, stdout } = await execute({ file: 'bash', args: ['-c', provider.command], stdin: prompt, env });
    if (CANNOT_RUN.includes(exit.code)) {
        throw new errors/* UserError */.yo(`The agent command cannot run: ${(0,src_text/* lastLine */.fM)(exit.output)}. Install it, or correct its path.`);
    }
    const kind = TROUBLES[exit.code];
    const trouble = kind && { kind, message: (0,src_text/* lastLine */.fM)(exit.output) || `the agent command exited with ${exit.code}` };
    return { exit, answer: stdout, usage: readUsage(usageFile), trouble };
};
function readUsage(file) {
    const { data } = reported.safeParse(external_node_fs_.existsSync(file) ? (0,format/* parseJson */.qF)(external_node_fs_.readFileSync(file, 'utf8')) : undefined);
    return data && { inputTokens: data.input_tokens, outputTokens: data.output_tokens, usd: data.usd };
}

;// CONCATENATED MODULE: ./build/src/agents/backends/stub.js
/** No agent at all: it changes nothing, costs nothing, and answers with `CONVERGE_STUB_RESPONSE`. */
const stub = async ({ provider, env }) => {
    const answer = provider.env.CONVERGE_STUB_RESPONSE ?? env.CONVERGE_STUB_RESPONSE ?? 'continue';
    return {
        exit: { code: 0, timedOut: false, output: answer, ms: 0 },
        answer,
        usage: { inputTokens: 0, outputTokens: 0, usd: 0 },
    };
};

;// CONCATENATED MODULE: ./build/src/agents/backends/index.js



/** This file loads on every run, so an adapter loads only when it is asked something. */
function lazy(load) {
    return async (question) => (await load()).ask(question);
}
function cli(name, load) {
    return [name, { ask: lazy(load), keyVariables: catalog/* CLIS */.Y[name].keyVariables }];
}
const BACKENDS = new Map([
    cli('claude', () => __webpack_require__.e(/* import() */ 780).then(__webpack_require__.bind(__webpack_require__, 8780))),
    cli('codex', () => __webpack_require__.e(/* import() */ 227).then(__webpack_require__.bind(__webpack_require__, 6227))),
    cli('gemini', () => __webpack_require__.e(/* import() */ 9).then(__webpack_require__.bind(__webpack_require__, 7009))),
    cli('qwen', () => __webpack_require__.e(/* import() */ 507).then(__webpack_require__.bind(__webpack_require__, 1507))),
    cli('kimi', () => Promise.all(/* import() */[__webpack_require__.e(473), __webpack_require__.e(124)]).then(__webpack_require__.bind(__webpack_require__, 6124))),
    cli('pi', () => __webpack_require__.e(/* import() */ 437).then(__webpack_require__.bind(__webpack_require__, 1437))),
    ['acp', { ask: lazy(() => Promise.all(/* import() */[__webpack_require__.e(473), __webpack_require__.e(28)]).then(__webpack_require__.bind(__webpack_require__, 7028))) }],
    ['command', { ask: command }],
    ['stub', { ask: stub }],
]);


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

/***/ 2626:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K7: () => (/* binding */ keyValues),
/* harmony export */   S: () => (/* binding */ allKeyVariables),
/* harmony export */   W8: () => (/* binding */ keyVariablesOf)
/* harmony export */ });
/* harmony import */ var _secrets_find_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7460);
/* harmony import */ var _backends_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2673);
/* harmony import */ var _interpolate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9571);



/** The variables that a provider's own settings read its key from. */
function keyVariablesOf({ apiKey, env }) {
    const settings = Object.entries(env).flatMap(([name, value]) => (0,_interpolate_js__WEBPACK_IMPORTED_MODULE_1__/* .variablesIn */ .D)(value).filter((each) => (0,_secrets_find_js__WEBPACK_IMPORTED_MODULE_2__/* .looksSecret */ .n0)(name) || (0,_secrets_find_js__WEBPACK_IMPORTED_MODULE_2__/* .looksSecret */ .n0)(each)));
    return [...(0,_interpolate_js__WEBPACK_IMPORTED_MODULE_1__/* .variablesIn */ .D)(apiKey ?? ''), ...settings];
}
/** Every variable that may hold a model's key. */
function allKeyVariables({ providers }) {
    const usual = [..._backends_index_js__WEBPACK_IMPORTED_MODULE_0__/* .BACKENDS */ .A.values()].flatMap((backend) => backend.keyVariables ?? []);
    return [...new Set([...usual, ...Object.values(providers).flatMap(keyVariablesOf)])];
}
/** The keys themselves, including any that the project file spells out. */
function keyValues(project, env) {
    const spelledOut = Object.values(project.providers)
        .flatMap((provider) => [
        provider.apiKey ?? '',
        ...Object.entries(provider.env).flatMap(([name, value]) => ((0,_secrets_find_js__WEBPACK_IMPORTED_MODULE_2__/* .looksSecret */ .n0)(name) ? value : [])),
    ])
        .filter((value) => (0,_interpolate_js__WEBPACK_IMPORTED_MODULE_1__/* .variablesIn */ .D)(value).length === 0);
    return [...allKeyVariables(project).map((name) => env[name] ?? ''), ...spelledOut];
}


/***/ }),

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

/***/ 7743:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ Capture)
/* harmony export */ });
/** Holds the head and tail of a stream, in bounded memory however much is written. */
class Capture {
    #headLimit;
    #tailLimit;
    #head = '';
    /** The tail is the end of these two. Trading them spares a copy of it for each write. */
    #older = '';
    #newer = '';
    #written = 0;
    constructor(limit) {
        this.#headLimit = Math.floor(limit / 4);
        this.#tailLimit = limit - this.#headLimit;
    }
    write(text) {
        const room = this.#headLimit - this.#head.length;
        this.#written += text.length;
        this.#head += text.slice(0, room);
        this.#newer += text.slice(room);
        if (this.#newer.length >= this.#tailLimit)
            [this.#older, this.#newer] = [this.#newer, ''];
    }
    get text() {
        const tail = (this.#older + this.#newer).slice(-this.#tailLimit);
        const dropped = this.#written - this.#head.length - tail.length;
        const gap = dropped > 0 ? `\n[... ${dropped} characters left out ...]\n` : '';
        return this.#head + gap + tail;
    }
}


/***/ }),

/***/ 9888:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ runChecks),
/* harmony export */   h: () => (/* binding */ gatherEvidence)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _journal_evidence_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(124);
/* harmony import */ var _playbook_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5858);
/* harmony import */ var _schedule_folders_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2702);
/* harmony import */ var _schedule_score_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3333);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(706);
/* harmony import */ var _workspace_walk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9294);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(950);
/* harmony import */ var _guarding_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9078);
/* harmony import */ var _shell_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2891);











const PASSING_OUTPUT_LIMIT = 1_000;
async function gatherEvidence(engine, task, checks, cache) {
    // Checks run an agent's code, which could change the tests from there. New files, such as snapshots, are just removed.
    const { result, violations } = await (0,_guarding_js__WEBPACK_IMPORTED_MODULE_6__/* .guarded */ .Nj)(engine, task, () => runChecks(engine, task, checks, cache));
    const tampered = violations
        .filter(({ how }) => how !== 'added')
        .map(({ file, how }) => ({ path: file, problem: `is protected, and was ${how} while the checks ran` }));
    return { outputs: [...(0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .outputProblems */ .GW)(engine.root, task.outputs), ...tampered], checks: result };
}
async function runChecks(engine, task, checks, cache) {
    if (task)
        node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(engine.root, (0,_schedule_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .execFolder */ .QD)(engine.run.playbook, task.id)), { recursive: true });
    const results = [];
    for (const { id, cmd, timeoutMs, aim } of checks) {
        if (aim) {
            results.push({ ...withAim(await (0,_shell_js__WEBPACK_IMPORTED_MODULE_7__/* .runShell */ .E5)(engine, task, cmd, timeoutMs), aim), id, cmd });
            continue;
        }
        const key = cache ? identityOf(engine, task, cmd) : '';
        const known = cache?.get(key);
        const exit = known ? { ...known, ms: 0 } : (await (0,_shell_js__WEBPACK_IMPORTED_MODULE_7__/* .runShell */ .E5)(engine, task, cmd, timeoutMs)).exit;
        cache?.set(key, exit);
        results.push({ ...exit, id, cmd, output: (0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_8__/* .succeeded */ .gq)(exit) ? (0,_text_js__WEBPACK_IMPORTED_MODULE_9__/* .clip */ .$Q)(exit.output, PASSING_OUTPUT_LIMIT) : exit.output });
    }
    return results;
}
function withAim({ exit, stdout }, aim) {
    const found = (0,_schedule_score_js__WEBPACK_IMPORTED_MODULE_10__/* .readNumber */ .kz)(exit, stdout);
    if ('value' in found && (0,_schedule_score_js__WEBPACK_IMPORTED_MODULE_10__/* .reaches */ .O6)(aim, found.value))
        return exit;
    return {
        ...exit,
        code: exit.code || 1,
        output: 'value' in found ? `The score is ${found.value}, and the target ${aim.target}.` : found.problem,
    };
}
/** The same text is another command under other vars, or when it, or a file that it names, may ask who runs it. */
function identityOf({ run, root }, task, cmd) {
    const asks = (text) => /(?:CONVERGE|BATON)_(?!VAR_|WORKSPACE|PLAYBOOK)/.test(text);
    const named = (cmd.match(/[\w./-]+/g) ?? []).flatMap((word) => (0,_workspace_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessGone */ .Wi)(() => (0,_playbook_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(root, word))) ?? []);
    const isPersonal = cmd.includes('scripts/') || [cmd, ...named].some(asks);
    return JSON.stringify([cmd, (task ?? run.playbook).vars, isPersonal ? task?.id : undefined]);
}


/***/ }),

/***/ 9786:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ ledger)
/* harmony export */ });
/* harmony import */ var _schedule_graph_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3539);
/* harmony import */ var _schedule_standing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6887);


const STATUSES = {
    pending: 'todo',
    running: 'doing',
    waiting: 'doing',
    passed: 'done',
    failed: 'blocked',
    blocked: 'blocked',
    skipped: 'dropped',
};
/** Every task, with the children of bodies that are still running. A mark shows until the task has a verdict. */
function ledger(run) {
    const all = (0,_schedule_standing_js__WEBPACK_IMPORTED_MODULE_0__/* .standings */ .E)(run);
    const rows = run.graph.tasks.map((task) => {
        const { mark, wave, waitingFor, status } = run.stateOf(task.id);
        const actual = waitingFor === 'review' ? 'awaiting-review' : STATUSES[all.get(task.id)?.status ?? 'pending'];
        return {
            id: task.id,
            status: status === 'passed' || status === 'failed' ? actual : (mark?.status ?? actual),
            source: (0,_schedule_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .isSpawned */ .V)(task) ? 'spawned' : 'static',
            parent: task.parent,
            taskPath: task.location.file,
            params: task.vars,
            metadata: { wave, reasoning: mark?.reasoning },
        };
    });
    for (const [id, { parent, request }] of run.state.spawned) {
        if (run.graph.has(id) || !run.graph.has(parent))
            continue;
        const params = request.vars;
        rows.push({
            id,
            status: 'todo',
            source: 'spawned',
            parent,
            taskPath: request.template,
            params,
            metadata: { wave: 0 },
        });
    }
    return rows;
}


/***/ }),

/***/ 7675:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J5: () => (/* binding */ refused),
/* harmony export */   MY: () => (/* binding */ EXIT_REFUSED),
/* harmony export */   Me: () => (/* binding */ replyOf),
/* harmony export */   Ri: () => (/* binding */ EXIT_USAGE),
/* harmony export */   bQ: () => (/* binding */ parseFlags),
/* harmony export */   zd: () => (/* binding */ printed)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7406);


const EXIT_USAGE = 2;
const EXIT_REFUSED = 3;
function printed(stdout, code = 0) {
    return { code, stdout: stdout && `${stdout}\n`, stderr: '' };
}
function refused(message, code) {
    return { code, stdout: '', stderr: `converge: ${message}\n` };
}
/** Runs a subcommand. Whatever it throws is the caller's misuse, and must not end the run. */
async function replyOf(subcommand) {
    try {
        return await subcommand();
    }
    catch (error) {
        return refused((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error), EXIT_USAGE);
    }
}
function parseFlags(args, options) {
    return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.parseArgs)({ args: joinValues(args, options), options, allowPositionals: true });
}
/** `parseArgs` refuses a value that begins with a dash, such as a body that is a Markdown list, unless it follows `=`. */
function joinValues(args, options) {
    const rest = [...args];
    const joined = [];
    for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
        const takesValue = arg.startsWith('--') && options[arg.slice(2)]?.type === 'string' && rest.length > 0;
        joined.push(takesValue ? `${arg}=${rest.shift()}` : arg);
    }
    return joined;
}


/***/ }),

/***/ 6108:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ spawnCommand),
/* harmony export */   s: () => (/* binding */ applyCommand)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8815);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7406);
/* harmony import */ var _playbook_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5858);
/* harmony import */ var _spawn_manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4472);
/* harmony import */ var _spawn_register_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7432);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9786);
/* harmony import */ var _reply_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7675);









const text = { type: 'string' };
const list = { type: 'string', multiple: true };
const flag = { type: 'boolean' };
const COMMON = { var: list, after: list, 'no-inherit': flag, dry: flag };
function spawnCommand(call) {
    const [first, ...rest] = call.args;
    const has = (name) => rest.some((arg) => arg === name || arg.startsWith(`${name}=`));
    // `task`, `template` and `status` are also possible ids, so the flags tell the forms apart.
    if (first === 'task' && has('--id'))
        return spawnInline({ ...call, args: rest });
    if (first === 'template' && has('--path'))
        return spawnByPath({ ...call, args: rest });
    if (first === 'status' && (rest[0] ?? '-').startsWith('-'))
        return spawnStatus({ ...call, args: rest });
    const { values, positionals } = (0,_reply_js__WEBPACK_IMPORTED_MODULE_7__/* .parseFlags */ .bQ)(call.args, { ...COMMON, batch: text });
    if (values.batch !== undefined) {
        const rows = (0,_playbook_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(values.batch === '-' ? Buffer.from(call.stdin ?? '') : node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(existing(call, values.batch)));
        const results = (0,_spawn_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .applyRows */ .iV)(call.engine, parentOf(call), rows, { ...optionsOf(call, values), loose: true });
        return report(results, values.batch, results.length > 0 && results.every((result) => !result.ok));
    }
    const [id, template] = positionals;
    if (id === undefined || template === undefined || positionals.length > 2) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo('usage: converge spawn <id> <template> [--var k=v]... [--after <id>]... [--no-inherit] [--dry]');
    }
    return spawnOne(call, {
        id,
        template,
        vars: varsOf(values.var),
        after: values.after ?? [],
        ...optionsOf(call, values),
    });
}
function applyCommand(call) {
    const { values, positionals } = (0,_reply_js__WEBPACK_IMPORTED_MODULE_7__/* .parseFlags */ .bQ)(call.args, { 'no-inherit': flag, dry: flag });
    const [file] = positionals;
    if (file === undefined)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo('usage: converge apply <manifest.jsonl> [--no-inherit] [--dry]');
    const results = (0,_spawn_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .applyManifest */ .GN)(call.engine, parentOf(call), existing(call, file), optionsOf(call, values));
    return report(results, file, results.some((result) => !result.ok));
}
function spawnByPath(call) {
    const { values } = (0,_reply_js__WEBPACK_IMPORTED_MODULE_7__/* .parseFlags */ .bQ)(call.args, { ...COMMON, path: text, id: text, 'depends-on': list });
    const after = [...(values.after ?? []), ...(values['depends-on'] ?? [])];
    const template = asPath(values.path ?? '');
    return spawnOne(call, { id: values.id, template, vars: varsOf(values.var), after, ...optionsOf(call, values) });
}
function spawnInline(call) {
    const { values } = (0,_reply_js__WEBPACK_IMPORTED_MODULE_7__/* .parseFlags */ .bQ)(call.args, {
        ...COMMON,
        ...{ id: text, 'task-file': text, title: text, description: text, body: text, agent: text },
        ...{ input: list, output: list, 'depends-on': list, tag: list, skill: list, check: list },
        ...{ parent: text, summary: text, 'goal-id': text },
    });
    const parent = parentOf(call);
    if (values.parent !== undefined && ![parent.id, parent.alias].includes(values.parent)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo(`--parent must be the task that runs the command, ${parent.id}. Leave it out.`);
    }
    const after = [...(values.after ?? []), ...(values['depends-on'] ?? [])];
    const request = { id: values.id, vars: varsOf(values.var), after, ...optionsOf(call, values) };
    if (values['task-file'] !== undefined)
        return spawnOne(call, { ...request, template: asPath(values['task-file']) });
    const { title, description = values.summary, agent, input: inputs, output: outputs, tag: tags, skill: skills, } = values;
    const checks = values.check?.map((check) => {
        const [, id, cmd] = /^([^|]+)\|(.+)$/s.exec(check) ?? [];
        if (!id || !cmd)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo(`--check takes "id|command", not ${JSON.stringify(check)}.`);
        return { id: id.trim(), cmd: cmd.trim() };
    });
    const frontMatter = yaml__WEBPACK_IMPORTED_MODULE_2__.stringify({
        title: title ?? values.id,
        description,
        agent,
        inputs,
        outputs,
        tags,
        skills,
        checks,
    });
    const body = values.body ?? description ?? title ?? '';
    return spawnOne(call, {
        ...request,
        template: `${parent.location.file}#${values.id}`,
        text: `---\n${frontMatter}---\n${body}\n`,
    });
}
function spawnStatus(call) {
    const { values } = (0,_reply_js__WEBPACK_IMPORTED_MODULE_7__/* .parseFlags */ .bQ)(call.args, { task: text, json: flag });
    const parent = values.task ?? call.task?.id;
    const children = (0,_ledger_js__WEBPACK_IMPORTED_MODULE_6__/* .ledger */ .W)(call.engine.run).filter((row) => row.source === 'spawned' && row.parent === parent);
    return (0,_reply_js__WEBPACK_IMPORTED_MODULE_7__/* .printed */ .zd)(values.json ? JSON.stringify(children) : children.map((row) => `${row.id} ${row.status}`).join('\n'));
}
function spawnOne(call, request) {
    const result = (0,_spawn_register_js__WEBPACK_IMPORTED_MODULE_5__/* .registerChild */ .Q)(call.engine, parentOf(call), request);
    if (result.ok)
        return (0,_reply_js__WEBPACK_IMPORTED_MODULE_7__/* .printed */ .zd)(`${request.dry ? 'would spawn' : 'spawned'}: ${result.id}`);
    return (0,_reply_js__WEBPACK_IMPORTED_MODULE_7__/* .refused */ .J5)(result.error, result.errorCode === 'template-not-found' ? _reply_js__WEBPACK_IMPORTED_MODULE_7__/* .EXIT_USAGE */ .Ri : _reply_js__WEBPACK_IMPORTED_MODULE_7__/* .EXIT_REFUSED */ .MY);
}
function report(results, file, failed) {
    return {
        code: failed ? _reply_js__WEBPACK_IMPORTED_MODULE_7__/* .EXIT_REFUSED */ .MY : 0,
        stdout: results.flatMap((result) => (result.ok ? `spawned: ${result.id}\n` : [])).join(''),
        stderr: (0,_spawn_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .describeRefusals */ .lY)(results, file)
            .map((problem) => `converge: ${problem}\n`)
            .join(''),
    };
}
function parentOf({ engine, task }) {
    if (task && engine.control.maySpawn(task.id))
        return task;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo("Only a task's body can spawn, not a check, a verdict or a hook.");
}
function optionsOf(call, values) {
    return { inherited: values['no-inherit'] ? {} : call.inherited, dry: values.dry };
}
function varsOf(pairs = []) {
    return Object.fromEntries(pairs.map((pair) => {
        const [, name, value] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
        if (!name || !value)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo(`--var takes name=value, with neither empty, not ${JSON.stringify(pair)}.`);
        return [name, value];
    }));
}
function asPath(file) {
    return node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute(file) ? file : `./${file}`;
}
function existing({ cwd }, file) {
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(cwd, file);
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(absolute))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo(`There is no file ${file}.`);
    return absolute;
}


/***/ }),

/***/ 1319:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ redactorFor),
  f: () => (/* binding */ withEngine)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/agents/keys.js
var keys = __webpack_require__(2626);
// EXTERNAL MODULE: ./build/src/guard/guard.js
var guard_guard = __webpack_require__(3810);
// EXTERNAL MODULE: ./build/src/schedule/folders.js
var folders = __webpack_require__(2702);
// EXTERNAL MODULE: ./build/src/secrets/events.js
var events = __webpack_require__(1262);
// EXTERNAL MODULE: ./build/src/secrets/find.js
var find = __webpack_require__(7460);
// EXTERNAL MODULE: ./build/src/secrets/redactor.js
var redactor = __webpack_require__(2095);
// EXTERNAL MODULE: ./build/src/workspace/walk.js
var walk = __webpack_require__(9294);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(2857);
// EXTERNAL MODULE: ./build/src/errors.js
var errors = __webpack_require__(7406);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/src/journal/evidence.js
var journal_evidence = __webpack_require__(124);
// EXTERNAL MODULE: ./build/src/execute/checks.js
var checks = __webpack_require__(9888);
// EXTERNAL MODULE: ./build/src/execute/converge/reply.js
var reply = __webpack_require__(7675);
;// CONCATENATED MODULE: ./build/src/execute/converge/goals.js







const EXIT_NOT_MET = 1;
/** A goal's marker is for a loop's own bookkeeping. The last gate runs every goal's checks whatever the markers say. */
async function goalsCommand({ engine, args }) {
    const { goals } = engine.run.playbook;
    const flags = { force: { type: 'boolean' }, json: { type: 'boolean' }, playbook: { type: 'string' } };
    const { values, positionals } = (0,reply/* parseFlags */.bQ)(args, flags);
    const [action, id] = positionals;
    const isDone = (goalId) => external_node_fs_.existsSync(markerOf(engine, goalId));
    const show = ({ dependsOn, ...goal }) => ({ ...goal, depends_on: dependsOn, done: isDone(goal.id) });
    const pending = goals.filter((goal) => goal.status === 'active' && !isDone(goal.id));
    if (action === 'list')
        return (0,reply/* printed */.zd)(JSON.stringify(goals.map(show)));
    if (action === 'pending')
        return (0,reply/* printed */.zd)(JSON.stringify(pending.map(show)));
    if (action === 'next') {
        const next = pending.find((goal) => goal.dependsOn.every(isDone)) ?? pending[0];
        return (0,reply/* printed */.zd)(JSON.stringify(next ? show(next) : { done: true }));
    }
    if (action !== 'done' && action !== 'undone') {
        throw new errors/* UserError */.yo('usage: converge goals list | pending | next | done <id> [--force] | undone <id>');
    }
    const goal = goals.find((each) => each.id === id);
    if (!goal)
        throw new errors/* UserError */.yo(`There is no goal ${id}. The goals are: ${goals.map((each) => each.id).join(', ')}.`);
    const marker = markerOf(engine, goal.id);
    if (action === 'undone') {
        external_node_fs_.rmSync(marker, { force: true });
        return (0,reply/* printed */.zd)(`${goal.id} -> pending`);
    }
    const evidence = { outputs: [], checks: values.force ? [] : await (0,checks/* runChecks */.J)(engine, undefined, goal.checks) };
    if (!(0,journal_evidence/* holds */.v9)(evidence))
        return (0,reply/* refused */.J5)(`goal ${goal.id} is not met.\n${(0,journal_evidence/* detailFailures */.D8)(evidence)}`, EXIT_NOT_MET);
    external_node_fs_.mkdirSync(external_node_path_.dirname(marker), { recursive: true });
    external_node_fs_.writeFileSync(marker, `${goal.description}\n`);
    return (0,reply/* printed */.zd)(`${goal.id} -> done`);
}
function markerOf({ root, run }, id) {
    return external_node_path_.join(root, folders/* ARTIFACTS */.ym, run.playbook.name, 'goals', `${encodeURIComponent(id)}.done`);
}

// EXTERNAL MODULE: ./build/src/execute/converge/spawn.js
var spawn = __webpack_require__(6108);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/coerce.js
var coerce = __webpack_require__(9567);
// EXTERNAL MODULE: ./build/src/journal/events.js
var journal_events = __webpack_require__(7000);
// EXTERNAL MODULE: ./build/src/journal/format.js
var format = __webpack_require__(2686);
// EXTERNAL MODULE: ./build/src/playbook/text.js
var playbook_text = __webpack_require__(5858);
// EXTERNAL MODULE: ./build/src/text.js
var src_text = __webpack_require__(706);
// EXTERNAL MODULE: ./build/src/execute/converge/ledger.js
var ledger = __webpack_require__(9786);
;// CONCATENATED MODULE: ./build/src/execute/converge/tasks.js









const tasks_text = { type: 'string' };
const DEFAULT_WAIT_SECONDS = 3_600;
const EXIT = { endedBadly: 1, timedOut: 2, neverSpawned: 3 };
function tasksCommand(call) {
    const { run } = call.engine;
    const { values, positionals } = (0,reply/* parseFlags */.bQ)(call.args, {
        ...{ status: tasks_text, reasoning: tasks_text, source: tasks_text, playbook: tasks_text, json: { type: 'boolean' } },
        ...{ timeout: tasks_text, interval: tasks_text, 'ids-file': tasks_text },
    });
    if (values.playbook !== undefined && values.playbook !== run.playbook.name) {
        throw new errors/* UserError */.yo(`Only the running playbook, ${run.playbook.name}, can be reached. Leave out --playbook.`);
    }
    const [action, id] = positionals;
    const seconds = Number(values.timeout ?? DEFAULT_WAIT_SECONDS);
    if (action === 'list') {
        const { source, status } = values;
        const rows = (0,ledger/* ledger */.W)(run).filter((row) => row.source === (source ?? row.source) && row.status === (status ?? row.status));
        return (0,reply/* printed */.zd)(JSON.stringify(rows));
    }
    if (action === 'status' && id)
        return (0,reply/* printed */.zd)((0,ledger/* ledger */.W)(run).find((row) => row.id === id)?.status ?? 'missing');
    if (action === 'mark' && id)
        return mark(call, id, values.status, values.reasoning);
    if (action === 'wait' && id && seconds >= 0)
        return wait(call, [id], seconds, EXIT.timedOut);
    if (action === 'wait-many' && values['ids-file'] && seconds >= 0) {
        return wait(call, readIds(external_node_path_.resolve(call.cwd, values['ids-file'])), seconds, EXIT.neverSpawned);
    }
    if (action === 'reset')
        throw new errors/* UserError */.yo('A task cannot reset another by command. Use on-fail.reset in its front matter.');
    throw new errors/* UserError */.yo('usage: converge tasks list | status <id> | mark <id> --status <status> | wait <id> | wait-many --ids-file <file>');
}
/** A mark is a note. It can end a loop's wave, but it never passes or fails a task. */
function mark({ engine, task }, reference, given, reasoning) {
    const { run } = engine;
    const { data: status } = journal_events/* markStatus */.O1.safeParse(given);
    if (!status)
        throw new errors/* UserError */.yo(`--status must be one of: ${journal_events/* markStatus */.O1.options.join(', ')}.`);
    if (!task || run.stateOf(task.id).status !== 'running')
        throw new errors/* UserError */.yo('Only a task that is running can mark.');
    const target = reference === task.alias ? task.id : reference;
    if (!run.graph.has(target) && !run.state.spawned.has(target))
        throw new errors/* UserError */.yo(`There is no task ${target}.`);
    run.record({ type: 'marked', task: task.id, target, status, reasoning });
    return (0,reply/* printed */.zd)(`${target} -> ${status}`);
}
async function wait({ engine, task }, ids, seconds, exitIfUnknown) {
    const { run } = engine;
    const deadline = AbortSignal.timeout(Math.min(Math.ceil(seconds * 1000), 2 ** 31 - 1));
    for (;;) {
        const statuses = new Map((0,ledger/* ledger */.W)(run).map((row) => [row.id, row.status]));
        const unknown = ids.filter((id) => !statuses.has(id));
        if (unknown.length > 0)
            return (0,reply/* refused */.J5)(`never spawned: ${(0,src_text/* listSome */.XT)(unknown)}`, exitIfUnknown);
        const open = ids.filter((id) => !['done', 'blocked', 'dropped'].includes(statuses.get(id) ?? ''));
        if (open.length === 0) {
            const code = ids.every((id) => statuses.get(id) === 'done') ? 0 : EXIT.endedBadly;
            return (0,reply/* printed */.zd)(ids.map((id) => `${id} -> ${statuses.get(id)}`).join('\n'), code);
        }
        if (deadline.aborted)
            return (0,reply/* refused */.J5)(`timed out waiting for ${(0,src_text/* listSome */.XT)(open)}`, EXIT.timedOut);
        const othersRun = run.graph.tasks.some((other) => other !== task && run.stateOf(other.id).status === 'running');
        const isOwnChild = open.some((id) => task && run.state.spawned.get(id)?.parent === task.id);
        if (isOwnChild || !othersRun) {
            return (0,reply/* refused */.J5)(`${(0,src_text/* listSome */.XT)(open)} cannot start until this command's task has ended. Use depends_on.`, EXIT.timedOut);
        }
        await nextTurnOr(run, deadline);
    }
}
function nextTurnOr(run, deadline) {
    return new Promise((resolve) => {
        const done = () => {
            stopListening();
            deadline.removeEventListener('abort', done);
            // Lets the scheduler start whatever has just become ready.
            setImmediate(resolve);
        };
        const stopListening = run.listen((event) => event.type.startsWith('task-') && done());
        deadline.addEventListener('abort', done);
    });
}
function readIds(file) {
    const { data } = schemas/* array */.YOg(coerce/* string */.Yj()).safeParse((0,format/* parseJson */.qF)((0,playbook_text/* readText */.yR)(file)));
    if (!data)
        throw new errors/* UserError */.yo(`${file} must hold a JSON array of task ids.`);
    return data;
}

;// CONCATENATED MODULE: ./build/src/execute/converge/commands.js






const USAGE = `usage:
  converge spawn <id> <template> [--var k=v]... [--after <id>]... [--no-inherit] [--dry]
  converge spawn --batch <file or -> | task --id <id> ... | template --path <TASK.md> ... | status
  converge apply <manifest.jsonl> [--no-inherit] [--dry]
  converge tasks list | status <id> | mark <id> --status <status> | wait <id> | wait-many --ids-file <file>
  converge goals list | pending | next | done <id> [--force] | undone <id>`;
const SUBCOMMANDS = new Map([
    ['spawn', spawn/* spawnCommand */.n],
    ['apply', spawn/* applyCommand */.s],
    ['tasks', tasksCommand],
    ['goals', goalsCommand],
]);
const requestSchema = schemas/* object */.Ikc({
    task: schemas/* string */.YjP().optional(),
    args: schemas/* array */.YOg(schemas/* string */.YjP()),
    cwd: schemas/* string */.YjP(),
    vars: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()),
    stdin: schemas/* string */.YjP().optional(),
});
function answer(engine, received) {
    return (0,reply/* replyOf */.Me)(() => {
        const request = requestSchema.parse(received);
        const [name = '', ...args] = request.args;
        if ([name, args[0]].includes('--help'))
            return (0,reply/* printed */.zd)(USAGE);
        const subcommand = SUBCOMMANDS.get(name);
        if (!subcommand)
            throw new errors/* UserError */.yo(USAGE);
        const task = engine.run.graph.byId.get(request.task ?? '');
        return subcommand({ engine, task, args, cwd: request.cwd, inherited: request.vars, stdin: request.stdin });
    });
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(542);
// EXTERNAL MODULE: ./node_modules/shell-quote/index.js
var shell_quote = __webpack_require__(6591);
;// CONCATENATED MODULE: ./build/src/execute/converge/control.js







/** A socket's whole path must fit in about 100 bytes. */
const LONGEST_TEMP_FOLDER = 70;
async function openControl(convergeBin, answer) {
    const temp = Buffer.byteLength(external_node_os_.tmpdir()) > LONGEST_TEMP_FOLDER ? '/tmp' : external_node_os_.tmpdir();
    const binFolder = external_node_fs_.mkdtempSync(external_node_path_.join(temp, 'baton-'));
    for (const [name, file] of Object.entries({
        converge: convergeBin,
        baton: external_node_path_.resolve(convergeBin, '../../cli/index.js'),
    })) {
        const launcher = `#!/bin/sh\nexec ${(0,shell_quote.quote)([process.execPath, file])} "$@"\n`;
        external_node_fs_.writeFileSync(external_node_path_.join(binFolder, name), launcher, { mode: 0o755 });
    }
    const server = external_node_net_.createServer({ allowHalfOpen: true }, (connection) => {
        let request = '';
        connection.setEncoding('utf8').unref();
        // The caller may be killed before it has its reply.
        connection.on('error', () => { });
        connection.on('data', (text) => {
            request += text;
        });
        connection.on('end', async () => connection.end(JSON.stringify(await answer((0,format/* parseJson */.qF)(request)))));
    });
    const socket = external_node_path_.join(binFolder, 'control');
    await (0,external_node_events_.once)(server.listen(socket), 'listening');
    const faults = new Map();
    return {
        socket,
        binFolder,
        allowSpawning(task) {
            const controller = new AbortController();
            faults.set(task, controller);
            return controller.signal;
        },
        forbidSpawning: (task) => faults.delete(task),
        maySpawn: (task) => faults.has(task),
        noteFault: (task, fault) => faults.get(task)?.abort(fault),
        close() {
            server.close();
            external_node_fs_.rmSync(binFolder, { recursive: true, force: true });
        },
    };
}

;// CONCATENATED MODULE: ./build/src/execute/engine.js










function redactorFor({ env, secrets = [] }, project) {
    return new redactor/* Redactor */.p([...secrets, ...(0,find/* secretsIn */.VY)(env), ...(project ? (0,keys/* keyValues */.K7)(project, env) : [])]);
}
async function withEngine(options, action) {
    const { run } = options;
    const { project } = run.playbook;
    const top = (0,walk/* topOf */.HX)(project.root);
    const guard = new guard_guard/* Guard */.w(top, external_node_path_.join(project.root, (0,folders/* runFolder */.kQ)(run.playbook)));
    const redactor = redactorFor(options, project);
    let head;
    const startCommit = () => {
        head ??= Promise.all(/* import() */[__webpack_require__.e(85), __webpack_require__.e(611)]).then(__webpack_require__.bind(__webpack_require__, 8611)).then(({ Git }) => new Git(top).commitOf('HEAD'));
        return head;
    };
    run.scrub = (event) => (0,events/* redactFields */.$)(redactor, event);
    const control = await openControl(options.convergeBin, (request) => answer(engine, request));
    const engine = {
        ...options,
        // Reading process.env is slow, and is done for every command.
        env: { ...options.env },
        root: project.root,
        top,
        control,
        guard,
        startCommit,
        redactor,
        keyVariables: (0,keys/* allKeyVariables */.S)(project),
    };
    try {
        return await action(engine);
    }
    finally {
        control.close();
    }
}


/***/ }),

/***/ 7676:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ waveOf),
/* harmony export */   p: () => (/* binding */ environmentOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _schedule_folders_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2702);


const VAR_PREFIX = 'CONVERGE_VAR_';
/** The environment of a task's commands, or with no task, of the playbook's own. */
function environmentOf(engine, task, { keys = [], isBody = false }) {
    const { root, control, run } = engine;
    const withheld = keys === 'all' ? [] : engine.keyVariables.filter((name) => !keys.includes(name));
    const inherited = Object.entries(engine.env).filter(([name]) => !name.startsWith(VAR_PREFIX) && !withheld.includes(name));
    // For a check the project's tools come last, so that an agent cannot put its own `grep` or `npm` in front.
    const tools = [engine.env.PATH, node_path__WEBPACK_IMPORTED_MODULE_0__.join(root, 'node_modules', '.bin')];
    const folders = [control.binFolder, ...(isBody ? tools.reverse() : tools)];
    return {
        ...Object.fromEntries(inherited),
        ...asVariables((task ?? run.playbook).vars),
        PATH: folders.filter(Boolean).join(node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter),
        BATON_CONTROL: control.socket,
        BATON_TASK_ID: task?.id,
        CONVERGE_BIN: engine.convergeBin,
        CONVERGE_WORKSPACE: root,
        CONVERGE_PLAYBOOK: run.playbook.name,
        CONVERGE_PLAYBOOK_DIR: node_path__WEBPACK_IMPORTED_MODULE_0__.join(root, run.playbook.dir),
        ...(task && taskVariables(engine, task)),
    };
}
/** A task that was spawned for a wave counts on from that wave. */
function waveOf({ run }, task) {
    const first = /^\d+$/.test(task.vars.wave ?? '') ? Number(task.vars.wave) : 0;
    return first + run.stateOf(task.id).wave;
}
function taskVariables(engine, task) {
    const { root, run } = engine;
    const attempt = Math.max(1, run.stateOf(task.id).attempts.length);
    return {
        CONVERGE_CURRENT_TASK_PATH: (0,_schedule_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .taskFolder */ .AD)(run.playbook, task.id),
        CONVERGE_TASK_DIR: node_path__WEBPACK_IMPORTED_MODULE_0__.join(root, (0,_schedule_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .execFolder */ .QD)(run.playbook, task.id)),
        CONVERGE_SPAWN_DIR: node_path__WEBPACK_IMPORTED_MODULE_0__.join(root, (0,_schedule_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .spawnFolder */ .qo)(run.playbook, task.id)),
        CONVERGE_TASK_ATTEMPT: (0,_schedule_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .attemptLabel */ .mO)(attempt),
        CONVERGE_TASK_ATTEMPT_DIR: node_path__WEBPACK_IMPORTED_MODULE_0__.join(root, (0,_schedule_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .attemptFolder */ .OZ)(run.playbook, task.id, attempt)),
        CONVERGE_TASK_WAVE: String(waveOf(engine, task)),
        CONVERGE_TASK_WAVE_SOURCE: task.vars.wave === undefined ? 'ledger' : 'vars',
        BATON_CANDIDATE: String(engine.candidate ?? 1),
        CONVERGE_WORKER_ID: engine.worker,
    };
}
function asVariables(vars) {
    return Object.fromEntries(Object.entries(vars).flatMap(([name, value]) => {
        const variable = VAR_PREFIX + name.toUpperCase();
        // A shell cannot name a variable with a dash in it, so such a var also gets a name that it can.
        return [variable, variable.replace(/\W/g, '_')].map((key) => [key, value]);
    }));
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

/***/ 9078:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nj: () => (/* binding */ guarded),
/* harmony export */   hj: () => (/* binding */ describeLeak),
/* harmony export */   n1: () => (/* binding */ taintedFiles),
/* harmony export */   yO: () => (/* binding */ describeViolations)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _guard_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4896);
/* harmony import */ var _playbook_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7881);
/* harmony import */ var _playbook_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5858);
/* harmony import */ var _schedule_folders_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2702);
/* harmony import */ var _secrets_find_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7460);
/* harmony import */ var _secrets_redactor_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2095);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(706);
/* harmony import */ var _workspace_walk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9294);










const LARGEST_SEARCHED = 64 * 1024 * 1024;
/** File times come from a coarser clock. */
const CLOCK_SLACK_MS = 50;
const LITTER = /(?:^|\/)(?:\.DS_Store|\.pytest_cache\/.*)$/;
/**
 * Runs something that an agent has a hand in, and then undoes its changes to protected files. `violations` leaves out
 * files that git ignores, which are mostly what tools drop as they run.
 */
async function guarded(engine, task, action) {
    const { run, top, root, policy } = engine;
    const project = node_path__WEBPACK_IMPORTED_MODULE_1__.relative(top, root) || '.';
    const patterns = (0,_guard_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .isGuarded */ .JN)(run, task)
        ? [...(0,_guard_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .protectedPatterns */ .Qm)(run, project, policy.protect), ...(0,_guard_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .ownPatterns */ .YF)(run, task, project)]
        : [];
    // Asked before any agent has had the chance to commit.
    if (patterns.length > 0 && !engine.redactor.isIdle)
        await engine.startCommit();
    const stop = engine.guard.watch({ patterns, exempt: (0,_guard_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .exemptions */ .xm)(run, task, project) });
    let undone = [];
    const result = await action().finally(() => {
        const found = stop();
        if (patterns.length > 0)
            undone = found;
    });
    const ignored = await ignoredAmong(top, undone.map(({ file }) => file));
    return { result, violations: undone.filter(({ file }) => !ignored.has(file) && !LITTER.test(file)) };
}
function describeViolations(violations) {
    if (violations.length === 0)
        return undefined;
    const files = (0,_text_js__WEBPACK_IMPORTED_MODULE_7__/* .listSome */ .XT)(violations.map(({ file, how }) => `${file} (${how})`), 10);
    return `it touched protected files, which was undone: ${files}. Do the task without changing them`;
}
function describeLeak({ root, top, env }, files) {
    if (files.length === 0)
        return undefined;
    const text = files
        .flatMap((file) => [root, top].map((folder) => (0,_workspace_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .unlessGone */ .Wi)(() => (0,_playbook_text_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, file)))))
        .join();
    const names = Object.keys(env).filter((name) => new _secrets_redactor_js__WEBPACK_IMPORTED_MODULE_8__/* .Redactor */ .p((0,_secrets_find_js__WEBPACK_IMPORTED_MODULE_9__/* .secretsIn */ .VY)({ [name]: env[name] })).finds(text));
    return `its change was refused, because it puts a secret in ${(0,_text_js__WEBPACK_IMPORTED_MODULE_7__/* .listSome */ .XT)(files)}${names.length > 0 ? ` (the value of ${(0,_text_js__WEBPACK_IMPORTED_MODULE_7__/* .listSome */ .XT)(names)})` : ''}. Take it out`;
}
/** The files written since `since`, and those `suspected` already, that hold a secret. Ignored ones count only as outputs. */
async function taintedFiles(engine, task, since, suspected) {
    const { root, redactor } = engine;
    if (redactor.isIdle || !(0,_guard_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .isGuarded */ .JN)(engine.run, task))
        return [];
    const isTainted = (file) => {
        const absolute = node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, file);
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(absolute);
        if (stats.ctimeMs < since - CLOCK_SLACK_MS &&
            !suspected.includes(redactor.redact(file)) &&
            !task.outputs.some((output) => output.path === file))
            return false;
        const text = stats.isSymbolicLink()
            ? node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync(absolute)
            : stats.isFile() && stats.size <= LARGEST_SEARCHED
                ? node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(absolute, 'utf8')
                : '';
        return redactor.finds(`${file}\0${text}`);
    };
    const files = (0,_workspace_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .walk */ .GG)(root, (folder, name) => folder !== _schedule_folders_js__WEBPACK_IMPORTED_MODULE_5__/* .JOURNALS */ .p2 && !_workspace_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .DEPENDENCY_FOLDER */ .jF.test(name));
    const found = [...files].filter((file) => (0,_workspace_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .unlessGone */ .Wi)(() => isTainted(file)));
    const ignored = await ignoredAmong(root, found);
    const counted = found.filter((file) => !ignored.has(file) || task.outputs.some((output) => (0,_playbook_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .covers */ .hU)(output.path, file)));
    if (counted.length === 0)
        return [];
    const { isNewSecret } = await Promise.all(/* import() */[__webpack_require__.e(85), __webpack_require__.e(679)]).then(__webpack_require__.bind(__webpack_require__, 2679));
    const verdicts = await Promise.all(counted.map(async (file) => suspected.includes(file) || isNewSecret(root, file, await engine.startCommit(), redactor)));
    return counted.filter((_, index) => verdicts[index]);
}
async function ignoredAmong(folder, files) {
    if (files.length === 0)
        return new Set();
    const { Git } = await Promise.all(/* import() */[__webpack_require__.e(85), __webpack_require__.e(611)]).then(__webpack_require__.bind(__webpack_require__, 8611));
    const listed = await new Git(folder).maybe(['check-ignore', '-z', '--stdin'], { input: files.join('\0') });
    return new Set(listed?.split('\0'));
}


/***/ }),

/***/ 3257:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ runCommand)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(542);
// EXTERNAL MODULE: ./build/src/errors.js
var errors = __webpack_require__(7406);
// EXTERNAL MODULE: ./build/src/execute/capture.js
var capture = __webpack_require__(7743);
;// CONCATENATED MODULE: ./build/src/execute/watchdog.js

/**
 * Commands run in process groups of their own, so they would outlive a Baton that is killed outright and race with
 * the resumed run. This shell is told of the live groups, and kills them when its input closes.
 */
const SCRIPT = 'while read -r line; do groups=$line; done; [ -z "$groups" ] || kill -s KILL -- $groups';
const groups = new Set();
let input;
/** Has the group killed if this process dies. Returns the way to call that off. */
function guardGroup(pid) {
    groups.add(pid);
    report();
    return () => {
        groups.delete(pid);
        report();
    };
}
function report() {
    input ??= start();
    input.write(`${[...groups].map((pid) => -pid).join(' ')}\n`);
}
function start() {
    const watchdog = (0,external_node_child_process_.spawn)('bash', ['-c', SCRIPT], { detached: true, cwd: '/', stdio: ['pipe', 'ignore', 'ignore'] });
    const socket = watchdog.stdin;
    // It is a safety net. The run goes on without it.
    watchdog.on('error', () => { }).unref();
    return socket.on('error', () => { }).unref();
}

;// CONCATENATED MODULE: ./build/src/execute/process.js






const OUTPUT_LIMIT = 16_000;
const STDOUT_LIMIT = 4_000_000;
/** Between asking a group to stop and killing it. */
const TERMINATE_GRACE_MS = 2_000;
/** For what a command left running to finish writing. */
const DRAIN_GRACE_MS = 500;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const EXIT_TIMED_OUT = 124;
const EXIT_NOT_FOUND = 127;
/** Runs a command in a process group of its own, and leaves none of that group behind. Throws only if cancelled. */
async function runCommand(command) {
    const { file, args, cwd, env, stdin, signal, talk } = command;
    signal.throwIfAborted();
    const startedAt = performance.now();
    const output = new capture/* Capture */.R(OUTPUT_LIMIT);
    const stdout = new capture/* Capture */.R(STDOUT_LIMIT);
    let ending = { code: EXIT_NOT_FOUND, timedOut: false };
    try {
        const stdio = [stdin === undefined && !talk ? 'ignore' : 'pipe', 'pipe', 'pipe'];
        const child = (0,external_node_child_process_.spawn)(file, args, { cwd, env, detached: true, stdio: [...stdio] });
        // A command may exit without reading its input.
        child.stdin?.on('error', () => { });
        if (stdin !== undefined)
            child.stdin?.end(stdin);
        const readers = (talk ? [child.stderr] : [child.stdout, child.stderr]).map((stream) => {
            const reader = command.redactor.stream((text) => {
                if (stream === child.stdout)
                    stdout.write(text);
                output.write(text);
                command.onOutput?.(text);
            });
            stream?.setEncoding('utf8').on('data', reader.write);
            return reader;
        });
        ending = await supervise(child, command);
        for (const reader of readers)
            reader.end();
    }
    catch (error) {
        output.write(`Cannot start ${file}: ${(0,errors/* messageOf */.bD)(error)}`);
    }
    signal.throwIfAborted();
    const ms = Math.round(performance.now() - startedAt);
    return { exit: { ...ending, output: output.text, ms }, stdout: stdout.text };
}
async function supervise(child, { timeoutMs, signal, halt, talk }) {
    const { pid } = child;
    if (pid === undefined)
        throw (await (0,external_node_events_.once)(child, 'error'))[0];
    const release = guardGroup(pid);
    const closed = new Promise((resolve) => child.once('close', () => resolve()));
    const timers = [];
    const after = (ms) => new Promise((resolve) => timers.push(setTimeout(resolve, Math.min(ms, LONGEST_TIMER_MS))));
    const terminate = () => {
        signalGroup(pid, 'SIGTERM');
        void after(TERMINATE_GRACE_MS).then(() => signalGroup(pid, 'SIGKILL'));
    };
    let expired = false;
    void after(timeoutMs).then(() => {
        expired = true;
        terminate();
    });
    for (const each of [signal, halt])
        each?.addEventListener('abort', terminate);
    let running = true;
    // Once the group is gone, its id may be another's.
    const stop = () => void (running && terminate());
    if (child.stdin && child.stdout)
        talk?.({ input: child.stdin, output: child.stdout, stop });
    const [code, killedBy] = (await (0,external_node_events_.once)(child, 'exit'));
    running = false;
    const timedOut = expired;
    await Promise.race([closed, after(DRAIN_GRACE_MS)]);
    signalGroup(pid, 'SIGKILL');
    // A process that left the group may hold the pipes open for good.
    await Promise.race([closed, after(DRAIN_GRACE_MS)]);
    child.stdout?.destroy();
    child.stderr?.destroy();
    for (const timer of timers)
        clearTimeout(timer);
    for (const each of [signal, halt])
        each?.removeEventListener('abort', terminate);
    release();
    return { code: timedOut ? EXIT_TIMED_OUT : (code ?? 128 + external_node_os_.constants.signals[killedBy]), timedOut };
}
function signalGroup(pid, signal) {
    try {
        process.kill(-pid, signal);
    }
    catch {
        // The group is already empty.
    }
}


/***/ }),

/***/ 2891:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ withProjectDir),
/* harmony export */   CB: () => (/* binding */ BODY_TIMEOUT_MS),
/* harmony export */   E5: () => (/* binding */ runShell),
/* harmony export */   lA: () => (/* binding */ invoke),
/* harmony export */   ny: () => (/* binding */ localise)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _playbook_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7881);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7676);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3257);





const BODY_TIMEOUT_MS = 30 * 60_000;
const CHECK_TIMEOUT_MS = 10 * 60_000;
const SCRIPT_REFERENCE = /(?<=^|[\s;&|(=`"'])(?:\.\/)?(scripts\/[\w./@+-]+)/g;
/** Runs a program for a task, at the project root and with the task's environment, and shows its output. */
function invoke(engine, task, invocation, shown = true) {
    return (0,_process_js__WEBPACK_IMPORTED_MODULE_4__/* .runCommand */ .d)({
        ...invocation,
        cwd: invocation.cwd ?? engine.root,
        env: { ...(0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .environmentOf */ .p)(engine, task, invocation), ...invocation.env },
        signal: engine.signal,
        halt: engine.halt,
        redactor: engine.redactor,
        onOutput: shown ? (text) => engine.onOutput(task?.id ?? engine.run.playbook.name, text) : undefined,
    });
}
/** Runs a check, a verdict or a hook. Its output goes to the journal alone. */
function runShell(engine, task, cmd, timeoutMs) {
    const args = ['-c', localise(engine, task, cmd)];
    const invocation = { file: 'bash', args, timeoutMs: timeoutMs ?? task?.timeoutMs ?? CHECK_TIMEOUT_MS };
    return invoke(engine, task, invocation, false);
}
function withProjectDir({ root }, text) {
    return text.replaceAll('{{projectDir}}', () => root);
}
/** Fills in what depends on this checkout: its root, and whether `scripts/x` is the project's or the playbook's. */
function localise(engine, task, script) {
    const { root, run } = engine;
    return withProjectDir(engine, script).replace(SCRIPT_REFERENCE, (written, file, offset, text) => {
        const inPlaybook = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(run.playbook.dir, file);
        const isOutput = task?.outputs.some((output) => (0,_playbook_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .covers */ .hU)(output.path, file));
        if (isOutput || node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, file)) || !node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, inPlaybook)))
            return written;
        if (/^[\w./-]+$/.test(run.playbook.dir))
            return inPlaybook;
        // The folder's name needs quoting, so a quote that the author opened is closed around it.
        const quote = /["']/.exec(text[offset - 1] ?? '')?.[0] ?? '';
        return `${quote}"$CONVERGE_PLAYBOOK_DIR"${quote}/${file}`;
    });
}


/***/ }),

/***/ 4472:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GN: () => (/* binding */ applyManifest),
/* harmony export */   KH: () => (/* binding */ applySpawnFolder),
/* harmony export */   e0: () => (/* binding */ MANIFEST),
/* harmony export */   iV: () => (/* binding */ applyRows),
/* harmony export */   lY: () => (/* binding */ describeRefusals)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8815);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2857);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7406);
/* harmony import */ var _journal_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2686);
/* harmony import */ var _playbook_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9374);
/* harmony import */ var _playbook_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5858);
/* harmony import */ var _register_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7432);









const MANIFEST = 'spawn.plan.jsonl';
const scalar = zod__WEBPACK_IMPORTED_MODULE_7__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY()]).transform(String);
const vars = zod__WEBPACK_IMPORTED_MODULE_7__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), scalar).nullish();
const ids = zod__WEBPACK_IMPORTED_MODULE_7__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(scalar), scalar.transform((id) => [id])]).nullish();
const row = zod__WEBPACK_IMPORTED_MODULE_7__/* .strictObject */ .rej({
    id: scalar,
    template: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    vars,
    after: ids,
    no_inherit: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY().optional(),
});
const spawnFile = zod__WEBPACK_IMPORTED_MODULE_7__/* .strictObject */ .rej({ template: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), depends_on: ids, params: vars, note: zod__WEBPACK_IMPORTED_MODULE_7__/* .unknown */ .L5J().optional() });
/** Spawns a child for each line of JSON. */
function applyRows(engine, parent, text, options) {
    return text.split('\n').flatMap((line, index) => {
        if (/^\s*(?:\/\/|$)/.test(line))
            return [];
        const lineNumber = index + 1;
        const json = (0,_journal_format_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(line);
        if (json === undefined)
            return { ...(0,_register_js__WEBPACK_IMPORTED_MODULE_6__/* .refuse */ .T)('unknown-field', 'This is not JSON. Write one object a line.'), lineNumber };
        const { data, error } = (options.loose ? row.strip() : row).safeParse(json);
        if (!data)
            return { ...refuseShape(error), lineNumber };
        const { id, template = parent.spawning?.template } = data;
        if (template === undefined)
            return { ...(0,_register_js__WEBPACK_IMPORTED_MODULE_6__/* .refuse */ .T)('template-not-found', 'The row names no template.'), id, lineNumber };
        const inherited = data.no_inherit ? {} : options.inherited;
        const request = { id, template, vars: data.vars ?? {}, after: data.after ?? [], inherited, dry: options.dry };
        return { id, ...(0,_register_js__WEBPACK_IMPORTED_MODULE_6__/* .registerChild */ .Q)(engine, parent, request), template, lineNumber };
    });
}
/** Applies a manifest file, and writes the results beside it. */
function applyManifest(engine, parent, file, options) {
    const results = applyRows(engine, parent, (0,_playbook_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file)), options);
    const lines = results.map((result) => `${JSON.stringify(result)}\n`);
    if (!options.dry)
        node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(`${file.replace(/\.jsonl$/, '')}.result.jsonl`, lines.join(''));
    return results;
}
function describeRefusals(results, file) {
    return results.flatMap((result) => (result.ok ? [] : `${file}:${result.lineNumber}: ${result.error}`));
}
/** Spawns a child for each `<id>/spawn.yml`, and returns what went wrong. Absent if the folder holds no such file. */
function applySpawnFolder(engine, parent, folder) {
    const names = node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(folder) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder) : [];
    const children = names
        .filter((name) => !name.startsWith('_') && node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, name, 'spawn.yml')))
        .sort(_playbook_files_js__WEBPACK_IMPORTED_MODULE_4__/* .byId */ .$)
        .map((id) => ({ id, result: applySpawnFile(engine, parent, id, node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, id, 'spawn.yml')) }));
    if (children.length === 0)
        return undefined;
    const status = children.map(({ id, result }) => (result.ok ? `- [x] ${id}\n` : `- [ ] ${id}: ${result.error}\n`));
    node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, 'STATUS.md'), status.join(''));
    return children.flatMap(({ id, result }) => (result.ok ? [] : `${id}/spawn.yml: ${result.error}`));
}
function applySpawnFile(engine, parent, id, file) {
    let document;
    try {
        // The failsafe schema keeps `007` as it was typed.
        document = yaml__WEBPACK_IMPORTED_MODULE_2__.parse((0,_playbook_text_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(file), { schema: 'failsafe', logLevel: 'error' });
    }
    catch (error) {
        return (0,_register_js__WEBPACK_IMPORTED_MODULE_6__/* .refuse */ .T)('malformed-frontmatter', (0,_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error));
    }
    const { data, error } = spawnFile.safeParse(withoutBlanks(document));
    if (!data)
        return refuseShape(error);
    const { template, params, depends_on: after } = data;
    return (0,_register_js__WEBPACK_IMPORTED_MODULE_6__/* .registerChild */ .Q)(engine, parent, {
        id,
        template,
        vars: params ?? {},
        after: after ?? [],
        inherited: parent.vars,
        strict: true,
    });
}
function withoutBlanks(document) {
    if (typeof document !== 'object' || document === null)
        return document;
    return Object.fromEntries(Object.entries(document).filter(([, value]) => value !== ''));
}
function refuseShape(error) {
    const problems = error.issues.map((issue) => [issue.path.join('.'), issue.message].filter(Boolean).join(': '));
    return (0,_register_js__WEBPACK_IMPORTED_MODULE_6__/* .refuse */ .T)('unknown-field', problems.join('; '));
}


/***/ }),

/***/ 7432:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ registerChild),
/* harmony export */   T: () => (/* binding */ refuse)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7406);
/* harmony import */ var _playbook_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7589);
/* harmony import */ var _playbook_placeholders_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7867);
/* harmony import */ var _playbook_suggest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4271);
/* harmony import */ var _playbook_template_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9395);
/* harmony import */ var _playbook_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5858);
/* harmony import */ var _schedule_fingerprint_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7659);
/* harmony import */ var _schedule_spawned_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7401);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7676);











const SAFE_ID = /^(?!-)[\w./-]{1,200}$/;
function refuse(errorCode, error, missing) {
    return { ok: false, errorCode, error, missing };
}
/**
 * Registers a child of `parent`. Every way to spawn ends here.
 *
 * It goes into the journal at once, not when the body ends: bodies guard their spawns with marker files, so one that
 * is killed and run again will not ask twice.
 */
function registerChild(engine, parent, request) {
    const { run } = engine;
    const found = findTemplate(engine, request);
    if ('ok' in found)
        return found;
    const { file, template, source } = found;
    const { vars, inherited, after } = request;
    const id = request.id ?? defaultId(file, template, { ...inherited, ...vars });
    if (!SAFE_ID.test(id) || id.split('/').some((segment) => /^\.{0,2}$/.test(segment))) {
        const rule = 'Use up to 200 letters, digits, "_", "-", "." and "/", with no leading "-" and no empty, "." or ".." part.';
        return refuse('unsafe-id', `${JSON.stringify(id)} cannot be a task's id. ${rule}`);
    }
    const child = { id, template: file, source, vars, inherited, wave: (0,_environment_js__WEBPACK_IMPORTED_MODULE_9__/* .waveOf */ .j)(engine, parent), after };
    const { missing, invalid, vars: values } = (0,_schedule_spawned_js__WEBPACK_IMPORTED_MODULE_8__/* .varsOf */ .a)(run.playbook, template, child);
    if (request.strict && !template.params)
        missing.push(...(0,_playbook_placeholders_js__WEBPACK_IMPORTED_MODULE_3__/* .unfilledIn */ .H3)((0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_5__/* .renderTask */ .eK)(template, { id, parent: parent.id, vars: values })));
    if (missing.length > 0) {
        return refuse('missing-vars', `${file} needs a value for: ${missing.join(', ')}. Pass each as --var name=value.`, missing);
    }
    if (invalid.length > 0)
        return refuse('missing-vars', `${file}: ${invalid.join(' ')}`);
    if (engine.redactor.finds(JSON.stringify(child))) {
        return refuse('unknown-field', 'A spawn goes into the journal, so it cannot hold a secret. Let the child read it from the environment.');
    }
    const claim = claimOn(engine, parent, child);
    if (claim === 'taken') {
        return refuse('duplicate-id', `The id ${id} belongs to a different task. Give each child an id of its own.`);
    }
    const overLimit = claim === 'free' ? limitPassed(engine, parent) : undefined;
    if (overLimit) {
        engine.control.noteFault(parent.id, overLimit);
        return refuse('limit', overLimit);
    }
    // A child that is still to be linked is recorded again, to show that this attempt wants it too.
    const isNews = claim !== 'same' ||
        (!run.graph.has(id) && run.state.spawned.get(id)?.askedIn !== run.stateOf(parent.id).attempts.length);
    if (isNews && !request.dry)
        run.record({ type: 'child-spawned', task: parent.id, child });
    return { ok: true, id, taskMdPath: file, idempotent: claim === 'same' };
}
function findTemplate({ run, root }, request) {
    if (request.text !== undefined)
        return parseSource(request.template, { text: request.text });
    const reference = node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute(request.template) ? `./${node_path__WEBPACK_IMPORTED_MODULE_1__.relative(root, request.template)}` : request.template;
    const file = (0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_5__/* .templateFile */ .v3)(run.playbook, reference);
    const template = run.playbook.templates.get(file);
    if (template)
        return { file, template };
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(root, file);
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(absolute, { throwIfNoEntry: false })?.isFile()) {
        const names = [...run.playbook.templates.keys()].map((known) => node_path__WEBPACK_IMPORTED_MODULE_1__.basename(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(known)));
        const guess = (0,_playbook_suggest_js__WEBPACK_IMPORTED_MODULE_4__/* .nearest */ .p)(request.template, names);
        return refuse('template-not-found', `There is no template ${file}.${guess ? ` Did you mean ${guess}?` : ''}`);
    }
    try {
        const params = (0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_5__/* .paramsFileOf */ .ye)(absolute);
        return parseSource(file, {
            text: (0,_playbook_text_js__WEBPACK_IMPORTED_MODULE_6__/* .readText */ .yR)(absolute),
            params: node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(params) ? (0,_playbook_text_js__WEBPACK_IMPORTED_MODULE_6__/* .readText */ .yR)(params) : undefined,
        });
    }
    catch (error) {
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UserError */ .yo)
            return refuse('malformed-frontmatter', `${file}: ${error.message}`);
        throw error;
    }
}
function parseSource(file, source) {
    const { template, diagnostics } = (0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_5__/* .parseTemplate */ .QC)(source.text, file, source.params);
    const errors = diagnostics.filter(_playbook_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .isError */ .bJ);
    if (template && errors.length === 0)
        return { file, template, source };
    return refuse('malformed-frontmatter', errors.map(_playbook_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDiagnostic */ .xy).join('\n'));
}
function defaultId(file, template, vars) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(file));
    return (0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_5__/* .renderTask */ .eK)(template, { id: folder, parent: '', vars }).alias ?? folder;
}
function claimOn({ run }, parent, child) {
    const earlier = run.state.spawned.get(child.id);
    if (!earlier)
        return run.graph.has(child.id) ? 'taken' : 'free';
    // An edit has removed whoever spawned it.
    if (!run.graph.has(earlier.parent))
        return run.graph.has(child.id) ? 'taken' : 'replaceable';
    if (earlier.parent !== parent.id)
        return 'taken';
    const { fingerprint, attempts } = run.stateOf(parent.id);
    if (earlier.askedAs !== fingerprint)
        return 'replaceable';
    // What is inherited moves on with the wave, while a manifest's old rows are read again.
    const asked = ({ template, source, vars, after }) => (0,_schedule_fingerprint_js__WEBPACK_IMPORTED_MODULE_7__/* .digest */ .b)({ template, source, vars, after });
    if (asked(earlier.request) === asked(child))
        return 'same';
    return earlier.needs === undefined && earlier.askedIn < attempts.length ? 'replaceable' : 'taken';
}
function limitPassed({ run, policy: { limits } }, parent) {
    const wayOut = (key) => `If that is meant, raise limits.${key} in .github/baton.yml.`;
    if (run.playbook.tasks.length + run.state.spawned.size >= limits.tasks) {
        return `A run may have at most ${limits.tasks} tasks. ${wayOut('tasks')}`;
    }
    const depth = run.graph.lineageOf(parent).filter((task) => task.template !== undefined).length;
    return depth >= limits.spawnDepth
        ? `Spawning may go at most ${limits.spawnDepth} deep. ${wayOut('spawn-depth')}`
        : undefined;
}


/***/ }),

/***/ 9198:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ replaceFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


/** Writes a file so that a reader, or a kill, finds all of the old one or all of the new. */
function replaceFile(file, content) {
    node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(file), { recursive: true });
    node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(`${file}.new`, content);
    node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync(`${file}.new`, file);
}


/***/ }),

/***/ 4176:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F_: () => (/* binding */ takeBaseline),
/* harmony export */   XQ: () => (/* binding */ withOriginals),
/* harmony export */   tN: () => (/* binding */ undo),
/* harmony export */   tX: () => (/* binding */ differences)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _workspace_walk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9294);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4896);




/** Files that are unchanged since `earlier` are not read again. */
function takeBaseline(top, patterns, earlier) {
    const files = scan(top, patterns, earlier);
    const targets = [...files].flatMap(([file, { isLink }]) => {
        const target = isLink ? (0,_workspace_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessGone */ .Wi)(() => node_path__WEBPACK_IMPORTED_MODULE_1__.relative(top, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, file)))) : undefined;
        return target && !target.startsWith('..') && !patterns.includes(target) ? target : [];
    });
    return targets.length > 0
        ? takeBaseline(top, [...patterns, ...new Set(targets)], { patterns, files })
        : { patterns, files };
}
/** `taken`, except that whatever `held` forbade to change is as it was in `earlier`, present or absent. */
function withOriginals(taken, earlier, held) {
    const [before, now] = [scopeOf(earlier.patterns), scopeOf(taken.patterns)];
    const kept = [...earlier.files].filter(([file]) => held.forbids(file) && now.holds(file));
    const fresh = [...taken.files].filter(([file]) => !(held.forbids(file) && before.holds(file)));
    return { patterns: taken.patterns, files: new Map([...kept, ...fresh]) };
}
function differences(top, baseline) {
    const now = scan(top, baseline.patterns, baseline);
    return [...new Set([...baseline.files.keys(), ...now.keys()])].flatMap((file) => {
        const [before, after] = [baseline.files.get(file), now.get(file)];
        if (!before || !after)
            return [{ file, how: before ? 'deleted' : 'added' }];
        return before.mode === after.mode && before.content.equals(after.content) ? [] : [{ file, how: 'changed' }];
    });
}
/** Puts files back as they were. What stood in their place is moved under `aside`, since it may be a person's edit. */
function undo(top, baseline, files, aside) {
    for (const file of files)
        moveAside(top, file, aside);
    for (const file of files) {
        const original = baseline.files.get(file);
        if (!original)
            continue;
        const absolute = node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, file);
        node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(absolute), { recursive: true });
        if (original.isLink) {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync(original.content, absolute);
        }
        else {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(absolute, original.content);
            node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync(absolute, original.mode);
        }
    }
}
/** Moves the file, or the first thing on the way to it that is not a real folder, so that nothing is written through a link. */
function moveAside(top, file, aside) {
    let reached = '';
    for (const part of file.split('/')) {
        reached = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(reached, part);
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, reached), { throwIfNoEntry: false });
        if (!stats)
            return;
        if (!stats.isDirectory())
            break;
    }
    // One flat folder, with names that no test runner would pick up.
    const kept = node_path__WEBPACK_IMPORTED_MODULE_1__.join(aside, `${reached.replaceAll('/', '__').slice(-200)}.undone`);
    node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(aside, { recursive: true });
    node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(kept, { recursive: true, force: true });
    node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, reached), kept);
}
/** What a baseline with these patterns takes in. */
function scopeOf(patterns) {
    const protection = new _rules_js__WEBPACK_IMPORTED_MODULE_3__/* .Protection */ .Wv(patterns);
    const isNamed = (name) => patterns.some((pattern) => pattern.split('/').includes(name));
    const isSearched = (folder) => {
        const name = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(folder);
        return !folder.endsWith('.converge/journal') && (!_workspace_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .DEPENDENCY_FOLDER */ .jF.test(name) || isNamed(name));
    };
    return {
        enters: (folder) => protection.reaches(folder) && isSearched(folder),
        holds: (file) => protection.forbids(file) && (0,_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestorsOf */ .Gw)(file).every(isSearched),
    };
}
function scan(top, patterns, earlier) {
    const { enters, holds } = scopeOf(patterns);
    const files = new Map();
    for (const file of (0,_workspace_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .walk */ .GG)(top, enters)) {
        const original = holds(file) && (0,_workspace_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessGone */ .Wi)(() => read(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, file), earlier?.files.get(file)));
        if (original)
            files.set(file, original);
    }
    return files;
}
function read(file, known) {
    const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(file, { bigint: true });
    // A write within one tick of the clock can leave the stamp as it was, so a file that is this new is read again.
    const stamp = Date.now() - Number(stats.ctimeMs) > 2_000 ? (0,_workspace_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .stampOf */ .Zs)(stats) : undefined;
    if (stamp && known?.stamp === stamp)
        return known;
    const isLink = stats.isSymbolicLink();
    const content = isLink ? node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync(file, 'buffer') : stats.isFile() ? node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file) : Buffer.alloc(0);
    return { mode: Number(stats.mode), isLink, content, stamp };
}


/***/ }),

/***/ 3810:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ UNDONE),
/* harmony export */   w: () => (/* binding */ Guard)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8877);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9198);
/* harmony import */ var _baseline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4176);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4896);






const SAVED = 'guard.bin';
const UNDONE = 'undone';
/**
 * Keeps the protected files of one working tree as they are while agents work in it.
 *
 * Agents that work at once share a baseline, or one could take another's tampering for the original. For the same
 * reason there is no telling which of them made a change, and each is told of it.
 */
class Guard {
    #top;
    #folder;
    #watchers = new Set();
    /** The rules that the baseline was taken under. Absent while no task protects anything. */
    #protection;
    #baseline = { patterns: [], files: new Map() };
    /** `folder` is the run's own. */
    constructor(top, folder) {
        this.#top = top;
        this.#folder = folder;
    }
    /** Undoes what an agent did to protected files before its run was killed, and returns their paths. */
    static recover(top, folder) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, SAVED);
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file))
            return [];
        const { baseline, watches } = node_v8__WEBPACK_IMPORTED_MODULE_2__.deserialize(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file));
        const files = revert(top, baseline, protectionOf(baseline, watches), folder).map((difference) => difference.file);
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(file);
        return files;
    }
    /** Returns the way to stop watching, which undoes what was forbidden and tells what that was. */
    watch(watch) {
        this.#settle();
        const watcher = { ...watch, found: [] };
        this.#watchers.add(watcher);
        this.#rebase();
        return () => {
            this.#settle();
            this.#watchers.delete(watcher);
            this.#rebase();
            return watcher.found;
        };
    }
    #settle() {
        if (!this.#protection)
            return;
        const undone = revert(this.#top, this.#baseline, this.#protection, this.#folder);
        for (const watcher of this.#watchers)
            watcher.found.push(...undone);
    }
    #rebase() {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.#folder, SAVED);
        const watches = [...this.#watchers];
        const patterns = [...new Set(watches.flatMap((watch) => watch.patterns))];
        if (patterns.length === 0) {
            if (this.#protection)
                node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(file, { force: true });
            this.#protection = undefined;
            return;
        }
        const taken = (0,_baseline_js__WEBPACK_IMPORTED_MODULE_4__/* .takeBaseline */ .F_)(this.#top, patterns, this.#baseline);
        // Other agents are still at work, and may have written since the tree was settled.
        this.#baseline = this.#protection ? (0,_baseline_js__WEBPACK_IMPORTED_MODULE_4__/* .withOriginals */ .XQ)(taken, this.#baseline, this.#protection) : taken;
        this.#protection = protectionOf(this.#baseline, watches);
        (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .replaceFile */ .f)(file, node_v8__WEBPACK_IMPORTED_MODULE_2__.serialize({ baseline: this.#baseline, watches }));
    }
}
/** What any task at work protects is protected, unless one of them has it among its outputs. */
function protectionOf({ patterns }, watches) {
    return new _rules_js__WEBPACK_IMPORTED_MODULE_5__/* .Protection */ .Wv(patterns, watches.flatMap((watch) => watch.exempt));
}
function revert(top, baseline, protection, folder) {
    const forbidden = (0,_baseline_js__WEBPACK_IMPORTED_MODULE_4__/* .differences */ .tX)(top, baseline).filter(({ file }) => protection.forbids(file));
    const aside = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, UNDONE, String(Date.now()));
    (0,_baseline_js__WEBPACK_IMPORTED_MODULE_4__/* .undo */ .tN)(top, baseline, forbidden.map(({ file }) => file), aside);
    return forbidden;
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

/***/ 2335:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _0: () => (/* binding */ openJournal),
/* harmony export */   a0: () => (/* binding */ readJournal),
/* harmony export */   fY: () => (/* binding */ writeJournal),
/* harmony export */   yq: () => (/* binding */ archiveJournal)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7406);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9198);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2686);




function readJournal(file) {
    return read(file).events;
}
function writeJournal(file, events) {
    (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceFile */ .f)(file, _format_js__WEBPACK_IMPORTED_MODULE_2__/* .HEADER */ .El + events.map(_format_js__WEBPACK_IMPORTED_MODULE_2__/* .serialize */ .lK).join(''));
}
/** Opens a journal to append to it, dropping a torn last line. The caller holds the run's lock. */
function openJournal(file) {
    const { events, intactBytes } = read(file);
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync(file, 'a+');
    const written = [node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(descriptor).subarray(0, intactBytes)];
    const write = (text) => {
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync(descriptor, text);
            written.push(Buffer.from(text));
        }
        catch (error) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`Cannot write to ${file}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. Fix that and run again to resume.`);
        }
    };
    node_fs__WEBPACK_IMPORTED_MODULE_0__.ftruncateSync(descriptor, intactBytes);
    if (intactBytes === 0)
        write(_format_js__WEBPACK_IMPORTED_MODULE_2__/* .HEADER */ .El);
    return {
        events,
        append: (event) => write((0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .serialize */ .lK)(event)),
        close() {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.fsyncSync(descriptor);
            restoreIfChanged(file, Buffer.concat(written));
            node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(descriptor);
        },
    };
}
/** Puts an old journal aside, so that starting over destroys nothing. */
function archiveJournal(file) {
    if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file))
        node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync(file, file.replace(/\.jsonl$/, `.${Date.now()}.jsonl`));
}
function read(file) {
    try {
        return (0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJournal */ .z8)(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file), file);
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'ENOENT'))
            return { events: [], intactBytes: 0 };
        throw error;
    }
}
/** A task may have removed the journal, with `git clean -x`, or written to it. This process knows what it should hold. */
function restoreIfChanged(file, written) {
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file) || !node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file).equals(written))
        (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceFile */ .f)(file, written);
}


/***/ }),

/***/ 146:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ apply),
  A: () => (/* binding */ fold)
});

// EXTERNAL MODULE: ./build/src/journal/evidence.js
var journal_evidence = __webpack_require__(124);
// EXTERNAL MODULE: ./build/src/journal/spending.js
var spending = __webpack_require__(2569);
;// CONCATENATED MODULE: ./build/src/journal/fold-task.js


/** What an event at `position` in the journal does to the task that it is about. */
function applyToTask(task, event, position) {
    switch (event.type) {
        case 'turn-started':
            task.status = 'running';
            task.waitingFor = undefined;
            task.fingerprint = event.fingerprint;
            task.worker = event.worker;
            noteInputs(task, event.inputs);
            // Anything may have happened to the files since the last turn.
            task.evidenceIsCurrent = false;
            break;
        case 'checked':
            task.evidence = event.evidence;
            task.evidenceIsCurrent = true;
            task.checkedAt = task.lastEventAt;
            if (task.inHand)
                task.inHand.evidence = event.evidence;
            break;
        case 'attempt-started':
            task.inHand = {
                number: task.attempts.length + 1,
                wave: task.wave,
                position,
                start: event,
                spending: (0,spending/* noSpending */.e)(),
            };
            task.setAside = undefined;
            task.verification = undefined;
            task.attempts.push(task.inHand);
            task.mustRun = true;
            task.evidenceIsCurrent = false;
            task.released = false;
            task.approved = false;
            break;
        case 'agent-called':
            (0,spending/* addUsage */.v)(task.spending, event.usage);
            if (task.inHand && event.role === 'work')
                task.inHand.model = event.model;
            if (task.inHand && !['plan', 'lesson', 'candidate'].includes(event.role))
                (0,spending/* addUsage */.v)(task.inHand.spending, event.usage);
            break;
        case 'planned':
            task.plan = event;
            break;
        case 'marked':
            if (task.inHand && event.target === event.task)
                task.inHand.mark = event;
            break;
        case 'attempt-ended':
            endAttempt(task, event, position);
            break;
        case 'wave-judged':
            if (task.inHand)
                task.inHand.judgement = event;
            break;
        case 'verified':
            task.verification = event;
            if (task.inHand)
                task.inHand.verification = event;
            task.mustRun ||= event.findings.some(({ verdict }) => verdict === 'fail');
            break;
        case 'scored':
            score(task, event);
            break;
        case 'outscored':
            task.scores.push(event);
            break;
        case 'task-waiting':
            wait(task, event);
            break;
        case 'task-passed':
            task.status = 'passed';
            task.passedAt = position;
            task.inputsLeft = event.inputs;
            task.reopening = undefined;
            task.superseded = false;
            break;
        case 'inputs-seen':
            task.inputsLeft = event.inputs;
            break;
        case 'task-failed':
            task.status = 'failed';
            task.failure = event;
            clearDues(task);
            break;
        case 'task-reopened':
            reopen(task, event);
            break;
        case 'rechecked':
            recheck(task, event, position);
            break;
        case 'reviewed':
            task.reviews.push(event);
            task.approved = event.decision === 'approve';
            task.status = 'pending';
            task.failure = undefined;
            clearDues(task);
            break;
        case 'hook-ran':
            task.hooks.push(event);
            break;
        case 'work-received':
            task.work.push(event);
            if (!event.merged && event.patch)
                task.setAside = event.patch;
            break;
        case 'job-lost':
            task.lostJobs += 1;
            break;
    }
}
/** A finished task that is checked again, because work above it was redone, must run if what it reads has changed. */
function noteInputs(task, inputs) {
    const isRecheck = task.reopening?.cause === 'upstream' && task.inputsFound !== undefined;
    if (isRecheck && (inputs === task.inputsFound || inputs === task.inputsLeft))
        return;
    if (isRecheck && !task.inHand)
        task.mustRun = true;
    task.inputsFound = inputs;
}
function endAttempt(task, event, position) {
    if (task.inHand)
        task.inHand.end = event;
    if (!event.excused)
        task.spent += 1;
    task.stalls = event.stalled ? task.stalls + 1 : 0;
    task.bodyAt = position;
    task.mustRun = event.fault !== undefined;
    if (event.fault === undefined)
        task.ranAs = task.fingerprint;
}
function score(task, event) {
    task.scores.push(event);
    if (!task.climb) {
        task.climb = { best: event.value, waves: 0, idle: 0 };
        return;
    }
    if (task.inHand)
        task.inHand.scored = event;
    task.evidenceIsCurrent &&= event.kept;
    if (task.inHand?.end?.excused)
        return;
    const { best, waves, idle } = task.climb;
    task.climb = { best: event.kept ? event.value : best, waves: waves + 1, idle: event.kept ? 0 : idle + 1 };
}
function wait(task, event) {
    task.status = 'waiting';
    task.waitingFor = event.for;
    task.shownOn = undefined;
    if (event.for === 'children')
        task.released = true;
    if (event.for === 'budget' && task.inHand?.end?.excused)
        task.inHand = undefined;
    if (event.for === 'wave') {
        task.wave += 1;
        task.inHand = undefined;
        task.mustRun = true;
    }
}
function reopen(task, event) {
    task.status = 'pending';
    task.reopening = event;
    task.verification = undefined;
    task.climb = undefined;
    task.failure = undefined;
    task.inHand = undefined;
    task.approved = false;
    task.mustRun ||= event.force;
    task.released &&= !task.mustRun;
    task.spent = event.spent ?? task.spent;
    task.wave = event.wave ?? task.wave;
    task.stalls = 0;
    if (event.cause === 'conflict')
        task.conflicts += 1;
    if (event.cause === 'retry')
        task.conflicts = 0;
    clearDues(task);
}
function recheck(task, { occasion, evidence }, position) {
    if (occasion === 'lane') {
        task.superseded = !(0,journal_evidence/* holds */.v9)(evidence);
        return;
    }
    task.evidence = evidence;
    task.checkedAt = position;
    if ((0,journal_evidence/* holds */.v9)(evidence)) {
        task.unseen = undefined;
    }
    else {
        // Several jobs may report the same failure.
        if (occasion === 'join' && !task.broken)
            task.joinFailures += 1;
        task.broken = occasion;
    }
}
function clearDues(task) {
    task.waitingFor = undefined;
    task.unseen = undefined;
    task.broken = undefined;
}

// EXTERNAL MODULE: ./build/src/journal/state.js
var journal_state = __webpack_require__(4168);
;// CONCATENATED MODULE: ./build/src/journal/fold.js




function fold(events) {
    const state = (0,journal_state/* newRunState */.P)();
    for (const event of events)
        apply(state, event);
    return state;
}
/** One step of the fold. It updates `state` in place, so that a long journal folds in linear time. */
function apply(state, event) {
    state.length += 1;
    const ms = timeTaken(event);
    state.activeMs += ms;
    state.spentMs += ms;
    applyToRun(state, event);
    if ('task' in event && event.task !== undefined) {
        const task = taskIn(state, event.task);
        applyToTask(task, event, state.length);
        task.ms += ms;
        task.lastEventAt = state.length;
    }
}
function applyToRun(state, event) {
    switch (event.type) {
        case 'run-started':
            if (state.ending?.status === 'passed')
                Object.assign(state, { spent: (0,spending/* noSpending */.e)(), spentMs: 0 });
            Object.assign(state, { request: event, ending: undefined, activeMs: 0, rounds: [], losses: [], notes: [] });
            for (const task of state.tasks.values()) {
                task.lostJobs = 0;
                // The files may have been edited between two waves, so they are measured again.
                if (!task.inHand && (task.waitingFor === 'wave' || task.waitingFor === 'budget'))
                    task.climb = undefined;
            }
            state.result = undefined;
            state.pageUrl = undefined;
            state.gateIsOld = state.head === undefined;
            if (!state.gate?.checks.every(journal_evidence/* succeeded */.gq))
                state.gate = undefined;
            interruptTurns(state);
            break;
        case 'run-ended':
            state.ending = event;
            markShown(state, event.at);
            interruptTurns(state);
            break;
        case 'attempt-started':
        case 'wave-judged':
            state.agentRan ||= event.agent !== undefined;
            state.gate = undefined;
            break;
        case 'agent-called':
            (0,spending/* addUsage */.v)(state.spent, event.usage);
            (0,spending/* addUsage */.v)(state.spending, event.usage);
            break;
        case 'task-reopened':
            taskIn(state, event.task).reopenedOn = state.head?.snapshot;
            state.gate = undefined;
            break;
        case 'task-passed':
            state.gate = undefined;
            break;
        case 'gate-ran':
            state.gate = event;
            state.gateIsOld = false;
            break;
        case 'child-spawned': {
            const parent = taskIn(state, event.task);
            const asked = { askedAs: parent.fingerprint, askedIn: parent.attempts.length };
            parent.children.add(event.child.id);
            state.spawned.set(event.child.id, { request: event.child, parent: event.task, ...asked });
            break;
        }
        case 'children-linked':
            for (const id of event.dropped)
                state.spawned.delete(id);
            for (const { id, needs } of event.linked) {
                const child = state.spawned.get(id);
                if (child)
                    child.needs = needs;
            }
            break;
        case 'marked':
            taskIn(state, event.target).mark = event;
            break;
        case 'joined':
            for (const { id, unseen } of event.tasks)
                Object.assign(taskIn(state, id), { unseen, broken: undefined });
            break;
        case 'source-set':
            state.source = event;
            break;
        case 'head-moved':
            state.head = event;
            state.heads.add(event.commit);
            break;
        case 'result-made':
            state.result = event.commit;
            break;
        case 'history-merged':
            state.anchors = event.anchors;
            state.gate = undefined;
            // What was up for review may not be what is there now.
            for (const task of state.tasks.values())
                task.shownOn = undefined;
            break;
        case 'recovered':
            Object.assign(state.spent, { usd: event.spent.usd, inputTokens: event.spent.tokens });
            state.spentMs = event.spent.minutes * 60_000;
            state.agentRan ||= event.agents;
            break;
        case 'lesson-drawn':
            state.lessons.push(event.lesson);
            break;
        case 'curated':
            Object.assign(state, { lessons: [], curatedAt: state.length });
            break;
        case 'noted':
            state.notes.push(event.note);
            break;
        case 'page-attached':
            state.pageUrl = event.url;
            break;
        case 'jobs-located':
            for (const [job, url] of Object.entries(event.urls))
                state.jobUrls.set(job, url);
            break;
        case 'round-opened':
            state.openRound = event;
            state.lastRound = event.round;
            state.rounds.push(event);
            markShown(state, event.at);
            break;
        case 'round-closed':
            // What a job says about whether an agent ran in it is not to be trusted.
            state.agentRan ||= state.openRound?.agents === true;
            state.openRound = undefined;
            interruptTurns(state);
            break;
        case 'job-lost':
            state.losses.push(event);
            break;
    }
}
/** Each of these events is followed by a report. */
function markShown(state, at) {
    for (const task of state.tasks.values()) {
        if (task.waitingFor === 'review')
            task.shownOn ??= at;
    }
}
function interruptTurns(state) {
    for (const task of state.tasks.values()) {
        if (task.status === 'running')
            task.status = 'pending';
    }
}
function taskIn(state, id) {
    const task = state.tasks.get(id) ?? (0,journal_state/* newTaskState */.j)();
    state.tasks.set(id, task);
    return task;
}
function timeTaken(event) {
    switch (event.type) {
        case 'attempt-ended':
            return event.exit.ms;
        case 'wave-judged':
        case 'scored':
        case 'outscored':
            return event.ms;
        case 'agent-called':
            // The others are part of an attempt or a verdict.
            return event.role === 'work' || event.role === 'verdict' ? 0 : event.ms;
        case 'checked':
        case 'rechecked':
            return event.evidence.checks.reduce((total, check) => total + check.ms, 0);
        default:
            return 0;
    }
}


/***/ }),

/***/ 5090:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ withLock),
/* harmony export */   m: () => (/* binding */ lockHolder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8500);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7406);





const CLAIM = /^lock\.(\d+)\.(\d*)\./;
const TRIES = 4;
/**
 * Runs `action` while no other process holds the folder's lock.
 *
 * Each contender leaves a claim that names its process, then looks for others. A dead process's claim counts for
 * nothing, so a killed run needs no clean-up and there is no stale lock to fight over.
 */
async function withLock(folder, action) {
    node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync(folder, { recursive: true });
    const own = `lock.${process.pid}.${startTime(process.pid) ?? ''}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`;
    const claim = node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, own);
    for (let tries = 1;; tries++) {
        node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync(claim, '');
        const holder = lockHolder(folder, own);
        if (holder === undefined)
            break;
        node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(claim);
        if (tries === TRIES) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`This playbook is already running, in process ${holder}. Wait for it to end, or stop it.`);
        }
        // Two that start together see each other. Uneven pauses let one of them through.
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setTimeout)((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(5, 60));
    }
    try {
        for (const name of claimsIn(folder, own)) {
            if (liveProcess(name) === undefined)
                node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, name), { force: true });
        }
        return await action();
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(claim, { force: true });
    }
}
/** The live process that has a claim on the folder, if any. */
function lockHolder(folder, except) {
    return claimsIn(folder, except)
        .map(liveProcess)
        .find((pid) => pid !== undefined);
}
function claimsIn(folder, except) {
    return node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(folder) ? node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync(folder).filter((name) => name !== except && CLAIM.test(name)) : [];
}
function liveProcess(claim) {
    const [, digits, started] = CLAIM.exec(claim) ?? [];
    const pid = Number(digits);
    if (started)
        return startTime(pid) === started ? pid : undefined;
    try {
        process.kill(pid, 0);
        return pid;
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .hasCode */ .up)(error, 'EPERM') ? pid : undefined;
    }
}
/** Tells a process from a later one with the same number. Absent for a dead process, and where there is no /proc. */
function startTime(pid) {
    try {
        const stat = node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync(`/proc/${pid}/stat`, 'utf8');
        const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
        return fields[0] === 'Z' ? undefined : fields[19];
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 2569:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ noSpending),
/* harmony export */   v: () => (/* binding */ addUsage)
/* harmony export */ });
function noSpending() {
    return { calls: 0, inputTokens: 0, outputTokens: 0, usd: 0, unpriced: 0, uncounted: 0 };
}
function addUsage(spending, { inputTokens, outputTokens, usd } = {}) {
    spending.calls += 1;
    spending.inputTokens += inputTokens ?? 0;
    spending.outputTokens += outputTokens ?? 0;
    spending.usd += usd ?? 0;
    if (usd === undefined)
        spending.unpriced += 1;
    if (inputTokens === undefined && outputTokens === undefined)
        spending.uncounted += 1;
}


/***/ }),

/***/ 4168:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ newRunState),
/* harmony export */   j: () => (/* binding */ newTaskState)
/* harmony export */ });
/* harmony import */ var _spending_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2569);

function newRunState() {
    return {
        length: 0,
        tasks: new Map(),
        spawned: new Map(),
        agentRan: false,
        gateIsOld: false,
        activeMs: 0,
        spent: (0,_spending_js__WEBPACK_IMPORTED_MODULE_0__/* .noSpending */ .e)(),
        spentMs: 0,
        spending: (0,_spending_js__WEBPACK_IMPORTED_MODULE_0__/* .noSpending */ .e)(),
        heads: new Set(),
        anchors: [],
        jobUrls: new Map(),
        notes: [],
        lessons: [],
        curatedAt: 0,
        lastRound: 0,
        rounds: [],
        losses: [],
    };
}
function newTaskState() {
    return {
        status: 'pending',
        attempts: [],
        spent: 0,
        wave: 0,
        stalls: 0,
        mustRun: false,
        evidenceIsCurrent: false,
        children: new Set(),
        released: false,
        reviews: [],
        scores: [],
        approved: false,
        superseded: false,
        joinFailures: 0,
        conflicts: 0,
        lostJobs: 0,
        spending: (0,_spending_js__WEBPACK_IMPORTED_MODULE_0__/* .noSpending */ .e)(),
        work: [],
        hooks: [],
        ms: 0,
        lastEventAt: 0,
        bodyAt: 0,
        checkedAt: 0,
        passedAt: 0,
    };
}


/***/ }),

/***/ 1473:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ failuresOf)
/* harmony export */ });
/* harmony import */ var _journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(124);
/* harmony import */ var _schedule_verification_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4680);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(706);



/** The output behind each failure, of tasks and then of the last gate. */
function failuresOf(run, { tasks }) {
    const ofTasks = tasks
        .filter(({ status }) => status !== 'skipped')
        .map(({ id }) => {
        const { failure, evidence, attempts, verification } = run.stateOf(id);
        const findings = (evidence && (0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .detailFailures */ .D8)(evidence)) || (0,_schedule_verification_js__WEBPACK_IMPORTED_MODULE_1__/* .detailUnmet */ .$0)(verification);
        const bodyOutput = attempts.at(-1)?.end?.exit.output.trim();
        const body = bodyOutput && ['body', 'checks'].includes(failure?.reason ?? '')
            ? `The body printed:\n${(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(bodyOutput, 600)}`
            : '';
        return {
            title: id,
            detail: failure ? [failure.reason === 'body' ? '' : findings, body].filter(Boolean).join('\n\n') : '',
        };
    });
    const gate = (0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .detailFailures */ .D8)({ outputs: [], checks: (0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .failedChecks */ .HH)(run.state.gate?.checks ?? []) });
    return [...ofTasks, { title: 'The last gate', detail: gate }].filter(({ detail }) => detail);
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

/***/ 6811:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ narrate)
/* harmony export */ });
/* harmony import */ var _journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(124);
/* harmony import */ var _schedule_verification_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4680);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(706);
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);




/** The line that tells of an event as it happens. Most events have none. */
function narrate(run, event, colors) {
    const id = 'task' in event ? (event.task ?? '') : '';
    const state = run.stateOf(id);
    const say = (status, text) => [(0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .mark */ .Gy)(colors, status), id && colors.bold((0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(id)), (0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, 600))].filter(Boolean).join(' ');
    switch (event.type) {
        case 'attempt-started': {
            const { loop, score } = run.graph.byId.get(id) ?? {};
            const loops = loop ?? score;
            const count = loops ? `wave ${state.wave + 1}` : state.attempts.length > 1 && `attempt ${state.attempts.length}`;
            return say('running', ['started', count, event.agent && `agent ${event.agent}`].filter(Boolean).join(', '));
        }
        case 'agent-called':
            return event.trouble && say('waiting', `${event.agent}: ${event.trouble}`);
        case 'attempt-ended':
            if (event.fault)
                return say('pending', event.fault);
            return (0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .succeeded */ .gq)(event.exit) ? undefined : say('pending', `the body ${(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .describeExit */ .KE)(event.exit)}`);
        case 'checked':
            return state.inHand && !(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .holds */ .v9)(event.evidence) ? say('pending', (0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .describeFailures */ .ng)(event.evidence)) : undefined;
        case 'scored':
            if (event.wave === undefined)
                return say('pending', event.value === undefined ? `has no score yet: ${event.problem}` : `starts at a score of ${event.value}`);
            return say('pending', `wave ${event.wave} is ${event.kept ? 'kept' : 'rolled back'}: ${event.value ?? event.problem}`);
        case 'lesson-drawn':
            return say('pending', `taught a lesson: ${event.lesson.title}`);
        case 'verified':
            return (0,_schedule_verification_js__WEBPACK_IMPORTED_MODULE_3__/* .describeUnmet */ .TY)(event) ? say('pending', (0,_schedule_verification_js__WEBPACK_IMPORTED_MODULE_3__/* .describeUnmet */ .TY)(event)) : undefined;
        case 'rechecked':
            return event.occasion === 'lane' || (0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .holds */ .v9)(event.evidence)
                ? undefined
                : say('failed', `no longer holds: ${(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .describeFailures */ .ng)(event.evidence)}`);
        case 'children-linked':
            return say('pending', `spawned ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(event.linked.map((child) => child.id)) || 'nothing new'}`);
        case 'task-waiting':
            if (event.for === 'budget')
                return say('waiting', 'waits for budget');
            return event.for === 'review' ? say('waiting', 'awaits review') : undefined;
        case 'task-passed':
            return say('passed', state.attempts.length > 0 ? `passed (${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(state.ms)})` : 'passed without running a body');
        case 'task-failed':
            return say('failed', `${event.reason === 'missing-input' ? 'is blocked' : 'failed'}: ${event.message}`);
        case 'task-reopened':
            return event.cause === 'upstream'
                ? undefined
                : say('pending', `reopened: ${event.detail.split(/\n| Do the work/)[0]}`);
        case 'hook-ran':
            return (0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .succeeded */ .gq)(event.exit) ? undefined : say('waiting', `hook ${event.hook} ${(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .describeExit */ .KE)(event.exit)}`);
        case 'noted':
            return say('waiting', event.note);
        case 'job-lost':
            return say('waiting', `lost job ${event.job}: ${event.reason}`);
        case 'round-opened':
            return colors.dim(`Round ${event.round}: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(event.jobs.length, 'job')} (${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(event.jobs.map((job) => job.name))})`);
        default:
            return undefined;
    }
}


/***/ }),

/***/ 8773:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KM: () => (/* binding */ sparkline),
/* harmony export */   Px: () => (/* binding */ scorePoint),
/* harmony export */   XE: () => (/* binding */ pointsOf)
/* harmony export */ });
/* unused harmony export scoreCharts */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2857);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4110);


/** Wave 0 is where the task began. `value` is absent where the checks failed, or there was no number. */
const scorePoint = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ wave: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), value: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(), kept: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY() });
const BARS = '▁▂▃▄▅▆▇█';
const MOST_POINTS = 40;
const MOST_CHARTS = 5;
function pointsOf({ scores }) {
    const own = scores.filter(({ type }) => type === 'scored');
    return own.length > 0 ? own.map(({ wave = 0, value, kept }) => ({ wave, value, kept })) : undefined;
}
function sparkline(points) {
    const values = points.flatMap(({ value }) => value ?? []);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const bar = (value) => BARS[Math.round(((value - low) / (high - low || 1)) * (BARS.length - 1))] ?? '';
    return points
        .slice(-MOST_POINTS)
        .map(({ value }) => (value === undefined ? '×' : bar(value)))
        .join('');
}
/** Bars for each wave's score, and a line for the score that was kept. */
function scoreCharts(tasks, draws) {
    return tasks
        .filter(({ scores = [] }) => scores.length > 1)
        .slice(0, MOST_CHARTS)
        .flatMap(({ id, scores = [] }) => {
        const shown = scores.slice(-MOST_POINTS);
        const words = shown.map(({ value, kept }) => (kept ? `${value}` : `~~${value ?? 'failed'}~~`));
        const caption = `**Score of ${inert(id.slice(0, 200))}** by wave, with those that were rolled back struck out: ${words.join(', ')}`;
        return draws ? [caption, chart(scores)] : [caption];
    });
}
function chart(points) {
    let best;
    const measured = points.flatMap(({ wave, value, kept }) => {
        best = kept ? value : best;
        return value === undefined ? [] : [{ wave, value, best: best ?? value }];
    });
    // A task that was reopened measures where it stands again, and a label cannot be used twice.
    const shown = measured
        .filter(({ wave }, index) => measured.findLastIndex((other) => other.wave === wave) === index)
        .slice(-MOST_POINTS);
    const list = (pick) => `[${shown.map((point) => decimal(pick(point))).join(', ')}]`;
    const values = shown.map(({ value }) => value);
    const margin = (Math.max(...values) - Math.min(...values) || 1) / 5;
    const lines = [
        '---\nconfig:\n  xyChart: {height: 260}\n  themeVariables: {xyChart: {plotColorPalette: "#8c959f, #1a7f37"}}\n---',
        'xychart-beta',
        `  x-axis "Wave" [${shown.map(({ wave }) => `"${wave}"`).join(', ')}]`,
        `  y-axis "Score" ${decimal(Math.min(...values) - margin)} --> ${decimal(Math.max(...values) + margin)}`,
        `  bar ${list(({ value }) => value)}`,
        `  line ${list((point) => point.best)}`,
    ];
    return shown.length > 1 ? fenced(lines.join('\n'), 'mermaid') : '';
}
/** Mermaid reads no exponents. */
function decimal(value) {
    return value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 10 });
}


/***/ }),

/***/ 3320:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $i: () => (/* binding */ summarizeTask),
/* harmony export */   Ft: () => (/* binding */ mostTelling),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   QD: () => (/* binding */ STATUS_ORDER),
/* harmony export */   eh: () => (/* binding */ summarize)
/* harmony export */ });
/* harmony import */ var _journal_evidence_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(124);
/* harmony import */ var _schedule_standing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6887);
/* harmony import */ var _scores_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8773);
/* harmony import */ var _usage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2535);




function summarize(run) {
    const { ending, gate, rounds, lastRound, source } = run.state;
    const all = (0,_schedule_standing_js__WEBPACK_IMPORTED_MODULE_0__/* .standings */ .E)(run);
    const inRounds = { jobs: rounds.reduce((total, round) => total + round.jobs.length, 0), branch: source?.branch };
    return {
        playbook: run.playbook.name,
        status: ending?.status ?? 'running',
        reason: ending?.reason || undefined,
        tasks: inReadingOrder(run).map((task) => summarizeTask(run, task, all.get(task.id) ?? { status: 'pending' })),
        ms: [...run.state.tasks.values()].reduce((total, task) => total + task.ms, 0),
        usage: (0,_usage_js__WEBPACK_IMPORTED_MODULE_2__/* .summarizeUsage */ .v3)(run.state.spending),
        checks: (gate?.checks ?? []).map((check) => ({ id: check.id, passed: (0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_3__/* .succeeded */ .gq)(check) })),
        ...(lastRound > 0 && inRounds),
    };
}
function summarizeTask(run, task, standing) {
    const { attempts, evidence, ms, work, spending, verification } = run.stateOf(task.id);
    const checks = task.checks.map(({ id, cmd }) => {
        const result = evidence?.checks.find((each) => each.id === id && each.cmd === cmd);
        return { id, passed: result !== undefined && (0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_3__/* .succeeded */ .gq)(result), ran: result !== undefined };
    });
    const judged = (task.verify?.rubrics ?? []).map(({ id }) => {
        const finding = verification?.findings.find(({ check }) => check === id);
        return { id, passed: finding?.verdict === 'pass', ran: finding !== undefined, judged: true };
    });
    const leftBehind = [...new Set(work.flatMap((received) => received.leftBehind))];
    return {
        id: task.id,
        title: task.title,
        parent: task.parent,
        ...standing,
        attempts: attempts.length,
        checks: [...checks, ...judged],
        scores: (0,_scores_js__WEBPACK_IMPORTED_MODULE_1__/* .pointsOf */ .XE)(run.stateOf(task.id)),
        criteria: verification?.findings,
        ms,
        usage: (0,_usage_js__WEBPACK_IMPORTED_MODULE_2__/* .summarizeUsage */ .v3)(spending),
        leftBehind,
    };
}
/** Most urgent first. */
const STATUS_ORDER = ['failed', 'blocked', 'waiting', 'running', 'pending', 'passed', 'skipped'];
/** `1 failed, 3 passed` */
function tally(tasks) {
    const counts = STATUS_ORDER.map((status) => [tasks.filter((task) => task.status === status).length, status]);
    return counts.flatMap(([count, status]) => (count > 0 ? `${count} ${status}` : [])).join(', ') || 'no tasks';
}
/** At most `most` tasks. If some must go, the ones that need attention stay, and come first. */
function mostTelling(tasks, most) {
    if (tasks.length <= most)
        return tasks;
    return tasks.toSorted((a, b) => STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status)).slice(0, most);
}
function inReadingOrder({ graph }) {
    // Each task follows what it waits for, and otherwise keeps its author's place.
    const ordered = new Set();
    const entered = new Set();
    const pending = graph.tasks.filter((task) => task.parent === undefined).reverse();
    for (let task = pending.at(-1); task; task = pending.at(-1)) {
        const { parent } = task;
        const first = entered.has(task)
            ? []
            : graph.needsOf(task).filter((need) => need.parent === parent && !entered.has(need));
        entered.add(task);
        if (first.length === 0)
            pending.pop();
        const next = first.length > 0 ? first : ordered.has(task) ? [] : graph.childrenOf(task);
        if (first.length === 0)
            ordered.add(task);
        for (const other of next.toReversed())
            pending.push(other);
    }
    return [...ordered];
}


/***/ }),

/***/ 4834:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ renderStatus)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(706);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1473);
/* harmony import */ var _scores_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8773);
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3320);
/* harmony import */ var _usage_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2535);






const MOST_FAILURES = 5;
const FAILURE_LIMIT = 1_500;
const WIDEST_ID = 48;
/** How a run stands: a row for each task, up to `mostRows`, then what failed and what to do next. */
function renderStatus(run, colors, mostRows = Number.POSITIVE_INFINITY, isLocal = true) {
    const summary = (0,_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .summarize */ .eh)(run);
    const shown = (0,_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .mostTelling */ .Ft)(summary.tasks, mostRows);
    const label = ({ id }) => '  '.repeat(run.graph.lineageOf(run.graph.get(id)).length - 1) + (0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(id);
    const width = Math.min(WIDEST_ID, shown.reduce((widest, task) => Math.max(widest, label(task).length), 0));
    const rows = shown.map((task) => `${(0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)(colors, task.status)} ${label(task).padEnd(width)}  ${task.status.padEnd(7)}  ${colors.dim(facts(task))}`);
    if (shown.length < summary.tasks.length)
        rows.push(`  and ${summary.tasks.length - shown.length} more; "baton status" lists them all`);
    const failures = (0,_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .failuresOf */ .d)(run, summary).slice(0, MOST_FAILURES);
    return [
        rows.join('\n'),
        ...failures.map(({ title, detail }) => `${colors.red((0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(title))}\n${(0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .indent */ .pZ)((0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(detail, FAILURE_LIMIT))}`),
        leftBehind(summary),
        [
            headline(summary, colors),
            summary.usage && (0,_usage_js__WEBPACK_IMPORTED_MODULE_5__/* .formatUsage */ .pK)(summary.usage),
            summary.reason && (0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .indent */ .pZ)(summary.reason, ''),
            isLocal && nextStep(run, summary),
        ]
            .filter(Boolean)
            .join('\n'),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function facts({ attempts, checks, criteria = [], scores, ms, usage, note }) {
    const passed = checks.filter((check) => check.passed).length;
    const parts = [
        checks.some((check) => check.ran) && `${passed}/${checks.length} checks`,
        criteria.length > 0 &&
            `${criteria.filter(({ verdict }) => verdict === 'pass').length}/${criteria.length} criteria by a model's judgement`,
        attempts > 1 && (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(attempts, 'attempt'),
        ms > 0 && (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(ms),
        usage && `cost ${(0,_usage_js__WEBPACK_IMPORTED_MODULE_5__/* .formatCost */ .BD)(usage)}`,
        scores && (0,_scores_js__WEBPACK_IMPORTED_MODULE_0__/* .sparkline */ .KM)(scores),
        note && (0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)((0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(note, 300)),
    ];
    return parts.filter(Boolean).join(', ');
}
function headline({ playbook, status, tasks, jobs }, colors) {
    const inJobs = jobs === undefined ? '' : `; ${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(jobs, 'job')}`;
    return `${(0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)(colors, status)} ${colors.bold(`${(0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(playbook)} ${status === 'running' ? 'is running' : status}`)} (${(0,_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .tally */ .N4)(tasks)}${inJobs})`;
}
function leftBehind({ tasks }) {
    const files = tasks.flatMap((task) => task.leftBehind);
    return files.length > 0
        ? `Left behind in their jobs: ${(0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)((0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(files, 10))}. To keep one, list it under outputs or carry.`
        : '';
}
function nextStep(run, { tasks, branch }) {
    const failed = tasks.find(({ id, status }) => status !== 'skipped' && run.stateOf(id).failure);
    const inReview = tasks.find(({ id }) => run.stateOf(id).waitingFor === 'review');
    const artifact = inReview &&
        (run.graph.get(inReview.id).handoff?.artifact ?? `the verifier's findings in "baton inspect ${inReview.id}"`);
    const steps = [
        branch && `The work is on the branch ${branch}.`,
        failed && `See more with: baton inspect ${failed.id}`,
        inReview && `Read ${artifact}, then: baton review ${inReview.id} --approve | --revise TEXT | --reject TEXT`,
    ];
    return steps.flatMap((step) => (step ? (0,_style_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(step) : [])).join('\n');
}


/***/ }),

/***/ 2535:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BD: () => (/* binding */ formatCost),
/* harmony export */   _y: () => (/* binding */ formatTokens),
/* harmony export */   pK: () => (/* binding */ formatUsage),
/* harmony export */   v3: () => (/* binding */ summarizeUsage)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(706);

/** Absent where no agent was called. */
function summarizeUsage({ calls, inputTokens, outputTokens, usd, unpriced, uncounted, }) {
    if (calls === 0)
        return undefined;
    return {
        calls,
        inputTokens: uncounted === calls ? null : inputTokens,
        outputTokens: uncounted === calls ? null : outputTokens,
        usd: unpriced === calls ? null : Number(usd.toFixed(6)),
        partial: unpriced > 0 && unpriced < calls,
    };
}
function formatCost({ usd, partial }) {
    if (usd === null)
        return 'unknown';
    return `${partial ? 'at least ' : ''}$${usd.toFixed(usd > 0 && usd < 0.01 ? 4 : 2)}`;
}
function formatTokens({ inputTokens, outputTokens }) {
    return inputTokens === null ? 'unknown' : (inputTokens + (outputTokens ?? 0)).toLocaleString('en');
}
/** `2 agent calls, 1,200 tokens, cost unknown` */
function formatUsage(usage) {
    const tokens = usage.inputTokens === null ? 'tokens unknown' : `${formatTokens(usage)} tokens`;
    return `${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(usage.calls, 'agent call')}, ${tokens}, ${usage.usd === null ? 'cost unknown' : formatCost(usage)}`;
}


/***/ }),

/***/ 5015:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ isOutOfTime),
/* harmony export */   l: () => (/* binding */ agenda)
/* harmony export */ });
/* harmony import */ var _journal_evidence_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(124);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(706);
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9162);
/* harmony import */ var _gate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4084);
/* harmony import */ var _ready_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1396);
/* harmony import */ var _standing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6887);






/** What a run does next, given that no task is in the middle of a turn. */
function agenda(run) {
    const ready = (0,_ready_js__WEBPACK_IMPORTED_MODULE_2__/* .readyTasks */ .aZ)(run);
    if (ready.length > 0 && isOutOfTime(run))
        return { do: 'end', ending: outOfTime(run) };
    const repairs = ready.filter((task) => isRepair(run, task));
    if (repairs.length > 0)
        return { do: 'repair', tasks: repairs };
    const join = run.graph.tasks.filter((task) => run.hasPassed(task.id) && run.stateOf(task.id).unseen !== undefined);
    if (join.length + ready.length > 0)
        return { do: 'work', join, tasks: ready };
    const open = run.graph.tasks.filter((task) => run.isSelected(task) && !run.hasPassed(task.id));
    if (open.length > 0)
        return { do: 'end', ending: unfinished(run, open) };
    return (0,_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .isGateDue */ .K)(run) ? { do: 'gate' } : { do: 'end', ending: gateVerdict(run) };
}
function isOutOfTime({ playbook, state }) {
    return state.activeMs >= (playbook.run.maxDurationMs ?? Number.POSITIVE_INFINITY);
}
function isRepair(run, task) {
    const { status, reopening } = run.stateOf(task.id);
    return status === 'pending' && (reopening?.cause === 'conflict' || reopening?.cause === 'join');
}
function outOfTime(run) {
    const limit = (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(run.playbook.run.maxDurationMs ?? 0);
    return { status: 'paused', reason: `run.maxDuration (${limit}) is used up. Run again to go on.` };
}
function unfinished(run, open) {
    const ids = open.map((task) => task.id);
    const failed = ids.filter((id) => run.stateOf(id).status === 'failed');
    if (failed.length > 0)
        return { status: 'failed', reason: `${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(failed)} did not pass.` };
    const [exhausted] = open.flatMap((task) => (run.stateOf(task.id).waitingFor === 'budget' && (0,_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .exhaustedFor */ .$o)(run, task)) || []);
    if (exhausted) {
        const used = `${Number((0,_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .spentOf */ .uv)(run)[exhausted].toFixed(2))} of ${run.request.budget?.[exhausted]}`;
        return {
            status: 'paused',
            reason: `budget.${exhausted} is used up (${used}). Raise it in .github/baton.yml, and run again.`,
        };
    }
    const inReview = ids.filter((id) => run.stateOf(id).waitingFor === 'review');
    if (inReview.length > 0)
        return { status: 'paused', reason: `Awaiting review: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(inReview)}.` };
    const [{ task: skipped, held = [] } = {}] = (0,_standing_js__WEBPACK_IMPORTED_MODULE_3__/* .heldBySkips */ .j)(run);
    if (skipped) {
        const waiting = (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(held.map(({ id }) => id));
        return {
            status: 'failed',
            reason: `${skipped.id} is ${skipped.skip?.reason}, and holds back ${waiting}. Set its status to ready, or remove that dependency.`,
        };
    }
    // Jobs that spawn side by side can close a cycle that neither of them sees.
    return { status: 'failed', reason: `These tasks wait for each other: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(ids)}. Remove one of their edges.` };
}
function gateVerdict(run) {
    const { gate } = run.state;
    const checks = gate?.fingerprint === (0,_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .gateOf */ .R)(run).fingerprint ? (0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_5__/* .failedChecks */ .HH)(gate.checks) : [];
    if (checks.length === 0)
        return { status: 'passed', reason: '' };
    return { status: 'failed', reason: `The last gate failed: ${(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_5__/* .describeFailures */ .ng)({ outputs: [], checks })}.` };
}


/***/ }),

/***/ 4084:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ isGateDue),
/* harmony export */   R: () => (/* binding */ gateOf)
/* harmony export */ });
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7659);
/* harmony import */ var _lasting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3367);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7869);



function gateOf(run) {
    const { playbook, request, state } = run;
    // These speak of the whole playbook's result, which a stubbed or partial run does not aim at.
    const isWhole = !request.stub && run.isWhole;
    const goalChecks = playbook.goals
        .filter((goal) => goal.status === 'active')
        .flatMap((goal) => goal.checks.map((check) => ({ ...check, id: `${goal.id}/${check.id}` })));
    const checks = isWhole ? [...playbook.checks, ...goalChecks] : [];
    const finished = run.graph.tasks.filter((task) => run.hasPassed(task.id) && run.isSelected(task));
    const outputsOf = (0,_lasting_js__WEBPACK_IMPORTED_MODULE_1__/* .lastingOutputs */ .Z)(run);
    // A check may read the output that a later task has deleted, so then only the task's other outputs are tested.
    const lasting = (task) => outputsOf(task).length === task.outputs.length ? task : { ...task, outputs: outputsOf(task), checks: [] };
    const tasks = state.agentRan
        ? finished
            .filter((task) => task.final)
            .map(lasting)
            .map(withTarget)
            .filter(_step_js__WEBPACK_IMPORTED_MODULE_2__/* .hasContract */ .t_)
        : [];
    return { tasks, checks, fingerprint: (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)([checks, playbook.vars, tasks.map((task) => task.id)]) };
}
/** A job where an agent ran could report any score. */
function withTarget(task) {
    const { score, checks } = task;
    return score?.target === undefined
        ? task
        : { ...task, checks: [...checks, { id: 'score', cmd: score.cmd, aim: score }] };
}
function isGateDue(run) {
    const { tasks, checks, fingerprint } = gateOf(run);
    const { gate, gateIsOld } = run.state;
    return gate?.fingerprint === fingerprint ? gateIsOld && checks.length > 0 : tasks.length + checks.length > 0;
}


/***/ }),

/***/ 3367:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ lastingOutputs),
/* harmony export */   r: () => (/* binding */ meantToLast)
/* harmony export */ });
/* harmony import */ var _playbook_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7881);

/** Gives a task's outputs, less those that a later task has the say on: it deletes them, or brings them back. */
function lastingOutputs(run) {
    if (!run.graph.hasDeletions)
        return ({ outputs }) => outputs;
    const passed = run.graph.tasks.filter((task) => run.hasPassed(task.id));
    const declared = passed.flatMap((task) => task.outputs.map((output) => ({ task, output })));
    const deletions = declared.filter(({ output }) => output.deleted);
    return (task) => task.outputs.filter(({ path, deleted }) => {
        const rivals = deleted ? declared.filter(({ output }) => !output.deleted) : deletions;
        return !rivals.some((rival) => ((0,_playbook_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(rival.output.path, path) || (deleted && (0,_playbook_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(path, rival.output.path))) &&
            run.graph.downstreamOf([task]).has(rival.task));
    });
}
/** Tells whether a task's outputs and checks are still meant to hold, now that later tasks have run. */
function meantToLast(run) {
    const outputsOf = lastingOutputs(run);
    return (task) => task.final && outputsOf(task).length === task.outputs.length;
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

/***/ 2014:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ isFinished),
/* harmony export */   Ck: () => (/* binding */ reopen),
/* harmony export */   x3: () => (/* binding */ changedTasks)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(706);

/** The events that reopen some tasks, and have the finished tasks downstream of them checked again. */
function reopen(run, reopenings) {
    const byTask = new Map(reopenings.map((reopening) => [reopening.task, reopening]));
    const tasks = [...byTask.keys()];
    const readers = tasks.filter((task) => task.bodyFirst).flatMap((task) => run.graph.familyOf(task));
    const detail = `Work that it builds on was done again: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(tasks.map((task) => task.id))}.`;
    // Tasks that break or reset each other must run out of attempts, so only a person's doing gives dependents new ones.
    const spent = reopenings.some((reopening) => reopening.spent === 0 && reopening.cause !== 'reset') ? 0 : undefined;
    for (const task of new Set([...readers, ...run.graph.downstreamOf([...tasks, ...readers])])) {
        if (!byTask.has(task) && isFinished(run, task)) {
            byTask.set(task, { task, cause: 'upstream', detail, force: false, spent });
        }
    }
    return [...byTask.values()].map(({ task, ...rest }) => ({ type: 'task-reopened', task: task.id, ...rest }));
}
/** Its work is done, whether or not a person has approved it yet. */
function isFinished(run, task) {
    const { status, waitingFor, approved } = run.stateOf(task.id);
    return status === 'passed' || waitingFor === 'review' || (status === 'pending' && approved);
}
/** Those of `tasks` that have had a turn under another definition. */
function changedTasks(run, tasks) {
    return tasks.flatMap((task) => {
        const { fingerprint } = run.stateOf(task.id);
        if (fingerprint === undefined || fingerprint === run.fingerprint(task))
            return [];
        return [{ task, cause: 'changed', detail: 'Its definition changed.', force: true, spent: 0, wave: 0 }];
    });
}


/***/ }),

/***/ 8439:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ Run)
});

// EXTERNAL MODULE: ./build/src/journal/fold.js + 1 modules
var fold = __webpack_require__(146);
// EXTERNAL MODULE: ./build/src/journal/state.js
var state = __webpack_require__(4168);
// EXTERNAL MODULE: ./build/src/schedule/fingerprint.js
var schedule_fingerprint = __webpack_require__(7659);
// EXTERNAL MODULE: ./build/src/schedule/graph.js
var graph = __webpack_require__(3539);
// EXTERNAL MODULE: ./build/src/schedule/select.js
var schedule_select = __webpack_require__(3055);
// EXTERNAL MODULE: ./build/src/schedule/spawned.js
var spawned = __webpack_require__(7401);
;// CONCATENATED MODULE: ./build/src/schedule/stub.js
/** The task as `run --stub` sees it: its stub for a body, no contract, and its review gate if it has one. */
function asStub(task) {
    const artifact = task.stub === undefined ? undefined : task.handoff?.artifact;
    return {
        ...task,
        body: task.stub === undefined ? { kind: 'none' } : { kind: 'shell', script: task.stub },
        inputs: [],
        outputs: artifact === undefined ? [] : [{ path: artifact, deleted: false }],
        checks: [],
        verify: undefined,
        score: undefined,
        loop: undefined,
        spawning: undefined,
        always: true,
    };
}

;// CONCATENATED MODULE: ./build/src/schedule/run.js







const UNTOUCHED = Object.freeze((0,state/* newTaskState */.j)());
/** A playbook with the state of its journal, and the graph that the two make. Only recording an event changes it. */
class Run {
    playbook;
    state;
    /** Set in a work job, which may spend only its share of the budget. */
    ceiling;
    /** Every event that is recorded here passes through this first. */
    scrub = (event) => event;
    #graph = new graph/* Graph */.T();
    #selected;
    #fingerprints = new WeakMap();
    #listeners = new Set();
    constructor(playbook, events = []) {
        this.playbook = playbook;
        this.state = (0,fold/* fold */.A)(events);
        this.#buildGraph();
    }
    get graph() {
        return this.#graph;
    }
    get request() {
        return this.state.request ?? { playbook: this.playbook.name, vars: {}, select: [], stub: false };
    }
    stateOf(id) {
        return this.state.tasks.get(id) ?? UNTOUCHED;
    }
    hasPassed(id) {
        return this.stateOf(id).status === 'passed';
    }
    /** Passed as it is defined now. A parent that runs again can give a child that has passed new vars. */
    isDone(task) {
        if (task.skip?.satisfies)
            return true;
        return (this.hasPassed(task.id) && (!(0,graph/* isSpawned */.V)(task) || this.stateOf(task.id).fingerprint === this.fingerprint(task)));
    }
    /** A spawned task goes with the static task that it descends from. */
    isSelected(task) {
        if (task.skip)
            return false;
        return this.#selected === undefined || this.#selected.has(this.#graph.staticOrigin(task).id);
    }
    /** Whether the run covers all that the playbook has to do. */
    get isWhole() {
        return this.#graph.tasks.every((task) => task.skip || this.isSelected(task));
    }
    fingerprint(task) {
        const fingerprint = this.#fingerprints.get(task) ?? (0,schedule_fingerprint/* fingerprintOf */.a)(this.playbook, task, this.request.stub);
        this.#fingerprints.set(task, fingerprint);
        return fingerprint;
    }
    /** Listeners hear of an event once the state holds it. Returns the way to stop listening. */
    listen(listener) {
        this.#listeners.add(listener);
        return () => this.#listeners.delete(listener);
    }
    record(event) {
        this.#take({ ...this.scrub(event), at: Date.now() }, 'here');
    }
    /** Takes in an event that was recorded elsewhere. */
    replay(event) {
        this.#take(event, 'elsewhere');
    }
    #take(event, origin) {
        (0,fold/* apply */.B)(this.state, event);
        if (event.type === 'run-started')
            this.#buildGraph();
        if (event.type === 'children-linked') {
            const linked = event.linked.map((child) => child.id);
            if (event.dropped.length > 0 || linked.some((id) => this.#graph.has(id)))
                this.#buildGraph();
            else
                this.#addChildren(linked);
        }
        for (const listener of this.#listeners)
            listener(event, origin);
    }
    #buildGraph() {
        const { stub, select } = this.request;
        this.#graph = new graph/* Graph */.T(stub ? this.playbook.tasks.map(asStub) : this.playbook.tasks);
        if (!stub)
            this.#addChildren(this.state.spawned.keys());
        this.#selected = select.length > 0 ? (0,schedule_select/* selectTasks */.nR)(this.#graph, select) : undefined;
    }
    #addChildren(ids) {
        for (const id of ids) {
            const child = this.state.spawned.get(id);
            // An edit may have removed the parent, or given the id to a static task.
            if (child?.needs && this.#graph.has(child.parent) && !this.#graph.has(id)) {
                this.#graph.add((0,spawned/* renderChild */.t)(this.playbook, child));
            }
        }
    }
}


/***/ }),

/***/ 7401:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ varsOf),
/* harmony export */   t: () => (/* binding */ renderChild)
/* harmony export */ });
/* harmony import */ var _playbook_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9395);
/* harmony import */ var _playbook_vars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5867);
/* harmony import */ var _folders_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2702);



/** The task that a recorded spawn stands for. */
function renderChild(playbook, { request, parent, needs = [] }) {
    const template = templateOf(playbook, request) ?? missingTemplate(request.template);
    const vars = (0,_playbook_vars_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeVars */ .Rc)(playbook.vars, varsOf(playbook, template, request).vars);
    const task = (0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_0__/* .renderTask */ .eK)(template, { id: request.id, parent, vars });
    return { ...task, dependsOn: [...task.dependsOn, ...request.after], needs };
}
function varsOf(playbook, template, request) {
    const { id, vars: explicit, wave } = request;
    const inherited = (0,_playbook_vars_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeVars */ .Rc)(playbook.vars, request.inherited);
    return (0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_0__/* .childVars */ .fm)(template, { explicit, inherited, wave, execDir: (0,_folders_js__WEBPACK_IMPORTED_MODULE_1__/* .execFolder */ .QD)(playbook, id) });
}
function templateOf(playbook, { template, source }) {
    return source ? (0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_0__/* .parseTemplate */ .QC)(source.text, template, source.params).template : playbook.templates.get(template);
}
/** A child whose template has been deleted since must not pass. This one is blocked, and says on which file. */
function missingTemplate(file) {
    const { template } = (0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_0__/* .parseTemplate */ .QC)(`---\ninputs: [${JSON.stringify(file)}]\n---\nThe template is gone.`, file);
    if (!template)
        throw new Error(`Cannot stand in for the template ${file}`);
    return template;
}


/***/ }),

/***/ 6887:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ standings),
/* harmony export */   j: () => (/* binding */ heldBySkips)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4992);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(706);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3333);



const WAITING_FOR = {
    children: 'waits for its children',
    wave: 'waits for its next wave',
    review: 'awaiting review',
    budget: 'waits for a larger budget',
    reset: 'waits for the tasks that it resets',
};
/** How each task stands, once failures have been passed on to parents and dependents. */
function standings(run) {
    const { graph } = run;
    const all = new Map(graph.tasks.map((task) => [task.id, ownStanding(run, task)]));
    const overrule = (tasks, standing) => {
        for (const task of tasks) {
            const status = all.get(task.id)?.status;
            if (status === 'pending' || status === 'waiting')
                all.set(task.id, standing);
        }
    };
    const stopped = graph.tasks.filter((task) => run.stateOf(task.id).status === 'failed' && run.isSelected(task));
    for (const task of stopped.filter(({ id }) => all.get(id)?.status === 'failed')) {
        overrule(graph.lineageOf(task), { status: 'failed', note: `${task.id}, below it, failed` });
    }
    const blocked = {
        status: 'blocked',
        note: `held back by ${(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(stopped.map(({ id }) => id), 3)}`,
    };
    overrule(graph.downstreamOf(stopped), blocked);
    overrule(stopped.flatMap((task) => graph.familyOf(task)), blocked);
    for (const { task, held } of heldBySkips(run))
        overrule(held, { status: 'blocked', note: `needs ${task.id}, which is ${task.skip?.reason}` });
    return all;
}
/** The skipped tasks that do not count as done, each with the tasks that cannot start for it. */
function heldBySkips(run) {
    const waiting = (task) => run.graph.dependentsOf(task).filter((other) => run.isSelected(other) && !run.hasPassed(other.id));
    return run.graph.tasks
        .filter((task) => task.skip && !run.isDone(task) && waiting(task).length > 0)
        .map((task) => ({ task, held: [...(0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .closure */ .Cx)(waiting(task), waiting)] }));
}
function ownStanding(run, task) {
    const { status, failure, waitingFor, attempts } = run.stateOf(task.id);
    if (status !== 'passed' && !run.isSelected(task))
        return { status: 'skipped', note: task.skip?.reason ?? 'not selected' };
    if (failure)
        return { status: failure.reason === 'missing-input' ? 'blocked' : 'failed', note: failure.message };
    if (waitingFor)
        return { status, note: WAITING_FOR[waitingFor] };
    if (status === 'passed' && task.score)
        return { status, note: (0,_score_js__WEBPACK_IMPORTED_MODULE_2__/* .describeClimb */ .ZA)(run.stateOf(task.id)) };
    if (status === 'passed' && attempts.length === 0 && task.body.kind !== 'none') {
        return { status, note: 'its checks already held, so its body did not run' };
    }
    return { status };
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


/***/ }),

/***/ 1262:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ redactFields),
/* harmony export */   r: () => (/* binding */ refuseSecretVars)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7406);

/** The fields of journal events that hold free text. Ids and digests are left alone, since state is keyed by them. */
const TEXT_FIELDS = new Set([
    'output',
    'prompt',
    'answer',
    'plan',
    'patch',
    'message',
    'detail',
    'reason',
    'reasoning',
    'fault',
    'problem',
    'path',
    'cmd',
    'feedback',
    'criterion',
    'said',
    'goal',
    'files',
    'title',
    'wrong',
    'worked',
    'checks',
    'evidence',
    'trouble',
    'tainted',
    'leftBehind',
]);
/** Output is redacted as it is read. This is the net under that, for text that came by any other way. */
function redactFields(redactor, value, isText = false) {
    if (redactor.isIdle || value === null)
        return value;
    if (typeof value === 'string')
        return (isText ? redactor.redact(value) : value);
    if (Array.isArray(value))
        return value.map((item) => redactFields(redactor, item, isText));
    if (typeof value !== 'object')
        return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, redactFields(redactor, item, TEXT_FIELDS.has(key))]));
}
/** A run's vars are journaled as they are, so that it can resume. */
function refuseSecretVars(vars, redactor) {
    const [name] = Object.entries(vars).find(([, value]) => redactor.finds(value)) ?? [];
    if (name)
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The var ${name} holds a secret, and vars are stored in the journal. Let tasks read it from the environment.`);
}


/***/ }),

/***/ 7460:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VY: () => (/* binding */ secretsIn),
/* harmony export */   n0: () => (/* binding */ looksSecret)
/* harmony export */ });
/* unused harmony export couldBeSecret */
const SECRET_NAME = /(?:^|_)(?:(?:API|ACCESS|PRIVATE)?KEYS?|\w*(?:TOKEN|SECRETS?|PASSWORD|PASSWD)|PASS(?:PHRASE)?|PAT|CREDENTIALS?|AUTH(?:ORIZATION)?|WEBHOOK|NOTIFY_URL|DSN|COOKIE)(?:_|$)/i;
/** These name or describe a secret, and are none. */
const ABOUT_A_SECRET = /_(?:FILE|PATH|DIR|SOCK|NAME|USER(?:NAME)?|TYPE|MODE|HEADER|DOMAIN|PROVIDER|VERSION)$|PUBLI(?:C|SHABLE)_|^GIT_CONFIG_KEY_|^GPG_KEYS?$|(?:SORT|PRIMARY|PARTITION|FOREIGN|CACHE)_KEY$|(?:AUTH|TOKEN)_(?:URL|URI|ENDPOINT|HOST|ISSUER)$/i;
/** A password such as `postgres` is also an ordinary word, and hiding or refusing it everywhere would wreck the work. */
const ORDINARY = /^(?:[a-z]{1,12}|[\d.]{1,12}|(?:\/[a-z.][\w.-]*){2,})$/;
const URL_PASSWORD = /^[a-z][\w+.-]*:\/\/[^/:@\s]*:([^/@\s]+)@/i;
function looksSecret(name) {
    return SECRET_NAME.test(name) && !ABOUT_A_SECRET.test(name);
}
function couldBeSecret(value) {
    return !ORDINARY.test(value);
}
/** The values of the variables whose names look secret, and the passwords in any that hold a URL. */
function secretsIn(env) {
    return Object.entries(env)
        .flatMap(([name, value = '']) => [looksSecret(name) ? value : '', URL_PASSWORD.exec(value)?.[1] ?? ''])
        .filter(couldBeSecret);
}


/***/ }),

/***/ 2095:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ Redactor)
/* harmony export */ });
const MASK = '***';
/** Anything shorter turns up by chance. */
const SHORTEST = 8;
const SHORTEST_LINE = 20;
/** Encoders wrap their lines, and some put spaces between bytes. */
const GAP = '\\s{0,3}';
const LONGEST_PIECE = 256;
/** Finds secrets in text: as they are, and in base64, hex, JSON and URL encoding. */
class Redactor {
    #forms;
    #pattern;
    constructor(secrets) {
        const values = secrets.map((secret) => secret.trim()).filter((secret) => secret.length >= SHORTEST);
        const forms = values.flatMap(formsOf).flatMap((form) => piecesOf(form.replace(/\s/g, '')));
        this.#forms = [...new Set(forms)].sort((a, b) => b.length - a.length);
        const patterns = this.#forms.map((form) => form
            .split('')
            .map((unit) => unit.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&'))
            .join(GAP));
        if (patterns.length > 0)
            this.#pattern = new RegExp(patterns.join('|'), 'g');
    }
    get isIdle() {
        return this.#pattern === undefined;
    }
    redact(text) {
        return this.#pattern ? text.replace(this.#pattern, MASK) : text;
    }
    /** Whether `text` holds a secret that `before` did not. */
    finds(text, before = '') {
        const matches = (searched) => (this.#pattern && searched.match(this.#pattern)) ?? [];
        const known = new Set(matches(before));
        return matches(text).some((match) => !known.has(match));
    }
    /** For text that comes in chunks. It holds back only an ending that the next chunk could make a secret of. */
    stream(emit) {
        let held = '';
        return {
            write: (chunk) => {
                const text = this.redact(held + chunk);
                const cut = this.#startOfPossibleSecret(text);
                held = text.slice(cut);
                if (cut > 0)
                    emit(text.slice(0, cut));
            },
            end: () => {
                // Output that was cut short may end in most of a secret.
                if (held)
                    emit(held.trim().length >= SHORTEST * 2 ? MASK : held);
                held = '';
            },
        };
    }
    #startOfPossibleSecret(text) {
        const reach = (this.#forms[0]?.length ?? 0) * 4;
        const offset = Math.max(0, text.length - reach);
        const places = [...text.slice(offset).matchAll(/\S/g)];
        const tail = places.map(([unit]) => unit).join('');
        // A finished line is not kept waiting for the sake of a letter or two.
        const last = text.endsWith('\n') ? tail.length - 4 : tail.length - 1;
        let first = tail.length;
        for (const form of this.#forms) {
            for (let at = tail.indexOf(form.charAt(0)); at !== -1 && at < first && at <= last; at = tail.indexOf(form.charAt(0), at + 1)) {
                if (form.startsWith(tail.slice(at)))
                    first = at;
            }
        }
        return offset + (places[first]?.index ?? text.length - offset);
    }
}
function formsOf(secret) {
    const bytes = Buffer.from(secret);
    // Base64 has three spellings, by where in a group of three bytes the secret starts. The edges depend on its neighbours.
    const base64 = [0, 1, 2].map((shift) => {
        const encoded = Buffer.concat([Buffer.alloc(shift), bytes]).toString('base64');
        return encoded.slice(Math.ceil((shift * 4) / 3), Math.floor(((shift + bytes.length) * 4) / 3));
    });
    const lines = secret.includes('\n')
        ? secret.split('\n').filter((line) => line.length >= SHORTEST_LINE && !line.startsWith('-----'))
        : [];
    return [
        secret,
        ...lines,
        JSON.stringify(secret).slice(1, -1),
        encodeURIComponent(bytes.toString()),
        bytes.toString('hex'),
        bytes.toString('hex').toUpperCase(),
        ...base64,
        ...base64.map((form) => form.replaceAll('+', '-').replaceAll('/', '_')),
    ];
}
/** A private key is too long for one pattern. */
function piecesOf(form) {
    const count = Math.ceil(form.length / LONGEST_PIECE);
    const size = Math.ceil(form.length / count);
    return Array.from({ length: count }, (_, index) => form.slice(index * size, (index + 1) * size));
}


/***/ }),

/***/ 9567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yj: () => (/* binding */ string),
/* harmony export */   ai: () => (/* binding */ number)
/* harmony export */ });
/* unused harmony exports boolean, bigint, date */
/* harmony import */ var _core_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3759);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2857);


function string(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._coercedString */ .K_(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodString */ .NDH, params);
}
function number(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._coercedNumber */ .qG(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodNumber */ .rSt, params);
}
function boolean(params) {
    return core._coercedBoolean(schemas.ZodBoolean, params);
}
function bigint(params) {
    return core._coercedBigint(schemas.ZodBigInt, params);
}
function date(params) {
    return core._coercedDate(schemas.ZodDate, params);
}


/***/ })

};
