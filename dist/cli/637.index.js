export const id = 637;
export const ids = [637];
export const modules = {

/***/ 22335:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ fingerprintOf),
/* harmony export */   b: () => (/* binding */ digest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

/**
 * A digest of all that decides what a task does and what proves it. Its title, edges, model and time limits are left
 * out: changing those does not make finished work wrong.
 *
 * Journals hold these digests. A change to what goes in makes every stored task run again.
 */
function fingerprintOf(playbook, task, stub) {
    const { plan, materials } = task;
    const { body, inputs, outputs, vars, skills, loop, spawning, handoff, gateway } = task;
    const checks = task.checks.filter((check) => !check.isAdded).map((check) => check.cmd);
    const support = playbook.supportDigests.get(task.template ?? task.id);
    return digest({
        body,
        inputs,
        outputs,
        checks,
        vars,
        skills,
        loop,
        spawning,
        handoff,
        gateway,
        plan,
        materials,
        support,
        criteria: task.verify?.criteria,
        rubrics: task.verify?.rubrics,
        score: task.score && [task.score.cmd, task.score.direction, task.score.target],
        stub,
    });
}
function digest(value) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(value, withSortedKeys)).digest('hex').slice(0, 32);
}
function withSortedKeys(key, value) {
    // `at` is a check's line in its file. Moving a check must not change the fingerprint.
    if (key === 'at' && typeof value === 'object')
        return undefined;
    if (typeof value !== 'object' || value === null || Array.isArray(value))
        return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}


/***/ }),

/***/ 97637:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  add: () => (/* binding */ add)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/src/support/errors.js
var errors = __webpack_require__(51622);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/src/core/schedule/fingerprint.js
var fingerprint = __webpack_require__(22335);
// EXTERNAL MODULE: ./build/src/support/did-you-mean.js
var did_you_mean = __webpack_require__(58926);
// EXTERNAL MODULE: ./build/src/support/install-paths.js
var install_paths = __webpack_require__(21895);
// EXTERNAL MODULE: ./build/src/workspace/git/git.js
var git_git = __webpack_require__(80700);
// EXTERNAL MODULE: ./build/src/workspace/git/objects.js
var objects = __webpack_require__(69948);
// EXTERNAL MODULE: ./build/src/workspace/walk.js
var walk = __webpack_require__(9294);
// EXTERNAL MODULE: ./build/src/playbook/diagnostics.js
var diagnostics = __webpack_require__(97589);
// EXTERNAL MODULE: ./build/src/playbook/locate.js
var locate = __webpack_require__(30539);
// EXTERNAL MODULE: ./build/src/playbook/yaml.js
var yaml = __webpack_require__(87266);
// EXTERNAL MODULE: ./build/src/support/globs.js
var globs = __webpack_require__(61666);
// EXTERNAL MODULE: ./build/src/support/paths.js
var paths = __webpack_require__(64193);
;// CONCATENATED MODULE: ./build/src/features/packs/read-pack.js







