export const id = 950;
export const ids = [950];
export const modules = {

/***/ 1288:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D8: () => (/* binding */ detailFailures),
/* harmony export */   HH: () => (/* binding */ failedChecks),
/* harmony export */   KE: () => (/* binding */ describeExit),
/* harmony export */   gq: () => (/* binding */ succeeded),
/* harmony export */   ng: () => (/* binding */ describeFailures),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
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
/** One line that names what does not hold. */
function describeFailures({ outputs, checks }) {
    return [
        ...outputs.map(({ path, problem }) => `output ${path} ${problem}`),
        ...failedChecks(checks).map((check) => `check ${check.id} ${describeExit(check)}`),
    ].join('; ');
}
/** What does not hold, with each failing command and its output. */
function detailFailures({ outputs, checks }) {
    return [
        ...outputs.map(({ path, problem }) => `Output ${path} ${problem}.`),
        ...failedChecks(checks).map((check) => `Check ${check.id} ${describeExit(check)}:\n$ ${check.cmd}\n${check.output}`.trimEnd()),
    ].join('\n\n');
}


/***/ }),

/***/ 7074:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ apply),
  A: () => (/* binding */ fold)
});

// EXTERNAL MODULE: ./build/src/core/journal/evidence.js
var journal_evidence = __webpack_require__(1288);
// EXTERNAL MODULE: ./build/src/core/journal/spending.js
var spending = __webpack_require__(5709);
;// CONCATENATED MODULE: ./build/src/core/journal/fold-task.js


/** What an event at `position` in the journal does to the task that it is about. */
function applyToTask(task, event, position) {
    switch (event.type) {
        case 'turn-started':
            task.status = 'running';
            task.waitingFor = undefined;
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
        case 'attempt-started':
            task.currentAttempt = {
                number: task.attempts.length + 1,
                wave: task.wave,
                position,
                start: event,
                spending: (0,spending/* noSpending */.e)(),
            };
            task.setAside = undefined;
            task.verification = undefined;
            task.attempts.push(task.currentAttempt);
            task.mustRun = true;
            task.evidenceIsCurrent = false;
            task.released = false;
            task.approved = false;
            break;
        case 'agent-called':
            (0,spending/* addUsage */.v)(task.spending, event.usage);
            if (task.currentAttempt && event.role === 'work')
                task.currentAttempt.model = event.model;
            if (task.currentAttempt && !['plan', 'lesson', 'candidate'].includes(event.role))
                (0,spending/* addUsage */.v)(task.currentAttempt.spending, event.usage);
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
        return;
    }
    task.evidence = evidence;
    task.checkedAt = position;
    if ((0,journal_evidence/* holds */.v9)(evidence)) {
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
    task.unseen = undefined;
    task.broken = undefined;
}

// EXTERNAL MODULE: ./build/src/core/journal/state.js
var journal_state = __webpack_require__(2836);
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
            if (state.ending?.status === 'passed')
                Object.assign(state, { spent: (0,spending/* noSpending */.e)(), spentMs: 0 });
            Object.assign(state, { request: event, ending: undefined, activeMs: 0, rounds: [], losses: [], notes: [] });
            for (const task of state.tasks.values()) {
                task.lostJobs = 0;
                // The files may have been edited between two waves, so they are measured again.
                if (!task.currentAttempt && (task.waitingFor === 'wave' || task.waitingFor === 'budget'))
                    task.scoreProgress = undefined;
            }
            state.result = undefined;
            state.pageUrl = undefined;
            state.gateIsOld = state.head === undefined;
            if (!state.gate?.checks.every(journal_evidence/* succeeded */.gq))
                state.gate = undefined;
            interruptTurns(state);
            // `mode: run` can be given the journal of a round that no plan has closed.
            state.openRound = undefined;
            break;
        case 'run-ended':
            state.ending = event;
            markShown(state, event.at);
            interruptTurns(state);
            break;
        case 'attempt-started':
        case 'wave-judged':
            state.agentRan ||= event.agent !== undefined;
            state.gate = undefined;
            break;
        case 'agent-called':
            (0,spending/* addUsage */.v)(state.spent, event.usage);
            (0,spending/* addUsage */.v)(state.spending, event.usage);
            break;
        case 'task-reopened':
            taskIn(state, event.task).reopenedOn = state.head?.snapshot;
            state.gate = undefined;
            break;
        case 'task-passed':
            state.gate = undefined;
            break;
        case 'gate-ran':
            state.gate = event;
            state.gateIsOld = false;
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
        case 'joined':
            for (const { id, unseen } of event.tasks)
                Object.assign(taskIn(state, id), { unseen, broken: undefined });
            break;
        case 'source-set':
            state.source = event;
            break;
        case 'head-moved':
            state.head = event;
            state.heads.add(event.commit);
            break;
        case 'result-made':
            state.result = event.commit;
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

/***/ 5709:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ noSpending),
/* harmony export */   v: () => (/* binding */ addUsage)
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


