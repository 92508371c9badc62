export const id = 28;
export const ids = [28];
export const modules = {

/***/ 35036:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ runAcpAgent)
});

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./node_modules/@agentclientprotocol/sdk/dist/core/jsonrpc.js
var jsonrpc = __webpack_require__(3530);
// EXTERNAL MODULE: ./node_modules/@agentclientprotocol/sdk/dist/v1/stable/methods.js
var methods = __webpack_require__(97023);
// EXTERNAL MODULE: ./node_modules/@agentclientprotocol/sdk/dist/v1/stable/acp.js + 3 modules
var acp = __webpack_require__(73753);
// EXTERNAL MODULE: ./node_modules/@agentclientprotocol/sdk/dist/v1/stable/bindings.js + 4 modules
var bindings = __webpack_require__(62795);
// EXTERNAL MODULE: ./node_modules/@agentclientprotocol/sdk/dist/v1/schema/index.js
var schema = __webpack_require__(78709);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(51622);
// EXTERNAL MODULE: ./build/src/agents/cli/allowed-tools.js
var allowed_tools = __webpack_require__(68235);
;// CONCATENATED MODULE: ./build/src/agents/acp/permission.js

/** The tools that permit each kind of ACP call. If the task limits its tools, any other kind is refused. */
const TOOLS = {
    read: ['Read'],
    search: ['Grep', 'Glob'],
    edit: ['Edit', 'Write'],
    fetch: ['WebFetch'],
    delete: ['Bash'],
    move: ['Bash'],
};
function isAllowed(access, { kind, rawInput }) {
    if (kind !== 'execute')
        return kind === 'think' || (0,allowed_tools/* allows */.NB)(access, ...(TOOLS[kind ?? ''] ?? []));
    const { command } = (rawInput ?? {});
    return (0,allowed_tools/* allowsCommand */.UJ)(access, typeof command === 'string' ? command : '');
}
/** Answers for this call only, because an agent may save an "always" answer in the checkout. */
function answerWith(allowed, { options }) {
    const option = options.find(({ kind }) => kind === (allowed ? 'allow_once' : 'reject_once'));
    return { outcome: option ? { outcome: 'selected', optionId: option.optionId } : { outcome: 'cancelled' } };
}

;// CONCATENATED MODULE: ./build/src/agents/acp/updates.js
function handleUpdate(session, calls, update) {
    switch (update.sessionUpdate) {
        case 'agent_message_chunk': {
            if (update.content.type === 'text')
                session.sayMore(update.content.text);
            // Qwen Code reports each request's tokens here.
            const usage = update._meta?.usage;
            if (usage)
                session.count([usage.inputTokens], [usage.outputTokens]);
            break;
        }
        case 'tool_call':
        case 'tool_call_update': {
            const { toolCallId, status, kind, rawInput } = update;
            const known = calls.get(toolCallId);
            if (!known && update.title)
                session.use(update.title, rawInput);
            if (status === 'completed' || status === 'failed')
                calls.delete(toolCallId);
            else
                calls.set(toolCallId, { kind: kind ?? known?.kind, rawInput: rawInput ?? known?.rawInput });
            break;
        }
        case 'usage_update':
            if (update.cost?.currency === 'USD' && update.cost.amount >= 0)
                session.usage = { ...session.usage, usd: update.cost.amount };
            break;
    }
}

;// CONCATENATED MODULE: ./build/src/agents/acp/client.js






