export const id = 601;
export const ids = [601];
export const modules = {

/***/ 81288:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D8: () => (/* binding */ detailFailures),
/* harmony export */   HH: () => (/* binding */ failedChecks),
/* harmony export */   KE: () => (/* binding */ describeExit),
/* harmony export */   gq: () => (/* binding */ succeeded),
/* harmony export */   ng: () => (/* binding */ describeFailures),
/* harmony export */   v9: () => (/* binding */ holds),
/* harmony export */   yD: () => (/* binding */ evidenceOfGate)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12618);

const NOT_IN_A_CLONE = 'The checks ran on what a fresh clone would hold, which lacks these files:';
const HOW_TO_PUBLISH = 'Move what is needed to a path that git tracks, change the ignore rule, or have the project make the file itself.';
function succeeded(exit) {
    return exit.code === 0 && !exit.timedOut;
}
function holds(evidence) {
    return evidence.outputs.length === 0 && evidence.checks.every(succeeded);
}
function failedChecks(checks) {
    return checks.filter((check) => !succeeded(check));
}
function describeExit(exit) {
    return exit.timedOut ? 'timed out' : `exited with ${exit.code}`;
}
/** The evidence of the playbook's own checks. */
function evidenceOfGate({ checks, unpublished }) {
    return { outputs: [], checks, unpublished };
}
/** One line that names what does not hold. */
function describeFailures({ outputs, checks, unpublished = [] }) {
    const lacking = unpublished.map(({ path }) => path);
    return [
        ...outputs.map(({ path, problem }) => `output ${path} ${problem}`),
        ...failedChecks(checks).map((check) => `check ${check.id} ${describeExit(check)}`),
        ...(lacking.length > 0 ? [`a clone would lack ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(lacking)}, which git leaves out`] : []),
    ].join('; ');
}
/** What does not hold, with each failing command and its output. */
function detailFailures({ outputs, checks, unpublished = [] }) {
    const lacking = unpublished.map(({ path, problem }) => `- ${path} ${problem}.`);
    return [
        ...outputs.map(({ path, problem }) => `Output ${path} ${problem}.`),
        ...failedChecks(checks).map((check) => `Check ${check.id} ${describeExit(check)}:\n$ ${check.cmd}\n${check.output}`.trimEnd()),
        ...(lacking.length > 0 ? [[NOT_IN_A_CLONE, ...lacking, HOW_TO_PUBLISH].join('\n')] : []),
    ].join('\n\n');
}


/***/ }),

/***/ 2034:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ apply),
  A: () => (/* binding */ fold)
});

// EXTERNAL MODULE: ./build/src/core/schedule/added-tasks.js
var added_tasks = __webpack_require__(16522);
// EXTERNAL MODULE: ./build/src/core/journal/evidence.js
var journal_evidence = __webpack_require__(81288);
// EXTERNAL MODULE: ./build/src/core/journal/spending.js
var spending = __webpack_require__(95709);
;// CONCATENATED MODULE: ./build/src/core/journal/fold-history.js

/** What people's merges, withdrawals and renames do to a run's state. */
/** From here on, times and costs cover only what is new. */
function mergeTasks(state, { tasks, commits, pullHead }) {
    state.mergedPullHead = pullHead ?? state.mergedPullHead;
    for (const commit of commits)
        state.mergedCommits.add(commit);
    if (tasks.length === 0)
        return;
    for (const task of tasks.flatMap((id) => state.tasks.get(id) ?? [])) {
        Object.assign(task, { isMerged: true, spending: (0,spending/* noSpending */.eF)(), ms: 0, work: [] });
        for (const attempt of task.attempts)
            attempt.isMerged = true;
    }
    state.flakes = [];
    state.dropped.clear();
    recountSpending(state);
}
function dropTasks(state, tasks) {
    for (const id of tasks) {
        state.tasks.delete(id);
        state.spawned.delete(id);
        state.dropped.add(id);
    }
    recountSpending(state);
}
function renameTask(state, { from, task }) {
    const old = state.tasks.get(from);
    if (old)
        state.tasks.set(task, old);
    state.tasks.delete(from);
    for (const [former, present] of state.renamed)
        if (present === from)
            state.renamed.set(former, task);
    state.renamed.set(from, task).delete(task);
    state.reusedIds.delete(from);
    for (const thread of state.threads)
        if (thread.task === from)
            thread.task = task;
}
function recountSpending(state) {
    state.spending = (0,spending/* sumSpending */.QL)([...state.tasks.values()].map(({ spending }) => spending));
}

;// CONCATENATED MODULE: ./build/src/core/journal/fold-task.js


/** What an event at `position` in the journal does to the task that it is about. */
function applyToTask(task, event, position) {
    switch (event.type) {
        case 'turn-started':
            task.status = 'running';
            task.waitingFor = undefined;
            if (event.fingerprint !== task.fingerprint)
                outdateRequests(task);
            task.fingerprint = event.fingerprint;
            task.worker = event.worker;
            task.turnAt = position;
            task.isInSlot = event.slot;
            noteInputs(task, event.inputs);
            // Anything may have happened to the files since the last turn.
            task.evidenceIsCurrent = false;
            break;
        case 'checked':
            task.evidence = event.evidence;
            task.evidenceIsCurrent = true;
            // A slot holds the tree as it was when the turn began.
            task.checkedAt = task.isInSlot ? task.turnAt : task.lastEventAt;
            if (task.currentAttempt)
                task.currentAttempt.evidence = event.evidence;
            break;
        case 'checks-waived':
            task.waivers = event.waivers;
            break;
        case 'attempt-started':
            task.currentAttempt = {
                number: task.attempts.length + 1,
                wave: task.wave,
                position,
                fingerprint: task.fingerprint,
                start: event,
                spending: (0,spending/* noSpending */.eF)(),
            };
            task.setAside = undefined;
            // The digest is of an earlier pass, and this attempt reads the inputs anew.
            task.inputsLeft = undefined;
            task.isMerged = undefined;
            task.verification = undefined;
            task.attempts.push(task.currentAttempt);
            task.mustRun = true;
            task.evidenceIsCurrent = false;
            task.released = false;
            task.approved = false;
            break;
        case 'agent-called':
            (0,spending/* addUsage */.vk)(task.spending, event.usage);
            if (task.currentAttempt && event.role === 'work')
                task.currentAttempt.model = event.model;
            if (task.currentAttempt && !['plan', 'lesson', 'candidate'].includes(event.role))
                (0,spending/* addUsage */.vk)(task.currentAttempt.spending, event.usage);
            break;
        case 'planned':
            task.plan = event;
            break;
        case 'marked':
            if (task.currentAttempt && event.target === event.task)
                task.currentAttempt.mark = event;
            break;
        case 'attempt-ended':
            endAttempt(task, event, position);
            break;
        case 'attempt-interrupted':
            for (const attempt of task.attempts.slice(-1))
                attempt.interruption = event;
            break;
        case 'wave-judged':
            if (task.currentAttempt)
                task.currentAttempt.judgement = event;
            break;
        case 'verified':
            task.verification = event;
            if (task.currentAttempt)
                task.currentAttempt.verification = event;
            task.mustRun ||= event.findings.some(({ verdict }) => verdict === 'fail');
            break;
        case 'verdict-outdated':
            task.status = 'pending';
            task.verification = undefined;
            task.isVerdictRepeated = true;
            break;
        case 'scored':
            score(task, event);
            break;
        case 'outscored':
            task.scores.push(event);
            break;
        case 'task-waiting':
            wait(task, event);
            break;
        case 'task-passed':
            task.status = 'passed';
            task.passedAt = position;
            task.inputsLeft = event.inputs;
            task.reopening = undefined;
            task.superseded = false;
            break;
        case 'inputs-seen':
            task.inputsLeft = event.inputs;
            break;
        case 'task-failed':
            task.status = 'failed';
            task.failure = event;
            clearPendingChecks(task);
            break;
        case 'task-reopened':
            reopen(task, event);
            break;
        case 'rechecked':
            recheck(task, event, position);
            break;
        case 'reviewed':
            task.reviews.push(event);
            task.approved = event.decision === 'approve';
            task.status = 'pending';
            task.failure = undefined;
            clearPendingChecks(task);
            break;
        case 'change-requested':
            addRequest(task, event, position);
            break;
        case 'hook-ran':
            task.hooks.push(event);
            break;
        case 'work-received':
            receiveWork(task, event, position);
            break;
        case 'job-lost':
            task.lostJobs += 1;
            break;
    }
}
/** An edit of the task is a later word than a request that the task had already met. */
function outdateRequests({ requests, passedAt }) {
    for (const request of requests)
        if (request.position < passedAt)
            request.isOutdated = true;
}
/** A finished task that is checked again, because work above it was redone, must run if what it reads has changed. */
function noteInputs(task, inputs) {
    const isRecheck = task.reopening?.cause === 'upstream' && task.inputsFound !== undefined;
    if (isRecheck && (inputs === task.inputsFound || inputs === task.inputsLeft))
        return;
    if (isRecheck && !task.currentAttempt)
        task.mustRun = true;
    task.inputsFound = inputs;
}
function endAttempt(task, event, position) {
    if (task.currentAttempt)
        task.currentAttempt.end = event;
    if (!event.excused)
        task.attemptsUsed += 1;
    task.stalls = event.stalled ? task.stalls + 1 : 0;
    task.bodyAt = position;
    task.mustRun = event.fault !== undefined;
    if (event.fault === undefined)
        task.ranAs = task.fingerprint;
}
function receiveWork(task, event, position) {
    task.work.push(event);
    // Other tasks see a slot's work from its merge on, not from the end of its body.
    if (event.merged && task.isInSlot && task.bodyAt > task.turnAt)
        task.bodyAt = position;
    task.isInSlot = undefined;
    if (event.merged)
        return;
    for (const attempt of attemptsOfTurn(task))
        attempt.isDiscarded = true;
    if (event.patch)
        task.setAside = event.patch;
}
/** A turn broke off in a slot or a job, and its files went with it. Its calls still count, but its work must be done again. */
function loseTurn(task) {
    const attempts = attemptsOfTurn(task);
    const { end, evidence } = attempts.at(-1) ?? {};
    task.isInSlot = undefined;
    if (attempts.length === 0)
        return;
    // An attempt that had not been found wrong is given back.
    if (end && !end.excused && end.fault === undefined && (!evidence || (0,journal_evidence/* holds */.v9)(evidence)))
        task.attemptsUsed -= 1;
    for (const attempt of attempts)
        attempt.isDiscarded = true;
    task.setAside = attempts.map((attempt) => attempt.end?.patch ?? '').join('') || undefined;
    task.currentAttempt = undefined;
    task.verification = undefined;
    task.mustRun = true;
}
function attemptsOfTurn({ attempts, turnAt }) {
    return attempts.filter(({ position }) => position > turnAt);
}
function score(task, event) {
    task.scores.push(event);
    if (!task.scoreProgress) {
        task.scoreProgress = { best: event.value, waves: 0, idle: 0 };
        return;
    }
    if (task.currentAttempt)
        task.currentAttempt.scored = event;
    task.evidenceIsCurrent &&= event.kept;
    if (task.currentAttempt?.end?.excused)
        return;
    const { best, waves, idle } = task.scoreProgress;
    task.scoreProgress = { best: event.kept ? event.value : best, waves: waves + 1, idle: event.kept ? 0 : idle + 1 };
}
function wait(task, event) {
    task.status = 'waiting';
    task.waitingFor = event.for;
    task.shownOn = undefined;
    if (event.for === 'question')
        ask(task);
    if (event.for === 'children')
        task.released = true;
    if (event.for === 'budget' && task.currentAttempt?.end?.excused)
        task.currentAttempt = undefined;
    if (event.for === 'wave') {
        task.wave += 1;
        task.currentAttempt = undefined;
        task.mustRun = true;
    }
}
function ask(task) {
    if (task.currentAttempt)
        task.currentAttempt.isQuestion = true;
    task.question = task.currentAttempt?.end?.question;
    task.attemptsUsed -= 1;
    task.currentAttempt = undefined;
    task.mustRun = true;
}
/** The first words that follow a question are its answer, even if the task has been reopened in between. */
function addRequest(task, { text, by, mustChange }, position) {
    const last = task.attempts.at(-1);
    const isAnswer = last?.isQuestion && task.requests.every((request) => request.position < last.position);
    task.requests.push({ text, by, mustChange, position, question: isAnswer ? last.end?.question : undefined });
}
function reopen(task, event) {
    task.status = 'pending';
    task.reopening = event;
    task.verification = undefined;
    task.scoreProgress = undefined;
    task.failure = undefined;
    task.currentAttempt = undefined;
    task.approved = false;
    task.mustRun ||= event.force;
    task.released &&= !task.mustRun;
    task.attemptsUsed = event.spent ?? task.attemptsUsed;
    task.wave = event.wave ?? task.wave;
    task.stalls = 0;
    if (event.cause === 'conflict')
        task.conflicts += 1;
    if (event.cause === 'retry')
        task.conflicts = 0;
    clearPendingChecks(task);
}
function recheck(task, { occasion, evidence }, position) {
    if (occasion === 'lane') {
        task.superseded = !(0,journal_evidence/* holds */.v9)(evidence);
        if (task.mayBeSuperseded)
            clearPendingChecks(task);
        return;
    }
    task.evidence = evidence;
    task.checkedAt = position;
    if ((0,journal_evidence/* holds */.v9)(evidence)) {
        if (task.mayBeSuperseded)
            task.superseded = false;
        task.mayBeSuperseded = undefined;
        task.unseen = undefined;
    }
    else {
        // Several jobs may report the same failure.
        if (occasion === 'join' && !task.broken)
            task.joinFailures += 1;
        task.broken = occasion;
    }
}
function clearPendingChecks(task) {
    task.waitingFor = undefined;
    task.question = undefined;
    task.unseen = undefined;
    task.mayBeSuperseded = undefined;
    task.broken = undefined;
}

