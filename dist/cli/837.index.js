export const id = 837;
export const ids = [837];
export const modules = {

/***/ 5546:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

module.exports = __webpack_require__(7084);

/***/ }),

/***/ 7084:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {

var RetryOperation = __webpack_require__(9538);

exports.operation = function(options) {
  var timeouts = exports.timeouts(options);
  return new RetryOperation(timeouts, {
      forever: options && (options.forever || options.retries === Infinity),
      unref: options && options.unref,
      maxRetryTime: options && options.maxRetryTime
  });
};

exports.timeouts = function(options) {
  if (options instanceof Array) {
    return [].concat(options);
  }

  var opts = {
    retries: 10,
    factor: 2,
    minTimeout: 1 * 1000,
    maxTimeout: Infinity,
    randomize: false
  };
  for (var key in options) {
    opts[key] = options[key];
  }

  if (opts.minTimeout > opts.maxTimeout) {
    throw new Error('minTimeout is greater than maxTimeout');
  }

  var timeouts = [];
  for (var i = 0; i < opts.retries; i++) {
    timeouts.push(this.createTimeout(i, opts));
  }

  if (options && options.forever && !timeouts.length) {
    timeouts.push(this.createTimeout(i, opts));
  }

  // sort the array numerically ascending
  timeouts.sort(function(a,b) {
    return a - b;
  });

  return timeouts;
};

exports.createTimeout = function(attempt, opts) {
  var random = (opts.randomize)
    ? (Math.random() + 1)
    : 1;

  var timeout = Math.round(random * Math.max(opts.minTimeout, 1) * Math.pow(opts.factor, attempt));
  timeout = Math.min(timeout, opts.maxTimeout);

  return timeout;
};

exports.wrap = function(obj, options, methods) {
  if (options instanceof Array) {
    methods = options;
    options = null;
  }

  if (!methods) {
    methods = [];
    for (var key in obj) {
      if (typeof obj[key] === 'function') {
        methods.push(key);
      }
    }
  }

  for (var i = 0; i < methods.length; i++) {
    var method   = methods[i];
    var original = obj[method];

    obj[method] = function retryWrapper(original) {
      var op       = exports.operation(options);
      var args     = Array.prototype.slice.call(arguments, 1);
      var callback = args.pop();

      args.push(function(err) {
        if (op.retry(err)) {
          return;
        }
        if (err) {
          arguments[0] = op.mainError();
        }
        callback.apply(this, arguments);
      });

      op.attempt(function() {
        original.apply(obj, args);
      });
    }.bind(obj, original);
    obj[method].options = options;
  }
};


/***/ }),

