import { t as __commonJSMin } from "./rolldown-runtime-BuRBZLzk.js";
import { A as clone, C as union, O as $ZodLazy, S as string, _ as object, a as _default, b as record, c as any, d as custom, g as number$1, j as mergeDefs, l as array, o as _enum, p as int, r as ZodRecord, t as ZodNever, u as boolean, v as optional, x as strictObject, y as preprocess } from "./schemas-DIVbFsm0.js";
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
function amount(description) {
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
export { nearest as A, isMapping as C, readScalar as D, oneOf as E, unknownKey as O, integerFrom as S, notText as T, valueSchema as _, convert as a, FLAG as b, flag as c, keysOf as d, list as f, text as g, report as h, closed as i, didYouMean as k, integer as l, number as m, byName as n, duration as o, mapping as p, choice as r, either as s, amount as t, isClosed as u, CORRECT_IT as v, notAMapping as w, NUMBER as x, DURATION as y };