// EXTERNAL MODULE: ./build/src/core/journal/state.js
var journal_state = __webpack_require__(62836);
;// CONCATENATED MODULE: ./build/src/core/journal/fold.js






function fold(events) {
    const state = (0,journal_state/* newRunState */.P)();
    for (const event of events)
        apply(state, event);
    return state;
}
/** One step of the fold. It updates `state` in place, so that a long journal folds in linear time. */
function apply(state, event) {
    state.length += 1;
    const ms = timeTaken(event);
    state.activeMs += ms;
    state.spentMs += ms;
    applyToRun(state, event);
    if ('task' in event && event.task !== undefined && event.type !== 'noted') {
        const task = taskIn(state, event.task);
        applyToTask(task, event, state.length);
        task.ms += ms;
        task.lastEventAt = state.length;
    }
}
function applyToRun(state, event) {
    switch (event.type) {
        case 'run-started':
            startAgain(state, event);
            break;
        case 'run-ended':
            state.ending = event;
            state.tree = event.tree ?? state.tree;
            markShown(state, event.at);
            interruptTurns(state);
            break;
        case 'attempt-started':
        case 'wave-judged':
            state.agentRan ||= event.agent !== undefined;
            state.gate = undefined;
            break;
        case 'agent-called':
            (0,spending/* addUsage */.vk)(state.spent, event.usage);
            (0,spending/* addUsage */.vk)(state.spending, event.usage);
            break;
        case 'task-reopened':
            taskIn(state, event.task).reopenedOn = state.head?.snapshot;
            state.gate = undefined;
            break;
        case 'task-passed':
        case 'verdict-outdated':
            state.gate = undefined;
            break;
        case 'task-failed':
            if (event.reason === 'cannot-run')
                state.stoppedBy ??= event;
            break;
        case 'rechecked':
            noteFlakes(state, event.task, event.evidence.checks);
            break;
        case 'gate-ran':
            state.gate = event;
            state.gateIsOld = false;
            noteFlakes(state, undefined, event.checks);
            break;
        case 'child-spawned': {
            const parent = taskIn(state, event.task);
            const asked = { askedAs: parent.fingerprint, askedIn: parent.attempts.length };
            parent.children.add(event.child.id);
            state.spawned.set(event.child.id, { request: event.child, parent: event.task, ...asked });
            break;
        }
        case 'children-linked':
            for (const id of event.dropped)
                state.spawned.delete(id);
            for (const { id, needs } of event.linked) {
                const child = state.spawned.get(id);
                if (child)
                    child.needs = needs;
            }
            break;
        case 'marked':
            taskIn(state, event.target).mark = event;
            break;
        case 'change-requested':
            state.threads.push(...(event.threads ?? []).map((id) => ({ id, task: event.task })));
            state.lastFollowUp = Math.max(state.lastFollowUp, (0,added_tasks/* followUpNumber */.WC)(event.task) ?? 0);
            renewBudgetAfterPass(state);
            break;
        case 'review-heard':
            state.heard.add(event.digest);
            break;
        case 'joined':
            for (const { id, unseen, mayBeSuperseded } of event.tasks)
                Object.assign(taskIn(state, id), { unseen, mayBeSuperseded, broken: undefined });
            break;
        case 'source-set':
            state.source = event;
            if (event.tip)
                state.heads.add(event.tip);
            break;
        case 'head-moved':
            state.head = event;
            state.heads.add(event.commit);
            break;
        case 'result-made':
            state.result = event.commit;
            state.results.add(event.commit);
            state.heads.add(event.commit);
            break;
        case 'result-copied':
            state.results.add(event.commit);
            break;
        case 'fix-judged':
            state.fixJudgement = event;
            break;
        case 'work-merged':
            mergeTasks(state, event);
            break;
        case 'work-dropped':
            dropTasks(state, event.tasks);
            break;
        case 'task-renamed':
            renameTask(state, event);
            break;
        case 'turn-started':
            state.dropped.delete(event.task);
            if (state.renamed.has(event.task) && !state.reusedIds.has(event.task))
                state.reusedIds.set(event.task, event.at);
            break;
        case 'history-merged':
            state.anchors = event.anchors;
            state.gate = undefined;
            // What was up for review may not be what is there now.
            for (const task of state.tasks.values())
                task.shownOn = undefined;
            break;
        case 'recovered':
            Object.assign(state.spent, { usd: event.spent.usd, inputTokens: event.spent.tokens });
            state.spentMs = event.spent.minutes * 60_000;
            state.agentRan ||= event.agents;
            break;
        case 'lesson-drawn':
            state.lessons.push(event.lesson);
            break;
        case 'curated':
            Object.assign(state, { lessons: [], curatedAt: state.length });
            break;
        case 'noted':
            state.notes.push(event.note);
            break;
        case 'page-attached':
            state.pageUrl = event.url;
            break;
        case 'jobs-located':
            for (const [job, url] of Object.entries(event.urls))
                state.jobUrls.set(job, url);
            break;
        case 'round-opened':
            state.openRound = event;
            state.lastRound = event.round;
            state.rounds.push(event);
            markShown(state, event.at);
            break;
        case 'round-closed':
            // What a job says about whether an agent ran in it is not to be trusted.
            state.agentRan ||= state.openRound?.agents === true;
            interruptTurns(state);
            state.openRound = undefined;
            break;
        case 'job-lost':
            state.losses.push(event);
            break;
    }
}
function renewBudgetAfterPass(state) {
    if (state.ending?.status === 'passed')
        Object.assign(state, { spent: (0,spending/* noSpending */.eF)(), spentMs: 0 });
}
function startAgain(state, event) {
    renewBudgetAfterPass(state);
    Object.assign(state, { request: event, startedAt: state.length, activeMs: 0, rounds: [], losses: [], notes: [] });
    for (const key of ['ending', 'stoppedBy', 'tree', 'result', 'pageUrl'])
        state[key] = undefined;
    for (const task of state.tasks.values()) {
        task.lostJobs = 0;
        if (task.status === 'passed')
            task.isVerdictRepeated = undefined;
        // The files may have been edited between two waves, so they are measured again.
        if (!task.currentAttempt && (task.waitingFor === 'wave' || task.waitingFor === 'budget'))
            task.scoreProgress = undefined;
    }
    state.gateIsOld = state.head === undefined;
    if (event.filesChanged || !state.gate?.checks.every(journal_evidence/* succeeded */.gq))
        state.gate = undefined;
    interruptTurns(state);
    // `mode: run` can be given the journal of a round that no plan has closed.
    state.openRound = undefined;
}
function noteFlakes(state, task, checks) {
    for (const { id, flaky } of checks) {
        const isKnown = state.flakes.some((flake) => flake.task === task && flake.check === id);
        if (flaky && !isKnown)
            state.flakes.push({ task, check: id, failure: flaky });
    }
}
/** Each of these events is followed by a report. */
function markShown(state, at) {
    for (const task of state.tasks.values()) {
        if (task.waitingFor === 'review')
            task.shownOn ??= at;
    }
}
function interruptTurns(state) {
    for (const task of state.tasks.values()) {
        if (task.status !== 'running')
            continue;
        task.status = 'pending';
        if (task.isInSlot || state.openRound)
            loseTurn(task);
    }
}
function taskIn(state, id) {
    const task = state.tasks.get(id) ?? (0,journal_state/* newTaskState */.j)();
    state.tasks.set(id, task);
    return task;
}
function timeTaken(event) {
    switch (event.type) {
        case 'attempt-ended':
            return event.exit.ms;
        case 'wave-judged':
        case 'scored':
        case 'outscored':
            return event.ms;
        case 'agent-called':
            // The others are part of an attempt or a verdict.
            return event.role === 'work' || event.role === 'verdict' ? 0 : event.ms;
        case 'checked':
        case 'rechecked':
            return event.evidence.checks.reduce((total, check) => total + check.ms, 0);
        default:
            return 0;
    }
}


/***/ }),

/***/ 98382:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ resultOf),
/* harmony export */   KW: () => (/* binding */ isSameTrees),
/* harmony export */   df: () => (/* binding */ positionOf)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51622);

function positionOf({ request, source, head }) {
    if (request && source && head)
        return { request, source, head };
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('This journal comes from a run outside a git repository, so it holds no work to go on from. Start a new run.');
}
/** The commit that shows the run's work. */
function resultOf(state) {
    return state.result ?? positionOf(state).head.commit;
}
function isSameTrees(one, other) {
    return one.files === other.files && one.carried === other.carried;
}


