export const id = 377;
export const ids = [377];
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

/***/ 51198:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ hasIgnoredRequest),
/* harmony export */   K: () => (/* binding */ hasChangedNothing)
/* harmony export */ });
/* harmony import */ var _requests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88341);

/** Whether a task that must change something has not: its attempts, taken together, leave the files as they found them. */
function hasChangedNothing(task, state) {
    if (hasIgnoredRequest(state))
        return true;
    if (!task.mustChange)
        return false;
    return cancelOut(state.attempts.filter(({ fingerprint }) => fingerprint === state.fingerprint));
}
/** Whether a person has asked for finished work to be changed, and the attempts since have changed nothing. */
function hasIgnoredRequest(state) {
    const request = (0,_requests_js__WEBPACK_IMPORTED_MODULE_0__/* .openRequests */ .js)(state).findLast(({ mustChange }) => mustChange);
    return request !== undefined && cancelOut(state.attempts.filter(({ position }) => position > request.position));
}
function cancelOut(attempts) {
    const deltas = attempts
        .filter(({ isDiscarded, isMerged }) => !isDiscarded && !isMerged)
        .map(({ end, scored }) => (scored?.kept === false ? '0' : end?.delta));
    // An attempt that was killed, or that an older release journaled, has no delta.
    if (deltas.length === 0 || deltas.includes(undefined))
        return false;
    return deltas.reduce((net, delta) => net ^ BigInt(`0x${delta}`), 0n) === 0n;
}


/***/ }),

/***/ 19858:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BM: () => (/* binding */ shortQuestion),
/* harmony export */   CL: () => (/* binding */ isAsking),
/* harmony export */   GJ: () => (/* binding */ nextQuestionStep)
/* harmony export */ });
/* harmony import */ var _journal_evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81288);
/* harmony import */ var _verification_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56532);


const SHOWN_LENGTH = 300;
/**
 * The step after an attempt whose agent wrote `BLOCKED:`. Undefined if there was no such line, or if the agent changed
 * something and its work holds all the same.
 */
function nextQuestionStep(run, task) {
    const { currentAttempt, evidenceIsCurrent } = run.stateOf(task.id);
    const { end, evidence, verification, scored } = currentAttempt ?? {};
    if (end?.question === undefined || end.excused || task.body.kind !== 'agent')
        return undefined;
    // Scoring rolls a wave back, which must be done before the task waits.
    if (task.score && !scored)
        return undefined;
    const isUnmet = verification !== undefined && (0,_verification_js__WEBPACK_IMPORTED_MODULE_0__/* .outcomeOf */ .sG)(task, verification) === 'fail';
    const isUnfinished = end.fault !== undefined || end.delta === '0' || isUnmet || (evidence && !(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(evidence));
    if (!isUnfinished)
        return evidenceIsCurrent || scored ? undefined : { do: 'check' };
    return takesAnswers(run)
        ? { do: 'wait', for: 'question' }
        : { do: 'fail', reason: 'body', message: `its agent asks: ${shortQuestion(end.question)}` };
}
/** A fix for a failed CI run, and a draft, have no later start that an answer could reach. */
function takesAnswers({ request }) {
    return request.incident === undefined && request.draft === undefined;
}
function isAsking({ waitingFor }) {
    return waitingFor === 'question';
}
/** A question as one line, for a status or a run's reason. */
function shortQuestion(question = '') {
    const line = question.replace(/\s+/g, ' ');
    return line.length > SHOWN_LENGTH ? `${line.slice(0, SHOWN_LENGTH)}…` : line;
}


/***/ }),

/***/ 14121:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GZ: () => (/* binding */ isUnreadable),
/* harmony export */   Kw: () => (/* binding */ improves),
/* harmony export */   O6: () => (/* binding */ reaches),
/* harmony export */   bf: () => (/* binding */ describeScoreProgress),
/* harmony export */   h_: () => (/* binding */ whyStop),
/* harmony export */   kz: () => (/* binding */ readNumber)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12618);
/* harmony import */ var _journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81288);