const MANIFEST = 'pack.yml';
/** Codex and Gemini read skills from this folder. Claude Code and Qwen get links to it. */
const SKILLS = '.agents/skills';
const SKILL_LINKS = ['.claude/skills', '.qwen/skills'];
/** `files` are the pack's own, by their paths inside it. `label` names it in errors. */
function readPack(files, label) {
    const bytes = files.find(({ file }) => file === MANIFEST)?.bytes;
    if (!bytes)
        throw new errors/* UserError */.yo(`${label} has no ${MANIFEST}, so it is no pack. Name the pack's own folder, or give --path.`);
    const findings = new diagnostics/* Findings */.Fv();
    const manifest = (0,yaml/* readYamlBytes */.J)(bytes, `${label}/${MANIFEST}`, findings);
    if (!manifest)
        throw new diagnostics/* InvalidPlaybook */.hD(findings.all);
    manifest.expectKeys(['name', 'description', 'playbooks', 'skills', 'commands', 'files', 'protected', 'merged', 'post-install'], {}, 'error');
    const name = manifest.get('name').requiredText('Give the pack a name.') ?? 'x';
    if (!/^\w[\w.-]*$/.test(name))
        manifest.get('name').error("A pack's name must be one word.", 'Use letters, digits and dashes.');
    const listed = (key, from, to, how = 'copy', suffix = '') => manifest
        .get(key)
        .items()
        .flatMap((field) => {
        const entry = insidePath(field)?.replace(new RegExp(`(?:${suffix})?$`), suffix);
        if (entry === undefined)
            return [];
        const found = files.filter(({ file }) => (0,globs/* covers */.hU)(external_node_path_.posix.join(from, entry), file));
        if (found.length === 0)
            field.error(`The pack has no ${from}/${entry}.`, 'Add it as a plain file or folder, or remove this entry.');
        return found.map(({ file, mode, bytes: content }) => ({
            file: external_node_path_.posix.join(to, file.slice(from.length + 1)),
            how,
            content,
            isExecutable: mode === '100755',
        }));
    });
    const skills = listed('skills', 'skills', SKILLS);
    const links = [...new Set(skills.map(({ file }) => file.split('/')[2]))].flatMap((skill) => SKILL_LINKS.map((folder) => ({
        file: `${folder}/${skill}`,
        how: 'link',
        content: Buffer.from(`../../${SKILLS}/${skill}`),
        isExecutable: false,
    })));
    const all = [
        ...listed('playbooks', 'playbooks', locate/* PLAYBOOKS */.Rx),
        ...skills,
        ...links,
        ...listed('commands', 'commands', '.claude/commands', 'copy', '.md'),
        ...listed('files', 'files', '.'),
        ...listed('protected', 'files', '.', 'once'),
        ...listed('merged', 'files', '.', 'merge'),
    ];
    const pack = {
        name,
        description: manifest.get('description').text()?.trim() ?? '',
        // A file in a listed folder may also be listed under `protected` or `merged`, and that later entry wins.
        items: [...new Map(all.map((item) => [item.file, item])).values()],
        postInstall: manifest.get('post-install').text(),
    };
    if (findings.hasErrors)
        throw new diagnostics/* InvalidPlaybook */.hD(findings.all);
    return pack;
}
function staysInside(file) {
    return !(0,paths/* leavesItsFolder */.t)(file) && !(0,paths/* entersGitFolder */.W)(file);
}
function insidePath(field) {
    const text = field.text();
    if (text === undefined || staysInside(text))
        return text && (0,globs/* normalisePath */.qb)(text);
    return field.error(`${text} is outside the project, or inside .git.`, 'Write a path from the project root, without "..".');
}

;// CONCATENATED MODULE: ./build/src/features/packs/fetch-pack.js











