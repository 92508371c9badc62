export const id = 227;
export const ids = [227];
export const modules = {

/***/ 16227:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ask: () => (/* binding */ ask)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _cli_allowed_tools_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68235);
/* harmony import */ var _cli_catalog_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59790);
/* harmony import */ var _cli_config_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17169);
/* harmony import */ var _cli_install_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33294);
/* harmony import */ var _cli_json_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19965);
/* harmony import */ var _cli_prompt_input_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87658);
/* harmony import */ var _cli_session_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41156);
/* harmony import */ var _cli_sign_in_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(20438);









const ask = async (request) => {
    const { provider, scratch } = request;
    const key = (0,_cli_sign_in_js__WEBPACK_IMPORTED_MODULE_6__/* .findKey */ .Tj)('codex', request);
    const baseUrl = provider.baseUrl ?? (0,_cli_sign_in_js__WEBPACK_IMPORTED_MODULE_6__/* .readVariable */ .nt)(request, 'OPENAI_BASE_URL');
    const home = node_path__WEBPACK_IMPORTED_MODULE_0__.join(scratch, 'codex');
    const login = (0,_cli_sign_in_js__WEBPACK_IMPORTED_MODULE_6__/* .loginFileOf */ .PP)('codex', request);
    if (!key && (baseUrl || !(0,_cli_sign_in_js__WEBPACK_IMPORTED_MODULE_6__/* .linkLogin */ .MU)(login, home)))
        return (0,_cli_sign_in_js__WEBPACK_IMPORTED_MODULE_6__/* .missingKey */ .aV)('codex');
    const access = (0,_cli_allowed_tools_js__WEBPACK_IMPORTED_MODULE_7__/* .accessOf */ .YK)(request);
    (0,_cli_config_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeSettings */ .Ln)(home, 'config.toml', configuration(request, access, key && (baseUrl ?? 'https://api.openai.com/v1')));
    const args = [
        ...['exec', '--json', '--ephemeral', '--skip-git-repo-check', '--sandbox', sandboxFor(access)],
        ...(provider.model ? ['--model', provider.model] : []),
        ...(access.trusted ? ['--trust', '--dangerously-bypass-hook-trust'] : ['--ignore-rules']),
        '-',
    ];
    const session = new _cli_session_js__WEBPACK_IMPORTED_MODULE_8__/* .Session */ .N(request);
    const { exit } = await request.execute({
        ...(await (0,_cli_install_js__WEBPACK_IMPORTED_MODULE_3__/* .commandLine */ .ay)('codex', request, args)),
        env: { ...(0,_cli_sign_in_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutKeys */ .Pe)('codex'), CODEX_API_KEY: key?.value, CODEX_HOME: home },
        stdin: (0,_cli_prompt_input_js__WEBPACK_IMPORTED_MODULE_5__/* .inputFor */ .U)(request, ['AGENTS.md']).text,
        talk: ({ output }) => (0,_cli_json_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .readJsonLines */ .s)(output, (event) => handleEvent(session, event)),
    });
    return session.reply(exit, (0,_cli_sign_in_js__WEBPACK_IMPORTED_MODULE_6__/* .keyAdvice */ .YH)('codex', key));
};
/** Codex's sandbox blocks the `converge` socket, the network and package caches, so it is off if Bash is unrestricted. */
function sandboxFor(access) {
    if ((0,_cli_allowed_tools_js__WEBPACK_IMPORTED_MODULE_7__/* .allows */ .NB)(access, 'Bash'))
        return 'danger-full-access';
    return (0,_cli_allowed_tools_js__WEBPACK_IMPORTED_MODULE_7__/* .allows */ .NB)(access, 'Write', 'Edit') ? 'workspace-write' : 'read-only';
}
/** With no `baseUrl`, the built-in provider uses the login. */
function configuration({ role }, access, baseUrl) {
    // Codex reads files through its shell, which does no harm where nothing can be written.
    const hasShell = sandboxFor(access) !== 'workspace-write' && (role !== 'work' || (0,_cli_allowed_tools_js__WEBPACK_IMPORTED_MODULE_7__/* .allows */ .NB)(access, 'Bash', 'Read'));
    return (0,_cli_config_files_js__WEBPACK_IMPORTED_MODULE_2__/* .toml */ .hC)({
        '': {
            approval_policy: 'never',
            check_for_update_on_startup: false,
            // A login shell would reset PATH, and lose `converge`.
            allow_login_shell: false,
            web_search: (0,_cli_allowed_tools_js__WEBPACK_IMPORTED_MODULE_7__/* .allows */ .NB)(access, 'WebSearch') ? undefined : 'disabled',
            model_provider: baseUrl && 'baton',
        },
        analytics: { enabled: false },
        feedback: { enabled: false },
        otel: { metrics_exporter: 'none' },
        features: { plugins: false, apps: false, shell_snapshot: false, shell_tool: hasShell },
        shell_environment_policy: { exclude: _cli_catalog_js__WEBPACK_IMPORTED_MODULE_1__/* .CLIS */ .Y.codex.keyVariables },
        // The built-in provider's retries cannot be set.
        'model_providers.baton': baseUrl
            ? {
                name: 'baton',
                base_url: baseUrl,
                env_key: 'CODEX_API_KEY',
                wire_api: 'responses',
                request_max_retries: 0,
                stream_max_retries: _cli_config_files_js__WEBPACK_IMPORTED_MODULE_2__/* .RETRIES */ .Zs,
            }
            : undefined,
    });
}
function handleEvent(session, { type, item, usage, error }) {
    if (type === 'item.started' && item?.type === 'command_execution')
        session.use('Bash', item);
    if (type === 'item.completed' && item) {
        if (item.type === 'agent_message')
            session.say(item.text ?? '');
        if (item.type === 'mcp_tool_call' || item.type === 'web_search')
            session.use(item.tool ?? 'WebSearch', item);
        for (const change of item.changes ?? [])
            session.use('Edit', change);
    }
    // Events of the type `error` also occur in sessions that succeed.
    if (type === 'turn.failed')
        session.error = { message: error?.message ?? 'The turn failed.' };
    if (usage)
        session.count([usage.input_tokens], [usage.output_tokens]);
}