const NUMBER = /(?<![\w.])-?(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+|(?=\.\d))(?:\.\d+)?(?:e[-+]?\d+)?/gi;
const NOT_ONE_NUMBER = 'the score command must end with a line that holds one number, not ';
/** The number on the last line of a score command's output, or why there is none. */
function readNumber(exit, stdout) {
    if (!(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .succeeded */ .gq)(exit))
        return { problem: `the score command ${(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .describeExit */ .KE)(exit)}: ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lastLine */ .fM)(exit.output).slice(0, 200)}` };
    const line = (0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lastLine */ .fM)(stdout);
    const [value, ...others] = (line.match(NUMBER) ?? []).map((text) => Number(text.replaceAll(',', '')));
    if (value !== undefined && Number.isFinite(value) && others.length === 0)
        return { value };
    return {
        problem: `${NOT_ONE_NUMBER}${JSON.stringify(line.slice(0, 100))}`,
    };
}
/** Sorts the problems of `readNumber` that lie in the command. Undefined for one that merely failed, as it may on wrong work. */
function isUnreadable(problem) {
    if (problem.startsWith(NOT_ONE_NUMBER))
        return (problem.match(NUMBER) ?? []).length > 1 ? 'several-numbers' : 'no-number';
    return /^the score command exited with 12[67]:/.test(problem) ? 'no-program' : undefined;
}
function improves({ direction }, value, best) {
    return best === undefined || (direction === 'max' ? value > best : value < best);
}
function reaches(goal, value) {
    return value !== undefined && goal.target !== undefined && !improves(goal, goal.target, value);
}
/** Why the task tries no more waves, as a phrase that follows "stopped". Undefined if it should try another. */
function whyStop(score, { scoreProgress, attemptsUsed, reopening }) {
    if (attemptsUsed >= score.waves)
        return `after ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(attemptsUsed, 'wave')}, the most that it may have`;
    if (!scoreProgress)
        return undefined;
    if (scoreProgress.idle >= score.plateau)
        return `after ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(scoreProgress.idle, 'wave')} with no gain`;
    if (scoreProgress.waves === 0 && reopening?.force)
        return undefined;
    if (reaches(score, scoreProgress.best))
        return 'at its target';
    // The task was reopened only because upstream work was redone, and it has no target that it could now miss.
    const isStillValid = reopening?.cause === 'upstream' &&
        scoreProgress.waves === 0 &&
        score.target === undefined &&
        scoreProgress.best !== undefined;
    return isStillValid ? 'where it had stopped before' : undefined;
}
/** For example, `score 120 → 80`. */
function describeScoreProgress({ scores, scoreProgress }) {
    const first = scores.find(({ kept }) => kept)?.value;
    if (first === undefined || scoreProgress?.best === undefined)
        return undefined;
    return first === scoreProgress.best
        ? `score ${first}, which no wave improved`
        : `score ${first} → ${scoreProgress.best}`;
}


/***/ }),

/***/ 68578:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JP: () => (/* binding */ readsOf),
/* harmony export */   OF: () => (/* binding */ reachesAny),
/* harmony export */   mO: () => (/* binding */ readsAny)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61666);


const IN_SCRIPTS = /(?<![\w./-])(?:\.\/)?scripts\/[\w./@+-]*\w/g;
const EXECUTED = /(?<=(?:^|[\s;&|(])(?:bash|sh|node|python3?|ruby|perl|source) +["']?)[\w.][\w./@+-]*\.\w+|(?<=^|[;&|(] *)\.\/[\w./@+-]*\w/gm;
/**
 * The files whose contents decide whether a task must be done again: its inputs, and the project's scripts that it
 * names. A file that a check merely runs may be the work itself, so for checks only `scripts/` counts.
 */
function readsOf({ inputs, outputs, body, checks }) {
    const script = body.kind === 'shell' ? body.script : '';
    const named = [
        ...(script.match(EXECUTED) ?? []),
        ...[script, ...checks.map(({ cmd }) => cmd)].flatMap((text) => text.match(IN_SCRIPTS) ?? []),
    ];
    const scripts = named.map(_support_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .normalisePath */ .qb).filter((file) => !outputs.some((output) => (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .covers */ .hU)(output.path, file)));
    return [...new Set([...inputs, ...scripts])];
}
/** Whether the task reads any of `files`, which are paths from the top of the repository. */
function readsAny(task, project, files) {
    return files.length > 0 && reachesAny(readsOf(task), project, files);
}
/** Whether a change to `files` reaches any of the project's `patterns`. A submodule that has moved shows only as its folder. */
function reachesAny(patterns, project, files) {
    return patterns
        .map((pattern) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(project, pattern))
        .some((pattern) => files.some((file) => (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .covers */ .hU)(pattern, file) || pattern.startsWith(`${file}/`)));
}


/***/ }),

/***/ 41137:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ taskStatuses),
/* harmony export */   j: () => (/* binding */ heldBySkips)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14664);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12618);
/* harmony import */ var _empty_work_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51198);
/* harmony import */ var _questions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19858);
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14121);





