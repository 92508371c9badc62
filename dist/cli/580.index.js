export const id = 580;
export const ids = [580];
export const modules = {

/***/ 12673:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ BACKENDS)
});

// EXTERNAL MODULE: ./build/src/agents/cli/catalog.js
var catalog = __webpack_require__(59790);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 8 modules
var schemas = __webpack_require__(32716);
// EXTERNAL MODULE: ./build/src/core/journal/format.js
var format = __webpack_require__(16714);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(51622);
// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(12618);
;// CONCATENATED MODULE: ./build/src/agents/backends/command.js






/** `EX_TEMPFAIL` and `EX_NOPERM` of sysexits.h. */
const PROBLEM_BY_EXIT_CODE = { 75: 'outage', 77: 'key' };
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
        throw new errors/* UserError */.yo(`The agent command cannot run: ${(0,support_text/* lastLine */.fM)(exit.output)}. Install it, or correct its path.`);
    }
    const kind = PROBLEM_BY_EXIT_CODE[exit.code];
    const problem = kind && { kind, message: (0,support_text/* lastLine */.fM)(exit.output) || `the agent command exited with ${exit.code}` };
    return { exit, answer: stdout, usage: readUsage(usageFile), problem };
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



/** Every run loads this file, so each adapter is loaded only when it is first called. */
function lazy(load) {
    return async (request) => (await load()).ask(request);
}
function cli(name, load) {
    return [name, { ask: lazy(load), keyVariables: catalog/* CLIS */.Y[name].keyVariables }];
}
const BACKENDS = new Map([
    cli('claude', () => __webpack_require__.e(/* import() */ 780).then(__webpack_require__.bind(__webpack_require__, 8780))),
    cli('codex', () => __webpack_require__.e(/* import() */ 227).then(__webpack_require__.bind(__webpack_require__, 16227))),
    cli('gemini', () => __webpack_require__.e(/* import() */ 9).then(__webpack_require__.bind(__webpack_require__, 7009))),
    cli('qwen', () => __webpack_require__.e(/* import() */ 887).then(__webpack_require__.bind(__webpack_require__, 43887))),
    cli('kimi', () => Promise.all(/* import() */[__webpack_require__.e(473), __webpack_require__.e(124)]).then(__webpack_require__.bind(__webpack_require__, 56124))),
    cli('pi', () => __webpack_require__.e(/* import() */ 437).then(__webpack_require__.bind(__webpack_require__, 51437))),
    ['acp', { ask: lazy(() => Promise.all(/* import() */[__webpack_require__.e(473), __webpack_require__.e(28)]).then(__webpack_require__.bind(__webpack_require__, 77028))) }],
    ['command', { ask: command }],
    ['stub', { ask: stub }],
]);


/***/ }),

/***/ 32594:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K7: () => (/* binding */ keyValues),
/* harmony export */   S: () => (/* binding */ allKeyVariables),
/* harmony export */   W8: () => (/* binding */ keyVariablesOf)
/* harmony export */ });
/* harmony import */ var _support_secrets_find_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68940);
/* harmony import */ var _backends_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12673);
/* harmony import */ var _provider_variables_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15423);



/** The variables that a provider's own settings read its key from. */
function keyVariablesOf({ apiKey, env }) {
    const settings = Object.entries(env).flatMap(([name, value]) => (0,_provider_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .variablesIn */ .D)(value).filter((each) => (0,_support_secrets_find_js__WEBPACK_IMPORTED_MODULE_2__/* .looksSecret */ .n0)(name) || (0,_support_secrets_find_js__WEBPACK_IMPORTED_MODULE_2__/* .looksSecret */ .n0)(each)));
    return [...(0,_provider_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .variablesIn */ .D)(apiKey ?? ''), ...settings];
}
/** Every variable that may hold a model's key. */
function allKeyVariables({ providers }) {
    const usual = [..._backends_index_js__WEBPACK_IMPORTED_MODULE_0__/* .BACKENDS */ .A.values()].flatMap((backend) => backend.keyVariables ?? []);
    return [...new Set([...usual, ...Object.values(providers).flatMap(keyVariablesOf)])];
}
/** The values of all model keys, including any that are written literally in the project file. */
function keyValues(project, env) {
    const spelledOut = Object.values(project.providers)
        .flatMap((provider) => [
        provider.apiKey ?? '',
        ...Object.entries(provider.env).flatMap(([name, value]) => ((0,_support_secrets_find_js__WEBPACK_IMPORTED_MODULE_2__/* .looksSecret */ .n0)(name) ? value : [])),
    ])
        .filter((value) => (0,_provider_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .variablesIn */ .D)(value).length === 0);
    return [...allKeyVariables(project).map((name) => env[name] ?? ''), ...spelledOut];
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

/***/ 51148:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ redactFields),
/* harmony export */   r: () => (/* binding */ refuseSecretVars)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51622);

/** The fields of journal events that hold free text. Ids and digests are left alone, since state is keyed by them. */
const TEXT_FIELDS = new Set([
    'output',
    'prompt',
    'answer',
    'question',
    'text',
    'plan',
    'patch',
    'message',
    'note',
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
    'created',
    'changed',
    'cleared',
    'unpublishable',
]);
/** A command's output is redacted as it is read. This redacts the text that reaches an event by any other way. */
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
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The var ${name} holds a secret, and vars are stored in the journal. Let tasks read it from the environment.`);
}


/***/ }),

/***/ 55222:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ isAgentMade),
/* harmony export */   Y: () => (/* binding */ involvesAgent)
/* harmony export */ });
/* harmony import */ var _task_traits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54034);

/** Whether an agent has a hand in a task: it does the work, or it made the task. */
function involvesAgent(run, task) {
    return (0,_task_traits_js__WEBPACK_IMPORTED_MODULE_0__/* .usesAgent */ .wc)(task) || isAgentMade(run, task);
}
/** Whether an agent chose a spawned task's text or vars. */
function isAgentMade(run, task) {
    const parent = task.template === undefined ? undefined : run.graph.parentOf(task);
    if (!parent)
        return false;
    // A script may spawn from a file that an agent wrote earlier.
    const isFromTree = run.state.spawned.get(task.id)?.request.source !== undefined;
    return involvesAgent(run, parent) || (isFromTree && run.state.agentRan);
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

/***/ 30016:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J5: () => (/* binding */ refused),
/* harmony export */   MY: () => (/* binding */ EXIT_REFUSED),
/* harmony export */   Me: () => (/* binding */ replyOf),
/* harmony export */   Ri: () => (/* binding */ EXIT_USAGE),
/* harmony export */   bQ: () => (/* binding */ parseFlags),
/* harmony export */   zd: () => (/* binding */ printed)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51622);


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
        return refused((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error), EXIT_USAGE);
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

/***/ 54883:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ spawnCommand),
/* harmony export */   s: () => (/* binding */ applyCommand)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var _support_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29176);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(51622);
/* harmony import */ var _spawn_manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69259);
/* harmony import */ var _spawn_register_child_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57620);
/* harmony import */ var _reply_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30016);
/* harmony import */ var _task_list_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2188);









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
    const { values, positionals } = (0,_reply_js__WEBPACK_IMPORTED_MODULE_6__/* .parseFlags */ .bQ)(call.args, { ...COMMON, batch: text });
    if (values.batch !== undefined) {
        const rows = (0,_support_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(values.batch === '-' ? Buffer.from(call.stdin ?? '') : node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(existing(call, values.batch)));
        const results = (0,_spawn_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .applyRows */ .iV)(call.engine, parentOf(call), rows, { ...optionsOf(call, values), loose: true });
        return report(results, values.batch, results.length > 0 && results.every((result) => !result.ok));
    }
    const [id, template] = positionals;
    if (id === undefined || template === undefined || positionals.length > 2) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo('usage: converge spawn <id> <template> [--var k=v]... [--after <id>]... [--no-inherit] [--dry]');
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
    const { values, positionals } = (0,_reply_js__WEBPACK_IMPORTED_MODULE_6__/* .parseFlags */ .bQ)(call.args, { 'no-inherit': flag, dry: flag });
    const [file] = positionals;
    if (file === undefined)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo('usage: converge apply <manifest.jsonl> [--no-inherit] [--dry]');
    const results = (0,_spawn_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .applyManifest */ .GN)(call.engine, parentOf(call), existing(call, file), optionsOf(call, values));
    return report(results, file, results.some((result) => !result.ok));
}
function spawnByPath(call) {
    const { values } = (0,_reply_js__WEBPACK_IMPORTED_MODULE_6__/* .parseFlags */ .bQ)(call.args, { ...COMMON, path: text, id: text, 'depends-on': list });
    const after = [...(values.after ?? []), ...(values['depends-on'] ?? [])];
    const template = asPath(values.path ?? '');
    return spawnOne(call, { id: values.id, template, vars: varsOf(values.var), after, ...optionsOf(call, values) });
}
function spawnInline(call) {
    const { values } = (0,_reply_js__WEBPACK_IMPORTED_MODULE_6__/* .parseFlags */ .bQ)(call.args, {
        ...COMMON,
        ...{ id: text, 'task-file': text, title: text, description: text, body: text, agent: text },
        ...{ input: list, output: list, 'depends-on': list, tag: list, skill: list, check: list },
        ...{ parent: text, summary: text, 'goal-id': text },
    });
    const parent = parentOf(call);
    if (values.parent !== undefined && ![parent.id, parent.alias].includes(values.parent)) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo(`--parent must be the task that runs the command, ${parent.id}. Leave it out.`);
    }
    const after = [...(values.after ?? []), ...(values['depends-on'] ?? [])];
    const request = { id: values.id, vars: varsOf(values.var), after, ...optionsOf(call, values) };
    if (values['task-file'] !== undefined)
        return spawnOne(call, { ...request, template: asPath(values['task-file']) });
    const { title, description = values.summary, agent, input: inputs, output: outputs, tag: tags, skill: skills, } = values;
    const checks = values.check?.map((check) => {
        const [, id, cmd] = /^([^|]+)\|(.+)$/s.exec(check) ?? [];
        if (!id || !cmd)
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo(`--check takes "id|command", not ${JSON.stringify(check)}.`);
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
    const { values } = (0,_reply_js__WEBPACK_IMPORTED_MODULE_6__/* .parseFlags */ .bQ)(call.args, { task: text, json: flag });
    const parent = values.task ?? call.task?.id;
    const children = (0,_task_list_js__WEBPACK_IMPORTED_MODULE_7__/* .listTasks */ .V)(call.engine.run).filter((row) => row.source === 'spawned' && row.parent === parent);
    return (0,_reply_js__WEBPACK_IMPORTED_MODULE_6__/* .printed */ .zd)(values.json ? JSON.stringify(children) : children.map((row) => `${row.id} ${row.status}`).join('\n'));
}
function spawnOne(call, request) {
    const result = (0,_spawn_register_child_js__WEBPACK_IMPORTED_MODULE_5__/* .registerChild */ .Q)(call.engine, parentOf(call), request);
    if (result.ok)
        return (0,_reply_js__WEBPACK_IMPORTED_MODULE_6__/* .printed */ .zd)(`${request.dry ? 'would spawn' : 'spawned'}: ${result.id}`);
    return (0,_reply_js__WEBPACK_IMPORTED_MODULE_6__/* .refused */ .J5)(result.error, result.errorCode === 'template-not-found' ? _reply_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT_USAGE */ .Ri : _reply_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT_REFUSED */ .MY);
}
function report(results, file, failed) {
    return {
        code: failed ? _reply_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT_REFUSED */ .MY : 0,
        stdout: results.flatMap((result) => (result.ok ? `spawned: ${result.id}\n` : [])).join(''),
        stderr: (0,_spawn_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .describeRefusals */ .lY)(results, file)
            .map((problem) => `converge: ${problem}\n`)
            .join(''),
    };
}
function parentOf({ engine, task }) {
    if (task && engine.control.maySpawn(task.id))
        return task;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo("Only a task's body can spawn, not a check, a verdict or a hook.");
}
function optionsOf(call, values) {
    return { inherited: values['no-inherit'] ? {} : call.inherited, dry: values.dry };
}
function varsOf(pairs = []) {
    return Object.fromEntries(pairs.map((pair) => {
        const [, name, value] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
        if (!name || !value)
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo(`--var takes name=value, with neither empty, not ${JSON.stringify(pair)}.`);
        return [name, value];
    }));
}
function asPath(file) {
    return node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute(file) ? file : `./${file}`;
}
function existing({ cwd }, file) {
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(cwd, file);
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(absolute))
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo(`There is no file ${file}.`);
    return absolute;
}


/***/ }),

/***/ 2188:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ listTasks)
/* harmony export */ });
/* harmony import */ var _core_schedule_graph_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61567);
/* harmony import */ var _core_schedule_task_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41137);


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
function listTasks(run) {
    const all = (0,_core_schedule_task_status_js__WEBPACK_IMPORTED_MODULE_0__/* .taskStatuses */ .c)(run);
    const rows = run.graph.tasks.map((task) => {
        const { mark, wave, waitingFor, status } = run.stateOf(task.id);
        const actual = waitingFor === 'review' ? 'awaiting-review' : STATUSES[all.get(task.id)?.status ?? 'pending'];
        return {
            id: task.id,
            status: status === 'passed' || status === 'failed' ? actual : (mark?.status ?? actual),
            source: (0,_core_schedule_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .isSpawned */ .V)(task) ? 'spawned' : 'static',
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

/***/ 50580:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ redactorFor),
  f: () => (/* binding */ withEngine)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/src/agents/model-keys.js
var model_keys = __webpack_require__(32594);
// EXTERNAL MODULE: ./build/src/core/journal/redact.js
var redact = __webpack_require__(51148);
// EXTERNAL MODULE: ./build/src/core/run-names.js
var run_names = __webpack_require__(23917);
// EXTERNAL MODULE: ./build/src/support/files.js
var files = __webpack_require__(90710);
// EXTERNAL MODULE: ./build/src/support/secrets/find.js
var find = __webpack_require__(68940);
// EXTERNAL MODULE: ./build/src/support/secrets/redactor.js + 1 modules
var redactor = __webpack_require__(69058);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 8 modules
var schemas = __webpack_require__(32716);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(51622);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/src/core/journal/evidence.js
var journal_evidence = __webpack_require__(81288);
// EXTERNAL MODULE: ./build/src/engine/task/checks.js + 1 modules
var checks = __webpack_require__(17483);
// EXTERNAL MODULE: ./build/src/engine/converge/reply.js
var reply = __webpack_require__(30016);
;// CONCATENATED MODULE: ./build/src/engine/converge/goals.js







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
    return external_node_path_.join(root, run_names/* ARTIFACTS */.ym, run.playbook.name, 'goals', `${encodeURIComponent(id)}.done`);
}

// EXTERNAL MODULE: ./build/src/engine/converge/spawn.js
var spawn = __webpack_require__(54883);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/coerce.js
var coerce = __webpack_require__(49567);
// EXTERNAL MODULE: ./build/src/core/journal/events.js
var events = __webpack_require__(27468);
// EXTERNAL MODULE: ./build/src/core/journal/format.js
var format = __webpack_require__(16714);
// EXTERNAL MODULE: ./build/src/support/read-text.js
var read_text = __webpack_require__(29793);
// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(12618);
// EXTERNAL MODULE: ./build/src/engine/converge/task-list.js
var task_list = __webpack_require__(2188);
;// CONCATENATED MODULE: ./build/src/engine/converge/tasks.js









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
        const rows = (0,task_list/* listTasks */.V)(run).filter((row) => row.source === (source ?? row.source) && row.status === (status ?? row.status));
        return (0,reply/* printed */.zd)(JSON.stringify(rows));
    }
    if (action === 'status' && id)
        return (0,reply/* printed */.zd)((0,task_list/* listTasks */.V)(run).find((row) => row.id === id)?.status ?? 'missing');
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
    const { data: status } = events/* markStatus */.O1.safeParse(given);
    if (!status)
        throw new errors/* UserError */.yo(`--status must be one of: ${events/* markStatus */.O1.options.join(', ')}.`);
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
        const statuses = new Map((0,task_list/* listTasks */.V)(run).map((row) => [row.id, row.status]));
        const unknown = ids.filter((id) => !statuses.has(id));
        if (unknown.length > 0)
            return (0,reply/* refused */.J5)(`never spawned: ${(0,support_text/* listSome */.XT)(unknown)}`, exitIfUnknown);
        const open = ids.filter((id) => !['done', 'blocked', 'dropped'].includes(statuses.get(id) ?? ''));
        if (open.length === 0) {
            const code = ids.every((id) => statuses.get(id) === 'done') ? 0 : EXIT.endedBadly;
            return (0,reply/* printed */.zd)(ids.map((id) => `${id} -> ${statuses.get(id)}`).join('\n'), code);
        }
        if (deadline.aborted)
            return (0,reply/* refused */.J5)(`timed out waiting for ${(0,support_text/* listSome */.XT)(open)}`, EXIT.timedOut);
        const othersRun = run.graph.tasks.some((other) => other !== task && run.stateOf(other.id).status === 'running');
        const isOwnChild = open.some((id) => task && run.state.spawned.get(id)?.parent === task.id);
        if (isOwnChild || !othersRun) {
            return (0,reply/* refused */.J5)(`${(0,support_text/* listSome */.XT)(open)} cannot start until this command's task has ended. Use depends_on.`, EXIT.timedOut);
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
    const { data } = schemas/* array */.YOg(coerce/* string */.Yj()).safeParse((0,format/* parseJson */.qF)((0,read_text/* readText */.y)(file)));
    if (!data)
        throw new errors/* UserError */.yo(`${file} must hold a JSON array of task ids.`);
    return data;
}