/** How long an agent has to save its state and exit, once its input is closed. */
const EXIT_GRACE_MS = 5_000;
const AUTH_REQUIRED = -32_000;
/** Starts an agent, has one turn with it in a new session, and ends it. */
async function runAcpAgent(request, session, program, turn) {
    let isAnswered = false;
    const talk = async (channel) => {
        try {
            await converse(request, session, channel, turn);
            isAnswered = true;
        }
        catch (error) {
            // When the agent has died, its stderr says more than the broken connection does.
            if (error instanceof jsonrpc/* RequestError */.GI)
                session.error = describe(error);
            else if (!channel.output.readableEnded)
                session.note(`! ${(0,errors/* messageOf */.bD)(error)}`);
        }
        channel.input.end();
        setTimeout(channel.stop, EXIT_GRACE_MS).unref();
    };
    const { exit } = await request.execute({ ...program, talk });
    // An agent that answered has succeeded, whatever its exit code. One that did not has failed, even with code 0.
    return isAnswered ? { ...exit, code: 0, timedOut: false } : { ...exit, code: exit.code || 1 };
}
async function converse(request, session, { input, output }, turn) {
    const { agent, client } = methods/* methods */.v;
    const access = (0,allowed_tools/* accessOf */.YK)(request);
    const calls = new Map();
    const stream = acp/* ndJsonStream */.Z2(external_node_stream_.Writable.toWeb(input), external_node_stream_.Readable.toWeb(output));
    const response = await bindings/* client */.Sn({ name: 'baton' })
        .onNotification(client.session.update, ({ params }) => handleUpdate(session, calls, params.update))
        .onRequest(client.session.requestPermission, ({ params }) => {
        const { toolCallId, title, kind, rawInput } = params.toolCall;
        const known = calls.get(toolCallId);
        const allowed = isAllowed(access, { kind: kind ?? known?.kind, rawInput: rawInput ?? known?.rawInput });
        if (!allowed || !known)
            session.note(`${allowed ? '>' : '! Not allowed:'} ${title ?? kind}`);
        return answerWith(allowed, params);
    })
        .connectWith(stream, async (connection) => {
        await connection.request(agent.initialize, { protocolVersion: schema/* PROTOCOL_VERSION */.WP, clientCapabilities: {} });
        const opened = await connection.request(agent.session.new, { cwd: request.root, mcpServers: [] });
        const { sessionId, modes, configOptions } = opened;
        // Tool limits are enforced through permission requests, which an agent sends only in its `default` mode.
        if (access.tools &&
            modes?.currentModeId !== 'default' &&
            modes?.availableModes.some(({ id }) => id === 'default'))
            await connection.request(agent.session.setMode, { sessionId, modeId: 'default' });
        const models = configOptions?.find(({ category }) => category === 'model');
        if (turn.model && models && offers(models, turn.model))
            await connection.request(agent.session.setConfigOption, { sessionId, configId: models.id, value: turn.model });
        return connection.request(agent.session.prompt, { sessionId, prompt: [{ type: 'text', text: turn.prompt }] });
    });
    // Not yet a stable part of the protocol.
    const { usage } = response;
    if (usage) {
        session.usage = { usd: session.usage?.usd };
        session.count([usage.inputTokens], [usage.outputTokens]);
    }
    if (response.stopReason !== 'end_turn')
        session.error = { message: `The agent stopped: ${response.stopReason}.` };
}
function offers(option, wanted) {
    if (option.type !== 'select')
        return false;
    return option.options
        .flatMap((each) => ('options' in each ? each.options : each))
        .some(({ value }) => value === wanted);
}
/** Agents put an HTTP status in the code, in the message or in the data. */
function describe({ code, message, data }) {
    const { details } = (data ?? {});
    const status = code === AUTH_REQUIRED ? 401 : code >= 400 && code < 600 ? code : undefined;
    return { message: typeof details === 'string' ? `${message}: ${details}` : message, status };
}


/***/ }),

/***/ 77028:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ask: () => (/* binding */ ask)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51622);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12618);
/* harmony import */ var _acp_client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35036);
/* harmony import */ var _cli_prompt_input_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87658);
/* harmony import */ var _cli_session_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41156);





const CANNOT_RUN = [126, 127];
/** Any agent that speaks the Agent Client Protocol on stdin and stdout. */
const ask = async (request) => {
    const { command, model, apiKey, baseUrl } = request.provider;
    if (!command)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo('The acp provider has no command. Set its "command" in project.yaml.');
    const session = new _cli_session_js__WEBPACK_IMPORTED_MODULE_3__/* .Session */ .N(request);
    // The protocol has no place for a key or an endpoint, so the command passes them on.
    const env = { BATON_MODEL: model, BATON_API_KEY: apiKey, BATON_BASE_URL: baseUrl };
    const program = { file: 'bash', args: ['-c', command], env };
    const exit = await (0,_acp_client_js__WEBPACK_IMPORTED_MODULE_0__/* .runAcpAgent */ .f)(request, session, program, { prompt: (0,_cli_prompt_input_js__WEBPACK_IMPORTED_MODULE_1__/* .withInstructions */ .w)(request, []), model });
    if (CANNOT_RUN.includes(exit.code)) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`The ACP command cannot run: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .lastLine */ .fM)(exit.output)}. Install it, or correct its path.`);
    }
    return session.reply(exit, "Check the key that the provider's command reads.");
};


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


/***/ })

};
