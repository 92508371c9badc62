export const id = 852;
export const ids = [852];
export const modules = {

/***/ 5546:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

module.exports = __webpack_require__(67084);

/***/ }),

/***/ 67084:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {

var RetryOperation = __webpack_require__(39538);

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

/***/ 39538:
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

/***/ 91852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  notify: () => (/* binding */ notify)
});

// EXTERNAL MODULE: ./node_modules/p-retry/index.js + 1 modules
var p_retry = __webpack_require__(74995);
// EXTERNAL MODULE: ./build/src/report/markdown-syntax.js
var markdown_syntax = __webpack_require__(87471);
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
    return prose(clip(text, 300));
}

// EXTERNAL MODULE: ./build/src/report/idle-tasks.js
var idle_tasks = __webpack_require__(54619);
// EXTERNAL MODULE: ./build/src/report/mermaid.js
var mermaid = __webpack_require__(31879);
;// CONCATENATED MODULE: ./build/src/report/next-step.js


const next_step_NEXT = '**Next:**';
const MOST_REVIEWS = 3;
const ASK_FOR_CHANGE = 'To have something changed, comment `/baton revise [task] <what to change>`.';
/** The line that tells the reader of a report what to do. It is empty if there is nothing to do but wait. */
function next_step_nextStepLine(report, options) {
    const asking = report.tasks.filter(({ question }) => question !== undefined);
    const inReview = report.tasks.filter(({ review }) => review !== undefined);
    const waiting = asking.length + inReview.length;
    const steps = [
        asking.length > 0 && answerStep(asking, options),
        runStep(report, options, waiting > 0),
        ...inReview.slice(0, MOST_REVIEWS).map((task) => reviewStep(task, options, waiting > 1)),
    ].filter(Boolean);
    return steps.length > 0 ? `${next_step_NEXT} ${steps.join(' Also ')}` : '';
}
function isOutOfBudget({ status, reason = '' }) {
    return status === 'paused' && /^budget\.\w+ is used up/.test(reason);
}
/** A command's task. An id that would not survive in a code span is left for the reader to fill in. */
function asArgument(id) {
    return /^[\p{L}\p{N}_./-]+$/u.test(id) ? id : '<task>';
}
function answerStep(asking, { takesCommands }) {
    const commands = asking.map(({ id }) => `\`/baton revise ${asArgument(id)} <your answer>\``);
    const where = takesCommands ? '' : " on the run's pull request";
    return `answer by commenting ${listSome([...new Set(commands)], MOST_REVIEWS)}${where}.`;
}
function runStep(report, options, waitsForPerson) {
    const { status, failures, tasks } = report;
    const again = options.takesCommands ? 'comment `/baton retry`' : 'run the workflow again';
    if (status === 'running')
        return '';
    if (status === 'passed')
        return passedStep(report, options);
    if (isOutOfBudget(report))
        return `raise the budget, then ${again}.`;
    if (status !== 'failed')
        return status === 'paused' && waitsForPerson ? '' : `to go on, ${again}.`;
    if (failures.length === 0)
        return `deal with the cause given here, then ${again}.`;
    const tried = tasks.find(({ lastAttempt }) => lastAttempt);
    const hint = tried && options.takesCommands
        ? ` To give the agent a hint, comment \`/baton retry ${asArgument(tried.id)} <hint>\`.`
        : '';
    return `read the failing output below, then push a fix or ${again}.${hint}`;
}
function passedStep({ isWhole, git }, { takesCommands, isUnpushed, workPull }) {
    if (!takesCommands)
        return '';
    if (!isWhole)
        return 'comment `/baton run` for the rest.';
    if (git && git.head === git.source)
        return 'nothing. The run has no changes to merge.';
    if (isUnpushed)
        return 'do not merge yet, since the branch lacks this work. The note below says how to get it.';
    if (!workPull)
        return `review the changes, and merge. ${ASK_FOR_CHANGE}`;
    const work = link(`pull request ${workPull.number}`, workPull.url);
    return `review the work in ${work}. To merge both as one, merge that into this branch and comment \`/baton run\`. Or merge this pull request now: the work then follows in a new one, and is not built again.`;
}
function reviewStep(task, { takesCommands, fileUrl, changesUrl }, isOneOfMany) {
    const { id, file, review = '', answer, criteria = [] } = task;
    const open = criteria
        .filter(({ verdict }) => verdict === 'needs-person')
        .map(({ criterion }) => `“${prose(truncate(criterion, 200))}”`);
    const name = inert(truncate(id, 200));
    const toRead = [
        open.length > 0 &&
            `check in ${link(`the work of ${name}`, changesUrl)} what a model could not settle: ${listSome(open, MOST_REVIEWS)}`,
        answer && `read below why the agent of ${name} changed nothing`,
        (review !== file || (open.length === 0 && !answer)) &&
            `read ${link(inert(truncate(review, 200)), fileUrl?.(review))}`,
    ];
    const which = isOneOfMany ? ` ${asArgument(id)}` : '';
    const decide = takesCommands
        ? `, then comment \`/baton approve${which}\`, \`/baton revise${which} <feedback>\` or \`/baton reject${which} <reason>\``
        : '';
    return `${toRead.filter(Boolean).join(', and ')}${decide}.`;
}

