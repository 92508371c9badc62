import { t as __commonJSMin } from "./rolldown-runtime-BuRBZLzk.js";
import { a as listSome } from "./text-DZijibhz.js";
import { n as InvalidPlaybook, t as Findings } from "./diagnostics-SBVb9HCy.js";
import { _ as object, h as literal, w as unknown } from "./schemas-DIVbFsm0.js";
import { A as nearest, c as flag, d as keysOf, f as list, g as text, i as closed, k as didYouMean, l as integer, m as number, n as byName, o as duration, p as mapping, r as choice, s as either } from "./yaml-schema-B0d_4elH.js";
import { i as normalisePath, r as isGlob, t as covers } from "./globs-gbj3SREC.js";
import { s as POLICY } from "./events-CF53amDy.js";
import { S as readVars, b as lookUp, d as readMarkdown, f as shellOf, g as ignoredKeys, m as readYamlBytes, p as readYaml, u as byId, v as MarkdownItCallable, x as mergeVars, y as asVars } from "./locate-BSznPkjb.js";
import { n as closure, r as groupBy, t as addTo } from "./collections-BbRFv10D.js";
import path from "node:path";
// src/playbook/placeholders.ts
const PLACEHOLDER = /\{\{(\w+)\}\}/g;
const PLACEHOLDER_OR_VARIABLE = /\{\{(\w+)\}\}|\$\{CONVERGE_VAR_(\w+)\}|\$CONVERGE_VAR_(\w+)/g;
/** `{{projectDir}}` differs between jobs, so commands get it when they run. Paths drop it, being relative to it already. */
const PROJECT_DIR = "projectDir";
/** Gives a task its vars, and fills in `{{name}}` from them, once. Unknown names stay as written. */
function withVars(task, vars) {
	const replace = (written, ...names) => {
		const name = names.slice(0, 3).find((each) => typeof each === "string") ?? "";
		return name === "taskId" ? task.id : lookUp(vars, name) ?? written;
	};
	const fill = (text) => text.replace(PLACEHOLDER, (written, name) => replace(written, name));
	const fillPath = (text) => normalisePath(text.replace(PLACEHOLDER_OR_VARIABLE, replace).replace(`{{${PROJECT_DIR}}}/`, ""));
	return {
		...mapTexts(task, fill, fillPath),
		vars
	};
}
function checksWithVars(checks, vars) {
	const fill = (text) => text.replace(PLACEHOLDER, (written, name) => lookUp(vars, name) ?? written);
	return checks.map((check) => mapCheck(check, fill));
}
/** The names of the placeholders in a task that have no value yet. */
function unfilledIn(task) {
	const names = /* @__PURE__ */ new Set();
	const note = (text) => {
		for (const [, name = ""] of text.matchAll(PLACEHOLDER)) names.add(name);
		return text;
	};
	mapTexts(task, note, note);
	return [...names].filter((name) => name !== PROJECT_DIR);
}
function hasPlaceholder(text) {
	return text.search(PLACEHOLDER) !== -1;
}
function mapTexts(task, fill, fillPath) {
	const { body, spawning, handoff } = task;
	return {
		...task,
		alias: task.alias && fill(task.alias),
		title: fill(task.title),
		description: task.description && fill(task.description),
		dependsOn: task.dependsOn.map(fill),
		resetOnFail: task.resetOnFail.map(fill),
		tags: task.tags.map(fill),
		body: body.kind === "shell" ? {
			...body,
			script: fill(body.script)
		} : body.kind === "agent" ? {
			...body,
			prompt: fill(body.prompt)
		} : body,
		materials: task.materials.map(fillPath),
		protect: task.protect.map(fillPath),
		plan: task.plan && {
			...task.plan,
			prompt: fill(task.plan.prompt)
		},
		verify: task.verify && {
			...task.verify,
			criteria: task.verify.criteria.map(fill),
			rubrics: task.verify.rubrics.map((rubric) => ({
				...rubric,
				text: fill(rubric.text)
			}))
		},
		score: task.score && {
			...task.score,
			cmd: fill(task.score.cmd)
		},
		inputs: task.inputs.map(fillPath),
		outputs: task.outputs.map((output) => ({
			...output,
			path: fillPath(output.path)
		})),
		checks: task.checks.map((check) => mapCheck(check, fill)),
		loop: task.loop && mapLoop(task.loop, fill),
		handoff: handoff && {
			...handoff,
			artifact: fillPath(handoff.artifact),
			generate: handoff.generate && fill(handoff.generate)
		},
		spawning: spawning && {
			...spawning,
			listed: spawning.listed.map((child) => ({
				...child,
				id: fill(child.id),
				after: child.after.map(fill),
				vars: Object.fromEntries(Object.entries(child.vars).map(([name, value]) => [name, fill(value)]))
			}))
		}
	};
}
function mapCheck(check, fill) {
	return {
		...check,
		id: fill(check.id),
		cmd: fill(check.cmd),
		description: check.description && fill(check.description)
	};
}
function mapLoop(loop, fill) {
	if (loop.kind === "prompt") return {
		...loop,
		prompt: fill(loop.prompt)
	};
	if (loop.kind === "command") return {
		...loop,
		cmd: fill(loop.cmd)
	};
	const haltWhen = loop.haltWhen.map((check) => mapCheck(check, fill));
	return {
		...loop,
		haltWhen,
		waveCheck: loop.waveCheck && mapCheck(loop.waveCheck, fill)
	};
}
// node_modules/shell-quote/quote.js
var require_quote = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	/** @import { ControlOperator } from './parse' */
	/** @type {ControlOperator['op'][]} */
	var OPS = [
		"||",
		"&&",
		";;&",
		";;",
		";&",
		"|&",
		"<(",
		">(",
		"<<<",
		"<<-",
		"<<",
		">>",
		">&",
		">|",
		"&>>",
		"&>",
		"<&",
		"<>",
		"&",
		";",
		"(",
		")",
		"|",
		"<",
		">"
	];
	var LINE_TERMINATORS = /[\n\r\u2028\u2029]/;
	var GLOB_SHELL_SPECIAL = /[\s#!"$&'():;<=>@\\^`|~]/g;
	/** @type {typeof import('./quote')} */
	module.exports = function quote(xs) {
		var sawComment = false;
		return xs.map(function(s) {
			if (sawComment && typeof s === "string" && LINE_TERMINATORS.test(s)) throw new TypeError("a token after a `comment` must not contain line terminators");
			if (s === "") return "''";
			if (s && typeof s === "object") {
				if ("op" in s && s.op === "glob") {
					if (typeof s.pattern !== "string") throw new TypeError("glob token requires a string `pattern`");
					if (LINE_TERMINATORS.test(s.pattern)) throw new TypeError("glob `pattern` must not contain line terminators");
					if (s.pattern === "") return "''";
					return s.pattern.replace(GLOB_SHELL_SPECIAL, "\\$&");
				}
				if ("op" in s && typeof s.op === "string") {
					if (OPS.indexOf(s.op) < 0) throw new TypeError("invalid `op` value: " + JSON.stringify(s.op));
					return s.op.replace(/[\s\S]/g, "\\$&");
				}
				if ("comment" in s && typeof s.comment === "string") {
					if (LINE_TERMINATORS.test(s.comment)) throw new TypeError("`comment` must not contain line terminators");
					sawComment = true;
					return "#" + s.comment;
				}
				throw new TypeError("unrecognized object token shape");
			}
			if (/'/.test(s) && /!/.test(s)) return "'" + s.replace(/'/g, "'\"'\"'") + "'";
			if (/["\s\\]/.test(s) && !/'/.test(s)) return "'" + s + "'";
			if (/["'\s]/.test(s)) return "\"" + s.replace(/(["\\$`])/g, "\\$1") + "\"";
			return String(s).replace(/([A-Za-z]:)?([#!"$&'()*,:;<=>?@[\\\]^`{|}~])/g, "$1\\$2");
		}).join(" ");
	};
}));
// node_modules/shell-quote/parse.js
var require_parse = /* @__PURE__ */ __commonJSMin(((exports, module) => {
	/**
	* @import {
	* 	ControlOperator,
	* 	Env,
	* 	GlobPattern,
	* 	ParseEntry,
	* } from './parse' */
	var CONTROL = "(?:" + [
		"\\|\\|",
		"\\&(?:\\&|>>?)",
		";;\\&?",
		"[;|]\\&",
		"\\<\\(",
		"\\<\\<\\<",
		"\\<\\<-",
		"\\<\\<(?!\\()",
		">>",
		">[&|(]",
		"<[&>]",
		"[&;()|<>]"
	].join("|") + ")";
	var controlRE = new RegExp("^" + CONTROL + "$");
	var META = "|&;()<> \\t";
	var SINGLE_QUOTE = "'([^']*?)'";
	var ANSI_C_BODY = "(?:\\\\[\\s\\S]|[^\\\\'])*?";
	var ANSI_C_QUOTE = "\\$'" + ANSI_C_BODY + "'";
	var ansiCAt = new RegExp("\\$'" + ANSI_C_BODY + "(?:(')|\\\\?$)", "g");
	var ANSI_C_LETTERS = "abeEfnrtv";
	var ANSI_C_CHARS = "\x07\b\x1B\x1B\f\n\r	\v";
	var hash = /^#$/;
	var SQ = "'";
	var DQ = "\"";
	var DS = "$";
	var TOKEN = "";
	var mult = 4294967296;
	for (var i = 0; i < 4; i++) TOKEN += (mult * Math.random()).toString(16);
	var startsWithToken = new RegExp("^" + TOKEN);
	/**
	* @param {string} s
	* @param {RegExp} r
	*/
	function matchAll(s, r) {
		var origIndex = r.lastIndex;
		var matches = [];
		var matchObj;
		while (matchObj = r.exec(s)) {
			matches[matches.length] = matchObj;
			if (r.lastIndex === matchObj.index) r.lastIndex += 1;
		}
		r.lastIndex = origIndex;
		return matches;
	}
	/**
	* @param {Env} env
	* @param {string} pre
	* @param {string} key
	*/
	function getVar(env, pre, key) {
		var r = typeof env === "function" ? env(key) : env[key];
		if (typeof r === "undefined" && key != "") r = "";
		else if (typeof r === "undefined") r = "$";
		if (typeof r === "object") return pre + TOKEN + JSON.stringify(r) + TOKEN;
		return pre + r;
	}
	var ansiCEscape = /\\([0-7]{1,3}|x[\dA-Fa-f]{1,2}|u[\dA-Fa-f]{1,4}|U[\dA-Fa-f]{1,8}|c(?:\\\\|[\s\S])|[abeEfnrtv\\'"?])/g;
	/**
	* @param {string} m
	* @param {string} escape
	*/
	function expandAnsiCEscape(m, escape) {
		var kind = escape.charAt(0);
		if (kind === "c") {
			var ctrl = escape.charAt(1);
			return ctrl === "?" ? "" : String.fromCharCode(ctrl.charCodeAt(0) & 31);
		}
		if (kind === "x" || kind === "u" || kind === "U") {
			var cp = parseInt(escape.slice(1), 16);
			if (cp > 1114111) return m;
			return String.fromCharCode.apply(null, cp > 65535 ? [55232 + (cp >> 10), 56320 + (cp & 1023)] : [cp]);
		}
		if (kind >= "0" && kind <= "7") return String.fromCharCode(parseInt(escape, 8) & 255);
		var letter = ANSI_C_LETTERS.indexOf(escape);
		return letter < 0 ? escape : ANSI_C_CHARS.charAt(letter);
	}
	/** @param {string} body */
	function expandAnsiC(body) {
		return body.replace(ansiCEscape, expandAnsiCEscape).split("\0")[0];
	}
	/**
	* @param {string} s
	* @param {number} i
	*/
	function closesAnsiC(s, i) {
		ansiCAt.lastIndex = i;
		return !!ansiCAt.exec(s)[1];
	}
	/**
	* @param {string} string
	* @param {Env} [env]
	* @param {{ escape?: string, splitUnquoted?: boolean | string }} [opts]
	* @returns {ParseEntry[]}
	*/
	function parseInternal(string, env, opts) {
		if (!opts) opts = {};
		var BS = opts.escape || "\\";
		var ifs = opts.splitUnquoted === true ? " 	\n" : typeof opts.splitUnquoted === "string" ? opts.splitUnquoted : "";
		var BAREWORD = "(\\" + BS + "['\"$\\" + BS + META + "]|\\$\\$|\\$(?!" + ANSI_C_QUOTE.slice(2) + ")|[^\\s'\"$" + META + "])+";
		var DOUBLE_QUOTE = "\"(?:\\" + BS + "[\\s\\S]|[^\"\\" + BS + "])*\"";
		var matches = matchAll(string, new RegExp(["(" + CONTROL + ")", "(" + ANSI_C_QUOTE + "|" + BAREWORD + "|" + DOUBLE_QUOTE + "|" + SINGLE_QUOTE + ")+"].join("|"), "g"));
		if (matches.length === 0) return [];
		if (!env) env = {};
		var commented = false;
		return matches.map(function(match) {
			var s = match[0];
			if (!s || commented) return;
			if (controlRE.test(s)) return { op: s };
			/** @type {string | boolean} */
			var quote = false;
			var esc = false;
			var out = "";
			/** @type {string[]} */
			var words = [];
			var sawQuote = false;
			/** @type {number | null} */
			var pendingNw = null;
			var isGlob = false;
			/** @type {number} */
			var i;
			function parseEnvVar() {
				i += 1;
				/** @type {number | RegExpMatchArray | null} */
				var varend;
				/** @type {string} */
				var varname;
				var char = s.charAt(i);
				if (char === "{") {
					i += 1;
					if (s.charAt(i) === "}") throw new Error("Bad substitution: " + s.slice(i - 2, i + 1));
					var depth = 1;
					varend = i;
					while (depth > 0 && varend < s.length) {
						if (s.charAt(varend) === "{" && s.charAt(varend - 1) === "$") depth += 1;
						else if (s.charAt(varend) === "}") depth -= 1;
						varend += 1;
					}
					if (depth !== 0) throw new Error("Bad substitution: " + s.slice(i));
					varend -= 1;
					varname = s.slice(i, varend);
					i = varend;
				} else if (/[*@#?$!-]/.test(char)) varname = char;
				else {
					var slicedFromI = s.slice(i);
					varend = slicedFromI.match(/[^\w\d_]/);
					if (!varend) {
						varname = slicedFromI;
						i = s.length;
					} else {
						varname = slicedFromI.slice(0, varend.index);
						i += varend.index - 1;
					}
				}
				return getVar(env, "", varname);
			}
			function flushRun() {
				if (pendingNw === null) return;
				if (pendingNw === 0) {
					if (out !== "") {
						words[words.length] = out;
						out = "";
					}
				} else {
					words[words.length] = out;
					out = "";
					for (var fe = 1; fe < pendingNw; fe += 1) words[words.length] = "";
				}
				pendingNw = null;
			}
			for (i = 0; i < s.length; i++) {
				var c = s.charAt(i);
				if (ifs && c !== DS) flushRun();
				isGlob = isGlob || !quote && (c === "*" || c === "?");
				if (esc) {
					out += c;
					esc = false;
				} else if (quote) {
					if (c === quote) quote = false;
					else if (quote == SQ) out += c;
					else if (c === BS) {
						i += 1;
						c = s.charAt(i);
						if (c === DQ || c === BS || c === DS) out += c;
						else out += BS + c;
					} else if (c === DS) out += parseEnvVar();
					else out += c;
				} else if (c === DQ || c === SQ) {
					quote = c;
					sawQuote = true;
				} else if (controlRE.test(c)) return { op: s };
				else if (hash.test(c)) {
					commented = true;
					var commentObj = { comment: string.slice(match.index + i + 1) };
					if (out.length) return [out, commentObj];
					return [commentObj];
				} else if (c === BS) esc = true;
				else if (c === DS && s.charAt(i + 1) === SQ && closesAnsiC(s, i)) {
					flushRun();
					sawQuote = true;
					out += expandAnsiC(s.slice(i + 2, ansiCAt.lastIndex - 1));
					i = ansiCAt.lastIndex - 1;
				} else if (c === DS) {
					var value = parseEnvVar();
					if (!ifs) out += value;
					else for (var vi = 0; vi < value.length; vi += 1) {
						var vc = value.charAt(vi);
						if (ifs.indexOf(vc) < 0) {
							flushRun();
							out += vc;
						} else if (pendingNw === null) pendingNw = vc === " " || vc === "	" || vc === "\n" ? 0 : 1;
						else if (vc !== " " && vc !== "	" && vc !== "\n") pendingNw += 1;
					}
				} else out += c;
			}
			if (isGlob) return {
				op: "glob",
				pattern: out
			};
			if (ifs) {
				if (pendingNw !== null && pendingNw > 0) {
					words[words.length] = out;
					out = "";
					for (var te = 1; te < pendingNw; te += 1) words[words.length] = "";
				}
				if (out !== "" || sawQuote && words.length === 0) words[words.length] = out;
				return words;
			}
			return out;
		}).reduce(function(prev, arg) {
			if (typeof arg === "undefined") return prev;
			/** @type {ParseEntry[]} */ [].concat(arg).forEach(function(entry) {
				prev[prev.length] = entry;
			});
			return prev;
		}, []);
	}
	/** @type {typeof import('./parse')} */
	module.exports = function parse(s, env, opts) {
		var mapped = parseInternal(s, env, opts);
		if (typeof env !== "function") return mapped;
		return mapped.reduce(function(acc, s) {
			if (typeof s === "object") {
				acc[acc.length] = s;
				return acc;
			}
			var xs = s.split(RegExp("(" + TOKEN + ".*?" + TOKEN + ")", "g"));
			if (xs.length === 1) {
				acc[acc.length] = xs[0];
				return acc;
			}
			xs.filter(Boolean).forEach(function(x) {
				acc[acc.length] = startsWithToken.test(x) ? JSON.parse(x.split(TOKEN)[1]) : x;
			});
			return acc;
		}, []);
	};
}));
// node_modules/shell-quote/index.js
var require_shell_quote = /* @__PURE__ */ __commonJSMin(((exports) => {
	exports.quote = require_quote();
	exports.parse = require_parse();
}));
// src/playbook/schemas.ts
var import_shell_quote = require_shell_quote();
const ANY_LIST = unknown().meta({ type: ["array"] });
const ANY_MAPPING = object({});
const CHECK = mapping("A shell command that must exit 0.", {
	id: text("Its name in reports."),
	cmd: text("It runs in bash, at the project root."),
	description: text("What it proves."),
	timeoutMs: duration("Default 10m."),
	type: text("\"ai\" for a check that a model judges.")
});
const RUBRIC = closed("A check that a model judges.", {
	id: CHECK.out.shape.id,
	type: literal("ai"),
	description: CHECK.out.shape.description,
	rubric: text("What the judge is to look for."),
	check: text("Another name for rubric."),
	threshold: number("The least score that passes, such as 0.8, 8 or 80.", 0)
});
const AGENT = mapping("Who does the work.", {
	provider: list("A provider of the project file, or several, which later attempts try in order."),
	model: list("As the CLI names it."),
	timeoutMs: duration("For one call."),
	allowedTools: list("Another name for allowed-tools.")
});
const ai = list("Who does the work. Later attempts try the next in a list.", either("", text(""), AGENT));
const agent = list("Short for ai.provider.");
const SCORE = closed("A number to improve, wave by wave.", {
	cmd: text("The last line that it prints must hold one number."),
	command: text("Another name for cmd."),
	direction: text("max or min."),
	target: text("The task passes on reaching it."),
	waves: integer("The most waves. Default 10."),
	plateau: integer("The most waves in a row with no gain. Default 3."),
	candidates: integer("How many jobs try each wave.")
});
const VERIFY = closed("", {
	criteria: list("By default, the body's acceptance criteria."),
	ai,
	agent
});
const BATON_KEYS = closed("Baton's own keys.", {
	always: flag("Run the body even if the checks hold."),
	final: flag("False if the outputs and checks need not hold at the end."),
	timeout: duration("For the body and each check."),
	protect: list("More globs that agents may not change."),
	verify: either("Have a fresh agent judge criteria.", flag(""), ANY_LIST, VERIFY),
	score: SCORE
});
const HANDOFF = mapping("Once its checks pass, the task waits for a review.", {
	artifact: text("The file that the reviewer reads."),
	format: choice("", "md", "html"),
	generate: text("What the agent is to put in it."),
	prompt: text("Another name for generate.")
});
const condition = either("", text(""), CHECK);
const LOOP = mapping("", {
	prompt: text("Asks the agent whether the loop is done."),
	cmd: text("Ends the loop by printing \"done\"."),
	max_waves: integer("Default 10."),
	halt_when: list("Ends the loop when all of these pass.", condition),
	wave_check: either("Exit 0 ends the loop, and 2 gives up.", condition)
});
const SPAWN = closed("Makes the task a spawner.", {
	template: text("For manifest rows that name none."),
	min_children: integer("", 0),
	max_children: integer("", 0),
	apply: choice("When the manifest is applied.", "auto", "manual")
});
const CHILD = mapping("", {
	id: text(""),
	template: text("A folder under templates/."),
	vars: byName(""),
	depends_on: list(""),
	inherit_vars: flag("")
});
const checks = list("What proves it done.", CHECK);
const shared = {
	title: text("For people and prompts."),
	description: text("For people and prompts."),
	prompt: text("In place of the body."),
	inputs: list("Paths or globs that must exist first. They also order tasks."),
	outputs: list("Paths or globs that must exist afterwards. \"path (deleted)\" must not."),
	checks,
	skill: list("Another name for skills."),
	agent,
	ai,
	vars: either("Values for {{name}} and $CONVERGE_VAR_NAME.", byName(""), ANY_LIST),
	tags: list("For selection, hooks and tag: references.")
};
const dependsOn = list("The tasks that it waits for.");
const TASK = mapping("The front matter of a TASK.md. Any other key is a var.", {
	...shared,
	id: text("Another name for references."),
	name: text("Another name for title."),
	passthrough: flag("Run the body's shell fences, and no agent."),
	checks: list("What proves it done.", either("", CHECK, RUBRIC)),
	tests: list("Another name for checks.", CHECK),
	depends_on: dependsOn,
	dependencies: list("Another name for depends_on."),
	"on-fail": mapping("", { reset: list("Tasks to do again between this one's attempts.") }),
	skills: list("Skills to put in the prompt."),
	handoff: HANDOFF,
	review: HANDOFF,
	stub: mapping("", { cmd: text("What \"run --stub\" runs in place of the body.") }),
	cmd: text("A Python stub in the task's scripts/."),
	"allowed-tools": list("In Claude Code's names."),
	plan: either("The agent plans first.", flag(""), ANY_MAPPING),
	planning: either("Another name for plan.", flag(""), ANY_MAPPING),
	materials: list("Files beside the task's own, to copy for each attempt."),
	mode: choice("", "task", "leaf", "spawner", "converger", "gateway"),
	converge: either("Repeats the body in waves.", text(""), LOOP),
	spawn: SPAWN,
	spawns: list("Children to spawn.", CHILD),
	seed: mapping("The agent spawns the children.", { mode: literal("cli") }),
	baton: BATON_KEYS
});
const INLINE_KEYS = Object.keys(shared);
const TASK_ENTRY = mapping("Its keys replace those of the task's file.", {
	path: text("A folder under tasks/."),
	id: text("Another name for path."),
	name: text("Another name for path."),
	file: text("The task's file, from the playbook's folder."),
	depends_on: dependsOn,
	...shared
});
const STALL = mapping("", {
	maxConsecutive: integer("Waves without progress that fail a loop. Default 2.", 0),
	backoffMs: integer("The pause after one.", 0)
});
const RUN = mapping("", {
	maxTaskAttempts: integer("Runs of a body before its task fails. Default 3."),
	maxDuration: duration("After this long in bodies and checks, the run pauses."),
	workers: integer("Tasks at once. Above 1, siblings are not chained."),
	stall: STALL
});
const INPUT = mapping("", {
	description: text(""),
	required: flag(""),
	default: text(""),
	type: text("")
});
const HOOK = mapping("", {
	id: text(""),
	on: text("task:start, task:complete or task:fail."),
	fn: mapping("", {
		shell: text(""),
		builtin: choice("", "git-commit", "pr-create"),
		config: byName("")
	}),
	tags: list(""),
	taskIds: list(""),
	filter: mapping("", {
		tags: list(""),
		taskIds: list("")
	}),
	blocking: flag("Its failure fails the task.")
});
const PLAYBOOK = mapping("A playbook.yml.", {
	name: text(""),
	description: text("Its first sentence titles the pull request."),
	tasks: list("Which tasks run, and in what order. By default, all.", either("", text(""), TASK_ENTRY)),
	run: RUN,
	goals: list("Their checks must pass on the final tree.", mapping("", {
		id: text(""),
		description: text(""),
		checks,
		depends_on: list("")
	})),
	checks: list("Run on the final tree.", CHECK),
	inputs: byName("Given with --var.", either("", text("Its description."), INPUT)),
	key: text("The input that tells runs apart."),
	hooks: list("", HOOK),
	variables: byName("Default vars for every task.")
});
// src/playbook/read-agent.ts
/** The agents for a task, in the order in which its attempts try them: each provider with each of its models. */
function readAgentChoices(owner) {
	const fallback = owner.get("agent").texts();
	const entries = owner.get("ai").items();
	if (entries.length === 0) return fallback.map((provider) => ({ provider }));
	return entries.flatMap((entry) => {
		if (typeof entry.value === "string") return [{ provider: entry.value }];
		entry.expectKeys(AGENT, ignoredKeys("maxRetries", "options"));
		const providers = entry.get("provider").isSet ? entry.get("provider").texts() : fallback;
		const models = entry.get("model").texts();
		const timeoutMs = entry.get("timeoutMs").duration();
		const orAny = (names) => names.length > 0 ? names : [void 0];
		return orAny(providers).flatMap((provider) => orAny(models).map((model) => ({
			provider,
			model,
			timeoutMs
		})));
	});
}
function readAgentSettings(front) {
	return {
		ai: readAgentChoices(front),
		allowedTools: readTools(front.get("allowed-tools")) ?? readTools(front.get("ai").get("allowedTools")),
		plan: readPlan(front.get("plan", "planning")),
		materials: front.get("materials").texts()
	};
}
/** A list, or one line such as `Read, Bash(git log:*)`. */
function readTools(field) {
	return field.isSet ? field.texts().flatMap((text) => text.match(/[^\s,()]+(?:\([^)]*\))?/g) ?? []) : void 0;
}
function readPlan(field) {
	if (!field.isMap) return field.flag() ? {
		prompt: "",
		output: "plan.md"
	} : void 0;
	field.expectKeys([
		"prompt",
		"output",
		"outputPrompt"
	]);
	return {
		prompt: [field.get("prompt").text(), field.get("outputPrompt").text()].filter(Boolean).join("\n\n"),
		output: field.get("output").text() ?? "plan.md"
	};
}
// src/playbook/read-checks.ts
const SHAPE = "Write it as \"- id: <name>\" with \"cmd: <shell command>\" below it.";
/** Reads `checks`, or its older name `tests`. A check that cannot run is an error, since dropping it could pass bad work. */
function readChecks(owner, hasJudge = false) {
	if (owner.get("checks").isSet && owner.get("tests").isSet) owner.get("tests").error("\"checks\" and \"tests\" are two names for one list.", "Put them all under \"checks\".");
	return owner.get("checks", "tests").items().flatMap((item, index) => hasJudge && item.get("type").value === "ai" ? [] : readCheck(item, `check-${index + 1}`) ?? []);
}
/** A loop's condition may also be a bare command. */
function readCondition(item, id) {
	return typeof item.value === "string" && item.value.trim() ? {
		id,
		cmd: item.value
	} : readCheck(item, id);
}
function readCheck(item, fallbackId) {
	if (!item.isMap) return item.error(`${item.name} must be a mapping with an id and a cmd.`, SHAPE);
	const type = item.get("type").text();
	if (type === "ai") return item.get("type").error("A check of type \"ai\" can stand only among the checks of a TASK.md.", "Move it there.");
	if (type === "test") return item.get("type").error(`A check of type "${type}" cannot be run.`, SHAPE);
	item.expectKeys(CHECK, ignoredKeys("tags"));
	const cmd = item.get("cmd").requiredText(SHAPE);
	if (cmd === void 0) return void 0;
	return {
		id: item.get("id").text()?.trim() || fallbackId,
		cmd,
		at: item.get("cmd").location,
		description: item.get("description").text(),
		timeoutMs: item.get("timeoutMs").duration()
	};
}
// src/playbook/read-modes.ts
const DEFAULT_MAX_WAVES = 10;
const WAVE_KEYS = [
	"max_waves",
	"halt_when",
	"wave_check"
];
const SCRIPT_SEEDS = [
	"wbs",
	"seeds",
	"from_seed"
];
/** The keys that a task may not have when it states this `mode`. */
const RULED_OUT = {
	task: ["spawn", "converge"],
	leaf: ["spawn", "converge"],
	spawner: ["converge"],
	converger: ["spawn"],
	gateway: [
		"spawn",
		"converge",
		"outputs"
	]
};
/** Whether a task loops, spawns or only waits for a review. */
function readModes(front) {
	const mode = front.get("mode").oneOf("task", "leaf", "spawner", "converger", "gateway");
	for (const key of mode ? RULED_OUT[mode] : []) {
		const field = front.get(key);
		if (field.items().length > 0) field.error(`A task with "mode: ${mode}" cannot have "${key}".`, "Remove one of the two.");
	}
	const loop = readLoop(front.get("converge"));
	if (mode === "converger" && !(loop?.kind === "converger" && (loop.haltWhen.length > 0 || loop.waveCheck))) front.get("mode").error("This converger has nothing to tell it when to stop.", "Add converge.halt_when or converge.wave_check.");
	const spawns = mode === "spawner" || [
		"spawn",
		"spawns",
		"seed"
	].some((key) => front.get(key).isSet);
	for (const key of SCRIPT_SEEDS.filter((each) => front.get(each).isSet)) refuseScriptSeed(front.get(key));
	return {
		gateway: mode === "gateway",
		loop,
		spawning: spawns ? readSpawning(front) : void 0
	};
}
function readLoop(field) {
	if (!field.isMap) return field.text()?.trim() ? {
		kind: "prompt",
		prompt: field.text() ?? ""
	} : void 0;
	if (WAVE_KEYS.some((key) => field.get(key).isSet)) {
		field.expectKeys(WAVE_KEYS, ignoredKeys("prompt", "cmd"));
		const waveCheck = field.get("wave_check");
		return {
			kind: "converger",
			maxWaves: field.get("max_waves").integer(1) ?? DEFAULT_MAX_WAVES,
			haltWhen: field.get("halt_when").items().flatMap((item, index) => readCondition(item, `halt-${index + 1}`) ?? []),
			waveCheck: waveCheck.isSet ? readCondition(waveCheck, "wave_check") : void 0
		};
	}
	field.expectKeys(LOOP);
	const cmd = field.get("cmd").text();
	const prompt = field.get("prompt").text();
	if (cmd) return {
		kind: "command",
		cmd
	};
	if (prompt) return {
		kind: "prompt",
		prompt
	};
	return field.error("\"converge\" does not say when the loop ends.", "Give it a prompt, a cmd, halt_when or wave_check.");
}
function readSpawning(front) {
	const spawn = front.get("spawn");
	spawn.expectKeys(SPAWN);
	const minChildren = spawn.get("min_children").integer(0);
	const maxChildren = spawn.get("max_children").integer(0);
	if ((minChildren ?? 0) > (maxChildren ?? Number.POSITIVE_INFINITY)) spawn.get("min_children").error("\"spawn.min_children\" is above \"spawn.max_children\".", "Lower it.");
	const seed = front.get("seed");
	if (seed.isSet && seed.get("mode").value !== "cli") refuseScriptSeed(seed);
	return {
		minChildren,
		maxChildren,
		template: spawn.get("template").text(),
		apply: spawn.get("apply").oneOf("auto", "manual") ?? "auto",
		listed: front.get("spawns").items().flatMap(readListedChild),
		seed: seed.isSet
	};
}
function readListedChild(item) {
	item.expectKeys(CHILD, ignoredKeys("title", "description"));
	const id = item.get("id").requiredText("Give the child an id.");
	const template = item.get("template").requiredText("Name a folder under templates/.");
	if (id === void 0 || template === void 0) return [];
	const inherit = item.get("inherit_vars").flag() ?? true;
	return [{
		id,
		template,
		vars: readVars(item.get("vars")),
		after: item.get("depends_on").texts(),
		inherit
	}];
}
function refuseScriptSeed(field) {
	field.error(`${field.name} asks for a JavaScript seed, which Baton does not run.`, "Use \"mode: spawner\", and run \"converge spawn <id> <template>\" in the body.");
}
// src/playbook/read-score.ts
const HIGHER = [
	"max",
	"maximize",
	"maximise",
	"higher",
	"up"
];
const LOWER = [
	"min",
	"minimize",
	"minimise",
	"lower",
	"down"
];
const MOST_CANDIDATES = 20;
/** Reads a task's `baton.score`. */
function readScore(field) {
	if (!field.isSet) return void 0;
	const shape = "Write \"score: {cmd: <command>, direction: max}\", or min.";
	if (!field.isMap) return field.error(`${field.name} needs a command and a direction.`, shape);
	field.expectKeys(SCORE);
	const cmd = field.get("cmd", "command").requiredText(shape);
	const direction = field.get("direction").requiredText(shape) && field.get("direction").oneOf(...HIGHER, ...LOWER);
	const candidates = field.get("candidates").integer(1) ?? 1;
	if (candidates > MOST_CANDIDATES) field.get("candidates").error(`A wave may have at most ${MOST_CANDIDATES} candidates.`, "Lower it.");
	if (!cmd || !direction) return void 0;
	return {
		cmd,
		direction: HIGHER.includes(direction) ? "max" : "min",
		target: field.get("target").number(),
		waves: field.get("waves").integer(1) ?? 10,
		plateau: field.get("plateau").integer(1) ?? 3,
		candidates
	};
}
// src/playbook/markdown-sections.ts
const parser = new MarkdownItCallable({ html: true }).disable("inline");
/** A line such as `**Test plan**` or `Test plan:` counts as a heading of the lowest level. */
const LABEL = /^(?:(\*\*|__)[^*_\n]{1,60}\1:?|[\p{L} ]{1,40}:)$/u;
const CRITERIA = /^(?:acceptance(?! test plan)|(?:success|completion|exit|done) criteria|criteria\b|definition of done|done when|acs?$)/;
const FALLBACK_CRITERIA = /^(?:functional )?requirements$/;
const OTHER_SECTION = /^(?:notes?|constraints|tests?(?: plan)?|testing|smoke tests?|out of scope|non goals|approach|edge cases|(?:affected )?files|depend\w+(?: on)?|status|references|open questions)\b/;
const LIST_MARKER = /^\s*(?:[-*+]|\d+[.)])\s+(?:\[[ xX]?\]\s*)?/;
function blocksOf(markdown) {
	const lines = markdown.split("\n");
	const tokens = parser.parse(markdown, {});
	return tokens.flatMap((token, index) => {
		if (!token.map || token.level !== (token.type === "list_item_open" ? 1 : 0)) return [];
		const line = token.map[0] + 1;
		const text = lines.slice(...token.map).join("\n").trim();
		switch (token.type) {
			case "heading_open": return [{
				kind: "heading",
				level: Number(token.tag.slice(1)),
				line,
				text: tokens[index + 1]?.content ?? ""
			}];
			case "list_item_open": return [{
				kind: "item",
				line,
				text: text.replace(LIST_MARKER, "")
			}];
			case "fence": return [{
				kind: "fence",
				language: token.info.trim().toLowerCase(),
				line,
				text: token.content.trimEnd()
			}];
			case "table_open": return [{
				kind: "table",
				rows: rowsOf(tokens, index),
				line,
				text
			}];
			case "paragraph_open":
			case "blockquote_open": return [LABEL.test(text) ? {
				kind: "heading",
				level: 7,
				line,
				text
			} : {
				kind: "paragraph",
				line,
				text
			}];
			default: return [];
		}
	});
}
/** The blocks under each heading that matches `words`. Headings are matched in lower case, without numbers or markup. */
function sectionsOf(blocks, words) {
	return under(blocks, words, () => true).filter(({ kind }) => kind !== "heading");
}
function under(blocks, words, mayClose) {
	let openLevel;
	const title = blocks.find((block) => block.kind === "heading");
	return blocks.filter((block) => {
		if (block.kind !== "heading") return openLevel !== void 0;
		if (openLevel !== void 0 && (block.level > openLevel || !mayClose(block))) return true;
		openLevel = !(block === title && block.level === 1) && words.test(wordsOf(block.text)) ? block.level : void 0;
		return false;
	});
}
function wordsOf(markdown) {
	return (markdown.toLowerCase().match(/\p{L}+/gu) ?? []).join(" ");
}
/**
* A document's acceptance criteria. Every item, row and paragraph of the section counts, since a missed one is never
* judged.
*/
function criteriaOf(blocks) {
	const mayClose = ({ level, text }) => level < 7 || OTHER_SECTION.test(wordsOf(text));
	const named = under(blocks, CRITERIA, mayClose);
	const section = named.length > 0 ? named : under(blocks, FALLBACK_CRITERIA, mayClose);
	return section.flatMap((block, index) => {
		const [before, after] = [section[index - 1], section[index + 1]];
		const isLeadIn = (each) => each?.kind === "heading" || each?.kind === "paragraph" && /:[*_]*$/.test(each.text);
		const lead = before && isLeadIn(before) ? `${before.text}\n` : "";
		switch (block.kind) {
			case "table": return block.rows.slice(1).map((cells, row) => ({
				kind: "item",
				line: block.line + row + 2,
				text: cells.filter((cell) => /\p{L}/u.test(cell)).join(": ")
			}));
			case "fence": return [{
				kind: "item",
				line: block.line,
				text: `${lead}\`\`\`${block.language}\n${block.text}\n\`\`\``
			}];
			case "item": return block.text ? [block] : [];
			default:
				if (isLeadIn(block) && after && after.kind !== "heading" || /^\W*smoke test/i.test(block.text)) return [];
				return [{
					...block,
					text: block.kind === "heading" ? block.text : lead + block.text
				}];
		}
	});
}
function rowsOf(tokens, start) {
	const rows = [];
	for (let index = start, token = tokens[index]; token && token.type !== "table_close"; token = tokens[++index]) {
		if (token.type === "tr_open") rows.push([]);
		if (token.type === "inline") rows.at(-1)?.push(token.content);
	}
	return rows;
}
// src/playbook/read-verify.ts
const SCALES = [
	1,
	10,
	100
];
const DEFAULT_THRESHOLD = .7;
const WHOLE_TASK = "The work does all that the task asks.";
/** `baton.verify`: true or false, a list of criteria, or a mapping with `criteria` and the verifier's `ai`. */
function readVerify(field, body, byDefault) {
	if (field.isMap) field.expectKeys(VERIFY);
	else if (!field.isList && !(field.flag() ?? byDefault)) return void 0;
	const listed = (field.isList ? field : field.get("criteria")).texts();
	const criteria = listed.length > 0 ? listed : criteriaOf(blocksOf(body)).map(({ text }) => text);
	return {
		criteria: criteria.length > 0 ? criteria : [WHOLE_TASK],
		rubrics: [],
		ai: readAgentChoices(field)
	};
}
/** Adds a task's checks of type `ai`. The scale is the smallest of 1, 10 and 100 that holds the threshold. */
function withRubrics(verify, checks) {
	const rubrics = checks.items().flatMap((item, index) => {
		if (item.get("type").value !== "ai") return [];
		item.expectKeys(RUBRIC);
		const text = item.get("rubric", "check").requiredText("Say what the judge is to look for.");
		const threshold = item.get("threshold").number() ?? DEFAULT_THRESHOLD;
		const scale = threshold > 0 ? SCALES.find((top) => threshold <= top) : void 0;
		if (!scale) item.get("threshold").error("A threshold must be above 0, and at most 100.", "Write one such as 0.8, 8 or 80.");
		return text && scale ? [{
			id: item.get("id").text()?.trim() || `check-${index + 1}`,
			text,
			threshold,
			scale
		}] : [];
	});
	return rubrics.length > 0 ? {
		criteria: [],
		ai: [],
		...verify,
		rubrics
	} : verify;
}
// src/playbook/read-task.ts
const KEYS = [...keysOf(TASK), ...SCRIPT_SEEDS];
const IGNORED_KEYS = {
	...ignoredKeys("needs", "requires", "context", "context-depth", "correction-budget", "diagnosis-hints", "auto-converge"),
	...ignoredKeys("materialization"),
	needs: "To wait for other tasks, list them under depends_on.",
	executor: "For a script, set \"passthrough: true\" and put it in the body.",
	blocking: "A failed task always holds back its dependents.",
	"retry-full-body": "Every retry gets the whole body."
};
/** A typing mistake in one of these keys would silently leave a task unchecked or out of order. */
const IMPORTANT_KEYS = [
	"checks",
	"outputs",
	"inputs",
	"depends_on",
	"passthrough"
];
const OUTPUT_NOTE = /\s+\((new|modified|deleted)\b[^()]*\)$/i;
/** Reads a task as written: its placeholders are unfilled and its edges unresolved. */
function readTask(id, { front, body }) {
	const modes = readModes(front);
	const handoff = readHandoff(front.get("handoff", "review"));
	front.get("on-fail").expectKeys(["reset"]);
	const task = {
		...modes,
		id,
		alias: front.get("id").text()?.trim(),
		title: front.get("title", "name").text()?.trim() || id,
		description: front.get("description").text()?.trim(),
		location: {
			file: front.location.file,
			line: 1
		},
		dependsOn: front.get("depends_on", "dependencies").texts(),
		needs: [],
		bodyFirst: false,
		body: { kind: "none" },
		inputs: front.get("inputs").texts(),
		outputs: front.get("outputs").texts().map(readOutput),
		checks: readChecks(front, true),
		vars: {
			...otherKeysAsVars(front),
			...front.get("vars").isList ? {} : readVars(front.get("vars"))
		},
		tags: front.get("tags").texts(),
		skills: [...front.get("skills").texts(), ...front.get("skill").texts()],
		...readAgentSettings(front),
		...readBatonKeys(front.get("baton"), body),
		handoff,
		stub: readStub(front),
		resetOnFail: front.get("on-fail").get("reset").texts()
	};
	const verify = withRubrics(task.verify, front.get("checks", "tests"));
	if (task.score && (task.loop || task.spawning || task.gateway || verify)) front.get("baton").get("score").error("A task with a score has waves of its own, and cannot also loop, spawn, be a gateway or be judged by a model.", "Move that to a task of its own.");
	return withArtifact({
		...task,
		verify,
		body: readBody(front, body, task)
	});
}
/** Reads the keys under `baton`. `verifies` is the default for `baton.verify`. */
function readBatonKeys(own, body, verifies = false) {
	own.expectKeys(BATON_KEYS);
	return {
		always: own.get("always").flag() ?? false,
		final: own.get("final").flag() ?? true,
		timeoutMs: own.get("timeout").duration(),
		protect: own.get("protect").texts(),
		verify: readVerify(own.get("verify"), body, verifies),
		score: readScore(own.get("score"))
	};
}
function readOutput(written) {
	return {
		path: written.replace(OUTPUT_NOTE, ""),
		deleted: OUTPUT_NOTE.exec(written)?.[1]?.toLowerCase() === "deleted"
	};
}
/** The file to be reviewed must exist before the review, so it becomes an output, or for a gateway an input. */
function withArtifact(task) {
	const { handoff, gateway, inputs, outputs } = task;
	if (!handoff) return task;
	if (gateway) return {
		...task,
		inputs: [.../* @__PURE__ */ new Set([...inputs, handoff.artifact])]
	};
	const others = outputs.filter((output) => output.path !== handoff.artifact);
	return {
		...task,
		outputs: [...others, {
			path: handoff.artifact,
			deleted: false
		}]
	};
}
function readBody(front, text, task) {
	const passthrough = front.get("passthrough");
	if (task.gateway) return { kind: "none" };
	if (passthrough.flag()) {
		const script = shellOf(text);
		if (script !== void 0) return {
			kind: "shell",
			script
		};
		if (text) passthrough.error("The task is passthrough, but its body has no shell block.", "Put the script in a ```bash fence.");
		return { kind: "none" };
	}
	const prompt = text || front.get("prompt").text()?.trim() || "";
	return prompt || task.skills.length > 0 || task.handoff?.generate || task.score || task.description && task.outputs.length > 0 ? {
		kind: "agent",
		prompt
	} : { kind: "none" };
}
function readHandoff(field) {
	if (!field.isSet) return void 0;
	field.expectKeys(HANDOFF, ignoredKeys("skill"));
	const artifact = field.get("artifact").requiredText("Name the file that the reviewer reads.");
	if (artifact === void 0) return void 0;
	return {
		artifact,
		format: field.get("format").oneOf("md", "html"),
		generate: field.get("generate", "prompt").text()
	};
}
function readStub(front) {
	front.get("stub").expectKeys(["cmd"], ignoredKeys("cleanup"));
	const script = front.get("cmd").text();
	const file = script && path.posix.join(path.posix.dirname(front.location.file), "scripts", script);
	return front.get("stub").get("cmd").text() ?? (file && `python3 "$CONVERGE_WORKSPACE"/${(0, import_shell_quote.quote)([file])}`);
}
function otherKeysAsVars(front) {
	const others = front.entries().filter(([key]) => !KEYS.includes(key));
	for (const [key, field] of others) {
		const meant = field.isList || key.length > 8 ? nearest(key, IMPORTANT_KEYS) : void 0;
		if (Object.hasOwn(IGNORED_KEYS, key)) field.warn(`${field.name} has no effect.`, IGNORED_KEYS[key] ?? "");
		else if (meant) field.warn(`${field.name} is not a known key, so it only becomes a var.`, `Did you mean "${meant}"?`);
	}
	return asVars(others.filter(([key]) => !Object.hasOwn(IGNORED_KEYS, key)));
}
// src/playbook/template.ts
const TASK_FILE = "TASK.md";
const PARAMS_FILE = "PARAMS.yml";
const FITS = {
	string: /(?:)/,
	number: /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i,
	boolean: /^(?:true|false)$/
};
/** The file that a spawn's `template` stands for: a name under templates/, or a path from the project root. */
function templateFile({ dir }, reference) {
	const isPath = /\/|\.md$|^\.converge/.test(reference);
	const written = normalisePath(isPath ? reference : `${dir}/templates/${reference}`);
	return written.endsWith(".md") ? written : `${written}/${TASK_FILE}`;
}
function parseTemplate(text, file, paramsText) {
	const findings = new Findings();
	const source = readMarkdown(text, file, findings);
	const params = paramsText === void 0 ? void 0 : readYaml(paramsText, paramsFileOf(file), findings);
	return {
		template: source && readTemplate(source, params),
		diagnostics: findings.all
	};
}
function paramsFileOf(file) {
	return path.posix.join(path.posix.dirname(file), PARAMS_FILE);
}
function readTemplate(source, paramsFile) {
	const params = {
		...declaredVars(source.front.get("vars")),
		...paramsFile && declaredParams(paramsFile)
	};
	return {
		task: readTask("{{taskId}}", source),
		params: Object.keys(params).length > 0 ? params : void 0
	};
}
/** The vars of a spawned child. If its template declares vars, the child gets only the declared ones. */
function childVars({ task, params }, offered) {
	const { explicit, inherited, wave, execDir } = offered;
	const counter = /^\d*$/.test(inherited.wave ?? "") ? { wave: String(wave) } : {};
	if (!params) return {
		vars: mergeVars(task.vars, inherited, counter, explicit),
		missing: [],
		invalid: []
	};
	const given = mergeVars(inherited, counter, { exec_dir: execDir }, explicit);
	const chosen = Object.entries(params).map(([name, param]) => ({
		...param,
		name,
		value: lookUp(given, name) || (param.default ?? lookUp(task.vars, name))
	}));
	const values = chosen.flatMap(({ name, value }) => value === void 0 ? [] : [[name, value]]);
	return {
		vars: mergeVars(task.vars, Object.fromEntries(values)),
		missing: chosen.filter(({ required, value }) => required && !value).map(({ name }) => name),
		invalid: chosen.filter(({ type, value }) => type && value && !FITS[type].test(value)).map(({ name, type, value }) => `${name} must be a ${type}, not ${JSON.stringify(value)}.`)
	};
}
function renderTask({ task }, { id, parent, vars }) {
	return withVars({
		...task,
		id,
		parent,
		template: task.location.file
	}, vars);
}
function declaredVars(field) {
	const names = field.isList ? field.texts() : field.entries().map(([name]) => name);
	const defaults = field.isList ? {} : readVars(field);
	return Object.fromEntries(names.map((name) => [name, { required: !lookUp(defaults, name) }]));
}
function declaredParams(file) {
	file.expectKeys(["params"]);
	return Object.fromEntries(file.get("params").entries().map(([name, field]) => {
		field.expectKeys([
			"type",
			"required",
			"default",
			"description"
		]);
		return [name, {
			type: field.get("type").oneOf("string", "number", "boolean"),
			required: field.get("required").flag() ?? false,
			default: field.get("default").text()
		}];
	}));
}
// src/playbook/task-references.ts
/** Each suggestion costs a pass over all names, so only the first unknown references get one. */
const MOST_SUGGESTIONS = 50;
/** Finds tasks by id, front matter id, name without the number, dotted path or `tag:`, in that order. */
var References = class {
	#tasks;
	#byName;
	#suggestions = 0;
	constructor(tasks) {
		this.#tasks = tasks;
	}
	/** Where a name fits several tasks, a sibling of `from` is the one that is meant. */
	resolve(written, from) {
		const reference = written.normalize("NFC");
		if (reference.startsWith("tag:")) {
			const tasks = this.#named(`tag:${reference.slice(4).trim()}`);
			return tasks.length > 0 ? { tasks } : this.#unknown(reference, `No task has the tag in "${reference}".`);
		}
		const direct = this.#candidates(reference, from);
		const found = direct.length > 0 ? direct : this.#byPath(reference.split(/\/tasks\/|[./]/));
		const siblings = found.filter((task) => from && task.parent === from.parent);
		const tasks = siblings.length > 0 ? siblings : found;
		if (tasks.length === 1) return { tasks };
		if (tasks.length === 0) return this.#unknown(reference, `There is no task "${reference}".`);
		return {
			problem: `"${reference}" could be any of ${listSome(tasks.map(({ id }) => id))}.`,
			hint: "Use the full id."
		};
	}
	#candidates(name, from) {
		const exact = this.#tasks.get(name);
		if (exact) return [exact];
		const others = (kind) => this.#named(`${kind}:${name}`).filter((task) => task !== from);
		return others("alias").length > 0 ? others("alias") : others("short");
	}
	#byPath(names) {
		const fitting = (name) => [
			"id",
			"alias",
			"short"
		].flatMap((kind) => this.#named(`${kind}:${name}`));
		const [first = "", ...rest] = names;
		let reached = new Set(rest.length > 0 ? fitting(first) : []);
		for (const name of rest) {
			const parents = new Set([...reached].map((task) => task.id));
			reached = new Set(fitting(name).filter((task) => parents.has(task.parent ?? "")));
		}
		return [...reached];
	}
	#named(key) {
		this.#byName ??= indexByName(this.#tasks.values());
		return this.#byName.get(key) ?? [];
	}
	#unknown(reference, problem) {
		const names = (this.#suggestions++ < MOST_SUGGESTIONS ? [...this.#byName?.keys() ?? []] : []).filter((key) => key.startsWith("tag:") === reference.startsWith("tag:"));
		return {
			problem,
			hint: didYouMean(reference, names.map((key) => key.replace(/^(?:id|alias|short):/, "")), "") || `The tasks are: ${listSome([...this.#tasks.keys()], 10)}.`
		};
	}
};
function indexByName(tasks) {
	const index = /* @__PURE__ */ new Map();
	for (const task of tasks) {
		const { id, alias = id, tags } = task;
		const keys = [
			`id:${id}`,
			`alias:${alias}`,
			`short:${id.replace(/^\d+[a-z]?[-_. ]+/, "")}`,
			...tags.map((tag) => `tag:${tag}`)
		];
		for (const key of new Set(keys)) addTo(index, key.normalize("NFC"), task);
	}
	return index;
}
// src/policy/policy.ts
const POLICY_FILE = ".github/baton.yml";
/** Reads the policy file's bytes, or with no file, gives the defaults. Throws `InvalidPlaybook` if the file has errors. */
function parsePolicy(bytes = Buffer.alloc(0)) {
	const findings = new Findings();
	const parsed = readYamlBytes(bytes, POLICY_FILE, findings)?.parse(POLICY);
	if (!parsed || findings.hasErrors) throw new InvalidPlaybook(findings.all);
	const { version: _, ...policy } = parsed;
	return {
		policy,
		warnings: findings.all
	};
}
// src/playbook/find-cycles.ts
/** The order in which tasks start and end. A child starts after its parent starts, and ends before its parent ends. */
var OrderGraph = class {
	#after = /* @__PURE__ */ new Map();
	constructor(tasks, dependencies) {
		for (const { id, parent, needs } of tasks) {
			addTo(this.#after, `<${id}`, `>${id}`);
			for (const need of needs) this.add({
				task: id,
				needs: need.id
			});
			if (parent === void 0) continue;
			addTo(this.#after, `<${parent}`, `<${id}`);
			addTo(this.#after, `>${id}`, `>${parent}`);
		}
		for (const dependency of dependencies) this.add(dependency);
	}
	add({ task, needs }) {
		addTo(this.#after, `>${needs}`, `<${task}`);
	}
	wouldCycle({ task, needs }) {
		return closure([`<${task}`], (moment) => this.#after.get(moment) ?? []).has(`>${needs}`);
	}
	/** Cycles that share no task, each as ids in which every task waits for the next, and the last for the first. */
	cycles() {
		const cycles = [];
		const done = /* @__PURE__ */ new Set();
		const reported = /* @__PURE__ */ new Set();
		for (const start of this.#after.keys()) {
			const trail = done.has(start) ? [] : [{
				moment: start,
				next: 0
			}];
			const onTrail = /* @__PURE__ */ new Map([[start, 0]]);
			for (let top = trail.at(-1); top; top = trail.at(-1)) {
				const moment = this.#after.get(top.moment)?.[top.next++];
				if (moment === void 0) {
					done.add(top.moment);
					onTrail.delete(top.moment);
					trail.pop();
				} else if (!onTrail.has(moment) && !done.has(moment)) {
					onTrail.set(moment, trail.length);
					trail.push({
						moment,
						next: 0
					});
				} else if (onTrail.has(moment) && !reported.has(moment.slice(1))) {
					const ids = [...new Set(trail.slice(onTrail.get(moment)).map((step) => step.moment.slice(1)))];
					if (!ids.some((id) => reported.has(id))) cycles.push([...ids.slice(0, 1), ...ids.slice(1).reverse()]);
					for (const id of ids) reported.add(id);
				}
			}
		}
		return cycles;
	}
};
// src/playbook/output-index.ts
/** Returns a function that finds the tasks whose outputs match an input. An index avoids comparing every pair. */
function indexProducers(tasks) {
	const at = /* @__PURE__ */ new Map();
	const below = /* @__PURE__ */ new Map();
	for (const task of tasks) for (const { path } of task.outputs.filter((output) => !output.deleted)) {
		const prefixes = literalPrefixes(path);
		addTo(at, prefixes.pop() ?? "", {
			task,
			path
		});
		for (const prefix of prefixes) addTo(below, prefix, {
			task,
			path
		});
	}
	return (input) => {
		const prefixes = literalPrefixes(input);
		const matching = [...prefixes.flatMap((prefix) => at.get(prefix) ?? []), ...below.get(prefixes.at(-1) ?? "") ?? []].filter(({ path }) => covers(path, input) || covers(input, path));
		return [...new Set(matching.map(({ task }) => task))];
	};
}
/** `a/b/*.md` gives `''`, `a` and `a/b`. */
function literalPrefixes(pattern) {
	const parts = pattern.split("/");
	const wild = parts.findIndex(isGlob);
	return ["", ...(wild === -1 ? parts : parts.slice(0, wild)).map((_, index) => parts.slice(0, index + 1).join("/"))];
}
// src/playbook/infer-edges.ts
/** The edges between a playbook's static tasks, which are given in the author's order. */
function linkStatic(tasks, workers) {
	const chains = (workers ?? 1) > 1 ? [] : [...groupBy(tasks, (task) => task.parent).values()];
	return new Linker(/* @__PURE__ */ new Map(), tasks).link(chains);
}
/** The edges of the children that one body spawned, in the order it spawned them. */
function linkChildren(existing, children, workers) {
	const numbered = children.filter(({ id }) => /^\d/.test(id)).sort((a, b) => byId(a.id, b.id));
	const inOrder = workers === 1 && numbered.length < children.length ? children : numbered;
	return new Linker(existing, children).link((workers ?? 1) > 1 ? [] : [inOrder]);
}
var Linker = class {
	#all;
	#added;
	#bodyFirst = /* @__PURE__ */ new Set();
	#problems = [];
	constructor(existing, added) {
		this.#all = new Map([...existing, ...added.map((task) => [task.id, task])]);
		this.#added = added;
	}
	link(chains) {
		const declared = this.#declared();
		const inferred = [...this.#byInput(), ...chains.flatMap(byOrder)];
		const needs = /* @__PURE__ */ new Map();
		const seen = /* @__PURE__ */ new Set();
		for (const { task, needs: id, reason, via } of this.#withoutCycles(declared, inferred)) {
			if (!seen.has(`${task}\0${id}`)) addTo(needs, task, {
				id,
				reason,
				via
			});
			seen.add(`${task}\0${id}`);
		}
		return {
			needs,
			bodyFirst: this.#bodyFirst,
			problems: this.#problems
		};
	}
	#declared() {
		const references = new References(this.#all);
		return this.#added.flatMap((task) => task.dependsOn.flatMap((reference) => {
			const found = references.resolve(reference, task);
			const at = {
				task: task.id,
				reference
			};
			if ("problem" in found) this.#problems.push({
				...at,
				message: found.problem,
				hint: found.hint
			});
			else if (found.tasks.includes(task) && !reference.startsWith("tag:")) this.#problems.push({
				...at,
				message: `There is a cycle: ${task.id} -> ${task.id}.`,
				hint: "A task cannot depend on itself."
			});
			const others = "tasks" in found ? found.tasks : [];
			return this.#links(task, others, "declared", reference);
		}));
	}
	/**
	* Edges from inputs to outputs. Those to earlier tasks come first, so they survive if two tasks read each other's
	* files.
	*/
	#byInput() {
		const readers = this.#added.filter((task) => task.inputs.length > 0);
		if (readers.length === 0) return [];
		const producersOf = indexProducers(this.#all.values());
		const positions = new Map([...this.#all.keys()].map((id, index) => [id, index]));
		const position = (id) => positions.get(id) ?? 0;
		const known = /* @__PURE__ */ new Map();
		const links = readers.flatMap((task) => task.inputs.flatMap((input) => {
			const producers = known.get(input) ?? producersOf(input).sort((a, b) => position(a.id) - position(b.id));
			known.set(input, producers);
			const ownPlace = producers.indexOf(task);
			const sources = ownPlace !== -1 && task.outputs.some((output) => output.path === input) ? producers.slice(Math.max(0, ownPlace - 1), ownPlace) : producers;
			return this.#links(task, sources, "input", input);
		}));
		const isBackward = (link) => Number(position(link.needs) > position(link.task));
		return links.sort((a, b) => isBackward(a) - isBackward(b));
	}
	/** A task needs no edge to its own ancestor or descendant, because nesting already orders them. */
	#links(task, others, reason, via) {
		return others.flatMap((other) => {
			if (this.#isBelow(task, other)) this.#bodyFirst.add(other.id);
			else if (other !== task && !this.#isBelow(other, task)) return {
				task: task.id,
				needs: other.id,
				reason,
				via
			};
			return [];
		});
	}
	#isBelow({ parent }, other) {
		const above = parent === void 0 ? void 0 : this.#all.get(parent);
		return above !== void 0 && (above === other || this.#isBelow(above, other));
	}
	/** A cycle of declared edges is an error. An inferred edge that would close a cycle is dropped. */
	#withoutCycles(declared, inferred) {
		const all = [...declared, ...inferred];
		if (all.length === 0 || new OrderGraph(this.#all.values(), all).cycles().length === 0) return all;
		const order = new OrderGraph(this.#all.values(), declared);
		const cycles = order.cycles();
		for (const cycle of cycles) this.#reportCycle(cycle, declared);
		if (cycles.length > 0) return declared;
		const kept = [...declared];
		for (const link of inferred) {
			if (order.wouldCycle(link)) continue;
			order.add(link);
			kept.push(link);
		}
		return kept;
	}
	#reportCycle(cycle, declared) {
		const members = new Set(cycle);
		const link = declared.find(({ task, needs }) => members.has(task) && members.has(needs));
		const start = Math.max(0, cycle.indexOf(link?.task ?? ""));
		const ids = [...cycle.slice(start), ...cycle.slice(0, start + 1)];
		const message = `There is a cycle: ${(ids.length > 30 ? [
			...ids.slice(0, 15),
			"...",
			...ids.slice(-14)
		] : ids).join(" -> ")}.`;
		this.#problems.push({
			task: ids[0] ?? "",
			reference: link?.via,
			message,
			hint: "Each waits for the next. Remove one of these edges."
		});
	}
};
function byOrder(siblings) {
	return siblings.flatMap((task, index) => {
		const before = siblings[index - 1];
		return before && task.dependsOn.length === 0 ? {
			task: task.id,
			needs: before.id,
			reason: "order"
		} : [];
	});
}
export { RUN as A, readAgentChoices as C, INLINE_KEYS as D, HOOK as E, hasPlaceholder as F, unfilledIn as I, withVars as L, TASK_ENTRY as M, require_shell_quote as N, INPUT as O, checksWithVars as P, readCondition as S, readTools as T, blocksOf as _, parsePolicy as a, wordsOf as b, childVars as c, readTemplate as d, renderTask as f, readTask as g, readOutput as h, POLICY_FILE as i, STALL as j, PLAYBOOK as k, paramsFileOf as l, readBatonKeys as m, linkStatic as n, References as o, templateFile as p, indexProducers as r, TASK_FILE as s, linkChildren as t, parseTemplate as u, criteriaOf as v, readAgentSettings as w, readChecks as x, sectionsOf as y };