/***/ }),

/***/ 95709:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QL: () => (/* binding */ sumSpending),
/* harmony export */   eF: () => (/* binding */ noSpending),
/* harmony export */   vk: () => (/* binding */ addUsage)
/* harmony export */ });
function noSpending() {
    return { calls: 0, inputTokens: 0, outputTokens: 0, usd: 0, unpriced: 0, uncounted: 0 };
}
function addUsage(spending, { inputTokens, outputTokens, usd } = {}) {
    spending.calls += 1;
    spending.inputTokens += inputTokens ?? 0;
    spending.outputTokens += outputTokens ?? 0;
    spending.usd += usd ?? 0;
    if (usd === undefined)
        spending.unpriced += 1;
    if (inputTokens === undefined && outputTokens === undefined)
        spending.uncounted += 1;
}
function sumSpending(all) {
    const sum = noSpending();
    for (const spending of all)
        for (const key of Object.keys(sum))
            sum[key] += spending[key];
    return sum;
}


/***/ }),

/***/ 62836:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ newRunState),
/* harmony export */   j: () => (/* binding */ newTaskState)
/* harmony export */ });
/* harmony import */ var _spending_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95709);

function newRunState() {
    return {
        length: 0,
        startedAt: 0,
        flakes: [],
        tasks: new Map(),
        spawned: new Map(),
        agentRan: false,
        gateIsOld: false,
        activeMs: 0,
        spent: (0,_spending_js__WEBPACK_IMPORTED_MODULE_0__/* .noSpending */ .eF)(),
        spentMs: 0,
        spending: (0,_spending_js__WEBPACK_IMPORTED_MODULE_0__/* .noSpending */ .eF)(),
        heads: new Set(),
        results: new Set(),
        mergedCommits: new Set(),
        dropped: new Set(),
        renamed: new Map(),
        reusedIds: new Map(),
        threads: [],
        lastFollowUp: 0,
        heard: new Set(),
        anchors: [],
        jobUrls: new Map(),
        notes: [],
        lessons: [],
        curatedAt: 0,
        lastRound: 0,
        rounds: [],
        losses: [],
    };
}
function newTaskState() {
    return {
        status: 'pending',
        attempts: [],
        attemptsUsed: 0,
        wave: 0,
        stalls: 0,
        mustRun: false,
        evidenceIsCurrent: false,
        children: new Set(),
        released: false,
        reviews: [],
        requests: [],
        scores: [],
        approved: false,
        superseded: false,
        joinFailures: 0,
        conflicts: 0,
        lostJobs: 0,
        spending: (0,_spending_js__WEBPACK_IMPORTED_MODULE_0__/* .noSpending */ .eF)(),
        work: [],
        hooks: [],
        ms: 0,
        turnAt: 0,
        lastEventAt: 0,
        bodyAt: 0,
        checkedAt: 0,
        passedAt: 0,
    };
}


/***/ }),

/***/ 36007:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ Run)
});

// EXTERNAL MODULE: ./build/src/core/journal/fold.js + 2 modules
var fold = __webpack_require__(2034);
// EXTERNAL MODULE: ./build/src/core/journal/state.js
var state = __webpack_require__(62836);
// EXTERNAL MODULE: ./build/src/core/schedule/added-tasks.js
var added_tasks = __webpack_require__(16522);
// EXTERNAL MODULE: ./build/src/core/schedule/fingerprint.js
var schedule_fingerprint = __webpack_require__(22335);
// EXTERNAL MODULE: ./build/src/playbook/agent-task.js
var agent_task = __webpack_require__(30320);
// EXTERNAL MODULE: ./build/src/core/schedule/final-outputs.js
var final_outputs = __webpack_require__(71804);
// EXTERNAL MODULE: ./build/src/core/schedule/repair-task.js
var repair_task = __webpack_require__(56098);
;// CONCATENATED MODULE: ./build/src/core/schedule/follow-up-task.js




const PROMPT = 'The other tasks of this playbook are done, and a reviewer has read the result. Make the changes that the reviewer asks for, and no others. Every check must still pass.';
const TITLE_LENGTH = 60;
/**
 * The task that a run gains when a person asks for changes and names no task. It follows every task that the graph has
 * so far, has the agent of the last one, and may change nothing that any of them protects.
 */
function followUpTask(run, id) {
    const { playbook, graph } = run;
    const { ai = [], allowedTools } = graph.tasks.findLast(({ body }) => body.kind === 'agent') ?? {};
    const checks = checksToKeep(run);
    return (0,agent_task/* agentTask */.f)({
        id,
        title: titleOf(run.stateOf(id).requests[0]?.text ?? ''),
        location: { file: playbook.file, line: 1 },
        body: { kind: 'agent', prompt: PROMPT },
        needs: graph.tasks
            .filter((task) => !task.parent && run.isSelected(task))
            .map((task) => ({ id: task.id, reason: 'order' })),
        // As added checks they are not in the fingerprint, so a new check of another task does not have this one paid for again.
        checks: checks.map((check) => ({ ...check, isAdded: true })),
        vars: playbook.vars,
        protect: [...new Set(graph.tasks.flatMap(({ protect }) => protect))],
        ai,
        allowedTools,
        // The gate runs the checks of every other task that is not skipped.
        final: checks.some(({ owner }) => owner !== undefined && graph.get(owner).skip !== undefined),
    });
}
function titleOf(text) {
    const [line = ''] = text.trim().split('\n');
    const characters = [...line.trim()];
    return `Follow-up: ${characters.slice(0, TITLE_LENGTH).join('')}${characters.length > TITLE_LENGTH ? '…' : ''}`;
}
/** The checks of the playbook and of its tasks, each command once unless it depends on its task. */
function checksToKeep(run) {
    const isRequired = (0,final_outputs/* isStillRequired */.y)(run);
    const ofTasks = run.graph.tasks
        .filter((task) => !(0,added_tasks/* isAddedTask */.cJ)(task.id) && isRequired(task))
        .flatMap((task) => checksOf(run, task).map((check) => ({ ...check, id: `${task.id}/${check.id}`, owner: task.id })));
    const byCommand = new Map();
    for (const check of [...(run.isWhole ? (0,repair_task/* playbookChecks */.hf)(run.playbook) : []), ...ofTasks]) {
        const { vars } = check.owner === undefined ? run.playbook : run.graph.get(check.owner);
        const key = JSON.stringify([check.cmd, vars, /CONVERGE_|BATON_|scripts\//.test(check.cmd) && check.owner]);
        if (!byCommand.has(key))
            byCommand.set(key, check);
    }
    return [...byCommand.values()];
}
function checksOf(run, task) {
    const { isMerged, superseded, passedAt } = run.stateOf(task.id);
    if (superseded || (!run.isSelected(task) && !task.skip?.satisfies))
        return [];
    // People may have undone merged work, which must not come back. A check that no spec states is the project's, and stays.
    const isPeoples = isMerged || (task.skip !== undefined && passedAt === 0);
    return isPeoples ? task.checks.filter(({ at }) => task.spec && at === undefined) : task.checks;
}

// EXTERNAL MODULE: ./build/src/core/schedule/graph.js
var graph = __webpack_require__(61567);
// EXTERNAL MODULE: ./build/src/core/schedule/requests.js
var requests = __webpack_require__(88341);
// EXTERNAL MODULE: ./build/src/core/schedule/select.js
var schedule_select = __webpack_require__(43835);
// EXTERNAL MODULE: ./build/src/core/schedule/spawned.js
var spawned = __webpack_require__(77805);
;// CONCATENATED MODULE: ./build/src/core/schedule/stub.js
/** The task as `run --stub` runs it: the stub is its body, it has no checks, and it keeps its review. */
function asStub(task) {
    const artifact = task.stub === undefined ? undefined : task.handoff?.artifact;
    return {
        ...task,
        body: task.stub === undefined ? { kind: 'none' } : { kind: 'shell', script: task.stub },
        inputs: [],
        outputs: artifact === undefined ? [] : [{ path: artifact, deleted: false }],
        checks: [],
        verify: undefined,
        score: undefined,
        loop: undefined,
        spawning: undefined,
        always: true,
    };
}

;// CONCATENATED MODULE: ./build/src/core/run.js











const UNTOUCHED = Object.freeze((0,state/* newTaskState */.j)());
/** A playbook with the state of its journal, and the graph that the two make. Only recording an event changes it. */
class Run {
    playbook;
    state;
    /** Set in a work job, which may spend only its share of the budget. */
    ceiling;
    /** Every event that is recorded here passes through this first. */
    scrub = (event) => event;
    #graph = new graph/* Graph */.T();
    #selected;
    #fingerprints = new WeakMap();
    #listeners = new Set();
    constructor(playbook, events = []) {
        this.playbook = playbook;
        this.state = (0,fold/* fold */.A)(events);
        this.#buildGraph();
    }
    get graph() {
        return this.#graph;
    }
    get request() {
        return this.state.request ?? { playbook: this.playbook.name, vars: {}, select: [], stub: false };
    }
    stateOf(id) {
        return this.state.tasks.get(id) ?? UNTOUCHED;
    }
    hasPassed(id) {
        return this.stateOf(id).status === 'passed';
    }
    /** Passed as it is defined now. A parent that runs again can give a child that has passed new vars. */
    isDone(task) {
        if (task.skip?.satisfies)
            return true;
        return (this.hasPassed(task.id) && (!(0,graph/* isSpawned */.V)(task) || this.stateOf(task.id).fingerprint === this.fingerprint(task)));
    }
    /** A spawned task goes with the static task that it descends from. */
    isSelected(task) {
        if (task.skip)
            return false;
        return this.#selected === undefined || this.#selected.has(this.#graph.staticOrigin(task).id);
    }
    /** Whether the run covers all that the playbook has to do. */
    get isWhole() {
        return this.#graph.tasks.every((task) => task.skip || this.isSelected(task));
    }
    fingerprint(task) {
        const fingerprint = this.#fingerprints.get(task) ?? (0,schedule_fingerprint/* fingerprintOf */.a)(this.playbook, task, this.request.stub);
        this.#fingerprints.set(task, fingerprint);
        return fingerprint;
    }
    /** A listener is called after the event has been applied to the state. Returns a function that removes it. */
    listen(listener) {
        this.#listeners.add(listener);
        return () => this.#listeners.delete(listener);
    }
    record(event) {
        this.#take({ ...this.scrub(event), at: Date.now() }, 'here');
    }
    /** Takes in an event that was recorded elsewhere. */
    replay(event) {
        this.#take(event, 'elsewhere');
    }
    #take(event, origin) {
        (0,fold/* apply */.B)(this.state, event);
        if (['run-started', 'work-dropped', 'change-requested'].includes(event.type))
            this.#buildGraph();
        if (event.type === 'task-reopened' && event.task === repair_task/* REPAIR_TASK */.El)
            this.#addRepairTask();
        if (event.type === 'children-linked') {
            const linked = event.linked.map((child) => child.id);
            if (event.dropped.length > 0 || linked.some((id) => this.#graph.has(id)))
                this.#buildGraph();
            else
                this.#addChildren(linked);
        }
        for (const listener of this.#listeners)
            listener(event, origin);
    }
    #buildGraph() {
        const { stub, select } = this.request;
        const tasks = this.playbook.tasks.map((task) => (0,requests/* isRevisedAfterCompletion */.Pp)(this, task) ? { ...task, skip: undefined } : task);
        this.#graph = new graph/* Graph */.T(stub ? tasks.map(asStub) : tasks);
        if (!stub)
            this.#addChildren(this.state.spawned.keys());
        this.#selected = select.length > 0 ? (0,schedule_select/* selectTasks */.nR)(this.#graph, select) : undefined;
        if (!stub)
            this.#addFollowUps();
        if (this.state.tasks.has(repair_task/* REPAIR_TASK */.El))
            this.#addRepairTask();
    }
    #addFollowUps() {
        for (let number = 1; number <= this.state.lastFollowUp; number++) {
            const id = (0,added_tasks/* followUpId */.y4)(number);
            if (!this.state.tasks.has(id) || this.#graph.has(id))
                continue;
            this.#graph.add(followUpTask(this, id));
            this.#selected?.add(id);
        }
    }
    /** The repair task is part of a run only where the playbook's own checks are. */
    #addRepairTask() {
        if (this.#graph.has(repair_task/* REPAIR_TASK */.El) || this.request.stub || !this.isWhole)
            return;
        const task = (0,repair_task/* repairTask */.F_)(this.playbook, this.#graph.tasks);
        if (task.checks.length === 0)
            return;
        this.#graph.add(task);
        this.#selected?.add(task.id);
    }
    #addChildren(ids) {
        for (const id of ids) {
            const child = this.state.spawned.get(id);
            // An edit may have removed the parent, or given the id to a static task.
            if (child?.needs && this.#graph.has(child.parent) && !this.#graph.has(id)) {
                this.#graph.add((0,spawned/* renderChild */.tA)(this.playbook, child));
            }
        }
    }
}


/***/ }),

/***/ 16522:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WC: () => (/* binding */ followUpNumber),
/* harmony export */   cJ: () => (/* binding */ isAddedTask),
/* harmony export */   y4: () => (/* binding */ followUpId)
/* harmony export */ });
/** Whether a run has gained this task by itself, as a repair or a follow-up. No playbook holds such a task. */
function isAddedTask(id) {
    return /^baton-(?:repair|follow-up-\d+)$/.test(id);
}
function followUpId(number) {
    return `baton-follow-up-${number}`;
}
/** Which of a run's follow-ups has this id, from 1. */
function followUpNumber(id) {
    const [, number] = /^baton-follow-up-(\d+)$/.exec(id) ?? [];
    return number === undefined ? undefined : Number(number);
}


