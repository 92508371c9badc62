import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { t as globSync } from "./dist-Cfw9kOQn.js";
import { t as UserError } from "./errors-BiVJ5qOo.js";
import { t as runAcpAgent } from "./client-IYaPORnb.js";
import { a as writeSettings, i as toml, n as inputFor, o as accessOf, s as allowedToolNames, t as Session } from "./session-CanvguNQ.js";
import { a as missingKey, c as readJsonLines, l as commandLine, o as readVariable, r as keyAdvice, s as withoutKeys, t as findKey } from "./sign-in-DLWBI2C0.js";
// src/agents/backends/kimi.ts
const CONTEXT_TOKENS = 262144;
const TOOLS = {
	Read: ["Read", "ReadMediaFile"],
	Grep: ["Grep"],
	Glob: ["Glob"],
	Write: ["Write"],
	Edit: ["Edit"],
	Bash: ["Bash"],
	WebFetch: ["FetchURL"],
	WebSearch: ["WebSearch"]
};
/** Kimi's print mode takes the prompt only as an argument, so it is driven over ACP. */
const ask = async (request) => {
	const { provider, scratch } = request;
	const key = findKey("kimi", request);
	if (!key) return missingKey("kimi");
	if (!provider.model) throw new UserError("Kimi has no default model. Set the provider's \"model\" in project.yaml.");
	const access = accessOf(request);
	const home = path.join(scratch, "kimi");
	const baseUrl = provider.baseUrl ?? readVariable(request, "KIMI_BASE_URL") ?? "https://api.moonshot.ai/v1";
	const enabled = ["TodoList", ...allowedToolNames(access, TOOLS)];
	const configuration = toml({
		"": {
			default_model: "baton",
			telemetry: false
		},
		"providers.baton": {
			type: "kimi",
			base_url: baseUrl,
			api_key: key.value
		},
		"models.baton": {
			provider: "baton",
			model: provider.model,
			max_context_size: CONTEXT_TOKENS
		},
		tools: access.tools && { enabled }
	});
	writeSettings(home, "config.toml", configuration);
	const env = {
		...withoutKeys("kimi"),
		KIMI_CODE_HOME: home,
		KIMI_CODE_NO_AUTO_UPDATE: "1",
		KIMI_CODE_MODEL_CATALOG_REFRESH_ON_START: "0",
		KIMI_DISABLE_TELEMETRY: "1",
		KIMI_LOOP_MAX_ATTEMPTS_PER_STEP: String(3)
	};
	const session = new Session(request);
	const program = {
		...await commandLine("kimi", request, ["acp"]),
		env
	};
	const exit = await runAcpAgent(request, session, program, { prompt: inputFor(request, ["AGENTS.md"]).text });
	await readLogs(session, home);
	return session.reply(exit, keyAdvice("kimi", key));
};
/** Over ACP, Kimi reports no tokens and no failed turns, so both are read from its logs. */
async function readLogs(session, home) {
	for (const file of globSync("sessions/*/*/agents/*/wire.jsonl", {
		cwd: home,
		absolute: true
	})) {
		const log = fs.createReadStream(file);
		readJsonLines(log, ({ type, agentId, usage, error }) => {
			if (type === "usage.record" && usage) session.count([
				usage.inputOther,
				usage.inputCacheRead,
				usage.inputCacheCreation
			], [usage.output]);
			if (type === "turn.ended" && agentId === "main" && error) session.error = {
				message: error.message,
				status: error.details?.statusCode
			};
		});
		await once(log, "close");
	}
}
export { ask };
