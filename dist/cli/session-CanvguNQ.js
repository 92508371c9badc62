import { i as lastLine, t as clip } from "./text-DZijibhz.js";
import path from "node:path";
import fs from "node:fs";
// src/agents/cli/allowed-tools.ts
const READING = [
	"Read",
	"Grep",
	"Glob"
];
/** With any of these characters, a command line can do more than run its first command. */
const SHELL_SYNTAX = /[;&|<>`$(){}\n\r]/;
function accessOf({ role, allowedTools, trustCheckout }) {
	if (role === "work") return {
		trusted: trustCheckout,
		tools: allowedTools
	};
	return {
		trusted: false,
		tools: allowedTools?.filter((tool) => READING.includes(toolName(tool))) ?? READING
	};
}
/** `Bash` for `Bash(npm test:*)`. */
function toolName(tool) {
	return tool.replace(/\(.*/s, "");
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
	return [...new Set(Object.entries(names).flatMap(([tool, own]) => allows(access, tool) ? own : []))];
}
function shellRules({ tools = [] }) {
	return tools.flatMap((tool) => {
		const [, command, wildcard] = /^Bash\(([^*]+?)([: ]\*)?\)$/.exec(tool) ?? [];
		return command ? {
			command,
			isPrefix: wildcard !== void 0
		} : [];
	});
}
function allowsCommand(access, line) {
	const matches = ({ command, isPrefix }) => line === command || isPrefix && line.startsWith(`${command} `) && !SHELL_SYNTAX.test(line);
	return allows(access, "Bash") || shellRules(access).some(matches);
}
// src/agents/cli/config-files.ts
/** Writes a file that may hold a key, as JSON unless it is text, and returns its path. */
function writeSettings(folder, name, content) {
	const file = path.join(folder, name);
	fs.mkdirSync(folder, { recursive: true });
	fs.writeFileSync(file, typeof content === "string" ? content : JSON.stringify(content), { mode: 384 });
	return file;
}
/** TOML, from tables by their headers. The header '' is the top level, and must be first. */
function toml(tables) {
	return `${Object.entries(tables).flatMap(([header, table]) => [...header && table ? [`[${header}]`] : [], ...Object.entries(table ?? {}).flatMap(([key, value]) => value === void 0 ? [] : `${key} = ${JSON.stringify(value)}`)]).join("\n")}\n`;
}
// src/agents/cli/prompt-input.ts
const INSTRUCTIONS = ["AGENTS.md", "CLAUDE.md"];
const INSTRUCTIONS_LIMIT = 64e3;
/** In characters: roughly what the smaller context windows hold. The CLIs refuse or summarise a longer prompt. */
const INLINE_LIMIT = 4e5;
const EXCERPT_LIMIT = 4e4;
/** What a CLI is sent. `loaded` names the instruction files that it reads by itself. */
function inputFor(request, loaded) {
	const whole = withInstructions(request, loaded);
	if (whole.length <= INLINE_LIMIT) return { text: whole };
	const folder = path.join(request.scratch, "prompt");
	return {
		text: `${`This prompt is too long to show whole. Its start and end follow. Read the rest in ${writeSettings(folder, "prompt.md", whole)}`}\n\n${clip(whole, EXCERPT_LIMIT)}`,
		folder
	};
}
/** The flags that keep a checkout's hooks from running also drop its instructions, so the prompt carries them. */
function withInstructions({ root, prompt }, loaded) {
	const folders = foldersDownTo(fs.realpathSync(root));
	const [top = root] = folders;
	const read = (names) => folders.flatMap((folder) => names.map((name) => path.join(folder, name))).map((file) => ({
		file: path.relative(top, file),
		text: readInside(top, file)
	}));
	const seen = /* @__PURE__ */ new Set(["", ...read(loaded).map(({ text }) => text)]);
	return [...read(INSTRUCTIONS).flatMap(({ file, text }) => {
		if (seen.has(text)) return [];
		seen.add(text);
		return `# The repository's instructions, from ${file}\n\n${clip(text, INSTRUCTIONS_LIMIT)}`;
	}), prompt].join("\n\n");
}
/** The folders from the top of the repository down to `root`. Outside a repository, only `root`. */
function foldersDownTo(root) {
	const folders = [root];
	for (let folder = root; !fs.existsSync(path.join(folder, ".git")); folders.unshift(folder)) {
		if (folder === path.dirname(folder)) return [root];
		folder = path.dirname(folder);
	}
	return folders;
}
/** A link must not send the model a file from elsewhere on the machine. */
function readInside(top, file) {
	try {
		return fs.realpathSync(file).startsWith(path.join(top, path.sep)) ? fs.readFileSync(file, "utf8").trim() : "";
	} catch {
		return "";
	}
}
// src/agents/cli/classify-error.ts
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
	const message = error.trim().replace(/\s+/g, " ");
	if ([
		401,
		402,
		403
	].includes(status) || BAD_KEY.test(error)) return {
		kind: "key",
		message: `${message.replace(/\.$/, "")}. ${keyAdvice}`
	};
	return (status === 0 ? OUTAGE.test(error) : status === 408 || status === 429 || status >= 500) ? {
		kind: "outage",
		message
	} : void 0;
}
// src/agents/cli/session.ts
const ANSWER_LIMIT = 4e6;
const SUMMARY_LIMIT = 200;
/** The arguments that best say what a tool call is about. */
const SUBJECTS = [
	"command",
	"file_path",
	"path",
	"pattern",
	"url",
	"query",
	"description"
];
/** The state of one agent call, for any CLI. It shows the transcript live, and keeps the last message as the answer. */
var Session = class {
	answer = "";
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
		if (!text || !this.#inMessage && !text.trim()) return;
		this.answer = this.#inMessage ? this.answer + text : text;
		if (this.answer.length > ANSWER_LIMIT) this.answer = this.answer.slice(-2e6);
		this.#inMessage = true;
		this.#request.show(text);
	}
	use(tool, input = {}) {
		const subject = SUBJECTS.map((name) => input?.[name]).find((value) => typeof value === "string");
		this.note(`> ${tool} ${subject ?? ""}`);
	}
	/** Shows one short line that does not come from the model, such as a tool call. */
	note(text) {
		this.#endMessage();
		const line = this.#request.redact(text).replace(/\s+/g, " ").trim();
		this.#request.show(`${line.length > SUMMARY_LIMIT ? `${line.slice(0, SUMMARY_LIMIT)}...` : line}\n`);
	}
	/** Adds one request's tokens. Cached input counts as input. */
	count(input, output) {
		const sum = (counts) => counts.reduce((total, count = 0) => total + (count > 0 ? Math.round(count) : 0), 0);
		this.usage = {
			...this.usage,
			inputTokens: sum([this.usage?.inputTokens, ...input]),
			outputTokens: sum([this.usage?.outputTokens, ...output])
		};
	}
	reply(exit, keyAdvice) {
		this.#endMessage();
		const { answer, usage, error } = this;
		if (error) this.#request.show(`Error: ${error.message}\n`);
		const code = exit.code || (error ? 1 : 0);
		const reply = {
			exit: {
				...exit,
				code,
				output: code === 0 ? "" : exit.output
			},
			answer,
			usage
		};
		if (code === 0 || exit.timedOut) return reply;
		if (error?.kind) return {
			...reply,
			problem: {
				kind: error.kind,
				message: error.message
			}
		};
		return {
			...reply,
			problem: classifyError(error?.message ?? lastLine(exit.output), keyAdvice, error?.status)
		};
	}
	#endMessage() {
		if (this.#inMessage && !this.answer.endsWith("\n")) this.#request.show("\n");
		this.#inMessage = false;
	}
};
export { writeSettings as a, allows as c, toolName as d, toml as i, allowsCommand as l, inputFor as n, accessOf as o, withInstructions as r, allowedToolNames as s, Session as t, shellRules as u };
