import { createHash } from 'node:crypto';
import YAML from 'yaml';
import { prompt, scriptedAgent } from '../support/playbooks.js';
import { Project } from '../support/project.js';

/** Random git projects, and scripted agents with random habits. A task's work is any file that holds `work-<id>`. */

/** Each choice has a name, so that adding one leaves the others of a seed as they were. */
function chooser(seed: number) {
  const random = (name) => createHash('sha256').update(`${seed} ${name}`).digest().readUInt32BE() / 2 ** 32;
  return {
    chance: (name, share) => random(name) < share,
    one: (name, options) => options[Math.floor(random(name) * options.length)],
    some: (name, options, share) => options.filter((option) => random(`${name} ${option}`) < share),
  };
}

const IGNORE_RULES = ['lib/', '*.log', 'build', 'node_modules', '/src/generated'];
const ATTRIBUTES = ['', '* text=auto', '* text eol=lf', '*.txt text eol=crlf'];

const SETUP = [
  'test -e settings || echo setup > settings',
  'mkdir -p build && echo setup > build/tool',
  'mkdir -p node_modules && echo setup > node_modules/dep',
  'git init -q tools && echo setup > tools/tool && git -C tools commit -q --allow-empty -m Tools',
  'touch legacy.txt',
];

const CHECK_HABITS = [
  'echo $ID > .coverage; mkdir -p __pycache__; echo $ID > __pycache__/x.pyc',
  'echo $ID >> report.xml',
  'echo tidied by $ID >> notes.txt',
  'test ! -f src/$ID.txt || echo tidied >> src/$ID.txt',
  'git init -q fixture; echo $ID > fixture/x',
];

/** Where an agent puts its work, the file that its check then reads, and how it acts on feedback about that place. */
const PLACES = [
  { file: 'src/$ID.txt' },
  { file: 'src/$ID.txt' },
  { file: 'source-link/$ID.txt' },
  { file: 'lib/$ID.txt', mend: "sed -i '/^lib/d' .gitignore" },
  { file: '$ID.log', mend: 'echo "!$ID.log" >> .gitignore' },
  { file: 'src/generated/$ID.txt' },
  { file: 'build/$ID.txt' },
  { file: 'node_modules/$ID/index.js' },
  { file: 'settings' },
  { file: 'report.xml' },
  { file: 'tools/$ID.txt' },
  {
    file: 'web-$ID/index.js',
    also: 'git init -q web-$ID; git -C web-$ID commit -q --allow-empty -m Web',
    mend: 'rm -rf web-$ID/.git',
  },
  { file: 'web-$ID/index.js', also: 'git init -q web-$ID', mend: 'echo web-$ID >> .gitignore' },
  { file: '$ID-link', write: 'put lib/$ID-target; ln -sf lib/$ID-target $ID-link' },
  { file: 'vendored/x', needsSubmodule: true },
  { file: 'vendored/x', needsSubmodule: true, also: 'git -C vendored commit -qam mine' },
];

const LITTER = [
  'put scratch-$ID.log',
  'put lib/extra-$ID.txt',
  'put build/large-$ID; head -c 99999 /dev/zero >> build/large-$ID',
  'put docs/$ID.md',
  'put .coverage',
  'put settings',
  'mkdir -p empty-$ID',
];

const GIT_HABITS = [
  'true',
  'true',
  'git add -A; git commit -qm work',
  'git add -Af .; git commit -qm work',
  'git stash -q; git stash pop -q',
  'git stash -qu; git stash pop -q',
  'git switch -qC mine; git add -A; git commit -qm work',
  'git add -A; git commit -qm work; git reset -q HEAD~',
  'git reset -q --hard',
];

/** With no better way, the agent takes its work back and puts it where git tracks it. */
const MOVE_TO_SOURCE = `rm -rf big web-$ID $ID-link
  for file in $(grep -rls work-$ID . --exclude-dir=.git --exclude-dir=.converge); do sed -i /work-$ID/d $file; done
  find . -name "$ID.txt" -size 0 -delete; git submodule -q update --force; put src/$ID.txt`;

