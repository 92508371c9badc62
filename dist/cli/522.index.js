export const id = 522;
export const ids = [522];
export const modules = {

/***/ 92777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cq: () => (/* binding */ hearOnce),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   hX: () => (/* binding */ misspeltTask),
/* harmony export */   j8: () => (/* binding */ splitFirstWord),
/* harmony export */   jQ: () => (/* binding */ noteMisspeltTask)
/* harmony export */ });
/* harmony import */ var _playbook_task_references_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35759);
/* harmony import */ var _support_did_you_mean_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58926);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51622);
/* harmony import */ var _schedule_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22335);




/** What the commands that come in comments share: finding the task in their first word, and hearing each once. */
const QUOTED_LENGTH = 80;
/** Splits off a first word, which people may put in backticks or follow with a colon or a comma. */
function splitFirstWord(text) {
    const [, word = '', rest = ''] = /^`?([^\s`]*?)`?[:,]?(?:\s+(.*))?$/s.exec(text.trim()) ?? [];
    return { word, rest };
}
/** The id of the task that a word which names none is probably a misspelling of. */
function misspeltTask(run, word) {
    const alike = [...run.graph.byId.keys()].filter((id) => id.length > 2 && id[0]?.toLowerCase() === word[0]?.toLowerCase());
    const guess = word.length > 2 ? (0,_support_did_you_mean_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .p)(word, alike) : undefined;
    return guess === word ? undefined : guess;
}
/** Says where the words went, if their first word looks as if it were meant to send them elsewhere. */
function noteMisspeltTask(run, word, receivers) {
    const guess = misspeltTask(run, word);
    const found = new _playbook_task_references_js__WEBPACK_IMPORTED_MODULE_0__/* .References */ .N(run.graph.byId).resolve(word);
    const ids = receivers.map(({ id }) => id).join(', ');
    if ('problem' in found && found.isAmbiguous) {
        run.record({ type: 'noted', note: `${found.problem} So the whole text went to ${ids}.` });
    }
    else if (guess !== undefined && guess !== ids) {
        const note = `"${word}" names no task, so the whole text went to ${ids}. Did you mean "${guess}"?`;
        run.record({ type: 'noted', note });
    }
}
/**
 * Acts on a comment or a review, unless the run has done so before. `delivery` tells it from all others. A refusal
 * quotes the `text` that was not used.
 */
function hearOnce(run, delivery, text, act) {
    const key = delivery && (0,_schedule_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .b)(delivery);
    if (key !== undefined && run.state.heard.has(key))
        return [];
    try {
        const tasks = act();
        if (key !== undefined)
            run.record({ type: 'review-heard', digest: key });
        return tasks;
    }
    catch (error) {
        if (!(error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo) || !/\s/.test(text.trim()))
            throw error;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${error.message} These words were not used: ${quote(text)}`);
    }
}
function quote(text) {
    const line = text.trim().replace(/\s+/g, ' ');
    return `"${line.length > QUOTED_LENGTH ? `${line.slice(0, QUOTED_LENGTH)}…` : line}"`;
}


/***/ }),

/***/ 65796:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ requestChanges),
/* harmony export */   y: () => (/* binding */ requestFollowUp)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51622);
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61666);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12618);
/* harmony import */ var _schedule_added_tasks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16522);
/* harmony import */ var _schedule_reopen_dependents_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83399);
/* harmony import */ var _schedule_repair_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31162);
/* harmony import */ var _schedule_requests_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88341);
/* harmony import */ var _schedule_task_traits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54034);








/** Gives the words to a task, with new attempts. Returns the task that got them, which is another if `task` cannot act on them. */
function requestChanges(run, task, words) {
    const { id, skip } = task;
    const { status, waitingFor } = run.stateOf(id);
    if (skip && !skip.satisfies)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`Task ${id} is ${skip.reason}, so it is not built. Put the change in ${task.location.file}.`);
    const author = (0,_schedule_task_traits_js__WEBPACK_IMPORTED_MODULE_3__/* .hasBody */ .d9)(task) ? task : authorOf(run, task);
    if (!author && task.handoff && status !== 'passed') {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`No task before ${id} lists ${task.handoff.artifact} under outputs, so none can revise it. Add it to one, or edit the file and approve.`);
    }
    if (!author || (skip && !(0,_schedule_requests_js__WEBPACK_IMPORTED_MODULE_5__/* .canReviseCompleted */ .e1)(run, task))) {
        const followUp = requestFollowUp(run, { ...words, text: `${words.text}\n\nThis is about ${task.location.file}.` });
        note(run, `${id} ${skip ? `is ${skip.reason}` : 'has no body'}, so the request went to ${followUp.id}.`);
        return followUp;
    }
    deliver(run, author.id, words, author === task && mustChange(run, task));
    const receiver = run.graph.get(author.id);
    if (receiver.body.kind !== 'agent' && waitingFor !== 'review' && !task.handoff)
        note(run, `${receiver.id} has no agent. It runs again, and finds the request in its attempt's FEEDBACK.md.`);
    if (!run.isSelected(receiver))
        note(run, `${receiver.id} is not selected, so the request waits for a run that includes it.`);
    return receiver;
}
/** Makes the words a task of their own, which follows all others. */
function requestFollowUp(run, words) {
    if (run.request.stub)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('A run of stubs has no agent for a follow-up. Name the task to revise.');
    const latest = (0,_schedule_added_tasks_js__WEBPACK_IMPORTED_MODULE_6__/* .followUpId */ .y4)(run.state.lastFollowUp);
    const id = isRepeated(run, latest, words) ? latest : (0,_schedule_added_tasks_js__WEBPACK_IMPORTED_MODULE_6__/* .followUpId */ .y4)(run.state.lastFollowUp + 1);
    deliver(run, id, words, true);
    const followUp = run.graph.get(id);
    const failed = [...run.graph.upstreamOf([followUp])].filter((task) => run.stateOf(task.id).status === 'failed');
    if (failed.length > 0)
        note(run, `${id} holds the request, and starts once ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_7__/* .listSome */ .XT)(failed.map((task) => task.id))} has passed.`);
    return followUp;
}
/**
 * Whether attempts that change nothing leave a request unmet. They do for work that has passed or is handed off. A
 * failure is mended when the checks hold, and what a verifier left to a person goes back to the verifier.
 */
function mustChange(run, task) {
    const { status, passedAt, reopening } = run.stateOf(task.id);
    const isOnlyRechecked = status === 'pending' && passedAt > 0 && reopening?.cause === 'upstream';
    return status === 'passed' || isOnlyRechecked || (task.handoff !== undefined && (0,_schedule_reopen_dependents_js__WEBPACK_IMPORTED_MODULE_1__/* .isFinished */ .$g)(run, task));
}
function deliver(run, id, words, needsChange) {
    if (isRepeated(run, id, words))
        return;
    run.record({ type: 'change-requested', task: id, ...words, mustChange: needsChange || undefined });
    const task = run.graph.get(id);
    const resets = run.stateOf(id).failure ? (0,_schedule_repair_js__WEBPACK_IMPORTED_MODULE_2__/* .resetsFor */ .O)(run, task) : [];
    const detail = `A reviewer asks for changes:\n\n${words.text}`;
    for (const event of (0,_schedule_reopen_dependents_js__WEBPACK_IMPORTED_MODULE_1__/* .reopen */ .Ck)(run, [...resets, { task, cause: 'revise', detail, force: true, spent: 0 }]))
        run.record(event);
}
/** Whether the task has these very words, and has yet to act on them. */
function isRepeated(run, id, { text, threads = [] }) {
    const { status, requests, attempts } = run.stateOf(id);
    const actedAt = attempts.at(-1)?.position ?? 0;
    const isWaiting = status === 'pending' && requests.some((each) => each.text === text && each.position > actedAt);
    return isWaiting && threads.length === 0;
}
/** A gateway has no body, so its changes are for the task that last output the gateway's artifact. */
function authorOf(run, task) {
    const artifact = task.handoff?.artifact;
    if (artifact === undefined)
        return undefined;
    return [...run.graph.upstreamOf([task])]
        .filter(_schedule_task_traits_js__WEBPACK_IMPORTED_MODULE_3__/* .hasBody */ .d9)
        .filter(({ outputs }) => outputs.some((output) => !output.deleted && (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(output.path, artifact)))
        .sort((a, b) => run.stateOf(b.id).passedAt - run.stateOf(a.id).passedAt)[0];
}
function note(run, text) {
    run.record({ type: 'noted', note: text });
}


/***/ }),

/***/ 41381:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ recordLateReview),
  E: () => (/* binding */ recordReview)
});

// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(51622);
// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(12618);
// EXTERNAL MODULE: ./build/src/core/address-words.js
var address_words = __webpack_require__(92777);
// EXTERNAL MODULE: ./build/src/core/request-changes.js
var request_changes = __webpack_require__(65796);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/src/support/collections.js
var collections = __webpack_require__(14664);
;// CONCATENATED MODULE: ./build/src/core/review-threads.js



/**
 * Gives each inline comment to the one task that changed its file. The other comments go to one follow-up, with the
 * review's body. Returns the tasks that got something.
 */
function requestFromThreads(run, threads, body) {
    const taken = new Set(run.state.threads.map(({ id }) => id));
    const byAuthor = (0,collections/* groupBy */.$z)(threads.filter(({ id }) => !taken.has(id)), ({ file }) => soleAuthorOf(run, file)?.id ?? '');
    const wordsOf = (own, lead = '') => ({
        text: [lead, ...own.map((thread) => describeThread(run, thread))].filter(Boolean).join('\n\n'),
        by: body.by,
        threads: own.map(({ id }) => id),
    });
    const tasks = [...byAuthor].flatMap(([id, own]) => (id ? (0,request_changes/* requestChanges */.Z)(run, run.graph.get(id), wordsOf(own)) : []));
    const rest = wordsOf(byAuthor.get('') ?? [], body.text);
    return rest.text ? [...tasks, (0,request_changes/* requestFollowUp */.y)(run, rest)] : tasks;
}
/** An agent works in the project's folder, so the file is named from there. */
function describeThread({ state }, { file, line, text }) {
    const fromProject = external_node_path_.posix.relative(external_node_path_.posix.join('/', state.source?.project ?? ''), `/${file}`);
    return `${fromProject}${line === undefined ? '' : `:${line}`}: ${text.trim()}`;
}
/** Undefined unless exactly one task has changed the file, and that task has an agent to read the comment. */
function soleAuthorOf(run, file) {
    const [author, ...others] = run.graph.tasks.filter(({ id }) => hasChanged(run.stateOf(id), file));
    return others.length === 0 && author?.body.kind === 'agent' && run.isSelected(author) ? author : undefined;
}
/** Only a task with a verifier is sure to have a list of its files. For the others, the patches tell. */
function hasChanged({ attempts, work }, file) {
    const ends = attempts
        .filter(({ isDiscarded, isMerged, scored }) => !isDiscarded && !isMerged && scored?.kept !== false)
        .flatMap(({ end }) => end ?? []);
    const header = `\ndiff --git a/${file} b/${file}\n`;
    return (ends.some(({ files }) => files?.includes(file)) ||
        [...ends, ...work.filter(({ merged }) => merged)].some(({ patch = '' }) => `\n${patch}`.includes(header)));
}

// EXTERNAL MODULE: ./build/src/core/schedule/added-tasks.js
var added_tasks = __webpack_require__(16522);
// EXTERNAL MODULE: ./build/src/core/schedule/decide-run-action.js
var decide_run_action = __webpack_require__(13586);
// EXTERNAL MODULE: ./build/src/core/schedule/questions.js
var questions = __webpack_require__(19858);
// EXTERNAL MODULE: ./build/src/core/schedule/select.js
var schedule_select = __webpack_require__(43835);
;// CONCATENATED MODULE: ./build/src/core/review.js









/**
 * Records a person's review, and returns the task that it was applied to. With no `task`, it is for the one that waits
 * for a person, or else becomes a follow-up. If the run has ended, also records the ending that now applies.
 */
function recordReview(run, task, verdict) {
    const target = task ?? soleWaitingTask(run, verdict);
    // The round's results are from before the request, and would be taken for its answer.
    if (run.state.openRound && !(target && (isReviewable(run, target) || (0,questions/* isAsking */.CL)(run.stateOf(target.id)))))
        throw new errors/* UserError */.yo('The run was stopped in the middle of a round. Run it again first, and then ask for the change.');
    const reviewed = review(run, target, verdict);
    if (!run.state.ending)
        return reviewed;
    const next = (0,decide_run_action/* nextAction */.Gj)(run);
    const what = target ? 'has been reviewed' : 'has been added';
    const paused = { status: 'paused', reason: `${reviewed.id} ${what}. Run again to go on.` };
    run.record({ type: 'run-ended', ...(next.do === 'end' ? next.ending : paused) });
    return reviewed;
}
/** Records the review, and returns the tasks that it was applied to. A second delivery is applied to none. */
function recordLateReview(run, late) {
    const { decision, feedback, on, by, threads = [] } = late;
    return (0,address_words/* hearOnce */.Cq)(run, { decision, feedback, on, by, threads: threads.map(({ id }) => id) }, feedback, () => {
        if (decision === 'revise' && threads.length > 0)
            return requestFromThreads(run, threads, { text: feedback.trim(), by });
        const { word, rest } = (0,address_words/* splitFirstWord */.j8)(feedback);
        const named = decision === 'approve' && word && !rest ? [(0,schedule_select/* findTask */.VX)(run.graph, word)] : namedBy(run, word, late);
        const verdict = { decision, by, feedback: named.length > 0 ? rest : feedback };
        const targets = named.length > 0 ? named : [soleWaitingTask(run, verdict)];
        const tasks = targets.map((task) => {
            if (task && decision === 'approve')
                refuseLateApproval(run, task, on);
            return review(run, task, verdict);
        });
        if (named.length === 0 && decision !== 'approve')
            (0,address_words/* noteMisspeltTask */.jQ)(run, word, tasks);
        return tasks;
    });
}
/** Feedback can begin with any word. So while a task waits for a person, the first word names only a task that the review could be for. */
function namedBy(run, word, { decision }) {
    const found = (0,schedule_select/* matching */.wC)(run.graph, word);
    const awaited = found.find((task) => isReviewable(run, task) || (0,questions/* isAsking */.CL)(run.stateOf(task.id)));
    if (awaited)
        return [awaited];
    if (decision === 'approve' || waitingTasks(run, decision).length === 0)
        return found;
    return found.filter((task) => decision === 'revise' ? run.stateOf(task.id).fingerprint !== undefined : canWithdraw(run, task));
}
function waitingTasks(run, decision) {
    return run.graph.tasks.filter((task) => {
        const state = run.stateOf(task.id);
        return state.waitingFor === 'review' || (decision !== 'approve' && (0,questions/* isAsking */.CL)(state) && run.isSelected(task));
    });
}
/** The task that a review which names none is for. Undefined if the review is to become a follow-up. */
function soleWaitingTask(run, { decision }) {
    const waiting = waitingTasks(run, decision);
    if (waiting.length > 1)
        throw new errors/* UserError */.yo(`Name the task to review: ${(0,support_text/* listSome */.XT)(waiting.map(({ id }) => id))}.`);
    if (waiting.length === 0 && decision !== 'revise')
        throw new errors/* UserError */.yo('No task awaits review.');
    return waiting[0];
}
function refuseLateApproval(run, task, on) {
    // GitHub gives a comment's time in whole seconds.
    if (!isReviewable(run, task) || (run.stateOf(task.id).shownOn ?? Number.POSITIVE_INFINITY) < on + 1_000)
        return;
    throw new errors/* UserError */.yo(`The approval of ${task.id} was not applied, because the work changed after it was given. Look again, and approve again.`);
}
function review(run, task, { decision, feedback, by }) {
    if (task && decision === 'approve')
        return approve(run, task, feedback);
    if (task && decision === 'reject')
        return reject(run, task, feedback);
    const isAwaited = task !== undefined && isReviewable(run, task);
    if (!isAwaited && !feedback.trim())
        throw new errors/* UserError */.yo(`Say what to change${task ? ` in ${task.id}` : ''}.`);
    if (!task)
        return (0,request_changes/* requestFollowUp */.y)(run, { text: feedback, by });
    const receiver = (0,request_changes/* requestChanges */.Z)(run, task, { text: feedback, by });
    if (!isAwaited)
        return receiver;
    run.record({ type: 'reviewed', task: task.id, decision, feedback });
    return task;
}
function approve(run, task, feedback) {
    if ((0,questions/* isAsking */.CL)(run.stateOf(task.id)))
        throw new errors/* UserError */.yo(`Task ${task.id} asks a question, so it has no work to approve. Answer it with "revise".`);
    requireReviewable(run, task);
    run.record({ type: 'reviewed', task: task.id, decision: 'approve', feedback });
    const note = `The approval's words, ${(0,address_words/* quote */.hD)(feedback)}, go to no agent. To have something changed, use "revise".`;
    if (feedback)
        run.record({ type: 'noted', note });
    return task;
}
function reject(run, task, feedback) {
    if (canWithdraw(run, task)) {
        run.record({ type: 'work-dropped', tasks: [task.id] });
        run.record({ type: 'noted', note: `${task.id} was withdrawn: ${(0,address_words/* quote */.hD)(feedback)}` });
        return task;
    }
    if (!(0,questions/* isAsking */.CL)(run.stateOf(task.id)))
        requireReviewable(run, task);
    run.record({ type: 'reviewed', task: task.id, decision: 'reject', feedback });
    run.record({ type: 'task-failed', task: task.id, reason: 'rejected', message: `rejected: ${feedback}` });
    return task;
}
/** No file holds a follow-up, so a rejection is the way to take one back. A follow-up that has passed has work to undo. */
function canWithdraw(run, { id }) {
    return (0,added_tasks/* followUpNumber */.WC)(id) !== undefined && run.stateOf(id).passedAt === 0;
}
function requireReviewable(run, task) {
    if (isReviewable(run, task))
        return;
    const waiting = run.graph.tasks.filter((other) => isReviewable(run, other)).map((other) => other.id);
    const hint = waiting.length > 0 ? `These are: ${(0,support_text/* listSome */.XT)(waiting)}.` : 'No task is; run the playbook first.';
    throw new errors/* UserError */.yo(`Task ${task.id} is not awaiting review. ${hint}`);
}
/** A person may change a rejection, or an approval that the task has not acted on yet. */
function isReviewable(run, task) {
    const { status, waitingFor, failure, approved } = run.stateOf(task.id);
    return waitingFor === 'review' || failure?.reason === 'rejected' || (status === 'pending' && approved);
}


/***/ }),

/***/ 92522:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runIsolated: () => (/* binding */ runIsolated)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./build/src/core/journal/position.js
var position = __webpack_require__(98382);
// EXTERNAL MODULE: ./build/src/core/journal/redact.js
var redact = __webpack_require__(51148);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(51622);
// EXTERNAL MODULE: ./build/src/support/files.js
var files = __webpack_require__(90710);
// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(12618);
;// CONCATENATED MODULE: ./build/src/support/without-repeats.js
/** Passes on each message only the first time. */
function withoutRepeats(report) {
    const seen = new Set();
    return (message) => {
        if (!seen.has(message))
            report(message);
        seen.add(message);
    };
}

// EXTERNAL MODULE: ./build/src/workspace/git/checkout.js
var git_checkout = __webpack_require__(95854);
// EXTERNAL MODULE: ./build/src/workspace/git/git.js
var git_git = __webpack_require__(80700);
// EXTERNAL MODULE: ./build/src/workspace/git/lfs-filter.js
var lfs_filter = __webpack_require__(77978);
// EXTERNAL MODULE: ./build/src/workspace/git/lfs-transfer.js
var lfs_transfer = __webpack_require__(23395);
// EXTERNAL MODULE: ./build/src/workspace/git/config-file.js
var config_file = __webpack_require__(20099);
;// CONCATENATED MODULE: ./build/src/workspace/git/local-settings.js



const LOCAL_FILES = ['info/exclude', 'info/attributes'];
/** Baton sets up the LFS filter itself, and git-annex's filter works only inside its own repository. */
const FILTER = /^filter\.(?!lfs\.|annex\.).+\.(clean|smudge|process|required)$/;
/**
 * Writes a template for `git clone`, which gives a clone the rules of this repository that decide what git adds. Clones
 * read the user's global configuration themselves.
 */
async function writeCloneTemplate(git, folder) {
    external_node_fs_.mkdirSync(external_node_path_.join(folder, 'info'), { recursive: true });
    for (const file of LOCAL_FILES) {
        const source = external_node_path_.join(await git.commonFolder(), file);
        if (external_node_fs_.existsSync(source))
            external_node_fs_.writeFileSync(external_node_path_.join(folder, file), external_node_fs_.readFileSync(source));
    }
    const settings = async (at) => new Map((await at.list(['config', '--list', '-z'])).map(config_file/* parseSetting */.W));
    // Asking outside any repository, not for one scope, also finds what `includeIf "gitdir:..."` adds for this one.
    const [own, shared] = await Promise.all([settings(git), settings(git.with({ GIT_DIR: folder }))]);
    const local = [...own].filter(([name, value]) => shared.get(name) !== value);
    (0,config_file/* appendConfig */.Z)(external_node_path_.join(folder, 'config'), local.flatMap((setting) => settingsForClone(setting, git.top)));
}
/** What a clone needs in place of one setting of the repository at `top`. */
function settingsForClone([name, value], top) {
    if (name === 'core.excludesfile' || name === 'core.attributesfile')
        return [[name, /^(?:$|~|%\(prefix\))/.test(value) ? value : external_node_path_.resolve(top, value)]];
    // "input" adds files as "true" does, and leaves the line endings of scripts and playbooks as they were committed.
    if (name === 'core.autocrlf')
        return [[name, /^(?:false|no|off|0|)$/i.test(value) ? 'false' : 'input']];
    const [, part] = FILTER.exec(name) ?? [];
    if (!part)
        return [];
    // A filter's program, and a key such as git-crypt's, are found from the user's own repository.
    const inRepository = `cd '${top.replaceAll("'", "'\\''").replaceAll('%', part === 'process' ? '%' : '%%')}' || exit; unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE`;
    return [[name, part === 'required' || value === '' ? value : `${inRepository}; ${value}`]];
}

// EXTERNAL MODULE: ./build/src/workspace/git/refs.js
var refs = __webpack_require__(98260);
// EXTERNAL MODULE: ./build/src/workspace/git/submodules.js
var submodules = __webpack_require__(44153);
// EXTERNAL MODULE: ./build/src/core/journal/fold.js + 2 modules
var fold = __webpack_require__(2034);
// EXTERNAL MODULE: ./build/src/engine/source-commit.js
var source_commit = __webpack_require__(7577);
// EXTERNAL MODULE: ./build/src/engine/stores/checkpoint.js
var stores_checkpoint = __webpack_require__(99449);
// EXTERNAL MODULE: ./build/src/engine/stores/isolated-run.js + 1 modules
var isolated_run = __webpack_require__(15548);
// EXTERNAL MODULE: ./build/src/engine/stores/run-lock.js
var run_lock = __webpack_require__(58324);
// EXTERNAL MODULE: ./build/src/engine/history/own-commits.js
var own_commits = __webpack_require__(85060);
;// CONCATENATED MODULE: ./build/src/engine/history/earlier-local-runs.js









