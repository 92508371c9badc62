import path from "node:path";
import { a as writeSettings, c as allows, i as toml, n as inputFor, o as accessOf, t as Session } from "./session-CanvguNQ.js";
import { t as CLIS } from "./catalog-Q1UyHMlN.js";
import { t as commandLine } from "./install-DIvH4G-l.js";
import { a as missingKey, c as readJsonLines, i as linkLogin, n as homeOf, o as readVariable, r as keyAdvice, s as withoutKeys, t as findKey } from "./sign-in-DtR_bo7q.js";
// src/agents/backends/codex.ts
const ask = async (request) => {
	const { provider, scratch } = request;
	const key = findKey("codex", request);
	const baseUrl = provider.baseUrl ?? readVariable(request, "OPENAI_BASE_URL");
	const home = path.join(scratch, "codex");
	const login = path.join(readVariable(request, "CODEX_HOME") ?? path.join(homeOf(request), ".codex"), "auth.json");
	if (!key && (baseUrl || !linkLogin(login, home))) return missingKey("codex");
	const access = accessOf(request);
	writeSettings(home, "config.toml", configuration(request, access, key && (baseUrl ?? "https://api.openai.com/v1")));
	const args = [
		...[
			"exec",
			"--json",
			"--ephemeral",
			"--skip-git-repo-check",
			"--sandbox",
			sandboxFor(access)
		],
		...provider.model ? ["--model", provider.model] : [],
		...access.trusted ? ["--trust", "--dangerously-bypass-hook-trust"] : ["--ignore-rules"],
		"-"
	];
	const session = new Session(request);
	const { exit } = await request.execute({
		...await commandLine("codex", request, args),
		env: {
			...withoutKeys("codex"),
			CODEX_API_KEY: key?.value,
			CODEX_HOME: home
		},
		stdin: inputFor(request, ["AGENTS.md"]).text,
		talk: ({ output }) => readJsonLines(output, (event) => handleEvent(session, event))
	});
	return session.reply(exit, keyAdvice("codex", key));
};
/** Codex's sandbox blocks the `converge` socket, the network and package caches, so it is off if Bash is unrestricted. */
function sandboxFor(access) {
	if (allows(access, "Bash")) return "danger-full-access";
	return allows(access, "Write", "Edit") ? "workspace-write" : "read-only";
}
/** With no `baseUrl`, the built-in provider uses the login. */
function configuration({ role }, access, baseUrl) {
	const hasShell = sandboxFor(access) !== "workspace-write" && (role !== "work" || allows(access, "Bash", "Read"));
	return toml({
		"": {
			approval_policy: "never",
			check_for_update_on_startup: false,
			allow_login_shell: false,
			web_search: allows(access, "WebSearch") ? void 0 : "disabled",
			model_provider: baseUrl && "baton"
		},
		analytics: { enabled: false },
		feedback: { enabled: false },
		otel: { metrics_exporter: "none" },
		features: {
			plugins: false,
			apps: false,
			shell_snapshot: false,
			shell_tool: hasShell
		},
		shell_environment_policy: { exclude: CLIS.codex.keyVariables },
		"model_providers.baton": baseUrl ? {
			name: "baton",
			base_url: baseUrl,
			env_key: "CODEX_API_KEY",
			wire_api: "responses",
			request_max_retries: 0,
			stream_max_retries: 2
		} : void 0
	});
}
function handleEvent(session, { type, item, usage, error }) {
	if (type === "item.started" && item?.type === "command_execution") session.use("Bash", item);
	if (type === "item.completed" && item) {
		if (item.type === "agent_message") session.say(item.text ?? "");
		if (item.type === "mcp_tool_call" || item.type === "web_search") session.use(item.tool ?? "WebSearch", item);
		for (const change of item.changes ?? []) session.use("Edit", change);
	}
	if (type === "turn.failed") session.error = { message: error?.message ?? "The turn failed." };
	if (usage) session.count([usage.input_tokens], [usage.output_tokens]);
}
export { ask };