/***/ 9538:
/***/ ((module) => {

function RetryOperation(timeouts, options) {
  // Compatibility for the old (timeouts, retryForever) signature
  if (typeof options === 'boolean') {
    options = { forever: options };
  }

  this._originalTimeouts = JSON.parse(JSON.stringify(timeouts));
  this._timeouts = timeouts;
  this._options = options || {};
  this._maxRetryTime = options && options.maxRetryTime || Infinity;
  this._fn = null;
  this._errors = [];
  this._attempts = 1;
  this._operationTimeout = null;
  this._operationTimeoutCb = null;
  this._timeout = null;
  this._operationStart = null;
  this._timer = null;

  if (this._options.forever) {
    this._cachedTimeouts = this._timeouts.slice(0);
  }
}
module.exports = RetryOperation;

RetryOperation.prototype.reset = function() {
  this._attempts = 1;
  this._timeouts = this._originalTimeouts.slice(0);
}

RetryOperation.prototype.stop = function() {
  if (this._timeout) {
    clearTimeout(this._timeout);
  }
  if (this._timer) {
    clearTimeout(this._timer);
  }

  this._timeouts       = [];
  this._cachedTimeouts = null;
};

RetryOperation.prototype.retry = function(err) {
  if (this._timeout) {
    clearTimeout(this._timeout);
  }

  if (!err) {
    return false;
  }
  var currentTime = new Date().getTime();
  if (err && currentTime - this._operationStart >= this._maxRetryTime) {
    this._errors.push(err);
    this._errors.unshift(new Error('RetryOperation timeout occurred'));
    return false;
  }

  this._errors.push(err);

  var timeout = this._timeouts.shift();
  if (timeout === undefined) {
    if (this._cachedTimeouts) {
      // retry forever, only keep last error
      this._errors.splice(0, this._errors.length - 1);
      timeout = this._cachedTimeouts.slice(-1);
    } else {
      return false;
    }
  }

  var self = this;
  this._timer = setTimeout(function() {
    self._attempts++;

    if (self._operationTimeoutCb) {
      self._timeout = setTimeout(function() {
        self._operationTimeoutCb(self._attempts);
      }, self._operationTimeout);

      if (self._options.unref) {
          self._timeout.unref();
      }
    }

    self._fn(self._attempts);
  }, timeout);

  if (this._options.unref) {
      this._timer.unref();
  }

  return true;
};

RetryOperation.prototype.attempt = function(fn, timeoutOps) {
  this._fn = fn;

  if (timeoutOps) {
    if (timeoutOps.timeout) {
      this._operationTimeout = timeoutOps.timeout;
    }
    if (timeoutOps.cb) {
      this._operationTimeoutCb = timeoutOps.cb;
    }
  }

  var self = this;
  if (this._operationTimeoutCb) {
    this._timeout = setTimeout(function() {
      self._operationTimeoutCb();
    }, self._operationTimeout);
  }

  this._operationStart = new Date().getTime();

  this._fn(this._attempts);
};

RetryOperation.prototype.try = function(fn) {
  console.log('Using RetryOperation.try() is deprecated');
  this.attempt(fn);
};

RetryOperation.prototype.start = function(fn) {
  console.log('Using RetryOperation.start() is deprecated');
  this.attempt(fn);
};

RetryOperation.prototype.start = RetryOperation.prototype.try;

RetryOperation.prototype.errors = function() {
  return this._errors;
};

RetryOperation.prototype.attempts = function() {
  return this._attempts;
};

RetryOperation.prototype.mainError = function() {
  if (this._errors.length === 0) {
    return null;
  }

  var counts = {};
  var mainError = null;
  var mainErrorCount = 0;

  for (var i = 0; i < this._errors.length; i++) {
    var error = this._errors[i];
    var message = error.message;
    var count = (counts[message] || 0) + 1;

    counts[message] = count;

    if (count >= mainErrorCount) {
      mainError = error;
      mainErrorCount = count;
    }
  }

  return mainError;
};


/***/ }),

/***/ 5837:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  notify: () => (/* binding */ notify)
});

// EXTERNAL MODULE: ./node_modules/p-retry/index.js + 1 modules
var p_retry = __webpack_require__(4995);
// EXTERNAL MODULE: ./build/src/report/markdown-syntax.js
var markdown_syntax = __webpack_require__(7471);
;// CONCATENATED MODULE: ./build/src/report/criteria-tables.js


const VERDICTS = { fail: '❌&nbsp;fail', 'needs-person': '👤&nbsp;needs&nbsp;a&nbsp;person', pass: '✅&nbsp;pass' };
/**
 * A table for each verified task, with up to `mostRows` rows in all. Tasks with unmet criteria come first, expanded.
 */
function criteria_tables_criteriaTables(tasks, mostRows) {
    const isMet = ({ criteria = [] }) => criteria.every(({ verdict }) => verdict === 'pass');
    const judged = tasks
        .filter(({ criteria = [] }) => criteria.length > 0)
        .sort((a, b) => Number(isMet(a)) - Number(isMet(b)));
    let left = mostRows;
    const tables = judged.flatMap((task) => {
        const { id, criteria = [] } = task;
        const passed = criteria.filter(({ verdict }) => verdict === 'pass');
        const shown = criteria.length <= left ? criteria : criteria.filter((each) => !passed.includes(each)).slice(0, left);
        left -= shown.length;
        const rows = shown.map(({ verdict, criterion, evidence }) => [VERDICTS[verdict], cell(criterion), cell(evidence)]);
        const title = `${inert(id.slice(0, 200))}: ${passed.length} of ${criteria.length} met`;
        return rows.length > 0 ? folded(title, table(['Verdict', 'Criterion', 'Evidence'], rows), !isMet(task)) : [];
    });
    return tables.length > 0 ? ["**Criteria** · a model's judgement, which can be wrong", ...tables] : [];
}
function cell(text) {
    return inert(clip(text, 300).replaceAll('`', ''));
}