/** The isolated runs of a playbook, among those in the folder `runs`, whose work a run of `source` may take over. */
async function earlierLocalRuns(checkout, runs, identity, source) {
    const { git } = checkout;
    const found = [];
    for (const name of external_node_fs_.readdirSync(runs)) {
        const store = new isolated_run/* IsolatedRunStore */.Q(external_node_path_.join(runs, name));
        const { base, handle } = store;
        const isOfOtherBranch = base !== source.base && (0,source_commit/* runBranch */.KZ)(identity, { ...source, base, isDefault: false }) === `baton/${name}`;
        const isOfDefaultBranch = !source.isDefault && (0,source_commit/* runBranch */.KZ)(identity, { ...source, isDefault: true }) === `baton/${name}`;
        if (!handle || !(isOfOtherBranch || isOfDefaultBranch) || (0,run_lock/* lockHolder */.m)(store.folder))
            continue;
        // Git may have pruned the commits of a deleted branch.
        const opened = await (0,stores_checkpoint/* openCheckpoint */.DI)({ ...checkout, store: store.store() }, handle).catch(() => undefined);
        if (opened && isOfDefaultBranch)
            found.push({ ...opened, isOfDefaultBranch });
        if (!opened || isOfDefaultBranch)
            continue;
        const { commit } = (0,position/* positionOf */.df)((0,fold/* fold */.A)(opened.events)).source;
        const fork = await git.maybe(['merge-base', commit, source.commit]);
        if (fork === commit || (fork && (await (0,own_commits/* wasSquashed */.M0)(git, fork, commit, source.commit))))
            found.push(opened);
    }
    return found;
}

// EXTERNAL MODULE: ./build/src/engine/open-engine.js + 4 modules
var open_engine = __webpack_require__(50580);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/src/core/run.js + 2 modules
var core_run = __webpack_require__(36007);
// EXTERNAL MODULE: ./build/src/core/schedule/decide-run-action.js
var decide_run_action = __webpack_require__(13586);
// EXTERNAL MODULE: ./build/src/core/schedule/budget.js
var budget = __webpack_require__(52814);
// EXTERNAL MODULE: ./build/src/core/schedule/task-traits.js
var task_traits = __webpack_require__(54034);
;// CONCATENATED MODULE: ./build/src/core/schedule/estimate.js