;// CONCATENATED MODULE: ./build/src/engine/converge/commands.js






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
        return subcommand({
            engine: engine.turns.get(task?.id ?? '') ?? engine,
            task,
            args,
            cwd: request.cwd,
            inherited: request.vars,
            stdin: request.stdin,
        });
    });
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./node_modules/shell-quote/index.js
var shell_quote = __webpack_require__(26591);
;// CONCATENATED MODULE: ./build/src/engine/converge/control-socket.js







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
    const bodies = new Map();
    return {
        socket,
        binFolder,
        allowSpawning(task) {
            const controller = new AbortController();
            bodies.set(task, controller);
            return controller.signal;
        },
        forbidSpawning: (task) => bodies.delete(task),
        maySpawn: (task) => bodies.has(task),
        stopBody: (task, fault) => bodies.get(task)?.abort(fault),
        close() {
            server.close();
            external_node_fs_.rmSync(binFolder, { recursive: true, force: true });
        },
    };
}

// EXTERNAL MODULE: ./build/src/engine/stores/saved-snapshots.js
var saved_snapshots = __webpack_require__(24324);
;// CONCATENATED MODULE: ./build/src/engine/open-engine.js










function redactorFor({ env, secrets = [] }, project) {
    return new redactor/* Redactor */.p([...secrets, ...(0,find/* secretsIn */.VY)(env), ...(project ? (0,model_keys/* keyValues */.K7)(project, env) : [])]);
}
/** Runs `action` with an engine for the project's own tree, which serves the `converge` command meanwhile. */
async function withEngine(options, action) {
    const { run } = options;
    const { project } = run.playbook;
    const top = (0,files/* topOf */.HX)(project.root);
    const folder = external_node_path_.join(project.root, (0,run_names/* runFolder */.kQ)(run.playbook));
    const redactor = redactorFor(options, project);
    run.scrub = (event) => (0,redact/* redactFields */.$)(redactor, event);
    let workspace;
    const control = await openControl(options.convergeBin, (request) => answer(engine, request));
    const engine = {
        ...options,
        // Reading process.env is slow, and is done for every command.
        env: { ...options.env },
        top,
        root: project.root,
        workspace: () => (workspace ??= (0,saved_snapshots/* openWorkspace */.OH)(top, folder)),
        worker: options.job ?? 'local-1',
        runFolder: folder,
        control,
        turns: new Map(),
        redactor,
        prepared: { exports: { variables: {}, folders: [] }, notes: [] },
        keyVariables: (0,model_keys/* allKeyVariables */.S)(project),
    };
    try {
        return await action(engine);
    }
    finally {
        control.close();
    }
}


/***/ }),

/***/ 87844:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ Capture)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12618);

/** Holds the head and tail of a stream, in bounded memory however much is written. */
class Capture {
    #headLimit;
    #tailLimit;
    #head = '';
    /** The tail is the end of `#older + #newer`. Swapping two strings avoids copying the tail on every write. */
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
        return this.#head + (0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .gapMarker */ .ft)(dropped) + tail;
    }
}


/***/ }),

/***/ 19887:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ waveOf),
/* harmony export */   p: () => (/* binding */ environmentOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _core_run_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23917);


const VAR_PREFIX = 'CONVERGE_VAR_';
const MODEL_SETTING = /^(?:ANTHROPIC|CLAUDE|OPENAI|CODEX|GEMINI|GOOGLE_(?:GEMINI|GENAI)|QWEN|DASHSCOPE|KIMI|MOONSHOT|OPENROUTER)_/;
/** The environment of a task's commands, or with no task, of the playbook's own. */
function environmentOf(engine, task, { keys = [], isBody = false, program = 'project' }) {
    const { root, control, run } = engine;
    const withheld = keys === 'all' ? [] : engine.keyVariables.filter((name) => !keys.includes(name));
    const inherited = Object.entries(engine.env).filter(([name]) => !name.startsWith(VAR_PREFIX) && !withheld.includes(name));
    const { variables, folders: added } = exportsFor(engine, program);
    // For a check the project's tools come last, so that an agent cannot put its own `grep` or `npm` in front.
    const tools = [
        [...added, variables.PATH ?? engine.env.PATH ?? []].flat().join(node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter),
        node_path__WEBPACK_IMPORTED_MODULE_0__.join(root, 'node_modules', '.bin'),
    ];
    const folders = [control.binFolder, ...(isBody ? tools.reverse() : tools)];
    return {
        ...Object.fromEntries(inherited),
        ...variables,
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
function exportsFor({ prepared: { exports }, keyVariables }, program) {
    if (program === 'project')
        return exports;
    if (program === 'installer')
        return { variables: {}, folders: [] };
    // CI often points a model's SDK at a mock, with a dummy key.
    const kept = Object.entries(exports.variables).filter(([name]) => !MODEL_SETTING.test(name) && !keyVariables.includes(name));
    return { ...exports, variables: Object.fromEntries(kept) };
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
        CONVERGE_CURRENT_TASK_PATH: (0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_1__/* .taskFolder */ .AD)(run.playbook, task.id),
        CONVERGE_TASK_DIR: node_path__WEBPACK_IMPORTED_MODULE_0__.join(root, (0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_1__/* .execFolder */ .QD)(run.playbook, task.id)),
        CONVERGE_SPAWN_DIR: node_path__WEBPACK_IMPORTED_MODULE_0__.join(root, (0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_1__/* .spawnFolder */ .qo)(run.playbook, task.id)),
        CONVERGE_TASK_ATTEMPT: (0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_1__/* .attemptLabel */ .mO)(attempt),
        CONVERGE_TASK_ATTEMPT_DIR: node_path__WEBPACK_IMPORTED_MODULE_0__.join(root, (0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_1__/* .attemptFolder */ .OZ)(run.playbook, task.id, attempt)),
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

/***/ 48781:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ runCommand)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(51622);
// EXTERNAL MODULE: ./build/src/engine/process/capture-output.js
var capture_output = __webpack_require__(87844);
;// CONCATENATED MODULE: ./build/src/engine/process/watchdog.js

/**
 * Commands run in process groups of their own, so they would outlive a Baton that is killed outright and race with
 * the resumed run. This shell is told of the live groups, and kills them when its input closes.
 */
const SCRIPT = 'while read -r line; do groups=$line; done; [ -z "$groups" ] || kill -s KILL -- $groups';
const groups = new Set();
let input;
/** Has the process group killed if this process dies. Returns a function that cancels this. */
function killGroupOnExit(pid) {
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
    // A run can do without the watchdog, so its errors are ignored.
    watchdog.on('error', () => { }).unref();
    return socket.on('error', () => { }).unref();
}

;// CONCATENATED MODULE: ./build/src/engine/process/run-command.js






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
    const output = new capture_output/* Capture */.R(OUTPUT_LIMIT);
    const stdout = new capture_output/* Capture */.R(STDOUT_LIMIT);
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
    const release = killGroupOnExit(pid);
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

/***/ 97184:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ withProjectDir),
/* harmony export */   CB: () => (/* binding */ BODY_TIMEOUT_MS),
/* harmony export */   E5: () => (/* binding */ runShell),
/* harmony export */   LN: () => (/* binding */ resolvePaths),
/* harmony export */   lA: () => (/* binding */ invoke)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61666);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19887);
/* harmony import */ var _run_command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48781);





