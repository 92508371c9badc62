import path from "node:path";
import { a as writeSettings, n as inputFor, o as accessOf, s as allowedToolNames, t as Session, u as shellRules } from "./session-CanvguNQ.js";
import fs from "node:fs";
import { t as commandLine } from "./install-DIvH4G-l.js";
import { a as missingKey, c as readJsonLines, o as readVariable, r as keyAdvice, s as withoutKeys, t as findKey } from "./sign-in-DtR_bo7q.js";
import { t as showMessage } from "./stream-json-BepKzq4m.js";
// src/agents/cli/follow-log.ts
const POLL_MS = 200;
const CHUNK_BYTES = 1 << 20;
/** Follows the lines of a log, which need not exist yet. Returns a function that stops. */
function followLog(file, onLine) {
	const buffer = Buffer.alloc(CHUNK_BYTES);
	let position = 0;
	const read = () => {
		let descriptor;
		try {
			descriptor = fs.openSync(file, "r");
			return fs.readSync(descriptor, buffer, 0, CHUNK_BYTES, position);
		} catch {
			return 0;
		} finally {
			if (descriptor !== void 0) fs.closeSync(descriptor);
		}
	};
	const timer = setInterval(() => {
		const size = read();
		const end = buffer.subarray(0, size).lastIndexOf("\n") + 1 || (size === CHUNK_BYTES ? size : 0);
		position += end;
		for (const line of buffer.toString("utf8", 0, end).split("\n")) onLine(line);
	}, POLL_MS).unref();
	return () => clearInterval(timer);
}
// src/agents/backends/qwen.ts
const SHELL = "run_shell_command";
/** The CLI's permission rules treat these tools as one. */
const WRITING = [
	"write_file",
	"edit",
	"notebook_edit"
];
const TOOLS = {
	Read: ["read_file"],
	Grep: ["grep_search"],
	Glob: ["glob", "list_directory"],
	Write: WRITING,
	Edit: WRITING,
	Bash: [
		SHELL,
		"monitor",
		"enter_worktree",
		"exit_worktree"
	],
	WebFetch: ["web_fetch"],
	WebSearch: ["web_search"],
	Agent: ["agent"]
};
const FAILED_REQUEST = /Attempt (\d+) failed(?: with status (\d+))?\. Retrying/;
const ask = async (request) => {
	const { provider, scratch } = request;
	const key = findKey("qwen", request);
	if (!key) return missingKey("qwen");
	const usualUrl = key.variable === "OPENAI_API_KEY" ? "https://api.openai.com/v1" : "https://dashscope.aliyuncs.com/compatible-mode/v1";
	const baseUrl = provider.baseUrl ?? readVariable(request, "OPENAI_BASE_URL") ?? usualUrl;
	const access = accessOf(request);
	const input = inputFor(request, access.trusted ? ["AGENTS.md"] : []);
	const home = path.join(scratch, "qwen");
	writeSettings(home, "settings.json", {
		security: {
			auth: { apiKey: key.value },
			folderTrust: { enabled: !access.trusted }
		},
		privacy: { usageStatisticsEnabled: false },
		telemetry: { enabled: false },
		general: { enableAutoUpdate: false },
		memory: { enableManagedAutoMemory: false },
		model: { generationConfig: { maxRetries: 0 } }
	});
	const trustFile = writeSettings(home, "trustedFolders.json", { [request.root]: "DO_NOT_TRUST" });
	const args = [
		...[
			"--auth-type",
			"openai",
			"--openai-base-url",
			baseUrl,
			"--output-format",
			"stream-json"
		],
		...provider.model ? ["--model", provider.model] : [],
		...input.folder ? ["--include-directories", input.folder] : [],
		...access.trusted ? [] : ["--safe-mode"],
		...toolFlags(access)
	];
	const env = {
		...withoutKeys("qwen"),
		QWEN_HOME: home,
		QWEN_CODE_TRUSTED_FOLDERS_PATH: trustFile,
		QWEN_RUNTIME_DIR: home,
		QWEN_DEBUG_LOG_FILE: "1",
		QWEN_CODE_NO_RELAUNCH: "true",
		QWEN_CODE_SKIP_UPDATE_CHECK_ONCE: "true",
		QWEN_TELEMETRY_ENABLED: "false",
		QWEN_USAGE_STATISTICS_ENABLED: "false"
	};
	const session = new Session(request);
	const { exit } = await request.execute({
		...await commandLine("qwen", request, args),
		env,
		stdin: input.text,
		talk: ({ output, stop }) => readJsonLines(output, (event) => {
			handleEvent(session, event);
			if (event.subtype !== "init") return;
			const unwatch = followLog(path.join(home, "debug", `${event.session_id}.txt`), (line) => {
				if (hasRunOutOfRetries(session, line)) stop();
			});
			output.once("close", unwatch);
		})
	});
	return session.reply(exit, keyAdvice("qwen", key));
};
/** Safe mode ignores the CLI's allow-list, so the other tools are excluded. A tool that would ask permission is refused. */
function toolFlags(access) {
	if (access.trusted && !access.tools) return ["--approval-mode", "yolo"];
	const commands = shellRules(access).flatMap(({ command, isPrefix }) => isPrefix ? `${SHELL}(${command} *)` : []);
	const allowed = allowedToolNames(access, TOOLS);
	const excluded = Object.values(TOOLS).flat().filter((tool) => !allowed.includes(tool) && !(tool === SHELL && commands.length > 0));
	return [
		...["--approval-mode", "default"],
		...[...allowed, ...commands].map((tool) => `--allowed-tools=${tool}`),
		...excluded.map((tool) => `--exclude-tools=${tool}`)
	];
}
function handleEvent(session, event) {
	showMessage(session, event);
	const usage = event.usage ?? event.message?.usage;
	if (event.type === "result" && event.usage?.input_tokens) session.usage = void 0;
	if (usage) session.count([usage.input_tokens], [usage.output_tokens]);
	if (event.type === "result" && event.is_error) session.error ??= { message: event.error?.message ?? "The turn failed." };
}
function hasRunOutOfRetries(session, logLine) {
	const [, attempt, status] = FAILED_REQUEST.exec(logLine) ?? [];
	if (!attempt || Number(attempt) < 2) return false;
	session.error = {
		kind: "outage",
		message: status ? `The model answered ${status}.` : "The model cannot be reached."
	};
	return true;
}
export { ask };