/***/ }),

/***/ 71804:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ finalOutputs),
/* harmony export */   y: () => (/* binding */ isStillRequired)
/* harmony export */ });
/* harmony import */ var _support_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61666);

/**
 * Returns a function that gives a task's outputs, except those that a downstream task has deleted or has created again.
 */
function finalOutputs(run) {
    if (!run.graph.hasDeletions)
        return ({ outputs }) => outputs;
    const passed = run.graph.tasks.filter((task) => run.hasPassed(task.id));
    const declared = passed.flatMap((task) => task.outputs.map((output) => ({ task, output })));
    const deletions = declared.filter(({ output }) => output.deleted);
    return (task) => task.outputs.filter(({ path, deleted }) => {
        const opposites = deleted ? declared.filter(({ output }) => !output.deleted) : deletions;
        return !opposites.some((other) => ((0,_support_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(other.output.path, path) || (deleted && (0,_support_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .covers */ .hU)(path, other.output.path))) &&
            run.graph.downstreamOf([task]).has(other.task));
    });
}
/**
 * Returns a function that tells whether a task's outputs and checks must still hold after downstream tasks have run.
 */
function isStillRequired(run) {
    const outputsOf = finalOutputs(run);
    return (task) => task.final && outputsOf(task).length === task.outputs.length;
}


/***/ }),

/***/ 61567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Graph),
/* harmony export */   V: () => (/* binding */ isSpawned)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14664);

/** The tasks of a run, static and spawned, with their dependency and parent edges. */
class Graph {
    #tasks = new Map();
    #children = new Map();
    #dependents = new Map();
    /** Whether any task declares a path deleted. */
    hasDeletions = false;
    constructor(tasks = []) {
        for (const task of tasks)
            this.add(task);
    }
    get byId() {
        return this.#tasks;
    }
    get tasks() {
        return [...this.#tasks.values()];
    }
    add(task) {
        this.#tasks.set(task.id, task);
        this.hasDeletions ||= task.outputs.some(({ deleted }) => deleted);
        if (task.parent !== undefined)
            (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .addTo */ .DN)(this.#children, task.parent, task);
        for (const need of task.needs)
            (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .addTo */ .DN)(this.#dependents, need.id, task);
    }
    has(id) {
        return this.#tasks.has(id);
    }
    get(id) {
        const task = this.#tasks.get(id);
        if (!task)
            throw new Error(`The graph has no task ${id}`);
        return task;
    }
    parentOf(task) {
        return task.parent === undefined ? undefined : this.get(task.parent);
    }
    childrenOf(task) {
        return this.#children.get(task.id) ?? [];
    }
    /** Leaves out a spawned task's edge to a task that an edit has since removed. */
    needsOf(task) {
        return task.needs.flatMap((need) => this.#tasks.get(need.id) ?? []);
    }
    dependentsOf(task) {
        return this.#dependents.get(task.id) ?? [];
    }
    /** The task, then its parent, and so on to the top. */
    lineageOf(task) {
        const parent = this.parentOf(task);
        return parent ? [task, ...this.lineageOf(parent)] : [task];
    }
    /** The task and all below it, each parent before its children. */
    familyOf(task) {
        return [task, ...this.childrenOf(task).flatMap((child) => this.familyOf(child))];
    }
    staticOrigin(task) {
        return this.lineageOf(task).find((member) => !isSpawned(member)) ?? task;
    }
    /** Every task that waits, directly or not, for one of `tasks`: dependents, their descendants, and parents. */
    downstreamOf(tasks) {
        const entered = new Set();
        return reach(tasks, (task) => {
            const dependents = this.dependentsOf(task).filter((dependent) => !entered.has(dependent));
            for (const dependent of dependents)
                entered.add(dependent);
            const parent = this.parentOf(task);
            return [...dependents.flatMap((dependent) => this.familyOf(dependent)), ...(parent ? [parent] : [])];
        });
    }
    /**
     * Every task that one of `tasks` waits for, directly or not. The search leaves out `known` tasks, and stops at them.
     */
    upstreamOf(tasks, known) {
        return reach(tasks, (task) => {
            const needs = this.lineageOf(task).flatMap((member) => this.needsOf(member));
            return [...needs, ...this.childrenOf(task)].filter((other) => !known?.has(other));
        });
    }
}
function isSpawned(task) {
    return task.template !== undefined;
}
function reach(from, next) {
    return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .closure */ .Cx)(from.flatMap(next), next);
}


/***/ }),

/***/ 56098:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   El: () => (/* binding */ REPAIR_TASK),
/* harmony export */   F_: () => (/* binding */ repairTask),
/* harmony export */   hf: () => (/* binding */ playbookChecks)
/* harmony export */ });
/* harmony import */ var _playbook_agent_task_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30320);

/** The task that a run gains when the playbook's own checks fail at the gate. */
const REPAIR_TASK = 'baton-repair';
const PROMPT = "Every task of this playbook has passed, but the playbook's own checks fail on the result. Find the cause and mend it. Keep what the tasks did, and do not weaken a check.";
/** The playbook's own checks, and those of its active goals. */
function playbookChecks({ checks, goals }) {
    const ofGoals = goals
        .filter((goal) => goal.status === 'active')
        .flatMap((goal) => goal.checks.map((check) => ({ ...check, id: `${goal.id}/${check.id}` })));
    return [...checks, ...ofGoals];
}
/** It follows all of `tasks`, has the agent of the last one, and may change nothing that any of them protects. */
function repairTask(playbook, tasks) {
    const { ai = [], allowedTools } = tasks.findLast(({ body }) => body.kind === 'agent') ?? {};
    return (0,_playbook_agent_task_js__WEBPACK_IMPORTED_MODULE_0__/* .agentTask */ .f)({
        id: REPAIR_TASK,
        title: "Make the playbook's checks pass",
        location: { file: playbook.file, line: 1 },
        body: { kind: 'agent', prompt: PROMPT },
        needs: tasks.filter(({ parent, skip }) => !parent && !skip).map(({ id }) => ({ id, reason: 'order' })),
        checks: playbookChecks(playbook),
        vars: playbook.vars,
        protect: [...new Set(tasks.flatMap(({ protect }) => protect))],
        ai,
        allowedTools,
        // The gate runs the same checks as the playbook's.
        final: false,
    });
}


/***/ }),

/***/ 88341:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KW: () => (/* binding */ requestsForVerifier),
/* harmony export */   Pp: () => (/* binding */ isRevisedAfterCompletion),
/* harmony export */   e1: () => (/* binding */ canReviseCompleted),
/* harmony export */   js: () => (/* binding */ openRequests),
/* harmony export */   tX: () => (/* binding */ standingRequests)
/* harmony export */ });
/* harmony import */ var _added_tasks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16522);

/** The words of people that the task's work must follow, oldest first. */
function standingRequests({ requests }) {
    return requests.filter(({ isOutdated }) => !isOutdated);
}
/** The requests that the task has not passed with. A pass whose work was then lost to a conflict does not count. */
function openRequests({ requests, attempts, passedAt }) {
    const lastKept = attempts.findLast(({ position, isDiscarded }) => position < passedAt && !isDiscarded);
    return requests.filter(({ position }) => position > (lastKept?.position ?? 0));
}
/** The task's standing requests, and those of the follow-ups that may have changed its work since it was last edited. */
function requestsForVerifier(run, task) {
    const state = run.stateOf(task.id);
    const builtAt = state.attempts.find(({ fingerprint }) => fingerprint === state.fingerprint)?.position ?? 0;
    const ofFollowUps = [...run.state.tasks]
        .filter(([id, { attempts }]) => id !== task.id && (0,_added_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .followUpNumber */ .WC)(id) !== undefined && attempts.length > 0)
        .flatMap(([, followUp]) => standingRequests(followUp))
        .filter(({ position }) => position > builtAt);
    return [...standingRequests(state), ...ofFollowUps].sort((a, b) => a.position - b.position);
}
/**
 * In place, a pass marks a spec complete in the user's own files. Such a spec is not skipped while a person's request is
 * open, nor for the rest of the start that meets the request.
 */
function isRevisedAfterCompletion(run, task) {
    const state = run.stateOf(task.id);
    const last = state.requests.at(-1);
    if (!last || !canReviseCompleted(run, task))
        return false;
    return last.position > state.passedAt || state.passedAt > run.state.startedAt;
}
function canReviseCompleted(run, { id, skip }) {
    return skip?.satisfies === true && run.state.source === undefined && run.stateOf(id).passedAt > 0;
}


/***/ }),