const BODY_TIMEOUT_MS = 30 * 60_000;
const CHECK_TIMEOUT_MS = 10 * 60_000;
const SCRIPT_REFERENCE = /(?<=^|[\s;&|(=`"'])(?:\.\/)?(scripts\/[\w./@+-]+)/g;
/** Runs a program for a task, at the project root and with the task's environment, and shows its output. */
function invoke(engine, task, invocation, shown = true) {
    return (0,_run_command_js__WEBPACK_IMPORTED_MODULE_4__/* .runCommand */ .d)({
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
    const args = ['-c', resolvePaths(engine, task, cmd)];
    const invocation = { file: 'bash', args, timeoutMs: timeoutMs ?? task?.timeoutMs ?? CHECK_TIMEOUT_MS };
    return invoke(engine, task, invocation, false);
}
function withProjectDir({ root }, text) {
    return text.replaceAll('{{projectDir}}', () => root);
}
/** Fills in what depends on this checkout: its root, and whether `scripts/x` is the project's or the playbook's. */
function resolvePaths(engine, task, script) {
    const { root, run } = engine;
    return withProjectDir(engine, script).replace(SCRIPT_REFERENCE, (written, file, offset, text) => {
        const inPlaybook = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(run.playbook.dir, file);
        const isOutput = task?.outputs.some((output) => (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_2__/* .covers */ .hU)(output.path, file));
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

/***/ 69259:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GN: () => (/* binding */ applyManifest),
/* harmony export */   KH: () => (/* binding */ applySpawnFolder),
/* harmony export */   e0: () => (/* binding */ MANIFEST),
/* harmony export */   iV: () => (/* binding */ applyRows),
/* harmony export */   lY: () => (/* binding */ describeRefusals)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(32716);
/* harmony import */ var _core_journal_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16714);
/* harmony import */ var _playbook_project_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74614);
/* harmony import */ var _support_encoding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29176);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(51622);
/* harmony import */ var _support_read_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(29793);
/* harmony import */ var _register_child_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57620);










const MANIFEST = 'spawn.plan.jsonl';
const scalar = zod__WEBPACK_IMPORTED_MODULE_8__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_8__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_8__/* .boolean */ .zMY()]).transform(String);
const vars = zod__WEBPACK_IMPORTED_MODULE_8__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP(), scalar).nullish();
const ids = zod__WEBPACK_IMPORTED_MODULE_8__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(scalar), scalar.transform((id) => [id])]).nullish();
const row = zod__WEBPACK_IMPORTED_MODULE_8__/* .strictObject */ .rej({
    id: scalar,
    template: zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP().optional(),
    vars,
    after: ids,
    no_inherit: zod__WEBPACK_IMPORTED_MODULE_8__/* .boolean */ .zMY().optional(),
});
const spawnFile = zod__WEBPACK_IMPORTED_MODULE_8__/* .strictObject */ .rej({ template: zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP(), depends_on: ids, params: vars, note: zod__WEBPACK_IMPORTED_MODULE_8__/* .unknown */ .L5J().optional() });
/** Spawns a child for each line of JSON. */
function applyRows(engine, parent, text, options) {
    return text.split('\n').flatMap((line, index) => {
        if (/^\s*(?:\/\/|$)/.test(line))
            return [];
        const lineNumber = index + 1;
        const json = (0,_core_journal_format_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(line);
        if (json === undefined)
            return { ...(0,_register_child_js__WEBPACK_IMPORTED_MODULE_7__/* .refuse */ .T)('unknown-field', 'This is not JSON. Write one object a line.'), lineNumber };
        const { data, error } = (options.loose ? row.strip() : row).safeParse(json);
        if (!data)
            return { ...refuseShape(error), lineNumber };
        const { id, template = parent.spawning?.template } = data;
        if (template === undefined)
            return { ...(0,_register_child_js__WEBPACK_IMPORTED_MODULE_7__/* .refuse */ .T)('template-not-found', 'The row names no template.'), id, lineNumber };
        const inherited = data.no_inherit ? {} : options.inherited;
        const request = { id, template, vars: data.vars ?? {}, after: data.after ?? [], inherited, dry: options.dry };
        return { id, ...(0,_register_child_js__WEBPACK_IMPORTED_MODULE_7__/* .registerChild */ .Q)(engine, parent, request), template, lineNumber };
    });
}
/** Applies a manifest file, and writes the results beside it. */
function applyManifest(engine, parent, file, options) {
    const results = applyRows(engine, parent, (0,_support_encoding_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file)), options);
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
        .sort(_playbook_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .byId */ .$)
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
        document = yaml__WEBPACK_IMPORTED_MODULE_2__.parse((0,_support_read_text_js__WEBPACK_IMPORTED_MODULE_6__/* .readText */ .y)(file), { schema: 'failsafe', logLevel: 'error' });
    }
    catch (error) {
        return (0,_register_child_js__WEBPACK_IMPORTED_MODULE_7__/* .refuse */ .T)('malformed-frontmatter', (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error));
    }
    const { data, error } = spawnFile.safeParse(withoutBlanks(document));
    if (!data)
        return refuseShape(error);
    const { template, params, depends_on: after } = data;
    return (0,_register_child_js__WEBPACK_IMPORTED_MODULE_7__/* .registerChild */ .Q)(engine, parent, {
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
    return (0,_register_child_js__WEBPACK_IMPORTED_MODULE_7__/* .refuse */ .T)('unknown-field', problems.join('; '));
}


/***/ }),

/***/ 57620:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ registerChild),
/* harmony export */   T: () => (/* binding */ refuse)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _core_schedule_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22335);
/* harmony import */ var _core_schedule_spawned_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77805);
/* harmony import */ var _playbook_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97589);
/* harmony import */ var _playbook_placeholders_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97867);
/* harmony import */ var _playbook_template_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59395);
/* harmony import */ var _support_did_you_mean_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58926);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(51622);
/* harmony import */ var _support_read_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(29793);
/* harmony import */ var _process_environment_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(19887);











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
    const child = { id, template: file, source, vars, inherited, wave: (0,_process_environment_js__WEBPACK_IMPORTED_MODULE_9__/* .waveOf */ .j)(engine, parent), after };
    const { missing, invalid, vars: values } = (0,_core_schedule_spawned_js__WEBPACK_IMPORTED_MODULE_3__/* .varsOf */ .aL)(run.playbook, template, child);
    if (request.strict && !template.params)
        missing.push(...(0,_playbook_placeholders_js__WEBPACK_IMPORTED_MODULE_5__/* .unfilledIn */ .H3)((0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_6__/* .renderTask */ .eK)(template, { id, parent: parent.id, vars: values })));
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
        engine.control.stopBody(parent.id, overLimit);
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
    const file = (0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_6__/* .templateFile */ .v3)(run.playbook, reference);
    const template = run.playbook.templates.get(file);
    if (template)
        return { file, template };
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(root, file);
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(absolute, { throwIfNoEntry: false })?.isFile()) {
        const names = [...run.playbook.templates.keys()].map((known) => node_path__WEBPACK_IMPORTED_MODULE_1__.basename(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(known)));
        const guess = (0,_support_did_you_mean_js__WEBPACK_IMPORTED_MODULE_7__/* .nearest */ .p)(request.template, names);
        return refuse('template-not-found', `There is no template ${file}.${guess ? ` Did you mean ${guess}?` : ''}`);
    }
    try {
        const params = (0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_6__/* .paramsFileOf */ .ye)(absolute);
        return parseSource(file, {
            text: (0,_support_read_text_js__WEBPACK_IMPORTED_MODULE_8__/* .readText */ .y)(absolute),
            params: node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(params) ? (0,_support_read_text_js__WEBPACK_IMPORTED_MODULE_8__/* .readText */ .y)(params) : undefined,
        });
    }
    catch (error) {
        if (error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UserError */ .yo)
            return refuse('malformed-frontmatter', `${file}: ${error.message}`);
        throw error;
    }
}
function parseSource(file, source) {
    const { template, diagnostics } = (0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_6__/* .parseTemplate */ .QC)(source.text, file, source.params);
    const errors = diagnostics.filter(_playbook_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .isError */ .bJ);
    if (template && errors.length === 0)
        return { file, template, source };
    return refuse('malformed-frontmatter', errors.map(_playbook_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDiagnostic */ .xy).join('\n'));
}
function defaultId(file, template, vars) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(file));
    return (0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_6__/* .renderTask */ .eK)(template, { id: folder, parent: '', vars }).alias ?? folder;
}
function claimOn({ run }, parent, child) {
    const earlier = run.state.spawned.get(child.id);
    if (!earlier)
        return run.graph.has(child.id) ? 'taken' : 'free';
    // An edit to the playbook has removed the task that spawned this id.
    if (!run.graph.has(earlier.parent))
        return run.graph.has(child.id) ? 'taken' : 'replaceable';
    if (earlier.parent !== parent.id)
        return 'taken';
    const { fingerprint, attempts } = run.stateOf(parent.id);
    if (earlier.askedAs !== fingerprint || (0,_core_schedule_spawned_js__WEBPACK_IMPORTED_MODULE_3__/* .isFromDiscardedAttempt */ .Vo)(run.state, earlier))
        return 'replaceable';
    // Inherited vars are not compared: they change with each wave, and a manifest's old rows are read again.
    const asked = ({ template, source, vars, after }) => (0,_core_schedule_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .b)({ template, source, vars, after });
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

/***/ 24324:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N2: () => (/* binding */ loadSnapshot),
/* harmony export */   OH: () => (/* binding */ openWorkspace),
/* harmony export */   Os: () => (/* binding */ saveSnapshot),
/* harmony export */   cj: () => (/* binding */ forgetSnapshot),
/* harmony export */   jc: () => (/* binding */ clearSnapshots)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78877);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90710);
/* harmony import */ var _workspace_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27227);





/** Snapshots that must outlast a kill. They and their contents are kept in the run's folder. */
const FOLDER = 'snapshots';
const CONTENTS = 'contents';
function openWorkspace(top, runFolder, gitIndex) {
    return _workspace_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .Workspace */ .a.open(top, node_path__WEBPACK_IMPORTED_MODULE_1__.join(runFolder, FOLDER, CONTENTS), gitIndex);
}
function saveSnapshot(runFolder, name, saved) {
    (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .replaceFile */ .fR)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(runFolder, FOLDER, name), node_v8__WEBPACK_IMPORTED_MODULE_2__.serialize(saved));
}
function loadSnapshot(runFolder, name) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1__.join(runFolder, FOLDER, name);
    return node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file) ? node_v8__WEBPACK_IMPORTED_MODULE_2__.deserialize(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file)) : undefined;
}
function forgetSnapshot(runFolder, name) {
    node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(runFolder, FOLDER, name), { force: true });
}
/** Removes the copies of files, unless a saved snapshot still needs them. With `force`, those snapshots go too. */
function clearSnapshots(runFolder, force = false) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_1__.join(runFolder, FOLDER);
    const isNeeded = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .tryRead */ .o_)(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder))?.some((name) => name !== CONTENTS);
    if (force || !isNeeded)
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(folder, { recursive: true, force: true });
}


/***/ }),

/***/ 17483:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ gatherEvidence),
  J: () => (/* binding */ runChecks)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/src/core/journal/evidence.js
var evidence = __webpack_require__(81288);
// EXTERNAL MODULE: ./build/src/core/run-names.js
var run_names = __webpack_require__(23917);
// EXTERNAL MODULE: ./build/src/core/schedule/score.js
var score = __webpack_require__(14121);
// EXTERNAL MODULE: ./build/src/support/files.js
var files = __webpack_require__(90710);
// EXTERNAL MODULE: ./build/src/support/read-text.js
var read_text = __webpack_require__(29793);
// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(12618);
// EXTERNAL MODULE: ./build/src/workspace/git/objects.js
var objects = __webpack_require__(69948);
;// CONCATENATED MODULE: ./build/src/workspace/git/while-committed.js

/** Runs `action` with the working tree's changes committed, and then leaves them uncommitted again. */
async function whileCommitted(git, action) {
    const head = await git.commitOf('HEAD');
    // What git cannot add, such as an empty repository in a folder, cannot be published either.
    await git.result(['add', '--all', '--ignore-errors']);
    const tree = await git.maybe(['write-tree']);
    // An agent may have left the repository in a state that takes no commit. That is no reason to lose its work.
    if (!head || !tree)
        return action();
    await git.run(['update-ref', 'HEAD', await (0,objects/* commit */.cd)(git, { tree, parents: [head], at: Date.now() })]);
    try {
        return await action();
    }
    finally {
        await git.result(['reset', '--quiet', '--mixed', head]);
    }
}

// EXTERNAL MODULE: ./build/src/engine/process/shell.js
var shell = __webpack_require__(97184);
// EXTERNAL MODULE: ./build/src/engine/task/inputs-and-outputs.js
var inputs_and_outputs = __webpack_require__(79164);
// EXTERNAL MODULE: ./build/src/engine/task/watch-changes.js + 1 modules
var watch_changes = __webpack_require__(41296);
;// CONCATENATED MODULE: ./build/src/engine/task/checks.js












const PASSING_OUTPUT_LIMIT = 1_000;
async function gatherEvidence(engine, task, checks, cache) {
    // Checks run an agent's code, which can change a test or write out a secret as well as the agent can.
    const { result, violations, secrets } = await (0,watch_changes/* watchChanges */.Xp)(engine, task, () => {
        const action = () => runChecks(engine, task, checks, cache);
        const { status, currentAttempt } = engine.run.stateOf(task.id);
        const git = task.commitsBeforeChecks && status === 'running' && currentAttempt && engine.checkout?.git;
        return git ? whileCommitted(git, action) : action();
    });
    // New files, such as snapshots of tests, are removed without blame.
    const tampered = violations
        .filter(({ how }) => how !== 'added')
        .map(({ file, how }) => ({ path: file, problem: `is protected, and was ${how} while the checks ran` }));
    const leaked = secrets.map((file) => ({ path: file, problem: watch_changes/* HOLDS_A_SECRET */.W1 }));
    return { outputs: [...(0,inputs_and_outputs/* outputProblems */.GW)(engine.root, task.outputs), ...tampered, ...leaked], checks: result };
}
async function runChecks(engine, checked, checks, cache) {
    const results = [];
    for (const { id, cmd, timeoutMs, aim, owner } of checks) {
        const task = engine.run.graph.byId.get(owner ?? '') ?? checked;
        if (task)
            external_node_fs_.mkdirSync(external_node_path_.join(engine.root, (0,run_names/* execFolder */.QD)(engine.run.playbook, task.id)), { recursive: true });
        if (aim) {
            results.push({ ...withAim(await (0,shell/* runShell */.E5)(engine, task, cmd, timeoutMs), aim), id, cmd });
            continue;
        }
        const key = cache ? cacheKeyOf(engine, task, cmd) : '';
        const known = cache?.get(key);
        const exit = known ? { ...known, ms: 0 } : (await (0,shell/* runShell */.E5)(engine, task, cmd, timeoutMs)).exit;
        cache?.set(key, exit);
        results.push({ ...exit, id, cmd, output: (0,evidence/* succeeded */.gq)(exit) ? (0,support_text/* clip */.$Q)(exit.output, PASSING_OUTPUT_LIMIT) : exit.output });
    }
    return results;
}
function withAim({ exit, stdout }, aim) {
    const found = (0,score/* readNumber */.kz)(exit, stdout);
    if ('value' in found && (0,score/* reaches */.O6)(aim, found.value))
        return exit;
    return {
        ...exit,
        code: exit.code || 1,
        output: 'value' in found ? `The score is ${found.value}, and the target ${aim.target}.` : found.problem,
    };
}
/** A check's cache key. It has the vars, and the task's id if the command or a script that it names reads a per-task variable. */
function cacheKeyOf({ run, root }, task, cmd) {
    const asks = (text) => /(?:CONVERGE|BATON)_(?!VAR_|WORKSPACE|PLAYBOOK)/.test(text);
    const named = (cmd.match(/[\w./-]+/g) ?? []).flatMap((word) => (0,files/* tryRead */.o_)(() => (0,read_text/* readText */.y)(external_node_path_.resolve(root, word))) ?? []);
    const isPerTask = cmd.includes('scripts/') || [cmd, ...named].some(asks);
    return JSON.stringify([cmd, (task ?? run.playbook).vars, isPerTask ? task?.id : undefined]);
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

/***/ 96536:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ publishedOutputsOf),
/* harmony export */   Y: () => (/* binding */ outputsOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

/** The outputs of some tasks, from the top of the repository. */
function outputsOf({ top, root }, tasks) {
    return tasks.flatMap(({ outputs }) => outputs.map((output) => node_path__WEBPACK_IMPORTED_MODULE_0__.relative(top, node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(root, output.path)) || '.'));
}
/** What is a task's work whoever writes it: its own outputs, and those of its ancestors. */
function publishedOutputsOf(engine, task) {
    return outputsOf(engine, engine.run.graph.lineageOf(task));
}


/***/ }),

/***/ 41296:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W1: () => (/* binding */ HOLDS_A_SECRET),
  eN: () => (/* binding */ PROTECTED_SNAPSHOT),
  s2: () => (/* binding */ UNDONE),
  yb: () => (/* binding */ noteUndone),
  YP: () => (/* binding */ snapshotFor),
  gG: () => (/* binding */ undoCheckEdits),
  Xp: () => (/* binding */ watchChanges)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/src/core/schedule/agent-involvement.js
var agent_involvement = __webpack_require__(55222);
// EXTERNAL MODULE: ./build/src/support/globs.js
var globs = __webpack_require__(61666);
// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(12618);
// EXTERNAL MODULE: ./build/src/workspace/authorship.js
var authorship = __webpack_require__(49526);
// EXTERNAL MODULE: ./build/src/workspace/change-set.js
var change_set = __webpack_require__(84218);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/src/support/files.js
var files = __webpack_require__(90710);
// EXTERNAL MODULE: ./build/src/workspace/caches.js
var caches = __webpack_require__(36260);
// EXTERNAL MODULE: ./build/src/workspace/walk.js
var walk = __webpack_require__(9294);
;// CONCATENATED MODULE: ./build/src/workspace/edited-dependencies.js





const MOST_NAMED = 10;
/**
 * What has been written to dependency folders since a time. Snapshots do not enter these folders, and a fix that an agent
 * makes in one is never published. A folder stands for its files if it is new, or if many were written.
 */
function editedDependencies(top, { before, after }, sinceMs) {
    return [...after.skipped].flatMap(([folder, reason]) => {
        if (reason !== 'dependencies')
            return [];
        if (!before.skipped.has(folder))
            return folder;
        const written = [];
        // Tools keep their own state in hidden folders such as node_modules/.cache, which any test run writes to.
        const enters = (_, name) => !name.startsWith('.') && !caches/* CACHES */.Io.has(name);
        for (const file of (0,walk/* walk */.GG)(external_node_path_.join(top, folder), enters)) {
            if (((0,files/* tryRead */.o_)(() => external_node_fs_.lstatSync(external_node_path_.join(top, folder, file)).mtimeMs) ?? 0) >= sinceMs)
                written.push(`${folder}/${file}`);
            if (written.length > MOST_NAMED)
                return folder;
        }
        return written;
    });
}

// EXTERNAL MODULE: ./build/src/workspace/judge-changes.js
var judge_changes = __webpack_require__(36180);
// EXTERNAL MODULE: ./build/src/workspace/patch.js
var patch = __webpack_require__(40029);
// EXTERNAL MODULE: ./build/src/workspace/protected-patterns.js
var protected_patterns = __webpack_require__(17897);
// EXTERNAL MODULE: ./build/src/workspace/protection.js
var workspace_protection = __webpack_require__(54516);
// EXTERNAL MODULE: ./build/src/workspace/snapshot.js
var workspace_snapshot = __webpack_require__(63039);
// EXTERNAL MODULE: ./build/src/workspace/summarise-changes.js
var summarise_changes = __webpack_require__(78327);
// EXTERNAL MODULE: ./build/src/engine/stores/saved-snapshots.js
var saved_snapshots = __webpack_require__(24324);
// EXTERNAL MODULE: ./build/src/engine/task/inputs-and-outputs.js
var inputs_and_outputs = __webpack_require__(79164);
// EXTERNAL MODULE: ./build/src/engine/task/task-outputs.js
var task_outputs = __webpack_require__(96536);
;// CONCATENATED MODULE: ./build/src/engine/task/watch-changes.js
















/** The name of the snapshot that lets the next start undo what an agent did before its run was killed. */
const PROTECTED_SNAPSHOT = 'protected';
const UNDONE = 'undone';
const HOLDS_A_SECRET = 'holds a secret';
const PATCH_LIMIT = 100_000;
const MOST_FILES = 500;
const UNWATCHED = {
    violations: [],
    secrets: [],
    unpublishable: [],
    hasProgress: true,
    patch: async () => undefined,
    summary: () => ({}),
};
/**
 * Runs one step of a turn, judges its change set, and undoes what is forbidden. A step that is not the body runs checks,
 * or a score or a verdict, and what it writes is marked as no work of the task's.
 */
async function watchChanges(engine, task, step, { isBody = false } = {}) {
    const { run, runFolder } = engine;
    if (isBody)
        await undoCheckEdits(engine, task);
    if (!needsWatching(engine, task, isBody))
        return { result: await step(), ...UNWATCHED };
    const workspace = await engine.workspace();
    const [startedAt, startedAtMs] = [run.state.length, Date.now()];
    const { scope, snapshot: before } = await snapshotFor(engine, task);
    const { protection } = scope;
    const isSaved = protection && !engine.slot;
    if (isSaved)
        saveProtected(runFolder, before, protection);
    const judge = async () => {
        const changeSet = workspace.diff(before, await workspace.snapshot(scope));
        // If a script started beside the checks, nothing tells its work from what they wrote.
        const wasAlone = engine.slot || (0,agent_involvement/* involvesAgent */.Y)(run, task) || run.state.length === startedAt;
        if (!isBody && wasAlone)
            (0,authorship/* markCheckWrites */.oX)(changeSet, isAmong((0,task_outputs/* publishedOutputsOf */.M)(engine, task)));
        const judged = await judgeStep(engine, task, changeSet, { protection, isBody, startedAtMs });
        if (isSaved)
            (0,saved_snapshots/* forgetSnapshot */.cj)(runFolder, PROTECTED_SNAPSHOT);
        return judged;
    };
    const result = await step().catch(async (error) => {
        await judge();
        throw error;
    });
    return { result, ...(await judge()) };
}
/** A script's body is watched only in a loop, and its checks only where what they write must be told from its work. */
function needsWatching({ run, isStored, slot, turns }, task, isBody) {
    if ((0,agent_involvement/* involvesAgent */.Y)(run, task))
        return true;
    if (isBody)
        return task.loop !== undefined;
    const runsCommands = task.checks.length > 0 || task.loop !== undefined || task.score !== undefined;
    return runsCommands && isStored === true && (slot !== undefined || turns.size === 1);
}
/** Where work is published, a body starts from the files that a clone would have. A loop may count its waves in such a file. */
async function undoCheckEdits(engine, task) {
    const workspace = engine.isStored && !task.loop ? await engine.workspace() : undefined;
    if (!workspace?.hasCheckEdits)
        return;
    const now = await workspace.snapshot({ declared: (0,inputs_and_outputs/* pathsOf */.wG)(engine, task) });
    await workspace.undoCheckEdits(now, external_node_path_.join(engine.runFolder, UNDONE, 'by-checks'));
}
async function judgeStep(engine, task, changeSet, { protection, isBody, startedAtMs }) {
    const { run, redactor, runFolder } = engine;
    const workspace = await engine.workspace();
    const isAgents = (0,agent_involvement/* involvesAgent */.Y)(run, task);
    const outputs = (0,task_outputs/* outputsOf */.Y)(engine, [task]);
    const lastEnd = run.stateOf(task.id).attempts.findLast(({ end }) => end)?.end;
    const { forbidden, allowed, secrets, unpublishable } = await (0,judge_changes/* judgeChanges */.v)(changeSet, {
        protection,
        movedSubmodules: isBody ? await workspace.movedSubmodules(changeSet) : [],
        earlierUnpublishable: isBody && task.body.kind === 'agent' ? (lastEnd?.unpublishable ?? []) : undefined,
        ...(isAgents &&
            !redactor.isIdle && { redactor, declared: outputs, suspects: await suspectsIn(engine, task, changeSet) }),
    });
    const unignored = forbidden.filter(({ isIgnored }) => !isIgnored);
    const violations = isBody ? await (0,change_set/* withoutLineEndingChanges */.HQ)(changeSet, unignored) : unignored;
    const aside = external_node_path_.join(runFolder, UNDONE, String(Date.now()));
    const undone = await workspace.restore(changeSet, forbidden, aside);
    noteUndone(engine, task, 'changes to protected files were undone', undone, aside);
    for (const { file, how } of isBody && isAgents ? allowed : [])
        if (how === 'added')
            (0,authorship/* mark */.Gy)(changeSet.after, file, { madeBy: 'agent' });
    const published = allowed.filter(({ isIgnored }) => !isIgnored);
    return {
        violations,
        secrets,
        unpublishable,
        hasProgress: allowed.length > 0,
        summary: () => {
            if (!isAgents)
                return {};
            const work = allowed.filter(({ file, isIgnored }) => !isIgnored || isAmong(outputs)(file));
            const inDependencies = workspace.form.git ? editedDependencies(engine.top, changeSet, startedAtMs) : [];
            return {
                delta: (0,summarise_changes/* deltaOf */.e)(changeSet, work),
                ignored: (0,summarise_changes/* ignoredWrites */.r)(changeSet, allowed, isAmong((0,task_outputs/* publishedOutputsOf */.M)(engine, task)), inDependencies),
                files: task.verify && published.slice(0, MOST_FILES).map(({ file }) => file),
            };
        },
        patch: () => (0,patch/* patchOf */.g)(changeSet, published, PATCH_LIMIT),
    };
}
function isAmong(patterns) {
    return (file) => patterns.some((pattern) => (0,globs/* covers */.hU)(pattern, file));
}
/** A snapshot of the engine's tree that can restore all that is protected from a task. */
async function snapshotFor(engine, task) {
    const { run, top, root, policy } = engine;
    const workspace = await engine.workspace();
    const declared = (0,inputs_and_outputs/* pathsOf */.wG)(engine, task);
    const rules = (0,agent_involvement/* involvesAgent */.Y)(run, task) && (0,protected_patterns/* protectionRules */.v)(run, task, external_node_path_.relative(top, root) || '.', policy.protect);
    const scope = { declared, protection: rules ? new workspace_protection/* Protection */.W(top, rules) : undefined };
    const snapshot = await workspace.snapshot(scope);
    const protection = scope.protection?.following([...snapshot.files].flatMap(([file, state]) => ((0,workspace_snapshot/* isLink */.PJ)(state) ? file : [])));
    if (protection === scope.protection)
        return { scope, snapshot };
    return { scope: { declared, protection }, snapshot: await workspace.snapshot({ declared, protection }) };
}
function saveProtected(runFolder, snapshot, protection) {
    const files = new Map([...snapshot.files].filter(([file]) => protection.forbids(file)));
    const { patterns, exempt } = protection;
    (0,saved_snapshots/* saveSnapshot */.Os)(runFolder, PROTECTED_SNAPSHOT, { snapshot: { ...snapshot, files }, protection: { patterns, exempt } });
}
/** In place, what was undone may be a person's edit, so the note says where it is kept. A job's folder does not outlive it. */
function noteUndone({ run }, task, what, undone, aside) {
    if (undone.length === 0)
        return;
    const kept = run.state.openRound ? '' : ` They are kept in ${external_node_path_.relative(run.playbook.project.root, aside)}.`;
    run.record({
        type: 'noted',
        task: task.id,
        note: `${task.id}: ${what}: ${(0,support_text/* listSome */.XT)(undone.map(({ file }) => file), 10)}.${kept}`,
    });
}
/** A secret from an earlier attempt is still there if nothing has touched it. So may one be from an attempt that was killed. */
async function suspectsIn(engine, task, { after }) {
    const { attempts, evidence } = engine.run.stateOf(task.id);
    const named = new Set([
        ...attempts.flatMap(({ end }) => end?.tainted ?? []),
        ...[evidence, ...attempts.map((attempt) => attempt.evidence)]
            .flatMap((each) => each?.outputs ?? [])
            .flatMap((output) => (output.problem === HOLDS_A_SECRET ? output.path : [])),
    ]);
    // The journal has redacted names, and a name may be what holds the secret.
    const earlier = named.size > 0 ? [...after.files.keys()].filter((file) => named.has(engine.redactor.redact(file))) : [];
    const { form } = await engine.workspace();
    const suspects = new Map();
    for (const file of [...earlier, ...(0,task_outputs/* outputsOf */.Y)(engine, [task])]) {
        if (after.files.has(file))
            suspects.set(file, await form.readOriginal(file));
    }
    return suspects;
}


/***/ }),

/***/ 68940:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VY: () => (/* binding */ secretsIn),
/* harmony export */   n0: () => (/* binding */ looksSecret)
/* harmony export */ });
/* unused harmony export couldBeSecret */
const SECRET_NAME = /(?:^|_)(?:(?:API|ACCESS|PRIVATE)?KEYS?|\w*(?:TOKEN|SECRETS?|PASSWORD|PASSWD)|PASS(?:PHRASE)?|PAT|CREDENTIALS?|AUTH(?:ORIZATION)?|WEBHOOK|NOTIFY_URL|DSN|COOKIE)(?:_|$)/i;
/** Variables such as `TOKEN_FILE`, which say where a secret is or what kind it is, and hold no secret themselves. */
const ABOUT_A_SECRET = /_(?:FILE|PATH|DIR|SOCK|NAME|USER(?:NAME)?|TYPE|MODE|HEADER|DOMAIN|PROVIDER|VERSION)$|PUBLI(?:C|SHABLE)_|^GIT_CONFIG_KEY_|^GPG_KEYS?$|(?:SORT|PRIMARY|PARTITION|FOREIGN|CACHE)_KEY$|(?:AUTH|TOKEN)_(?:URL|URI|ENDPOINT|HOST|ISSUER)$/i;
/** A password such as `postgres` is also an ordinary word. Masking or refusing it everywhere would break normal work. */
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

/***/ 69058:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p: () => (/* binding */ Redactor)
});

;// CONCATENATED MODULE: ./build/src/support/secrets/form-search.js
/** Encoders wrap their lines, and some put spaces between bytes. */
const LONGEST_GAP = 3;
const ASCII_WHITE_SPACE = [9, 10, 11, 12, 13, 32];
/** In the table of pairs, each ASCII character is a class of its own, and all others share the last class. */
const BEYOND_ASCII = 128;
const CLASSES = BEYOND_ASCII + 1;
/**
 * Finds the forms of secrets in text, with or without white space between their characters. A regular expression
 * could do the same, but for a private key it takes seconds to compile, and then about a second for each megabyte.
 */
class FormSearch {
    #formsByFirstCode = new Map();
    /** Marks each pair of characters that a match can start with, so that most places cost one look-up. */
    #startingPairs = new Uint8Array(CLASSES * CLASSES);
    /** The forms have no white space. Where several match at one place, the first in the list is taken. */
    constructor(forms) {
        for (const form of forms) {
            const first = form.charCodeAt(0);
            const others = this.#formsByFirstCode.get(first) ?? [];
            others.push(form);
            this.#formsByFirstCode.set(first, others);
            if (form.length === 1)
                this.#startingPairs.fill(1, pairOf(first, 0), pairOf(first, BEYOND_ASCII));
            for (const second of [form.charCodeAt(1), ...ASCII_WHITE_SPACE, BEYOND_ASCII])
                this.#startingPairs[pairOf(first, second)] = 1;
        }
    }
    /** From left to right, with no overlaps. */
    spansIn(text) {
        const spans = [];
        if (this.#formsByFirstCode.size === 0)
            return spans;
        const pairs = this.#startingPairs;
        for (let start = 0, { length } = text; start < length; start++) {
            if (start + 1 < length && pairs[pairOf(text.charCodeAt(start), text.charCodeAt(start + 1))] === 0)
                continue;
            const end = this.#endOfMatch(text, start);
            if (end === undefined)
                continue;
            spans.push({ start, end });
            start = end - 1;
        }
        return spans;
    }
    #endOfMatch(text, start) {
        for (const form of this.#formsByFirstCode.get(text.charCodeAt(start)) ?? []) {
            const end = endOfForm(form, text, start + 1);
            if (end !== undefined)
                return end;
        }
        return undefined;
    }
}
function pairOf(first, second) {
    return Math.min(first, BEYOND_ASCII) * CLASSES + Math.min(second, BEYOND_ASCII);
}
/** Absent unless the rest of the form follows its first character. */
function endOfForm(form, text, afterFirst) {
    let at = afterFirst;
    for (let index = 1; index < form.length; index++, at++) {
        for (let gap = 0; text.charCodeAt(at) !== form.charCodeAt(index); gap++, at++)
            if (gap === LONGEST_GAP || !isWhiteSpace(text.charCodeAt(at)))
                return undefined;
    }
    return at;
}
/** As `\s`, which is slow, and so is asked only about characters beyond ASCII. */
function isWhiteSpace(code) {
    return code < BEYOND_ASCII ? code <= 32 && ASCII_WHITE_SPACE.includes(code) : /\s/.test(String.fromCharCode(code));
}

;// CONCATENATED MODULE: ./build/src/support/secrets/redactor.js

const MASK = '***';
/** Shorter values are not masked, because they occur in ordinary text by chance. */
const SHORTEST = 8;
const SHORTEST_LINE = 20;
const LONGEST_PIECE = 256;
/** Finds secrets in text: as they are, and in base64, hex, JSON and URL encoding. */
class Redactor {
    #forms = [];
    #search = new FormSearch([]);
    constructor(secrets) {
        this.add(secrets);
    }
    add(secrets) {
        const values = secrets.map((secret) => secret.trim()).filter((secret) => secret.length >= SHORTEST);
        const forms = values.flatMap(formsOf).flatMap((form) => piecesOf(form.replace(/\s/g, '')));
        this.#forms = [...new Set([...this.#forms, ...forms])].sort((a, b) => b.length - a.length);
        this.#search = new FormSearch(this.#forms);
    }
    get isIdle() {
        return this.#forms.length === 0;
    }
    redact(text) {
        let redacted = '';
        let copied = 0;
        for (const { start, end } of this.#search.spansIn(text)) {
            redacted += text.slice(copied, start) + MASK;
            copied = end;
        }
        return redacted + text.slice(copied);
    }
    /** Whether `text` holds a secret that `before` did not. */
    finds(text, before = '') {
        const matches = (searched) => this.#search.spansIn(searched).map(({ start, end }) => searched.slice(start, end));
        const found = matches(text);
        if (found.length === 0)
            return false;
        const known = new Set(matches(before));
        return found.some((match) => !known.has(match));
    }
    /** Redacts text that comes in chunks. The end of a chunk is held back only if it could be the start of a secret. */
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
        // Do not delay a finished line because its last few characters match the start of a secret.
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
    // A secret has three base64 forms, by its offset in a group of three bytes. The first and last characters depend on
    // the surrounding bytes, so they are dropped.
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
/** Splits a long secret, such as a private key, so that a part of it is found too, and a stream holds back little. */
function piecesOf(form) {
    const count = Math.ceil(form.length / LONGEST_PIECE);
    const size = Math.ceil(form.length / count);
    return Array.from({ length: count }, (_, index) => form.slice(index * size, (index + 1) * size));
}


/***/ }),

/***/ 49526:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G8: () => (/* binding */ checkEdits),
/* harmony export */   Gy: () => (/* binding */ mark),
/* harmony export */   IL: () => (/* binding */ inherit),
/* harmony export */   P5: () => (/* binding */ isMadeBy),
/* harmony export */   Ud: () => (/* binding */ inheritAuthors),
/* harmony export */   oX: () => (/* binding */ markCheckWrites),
/* harmony export */   tJ: () => (/* binding */ isMadeByCheck),
/* harmony export */   wx: () => (/* binding */ workBetween),
/* harmony export */   yD: () => (/* binding */ withoutChecks)
/* harmony export */ });
/* harmony import */ var _change_set_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84218);

function mark(snapshot, file, authorship) {
    snapshot.authors ??= new Map();
    snapshot.authors.set(file, { ...snapshot.authors.get(file), ...authorship });
}
function isMadeBy(author, { authors }, file) {
    return authors?.get(file)?.madeBy === author;
}
/** Whether the file is there only because a check made it. */
function isMadeByCheck({ authors }, file) {
    const check = authors?.get(file)?.check;
    return check !== undefined && check.replaced === undefined;
}
/** The files that git would publish and that checks have edited or deleted. What checks made is not among them. */
function checkEdits({ authors }) {
    return [...(authors ?? [])].flatMap(([file, { check, madeBy }]) => check?.replaced?.isIgnored === false && madeBy !== 'setup' ? file : []);
}
/** Gives a new snapshot the marks of the one before it. */
function inheritAuthors(previous, snapshot) {
    for (const [file, authorship] of previous.authors ?? [])
        inherit(snapshot, file, authorship, previous.files.get(file));
    for (const [folder, { isRepository, head, beforeChecks }] of previous.folders) {
        const now = beforeChecks && snapshot.folders.get(folder);
        if (now && now.isRepository === isRepository && now.head === head)
            now.beforeChecks = beforeChecks;
    }
}
/** Marks a file as it was marked when it had the version `was`. A check's mark holds only if nothing has written since. */
function inherit(snapshot, file, authorship, was) {
    const now = snapshot.files.get(file);
    const check = isUntouched(was, now) ? authorship.check : undefined;
    const madeBy = now || check ? authorship.madeBy : undefined;
    if (check || madeBy)
        mark(snapshot, file, { madeBy, check });
    else
        snapshot.authors?.delete(file);
}
/** Marks what was written between two snapshots as a check's, but for the files that are work whoever wrote them. */
function markCheckWrites({ before, after }, isOutput) {
    const changed = new Set((0,_change_set_js__WEBPACK_IMPORTED_MODULE_0__/* .changesBetweenSnapshots */ .dl)(before, after).map(({ file }) => file));
    // A check that writes the same bytes again must not take its own mark off.
    for (const [file, { check }] of before.authors ?? [])
        if (check)
            changed.add(file);
    for (const file of changed) {
        if (isOutput(file))
            continue;
        const { check = { replaced: before.files.get(file) }, madeBy } = before.authors?.get(file) ?? {};
        const [old, now] = [check.replaced, after.files.get(file)];
        if (old && now ? !(0,_change_set_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameFile */ .Dl)(old, now) : old !== now)
            mark(after, file, { madeBy, check });
    }
    for (const [folder, now] of after.folders) {
        const { isRepository = false, head, beforeChecks } = before.folders.get(folder) ?? {};
        if (now.isRepository !== isRepository || now.head !== head)
            now.beforeChecks = beforeChecks ?? { isRepository, head };
    }
}
/** The tree as it would be if no check had written to it. */
function withoutChecks(snapshot) {
    const files = new Map(snapshot.files);
    const authors = new Map();
    for (const [file, { check, madeBy }] of snapshot.authors ?? []) {
        if (madeBy)
            authors.set(file, { madeBy });
        if (check?.replaced)
            files.set(file, check.replaced);
        else if (check)
            files.delete(file);
    }
    const folders = new Map(snapshot.folders);
    for (const [folder, { beforeChecks, ...state }] of folders) {
        if (beforeChecks)
            folders.set(folder, { ...state, ...beforeChecks });
    }
    return { ...snapshot, files, folders, authors };
}
/** The changes between two snapshots that bodies and hooks made. */
function workBetween({ before, after }) {
    return (0,_change_set_js__WEBPACK_IMPORTED_MODULE_0__/* .changesBetweenSnapshots */ .dl)(withoutChecks(before), withoutChecks(after));
}
/** Writing the same bytes again counts: a body that makes what a check had made before it has still made that file. */
function isUntouched(was, now) {
    return was?.stamp === now?.stamp && (!was?.id || !now?.id || was.id === now.id);
}


/***/ }),

/***/ 36260:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C4: () => (/* binding */ hasCacheName),
/* harmony export */   Io: () => (/* binding */ CACHES),
/* harmony export */   Ln: () => (/* binding */ INSTALLED),
/* harmony export */   Sm: () => (/* binding */ isInCache),
/* harmony export */   hl: () => (/* binding */ FIXTURES)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61666);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9294);



/** The names of what tools leave in a project. Such a path is nobody's work, even if no rule ignores it. */
/** Tools rebuild these, so snapshots skip them. */
const CACHES = new Set([
    '__pycache__',
    '.DS_Store',
    '.hypothesis',
    '.ipynb_checkpoints',
    '.mypy_cache',
    '.parcel-cache',
    '.phpunit.cache',
    '.pytest_cache',
    '.ruff_cache',
    '.sass-cache',
    '.turbo',
]);
/** Dependency folders whose names no project gives to its own code, as it may `venv` or `Pods`. */
const INSTALLED = new Set([
    'bower_components',
    'node_modules',
    '.gradle',
    '.pnpm-store',
    '.terraform',
    '.tox',
    '.venv',
]);
/** A later task may want these, as `coverage combine` does, so they are watched and travel like ignored files. */
const TOOL_DATA = new Set([
    '.coverage',
    '.eslintcache',
    '.nyc_output',
    '.phpunit.result.cache',
    '.stylelintcache',
    'Thumbs.db',
    'tsconfig.tsbuildinfo',
]);
const PARALLEL_COVERAGE = /^\.coverage\..+\.(?:pid)?\d+\..+$/;
/** Tests of package managers and resolvers keep such folders as their data. */
const FIXTURES = /(?:^|\/)(?:_*fixtures?_*|testdata)\/(?:.*\/)?node_modules$/;
function isCacheName(name) {
    return CACHES.has(name) || INSTALLED.has(name) || TOOL_DATA.has(name) || PARALLEL_COVERAGE.test(name);
}
function hasCacheName(file) {
    return file.split('/').some(isCacheName);
}
/** Whether a path is a cache or lies in one. A cache that is tracked, or that a declared path names, is none. */
function isInCache(file, form, declared) {
    const related = declared.filter((pattern) => (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .covers */ .hU)(pattern, file) || (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .covers */ .hU)(file, pattern));
    return [...(0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(file), file].some((part) => {
        const name = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(part);
        return isCacheName(name) && !FIXTURES.test(part) && !form.isTracked(part) && !(0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .spellsOut */ .Ue)(related, name);
    });
}


/***/ }),

/***/ 84218:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ isSameFile),
/* harmony export */   HQ: () => (/* binding */ withoutLineEndingChanges),
/* harmony export */   dl: () => (/* binding */ changesBetweenSnapshots)
/* harmony export */ });
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9294);

function changesBetweenSnapshots(before, after) {
    // A file in a folder that only one of the snapshots entered is neither new nor gone.
    const wasSkipped = ({ skipped }, file) => (0,_walk_js__WEBPACK_IMPORTED_MODULE_0__/* .ancestorsOf */ .Gw)(file).some((folder) => skipped.has(folder));
    const changes = [];
    for (const [file, old] of before.files) {
        const now = after.files.get(file);
        if (now ? !isSameFile(old, now) : !wasSkipped(after, file))
            changes.push({ file, how: now ? 'changed' : 'deleted', isIgnored: old.isIgnored });
    }
    for (const [file, { isIgnored }] of after.files) {
        if (!before.files.has(file) && !wasSkipped(before, file))
            changes.push({ file, how: 'added', isIgnored });
    }
    return changes;
}
function isSameFile(one, other) {
    return one.id && other.id ? one.id === other.id && one.mode === other.mode : one.stamp === other.stamp;
}
/** The changes that do more than convert line endings, as git does to a file when it stashes or restores it. */
async function withoutLineEndingChanges({ read }, changes) {
    const files = changes.map(({ file }) => file);
    const [before, after] = [await read('before', files), await read('after', files)];
    const withLineFeeds = (content) => content.toString('latin1').replaceAll('\r\n', '\n');
    return changes.filter((_, index) => {
        const [old, now] = [before[index], after[index]];
        return !old || !now || old.equals(now) || withLineFeeds(old) !== withLineFeeds(now);
    });
}


/***/ }),

/***/ 71319:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ filtersOf)
/* harmony export */ });
/** The `filter` attribute of those files that have one. Empty outside a repository. */
async function filtersOf(git, files) {
    if (files.length === 0)
        return new Map();
    const output = await git.maybe(['check-attr', '-z', '--stdin', 'filter'], { input: files.join('\0') });
    const answers = [...(output ?? '').matchAll(/([^\0]+)\0filter\0([^\0]*)\0/g)];
    return new Map(answers.flatMap(([, file = '', filter = '']) => filter === 'unspecified' || filter === 'unset' ? [] : [[file, filter]]));
}


/***/ }),

/***/ 36180:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ holdsSecret),
/* harmony export */   v: () => (/* binding */ judgeChanges)
/* harmony export */ });
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61666);

/** Longer than any form of a secret, so that none is missed where two slices of a file meet. */
const OVERLAP = 4096;
const SLICE = 16 * 1024 * 1024;
/** Bounds the memory that a wide change takes. */
const FILES_AT_ONCE = 500;
/** The one judgement of a change set. The job that made the changes and the plan that takes them both call it. */
async function judgeChanges(changeSet, rules) {
    const { protection, movedSubmodules = [], earlierUnpublishable: earlier } = rules;
    const isForbidden = ({ file }) => protection?.forbids(movedSubmodules.find((folder) => (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(folder, file)) ?? file) ?? false;
    const allowed = changeSet.changes.filter((change) => !isForbidden(change));
    return {
        forbidden: changeSet.changes.filter(isForbidden),
        allowed,
        secrets: await findSecrets(changeSet, allowed, rules),
        unpublishable: earlier ? await changeSet.findUnpublishable(allowed, earlier) : [],
    };
}
async function findSecrets({ read }, changes, { redactor, declared = [], suspects = new Map() }) {
    if (!redactor || redactor.isIdle)
        return [];
    const written = changes
        .filter(({ file, how, isIgnored }) => how !== 'deleted' && (!isIgnored || declared.some((each) => (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(each, file))))
        .map(({ file }) => file);
    const files = [...new Set([...written, ...suspects.keys()])];
    const found = [];
    for (let start = 0; start < files.length; start += FILES_AT_ONCE) {
        const batch = files.slice(start, start + FILES_AT_ONCE);
        const contents = await read('after', batch);
        for (const [index, file] of batch.entries()) {
            const content = contents[index];
            if (!content || !holdsSecret(redactor, file, content))
                continue;
            const [before] = suspects.has(file) ? [suspects.get(file)] : await read('before', [file]);
            if (holdsSecret(redactor, file, content, before && `${file}\0${before}`))
                found.push(file);
        }
    }
    return found;
}
/** Whether a file's name or content holds a secret that the text `before` did not. */
function holdsSecret(redactor, file, content, before) {
    for (let start = 0; start < content.length; start += SLICE) {
        if (redactor.finds(content.toString('utf8', start, start + SLICE + OVERLAP), before))
            return true;
    }
    return redactor.finds(file, before);
}


/***/ }),

/***/ 40029:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ UNMERGED_PATCH_LIMIT),
/* harmony export */   g: () => (/* binding */ patchOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90710);
/* harmony import */ var _git_attributes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71319);
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80700);
/* harmony import */ var _write_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75846);







/** Work that is not merged lives on only as its patch. */
const UNMERGED_PATCH_LIMIT = 4_000_000;
const DIFF = ['diff', '--no-index', '--no-prefix', '--no-color', '--no-renames', '--no-ext-diff', '--no-textconv'];
/** A patch shows the lines around a change, which in these files are other secrets. */
const ENV_FILE = /(?:^|\/)\.env(?:rc|\.(?!example$|sample$|template$)[^/]+)?$/;
/**
 * A patch that `git apply` takes, or past `limit` characters, the list of what changed. It leaves out files whose content
 * was not kept. Undefined if git is not installed.
 */
async function patchOf({ top, read, before, after }, changes, limit) {
    const snapshots = { before, after };
    const isKept = (file) => Object.values(snapshots).every(({ files }) => !files.has(file) || files.get(file)?.id !== undefined);
    const kept = changes.map(({ file }) => file).filter((file) => isKept(file) && !ENV_FILE.test(file));
    const hasAttributes = [...before.files.keys()].some((file) => file.endsWith('.gitattributes'));
    // With a filter such as git-crypt, a file's content on the disk is a secret.
    const filtered = await (0,_git_attributes_js__WEBPACK_IMPORTED_MODULE_6__/* .filtersOf */ .$)(new _git_git_js__WEBPACK_IMPORTED_MODULE_4__.Git(top), hasAttributes ? kept : []);
    const files = kept.filter((file) => !filtered.has(file));
    if (files.length === 0)
        return '';
    return (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .withFolder */ .Z8)(node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir(), async (folder) => {
        for (const [side, name] of [
            ['before', 'a'],
            ['after', 'b'],
        ]) {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, name));
            const contents = await read(side, files);
            for (const [index, file] of files.entries()) {
                const [state, content] = [snapshots[side].files.get(file), contents[index]];
                if (state && content)
                    (0,_write_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeFile */ ._h)(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, name), file, state.mode, content);
            }
        }
        const git = new _git_git_js__WEBPACK_IMPORTED_MODULE_4__.Git(folder);
        const { code, stdout } = await git.result([...DIFF, '--binary', 'a', 'b']);
        if (code !== 0 && code !== 1)
            return undefined;
        if (stdout.length <= limit)
            return `${withUsualHeaders(stdout)}\n`;
        const listed = changes.slice(0, 200).map(({ file, how }) => ` ${file} (${how})\n`);
        return `The patch is too long to keep. It changes:\n${listed.join('')}`;
    });
}
/** Between two folders, git names an added file `b/x b/x` and a deleted one `a/x a/x`. */
function withUsualHeaders(patch) {
    return patch.replace(/^diff --git ("?)[ab]\/(.*) "?[ab]\/\2$/gm, 'diff --git $1a/$2 $1b/$2');
}


/***/ }),

/***/ 17897:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ protectionRules)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _core_schedule_agent_involvement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55222);
/* harmony import */ var _playbook_locate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30539);
/* harmony import */ var _playbook_placeholders_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97867);
/* harmony import */ var _playbook_read_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16097);
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61666);
/* harmony import */ var _protection_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54516);







/** Paths and patterns here are from the top of the repository. */
const GITHUB = '.github';
const BATON = [_playbook_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .PLAYBOOKS */ .Rx, ..._playbook_read_project_js__WEBPACK_IMPORTED_MODULE_4__/* .PROJECT_FILES */ ._F, '.converge/skills', '.converge/knowledge', '.skill'];
const AGENT_SETTINGS = ['.claude', '.codex', '.gemini', '.qwen', '.kimi', '.kimi-code', '.pi', '.agents', '.mcp.json'];
/** What an agent may not change in a task's turn. `project` is the project's folder, and `globs` are the policy's. */
function protectionRules(run, task, project, globs) {
    return {
        patterns: [...runPatterns(run, project, globs), ...ownPatterns(run, task, project)],
        exempt: exemptions(run, task, project),
    };
}
/** All that is protected from anyone in a run. `globs` are the policy's, and may start from the top or from the project. */
function runPatterns(run, project, globs) {
    const inProject = (pattern) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(project, pattern);
    const hooks = Object.values(run.playbook.project.hooks);
    const patterns = [
        ...[GITHUB, ...AGENT_SETTINGS, ..._protection_js__WEBPACK_IMPORTED_MODULE_6__/* .INSTRUCTIONS */ .O, ...globs.flatMap(spellings)].flatMap((pattern) => [
            pattern,
            inProject(pattern),
        ]),
        ...[
            ...BATON,
            ...hooks,
            ...run.playbook.scripts,
            ...run.playbook.sources,
            ..._protection_js__WEBPACK_IMPORTED_MODULE_6__/* .INSTRUCTIONS */ .O.map((name) => `**/${name}`),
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
        const isAuthors = !(0,_core_schedule_agent_involvement_js__WEBPACK_IMPORTED_MODULE_1__/* .isAgentMade */ .D)(run, member);
        const inTemplate = run.playbook.templates.get(member.template ?? '')?.task.outputs ?? [];
        const outputs = isAuthors ? member.outputs : inTemplate.filter((output) => !(0,_playbook_placeholders_js__WEBPACK_IMPORTED_MODULE_3__/* .hasPlaceholder */ .Kc)(output.path));
        const affected = member.mayChange?.filter((file) => !run.playbook.sources.includes(file)) ?? [];
        return [...outputs.map((output) => output.path), ...affected]
            .filter((file) => !node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute(file))
            .map((file) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(project, file));
    });
}
/** As in .gitignore, a glob with no slash holds at any depth. Braces are a choice even with no `*` beside them. */
function spellings(glob) {
    const [, head, choices, tail] = /^(.*?)\{([^{}]*,[^{}]*)\}(.*)$/.exec(glob) ?? [];
    if (choices)
        return choices.split(',').flatMap((choice) => spellings(`${head}${choice}${tail}`));
    return (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_5__/* .isGlob */ .fg)(glob) && !glob.includes('/') ? [`**/${glob}`] : [glob];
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


/***/ }),

/***/ 84938:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h_: () => (/* binding */ isFileSkipped),
/* harmony export */   j$: () => (/* binding */ isInstalled),
/* harmony export */   s: () => (/* binding */ whySkipFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _core_run_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23917);
/* harmony import */ var _caches_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36260);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9294);





/** The one rule for what a snapshot leaves out. A tracked file is never left out. */
/** Of Baton's own folder, only each task's `exec` folder is work. These are the folders on the way to it. */
const TOWARDS_EXEC = /(?:^|\/)\.converge\/journal(?:\/[^/]+(?:\/tasks(?:\/.+)?)?)?$/;
const IN_EXEC = /(?:^|\/)\.converge\/journal\/[^/]+\/tasks\/.+\/exec(?:\/|$)/;
const ATTEMPTS = /\/tasks\/.+\/attempts$/;
/** Claude Code keeps whole checkouts here, in which a person may be working. */
const OTHER_CHECKOUTS = /(?:^|\/)\.claude\/worktrees$/;
function isFileSkipped(file, form, { declared = [] } = {}) {
    if (form.isTracked(file))
        return false;
    if ((0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isInJournals */ .ww)(file))
        return !IN_EXEC.test(file);
    const name = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(file);
    return _caches_js__WEBPACK_IMPORTED_MODULE_3__/* .CACHES */ .Io.has(name) && !(0,_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .spellsOut */ .Ue)(declared, name);
}
/** Why a folder is not entered. A dependency folder is skipped only if it `isInstalled` or ignored, which the caller asks. */
function whySkipFolder(folder, isDependencyName, form, { declared = [], protection }) {
    if (form.isTracked(folder) || IN_EXEC.test(folder))
        return undefined;
    if ((0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isInJournals */ .ww)(folder)) {
        if (!TOWARDS_EXEC.test(folder))
            return 'unrelated';
        return ATTEMPTS.test(folder) ? 'attempts' : undefined;
    }
    if (OTHER_CHECKOUTS.test(folder))
        return 'unrelated';
    const name = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(folder);
    const isCache = _caches_js__WEBPACK_IMPORTED_MODULE_3__/* .CACHES */ .Io.has(name);
    if (!isCache && !isDependencyName)
        return undefined;
    if ((0,_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .spellsOut */ .Ue)([...declared, ...(protection?.patterns ?? [])], name))
        return undefined;
    if (isCache)
        return 'cache';
    // With no repository, nothing tells a protected `tests/venv` from an installed one.
    return !form.git && protection?.forbids(folder) ? undefined : 'dependencies';
}
/** Whether a dependency folder is surely one. In a protected folder it is watched, since it could shadow what the tests import. */
function isInstalled(top, folder, { protection }) {
    if (protection?.forbids(folder) || _caches_js__WEBPACK_IMPORTED_MODULE_3__/* .FIXTURES */ .hl.test(folder))
        return false;
    return _caches_js__WEBPACK_IMPORTED_MODULE_3__/* .INSTALLED */ .Ln.has(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(folder)) || node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, folder, 'pyvenv.cfg'));
}


/***/ }),

/***/ 63039:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PJ: () => (/* binding */ isLink),
/* harmony export */   WX: () => (/* binding */ emptySnapshot),
/* harmony export */   Ze: () => (/* binding */ isRegularFile)
/* harmony export */ });
function emptySnapshot() {
    return { files: new Map(), folders: new Map(), skipped: new Map() };
}
function isLink({ mode }) {
    return (mode & 0o170000) === 0o120000;
}
function isRegularFile({ mode }) {
    return (mode & 0o170000) === 0o100000;
}


/***/ }),

/***/ 78327:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ deltaOf),
/* harmony export */   r: () => (/* binding */ ignoredWrites)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _core_run_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23917);
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61666);
/* harmony import */ var _authorship_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49526);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9294);





/** What the journal keeps of a body's change set, besides its patch. */
const MOST_CLEARED = 200;
const MOST_FILES = 1_000;
/**
 * The paths that git will not publish: ignored files, empty folders, and the untracked files of `setup`, unless `isOutput`.
 * `inDependencies` are written paths that snapshots skip. An ignored folder stands for all that is in it.
 */
function ignoredWrites(sides, changes, isOutput, inDependencies = []) {
    const { before, after } = sides;
    const written = changes
        .map(({ file }) => file)
        .filter((file) => after.files.get(file)?.isIgnored || ((0,_authorship_js__WEBPACK_IMPORTED_MODULE_3__/* .isMadeBy */ .P5)('setup', after, file) && !isOutput(file)));
    // An agent can hide the work of an earlier attempt, by adding an ignore rule.
    const hidden = [...(after.authors?.keys() ?? [])].filter((file) => (0,_authorship_js__WEBPACK_IMPORTED_MODULE_3__/* .isMadeBy */ .P5)('agent', after, file) && before.files.get(file)?.isIgnored === false && after.files.get(file)?.isIgnored);
    const folders = [...after.folders].flatMap(([folder, { isEmpty }]) => isEmpty && !before.folders.has(folder) ? folder : []);
    const files = [...written, ...hidden, ...folders].filter((each) => !(0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isInJournals */ .ww)(each));
    const paths = topmostIgnored(after, [...files, ...inDependencies]);
    const cleared = clearedPaths(sides).slice(0, MOST_CLEARED);
    if (paths.length + cleared.length === 0)
        return undefined;
    const newlyHidden = new Set(topmostIgnored(after, hidden));
    const wasThere = (each) => newlyHidden.has(each)
        ? [...before.files.keys()].some((file) => (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_2__/* .covers */ .hU)(each, file) && !(0,_authorship_js__WEBPACK_IMPORTED_MODULE_3__/* .isMadeBy */ .P5)('agent', before, file))
        : before.files.has(each) ||
            before.folders.has(each) ||
            [each, ...(0,_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .ancestorsOf */ .Gw)(each)].some((folder) => before.skipped.has(folder));
    return {
        created: paths.filter((each) => !wasThere(each)),
        changed: paths.filter(wasThere),
        cleared: cleared.length > 0 ? cleared : undefined,
        files: files.length <= MOST_FILES ? files : undefined,
    };
}
/** The paths that were ignored or an empty folder, and that are now gone or can be published. */
function clearedPaths({ before, after }) {
    const states = [...before.files, ...before.folders];
    const unpublished = states.flatMap(([each, state]) => (isUnpublished(state) ? each : []));
    return topmostIgnored(before, unpublished).filter((each) => {
        const now = after.files.get(each) ?? after.folders.get(each);
        if (!now)
            return !after.skipped.has(each);
        // A folder that was empty may have been filled with ignored files, which are then named in its place.
        return !isUnpublished(now);
    });
}
function isUnpublished(state) {
    return state.isIgnored || ('isEmpty' in state && state.isEmpty);
}
function topmostIgnored({ folders }, paths) {
    const outside = paths.filter((each) => !(0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isInJournals */ .ww)(each));
    return [
        ...new Set(outside.map((each) => (0,_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .ancestorsOf */ .Gw)(each).find((folder) => folders.get(folder)?.isIgnored) ?? each)),
    ];
}
/** The XOR of a hash of each changed file's old and new state. A change and its revert therefore have the same delta. */
function deltaOf({ before, after }, changes) {
    let delta = 0n;
    for (const { file } of changes) {
        for (const state of [before.files.get(file), after.files.get(file)]) {
            if (!state)
                continue;
            const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(`${file}\0${state.id ?? state.stamp}\0${state.mode & 0o100}`);
            delta ^= hash.digest().readBigUInt64BE();
        }
    }
    return delta.toString(16);
}


/***/ }),

/***/ 33525:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ takeSnapshot),
/* harmony export */   c: () => (/* binding */ readContent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _core_run_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23917);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(51622);
/* harmony import */ var _support_file_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96634);
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61666);
/* harmony import */ var _authorship_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49526);
/* harmony import */ var _caches_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(36260);
/* harmony import */ var _skipped_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(84938);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(63039);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9294);











/** A larger file is known by its stamp alone, unless the scope asks for it. */
const LARGEST_READ = 4 * 1024 * 1024;
const LARGEST_READ_ON_REQUEST = 1024 * 1024 * 1024;
/** The coarsest clock among common file systems. */
const CLOCK_TICK_MS = 2_000;
async function takeSnapshot(sources, scope) {
    const snapshot = await listFiles(sources, scope);
    await markIgnored(sources, scope, snapshot);
    readContents(sources, scope, snapshot);
    await readHeads(sources, snapshot);
    (0,_authorship_js__WEBPACK_IMPORTED_MODULE_5__/* .inheritAuthors */ .Ud)(sources.previous, snapshot);
    return snapshot;
}
async function readHeads({ top, form }, { folders }) {
    for (const [folder, state] of form.git ? folders : []) {
        if (!state.isRepository || state.isIgnored)
            continue;
        state.head = await (await __webpack_require__.e(/* import() */ 757).then(__webpack_require__.bind(__webpack_require__, 53757))).headOf(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, folder));
    }
}
async function listFiles({ top, form, previous }, scope) {
    const snapshot = (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_9__/* .emptySnapshot */ .WX)();
    for (let folders = ['']; folders.length > 0;) {
        const undecided = [];
        for (const folder of folders) {
            const entries = unlessUnreadable(() => readFolder(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, folder))) ?? [];
            const isRepository = entries.some(({ name }) => name === '.git');
            if (folder)
                snapshot.folders.set(folder, { isEmpty: entries.length === 0, isIgnored: false, isRepository });
            for (const entry of entries.filter(({ name }) => name !== '.git')) {
                const file = folder ? `${folder}/${entry.name}` : entry.name;
                if (!entry.isFolder) {
                    const state = (0,_skipped_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isFileSkipped */ .h_)(file, form, scope)
                        ? undefined
                        : unlessUnreadable(() => stateOf(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, file)));
                    if (state)
                        snapshot.files.set(file, state);
                    continue;
                }
                // Earlier decisions stand, so that a new ignore rule can neither hide a folder nor make all of it look new.
                const isNew = !previous.folders.has(file);
                const reason = (0,_skipped_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .whySkipFolder */ .s)(file, isNew && _walk_js__WEBPACK_IMPORTED_MODULE_8__/* .DEPENDENCY_FOLDER */ .jF.test(entry.name), form, scope);
                if (!reason)
                    folders.push(file);
                else if (reason === 'dependencies' && !previous.skipped.has(file) && !(0,_skipped_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInstalled */ .j$)(top, file, scope))
                    undecided.push(file);
                else
                    snapshot.skipped.set(file, reason);
            }
        }
        const ignored = await form.ignoredAmong(undecided.map((folder) => `${folder}/`));
        for (const folder of ignored)
            snapshot.skipped.set(folder.slice(0, -1), 'dependencies');
        folders = undecided.filter((folder) => !snapshot.skipped.has(folder));
    }
    return snapshot;
}
function readFolder(folder) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync((0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeNames */ .B)(folder), { withFileTypes: true, encoding: 'buffer' })
        .map((entry) => ({ name: (0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeNames */ .$)(entry.name), isFolder: entry.isDirectory() }));
}
function stateOf(file) {
    const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync((0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeNames */ .B)(file), { bigint: true });
    return {
        mode: Number(stats.mode),
        size: Number(stats.size),
        stamp: (0,_walk_js__WEBPACK_IMPORTED_MODULE_8__/* .stampOf */ .Zs)(stats),
        isStampReliable: stats.size <= _walk_js__WEBPACK_IMPORTED_MODULE_8__/* .LARGE_FILE_BYTES */ .Ds && Date.now() - Number(stats.ctimeMs) > CLOCK_TICK_MS,
        isIgnored: false,
    };
}
/** Git is asked only about new paths, unless an ignore file has changed. A cache counts as ignored. */
async function markIgnored({ form, previous }, { declared = [] }, snapshot) {
    const ignoreFiles = ({ files }) => [...files].flatMap(([file, { stamp }]) => (file.endsWith('.gitignore') ? file + stamp : [])).join();
    const known = ignoreFiles(previous) === ignoreFiles(snapshot) ? previous : (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_9__/* .emptySnapshot */ .WX)();
    const unknown = new Map();
    for (const [kind, suffix] of [
        ['files', ''],
        ['folders', '/'],
    ]) {
        for (const [file, state] of snapshot[kind]) {
            if (form.isTracked(file))
                continue;
            // Whether a path is a cache depends on the scope, so no earlier answer holds.
            const isIgnored = (0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isInJournals */ .ww)(file) ||
                ((0,_caches_js__WEBPACK_IMPORTED_MODULE_6__/* .hasCacheName */ .C4)(file) ? (0,_caches_js__WEBPACK_IMPORTED_MODULE_6__/* .isInCache */ .Sm)(file, form, declared) || undefined : known[kind].get(file)?.isIgnored);
            if (isIgnored === undefined)
                unknown.set(file + suffix, state);
            else
                state.isIgnored = isIgnored;
        }
    }
    const ignored = await form.ignoredAmong([...unknown.keys()]);
    for (const [file, state] of unknown)
        state.isIgnored = ignored.has(file);
}
function readContents({ top, contents, previous }, scope, snapshot) {
    const { declared = [], protection, isForRollback } = scope;
    const known = contents.isWiped ? (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_9__/* .emptySnapshot */ .WX)() : previous;
    for (const [file, state] of snapshot.files) {
        const before = known.files.get(file);
        const isProtected = protection?.forbids(file) ?? false;
        if (before?.id &&
            before.isStampReliable &&
            before.stamp === state.stamp &&
            (!isProtected || contents.isPinned(before.id))) {
            state.id = before.id;
            continue;
        }
        const isSmall = state.size <= LARGEST_READ;
        const isDeclared = () => declared.some((pattern) => (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_4__/* .covers */ .hU)(pattern, file));
        const isWanted = isProtected ||
            (isSmall && (!state.isIgnored || (0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isInJournals */ .ww)(file) || isDeclared())) ||
            // An ignored file that a task rewrites is read from then on, to tell new content from the same again.
            (isSmall && before !== undefined && (before.id !== undefined || before.stamp !== state.stamp)) ||
            (isForRollback && (!snapshot.folders.get(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(file))?.isIgnored || isDeclared()));
        const content = isWanted && state.size <= LARGEST_READ_ON_REQUEST ? readContent(top, file, state) : undefined;
        if (content)
            state.id = isProtected ? contents.pin(content) : contents.add(content);
    }
}
/** A file's bytes, or the target of a link. Undefined for a pipe or a socket, where reading could wait for ever. */
function readContent(top, file, state) {
    const absolute = (0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeNames */ .B)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, file));
    if ((0,_snapshot_js__WEBPACK_IMPORTED_MODULE_9__/* .isLink */ .PJ)(state))
        return unlessUnreadable(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync(absolute, 'buffer'));
    return (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_9__/* .isRegularFile */ .Ze)(state) ? unlessUnreadable(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(absolute)) : undefined;
}
/** Another task may remove or replace a path at any moment, and some paths are another user's. Other errors are real. */
function unlessUnreadable(read) {
    try {
        return read();
    }
    catch (error) {
        if ((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .hasCode */ .up)(error, 'ENOENT', 'ENOTDIR', 'EISDIR', 'EINVAL', 'EACCES', 'EPERM'))
            return undefined;
        throw error;
    }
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


/***/ }),

/***/ 27227:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ Workspace)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/src/workspace/authorship.js
var workspace_authorship = __webpack_require__(49526);
// EXTERNAL MODULE: ./build/src/workspace/change-set.js
var change_set = __webpack_require__(84218);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./build/src/support/files.js
var files = __webpack_require__(90710);
;// CONCATENATED MODULE: ./build/src/workspace/content-store.js





/** The id that git gives a blob, so that a content which the repository holds is recognised. */
function contentId(content) {
    return (0,external_node_crypto_.createHash)('sha1').update(`blob ${content.length}\0`).update(content).digest('hex');
}
/** The contents of snapshots' files, by id. Copies are compressed, so that no search or test runner finds them. */
class ContentStore {
    #folder;
    #form;
    #inMemory = new Map();
    #hasCopies = false;
    constructor(folder, form) {
        this.#folder = folder;
        this.#form = form;
    }
    /** Whether a task has removed the copies, as `git clean -x` does. */
    get isWiped() {
        return this.#hasCopies && !external_node_fs_.existsSync(this.#folder);
    }
    add(content) {
        const id = contentId(content);
        const file = external_node_path_.join(this.#folder, id);
        if (this.#form.hasBlob(id) || external_node_fs_.existsSync(file))
            return id;
        external_node_fs_.mkdirSync(this.#folder, { recursive: true });
        external_node_fs_.writeFileSync(`${file}.new`, external_node_zlib_.deflateSync(content, { level: 1 }));
        external_node_fs_.renameSync(`${file}.new`, file);
        this.#hasCopies = true;
        return id;
    }
    /** Adds a content and also holds it in memory, where a task cannot remove it. */
    pin(content) {
        const id = this.add(content);
        this.#inMemory.set(id, content);
        return id;
    }
    isPinned(id) {
        return this.#inMemory.has(id);
    }
    /** A content that is missing or damaged is undefined. */
    async read(ids) {
        const inRepository = ids
            .filter((id) => id !== undefined)
            .filter((id) => !this.isPinned(id) && this.#form.hasBlob(id));
        const blobs = await this.#form.readBlobs(inRepository);
        const byId = new Map(inRepository.map((id, index) => [id, blobs[index]]));
        return ids.map((id) => id === undefined ? undefined : (this.#inMemory.get(id) ?? byId.get(id) ?? this.#readCopy(id)));
    }
    #readCopy(id) {
        const content = (0,files/* tryRead */.o_)(() => external_node_zlib_.inflateSync(external_node_fs_.readFileSync(external_node_path_.join(this.#folder, id))));
        return content && contentId(content) === id ? content : undefined;
    }
}

// EXTERNAL MODULE: ./build/src/workspace/git/index-entries.js
var index_entries = __webpack_require__(28617);
// EXTERNAL MODULE: ./build/src/workspace/walk.js
var walk = __webpack_require__(9294);
;// CONCATENATED MODULE: ./build/src/workspace/forms.js




/** `index` is the git index that says what is tracked. By default it is the repository's own. */
async function formOf(top, index) {
    if (!external_node_fs_.existsSync(external_node_path_.join(top, '.git')))
        return FOLDER_FORM;
    const git = new (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 80700))).Git(top);
    // With no git installed, or a `.git` that git does not accept, the tree is a plain folder.
    const entries = await (0,index_entries/* readIndex */.vY)(git.with({ GIT_INDEX_FILE: index })).catch(() => undefined);
    return entries ? new GitForm(git, entries) : FOLDER_FORM;
}
/** With no ignore rules to ask, only a dependency folder counts as ignored. */
const FOLDER_FORM = {
    isTracked: () => false,
    submoduleCommit: () => undefined,
    track: () => { },
    ignoredAmong: async (paths) => new Set(paths.filter((each) => each.endsWith('/') && walk/* DEPENDENCY_FOLDER */.jF.test(external_node_path_.posix.basename(each)))),
    hasBlob: () => false,
    readBlobs: async () => [],
    readOriginal: async () => undefined,
};
/** The index is read once, so that a task can neither hide a file with `git rm --cached` nor unignore one with `git add -f`. */
class GitForm {
    git;
    #tracked = new Set();
    #submoduleCommits = new Map();
    #originals = new Map();
    #blobs;
    constructor(git, entries) {
        this.git = git;
        const submoduleCommits = new Map();
        for (const [file, { mode, id }] of entries)
            (mode === index_entries/* SUBMODULE_MODE */.Fe ? submoduleCommits : this.#originals).set(file, id);
        this.#blobs = new Set(this.#originals.values());
        this.track(entries.keys(), submoduleCommits);
    }
    track(files, submoduleCommits) {
        this.#tracked = new Set();
        for (const file of files)
            for (const each of [file, ...(0,walk/* ancestorsOf */.Gw)(file)])
                this.#tracked.add(each);
        this.#submoduleCommits = submoduleCommits;
    }
    submoduleCommit(folder) {
        return this.#submoduleCommits.get(folder);
    }
    isTracked(file) {
        return this.#tracked.has(file);
    }
    async ignoredAmong(paths) {
        if (paths.length === 0)
            return new Set();
        // Git sees on the disk which paths are folders. `./` keeps a leading colon from being read as pathspec magic.
        const asked = new Map(paths.map((each) => [`./${each.replace(/\/$/, '')}`, each]));
        const input = [...asked.keys()].join('\0');
        const { stdout } = await this.git.result(['check-ignore', '--no-index', '-z', '--stdin'], { input });
        return new Set(stdout.split('\0').flatMap((each) => asked.get(each) ?? []));
    }
    hasBlob(id) {
        return this.#blobs.has(id);
    }
    readBlobs(ids) {
        return this.git.readBlobs(ids);
    }
    async readOriginal(file) {
        const id = this.#originals.get(file);
        return id === undefined ? undefined : (await this.readBlobs([id]))[0];
    }
}

// EXTERNAL MODULE: ./build/src/workspace/snapshot.js
var snapshot = __webpack_require__(63039);
// EXTERNAL MODULE: ./build/src/workspace/take-snapshot.js
var take_snapshot = __webpack_require__(33525);
// EXTERNAL MODULE: ./build/src/workspace/write-files.js
var write_files = __webpack_require__(75846);
;// CONCATENATED MODULE: ./build/src/workspace/workspace.js









/** A larger file whose content was not kept is not read for a search or a merge. */
const LARGEST_READ_FROM_DISK = 64 * 1024 * 1024;
/** A working tree, in a git repository or in a plain folder. It is the only answer to "what changed?". */
class Workspace {
    top;
    form;
    contents;
    #latest = (0,snapshot/* emptySnapshot */.WX)();
    /** The files that Baton has put in place since the latest snapshot, for the next to mark. */
    #placed = new Map();
    constructor(top, form, contents) {
        this.top = top;
        this.form = form;
        this.contents = contents;
    }
    /** `contentsFolder` takes copies of the files that the repository does not hold. */
    static async open(top, contentsFolder, gitIndex) {
        const form = await formOf(top, gitIndex);
        return new Workspace(top, form, new ContentStore(contentsFolder, form));
    }
    /** Give `previous` when going on from a snapshot that another process, or another workspace, took. */
    async snapshot(scope = {}, previous = this.#latest) {
        const snapshot = await (0,take_snapshot/* takeSnapshot */.W)({ top: this.top, form: this.form, contents: this.contents, previous }, scope);
        for (const [file, { authorship, stamp }] of this.#placed)
            (0,workspace_authorship/* inherit */.IL)(snapshot, file, authorship, stamp === undefined ? undefined : { stamp });
        this.#placed.clear();
        this.#latest = snapshot;
        return snapshot;
    }
    /** Makes a snapshot that another process took the one that the next goes on from. */
    continueFrom(snapshot) {
        this.#latest = snapshot;
    }
    /** Says who wrote a file that Baton has just copied, restored or removed. It would otherwise pass for a body's work. */
    keepAuthor(file, authorship = {}) {
        this.#placed.set(file, { authorship, stamp: (0,walk/* stampAt */.Ji)(external_node_path_.join(this.top, file)) });
    }
    /** `after` must be the tree as it is now, because contents that it did not keep are read from the disk. */
    diff(before, after) {
        const read = async (side, files) => {
            const states = files.map((file) => (side === 'before' ? before : after).files.get(file));
            const kept = await this.contents.read(states.map((state) => state?.id));
            return files.map((file, index) => {
                const state = states[index];
                const isOnDisk = side === 'after' && state && state.size <= LARGEST_READ_FROM_DISK;
                return kept[index] ?? (isOnDisk ? (0,take_snapshot/* readContent */.c)(this.top, file, state) : undefined);
            });
        };
        const { top, form } = this;
        const findUnpublishable = async (changes, earlier) => {
            if (!form.git)
                return [];
            const work = { before: (0,workspace_authorship/* withoutChecks */.yD)(before), after: (0,workspace_authorship/* withoutChecks */.yD)(after) };
            return (await __webpack_require__.e(/* import() */ 775).then(__webpack_require__.bind(__webpack_require__, 73775))).findUnpublishable(form, work, changes, earlier);
        };
        return { top, form, before, after, changes: (0,change_set/* changesBetweenSnapshots */.dl)(before, after), read, findUnpublishable };
    }
    /** The submodules that a change set adds, or moves to another commit. */
    async movedSubmodules({ before, after }) {
        const moved = [...after.folders].filter(([folder, { head }]) => head && head !== before.folders.get(folder)?.head);
        if (moved.length === 0)
            return [];
        const { innerRepositories, isSubmodule } = await __webpack_require__.e(/* import() */ 775).then(__webpack_require__.bind(__webpack_require__, 73775));
        const repositories = await innerRepositories(this.form, after);
        return moved.flatMap(([folder]) => {
            const inner = repositories.get(folder);
            return inner && isSubmodule(inner) ? folder : [];
        });
    }
    /** Undoes the `checkEdits` of the tree, which is at `now`. Returns the changes that were undone. */
    async undoCheckEdits(now, aside, among) {
        const edits = new Set((0,workspace_authorship/* checkEdits */.G8)(now).filter((file) => among?.has(file) ?? true));
        if (edits.size === 0)
            return [];
        const changeSet = this.diff((0,workspace_authorship/* withoutChecks */.yD)(now), now);
        return this.restore(changeSet, changeSet.changes.filter(({ file }) => edits.has(file)), aside);
    }
    /** Whether the latest snapshot, or a file that was put in place since, has such an edit. */
    get hasCheckEdits() {
        const authors = [...this.#placed].map(([file, { authorship }]) => [file, authorship]);
        return (0,workspace_authorship/* checkEdits */.G8)({ authors: new Map([...(this.#latest.authors ?? []), ...authors]) }).length > 0;
    }
    /**
     * Undoes some of a change set's changes. What stood in a file's place is moved to the folder `aside`, since it may be
     * a person's edit. Returns the changes that were undone: a file whose earlier content was not kept stays as it is.
     */
    async restore({ before, after, read }, changes, aside) {
        const originals = await read('before', changes.map(({ file }) => file));
        const undoable = changes
            .map((change, index) => ({ change, original: originals[index] }))
            .filter(({ change, original }) => original || change.how === 'added');
        // Added files go first: on a disk that ignores letter case, one may be an original under another spelling.
        for (const { change } of undoable.filter(({ original }) => !original))
            (0,write_files/* moveAside */.WA)(this.top, change.file, aside);
        for (const { change, original } of undoable) {
            const state = before.files.get(change.file);
            if (!state || !original)
                continue;
            (0,write_files/* moveAside */.WA)(this.top, change.file, aside);
            (0,write_files/* writeFile */._h)(this.top, change.file, state.mode, original);
        }
        const emptied = new Set(undoable.flatMap(({ change }) => (0,walk/* ancestorsOf */.Gw)(change.file)));
        for (const folder of [...after.folders.keys()].reverse()) {
            if (emptied.has(folder) && !before.folders.has(folder))
                (0,write_files/* removeEmptyFolder */.mX)(this.top, folder);
        }
        for (const { change } of undoable)
            this.keepAuthor(change.file, before.authors?.get(change.file));
        return undoable.map(({ change }) => change);
    }
    /** Lays the changes of a copy over this tree. `ours` is what this tree has changed since the copy was made. */
    async merge(ours, theirs, rules) {
        return (await __webpack_require__.e(/* import() */ 943).then(__webpack_require__.bind(__webpack_require__, 47943))).mergeChanges(ours, theirs, rules);
    }
}


/***/ }),

/***/ 75846:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L7: () => (/* binding */ linkOrCopy),
/* harmony export */   TF: () => (/* binding */ remove),
/* harmony export */   WA: () => (/* binding */ moveAside),
/* harmony export */   _h: () => (/* binding */ writeFile),
/* harmony export */   fc: () => (/* binding */ makeFolder),
/* harmony export */   m3: () => (/* binding */ copyFile),
/* harmony export */   mX: () => (/* binding */ removeEmptyFolder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _support_file_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96634);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90710);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63039);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9294);







/** File systems allow 255 bytes in a name. This leaves room for a digest and the extension. */
const LONGEST_NAME_BYTES = 200;
/** Writes a file or a link in place of the file or link that is at its path. */
function writeFile(top, file, mode, content) {
    const absolute = (0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeNames */ .B)(node_path__WEBPACK_IMPORTED_MODULE_2__.join(top, file));
    makeFolder(node_path__WEBPACK_IMPORTED_MODULE_2__.dirname(node_path__WEBPACK_IMPORTED_MODULE_2__.join(top, file)));
    // Writing into the old file would also change what is linked to it.
    node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(absolute, { force: true });
    if ((0,_snapshot_js__WEBPACK_IMPORTED_MODULE_6__/* .isLink */ .PJ)({ mode })) {
        node_fs__WEBPACK_IMPORTED_MODULE_1__.symlinkSync(content, absolute);
    }
    else {
        node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync(absolute, content);
        node_fs__WEBPACK_IMPORTED_MODULE_1__.chmodSync(absolute, mode & 0o7777);
    }
}
/**
 * Moves what is at a path into the folder `aside`. If a file or a link stands where one of the path's folders should be,
 * that is moved instead, so that nothing is later written through a link.
 */
function moveAside(top, file, aside, name) {
    const statsOf = (each) => (0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__/* .tryRead */ .o_)(() => node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync((0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeNames */ .B)(node_path__WEBPACK_IMPORTED_MODULE_2__.join(top, each))));
    const moved = (0,_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .ancestorsOf */ .Gw)(file).find((folder) => !statsOf(folder)?.isDirectory()) ?? file;
    if (!statsOf(moved))
        return;
    node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync(aside, { recursive: true });
    (0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__/* .move */ .Cy)(node_path__WEBPACK_IMPORTED_MODULE_2__.join(top, moved), freeName(aside, name ?? moved));
}
/** One flat folder, with names that no test runner would pick up. */
function freeName(aside, file) {
    const characters = [...file.replaceAll('/', '__')];
    const length = characters.length;
    while (Buffer.byteLength(characters.join('')) > LONGEST_NAME_BYTES)
        characters.shift();
    const digest = characters.length < length ? `${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(file).digest('hex').slice(0, 12)}-` : '';
    for (let copy = 1;; copy++) {
        const name = node_path__WEBPACK_IMPORTED_MODULE_2__.join(aside, `${digest}${characters.join('')}${copy > 1 ? `.${copy}` : ''}.undone`);
        if (!node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync(name, { throwIfNoEntry: false }))
            return name;
    }
}
function makeFolder(folder) {
    node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync((0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeNames */ .B)(folder), { recursive: true });
}
/** Removes a file, a link or a whole folder, if there is one. */
function remove(file) {
    node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync((0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeNames */ .B)(file), { recursive: true, force: true });
}
/** Removes a folder if it is there and empty. */
function removeEmptyFolder(top, folder) {
    (0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__/* .tryRead */ .o_)(() => node_fs__WEBPACK_IMPORTED_MODULE_1__.rmdirSync((0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeNames */ .B)(node_path__WEBPACK_IMPORTED_MODULE_2__.join(top, folder))));
}
/** Copies a file or a link with its time, which build tools go by. A pipe, a socket or a file that is gone is left out. */
function copyFile(source, target) {
    const [from, to] = [(0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeNames */ .B)(source), (0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeNames */ .B)(target)];
    try {
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync(from);
        makeFolder(node_path__WEBPACK_IMPORTED_MODULE_2__.dirname(target));
        if (stats.isSymbolicLink())
            node_fs__WEBPACK_IMPORTED_MODULE_1__.symlinkSync(node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync(from, 'buffer'), to);
        if (!stats.isFile())
            return;
        node_fs__WEBPACK_IMPORTED_MODULE_1__.copyFileSync(from, to, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.COPYFILE_FICLONE);
        node_fs__WEBPACK_IMPORTED_MODULE_1__.utimesSync(to, stats.atimeMs / 1000, stats.mtimeMs / 1000);
    }
    catch (error) {
        if ((0,_support_files_js__WEBPACK_IMPORTED_MODULE_4__/* .tryRead */ .o_)(() => node_fs__WEBPACK_IMPORTED_MODULE_1__.accessSync(from, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.R_OK) ?? true))
            throw error;
    }
}
/** A hard link is much quicker than a copy. It cannot be made to another disk. */
function linkOrCopy(source, target) {
    try {
        makeFolder(node_path__WEBPACK_IMPORTED_MODULE_2__.dirname(target));
        if (node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync((0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeNames */ .B)(source)).isFile())
            node_fs__WEBPACK_IMPORTED_MODULE_1__.linkSync((0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeNames */ .B)(source), (0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeNames */ .B)(target));
        else
            copyFile(source, target);
    }
    catch {
        copyFile(source, target);
    }
}


/***/ }),

/***/ 49567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yj: () => (/* binding */ string),
/* harmony export */   ai: () => (/* binding */ number)
/* harmony export */ });
/* unused harmony exports boolean, bigint, date */
/* harmony import */ var _core_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43759);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32716);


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