/***/ }),

/***/ 2836:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ newRunState),
/* harmony export */   j: () => (/* binding */ newTaskState)
/* harmony export */ });
/* harmony import */ var _spending_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5709);

function newRunState() {
    return {
        length: 0,
        tasks: new Map(),
        spawned: new Map(),
        agentRan: false,
        gateIsOld: false,
        activeMs: 0,
        spent: (0,_spending_js__WEBPACK_IMPORTED_MODULE_0__/* .noSpending */ .e)(),
        spentMs: 0,
        spending: (0,_spending_js__WEBPACK_IMPORTED_MODULE_0__/* .noSpending */ .e)(),
        heads: new Set(),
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
        scores: [],
        approved: false,
        superseded: false,
        joinFailures: 0,
        conflicts: 0,
        lostJobs: 0,
        spending: (0,_spending_js__WEBPACK_IMPORTED_MODULE_0__/* .noSpending */ .e)(),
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

/***/ 7911:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ Run)
});

// EXTERNAL MODULE: ./build/src/core/journal/fold.js + 1 modules
var fold = __webpack_require__(7074);
// EXTERNAL MODULE: ./build/src/core/journal/state.js
var state = __webpack_require__(2836);
// EXTERNAL MODULE: ./build/src/core/schedule/fingerprint.js
var schedule_fingerprint = __webpack_require__(2335);
// EXTERNAL MODULE: ./build/src/core/schedule/graph.js
var graph = __webpack_require__(1567);
// EXTERNAL MODULE: ./build/src/core/schedule/select.js
var schedule_select = __webpack_require__(3835);
// EXTERNAL MODULE: ./build/src/core/schedule/spawned.js
var spawned = __webpack_require__(7805);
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
        if (event.type === 'run-started')
            this.#buildGraph();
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
        this.#graph = new graph/* Graph */.T(stub ? this.playbook.tasks.map(asStub) : this.playbook.tasks);
        if (!stub)
            this.#addChildren(this.state.spawned.keys());
        this.#selected = select.length > 0 ? (0,schedule_select/* selectTasks */.nR)(this.#graph, select) : undefined;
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

/***/ 1567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Graph),
/* harmony export */   V: () => (/* binding */ isSpawned)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4664);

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

/***/ 3835:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uz: () => (/* binding */ findTasks),
/* harmony export */   VX: () => (/* binding */ findTask),
/* harmony export */   nR: () => (/* binding */ selectTasks),
/* harmony export */   wC: () => (/* binding */ matching)
/* harmony export */ });
/* harmony import */ var _playbook_task_references_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5759);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1622);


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

/***/ 7805:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vo: () => (/* binding */ isFromDiscardedAttempt),
/* harmony export */   aL: () => (/* binding */ varsOf),
/* harmony export */   tA: () => (/* binding */ renderChild)
/* harmony export */ });
/* harmony import */ var _playbook_template_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9395);
/* harmony import */ var _playbook_vars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5867);
/* harmony import */ var _run_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3917);



/** The task that a recorded spawn stands for. */
function renderChild(playbook, { request, parent, needs = [] }) {
    const template = templateOf(playbook, request) ?? missingTemplate(request.template);
    const vars = (0,_playbook_vars_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeVars */ .Rc)(playbook.vars, varsOf(playbook, template, request).vars);
    const task = (0,_playbook_template_js__WEBPACK_IMPORTED_MODULE_0__/* .renderTask */ .eK)(template, { id: request.id, parent, vars });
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

/***/ 4487:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _0: () => (/* binding */ openJournal),
/* harmony export */   a0: () => (/* binding */ readJournal),
/* harmony export */   fY: () => (/* binding */ writeJournal),
/* harmony export */   yq: () => (/* binding */ archiveJournal)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _core_journal_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6714);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1622);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(710);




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