// EXTERNAL MODULE: ./build/src/report/pull-request-wording.js
var pull_request_wording = __webpack_require__(94500);
;// CONCATENATED MODULE: ./build/src/report/pull-request-body.js



/** About half of GitHub's limit, which leaves room for what people write. */
const BODY_BYTES = 30_000;
const MOST_TASKS = 40;
const MOST_NAMED = 5;
const MOST_FILES = 6;
/** The body of the run's pull request: where to look first, and what each task changed and why. */
function renderPullBody(report, links) {
    const { layout, body } = report.pull;
    if (layout === undefined)
        return body;
    for (let most = MOST_TASKS;; most = Math.floor(most * 0.7)) {
        const text = layout.replace(CHANGES, () => describeChanges(report, links, most));
        if (Buffer.byteLength(text) <= BODY_BYTES || most === 0)
            return text;
    }
}
function describeChanges({ playbook, tasks, dropped = [] }, links, most) {
    const done = tasks.filter(hasChanges);
    const open = tasks.filter((task) => !['passed', 'skipped'].includes(task.status));
    const pointers = whereToLook(done, links);
    const more = done.length - most;
    return sections([
        open.length > 0 ? `**Not finished:** ${namesOf(open)}. Baton's comment says what comes next.` : '',
        pointers.length > 0 ? `## Look first\n\n${pointers.map((text) => `- ${text}`).join('\n')}` : '',
        done.length > 0 ? '## Changes' : '',
        ...done.slice(0, most).map((task) => describeTask(task, links)),
        more > 0 ? `${plural(more, 'more task')} did not fit. The commits describe each.` : '',
        dropped.length > 0
            ? `**Withdrawn:** ${listSome(dropped.map(code), MOST_NAMED)}. That work is not in the changes, though the branch's history may hold its commits.`
            : '',
        `<sub>Made by Baton from ${code(playbook)}, one commit a task. Summaries and assumptions are the agents' own words. Baton updates this text, and keeps what you add.</sub>`,
    ]).trimEnd();
}
function hasChanges({ work, requests, status }) {
    if (work === undefined)
        return requests !== undefined;
    return work.fileCount > 0 || requests !== undefined || (status === 'passed' && work.summary.length > 0);
}
/** What the checks do not vouch for, the most doubtful first. */
function whereToLook(tasks, { fileUrl }) {
    const files = tasks.flatMap(({ work }) => work?.files ?? []);
    const fileLink = (path) => link(code(path), files.some((file) => file.path === path && file.how === 'deleted') ? undefined : fileUrl?.(path));
    const each = (describe) => [
        ...new Set(tasks.flatMap((task) => describe(task) ?? [])),
    ];
    const counted = (count) => each((task) => (count(task) ? [`${count(task)} in ${titleOf(task)}`] : []));
    const [largest] = files.toSorted((a, b) => b.added + b.removed - (a.added + a.removed));
    const pointers = {
        'Left to a person by the verifier': each(({ criteria, status }) => criteria
            ?.filter(({ verdict }) => verdict === 'needs-person' && status !== 'passed')
            .map(({ criterion }) => `“${prose(truncate(criterion, 200))}”`)),
        'Existing tests that were changed or removed': each(({ work }) => work?.editedTests.map(fileLink)),
        'Flaky checks, which failed and then held': each(({ checks }) => checks.filter(({ flaky }) => flaky).map(({ id, label }) => code(label ?? id))),
        'Passed with no check': each((task) => task.status === 'passed' && task.checks.length === 0 ? [titleOf(task)] : []),
        'Assumptions to confirm': counted(({ work }) => work?.assumptions.length),
        'Criteria that only a model judged': counted(({ onlyJudged }) => onlyJudged),
        'The largest change': largest && files.length > 1 && largest.added + largest.removed > 0
            ? [`${fileLink(largest.path)} (+${largest.added} −${largest.removed})`]
            : [],
    };
    return Object.entries(pointers).flatMap(([label, items]) => items.length > 0 ? `**${label}:** ${listSome(items, MOST_NAMED)}` : []);
}
function describeTask(task, { fileUrl }) {
    const { id, title, kind, file, status, work, requests = [] } = task;
    const { summary = [], assumptions = [], learnt = [], files = [], fileCount = 0 } = work ?? {};
    const origin = kind === 'added' ? '' : link(code(file), fileUrl?.(file.replace(/#.*/, '')));
    const shown = files
        .slice(0, MOST_FILES)
        .map(({ path, how }) => `${code(path)}${how === 'deleted' ? ' (deleted)' : ''}`);
    const facts = [
        ...requests.map(pull_request_body_describeRequest),
        ...assumptions.map((text) => `**Assumed:** ${prose(text)}`),
        ...learnt.map((text) => `**Learnt:** ${prose(text)}`),
        describeProof(task),
        fileCount > 0 &&
            `**Files:** ${shown.join(', ')}${fileCount > shown.length ? ` and ${fileCount - shown.length} more` : ''}`,
    ];
    return sections([
        `### ${titleOf(task)}${status === 'passed' ? '' : ` (${status})`}`,
        [title !== id && `Task ${code(id)}`, origin && `${title === id ? 'From' : 'from'} ${origin}`]
            .filter(Boolean)
            .join(', '),
        summary.map((text) => `> ${prose(text)}`).join('\n>\n'),
        facts.flatMap((fact) => (fact ? `- ${fact}` : [])).join('\n'),
    ]).trimEnd();
}
function pull_request_body_describeRequest({ text, by, question }) {
    const who = by === undefined ? 'A person' : inert(by);
    return question === undefined
        ? `**${who} asked for:** ${prose(text)}`
        : `**The agent asked:** ${prose(question)} **${who} answered:** ${prose(text)}`;
}
function describeProof({ checks, criteria = [] }) {
    const commands = checks.flatMap(({ label, ran, passed }) => label !== undefined && ran ? `${code(label)}${passed ? '' : ' (fails)'}` : []);
    const met = criteria.filter(({ verdict }) => verdict === 'pass').length;
    const proofs = [
        listSome(commands, MOST_NAMED),
        criteria.length > 0 && `a model, which finds ${met} of ${criteria.length} criteria met`,
    ].filter(Boolean);
    return proofs.length > 0 ? `**Checked by:** ${proofs.join('; and ')}` : '';
}
function titleOf({ id, title = id }) {
    return prose(truncate(title, 120));
}
function namesOf(tasks) {
    return listSome(tasks.map(titleOf), MOST_NAMED);
}

// EXTERNAL MODULE: ./build/src/report/score-charts.js
var score_charts = __webpack_require__(34162);
// EXTERNAL MODULE: ./build/src/report/summary.js
var summary = __webpack_require__(73320);
// EXTERNAL MODULE: ./build/src/report/warnings.js
var warnings = __webpack_require__(9915);
;// CONCATENATED MODULE: ./build/src/report/markdown.js












/** GitHub's limit is 65,536, and may count bytes or characters. */
const COMMENT_BYTES = 60_000;
const SUMMARY_BYTES = 500_000;
const MOST_ROWS = 1_000;
/** A larger graph is unreadable, although Mermaid would still draw it. */
const MOST_NODES = 40;
const MOST_EDGES = 120;
const MOST_OPEN_ROWS = 20;
const markdown_MOST_REVIEWS = 3;
const MOST_QUESTIONS = 5;
const MOST_REQUESTS = 10;
const MOST_ATTEMPTS = 5;
const MOST_COMMANDS = 3;
const WIDEST_COMMAND = 40;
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
/** What stands in for a run's report while the run cannot start. */
function renderStopped(playbook, message, runUrl) {
    return sections([
        `### ${ICONS.failed} ${markdown_name(playbook)} cannot go on`,
        fenced(clip(message, 20_000)),
        `${NEXT} do not merge yet, and deal with this first. Then repeat any command or review that has had no effect.`,
        runUrl ? `<sub>Baton · ${link('workflow run', runUrl)}</sub>` : '',
    ]);
}
/** `passed`, `is running` and so on. */
function verdictOf({ status, isWhole, fix, tasks }) {
    if (status === 'paused' && tasks.some(({ question }) => question))
        return 'has a question';
    if (status === 'passed' && fix?.checks.length === 0)
        return 'ended, with nothing to check it';
    if (status === 'passed')
        return `${isWhole ? 'passed' : 'passed the selected tasks'}${(0,idle_tasks/* idleCaveat */.hF)(tasks)}`;
    return { failed: 'failed', running: 'is running', paused: 'is paused', cancelled: 'was cancelled' }[status];
}
function render(report, options, mostRows, mostFailures) {
    const { playbook, status, tasks, failures, notes } = report;
    const shown = mostUrgent(tasks, mostRows);
    const isSettled = (task) => STATUS_ORDER.indexOf(task.status) >= STATUS_ORDER.indexOf('pending');
    const sorted = tasks.length > MOST_OPEN_ROWS
        ? shown.toSorted((a, b) => STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status))
        : shown;
    const open = tasks.length > MOST_OPEN_ROWS ? sorted.filter((task) => !isSettled(task)).slice(0, MOST_OPEN_ROWS) : sorted;
    const rest = sorted.slice(open.length);
    const more = tasks.length - shown.length;
    const asked = questions(tasks);
    const next = nextStepLine(report, options);
    const why = prose(clip(reasonBesideQuestion(report), 1_000));
    return sections([
        `### ${ICONS[status]} ${markdown_name(playbook)} ${verdictOf(report)}`,
        ...(asked.length > 0 ? [...asked, next, progress(report), why] : [progress(report), why, next]),
        ...[
            ...latestWarnings(notes).map((note) => `⚠️ **Warning:** ${prose(clip(note, 1_000))}`),
            ...(options.remarks ?? []),
        ].map((text) => text.replace(/^/gm, '> ')),
        options.graph === false ? '' : graph(tasks),
        taskTable(open),
        requests(tasks, Math.min(MOST_REQUESTS, mostRows)),
        ...answers(tasks),
        ...failures.slice(0, mostFailures).map(failure),
        ...lastAttempts(tasks, Math.min(MOST_ATTEMPTS, Math.floor(mostRows / 100))),
        ...criteriaTables(tasks, mostRows),
        ...scoreCharts(tasks, options.graph !== false),
        rest.length > 0
            ? folded(open.length > 0 ? plural(rest.length, 'more task') : plural(rest.length, 'task'), taskTable(rest))
            : '',
        more > 0
            ? `${plural(more, 'more task')} did not fit. All are in the journal, among the artifacts of ${link('the workflow run', options.runUrl)}.`
            : '',
        ...describeLostFiles(tasks).map((sentence) => inert(clip(sentence, 1_000))),
        options.runUrl
            ? `<sub>Baton · ${link('workflow run', options.runUrl)}${report.pageUrl ? ` · ${link('full report', report.pageUrl)}` : ''}</sub>`
            : '',
    ]);
}
function progress({ tasks, earlier, ms, usage }) {
    if (tasks.length === 0 && earlier)
        return `Nothing is new: ${plural(earlier, 'task')} finished earlier.`;
    const counted = tasks.filter((task) => task.status !== 'skipped');
    const filled = Math.floor((BAR_CELLS * counted.filter((task) => task.status === 'passed').length) / Math.max(1, counted.length));
    const bar = `\`${'█'.repeat(filled)}${'░'.repeat(BAR_CELLS - filled)}\``;
    return [`${bar} **${tally(tasks)}**`, ms > 0 && formatDuration(ms), usage && inert(formatUsage(usage))]
        .filter(Boolean)
        .join(' · ');
}
function questions(tasks) {
    return tasks
        .filter(({ question }) => question !== undefined)
        .slice(0, MOST_QUESTIONS)
        .map(({ id, question = '' }) => {
        const lines = clip(question, 1_000).split('\n').map(prose).filter(Boolean);
        return `> ❓ **The agent of ${markdown_name(id)} asks:** ${lines.join('<br>')}`;
    });
}
function requests(tasks, most) {
    const items = tasks.flatMap(({ id, requests: made = [] }) => made.map((each) => `- ${markdown_name(id)} · ${describeRequest(each)}`));
    return items.length > 0 && most > 0 ? `**Requests**\n\n${items.slice(-most).join('\n')}` : '';
}
/** A failed task's work is seldom on the branch, so the comment holds it. */
function lastAttempts(tasks, most) {
    return tasks
        .flatMap(({ id, lastAttempt }) => (lastAttempt ? { id, ...lastAttempt } : []))
        .slice(0, most)
        .map(({ id, summary, patch }) => folded(`${markdown_name(id)}: the last attempt`, sections([
        summary.map((text) => `> ${prose(text)}`).join('\n>\n'),
        patch ? fenced(patch, 'diff') : 'It changed no file.',
    ]).trimEnd()));
}
/** A spawned or added task goes by its title, since Baton or an agent made up its id. */
function shownTitle({ id, title, kind }) {
    return (kind === 'spawned' || kind === 'added') && title && title !== id ? truncate(title, 80) : undefined;
}
function taskCell(task) {
    const title = shownTitle(task);
    return title ? `${link(inert(title), task.jobUrl)}<br><sub>${markdown_name(task.id)}</sub>` : link(markdown_name(task.id), task.jobUrl);
}
function graph(tasks) {
    // A large graph is drawn by its top level, where a parent stands for all below it.
    const nodes = tasks.length > MOST_NODES ? tasks.filter((task) => task.parent === undefined) : tasks;
    const edges = nodes.reduce((total, task) => total + task.needs.length, 0);
    const ids = new Set(nodes.map(({ id }) => id));
    // With no edge, a graph only repeats the table.
    const isConnected = nodes.some(({ needs, parent = '' }) => [...needs, parent].some((id) => ids.has(id)));
    if (!isConnected || nodes.length > MOST_NODES || edges > MOST_EDGES || nodes.some(({ id }) => id.length > 100))
        return '';
    const titles = nodes.map(shownTitle);
    const drawn = nodes.map(({ id, needs, parent, status }, index) => {
        const title = titles[index];
        const isUnique = titles.indexOf(title) === titles.lastIndexOf(title);
        return { id, title: isUnique ? title : undefined, needs, status, partOf: parent };
    });
    return fenced(renderMermaid(drawn), 'mermaid');
}
function taskTable(tasks) {
    const columns = {
        Task: taskCell,
        Status: ({ status }) => `${ICONS[status]}&nbsp;${status}`,
        Checks: checksCell,
        Attempts: ({ attempts }) => (attempts > 0 ? String(attempts) : ''),
        Time: ({ ms }) => (ms > 0 ? formatDuration(ms) : ''),
        Cost: ({ usage }) => (usage ? inert(formatCost(usage)) : ''),
        Note: ({ note = '', question }) => (question === undefined ? prose(clip(note, 200)) : 'waits for an answer'),
    };
    const used = Object.entries(columns).filter(([, cell]) => tasks.some((task) => cell(task)));
    return tasks.length > 0
        ? table(used.map(([head]) => head), tasks.map((task) => used.map(([, cell]) => cell(task))))
        : '';
}
/** The commands, where they are few and short enough for a cell, and otherwise a count. */
function checksCell({ checks, status }) {
    const ran = checks.filter((check) => check.ran);
    if (ran.length === 0)
        return '';
    if (ran.length <= MOST_COMMANDS && ran.every(({ label }) => label !== undefined && label.length <= WIDEST_COMMAND))
        return ran
            .map(({ label = '', passed, flaky }) => `${passed ? '✓' : '✗'}&nbsp;${code(label)}${flaky ? ' flaky' : ''}`)
            .join('<br>');
    const flaky = checks.filter((check) => check.flaky).length;
    const total = status === 'passed' ? ran.length : checks.length;
    return `${checks.filter((check) => check.passed).length}/${total}${flaky > 0 ? `, ${flaky} flaky` : ''}`;
}
/** An agent that changed nothing has usually said why, and the reviewer has nothing else to go by. */
function answers(tasks) {
    return tasks
        .filter((task) => task.answer)
        .slice(0, markdown_MOST_REVIEWS)
        .map(({ id, answer = '' }) => folded(`${markdown_name(id)}: the agent's answer`, fenced(clip(answer, 2_000)), true));
}
function failure({ title, detail }) {
    return folded(`${ICONS.failed} ${markdown_name(title)}: output`, fenced(detail));
}
function markdown_name(text) {
    return inert(text.slice(0, 200));
}

// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(98161);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(51622);
// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(12618);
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
/** A question comes first, since the run waits for nothing but the reader. */
function sentence({ report, place }) {
    const asking = report.tasks.find(({ question }) => question !== undefined);
    const outcome = `${report.playbook} ${verdictOf(report)} (${(0,summary/* tally */.N4)(report.tasks)}).`;
    if (!asking)
        return (0,style/* oneLine */.TN)(`${place}: ${outcome} ${report.reason?.slice(0, 500) ?? ''}`);
    const how = `Answer with "/baton revise ${asking.id} ANSWER" on the pull request, or with "baton review".`;
    return (0,style/* oneLine */.TN)(`${place}: ${asking.id} asks: ${(0,support_text/* truncate */.xv)(asking.question ?? '', 500)} ${how} ${outcome}`);
}
function plainMessage(notice) {
    const { playbook, status, reason, usage, git, tasks } = notice.report;
    const questions = tasks.flatMap(({ id, question }) => (question === undefined ? [] : { task: id, question }));
    return {
        text: sentence(notice),
        playbook,
        status,
        reason,
        questions: questions.length > 0 ? questions : undefined,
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

/***/ 31879:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ renderMermaid)
/* harmony export */ });
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98161);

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
        ...nodes.map(({ id, title = id, status }) => `  ${names.get(id)}["${label(title)}"]${status ? `:::${status}` : ''}`),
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

