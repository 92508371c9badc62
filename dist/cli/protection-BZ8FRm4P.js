import { t as UserError } from "./errors-0LEbIyXW.js";
import { r as isGlob, t as covers } from "./globs-gbj3SREC.js";
import { r as tryRead } from "./files-BhUx_cP8.js";
import { o as isInJournals } from "./run-names-D28K7COc.js";
import { r as ancestorsOf } from "./walk-B6ux_tIT.js";
import { t as addTo } from "./collections-BbRFv10D.js";
import path from "node:path";
import fs from "node:fs";
// src/agents/provider-variables.ts
const REFERENCE = /\$\$|\$\{([A-Z0-9_]+)(?::-([^}]*))?\}/g;
/** Fills in `${NAME}` and `${NAME:-fallback}`. Empty counts as unset: that is what Actions makes of a missing secret. */
function resolveProvider(provider, env, place) {
	const resolve = (text) => text.replace(REFERENCE, (_reference, name, fallback) => {
		if (name === void 0) return "$";
		const value = env[name] || fallback;
		if (value !== void 0) return value;
		throw new UserError(`${place} needs ${name}, which is unset or empty. Export it, or in Actions pass it to the work job.`);
	});
	const { model, apiKey, baseUrl } = provider;
	return {
		...provider,
		model: model && resolve(model),
		apiKey: apiKey && resolve(apiKey),
		baseUrl: baseUrl && resolve(baseUrl),
		env: Object.fromEntries(Object.entries(provider.env).map(([name, value]) => [name, resolve(value)]))
	};
}
function variablesIn(text) {
	return [...text.matchAll(REFERENCE)].flatMap(([, name]) => name ?? []);
}
// src/workspace/protection.ts
/** The files that agents' CLIs read as instructions, in any folder. */
const INSTRUCTIONS = [
	"AGENTS.md",
	"AGENTS.override.md",
	"CLAUDE.md",
	"CLAUDE.local.md",
	"GEMINI.md",
	"QWEN.md"
];
const NEVER_EXEMPT = /(?:^|\/)(?:\.github|\.converge\/knowledge)(?:\/|$)/;
/**
* Tells which paths are protected. Letter case is ignored, since `.Claude` is `.claude` once the branch is checked out on a
* Mac. The exception is a page such as `docs/agents.md`, which is ordinary unless `docs/AGENTS.md` can be opened: because
* this disk ignores case, or because that file is there and the two would collide on a disk that does.
*/
var Protection = class Protection {
	patterns;
	exempt;
	#top;
	#globs;
	/** There may be a plain path for each test of a large project, so they are looked up: as they are, and by their folders. */
	#paths;
	#below = /* @__PURE__ */ new Map();
	/** Every snapshot asks about every file. And an answer must not change when the file is deleted. */
	#answers = /* @__PURE__ */ new Map();
	constructor(top, { patterns, exempt }) {
		const folded = patterns.map(fold);
		this.patterns = patterns;
		this.exempt = exempt;
		this.#top = top;
		this.#globs = folded.filter(isGlob);
		this.#paths = new Set(folded.filter((pattern) => !isGlob(pattern)));
		for (const pattern of folded) for (const folder of ancestorsOf(pattern)) addTo(this.#below, folder, pattern);
	}
	/** Also true of a file or link that stands where a protected path's folder would be. */
	forbids(file) {
		const answer = this.#answers.get(file) ?? this.#decide(file);
		this.#answers.set(file, answer);
		return answer;
	}
	#decide(file) {
		const folded = fold(file);
		const matching = [
			...[
				".",
				...ancestorsOf(folded),
				folded
			].filter((each) => this.#paths.has(each)),
			...this.#below.get(folded) ?? [],
			...this.#globs.filter((glob) => covers(glob, folded) && !this.#isOrdinaryPage(glob, file))
		];
		if (matching.length === 0 || isInJournals(file)) return false;
		const outputs = NEVER_EXEMPT.test(folded) ? [] : this.exempt.filter((output) => covers(output, file)).map(fold);
		return !matching.every((pattern) => outputs.some((output) => covers(pattern, output) || pattern === `${output}/**`));
	}
	/** The same, and also what the protected ones among `links` lead to. It is this very object if they lead nowhere new. */
	following(links) {
		const top = fs.realpathSync(this.#top);
		const targets = links.filter((link) => this.forbids(link)).flatMap((link) => tryRead(() => path.relative(top, fs.realpathSync(path.join(top, link)))) ?? []).filter((target) => target !== "" && !target.startsWith("..") && !this.patterns.includes(target));
		if (targets.length === 0) return this;
		return new Protection(this.#top, {
			patterns: [...this.patterns, ...new Set(targets)],
			exempt: this.exempt
		}).following(links);
	}
	#isOrdinaryPage(glob, file) {
		const name = INSTRUCTIONS.find((each) => glob.endsWith(`**/${fold(each)}`));
		if (name === void 0 || file.split("/").includes(name)) return false;
		return !fs.existsSync(path.join(this.#top, path.posix.dirname(file), name));
	}
};
/** Some file systems ignore letter case, and how an accent is spelt. */
function fold(text) {
	return text.normalize("NFC").toLowerCase();
}
export { variablesIn as i, Protection as n, resolveProvider as r, INSTRUCTIONS as t };