/***/ 43835:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uz: () => (/* binding */ findTasks),
/* harmony export */   VX: () => (/* binding */ findTask),
/* harmony export */   nR: () => (/* binding */ selectTasks),
/* harmony export */   wC: () => (/* binding */ matching)
/* harmony export */ });
/* harmony import */ var _playbook_task_references_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35759);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51622);


/** The ids of the static tasks that the references name, and of every task that the named tasks need. */
function selectTasks(graph, references) {
    const selected = new Set();
    let added = references.flatMap((reference) => matching(graph, reference)).map((task) => graph.staticOrigin(task));
    while (added.length > 0) {
        const found = [...added, ...graph.upstreamOf(added, selected)];
        for (const task of found)
            selected.add(task);
        const ancestors = new Set(found.flatMap((task) => graph.lineageOf(task)));
        added = [...ancestors].filter((ancestor) => ancestor.bodyFirst && !selected.has(ancestor));
    }
    return new Set([...selected].map((task) => task.id));
}
/** The tasks that a user's reference names; an error if it names none. */
function findTasks(graph, reference) {
    const found = new _playbook_task_references_js__WEBPACK_IMPORTED_MODULE_0__/* .References */ .N(graph.byId).resolve(reference);
    if ('problem' in found)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${found.problem} ${found.hint}`);
    return found.tasks;
}
function findTask(graph, reference) {
    const [task, ...others] = findTasks(graph, reference);
    if (task && others.length === 0)
        return task;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`"${reference}" names more than one task. Give one task's id.`);
}
/**
 * Like `findTasks`, but finding nothing is no error: a stored selection may name a task that has been removed since.
 */
function matching(graph, reference, from) {
    const found = new _playbook_task_references_js__WEBPACK_IMPORTED_MODULE_0__/* .References */ .N(graph.byId).resolve(reference, from);
    return 'tasks' in found ? found.tasks : [];
}


/***/ }),

/***/ 77805:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vo: () => (/* binding */ isFromDiscardedAttempt),
/* harmony export */   aL: () => (/* binding */ varsOf),
/* harmony export */   tA: () => (/* binding */ renderChild)
/* harmony export */ });
/* harmony import */ var _playbook_must_run_once_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39704);
/* harmony import */ var _playbook_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59395);
/* harmony import */ var _playbook_vars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95867);
/* harmony import */ var _run_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23917);




/** The task that a recorded spawn stands for. */
function renderChild(playbook, { request, parent, needs = [] }) {
    const template = templateOf(playbook, request) ?? missingTemplate(request.template);
    const vars = (0,_playbook_vars_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeVars */ .Rc)(playbook.vars, varsOf(playbook, template, request).vars);
    const task = (0,_playbook_must_run_once_js__WEBPACK_IMPORTED_MODULE_3__/* .withMustRunOnce */ .wR)(playbook, (0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_0__/* .renderTask */ .eK)(template, { id: request.id, parent, vars }));
    return { ...task, dependsOn: [...task.dependsOn, ...request.after], needs };
}
function varsOf(playbook, template, request) {
    const { id, vars: explicit, wave } = request;
    const inherited = (0,_playbook_vars_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeVars */ .Rc)(playbook.vars, request.inherited);
    return (0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_0__/* .childVars */ .fm)(template, { explicit, inherited, wave, execDir: (0,_run_names_js__WEBPACK_IMPORTED_MODULE_1__/* .execFolder */ .QD)(playbook, id) });
}
function templateOf(playbook, { template, source }) {
    return source ? (0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_0__/* .parseTemplate */ .QC)(source.text, template, source.params).template : playbook.templates.get(template);
}
/**
 * Stands in for a template that has been deleted. Its input is the missing file, so the child is blocked and names that
 * file.
 */
function missingTemplate(file) {
    const { template } = (0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_0__/* .parseTemplate */ .QC)(`---\ninputs: [${JSON.stringify(file)}]\n---\nThe template is gone.`, file);
    if (!template)
        throw new Error(`Cannot stand in for the template ${file}`);
    return template;
}
/** Whether a child was asked for by an attempt whose files were never merged, so that it has nothing to build on. */
function isFromDiscardedAttempt({ tasks }, { parent, askedIn }) {
    return tasks.get(parent)?.attempts[askedIn - 1]?.isDiscarded === true;
}


/***/ }),

/***/ 7577:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ declaredPaths),
/* harmony export */   Fo: () => (/* binding */ requireCommit),
/* harmony export */   KZ: () => (/* binding */ runBranch),
/* harmony export */   b$: () => (/* binding */ checkOut),
/* harmony export */   sp: () => (/* binding */ loadAt)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _core_run_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23917);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51622);
/* harmony import */ var _workspace_git_lfs_checkout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74376);
/* harmony import */ var _workspace_git_lfs_filter_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77978);
/* harmony import */ var _workspace_git_lfs_store_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97263);
/* harmony import */ var _workspace_git_refs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(98260);







async function requireCommit(git, commit) {
    try {
        return await (0,_workspace_git_refs_js__WEBPACK_IMPORTED_MODULE_5__/* .fetchCommit */ .iH)(git, commit);
    }
    catch (error) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`The run's source, ${commit}, is not in this checkout and cannot be fetched. Check it out first (in actions/checkout, "ref" or "fetch-depth: 0"). ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}`);
    }
}
/** LFS files are left as pointers, since a plan has no use for their contents. */
async function checkOut(git, commit) {
    if ((await git.commitOf('HEAD')) !== commit)
        await (0,_workspace_git_lfs_filter_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutLfsFilter */ .WO)(git).run(['checkout', '--quiet', '--force', '--detach', commit]);
}
async function loadAt(git, { compile }, source, request) {
    await checkOut(git, source.commit);
    await checkOutPlaybookFiles(git, source.project);
    return compile(node_path__WEBPACK_IMPORTED_MODULE_0__.join(git.top, source.project), request, source.policy);
}
/** A task's fingerprint covers the files in its folder. On the user's machine, it covers the contents of LFS files. */
async function checkOutPlaybookFiles(git, project) {
    const { localCopy } = git.upstream;
    if (!localCopy || !(await _workspace_git_lfs_store_js__WEBPACK_IMPORTED_MODULE_4__/* .LfsStore */ .n.of(localCopy)).exists)
        return;
    if (!(await (0,_workspace_git_lfs_filter_js__WEBPACK_IMPORTED_MODULE_3__/* .checkLfsUse */ .Hv)(git, await (0,_workspace_git_lfs_filter_js__WEBPACK_IMPORTED_MODULE_3__/* .listAttributeFiles */ .G5)(git))))
        return;
    await (0,_workspace_git_lfs_checkout_js__WEBPACK_IMPORTED_MODULE_2__/* .checkOutLfsFiles */ .r)(git, { under: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(project, '.converge/') });
}
function runBranch(playbook, { project, base, isDefault }) {
    return (0,_core_run_names_js__WEBPACK_IMPORTED_MODULE_1__/* .publicName */ .px)(playbook, project, isDefault ? undefined : base);
}
/** The paths that travel even if git ignores them, for the work of these tasks, from the top of the repository. */
function declaredPaths(run, tasks, { project, policy }) {
    const outputs = tasks.flatMap((task) => run.graph.lineageOf(task)).flatMap((task) => task.outputs);
    const paths = [_core_run_names_js__WEBPACK_IMPORTED_MODULE_1__/* .ARTIFACTS */ .ym, ...policy.carry, ...outputs.map((output) => output.path)];
    return [...new Set(paths)].filter((each) => !node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute(each)).map((each) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(project, each));
}


/***/ }),

/***/ 54487:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _0: () => (/* binding */ openJournal),
/* harmony export */   a0: () => (/* binding */ readJournal),
/* harmony export */   fY: () => (/* binding */ writeJournal),
/* harmony export */   yq: () => (/* binding */ archiveJournal)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _core_journal_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16714);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51622);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90710);




function readJournal(file) {
    return read(file).events;
}
function writeJournal(file, events) {
    (0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__/* .replaceFile */ .fR)(file, _core_journal_format_js__WEBPACK_IMPORTED_MODULE_1__/* .HEADER */ .El + events.map(_core_journal_format_js__WEBPACK_IMPORTED_MODULE_1__/* .serialize */ .lK).join(''));
}
/** Opens a journal to append to it, dropping a torn last line. The caller holds the run's lock. */
function openJournal(file) {
    const { events, intactBytes } = read(file);
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync(file, 'a+');
    const written = [node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(descriptor).subarray(0, intactBytes)];
    const write = (text) => {
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync(descriptor, text);
            written.push(Buffer.from(text));
        }
        catch (error) {
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`Cannot write to ${file}: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. Fix that and run again to resume.`);
        }
    };
    node_fs__WEBPACK_IMPORTED_MODULE_0__.ftruncateSync(descriptor, intactBytes);
    if (intactBytes === 0)
        write(_core_journal_format_js__WEBPACK_IMPORTED_MODULE_1__/* .HEADER */ .El);
    return {
        events,
        append: (event) => write((0,_core_journal_format_js__WEBPACK_IMPORTED_MODULE_1__/* .serialize */ .lK)(event)),
        close() {
            node_fs__WEBPACK_IMPORTED_MODULE_0__.fsyncSync(descriptor);
            restoreIfChanged(file, Buffer.concat(written));
            node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(descriptor);
        },
    };
}
/** Puts an old journal aside, so that starting over destroys nothing. */
function archiveJournal(file) {
    if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file))
        node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync(file, file.replace(/\.jsonl$/, `.${Date.now()}.jsonl`));
}
function read(file) {
    try {
        return (0,_core_journal_format_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJournal */ .z8)(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file), file);
    }
    catch (error) {
        if ((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'ENOENT'))
            return { events: [], intactBytes: 0 };
        throw error;
    }
}
/** A task may have removed the journal, with `git clean -x`, or written to it. This process knows what it should hold. */
function restoreIfChanged(file, written) {
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file) || !node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file).equals(written))
        (0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__/* .replaceFile */ .fR)(file, written);
}


/***/ }),

/***/ 58324:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ withLock),
/* harmony export */   m: () => (/* binding */ lockHolder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58500);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51622);





const CLAIM = /^lock\.(\d+)\.(\d*)\./;
const TRIES = 4;
/**
 * Runs `action` while no other process holds the folder's lock.
 *
 * Each contender leaves a claim that names its process, then looks for others. A dead process's claim counts for
 * nothing, so a killed run needs no clean-up and there is no stale lock to fight over.
 */