/***/ 94500:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ pullWordingOf)
/* harmony export */ });
/* unused harmony export CHANGES */
/* harmony import */ var _core_schedule_added_tasks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16522);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12618);
/* harmony import */ var _commit_message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17653);
/* harmony import */ var _markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87471);
/* harmony import */ var _reported_task_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3507);





/** Where a body has the description of the changes. A `pr-create` template may hold it too. */
const CHANGES = '{changes}';
const BODY_LIMIT = 20_000;
function pullWordingOf(run) {
    const { name, key, publishing, tasks } = run.playbook;
    const description = describeNewWork(run);
    const values = {
        taskId: name,
        taskTitle: description || name,
        hookId: 'pr-create',
        branchName: run.state.source?.branch ?? '',
        timestamp: new Date(run.state.request?.at ?? 0).toISOString(),
    };
    const escaped = Object.fromEntries(Object.entries(values).map(([each, value]) => [each, (0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .inert */ .tJ)(value)]));
    const firstSentence = description.split(/(?<=\.)\s|\n\n/)[0]?.replace(/\.$/, '');
    const title = [key ? `${name} (${key})` : name, firstSentence].filter(Boolean).join(': ');
    const templated = publishing.body && (0,_support_text_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)((0,_commit_message_js__WEBPACK_IMPORTED_MODULE_0__/* .fillTemplate */ .ou)(publishing.body, escaped), BODY_LIMIT);
    const opening = (0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .inert */ .tJ)((0,_support_text_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(description, BODY_LIMIT / 10));
    return {
        title: (0,_commit_message_js__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .Fq)(publishing.title ? (0,_commit_message_js__WEBPACK_IMPORTED_MODULE_0__/* .fillTemplate */ .ou)(publishing.title, values) : `Baton ${title}`),
        body: templated
            ? templated.replace(CHANGES, '')
            : `${opening}\n\nMade by Baton from the playbook ${(0,_markdown_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .inert */ .tJ)(name)}, one commit a task.`.trim(),
        // The description of a folder of specs only repeats their titles.
        layout: templated || (tasks.some(({ spec }) => spec) ? CHANGES : `${opening}\n\n${CHANGES}`.trim()),
        labels: publishing.labels,
        draft: publishing.draft,
    };
}
/** The playbook's description, or once part of the playbook is merged, the titles of the tasks that are new. */
function describeNewWork(run) {
    const tasks = run.graph.tasks.filter(({ skip }) => !skip);
    const fresh = tasks.filter((task) => !(0,_reported_task_js__WEBPACK_IMPORTED_MODULE_2__/* .isEarlierWork */ .WR)(run, task));
    if (fresh.length === tasks.length || fresh.length === 0)
        return run.playbook.description ?? '';
    const written = fresh.filter(({ id }) => !(0,_core_schedule_added_tasks_js__WEBPACK_IMPORTED_MODULE_4__/* .isAddedTask */ .cJ)(id));
    const titles = (written.length > 0 ? written : fresh).map(({ title }) => title);
    return `${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listSome */ .XT)(titles, 3)}.`;
}


/***/ }),