const GIT_URL = /^[a-z][\w+.-]*:\/\/|^[\w.-]+@[\w.-]+:/i;
const REFS = ['+refs/heads/*:refs/heads/*', '+refs/tags/*:refs/tags/*', '+HEAD:refs/baton/default'];
function isGitUrl(source) {
    return GIT_URL.test(source);
}
function withoutCredentials(source) {
    return source.replace(/(?<=^(?:https?|file):\/\/)[^/]*@|(?<=^[\w+.-]+:\/\/[^/:@]*):[^/]*(?=@)/i, '');
}
function builtInFolder() {
    return external_node_path_.join((0,install_paths/* batonHome */.y)(), 'packs');
}
function builtInPacks(folder) {
    return external_node_fs_.readdirSync(folder)
        .sort()
        .map((name) => readPack(filesOf(external_node_path_.join(folder, name)), name));
}
async function fetchPack(origin, { root, builtIn, warn }) {
    const { source, ref, path: inside = '.' } = origin;
    // A password in a URL must reach neither a message nor the record.
    const label = withoutCredentials(source);
    const names = external_node_fs_.readdirSync(builtIn);
    const folder = names.includes(source) ? external_node_path_.join(builtIn, source) : external_node_path_.resolve(root, source);
    if (!isGitUrl(source) && !external_node_fs_.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
        throw new errors/* UserError */.yo(`There is no pack "${source.replace(/^\.\//, '')}". ${(0,did_you_mean/* didYouMean */.a)(external_node_path_.basename(source), names, 'Name a folder, a git URL, or one that "baton add --list" shows.')}`);
    if (!isGitUrl(source) && ref === undefined) {
        const own = external_node_path_.join(folder, inside);
        return {
            pack: readPack(external_node_fs_.existsSync(external_node_path_.join(own, MANIFEST)) ? filesOf(own) : [], label),
            origin: { source, path: origin.path },
        };
    }
    const git = await cacheFor(label);
    const isCached = ref !== undefined && /^[0-9a-f]{40,}$/.test(ref) && (await git.commitOf(ref));
    const fetched = isCached
        ? undefined
        : await git.result([
            'fetch',
            '--quiet',
            '--prune',
            '--end-of-options',
            isGitUrl(source) ? source : folder,
            ...REFS,
        ]);
    const commit = await git.commitOf(ref ?? 'refs/baton/default');
    const problem = fetched?.code
        ? `${label} cannot be fetched: ${fetched.stderr.replaceAll(source, label).trim()}`
        : undefined;
    if (!commit)
        throw new errors/* UserError */.yo(problem ?? `${label} has no "${ref}". Name one of its branches, tags or commits.`);
    if (problem)
        warn(`${problem}\nThe cached commit ${commit.slice(0, 12)} is used.`);
    const files = (await (0,objects/* filesIn */.nG)(git, commit, [inside])).map((each) => ({
        ...each,
        file: external_node_path_.posix.relative(inside, each.file),
    }));
    return { pack: readPack(files, label), origin: { source: label, ref, path: origin.path, commit } };
}
async function cacheFor(url) {
    const folder = external_node_path_.join(process.env.XDG_CACHE_HOME || external_node_path_.join(external_node_os_.homedir(), '.cache'), 'baton', 'packs', (0,fingerprint/* digest */.b)(url));
    external_node_fs_.mkdirSync(folder, { recursive: true });
    const git = new git_git.Git(folder).with({ GIT_DIR: folder });
    await git.run(['init', '--quiet', '--bare', '--template=']);
    return git;
}
/** Links are skipped, because a link could lead to any file on this machine. */
function filesOf(folder) {
    return [...(0,walk/* walk */.GG)(folder, (_, name) => !walk/* DEPENDENCY_FOLDER */.jF.test(name))].sort().flatMap((file) => {
        const stats = external_node_fs_.lstatSync(external_node_path_.join(folder, file));
        return stats.isFile()
            ? { file, mode: stats.mode & 0o100 ? '100755' : '100644', bytes: external_node_fs_.readFileSync(external_node_path_.join(folder, file)) }
            : [];
    });
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./build/src/playbook/project-files.js
var project_files = __webpack_require__(74614);
// EXTERNAL MODULE: ./build/src/playbook/vars.js
var vars = __webpack_require__(95867);
// EXTERNAL MODULE: ./build/src/support/files.js
var files = __webpack_require__(90710);
;// CONCATENATED MODULE: ./build/src/features/packs/installed-packs.js






const RECORD = '.converge/packs.yml';
function readInstalled(root) {
    const files = new project_files/* ProjectFiles */.d(root);
    const entries = (files.has(RECORD) ? files.yaml(RECORD) : undefined)?.entries() ?? [];
    const installed = entries.map(([name, field]) => {
        const [source = name, ref, inside, commit] = ['source', 'ref', 'path', 'commit'].map((key) => field.get(key).text());
        return [name, { source, ref, path: inside, commit, files: (0,vars/* readVars */.nK)(field.get('files')) }];
    });
    if (files.findings.hasErrors)
        throw new diagnostics/* InvalidPlaybook */.hD(files.findings.all);
    return new Map(installed);
}
function writeInstalled(root, installed) {
    (0,files/* replaceFile */.fR)(external_node_path_.join(root, RECORD), `# Written by "baton add".\n${dist.stringify(Object.fromEntries(installed))}`);
}

// EXTERNAL MODULE: ./build/src/support/encoding.js
var encoding = __webpack_require__(29176);
;// CONCATENATED MODULE: ./build/src/features/packs/merged-block.js

// A pack can own one block in a user's file, between a "begin" and an "end" comment.
const COMMENTS = [
    [/\.(?:md|mdx|markdown|html?|xml)$/i, (text) => `<!-- ${text} -->`],
    [/\.(?:[cm]?[jt]sx?|jsonc|go|rs|java|kt|swift|c|h|cpp|cs)$/i, (text) => `// ${text}`],
    [/\.s?css$/i, (text) => `/* ${text} */`],
];
class MergedBlock {
    #begin;
    #end;
    constructor(pack, file) {
        const comment = COMMENTS.find(([names]) => names.test(file))?.[1] ?? ((text) => `# ${text}`);
        this.#begin = comment(`begin baton pack ${pack}`);
        this.#end = comment(`end baton pack ${pack}`);
    }
    /** Absent if the file has no whole block. */
    read(bytes) {
        const lines = (0,encoding/* decodeText */.g7)(bytes).split('\n');
        const range = this.#find(lines);
        return range && Buffer.from(lines.slice(range.begin + 1, range.end).join('\n'));
    }
    /**
     * Replaces the block, or with no `content` removes it. If only one of the two markers is left, the text beside it may
     * be the user's, so all of it is kept.
     */
    write(bytes, content) {
        const lines = (0,encoding/* decodeText */.g7)(bytes).split('\n');
        const range = this.#find(lines);
        const block = content ? [this.#begin, ...(0,encoding/* decodeText */.g7)(content).trimEnd().split('\n'), this.#end] : [];
        const withoutStrays = (part) => part.filter((line) => ![this.#begin, this.#end].includes(line.trim()));
        const before = withoutStrays(lines.slice(0, range?.begin));
        const text = range
            ? [...before, ...block, ...withoutStrays(lines.slice(range.end + 1))].join('\n')
            : `${before.join('\n').replace(/(?<=[^\n])\n*$/, '\n\n')}${block.join('\n')}\n`;
        return (0,encoding/* encodeLike */.sx)(bytes, text);
    }
    #find(lines) {
        let begin;
        for (const [index, line] of lines.entries()) {
            if (line.trim() === this.#begin)
                begin = index;
            if (line.trim() === this.#end && begin !== undefined)
                return { begin, end: index };
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/src/features/packs/plan-install.js








const BACKUPS = '.converge/replaced';
/** Plans every change of an install, so that errors come before any write. `recorded` has the last install's digests. */
function planInstall(root, pack, recorded, force) {
    const listed = new Set(pack.items.map(({ file }) => file));
    const gone = Object.keys(recorded).filter((file) => !listed.has(file));
    for (const file of [...listed, ...gone, `${BACKUPS}/x`])
        requireInside(root, file);
    return [
        ...pack.items
            .filter((item) => item.how !== 'link' || !isShared(root, item))
            .map((item) => planItem(root, pack.name, item, recorded[item.file], force)),
        ...gone.flatMap((file) => {
            const now = contentAt(external_node_path_.join(root, file));
            if (!now)
                return [];
            const block = new MergedBlock(pack.name, file);
            const part = (0,files/* tryRead */.o_)(() => block.read(now));
            if (part && digestOf(part) === recorded[file])
                return [{ file, action: 'update', apply: () => external_node_fs_.writeFileSync(external_node_path_.join(root, file), block.write(now)) }];
            return digestOf(now) === recorded[file]
                ? [{ file, action: 'remove', apply: () => external_node_fs_.rmSync(external_node_path_.join(root, file)) }]
                : [{ file, action: 'keep' }];
        }),
    ];
}
function planItem(root, pack, item, recorded, force) {
    const { file, how, content } = item;
    // CLAUDE.md is often a link to AGENTS.md. Write through the link, so that it stays a link.
    const target = (how === 'merge' && (0,files/* tryRead */.o_)(() => external_node_fs_.realpathSync(external_node_path_.join(root, file)))) || external_node_path_.join(root, file);
    requireInside(root, external_node_path_.relative(root, target), file);
    if (how === 'merge' && external_node_fs_.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink())
        throw new errors/* UserError */.yo(`${file} is a link that leads nowhere. Mend or remove it. Nothing was installed.`);
    const existing = contentAt(target);
    const block = how === 'merge' ? blockIn(pack, file, existing) : undefined;
    const local = block ? existing && block.read(existing) : existing;
    const [ours, theirs] = [local && digestOf(local), digestOf(content)];
    const write = () => writePackFile(target, item, block ? block.write(existing ?? Buffer.alloc(0), content) : content);
    if (how === 'once')
        return existing ? { file, action: ours === theirs ? 'same' : 'keep' } : { file, action: 'add', apply: write };
    // A file that was here before the pack is not recorded, so a later update never removes it.
    if (ours === theirs)
        return { file, action: 'same', digest: recorded === undefined && !block ? undefined : theirs };
    if (ours === undefined && (recorded === undefined || force || block))
        return { file, action: 'add', digest: theirs, apply: write };
    if (ours === recorded)
        return { file, action: 'update', digest: theirs, apply: write };
    if (!force)
        return { file, action: theirs === recorded ? 'keep' : 'clash', digest: recorded };
    const apply = () => {
        // Of a merged file only the block is backed up. The rest stays in place, and may hold secrets.
        const backup = freeName(external_node_path_.join(root, BACKUPS, file));
        external_node_fs_.mkdirSync(external_node_path_.dirname(backup), { recursive: true });
        if (block)
            external_node_fs_.writeFileSync(backup, local ?? '', { mode: 0o600 });
        else
            external_node_fs_.renameSync(target, backup);
        external_node_fs_.writeFileSync(external_node_path_.join(root, BACKUPS, '.gitignore'), '*\n');
        write();
    };
    return { file, action: 'replace', digest: theirs, apply };
}
/** Whether an agent's skills folder and the shared one are linked already, so that a skill needs no link of its own. */
function isShared(root, { file }) {
    const [own, shared] = [external_node_path_.dirname(file), SKILLS].map((folder) => external_node_path_.join(root, folder));
    const leadsTo = (folder) => (0,files/* tryRead */.o_)(() => external_node_fs_.realpathSync(folder)) ??
        external_node_path_.resolve(external_node_path_.dirname(folder), (0,files/* tryRead */.o_)(() => external_node_fs_.readlinkSync(folder)) ?? folder);
    return leadsTo(own) === leadsTo(shared);
}
function blockIn(pack, file, existing) {
    if (/\.json$/i.test(file))
        throw new errors/* UserError */.yo(`The pack would merge into ${file}, but JSON has no comments to mark its part. List it under "protected".`);
    const block = new MergedBlock(pack, file);
    try {
        if (existing)
            block.read(existing);
    }
    catch (error) {
        throw error instanceof encoding/* UnreadableText */.j5 ? new errors/* UserError */.yo(`${file}:${error.line}: ${error.message}`) : error;
    }
    return block;
}
function writePackFile(target, { how, isExecutable }, content) {
    external_node_fs_.mkdirSync(external_node_path_.dirname(target), { recursive: true });
    if (how !== 'merge')
        external_node_fs_.rmSync(target, { force: true });
    if (how === 'link')
        external_node_fs_.symlinkSync(content, target);
    else
        external_node_fs_.writeFileSync(target, content, { mode: isExecutable ? 0o777 : 0o666 });
}
/** A file's bytes, or a link's target. A folder gives a marker that matches no file's content. */
function contentAt(target) {
    const stats = external_node_fs_.lstatSync(target, { throwIfNoEntry: false });
    if (!stats)
        return undefined;
    return stats.isSymbolicLink()
        ? external_node_fs_.readlinkSync(target, 'buffer')
        : stats.isFile()
            ? external_node_fs_.readFileSync(target)
            : Buffer.from('\0folder');
}
/** Ignores line endings and trailing spaces, since git or an editor may change those without any edit by the user. */
function digestOf(content) {
    return (0,fingerprint/* digest */.b)(content
        .toString('latin1')
        .replace(/[ \t\r]+$/gm, '')
        .trimEnd()).slice(0, 12);
}
/** Throws unless the file would be inside the project and outside .git, even after following linked folders. */
function requireInside(root, file, name = file) {
    let folder = external_node_path_.dirname(external_node_path_.join(root, file));
    while (!(0,files/* tryRead */.o_)(() => external_node_fs_.lstatSync(folder)))
        folder = external_node_path_.dirname(folder);
    const real = (0,files/* tryRead */.o_)(() => external_node_fs_.realpathSync(folder));
    if (!staysInside(file) || !real || !staysInside(external_node_path_.relative(root, real)))
        throw new errors/* UserError */.yo(`${name} would be written outside the project, or inside .git. Nothing was installed.`);
    if (!external_node_fs_.statSync(real).isDirectory())
        throw new errors/* UserError */.yo(`${name} cannot be written, since ${external_node_path_.relative(root, folder)} is a file. Move it away. Nothing was installed.`);
}
function freeName(wanted) {
    return external_node_fs_.lstatSync(wanted, { throwIfNoEntry: false }) ? freeName(`${wanted}.orig`) : wanted;
}

;// CONCATENATED MODULE: ./build/src/features/packs/add-pack.js






/** Installs or updates a pack, and records it. `given` is a name, a folder or a git URL. It runs no script. */
async function addPack(root, given, options, warn) {
    const builtIn = builtInFolder();
    const installed = readInstalled(root);
    const { pack, origin } = await fetchPack(originOf(given, options, root, builtIn, installed), {
        root,
        builtIn,
        warn,
    });
    const earlier = installed.get(pack.name);
    if (earlier && earlier.source !== origin.source && !options.force)
        throw new errors/* UserError */.yo(`A pack named ${pack.name} is installed from ${earlier.source}. To replace it with this one, add --force.`);
    const changes = planInstall(root, pack, earlier?.files ?? {}, options.force ?? false);
    if (!options.dryRun) {
        for (const change of changes)
            change.apply?.();
        const files = Object.fromEntries(changes.flatMap(({ file, digest }) => (digest ? [[file, digest]] : [])));
        writeInstalled(root, installed.set(pack.name, { ...origin, files }));
    }
    return { pack, origin, changes };
}
/** The name of an installed pack stands for the source that it was installed from. */
function originOf(given, { ref, path: inside }, root, builtIn, installed) {
    const known = installed.get(given);
    if (known)
        return { source: known.source, ref: ref ?? known.ref, path: inside ?? known.path };
    const [, source = given, hashed] = (!external_node_fs_.existsSync(given) && /^(.+)#([^#]+)$/.exec(given)) || [];
    const isNamed = isGitUrl(source) || external_node_fs_.readdirSync(builtIn).includes(source);
    const folder = external_node_path_.relative(root, external_node_path_.resolve(source));
    return {
        source: isNamed ? source : folder.startsWith('../') ? folder : `./${folder}`,
        ref: ref ?? hashed,
        path: inside,
    };
}

;// CONCATENATED MODULE: ./build/src/features/packs/list-packs.js


/** The built-in packs, and then the project's other installed packs. */
function listPacks(root) {
    const installed = readInstalled(root);
    const own = builtInPacks(builtInFolder()).map(({ name, description }) => ({
        name,
        description,
        installed: installed.has(name),
    }));
    const others = [...installed]
        .filter(([name]) => !own.some((pack) => pack.name === name))
        .map(([name, { source, commit }]) => ({
        name,
        description: `From ${source}${commit ? ` at ${commit.slice(0, 12)}` : ''}`,
        installed: true,
    }));
    return [...own, ...others];
}

// EXTERNAL MODULE: ./build/src/report/style.js
var style = __webpack_require__(98161);
// EXTERNAL MODULE: ./build/src/entry/cli/output.js
var cli_output = __webpack_require__(96834);
;// CONCATENATED MODULE: ./build/src/entry/cli/add.js









const REMARKS = {
    keep: 'yours is kept',
    clash: "yours is kept, but the pack's differs; --force takes the pack's",
    replace: `yours is put aside in ${BACKUPS}`,
};
async function add(options, output) {
    const root = (0,locate/* findProjectRoot */.pj)(external_node_path_.resolve(options.dir));
    if (options.list)
        return list(root, output);
    if (!options.pack)
        throw new errors/* UserError */.yo('Name a pack, a folder or a git URL. "baton add --list" shows the built-in ones.');
    const warn = (message) => output.printError(`warning: ${message}`);
    const { pack, origin, changes } = await addPack(root, options.pack, options, warn);
    const hasClash = changes.some(({ action }) => action === 'clash');
    const runsScript = pack.postInstall !== undefined && options.runScripts && !options.dryRun && !hasClash;
    const shown = changes.filter(({ action }) => action !== 'same');
    const lines = [
        `${pack.name}${origin.commit ? ` at ${origin.commit.slice(0, 12)}` : ''}: ${shown.length > 0 ? (0,style/* oneLine */.TN)(pack.description) : 'up to date'}`,
        ...shown.map(({ file, action }) => `  ${action.padEnd(7)} ${(0,style/* oneLine */.TN)(file)}${REMARKS[action] ? `  (${REMARKS[action]})` : ''}`),
        pack.postInstall &&
            !runsScript &&
            `Its post-install script was not run. With --run-scripts, this is: ${(0,style/* oneLine */.TN)(pack.postInstall)}`,
        options.dryRun && 'Nothing was written.',
    ];
    output.result({ name: pack.name, ...origin, changes: changes.map(({ file, action }) => ({ file, action })) }, lines.filter(Boolean).join('\n'));
    if (!runsScript)
        return hasClash ? cli_output/* EXIT */.dc.failed : cli_output/* EXIT */.dc.passed;
    const { status } = (0,external_node_child_process_.spawnSync)('bash', ['-c', pack.postInstall ?? ''], {
        cwd: root,
        stdio: ['inherit', output.stream, 'inherit'],
    });
    if (status !== 0)
        output.printError(`The pack is installed, but its post-install script exited with ${status}.`);
    return status === 0 ? cli_output/* EXIT */.dc.passed : cli_output/* EXIT */.dc.failed;
}
function list(root, output) {
    const packs = listPacks(root);
    const lines = packs.map((pack) => `${pack.installed ? '✓' : ' '} ${pack.name.padEnd(10)} ${(0,style/* oneLine */.TN)(pack.description)}`);
    output.result({ packs }, lines.join('\n'));
    return cli_output/* EXIT */.dc.passed;
}


/***/ }),

/***/ 21895:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ batonHome),
/* harmony export */   z: () => (/* binding */ convergeBin)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);


/** The folder that holds `dist/`, found from the bundle that is running. */
function batonHome(bundle = process.argv[1] ?? '') {
    return node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(bundle), '../../..');
}
function convergeBin(home = batonHome()) {
    return [home, 'dist', 'converge', 'index.js'].join(node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
}


/***/ }),

/***/ 64193:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ entersGitFolder),
/* harmony export */   t: () => (/* binding */ leavesItsFolder)
/* harmony export */ });
/** Whether a path, joined to a folder, could lead outside that folder. A backslash counts as a separator too. */
function leavesItsFolder(file) {
    return /^[/\\]/.test(file) || segmentsOf(file).includes('..');
}
/** Letter case is ignored, because some disks ignore it. */
function entersGitFolder(file) {
    return segmentsOf(file).some((segment) => segment.toLowerCase() === '.git');
}
function segmentsOf(file) {
    return file.split(/[/\\]/);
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

/***/ 9294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ LARGE_FILE_BYTES),
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   Ji: () => (/* binding */ stampAt),
/* harmony export */   Ue: () => (/* binding */ spellsOut),
/* harmony export */   Zs: () => (/* binding */ stampOf),
/* harmony export */   jF: () => (/* binding */ DEPENDENCY_FOLDER)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _support_file_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96634);
/* harmony import */ var _support_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90710);




