export const id = 775;
export const ids = [775,757];
export const modules = {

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


/***/ }),

/***/ 27301:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EQ: () => (/* binding */ describeUnpublishable),
/* harmony export */   fV: () => (/* binding */ pathsToRemember),
/* harmony export */   qN: () => (/* binding */ LARGEST_PUBLISHED_BYTES)
/* harmony export */ });
/* harmony import */ var _support_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12618);

/** GitHub refuses a push that holds a larger file. */
const LARGEST_PUBLISHED_BYTES = 100 * 1024 * 1024;
const MOST_DESCRIBED = 5;
const MOST_REMEMBERED = 100;
/** Each path with its cause and the way out. Undefined if there are none. */
function describeUnpublishable(found) {
    if (found.length === 0)
        return undefined;
    const more = found.slice(MOST_DESCRIBED).map(({ path }) => path);
    const sentences = found.slice(0, MOST_DESCRIBED).map(describe);
    if (more.length > 0)
        sentences.push(`See also ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(more)}`);
    return `some of its work cannot be published. ${sentences.join('. ')}`;
}
function describe({ cause, path, files }) {
    switch (cause) {
        case 'repository':
            return `${path}/ is a git repository of its own, so git leaves its files out. Remove ${path}/.git to publish them, add it with "git submodule add", or have git ignore the folder`;
        case 'repository-edit':
            return `${path}/ is another git repository, so the change to ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(files)} would be lost. Undo the change, or have git ignore the folder`;
        case 'submodule-edit':
            return `${path}/ is a submodule, so the change to ${(0,_support_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(files)} would be lost. Undo the change, and do the work outside the submodule`;
        case 'submodule-commit':
            return `The submodule ${path}/ is at a commit that its remote does not have, so no clone could check it out. Check out a commit from its remote, and do the work outside the submodule`;
        case 'size':
            return `${path} is over 100 MiB, which GitHub refuses. Remove it, make it smaller, have git ignore it, or track it with Git LFS`;
    }
}
/** The paths for a later judgement to look at again. A path that ends in `/` stands for every file in that folder. */
function pathsToRemember(found) {
    return found.flatMap(({ cause, path, files }) => {
        if (cause !== 'repository-edit' && cause !== 'submodule-edit')
            return path;
        return files.length > MOST_REMEMBERED ? `${path}/` : files;
    });
}


/***/ })

};
