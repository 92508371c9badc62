import fs from "node:fs";
import path from "node:path";
import { t as UserError } from "./errors-0LEbIyXW.js";
import { t as clip } from "./text-DZijibhz.js";
import { t as CLIS } from "./catalog-Q1UyHMlN.js";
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
export { findOnPath as n, commandLine as t };
