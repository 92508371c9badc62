import { a as writeSettings, d as toolName, n as inputFor, o as accessOf, t as Session } from "./session-CanvguNQ.js";
import { t as CLIS } from "./catalog-Q1UyHMlN.js";
import { t as commandLine } from "./install-DIvH4G-l.js";
import { c as readJsonLines, o as readVariable, r as keyAdvice, s as withoutKeys, t as findKey } from "./sign-in-DtR_bo7q.js";
import { t as showMessage } from "./stream-json-BepKzq4m.js";
// src/agents/backends/claude.ts
/** The CLI reports a cost for any model, but has real prices only for these. */
const PRICED = /claude|^(?:default|best|opus|sonnet|haiku)/i;
/** As root the CLI refuses to skip its permissions, so the tools that would ask are approved by name. */
const ASKING_TOOLS = [
	"Bash",
	"Read",
	"Edit",
	"Write",
	"NotebookEdit",
	"WebFetch",
	"WebSearch",
	"Skill"
];
const ask = async (request) => {
	const { provider, scratch, mostUsd } = request;
	const key = findKey("claude", request);
	const access = accessOf(request);
	const input = inputFor(request, access.trusted ? ["CLAUDE.md"] : []);
	const model = provider.model ?? readVariable(request, "ANTHROPIC_MODEL");
	const isPriced = PRICED.test(model ?? "default");
	const args = [
		...[
			"--print",
			"--output-format",
			"stream-json",
			"--verbose",
			"--no-session-persistence"
		],
		...provider.model ? ["--model", provider.model] : [],
		...isPriced && mostUsd > 0 && Number.isFinite(mostUsd) ? ["--max-budget-usd", String(mostUsd)] : [],
		...input.folder ? ["--add-dir", input.folder] : [],
		...access.trusted ? [] : [
			"--setting-sources",
			"user",
			"--strict-mcp-config"
		],
		...toolFlags(access)
	];
	const env = {
		...withoutKeys("claude"),
		...key && { [key.variable ?? "ANTHROPIC_API_KEY"]: key.value },
		...(key || provider.baseUrl) && { CLAUDE_CONFIG_DIR: scratch },
		...provider.baseUrl && { ANTHROPIC_BASE_URL: provider.baseUrl },
		CLAUDE_ENV_FILE: writeSettings(scratch, "shell.sh", `unset ${CLIS.claude.keyVariables.join(" ")}\n`),
		CLAUDE_CODE_MAX_RETRIES: readVariable(request, "CLAUDE_CODE_MAX_RETRIES") ?? String(2),
		CLAUDE_CODE_DISABLE_AUTO_MEMORY: "1",
		CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: "1",
		DISABLE_AUTOUPDATER: "1",
		DISABLE_ERROR_REPORTING: "1",
		DISABLE_TELEMETRY: "1"
	};
	const session = new Session(request);
	const { exit } = await request.execute({
		...await commandLine("claude", request, args),
		env,
		stdin: input.text,
		talk: ({ output }) => readJsonLines(output, handleEvent(session))
	});
	return session.reply(exit, keyAdvice("claude", key));
};
function toolFlags({ tools, trusted }) {
	if (!tools) return [
		"--permission-mode",
		"acceptEdits",
		"--allowedTools",
		...[...ASKING_TOOLS, ...trusted ? ["mcp__*"] : []]
	];
	return [
		"--permission-mode",
		"dontAsk",
		"--tools",
		[...new Set(tools.map(toolName))].join(","),
		...tools.length > 0 ? ["--allowedTools", ...tools] : []
	];
}
function handleEvent(session) {
	let counted;
	return (event) => {
		const { message } = event;
		if (message?.model !== "<synthetic>") showMessage(session, event);
		if (message?.usage && message.id !== counted) {
			const { input_tokens, cache_read_input_tokens, cache_creation_input_tokens, output_tokens } = message.usage;
			session.count([
				input_tokens,
				cache_read_input_tokens,
				cache_creation_input_tokens
			], [output_tokens]);
			counted = message.id;
		}
		if (event.type === "result") readResult(session, event);
	};
}
function readResult(session, event) {
	const models = Object.entries(event.modelUsage ?? {});
	session.usage = {
		inputTokens: 0,
		outputTokens: 0,
		usd: models.every(([name]) => PRICED.test(name)) ? event.total_cost_usd : void 0
	};
	for (const [, used] of models) session.count([
		used.inputTokens,
		used.cacheReadInputTokens,
		used.cacheCreationInputTokens
	], [used.outputTokens]);
	if (!event.is_error) session.answer = event.result ?? session.answer;
	else session.error = {
		message: event.result ?? event.errors?.join(" ") ?? String(event.subtype),
		status: event.api_error_status ?? void 0,
		kind: event.subtype === "error_max_budget_usd" ? "budget" : void 0
	};
}
export { ask };