/***/ }),

/***/ 68235:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NB: () => (/* binding */ allows),
/* harmony export */   UJ: () => (/* binding */ allowsCommand),
/* harmony export */   Uf: () => (/* binding */ toolName),
/* harmony export */   YK: () => (/* binding */ accessOf),
/* harmony export */   dl: () => (/* binding */ allowedToolNames),
/* harmony export */   w9: () => (/* binding */ shellRules)
/* harmony export */ });
const READING = ['Read', 'Grep', 'Glob'];
/** With any of these characters, a command line can do more than run its first command. */
const SHELL_SYNTAX = /[;&|<>`$(){}\n\r]/;
function accessOf({ role, allowedTools, trustCheckout }) {
    if (role === 'work')
        return { trusted: trustCheckout, tools: allowedTools };
    return { trusted: false, tools: allowedTools?.filter((tool) => READING.includes(toolName(tool))) ?? READING };
}
/** `Bash` for `Bash(npm test:*)`. */
function toolName(tool) {
    return tool.replace(/\(.*/s, '');
}
/**
 * Whether any of these tools is allowed without restriction. `Bash(npm test:*)` does not count as `Bash`, so a CLI that
 * cannot enforce the pattern gets no shell.
 */
function allows({ tools }, ...names) {
    return !tools || names.some((name) => tools.includes(name) || tools.includes(`${name}(*)`));
}
/** A CLI's own names for the tools that are allowed outright. */
function allowedToolNames(access, names) {
    return [...new Set(Object.entries(names).flatMap(([tool, own]) => (allows(access, tool) ? own : [])))];
}
function shellRules({ tools = [] }) {
    return tools.flatMap((tool) => {
        const [, command, wildcard] = /^Bash\(([^*]+?)([: ]\*)?\)$/.exec(tool) ?? [];
        return command ? { command, isPrefix: wildcard !== undefined } : [];
    });
}
function allowsCommand(access, line) {
    const matches = ({ command, isPrefix }) => line === command || (isPrefix && line.startsWith(`${command} `) && !SHELL_SYNTAX.test(line));
    return allows(access, 'Bash') || shellRules(access).some(matches);
}


/***/ }),

/***/ 17169:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ln: () => (/* binding */ writeSettings),
/* harmony export */   Zs: () => (/* binding */ RETRIES),
/* harmony export */   hC: () => (/* binding */ toml)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);


/** How often a CLI retries a request itself. That survives a brief outage, where Baton's retry would restart the session. */
const RETRIES = 2;
/** Writes a file that may hold a key, as JSON unless it is text, and returns its path. */
function writeSettings(folder, name, content) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, name);
    node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(folder, { recursive: true });
    node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content), { mode: 0o600 });
    return file;
}
/** TOML, from tables by their headers. The header '' is the top level, and must be first. */
function toml(tables) {
    const lines = Object.entries(tables).flatMap(([header, table]) => [
        ...(header && table ? [`[${header}]`] : []),
        ...Object.entries(table ?? {}).flatMap(([key, value]) => value === undefined ? [] : `${key} = ${JSON.stringify(value)}`),
    ]);
    return `${lines.join('\n')}\n`;
}


/***/ }),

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

/***/ 19965:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ readJsonLines)
/* harmony export */ });
/* harmony import */ var _core_journal_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16714);

/** Longer lines are skipped. They only occur as dumps of a whole conversation, which no adapter needs. */
const LINE_LIMIT = 32_000_000;
/** Calls `handle` with each line of JSON as it arrives. `Event` is the expected shape, which is not checked. */
function readJsonLines(stream, handle) {
    let line = '';
    const endLine = () => {
        const event = line?.startsWith('{') ? (0,_core_journal_format_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(line) : undefined;
        line = '';
        try {
            if (event)
                handle(event);
        }
        catch {
            // Another version of the CLI may shape an event differently. Skip the event rather than fail the call.
        }
    };
    stream.setEncoding('utf8').on('close', endLine);
    stream.on('data', (chunk) => {
        for (const [index, piece] of chunk.split('\n').entries()) {
            if (index > 0)
                endLine();
            line = line === undefined || line.length > LINE_LIMIT ? undefined : line + piece;
        }
    });
}


/***/ }),

/***/ 87658:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ inputFor),
/* harmony export */   w: () => (/* binding */ withInstructions)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12618);
/* harmony import */ var _config_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17169);




const INSTRUCTIONS = ['AGENTS.md', 'CLAUDE.md'];
const INSTRUCTIONS_LIMIT = 64_000;
/** In characters: roughly what the smaller context windows hold. The CLIs refuse or summarise a longer prompt. */
const INLINE_LIMIT = 400_000;
const EXCERPT_LIMIT = 40_000;
/** What a CLI is sent. `loaded` names the instruction files that it reads by itself. */
function inputFor(request, loaded) {
    const whole = withInstructions(request, loaded);
    if (whole.length <= INLINE_LIMIT)
        return { text: whole };
    const folder = node_path__WEBPACK_IMPORTED_MODULE_1__.join(request.scratch, 'prompt');
    const file = (0,_config_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeSettings */ .Ln)(folder, 'prompt.md', whole);
    const pointer = `This prompt is too long to show whole. Its start and end follow. Read the rest in ${file}`;
    return { text: `${pointer}\n\n${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(whole, EXCERPT_LIMIT)}`, folder };
}
/** The flags that keep a checkout's hooks from running also drop its instructions, so the prompt carries them. */
function withInstructions({ root, prompt }, loaded) {
    const folders = foldersDownTo(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(root));
    const [top = root] = folders;
    const read = (names) => folders
        .flatMap((folder) => names.map((name) => node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, name)))
        .map((file) => ({ file: node_path__WEBPACK_IMPORTED_MODULE_1__.relative(top, file), text: readInside(top, file) }));
    // One of these files is often a link to another.
    const seen = new Set(['', ...read(loaded).map(({ text }) => text)]);
    const sections = read(INSTRUCTIONS).flatMap(({ file, text }) => {
        if (seen.has(text))
            return [];
        seen.add(text);
        return `# The repository's instructions, from ${file}\n\n${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(text, INSTRUCTIONS_LIMIT)}`;
    });
    return [...sections, prompt].join('\n\n');
}
/** The folders from the top of the repository down to `root`. Outside a repository, only `root`. */
function foldersDownTo(root) {
    const folders = [root];
    for (let folder = root; !node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, '.git')); folders.unshift(folder)) {
        if (folder === node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder))
            return [root];
        folder = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder);
    }
    return folders;
}
/** A link must not send the model a file from elsewhere on the machine. */
function readInside(top, file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(file).startsWith(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, node_path__WEBPACK_IMPORTED_MODULE_1__.sep)) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, 'utf8').trim() : '';
    }
    catch {
        return '';
    }
}


