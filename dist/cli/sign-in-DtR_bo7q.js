import { t as CLIS } from "./catalog-Q1UyHMlN.js";
import { i as parseJson } from "./format-C91HNFtI.js";
import path from "node:path";
import fs from "node:fs";
import os from "node:os";
// src/agents/cli/json-lines.ts
/** Longer lines are skipped. They only occur as dumps of a whole conversation, which no adapter needs. */
const LINE_LIMIT = 32e6;
/** Calls `handle` with each line of JSON as it arrives. `Event` is the expected shape, which is not checked. */
function readJsonLines(stream, handle) {
	let line = "";
	const endLine = () => {
		const event = line?.startsWith("{") ? parseJson(line) : void 0;
		line = "";
		try {
			if (event) handle(event);
		} catch {}
	};
	stream.setEncoding("utf8").on("close", endLine);
	stream.on("data", (chunk) => {
		for (const [index, piece] of chunk.split("\n").entries()) {
			if (index > 0) endLine();
			line = line === void 0 || line.length > LINE_LIMIT ? void 0 : line + piece;
		}
	});
}
// src/agents/cli/sign-in.ts
/** A variable as the CLI would see it. Empty counts as unset. */
function readVariable({ provider, env }, name) {
	return provider.env[name] || env[name] || void 0;
}
/** The provider's own key comes before any that happens to be in the environment. */
function findKey(name, { provider, env }) {
	if (provider.apiKey) return { value: provider.apiKey };
	return [provider.env, env].flatMap((source) => CLIS[name].keyVariables.map((variable) => ({
		variable,
		value: source[variable] ?? ""
	}))).find(({ value }) => value !== "");
}
/** Removes every key from a CLI's environment, so that one meant for another endpoint is never sent. */
function withoutKeys(name) {
	return Object.fromEntries(CLIS[name].keyVariables.map((variable) => [variable, void 0]));
}
/** What to do when a CLI cannot sign in. */
function keyAdvice(name, key) {
	if (key) return `Check ${key.variable ?? "the provider's apiKey"}.`;
	return `Set ${CLIS[name].keyVariables.join(" or ")}; in Actions, pass it to the work job.`;
}
function missingKey(name) {
	return {
		exit: {
			code: 1,
			timedOut: false,
			output: "",
			ms: 0
		},
		answer: "",
		usage: {
			inputTokens: 0,
			outputTokens: 0,
			usd: 0
		},
		problem: {
			kind: "key",
			message: `There is no key. ${keyAdvice(name, void 0)}`
		}
	};
}
function homeOf({ env }) {
	return env.HOME ?? os.homedir();
}
/** Links the user's login file, if there is one, into a scratch folder. With a link, a refreshed token is saved. */
function linkLogin(file, folder) {
	if (!fs.existsSync(file)) return false;
	fs.mkdirSync(folder, { recursive: true });
	fs.symlinkSync(file, path.join(folder, path.basename(file)));
	return true;
}
export { missingKey as a, readJsonLines as c, linkLogin as i, homeOf as n, readVariable as o, keyAdvice as r, withoutKeys as s, findKey as t };
