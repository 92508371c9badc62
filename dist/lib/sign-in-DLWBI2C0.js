import { a as parseJson, t as CLIS } from "./catalog-CnnOfqCx.js";
import { t as UserError } from "./errors-BiVJ5qOo.js";
import { t as clip } from "./text-DZijibhz.js";
import path from "node:path";
import fs from "node:fs";
import os from "node:os";
// src/agents/cli/install.ts
const INSTALL_TIMEOUT_MS = 6e5;
/** Installs in progress, by folder, so that tasks that start together share one download. */
const installing = /* @__PURE__ */ new Map();
/** How to start a CLI with these arguments. It is installed first, if it is missing and that is allowed. */
async function commandLine(name, request, args) {
	const { toolFolder, versions, env } = request;
	const version = versions[name] ?? CLIS[name].version;
	const found = findOnPath(name, env.PATH);
	if (found && !(toolFolder && versions[name])) return {
		file: found,
		args
	};
	if (!toolFolder) throw new UserError(`The ${name} CLI is not on PATH. Install it with: npm install --global ${CLIS[name].npmPackage}@${version}`);
	const folder = path.join(toolFolder, `${name}-${version}`);
	if (!fs.existsSync(folder)) {
		const pending = installing.get(folder) ?? install(name, version, folder, request).finally(() => installing.delete(folder));
		installing.set(folder, pending);
		await pending;
	}
	const file = fs.realpathSync(executableIn(folder, name));
	return /\.[cm]?js$/.test(file) ? {
		file: process.execPath,
		args: [file, ...args]
	} : {
		file,
		args
	};
}
async function install(name, version, folder, request) {
	const { npmPackage } = CLIS[name];
	const wanted = `${npmPackage}@${version}`;
	request.show(`Installing ${wanted}\n`);
	fs.mkdirSync(path.dirname(folder), { recursive: true });
	const staging = fs.mkdtempSync(`${folder}.partial-`);
	try {
		const manifest = {
			private: true,
			dependencies: { [npmPackage]: version },
			allowScripts: { [npmPackage]: true }
		};
		fs.writeFileSync(path.join(staging, "package.json"), JSON.stringify(manifest));
		const { exit } = await request.execute({
			file: "npm",
			args: [
				"install",
				"--no-audit",
				"--no-fund",
				"--no-update-notifier",
				"--loglevel=error"
			],
			env: { PATH: request.env.PATH },
			setUp: {
				cwd: staging,
				timeoutMs: INSTALL_TIMEOUT_MS
			}
		});
		if (exit.code !== 0 || !fs.existsSync(executableIn(staging, name))) throw new UserError(`Cannot install ${wanted}: ${clip(exit.output.trim(), 1e3) || `npm left no ${name} to run`}\nCorrect agents.versions in the policy, or install ${name} in an earlier step.`);
		try {
			fs.renameSync(staging, folder);
		} catch (error) {
			if (!fs.existsSync(folder)) throw error;
		}
	} finally {
		fs.rmSync(staging, {
			recursive: true,
			force: true,
			maxRetries: 3
		});
	}
}
function executableIn(folder, name) {
	return path.join(folder, "node_modules", ".bin", name);
}
function findOnPath(name, searchPath = "") {
	return searchPath.split(path.delimiter).filter((folder) => path.isAbsolute(folder)).map((folder) => path.join(folder, name)).find(isExecutable);
}
function isExecutable(file) {
	try {
		fs.accessSync(file, fs.constants.X_OK);
		return fs.statSync(file).isFile();
	} catch {
		return false;
	}
}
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
export { missingKey as a, readJsonLines as c, linkLogin as i, commandLine as l, homeOf as n, readVariable as o, keyAdvice as r, withoutKeys as s, findKey as t };