async function withLock(folder, action) {
    node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync(folder, { recursive: true });
    const own = `lock.${process.pid}.${startTime(process.pid) ?? ''}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`;
    const claim = node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, own);
    for (let tries = 1;; tries++) {
        node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync(claim, '');
        const holder = lockHolder(folder, own);
        if (holder === undefined)
            break;
        node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(claim);
        if (tries === TRIES) {
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`This playbook is already running, in process ${holder}. Wait for it to end, or stop it.`);
        }
        // Two processes that start together each see the other's claim. Random pauses let one of them win.
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setTimeout)((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(5, 60));
    }
    try {
        for (const name of claimsIn(folder, own)) {
            if (liveProcess(name) === undefined)
                node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, name), { force: true });
        }
        return await action();
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(claim, { force: true });
    }
}
/** The live process that has a claim on the folder, if any. */
function lockHolder(folder, except) {
    return claimsIn(folder, except)
        .map(liveProcess)
        .find((pid) => pid !== undefined);
}
function claimsIn(folder, except) {
    return node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(folder) ? node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync(folder).filter((name) => name !== except && CLAIM.test(name)) : [];
}
function liveProcess(claim) {
    const [, digits, started] = CLAIM.exec(claim) ?? [];
    const pid = Number(digits);
    if (started)
        return startTime(pid) === started ? pid : undefined;
    try {
        process.kill(pid, 0);
        return pid;
    }
    catch (error) {
        return (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .hasCode */ .up)(error, 'EPERM') ? pid : undefined;
    }
}
/** Tells a process from a later one with the same number. Absent for a dead process, and where there is no /proc. */
function startTime(pid) {
    try {
        const stat = node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync(`/proc/${pid}/stat`, 'utf8');
        const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
        return fields[0] === 'Z' ? undefined : fields[19];
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 46277:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ locatePlaybook)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _features_compile_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74058);
/* harmony import */ var _features_specs_load_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15818);
/* harmony import */ var _playbook_locate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30539);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51622);






/** The project and the playbook that the command line names. `--spec` may be relative to `--dir`, here or the root. */
function locatePlaybook({ dir, playbook, spec }) {
    const root = (0,_playbook_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .findProjectRoot */ .pj)(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(dir));
    if (spec === undefined)
        return { root, name: (0,_features_compile_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(root, playbook) };
    if (playbook !== undefined)
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo('Name a playbook or --spec, not both.');
    const found = [dir, '.', root].map((from) => node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(from, spec)).find((each) => node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(each));
    const inProject = found && node_path__WEBPACK_IMPORTED_MODULE_1__.relative(root, node_path__WEBPACK_IMPORTED_MODULE_1__.join(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(found)), node_path__WEBPACK_IMPORTED_MODULE_1__.basename(found)));
    return { root, name: (0,_features_specs_load_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOfSpecs */ .d)(root, inProject ?? spec) };
}


/***/ }),

/***/ 20099:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ parseSetting),
/* harmony export */   Z: () => (/* binding */ appendConfig)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);

/** Adds settings to a git configuration file, with no process for each. It is for names that the file does not have yet. */
function appendConfig(file, settings) {
    node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync(file, `\n${settings.map(formatSetting).join('')}`);
}
function formatSetting([name, value]) {
    const [section, ...rest] = name.split('.');
    const key = rest.pop();
    return `[${section}${rest.length > 0 ? ` ${quote(rest.join('.'))}` : ''}]\n\t${key} = ${quote(value)}\n`;
}
function quote(text) {
    return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}
/** One entry of `git config -z`. A name with no value means true. */
function parseSetting(entry) {
    const end = entry.indexOf('\n');
    return end === -1 ? [entry, 'true'] : [entry.slice(0, end), entry.slice(end + 1)];
}


/***/ }),

/***/ 80700:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   COMMITTER: () => (/* binding */ COMMITTER),
/* harmony export */   Git: () => (/* binding */ Git),
/* harmony export */   GitError: () => (/* binding */ GitError)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var execa__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66085);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51622);
/* harmony import */ var _support_file_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96634);
var _a;





const COMMITTER = { name: 'Baton', email: 'baton@localhost' };
class GitError extends _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo {
}
/** No program that a repository configures may run, and no clean-up may remove objects that have no ref yet. */
const SETTINGS = [
    'core.hooksPath=/dev/null',
    'core.fsmonitor=false',
    'core.quotePath=false',
    'gc.auto=0',
    'maintenance.auto=false',
    'submodule.recurse=false',
];
const ENVIRONMENT = {
    // Set when Baton is started from a git hook, and would lead every command to that repository.
    GIT_DIR: undefined,
    GIT_WORK_TREE: undefined,
    GIT_INDEX_FILE: undefined,
    GIT_AUTHOR_NAME: COMMITTER.name,
    GIT_AUTHOR_EMAIL: COMMITTER.email,
    GIT_COMMITTER_NAME: COMMITTER.name,
    GIT_COMMITTER_EMAIL: COMMITTER.email,
    GIT_TERMINAL_PROMPT: '0',
};
const REMOTE_COMMANDS = ['clone', 'fetch', 'push', 'ls-remote'];
/** `merge-tree --write-tree` came with this version. */
const OLDEST = { major: 2, minor: 38 };
class Git {
    /** The top of the working tree. */
    top;
    #view;
    /** Shared by all views of one repository, so that git is asked only once. */
    #known = { answers: new Map() };
    constructor(top, view = {}) {
        this.top = top;
        this.#view = view;
    }
    /** The repository that holds a folder. Absent if there is none, or no git. */
    static async find(folder) {
        const top = await new _a(folder).maybe(['rev-parse', '--show-toplevel']);
        return top ? new _a(top) : undefined;
    }
    get upstream() {
        return this.#view.upstream ?? {};
    }
    /** The same repository, with more environment for every command. */
    with(env) {
        return this.#changed({ env: { ...this.#view.env, ...env } });
    }
    /** The same repository, with more environment for the commands that talk to a remote, and no others. */
    withCredentials(credentials) {
        return this.#changed({ credentials });
    }
    /** The same repository, with more `name=value` settings, which override its configuration. */
    withSettings(settings) {
        return this.#changed({ settings: [...(this.#view.settings ?? []), ...settings] });
    }
    withUpstream(upstream) {
        return this.#changed({ upstream: { unreachable: new Map(), ...upstream } });
    }
    /** The repository in a folder of this one. It has the same credentials, and the user's copy of that folder if any. */
    inSubmodule(folder) {
        const copy = this.upstream.localCopy && node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.upstream.localCopy.top, folder);
        const localCopy = copy && node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(copy, '.git')) ? new _a(copy) : undefined;
        const upstream = { ...this.upstream, localCopy };
        return new _a(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.top, folder), { credentials: this.#view.credentials, upstream });
    }
    #changed(change) {
        const git = new _a(this.top, { ...this.#view, ...change });
        git.#known = this.#known;
        return git;
    }
    async result(args, { input, env } = {}) {
        const { exitCode, stdout, stderr, shortMessage } = await (0,execa__WEBPACK_IMPORTED_MODULE_4__/* .execa */ .Ho)('git', [...[...SETTINGS, ...(this.#view.settings ?? [])].flatMap((setting) => ['-c', setting]), ...args], {
            cwd: this.top,
            env: {
                ...ENVIRONMENT,
                ...this.#view.env,
                ...(REMOTE_COMMANDS.includes(args[args[0] === 'lfs' ? 1 : 0] ?? '') && this.#view.credentials),
                ...env,
            },
            ...(input === undefined
                ? { stdin: 'ignore' }
                : { input: typeof input === 'string' ? (0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeNames */ .B)(input) : input }),
            encoding: 'buffer',
            reject: false,
            maxBuffer: 500_000_000,
            // Ctrl-C goes to the whole foreground group, and must not cut short the saving of finished work.
            detached: true,
        });
        const text = (bytes = new Uint8Array()) => (0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeNames */ .$)(Buffer.from(bytes));
        return { code: exitCode ?? -1, stdout: text(stdout), stderr: text(stderr) || (shortMessage ?? '') };
    }
    async run(args, options) {
        const { code, stdout, stderr } = await this.result(args, options);
        if (code !== 0)
            throw new GitError(`git ${args.find((arg) => /^[a-z][a-z-]+$/.test(arg))} failed: ${stderr.trim()}`);
        return stdout;
    }
    /** For a command whose output can never change, such as the tree of a commit's id. It is run only once. */
    async runOnce(args, options) {
        const key = JSON.stringify([args, options]);
        const answer = this.#known.answers.get(key) ?? (await this.run(args, options));
        this.#known.answers.set(key, answer);
        return answer;
    }
    /** The output, or nothing if the command fails. */
    async maybe(args, options) {
        const { code, stdout } = await this.result(args, options);
        return code === 0 ? stdout : undefined;
    }
    /** The output of a command that was given `-z`. */
    async list(args, options) {
        return (await this.run(args, options)).split('\0').filter(Boolean);
    }
    commitOf(revision) {
        return this.maybe(['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`]);
    }
    /** A file's exact bytes at a commit. Absent if the commit has no such file. */
    async readFile(commit, file) {
        const object = await this.maybe(['rev-parse', '--verify', '--quiet', `${commit}:${file}`]);
        return object ? (await this.readBlobs([object]))[0] : undefined;
    }
    async readBlobs(objects) {
        if (objects.length === 0)
            return [];
        const { stdout } = await (0,execa__WEBPACK_IMPORTED_MODULE_4__/* .execa */ .Ho)('git', ['cat-file', '--batch=%(objectsize)'], {
            cwd: this.top,
            env: { ...ENVIRONMENT, ...this.#view.env },
            input: `${objects.join('\n')}\n`,
            encoding: 'buffer',
            stripFinalNewline: false,
            maxBuffer: 2_000_000_000,
            detached: true,
        });
        const bytes = Buffer.from(stdout.buffer, stdout.byteOffset, stdout.length);
        let end = -1;
        return objects.map(() => {
            const start = bytes.indexOf('\n', end + 1) + 1;
            end = start + Number(bytes.toString('latin1', end + 1, start));
            return bytes.subarray(start, end);
        });
    }
    /** The absolute path of the repository's own index, or of its objects. */
    async pathOf(name) {
        const [own = '', common = ''] = await this.#folders();
        return node_path__WEBPACK_IMPORTED_MODULE_1__.join(name === 'index' ? own : common, name);
    }
    /** The git folder that all of the repository's worktrees share. */
    async commonFolder() {
        return (await this.#folders())[1] ?? '';
    }
    #folders() {
        // A plain clone needs no process to say where its git folder is.
        const plain = node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.top, '.git');
        if (!this.#known.folders &&
            node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(plain, 'objects')) &&
            !node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(plain, 'commondir')))
            this.#known.folders = Promise.resolve([node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(plain), node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(plain)]);
        this.#known.folders ??= new _a(this.top)
            .run(['rev-parse', '--path-format=absolute', '--git-dir', '--git-common-dir'])
            .then((lines) => lines.split('\n'));
        return this.#known.folders;
    }
    async requireVersion() {
        const version = await this.run(['version']);
        const [major = 0, minor = 0] = version.match(/\d+/g)?.map(Number) ?? [];
        if (major > OLDEST.major || (major === OLDEST.major && minor >= OLDEST.minor))
            return;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`Merging work needs git ${OLDEST.major}.${OLDEST.minor} or later, and this is ${version}. Upgrade git.`);
    }
}
_a = Git;


/***/ }),

/***/ 28617:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ LINK_MODE),
/* harmony export */   Fe: () => (/* binding */ SUBMODULE_MODE),
/* harmony export */   vY: () => (/* binding */ readIndex)
/* harmony export */ });
const LINK_MODE = '120000';
const SUBMODULE_MODE = '160000';
/** Each tracked path with its entry. */
async function readIndex(git) {
    const entries = new Map();
    for (const line of await git.list(['ls-files', '--stage', '-z'])) {
        const [, mode = '', id = '', file = ''] = /^(\d+) (\w+) \d\t(.*)$/s.exec(line) ?? [];
        entries.set(file, { mode, id });
    }
    return entries;
}


