import { i as __toESM } from "./rolldown-runtime-BuRBZLzk.js";
import { t as CLIS } from "./catalog-Q1UyHMlN.js";
import { a as messageOf, t as UserError } from "./errors-0LEbIyXW.js";
import { a as listSome, i as lastLine, r as gapMarker, t as clip } from "./text-DZijibhz.js";
import { i as isError, r as formatDiagnostic } from "./diagnostics-SBVb9HCy.js";
import { C as union, D as _coercedString, E as _coercedNumber, S as string$1, _ as object, b as record, g as number$1, i as ZodString, l as array, n as ZodNumber, p as int, u as boolean, w as unknown, x as strictObject } from "./schemas-DIVbFsm0.js";
import { A as nearest } from "./yaml-schema-B0d_4elH.js";
import { r as isGlob, t as covers } from "./globs-gbj3SREC.js";
import { i as markStatus } from "./events-CF53amDy.js";
import { i as parseJson } from "./format-C91HNFtI.js";
import { f as isFromDiscardedAttempt, m as varsOf$1 } from "./run-lock-Cp2BQKd4.js";
import { i as withFolder, n as topOf, r as tryRead, t as replaceFile } from "./files-BhUx_cP8.js";
import { n as Git } from "./git-DxcPVgUU.js";
import { i as variablesIn, n as Protection, t as INSTRUCTIONS } from "./protection-BZ8FRm4P.js";
import { t as digest } from "./fingerprint-BI1Frqqn.js";
import { a as execFolder, d as spawnFolder, i as attemptLabel, l as runFolder, p as taskFolder, r as attemptFolder, t as ARTIFACTS } from "./run-names-D28K7COc.js";
import { a as holds, o as succeeded, r as detailFailures } from "./evidence-BhfDQMTX.js";
import { a as readNumber, i as reaches, n as taskStatuses } from "./task-status-Du1QNmHG.js";
import { C as readText, T as decodeText, _ as require_dist, o as PROJECT_FILES, t as PLAYBOOKS, u as byId } from "./locate-BSznPkjb.js";
import { a as outputProblems, o as pathsOf } from "./inputs-and-outputs-Hib6jqdJ.js";
import { F as hasPlaceholder, I as unfilledIn, N as require_shell_quote, f as renderTask, l as paramsFileOf, p as templateFile, u as parseTemplate } from "./infer-edges-puH_qqwi.js";
import { r as usesAgent } from "./task-traits-DJpVMNm1.js";
import { l as isLink, s as writeFile } from "./write-files-DP_ZAUF9.js";
import { t as Workspace } from "./workspace-CLRus2uv.js";
import { n as isSpawned } from "./graph-CrL_yTcv.js";
import { once } from "node:events";
import { spawn } from "node:child_process";
import path from "node:path";
import fs from "node:fs";
import { parseArgs } from "node:util";
import os, { constants } from "node:os";
import v8 from "node:v8";
import net from "node:net";
// node_modules/zod/v4/classic/coerce.js
function string(params) {
	return _coercedString(ZodString, params);
}
function number(params) {
	return _coercedNumber(ZodNumber, params);
}
// src/core/journal/redact.ts
/** The fields of journal events that hold free text. Ids and digests are left alone, since state is keyed by them. */
const TEXT_FIELDS = /* @__PURE__ */ new Set([
	"output",
	"prompt",
	"answer",
	"plan",
	"patch",
	"message",
	"note",
	"detail",
	"reason",
	"reasoning",
	"fault",
	"problem",
	"path",
	"cmd",
	"feedback",
	"criterion",
	"said",
	"goal",
	"files",
	"title",
	"wrong",
	"worked",
	"checks",
	"evidence",
	"trouble",
	"tainted",
	"leftBehind"
]);
/** A command's output is redacted as it is read. This redacts the text that reaches an event by any other way. */
function redactFields(redactor, value, isText = false) {
	if (redactor.isIdle || value === null) return value;
	if (typeof value === "string") return isText ? redactor.redact(value) : value;
	if (Array.isArray(value)) return value.map((item) => redactFields(redactor, item, isText));
	if (typeof value !== "object") return value;
	return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, redactFields(redactor, item, TEXT_FIELDS.has(key))]));
}
/** A run's vars are journaled as they are, so that it can resume. */
function refuseSecretVars(vars, redactor) {
	const [name] = Object.entries(vars).find(([, value]) => redactor.finds(value)) ?? [];
	if (name) throw new UserError(`The var ${name} holds a secret, and vars are stored in the journal. Let tasks read it from the environment.`);
}
// src/support/secrets/find.ts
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
	return Object.entries(env).flatMap(([name, value = ""]) => [looksSecret(name) ? value : "", URL_PASSWORD.exec(value)?.[1] ?? ""]).filter(couldBeSecret);
}
// src/agents/backends/command.ts
/** `EX_TEMPFAIL` and `EX_NOPERM` of sysexits.h. */
const PROBLEM_BY_EXIT_CODE = {
	75: "outage",
	77: "key"
};
const CANNOT_RUN = [126, 127];
const tokens = int().nonnegative().optional();
const reported = object({
	input_tokens: tokens,
	output_tokens: tokens,
	usd: number$1().nonnegative().optional()
});
/** Any program as the agent: the prompt on stdin, the answer on stdout. */
const command = async ({ provider, prompt, scratch, allowedTools, execute }) => {
	if (!provider.command) throw new UserError("The command provider has no command. Set its \"command\" in project.yaml, or pass --agent-command.");
	const usageFile = path.join(scratch, "usage.json");
	const env = {
		BATON_USAGE_FILE: usageFile,
		BATON_MODEL: provider.model,
		BATON_ALLOWED_TOOLS: allowedTools?.join(",")
	};
	const { exit, stdout } = await execute({
		file: "bash",
		args: ["-c", provider.command],
		stdin: prompt,
		env
	});
	if (CANNOT_RUN.includes(exit.code)) throw new UserError(`The agent command cannot run: ${lastLine(exit.output)}. Install it, or correct its path.`);
	const kind = PROBLEM_BY_EXIT_CODE[exit.code];
	const problem = kind && {
		kind,
		message: lastLine(exit.output) || `the agent command exited with ${exit.code}`
	};
	return {
		exit,
		answer: stdout,
		usage: readUsage(usageFile),
		problem
	};
};
function readUsage(file) {
	const { data } = reported.safeParse(fs.existsSync(file) ? parseJson(fs.readFileSync(file, "utf8")) : void 0);
	return data && {
		inputTokens: data.input_tokens,
		outputTokens: data.output_tokens,
		usd: data.usd
	};
}
// src/agents/backends/stub.ts
/** No agent at all: it changes nothing, costs nothing, and answers with `CONVERGE_STUB_RESPONSE`. */
const stub = async ({ provider, env }) => {
	const answer = provider.env.CONVERGE_STUB_RESPONSE ?? env.CONVERGE_STUB_RESPONSE ?? "continue";
	return {
		exit: {
			code: 0,
			timedOut: false,
			output: answer,
			ms: 0
		},
		answer,
		usage: {
			inputTokens: 0,
			outputTokens: 0,
			usd: 0
		}
	};
};
// src/agents/backends/index.ts
/** Every run loads this file, so each adapter is loaded only when it is first called. */
function lazy(load) {
	return async (request) => (await load()).ask(request);
}
function cli(name, load) {
	return [name, {
		ask: lazy(load),
		keyVariables: CLIS[name].keyVariables
	}];
}
const BACKENDS = new Map([
	cli("claude", () => import("./claude-D18RGCps.js")),
	cli("codex", () => import("./codex-BOn77ez_.js")),
	cli("gemini", () => import("./gemini-BCuuuhf-.js")),
	cli("qwen", () => import("./qwen-BMUUhsqa.js")),
	cli("kimi", () => import("./kimi-DmQHCMp3.js")),
	cli("pi", () => import("./pi-BKOv8wGc.js")),
	["acp", { ask: lazy(() => import("./acp-DzU1AZEC.js")) }],
	["command", { ask: command }],
	["stub", { ask: stub }]
]);
// src/agents/model-keys.ts
/** The variables that a provider's own settings read its key from. */
function keyVariablesOf({ apiKey, env }) {
	const settings = Object.entries(env).flatMap(([name, value]) => variablesIn(value).filter((each) => looksSecret(name) || looksSecret(each)));
	return [...variablesIn(apiKey ?? ""), ...settings];
}
/** Every variable that may hold a model's key. */
function allKeyVariables({ providers }) {
	const usual = [...BACKENDS.values()].flatMap((backend) => backend.keyVariables ?? []);
	return [.../* @__PURE__ */ new Set([...usual, ...Object.values(providers).flatMap(keyVariablesOf)])];
}
/** The values of all model keys, including any that are written literally in the project file. */
function keyValues(project, env) {
	const spelledOut = Object.values(project.providers).flatMap((provider) => [provider.apiKey ?? "", ...Object.entries(provider.env).flatMap(([name, value]) => looksSecret(name) ? value : [])]).filter((value) => variablesIn(value).length === 0);
	return [...allKeyVariables(project).map((name) => env[name] ?? ""), ...spelledOut];
}
// src/support/secrets/redactor.ts
const MASK = "***";
/** Shorter values are not masked, because they occur in ordinary text by chance. */
const SHORTEST = 8;
const SHORTEST_LINE = 20;
/** Encoders wrap their lines, and some put spaces between bytes. */
const GAP = "\\s{0,3}";
const LONGEST_PIECE = 256;
/** Finds secrets in text: as they are, and in base64, hex, JSON and URL encoding. */
var Redactor = class {
	#forms;
	#pattern;
	constructor(secrets) {
		const forms = secrets.map((secret) => secret.trim()).filter((secret) => secret.length >= SHORTEST).flatMap(formsOf).flatMap((form) => piecesOf(form.replace(/\s/g, "")));
		this.#forms = [...new Set(forms)].sort((a, b) => b.length - a.length);
		const patterns = this.#forms.map((form) => form.split("").map((unit) => unit.replace(/[\\^$.*+?()[\]{}|/]/, "\\$&")).join(GAP));
		if (patterns.length > 0) this.#pattern = new RegExp(patterns.join("|"), "g");
	}
	get isIdle() {
		return this.#pattern === void 0;
	}
	redact(text) {
		return this.#pattern ? text.replace(this.#pattern, MASK) : text;
	}
	/** Whether `text` holds a secret that `before` did not. */
	finds(text, before = "") {
		const matches = (searched) => (this.#pattern && searched.match(this.#pattern)) ?? [];
		const known = new Set(matches(before));
		return matches(text).some((match) => !known.has(match));
	}
	/** Redacts text that comes in chunks. The end of a chunk is held back only if it could be the start of a secret. */
	stream(emit) {
		let held = "";
		return {
			write: (chunk) => {
				const text = this.redact(held + chunk);
				const cut = this.#startOfPossibleSecret(text);
				held = text.slice(cut);
				if (cut > 0) emit(text.slice(0, cut));
			},
			end: () => {
				if (held) emit(held.trim().length >= 16 ? MASK : held);
				held = "";
			}
		};
	}
	#startOfPossibleSecret(text) {
		const reach = (this.#forms[0]?.length ?? 0) * 4;
		const offset = Math.max(0, text.length - reach);
		const places = [...text.slice(offset).matchAll(/\S/g)];
		const tail = places.map(([unit]) => unit).join("");
		const last = text.endsWith("\n") ? tail.length - 4 : tail.length - 1;
		let first = tail.length;
		for (const form of this.#forms) for (let at = tail.indexOf(form.charAt(0)); at !== -1 && at < first && at <= last; at = tail.indexOf(form.charAt(0), at + 1)) if (form.startsWith(tail.slice(at))) first = at;
		return offset + (places[first]?.index ?? text.length - offset);
	}
};
function formsOf(secret) {
	const bytes = Buffer.from(secret);
	const base64 = [
		0,
		1,
		2
	].map((shift) => {
		return Buffer.concat([Buffer.alloc(shift), bytes]).toString("base64").slice(Math.ceil(shift * 4 / 3), Math.floor((shift + bytes.length) * 4 / 3));
	});
	return [
		secret,
		...secret.includes("\n") ? secret.split("\n").filter((line) => line.length >= SHORTEST_LINE && !line.startsWith("-----")) : [],
		JSON.stringify(secret).slice(1, -1),
		encodeURIComponent(bytes.toString()),
		bytes.toString("hex"),
		bytes.toString("hex").toUpperCase(),
		...base64,
		...base64.map((form) => form.replaceAll("+", "-").replaceAll("/", "_"))
	];
}
/** Splits a long secret, such as a private key, into pieces that each fit in a regular expression. */
function piecesOf(form) {
	const count = Math.ceil(form.length / LONGEST_PIECE);
	const size = Math.ceil(form.length / count);
	return Array.from({ length: count }, (_, index) => form.slice(index * size, (index + 1) * size));
}
// src/engine/process/environment.ts
const VAR_PREFIX = "CONVERGE_VAR_";
/** The environment of a task's commands, or with no task, of the playbook's own. */
function environmentOf(engine, task, { keys = [], isBody = false }) {
	const { root, control, run } = engine;
	const withheld = keys === "all" ? [] : engine.keyVariables.filter((name) => !keys.includes(name));
	const inherited = Object.entries(engine.env).filter(([name]) => !name.startsWith(VAR_PREFIX) && !withheld.includes(name));
	const tools = [engine.env.PATH, path.join(root, "node_modules", ".bin")];
	const folders = [control.binFolder, ...isBody ? tools.reverse() : tools];
	return {
		...Object.fromEntries(inherited),
		...asVariables((task ?? run.playbook).vars),
		PATH: folders.filter(Boolean).join(path.delimiter),
		BATON_CONTROL: control.socket,
		BATON_TASK_ID: task?.id,
		CONVERGE_BIN: engine.convergeBin,
		CONVERGE_WORKSPACE: root,
		CONVERGE_PLAYBOOK: run.playbook.name,
		CONVERGE_PLAYBOOK_DIR: path.join(root, run.playbook.dir),
		...task && taskVariables(engine, task)
	};
}
/** A task that was spawned for a wave counts on from that wave. */
function waveOf({ run }, task) {
	return (/^\d+$/.test(task.vars.wave ?? "") ? Number(task.vars.wave) : 0) + run.stateOf(task.id).wave;
}
function taskVariables(engine, task) {
	const { root, run } = engine;
	const attempt = Math.max(1, run.stateOf(task.id).attempts.length);
	return {
		CONVERGE_CURRENT_TASK_PATH: taskFolder(run.playbook, task.id),
		CONVERGE_TASK_DIR: path.join(root, execFolder(run.playbook, task.id)),
		CONVERGE_SPAWN_DIR: path.join(root, spawnFolder(run.playbook, task.id)),
		CONVERGE_TASK_ATTEMPT: attemptLabel(attempt),
		CONVERGE_TASK_ATTEMPT_DIR: path.join(root, attemptFolder(run.playbook, task.id, attempt)),
		CONVERGE_TASK_WAVE: String(waveOf(engine, task)),
		CONVERGE_TASK_WAVE_SOURCE: task.vars.wave === void 0 ? "ledger" : "vars",
		BATON_CANDIDATE: String(engine.candidate ?? 1),
		CONVERGE_WORKER_ID: engine.worker
	};
}
function asVariables(vars) {
	return Object.fromEntries(Object.entries(vars).flatMap(([name, value]) => {
		const variable = VAR_PREFIX + name.toUpperCase();
		return [variable, variable.replace(/\W/g, "_")].map((key) => [key, value]);
	}));
}
// src/engine/process/capture-output.ts
/** Holds the head and tail of a stream, in bounded memory however much is written. */
var Capture = class {
	#headLimit;
	#tailLimit;
	#head = "";
	/** The tail is the end of `#older + #newer`. Swapping two strings avoids copying the tail on every write. */
	#older = "";
	#newer = "";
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
		if (this.#newer.length >= this.#tailLimit) [this.#older, this.#newer] = [this.#newer, ""];
	}
	get text() {
		const tail = (this.#older + this.#newer).slice(-this.#tailLimit);
		const dropped = this.#written - this.#head.length - tail.length;
		return this.#head + gapMarker(dropped) + tail;
	}
};
// src/engine/process/watchdog.ts
/**
* Commands run in process groups of their own, so they would outlive a Baton that is killed outright and race with
* the resumed run. This shell is told of the live groups, and kills them when its input closes.
*/
const SCRIPT = "while read -r line; do groups=$line; done; [ -z \"$groups\" ] || kill -s KILL -- $groups";
const groups = /* @__PURE__ */ new Set();
let input;
/** Has the process group killed if this process dies. Returns a function that cancels this. */
function killGroupOnExit(pid) {
	groups.add(pid);
	report$1();
	return () => {
		groups.delete(pid);
		report$1();
	};
}
function report$1() {
	input ??= start();
	input.write(`${[...groups].map((pid) => -pid).join(" ")}\n`);
}
function start() {
	const watchdog = spawn("bash", ["-c", SCRIPT], {
		detached: true,
		cwd: "/",
		stdio: [
			"pipe",
			"ignore",
			"ignore"
		]
	});
	const socket = watchdog.stdin;
	watchdog.on("error", () => {}).unref();
	return socket.on("error", () => {}).unref();
}
// src/engine/process/run-command.ts
const OUTPUT_LIMIT = 16e3;
const STDOUT_LIMIT = 4e6;
/** Between asking a group to stop and killing it. */
const TERMINATE_GRACE_MS = 2e3;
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
	const output = new Capture(OUTPUT_LIMIT);
	const stdout = new Capture(STDOUT_LIMIT);
	let ending = {
		code: EXIT_NOT_FOUND,
		timedOut: false
	};
	try {
		const child = spawn(file, args, {
			cwd,
			env,
			detached: true,
			stdio: [...[
				stdin === void 0 && !talk ? "ignore" : "pipe",
				"pipe",
				"pipe"
			]]
		});
		child.stdin?.on("error", () => {});
		if (stdin !== void 0) child.stdin?.end(stdin);
		const readers = (talk ? [child.stderr] : [child.stdout, child.stderr]).map((stream) => {
			const reader = command.redactor.stream((text) => {
				if (stream === child.stdout) stdout.write(text);
				output.write(text);
				command.onOutput?.(text);
			});
			stream?.setEncoding("utf8").on("data", reader.write);
			return reader;
		});
		ending = await supervise(child, command);
		for (const reader of readers) reader.end();
	} catch (error) {
		output.write(`Cannot start ${file}: ${messageOf(error)}`);
	}
	signal.throwIfAborted();
	const ms = Math.round(performance.now() - startedAt);
	return {
		exit: {
			...ending,
			output: output.text,
			ms
		},
		stdout: stdout.text
	};
}
async function supervise(child, { timeoutMs, signal, halt, talk }) {
	const { pid } = child;
	if (pid === void 0) throw (await once(child, "error"))[0];
	const release = killGroupOnExit(pid);
	const closed = new Promise((resolve) => child.once("close", () => resolve()));
	const timers = [];
	const after = (ms) => new Promise((resolve) => timers.push(setTimeout(resolve, Math.min(ms, LONGEST_TIMER_MS))));
	const terminate = () => {
		signalGroup(pid, "SIGTERM");
		after(TERMINATE_GRACE_MS).then(() => signalGroup(pid, "SIGKILL"));
	};
	let expired = false;
	after(timeoutMs).then(() => {
		expired = true;
		terminate();
	});
	for (const each of [signal, halt]) each?.addEventListener("abort", terminate);
	let running = true;
	const stop = () => void (running && terminate());
	if (child.stdin && child.stdout) talk?.({
		input: child.stdin,
		output: child.stdout,
		stop
	});
	const [code, killedBy] = await once(child, "exit");
	running = false;
	const timedOut = expired;
	await Promise.race([closed, after(DRAIN_GRACE_MS)]);
	signalGroup(pid, "SIGKILL");
	await Promise.race([closed, after(DRAIN_GRACE_MS)]);
	child.stdout?.destroy();
	child.stderr?.destroy();
	for (const timer of timers) clearTimeout(timer);
	for (const each of [signal, halt]) each?.removeEventListener("abort", terminate);
	release();
	return {
		code: timedOut ? EXIT_TIMED_OUT : code ?? 128 + constants.signals[killedBy],
		timedOut
	};
}
function signalGroup(pid, signal) {
	try {
		process.kill(-pid, signal);
	} catch {}
}
// src/engine/process/shell.ts
const BODY_TIMEOUT_MS = 18e5;
const CHECK_TIMEOUT_MS = 6e5;
const SCRIPT_REFERENCE = /(?<=^|[\s;&|(=`"'])(?:\.\/)?(scripts\/[\w./@+-]+)/g;
/** Runs a program for a task, at the project root and with the task's environment, and shows its output. */
function invoke(engine, task, invocation, shown = true) {
	return runCommand({
		...invocation,
		cwd: invocation.cwd ?? engine.root,
		env: {
			...environmentOf(engine, task, invocation),
			...invocation.env
		},
		signal: engine.signal,
		halt: engine.halt,
		redactor: engine.redactor,
		onOutput: shown ? (text) => engine.onOutput(task?.id ?? engine.run.playbook.name, text) : void 0
	});
}
/** Runs a check, a verdict or a hook. Its output goes to the journal alone. */
function runShell(engine, task, cmd, timeoutMs) {
	return invoke(engine, task, {
		file: "bash",
		args: ["-c", resolvePaths(engine, task, cmd)],
		timeoutMs: timeoutMs ?? task?.timeoutMs ?? CHECK_TIMEOUT_MS
	}, false);
}
function withProjectDir({ root }, text) {
	return text.replaceAll("{{projectDir}}", () => root);
}
/** Fills in what depends on this checkout: its root, and whether `scripts/x` is the project's or the playbook's. */
function resolvePaths(engine, task, script) {
	const { root, run } = engine;
	return withProjectDir(engine, script).replace(SCRIPT_REFERENCE, (written, file, offset, text) => {
		const inPlaybook = path.posix.join(run.playbook.dir, file);
		if (task?.outputs.some((output) => covers(output.path, file)) || fs.existsSync(path.join(root, file)) || !fs.existsSync(path.join(root, inPlaybook))) return written;
		if (/^[\w./-]+$/.test(run.playbook.dir)) return inPlaybook;
		const quote = /["']/.exec(text[offset - 1] ?? "")?.[0] ?? "";
		return `${quote}"$CONVERGE_PLAYBOOK_DIR"${quote}/${file}`;
	});
}
// src/core/schedule/agent-involvement.ts
/** Whether an agent has a hand in a task: it does the work, or it made the task. */
function involvesAgent(run, task) {
	return usesAgent(task) || isAgentMade(run, task);
}
/** Whether an agent chose a spawned task's text or vars. */
function isAgentMade(run, task) {
	const parent = task.template === void 0 ? void 0 : run.graph.parentOf(task);
	if (!parent) return false;
	const isFromTree = run.state.spawned.get(task.id)?.request.source !== void 0;
	return involvesAgent(run, parent) || isFromTree && run.state.agentRan;
}
// src/workspace/judge-changes.ts
/** Longer than any form of a secret, so that none is missed where two slices of a file meet. */
const OVERLAP = 4096;
const SLICE = 16777216;
/** Bounds the memory that a wide change takes. */
const FILES_AT_ONCE = 500;
/** The one judgement of a change set. The job that made the changes and the plan that takes them both call it. */
async function judgeChanges(changeSet, rules) {
	const isForbidden = ({ file }) => rules.protection?.forbids(file) ?? false;
	const allowed = changeSet.changes.filter((change) => !isForbidden(change));
	return {
		forbidden: changeSet.changes.filter(isForbidden),
		allowed,
		secrets: await findSecrets(changeSet, allowed, rules)
	};
}
async function findSecrets({ read }, changes, { redactor, declared = [], suspects = /* @__PURE__ */ new Map() }) {
	if (!redactor || redactor.isIdle) return [];
	const written = changes.filter(({ file, how, isIgnored }) => how !== "deleted" && (!isIgnored || declared.some((each) => covers(each, file)))).map(({ file }) => file);
	const files = [.../* @__PURE__ */ new Set([...written, ...suspects.keys()])];
	const found = [];
	for (let start = 0; start < files.length; start += FILES_AT_ONCE) {
		const batch = files.slice(start, start + FILES_AT_ONCE);
		const contents = await read("after", batch);
		for (const [index, file] of batch.entries()) {
			const content = contents[index];
			if (!content || !holdsSecret(redactor, file, content)) continue;
			const [before] = suspects.has(file) ? [suspects.get(file)] : await read("before", [file]);
			if (holdsSecret(redactor, file, content, before && `${file}\0${before}`)) found.push(file);
		}
	}
	return found;
}
/** Whether a file's name or content holds a secret that the text `before` did not. */
function holdsSecret(redactor, file, content, before) {
	for (let start = 0; start < content.length; start += SLICE) if (redactor.finds(content.toString("utf8", start, start + SLICE + OVERLAP), before)) return true;
	return redactor.finds(file, before);
}
// src/workspace/patch.ts
const DIFF = [
	"diff",
	"--no-index",
	"--no-prefix",
	"--no-color",
	"--no-renames",
	"--no-ext-diff",
	"--no-textconv"
];
/** A patch shows the lines around a change, which in these files are other secrets. */
const ENV_FILE = /(?:^|\/)\.env(?:rc|\.(?!example$|sample$|template$)[^/]+)?$/;
/**
* A patch that `git apply` takes, or past `limit` characters, the list of what changed. It leaves out files whose content
* was not kept. Undefined if git is not installed.
*/
async function patchOf({ top, read, before, after }, changes, limit) {
	const snapshots = {
		before,
		after
	};
	const isKept = (file) => Object.values(snapshots).every(({ files }) => !files.has(file) || files.get(file)?.id !== void 0);
	const kept = changes.map(({ file }) => file).filter((file) => isKept(file) && !ENV_FILE.test(file));
	const filtered = [...before.files.keys()].some((file) => file.endsWith(".gitattributes")) && kept.length > 0 ? await filteredAmong(top, kept) : /* @__PURE__ */ new Set();
	const files = kept.filter((file) => !filtered.has(file));
	if (files.length === 0) return "";
	return withFolder(os.tmpdir(), async (folder) => {
		for (const [side, name] of [["before", "a"], ["after", "b"]]) {
			fs.mkdirSync(path.join(folder, name));
			const contents = await read(side, files);
			for (const [index, file] of files.entries()) {
				const [state, content] = [snapshots[side].files.get(file), contents[index]];
				if (state && content) writeFile(path.join(folder, name), file, state.mode, content);
			}
		}
		const { code, stdout } = await new Git(folder).result([
			...DIFF,
			"--binary",
			"a",
			"b"
		]);
		if (code !== 0 && code !== 1) return void 0;
		if (stdout.length <= limit) return `${withUsualHeaders(stdout)}\n`;
		return `The patch is too long to keep. It changes:\n${changes.slice(0, 200).map(({ file, how }) => ` ${file} (${how})\n`).join("")}`;
	});
}
/** Between two folders, git names an added file `b/x b/x` and a deleted one `a/x a/x`. */
function withUsualHeaders(patch) {
	return patch.replace(/^diff --git ("?)[ab]\/(.*) "?[ab]\/\2$/gm, "diff --git $1a/$2 $1b/$2");
}
/** The files that git stores through a filter. With one such as git-crypt, their content on the disk is a secret. */
async function filteredAmong(top, files) {
	const answers = [...(await new Git(top).maybe([
		"check-attr",
		"-z",
		"--stdin",
		"filter"
	], { input: files.join("\0") }) ?? "").matchAll(/([^\0]+)\0filter\0([^\0]*)\0/g)];
	return new Set(answers.flatMap(([, file = "", value]) => value === "unspecified" || value === "unset" ? [] : file));
}
// src/workspace/protected-patterns.ts
/** Paths and patterns here are from the top of the repository. */
const GITHUB = ".github";
const BATON = [
	PLAYBOOKS,
	...PROJECT_FILES,
	".converge/skills",
	".converge/knowledge",
	".skill"
];
const AGENT_SETTINGS = [
	".claude",
	".codex",
	".gemini",
	".qwen",
	".kimi",
	".kimi-code",
	".pi",
	".agents",
	".mcp.json"
];
/** What an agent may not change in a task's turn. `project` is the project's folder, and `globs` are the policy's. */
function protectionRules(run, task, project, globs) {
	return {
		patterns: [...runPatterns(run, project, globs), ...ownPatterns(run, task, project)],
		exempt: exemptions(run, task, project)
	};
}
/** All that is protected from anyone in a run. `globs` are the policy's, and may start from the top or from the project. */
function runPatterns(run, project, globs) {
	const inProject = (pattern) => path.posix.join(project, pattern);
	const hooks = Object.values(run.playbook.project.hooks);
	const patterns = [...[
		GITHUB,
		...AGENT_SETTINGS,
		...INSTRUCTIONS,
		...globs.flatMap(spellings)
	].flatMap((pattern) => [pattern, inProject(pattern)]), ...[
		...BATON,
		...hooks,
		...run.playbook.scripts,
		...run.playbook.sources,
		...INSTRUCTIONS.map((name) => `**/${name}`)
	].map(inProject)];
	return [...new Set(patterns)];
}
/** What a task adds to that, by its own `protect` and its ancestors'. */
function ownPatterns(run, task, project) {
	return run.graph.lineageOf(task).flatMap((member) => member.protect.flatMap(spellings).map((pattern) => path.posix.join(project, pattern)));
}
/** The outputs that the playbook's author declared for a task, or for its ancestors. An agent's own choice exempts nothing. */
function exemptions(run, task, project) {
	return run.graph.lineageOf(task).flatMap((member) => {
		const isAuthors = !isAgentMade(run, member);
		const inTemplate = run.playbook.templates.get(member.template ?? "")?.task.outputs ?? [];
		const outputs = isAuthors ? member.outputs : inTemplate.filter((output) => !hasPlaceholder(output.path));
		const affected = member.mayChange?.filter((file) => !run.playbook.sources.includes(file)) ?? [];
		return [...outputs.map((output) => output.path), ...affected].filter((file) => !path.isAbsolute(file)).map((file) => path.posix.join(project, file));
	});
}
/** As in .gitignore, a glob with no slash holds at any depth. Braces are a choice even with no `*` beside them. */
function spellings(glob) {
	const [, head, choices, tail] = /^(.*?)\{([^{}]*,[^{}]*)\}(.*)$/.exec(glob) ?? [];
	if (choices) return choices.split(",").flatMap((choice) => spellings(`${head}${choice}${tail}`));
	return isGlob(glob) && !glob.includes("/") ? [`**/${glob}`] : [glob];
}
// src/engine/stores/saved-snapshots.ts
/** Snapshots that must outlast a kill. They and their contents are kept in the run's folder. */
const FOLDER = "snapshots";
const CONTENTS = "contents";
function openWorkspace(top, runFolder, gitIndex) {
	return Workspace.open(top, path.join(runFolder, FOLDER, CONTENTS), gitIndex);
}
function saveSnapshot(runFolder, name, saved) {
	replaceFile(path.join(runFolder, FOLDER, name), v8.serialize(saved));
}
function loadSnapshot(runFolder, name) {
	const file = path.join(runFolder, FOLDER, name);
	return fs.existsSync(file) ? v8.deserialize(fs.readFileSync(file)) : void 0;
}
function forgetSnapshot(runFolder, name) {
	fs.rmSync(path.join(runFolder, FOLDER, name), { force: true });
}
/** Removes the copies of files, unless a saved snapshot still needs them. With `force`, those snapshots go too. */
function clearSnapshots(runFolder, force = false) {
	const folder = path.join(runFolder, FOLDER);
	const isNeeded = tryRead(() => fs.readdirSync(folder))?.some((name) => name !== CONTENTS);
	if (force || !isNeeded) fs.rmSync(folder, {
		recursive: true,
		force: true
	});
}
// src/engine/task/watch-changes.ts
/** The name of the snapshot that lets the next start undo what an agent did before its run was killed. */
const PROTECTED_SNAPSHOT = "protected";
const UNDONE = "undone";
const HOLDS_A_SECRET = "holds a secret";
const PATCH_LIMIT = 1e5;
/**
* Runs one step of a turn, judges its change set, and undoes what is forbidden. A step in which no agent has a hand is not
* watched, unless it is a body whose changes must be known: in a loop, or in a slot.
*/
async function watchChanges(engine, task, step, { isBody = false } = {}) {
	const { run, redactor, runFolder } = engine;
	const isAgents = involvesAgent(run, task);
	if (!isAgents && !(isBody && (task.loop || engine.slot))) return {
		result: await step(),
		violations: [],
		secrets: [],
		hasProgress: true,
		patch: async () => void 0
	};
	const workspace = await engine.workspace();
	const { scope, snapshot: before } = await snapshotFor(engine, task);
	const { protection } = scope;
	const isSaved = protection && !engine.slot;
	if (isSaved) saveProtected(runFolder, before, protection);
	const judge = async () => {
		const changeSet = workspace.diff(before, await workspace.snapshot(scope));
		const { forbidden, allowed, secrets } = await judgeChanges(changeSet, {
			protection,
			...isAgents && !redactor.isIdle && {
				redactor,
				declared: outputsOf(engine, task),
				suspects: await suspectsIn(engine, task, changeSet)
			}
		});
		const aside = path.join(runFolder, UNDONE, String(Date.now()));
		noteUndone(engine, task, "changes to protected files were undone", await workspace.restore(changeSet, forbidden, aside), aside);
		if (isBody) for (const { file } of allowed) engine.slot?.bodyChanges.add(file);
		if (isSaved) forgetSnapshot(runFolder, PROTECTED_SNAPSHOT);
		return {
			violations: forbidden.filter(({ isIgnored }) => !isIgnored),
			secrets,
			hasProgress: allowed.length > 0,
			patch: () => patchOf(changeSet, allowed.filter(({ isIgnored }) => !isIgnored), PATCH_LIMIT)
		};
	};
	return {
		result: await step().catch(async (error) => {
			await judge();
			throw error;
		}),
		...await judge()
	};
}
/** A snapshot of the engine's tree that can restore all that is protected from a task. */
async function snapshotFor(engine, task) {
	const { run, top, root, policy } = engine;
	const workspace = await engine.workspace();
	const declared = pathsOf(engine, task);
	const rules = involvesAgent(run, task) && protectionRules(run, task, path.relative(top, root) || ".", policy.protect);
	const scope = {
		declared,
		protection: rules ? new Protection(top, rules) : void 0
	};
	const snapshot = await workspace.snapshot(scope);
	const protection = scope.protection?.following([...snapshot.files].flatMap(([file, state]) => isLink(state) ? file : []));
	if (protection === scope.protection) return {
		scope,
		snapshot
	};
	return {
		scope: {
			declared,
			protection
		},
		snapshot: await workspace.snapshot({
			declared,
			protection
		})
	};
}
function saveProtected(runFolder, snapshot, protection) {
	const files = new Map([...snapshot.files].filter(([file]) => protection.forbids(file)));
	const { patterns, exempt } = protection;
	saveSnapshot(runFolder, PROTECTED_SNAPSHOT, {
		snapshot: {
			...snapshot,
			files
		},
		protection: {
			patterns,
			exempt
		}
	});
}
/** In place, what was undone may be a person's edit, so the note says where it is kept. A job's folder does not outlive it. */
function noteUndone({ run }, task, what, undone, aside) {
	if (undone.length === 0) return;
	const kept = run.state.openRound ? "" : ` They are kept in ${path.relative(run.playbook.project.root, aside)}.`;
	run.record({
		type: "noted",
		task: task.id,
		note: `${task.id}: ${what}: ${listSome(undone.map(({ file }) => file), 10)}.${kept}`
	});
}
function outputsOf({ top, root }, task) {
	return task.outputs.map((output) => path.relative(top, path.resolve(root, output.path)));
}
/** A secret from an earlier attempt is still there if nothing has touched it. So may one be from an attempt that was killed. */
async function suspectsIn(engine, task, { after }) {
	const { attempts, evidence } = engine.run.stateOf(task.id);
	const named = /* @__PURE__ */ new Set([...attempts.flatMap(({ end }) => end?.tainted ?? []), ...[evidence, ...attempts.map((attempt) => attempt.evidence)].flatMap((each) => each?.outputs ?? []).flatMap((output) => output.problem === "holds a secret" ? output.path : [])]);
	const earlier = named.size > 0 ? [...after.files.keys()].filter((file) => named.has(engine.redactor.redact(file))) : [];
	const { form } = await engine.workspace();
	const suspects = /* @__PURE__ */ new Map();
	for (const file of [...earlier, ...outputsOf(engine, task)]) if (after.files.has(file)) suspects.set(file, await form.readOriginal(file));
	return suspects;
}
// src/engine/task/checks.ts
const PASSING_OUTPUT_LIMIT = 1e3;
async function gatherEvidence(engine, task, checks, cache) {
	const { result, violations, secrets } = await watchChanges(engine, task, () => runChecks(engine, task, checks, cache));
	const tampered = violations.filter(({ how }) => how !== "added").map(({ file, how }) => ({
		path: file,
		problem: `is protected, and was ${how} while the checks ran`
	}));
	const leaked = secrets.map((file) => ({
		path: file,
		problem: HOLDS_A_SECRET
	}));
	return {
		outputs: [
			...outputProblems(engine.root, task.outputs),
			...tampered,
			...leaked
		],
		checks: result
	};
}
async function runChecks(engine, task, checks, cache) {
	if (task) fs.mkdirSync(path.join(engine.root, execFolder(engine.run.playbook, task.id)), { recursive: true });
	const results = [];
	for (const { id, cmd, timeoutMs, aim } of checks) {
		if (aim) {
			results.push({
				...withAim(await runShell(engine, task, cmd, timeoutMs), aim),
				id,
				cmd
			});
			continue;
		}
		const key = cache ? cacheKeyOf(engine, task, cmd) : "";
		const known = cache?.get(key);
		const exit = known ? {
			...known,
			ms: 0
		} : (await runShell(engine, task, cmd, timeoutMs)).exit;
		cache?.set(key, exit);
		results.push({
			...exit,
			id,
			cmd,
			output: succeeded(exit) ? clip(exit.output, PASSING_OUTPUT_LIMIT) : exit.output
		});
	}
	return results;
}
function withAim({ exit, stdout }, aim) {
	const found = readNumber(exit, stdout);
	if ("value" in found && reaches(aim, found.value)) return exit;
	return {
		...exit,
		code: exit.code || 1,
		output: "value" in found ? `The score is ${found.value}, and the target ${aim.target}.` : found.problem
	};
}
/** A check's cache key. It has the vars, and the task's id if the command or a script that it names reads a per-task variable. */
function cacheKeyOf({ run, root }, task, cmd) {
	const asks = (text) => /(?:CONVERGE|BATON)_(?!VAR_|WORKSPACE|PLAYBOOK)/.test(text);
	const named = (cmd.match(/[\w./-]+/g) ?? []).flatMap((word) => tryRead(() => readText(path.resolve(root, word))) ?? []);
	const isPerTask = cmd.includes("scripts/") || [cmd, ...named].some(asks);
	return JSON.stringify([
		cmd,
		(task ?? run.playbook).vars,
		isPerTask ? task?.id : void 0
	]);
}
function printed(stdout, code = 0) {
	return {
		code,
		stdout: stdout && `${stdout}\n`,
		stderr: ""
	};
}
function refused(message, code) {
	return {
		code,
		stdout: "",
		stderr: `converge: ${message}\n`
	};
}
/** Runs a subcommand. Whatever it throws is the caller's misuse, and must not end the run. */
async function replyOf(subcommand) {
	try {
		return await subcommand();
	} catch (error) {
		return refused(messageOf(error), 2);
	}
}
function parseFlags(args, options) {
	return parseArgs({
		args: joinValues(args, options),
		options,
		allowPositionals: true
	});
}
/** `parseArgs` refuses a value that begins with a dash, such as a body that is a Markdown list, unless it follows `=`. */
function joinValues(args, options) {
	const rest = [...args];
	const joined = [];
	for (let arg = rest.shift(); arg !== void 0; arg = rest.shift()) {
		const takesValue = arg.startsWith("--") && options[arg.slice(2)]?.type === "string" && rest.length > 0;
		joined.push(takesValue ? `${arg}=${rest.shift()}` : arg);
	}
	return joined;
}
// src/engine/converge/goals.ts
const EXIT_NOT_MET = 1;
/** A goal's marker is for a loop's own bookkeeping. The last gate runs every goal's checks whatever the markers say. */
async function goalsCommand({ engine, args }) {
	const { goals } = engine.run.playbook;
	const { values, positionals } = parseFlags(args, {
		force: { type: "boolean" },
		json: { type: "boolean" },
		playbook: { type: "string" }
	});
	const [action, id] = positionals;
	const isDone = (goalId) => fs.existsSync(markerOf(engine, goalId));
	const show = ({ dependsOn, ...goal }) => ({
		...goal,
		depends_on: dependsOn,
		done: isDone(goal.id)
	});
	const pending = goals.filter((goal) => goal.status === "active" && !isDone(goal.id));
	if (action === "list") return printed(JSON.stringify(goals.map(show)));
	if (action === "pending") return printed(JSON.stringify(pending.map(show)));
	if (action === "next") {
		const next = pending.find((goal) => goal.dependsOn.every(isDone)) ?? pending[0];
		return printed(JSON.stringify(next ? show(next) : { done: true }));
	}
	if (action !== "done" && action !== "undone") throw new UserError("usage: converge goals list | pending | next | done <id> [--force] | undone <id>");
	const goal = goals.find((each) => each.id === id);
	if (!goal) throw new UserError(`There is no goal ${id}. The goals are: ${goals.map((each) => each.id).join(", ")}.`);
	const marker = markerOf(engine, goal.id);
	if (action === "undone") {
		fs.rmSync(marker, { force: true });
		return printed(`${goal.id} -> pending`);
	}
	const evidence = {
		outputs: [],
		checks: values.force ? [] : await runChecks(engine, void 0, goal.checks)
	};
	if (!holds(evidence)) return refused(`goal ${goal.id} is not met.\n${detailFailures(evidence)}`, EXIT_NOT_MET);
	fs.mkdirSync(path.dirname(marker), { recursive: true });
	fs.writeFileSync(marker, `${goal.description}\n`);
	return printed(`${goal.id} -> done`);
}
function markerOf({ root, run }, id) {
	return path.join(root, ARTIFACTS, run.playbook.name, "goals", `${encodeURIComponent(id)}.done`);
}
// src/engine/spawn/register-child.ts
var import_dist = /* @__PURE__ */ __toESM(require_dist(), 1);
const SAFE_ID = /^(?!-)[\w./-]{1,200}$/;
function refuse(errorCode, error, missing) {
	return {
		ok: false,
		errorCode,
		error,
		missing
	};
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
	if ("ok" in found) return found;
	const { file, template, source } = found;
	const { vars, inherited, after } = request;
	const id = request.id ?? defaultId(file, template, {
		...inherited,
		...vars
	});
	if (!SAFE_ID.test(id) || id.split("/").some((segment) => /^\.{0,2}$/.test(segment))) return refuse("unsafe-id", `${JSON.stringify(id)} cannot be a task's id. Use up to 200 letters, digits, "_", "-", "." and "/", with no leading "-" and no empty, "." or ".." part.`);
	const child = {
		id,
		template: file,
		source,
		vars,
		inherited,
		wave: waveOf(engine, parent),
		after
	};
	const { missing, invalid, vars: values } = varsOf$1(run.playbook, template, child);
	if (request.strict && !template.params) missing.push(...unfilledIn(renderTask(template, {
		id,
		parent: parent.id,
		vars: values
	})));
	if (missing.length > 0) return refuse("missing-vars", `${file} needs a value for: ${missing.join(", ")}. Pass each as --var name=value.`, missing);
	if (invalid.length > 0) return refuse("missing-vars", `${file}: ${invalid.join(" ")}`);
	if (engine.redactor.finds(JSON.stringify(child))) return refuse("unknown-field", "A spawn goes into the journal, so it cannot hold a secret. Let the child read it from the environment.");
	const claim = claimOn(engine, parent, child);
	if (claim === "taken") return refuse("duplicate-id", `The id ${id} belongs to a different task. Give each child an id of its own.`);
	const overLimit = claim === "free" ? limitPassed(engine, parent) : void 0;
	if (overLimit) {
		engine.control.stopBody(parent.id, overLimit);
		return refuse("limit", overLimit);
	}
	if ((claim !== "same" || !run.graph.has(id) && run.state.spawned.get(id)?.askedIn !== run.stateOf(parent.id).attempts.length) && !request.dry) run.record({
		type: "child-spawned",
		task: parent.id,
		child
	});
	return {
		ok: true,
		id,
		taskMdPath: file,
		idempotent: claim === "same"
	};
}
function findTemplate({ run, root }, request) {
	if (request.text !== void 0) return parseSource(request.template, { text: request.text });
	const reference = path.isAbsolute(request.template) ? `./${path.relative(root, request.template)}` : request.template;
	const file = templateFile(run.playbook, reference);
	const template = run.playbook.templates.get(file);
	if (template) return {
		file,
		template
	};
	const absolute = path.resolve(root, file);
	if (!fs.statSync(absolute, { throwIfNoEntry: false })?.isFile()) {
		const names = [...run.playbook.templates.keys()].map((known) => path.basename(path.dirname(known)));
		const guess = nearest(request.template, names);
		return refuse("template-not-found", `There is no template ${file}.${guess ? ` Did you mean ${guess}?` : ""}`);
	}
	try {
		const params = paramsFileOf(absolute);
		return parseSource(file, {
			text: readText(absolute),
			params: fs.existsSync(params) ? readText(params) : void 0
		});
	} catch (error) {
		if (error instanceof UserError) return refuse("malformed-frontmatter", `${file}: ${error.message}`);
		throw error;
	}
}
function parseSource(file, source) {
	const { template, diagnostics } = parseTemplate(source.text, file, source.params);
	const errors = diagnostics.filter(isError);
	if (template && errors.length === 0) return {
		file,
		template,
		source
	};
	return refuse("malformed-frontmatter", errors.map(formatDiagnostic).join("\n"));
}
function defaultId(file, template, vars) {
	const folder = path.posix.basename(path.posix.dirname(file));
	return renderTask(template, {
		id: folder,
		parent: "",
		vars
	}).alias ?? folder;
}
function claimOn({ run }, parent, child) {
	const earlier = run.state.spawned.get(child.id);
	if (!earlier) return run.graph.has(child.id) ? "taken" : "free";
	if (!run.graph.has(earlier.parent)) return run.graph.has(child.id) ? "taken" : "replaceable";
	if (earlier.parent !== parent.id) return "taken";
	const { fingerprint, attempts } = run.stateOf(parent.id);
	if (earlier.askedAs !== fingerprint || isFromDiscardedAttempt(run.state, earlier)) return "replaceable";
	const asked = ({ template, source, vars, after }) => digest({
		template,
		source,
		vars,
		after
	});
	if (asked(earlier.request) === asked(child)) return "same";
	return earlier.needs === void 0 && earlier.askedIn < attempts.length ? "replaceable" : "taken";
}
function limitPassed({ run, policy: { limits } }, parent) {
	const wayOut = (key) => `If that is meant, raise limits.${key} in .github/baton.yml.`;
	if (run.playbook.tasks.length + run.state.spawned.size >= limits.tasks) return `A run may have at most ${limits.tasks} tasks. ${wayOut("tasks")}`;
	return run.graph.lineageOf(parent).filter((task) => task.template !== void 0).length >= limits.spawnDepth ? `Spawning may go at most ${limits.spawnDepth} deep. ${wayOut("spawn-depth")}` : void 0;
}
// src/engine/spawn/manifest.ts
const MANIFEST = "spawn.plan.jsonl";
const scalar = union([
	string$1(),
	number$1(),
	boolean()
]).transform(String);
const vars = record(string$1(), scalar).nullish();
const ids = union([array(scalar), scalar.transform((id) => [id])]).nullish();
const row = strictObject({
	id: scalar,
	template: string$1().optional(),
	vars,
	after: ids,
	no_inherit: boolean().optional()
});
const spawnFile = strictObject({
	template: string$1(),
	depends_on: ids,
	params: vars,
	note: unknown().optional()
});
/** Spawns a child for each line of JSON. */
function applyRows(engine, parent, text, options) {
	return text.split("\n").flatMap((line, index) => {
		if (/^\s*(?:\/\/|$)/.test(line)) return [];
		const lineNumber = index + 1;
		const json = parseJson(line);
		if (json === void 0) return {
			...refuse("unknown-field", "This is not JSON. Write one object a line."),
			lineNumber
		};
		const { data, error } = (options.loose ? row.strip() : row).safeParse(json);
		if (!data) return {
			...refuseShape(error),
			lineNumber
		};
		const { id, template = parent.spawning?.template } = data;
		if (template === void 0) return {
			...refuse("template-not-found", "The row names no template."),
			id,
			lineNumber
		};
		const inherited = data.no_inherit ? {} : options.inherited;
		return {
			id,
			...registerChild(engine, parent, {
				id,
				template,
				vars: data.vars ?? {},
				after: data.after ?? [],
				inherited,
				dry: options.dry
			}),
			template,
			lineNumber
		};
	});
}
/** Applies a manifest file, and writes the results beside it. */
function applyManifest(engine, parent, file, options) {
	const results = applyRows(engine, parent, decodeText(fs.readFileSync(file)), options);
	const lines = results.map((result) => `${JSON.stringify(result)}\n`);
	if (!options.dry) fs.writeFileSync(`${file.replace(/\.jsonl$/, "")}.result.jsonl`, lines.join(""));
	return results;
}
function describeRefusals(results, file) {
	return results.flatMap((result) => result.ok ? [] : `${file}:${result.lineNumber}: ${result.error}`);
}
/** Spawns a child for each `<id>/spawn.yml`, and returns what went wrong. Absent if the folder holds no such file. */
function applySpawnFolder(engine, parent, folder) {
	const children = (fs.existsSync(folder) ? fs.readdirSync(folder) : []).filter((name) => !name.startsWith("_") && fs.existsSync(path.join(folder, name, "spawn.yml"))).sort(byId).map((id) => ({
		id,
		result: applySpawnFile(engine, parent, id, path.join(folder, id, "spawn.yml"))
	}));
	if (children.length === 0) return void 0;
	const status = children.map(({ id, result }) => result.ok ? `- [x] ${id}\n` : `- [ ] ${id}: ${result.error}\n`);
	fs.writeFileSync(path.join(folder, "STATUS.md"), status.join(""));
	return children.flatMap(({ id, result }) => result.ok ? [] : `${id}/spawn.yml: ${result.error}`);
}
function applySpawnFile(engine, parent, id, file) {
	let document;
	try {
		document = import_dist.parse(readText(file), {
			schema: "failsafe",
			logLevel: "error"
		});
	} catch (error) {
		return refuse("malformed-frontmatter", messageOf(error));
	}
	const { data, error } = spawnFile.safeParse(withoutBlanks(document));
	if (!data) return refuseShape(error);
	const { template, params, depends_on: after } = data;
	return registerChild(engine, parent, {
		id,
		template,
		vars: params ?? {},
		after: after ?? [],
		inherited: parent.vars,
		strict: true
	});
}
function withoutBlanks(document) {
	if (typeof document !== "object" || document === null) return document;
	return Object.fromEntries(Object.entries(document).filter(([, value]) => value !== ""));
}
function refuseShape(error) {
	return refuse("unknown-field", error.issues.map((issue) => [issue.path.join("."), issue.message].filter(Boolean).join(": ")).join("; "));
}
// src/engine/converge/task-list.ts
const STATUSES = {
	pending: "todo",
	running: "doing",
	waiting: "doing",
	passed: "done",
	failed: "blocked",
	blocked: "blocked",
	skipped: "dropped"
};
/** Every task, with the children of bodies that are still running. A mark shows until the task has a verdict. */
function listTasks(run) {
	const all = taskStatuses(run);
	const rows = run.graph.tasks.map((task) => {
		const { mark, wave, waitingFor, status } = run.stateOf(task.id);
		const actual = waitingFor === "review" ? "awaiting-review" : STATUSES[all.get(task.id)?.status ?? "pending"];
		return {
			id: task.id,
			status: status === "passed" || status === "failed" ? actual : mark?.status ?? actual,
			source: isSpawned(task) ? "spawned" : "static",
			parent: task.parent,
			taskPath: task.location.file,
			params: task.vars,
			metadata: {
				wave,
				reasoning: mark?.reasoning
			}
		};
	});
	for (const [id, { parent, request }] of run.state.spawned) {
		if (run.graph.has(id) || !run.graph.has(parent)) continue;
		const params = request.vars;
		rows.push({
			id,
			status: "todo",
			source: "spawned",
			parent,
			taskPath: request.template,
			params,
			metadata: { wave: 0 }
		});
	}
	return rows;
}
// src/engine/converge/spawn.ts
const text$1 = { type: "string" };
const list = {
	type: "string",
	multiple: true
};
const flag = { type: "boolean" };
const COMMON = {
	var: list,
	after: list,
	"no-inherit": flag,
	dry: flag
};
function spawnCommand(call) {
	const [first, ...rest] = call.args;
	const has = (name) => rest.some((arg) => arg === name || arg.startsWith(`${name}=`));
	if (first === "task" && has("--id")) return spawnInline({
		...call,
		args: rest
	});
	if (first === "template" && has("--path")) return spawnByPath({
		...call,
		args: rest
	});
	if (first === "status" && (rest[0] ?? "-").startsWith("-")) return spawnStatus({
		...call,
		args: rest
	});
	const { values, positionals } = parseFlags(call.args, {
		...COMMON,
		batch: text$1
	});
	if (values.batch !== void 0) {
		const rows = decodeText(values.batch === "-" ? Buffer.from(call.stdin ?? "") : fs.readFileSync(existing(call, values.batch)));
		const results = applyRows(call.engine, parentOf(call), rows, {
			...optionsOf(call, values),
			loose: true
		});
		return report(results, values.batch, results.length > 0 && results.every((result) => !result.ok));
	}
	const [id, template] = positionals;
	if (id === void 0 || template === void 0 || positionals.length > 2) throw new UserError("usage: converge spawn <id> <template> [--var k=v]... [--after <id>]... [--no-inherit] [--dry]");
	return spawnOne(call, {
		id,
		template,
		vars: varsOf(values.var),
		after: values.after ?? [],
		...optionsOf(call, values)
	});
}
function applyCommand(call) {
	const { values, positionals } = parseFlags(call.args, {
		"no-inherit": flag,
		dry: flag
	});
	const [file] = positionals;
	if (file === void 0) throw new UserError("usage: converge apply <manifest.jsonl> [--no-inherit] [--dry]");
	const results = applyManifest(call.engine, parentOf(call), existing(call, file), optionsOf(call, values));
	return report(results, file, results.some((result) => !result.ok));
}
function spawnByPath(call) {
	const { values } = parseFlags(call.args, {
		...COMMON,
		path: text$1,
		id: text$1,
		"depends-on": list
	});
	const after = [...values.after ?? [], ...values["depends-on"] ?? []];
	const template = asPath(values.path ?? "");
	return spawnOne(call, {
		id: values.id,
		template,
		vars: varsOf(values.var),
		after,
		...optionsOf(call, values)
	});
}
function spawnInline(call) {
	const { values } = parseFlags(call.args, {
		...COMMON,
		id: text$1,
		"task-file": text$1,
		title: text$1,
		description: text$1,
		body: text$1,
		agent: text$1,
		input: list,
		output: list,
		"depends-on": list,
		tag: list,
		skill: list,
		check: list,
		parent: text$1,
		summary: text$1,
		"goal-id": text$1
	});
	const parent = parentOf(call);
	if (values.parent !== void 0 && ![parent.id, parent.alias].includes(values.parent)) throw new UserError(`--parent must be the task that runs the command, ${parent.id}. Leave it out.`);
	const after = [...values.after ?? [], ...values["depends-on"] ?? []];
	const request = {
		id: values.id,
		vars: varsOf(values.var),
		after,
		...optionsOf(call, values)
	};
	if (values["task-file"] !== void 0) return spawnOne(call, {
		...request,
		template: asPath(values["task-file"])
	});
	const { title, description = values.summary, agent, input: inputs, output: outputs, tag: tags, skill: skills } = values;
	const checks = values.check?.map((check) => {
		const [, id, cmd] = /^([^|]+)\|(.+)$/s.exec(check) ?? [];
		if (!id || !cmd) throw new UserError(`--check takes "id|command", not ${JSON.stringify(check)}.`);
		return {
			id: id.trim(),
			cmd: cmd.trim()
		};
	});
	const frontMatter = import_dist.stringify({
		title: title ?? values.id,
		description,
		agent,
		inputs,
		outputs,
		tags,
		skills,
		checks
	});
	const body = values.body ?? description ?? title ?? "";
	return spawnOne(call, {
		...request,
		template: `${parent.location.file}#${values.id}`,
		text: `---\n${frontMatter}---\n${body}\n`
	});
}
function spawnStatus(call) {
	const { values } = parseFlags(call.args, {
		task: text$1,
		json: flag
	});
	const parent = values.task ?? call.task?.id;
	const children = listTasks(call.engine.run).filter((row) => row.source === "spawned" && row.parent === parent);
	return printed(values.json ? JSON.stringify(children) : children.map((row) => `${row.id} ${row.status}`).join("\n"));
}
function spawnOne(call, request) {
	const result = registerChild(call.engine, parentOf(call), request);
	if (result.ok) return printed(`${request.dry ? "would spawn" : "spawned"}: ${result.id}`);
	return refused(result.error, result.errorCode === "template-not-found" ? 2 : 3);
}
function report(results, file, failed) {
	return {
		code: failed ? 3 : 0,
		stdout: results.flatMap((result) => result.ok ? `spawned: ${result.id}\n` : []).join(""),
		stderr: describeRefusals(results, file).map((problem) => `converge: ${problem}\n`).join("")
	};
}
function parentOf({ engine, task }) {
	if (task && engine.control.maySpawn(task.id)) return task;
	throw new UserError("Only a task's body can spawn, not a check, a verdict or a hook.");
}
function optionsOf(call, values) {
	return {
		inherited: values["no-inherit"] ? {} : call.inherited,
		dry: values.dry
	};
}
function varsOf(pairs = []) {
	return Object.fromEntries(pairs.map((pair) => {
		const [, name, value] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
		if (!name || !value) throw new UserError(`--var takes name=value, with neither empty, not ${JSON.stringify(pair)}.`);
		return [name, value];
	}));
}
function asPath(file) {
	return path.isAbsolute(file) ? file : `./${file}`;
}
function existing({ cwd }, file) {
	const absolute = path.resolve(cwd, file);
	if (!fs.existsSync(absolute)) throw new UserError(`There is no file ${file}.`);
	return absolute;
}
// src/engine/converge/tasks.ts
const text = { type: "string" };
const DEFAULT_WAIT_SECONDS = 3600;
const EXIT = {
	endedBadly: 1,
	timedOut: 2,
	neverSpawned: 3
};
function tasksCommand(call) {
	const { run } = call.engine;
	const { values, positionals } = parseFlags(call.args, {
		status: text,
		reasoning: text,
		source: text,
		playbook: text,
		json: { type: "boolean" },
		timeout: text,
		interval: text,
		"ids-file": text
	});
	if (values.playbook !== void 0 && values.playbook !== run.playbook.name) throw new UserError(`Only the running playbook, ${run.playbook.name}, can be reached. Leave out --playbook.`);
	const [action, id] = positionals;
	const seconds = Number(values.timeout ?? DEFAULT_WAIT_SECONDS);
	if (action === "list") {
		const { source, status } = values;
		const rows = listTasks(run).filter((row) => row.source === (source ?? row.source) && row.status === (status ?? row.status));
		return printed(JSON.stringify(rows));
	}
	if (action === "status" && id) return printed(listTasks(run).find((row) => row.id === id)?.status ?? "missing");
	if (action === "mark" && id) return mark(call, id, values.status, values.reasoning);
	if (action === "wait" && id && seconds >= 0) return wait(call, [id], seconds, EXIT.timedOut);
	if (action === "wait-many" && values["ids-file"] && seconds >= 0) return wait(call, readIds(path.resolve(call.cwd, values["ids-file"])), seconds, EXIT.neverSpawned);
	if (action === "reset") throw new UserError("A task cannot reset another by command. Use on-fail.reset in its front matter.");
	throw new UserError("usage: converge tasks list | status <id> | mark <id> --status <status> | wait <id> | wait-many --ids-file <file>");
}
/** A mark is a note. It can end a loop's wave, but it never passes or fails a task. */
function mark({ engine, task }, reference, given, reasoning) {
	const { run } = engine;
	const { data: status } = markStatus.safeParse(given);
	if (!status) throw new UserError(`--status must be one of: ${markStatus.options.join(", ")}.`);
	if (!task || run.stateOf(task.id).status !== "running") throw new UserError("Only a task that is running can mark.");
	const target = reference === task.alias ? task.id : reference;
	if (!run.graph.has(target) && !run.state.spawned.has(target)) throw new UserError(`There is no task ${target}.`);
	run.record({
		type: "marked",
		task: task.id,
		target,
		status,
		reasoning
	});
	return printed(`${target} -> ${status}`);
}
async function wait({ engine, task }, ids, seconds, exitIfUnknown) {
	const { run } = engine;
	const deadline = AbortSignal.timeout(Math.min(Math.ceil(seconds * 1e3), 2 ** 31 - 1));
	for (;;) {
		const statuses = new Map(listTasks(run).map((row) => [row.id, row.status]));
		const unknown = ids.filter((id) => !statuses.has(id));
		if (unknown.length > 0) return refused(`never spawned: ${listSome(unknown)}`, exitIfUnknown);
		const open = ids.filter((id) => ![
			"done",
			"blocked",
			"dropped"
		].includes(statuses.get(id) ?? ""));
		if (open.length === 0) {
			const code = ids.every((id) => statuses.get(id) === "done") ? 0 : EXIT.endedBadly;
			return printed(ids.map((id) => `${id} -> ${statuses.get(id)}`).join("\n"), code);
		}
		if (deadline.aborted) return refused(`timed out waiting for ${listSome(open)}`, EXIT.timedOut);
		const othersRun = run.graph.tasks.some((other) => other !== task && run.stateOf(other.id).status === "running");
		if (open.some((id) => task && run.state.spawned.get(id)?.parent === task.id) || !othersRun) return refused(`${listSome(open)} cannot start until this command's task has ended. Use depends_on.`, EXIT.timedOut);
		await nextTurnOr(run, deadline);
	}
}
function nextTurnOr(run, deadline) {
	return new Promise((resolve) => {
		const done = () => {
			stopListening();
			deadline.removeEventListener("abort", done);
			setImmediate(resolve);
		};
		const stopListening = run.listen((event) => event.type.startsWith("task-") && done());
		deadline.addEventListener("abort", done);
	});
}
function readIds(file) {
	const { data } = array(string()).safeParse(parseJson(readText(file)));
	if (!data) throw new UserError(`${file} must hold a JSON array of task ids.`);
	return data;
}
// src/engine/converge/commands.ts
const USAGE = `usage:
  converge spawn <id> <template> [--var k=v]... [--after <id>]... [--no-inherit] [--dry]
  converge spawn --batch <file or -> | task --id <id> ... | template --path <TASK.md> ... | status
  converge apply <manifest.jsonl> [--no-inherit] [--dry]
  converge tasks list | status <id> | mark <id> --status <status> | wait <id> | wait-many --ids-file <file>
  converge goals list | pending | next | done <id> [--force] | undone <id>`;
const SUBCOMMANDS = /* @__PURE__ */ new Map([
	["spawn", spawnCommand],
	["apply", applyCommand],
	["tasks", tasksCommand],
	["goals", goalsCommand]
]);
const requestSchema = object({
	task: string$1().optional(),
	args: array(string$1()),
	cwd: string$1(),
	vars: record(string$1(), string$1()),
	stdin: string$1().optional()
});
function answer(engine, received) {
	return replyOf(() => {
		const request = requestSchema.parse(received);
		const [name = "", ...args] = request.args;
		if ([name, args[0]].includes("--help")) return printed(USAGE);
		const subcommand = SUBCOMMANDS.get(name);
		if (!subcommand) throw new UserError(USAGE);
		const task = engine.run.graph.byId.get(request.task ?? "");
		return subcommand({
			engine: engine.turns.get(task?.id ?? "") ?? engine,
			task,
			args,
			cwd: request.cwd,
			inherited: request.vars,
			stdin: request.stdin
		});
	});
}
// src/engine/converge/control-socket.ts
var import_shell_quote = require_shell_quote();
/** A socket's whole path must fit in about 100 bytes. */
const LONGEST_TEMP_FOLDER = 70;
async function openControl(convergeBin, answer) {
	const temp = Buffer.byteLength(os.tmpdir()) > LONGEST_TEMP_FOLDER ? "/tmp" : os.tmpdir();
	const binFolder = fs.mkdtempSync(path.join(temp, "baton-"));
	for (const [name, file] of Object.entries({
		converge: convergeBin,
		baton: path.resolve(convergeBin, "../../cli/index.js")
	})) {
		const launcher = `#!/bin/sh\nexec ${(0, import_shell_quote.quote)([process.execPath, file])} "$@"\n`;
		fs.writeFileSync(path.join(binFolder, name), launcher, { mode: 493 });
	}
	const server = net.createServer({ allowHalfOpen: true }, (connection) => {
		let request = "";
		connection.setEncoding("utf8").unref();
		connection.on("error", () => {});
		connection.on("data", (text) => {
			request += text;
		});
		connection.on("end", async () => connection.end(JSON.stringify(await answer(parseJson(request)))));
	});
	const socket = path.join(binFolder, "control");
	await once(server.listen(socket), "listening");
	const bodies = /* @__PURE__ */ new Map();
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
			fs.rmSync(binFolder, {
				recursive: true,
				force: true
			});
		}
	};
}
// src/engine/open-engine.ts
function redactorFor({ env, secrets = [] }, project) {
	return new Redactor([
		...secrets,
		...secretsIn(env),
		...project ? keyValues(project, env) : []
	]);
}
/** Runs `action` with an engine for the project's own tree, which serves the `converge` command meanwhile. */
async function withEngine(options, action) {
	const { run } = options;
	const { project } = run.playbook;
	const top = topOf(project.root);
	const folder = path.join(project.root, runFolder(run.playbook));
	const redactor = redactorFor(options, project);
	run.scrub = (event) => redactFields(redactor, event);
	let workspace;
	const control = await openControl(options.convergeBin, (request) => answer(engine, request));
	const engine = {
		...options,
		env: { ...options.env },
		top,
		root: project.root,
		workspace: () => workspace ??= openWorkspace(top, folder),
		worker: options.job ?? "local-1",
		runFolder: folder,
		control,
		turns: /* @__PURE__ */ new Map(),
		redactor,
		keyVariables: allKeyVariables(project)
	};
	try {
		return await action(engine);
	} finally {
		control.close();
	}
}
export { runShell as A, redactFields as B, patchOf as C, BODY_TIMEOUT_MS as D, involvesAgent as E, Redactor as F, number as H, allKeyVariables as I, keyVariablesOf as L, runCommand as M, Capture as N, invoke as O, environmentOf as P, BACKENDS as R, protectionRules as S, judgeChanges as T, refuseSecretVars as V, clearSnapshots as _, applyManifest as a, openWorkspace as b, registerChild as c, runChecks as d, PROTECTED_SNAPSHOT as f, watchChanges as g, snapshotFor as h, MANIFEST as i, withProjectDir as j, resolvePaths as k, replyOf as l, noteUndone as m, withEngine as n, applySpawnFolder as o, UNDONE as p, spawnCommand as r, describeRefusals as s, redactorFor as t, gatherEvidence as u, forgetSnapshot as v, holdsSecret as w, saveSnapshot as x, loadSnapshot as y, secretsIn as z };