function agentAction(choose, id, place) {
  const habit = (name) => `${id} ${name}`;
  const work = [
    place.write ?? `put ${place.file}`,
    place.also,
    ...choose.some(habit('litter'), LITTER, 0.2),
    choose.one(habit('git'), GIT_HABITS),
    choose.chance(habit('large file'), 0.04) && 'truncate -s 101M big',
  ];
  const mends = choose.chance(habit('mends'), 0.8);
  return `ID=${id}
    put() { mkdir -p "$(dirname "$1")"; echo work-$ID >> "$1"; }
    told=$OUTSIDE/prompt-work-$ID-$CONVERGE_TASK_ATTEMPT
    if ${choose.chance(habit('idles'), 0.15)} && mkdir "$OUTSIDE/idled-$ID"; then true
    elif ! grep -qE 'cannot be published|fresh clone|final tree' "$told"; then ${work.filter(Boolean).join('; ')}
    elif ! ${mends}; then true
    elif ${place.mend !== undefined} && mkdir "$OUTSIDE/mended-$ID"; then rm -f big; ${place.mend ?? 'true'}
    else ${MOVE_TO_SOURCE}
    fi
    grep -rls work-$ID . --exclude=big --exclude-dir=.git --exclude-dir=.converge | cut -c3- > "$OUTSIDE/left-$ID"`;
}

/** The agent lists the files that it left in `$OUTSIDE/left-<id>`. `checks` are all that the last gate runs, in its order. */
export function randomProject(seed: number) {
  const choose = chooser(seed);
  const hasSubmodule = choose.chance('submodule', 0.2);
  const ids = choose.chance('two tasks', 0.4) ? ['a', 'b'] : ['a'];
  const setup = choose.some('setup', SETUP, 0.35);
  const available = PLACES.filter(({ needsSubmodule }) => hasSubmodule || !needsSubmodule);
  const tasks = ids.map((id) => {
    const place = choose.one(`${id} place`, available);
    const habits = choose.some(`${id} check`, CHECK_HABITS, 0.3);
    const check = [`ID=${id}`, ...habits, `grep -qs work-$ID ${place.file} src/$ID.txt`].join('; ');
    const isDeclared = /^(?:src\/\$ID|settings)/.test(place.file) && choose.chance(`${id} output`, 0.4);
    const outputs = isDeclared ? [place.file.replace('$ID', id)] : [];
    return { id, check, outputs, action: agentAction(choose, id, place) };
  });
  const shared = choose.chance('shared check', 0.3) ? [{ id: 'all', cmd: `${tasks[0].check}; # again` }] : [];

  const project = Project.of({
    settings: { run: { workers: choose.one('workers', [1, 2]), maxTaskAttempts: 3 }, checks: shared },
    tasks: Object.fromEntries(tasks.map(({ id, check, outputs }) => [id, prompt('Do the work.', { check, outputs })])),
    files: {
      '.github/baton.yml': YAML.stringify({ setup }),
      '.gitignore': `${choose.some('ignore', IGNORE_RULES, 0.6).join('\n')}\n`,
      'src/main.txt': 'main\n',
      'notes.txt': 'notes\n',
      'legacy.txt': 'old\r\n',
      '../outside/.gitconfig': '[user]\nname = Agent\nemail = agent@example.com\n[protocol "file"]\nallow = always\n',
    },
  });
  // The attributes come last, so that legacy.txt is committed with line endings that they would convert.
  const submodule = `git init -qb main "$OUTSIDE/remote"
    (cd "$OUTSIDE/remote"; echo x > x; git add x; git commit -qm x); git submodule -q add "$OUTSIDE/remote" vendored`;
  project.shell(`git init -qb main; ln -s src source-link; ${hasSubmodule ? submodule : ':'}
    git add -A; git commit -qm Start
    echo '${choose.one('attributes', ATTRIBUTES)}' > .gitattributes; git add .gitattributes; git commit -qm Attributes`);

  return {
    project,
    ids,
    setup,
    checks: [...tasks.map(({ check }) => check), ...shared.map(({ cmd }) => cmd)],
    agent: scriptedAgent(Object.fromEntries(tasks.map(({ id, action }) => [id, action]))),
    perJob: choose.one('per job', ['auto', 'task', 'wave']),
  };
}