/***/ }),

/***/ 41156:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ Session)
});

// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(12618);
;// CONCATENATED MODULE: ./build/src/agents/cli/classify-error.js
/** An HTTP error status, but not a line number in a stack trace, a port, or part of an id. */
const STATUS = /(?<![\w./-]|\w:)[45]\d\d(?![\w-]|[.:]\d)/;
const BAD_KEY = /api[ _-]?key (?:not valid|expired)|(?:invalid|incorrect|no) (?:x-)?api[ _-]?key|unauthori[sz]ed|authentication (?:required|failed)|not logged in|insufficient_quota|credit balance/i;
const OUTAGE = /rate.?limit|too many requests|overloaded|high demand|at capacity|unavailable|resource.exhausted|internal server error|connection (?:error|failed|refused|reset|closed)|unable to connect|fetch failed|error sending request|stream disconnected|socket hang up|request timed out|ECONN[A-Z]+|ENOTFOUND|ETIMEDOUT|EAI_AGAIN|E(?:NET|HOST)UNREACH/i;
/**
 * Tells a refused key or an outage from a CLI's error text, which must never be the model's own words. Absent for any
 * other error, which counts as a failed attempt.
 */
function classifyError(error, keyAdvice, knownStatus) {
    const status = knownStatus ?? Number(STATUS.exec(error)?.[0] ?? 0);
    const message = error.trim().replace(/\s+/g, ' ');
    if ([401, 402, 403].includes(status) || BAD_KEY.test(error))
        return { kind: 'key', message: `${message.replace(/\.$/, '')}. ${keyAdvice}` };
    const isOutage = status === 0 ? OUTAGE.test(error) : status === 408 || status === 429 || status >= 500;
    return isOutage ? { kind: 'outage', message } : undefined;
}