const WAITING_FOR = {
    children: 'waits for its children',
    wave: 'waits for its next wave',
    review: 'awaiting review',
    budget: 'waits for a larger budget',
    reset: 'waits for the tasks that it resets',
};
const CHANGED_NOTHING = 'awaiting review: its agent changed nothing, and its checks held before';
const NOT_REVISED = 'awaiting review: changes were asked for, and its agent changed nothing';
/** The status of each task as reports show it: a failure also fails the task's ancestors, and blocks its dependents. */
function taskStatuses(run) {
    const { graph } = run;
    const all = new Map(graph.tasks.map((task) => [task.id, ownStatus(run, task)]));
    const override = (tasks, statusView) => {
        for (const task of tasks) {
            const status = all.get(task.id)?.status;
            if (status === 'pending' || status === 'waiting')
                all.set(task.id, statusView);
        }
    };
    const stopped = graph.tasks.filter((task) => run.stateOf(task.id).status === 'failed' && run.isSelected(task));
    for (const task of stopped.filter(({ id }) => all.get(id)?.status === 'failed')) {
        override(graph.lineageOf(task), { status: 'failed', note: `${task.id}, below it, failed` });
    }
    const blocked = {
        status: 'blocked',
        note: `held back by ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(stopped.map(({ id }) => id), 3)}`,
    };
    override(graph.downstreamOf(stopped), blocked);
    override(stopped.flatMap((task) => graph.familyOf(task)), blocked);
    for (const { task, held } of heldBySkips(run))
        override(held, { status: 'blocked', note: `needs ${task.id}, which is ${task.skip?.reason}` });
    return all;
}
/** The skipped tasks that do not count as done, each with the tasks that it blocks. */
function heldBySkips(run) {
    const waiting = (task) => run.graph.dependentsOf(task).filter((other) => run.isSelected(other) && !run.hasPassed(other.id));
    return run.graph.tasks
        .filter((task) => task.skip && !run.isDone(task) && waiting(task).length > 0)
        .map((task) => ({ task, held: [...(0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .closure */ .Cx)(waiting(task), waiting)] }));
}
function ownStatus(run, task) {
    const { status, failure, waitingFor, attempts, question } = run.stateOf(task.id);
    if (status !== 'passed' && !run.isSelected(task))
        return { status: 'skipped', note: task.skip?.reason ?? 'not selected' };
    if (failure)
        return { status: failure.reason === 'missing-input' ? 'blocked' : 'failed', note: failure.message };
    if (waitingFor === 'question')
        return { status, note: `asks: ${(0,_questions_js__WEBPACK_IMPORTED_MODULE_2__/* .shortQuestion */ .BM)(question)}` };
    if (waitingFor === 'review' && (0,_empty_work_js__WEBPACK_IMPORTED_MODULE_3__/* .hasIgnoredRequest */ .A)(run.stateOf(task.id)))
        return { status, note: NOT_REVISED };
    if (waitingFor === 'review' && (0,_empty_work_js__WEBPACK_IMPORTED_MODULE_3__/* .hasChangedNothing */ .K)(task, run.stateOf(task.id)))
        return { status, note: CHANGED_NOTHING };
    if (waitingFor)
        return { status, note: WAITING_FOR[waitingFor] };
    if (status === 'passed' && task.score)
        return { status, note: (0,_score_js__WEBPACK_IMPORTED_MODULE_4__/* .describeScoreProgress */ .bf)(run.stateOf(task.id)) };
    if (status === 'passed' && attempts.length === 0 && task.body.kind !== 'none') {
        return { status, note: 'its checks already held, so its body did not run' };
    }
    return { status };
}


/***/ }),

/***/ 54034:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d9: () => (/* binding */ hasBody),
/* harmony export */   t_: () => (/* binding */ hasContract),
/* harmony export */   wc: () => (/* binding */ usesAgent)
/* harmony export */ });
/* harmony import */ var _playbook_untestable_outputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13985);

