import { Command, CommanderError, Option } from 'commander';
import { CLIS } from '../../agents/cli/catalog.js';
import { InvalidPlaybook } from '../../playbook/diagnostics.js';
import { describeCrash, isSystemError, UserError } from '../../support/errors.js';
import { VERSION } from '../../support/version.js';
import { type AnyOptions, addIds, addVar, notBlank, positiveInteger } from './options.js';
import { EXIT, Output, type Streams } from './output.js';

const AFTER_HELP = `
The playbook defaults to "default", or to the only one.
Exit codes: 0 passed, 1 failed, 2 bad input or set-up, 3 paused.`;

type Handler = (options: AnyOptions, output: Output) => number | Promise<number>;

/** A command's code is loaded only when it runs, which keeps `--help` and the simple commands quick. */
const HANDLERS = {
  validate: async () => (await import('./validate.js')).validate,
  plan: async () => (await import('./plan.js')).plan,
  run: async () => (await import('./run.js')).run,
  status: async () => (await import('./status.js')).status,
  inspect: async () => (await import('./inspect.js')).inspect,
  export: async () => (await import('./export.js')).exportRun,
  holdout: async () => (await import('./holdout.js')).holdout,
  init: async () => (await import('./init.js')).init,
  add: async () => (await import('./add.js')).add,
  new: async () => (await import('./new.js')).draft,
  doctor: async () => (await import('./doctor.js')).doctor,
  report: async () => (await import('./report.js')).report,
  review: async () => (await import('./review.js')).review,
} satisfies Record<string, () => Promise<Handler>>;

export async function main(args: string[], streams: Streams = process): Promise<number> {
  const output = new Output(args.includes('--json'), streams);
  let code = EXIT.passed;
  try {
    await defineProgram(output, (result) => {
      code = result;
    }).parseAsync(args, { from: 'user' });
    return code;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.passed;
    const isExpected = error instanceof UserError || error instanceof CommanderError || isSystemError(error);
    const message = isExpected ? error.message : describeCrash(error);
    if (!(error instanceof CommanderError)) output.printError(message);
    if (output.json)
      output.result({ error: message, diagnostics: error instanceof InvalidPlaybook ? error.diagnostics : [] }, '');
    return EXIT.badInput;
  }
}