;// CONCATENATED MODULE: ./build/src/agents/cli/session.js


const ANSWER_LIMIT = 4_000_000;
const SUMMARY_LIMIT = 200;
/** The arguments that best say what a tool call is about. */
const SUBJECTS = ['command', 'file_path', 'path', 'pattern', 'url', 'query', 'description'];
/** The state of one agent call, for any CLI. It shows the transcript live, and keeps the last message as the answer. */
class Session {
    answer = '';
    usage;
    /** The CLI's own account of why it gave up. */
    error;
    #request;
    #inMessage = false;
    constructor(request) {
        this.#request = request;
    }
    /** A whole message from the model. */
    say(text) {
        this.#endMessage();
        this.sayMore(text);
        this.#endMessage();
    }
    /** The next piece of a message. */
    sayMore(text) {
        if (!text || (!this.#inMessage && !text.trim()))
            return;
        this.answer = this.#inMessage ? this.answer + text : text;
        if (this.answer.length > ANSWER_LIMIT)
            this.answer = this.answer.slice(-ANSWER_LIMIT / 2);
        this.#inMessage = true;
        this.#request.show(text);
    }
    use(tool, input = {}) {
        const subject = SUBJECTS.map((name) => input?.[name]).find((value) => typeof value === 'string');
        this.note(`> ${tool} ${subject ?? ''}`);
    }
    /** Shows one short line that does not come from the model, such as a tool call. */
    note(text) {
        this.#endMessage();
        const line = this.#request.redact(text).replace(/\s+/g, ' ').trim();
        this.#request.show(`${line.length > SUMMARY_LIMIT ? `${line.slice(0, SUMMARY_LIMIT)}...` : line}\n`);
    }
    /** Adds one request's tokens. Cached input counts as input. */
    count(input, output) {
        const sum = (counts) => counts.reduce((total, count = 0) => total + (count > 0 ? Math.round(count) : 0), 0);
        this.usage = {
            ...this.usage,
            inputTokens: sum([this.usage?.inputTokens, ...input]),
            outputTokens: sum([this.usage?.outputTokens, ...output]),
        };
    }
    reply(exit, keyAdvice) {
        this.#endMessage();
        const { answer, usage, error } = this;
        if (error)
            this.#request.show(`Error: ${error.message}\n`);
        // Some CLIs exit with 0 after an error. After a success, stderr is only warnings.
        const code = exit.code || (error ? 1 : 0);
        const reply = { exit: { ...exit, code, output: code === 0 ? '' : exit.output }, answer, usage };
        if (code === 0 || exit.timedOut)
            return reply;
        if (error?.kind)
            return { ...reply, problem: { kind: error.kind, message: error.message } };
        return { ...reply, problem: classifyError(error?.message ?? (0,support_text/* lastLine */.fM)(exit.output), keyAdvice, error?.status) };
    }
    #endMessage() {
        if (this.#inMessage && !this.answer.endsWith('\n'))
            this.#request.show('\n');
        this.#inMessage = false;
    }
}


/***/ }),