/***/ }),

/***/ 74376:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ checkOutLfsFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70370);
/* harmony import */ var _support_file_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96634);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90710);
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12618);
/* harmony import */ var _lfs_filter_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77978);
/* harmony import */ var _lfs_pointer_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(13347);
/* harmony import */ var _lfs_store_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97263);
/* harmony import */ var _objects_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69948);










/** Isolated jobs share the user's store, so what one job has downloaded serves the next. */
const oneDownloadAtATime = (0,p_limit__WEBPACK_IMPORTED_MODULE_7__/* ["default"] */ .A)(1);
/**
 * Gives contents to the LFS files of the index that are pointers on disk. Objects that cannot be had are a warning,
 * since no task may need them.
 */
async function checkOutLfsFiles(checkout, { under = '', prefix = '' } = {}) {
    await (0,_lfs_filter_js__WEBPACK_IMPORTED_MODULE_4__/* .installLfsFilter */ .LH)(checkout);
    const git = (0,_lfs_filter_js__WEBPACK_IMPORTED_MODULE_4__/* .withLfsFilter */ .av)(checkout);
    const files = (await pointerFiles(git)).filter(({ file }) => file.startsWith(under));
    const store = await _lfs_store_js__WEBPACK_IMPORTED_MODULE_5__/* .LfsStore */ .n.of(git);
    const problem = await oneDownloadAtATime(() => getObjects(git, store, files));
    const ready = files.filter((file) => store.has(file)).map(({ file }) => file);
    // Git leaves alone a file that it takes to be up to date, as a pointer is.
    for (const file of ready)
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync((0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeNames */ .B)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(git.top, file)));
    if (ready.length > 0) {
        await git
            .withSettings(['lfs.fetchinclude=', 'lfs.fetchexclude='])
            .run(['checkout-index', '--index', '-z', '--stdin'], {
            input: ready.map((file) => `${file}\0`).join(''),
            env: { GIT_LFS_SKIP_SMUDGE: '0' },
        });
    }
    const missing = files.filter((file) => !store.has(file)).map(({ file }) => prefix + file);
    if (problem === undefined || missing.length === 0)
        return;
    git.upstream.onWarning?.(`The Git LFS contents of ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_8__/* .listSome */ .XT)(missing)} cannot be downloaded, so tasks see pointers there. Check that "git lfs fetch" works, or list the paths under lfs.fetchexclude in .lfsconfig. ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(problem, 500)}`);
}
/** A file that an earlier step has filled in or edited is not among them. */
async function pointerFiles(git) {
    const entries = (await git.list(['ls-files', '--stage', '-z', '--', ':(attr:filter=lfs)'])).flatMap((entry) => {
        const [, blob, file] = /^100\d+ (\w+) 0\t(.*)$/s.exec(entry) ?? [];
        const pointer = file && (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .tryRead */ .o_)(() => readPointer(node_path__WEBPACK_IMPORTED_MODULE_1__.join(git.top, file)));
        return blob && file && pointer ? { ...pointer, file, blob } : [];
    });
    const committed = (await git.readBlobs(entries.map(({ blob }) => blob))).map(_lfs_pointer_js__WEBPACK_IMPORTED_MODULE_9__/* .parsePointer */ .v);
    return entries.filter(({ oid }, index) => oid === committed[index]?.oid);
}
function readPointer(file) {
    const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync((0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeNames */ .B)(file));
    return stats.isFile() && stats.size < _lfs_pointer_js__WEBPACK_IMPORTED_MODULE_9__/* .POINTER_LIMIT */ .i ? (0,_lfs_pointer_js__WEBPACK_IMPORTED_MODULE_9__/* .parsePointer */ .v)(node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync((0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeNames */ .B)(file))) : undefined;
}
/** Puts the files' objects in `store`, from the user's store or else the server. Returns the problem, if there is one. */
async function getObjects(git, store, files) {
    const { localCopy } = git.upstream;
    const takeLocal = async () => localCopy && store.takeFrom(await _lfs_store_js__WEBPACK_IMPORTED_MODULE_5__/* .LfsStore */ .n.ofUser(localCopy), files);
    if (files.some((file) => !store.has(file)))
        await takeLocal();
    const missing = files.filter((file) => !store.has(file));
    if (!missing[0] || /^(?:1|true|on|yes|t)$/i.test(process.env.GIT_LFS_SKIP_SMUDGE ?? ''))
        return undefined;
    // `git lfs fetch` takes a revision and no object ids, so it is given a tree of only the missing files.
    const entries = missing.map(({ file, blob }) => `100644 ${blob}\t${file}`);
    const tree = await (0,_objects_js__WEBPACK_IMPORTED_MODULE_6__/* .withEntries */ .bA)(git, (0,_objects_js__WEBPACK_IMPORTED_MODULE_6__/* .emptyTreeLike */ .vr)(missing[0].blob), entries);
    const { code, stderr } = localCopy
        ? await fetchAsUser(localCopy, tree, await git.pathOf('objects'))
        : await git.result(['lfs', 'fetch', 'origin', tree]);
    await takeLocal();
    return code === 0 ? undefined : stderr.trim();
}
/** Only the user's repository knows the real remote, and how to log in to it. `objects` holds the tree. */
async function fetchAsUser(user, tree, objects) {
    const remotes = (await user.run(['remote'])).split('\n');
    const remote = remotes.includes('origin') ? 'origin' : remotes[0];
    if (!remote)
        return { code: 1, stdout: '', stderr: 'The repository has no remote.' };
    return user.result(['lfs', 'fetch', remote, tree], { env: { GIT_ALTERNATE_OBJECT_DIRECTORIES: objects } });
}


/***/ }),

/***/ 77978:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G5: () => (/* binding */ listAttributeFiles),
/* harmony export */   Hv: () => (/* binding */ checkLfsUse),
/* harmony export */   LH: () => (/* binding */ installLfsFilter),
/* harmony export */   WO: () => (/* binding */ withoutLfsFilter),
/* harmony export */   av: () => (/* binding */ withLfsFilter),
/* harmony export */   n_: () => (/* binding */ requireLfs),
/* harmony export */   yA: () => (/* binding */ findLfsAttributes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51622);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90710);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20099);