function defineProgram(output: Output, exit: (code: number) => void): Command {
  const program = new Command('baton')
    .description('Run playbooks: graphs of tasks for coding agents and scripts, each proved done by shell checks.')
    .version(VERSION)
    .option('--dir <path>', "the project's folder, or one inside it", '.')
    .option('--json', 'print one JSON document on stdout, and all else on stderr')
    .configureOutput({ writeOut: (text) => output.stdout.write(text), writeErr: (text) => output.stderr.write(text) })
    .configureHelp({ showGlobalOptions: true })
    .addHelpText('after', AFTER_HELP)
    .showHelpAfterError('Add --help for usage.')
    .exitOverride();

  const bare = (
    name: keyof typeof HANDLERS,
    description: string,
    namesOf: (args: string[]) => object = () => ({}),
  ): Command => {
    const command = program.command(name).description(description);
    return command.action(async () => {
      const handler: Handler = await HANDLERS[name]();
      exit(await handler({ ...command.optsWithGlobals<AnyOptions>(), ...namesOf(command.args) }, output));
    });
  };
  const define = (name: keyof typeof HANDLERS, description: string, takesTask = false): Command => {
    const command = bare(name, description, ([first, second]) =>
      takesTask ? { playbook: second && first, task: second ?? first ?? '' } : { playbook: first },
    );
    if (takesTask) command.usage(`[options] [playbook] ${name === 'review' ? '[task]' : '<task>'}`).argument('[task]');
    return command
      .argument('[playbook]')
      .option('--spec <path>', 'a spec, a folder of specs or a brief, in place of a playbook', notBlank);
  };
  const agentOption = new Option(
    '--agent-command <cmd>',
    'a program to use as the agent; it gets the prompt on stdin',
  ).argParser(notBlank);
  const varOption = new Option('--var <name=value>', "a value for one of the playbook's inputs; repeatable").argParser(
    addVar,
  );

  define('validate', 'report every problem in a playbook; runs nothing').addOption(varOption);
  define('plan', 'show tasks, edges and waves; runs nothing')
    .addOption(varOption)
    .option('--mermaid', 'print the graph as a Mermaid flowchart')
    .addOption(
      new Option('--ci <file>', "show a CI workflow's jobs in place of a playbook")
        .argParser(notBlank)
        .conflicts(['spec', 'var', 'mermaid']),
    )
    .option('--job <name>', "with --ci: show this job's recipe", notBlank)
    .option('--matrix <name=value>', "with --job: choose a leg of the job's matrix; repeatable", addVar)
    .option('--step <name>', 'with --job: show what a fix for this step would be checked by', notBlank);
  define('run', 'run a playbook, or resume its run')
    .addOption(varOption)
    .option('--workers <n>', 'how many tasks, or isolated jobs, run at once', positiveInteger)
    .option('--select <ids>', 'only these tasks and what they need; ids or tag:name, with commas', addIds)
    .option('--fresh', 'put the journal aside and start over')
    .option('--isolated', 'run plan and work rounds in clones, and put the result on a branch')
    .addOption(new Option('--per-job <unit>', 'what one isolated job takes on').choices(['auto', 'task', 'wave']))
    .option('--stub', "run each task's stub in place of its body and checks")
    .addOption(agentOption);
  const journalOption = new Option(
    '--journal <path>',
    'read a downloaded journal artifact: its zip, folder or journal.jsonl',
  );
  define('status', 'show how the latest run stands')
    .addOption(journalOption)
    .option('--compare [journal]', 'set it beside another run: by default, the one before the last --fresh');
  define('report', 'write the latest run as one self-contained page')
    .addOption(journalOption)
    .requiredOption('--html <file>', 'the file to write', notBlank);
  define('export', "write the latest run's attempts as JSON lines, with secrets masked")
    .addOption(journalOption)
    .option('-o, --output <file>', 'write to a file', notBlank);
  define('inspect', "show one task's attempts, prompts, check output and diff", true)
    .addOption(journalOption)
    .option('--replay', 'step through the run, or one task of it');
  define('review', 'approve or reject work, ask for a change, or answer a question', true)
    .option('--approve', 'let the run go on')
    .option('--revise <text>', 'give the task these words; with no task, they become a follow-up', notBlank)
    .option('--reject <text>', 'fail the task, for this reason', notBlank);
  bare('holdout', "run a folder's scenarios against a copy of the project", ([folder]) => ({ folder }))
    .argument('<folder>')
    .option('--ref <commit>', 'judge this branch or commit, not the working tree', notBlank)
    .option('--verbose', "show each scenario's name and output")
    .option('--spec <path>', 'mirror these specs there, and have an agent write scenarios for them', notBlank)
    .addOption(agentOption);
  bare('init', 'set up this repository; it overwrites nothing')
    .option('-y, --yes', 'ask nothing')
    .addOption(new Option('--agent <name>', 'the agent to use').choices(Object.keys(CLIS)))
    .option('--test-command <cmd>', 'the command that runs the tests', notBlank)
    .option('--autofix', 'push fixes when CI fails on a pull request')
    .option('--vendor', 'copy the Action under .github/; this is the default')
    .option('--action <owner/repo@ref>', 'use the Action from a fork')
    .option('--holdout [folder]', 'set up a private repository of scenarios instead, by default beside this one')
    .addOption(
      new Option('--kind <kind>', 'with --holdout: how the project is used').choices(['cli', 'http', 'browser']),
    )
    .option('--project <owner/name>', "with --holdout: the project's repository", notBlank);
  bare('add', 'install or update a pack: built in, a folder, or a git URL', ([pack]) => ({ pack }))
    .argument('[pack]')
    .option('--list', 'show the built-in and the installed packs')
    .option('--ref <ref>', 'a branch, tag or commit; also as URL#ref', notBlank)
    .option('--path <folder>', "the pack's folder inside its repository", notBlank)
    .option('--dry-run', 'show what would change')
    .option('--force', "take the pack's files over your edits, which are put aside")
    .option('--run-scripts', "run the pack's post-install script");
  bare('new', 'have an agent draft a playbook', ([goal]) => ({ goal }))
    .argument('<goal>')
    .option('--name <name>', "the playbook's name; by default, the goal's first words")
    .addOption(agentOption);
  bare('doctor', 'find faults in the set-up, each with its fix');
  return program;
}