// EXTERNAL MODULE: ./build/src/report/mermaid.js
var mermaid = __webpack_require__(1879);
// EXTERNAL MODULE: ./build/src/report/score-charts.js
var score_charts = __webpack_require__(4162);
// EXTERNAL MODULE: ./build/src/report/summary.js
var summary = __webpack_require__(3320);
;// CONCATENATED MODULE: ./build/src/report/markdown.js







/** GitHub's limit is 65,536, and may count bytes or characters. */
const COMMENT_BYTES = 60_000;
const SUMMARY_BYTES = 500_000;
const MOST_ROWS = 1_000;
/** A larger graph is unreadable, although Mermaid would still draw it. */
const MOST_NODES = 40;
const MOST_EDGES = 120;
const MOST_OPEN_ROWS = 20;
const BAR_CELLS = 20;
const ICONS = {
    passed: '✅',
    failed: '❌',
    blocked: '⛔',
    running: '🔄',
    waiting: '⏸️',
    paused: '⏸️',
    cancelled: '🚫',
    pending: '⚪',
    skipped: '➖',
};
/** The report as Markdown, in at most `mostBytes`. Failed and waiting tasks are the last to be left out. */
function renderReport(report, options, mostBytes) {
    for (let share = 1;; share *= 0.7) {
        const text = render(report, options, Math.floor(MOST_ROWS * share), Math.ceil(report.failures.length * Math.min(1, share * 20)));
        if (Buffer.byteLength(text) <= mostBytes || share < 0.001)
            return text;
    }
}
/** The summary of one work job, which covers only the tasks in `ids`. */
function renderJob(report, job, ids) {
    const tasks = report.tasks.filter(({ id }) => ids.has(id));
    const failures = report.failures.filter(({ title }) => ids.has(title));
    return sections([
        `### ${markdown_name(report.playbook)}: job ${markdown_name(job)}`,
        `${tally(tasks)}.`,
        taskTable(mostUrgent(tasks, 200)),
        ...criteriaTables(tasks, 200),
        ...failures.map(failure),
    ]);
}
function renderError(message) {
    return sections([`### ${ICONS.failed} Baton could not go on`, fenced(clip(message, 20_000))]);
}
/** `passed`, `is running` and so on. */
function verdictOf({ status, isWhole, fix }) {
    if (status === 'passed' && fix?.checks.length === 0)
        return 'ended, with nothing to check it';
    if (status === 'passed')
        return isWhole ? 'passed' : 'passed the selected tasks';
    return { failed: 'failed', running: 'is running', paused: 'is paused', cancelled: 'was cancelled' }[status];
}
function render(report, options, mostRows, mostFailures) {
    const { playbook, status, reason, tasks, failures, notes } = report;
    const shown = mostUrgent(tasks, mostRows);
    const isSettled = (task) => STATUS_ORDER.indexOf(task.status) >= STATUS_ORDER.indexOf('pending');
    const sorted = tasks.length > MOST_OPEN_ROWS
        ? shown.toSorted((a, b) => STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status))
        : shown;
    const open = tasks.length > MOST_OPEN_ROWS ? sorted.filter((task) => !isSettled(task)).slice(0, MOST_OPEN_ROWS) : sorted;
    const rest = sorted.slice(open.length);
    const more = tasks.length - shown.length;
    const leftBehind = tasks.flatMap((task) => task.leftBehind);
    return sections([
        `### ${ICONS[status]} ${markdown_name(playbook)} ${verdictOf(report)}`,
        progress(report),
        [reason && inert(clip(reason, 1_000)), nextStep(report, options)].filter(Boolean).join(' '),
        ...[...notes.slice(-5).map((note) => inert(clip(note, 1_000))), ...(options.remarks ?? [])].map((text) => text.replace(/^/gm, '> ')),
        options.graph === false ? '' : graph(tasks),
        taskTable(open),
        ...failures.slice(0, mostFailures).map(failure),
        ...criteriaTables(tasks, mostRows),
        ...scoreCharts(tasks, options.graph !== false),
        rest.length > 0
            ? folded(open.length > 0 ? plural(rest.length, 'more task') : plural(rest.length, 'task'), taskTable(rest))
            : '',
        more > 0
            ? `${plural(more, 'more task')} did not fit. All are in the journal, among the artifacts of ${link('the workflow run', options.runUrl)}.`
            : '',
        leftBehind.length > 0 ? `Left behind in their jobs: ${inert(clip(listSome(leftBehind, 10), 1_000))}.` : '',
        options.runUrl
            ? `<sub>Baton · ${link('workflow run', options.runUrl)}${report.pageUrl ? ` · ${link('full report', report.pageUrl)}` : ''}</sub>`
            : '',
    ]);
}
function progress({ tasks, ms, usage }) {
    const counted = tasks.filter((task) => task.status !== 'skipped');
    const filled = Math.floor((BAR_CELLS * counted.filter((task) => task.status === 'passed').length) / Math.max(1, counted.length));
    const bar = `\`${'█'.repeat(filled)}${'░'.repeat(BAR_CELLS - filled)}\``;
    return [`${bar} **${tally(tasks)}**`, ms > 0 && formatDuration(ms), usage && inert(formatUsage(usage))]
        .filter(Boolean)
        .join(' · ');
}
function nextStep({ status, tasks, isWhole }, { takesCommands, fileUrl }) {
    const inReview = tasks.filter((task) => task.review !== undefined);
    const again = takesCommands ? 'comment `/baton retry`' : 'run the workflow again';
    const steps = [];
    if (status === 'failed')
        steps.push(`read the failing output below, then push a fix or ${again}.`);
    if (status === 'cancelled' || (status === 'paused' && inReview.length === 0))
        steps.push(`to go on, ${again}.`);
    if (status === 'passed' && takesCommands)
        steps.push(isWhole ? 'review the changes, and merge.' : 'comment `/baton run` for the rest.');
    for (const { id, review = '' } of inReview.slice(0, 3)) {
        const task = inReview.length > 1 && /^[\w./-]+$/.test(id) ? ` ${id}` : '';
        const answer = takesCommands
            ? `, then comment \`/baton approve${task}\`, \`/baton revise${task} <feedback>\` or \`/baton reject${task} <reason>\``
            : '';
        steps.push(`read ${link(markdown_name(review), fileUrl?.(review))}${answer}.`);
    }
    return steps.length > 0 ? `**Next:** ${steps.join(' Also ')}` : '';
}
function graph(tasks) {
    // A large graph is drawn by its top level, where a parent stands for all below it.
    const nodes = tasks.length > MOST_NODES ? tasks.filter((task) => task.parent === undefined) : tasks;
    const edges = nodes.reduce((total, task) => total + task.needs.length, 0);
    if (nodes.length < 2 || nodes.length > MOST_NODES || edges > MOST_EDGES || nodes.some(({ id }) => id.length > 100))
        return '';
    return fenced(renderMermaid(nodes.map(({ id, needs, parent, status }) => ({ id, needs, status, partOf: parent }))), 'mermaid');
}
function taskTable(tasks) {
    const columns = {
        Task: ({ id, jobUrl }) => link(markdown_name(id), jobUrl),
        Status: ({ status }) => `${ICONS[status]}&nbsp;${status}`,
        Checks: ({ checks }) => checks.some((check) => check.ran) ? `${checks.filter((check) => check.passed).length}/${checks.length}` : '',
        Attempts: ({ attempts }) => (attempts > 0 ? String(attempts) : ''),
        Time: ({ ms }) => (ms > 0 ? formatDuration(ms) : ''),
        Cost: ({ usage }) => (usage ? inert(formatCost(usage)) : ''),
        Note: ({ note = '' }) => inert(clip(note, 200)),
    };
    const used = Object.entries(columns).filter(([, cell]) => tasks.some((task) => cell(task)));
    return tasks.length > 0
        ? table(used.map(([head]) => head), tasks.map((task) => used.map(([, cell]) => cell(task))))
        : '';
}
function failure({ title, detail }) {
    return folded(`${ICONS.failed} ${markdown_name(title)}: output`, fenced(detail));
}
function markdown_name(text) {
    return inert(text.slice(0, 200));
}
function sections(parts) {
    return `${parts.filter(Boolean).join('\n\n')}\n`;
}

// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(8161);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(1622);
;// CONCATENATED MODULE: ./build/src/features/notify/webhook.js





const TIMEOUT_MS = 10_000;
/**
 * Tells a webhook that a run has ended or needs a person. On failure, returns a warning that omits the secret address.
 */
async function notify(address, { on, format }, notice) {
    if (!address || !on.some((status) => status === notice.report.status))
        return undefined;
    if (!/^https?:\/\//.test(address) || !URL.canParse(address))
        return 'The notification address is not an http or https URL.';
    const isSlack = format === 'slack' || (format === 'auto' && new URL(address).hostname === 'hooks.slack.com');
    const body = JSON.stringify(isSlack ? slackMessage(notice) : plainMessage(notice));
    const post = async () => {
        const { ok, status } = await fetch(address, {
            method: 'POST',
            headers: { 'content-type': 'application/json' },
            body,
            redirect: 'manual',
            signal: AbortSignal.timeout(TIMEOUT_MS),
        });
        if (!ok)
            throw status >= 500 || status === 429 ? new Error(`HTTP ${status}`) : new p_retry/* AbortError */.l(`HTTP ${status}`);
    };
    return (0,p_retry/* default */.A)(post, { retries: 2, minTimeout: 500 }).then(() => undefined, (error) => `The notification could not be sent: ${(0,errors/* messageOf */.bD)(error).replaceAll(address, '***')}.`);
}
function sentence({ report, place }) {
    return (0,style/* oneLine */.TN)(`${place}: ${report.playbook} ${verdictOf(report)} (${(0,summary/* tally */.N4)(report.tasks)}). ${report.reason?.slice(0, 500) ?? ''}`);
}
function plainMessage(notice) {
    const { playbook, status, reason, usage, git } = notice.report;
    return {
        text: sentence(notice),
        playbook,
        status,
        reason,
        usage,
        branch: git?.branch,
        place: notice.place,
        url: notice.url,
    };
}
/** Slack reads mentions and links only between angle brackets. */
function slackMessage(notice) {
    const text = sentence(notice).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    return { text: notice.url ? `${text} <${notice.url}|Open>` : text };
}


/***/ }),