/** Baton's commands name the LFS filter themselves, so they do the same whether or not the machine has it set up. */
const FILTER = [
    ['filter.lfs.process', 'git-lfs filter-process'],
    ['filter.lfs.clean', 'git-lfs clean -- %f'],
    ['filter.lfs.smudge', 'git-lfs smudge -- %f'],
    ['filter.lfs.required', 'true'],
    ['lfs.storage', 'lfs'],
];
/** A view that stores LFS files as pointers and objects. It checks out pointers, so it never downloads. */
function withLfsFilter(git) {
    return git.withSettings(FILTER.map((setting) => setting.join('='))).with({ GIT_LFS_SKIP_SMUDGE: '1' });
}
/** A view that checks out pointers, and needs no git-lfs. */
function withoutLfsFilter(git) {
    return git.withSettings(['process=', 'clean=', 'smudge=', 'required=false'].map((each) => `filter.lfs.${each}`));
}
/** Sets up the filter in a job's checkout, so that a task's own `git status` and `git add` understand LFS files. */
async function installLfsFilter(git) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1__.join(await git.commonFolder(), 'config');
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, 'utf8').includes('git-lfs filter-process'))
        (0,_config_file_js__WEBPACK_IMPORTED_MODULE_3__/* .appendConfig */ .Z)(file, FILTER);
}
function listAttributeFiles(git) {
    return git.list(['ls-files', '-z', '--', '*.gitattributes']);
}
/** The first `.gitattributes` among `files` that gives some path to LFS. It runs no git. */
function findLfsAttributes(top, files) {
    return [...files].find((file) => (file === '.gitattributes' || file.endsWith('/.gitattributes')) &&
        /^[ \t]*[^#\s].*[ \t]filter=lfs(?:\s|$)/m.test((0,_support_files_js__WEBPACK_IMPORTED_MODULE_2__/* .tryRead */ .o_)(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, file), 'utf8')) ?? ''));
}
/** Whether the attributes among `files` use LFS. Throws if they do and git-lfs is missing. */
async function checkLfsUse(git, files = ['.gitattributes']) {
    const attributes = findLfsAttributes(git.top, files);
    if (attributes)
        await requireLfs(git, `${attributes} keeps files in Git LFS`);
    return attributes !== undefined;
}
/** `why` is a clause that says what needs git-lfs. */
async function requireLfs(git, why) {
    await git.runOnce(['lfs', 'version']).catch(() => {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${why}, and git-lfs is not installed on this machine. Install git-lfs, and run again.`);
    });
}


/***/ }),

/***/ 13347:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ POINTER_LIMIT),
/* harmony export */   v: () => (/* binding */ parsePointer)
/* harmony export */ });
/** A pointer is always smaller than this. */
const POINTER_LIMIT = 1024;
/** git-lfs also reads its two pre-release versions, blank lines, and lines that end in CRLF. */
const POINTER = /^version (?:https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1|http:\/\/git-media\.io\/v\/2)\n(?:ext-\d-.+\n)*oid sha256:([0-9a-f]{64})\n(?:ext-\d-.+\n)*size \+?(\d+)$/;
function parsePointer(content) {
    if (!content || content.length >= POINTER_LIMIT)
        return undefined;
    const text = content.toString().trim();
    const [, oid, size] = POINTER.exec(text.replace(/(?:\r?\n)+/g, '\n')) ?? [];
    // An empty file has no object.
    return oid && Number(size) > 0 ? { oid, size: Number(size) } : undefined;
}


/***/ }),

/***/ 97263:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ withLfsContents),
/* harmony export */   n: () => (/* binding */ LfsStore)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90710);
/* harmony import */ var _lfs_pointer_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13347);





/** A repository's LFS objects on disk, laid out as git-lfs does. Reading and adding them needs no git-lfs. */
class LfsStore {
    #folder;
    constructor(folder) {
        this.#folder = folder;
    }
    /** The store in the usual place, which is where a job's checkout always has it. */
    static async of(git) {
        return new LfsStore(node_path__WEBPACK_IMPORTED_MODULE_2__.join(await git.commonFolder(), 'lfs'));
    }
    /** The store of the user's repository, which `lfs.storage` may have moved. */
    static async ofUser(git) {
        const storage = await git.runOnce(['config', '--default=lfs', 'lfs.storage']);
        return new LfsStore(node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(await git.commonFolder(), storage || 'lfs'));
    }
    /** False for a repository that has never used LFS. */
    get exists() {
        return node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(this.#folder, 'objects'));
    }
    pathOf(oid) {
        return node_path__WEBPACK_IMPORTED_MODULE_2__.join(this.#folder, 'objects', oid.slice(0, 2), oid.slice(2, 4), oid);
    }
    has({ oid, size }) {
        return (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .tryRead */ .o_)(() => node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync(this.pathOf(oid)).size) === size;
    }
    /** Adds a file that is known to have this id. The object appears whole or not at all. */
    add(oid, file) {
        const [staged, target] = [node_path__WEBPACK_IMPORTED_MODULE_2__.join(this.#folder, 'tmp', (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()), this.pathOf(oid)];
        for (const each of [staged, target])
            node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2__.dirname(each), { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_1__.copyFileSync(file, staged, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.COPYFILE_FICLONE);
        node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync(staged, target);
    }
    /** Copies the objects that `other` has and this store lacks. */
    takeFrom(other, pointers) {
        for (const pointer of pointers) {
            if (!this.has(pointer) && other.has(pointer))
                this.add(pointer.oid, other.pathOf(pointer.oid));
        }
    }
}
/** Replaces each blob that is a pointer with the content that it stands for, if the job has that content. */
async function withLfsContents(git, blobs) {
    const pointers = blobs.map(_lfs_pointer_js__WEBPACK_IMPORTED_MODULE_4__/* .parsePointer */ .v);
    if (!pointers.some(Boolean))
        return blobs;
    const store = await LfsStore.of(git);
    return blobs.map((blob, index) => {
        const pointer = pointers[index];
        return pointer && store.has(pointer) ? node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync(store.pathOf(pointer.oid)) : blob;
    });
}


/***/ }),

/***/ 69948:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mr: () => (/* binding */ pathsIn),
/* harmony export */   NV: () => (/* binding */ patchBetween),
/* harmony export */   ZZ: () => (/* binding */ EMPTY_FOLDER),
/* harmony export */   bA: () => (/* binding */ withEntries),
/* harmony export */   cd: () => (/* binding */ commit),
/* harmony export */   g7: () => (/* binding */ treeOf),
/* harmony export */   iv: () => (/* binding */ changesBetween),
/* harmony export */   l4: () => (/* binding */ treeOfTrees),
/* harmony export */   nG: () => (/* binding */ filesIn),
/* harmony export */   oT: () => (/* binding */ withFiles),
/* harmony export */   vr: () => (/* binding */ emptyTreeLike),
/* harmony export */   zG: () => (/* binding */ treesOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57075);




/** An entry with this name stands for the empty folder that holds it, which git could not store. */
const EMPTY_FOLDER = '.baton-empty-folder';
function commit(git, { tree, parents, message = 'Baton', at = 0 }) {
    const date = `@${Math.floor(at / 1000)} +0000`;
    const args = ['commit-tree', '--no-gpg-sign', ...[...new Set(parents)].flatMap((parent) => ['-p', parent]), tree];
    return git.runOnce(args, { input: `${message}\n`, env: { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date } });
}
function treeOf(git, revision) {
    const args = ['rev-parse', `${revision}^{tree}`];
    return /^[0-9a-f]{40,}$/.test(revision) ? git.runOnce(args) : git.run(args);
}
/** A tree that holds other trees, so that one commit can carry them all. */
function treeOfTrees(git, trees) {
    return git.run(['mktree'], { input: trees.map((tree, index) => `040000 tree ${tree}\t${index}\n`).join('') });
}
async function treesOf(git, revision) {
    const files = await treeOf(git, revision);
    return { files, carried: emptyTreeLike(files) };
}
/** The id of the empty tree, in the hash that another id of the repository has. Git knows it without storing it. */
function emptyTreeLike(id) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(id.length === 64 ? 'sha256' : 'sha1')
        .update('tree 0\0')
        .digest('hex');
}
async function pathsIn(git, { files, carried }) {
    const list = (tree) => git.list(['ls-tree', '-r', '-t', '-z', '--name-only', tree]);
    return [...(await list(files)), ...(carried === emptyTreeLike(carried) ? [] : await list(carried))];
}
/** `from` and `to` are the ids of trees or commits. */
async function changesBetween(git, from, to) {
    // A plan asks about the same two trees for each of its judgements.
    const args = ['diff-tree', '-r', '-z', '--no-renames', '--ignore-submodules=none', from, to];
    const fields = from === to ? [] : (await git.runOnce(args)).split('\0').slice(0, -1);
    const changes = new Map();
    for (let index = 0; index < fields.length; index += 2) {
        const [oldMode = '', mode = '', oldId = '', id = ''] = fields[index]?.slice(1).split(' ') ?? [];
        changes.set(fields[index + 1] ?? '', { before: { mode: oldMode, id: oldId }, after: { mode, id } });
    }
    return changes;
}
/** A patch that `git apply` takes. Past `limit` characters, only the list of what changed. */
async function patchBetween(git, from, to, limit) {
    if (from === to)
        return '';
    // Whoever applied the patch would get the marker of an empty folder as a real file.
    const range = [from, to, '--', `:(top,exclude,glob)**/${EMPTY_FOLDER}`];
    const patch = await git.maybe(['diff-tree', '-p', '--binary', '--no-ext-diff', '--no-textconv', ...range]);
    if (patch === '')
        return '';
    if (patch !== undefined && patch.length <= limit)
        return `${patch}\n`;
    const summary = await git.run(['diff-tree', '--stat=120', '--stat-count=200', ...range]);
    return `The patch is too long to keep. It changes:\n${summary}\n`;
}
/** The regular files of a tree that are at or under these paths. */
async function filesIn(git, tree, paths) {
    const listed = paths.length > 0 ? await git.list(['--literal-pathspecs', 'ls-tree', '-r', '-z', tree, '--', ...paths]) : [];
    const entries = listed.map((entry) => /^(100\d+) blob (\w+)\t(.*)$/s.exec(entry)).filter((match) => match !== null);
    const blobs = await git.readBlobs(entries.map(([, , object = '']) => object));
    return entries.map(([, mode, , file = ''], index) => ({ file, mode, bytes: blobs[index] ?? Buffer.alloc(0) }));
}
/** The tree with these files written, or with no bytes, removed. It needs no checkout. */
async function withFiles(git, tree, files) {
    const entries = [];
    for (const { file, mode = '100644', bytes } of files) {
        const object = bytes && (await git.run(['hash-object', '-w', '--stdin'], { input: node_stream__WEBPACK_IMPORTED_MODULE_3__.Readable.from([bytes]) }));
        entries.push(object ? `${mode} ${object}\t${file}` : `0 ${'0'.repeat(tree.length)}\t${file}`);
    }
    return entries.length > 0 ? withEntries(git, tree, entries) : tree;
}
/** The tree with entries laid over it, each as `update-index --index-info` takes it. */
async function withEntries(git, tree, entries) {
    const index = node_path__WEBPACK_IMPORTED_MODULE_2__.join(await git.commonFolder(), `baton-index-${process.pid}`);
    const indexed = git.with({ GIT_INDEX_FILE: index });
    try {
        await indexed.run(['read-tree', tree]);
        await indexed.run(['update-index', '-z', '--index-info'], { input: entries.map((entry) => `${entry}\0`).join('') });
        return await indexed.run(['write-tree']);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync(index, { force: true });
    }
}


/***/ }),

/***/ 98260:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W_: () => (/* binding */ remoteTip),
/* harmony export */   iH: () => (/* binding */ fetchCommit),
/* harmony export */   ob: () => (/* binding */ moveBranch),
/* harmony export */   wu: () => (/* binding */ mergeBase)
/* harmony export */ });
/* unused harmony export pushRef */
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70370);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51622);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80700);



/** How much more history to ask for, in turn. The last is git's number for all of it. */
const DEPTHS = [50, 1_000, 2 ** 31 - 1];
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];
/** Fetches share FETCH_HEAD and the list of shallow commits. */
const oneFetchAtATime = (0,p_limit__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)(1);
async function moveBranch(git, { branch, from, to }) {
    const ref = `refs/heads/${branch}`;
    if (from === to)
        return;
    if ((await git.list(['worktree', 'list', '--porcelain', '-z'])).includes(`branch ${ref}`)) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${branch} is checked out, so it was not moved. Switch to another branch and run again.`);
    }
    await git.run(['update-ref', '--create-reflog', '-m', 'baton run', ref, to, from ?? '']);
}
/** The same for any ref of `origin`. */
async function pushRef(git, ref, { from, to }) {
    if (from === to)
        return;
    const { code, stderr } = await git.result([
        'push',
        '--quiet',
        `--force-with-lease=${ref}:${from ?? ''}`,
        'origin',
        `${to}:${ref}`,
    ]);
    // The push may have landed although its answer was lost.
    if (code !== 0 && (await remoteTip(git, ref)) !== to)
        throw new GitError(stderr.trim());
}
async function remoteTip(git, ref) {
    const lines = (await git.run(['ls-remote', 'origin', ref])).split('\n');
    return lines.find((line) => line.endsWith(`\t${ref}`))?.split('\t')[0];
}
/** Resolves a revision, fetching it from `origin` if it is not here. */
async function fetchCommit(git, revision) {
    const here = /^[0-9a-f]{40,}$/.test(revision) ? await git.commitOf(revision) : undefined;
    if (here)
        return here;
    return oneFetchAtATime(async () => {
        await git.run([...FETCH, ...((await isShallow(git)) ? ['--depth=1'] : []), '--end-of-options', 'origin', revision]);
        return git.run(['rev-parse', 'FETCH_HEAD^{commit}']);
    });
}
/** The latest commit that two others share. In a shallow clone, the history behind `remote` is fetched until it shows. */
async function mergeBase(git, one, other, remote = [one, other]) {
    for (const depth of (await isShallow(git)) ? DEPTHS : []) {
        await oneFetchAtATime(() => git.run([...FETCH, `--depth=${depth}`, 'origin', ...new Set(remote)]));
        const base = await git.maybe(['merge-base', one, other]);
        if (base)
            return base;
    }
    return git.maybe(['merge-base', one, other]);
}
async function isShallow(git) {
    return (await git.run(['rev-parse', '--is-shallow-repository'])) === 'true';
}


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	validateConcurrency(concurrency);

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		if (activeCount < concurrency && queue.size > 0) {
			queue.dequeue()();
			// Since `pendingCount` has been decreased by one, increase `activeCount` by one.
			activeCount++;
		}
	};

	const next = () => {
		activeCount--;

		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		const result = (async () => function_(...arguments_))();

		resolve(result);

		try {
			await result;
		} catch {}

		next();
	};

	const enqueue = (function_, resolve, arguments_) => {
		// Queue `internalResolve` instead of the `run` function
		// to preserve asynchronous context.
		new Promise(internalResolve => {
			queue.enqueue(internalResolve);
		}).then(
			run.bind(undefined, function_, resolve, arguments_),
		);

		(async () => {
			// This function needs to wait until the next microtask before comparing
			// `activeCount` to `concurrency`, because `activeCount` is updated asynchronously
			// after the `internalResolve` function is dequeued and called. The comparison in the if-statement
			// needs to happen asynchronously as well to get an up-to-date value for `activeCount`.
			await Promise.resolve();

			if (activeCount < concurrency) {
				resumeNext();
			}
		})();
	};

	const generator = (function_, ...arguments_) => new Promise(resolve => {
		enqueue(function_, resolve, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				queue.clear();
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
	});

	return generator;
}

function limitFunction(function_, option) {
	const {concurrency} = option;
	const limit = pLimit(concurrency);

	return (...arguments_) => limit(() => function_(...arguments_));
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