/** Whether the task has anything to run. Spawning and looping count, even with an empty body. */
function hasBody(task) {
    return task.body.kind !== 'none' || task.spawning !== undefined || task.loop !== undefined;
}
/** Whether anything can show that the task is done: a check, or an output that can be tested. */
function hasContract(task) {
    return task.checks.length > 0 || task.outputs.some(_playbook_untestable_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .isTestable */ .nd);
}
function usesAgent(task) {
    return task.body.kind === 'agent' || task.loop?.kind === 'prompt' || task.verify !== undefined;
}


/***/ }),

/***/ 56532:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $0: () => (/* binding */ detailUnmet),
/* harmony export */   TY: () => (/* binding */ describeUnmet),
/* harmony export */   WN: () => (/* binding */ hasFailed),
/* harmony export */   sG: () => (/* binding */ outcomeOf)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12618);
/* harmony import */ var _journal_evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81288);


/** The overall verdict of a verifier's findings. It is `unreadable` unless every criterion was judged. */
function outcomeOf(task, { findings, problem }) {
    const { criteria = [], rubrics = [] } = task.verify ?? {};
    if (problem !== undefined || findings.length !== criteria.length + rubrics.length)
        return 'unreadable';
    const has = (verdict) => findings.some((finding) => finding.verdict === verdict);
    return has('fail') ? 'fail' : has('needs-person') ? 'needs-person' : 'pass';
}
function unmet(verification) {
    return verification?.findings.filter(({ verdict }) => verdict === 'fail') ?? [];
}
function describeUnmet(verification) {
    const criteria = unmet(verification).map(({ criterion }) => JSON.stringify((0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(criterion, 100).replace(/\s+/g, ' ')));
    return criteria.length > 0 ? `by a model's judgement, it does not meet ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(criteria, 3)}` : '';
}
function detailUnmet(verification) {
    return unmet(verification)
        .map(({ criterion, evidence }) => `An independent model finds this unmet: ${criterion}\n${evidence}`)
        .join('\n\n');
}
function hasFailed({ end, evidence, verification, isQuestion }) {
    if (!end || end.excused || isQuestion)
        return false;
    return end.fault !== undefined || (evidence !== undefined && !(0,_journal_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(evidence)) || unmet(verification).length > 0;
}


/***/ }),

/***/ 63591:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ findLatestRun),
/* harmony export */   c: () => (/* binding */ readRun)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _features_history_local_runs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6424);
/* harmony import */ var _playbook_locate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30539);
/* harmony import */ var _locate_playbook_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46277);




/** The run that `--journal` names, or else the latest local run. */
async function readRun(options) {
    if (options.journal === undefined)
        return (0,_features_history_local_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .readStoredRun */ .zs)(await findLatestRun(options));
    const events = (await Promise.all(/* import() */[__webpack_require__.e(306), __webpack_require__.e(472)]).then(__webpack_require__.bind(__webpack_require__, 4472))).readDownloaded(options.journal);
    return { run: (0,_features_history_local_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .runOf */ .ng)({ root: (0,_playbook_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .findProjectRoot */ .pj)(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(options.dir)) }, events), events };
}
function findLatestRun(options) {
    if (options.playbook === undefined && options.spec === undefined)
        return (0,_features_history_local_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .findStoredRun */ .w4)((0,_playbook_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .findProjectRoot */ .pj)(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(options.dir)));
    const { root, name } = (0,_locate_playbook_js__WEBPACK_IMPORTED_MODULE_3__/* .locatePlaybook */ .u)(options);
    return (0,_features_history_local_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .findStoredRun */ .w4)(root, name);
}


/***/ }),

/***/ 99894:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  review: () => (/* binding */ review_review)
});

// EXTERNAL MODULE: ./build/src/core/schedule/select.js
var schedule_select = __webpack_require__(43835);
// EXTERNAL MODULE: ./build/src/features/history/local-runs.js
var local_runs = __webpack_require__(6424);
// EXTERNAL MODULE: ./build/src/core/review.js + 1 modules
var review = __webpack_require__(41381);
;// CONCATENATED MODULE: ./build/src/features/history/review-run.js



/** Records a review in a local run that is not running. */
async function reviewStoredRun(stored, reference, verdict) {
    const recorded = { task: '', decision: verdict.decision, feedback: verdict.feedback, notes: [] };
    const run = await (0,local_runs/* amendStoredRun */.MB)(stored, (opened) => {
        const earlierNotes = opened.state.notes.length;
        recorded.task = (0,review/* recordReview */.E)(opened, reference ? (0,schedule_select/* findTask */.VX)(opened.graph, reference) : undefined, verdict).id;
        recorded.notes = opened.state.notes.slice(earlierNotes);
    });
    return { run, recorded };
}

// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(98161);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(51622);
// EXTERNAL MODULE: ./build/src/entry/cli/output.js
var cli_output = __webpack_require__(96834);
// EXTERNAL MODULE: ./build/src/entry/cli/read-run.js
var read_run = __webpack_require__(63591);
;// CONCATENATED MODULE: ./build/src/entry/cli/review.js







async function review_review(options, output) {
    const verdict = verdictOf(options);
    const { stored, reference } = await findReviewed(options);
    const { run, recorded } = await reviewStoredRun(stored, reference, verdict);
    const { notes, ...result } = recorded;
    for (const note of notes)
        output.printError((0,style/* oneLine */.TN)(note));
    const again = ['baton run', run.playbook.name, stored.isolated && '--isolated', run.request.stub && '--stub'];
    const next = run.stateOf(result.task).failure
        ? 'The task has failed.'
        : `Go on with: ${again.filter(Boolean).join(' ')}`;
    output.result(result, (0,style/* oneLine */.TN)(`Recorded "${verdict.decision}" for ${result.task}. ${next}`));
    return cli_output/* EXIT */.dc.passed;
}
/** A single name is a task of the latest run, or failing that, a playbook that has been run. */
async function findReviewed(options) {
    const { task, playbook, spec } = options;
    const stored = await (0,read_run/* findLatestRun */.U)(options);
    const mayBePlaybook = task && playbook === undefined && spec === undefined;
    if (!mayBePlaybook || (0,schedule_select/* matching */.wC)((0,local_runs/* readStoredRun */.zs)(stored).run.graph, task).length > 0)
        return { stored, reference: task };
    try {
        return { stored: await (0,read_run/* findLatestRun */.U)({ ...options, playbook: task }) };
    }
    catch (error) {
        if (error instanceof errors/* UserError */.yo)
            return { stored, reference: task };
        throw error;
    }
}
function verdictOf({ approve, revise, reject }) {
    const given = [];
    if (approve)
        given.push({ decision: 'approve', feedback: '' });
    if (revise)
        given.push({ decision: 'revise', feedback: revise });
    if (reject)
        given.push({ decision: 'reject', feedback: reject });
    if (given[0] && given.length === 1)
        return given[0];
    throw new errors/* UserError */.yo('Give exactly one of --approve, --revise TEXT and --reject TEXT.');
}


/***/ }),

/***/ 6424:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MB: () => (/* binding */ amendStoredRun),
/* harmony export */   jw: () => (/* binding */ previousJournal),
/* harmony export */   ng: () => (/* binding */ runOf),
/* harmony export */   w4: () => (/* binding */ findStoredRun),
/* harmony export */   zs: () => (/* binding */ readStoredRun)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _core_journal_fold_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2034);
/* harmony import */ var _core_journal_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16714);
/* harmony import */ var _core_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36007);
/* harmony import */ var _core_run_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23917);
/* harmony import */ var _engine_stores_isolated_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15548);
/* harmony import */ var _engine_stores_journal_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54487);
/* harmony import */ var _engine_stores_run_lock_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58324);
/* harmony import */ var _policy_read_local_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(45028);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(51622);
/* harmony import */ var _workspace_git_checkout_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(95854);
/* harmony import */ var _compile_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(74058);













/**
 * The latest run of a playbook, or of any: in place or isolated, under any key. Of a playbook's isolated runs, that of the
 * branch which is checked out comes first, since `baton run` goes on with that one.
 */
