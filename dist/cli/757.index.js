export const id = 757;
export const ids = [757];
export const modules = {

/***/ 53757:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gitFolderOf: () => (/* binding */ gitFolderOf),
/* harmony export */   headOf: () => (/* binding */ headOf),
/* harmony export */   readGitmodules: () => (/* binding */ readGitmodules),
/* harmony export */   remoteHas: () => (/* binding */ remoteHas),
/* harmony export */   uncommittedIn: () => (/* binding */ uncommittedIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90710);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80700);
/* harmony import */ var _submodule_urls_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30477);






/** Questions about the repositories inside a working tree: its submodules, and others. */
const OBJECT_ID = /^[0-9a-f]{40,64}$/;
/** If the folder's `.git` is broken, git must not fall back on the repository around it. */
function gitIn(folder) {
    return new _git_js__WEBPACK_IMPORTED_MODULE_4__.Git(folder).with({ GIT_DIR: '.git', GIT_WORK_TREE: '.' });
}
/** The folder that a `.git` is, or that a `.git` file points to. */
function gitFolderOf(folder) {
    const pointer = (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .tryRead */ .o_)(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(folder, '.git'), 'utf8'));
    return node_path__WEBPACK_IMPORTED_MODULE_2__.resolve(folder, pointer?.replace(/^gitdir: /, '').trim() ?? '.git');
}
/** The commit that is checked out. Every snapshot asks, so git is started only if the usual files do not tell. */
async function headOf(folder) {
    const gitFolder = gitFolderOf(folder);
    const read = (name) => (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .tryRead */ .o_)(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(gitFolder, name), 'utf8').trim()) ?? '';
    const head = read('HEAD');
    const id = head.startsWith('ref: ') ? read(head.slice('ref: '.length)) : head;
    return OBJECT_ID.test(id) ? id : gitIn(folder).commitOf('HEAD');
}
/** The paths that differ from the commit that is checked out, but for ignored ones. Undefined if git cannot tell. */
async function uncommittedIn(folder) {
    const flags = ['--porcelain', '-z', '--no-renames', '--untracked-files=all', '--ignore-submodules=none'];
    const output = await gitIn(folder).maybe(['--no-optional-locks', 'status', ...flags]);
    return output
        ?.split('\0')
        .filter(Boolean)
        .map((line) => ({ file: line.slice(3).replace(/\/$/, ''), isTracked: !line.startsWith('??') }));
}
/** Each submodule's address by its folder, from the working tree's `.gitmodules`, or from that of a git tree. */
async function readGitmodules(git, tree) {
    if (!tree && !node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_2__.join(git.top, '.gitmodules')))
        return new Map();
    const source = tree ? `--blob=${tree}:.gitmodules` : '--file=.gitmodules';
    const output = (await git.maybe(['config', source, '--no-includes', '-z', '--list'])) ?? '';
    const settings = new Map([...output.matchAll(/([^\n\0]+)\n([^\0]*)\0/g)].map(([, key = '', value = '']) => [key, value]));
    return new Map([...settings].flatMap(([key, folder]) => {
        const url = /^submodule\..+\.path$/.test(key) && settings.get(key.replace(/path$/, 'url'));
        return url ? [[folder, url]] : [];
    }));
}
/**
 * Whether a clone could get a submodule's commit. `url` is its address in `.gitmodules`. With `isNew`, nothing yet shows
 * that the submodule's `origin` is that address.
 */
async function remoteHas(folder, commit, url, isNew) {
    const git = gitIn(folder);
    const origin = await git.maybe(['config', 'remote.origin.url']);
    // An address such as `./web` is what `git submodule add` writes for a repository that was made in place.
    const isOrigin = !isNew || url === origin || url.startsWith('../');
    const isOnBranch = ['for-each-ref', '--count=1', `--contains=${commit}`, 'refs/remotes/origin'];
    if (isOrigin && (await git.maybe(isOnBranch)))
        return true;
    // The commit may be a tag's, or have been fetched by its id. Only a repository that lacks it really asks the remote.
    const remote = isOrigin ? origin : url;
    if (!remote || remote.startsWith('.'))
        return false;
    return (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .withFolder */ .Z8)(node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir(), async (scratch) => {
        const empty = new _git_js__WEBPACK_IMPORTED_MODULE_4__.Git(scratch).with({ GIT_DIR: '.' });
        const format = commit.length === 64 ? 'sha256' : 'sha1';
        await empty.run(['init', '--quiet', '--bare', '--template=', `--object-format=${format}`]);
        const fetch = ['fetch', '--quiet', '--depth=1', '--no-tags', '--end-of-options', remote, commit];
        return (await empty.result(fetch, _submodule_urls_js__WEBPACK_IMPORTED_MODULE_5__/* .UNTRUSTED_URL */ .rq)).code === 0;
    });
}


/***/ }),

/***/ 30477:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ urlsToTry),
/* harmony export */   Y3: () => (/* binding */ resolveSubmoduleUrl),
/* harmony export */   rq: () => (/* binding */ UNTRUSTED_URL)
/* harmony export */ });
/** As for git's own submodules, an address in `.gitmodules` may not be a local path or a command unless the user allows it. */
const UNTRUSTED_URL = { env: { GIT_PROTOCOL_FROM_USER: '0' } };
/** A submodule's address. One that begins with `./` or `../` is relative to `base`, the superproject's own. */
function resolveSubmoduleUrl(url, base) {
    if (!/^\.\.?\//.test(url))
        return url;
    // The root is a scheme and host, the `user@host:` of an SSH address, or nothing for a local path.
    const [, root = '', folder = ''] = /^([a-z][\w+.-]*:\/\/[^/]*|[^/]*:|)(.*)$/is.exec(base) ?? [];
    const parts = folder.split('/').filter(Boolean);
    for (const part of url.split('/')) {
        if (part === '..')
            parts.pop();
        else if (part !== '.' && part !== '')
            parts.push(part);
    }
    return root + (folder.startsWith('/') || root.includes('://') ? '/' : '') + parts.join('/');
}
/** The addresses to try, in order. A job has a token and seldom a key, so SSH on its own server comes after HTTPS. */
function urlsToTry(url, serverUrl) {
    const [, host, folder] = /^ssh:\/\/(?:[^@/]+@)?([^:/]+)(?::\d+)?\/(.+)$/.exec(url) ?? /^[^@/]+@([^:/]+):\/?(.+)$/.exec(url) ?? [];
    return serverUrl && host?.toLowerCase() === new URL(serverUrl).hostname ? [`${serverUrl}/${folder}`, url] : [url];
}


/***/ })

};