/***/ 1879:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ renderMermaid)
/* harmony export */ });
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);

/** Light fills with dark text, which read in both of GitHub's themes. */
const COLORS = {
    passed: ['#dafbe1', '#1a7f37'],
    failed: ['#ffcecb', '#cf222e'],
    blocked: ['#fff1e5', '#bc4c00'],
    running: ['#ddf4ff', '#0969da'],
    waiting: ['#fff8c5', '#9a6700'],
    pending: ['#f6f8fa', '#8c959f'],
    skipped: ['#ffffff', '#d0d7de'],
};
/** Node names are made up and labels are escaped, so no id can be read as Mermaid's own syntax. */
function renderMermaid(nodes) {
    const names = new Map(nodes.map(({ id }, index) => [id, `t${index}`]));
    const edge = (from, arrow, to) => names.has(from ?? '') ? [`  ${names.get(from ?? '')} ${arrow} ${names.get(to)}`] : [];
    const used = Object.entries(COLORS).filter(([status]) => nodes.some((node) => node.status === status));
    return [
        'flowchart LR',
        ...nodes.map(({ id, status }) => `  ${names.get(id)}["${label(id)}"]${status ? `:::${status}` : ''}`),
        ...nodes.flatMap(({ id, needs, partOf }) => [
            ...edge(partOf, '-.-', id),
            ...needs.flatMap((need) => edge(need, '-->', id)),
        ]),
        ...used.map(([status, [fill, stroke]]) => `  classDef ${status} fill:${fill},stroke:${stroke},color:#1f2328`),
    ].join('\n');
}
function label(text) {
    return (0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text).replace(/[^\p{L}\p{N} ./-]/gu, (character) => `#${character.codePointAt(0)};`);
}