/** The names of the folders that package managers and interpreters fill. */
const DEPENDENCY_FOLDER = /^(?:node_modules|bower_components|\.?venv|site-packages|__pycache__|Pods|\.(?:gradle|terraform|tox|pnpm-store))$/;
/** The files and links under `top`, by their paths from `top`. Links are not followed, and `.git` is not entered. */
function* walk(top, enters) {
    const folders = [''];
    for (const folder of folders) {
        for (const entry of (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .tryRead */ .o_)(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(top, folder), { withFileTypes: true })) ?? []) {
            const file = folder ? `${folder}/${entry.name}` : entry.name;
            if (entry.name === '.git')
                continue;
            if (!entry.isDirectory())
                yield file;
            else if (enters(file, entry.name))
                folders.push(file);
        }
    }
}
/** Whether one of the paths or globs has this very name as a part. A wildcard that happens to match the name does not count. */
function spellsOut(patterns, name) {
    return patterns.some((pattern) => pattern.split('/').includes(name));
}
/** `a/b/c` gives `a` and `a/b`. */
function ancestorsOf(file) {
    const folders = [];
    for (let end = file.indexOf('/'); end !== -1; end = file.indexOf('/', end + 1))
        folders.push(file.slice(0, end));
    return folders;
}
/** A larger file is hard-linked into a slot instead of copied, if it is ignored. */
const LARGE_FILE_BYTES = 64 * 1024 * 1024;
/**
 * Changes whenever the file does. It goes by the time of the inode's last change, which a program cannot set back. Making a
 * hard link moves that time too, so a large file goes by its time of modification.
 */
function stampOf({ ino, size, mode, ctimeNs, mtimeNs }) {
    return `${ino}:${size}:${mode}:${size > LARGE_FILE_BYTES ? mtimeNs : ctimeNs}`;
}
/** The stamp of what is at a path now. Undefined if nothing is. */
function stampAt(file) {
    return (0,_support_files_js__WEBPACK_IMPORTED_MODULE_3__/* .tryRead */ .o_)(() => stampOf(node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync((0,_support_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeNames */ .B)(file), { bigint: true })));
}


/***/ })

};
