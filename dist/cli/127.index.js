export const id = 127;
export const ids = [127];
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

/***/ 95127:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  holdout: () => (/* binding */ holdout)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 8 modules
var schemas = __webpack_require__(32716);
// EXTERNAL MODULE: ./build/src/support/text.js
var support_text = __webpack_require__(12618);
;// CONCATENATED MODULE: ./build/src/features/holdout/counts.js


/** These two numbers are all that ever leaves the holdout repository. */
const countsSchema = schemas/* object */.Ikc({ passed: schemas/* int */.Whr().min(0).max(100_000), failed: schemas/* int */.Whr().min(0).max(100_000) });
function isPass({ passed, failed }) {
    return passed > 0 && failed === 0;
}
function describeCounts({ passed, failed }) {
    return passed + failed === 0
        ? 'There are no scenarios, which is not a pass'
        : `${passed} of ${(0,support_text/* plural */.LS)(passed + failed, 'scenario')} passed`;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/src/agents/model-keys.js
var model_keys = __webpack_require__(32594);
// EXTERNAL MODULE: ./build/src/playbook/project-files.js
var project_files = __webpack_require__(74614);
// EXTERNAL MODULE: ./build/src/playbook/read-project.js
var read_project = __webpack_require__(16097);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(51622);
// EXTERNAL MODULE: ./build/src/support/files.js
var support_files = __webpack_require__(90710);
// EXTERNAL MODULE: ./build/src/workspace/copy-tree.js
var copy_tree = __webpack_require__(70459);
// EXTERNAL MODULE: ./build/src/workspace/git/complete-checkout.js
var complete_checkout = __webpack_require__(66518);
// EXTERNAL MODULE: ./build/src/workspace/git/git.js
var git_git = __webpack_require__(80700);
// EXTERNAL MODULE: ./build/src/workspace/git/lfs-filter.js
var lfs_filter = __webpack_require__(77978);
// EXTERNAL MODULE: ./build/src/policy/policy.js
var policy = __webpack_require__(80728);
// EXTERNAL MODULE: ./build/src/features/compile.js + 1 modules
var compile = __webpack_require__(74058);
;// CONCATENATED MODULE: ./build/src/features/holdout/mirror-specs.js


/** The specs that are still to be built. Nothing else of the project is copied to the holdout repository. */
function specsToMirror(root, path) {
    const { playbook } = (0,compile/* compile */.wE)(root, { playbook: (0,compile/* nameOf */.Vb)(root, path), vars: {} }, (0,policy/* parsePolicy */.O)().policy, 'preview');
    return playbook.tasks.filter(({ spec, skip }) => spec && !skip).map(({ location }) => location.file);
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./node_modules/p-retry/index.js + 1 modules
var p_retry = __webpack_require__(74995);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(73382);
// EXTERNAL MODULE: ./build/src/core/journal/evidence.js
var evidence = __webpack_require__(81288);
// EXTERNAL MODULE: ./build/src/core/schedule/fingerprint.js
var fingerprint = __webpack_require__(22335);
// EXTERNAL MODULE: ./build/src/engine/process/run-command.js + 1 modules
var run_command = __webpack_require__(48781);
// EXTERNAL MODULE: ./build/src/engine/process/shell.js
var shell = __webpack_require__(97184);
// EXTERNAL MODULE: ./build/src/support/secrets/redactor.js + 1 modules
var redactor = __webpack_require__(69058);
// EXTERNAL MODULE: ./build/src/features/holdout/settings.js
var holdout_settings = __webpack_require__(620);
;// CONCATENATED MODULE: ./build/src/features/holdout/run-scenarios.js














const START_MS = 60_000;
/** Builds the project and runs each scenario against it. If it cannot be built or started, all of them fail. */
async function runScenarios({ holdout, project, env, signal, log }) {
    const settings = (0,holdout_settings/* readHoldoutSettings */.jh)(holdout);
    const scenarios = (0,dist/* globSync */.AZ)(settings.scenarios, { cwd: holdout, ignore: ['**/node_modules/**'] })
        .filter((file) => !external_node_path_.basename(file).startsWith('_') && external_node_fs_.statSync(external_node_path_.join(holdout, file)).size > 0)
        .sort();
    if (scenarios.length === 0)
        return { passed: 0, failed: 0 };
    const port = await freePort();
    const shared = { ...env, PROJECT_DIR: project, PORT: String(port), BASE_URL: `http://127.0.0.1:${port}` };
    const sh = async (cmd, cwd, more = {}) => (await (0,run_command/* runCommand */.d)({
        file: 'bash',
        args: ['-c', cmd],
        cwd,
        env: shared,
        timeoutMs: shell/* BODY_TIMEOUT_MS */.CB,
        signal,
        redactor: new redactor/* Redactor */.p([]),
        ...more,
    })).exit;
    const failAll = (why) => {
        log(why);
        return { passed: 0, failed: scenarios.length };
    };
    for (const cmd of settings.setup) {
        const exit = await sh(cmd, holdout);
        if (!(0,evidence/* succeeded */.gq)(exit))
            throw new errors/* UserError */.yo(`${holdout_settings/* HOLDOUT_FILE */.P_}: the setup command ${JSON.stringify(cmd)} ${(0,evidence/* describeExit */.KE)(exit)}.\n${exit.output}`);
    }
    const scenariosBefore = digestScenarios(holdout, scenarios);
    for (const cmd of settings.build) {
        const exit = await sh(cmd, project);
        if (!(0,evidence/* succeeded */.gq)(exit))
            return failAll(`The build command ${JSON.stringify(cmd)} ${(0,evidence/* describeExit */.KE)(exit)}.\n${exit.output}`);
    }
    const stop = new AbortController();
    const server = settings.start
        ? sh(settings.start, project, {
            signal: AbortSignal.any([signal, stop.signal]),
            timeoutMs: Number.POSITIVE_INFINITY,
        }).catch(() => undefined)
        : undefined;
    try {
        const ended = server && (await Promise.race([server, listening(port, stop.signal)]));
        if (ended)
            return failAll(`The server did not listen on $PORT. ${ended === 'never' ? '' : `It ${(0,evidence/* describeExit */.KE)(ended)}.\n${ended.output}`}`);
        let passed = 0;
        for (const file of scenarios) {
            const exit = await sh(settings.command, holdout, {
                env: { ...shared, SCENARIO: file },
                timeoutMs: settings.timeoutMs,
            });
            log((0,evidence/* succeeded */.gq)(exit) ? `✓ ${file}` : `✗ ${file} ${(0,evidence/* describeExit */.KE)(exit)}\n${exit.output}`);
            passed += Number((0,evidence/* succeeded */.gq)(exit));
        }
        return digestScenarios(holdout, scenarios) !== scenariosBefore
            ? failAll('The scenarios were changed while they ran.')
            : { passed, failed: scenarios.length - passed };
    }
    finally {
        stop.abort();
        await server;
    }
}
/** A digest of the scenarios' contents, and of the fact that one is missing. */
function digestScenarios(holdout, files) {
    return (0,fingerprint/* digest */.b)(files.map((file) => (0,support_files/* tryRead */.o_)(() => external_node_fs_.readFileSync(external_node_path_.join(holdout, file), 'base64'))));
}
async function freePort() {
    const server = external_node_net_.createServer().listen(0, '127.0.0.1');
    await (0,external_node_events_.once)(server, 'listening');
    const { port } = server.address();
    await (0,external_node_events_.once)(server.close(), 'close');
    return port;
}
function listening(port, signal) {
    const connect = async () => {
        const socket = external_node_net_.connect(port, '127.0.0.1');
        await (0,external_node_events_.once)(socket, 'connect').finally(() => socket.destroy());
        return undefined;
    };
    return (0,p_retry/* default */.A)(connect, { forever: true, minTimeout: 50, maxTimeout: 500, maxRetryTime: START_MS, signal }).catch(() => 'never');
}

;// CONCATENATED MODULE: ./build/src/features/holdout/run-locally.js















/** The real path of a holdout's folder. Throws unless its settings are valid and it is outside the project. */
function resolveHoldoutFolder(root, given) {
    const top = (0,support_files/* topOf */.HX)(root);
    (0,holdout_settings/* readHoldoutSettings */.jh)(external_node_path_.resolve(given));
    const folder = external_node_fs_.realpathSync(given);
    if (`${folder}/`.startsWith(`${top}/`))
        throw new errors/* UserError */.yo(`${given} is inside the project, where its agents can read it. Move it out, or name the project with --dir.`);
    return folder;
}
/** Copies specs into a holdout's folder, for an agent there to write scenarios from. */
function mirrorSpecsLocally(root, name, folder) {
    const mirror = external_node_path_.join(folder, holdout_settings/* MIRROR */.S$, external_node_path_.relative((0,support_files/* topOf */.HX)(root), root));
    for (const file of specsToMirror(root, name))
        (0,support_files/* replaceFile */.fR)(external_node_path_.join(mirror, file), external_node_fs_.readFileSync(external_node_path_.join(root, file)));
}
/** Runs the scenarios against a copy of the project, with no model key in their environment. */
function runHoldoutLocally(root, folder, { ref, env: inherited, signal, log }) {
    const top = (0,support_files/* topOf */.HX)(root);
    const keys = (0,model_keys/* allKeyVariables */.S)((0,read_project/* readProject */.Wh)(new project_files/* ProjectFiles */.d(root)).project);
    const env = Object.fromEntries(Object.entries(inherited).filter(([name]) => !keys.includes(name)));
    return (0,support_files/* withFolder */.Z8)(external_node_fs_.realpathSync(external_node_os_.tmpdir()), async (project) => {
        await (ref ? exportCommit(new git_git.Git(top), ref, project, log) : (0,copy_tree/* copyWorkingTree */.pF)(top, project));
        return runScenarios({ holdout: folder, project, env, signal, log });
    });
}
async function exportCommit(git, ref, to, onWarning) {
    const commit = await git.commitOf(ref);
    if (!commit)
        throw new errors/* UserError */.yo(`There is no commit ${ref} in ${git.top}. Name a branch or a commit.`);
    await git.run(['clone', '--quiet', '--shared', '--no-checkout', '--template=', '.', to]);
    const copy = new git_git.Git(to).withUpstream({ localCopy: git, onWarning });
    await (0,lfs_filter/* withoutLfsFilter */.WO)(copy).run(['checkout', '--quiet', '--detach', commit]);
    await (0,complete_checkout/* completeCheckout */.q)(copy);
}

// EXTERNAL MODULE: ./build/src/playbook/locate.js
var locate = __webpack_require__(30539);
// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(98161);
// EXTERNAL MODULE: ./build/src/support/stop-signal.js
var stop_signal = __webpack_require__(57962);
// EXTERNAL MODULE: ./build/src/entry/cli/locate-playbook.js
var locate_playbook = __webpack_require__(46277);
// EXTERNAL MODULE: ./build/src/entry/cli/output.js
var cli_output = __webpack_require__(96834);
// EXTERNAL MODULE: ./build/src/entry/cli/run.js + 40 modules
var run = __webpack_require__(93344);
;// CONCATENATED MODULE: ./build/src/entry/cli/holdout.js










/** Runs a folder's scenarios against a copy of the project, or with `--spec`, has an agent write some. */
async function holdout(options, output) {
    const root = (0,locate/* findProjectRoot */.pj)(external_node_path_.resolve(options.dir));
    const folder = resolveHoldoutFolder(root, options.folder);
    if (options.spec !== undefined) {
        mirrorSpecsLocally(root, (0,locate_playbook/* locatePlaybook */.u)(options).name, folder);
        return (0,run.run)({ dir: folder, playbook: holdout_settings/* SCENARIOS */.U9, agentCommand: options.agentCommand }, output);
    }
    const log = (text) => void (options.verbose && output.printError(text));
    const counts = await runHoldoutLocally(root, folder, {
        ref: options.ref,
        env: process.env,
        signal: (0,stop_signal/* stopSignal */.Z)(),
        log,
    });
    const status = isPass(counts) ? 'passed' : 'failed';
    output.result({ status, ...counts }, `${(0,style/* mark */.Gy)(output.colors, status)} ${describeCounts(counts)}`);
    return cli_output/* EXIT */.dc[status];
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