const UNMEASURED_SCRIPT_MS = 1_500;
const BUILD_TOOL = /(?:^|[;&|(]) *(?:npm|pnpm|yarn|make|cargo|go (?:test|build)|mvn|(?:\.\/)?gradlew?|dotnet|docker|pytest|tox|bazel|ffmpeg) /m;
/**
 * Estimates the length of a task's turn from the earlier attempts of the task, or of tasks from the same template. An
 * unmeasured agent or build tool is taken to be infinitely slow, so that it gets its own job.
 */
function estimator(run) {
    const kindOf = (task) => task.template ?? task.id;
    const measured = new Map();
    for (const task of run.graph.tasks) {
        const { ms, attempts, bodyAt } = run.stateOf(task.id);
        if (bodyAt === 0)
            continue;
        const total = measured.get(kindOf(task)) ?? { ms: 0, attempts: 0 };
        measured.set(kindOf(task), { ms: total.ms + ms, attempts: total.attempts + attempts.length });
    }
    // A job that runs long skips its later lanes. The skipped tasks are assumed to be as slow as that job's slowest task.
    const handedBack = new Map();
    for (const { lanes } of run.state.rounds.flatMap(({ jobs }) => jobs)) {
        const longest = lanes.flat().reduce((most, id) => Math.max(most, run.stateOf(id).ms), UNMEASURED_SCRIPT_MS);
        for (const id of lanes.slice(1).flat())
            handedBack.set(id, longest);
    }
    return (task) => {
        const total = measured.get(kindOf(task));
        if (total)
            return total.ms / total.attempts;
        return (0,task_traits/* usesAgent */.wc)(task) || looksSlow(task)
            ? Number.POSITIVE_INFINITY
            : (handedBack.get(task.id) ?? UNMEASURED_SCRIPT_MS);
    };
}
function looksSlow({ body, checks }) {
    return [body.kind === 'shell' ? body.script : '', ...checks.map(({ cmd }) => cmd)].some((text) => BUILD_TOOL.test(text));
}

// EXTERNAL MODULE: ./build/src/core/schedule/ignored-writes.js
var ignored_writes = __webpack_require__(54602);
// EXTERNAL MODULE: ./build/src/core/schedule/ready.js
var ready = __webpack_require__(59752);
// EXTERNAL MODULE: ./build/src/core/schedule/score.js
var schedule_score = __webpack_require__(14121);
;// CONCATENATED MODULE: ./build/src/core/schedule/matrix.js







/**
 * GitHub's limit on the jobs of a matrix. The limit may also apply to a whole workflow run, so Baton assumes that it
 * does.
 */
const MOST_JOBS = 256;
/** Jobs that a wide round leaves unused, for the rounds after it. */
const RESERVED_JOBS = 32;
/**
 * The most estimated work that is packed into one job. Jobs are billed by the minute, and start-up takes part of the
 * first.
 */
const QUICK_MS = 45_000;
/** After this long, a packed job starts no more lanes. The next round shares them out again, with better estimates. */
const PACKED_JOB_MS = 3 * 60_000;
/**
 * Builds the matrix of one round: shares out the next action among jobs. `used` counts the workflow run's earlier jobs.
 */
function jobsFor(run, nextAction, used) {
    const perJob = run.request.perJob ?? 'auto';
    if (nextAction.do === 'gate')
        return nameJobs(run, [{ gate: true }]);
    if (nextAction.do === 'repair') {
        // Scripts go first and by themselves, so that what they change is not mistaken for an agent's doing.
        const scripts = nextAction.tasks.filter((task) => !(0,task_traits/* usesAgent */.wc)(task));
        const tasks = (scripts.length > 0 ? scripts : nextAction.tasks).slice(0, perJob === 'task' ? 1 : undefined);
        return nameJobs(run, [{ lanes: tasks.map((task) => [task]) }]);
    }
    const { join } = nextAction;
    const jobsLeft = Math.max(1, MOST_JOBS - RESERVED_JOBS - used);
    const withCandidates = nextAction.tasks.filter((task) => candidatesOf(run, task) > 1);
    if (withCandidates.length > 0 && join.length > 0)
        return nameJobs(run, [{ join }]);
    // Each candidate costs a call, so the budget decides how many there are.
    const candidates = (0,budget/* affordable */.d3)(run, withCandidates.flatMap((task) => Array.from({ length: candidatesOf(run, task) }, (_, index) => ({ ...task, candidate: index + 1 })))).slice(0, jobsLeft);
    if (candidates.length > 0)
        return nameJobs(run, candidates.map((task) => ({ lanes: [[task]], candidate: task.candidate })));
    const tasks = perJob === 'wave' ? nextAction.tasks : (0,budget/* affordable */.d3)(run, nextAction.tasks);
    const lanes = tasks.map((task) => (perJob === 'auto' ? chainFrom(run, task) : [task]));
    const groups = limitGroups(packLanes(run, lanes, perJob), jobsLeft);
    // A round just for the join costs a plan job and a work job, so a quick join is repeated in each job instead.
    const joinMs = join
        .flatMap(({ id }) => run.stateOf(id).evidence?.checks ?? [])
        .reduce((total, { ms }) => total + ms, 0);
    const isShared = join.length === 0 || (perJob === 'auto' && joinMs * groups.length <= 2 * QUICK_MS);
    if (groups.length > 1)
        return nameJobs(run, isShared ? groups.map((each) => ({ join, lanes: each })) : [{ join }]);
    // A round's only job has all the work, so it can run the join first, and the gate last unless an agent may run in it.
    // A join needs the ignored files that agents wrote, and the gate a job whose setup has never seen them.
    const gate = lanes.length === 0 ? (0,ignored_writes/* ignoredWritesOf */._Y)(run).length === 0 : !mayUseAgent(run);
    return nameJobs(run, [{ join, lanes, gate }]);
}
function takesAnotherLane({ request }, elapsedMs) {
    return request.perJob !== 'auto' || elapsedMs <= PACKED_JOB_MS;
}
/** Whether any task of the run, or any task that could be spawned, uses an agent. */
function mayUseAgent(run) {
    const templates = run.request.stub ? [] : [...run.playbook.templates.values()];
    return run.graph.tasks.some(task_traits/* usesAgent */.wc) || templates.some((template) => (0,task_traits/* usesAgent */.wc)(template.task));
}
/** Names the jobs of the next round. A name is unique in the run, so it also identifies the job on GitHub. */
function nameJobs(run, jobs) {
    return jobs.map(({ hooks = [], join = [], lanes = [], gate = false, candidate }, index) => {
        const [first, ...rest] = lanes.flat();
        const purpose = hooks[0] ?? (join.length > 0 ? 'join' : 'last-gate');
        const label = (0,support_text/* slug */.yR)(first?.id ?? purpose, 40) + (rest.length > 0 ? `+${rest.length}` : '');
        const ids = (tasks) => tasks.map((task) => task.id);
        return {
            name: `${run.state.lastRound + 1}.${index + 1}-${label}`,
            hooks,
            join: ids(join),
            lanes: lanes.map(ids),
            gate,
            candidate,
        };
    });
}
/** How many jobs try the task's next turn. A score that has stopped needs only one, to pass or fail the task. */
function candidatesOf(run, { id, score }) {
    return score && !(0,schedule_score/* whyStop */.h_)(score, run.stateOf(id)) ? score.candidates : 1;
}
/** A lane that begins with `first`, and grows for as long as its last task makes exactly one other task ready. */
function chainFrom(run, first) {
    const { graph } = run;
    const chain = new Set([first]);
    const follows = (task) => !chain.has(task) &&
        candidatesOf(run, task) === 1 &&
        (0,ready/* wantsTurn */.LQ)(run, task) &&
        (0,ready/* prerequisitesOf */.Fw)(run, task).every((other) => chain.has(other) || run.isDone(other));
    for (const last of chain) {
        const dependents = graph.dependentsOf(last).flatMap((dependent) => graph.familyOf(dependent));
        const [next, ...others] = new Set([...dependents, ...graph.lineageOf(last).slice(1, 2)].filter(follows));
        if (next && others.length === 0)
            chain.add(next);
    }
    return [...chain];
}
function packLanes(run, lanes, perJob) {
    if (perJob === 'task')
        return lanes.map((lane) => [lane]);
    if (perJob === 'wave')
        return [lanes];
    const estimate = estimator(run);
    const groups = [];
    let open;
    for (const lane of lanes) {
        const ms = lane.reduce((total, task) => total + estimate(task), 0);
        if (ms > QUICK_MS) {
            groups.push([lane]);
            continue;
        }
        if (!open || open.ms + ms > QUICK_MS) {
            open = { lanes: [], ms: 0 };
            groups.push(open.lanes);
        }
        open.lanes.push(lane);
        open.ms += ms;
    }
    return groups;
}
/** Merges groups of lanes, in rotation, until there are at most `most`. */
function limitGroups(groups, most) {
    const jobs = groups.slice(0, most).map(() => []);
    for (const [index, lanes] of groups.entries())
        jobs[index % most]?.push(...lanes);
    return jobs;
}

// EXTERNAL MODULE: ./build/src/core/schedule/queue.js
var queue = __webpack_require__(75472);
// EXTERNAL MODULE: ./build/src/core/schedule/repair.js
var repair = __webpack_require__(31162);
// EXTERNAL MODULE: ./build/src/core/start-and-resume.js
var start_and_resume = __webpack_require__(65309);
// EXTERNAL MODULE: ./build/src/engine/features.js
var engine_features = __webpack_require__(31333);
// EXTERNAL MODULE: ./build/src/engine/gate/warn-of-ungated-files.js
var warn_of_ungated_files = __webpack_require__(60919);
// EXTERNAL MODULE: ./build/src/workspace/git/objects.js
var objects = __webpack_require__(69948);
;// CONCATENATED MODULE: ./build/src/engine/history/branch-commits.js



/** People do not only add commits to a run's branch. They amend, squash, rebase and reset it, and merge other branches into it. */
/** Whether people have put commits on the branch since the run last looked, or have taken their own off it. */
async function hasBranchMoved(git, { state }, tip) {
    return !state.heads.has(tip) || (await heldBy(git, tip, state.anchors)).length < state.anchors.length;
}
/** Those of `commits` that are in the history of `tip`. */
async function heldBy(git, tip, commits) {
    const held = [];
    for (const commit of commits) {
        if (commit === tip || (await (0,refs/* mergeBase */.wu)(git, commit, await (0,refs/* fetchCommit */.iH)(git, tip))) === commit)
            held.push(commit);
    }
    return held;
}
/** A rebase and an amendment keep a commit's author date, and its trailer. */
function isCopy(one, other) {
    return one.at === other.at && one.task === other.task;
}
/**
 * Of the run's commits that `tip` lacks, those that its author cannot have seen. The others have been rewritten: `tip` has
 * a copy of them or of a later one, or as after a squash, a file just as they wrote it. `fork` is where the two lines part.
 */
async function unseenCommits(git, lacking, fork, tip) {
    const theirs = await (0,own_commits/* ownCommits */.Jx)(git, fork, tip);
    const changed = await (0,objects/* changesBetween */.iv)(git, fork, tip);
    for (const [index, commit] of [...lacking.entries()].toReversed()) {
        const isSeen = theirs.some((other) => isCopy(commit, other)) ||
            [...(await writtenBy(git, commit.id))].some(([file, blob]) => changed.get(file)?.after.id === blob);
        if (isSeen)
            return lacking.slice(index + 1);
    }
    return lacking;
}
/** Whether two commits write the same files with the same contents. */
async function isSameChange(git, one, other) {
    const [ours, theirs] = [await writtenBy(git, one), await writtenBy(git, other)];
    return ours.size === theirs.size && [...ours].every(([file, blob]) => theirs.get(file) === blob);
}
async function writtenBy(git, commit) {
    const changes = await (0,objects/* changesBetween */.iv)(git, `${commit}^`, commit);
    return new Map([...changes].map(([file, { after }]) => [file, after.id]));
}

;// CONCATENATED MODULE: ./build/src/engine/history/edits-on-branch.js





/**
 * A playbook is read from the source, so a task that a person edits on the run's branch is not built. A pass would then be
 * merged together with a text that nothing has checked.
 */
async function findEditsOnBranch(git, { hooks }, run) {
    const theirs = run.state.anchors.at(-1);
    if (theirs === undefined)
        return undefined;
    const { source, head } = (0,position/* positionOf */.df)(run.state);
    const { file: playbookFile, tasks } = run.playbook;
    const inRepository = (file) => external_node_path_.posix.join(source.project, file.replace(/#.*/, ''));
    const touched = await (0,objects/* changesBetween */.iv)(git, (await (0,refs/* mergeBase */.wu)(git, theirs, source.commit, [theirs])) ?? theirs, theirs);
    const defining = [playbookFile, ...tasks.filter(({ skip }) => !skip).map(({ location }) => location.file)];
    const files = [...new Set(defining.map(inRepository))].filter((file) => touched.has(file));
    const asRead = new Map((await (0,objects/* filesIn */.nG)(git, source.commit, files)).map(({ file, bytes }) => [file, bytes]));
    const edited = (await (0,objects/* filesIn */.nG)(git, head.commit, files)).filter(({ file, bytes }) => {
        const before = asRead.get(file) ?? bytes;
        const task = tasks.find(({ location }) => inRepository(location.file) === file);
        return !before.equals(bytes) && !(task && hooks.some((hook) => hook.asksTheSame?.(task, before, bytes)));
    });
    if (edited.length === 0)
        return undefined;
    const base = source.base ?? 'the source commit';
    return {
        is: 'broken',
        reason: `The work is for the text on ${base}, but ${source.branch} has other text in ${(0,support_text/* listSome */.XT)(edited.map(({ file }) => file))}. Push the same edit to ${base} to have it built, or undo it.`,
    };
}

// EXTERNAL MODULE: ./build/src/core/schedule/fingerprint.js
var fingerprint = __webpack_require__(22335);
// EXTERNAL MODULE: ./build/src/core/schedule/repair-task.js
var repair_task = __webpack_require__(56098);
;// CONCATENATED MODULE: ./build/src/core/schedule/definition.js


/** A digest of all that a pass vouches for: which tasks are to be done, what each does, and what proves the whole. */
function definitionOf(playbook) {
    const tasks = [
        ...playbook.tasks.filter(({ skip }) => !skip),
        ...[...playbook.templates.values()].map(({ task }) => task),
    ];
    return (0,fingerprint/* digest */.b)([
        tasks.map((task) => [task.id, (0,fingerprint/* fingerprintOf */.a)(playbook, task, false)]),
        [...playbook.supportDigests.values()],
        (0,repair_task/* playbookChecks */.hf)(playbook).map(({ cmd }) => cmd),
    ]);
}

// EXTERNAL MODULE: ./build/src/playbook/diagnostics.js
var diagnostics = __webpack_require__(97589);
;// CONCATENATED MODULE: ./build/src/engine/history/follow-base.js






/** Undefined if the run can stay on its source. Only a `newer` source is left checked out. */
async function findBaseChange(git, features, { source, request, playbook, tip, takesAnyTip }) {
    if (tip === undefined || tip === source.commit || source.isPinned)
        return undefined;
    const newer = { ...source, commit: await (0,source_commit/* requireCommit */.Fo)(git, tip) };
    let change;
    try {
        const { playbook: latest } = await (0,source_commit/* loadAt */.sp)(git, features, newer, request);
        const isSameRun = (0,source_commit/* runBranch */.KZ)(latest, newer) === (0,source_commit/* runBranch */.KZ)(playbook, source);
        const differs = takesAnyTip || definitionOf(latest) !== definitionOf(playbook);
        // A tip that the source holds is an old answer, or a reset, whose own push starts a run.
        if (isSameRun && differs && (await (0,refs/* mergeBase */.wu)(git, tip, source.commit)) !== tip)
            return { is: 'newer', source: newer, playbook: latest };
    }
    catch (error) {
        if (!(error instanceof errors/* UserError */.yo) || error instanceof git_git.GitError)
            throw error;
        change =
            error instanceof diagnostics/* InvalidPlaybook */.hD
                ? {
                    is: 'broken',
                    reason: `${playbook.name} has changed on ${source.base}, and has errors there. Correct them, and it goes on.`,
                }
                : {
                    is: 'gone',
                    reason: `${playbook.name} is no longer on ${source.base}. Put it back, or close its pull request.`,
                };
    }
    await (0,source_commit/* checkOut */.b$)(git, source.commit);
    return change;
}

// EXTERNAL MODULE: ./build/src/core/schedule/merged-work.js
var merged_work = __webpack_require__(84209);
// EXTERNAL MODULE: ./build/src/core/schedule/renamed-tasks.js
var renamed_tasks = __webpack_require__(69562);
// EXTERNAL MODULE: ./build/src/workspace/git/merge-trees.js
var merge_trees = __webpack_require__(64820);
;// CONCATENATED MODULE: ./build/src/engine/history/merge-new-commits.js












/** The run cannot go on until a person has put its branch right. */
class BranchConflict extends errors/* UserError */.yo {
}
/**
 * Brings a run's work up to date with commits that people have put on its branch, and with a new source commit. Work that
 * has been merged, or whose task is gone, is left out. With `adoptsOwnCommits`, Baton's own commits on the branch are
 * kept too, which is how work outlives a lost journal.
 */
async function mergeNewCommits(git, run, source, branch, adoptsOwnCommits = false) {
    const before = run.state.head?.commit ?? source.commit;
    const history = new History(git, run, source);
    const { tip, merged } = branch;
    for (const event of (0,renamed_tasks/* renamedTasks */.X)(run))
        run.record(event);
    if (tip && tip !== merged && (await hasBranchMoved(git, run, tip)))
        await history.takeIn(tip, adoptsOwnCommits);
    await history.moveToSource(branch);
    const snapshot = await (0,objects/* treesOf */.zG)(git, history.head);
    snapshot.carried = run.state.head?.snapshot.carried ?? snapshot.carried;
    const { commit: sourceCommit, project, base, isDefault, isPinned, policy, recipe } = source;
    run.record({
        type: 'source-set',
        commit: sourceCommit,
        project,
        branch: history.branch,
        base,
        isDefault,
        isPinned,
        tip,
        policy,
        recipe,
    });
    if (history.head !== before)
        run.record({ type: 'history-merged', anchors: history.anchors });
    if (history.head !== run.state.head?.commit)
        run.record({ type: 'head-moved', commit: history.head, snapshot });
    const changed = [...(await (0,objects/* changesBetween */.iv)(git, before, history.head)).keys()];
    return { snapshot, changed, conflicts: history.conflicts, notes: history.notes };
}
/** Whether the run's last pull request has been merged, and its journal does not know yet. */
function isNewlyMerged({ state }, { merged }) {
    return merged !== undefined && state.mergedPullHead !== merged;
}
/** People who build on a provisional commit keep it in the history. What it says holds only for a run that has passed. */
async function undoProvisionalCommits(git, run) {
    if (run.state.anchors.length === 0)
        return;
    const { source, head } = (0,position/* positionOf */.df)(run.state);
    const commit = await withoutProvisional(git, run, source.commit, head.commit);
    if (commit !== head.commit)
        run.record({ type: 'head-moved', commit, snapshot: { ...head.snapshot, files: await (0,objects/* treeOf */.g7)(git, commit) } });
}
async function withoutProvisional(git, { state }, source, head) {
    const provisional = (await (0,own_commits/* ownCommits */.Jx)(git, source, head)).filter(({ id }) => state.results.has(id));
    return (await (0,own_commits/* replay */.eZ)(git, provisional, head, true)).tip;
}
const MERGE_SOURCE = 'Merge the source branch';
function describeSourceConflict(files) {
    return `The source branch conflicts with the run's branch, in ${files}. Merge it into the run's branch, and run again.`;
}
class History {
    head;
    /** People's commits that `head` stands on, besides the source. */
    anchors;
    branch;
    conflicts = new Map();
    notes = [];
    #git;
    #run;
    #source;
    /** The source that `head` was built on. */
    #old;
    /** Commits of withdrawn tasks that the run had dropped, and that came back under a person's commit. */
    #returned = new Set();
    constructor(git, run, source) {
        this.#git = git;
        this.#run = run;
        this.#source = source.commit;
        this.#old = run.state.source?.commit ?? source.commit;
        this.head = run.state.head?.commit ?? source.commit;
        this.anchors = run.state.anchors;
        this.branch = (0,source_commit/* runBranch */.KZ)(run.playbook, source);
    }
    /** A branch that holds only an earlier run's commits is left to be replaced. */
    async takeIn(tip, adoptsOwnCommits) {
        const [git, known] = [this.#git, [this.#old, ...this.anchors]];
        await (0,refs/* fetchCommit */.iH)(git, tip);
        const base = await (0,refs/* mergeBase */.wu)(git, this.head, tip, [tip, ...known]);
        if (!base)
            throw new BranchConflict(`${this.branch} shares no history with the run's source, and Baton will not overwrite it. Rename or delete that branch.`);
        // An amended commit keeps its author, and a rebased one its message, but neither keeps its committer.
        const committers = await git.list([
            'log',
            '-z',
            '--no-show-signature',
            '--format=%ce',
            tip,
            '--not',
            base,
            ...known,
        ]);
        const held = await heldBy(git, tip, this.anchors);
        const isReset = held.length < this.anchors.length;
        const hasNew = committers.some((email) => adoptsOwnCommits || email !== git_git.COMMITTER.email);
        if (!hasNew && !isReset)
            return;
        if (this.#run.state.head)
            await this.#sortArrivals(tip);
        const wayOut = `Revert the change on ${this.branch}, or delete that branch after saving it elsewhere, and run again.`;
        const describe = (files) => `Commits on ${this.branch} conflict with work that is not there yet, in ${files}. ${wayOut}`;
        const lacking = await (0,own_commits/* ownCommits */.Jx)(git, [base, ...known], this.head);
        const unseen = await unseenCommits(git, lacking, base, tip);
        if (isReset || unseen.length < lacking.length)
            await this.#restartFrom(tip, unseen, describe);
        else
            await this.#merge(base, tip, `Merge the commits on ${this.branch}`, describe);
        this.anchors = [...held, tip];
    }
    /** Goes on from a history that people have rewritten. A merge would bring back what they took out of it. */
    async #restartFrom(tip, unseen, describe) {
        const [git, old] = [this.#git, this.#old];
        this.head = tip;
        const base = (await (0,refs/* mergeBase */.wu)(git, tip, old)) ?? old;
        if (base !== old)
            await this.#merge(base, old, MERGE_SOURCE, describeSourceConflict);
        const replayed = await (0,own_commits/* replay */.eZ)(git, unseen, this.head);
        if (replayed.refused.length > 0)
            throw new BranchConflict(describe((0,support_text/* listSome */.XT)(replayed.refused.flatMap(({ conflicts }) => conflicts))));
        this.head = replayed.tip;
    }
    /** Tells apart the commits of Baton's that come with `tip`. Those of other runs must not be taken for withdrawn work. */
    async #sortArrivals(tip) {
        const [git, run] = [this.#git, this.#run];
        const { result, results, dropped } = run.state;
        const own = await (0,own_commits/* ownCommits */.Jx)(git, this.#old, result ?? this.head);
        const others = [];
        for (const each of await (0,own_commits/* ownCommits */.Jx)(git, [this.#old, this.head], tip)) {
            const original = own.find((commit) => isCopy(commit, each));
            if (results.has(each.id) || (original && original.id !== result))
                continue;
            if (original && (await isSameChange(git, original.id, each.id)))
                run.record({ type: 'result-copied', commit: each.id });
            else if (dropped.has((0,merged_work/* taskOf */.Xb)(run, each)))
                this.#returned.add(each.id);
            else
                others.push(each.id);
        }
        if (others.length > 0)
            run.record({ type: 'work-merged', tasks: [], commits: others });
    }
    async moveToSource(branch) {
        const [git, run, old, source] = [this.#git, this.#run, this.#old, this.#source];
        if (this.anchors.length > 0)
            await (0,refs/* mergeBase */.wu)(git, this.head, old, [old, ...this.anchors]);
        const { results, mergedCommits } = run.state;
        const own = (await (0,own_commits/* ownCommits */.Jx)(git, old, this.head)).filter(({ id }) => !results.has(id) && !mergedCommits.has(id));
        const hasWork = own.length + this.anchors.length > 0;
        const isMergeIn = isNewlyMerged(run, branch) && (!hasWork || (await this.#holds(branch.mergedAs)));
        const pullHead = isMergeIn ? branch.merged : undefined;
        const commits = own.length > 0 ? await (0,own_commits/* withMerged */.Fi)(git, own, old, pullHead ? [source, pullHead] : [source]) : [];
        const isSquashed = source !== old && !commits.some(({ isMerged }) => isMerged) && (await (0,own_commits/* wasSquashed */.M0)(git, old, this.head, source));
        const sorted = (0,merged_work/* sortCommits */.Ns)(run, isSquashed ? commits.map((each) => ({ ...each, isMerged: true })) : commits);
        // If people have squashed the branch themselves, the tasks' work is in their commits.
        const peoples = pullHead || isSquashed ? this.anchors.map((id) => ({ id, isMerged: true })) : [];
        const merged = own.length > 0 ? sorted.merged : peoples;
        for (const event of (0,merged_work/* markMerged */.a8)(run, { ...sorted, merged }, pullHead))
            run.record(event);
        // People's commits are never rewritten, unless they have been merged or people have deleted the branch.
        const keepsHistory = this.anchors.length > 0 && branch.tip !== undefined && branch.tip !== pullHead && !isSquashed;
        const losesCommits = sorted.kept.length < own.length || this.anchors.length > 0;
        if (keepsHistory)
            await this.#buildOn(sorted.withdrawn, merged.length > 0 ? pullHead : undefined);
        else if (source !== old || losesCommits)
            await this.#rebuild(sorted);
    }
    /** Whether the source holds a commit. A late event can be about a source from before a merge. */
    async #holds(commit = this.#source) {
        const git = this.#git;
        return commit === this.#source || (await (0,refs/* mergeBase */.wu)(git, await (0,refs/* fetchCommit */.iH)(git, commit), this.#source)) === commit;
    }
    async #rebuild({ kept, withdrawn }) {
        const { tip, refused } = await (0,own_commits/* replay */.eZ)(this.#git, kept, this.#source);
        for (const { commit: each, conflicts } of refused) {
            const task = (0,merged_work/* taskOf */.Xb)(this.#run, each);
            if (!task)
                throw new BranchConflict(`The run's work conflicts with the commits made since it started, in ${(0,support_text/* listSome */.XT)(conflicts)}. Start over with "fresh".`);
            this.conflicts.set(task, [...(this.conflicts.get(task) ?? []), ...conflicts]);
        }
        this.#drop(withdrawn);
        this.head = tip;
        this.anchors = [];
    }
    /** Adds commits that undo withdrawn work, and merges the source. */
    async #buildOn(withdrawn, pullHead) {
        const [git, run, source] = [this.#git, this.#run, this.#source];
        const fresh = withdrawn.filter((each) => this.#returned.has(each.id) || !run.state.dropped.has((0,merged_work/* taskOf */.Xb)(run, each)));
        const { tip, refused } = await (0,own_commits/* replay */.eZ)(git, fresh, this.head, true);
        if (refused.length === 0) {
            this.head = tip;
            this.#drop(fresh);
        }
        else {
            const tasks = (0,support_text/* listSome */.XT)([...new Set(fresh.map((each) => (0,merged_work/* taskOf */.Xb)(run, each)))]);
            const files = (0,support_text/* listSome */.XT)(refused.flatMap(({ conflicts }) => conflicts));
            this.notes.push(`The work of ${tasks} is still on the branch although the playbook no longer asks for it, because later commits change the same lines of ${files}. Take it out by hand.`);
        }
        if (source === this.#old)
            return;
        // A person may have built on a provisional commit, which speaks of the old source.
        if (!pullHead)
            this.head = await withoutProvisional(git, run, this.#old, this.head);
        // After a squash, the merged work is not in the history that the two share.
        const base = (await (0,refs/* mergeBase */.wu)(git, this.head, pullHead ?? source, [pullHead ?? source, ...this.anchors])) ?? this.#old;
        if (base !== source)
            await this.#merge(base, source, MERGE_SOURCE, describeSourceConflict);
    }
    #drop(commits) {
        for (const event of (0,merged_work/* markDropped */.GZ)(this.#run, commits))
            this.#run.record(event);
    }
    async #merge(base, other, message, describe) {
        const result = await (0,merge_trees/* mergeRevisions */.z)(this.#git, { base, ours: this.head, theirs: other });
        if ('conflicts' in result)
            throw new BranchConflict(describe((0,support_text/* listSome */.XT)(result.conflicts)));
        const made = { tree: result.merged, parents: [this.head, other], message, at: Date.now() };
        this.head = base === this.head ? other : await (0,objects/* commit */.cd)(this.#git, made);
    }
}

;// CONCATENATED MODULE: ./build/src/engine/stores/commit-result.js



/** The result of a run in rounds: its head commit, which is read and edited with no checkout. */
function commitResult(git, run) {
    const { source, request } = (0,position/* positionOf */.df)(run.state);
    const inRepository = (file) => external_node_path_.posix.join(source.project, file);
    const read = (paths) => (0,objects/* filesIn */.nG)(git, (0,position/* positionOf */.df)(run.state).head.snapshot.files, paths.map(inRepository));
    return {
        hasWork: (0,position/* positionOf */.df)(run.state).head.commit !== source.commit,
        read: async (paths) => (await read(paths)).map(({ file, bytes }) => ({ file: external_node_path_.posix.relative(source.project, file), bytes })),
        async write(edits, { message, isProvisional }) {
            const { head } = (0,position/* positionOf */.df)(run.state);
            const modes = new Map((await read(edits.map(({ file }) => file))).map(({ file, mode }) => [file, mode]));
            const written = edits.map(({ file, bytes }) => ({
                file: inRepository(file),
                bytes,
                mode: modes.get(inRepository(file)),
            }));
            const tree = await (0,objects/* withFiles */.oT)(git, head.snapshot.files, written);
            if (tree === head.snapshot.files)
                return;
            const at = isProvisional ? request.at : run.state.ending?.at;
            const made = await (0,objects/* commit */.cd)(git, { tree, parents: [head.commit], message, at });
            run.record(isProvisional
                ? { type: 'result-made', commit: made }
                : { type: 'head-moved', commit: made, snapshot: { ...head.snapshot, files: tree } });
        },
    };
}

// EXTERNAL MODULE: ./build/src/support/collections.js
var collections = __webpack_require__(14664);
;// CONCATENATED MODULE: ./build/src/core/schedule/candidates.js


/**
 * Of the jobs that tried the same wave, chooses the job with the best score. `passedOver` holds all that the journal
 * keeps of the other jobs: their agent calls and their scores.
 */
function chooseCandidates(run, results) {
    const candidates = results.filter(({ job }) => job.candidate !== undefined);
    const losers = [...(0,collections/* groupBy */.$z)(candidates, ({ job }) => job.lanes[0]?.[0] ?? '')].flatMap(([id, group]) => {
        const { score } = run.graph.get(id);
        const best = group.reduce((leader, result) => {
            const value = keptScoreOf(result);
            const isBetter = score && value !== undefined
                ? (0,schedule_score/* improves */.Kw)(score, value, keptScoreOf(leader))
                : leader.entries.every(({ unfinished }) => unfinished);
            return isBetter ? result : leader;
        });
        return group.filter((result) => result !== best);
    });
    const passedOver = losers.flatMap(eventsOf).flatMap((event) => {
        if (event.type === 'agent-called')
            return [{ ...event, role: 'candidate' }];
        return event.type === 'scored' && event.wave !== undefined ? [{ ...event, type: 'outscored', kept: false }] : [];
    });
    return { chosen: results.filter((result) => !losers.includes(result)), passedOver };
}
function eventsOf({ entries }) {
    return entries.flatMap(({ events }) => events);
}
function keptScoreOf(result) {
    return eventsOf(result).flatMap((event) => event.type === 'scored' && event.wave !== undefined && event.kept ? (event.value ?? []) : [])[0];
}

// EXTERNAL MODULE: ./build/src/core/schedule/joins.js
var joins = __webpack_require__(73046);
;// CONCATENATED MODULE: ./build/src/core/schedule/joins-after-round.js



/** For each task whose checks last ran on another tree than the merged one, the tasks whose work it has not seen. */
function unseenWork(run, mergedTurns) {
    const { snapshot } = (0,position/* positionOf */.df)(run.state).head;
    const changes = mergedTurns.filter(({ before, after }) => !(0,position/* isSameTrees */.KW)(before, after));
    const tasksOf = (turns) => [...new Set(turns.map((turn) => turn.task))];
    const unseen = new Map();
    if (changes.length === 0)
        return unseen;
    const everyone = tasksOf(changes);
    const inRound = new Set(tasksOf(mergedTurns));
    for (const task of (0,joins/* unconsumedTasks */.eJ)(run)) {
        if (task.final && !inRound.has(task.id))
            unseen.set(task, everyone);
    }
    for (const turns of (0,collections/* groupBy */.$z)(mergedTurns, ({ job, lane }) => `${job}/${lane}`).values()) {
        const last = turns.at(-1);
        if (!last || (!last.isInSlot && (0,position/* isSameTrees */.KW)(last.after, snapshot)))
            continue;
        const others = tasksOf(changes.filter(({ job, lane }) => job !== last.job || (last.isInSlot ? lane !== last.lane : lane > last.lane)));
        for (const id of tasksOf(turns).filter((each) => run.graph.has(each)))
            unseen.set(run.graph.get(id), others);
    }
    return unseen;
}

;// CONCATENATED MODULE: ./build/src/core/schedule/lost-jobs.js


/** A job that did not finish counts as a lost job of its current task (`limits.lost-jobs`), not as a failed attempt. */
function recordLoss(run, { job, end, refusal }, mostLost) {
    if (end && end.how !== 'interrupted')
        return;
    const reason = refusal
        ? `its result was refused: ${refusal}`
        : end
            ? 'it was cancelled'
            : 'it ended without a result';
    const task = job.lanes
        .flat()
        .flatMap((id) => (run.graph.has(id) ? run.graph.familyOf(run.graph.get(id)) : []))
        .find((each) => (0,ready/* isReady */.i_)(run, each));
    run.record({ type: 'job-lost', job: job.name, task: task?.id, reason });
    if (task && run.stateOf(task.id).lostJobs >= mostLost) {
        const message = `its job was lost ${(0,support_text/* plural */.LS)(mostLost, 'time')}; the last time, ${reason}`;
        run.record({ type: 'task-failed', task: task.id, reason: 'lost', message });
    }
}

// EXTERNAL MODULE: ./build/src/core/schedule/decide-task-step.js + 2 modules
var decide_task_step = __webpack_require__(58541);
// EXTERNAL MODULE: ./build/src/core/schedule/gate.js
var gate = __webpack_require__(74312);
;// CONCATENATED MODULE: ./build/src/core/validate-result.js





/**
 * Plays a job's entries against the checkpoint that the job started from, and cuts them off at the first that an
 * honest job could not have reported. Check results cannot be proved this way; the last gate is there for those.
 */
function validateResult(playbook, checkpoint, collected) {
    const { job, entries } = collected;
    const run = new core_run/* Run */.K(playbook, checkpoint);
    const lanes = job.lanes.map((lane) => new Set(lane));
    let lastLane = 0;
    const problemInTurn = (event, task, lane) => {
        if (!('task' in event) || event.task !== task || event.type === 'rechecked' || event.type === 'verdict-outdated')
            return `it mixes up the turn of ${task} with other events`;
        const definition = run.graph.get(task);
        if (event.type === 'turn-started') {
            if (!(0,ready/* isReady */.i_)(run, definition))
                return `${task} was not ready to run`;
            return event.fingerprint === run.fingerprint(definition) ? undefined : `it ran another definition of ${task}`;
        }
        if (event.type === 'task-failed')
            return undefined;
        if (run.stateOf(task).status !== 'running')
            return `it goes on with ${task} after its turn`;
        if (event.type === 'child-spawned') {
            const { id } = event.child;
            const owner = run.graph.has(id) ? run.state.spawned.get(id)?.parent : task;
            lane.add(id);
            return owner === task ? undefined : `it is about ${id}, a task outside its round`;
        }
        if (event.type === 'children-linked') {
            const children = [...event.linked.map((child) => child.id), ...event.dropped];
            const stranger = children.find((id) => run.state.spawned.get(id)?.parent !== task);
            for (const id of children)
                lane.add(id);
            return stranger && `it is about ${stranger}, a task outside its round`;
        }
        if (event.type !== 'task-passed' && event.type !== 'task-waiting')
            return undefined;
        const step = (0,decide_task_step/* nextStep */.sk)(run, definition);
        if (event.type === 'task-waiting' && event.for === 'budget' && (step.do === 'body' || step.do === 'verify'))
            return undefined;
        const follows = event.type === 'task-passed' ? step.do === 'pass' : step.do === 'wait' && step.for === event.for;
        return follows ? undefined : `what it says of ${task} does not follow from its checks and reviews`;
    };
    const problemOutsideTurn = (event) => {
        if (event.type === 'noted' || (event.type === 'hook-ran' && event.task === undefined))
            return undefined;
        const atGate = () => job.gate && (0,decide_run_action/* nextAction */.Gj)(run).do === 'gate';
        if (event.type === 'gate-ran') {
            const { fingerprint, checks } = (0,gate/* gateOf */.Rv)(run);
            const isWhole = event.fingerprint === fingerprint && event.checks.length === checks.length;
            return isWhole && atGate() ? undefined : 'it reports a last gate that was not its to run';
        }
        if (event.type === 'verdict-outdated') {
            const isDue = job.gate && (0,gate/* gateOf */.Rv)(run).verified.some(({ id }) => id === event.task);
            return isDue ? undefined : `it is about ${event.task}, a task outside its round`;
        }
        if (event.type !== 'rechecked')
            return `it holds a ${event.type} event outside any turn`;
        const allowed = { join: job.join.includes(event.task), lane: lanes[lastLane]?.has(event.task), gate: job.gate };
        return allowed[event.occasion] && run.hasPassed(event.task)
            ? undefined
            : `it is about ${event.task}, a task outside its round`;
    };
    const problemWith = ({ events, unfinished, turn: finished }) => {
        const turn = finished ?? unfinished;
        const [first] = events;
        const task = first?.type === 'turn-started' ? first.task : undefined;
        // Lanes in slots end in any order.
        const isInSlot = first?.type === 'turn-started' && first.slot;
        const lane = turn && (isInSlot || turn.lane >= lastLane) ? lanes[turn.lane] : undefined;
        if (turn && (task === undefined || !lane?.has(task) || !run.graph.has(task))) {
            return `it is about ${task ?? 'no task'}, a task outside its round`;
        }
        lastLane = turn?.lane ?? lastLane;
        for (const event of events) {
            const problem = task && lane ? problemInTurn(event, task, lane) : problemOutsideTurn(event);
            if (problem)
                return problem;
            run.replay(event);
        }
        return task && finished && run.stateOf(task).status === 'running' ? `the turn of ${task} has no end` : undefined;
    };
    for (const [index, entry] of entries.entries()) {
        const refusal = problemWith(entry);
        if (refusal)
            return { job, entries: entries.slice(0, index), refusal };
    }
    return collected;
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 8 modules
var schemas = __webpack_require__(32716);
// EXTERNAL MODULE: ./build/src/core/journal/events.js
var events = __webpack_require__(27468);
// EXTERNAL MODULE: ./build/src/core/journal/format.js
var format = __webpack_require__(16714);
;// CONCATENATED MODULE: ./build/src/core/job-result.js



const RESULT_FILE = 'result.json';
/** One turn of one task with the tree that it left, or events that are no turn and leave none. */
const entry = schemas/* object */.Ikc({
    events: schemas/* array */.YOg(events/* workEvent */.wl),
    turn: schemas/* object */.Ikc({
        lane: schemas/* int */.Whr().nonnegative(),
        snapshot: events/* snapshot */.P9,
        leftBehind: schemas/* array */.YOg(schemas/* string */.YjP()),
        /** The carried files that only the turn's checks wrote. A clash over one is no conflict. */
        byChecks: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
    })
        .optional(),
    /** In place of `turn`, for a turn that has not ended: all its events so far. A later entry of the task replaces it. */
    unfinished: schemas/* object */.Ikc({ lane: schemas/* int */.Whr().nonnegative() }).optional(),
});
const jobEnd = schemas/* object */.Ikc({
    how: schemas/* enum */.k5n(['finished', 'interrupted', 'misconfigured']),
    message: schemas/* string */.YjP().optional(),
});
/** A job uploads its entries in parts, as it goes. Parts may overlap, so that trying an upload again is harmless. */
const resultPart = schemas/* object */.Ikc({
    format: schemas/* literal */.euz(format/* FORMAT */.uB),
    round: schemas/* int */.Whr(),
    nonce: schemas/* string */.YjP(),
    job: schemas/* string */.YjP(),
    /** How many of the job's entries come before these. */
    from: schemas/* int */.Whr().nonnegative(),
    entries: schemas/* array */.YOg(entry),
    /** On the last part. */
    end: jobEnd.optional(),
});
/** A part's name goes on with `<attempt>-<part>`. No job of an earlier round can know the nonce. */
function resultPrefix({ nonce }, job) {
    return `baton-result-${job}-${nonce}-`;
}
/** Whether a turn's work goes into the run's tree. Otherwise it stays in the journal, as a patch. */
function isKept({ events }) {
    const last = events.at(-1);
    if (last?.type !== 'task-waiting')
        return last?.type === 'task-passed';
    return last.for !== 'reset' && last.for !== 'budget' && last.for !== 'question';
}
/** What an unfinished turn may report: what it spent and found. All else would speak of files that never arrive. */
const UNFINISHED_EVENTS = new Set([
    'turn-started',
    'checked',
    'planned',
    'attempt-started',
    'agent-called',
    'attempt-ended',
    'noted',
]);
/** Drops each unfinished turn that a later entry replaces, and trims the others to what they may report. */
function latestEntries(entries) {
    const taskOf = ({ events: [first] }) => first?.type === 'turn-started' ? first.task : undefined;
    const latest = new Map(entries.map((each) => [taskOf(each), each]));
    return entries.flatMap((each) => {
        if (!each.unfinished)
            return each;
        if (latest.get(taskOf(each)) !== each)
            return [];
        return { events: each.events.filter(({ type }) => UNFINISHED_EVENTS.has(type)), unfinished: each.unfinished };
    });
}

// EXTERNAL MODULE: ./build/src/workspace/git/bundle.js
var git_bundle = __webpack_require__(57506);
// EXTERNAL MODULE: ./build/src/engine/stores/artifacts.js
var artifacts = __webpack_require__(80584);
;// CONCATENATED MODULE: ./build/src/engine/plan/collect-results.js











/** `known` are the commits that the round started from. Their LFS pointers need no object in a result. */
async function collect(checkout, round, job, listing, mostMib, known) {
    const entries = [];
    for (const artifact of partsOf(round, job, listing)) {
        try {
            const part = await readPart(checkout, artifact, mostMib, known);
            if (part.round !== round.round || part.nonce !== round.nonce)
                throw new artifacts/* BadArtifact */.E('it is from another round');
            if (part.job !== job.name)
                throw new artifacts/* BadArtifact */.E('it is from another job');
            if (part.from > entries.length)
                throw new artifacts/* BadArtifact */.E('the part before it is missing');
            entries.push(...part.entries.slice(entries.length - part.from));
            if (part.end)
                return { job, entries: latestEntries(entries), end: part.end };
        }
        catch (error) {
            if (!(error instanceof artifacts/* BadArtifact */.E))
                throw error;
            return { job, entries: latestEntries(entries), refusal: error.message };
        }
    }
    return { job, entries: latestEntries(entries) };
}
/** A job that was run again starts from the checkpoint, so only its latest attempt counts. */
function partsOf(round, job, listing) {
    const prefix = resultPrefix(round, job.name);
    const parts = listing.flatMap((artifact) => {
        const numbers = artifact.name.startsWith(prefix)
            ? /^(\d+)-(\d+)(?:\.\d+)?$/.exec(artifact.name.slice(prefix.length))
            : null;
        return numbers ? { artifact, attempt: Number(numbers[1]), part: Number(numbers[2]) } : [];
    });
    const latest = Math.max(...parts.map(({ attempt }) => attempt));
    return parts
        .filter(({ attempt }) => attempt === latest)
        .sort((a, b) => a.part - b.part)
        .map(({ artifact }) => artifact);
}
async function readPart({ git, store, scratch }, artifact, mostMib, known) {
    if (artifact.bytes > mostMib * artifacts/* MIB */.D6) {
        throw new artifacts/* BadArtifact */.E(`it is larger than ${mostMib} MiB (limits.result-mib in .github/baton.yml)`);
    }
    return (0,files/* withFolder */.Z8)(scratch, async (folder) => {
        await store.download(artifact, folder, mostMib * artifacts/* MIB */.D6);
        const [result, bundle] = [external_node_path_.join(folder, RESULT_FILE), external_node_path_.join(folder, stores_checkpoint/* BUNDLE_FILE */.Ij)];
        if (!external_node_fs_.existsSync(result) || !external_node_fs_.existsSync(bundle))
            throw new artifacts/* BadArtifact */.E('a file of it is missing');
        const { data: part } = resultPart.safeParse((0,format/* parseJson */.qF)(external_node_fs_.readFileSync(result, 'utf8')));
        if (!part)
            throw new artifacts/* BadArtifact */.E(`its ${RESULT_FILE} is corrupt, or holds what no job may report`);
        try {
            await (0,git_bundle/* readBundle */.Bo)(git, bundle);
        }
        catch (error) {
            throw error instanceof git_git.GitError ? new artifacts/* BadArtifact */.E(`its bundle is corrupt (${error.message})`) : error;
        }
        const trees = part.entries.flatMap(({ turn }) => (turn ? [turn.snapshot.files, turn.snapshot.carried] : []));
        if (!(await (0,git_bundle/* hasTrees */.S4)(git, trees)))
            throw new artifacts/* BadArtifact */.E('it names work that its bundle does not hold');
        await takeLfsObjects(git, folder, { tips: part.entries.flatMap(({ turn }) => turn?.snapshot.files ?? []), known });
        return part;
    });
}
async function takeLfsObjects(git, folder, work) {
    await (0,lfs_transfer/* importLfsObjects */.jt)(git, folder).catch((error) => {
        throw error instanceof git_git.GitError ? new artifacts/* BadArtifact */.E(error.message) : error;
    });
    const files = await (0,lfs_transfer/* filesWithoutLfsObject */.kT)(git, work);
    if (files.length > 0)
        throw new artifacts/* BadArtifact */.E(`it has a Git LFS pointer, and no content, for ${(0,support_text/* listSome */.XT)(files)}`);
}

// EXTERNAL MODULE: ./build/src/core/schedule/agent-involvement.js
var agent_involvement = __webpack_require__(55222);
// EXTERNAL MODULE: ./build/src/core/schedule/conflicts.js
var schedule_conflicts = __webpack_require__(27292);
// EXTERNAL MODULE: ./build/src/report/commit-message.js
var commit_message = __webpack_require__(17653);
// EXTERNAL MODULE: ./build/src/support/globs.js
var globs = __webpack_require__(61666);
// EXTERNAL MODULE: ./build/src/workspace/git/diff-trees.js
var diff_trees = __webpack_require__(96737);
// EXTERNAL MODULE: ./build/src/workspace/judge-changes.js
var judge_changes = __webpack_require__(36180);
// EXTERNAL MODULE: ./build/src/workspace/patch.js
var workspace_patch = __webpack_require__(40029);
// EXTERNAL MODULE: ./build/src/workspace/unpublishable.js
var workspace_unpublishable = __webpack_require__(27301);
// EXTERNAL MODULE: ./build/src/workspace/git/index-entries.js
var index_entries = __webpack_require__(28617);
// EXTERNAL MODULE: ./build/src/workspace/protected-patterns.js
var protected_patterns = __webpack_require__(17897);
// EXTERNAL MODULE: ./build/src/workspace/protection.js
var workspace_protection = __webpack_require__(54516);
;// CONCATENATED MODULE: ./build/src/engine/plan/check-protected-paths.js







/** The plan's own test of protected paths. A job in which an agent ran cannot be trusted to have made that test. */
class ProtectedPathCheck {
    #git;
    #run;
    #links;
    constructor(git, run) {
        this.#git = git;
        this.#run = run;
    }
    /** What is wrong with a turn's changes, if anything. */
    async problemWith(task, before, after) {
        const git = this.#git;
        const { project, policy } = (0,position/* positionOf */.df)(this.#run.state).source;
        const changeSet = await (0,diff_trees/* diffTrees */.j_)(git, before, after);
        if (changeSet.changes.length === 0)
            return undefined;
        // The plan has the source commit checked out, so these are the links that no agent made.
        this.#links ??= (0,index_entries/* readIndex */.vY)(git).then((entries) => [...entries].flatMap(([file, { mode }]) => (mode === index_entries/* LINK_MODE */.BG ? file : [])));
        const protection = new workspace_protection/* Protection */.W(git.top, (0,protected_patterns/* protectionRules */.v)(this.#run, task, project, policy.protect)).following(await this.#links);
        const { forbidden } = await (0,judge_changes/* judgeChanges */.v)(changeSet, { protection });
        if (forbidden.length === 0)
            return undefined;
        return `Its result changes protected files in a job where an agent ran: ${(0,support_text/* listSome */.XT)(forbidden.map(({ file }) => file))}.`;
    }
}

;// CONCATENATED MODULE: ./build/src/engine/plan/merge-results.js















const MERGED_PATCH_LIMIT = 32_000;
/** Records the jobs' entries and merges their work, in the matrix's order, whatever order they finished in. */
class ResultMerger {
    mergedTurns = [];
    #git;
    #run;
    #start;
    #protectedPaths;
    #changed = new Map();
    /** The carried files whose latest version in this round is a check's. */
    #byChecks = new Set();
    constructor(git, run) {
        this.#git = git;
        this.#run = run;
        this.#protectedPaths = new ProtectedPathCheck(git, run);
        this.#start = (0,position/* positionOf */.df)(run.state).head.snapshot;
    }
    async mergeResult({ job, entries }) {
        const run = this.#run;
        /** By lane, the task whose work could not be merged. What the lane did afterwards was built on that work. */
        const unmergedIn = new Map();
        const abandoned = new Set();
        const conflicts = new Map();
        const failures = [];
        // A script may change protected paths, but only in a job with no agent.
        const isAgentsJob = job.lanes.flat().some((id) => run.graph.has(id) && (0,agent_involvement/* involvesAgent */.Y)(run, run.graph.get(id))) ||
            entries.some(({ events }) => events.some((event) => event.type === 'agent-called'));
        let before = this.#start;
        for (const entry of entries) {
            const { turn, events } = entry;
            const [first] = events;
            if (!turn || first?.type !== 'turn-started') {
                const isKnown = (event) => !('task' in event) || event.task === undefined || run.graph.has(event.task);
                // Jobs that run the same checks make the same note.
                const isRepeated = (event) => event.type === 'noted' && event.task === undefined && run.state.notes.includes(event.note);
                for (const event of events)
                    if (isKnown(event) && !isRepeated(event))
                        run.replay(event);
                continue;
            }
            const incoming = {
                task: first.task,
                job: job.name,
                lane: turn.lane,
                isInSlot: first.slot,
                before,
                after: turn.snapshot,
            };
            if (isKept(entry))
                before = turn.snapshot;
            if (this.#spawnsTakenId(entry))
                abandoned.add(turn.lane);
            if (abandoned.has(turn.lane)) {
                for (const event of events)
                    if (event.type === 'agent-called')
                        run.replay(event);
                if (run.graph.has(first.task))
                    await this.#receive(incoming, false, turn.leftBehind);
                continue;
            }
            const { attemptsUsed, wave } = run.stateOf(first.task);
            for (const event of events)
                run.replay(event);
            const task = run.graph.get(first.task);
            const unmerged = unmergedIn.get(turn.lane);
            const isChecked = isKept(entry) && !unmerged && (isAgentsJob || (0,agent_involvement/* involvesAgent */.Y)(run, task));
            const violation = isChecked
                ? await this.#protectedPaths.problemWith(task, incoming.before, incoming.after)
                : undefined;
            const unpublishable = isKept(entry) && !unmerged ? await this.#unpublishableIn(incoming) : undefined;
            const problem = unmerged
                ? `It built on the work of ${unmerged}, which could not be merged.`
                : (violation ??
                    unpublishable ??
                    (isKept(entry) ? await this.#merge(incoming, first.at, turn.byChecks) : undefined));
            const patch = await this.#receive(incoming, isKept(entry) && !problem, turn.leftBehind);
            if (!problem)
                continue;
            unmergedIn.set(turn.lane, unmerged ?? task.id);
            if (!conflicts.has(task.id))
                conflicts.set(task.id, { task, problem, patch, attemptsUsed, wave });
            // An honest job undoes an agent's violations itself, so this job has been tampered with.
            if (violation && (0,agent_involvement/* involvesAgent */.Y)(run, task))
                failures.push({ type: 'task-failed', task: task.id, reason: 'protected', message: violation });
            else if (unpublishable)
                failures.push({ type: 'task-failed', task: task.id, reason: 'checks', message: unpublishable });
        }
        for (const event of [...(0,schedule_conflicts/* redoAfterConflicts */.M)(run, [...conflicts.values()]), ...failures])
            run.record(event);
    }
    /** Two jobs can each spawn the same id. The later turn is taken again, and then its spawn is refused as usual. */
    #spawnsTakenId({ events }) {
        const { graph, state } = this.#run;
        return events.some((event) => event.type === 'child-spawned' &&
            graph.has(event.child.id) &&
            state.spawned.get(event.child.id)?.parent !== event.task);
    }
    /** An honest job leaves such work out itself. Each turn is judged, since a later turn's fix would not clean the history. */
    async #unpublishableIn({ before, after }) {
        const changeSet = await (0,diff_trees/* diffTrees */.j_)(this.#git, before, { ...before, files: after.files });
        return (0,workspace_unpublishable/* describeUnpublishable */.EQ)((await (0,judge_changes/* judgeChanges */.v)(changeSet, { earlierUnpublishable: [] })).unpublishable);
    }
    /** Returns a description of the conflict, if there is one. `byChecks` are the carried files that only checks wrote. */
    async #merge(incoming, at, byChecks = []) {
        const run = this.#run;
        const { source, head } = (0,position/* positionOf */.df)(run.state);
        const task = run.graph.get(incoming.task);
        const wanted = (0,source_commit/* declaredPaths */.$N)(run, [task], source);
        const sides = { base: incoming.before, ours: head.snapshot, theirs: incoming.after };
        const isWork = (path) => !byChecks.includes(path) && !this.#byChecks.has(path);
        const matters = (path) => isWork(path) && wanted.some((pattern) => (0,globs/* covers */.hU)(pattern, path));
        const result = await (0,merge_trees/* mergeWork */.M)(this.#git, sides, matters);
        if ('conflicts' in result) {
            return (0,schedule_conflicts/* describeConflict */.w)(task, await this.#whoChanged(result.conflicts), result.conflicts);
        }
        const overwritten = result.overwritten.filter((path) => !this.#byChecks.has(path));
        for (const path of result.overwritten)
            this.#byChecks.delete(path);
        for (const path of byChecks)
            this.#byChecks.add(path);
        if (overwritten.length > 0) {
            const note = `${task.id} and a task beside it both wrote the ignored ${(0,support_text/* listSome */.XT)(overwritten)}, and only its version was kept. If that matters, list the path under outputs.`;
            run.record({ type: 'noted', note });
        }
        this.mergedTurns.push(incoming);
        const snapshot = result.merged;
        if ((0,position/* isSameTrees */.KW)(snapshot, head.snapshot))
            return undefined;
        const message = (0,commit_message/* commitMessage */.df)(run.playbook, task, at, run.stateOf(task.id));
        const made = { tree: snapshot.files, parents: [head.commit], message, at };
        const tip = snapshot.files === head.snapshot.files ? head.commit : await (0,objects/* commit */.cd)(this.#git, made);
        run.record({ type: 'head-moved', commit: tip, snapshot });
        return undefined;
    }
    async #whoChanged(paths) {
        const tasks = new Set();
        for (const other of this.mergedTurns) {
            const changed = this.#changed.get(other) ?? (await (0,diff_trees/* pathsChanged */.NG)(this.#git, other.before, other.after));
            this.#changed.set(other, changed);
            if (paths.some((path) => changed.has(path)))
                tasks.add(other.task);
        }
        return [...tasks];
    }
    async #receive({ task, before, after }, merged, leftBehind) {
        const limit = merged ? MERGED_PATCH_LIMIT : workspace_patch/* UNMERGED_PATCH_LIMIT */.N;
        const tracked = await (0,objects/* patchBetween */.NV)(this.#git, before.files, after.files, limit);
        const patch = tracked + (merged ? '' : await (0,objects/* patchBetween */.NV)(this.#git, before.carried, after.carried, limit));
        if (patch || leftBehind.length > 0)
            this.#run.record({ type: 'work-received', task, merged, patch, leftBehind });
        return patch;
    }
}

;// CONCATENATED MODULE: ./build/src/engine/plan/close-round.js










const PARALLEL_DOWNLOADS = 4;
/** Takes in the results of the open round. Returns an ending if a job found that the run cannot go on. */
async function closeRound(checkout, run, checkpoint, round) {
    const { source, head } = (0,position/* positionOf */.df)(run.state);
    const { limits } = source.policy;
    const listing = await checkout.store.list(round.origin);
    const limited = (0,p_limit/* default */.A)(PARALLEL_DOWNLOADS);
    const collected = await Promise.all(round.jobs.map((job) => limited(() => collect(checkout, round, job, listing, limits.resultMib, [source.commit, head.commit]))));
    const { chosen: results, passedOver } = chooseCandidates(run, collected.map((result) => validateResult(run.playbook, checkpoint, result)));
    for (const event of passedOver)
        run.replay(event);
    const merger = new ResultMerger(checkout.git, run);
    for (const result of results)
        await merger.mergeResult(result);
    run.record({ type: 'round-closed', round: round.round });
    for (const event of (0,joins/* join */.fj)(run, unseenWork(run, merger.mergedTurns)))
        run.record(event);
    for (const result of results)
        recordLoss(run, result, limits.lostJobs);
    const problem = results.find(({ end }) => end?.how === 'misconfigured')?.end?.message;
    if (problem !== undefined)
        return { status: 'failed', reason: problem, misconfigured: true };
    const lostWithoutTask = run.state.losses.filter((loss) => loss.task === undefined);
    if (lostWithoutTask.length < limits.lostJobs)
        return undefined;
    return {
        status: 'failed',
        reason: `${(0,support_text/* plural */.LS)(lostWithoutTask.length, 'job')} for checks were lost; the last because ${lostWithoutTask.at(-1)?.reason}.`,
    };
}

// EXTERNAL MODULE: ./build/src/core/address-words.js
var address_words = __webpack_require__(92777);
// EXTERNAL MODULE: ./build/src/core/request-changes.js
var request_changes = __webpack_require__(65796);
// EXTERNAL MODULE: ./build/src/core/schedule/questions.js
var questions = __webpack_require__(19858);
// EXTERNAL MODULE: ./build/src/core/schedule/select.js
var schedule_select = __webpack_require__(43835);
;// CONCATENATED MODULE: ./build/src/core/retry-with-text.js





/** Whether a retry has words for an agent. A single word is a task's name, unless it can only be an answer to a question. */
function hasWords(run, { text }) {
    const { word, rest } = (0,address_words/* splitFirstWord */.j8)(text);
    if (rest || !word)
        return text.trim() !== '';
    const isName = (0,schedule_select/* matching */.wC)(run.graph, word).length > 0 || (0,address_words/* misspeltTask */.hX)(run, word) !== undefined;
    return !isName && run.graph.tasks.some(({ id }) => (0,questions/* isAsking */.CL)(run.stateOf(id)));
}
/** Gives the words to the tasks that the first word names, or else to every task that has failed or asks. Returns those tasks. */
function recordRetry(run, retry) {
    const { text, by, on } = retry;
    return (0,address_words/* hearOnce */.Cq)(run, on === undefined ? undefined : retry, text, () => {
        const { word, rest } = (0,address_words/* splitFirstWord */.j8)(text);
        const named = (0,schedule_select/* matching */.wC)(run.graph, word);
        if (named.length > 0)
            return named.map((task) => (0,request_changes/* requestChanges */.Z)(run, task, { text: rest, by }));
        const stopped = run.graph.tasks.filter((task) => run.isSelected(task) && isStopped(run, task));
        if (stopped.length === 0) {
            const guess = (0,address_words/* misspeltTask */.hX)(run, word);
            const wayOut = guess ? `Did you mean "${guess}"?` : 'Name a task, or ask for a follow-up with "/baton revise".';
            throw new errors/* UserError */.yo(`No task has failed or asks a question, and "${word}" names none. ${wayOut}`);
        }
        const receivers = stopped.map((task) => (0,request_changes/* requestChanges */.Z)(run, task, { text: text.trim(), by }));
        (0,address_words/* noteMisspeltTask */.jQ)(run, word, receivers);
        return receivers;
    });
}
/** A rejected task stays so until it is named. */
function isStopped(run, { id }) {
    const state = run.stateOf(id);
    return (0,questions/* isAsking */.CL)(state) || (state.failure !== undefined && state.failure.reason !== 'rejected');
}

// EXTERNAL MODULE: ./build/src/core/review.js + 1 modules
var core_review = __webpack_require__(41381);
// EXTERNAL MODULE: ./build/src/core/schedule/changed-files.js
var changed_files = __webpack_require__(52201);
// EXTERNAL MODULE: ./build/src/core/schedule/reopen-dependents.js + 1 modules
var reopen_dependents = __webpack_require__(83399);
// EXTERNAL MODULE: ./build/src/core/schedule/task-inputs.js
var task_inputs = __webpack_require__(68578);
// EXTERNAL MODULE: ./build/src/core/schedule/added-tasks.js
var added_tasks = __webpack_require__(16522);
;// CONCATENATED MODULE: ./build/src/core/adopt-tasks.js

/** A run takes over the tasks that the same playbook's run on another branch has finished, once that branch is merged. */
/**
 * The tasks that `other` has finished as they are defined here, and this run has not. Each comes with all that it spawned.
 * The default branch's run gives only specs that await their merge: another task may be meant to run on each branch.
 */
function adoptableTasks(run, other, isOfDefaultBranch = false) {
    const renamed = new Set(other.renamed.values());
    const isFinished = (id) => {
        const task = other.tasks.get(id);
        if (isOfDefaultBranch && task?.isMerged)
            return false;
        return task?.status === 'passed' || task?.waitingFor === 'review';
    };
    const familyOf = (id) => [id, ...[...(other.tasks.get(id)?.children ?? [])].flatMap(familyOf)];
    const hadAgent = (id) => other.tasks.get(id)?.attempts.some(({ start }) => start.agent !== undefined) ?? false;
    const same = run.playbook.tasks
        .filter((task) => !task.skip && !renamed.has(task.id) && isFinished(task.id))
        .filter((task) => task.spec || !isOfDefaultBranch)
        .filter((task) => other.tasks.get(task.id)?.fingerprint === run.fingerprint(task))
        .filter((task) => !run.hasPassed(task.id) || run.stateOf(task.id).fingerprint !== run.fingerprint(task));
    // A script costs nothing and may act on its branch, as a deployment does. It is taken only if paid work builds on it.
    const paid = same.filter(({ id }) => familyOf(id).some(hadAgent));
    const builtOn = run.graph.upstreamOf(paid);
    const families = same.filter((task) => paid.includes(task) || builtOn.has(task)).map(({ id }) => familyOf(id));
    const isNew = (id) => (0,added_tasks/* followUpNumber */.WC)(id) ? !hasRequestsOf(run, other, id) : !run.state.tasks.has(id);
    const added = [...other.tasks.keys()].filter((id) => (0,added_tasks/* isAddedTask */.cJ)(id) && isFinished(id) && isNew(id));
    return families.length > 0 ? [...families, ...added.map((id) => [id])] : [];
}
/** The other run's tasks whose work, or whose requests from people, this run lacks. */
function tasksLeftBehind(run, other) {
    return [...other.tasks]
        .filter(([id, { work, fingerprint, isMerged }]) => {
        if (isMerged)
            return false;
        const hasWork = !(0,added_tasks/* followUpNumber */.WC)(id) && work.some(({ merged, patch }) => merged && patch);
        return !hasRequestsOf(run, other, id) || (hasWork && run.stateOf(id).fingerprint !== fingerprint);
    })
        .map(([id]) => id);
}
/** Each run numbers its own follow-ups, so those are told apart by their words. */
function hasRequestsOf({ state }, other, id) {
    const here = [...state.tasks]
        .filter(([each]) => ((0,added_tasks/* followUpNumber */.WC)(id) ? (0,added_tasks/* followUpNumber */.WC)(each) : each === id))
        .flatMap(([, { requests }]) => requests.map(({ text }) => text));
    return other.tasks.get(id)?.requests.every(({ text }) => here.includes(text)) ?? true;
}
/** The id that each of the other run's tasks has here. Its follow-ups come after this run's own. */
function adoptedId({ state }) {
    const { lastFollowUp } = state;
    return (id) => {
        const number = (0,added_tasks/* followUpNumber */.WC)(id);
        return number === undefined ? id : (0,added_tasks/* followUpId */.y4)(lastFollowUp + number);
    };
}
/** Copies the history of `tasks` from the other run's journal, which leaves each in the state that it had there. */
function adoptTasks(run, tasks, events) {
    const idOf = adoptedId(run);
    for (const task of [...tasks].map(idOf).filter((id) => run.state.tasks.has(id))) {
        run.record({
            type: 'task-reopened',
            task,
            cause: 'changed',
            detail: 'Its definition changed.',
            force: false,
            spent: 0,
            wave: 0,
        });
    }
    for (const event of events) {
        if (!('task' in event) || event.task === undefined || !tasks.has(event.task))
            continue;
        if (!['noted', 'job-lost', 'rechecked'].includes(event.type))
            run.replay({ ...event, task: idOf(event.task) });
    }
}

;// CONCATENATED MODULE: ./build/src/engine/history/adopt-work.js








/** Takes over the tasks that an earlier run has finished, with their commits. Returns what to tell the reader. */
async function adoptWork(git, run, { events, merged, isOfDefaultBranch }) {
    const other = (0,fold/* fold */.A)(events);
    const families = adoptableTasks(run, other, isOfDefaultBranch);
    const { source, head } = run.state;
    if (families.length === 0 || !source || !head)
        return [];
    const theirs = (0,position/* positionOf */.df)(other);
    const own = await (0,own_commits/* ownCommits */.Jx)(git, theirs.source.commit, theirs.head.commit);
    const marked = await (0,own_commits/* withMerged */.Fi)(git, own, theirs.source.commit, [source.commit, ...(merged ? [merged] : [])]);
    const isSquashed = await (0,own_commits/* wasSquashed */.M0)(git, theirs.source.commit, theirs.head.commit, source.commit);
    const commits = isSquashed ? [] : marked.filter(({ isMerged }) => !isMerged);
    const idOf = adoptedId(run);
    const renumbered = commits.map((each) => {
        const { task = '', message } = each;
        return { ...each, message: message.replace((0,commit_message/* trailerFor */.zU)(task), () => (0,commit_message/* trailerFor */.zU)(idOf(task))) };
    });
    const { tip, tasks } = await replayWholeTasks(git, renumbered, families, head.commit);
    if (tasks.size === 0)
        return [];
    adoptTasks(run, tasks, events);
    const isMerged = (id) => other.tasks.get(id)?.isMerged === true ||
        (own.some(({ task }) => task === id) && !commits.some(({ task }) => task === id));
    run.record({ type: 'work-merged', tasks: [...tasks].filter(isMerged).map(idOf), commits: [] });
    const files = await (0,objects/* treeOf */.g7)(git, tip);
    const sides = {
        base: { files, carried: (0,objects/* emptyTreeLike */.vr)(files) },
        ours: { files, carried: theirs.head.snapshot.carried },
        theirs: { files, carried: head.snapshot.carried },
    };
    const result = await (0,merge_trees/* mergeWork */.M)(git, sides, () => false);
    run.record({ type: 'head-moved', commit: tip, snapshot: 'merged' in result ? result.merged : sides.theirs });
    const from = theirs.source.branch;
    const left = other.anchors.length > 0 ? ` People's commits on ${from} were not.` : '';
    const unheard = tasksLeftBehind(run, other).filter((id) => !isOfDefaultBranch && other.tasks.get(id)?.requests.length);
    return [
        `The work of ${(0,support_text/* listSome */.XT)([...tasks].map(idOf))} was taken over from ${from}, with no new agent call.${left}`,
        ...unheard.map((id) => `What people asked of ${id} on ${from} was not taken over. Ask again here.`),
    ];
}
/** A task with a commit that conflicts is left out whole, and is done again. */
async function replayWholeTasks(git, commits, families, onto) {
    const tasks = new Set(families.flat());
    const { tip, refused } = await (0,own_commits/* replay */.eZ)(git, commits.filter(({ task = '' }) => tasks.has(task)), onto);
    if (refused.length === 0)
        return { tip, tasks };
    const fitting = families.filter((family) => !refused.some(({ commit: { task = '' } }) => family.includes(task)));
    return replayWholeTasks(git, commits, fitting, onto);
}

;// CONCATENATED MODULE: ./build/src/engine/plan/start-run.js
















const RECOVERED = 'The journal of the earlier run has expired or is missing. Work on the branch was kept, and is passed where its checks hold; a task with nothing to check runs again.';
async function startRun(git, run, { source, request, retry, retryText, retryBy, retryOn, review, lost, isFollowing, earlierRuns, carried, }, branch) {
    const newCommits = await mergeNewCommits(git, run, source, branch, lost !== undefined);
    if (carried)
        await carry(git, run, carried);
    const notes = [];
    const isOpen = (task) => !task.skip && run.stateOf(task.id).fingerprint !== run.fingerprint(task);
    for (const earlier of (mayUseAgent(run) &&
        run.playbook.tasks.some(isOpen) &&
        (await earlierRuns?.(run.playbook, source))) ||
        [])
        notes.push(...(await adoptWork(git, run, earlier)));
    const paths = new Set(await (0,objects/* pathsIn */.Mr)(git, run.state.head?.snapshot ?? newCommits.snapshot));
    const exists = (output) => {
        const inRepository = external_node_path_.posix.join(source.project, output);
        // What lies outside the repository does not travel, so no job can be expected to have it.
        if (external_node_path_.isAbsolute(output) || inRepository.startsWith('../') || output.includes('{{'))
            return true;
        return (0,globs/* isGlob */.fg)(output) ? [...paths].some((each) => (0,globs/* covers */.hU)(inRepository, each)) : paths.has(inRepository);
    };
    const asked = { text: [retry, retryText].filter(Boolean).join(' '), by: retryBy, on: retryOn };
    const isWorded = hasWords(run, asked);
    const only = review || isWorded || isFollowing
        ? []
        : retry === undefined
            ? undefined
            : orNote(notes, () => (0,schedule_select/* findTasks */.Uz)(run.graph, retry));
    (0,start_and_resume/* start */.ni)(run, request, { exists, hasNewInputs: (task) => (0,task_inputs/* readsAny */.mO)(task, source.project, newCommits.changed) }, only);
    reopenForNewCommits(run, newCommits);
    if (lost) {
        run.record({ type: 'recovered', spent: lost, agents: mayUseAgent(run) });
        notes.push(RECOVERED);
    }
    if (isWorded)
        orNote(notes, () => recordRetry(run, asked));
    if (review)
        orNote(notes, () => (0,core_review/* recordLateReview */._)(run, review));
    for (const note of notes)
        run.record({ type: 'noted', note });
}
async function carry(git, run, files) {
    if (!run.state.head)
        return;
    const { commit, snapshot } = run.state.head;
    const carried = await (0,objects/* withFiles */.oT)(git, snapshot.carried, files);
    run.record({ type: 'head-moved', commit, snapshot: { ...snapshot, carried } });
}
/** Reopens the tasks whose work conflicts with new commits, and makes the other tasks' checks due. */
function reopenForNewCommits(run, { changed, conflicts, notes }) {
    for (const note of notes)
        run.record({ type: 'noted', note });
    const displaced = [...conflicts].flatMap(([id, files]) => {
        const task = run.graph.byId.get(id);
        const detail = `Merge conflict between ${id} and new commits on the source branch, in ${(0,support_text/* listSome */.XT)(files, 20)}. Do the work again, on the files as they are now.`;
        return task ? [{ task, cause: 'conflict', detail, force: true, spent: 0 }] : [];
    });
    for (const event of (0,reopen_dependents/* reopen */.Ck)(run, displaced))
        run.record(event);
    if (changed.length === 0)
        return;
    const { project } = (0,position/* positionOf */.df)(run.state).source;
    const isTouched = (task) => (0,task_inputs/* reachesAny */.OF)((0,changed_files/* pathsProvedBy */._)(task), project, changed);
    for (const event of (0,changed_files/* recheckChangedFiles */.$)(run, isTouched))
        run.record(event);
}
/** A typo in a comment's command would fail a workflow run that nobody looks at, so it becomes a note in the report. */
function orNote(notes, action) {
    try {
        return action();
    }
    catch (error) {
        if (!(error instanceof errors/* UserError */.yo))
            throw error;
        notes.push(error.message);
        return [];
    }
}

;// CONCATENATED MODULE: ./build/src/engine/plan/plan-job.js




















/** A plan: folds the round's results into the last checkpoint and decides the next round. Returns the whole journal. */
async function plan(checkout, options) {
    const { git } = checkout;
    const { features, checkpoint, branch } = options;
    const events = [...(checkpoint?.events ?? [])];
    const open = (playbook) => {
        const opened = new core_run/* Run */.K(playbook, events);
        opened.listen((event, origin) => {
            events.push(event);
            if (origin === 'here')
                options.onEvent(opened, event);
        });
        return opened;
    };
    let run;
    let ending;
    if (checkpoint) {
        const { source, request } = (0,position/* positionOf */.df)((0,fold/* fold */.A)(checkpoint.events));
        run = open((await (0,source_commit/* loadAt */.sp)(git, features, source, request)).playbook);
        const round = run.state.openRound;
        if (round && options.locate)
            run.record({ type: 'jobs-located', urls: await options.locate(round) });
        if (round)
            ending = await closeRound(checkout, run, checkpoint.events, round);
    }
    const asked = options.startRequest && (await loadRequested(git, options, options.startRequest, run));
    const isCancelled = options.stop === 'cancelled';
    const current = asked ?? (run && !run.state.ending && !isCancelled ? following(run) : undefined);
    const base = current?.source.base;
    const change = current &&
        (await findBaseChange(git, features, {
            ...current,
            tip: base === undefined ? undefined : await options.tipOf?.(base),
            takesAnyTip: run !== undefined && isNewlyMerged(run, branch),
        }));
    const started = current && change?.is === 'newer' ? { ...current, ...change } : asked;
    if (started) {
        const recipe = await features.recipeAt(git, started.source, started.request).catch((error) => {
            // A run that only follows its base has work under way, which a renamed job there must not stop.
            if (asked || !(error instanceof errors/* UserError */.yo))
                throw error;
            return started.source.recipe;
        });
        run = open(started.playbook);
        await startRun(git, run, { ...started, source: { ...started.source, recipe } }, branch);
        if (asked)
            ending = undefined;
    }
    else if (run && !run.state.ending && branch.tip && (await hasBranchMoved(git, run, branch.tip))) {
        reopenForNewCommits(run, await mergeNewCommits(git, run, (0,position/* positionOf */.df)(run.state).source, branch));
    }
    if (!run)
        throw new Error('A plan needs a checkpoint or a start request');
    if (!run.state.ending) {
        const otherText = change && change.is !== 'newer' ? change : await findEditsOnBranch(git, features, run);
        decide(run, checkout.store.run, options, isCancelled ? start_and_resume/* CANCELLED */.gD : ending, otherText);
    }
    if (run.state.ending && !run.state.result) {
        if (run.state.ending.status !== 'passed')
            await undoProvisionalCommits(git, run);
        await (0,warn_of_ungated_files/* warnOfUngatedFiles */.z)(git, run, run.state.ending);
        const { policy } = (0,position/* positionOf */.df)(run.state).source;
        await (0,engine_features/* beforeEnd */.B)(features, { run, policy, ending: run.state.ending, files: commitResult(git, run), git });
    }
    return { run, events };
}
async function loadRequested(git, { features, onWarnings }, startRequest, run) {
    const request = {
        ...(0,start_and_resume/* withRememberedVars */.nR)(startRequest.request, run?.state),
        budget: startRequest.source.policy.budget,
    };
    if (run && run.playbook.name !== request.playbook) {
        throw new errors/* UserError */.yo(`The journal is of the playbook ${run.playbook.name}, not ${request.playbook}. Pass that playbook's own journal, or none.`);
    }
    const { playbook, warnings } = await (0,source_commit/* loadAt */.sp)(git, features, startRequest.source, request);
    onWarnings(warnings);
    return { ...startRequest, request, playbook };
}
/** The start with which a run that is under way would move to a newer source. */
function following(run) {
    const { source, request: { type, at, filesChanged, ...request }, } = (0,position/* positionOf */.df)(run.state);
    return { source, request, playbook: run.playbook, isFollowing: true };
}
/** The next matrix. Empty when the run has ended, or is handed over. */
function jobsOf({ state }) {
    return (!state.ending && state.openRound?.jobs) || [];
}
function decide(run, origin, { stop, tracked = false }, ending, change) {
    for (const event of (0,repair/* repairs */.X)(run))
        run.record(event);
    const next = ending ?? heldBack(run, change) ?? nextRound(run, origin);
    if (!Array.isArray(next)) {
        run.record({ type: 'run-ended', ...next });
    }
    else if (stop !== 'handover') {
        const agents = next.some((job) => job.lanes.length > 0) && mayUseAgent(run);
        const nonce = (0,external_node_crypto_.randomBytes)(12).toString('hex');
        run.record({ type: 'round-opened', round: run.state.lastRound + 1, nonce, origin, agents, tracked, jobs: next });
    }
}
/** A pass would be for a text that the base branch no longer has, or that a merge would replace. */
function heldBack(run, change) {
    if (change === undefined || change.is === 'newer')
        return undefined;
    const next = (0,decide_run_action/* nextAction */.Gj)(run);
    const wouldPass = next.do === 'end' && next.ending.status === 'passed';
    return change.is === 'gone' || wouldPass ? { status: 'paused', reason: change.reason } : undefined;
}
function nextRound(run, origin) {
    const { rounds } = run.state;
    const { hooks } = run.playbook.project;
    const next = (0,decide_run_action/* nextAction */.Gj)(run);
    if (next.do === 'end') {
        // Hooks are the repository's own programs, so even the last one needs a work job.
        const event = (0,queue/* endHookOf */.y)(next.ending);
        const isDue = event && hooks[event] && !rounds.at(-1)?.jobs[0]?.hooks.includes(event);
        return isDue ? nameJobs(run, [{ hooks: [event] }]) : next.ending;
    }
    const most = (0,position/* positionOf */.df)(run.state).source.policy.limits.rounds;
    if (rounds.length >= most) {
        return {
            status: 'failed',
            reason: `A run may take at most ${most} rounds. Run again to go on, or raise limits.rounds in .github/baton.yml.`,
        };
    }
    const used = rounds.flatMap((round) => (round.origin === origin ? round.jobs : [])).length;
    const jobs = jobsFor(run, next, used);
    if (rounds.length === 0 && hooks['project:start'])
        jobs[0]?.hooks.push('project:start');
    return jobs;
}

// EXTERNAL MODULE: ./build/src/core/journal/evidence.js
var evidence = __webpack_require__(81288);
;// CONCATENATED MODULE: ./build/src/engine/require-submodules.js




/**
 * Adds a hook that stops a job before it pays an agent for a check that needs a submodule which could not be fetched.
 * A task whose prompt speaks of submodules may be there to mend that.
 */
function requiringSubmodules(features, git) {
    const beforeAttempt = ({ run, top, root }, { id, body }) => {
        if (body.kind !== 'agent' || /submodule|gitmodules/i.test(body.prompt))
            return undefined;
        const failed = (0,evidence/* failedChecks */.HH)(run.stateOf(id).evidence?.checks ?? []);
        for (const [folder, { problem }] of git.upstream.unreachable ?? []) {
            const absolute = external_node_path_.join(top, folder);
            const check = failed.find((each) => needsFolder(each, [absolute, external_node_path_.relative(root, absolute)]));
            if (check && !(0,submodules/* isCheckedOut */.kU)(git, folder))
                throw new errors/* UserError */.yo(`The check ${check.id} of ${id} cannot run, so its agent was not called. ${problem}`);
        }
        return undefined;
    };
    return { ...features, hooks: [{ beforeAttempt }, ...features.hooks] };
}
/** Whether a failed check's output names a file in a folder. Of a check that prints nothing, the command counts. */
function needsFolder({ cmd, output }, spellings) {
    const words = (output.trim() || cmd).split(/[\s'"`=:,;()<>[\]]+/).map((word) => external_node_path_.posix.normalize(word));
    return words.some((word) => spellings.some((folder) => word.startsWith(`${folder}/`) && word !== `${folder}/`));
}

;// CONCATENATED MODULE: ./build/src/engine/stores/outbox.js










/** GitHub allows a job 500 artifacts. The rest are for the last part, and for the user's own steps. */
const MOST_EARLY_UPLOADS = 450;
/** A work job's results on their way out. They are on disk until sent, so the post step can send what is left. */
class Outbox {
    #site;
    #progress;
    #entries;
    #oneAtATime = (0,p_limit/* default */.A)(1);
    constructor(checkout, progress, entries) {
        this.#site = checkout;
        this.#progress = progress;
        this.#entries = entries;
    }
    static create(checkout, { round, nonce }, job, base) {
        const outbox = new Outbox(checkout, { round, nonce, job, base, entriesSent: 0, uploads: 0, ended: false }, []);
        external_node_fs_.writeFileSync(entriesFile(checkout), '');
        outbox.#save();
        return outbox;
    }
    /** The outbox that a killed process left unfinished in the job's scratch folder, if any. */
    static recover(checkout) {
        if (!external_node_fs_.existsSync(progressFile(checkout)))
            return undefined;
        const progress = JSON.parse(external_node_fs_.readFileSync(progressFile(checkout), 'utf8'));
        const lines = external_node_fs_.readFileSync(entriesFile(checkout), 'utf8').split('\n');
        const entries = lines.flatMap((line) => entry.safeParse((0,format/* parseJson */.qF)(line)).data ?? []);
        return progress.ended ? undefined : new Outbox(checkout, progress, entries);
    }
    get uploads() {
        return this.#progress.uploads;
    }
    add(added) {
        external_node_fs_.appendFileSync(entriesFile(this.#site), `${JSON.stringify(added)}\n`);
        this.#entries.push(added);
    }
    /** Sends what is waiting, if anything is. */
    flush() {
        return this.#oneAtATime(async () => {
            const { entriesSent, uploads, ended } = this.#progress;
            if (!ended && entriesSent < this.#entries.length && uploads < MOST_EARLY_UPLOADS)
                await this.#send();
        });
    }
    close(end) {
        return this.#oneAtATime(() => this.#send(end));
    }
    async #send(end) {
        const { git, store, scratch } = this.#site;
        const progress = this.#progress;
        const { round, nonce, job, base, lastTip, entriesSent: from } = progress;
        const known = lastTip ? [...base, lastTip] : base;
        const part = { format: format/* FORMAT */.uB, round, nonce, job, from, entries: this.#entries.slice(from), end };
        // Only trees are sent. Whatever commits a task made, and whatever they once held, stay behind.
        const trees = part.entries.flatMap(({ turn }) => (turn ? [turn.snapshot.files, turn.snapshot.carried] : []));
        const tip = await (0,objects/* commit */.cd)(git, { tree: await (0,objects/* treeOfTrees */.l4)(git, trees), parents: known });
        progress.uploads += 1;
        this.#save();
        await (0,files/* withFolder */.Z8)(scratch, async (folder) => {
            external_node_fs_.writeFileSync(external_node_path_.join(folder, RESULT_FILE), JSON.stringify(part));
            await (0,git_bundle/* writeBundle */.Mf)(git, external_node_path_.join(folder, stores_checkpoint/* BUNDLE_FILE */.Ij), { result: tip }, known);
            const published = part.entries.flatMap(({ turn }) => turn?.snapshot.files ?? []);
            await (0,lfs_transfer/* exportLfsObjects */.gi)(git, folder, { tips: published, known });
            await store.upload(`${resultPrefix(progress, job)}${store.attempt}-${progress.uploads}`, folder, true);
        });
        progress.lastTip = tip;
        progress.entriesSent = from + part.entries.length;
        progress.ended = end !== undefined;
        this.#save();
    }
    #save() {
        (0,files/* replaceFile */.fR)(progressFile(this.#site), JSON.stringify(this.#progress));
    }
}
function progressFile({ scratch }) {
    return external_node_path_.join(scratch, 'outbox.json');
}
function entriesFile({ scratch }) {
    return external_node_path_.join(scratch, 'outbox.jsonl');
}

;// CONCATENATED MODULE: ./build/src/core/schedule/job-queue.js




/** No task starts in the last tenth of the job's time. */
const USABLE_SHARE = 0.9;
/** One job's share of a round: its hooks, its join, its lanes, and the gate if it may run that. */
class JobQueue {
    #run;
    #job;
    #clock;
    /** How many lanes are followed at once. */
    #slots;
    #running = new Set();
    #work = this.#allWork();
    #turns = 0;
    /** How many turns have changed the job's tree. */
    #changes = 0;
    constructor(run, job, clock, slots = 1) {
        this.#slots = Math.min(slots, job.lanes.length);
        this.#run = run;
        this.#job = job;
        this.#clock = clock;
    }
    next() {
        return this.#work.next().value;
    }
    turnEnded({ id }, hasChangedTree) {
        this.#running.delete(id);
        this.#turns += 1;
        if (hasChangedTree)
            this.#changes += 1;
    }
    /** Yields `undefined` while it waits for a turn to end. */
    *#allWork() {
        const [run, job] = [this.#run, this.#job];
        for (const event of job.hooks)
            yield { do: 'hook', event };
        if (job.join.length > 0)
            yield { do: 'recheck', tasks: job.join.map((id) => run.graph.get(id)), occasion: 'join' };
        if (job.join.some((id) => run.stateOf(id).broken))
            return;
        yield* this.#allLanes();
        if (job.gate && (0,decide_run_action/* nextAction */.Gj)(run).do === 'gate')
            yield { do: 'gate', followsJoin: this.#turns === 0 };
    }
    *#allLanes() {
        const waiting = this.#job.lanes.map((ids, index) => this.#followLane(index, ids));
        let active = waiting.splice(0, this.#slots);
        while (active.length > 0) {
            let isWaiting = true;
            for (const lane of active) {
                const { value, done } = lane.next();
                isWaiting &&= !value && !done;
                if (value)
                    yield value;
                if (!done)
                    continue;
                const next = takesAnotherLane(this.#run, this.#clock.elapsedMs()) ? waiting.splice(0, 1) : [];
                active = [...active.filter((other) => other !== lane), ...next];
            }
            if (isWaiting)
                yield undefined;
        }
    }
    *#followLane(lane, ids) {
        const [run, job] = [this.#run, this.#job];
        const open = new Set(ids);
        const changesSeen = new Map();
        for (let task = this.#nextIn(open); task; task = this.#nextIn(open)) {
            this.#running.add(task.id);
            yield { do: 'turn', task, isAlone: this.#slots === 1, lane };
            while (this.#running.has(task.id))
                yield undefined;
            // A task that is pending after its turn has had a conflict, and is left for the next round.
            if (job.candidate !== undefined || run.stateOf(task.id).status === 'pending')
                return;
            if (run.hasPassed(task.id)) {
                changesSeen.set(task, this.#changes);
                open.delete(task.id);
            }
            for (const id of run.request.perJob === 'auto' ? run.stateOf(task.id).children : []) {
                if (run.graph.has(id) && run.stateOf(id).fingerprint === undefined)
                    open.add(id);
            }
        }
        // A join is coming. Checks that the lane's own later tasks undid can be told apart only now.
        const isOnlyLane = job.lanes.length === 1 && run.state.openRound?.jobs.length === 1;
        const builtOn = [...changesSeen].filter(([task, seen]) => (0,task_traits/* hasContract */.t_)(task) && seen < this.#changes);
        // With slots, the tree also holds other lanes' work, so a failure would prove nothing.
        if (!isOnlyLane && this.#slots === 1 && builtOn.length > 0)
            yield { do: 'recheck', tasks: builtOn.map(([task]) => task), occasion: 'lane' };
    }
    /** The one task of the lane that is ready. Where several are, they become the next round's matrix. */
    #nextIn(open) {
        const run = this.#run;
        const isLate = this.#clock.elapsedMs() > this.#clock.limitMs * USABLE_SHARE || (0,decide_run_action/* isOutOfTime */.bK)(run);
        if ((isLate && this.#turns > 0) || run.state.stoppedBy)
            return undefined;
        const [task, ...others] = [...open]
            .flatMap((id) => run.graph.byId.get(id) ?? [])
            .filter((each) => (0,ready/* isReady */.i_)(run, each));
        if (!task || others.length > 0)
            return undefined;
        // Candidates need jobs of their own.
        if (this.#turns > 0 && (task.score?.candidates ?? 1) > 1)
            return undefined;
        // The plan must know that an agent ran in the round, or the gate would trust this job's checks.
        return run.state.openRound?.agents || !(0,task_traits/* usesAgent */.wc)(task) ? task : undefined;
    }
}

// EXTERNAL MODULE: ./build/src/core/run-names.js
var run_names = __webpack_require__(23917);
// EXTERNAL MODULE: ./build/src/workspace/authorship.js
var authorship = __webpack_require__(49526);
// EXTERNAL MODULE: ./build/src/workspace/find-unpublishable.js
var find_unpublishable = __webpack_require__(73775);
// EXTERNAL MODULE: ./build/src/workspace/take-snapshot.js
var take_snapshot = __webpack_require__(33525);
// EXTERNAL MODULE: ./build/src/workspace/walk.js
var walk = __webpack_require__(9294);
// EXTERNAL MODULE: ./build/src/workspace/snapshot.js
var snapshot = __webpack_require__(63039);
;// CONCATENATED MODULE: ./build/src/workspace/git/carried-files.js





const SMALL_FILE_BYTES = 64 * 1024;
const MOST_SMALL_FILES = 200;
const STAYS_BEHIND = /^(?:\.env(?:\..+|rc)?|vendor)$/;
/** Decides which of the files that are not published go along to the next job. */
function chooseCarried(files, rules) {
    const carried = [];
    const small = [];
    const leftBehind = new Set();
    for (const [file, state] of files) {
        const withheld = withheldPart(file, rules);
        if (withheld || !((0,snapshot/* isRegularFile */.Ze)(state) || (0,snapshot/* isLink */.PJ)(state)))
            leftBehind.add(withheld ?? file);
        else if ((0,run_names/* isInJournals */.ww)(file) || rules.carried.has(file) || rules.declared.some((pattern) => (0,globs/* covers */.hU)(pattern, file)))
            carried.push(file);
        else if (state.size <= SMALL_FILE_BYTES && !rules.holdsSecret(file))
            small.push(file);
        else
            leftBehind.add(file);
    }
    // A marker near the top goes before a build folder's many files.
    small.sort((a, b) => (0,walk/* ancestorsOf */.Gw)(a).length - (0,walk/* ancestorsOf */.Gw)(b).length);
    return {
        carried: [...carried, ...small.slice(0, MOST_SMALL_FILES)],
        leftBehind: [...leftBehind, ...small.slice(MOST_SMALL_FILES)],
    };
}
/** The dependency folder or `.env` file on a path, if any. It travels only if a pattern spells out its name. */
function withheldPart(file, { declared, carried }) {
    if ((0,run_names/* isInJournals */.ww)(file) || carried.has(file))
        return undefined;
    return [...(0,walk/* ancestorsOf */.Gw)(file), file].find((part) => {
        const name = external_node_path_.posix.basename(part);
        return (walk/* DEPENDENCY_FOLDER */.jF.test(name) || STAYS_BEHIND.test(name)) && !(0,walk/* spellsOut */.Ue)(declared, name);
    });
}

;// CONCATENATED MODULE: ./build/src/workspace/git/choose-published.js





/** Decides which of a working tree's files go to the branch. */
function choosePublished(sides, rules) {
    const { changes, before, after } = sides;
    const { tracked, carried, declared, outputs } = rules;
    const work = (0,authorship/* workBetween */.wx)(sides);
    const worked = new Set(work.map(({ file }) => file));
    const changed = new Set(changes.map(({ file }) => file));
    const isCovered = (patterns, file) => patterns.some((pattern) => (0,globs/* covers */.hU)(pattern, file)) && !withheldPart(file, { declared, carried });
    // An output such as `.` or `*.json` also covers what an earlier step left there, which may be a credential.
    const narrowOutputs = outputs.filter((output) => output !== '.' && !(0,globs/* isGlob */.fg)(output.split(external_node_path_.posix.sep)[0] ?? ''));
    const isWork = (file) => {
        if (!(0,authorship/* isMadeByCheck */.tJ)(after, file) && !(0,authorship/* isMadeBy */.P5)('setup', after, file))
            return true;
        const isUnignored = before.files.get(file)?.isIgnored && !(0,authorship/* isMadeBy */.P5)('setup', after, file);
        return isCovered(changed.has(file) || isUnignored ? outputs : narrowOutputs, file);
    };
    const published = [];
    const unpublished = [];
    for (const [file, state] of after.files) {
        if (rules.isInRepository(file))
            continue;
        if (tracked.has(file)) {
            if (worked.has(file))
                published.push(file);
        }
        else if (!state.isIgnored && ((0,snapshot/* isRegularFile */.Ze)(state) || (0,snapshot/* isLink */.PJ)(state)) && isWork(file)) {
            published.push(file);
        }
        else if (changed.has(file) || (!carried.has(file) && isCovered(declared, file))) {
            unpublished.push([file, state]);
        }
    }
    const deleted = work.flatMap(({ file, how }) => (how === 'deleted' && tracked.has(file) ? file : []));
    return { published, deleted, unpublished };
}

// EXTERNAL MODULE: ./build/src/workspace/git/complete-checkout.js
var complete_checkout = __webpack_require__(66518);
;// CONCATENATED MODULE: ./build/src/workspace/git/tree-index.js







/** Carried files keep their exact bytes, whatever the repository's attributes say. */
const NO_CONVERSION = '* -text -filter -ident -working-tree-encoding\n';
/** A private git index that holds one tree, so that nothing a task does to the repository's own index matters. */
class TreeIndex {
    #git;
    #isTracked;
    #tree;
    #modes;
    constructor(git, tree, isTracked) {
        this.#git = git;
        this.#isTracked = isTracked;
        this.#tree = tree;
        if (tree === (0,objects/* emptyTreeLike */.vr)(tree))
            this.#modes = new Map();
    }
    /** For the files that are published. The index `file` holds `tree`. */
    static forTracked(git, file, tree) {
        return new TreeIndex((0,lfs_filter/* withLfsFilter */.av)(git).with({ GIT_INDEX_FILE: file }), tree, true);
    }
    /** For the ignored files that travel. It is a bare repository in `folder` that shares the objects of `git`. */
    static async forCarried(git, folder, tree) {
        const format = tree.length === 64 ? 'sha256' : 'sha1';
        for (const each of ['refs', 'info'])
            external_node_fs_.mkdirSync(external_node_path_.join(folder, each), { recursive: true });
        external_node_fs_.writeFileSync(external_node_path_.join(folder, 'HEAD'), 'ref: refs/heads/carried\n');
        external_node_fs_.writeFileSync(external_node_path_.join(folder, 'config'), `[core]\nrepositoryformatversion = 1\n[extensions]\nobjectformat = ${format}\n`);
        external_node_fs_.writeFileSync(external_node_path_.join(folder, 'info/attributes'), NO_CONVERSION);
        const env = { GIT_DIR: folder, GIT_WORK_TREE: git.top, GIT_OBJECT_DIRECTORY: await git.pathOf('objects') };
        return new TreeIndex(git.with(env), tree, false);
    }
    get tree() {
        return this.#tree;
    }
    /** Each entry's path, with its git mode. */
    async entries() {
        this.#modes ??= new Map([...(await (0,index_entries/* readIndex */.vY)(this.#git))].map(([file, { mode }]) => [file, mode]));
        return this.#modes;
    }
    /** Takes `written` from the working tree, drops `removed`, and stores a marker for each of `emptyFolders`. */
    async update(written, removed, emptyFolders = []) {
        if (written.length + removed.length + emptyFolders.length === 0)
            return;
        const modes = await this.entries();
        if (this.#isTracked)
            await (0,lfs_filter/* checkLfsUse */.Hv)(this.#git, written);
        const update = async (flags, lines) => {
            const input = lines.map((line) => `${line}\0`).join('');
            if (input)
                await this.#git.run(['update-index', '-z', ...flags], { input });
        };
        await update(['--force-remove', '--stdin'], removed);
        await update(['--add', '--remove', '--replace', '--stdin'], written);
        const markers = emptyFolders.map((folder) => `${folder}/${objects/* EMPTY_FOLDER */.ZZ}`);
        const blob = markers.length > 0 && (await this.#git.run(['hash-object', '-w', '--stdin'], { input: '' }));
        await update(['--index-info'], markers.map((marker) => `100644 ${blob}\t${marker}`));
        this.#tree = await this.#git.run(['write-tree']);
        for (const file of removed)
            modes.delete(file);
        for (const file of [...written, ...markers])
            modes.set(file, modes.get(file) ?? '100644');
        // Only git knows which of the new paths are submodules.
        if (written.includes('.gitmodules'))
            this.#modes = undefined;
    }
    /** Takes in the working tree's edits to the files that the index holds. */
    async addEdits() {
        await this.#git.run(['add', '--update']);
        this.#tree = await this.#git.run(['write-tree']);
        this.#modes = undefined;
    }
    /** Makes the working tree match `tree`, with LFS contents and submodules. It removes only what the index holds. */
    async checkOut(tree) {
        const empty = (0,objects/* emptyTreeLike */.vr)(tree);
        if (tree === empty && this.#tree === empty)
            return;
        if (this.#isTracked && tree !== this.#tree)
            await (0,submodules/* removeSubmodulesNotIn */.k7)(this.#git, tree);
        await this.#git.run(['read-tree', '--reset', '-u', tree]).catch(async (error) => {
            if (error.message.includes('git-lfs'))
                await (0,lfs_filter/* requireLfs */.n_)(this.#git, 'The repository keeps files in Git LFS');
            throw error;
        });
        if (tree !== this.#tree)
            this.#modes = undefined;
        this.#tree = tree;
        if (this.#isTracked)
            await (0,complete_checkout/* completeCheckout */.q)(this.#git, { files: (await this.entries()).keys() });
    }
}

;// CONCATENATED MODULE: ./build/src/workspace/git/tree-writer.js














/** Turns a workspace's change sets into the git trees that travel between jobs, and such trees back into files. */
class TreeWriter {
    #git;
    /** The index of the files that are published. */
    indexFile;
    #tracked;
    #carried;
    /** The repository's HEAD and index as `moveHead` left them. */
    #headState;
    constructor(git, indexFile, tracked, carried) {
        this.#git = git;
        this.indexFile = indexFile;
        this.#tracked = tracked;
        this.#carried = carried;
    }
    /** Starts from a checkout whose index holds `tree`. The writer's own files go in `folder`. */
    static async create(git, folder, tree) {
        external_node_fs_.mkdirSync(folder, { recursive: true });
        copyIndex(await git.pathOf('index'), external_node_path_.join(folder, 'index'));
        return TreeWriter.reopen(git, folder, { files: tree, carried: (0,objects/* emptyTreeLike */.vr)(tree) });
    }
    /** Goes on where a killed process left off, whose writer last held `trees`. */
    static async reopen(git, folder, trees) {
        const indexFile = external_node_path_.join(folder, 'index');
        const carried = await TreeIndex.forCarried(git, external_node_path_.join(folder, 'carried.git'), trees.carried);
        return new TreeWriter(git, indexFile, TreeIndex.forTracked(git, indexFile, trees.files), carried);
    }
    get trees() {
        return { files: this.#tracked.tree, carried: this.#carried.tree };
    }
    /** The files that are published so far, and those that are carried. */
    async paths() {
        const [files, carried] = [await this.#tracked.entries(), await this.#carried.entries()];
        return { files: new Set(files.keys()), carried: new Set(carried.keys()) };
    }
    /** Tells a workspace what is published so far, which no ignore rule and no cache's name can then hide. */
    async showTracked(form) {
        // Only a tree with submodules needs more than the paths, which are at hand.
        const entries = await this.#tracked.entries();
        const hasSubmodules = entries.has('.gitmodules') || [...entries.values()].includes(index_entries/* SUBMODULE_MODE */.Fe);
        const index = hasSubmodules ? await (0,index_entries/* readIndex */.vY)(this.#git.with({ GIT_INDEX_FILE: this.indexFile })) : [];
        const commits = [...index].flatMap(([file, { mode, id }]) => mode === index_entries/* SUBMODULE_MODE */.Fe ? [[file, id]] : []);
        form.track(entries.keys(), new Map(commits));
    }
    /** Lays a change set over the trees. Paths under `declared` travel even if they are ignored, or were there before. */
    async write(changeSet, declared, options = {}) {
        const { before, after, form } = changeSet;
        const { outputs = declared, unpublishable = [], isDiscarded, redactor } = options;
        const { files: tracked, carried } = await this.paths();
        const repositories = await (0,find_unpublishable.innerRepositories)(form, (0,authorship/* withoutChecks */.yD)(after));
        const isInRepository = (file) => (0,find_unpublishable.folderAround)(file, repositories) !== undefined;
        const chosen = choosePublished(changeSet, { tracked, carried, declared, outputs, isInRepository });
        const isLarge = ({ files }, file) => (files.get(file)?.size ?? 0) > workspace_unpublishable/* LARGEST_PUBLISHED_BYTES */.qN;
        const large = chosen.published.filter((file) => isLarge(after, file) && !(tracked.has(file) && isLarge(before, file)));
        const tooLarge = [...new Set([...(await (0,find_unpublishable.notInLfs)(this.#git, large)), ...pathsWith('size', unpublishable)])];
        const published = chosen.published.filter((file) => !tooLarge.includes(file));
        const { moved, removed } = submoduleUpdates(changeSet, repositories, tracked, unpublishable);
        await this.#tracked.update([...published, ...moved], [...chosen.deleted, ...removed]);
        // Checking out the trees from before discarded work would remove such a file, which later tasks may need.
        const unpublished = chosen.unpublished.filter(([file]) => !isDiscarded || !(0,authorship/* isMadeBy */.P5)('setup', after, file));
        const carrying = await this.#carry(changeSet, unpublished, { declared, carried }, redactor);
        const installed = [...after.skipped].flatMap(([folder, reason]) => reason === 'dependencies' && !before.skipped.has(folder) ? folder : []);
        const inRepositories = unpublishable.flatMap(({ cause, path }) => (cause === 'size' ? [] : `${path}/`));
        return {
            trees: this.trees,
            repositories: [...repositories].flatMap(([folder, inner]) => ((0,find_unpublishable.isSubmodule)(inner) ? [] : folder)),
            carried: carrying.carried,
            leftBehind: [...new Set([...inRepositories, ...tooLarge, ...installed, ...carrying.leftBehind])],
        };
    }
    /** Brings the tree of carried files up to date, after the published tree. */
    async #carry({ changes, before, after }, unpublished, rules, redactor) {
        const chosen = chooseCarried(unpublished, {
            ...rules,
            holdsSecret: (file) => {
                const state = after.files.get(file);
                const content = state && (0,take_snapshot/* readContent */.c)(this.#git.top, file, state);
                return !content || (redactor !== undefined && (0,judge_changes/* holdsSecret */.h)(redactor, file, content));
            },
        });
        const tracked = await this.#tracked.entries();
        const deleted = new Set(changes.flatMap(({ file, how }) => (how === 'deleted' ? file : [])));
        const isStaleMarker = (file) => external_node_path_.posix.basename(file) === objects/* EMPTY_FOLDER */.ZZ && !after.folders.get(external_node_path_.posix.dirname(file))?.isEmpty;
        const emptyFolders = [...after.folders]
            .filter(([folder, { isEmpty }]) => isEmpty && !before.folders.get(folder)?.isEmpty)
            .map(([folder]) => folder)
            .filter((folder) => !(0,run_names/* isInJournals */.ww)(folder) && !tracked.has(folder) && !withheldPart(folder, rules));
        const removed = [...rules.carried].filter((file) => deleted.has(file) || tracked.has(file) || isStaleMarker(file));
        await this.#carried.update(chosen.carried, removed, emptyFolders);
        return chosen;
    }
    /** The dependency folders that are carried because a task declared them. Later tasks' changes to them must travel too. */
    async carriedDependencies() {
        const isDependencies = (folder) => walk/* DEPENDENCY_FOLDER */.jF.test(external_node_path_.posix.basename(folder));
        const files = [...(await this.#carried.entries()).keys()].filter((file) => !(0,run_names/* isInJournals */.ww)(file));
        return [...new Set(files.flatMap((file) => (0,walk/* ancestorsOf */.Gw)(file).find(isDependencies) ?? []))];
    }
    /** Takes in the edits that earlier steps made to tracked files. */
    addEdits() {
        return this.#tracked.addEdits();
    }
    /** Makes the working tree match `trees`. It removes only files that were last written or checked out. */
    async checkOut({ files, carried }) {
        await this.#carried.checkOut(carried);
        for (const entry of (await this.#carried.entries()).keys()) {
            if (external_node_path_.posix.basename(entry) === objects/* EMPTY_FOLDER */.ZZ)
                external_node_fs_.rmSync(external_node_path_.join(this.#git.top, entry), { force: true });
        }
        // Tracked files go last, so that a carried file cannot stand in for what will be published.
        await this.#tracked.checkOut(files);
    }
    /** Points HEAD at a commit of the tree as it is, so that `git status` and `git diff` show a task its own changes. */
    async moveHead(commit) {
        const index = await this.#git.pathOf('index');
        // A task that changed no file may still have committed, or switched branches.
        const state = () => [commit, (0,walk/* stampAt */.Ji)(index), (0,walk/* stampAt */.Ji)(external_node_path_.join(index, '../HEAD'))].join();
        if (state() === this.#headState)
            return;
        await this.#git.run(['update-ref', '--no-deref', 'HEAD', commit]);
        copyIndex(this.indexFile, index);
        this.#headState = state();
    }
}
function pathsWith(cause, found) {
    return found.flatMap((each) => (each.cause === cause ? each.path : []));
}
/** The submodules whose commit is to be recorded, and the entries that go because a folder is no longer, or is now, a submodule. */
function submoduleUpdates({ before, after, form, changes }, repositories, tracked, unpublishable) {
    const refused = pathsWith('submodule-commit', unpublishable);
    const mayBeAdded = changes.some(({ file }) => file === '.gitmodules');
    // A submodule that `setup` or an earlier turn has moved is not this turn's work.
    const moved = [...repositories].filter(([folder, { head, recorded, url }]) => {
        const isThisTurns = head !== before.folders.get(folder)?.head || (mayBeAdded && !recorded);
        return url && head && head !== recorded && isThisTurns && !refused.includes(folder);
    });
    const folders = new Map(moved);
    const gone = [...before.folders.keys()].filter((folder) => form.submoduleCommit(folder) && !repositories.has(folder) && !after.files.has(folder));
    return {
        moved: [...folders.keys()],
        removed: [...gone, ...[...tracked].filter((file) => (0,find_unpublishable.folderAround)(file, folders))],
    };
}
/** Git compares an index's own time with its entries' to notice quick edits, so a copy must keep it. */
function copyIndex(from, to) {
    if (external_node_fs_.existsSync(from))
        external_node_fs_.cpSync(from, to, { preserveTimestamps: true });
}

// EXTERNAL MODULE: ./build/src/engine/setup/run-setup.js
var run_setup = __webpack_require__(81203);
;// CONCATENATED MODULE: ./build/src/engine/at-commit.js




/** Another commit is shown in the job's own folder, because what set-up installed may know that folder's path. */
function workCheckout(engine, git, writer) {
    const show = async (commit, trees) => {
        await writer.checkOut(trees);
        await writer.moveHead(commit);
        const { recipe } = (0,position/* positionOf */.df)(engine.run.state).source;
        const isSetUp = await (0,run_setup/* runSetup */.x)(engine, { recipe }).then(() => true, (error) => (error instanceof run_setup/* SetupFailed */.p ? false : Promise.reject(error)));
        await writer.checkOut(trees);
        return isSetUp;
    };
    return {
        git,
        async atCommit(commit, action) {
            if (!(await (0,refs/* fetchCommit */.iH)(git, commit).catch(() => undefined)))
                return undefined;
            const [head, own] = [await git.run(['rev-parse', 'HEAD']), writer.trees];
            const isSetUp = await show(commit, { ...own, files: await (0,objects/* treeOf */.g7)(git, commit) });
            const result = isSetUp ? await action() : undefined;
            // A set-up that cannot be run twice fails here too, which leaves its first results to go by.
            await show(head, own);
            return result;
        },
    };
}

// EXTERNAL MODULE: ./build/src/engine/gate/job-tree.js
var job_tree = __webpack_require__(47658);
// EXTERNAL MODULE: ./build/src/engine/loop.js + 25 modules
var loop = __webpack_require__(86229);
// EXTERNAL MODULE: ./build/src/engine/require-agents.js + 2 modules
var require_agents = __webpack_require__(63075);
// EXTERNAL MODULE: ./build/src/engine/setup/choose-steps.js
var choose_steps = __webpack_require__(27343);
// EXTERNAL MODULE: ./build/src/engine/task/describe-changes.js
var describe_changes = __webpack_require__(76619);
// EXTERNAL MODULE: ./build/src/engine/task/task-outputs.js
var task_outputs = __webpack_require__(96536);
// EXTERNAL MODULE: ./build/src/engine/stores/ignore-journals.js
var ignore_journals = __webpack_require__(20994);
;// CONCATENATED MODULE: ./build/src/engine/stores/mark-authors.js




/** Marks the untracked files that no task of this job has written, so that they are not taken for the next task's work. */
function markAuthors(run, snapshot, { form, carried, previous, named }) {
    const unignoredCarried = [];
    for (const [file, { isIgnored }] of snapshot.files) {
        if (form.isTracked(file) || (0,run_names/* isInJournals */.ww)(file) || (0,authorship/* isMadeBy */.P5)('setup', snapshot, file))
            continue;
        if (carried.has(file)) {
            if (!isIgnored)
                unignoredCarried.push(file);
        }
        else if (!previous.files.has(file) && !(0,walk/* ancestorsOf */.Gw)(file).some((folder) => form.submoduleCommit(folder))) {
            (0,authorship/* mark */.Gy)(snapshot, file, { madeBy: 'setup' });
        }
    }
    if (unignoredCarried.length === 0)
        return;
    // Such a file is a check's, unless it is one of setup's that a task edited, which is always named as left behind. Or an
    // agent wrote it under an ignore rule that a person or a parallel task has since removed.
    const received = [...run.state.tasks.values()].flatMap(({ work }) => work);
    const leftBehind = new Set([...named, ...received.flatMap((each) => each.leftBehind)]);
    const byAgents = new Set((0,ignored_writes/* ignoredWritesOf */._Y)(run, ['created']).map(({ path }) => path));
    for (const file of unignoredCarried) {
        if (leftBehind.has(file))
            (0,authorship/* mark */.Gy)(snapshot, file, { madeBy: 'setup' });
        else if (![file, ...(0,walk/* ancestorsOf */.Gw)(file)].some((each) => byAgents.has(each)))
            (0,authorship/* mark */.Gy)(snapshot, file, { check: {} });
    }
}

;// CONCATENATED MODULE: ./build/src/engine/stores/work-writer.js








const MOST_NAMED = 20;
const NOTE_ON_CHECKS = 'What checks wrote to';
/** Checks run in every turn, and must not crowd out the report's other notes. */
const MOST_NOTES_ON_CHECKS = 2;
/** Turns the work in a job's checkout into git trees, piece by piece, and leaves out what `setup` and checks wrote. */
class WorkWriter {
    /** The tree before the changes that have yet to be written. */
    before;
    #workspace;
    #writer;
    #redactor;
    /** Takes the versions of files that checks wrote, when they are undone. */
    #aside;
    /** The files that have been reported as left behind. */
    #named = new Set();
    constructor(workspace, writer, redactor, folder, before = (0,snapshot/* emptySnapshot */.WX)()) {
        this.#workspace = workspace;
        this.#writer = writer;
        this.#redactor = redactor;
        this.#aside = external_node_path_.join(folder, 'by-checks');
        this.before = before;
    }
    /** Called before a piece of work. What has come into the tree since the last piece is not its doing. */
    async begin(run, declared) {
        const { form } = this.#workspace;
        await this.#writer.showTracked(form);
        const snapshot = await this.#workspace.snapshot({ declared });
        const { carried } = await this.#writer.paths();
        markAuthors(run, snapshot, { form, carried, previous: this.before, named: this.#named });
        this.before = snapshot;
    }
    /** Undoes the edits that `keepsCheckEdits` has left, which only their own loop may see. False if there are none. */
    async undoCheckEdits(declared) {
        const workspace = this.#workspace;
        if (!workspace.hasCheckEdits)
            return false;
        await workspace.undoCheckEdits(await workspace.snapshot({ declared }), this.#aside);
        return true;
    }
    async write(rules) {
        const { declared, outputs = [], earlier = [], isByChecks, isDiscarded } = rules;
        const [workspace, before] = [this.#workspace, this.before];
        const checked = await workspace.snapshot({ declared });
        if (isByChecks)
            (0,authorship/* markCheckWrites */.oX)({ before, after: checked }, () => false);
        const byChecks = workspace.diff(before, checked).changes.filter(({ file }) => checked.authors?.get(file)?.check);
        const undone = await workspace.undoCheckEdits(checked, this.#aside);
        const after = undone.length > 0 ? await workspace.snapshot({ declared }) : checked;
        const changeSet = workspace.diff(before, after);
        const work = { ...changeSet, changes: (0,authorship/* workBetween */.wx)(changeSet) };
        const { unpublishable } = await (0,judge_changes/* judgeChanges */.v)(work, { earlierUnpublishable: earlier });
        const options = { outputs, unpublishable, isDiscarded, redactor: this.#redactor };
        const written = await this.#writer.write(changeSet, declared, options);
        const needsCheckOut = workspace.hasCheckEdits;
        this.before = after;
        if (rules.keepsCheckEdits && undone.length > 0) {
            const undoing = workspace.diff(checked, after);
            await workspace.restore(undoing, undoing.changes, this.#aside);
        }
        // The next job tells these from a check's files by their being named, so none may be left out of the list.
        const ofSetup = written.carried.filter((file) => (0,authorship/* isMadeBy */.P5)('setup', after, file) && after.files.get(file)?.isIgnored === false);
        return {
            ...written,
            unpublishable,
            leftBehind: isByChecks ? [] : [...this.#unnamed(ofSetup), ...some(this.#unnamed(written.leftBehind))],
            byChecks: written.carried.filter((file) => after.authors?.get(file)?.check),
            unpublishedByChecks: byChecks.flatMap(({ file, isIgnored }) => (isIgnored ? [] : file)),
            needsCheckOut,
        };
    }
    #unnamed(files) {
        const unnamed = files.map((file) => this.#redactor.redact(file)).filter((file) => !this.#named.has(file));
        for (const file of unnamed)
            this.#named.add(file);
        return unnamed;
    }
}
function some(files) {
    return files.length > MOST_NAMED ? [...files.slice(0, MOST_NAMED), `(${files.length - MOST_NAMED} more)`] : files;
}
/** The note on what checks wrote that git would have published. Undefined if earlier notes have said enough. */
function noteOnCheckWrites(run, { unpublishedByChecks }) {
    const earlier = run.state.notes.filter((note) => note.startsWith(NOTE_ON_CHECKS));
    const files = unpublishedByChecks.filter((file) => !earlier.some((note) => note.split(/,? /).includes(file))).sort();
    if (files.length === 0 || earlier.length >= MOST_NOTES_ON_CHECKS)
        return undefined;
    return `${NOTE_ON_CHECKS} ${(0,support_text/* listSome */.XT)(files)} is not published. To publish a file, list it under outputs.`;
}
/**
 * Fails a task that would otherwise go on with work that the branch cannot hold. An agent has had its feedback by now, so
 * this is about scripts and hooks. They may use a repository or a submodule as a work folder, unless an output is in it.
 * Returns the paths to look at again after the next turn.
 */
function failIfUnpublishable(run, task, outputs, { unpublishable, repositories }, isSoleWriter = true) {
    const { status, waitingFor } = run.stateOf(task.id);
    if (waitingFor === 'wave')
        return (0,workspace_unpublishable/* pathsToRemember */.fV)(unpublishable);
    const holdsOutput = (folder) => outputs.some((output) => (0,globs/* covers */.hU)(folder, output));
    const isWrong = ({ cause, files }) => (isSoleWriter && (cause === 'size' || cause === 'submodule-commit')) ||
        files.some((file) => outputs.some((output) => (0,globs/* covers */.hU)(output, file)));
    const wrong = unpublishable.filter(isWrong);
    for (const folder of repositories.filter((each) => holdsOutput(each) && !wrong.some(({ path }) => path === each)))
        wrong.push({ cause: 'repository', path: folder, files: [] });
    const message = (0,workspace_unpublishable/* describeUnpublishable */.EQ)(wrong);
    const goesOn = status === 'passed' || waitingFor === 'review' || waitingFor === 'children';
    if (message && goesOn)
        run.record({ type: 'task-failed', task: task.id, reason: 'checks', message });
    return isSoleWriter ? [] : (0,workspace_unpublishable/* pathsToRemember */.fV)(unpublishable.filter((each) => !wrong.includes(each)));
}

;// CONCATENATED MODULE: ./build/src/engine/stores/job-store.js












/** An upload takes a moment, so after this many, the results of scripts wait for the timer. */
const EAGER_UPLOADS = 10;
/** A work job's store. It turns each turn's change set into git trees, and puts them in the outbox with the turn's events. */
class JobStore {
    #options;
    #turns = new Map();
    /** By task, what could not be published after its last wave. */
    #unpublishable = new Map();
    /** The events that belong to no turn. */
    #otherEvents = [];
    #tip;
    #workWriter;
    #isUploadDue = false;
    #isHeadStale = false;
    constructor(options) {
        this.#options = options;
        this.#tip = (0,position/* positionOf */.df)(options.engine.run.state).head;
        (0,ignore_journals/* ignoreJournals */.v)(options.engine.root);
        options.engine.run.listen((event) => this.#collect(event));
    }
    async beforeTurn({ task, lane = 0 }) {
        this.#turns.set(task.id, { lane, events: [], declared: await this.#begin(task) });
        return { inputsAreUntouched: await this.#inputsAreUntouched(task) };
    }
    async afterTurn({ task }) {
        const { engine, git, writer, outbox } = this.#options;
        const { lane, events, declared } = this.#turns.get(task.id) ?? { lane: 0, events: [], declared: [] };
        const { status, waitingFor } = engine.run.stateOf(task.id);
        if (status === 'pending') {
            // Its slot could not be merged, so the plan has the turn done again.
            this.#turns.delete(task.id);
            outbox.add({ events, unfinished: { lane } });
            return { hasChangedTree: false };
        }
        const written = await (await this.#work()).write({
            declared,
            outputs: (0,task_outputs/* publishedOutputsOf */.M)(engine, task),
            earlier: this.#unpublishable.get(task.id),
            keepsCheckEdits: waitingFor === 'wave' && task.loop !== undefined,
            isDiscarded: !isKept({ events }),
        });
        const trees = await this.#refuseIfUnfit(task, written);
        this.#turns.delete(task.id);
        const { leftBehind, byChecks } = written;
        outbox.add({ events, turn: { lane, snapshot: trees, leftBehind, byChecks } });
        this.#noteCheckWrites(written);
        this.#isUploadDue = (0,task_traits/* usesAgent */.wc)(task) || outbox.uploads < EAGER_UPLOADS;
        const hasChangedTree = isKept({ events }) && !(0,position/* isSameTrees */.KW)(trees, this.#tip.snapshot);
        if (hasChangedTree) {
            const made = { tree: trees.files, parents: [this.#tip.commit], message: task.id, at: Date.now() };
            this.#tip = { commit: await (0,objects/* commit */.cd)(git, made), snapshot: trees };
        }
        await this.#returnToTip(written);
        // A slot that ends next is merged with no `beforeTurn` in between.
        if (this.#turns.size > 0)
            await writer.showTracked((await engine.workspace()).form);
        this.#isHeadStale = true;
        return { hasChangedTree };
    }
    /** Reports what the work recorded, and undoes whatever it wrote. */
    async aroundChecks(work) {
        const declared = await this.#begin();
        await work();
        this.#sendOtherEvents();
        await this.#returnToTip(await (await this.#work()).write({ declared, isByChecks: true, isDiscarded: true }));
    }
    async #returnToTip({ trees, needsCheckOut }) {
        if (needsCheckOut || !(0,position/* isSameTrees */.KW)(trees, this.#tip.snapshot))
            await this.#options.writer.checkOut(this.#tip.snapshot);
    }
    #sendOtherEvents() {
        this.#options.outbox.add({ events: this.#otherEvents });
        this.#otherEvents = [];
    }
    #noteCheckWrites(written) {
        const note = noteOnCheckWrites(this.#options.engine.run, written);
        if (note)
            this.note(note);
    }
    /** Tells the report's reader of something that belongs to no turn. */
    note(note) {
        this.#options.engine.run.record({ type: 'noted', note });
        this.#sendOtherEvents();
    }
    #collect(event) {
        const { data: reported } = events/* workEvent */.wl.safeParse(event);
        if (!reported)
            return;
        const turn = 'task' in reported ? this.#turns.get(reported.task ?? '') : undefined;
        (turn?.events ?? this.#otherEvents).push(reported);
        // What an agent has cost must reach the journal even if this job never ends its turn.
        const hasCalled = turn?.events.some(({ type }) => type === 'agent-called');
        if (!turn || !hasCalled || !['agent-called', 'attempt-started'].includes(reported.type))
            return;
        this.#options.outbox.add({ events: [...turn.events], unfinished: { lane: turn.lane } });
        if (reported.type === 'agent-called')
            void this.#options.flush();
    }
    async #work() {
        const { engine, writer } = this.#options;
        this.#workWriter ??= new WorkWriter(await engine.workspace(), writer, engine.redactor, engine.runFolder);
        return this.#workWriter;
    }
    /** Readies the tree for a task's turn, or for other work. Returns the paths that travel even if git ignores them. */
    async #begin(task) {
        const { engine, writer } = this.#options;
        await this.#catchUp();
        const { source } = (0,position/* positionOf */.df)(engine.run.state);
        const declared = [
            ...(0,source_commit/* declaredPaths */.$N)(engine.run, task ? [task] : [], source),
            ...(await writer.carriedDependencies()),
        ];
        const work = await this.#work();
        if (!task?.loop)
            await work.undoCheckEdits(declared);
        await work.begin(engine.run, declared);
        return declared;
    }
    /** Fails a task whose work cannot leave the job. Returns the trees that may: a secret stays out even of a failed task's patch. */
    async #refuseIfUnfit(task, written) {
        const { git, engine } = this.#options;
        const { run } = engine;
        const secrets = await (0,diff_trees/* secretsBetween */.cO)(git, this.#tip.snapshot, written.trees, engine.redactor);
        const message = (0,describe_changes/* describeSecrets */.t)(engine, secrets);
        if (message && !run.stateOf(task.id).failure)
            run.record({ type: 'task-failed', task: task.id, reason: 'secret', message });
        this.#unpublishable.set(task.id, failIfUnpublishable(run, task, (0,task_outputs/* outputsOf */.Y)(engine, [task]), written));
        return message ? this.#tip.snapshot : written.trees;
    }
    /** Later tasks may have changed a task's inputs long ago. Only what was done since it was reopened makes it run again. */
    async #inputsAreUntouched(task) {
        const { git, engine } = this.#options;
        const { reopening, reopenedOn } = engine.run.stateOf(task.id);
        if (reopening?.cause !== 'upstream' || !reopenedOn || (0,task_inputs/* readsOf */.JP)(task).length === 0)
            return false;
        // A checkpoint holds only the latest tree of carried files. Without the old one, the digests decide.
        const changed = await (0,diff_trees/* pathsChanged */.NG)(git, reopenedOn, this.#tip.snapshot).catch(() => undefined);
        return changed !== undefined && !(0,task_inputs/* readsAny */.mO)(task, (0,position/* positionOf */.df)(engine.run.state).source.project, [...changed]);
    }
    /** Uploads results and moves HEAD. It is done before the next piece of work, so that a job's final turn needs neither. */
    async #catchUp() {
        if (this.#isUploadDue)
            await this.#options.flush();
        if (this.#isHeadStale)
            await this.#options.writer.moveHead(this.#tip.commit);
        this.#isUploadDue = false;
        this.#isHeadStale = false;
    }
}

;// CONCATENATED MODULE: ./build/src/engine/work-job.js




















const UPLOAD_INTERVAL_MS = 60_000;
/** A work job: restores the checkpoint in its checkout, does its share of the round, and uploads results as it goes. */
async function work(checkout, { checkpoint, job: name, slots = 1, host, features, onEvent, onWarning }) {
    const { git, scratch } = checkout;
    const { events } = checkpoint;
    const state = (0,fold/* fold */.A)(events);
    const { request, source, head } = (0,position/* positionOf */.df)(state);
    const round = state.openRound;
    const job = round?.jobs.find((each) => each.name === name);
    if (!round || !job) {
        const known = (0,support_text/* listSome */.XT)(round?.jobs.map((each) => each.name) ?? ['none']);
        throw new errors/* UserError */.yo(`This journal's round has no job "${name}" (it has: ${known}). Take "job" and "journal" from the same plan.`);
    }
    const run = new core_run/* Run */.K((await (0,source_commit/* loadAt */.sp)(git, features, source, request)).playbook, events);
    run.ceiling = (0,budget/* ceilingFor */.nW)(run, round.jobs.length);
    run.listen((event) => onEvent(run, event));
    const outbox = Outbox.create(checkout, round, name, [head.commit, await (0,stores_checkpoint/* carriedCommit */.AL)(git, head)]);
    // What cannot be sent now goes with the next part, so only the last upload has to succeed.
    const flush = () => outbox.flush().catch((error) => onWarning(`An upload failed, and will be tried again: ${(0,errors/* messageOf */.bD)(error)}`));
    const timer = setInterval(flush, UPLOAD_INTERVAL_MS);
    let end = { how: 'interrupted' };
    try {
        const { policy } = source;
        const writer = await TreeWriter.create(git, external_node_path_.join(scratch, 'trees'), await (0,objects/* treeOf */.g7)(git, source.commit));
        await (0,open_engine/* withEngine */.f)({ ...host, run, policy, features, job: name, candidate: job.candidate }, async (engine) => {
            (0,require_agents/* requireAgents */.w)(engine, { setup: (0,choose_steps/* setupScripts */.k6)(source.recipe, policy.setup), warn: onWarning });
            const tree = await (0,job_tree/* prepareJobTree */.L)(engine, git, writer, job);
            engine.checkout = workCheckout(engine, git, writer);
            const startedAt = performance.now();
            const clock = { limitMs: policy.limits.jobMinutes * 60_000, elapsedMs: () => performance.now() - startedAt };
            const store = new JobStore({ engine, git, writer, outbox, flush });
            for (const note of engine.prepared.notes)
                if (!run.state.notes.includes(note))
                    store.note(note);
            await (0,loop/* runLoop */.y)(engine, {
                queue: new JobQueue(run, job, clock, slots),
                store,
                workers: slots,
                gateTree: async () => tree,
            });
        });
        end = { how: 'finished' };
    }
    catch (error) {
        if (!host.signal.aborted) {
            if (!(error instanceof errors/* UserError */.yo))
                throw error;
            end = { how: 'misconfigured', message: (0,open_engine/* redactorFor */.s)(host, run.playbook.project).redact(error.message) };
        }
    }
    finally {
        clearInterval(timer);
        await outbox.close(end);
    }
    return { run, end };
}

;// CONCATENATED MODULE: ./build/src/engine/run-isolated.js



























const DEFAULT_WORKERS = 4;
/** Runs or resumes a playbook in plan and work rounds, as in Actions, with a clone for each job. */
async function runIsolated(options) {
    const { root, request } = options;
    (0,redact/* refuseSecretVars */.r)(request.vars, (0,open_engine/* redactorFor */.s)(options.host));
    const found = await (0,git_checkout/* requireCheckout */.E)(root);
    await found.git.requireVersion();
    await (0,lfs_filter/* checkLfsUse */.Hv)(found.git);
    await requireCommitted(found, options);
    const runs = await (0,isolated_run/* isolatedRunsFolder */.A)(found.git);
    const identity = options.features.identify(root, request);
    const storeFor = (isDefault) => new isolated_run/* IsolatedRunStore */.Q(external_node_path_.join(runs, (0,source_commit/* runBranch */.KZ)(identity, { ...found, isDefault }).replace('baton/', '')));
    const checkout = found.isGuess ? { ...found, isDefault: await takesPlainName(found, storeFor) } : found;
    const runStore = storeFor(checkout.isDefault);
    return (0,run_lock/* withLock */.k)(runStore.folder, async () => {
        await uploadKilledJobs(runStore, options);
        if (options.fresh)
            runStore.startOver();
        return (0,files/* withFolder */.Z8)(external_node_fs_.realpathSync(external_node_os_.tmpdir()), (jobs) => {
            runStore.jobsFolder = jobs;
            return runRounds(options, checkout, runStore, jobs);
        });
    });
}
/**
 * Whether the run's branch is named as that of the default branch. Where the default is only a guess, a run keeps the
 * name that it has, and takes no name from the run of another branch that still exists.
 */
async function takesPlainName({ git, base, isDefault }, storeFor) {
    if (storeFor(false).base === base)
        return false;
    const owner = storeFor(true).base;
    return owner !== undefined && (await git.commitOf(`refs/heads/${owner}`)) ? owner === base : isDefault;
}
async function runRounds(options, checkout, runStore, jobs) {
    const { request, policy, features, host, observer } = options;
    const store = runStore.store();
    const cloneInto = await clonerOf(checkout.git, store, jobs, (message) => observer.warn(message));
    const planCheckout = await cloneInto(external_node_fs_.mkdtempSync(external_node_path_.join(jobs, 'plan-')));
    const branch = (0,source_commit/* runBranch */.KZ)(features.identify(options.root, request), checkout);
    let tip;
    const planNext = async (checkpoint, startRequest) => {
        tip = await checkout.git.commitOf(`refs/heads/${branch}`);
        const { run, events } = await plan(planCheckout, {
            features,
            checkpoint,
            startRequest,
            branch: { tip },
            tipOf: (base) => checkout.git.commitOf(`refs/heads/${base}`),
            stop: host.signal.aborted ? 'cancelled' : undefined,
            onWarnings: (warnings) => observer.diagnostics(warnings),
            onEvent: (planned, event) => observer.event(planned, event),
        });
        const saved = await (0,stores_checkpoint/* saveCheckpoint */.s4)(planCheckout, events, run.state);
        runStore.advance(saved.handle, events);
        return { run, saved };
    };
    const runJob = (handle, { name }) => (0,files/* withFolder */.Z8)(jobs, async (folder) => {
        if (host.signal.aborted)
            return;
        const jobCheckout = await cloneInto(folder);
        await work(jobCheckout, {
            checkpoint: await (0,stores_checkpoint/* openCheckpoint */.DI)(jobCheckout, handle),
            job: name,
            slots: options.slots,
            host,
            features: requiringSubmodules(features, jobCheckout.git),
            onEvent: (run, event) => observer.event(run, event),
            onWarning: (message) => observer.warn(message),
        });
        // A job that breaks down is a lost job, which the next plan deals with.
    }).catch((error) => observer.warn(`Job ${name} broke down: ${(0,errors/* messageOf */.bD)(error)}`));
    const earlier = runStore.handle && (await (0,stores_checkpoint/* openCheckpoint */.DI)(planCheckout, runStore.handle));
    const earlierRuns = async (playbook, source) => options.fresh ? [] : earlierLocalRuns(planCheckout, external_node_path_.dirname(runStore.folder), playbook, source);
    let { run, saved } = await planNext(earlier, { source: { ...checkout, policy }, request, earlierRuns });
    const limited = (0,p_limit/* default */.A)(options.workers ?? run.playbook.run.workers ?? DEFAULT_WORKERS);
    while (!run.state.ending) {
        await Promise.all(jobsOf(run).map((job) => limited(runJob, saved.handle, job)));
        ({ run, saved } = await planNext(saved));
    }
    const commit = (0,position/* resultOf */.Bg)(run.state);
    await checkout.git.run([
        'fetch',
        '--quiet',
        '--no-tags',
        '--no-write-fetch-head',
        '--no-recurse-submodules',
        planCheckout.git.top,
        commit,
    ]);
    await (0,lfs_transfer/* copyLfsObjects */.pY)(planCheckout.git, checkout.git, (0,stores_checkpoint/* workOf */.LT)(run.state));
    await (0,refs/* moveBranch */.ob)(checkout.git, { branch, from: tip, to: commit });
    return run;
}
/** Returns a function that clones the user's repository into a job's folder, with the user's local rules. */
async function clonerOf(user, store, jobs, warn) {
    const template = external_node_path_.join(jobs, 'template');
    await writeCloneTemplate(user, template);
    const onWarning = withoutRepeats(warn);
    return async (scratch) => {
        const top = external_node_path_.join(scratch, 'checkout');
        await (0,lfs_filter/* withoutLfsFilter */.WO)(user).run([
            'clone',
            '--quiet',
            '--shared',
            `--template=${template}`,
            '--origin=origin',
            user.top,
            top,
        ]);
        const git = new git_git.Git(top).withUpstream({ localCopy: user, onWarning });
        await (0,submodules/* adoptBaseUrl */.p4)(git, user);
        return { git, store, scratch };
    };
}
/** Does for the jobs of a killed start what the post step does in Actions: sends what they had finished. */
async function uploadKilledJobs(runStore, { observer }) {
    const { jobsFolder, handle } = runStore;
    if (!jobsFolder || !external_node_fs_.existsSync(jobsFolder))
        return;
    const store = runStore.store(handle?.run);
    for (const scratch of external_node_fs_.readdirSync(jobsFolder).map((name) => external_node_path_.join(jobsFolder, name))) {
        const outbox = Outbox.recover({ git: new git_git.Git(external_node_path_.join(scratch, 'checkout')), store, scratch });
        await outbox
            ?.close({ how: 'interrupted' })
            .catch((error) => observer.warn(`A killed job's work cannot be saved: ${(0,errors/* messageOf */.bD)(error)}`));
    }
    external_node_fs_.rmSync(jobsFolder, { recursive: true, force: true });
}
async function requireCommitted({ git, project }, { root, request, features, observer }) {
    const file = features.sourceOf(root, request.playbook);
    const inRepository = external_node_path_.relative(git.top, external_node_fs_.realpathSync(external_node_path_.join(root, file)));
    if ((await git.maybe(['cat-file', '-e', `HEAD:${inRepository}`])) === undefined) {
        throw new errors/* UserError */.yo(`${file} is not committed, and --isolated runs the last commit. Commit it, or leave out --isolated.`);
    }
    const changes = await git.list(['--no-optional-locks', 'status', '--porcelain', '-z', '--no-renames', '--', project]);
    if (changes.length === 0)
        return;
    observer.warn(`--isolated runs the last commit, without your changes to ${(0,support_text/* listSome */.XT)(changes.map((change) => change.slice(3)))}.`);
}


/***/ }),

/***/ 73775:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findUnpublishable: () => (/* binding */ findUnpublishable),
/* harmony export */   folderAround: () => (/* binding */ folderAround),
/* harmony export */   innerRepositories: () => (/* binding */ innerRepositories),
/* harmony export */   isSubmodule: () => (/* binding */ isSubmodule),
/* harmony export */   notInLfs: () => (/* binding */ notInLfs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14664);
/* harmony import */ var _git_attributes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71319);
/* harmony import */ var _git_inner_repositories_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53757);
/* harmony import */ var _unpublishable_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27301);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9294);






function isSubmodule({ recorded, url }) {
    return recorded !== undefined || url !== undefined;
}
/** The outermost submodules and unignored repositories of the working tree, by folder. */
async function innerRepositories(form, { folders }) {
    const candidates = [...folders].filter(([folder, { isRepository, isIgnored }]) => (isRepository && !isIgnored) || form.submoduleCommit(folder));
    const found = new Map();
    if (!form.git || candidates.length === 0)
        return found;
    const urls = await (0,_git_inner_repositories_js__WEBPACK_IMPORTED_MODULE_1__.readGitmodules)(form.git);
    for (const [folder, state] of candidates) {
        const inner = { ...state, recorded: form.submoduleCommit(folder), url: urls.get(folder) };
        // Git sees through a `.git` in a folder that holds tracked files. A submodule with neither a `.git` nor an address
        // has been made a plain folder.
        const isPlain = inner.recorded
            ? !inner.isRepository && !inner.url && !inner.isEmpty
            : !inner.url && form.isTracked(folder);
        if (!isPlain && !folderAround(folder, found))
            found.set(folder, inner);
    }
    return found;
}
/** Which of some folders holds a path. */
function folderAround(file, folders) {
    return folders.size > 0 ? (0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(file).find((folder) => folders.has(folder)) : undefined;
}
/** What cannot be published among `changes`, and among the `earlier` paths if they are still that way. */
async function findUnpublishable(form, sides, changes, earlier) {
    const { git } = form;
    if (!git)
        return [];
    const { before, after } = sides;
    const repositories = await innerRepositories(form, after);
    const touched = new Set([...changes.map(({ file }) => file), ...earlier]);
    const touchedIn = new Map();
    for (const file of touched) {
        const folder = folderAround(file, repositories);
        if (folder)
            (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .addTo */ .DN)(touchedIn, folder, file);
    }
    const found = [];
    for (const [folder, inner] of repositories) {
        const old = before.folders.get(folder);
        const isSuspect = earlier.includes(folder);
        const hasMoved = isSuspect || inner.head !== old?.head;
        const filesInside = () => [...after.files].flatMap(([file, { isIgnored }]) => (!isIgnored && file.startsWith(`${folder}/`) ? file : []));
        const isNew = isSuspect || !old?.isRepository || old.isIgnored;
        const hasLostAddress = inner.recorded && !inner.url && inner.isRepository && (isSuspect || touched.has('.gitmodules'));
        if (hasLostAddress || (!isSubmodule(inner) && isNew)) {
            const files = filesInside();
            if (files.length > 0)
                found.push({ cause: 'repository', path: folder, files });
        }
        else if (!isSubmodule(inner) && hasMoved) {
            found.push({ cause: 'repository-edit', path: folder, files: touchedIn.get(folder) ?? [folder] });
        }
        else {
            const mayBeAdded = inner.url && !inner.recorded && touched.has('.gitmodules');
            if ((hasMoved || mayBeAdded) && !(await canBeCloned(git, folder, inner)))
                found.push({ cause: 'submodule-commit', path: folder, files: [] });
            const files = await editsIn(git, folder, inner, touchedIn.get(folder) ?? [], after);
            if (files.length > 0)
                found.push({ cause: isSubmodule(inner) ? 'submodule-edit' : 'repository-edit', path: folder, files });
        }
    }
    const large = [...after.files].flatMap(([file, { size, isIgnored }]) => {
        if (size <= _unpublishable_js__WEBPACK_IMPORTED_MODULE_4__/* .LARGEST_PUBLISHED_BYTES */ .qN || isIgnored || folderAround(file, repositories))
            return [];
        // A file that was as large before is not this work's doing, unless it was out of git's sight.
        const old = before.files.get(file);
        const wasAsLarge = old && old.size > _unpublishable_js__WEBPACK_IMPORTED_MODULE_4__/* .LARGEST_PUBLISHED_BYTES */ .qN && !old.isIgnored;
        return !wasAsLarge || earlier.includes(file) ? file : [];
    });
    for (const file of await notInLfs(git, large))
        found.push({ cause: 'size', path: file, files: [file] });
    return found;
}
/** The files that git would store whole. */
async function notInLfs(git, files) {
    const filters = await (0,_git_attributes_js__WEBPACK_IMPORTED_MODULE_5__/* .filtersOf */ .$)(git, files);
    return files.filter((file) => filters.get(file) !== 'lfs');
}
async function canBeCloned(git, folder, { isRepository, head, recorded, url }) {
    if (!isRepository || (head && head === recorded))
        return true;
    return head !== undefined && url !== undefined && (0,_git_inner_repositories_js__WEBPACK_IMPORTED_MODULE_1__.remoteHas)(node_path__WEBPACK_IMPORTED_MODULE_0__.join(git.top, folder), head, url, !recorded);
}
/** Those of the `touched` files that differ from the commit that the repository in `folder` has checked out. */
async function editsIn(git, folder, { isRepository }, touched, { files }) {
    if (touched.length === 0)
        return [];
    const uncommitted = isRepository ? await (0,_git_inner_repositories_js__WEBPACK_IMPORTED_MODULE_1__.uncommittedIn)(node_path__WEBPACK_IMPORTED_MODULE_0__.join(git.top, folder)) : undefined;
    const differing = uncommitted?.map(({ file, isTracked }) => ({ file: `${folder}/${file}`, isTracked })) ??
        [...files.keys()].filter((file) => file.startsWith(`${folder}/`)).map((file) => ({ file, isTracked: false }));
    // Git names a repository further in by its folder.
    const paths = new Set(touched.flatMap((file) => [file, ...(0,_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(file)]));
    const isTouched = (file) => paths.has(file) || paths.has(`${folder}/`);
    return differing
        .filter(({ file, isTracked }) => isTouched(file) && (isTracked || files.get(file)?.isIgnored === false))
        .map(({ file }) => file);
}


/***/ }),

/***/ 66518:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ completeCheckout)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51622);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12618);
/* harmony import */ var _lfs_checkout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74376);
/* harmony import */ var _lfs_filter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77978);
/* harmony import */ var _submodules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44153);





/**
 * Adds to a checkout what its index only points to: the contents of LFS files, and submodules, recursively. A submodule
 * that cannot be fetched is a warning, since no task may need it, or `setup` may have the credentials for it.
 */
async function completeCheckout(git, options = {}, prefix = '') {
    const { files, keepsSubmodules } = options;
    const { unreachable, onWarning } = git.upstream;
    if (await (0,_lfs_filter_js__WEBPACK_IMPORTED_MODULE_1__/* .checkLfsUse */ .Hv)(git, files ?? (await (0,_lfs_filter_js__WEBPACK_IMPORTED_MODULE_1__/* .listAttributeFiles */ .G5)(git))))
        await (0,_lfs_checkout_js__WEBPACK_IMPORTED_MODULE_0__/* .checkOutLfsFiles */ .r)(git, { prefix });
    for (const submodule of await (0,_submodules_js__WEBPACK_IMPORTED_MODULE_2__/* .listSubmodules */ .e5)(git)) {
        const { folder, commit, url } = submodule;
        const [whole, source] = [prefix + folder, `${url} ${commit}`];
        (0,_submodules_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyIfLeftByOtherJob */ .Qn)(git, folder);
        const isThere = (0,_submodules_js__WEBPACK_IMPORTED_MODULE_2__/* .isCheckedOut */ .kU)(git, folder);
        if (!isThere && unreachable?.get(whole)?.source === source)
            continue;
        try {
            if (!isThere || !keepsSubmodules)
                await (0,_submodules_js__WEBPACK_IMPORTED_MODULE_2__/* .checkOutSubmodule */ .n5)(git, submodule);
            await completeCheckout(git.inSubmodule(folder), { keepsSubmodules }, `${whole}/`);
        }
        catch (error) {
            if (!(error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo))
                throw error;
            const problem = `The submodule ${whole} cannot be checked out at ${commit.slice(0, 12)}. ${wayOut(git)} ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(error.message, 500)}`;
            unreachable?.set(whole, { source, problem });
            onWarning?.(problem);
        }
    }
}
function wayOut({ upstream }) {
    return upstream.serverUrl
        ? 'If tasks need it, pass a "github-token" that can read it, or fetch it in "setup".'
        : 'If tasks need it, run "git submodule update --init --recursive" first.';
}


/***/ }),

/***/ 44153:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qn: () => (/* binding */ emptyIfLeftByOtherJob),
/* harmony export */   e5: () => (/* binding */ listSubmodules),
/* harmony export */   k7: () => (/* binding */ removeSubmodulesNotIn),
/* harmony export */   kU: () => (/* binding */ isCheckedOut),
/* harmony export */   n5: () => (/* binding */ checkOutSubmodule),
/* harmony export */   p4: () => (/* binding */ adoptBaseUrl)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90710);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20099);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80700);
/* harmony import */ var _index_entries_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(28617);
/* harmony import */ var _inner_repositories_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53757);
/* harmony import */ var _lfs_filter_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77978);
/* harmony import */ var _submodule_urls_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30477);









/** In a submodule's git folder, this file names the job that checked the submodule out. */
const JOB_FILE = 'baton-job';
const FETCH = ['fetch', '--quiet', '--no-recurse-submodules'];
function hasGitmodules(git) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(git.top, '.gitmodules'));
}
function isCheckedOut(git, folder) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(git.top, folder, '.git'));
}
/** The commit of each gitlink in the index, by folder. */
async function listGitlinks(git) {
    return new Map([...(await (0,_index_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .readIndex */ .vY)(git))].flatMap(([folder, { mode, id }]) => (mode === _index_entries_js__WEBPACK_IMPORTED_MODULE_8__/* .SUBMODULE_MODE */ .Fe ? [[folder, id]] : [])));
}
/** The submodules of the index that `git submodule update --init` would check out. */
async function listSubmodules(git) {
    const gitlinks = hasGitmodules(git) ? await listGitlinks(git) : new Map();
    if (gitlinks.size === 0)
        return [];
    const read = async (at, ...source) => {
        const entries = await at.maybe([
            'config',
            ...source,
            '-z',
            '--get-regexp',
            '^(submodule\\.|remote\\.origin\\.url$)',
        ]);
        return (entries ?? '').split('\0').filter(Boolean).map(_config_file_js__WEBPACK_IMPORTED_MODULE_3__/* .parseSetting */ .W);
    };
    const { localCopy } = git.upstream;
    const declared = await read(git, '--file=.gitmodules', '--no-includes');
    // The `origin` of an isolated job is the user's folder, so the user's configuration says where submodules are.
    const configured = await read(localCopy ?? git);
    const settings = new Map([...declared, ...configured]);
    const base = baseUrl(localCopy ?? git, new Map(configured).get('remote.origin.url'));
    return declared.flatMap(([key, folder]) => {
        const [, name] = /^submodule\.(.+)\.path$/.exec(key) ?? [];
        const [url, update, shallow] = ['url', 'update', 'shallow'].map((each) => settings.get(`submodule.${name}.${each}`));
        const commit = gitlinks.get(folder);
        const isUsed = update !== 'none' || (localCopy !== undefined && isCheckedOut(localCopy, folder));
        // A sparse checkout has no folder for a submodule that it leaves out.
        const isFolder = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__/* .tryRead */ .o_)(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(git.top, folder)).isDirectory());
        if (!name || !url || !commit || !isUsed || !isFolder)
            return [];
        return { name, folder, commit, url: (0,_submodule_urls_js__WEBPACK_IMPORTED_MODULE_7__/* .resolveSubmoduleUrl */ .Y3)(url, base), isShallow: shallow === 'true' };
    });
}
/** What a repository's relative submodule URLs start from. */
function baseUrl({ top }, origin = '.') {
    return /^[^/]*:/.test(origin) ? origin : node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(top, origin);
}
/**
 * Git resolves a relative URL against `remote.origin.url`, which in a local clone is the user's folder. This gives the
 * clone the user's own URL, so that `git submodule add` and `sync` work in it. Fetches and pushes still go to the folder.
 */
async function adoptBaseUrl(clone, user) {
    const gitmodules = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__/* .tryRead */ .o_)(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(clone.top, '.gitmodules'), 'utf8')) ?? '';
    if (!/^\s*url\s*=\s*"?\.\.?\//im.test(gitmodules))
        return;
    // The final slash keeps the rewriting away from other repositories whose names begin the same.
    const url = baseUrl(user, await user.maybe(['config', 'remote.origin.url'])).replace(/\/?$/, '/');
    await clone.run(['config', 'remote.origin.url', url]);
    (0,_config_file_js__WEBPACK_IMPORTED_MODULE_3__/* .appendConfig */ .Z)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(await clone.commonFolder(), 'config'), [
        [`url.${user.top}/.insteadOf`, url],
        ['remote.origin.pushurl', user.top],
    ]);
}
/**
 * Checks out a submodule in git's usual layout, so that `git submodule` works on it afterwards. One that is at its commit
 * already stays as it is, with whatever `setup` has patched or built there. Throws a `GitError` if it cannot be fetched.
 */
async function checkOutSubmodule(git, submodule) {
    const { name, folder, commit, url } = submodule;
    const inner = git.inSubmodule(folder);
    if (isCheckedOut(git, folder)) {
        if ((await (0,_inner_repositories_js__WEBPACK_IMPORTED_MODULE_5__.headOf)(inner.top)) !== commit)
            await moveTo(inner, submodule);
        return;
    }
    const gitFolder = await moduleFolder(git, name);
    if (node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(inner.top).length > 0)
        throw new _git_js__WEBPACK_IMPORTED_MODULE_4__.GitError('Its folder holds other files.');
    const isNew = !node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(gitFolder);
    try {
        if (isNew) {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(gitFolder), { recursive: true });
            const { localCopy } = inner.upstream;
            await (localCopy ? borrow(inner, localCopy, gitFolder, submodule) : clone(inner, gitFolder, submodule));
        }
        // Both paths are relative, so that a slot's copy of the submodule is a repository of its own.
        const top = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(inner.top);
        node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, '.git'), `gitdir: ${node_path__WEBPACK_IMPORTED_MODULE_1__.relative(top, gitFolder)}\n`);
        await inner.run(['config', `--file=${gitFolder}/config`, 'core.worktree', node_path__WEBPACK_IMPORTED_MODULE_1__.relative(gitFolder, top)], {
            env: { GIT_DIR: gitFolder, GIT_WORK_TREE: top },
        });
        await moveTo(inner, submodule);
        if (git.upstream.job)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(gitFolder, JOB_FILE), git.upstream.job);
    }
    catch (error) {
        // A `setup` that has credentials of its own must find what a plain clone has.
        for (const each of isNew ? [inner.top, gitFolder] : [inner.top])
            node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(each, { recursive: true, force: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(inner.top);
        throw error;
    }
    await git.run(['config', '--replace-all', `submodule.${name}.active`, 'true']);
    await git.run(['config', '--replace-all', `submodule.${name}.url`, url]);
}
/** A self-hosted runner keeps its folder, and actions/checkout does not clean a submodule that it did not fetch itself. */
function emptyIfLeftByOtherJob(git, folder) {
    const top = node_path__WEBPACK_IMPORTED_MODULE_1__.join(git.top, folder);
    const job = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__/* .tryRead */ .o_)(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join((0,_inner_repositories_js__WEBPACK_IMPORTED_MODULE_5__.gitFolderOf)(top), JOB_FILE), 'utf8'));
    if (job === undefined || git.upstream.job === undefined || job === git.upstream.job)
        return;
    node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(top, { recursive: true, force: true });
    node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync(top);
}
/** Git leaves a submodule's files behind when it checks out a tree without that submodule. */
async function removeSubmodulesNotIn(git, tree) {
    const folders = hasGitmodules(git) ? [...(await listGitlinks(git)).keys()] : [];
    if (folders.length === 0)
        return;
    const entries = await git.list(['--literal-pathspecs', 'ls-tree', '-z', tree, '--', ...folders]);
    const kept = new Set(entries.map((entry) => /^160000 [^\t]+\t(.*)$/s.exec(entry)?.[1]));
    for (const folder of folders.filter((each) => !kept.has(each) && isInside(git.top, each)))
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(git.top, folder), { recursive: true, force: true });
}
/** False if a task has put a link on the way to the folder. */
function isInside(top, folder) {
    return (0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__/* .tryRead */ .o_)(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, folder))) === node_path__WEBPACK_IMPORTED_MODULE_1__.join(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(top), folder);
}
/** A task may have written the name, which must lead neither out of `modules` nor into another submodule's git folder. */
async function moduleFolder(git, name) {
    let folder = node_path__WEBPACK_IMPORTED_MODULE_1__.join(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(await git.pathOf('index')), 'modules');
    for (const part of name.split(/[/\\]/)) {
        if (part === '..' || node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, 'HEAD')))
            throw new _git_js__WEBPACK_IMPORTED_MODULE_4__.GitError(`Git does not allow its name in .gitmodules, ${JSON.stringify(name)}.`);
        folder = node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, part);
    }
    return folder;
}
async function clone(inner, gitFolder, { url, isShallow }) {
    const flags = ['--quiet', '--no-checkout', '--template=', '--origin=origin', `--separate-git-dir=${gitFolder}`];
    const problems = [];
    for (const each of (0,_submodule_urls_js__WEBPACK_IMPORTED_MODULE_7__/* .urlsToTry */ .H)(url, inner.upstream.serverUrl)) {
        const args = ['clone', ...flags, ...(isShallow ? ['--depth=1'] : []), '--', each, '.'];
        const { code, stderr } = await inner.result(args, _submodule_urls_js__WEBPACK_IMPORTED_MODULE_7__/* .UNTRUSTED_URL */ .rq);
        if (code === 0)
            return;
        problems.push(stderr.trim());
    }
    throw new _git_js__WEBPACK_IMPORTED_MODULE_4__.GitError(problems[0]);
}
/** Makes what a clone from `url` would, out of the objects and the remote's refs that the user's copy has. */
async function borrow(inner, copy, gitFolder, { url, commit }) {
    const format = commit.length === 64 ? 'sha256' : 'sha1';
    await inner.run(['init', '--quiet', '--template=', `--object-format=${format}`, `--separate-git-dir=${gitFolder}`]);
    node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(gitFolder, 'objects/info/alternates'), `${await copy.pathOf('objects')}\n`);
    for (const file of ['shallow', 'info/exclude']) {
        const source = node_path__WEBPACK_IMPORTED_MODULE_1__.join(await copy.commonFolder(), file);
        if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(source))
            node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync(source, node_path__WEBPACK_IMPORTED_MODULE_1__.join(gitFolder, file), { dereference: true });
    }
    (0,_config_file_js__WEBPACK_IMPORTED_MODULE_3__/* .appendConfig */ .Z)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(gitFolder, 'config'), [
        ['remote.origin.url', url],
        ['remote.origin.fetch', '+refs/heads/*:refs/remotes/origin/*'],
    ]);
    const listed = await copy.run([
        'for-each-ref',
        '--format=%(refname) %(objectname) %(symref)',
        'refs/remotes/origin',
        'refs/tags',
    ]);
    const refs = listed.split('\n').flatMap((line) => (line ? [line.split(' ')] : []));
    const input = refs.map(([ref, id, target]) => (target ? '' : `create ${ref} ${id}\n`)).join('');
    await inner.run(['update-ref', '--stdin'], { input });
    for (const [ref = '', , target] of refs)
        if (target)
            await inner.run(['symbolic-ref', ref, target]);
}
async function moveTo(inner, { commit, isShallow }) {
    // Not every server gives out a commit by its id, and not every commit is on a branch.
    if (!isShallow && !(await inner.commitOf(commit)))
        await inner.result([...FETCH, 'origin'], _submodule_urls_js__WEBPACK_IMPORTED_MODULE_7__/* .UNTRUSTED_URL */ .rq);
    if (!(await inner.commitOf(commit)))
        await inner.run([...FETCH, ...(isShallow ? ['--depth=1'] : []), 'origin', commit], _submodule_urls_js__WEBPACK_IMPORTED_MODULE_7__/* .UNTRUSTED_URL */ .rq);
    await removeSubmodulesNotIn(inner, commit);
    await (0,_lfs_filter_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutLfsFilter */ .WO)(inner).run(['checkout', '--quiet', '--force', '--detach', commit]);
}


/***/ })

};