async function findStoredRun(root, playbook) {
    const checkout = await (0,_workspace_git_checkout_js__WEBPACK_IMPORTED_MODULE_9__/* .findCheckout */ .I)(root);
    const places = [
        ...foldersOf(node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, _core_run_names_js__WEBPACK_IMPORTED_MODULE_4__/* .JOURNALS */ .p2), playbook && (0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_4__/* .runName */ .rt)({ name: playbook })).map((folder) => ({
            root,
            folder,
            isolated: false,
        })),
        ...(checkout ? foldersOf(await (0,_engine_stores_isolated_run_js__WEBPACK_IMPORTED_MODULE_5__/* .isolatedRunsFolder */ .A)(checkout.git), playbook && (0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_4__/* .nameSlug */ .Ng)(playbook)) : []).map((folder) => ({
            root,
            folder,
            isolated: true,
        })),
    ];
    const changedAt = ({ folder }) => node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, _core_journal_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JOURNAL_FILE */ .RD)).mtimeMs;
    let ofOtherBranch;
    for (const stored of places.sort((a, b) => changedAt(b) - changedAt(a))) {
        const { request, source } = (0,_core_journal_fold_js__WEBPACK_IMPORTED_MODULE_11__/* .fold */ .A)(eventsOf(stored));
        if (!request || request.playbook !== (ofOtherBranch?.name ?? playbook ?? request.playbook))
            continue;
        if (stored.isolated ? source?.project !== checkout?.project : ofOtherBranch)
            continue;
        if (!stored.isolated || source?.base === checkout?.base)
            return stored;
        ofOtherBranch ??= { stored, name: request.playbook };
    }
    if (ofOtherBranch)
        return ofOtherBranch.stored;
    if (playbook === undefined)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_12__/* .UserError */ .yo(`Nothing has been run in ${root} yet. Start with: baton run`);
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_12__/* .UserError */ .yo(`The playbook ${playbook} has not been run here yet. Start it with: baton run ${playbook}`);
}
/** The run as it stands. One that has no ending, and no process, was killed. */
function readStoredRun(stored) {
    const isLive = (0,_engine_stores_run_lock_js__WEBPACK_IMPORTED_MODULE_7__/* .lockHolder */ .m)(stored.folder) !== undefined;
    const events = eventsOf(stored);
    const run = runOf(stored, events);
    if (!run.state.ending && !isLive)
        run.record({ type: 'run-ended', status: 'cancelled', reason: 'It was killed. Run again to resume.' });
    return { run, events };
}
/** Adds to the journal of a run that is not running. `change` records its events on the run. */
function amendStoredRun(stored, change) {
    return (0,_engine_stores_run_lock_js__WEBPACK_IMPORTED_MODULE_7__/* .withLock */ .k)(stored.folder, async () => {
        const run = runOf(stored, eventsOf(stored));
        const added = [];
        run.listen((event) => added.push(event));
        change(run);
        if (stored.isolated) {
            await new _engine_stores_isolated_run_js__WEBPACK_IMPORTED_MODULE_5__/* .IsolatedRunStore */ .Q(stored.folder).append(added);
        }
        else {
            const journal = (0,_engine_stores_journal_file_js__WEBPACK_IMPORTED_MODULE_6__/* .openJournal */ ._0)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(stored.folder, _core_journal_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JOURNAL_FILE */ .RD));
            for (const event of added)
                journal.append(event);
            journal.close();
        }
        return run;
    });
}
function runOf({ root }, events) {
    const request = events.findLast((event) => event.type === 'run-started') ?? { playbook: 'default', vars: {} };
    const { policy } = events.findLast((event) => event.type === 'source-set') ?? (0,_policy_read_local_js__WEBPACK_IMPORTED_MODULE_8__/* .readLocalPolicy */ .O)(root);
    return new _core_run_js__WEBPACK_IMPORTED_MODULE_3__/* .Run */ .K((0,_compile_js__WEBPACK_IMPORTED_MODULE_10__/* .compile */ .wE)(root, request, policy, 'preview').playbook, events);
}
/** The journal that the last `--fresh` put aside. */
function previousJournal({ folder }) {
    const name = node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(folder)
        .filter((each) => /^journal\.\d+\.jsonl$/.test(each))
        .sort()
        .at(-1);
    if (name)
        return node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, name);
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_12__/* .UserError */ .yo('There is no earlier run to compare with. Name a journal, or start another run with --fresh.');
}
function eventsOf({ folder }) {
    return (0,_engine_stores_journal_file_js__WEBPACK_IMPORTED_MODULE_6__/* .readJournal */ .a0)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, _core_journal_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JOURNAL_FILE */ .RD));
}
function foldersOf(parent, name) {
    return (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(parent) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(parent) : [])
        .filter((each) => name === undefined || each === name || each.startsWith(`${name}--`))
        .map((each) => node_path__WEBPACK_IMPORTED_MODULE_1__.join(parent, each))
        .filter((folder) => node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, _core_journal_format_js__WEBPACK_IMPORTED_MODULE_2__/* .JOURNAL_FILE */ .RD)));
}


/***/ })

};