/***/ }),

/***/ 4995:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ AbortError),
  A: () => (/* binding */ pRetry)
});

// EXTERNAL MODULE: ./node_modules/retry/index.js
var retry = __webpack_require__(5546);
;// CONCATENATED MODULE: ./node_modules/is-network-error/index.js
const objectToString = Object.prototype.toString;

const isError = value => objectToString.call(value) === '[object Error]';

const errorMessages = new Set([
	'network error', // Chrome
	'NetworkError when attempting to fetch resource.', // Firefox
	'The Internet connection appears to be offline.', // Safari 16
	'Network request failed', // `cross-fetch`
	'fetch failed', // Undici (Node.js)
	'terminated', // Undici (Node.js)
	' A network error occurred.', // Bun (WebKit)
	'Network connection lost', // Cloudflare Workers (fetch)
]);

function isNetworkError(error) {
	const isValid = error
		&& isError(error)
		&& error.name === 'TypeError'
		&& typeof error.message === 'string';

	if (!isValid) {
		return false;
	}

	const {message, stack} = error;

	// Safari 17+ has generic message but no stack for network errors
	if (message === 'Load failed' || (message.startsWith('Load failed (') && message.endsWith(')'))) {
		return stack === undefined
			// Sentry adds its own stack trace to the fetch error, so also check for that
			|| '__sentry_captured__' in error;
	}

	// Deno network errors start with specific text
	if (message.startsWith('error sending request for url')) {
		return true;
	}

	// Chrome: exact "Failed to fetch" or with hostname: "Failed to fetch (example.com)"
	if (message === 'Failed to fetch' || (message.startsWith('Failed to fetch (') && message.endsWith(')'))) {
		return true;
	}

	// Standard network error messages
	return errorMessages.has(message);
}

;// CONCATENATED MODULE: ./node_modules/p-retry/index.js



class AbortError extends Error {
	constructor(message) {
		super();

		if (message instanceof Error) {
			this.originalError = message;
			({message} = message);
		} else {
			this.originalError = new Error(message);
			this.originalError.stack = this.stack;
		}

		this.name = 'AbortError';
		this.message = message;
	}
}

const decorateErrorWithCounts = (error, attemptNumber, options) => {
	// Minus 1 from attemptNumber because the first attempt does not count as a retry
	const retriesLeft = options.retries - (attemptNumber - 1);

	error.attemptNumber = attemptNumber;
	error.retriesLeft = retriesLeft;
	return error;
};

async function pRetry(input, options) {
	return new Promise((resolve, reject) => {
		options = {...options};
		options.onFailedAttempt ??= () => {};
		options.shouldRetry ??= () => true;
		options.retries ??= 10;

		const operation = retry.operation(options);

		const abortHandler = () => {
			operation.stop();
			reject(options.signal?.reason);
		};

		if (options.signal && !options.signal.aborted) {
			options.signal.addEventListener('abort', abortHandler, {once: true});
		}

		const cleanUp = () => {
			options.signal?.removeEventListener('abort', abortHandler);
			operation.stop();
		};

		operation.attempt(async attemptNumber => {
			try {
				const result = await input(attemptNumber);
				cleanUp();
				resolve(result);
			} catch (error) {
				try {
					if (!(error instanceof Error)) {
						throw new TypeError(`Non-error was thrown: "${error}". You should only throw errors.`);
					}

					if (error instanceof AbortError) {
						throw error.originalError;
					}

					if (error instanceof TypeError && !isNetworkError(error)) {
						throw error;
					}

					decorateErrorWithCounts(error, attemptNumber, options);

					if (!(await options.shouldRetry(error))) {
						operation.stop();
						reject(error);
					}

					await options.onFailedAttempt(error);

					if (!operation.retry(error)) {
						throw operation.mainError();
					}
				} catch (finalError) {
					decorateErrorWithCounts(finalError, attemptNumber, options);
					cleanUp();
					reject(finalError);
				}
			}
		});
	});
}


/***/ })

};