/***/ 3507:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ usage),
/* harmony export */   WR: () => (/* binding */ isEarlierWork),
/* harmony export */   oi: () => (/* binding */ reportTask),
/* harmony export */   v: () => (/* binding */ reportedTask)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32716);
/* harmony import */ var _core_journal_events_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27468);
/* harmony import */ var _core_schedule_added_tasks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(16522);
/* harmony import */ var _core_schedule_graph_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(61567);
/* harmony import */ var _core_schedule_requests_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(88341);
/* harmony import */ var _support_test_files_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(24991);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(12618);
/* harmony import */ var _changed_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63102);
/* harmony import */ var _check_label_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43019);
/* harmony import */ var _closing_notes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54871);
/* harmony import */ var _score_points_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6788);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73320);













const MOST_FILES = 12;
const MOST_REQUESTS = 5;
const REQUEST_LIMIT = 600;
const PATCH_LIMIT = 6_000;
const usage = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    calls: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(),
    inputTokens: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig().nullable(),
    outputTokens: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig().nullable(),
    usd: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig().nullable(),
    partial: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY(),
});
const changedFile = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    path: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    added: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(),
    removed: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(),
    how: zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(['added', 'changed', 'deleted']),
});
/** A task as GitHub is told of it. A new field must be optional, since stored reports lack it. */
const reportedTask = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    title: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    /** A spec has a file of its own to link to. The id of a task that was spawned or added says little. */
    kind: zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(['spec', 'spawned', 'added']).optional(),
    status: zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(['pending', 'running', 'passed', 'failed', 'blocked', 'waiting', 'skipped']),
    note: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    /** The ids of the tasks that it depends on. */
    needs: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
    parent: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    checks: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
        id: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
        /** Its command, as one short line. Absent where a model is the judge. */
        label: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
        passed: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY(),
        ran: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY(),
        flaky: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY().optional(),
    })),
    criteria: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(_core_journal_events_js__WEBPACK_IMPORTED_MODULE_1__/* .finding */ .gk).optional(),
    /** How many criteria are met by a model's judgement alone, since they name no command that was run. */
    onlyJudged: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig().optional(),
    scores: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(_score_points_js__WEBPACK_IMPORTED_MODULE_5__/* .scorePoint */ .P).optional(),
    attempts: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(),
    idle: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY().optional(),
    ms: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(),
    usage: usage.optional(),
    leftBehind: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
    unpublished: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()).optional(),
    jobUrl: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    /** The file that defines the task, from the top of the repository. */
    file: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    line: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(),
    /** The file that a reviewer should read, while the task awaits review. */
    review: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    /** What its agent last said, while the task awaits a review that has no file or finding to go by. */
    answer: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    /** What its agent asked, while the task waits for an answer. */
    question: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    /** What people have asked of it, or answered to its `question`. */
    requests: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ text: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), by: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(), question: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional() }))
        .optional(),
    /** What it adds to the pull request. `files` are the largest changes, and `editedTests` old tests that lost lines. */
    work: zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
        summary: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
        assumptions: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
        learnt: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
        files: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(changedFile),
        fileCount: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(),
        editedTests: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
    })
        .optional(),
    /** What a failed task's agent last said, and the changes of its last turn. */
    lastAttempt: zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ summary: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()), patch: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP() }).optional(),
});
/** Whether a task belongs to an earlier pull request: its work is merged, or it was finished before the run. */
function isEarlierWork(run, task) {
    return task.skip?.satisfies === true || (run.stateOf(task.id).isMerged === true && run.hasPassed(task.id));
}
function reportTask(run, summary) {
    const task = run.graph.get(summary.id);
    const state = run.stateOf(task.id);
    const { needs, location, handoff, checks } = task;
    const { worker = '', waitingFor, attempts } = state;
    const inRepository = (file) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(run.state.source?.project ?? '.', file);
    const failed = checks.find((_check, index) => summary.checks[index]?.ran && !summary.checks[index].passed);
    const onlyJudged = summary.criteria?.filter(({ verdict, criterion }) => verdict === 'pass' && !checks.some(({ cmd }) => criterion.includes(`\`${cmd}\``)));
    return {
        ...summary,
        kind: task.spec ? 'spec' : (0,_core_schedule_added_tasks_js__WEBPACK_IMPORTED_MODULE_8__/* .isAddedTask */ .cJ)(task.id) ? 'added' : (0,_core_schedule_graph_js__WEBPACK_IMPORTED_MODULE_9__/* .isSpawned */ .V)(task) ? 'spawned' : undefined,
        note: summary.note && withCommands(summary.note, checks),
        needs: needs.map((need) => need.id),
        checks: summary.checks.map((each, index) => ({ ...each, label: checks[index] && (0,_check_label_js__WEBPACK_IMPORTED_MODULE_3__/* .checkLabel */ .v)(checks[index]) })),
        onlyJudged: onlyJudged?.length,
        attempts: attempts.filter(({ isMerged }) => !isMerged).length,
        jobUrl: run.state.jobUrls.get(worker),
        file: inRepository(location.file),
        line: failed?.at?.file === location.file ? failed.at.line : location.line,
        review: waitingFor === 'review' ? inRepository(handoff?.artifact ?? location.file) : undefined,
        answer: waitingFor === 'review' && !handoff && !(0,_summary_js__WEBPACK_IMPORTED_MODULE_6__/* .needsPerson */ .z6)(summary) ? attempts.at(-1)?.end?.answer : undefined,
        requests: requestsOf(state),
        work: workOf(state),
        lastAttempt: summary.status === 'failed' && task.body.kind === 'agent' ? lastAttemptOf(state) : undefined,
    };
}
/** The journal names a failed check by its id, such as `criterion-1`, which tells a reviewer nothing. */
function withCommands(note, checks) {
    return note.replace(/\bcheck (\S+)(?= exited with| timed out)/g, (written, id) => {
        const check = checks.find((each) => each.id === id);
        return check ? `\`${(0,_check_label_js__WEBPACK_IMPORTED_MODULE_3__/* .checkLabel */ .v)(check)}\`` : written;
    });
}
function requestsOf(state) {
    const mergedAt = state.attempts.findLast(({ isMerged }) => isMerged)?.position ?? 0;
    const requests = (0,_core_schedule_requests_js__WEBPACK_IMPORTED_MODULE_10__/* .standingRequests */ .tX)(state).filter(({ position }) => position > mergedAt);
    if (requests.length === 0)
        return undefined;
    return requests.slice(-MOST_REQUESTS).map(({ text, by, question }) => ({
        text: (0,_support_text_js__WEBPACK_IMPORTED_MODULE_11__/* .truncate */ .xv)(text, REQUEST_LIMIT),
        by,
        question: question && (0,_support_text_js__WEBPACK_IMPORTED_MODULE_11__/* .truncate */ .xv)(question, REQUEST_LIMIT),
    }));
}
function workOf(state) {
    const files = (0,_changed_files_js__WEBPACK_IMPORTED_MODULE_2__/* .changedFilesOf */ .n)(state).sort((a, b) => b.added + b.removed - (a.added + a.removed));
    const attempts = (0,_closing_notes_js__WEBPACK_IMPORTED_MODULE_4__/* .unmergedAttempts */ .MP)(state);
    if (files.length + attempts.length === 0)
        return undefined;
    const editedTests = files.filter(({ path: file, removed }) => removed > 0 && (0,_support_test_files_js__WEBPACK_IMPORTED_MODULE_12__/* .isTestFile */ .h)(file) && !file.endsWith('.md'));
    return {
        ...(0,_closing_notes_js__WEBPACK_IMPORTED_MODULE_4__/* .notesOf */ .h$)(attempts),
        files: files.slice(0, MOST_FILES),
        fileCount: files.length,
        editedTests: editedTests.slice(0, MOST_FILES).map((file) => file.path),
    };
}
/** The attempts' own patches are used, and not the one that was set aside, which also holds ignored files. */
function lastAttemptOf({ attempts, turnAt }) {
    const ofTurn = attempts.filter(({ position }) => position > turnAt);
    const { summary } = (0,_closing_notes_js__WEBPACK_IMPORTED_MODULE_4__/* .readClosingNotes */ .bp)(ofTurn.at(-1)?.end?.answer ?? '');
    const patch = (0,_support_text_js__WEBPACK_IMPORTED_MODULE_11__/* .clip */ .$Q)(ofTurn.map(({ end }) => end?.patch ?? '').join(''), PATCH_LIMIT);
    return patch || summary.length > 0 ? { summary, patch } : undefined;
}


/***/ }),

/***/ 74995:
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