/***/ 8324:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ withLock),
/* harmony export */   m: () => (/* binding */ lockHolder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8500);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1622);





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

/***/ 6277:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ locatePlaybook)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _features_compile_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3270);
/* harmony import */ var _features_specs_load_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5818);
/* harmony import */ var _playbook_locate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(539);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1622);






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

/***/ 700:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   COMMITTER: () => (/* binding */ COMMITTER),
/* harmony export */   Git: () => (/* binding */ Git),
/* harmony export */   GitError: () => (/* binding */ GitError)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var execa__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6085);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1622);
/* harmony import */ var _support_file_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6634);
var _a;




const COMMITTER = { name: 'Baton', email: 'baton@localhost' };
class GitError extends _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo {
}
/** No program that a repository configures may run, and no clean-up may remove objects that have no ref yet. */
const SETTINGS = [
    'core.hooksPath=/dev/null',
    'core.fsmonitor=false',
    'core.quotePath=false',
    'gc.auto=0',
    'maintenance.auto=false',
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
const REMOTE_COMMANDS = ['fetch', 'push', 'ls-remote'];
/** `merge-tree --write-tree` came with this version. */
const OLDEST = { major: 2, minor: 38 };
class Git {
    /** The top of the working tree. */
    top;
    #env;
    #credentials;
    /** Shared by all views of one repository, so that git is asked only once. */
    #known = { answers: new Map() };
    constructor(top, env = {}, credentials = {}) {
        this.top = top;
        this.#env = env;
        this.#credentials = credentials;
    }
    /** The repository that holds a folder. Absent if there is none, or no git. */
    static async find(folder) {
        const top = await new _a(folder).maybe(['rev-parse', '--show-toplevel']);
        return top ? new _a(top) : undefined;
    }
    /** The same repository, with more environment for every command. */
    with(env) {
        return this.#view({ ...this.#env, ...env }, this.#credentials);
    }
    /** The same repository, with more environment for the commands that talk to a remote, and no others. */
    withCredentials(env) {
        return this.#view(this.#env, env);
    }
    #view(env, credentials) {
        const view = new _a(this.top, env, credentials);
        view.#known = this.#known;
        return view;
    }
    async result(args, { input, env } = {}) {
        const { exitCode, stdout, stderr, shortMessage } = await (0,execa__WEBPACK_IMPORTED_MODULE_3__/* .execa */ .Ho)('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
            cwd: this.top,
            env: {
                ...ENVIRONMENT,
                ...this.#env,
                ...(REMOTE_COMMANDS.includes(args[0] ?? '') && this.#credentials),
                ...env,
            },
            ...(input === undefined
                ? { stdin: 'ignore' }
                : { input: typeof input === 'string' ? (0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeNames */ .B)(input) : input }),
            encoding: 'buffer',
            reject: false,
            maxBuffer: 500_000_000,
            // Ctrl-C goes to the whole foreground group, and must not cut short the saving of finished work.
            detached: true,
        });
        const text = (bytes = new Uint8Array()) => (0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeNames */ .$)(Buffer.from(bytes));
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
        const { stdout } = await (0,execa__WEBPACK_IMPORTED_MODULE_3__/* .execa */ .Ho)('git', ['cat-file', '--batch=%(objectsize)'], {
            cwd: this.top,
            env: { ...ENVIRONMENT, ...this.#env },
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
        return node_path__WEBPACK_IMPORTED_MODULE_0__.join(name === 'index' ? own : common, name);
    }
    /** The git folder that all of the repository's worktrees share. */
    async commonFolder() {
        return (await this.#folders())[1] ?? '';
    }
    #folders() {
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
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`Merging work needs git ${OLDEST.major}.${OLDEST.minor} or later, and this is ${version}. Upgrade git.`);
    }
}
_a = Git;


/***/ }),

/***/ 370:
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
