export const id = 423;
export const ids = [423];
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

/***/ 5423:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  holdout: () => (/* binding */ holdout)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(542);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/agents/keys.js
var agents_keys = __webpack_require__(2626);
// EXTERNAL MODULE: ./build/src/errors.js
var errors = __webpack_require__(7406);
// EXTERNAL MODULE: ./build/src/files.js
var files = __webpack_require__(9198);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(2857);
// EXTERNAL MODULE: ./build/src/text.js
var src_text = __webpack_require__(706);
;// CONCATENATED MODULE: ./build/src/holdout/counts.js


/** All that ever leaves the private side. */
const countsSchema = schemas/* object */.Ikc({ passed: schemas/* int */.Whr().min(0).max(100_000), failed: schemas/* int */.Whr().min(0).max(100_000) });
function isPass({ passed, failed }) {
    return passed > 0 && failed === 0;
}
function describeCounts({ passed, failed }) {
    return passed + failed === 0
        ? 'There are no scenarios, which is not a pass'
        : `${passed} of ${(0,src_text/* plural */.LS)(passed + failed, 'scenario')} passed`;
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: ./node_modules/p-retry/index.js + 1 modules
var p_retry = __webpack_require__(4995);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(3382);
// EXTERNAL MODULE: ./build/src/execute/process.js + 1 modules
var execute_process = __webpack_require__(3257);
// EXTERNAL MODULE: ./build/src/execute/shell.js
var shell = __webpack_require__(2891);
// EXTERNAL MODULE: ./build/src/guard/baseline.js
var guard_baseline = __webpack_require__(4176);
// EXTERNAL MODULE: ./build/src/journal/evidence.js
var evidence = __webpack_require__(124);
// EXTERNAL MODULE: ./build/src/playbook/holdout.js
var playbook_holdout = __webpack_require__(2798);
// EXTERNAL MODULE: ./build/src/secrets/redactor.js
var redactor = __webpack_require__(2095);
;// CONCATENATED MODULE: ./build/src/holdout/judge.js













const START_MS = 60_000;
/** Builds the project and runs each scenario against it. If it cannot be built or started, all of them fail. */
async function judge({ holdout, project, env, signal, tell }) {
    const settings = (0,playbook_holdout/* readHoldoutSettings */.jh)(holdout);
    const scenarios = (0,dist/* globSync */.AZ)(settings.scenarios, { cwd: holdout, ignore: ['**/node_modules/**'] })
        .filter((file) => !external_node_path_.basename(file).startsWith('_') && external_node_fs_.statSync(external_node_path_.join(holdout, file)).size > 0)
        .sort();
    if (scenarios.length === 0)
        return { passed: 0, failed: 0 };
    const port = await freePort();
    const shared = { ...env, PROJECT_DIR: project, PORT: String(port), BASE_URL: `http://127.0.0.1:${port}` };
    const sh = async (cmd, cwd, more = {}) => (await (0,execute_process/* runCommand */.d)({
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
        tell(why);
        return { passed: 0, failed: scenarios.length };
    };
    for (const cmd of settings.setup) {
        const exit = await sh(cmd, holdout);
        if (!(0,evidence/* succeeded */.gq)(exit))
            throw new errors/* UserError */.yo(`${playbook_holdout/* HOLDOUT_FILE */.P_}: the setup command ${JSON.stringify(cmd)} ${(0,evidence/* describeExit */.KE)(exit)}.\n${exit.output}`);
    }
    const baseline = (0,guard_baseline/* takeBaseline */.F_)(holdout, scenarios);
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
            tell((0,evidence/* succeeded */.gq)(exit) ? `✓ ${file}` : `✗ ${file} ${(0,evidence/* describeExit */.KE)(exit)}\n${exit.output}`);
            passed += Number((0,evidence/* succeeded */.gq)(exit));
        }
        return (0,guard_baseline/* differences */.tX)(holdout, baseline).length > 0
            ? failAll('The scenarios were changed while they ran.')
            : { passed, failed: scenarios.length - passed };
    }
    finally {
        stop.abort();
        await server;
    }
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

// EXTERNAL MODULE: ./build/src/compile/compile.js + 2 modules
var compile = __webpack_require__(5077);
// EXTERNAL MODULE: ./build/src/playbook/policy.js + 1 modules
var policy = __webpack_require__(4055);
;// CONCATENATED MODULE: ./build/src/holdout/mirror.js


/** The files that are mirrored for a playbook of specs: those that are to be built, and nothing else of the project. */
function specsToMirror(root, path) {
    const { playbook } = (0,compile/* compile */.wE)(root, { playbook: (0,compile/* nameOf */.Vb)(root, path), vars: {} }, (0,policy/* parsePolicy */.ON)().policy, 'preview');
    return playbook.tasks.filter(({ spec, skip }) => spec && !skip).map(({ location }) => location.file);
}

// EXTERNAL MODULE: ./build/src/host.js
var host = __webpack_require__(8843);
// EXTERNAL MODULE: ./build/src/playbook/files.js
var playbook_files = __webpack_require__(9374);
// EXTERNAL MODULE: ./build/src/playbook/locate.js
var locate = __webpack_require__(539);
// EXTERNAL MODULE: ./build/src/playbook/read-project.js
var read_project = __webpack_require__(6097);
// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(8161);
// EXTERNAL MODULE: ./build/src/rounds/site.js
var site = __webpack_require__(4820);
// EXTERNAL MODULE: ./build/src/workspace/copy.js
var copy = __webpack_require__(3618);
// EXTERNAL MODULE: ./build/src/workspace/git.js
var workspace_git = __webpack_require__(8611);
// EXTERNAL MODULE: ./build/src/workspace/walk.js
var walk = __webpack_require__(9294);
// EXTERNAL MODULE: ./build/src/cli/look.js + 1 modules
var look = __webpack_require__(9293);
// EXTERNAL MODULE: ./build/src/cli/output.js
var cli_output = __webpack_require__(3135);
// EXTERNAL MODULE: ./build/src/cli/run.js + 5 modules
var run = __webpack_require__(3123);
;// CONCATENATED MODULE: ./build/src/cli/holdout.js






















/** Runs a folder's scenarios against a copy of the project, or with `--spec`, has an agent write some. */
async function holdout(options, output) {
    const root = (0,locate/* findProjectRoot */.pj)(external_node_path_.resolve(options.dir));
    const top = (0,walk/* topOf */.HX)(root);
    (0,playbook_holdout/* readHoldoutSettings */.jh)(external_node_path_.resolve(options.folder));
    const folder = external_node_fs_.realpathSync(options.folder);
    if (`${folder}/`.startsWith(`${top}/`))
        throw new errors/* UserError */.yo(`${options.folder} is inside the project, where its agents can read it. Move it out, or name the project with --dir.`);
    if (options.spec !== undefined) {
        for (const file of specsToMirror(root, (0,look.locate)(options).name))
            (0,files/* replaceFile */.f)(external_node_path_.join(folder, playbook_holdout/* MIRROR */.S$, external_node_path_.relative(top, root), file), external_node_fs_.readFileSync(external_node_path_.join(root, file)));
        return (0,run.run)({ dir: folder, playbook: playbook_holdout/* SCENARIOS */.U9, agentCommand: options.agentCommand }, output);
    }
    const keys = (0,agents_keys/* allKeyVariables */.S)((0,read_project/* readProject */.Wh)(new playbook_files/* ProjectFiles */.d(root)).project);
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !keys.includes(name)));
    const tell = (text) => void (options.verbose && output.complain(text));
    const counts = await (0,site/* withFolder */.Z)(external_node_fs_.realpathSync(external_node_os_.tmpdir()), async (project) => {
        await (options.ref ? exportCommit(new workspace_git.Git(top), options.ref, project) : (0,copy.copyTree)(top, project));
        return judge({ holdout: folder, project, env, signal: (0,host/* stopSignal */.Zm)(), tell });
    });
    const status = isPass(counts) ? 'passed' : 'failed';
    output.result({ status, ...counts }, `${(0,style/* mark */.Gy)(output.colors, status)} ${describeCounts(counts)}`);
    return cli_output/* EXIT */.dc[status];
}
async function exportCommit(git, ref, to) {
    const commit = await git.commitOf(ref);
    if (!commit)
        throw new errors/* UserError */.yo(`There is no commit ${ref} in ${git.top}. Name a branch or a commit.`);
    await git.run(['clone', '--quiet', '--shared', '--no-checkout', '--template=', '.', to]);
    await new workspace_git.Git(to).run(['checkout', '--quiet', '--detach', commit]);
}


/***/ }),

/***/ 4820:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ withFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


async function withFolder(parent, action) {
    const folder = node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(parent, 'baton-'));
    try {
        return await action(folder);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }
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