/***/ 20438:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MU: () => (/* binding */ linkLogin),
/* harmony export */   PP: () => (/* binding */ loginFileOf),
/* harmony export */   Pe: () => (/* binding */ withoutKeys),
/* harmony export */   Tj: () => (/* binding */ findKey),
/* harmony export */   YH: () => (/* binding */ keyAdvice),
/* harmony export */   aV: () => (/* binding */ missingKey),
/* harmony export */   lt: () => (/* binding */ homeOf),
/* harmony export */   nt: () => (/* binding */ readVariable),
/* harmony export */   wz: () => (/* binding */ hasNoWayToSignIn)
/* harmony export */ });
/* unused harmony export CLAUDE_MANAGED_SETTINGS */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _catalog_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59790);




/** Where an administrator may have given Claude Code a way to sign in. */
const CLAUDE_MANAGED_SETTINGS = ['/etc/claude-code', '/Library/Application Support/ClaudeCode'];
/** A variable as the CLI would see it. Empty counts as unset. */
function readVariable({ provider, env }, name) {
    return provider.env[name] || env[name] || undefined;
}
/** The provider's own key comes before any that happens to be in the environment. */
function findKey(name, { provider, env }) {
    if (provider.apiKey)
        return { value: provider.apiKey };
    return [provider.env, env]
        .flatMap((source) => _catalog_js__WEBPACK_IMPORTED_MODULE_3__/* .CLIS */ .Y[name].keyVariables.map((variable) => ({ variable, value: source[variable] ?? '' })))
        .find(({ value }) => value !== '');
}
/** Removes every key from a CLI's environment, so that one meant for another endpoint is never sent. */
function withoutKeys(name) {
    return Object.fromEntries(_catalog_js__WEBPACK_IMPORTED_MODULE_3__/* .CLIS */ .Y[name].keyVariables.map((variable) => [variable, undefined]));
}
/** What to do when a CLI cannot sign in. */
function keyAdvice(name, key) {
    if (key)
        return `Check ${key.variable ?? "the provider's apiKey"}.`;
    return `Set ${_catalog_js__WEBPACK_IMPORTED_MODULE_3__/* .CLIS */ .Y[name].keyVariables.join(' or ')}; in Actions, pass it to the work job.`;
}
function missingKey(name) {
    return {
        exit: { code: 1, timedOut: false, output: '', ms: 0 },
        answer: '',
        usage: { inputTokens: 0, outputTokens: 0, usd: 0 },
        problem: { kind: 'key', message: `There is no key. ${keyAdvice(name, undefined)}` },
    };
}
function homeOf({ env }) {
    return env.HOME ?? node_os__WEBPACK_IMPORTED_MODULE_1__.homedir();
}
/** The file that holds the user's own login. */
function loginFileOf(name, settings) {
    return name === 'codex'
        ? node_path__WEBPACK_IMPORTED_MODULE_2__.join(readVariable(settings, 'CODEX_HOME') ?? node_path__WEBPACK_IMPORTED_MODULE_2__.join(homeOf(settings), '.codex'), 'auth.json')
        : node_path__WEBPACK_IMPORTED_MODULE_2__.join(homeOf(settings), '.gemini', 'oauth_creds.json');
}
/** Whether a call is sure to fail for want of a key. `isInstalled` is false for a CLI that Baton has yet to install. */
function hasNoWayToSignIn(name, settings, isInstalled) {
    if (findKey(name, settings))
        return false;
    switch (name) {
        case 'codex':
        case 'gemini':
            return !node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(loginFileOf(name, settings));
        case 'qwen':
        case 'kimi':
            return true;
        // A login can be in a keychain, so a Claude Code that the user installed is taken to have one.
        case 'claude':
            return !isInstalled && !settings.trustCheckout && !hasClaudeSettings(settings);
        // Pi reads the keys of many more vendors than Baton knows.
        case 'pi':
            return false;
    }
}
/** Settings and variables can sign Claude Code in through a cloud provider, a gateway or a helper. */
function hasClaudeSettings(settings) {
    const { provider, env } = settings;
    const places = [
        ...['.claude', '.claude.json'].map((each) => node_path__WEBPACK_IMPORTED_MODULE_2__.join(homeOf(settings), each)),
        ...CLAUDE_MANAGED_SETTINGS,
    ];
    return (provider.baseUrl !== undefined ||
        Object.entries({ ...env, ...provider.env }).some(([name, value]) => value && /^(?:CLAUDE|ANTHROPIC)_/.test(name)) ||
        places.some((place) => node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(place)));
}
/** Links the user's login file, if there is one, into a scratch folder. With a link, a refreshed token is saved. */
function linkLogin(file, folder) {
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file))
        return false;
    node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(folder, { recursive: true });
    node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync(file, node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, node_path__WEBPACK_IMPORTED_MODULE_2__.basename(file)));
    return true;
}


/***/ })

};
