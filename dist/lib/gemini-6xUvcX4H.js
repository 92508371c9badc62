import path from "node:path";
import { a as writeSettings, n as inputFor, o as accessOf, s as allowedToolNames, t as Session, u as shellRules } from "./session-CanvguNQ.js";
import { t as CLIS } from "./catalog-CnnOfqCx.js";
import { a as missingKey, c as readJsonLines, i as linkLogin, l as commandLine, n as homeOf, o as readVariable, r as keyAdvice, s as withoutKeys, t as findKey } from "./sign-in-DLWBI2C0.js";
// src/agents/backends/gemini.ts
const TOOLS = {
	Read: ["read_file", "read_many_files"],
	Grep: ["grep_search"],
	Glob: ["glob", "list_directory"],
	Write: ["write_file"],
	Edit: ["replace"],
	Bash: ["run_shell_command"],
	WebFetch: ["web_fetch"],
	WebSearch: ["google_web_search"]
};
const ask = async (request) => {
	const { provider, scratch } = request;
	const key = findKey("gemini", request);
	const baseUrl = provider.baseUrl ?? readVariable(request, "GOOGLE_GEMINI_BASE_URL");
	const folder = path.join(scratch, ".gemini");
	const login = path.join(homeOf(request), ".gemini", "oauth_creds.json");
	if (!key && (baseUrl || !linkLogin(login, folder))) return missingKey("gemini");
	const access = accessOf(request);
	const input = inputFor(request, ["GEMINI.md"]);
	writeSettings(folder, "settings.json", settings(request, access, key ? "gemini-api-key" : "oauth-personal"));
	const args = [
		...[
			"--output-format",
			"stream-json",
			"--skip-trust",
			"--approval-mode",
			access.tools ? "default" : "yolo"
		],
		...provider.model ? ["--model", provider.model] : [],
		...input.folder ? ["--include-directories", input.folder] : []
	];
	const env = {
		...withoutKeys("gemini"),
		GEMINI_API_KEY: key?.value,
		GEMINI_CLI_HOME: scratch,
		GEMINI_CLI_NO_RELAUNCH: "true",
		GEMINI_CLI_TRUST_WORKSPACE: access.trusted ? "true" : "",
		GOOGLE_GEMINI_BASE_URL: baseUrl ?? "",
		GEMINI_SANDBOX: "false",
		GEMINI_TELEMETRY_ENABLED: "false",
		NO_BROWSER: "true"
	};
	const session = new Session(request);
	const { exit } = await request.execute({
		...await commandLine("gemini", request, args),
		env,
		stdin: input.text,
		talk: ({ output }) => readJsonLines(output, (event) => handleEvent(session, event))
	});
	const status = exit.code + 256;
	if (session.error && status >= 400) session.error.status = status;
	return session.reply(exit, keyAdvice("gemini", key));
};
function settings(request, access, selectedType) {
	const commands = shellRules(access).flatMap(({ command, isPrefix }) => isPrefix ? `run_shell_command(${command})` : []);
	const tools = [...allowedToolNames(access, TOOLS), ...commands];
	const blocked = CLIS.gemini.keyVariables;
	const allowed = request.variableNames().filter((name) => !blocked.includes(name));
	return {
		security: {
			auth: { selectedType },
			environmentVariableRedaction: {
				enabled: true,
				allowed,
				blocked
			}
		},
		privacy: { usageStatisticsEnabled: false },
		telemetry: { enabled: false },
		general: {
			enableAutoUpdate: false,
			enableAutoUpdateNotification: false,
			maxAttempts: 2
		},
		advanced: { ignoreLocalEnv: true },
		tools: access.tools && {
			core: tools,
			allowed: tools
		}
	};
}
function handleEvent(session, event) {
	const { type, error, stats } = event;
	if (type === "message" && event.role === "assistant") session.sayMore(event.content ?? "");
	if (type === "tool_use") session.use(event.tool_name ?? "", event.parameters);
	if (type === "tool_result" && error) session.note(`! ${error.message}`);
	if (type === "result" && event.status !== "success") session.error = { message: error?.message ?? "The turn failed." };
	if (stats) {
		const { input_tokens: input = 0, output_tokens: output = 0, total_tokens: total = 0 } = stats;
		session.count([input], [Math.max(output, total - input)]);
	}
}
export { ask };
