import path from "node:path";
import { t as UserError } from "./errors-BiVJ5qOo.js";
import { a as writeSettings, n as inputFor, o as accessOf, s as allowedToolNames, t as Session } from "./session-CanvguNQ.js";
import { t as CLIS } from "./catalog-CnnOfqCx.js";
import { c as readJsonLines, i as linkLogin, l as commandLine, n as homeOf, o as readVariable, r as keyAdvice, t as findKey } from "./sign-in-DLWBI2C0.js";
// src/agents/backends/pi.ts
const TOOLS = {
	Read: ["read"],
	Grep: ["grep"],
	Glob: ["find", "ls"],
	Write: ["write"],
	Edit: ["edit"],
	Bash: ["bash"]
};
const ask = async (request) => {
	const { provider, scratch } = request;
	const key = keyFor(request);
	const home = path.join(scratch, "pi");
	const usersHome = readVariable(request, "PI_CODING_AGENT_DIR") ?? path.join(homeOf(request), ".pi", "agent");
	if (!key) linkLogin(path.join(usersHome, "auth.json"), home);
	const model = describeModel(request, home, key);
	writeSettings(home, "settings.json", {
		retry: {
			maxRetries: 2,
			baseDelayMs: 500
		},
		enableInstallTelemetry: false,
		shellCommandPrefix: `unset ${CLIS.pi.keyVariables.join(" ")}`
	});
	const access = accessOf(request);
	const tools = allowedToolNames(access, TOOLS);
	const args = [
		...[
			"--print",
			"--mode",
			"json",
			"--no-session",
			"--no-context-files",
			"--offline"
		],
		...model ? ["--model", model] : [],
		...access.trusted ? ["--approve"] : [
			"--no-approve",
			"--no-extensions",
			"--no-mcp"
		],
		...access.tools ? tools.length > 0 ? ["--tools", tools.join(",")] : ["--no-tools"] : []
	];
	const session = new Session(request);
	const { exit } = await request.execute({
		...await commandLine("pi", request, args),
		env: {
			PI_CODING_AGENT_DIR: home,
			PI_SKIP_VERSION_CHECK: "1",
			PI_TELEMETRY: "0"
		},
		stdin: inputFor(request, []).text,
		talk: ({ output }) => readJsonLines(output, (event) => handleEvent(session, event))
	});
	const unsigned = exit.code !== 0 && /No (?:API key|models available).*/.exec(exit.output)?.[0];
	if (unsigned) session.error ??= {
		message: unsigned,
		status: 401
	};
	return session.reply(exit, provider.baseUrl && !key ? "Set OPENAI_API_KEY." : keyAdvice("pi", key));
};
/** Pi serves many vendors, and the key must be that of the model's own. */
function keyFor(request) {
	const { apiKey, baseUrl, model } = request.provider;
	const vendor = baseUrl ? "openai" : vendorOf(model);
	if (apiKey || !vendor) return findKey("pi", request);
	const variable = `${vendor === "google" ? "GEMINI" : vendor.toUpperCase()}_API_KEY`;
	const value = readVariable(request, variable);
	return value === void 0 ? void 0 : {
		variable,
		value
	};
}
function vendorOf(model = "") {
	return /^([^/]+)\//.exec(model)?.[1];
}
/** Tells Pi of the provider's own endpoint or key, and returns Pi's name for the model. */
function describeModel({ provider }, home, key) {
	const { model, baseUrl, apiKey } = provider;
	if (!baseUrl && !apiKey) return model;
	const vendor = baseUrl ? "baton" : vendorOf(model);
	if (!model || !vendor) throw new UserError(`Pi needs a model to go with its ${baseUrl ? "baseUrl" : "apiKey"}. Set "model" to ${baseUrl ? "the endpoint's name for it" : "a name such as anthropic/claude-sonnet-4-5"}.`);
	const endpoint = baseUrl && {
		baseUrl,
		api: "openai-completions",
		models: [{ id: model }]
	};
	writeSettings(home, "models.json", { providers: { [vendor]: {
		apiKey: key?.value,
		...endpoint
	} } });
	return baseUrl ? `${vendor}/${model}` : model;
}
function handleEvent(session, { type, toolName, args, message }) {
	if (type === "tool_execution_start") session.use(toolName ?? "", args);
	if (type !== "message_end" || message?.role !== "assistant") return;
	session.say(message.content.map((block) => block.text ?? "").join(""));
	session.error = message.stopReason === "error" ? { message: message.errorMessage ?? "The turn failed." } : void 0;
	const { input, output, cacheRead, cacheWrite, cost } = message.usage ?? {};
	session.count([
		input,
		cacheRead,
		cacheWrite
	], [output]);
	if (cost?.total) session.usage = {
		...session.usage,
		usd: (session.usage?.usd ?? 0) + cost.total
	};
}
export { ask };
