import { t as __commonJSMin } from "./rolldown-runtime-BuRBZLzk.js";
import { C as union, E as toJSONSchema, M as mergeDefs, S as string, _ as object, a as _default, b as record, c as any, d as custom, f as discriminatedUnion, g as number$1, h as literal, j as clone, k as $ZodLazy, l as array, o as _enum, p as int, r as ZodRecord, t as ZodNever, u as boolean, v as optional, x as strictObject, y as preprocess } from "./schemas-DNrfuw1u.js";
import { t as UserError } from "./errors-BiVJ5qOo.js";
import { i as normalisePath } from "./globs-gbj3SREC.js";
// node_modules/zod/v4/core/visit.js
const RESOLVING = Symbol("z.visit/resolving");
function visit(schema, fnOrHandlers) {
	const fn = typeof fnOrHandlers === "function" ? fnOrHandlers : (node, rewritten) => {
		const h = fnOrHandlers[node._zod.def.type];
		return h ? h(node, rewritten) : node;
	};
	const cache = /* @__PURE__ */ new Map();
	function run(s) {
		const cached = cache.get(s);
		if (cached === RESOLVING) return new $ZodLazy({
			type: "lazy",
			getter: () => cache.get(s)
		});
		if (cached !== void 0) return cached;
		cache.set(s, RESOLVING);
		const inner = mapInner(s);
		const mapped = fn(inner, inner !== s);
		cache.set(s, mapped);
		return mapped;
	}
	function mapInner(s) {
		const def = s._zod.def;
		switch (def.type) {
			case "object": {
				const oldShape = def.shape;
				const keys = Object.keys(oldShape);
				let changed = false;
				const newShape = {};
				for (const k of keys) {
					const mapped = run(oldShape[k]);
					if (mapped !== oldShape[k]) changed = true;
					newShape[k] = mapped;
				}
				let newCatchall = def.catchall;
				if (def.catchall) {
					newCatchall = run(def.catchall);
					if (newCatchall !== def.catchall) changed = true;
				}
				return changed ? clone(s, {
					...def,
					shape: newShape,
					catchall: newCatchall
				}) : s;
			}
			case "array": {
				const mapped = run(def.element);
				return mapped === def.element ? s : clone(s, {
					...def,
					element: mapped
				});
			}
			case "tuple": {
				const oldItems = def.items;
				let changed = false;
				const newItems = [];
				for (const item of oldItems) {
					const mapped = run(item);
					if (mapped !== item) changed = true;
					newItems.push(mapped);
				}
				let newRest = def.rest;
				if (def.rest) {
					newRest = run(def.rest);
					if (newRest !== def.rest) changed = true;
				}
				return changed ? clone(s, {
					...def,
					items: newItems,
					rest: newRest
				}) : s;
			}
			case "record":
			case "map": {
				const newKey = run(def.keyType);
				const newVal = run(def.valueType);
				return newKey === def.keyType && newVal === def.valueType ? s : clone(s, {
					...def,
					keyType: newKey,
					valueType: newVal
				});
			}
			case "set": {
				const newVal = run(def.valueType);
				return newVal === def.valueType ? s : clone(s, {
					...def,
					valueType: newVal
				});
			}
			case "union": {
				const oldOptions = def.options;
				let changed = false;
				const newOptions = [];
				for (const opt of oldOptions) {
					const mapped = run(opt);
					if (mapped !== opt) changed = true;
					newOptions.push(mapped);
				}
				return changed ? clone(s, {
					...def,
					options: newOptions
				}) : s;
			}
			case "intersection": {
				const newLeft = run(def.left);
				const newRight = run(def.right);
				return newLeft === def.left && newRight === def.right ? s : clone(s, {
					...def,
					left: newLeft,
					right: newRight
				});
			}
			case "optional":
			case "nullable":
			case "default":
			case "prefault":
			case "catch":
			case "readonly":
			case "nonoptional":
			case "promise":
			case "success": {
				const newInner = run(def.innerType);
				return newInner === def.innerType ? s : clone(s, {
					...def,
					innerType: newInner
				});
			}
			case "pipe": {
				const newIn = run(def.in);
				const newOut = run(def.out);
				return newIn === def.in && newOut === def.out ? s : clone(s, {
					...def,
					in: newIn,
					out: newOut
				});
			}
			case "function": {
				const newInput = run(def.input);
				const newOutput = run(def.output);
				return newInput === def.input && newOutput === def.output ? s : clone(s, {
					...def,
					input: newInput,
					output: newOutput
				});
			}
			case "lazy": {
				const original = def.getter;
				const { _cachedInner, ...rest } = def;
				return clone(s, {
					...rest,
					getter: () => run(original())
				});
			}
			case "template_literal":
			case "string":
			case "number":
			case "int":
			case "boolean":
			case "bigint":
			case "symbol":
			case "undefined":
			case "null":
			case "void":
			case "never":
			case "any":
			case "unknown":
			case "date":
			case "nan":
			case "enum":
			case "literal":
			case "file":
			case "transform":
			case "custom": return s;
			default: return s;
		}
	}
	return run(schema);
}
// node_modules/zod/v4/classic/in-out.js
/** Appends a pipe's own checks to the side that replaces it, mirroring how `.check()` clones. */
function withChecks(side, checks) {
	if (!checks?.length) return side;
	const def = side._zod.def;
	return clone(side, mergeDefs(def, { checks: [...def.checks ?? [], ...checks] }), { parent: true });
}
/** The out side, carrying the pipe's own checks: those run against the decoded value, which is what `out` produces. */
function outSide(def) {
	return withChecks(def.out, def.checks);
}
/** Returns a copy of the schema with every pipe replaced by its output side, carrying over the pipe's own checks. */
function output(schema) {
	return visit(schema, {
		pipe: (s) => outSide(s._zod.def),
		prefault: (s, rewritten) => rewritten ? s._zod.def.innerType : s
	});
}
// src/support/did-you-mean.ts
var import_fastest_levenshtein = (/* @__PURE__ */ __commonJSMin(((exports) => {
	exports.__esModule = true;
	exports.distance = exports.closest = void 0;
	var peq = /* @__PURE__ */ new Uint32Array(65536);
	var myers_32 = function(a, b) {
		var n = a.length;
		var m = b.length;
		var lst = 1 << n - 1;
		var pv = -1;
		var mv = 0;
		var sc = n;
		var i = n;
		while (i--) peq[a.charCodeAt(i)] |= 1 << i;
		for (i = 0; i < m; i++) {
			var eq = peq[b.charCodeAt(i)];
			var xv = eq | mv;
			eq |= (eq & pv) + pv ^ pv;
			mv |= ~(eq | pv);
			pv &= eq;
			if (mv & lst) sc++;
			if (pv & lst) sc--;
			mv = mv << 1 | 1;
			pv = pv << 1 | ~(xv | mv);
			mv &= xv;
		}
		i = n;
		while (i--) peq[a.charCodeAt(i)] = 0;
		return sc;
	};
	var myers_x = function(b, a) {
		var n = a.length;
		var m = b.length;
		var mhc = [];
		var phc = [];
		var hsize = Math.ceil(n / 32);
		var vsize = Math.ceil(m / 32);
		for (var i = 0; i < hsize; i++) {
			phc[i] = -1;
			mhc[i] = 0;
		}
		var j = 0;
		for (; j < vsize - 1; j++) {
			var mv_1 = 0;
			var pv_1 = -1;
			var start_1 = j * 32;
			var vlen_1 = Math.min(32, m) + start_1;
			for (var k = start_1; k < vlen_1; k++) peq[b.charCodeAt(k)] |= 1 << k;
			for (var i = 0; i < n; i++) {
				var eq = peq[a.charCodeAt(i)];
				var pb = phc[i / 32 | 0] >>> i & 1;
				var mb = mhc[i / 32 | 0] >>> i & 1;
				var xv = eq | mv_1;
				var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
				var ph = mv_1 | ~(xh | pv_1);
				var mh = pv_1 & xh;
				if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
				if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
				ph = ph << 1 | pb;
				mh = mh << 1 | mb;
				pv_1 = mh | ~(xv | ph);
				mv_1 = ph & xv;
			}
			for (var k = start_1; k < vlen_1; k++) peq[b.charCodeAt(k)] = 0;
		}
		var mv = 0;
		var pv = -1;
		var start = j * 32;
		var vlen = Math.min(32, m - start) + start;
		for (var k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
		var score = m;
		for (var i = 0; i < n; i++) {
			var eq = peq[a.charCodeAt(i)];
			var pb = phc[i / 32 | 0] >>> i & 1;
			var mb = mhc[i / 32 | 0] >>> i & 1;
			var xv = eq | mv;
			var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
			var ph = mv | ~(xh | pv);
			var mh = pv & xh;
			score += ph >>> m - 1 & 1;
			score -= mh >>> m - 1 & 1;
			if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
			if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
			ph = ph << 1 | pb;
			mh = mh << 1 | mb;
			pv = mh | ~(xv | ph);
			mv = ph & xv;
		}
		for (var k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
		return score;
	};
	var distance = function(a, b) {
		if (a.length < b.length) {
			var tmp = b;
			b = a;
			a = tmp;
		}
		if (b.length === 0) return a.length;
		if (a.length <= 32) return myers_32(a, b);
		return myers_x(a, b);
	};
	exports.distance = distance;
	var closest = function(str, arr) {
		var min_distance = 1e400;
		var min_index = 0;
		for (var i = 0; i < arr.length; i++) {
			var dist = distance(str, arr[i]);
			if (dist < min_distance) {
				min_distance = dist;
				min_index = i;
			}
		}
		return arr[min_index];
	};
	exports.closest = closest;
})))();
/** The known word that `word` is probably a misspelling of, if there is one. */
function nearest(word, known) {
	const byLowerCase = new Map(known.map((each) => [each.toLowerCase(), each]));
	if (byLowerCase.size === 0) return void 0;
	const typed = word.toLowerCase();
	const best = (0, import_fastest_levenshtein.closest)(typed, [...byLowerCase.keys()]);
	return (0, import_fastest_levenshtein.distance)(typed, best) <= Math.max(2, Math.floor(typed.length / 3)) ? byLowerCase.get(best) : void 0;
}
function didYouMean(word, known, otherwise) {
	const guess = nearest(word, known);
	return guess === void 0 ? otherwise : `Did you mean "${guess}"?`;
}
// src/support/duration.ts
const UNIT_MS = {
	ms: 1,
	s: 1e3,
	m: 6e4,
	h: 36e5,
	d: 864e5
};
const PART = /(\d+(?:\.\d+)?)(ms|s|m|h|d)/g;
/** Milliseconds, from `1500`, `90s`, `1h30m` or `infinite`. Absent if the text is none of these, or is zero. */
function parseDuration(text) {
	const compact = text.toLowerCase().replace(/[\s_]/g, "");
	if (compact === "infinite") return Number.POSITIVE_INFINITY;
	const withUnits = /^\d+$/.test(compact) ? `${compact}ms` : compact;
	if (withUnits.replace(PART, "") !== "") return void 0;
	const parts = [...withUnits.matchAll(PART)].map(([, amount, unit = ""]) => Number(amount) * (UNIT_MS[unit] ?? 0));
	return Math.round(parts.reduce((total, part) => total + part, 0)) || void 0;
}
// src/playbook/yaml-values.ts
const CORRECT_IT = "Correct it, or leave it out.";
const FLAGS = new Map(Object.entries({
	true: true,
	yes: true,
	false: false,
	no: false
}));
const FLAG = {
	expected: "true or false",
	parse: (text) => FLAGS.get(text.toLowerCase())
};
/** Such as `2.5`, `$20` or `1,000,000`. The result is finite, because JSON cannot store Infinity. */
const AMOUNT = {
	expected: "a number from 0 up",
	parse: (text) => /^\$?(?:\d{1,3}(?:,\d{3})+|[\d_]+)(?:\.\d+)?(?:e-?\d+)?$/.test(text) ? Math.min(Number(text.replace(/[$,_]/g, "")) || 0, Number.MAX_VALUE) : void 0
};
/** Such as `-2.5` or `90%`. */
const NUMBER = {
	expected: "a number",
	parse(text) {
		const value = Number(text.replace(/%$|_/g, ""));
		return text && Number.isFinite(value) ? value : void 0;
	}
};
const DURATION = {
	expected: "a duration such as 90s, 30m or 1h30m, or a number of milliseconds",
	parse: parseDuration
};
function integerFrom(least) {
	return {
		expected: `a whole number from ${least} up`,
		parse(text) {
			const value = Number(text.replaceAll("_", ""));
			return /^\d[\d_]{0,14}$/.test(text) && value >= least ? value : void 0;
		}
	};
}
function oneOf(choices) {
	return {
		expected: `one of ${choices.join(", ")}`,
		parse: (text) => choices.find((choice) => choice === text.toLowerCase()),
		choices
	};
}
/** Calls `report` and returns undefined if `written` is not of this type. */
function readScalar({ expected, parse, choices = [] }, written, report) {
	const text = typeof written === "string" ? written.trim() : "";
	return parse(text) ?? report(mustBe(expected, written, didYouMean(text, choices, "Correct it, or leave it out.")));
}
function notText(written) {
	return mustBe("text", written, "Put it in quotes.");
}
function notAMapping(written) {
	return mustBe("a mapping", written, "Write it as \"key: value\" lines.");
}
function unknownKey(key, known) {
	return {
		message: "is not a known key.",
		hint: didYouMean(key, known, `The keys are: ${known.join(", ")}.`)
	};
}
function isMapping(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
function mustBe(expected, written, hint) {
	return {
		message: `must be ${expected}, not ${(Array.isArray(written) ? "a list" : isMapping(written) ? "a mapping" : void 0) ?? JSON.stringify(String(written).slice(0, 60))}.`,
		hint
	};
}
// src/playbook/yaml-schema.ts
const TEXT = preprocess((written, context) => typeof written === "string" ? written : report(context, notText(written)), string()).meta({ type: [
	"string",
	"number",
	"boolean",
	"null"
] });
const TEXT_LIST = listOf(convert(TEXT, (written) => written.trim()));
const BOOLEAN = scalar(FLAG, boolean());
const INTEGERS = {
	0: scalar(integerFrom(0), int().min(0)),
	1: scalar(integerFrom(1), int().min(1))
};
const QUANTITY = scalar(AMOUNT, number$1().min(0)).meta({ type: [
	"string",
	"number",
	"null"
] });
const MILLISECONDS = scalar(DURATION, custom()).meta({ type: ["string", "integer"] });
function text(description) {
	return described(TEXT, description);
}
function flag(description) {
	return described(BOOLEAN, description);
}
function number(description, least) {
	return described(scalar(NUMBER, number$1().min(least)), description);
}
function integer(description, least = 1) {
	return described(INTEGERS[least], description);
}
function amount$1(description) {
	return described(QUANTITY, description);
}
function duration(description) {
	return described(MILLISECONDS, `${description} Such as 90s or 1h30m, or milliseconds.`);
}
function choice(description, ...choices) {
	return described(scalar(oneOf(choices), _enum(choices)), description);
}
/** Short forms first, and the mapping last: `Field.parse` relies on that order to report the right form's problems. */
function either(description, ...forms) {
	return described(union(forms), description);
}
/** A list of trimmed texts, unless `item` is given. A lone value counts as a list of one. */
function list(description, item) {
	return described(item ? listOf(item) : TEXT_LIST, description);
}
/** A mapping whose keys the author chooses. */
function byName(description, value) {
	return preprocess((written, context) => isMapping(written) ? { ...written } : report(context, notAMapping(written)), record(string(), value ?? any())).meta({
		description,
		type: ["object", "null"]
	});
}
/** A mapping in which an unknown key is an error. A key with no value counts as absent. */
function closed(description, shape) {
	const known = Object.keys(shape);
	const knownEntries = (written, context) => {
		if (!isMapping(written)) return report(context, notAMapping(written));
		for (const key of Object.keys(written).filter((each) => !known.includes(each))) context.addIssue({
			code: "unrecognized_keys",
			keys: [key],
			path: [key],
			params: unknownKey(key, known)
		});
		return Object.fromEntries(Object.entries(written).filter(([key, value]) => known.includes(key) && value !== null));
	};
	return described(preprocess(knownEntries, strictObject(shape)), description);
}
/** A mapping in which an unknown key is only a warning, which `Field.expectKeys` gives. */
function mapping(description, shape) {
	return described(preprocess((written) => written, object(shape)), description);
}
function keysOf(schema) {
	return Object.keys(schema.out.shape);
}
function isClosed(schema) {
	return schema.out.def.catchall instanceof ZodNever;
}
/** Changes a value once, as it is read. `valueSchema` does not change it again. */
function convert(schema, change) {
	return schema.transform((value) => change(value)).pipe(valueSchema(schema));
}
/**
* The schema of a value that has already been read. `z.output` does the same, but is slow because it copies the whole
* tree. This stops at the end of each pipe, so a `closed` mapping must be piped into a plain object first.
*/
function valueSchema(schema) {
	const plain = (node) => {
		const { def } = node._zod;
		if (def.type === "pipe") return def.out instanceof ZodRecord ? output(def.out) : plain(def.out);
		if (def.type === "optional") return optional(plain(def.innerType));
		if (def.type === "default") return _default(plain(def.innerType), () => def.defaultValue);
		return def.type === "union" ? union(def.options.map(plain)) : node;
	};
	return plain(schema);
}
/** Records a problem from inside a `z.preprocess`. */
function report(context, problem) {
	context.addIssue({
		code: "custom",
		params: problem
	});
}
/** The JSON Schema of a file as it is written. It requires no key, because editors check unfinished files. */
function toEditorSchema(schema) {
	const generated = toJSONSchema(schema, {
		io: "input",
		target: "draft-7",
		unrepresentable: "any"
	});
	return JSON.parse(JSON.stringify(generated), (key, node) => {
		if (key === "required" && Array.isArray(node)) return void 0;
		if (key === "propertyNames" || node === "" || node === Number.MAX_SAFE_INTEGER) return void 0;
		if (node?.type !== "array") return node;
		return {
			description: node.description,
			anyOf: [{
				type: ["array", "null"],
				items: node.items
			}, node.items]
		};
	});
}
function scalar(type, value) {
	return preprocess((written, context) => readScalar(type, written, (problem) => report(context, problem)), value);
}
/** Empty items are dropped last, so that a problem keeps its item's index. */
function listOf(item) {
	return preprocess((written) => [written].flat().map((value) => value ?? void 0), array(item.optional())).transform((items) => items.filter((value) => value !== void 0 && value !== "")).pipe(array(valueSchema(item)));
}
function described(schema, description) {
	return description ? schema.describe(description) : schema;
}
// src/policy/schema.ts
const NEWEST_VERSION = 1;
const EVERY_WORKFLOW = ["*"];
const AUTOFIX = section("", {
	workflows: list("Names or files.").optional(),
	checks: list("In place of the failed steps' commands.").default([]),
	attempts: integer("For each pull request. Default 3.").default(3),
	protect: globs("In place of the tests and their configuration.").optional()
});
const HOLDOUT = section("", {
	repository: repositoryName(),
	workflows: list("The workflows that count as CI.").default(EVERY_WORKFLOW)
});
const KNOWLEDGE = section("", {
	mostBytes: integer("The most that lessons may take up. Default 32.").transform((kib) => kib * 1024).pipe(number$1()).default(32768),
	notes: globs("Folders of the project's own notes.").default(["docs/context", "docs/discoveries"])
}, { mostBytes: "max-kib" });
const POLICY = section("Baton's policy for a repository: .github/baton.yml.", {
	version: integer("").refine((version) => version <= NEWEST_VERSION, { params: {
		message: `is too new: this Baton reads version ${NEWEST_VERSION} of the policy.`,
		hint: "Upgrade Baton."
	} }).meta({ const: NEWEST_VERSION }).optional(),
	setup: list("Commands that prepare each job.").default([]),
	carry: paths("Globs of ignored files that travel between jobs.").default([]),
	protect: globs("Globs that agents may not change.").default([]),
	budget: sectionWithDefaults("When a part is used up, the run pauses.", {
		usd: amount$1("As agents report it. Default 50.").default(50),
		tokens: amount$1("Default 100,000,000.").default(1e8),
		minutes: amount$1("In bodies and checks. Default 1,440.").default(1440)
	}),
	agents: sectionWithDefaults("", {
		versions: byName("CLI versions, by backend.", cliVersion()).default({}),
		trustCheckout: flag("Whether the checkout's hooks and MCP servers may run.").default(false)
	}),
	driver: choice("Who starts runs and reports.", "workflow", "app").default("workflow"),
	triggers: sectionWithDefaults("", {
		branches: list("Where a push starts a run.").default(["**"]),
		directories: paths("For the app: the folders that hold .converge.").default(["."]),
		workflow: convert(text("For the app: the workflow to dispatch."), (file) => file.replace(/.*\//, "")).default("baton.yml")
	}),
	notify: sectionWithDefaults("", {
		on: list("The endings that are announced.", choice("", "passed", "failed", "paused", "cancelled")).default([
			"passed",
			"failed",
			"paused"
		]),
		format: choice("", "auto", "slack", "json").default("auto")
	}),
	specs: sectionWithDefaults("", {
		paths: globs("Where a pushed spec starts a run.").default([
			"docs/specs",
			"docs/features/*/specs",
			"docs/bugfixes"
		]),
		checks: list("Commands that every spec must pass.").default([])
	}),
	/** `workflows` is absent if the file does not mention autofix, and empty if the file turns autofix off. */
	autofix: either("Fix failed CI.", flag("").transform((on) => ({ workflows: on ? EVERY_WORKFLOW : [] })).pipe(AUTOFIX), convert(AUTOFIX, (autofix) => ({
		workflows: EVERY_WORKFLOW,
		...autofix
	}))).default(() => AUTOFIX.parse({})),
	holdout: either("A private repository of scenarios.", text("owner/name").transform((repository) => ({ repository })).pipe(HOLDOUT), HOLDOUT).optional(),
	knowledge: either("Learn lessons from failed attempts.", flag("").transform((on) => on ? {} : void 0).pipe(KNOWLEDGE.optional()), KNOWLEDGE).optional(),
	limits: sectionWithDefaults("", {
		tasks: integer("In one run.").default(2e4),
		spawnDepth: integer("").default(32),
		rounds: integer("").default(200),
		resultMib: integer("The size of one uploaded result.").default(500),
		jobMinutes: integer("No task starts in the last tenth.").default(360),
		lostJobs: integer("Lost jobs before a task fails.").default(3),
		outageRetries: integer("For a model's rate limits and outages.").default(6),
		backoffMs: integer("The first pause.").default(5e3)
	})
});
/** The policy as the journal holds it. */
const STORED_POLICY = valueSchema(POLICY);
/** `fileKeys` has the keys whose name in the file is not simply their kebab-case. */
function section(description, shape, fileKeys = {}) {
	const keys = Object.entries(shape).map(([name, schema]) => ({
		name,
		schema,
		inFile: fileKeys[name] ?? kebabCase(name)
	}));
	const value = object(Object.fromEntries(keys.map(({ name, schema }) => [name, valueSchema(schema)])));
	return closed(description, Object.fromEntries(keys.map(({ inFile, schema }) => [inFile, schema]))).transform((read) => Object.fromEntries(keys.flatMap(({ name, inFile }) => inFile in read ? [[name, read[inFile]]] : []))).pipe(value);
}
function sectionWithDefaults(description, shape) {
	const schema = section(description, shape);
	return schema.default(() => schema.parse({}));
}
function paths(description) {
	return convert(list(description), (written) => written.map(normalisePath));
}
/** A leading slash means the repository's top, as in .gitignore. */
function globs(description) {
	return convert(list(description), (written) => written.map((glob) => normalisePath(glob.replace(/^\//, ""))));
}
function cliVersion() {
	return preprocess((written) => written ?? "", text("")).refine((version) => /^\w[\w.+-]*$/.test(version), { params: {
		message: "is not a version.",
		hint: "Write one such as 2.1.0."
	} });
}
function repositoryName() {
	const hint = "Write it as owner/name.";
	const trimmed = (written, context) => (typeof written === "string" ? written.trim() : written) || report(context, {
		message: "is missing.",
		hint
	});
	return preprocess(trimmed, text("owner/name")).refine((name) => /^\w[\w-]*\/[\w.-]+$/.test(name), { params: {
		message: "is not a repository.",
		hint: `${hint} For a folder, use "baton holdout <folder>".`
	} });
}
function kebabCase(name) {
	return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
// src/core/journal/events.ts
const id = string().min(1);
const count = int().nonnegative();
const vars = record(string(), string());
const objectId = string().regex(/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/);
/** How a command ended. `output` is the head and tail of both streams. */
const exit = object({
	code: int(),
	timedOut: boolean(),
	output: string(),
	ms: count
});
const checkResult = exit.extend({
	id,
	cmd: string()
});
/** What was found when a task's outputs and checks were tested. */
const evidence = object({
	outputs: array(object({
		path: string(),
		problem: string()
	})),
	checks: array(checkResult)
});
const finding = object({
	/** Set where it is a check of type `ai`. */
	check: id.optional(),
	criterion: string(),
	verdict: _enum([
		"pass",
		"fail",
		"needs-person"
	]),
	evidence: string()
});
/** A wave's score, or with no `wave`, that of the files before any. `problem` says why there is no `value`. */
const scoring = {
	task: id,
	wave: count.optional(),
	value: number$1().optional(),
	problem: string().optional(),
	kept: boolean(),
	/** What the wave changed, and what its agent said of that. */
	files: array(string()),
	said: string().optional(),
	ms: count
};
const lesson = object({
	title: string(),
	wrong: string(),
	worked: string(),
	evidence: string(),
	task: string(),
	checks: array(string())
});
/** A child as it was asked for. It is rendered anew on each load, so that an edited template takes effect. */
const spawn = object({
	id,
	template: string(),
	/** The template itself, when it is not one of the playbook's. */
	source: object({
		text: string(),
		params: string().optional()
	}).optional(),
	vars,
	inherited: vars,
	wave: count,
	after: array(string())
});
const edge = object({
	id,
	reason: _enum([
		"declared",
		"input",
		"order"
	]),
	via: string().optional()
});
/** A working tree as two git trees: the files that are published, and the ignored files that are carried between jobs. */
const snapshot = object({
	files: objectId,
	carried: objectId
});
const job = object({
	/** The job's value in the matrix. */
	name: string(),
	hooks: array(_enum([
		"project:start",
		"project:complete",
		"project:fail"
	])),
	/** Passed tasks to check again before anything builds on them. */
	join: array(id),
	/** Chains of tasks. Each task in a lane builds on the one before; lanes are independent. */
	lanes: array(array(id)),
	/** Whether the job may run the last gate, should it get that far. */
	gate: boolean(),
	/** Set, from 1, where several jobs try the same wave. */
	candidate: count.optional()
});
const amount = number$1().nonnegative();
const budget = object({
	usd: amount,
	tokens: amount,
	minutes: amount
});
/** `inputTokens` counts cached ones too. What a CLI does not report is absent. */
const usage = object({
	inputTokens: count.optional(),
	outputTokens: count.optional(),
	usd: amount.optional()
});
/** A failed CI run on a pull request, with all that is needed to compile a playbook for its fix. */
const incident = object({
	/** The id of this try in the pull request's autofix record. */
	id,
	pull: count,
	workflow: object({
		name: string(),
		file: string(),
		run: count
	}),
	checks: array(object({
		id,
		cmd: string()
	})),
	/** Failed steps that no check stands for. */
	unchecked: array(string()),
	logs: array(object({
		job: string(),
		excerpt: string()
	})),
	/** What came of earlier attempts, and how many are left. */
	tried: array(string()),
	attempts: count
});
/** What `baton new` is asked for. */
const draft = object({
	name: string(),
	goal: string(),
	guide: string()
});
const perJob = _enum([
	"auto",
	"task",
	"wave"
]);
const markStatus = _enum([
	"todo",
	"doing",
	"awaiting-review",
	"done",
	"blocked",
	"dropped"
]);
const failureReason = _enum([
	"checks",
	"body",
	"loop",
	"hook",
	"missing-input",
	"rejected",
	"conflict",
	"join",
	"gate",
	"lost",
	"outage",
	"secret",
	"protected",
	"verifier",
	"score"
]);
const reopenCause = _enum([
	"retry",
	"changed",
	"output-missing",
	"upstream",
	"revise",
	"reset",
	"conflict",
	"join",
	"gate"
]);
function event(type, shape) {
	return object({
		type: literal(type),
		at: count,
		...shape
	});
}
/** What happens while a task has its turn. */
const turnEvents = [
	event("turn-started", {
		task: id,
		fingerprint: string(),
		inputs: string().optional(),
		worker: string(),
		/** The turn works in a copy of the tree, so its work counts only once it has been received. */
		slot: boolean().optional()
	}),
	event("checked", {
		task: id,
		evidence
	}),
	event("attempt-started", {
		task: id,
		agent: string().optional(),
		prompt: string().optional(),
		lessons: array(string()).optional()
	}),
	event("agent-called", {
		task: id,
		role: string(),
		agent: string(),
		model: string().optional(),
		usage: usage.optional(),
		trouble: string().optional(),
		ms: count
	}),
	event("planned", {
		task: id,
		fingerprint: string(),
		plan: string()
	}),
	event("child-spawned", {
		task: id,
		child: spawn
	}),
	event("children-linked", {
		task: id,
		linked: array(object({
			id,
			needs: array(edge)
		})),
		dropped: array(id)
	}),
	event("marked", {
		task: id,
		target: id,
		status: markStatus,
		reasoning: string().optional()
	}),
	event("attempt-ended", {
		task: id,
		exit,
		/** Why the attempt cannot pass, whatever the checks say. */
		fault: string().optional(),
		/** Set on a loop's wave that neither changed a file nor spawned. */
		stalled: boolean().optional(),
		/** It was cut short by an outage or the budget, and does not count against the task. */
		excused: _enum(["outage", "budget"]).optional(),
		/** Files that it left with a secret in them. */
		tainted: array(string()).optional(),
		answer: string().optional(),
		patch: string().optional()
	}),
	event("wave-judged", {
		task: id,
		verdict: _enum([
			"continue",
			"done",
			"give-up"
		]),
		reasoning: string(),
		agent: string().optional(),
		ms: count
	}),
	event("verified", {
		task: id,
		findings: array(finding),
		problem: string().optional()
	}),
	event("scored", scoring),
	event("lesson-drawn", {
		task: id,
		lesson
	}),
	event("task-waiting", {
		task: id,
		for: _enum([
			"children",
			"wave",
			"review",
			"reset",
			"budget"
		])
	}),
	event("task-passed", {
		task: id,
		inputs: string().optional()
	}),
	event("task-failed", {
		task: id,
		reason: failureReason,
		message: string()
	})
];
/** All that a work job may report. */
const workEvent = discriminatedUnion("type", [
	...turnEvents,
	event("noted", {
		task: id.optional(),
		note: string()
	}),
	event("hook-ran", {
		task: id.optional(),
		hook: string(),
		exit
	}),
	event("rechecked", {
		task: id,
		occasion: _enum([
			"lane",
			"join",
			"gate"
		]),
		evidence
	}),
	event("gate-ran", {
		fingerprint: string(),
		checks: array(checkResult)
	})
]);
const journalEvent = discriminatedUnion("type", [
	...workEvent.options,
	event("run-started", {
		playbook: string(),
		vars,
		select: array(string()),
		stub: boolean(),
		perJob: perJob.optional(),
		budget: budget.optional(),
		incident: incident.optional(),
		draft: draft.optional()
	}),
	event("run-ended", {
		status: _enum([
			"passed",
			"failed",
			"paused",
			"cancelled"
		]),
		reason: string(),
		/** The run stopped on a fault in its set-up, not in a task. */
		misconfigured: boolean().optional()
	}),
	event("task-reopened", {
		task: id,
		cause: reopenCause,
		detail: string(),
		/** The body must run, even if the checks hold. */
		force: boolean(),
		/** New values for the task's counters; absent ones are kept. */
		spent: count.optional(),
		wave: count.optional()
	}),
	event("reviewed", {
		task: id,
		decision: _enum([
			"approve",
			"revise",
			"reject"
		]),
		feedback: string()
	}),
	event("joined", { tasks: array(object({
		id,
		unseen: array(id)
	})) }),
	event("source-set", {
		commit: objectId,
		project: string(),
		branch: string(),
		base: string().optional(),
		isDefault: boolean(),
		policy: STORED_POLICY
	}),
	event("history-merged", { anchors: array(objectId) }),
	event("recovered", {
		spent: budget,
		agents: boolean()
	}),
	event("outscored", scoring),
	event("curated", {}),
	event("inputs-seen", {
		task: id,
		inputs: string()
	}),
	event("page-attached", { url: string() }),
	event("jobs-located", { urls: vars }),
	event("head-moved", {
		commit: objectId,
		snapshot
	}),
	event("result-made", { commit: objectId }),
	event("round-opened", {
		round: count,
		nonce: string(),
		origin: string(),
		agents: boolean(),
		/** The run's current handle is kept on a ref. */
		tracked: boolean(),
		jobs: array(job)
	}),
	event("round-closed", { round: count }),
	event("work-received", {
		task: id,
		merged: boolean(),
		patch: string(),
		leftBehind: array(string())
	}),
	event("job-lost", {
		job: string(),
		task: id.optional(),
		reason: string()
	})
]);
const JOURNAL_FILE = "journal.jsonl";
const HEADER = `${JSON.stringify({
	journal: "baton",
	format: 1
})}\n`;
const header = object({
	journal: literal("baton"),
	format: int().positive()
});
const NEWLINE = 10;
function serialize(event) {
	return `${JSON.stringify(event)}\n`;
}
/** `file` is for error messages. */
function parseJournal(bytes, file) {
	const events = [];
	let start = 0;
	for (let line = 1, end = bytes.indexOf(NEWLINE); end !== -1; line++, end = bytes.indexOf(NEWLINE, start)) {
		const value = parseJson(bytes.toString("utf8", start, end));
		if (value === void 0 && line > 1 && end === bytes.length - 1) break;
		if (line === 1) checkHeader(value, file);
		else events.push(parseEvent(value, `${file}:${line}`));
		start = end + 1;
	}
	return {
		events,
		intactBytes: start
	};
}
function parseJson(text) {
	try {
		return JSON.parse(text);
	} catch {
		return;
	}
}
function checkHeader(value, file) {
	const { data } = header.safeParse(value);
	if (!data) throw new UserError(`${file} is not a Baton journal. Move it away, or start over with --fresh.`);
	if (data.format > 1) throw new UserError(`${file} has journal format ${data.format}, and this Baton reads up to format 1. Upgrade Baton to open it.`);
}
function parseEvent(value, place) {
	const { data } = journalEvent.safeParse(value);
	if (data) return data;
	throw new UserError(`${place}: this line of the journal is damaged. Delete it and the lines after it to resume from before it, or start over with --fresh.`);
}
// src/agents/cli/catalog.ts
const CLIS = {
	claude: {
		npmPackage: "@anthropic-ai/claude-code",
		version: "2.1.353",
		keyVariables: [
			"ANTHROPIC_API_KEY",
			"ANTHROPIC_AUTH_TOKEN",
			"CLAUDE_CODE_OAUTH_TOKEN"
		]
	},
	codex: {
		npmPackage: "@openai/codex",
		version: "0.177.3",
		keyVariables: ["CODEX_API_KEY", "OPENAI_API_KEY"]
	},
	gemini: {
		npmPackage: "@google/gemini-cli",
		version: "0.72.0",
		keyVariables: ["GEMINI_API_KEY", "GOOGLE_API_KEY"]
	},
	qwen: {
		npmPackage: "@qwen-code/qwen-code",
		version: "0.24.4",
		keyVariables: ["DASHSCOPE_API_KEY", "OPENAI_API_KEY"]
	},
	kimi: {
		npmPackage: "@moonshot-ai/kimi-code",
		version: "2.1.0",
		keyVariables: ["KIMI_API_KEY", "MOONSHOT_API_KEY"]
	},
	pi: {
		npmPackage: "@earendil-works/pi-coding-agent",
		version: "1.10.0",
		keyVariables: [
			"ANTHROPIC_API_KEY",
			"OPENAI_API_KEY",
			"GEMINI_API_KEY",
			"OPENROUTER_API_KEY"
		]
	}
};
export { isMapping as A, text as C, FLAG as D, DURATION as E, unknownKey as F, didYouMean as I, nearest as L, notText as M, oneOf as N, NUMBER as O, readScalar as P, number as S, CORRECT_IT as T, integer as _, parseJson as a, list as b, snapshot as c, byName as d, choice as f, flag as g, either as h, parseJournal as i, notAMapping as j, integerFrom as k, workEvent as l, duration as m, HEADER as n, serialize as o, closed as p, JOURNAL_FILE as r, markStatus as s, CLIS as t, POLICY as u, isClosed as v, toEditorSchema as w, mapping as x, keysOf as y };
