import { Command, CommanderError, Option } from 'commander';
import { describeCrash, isSystemError, UserError } from '../errors.js';
import { InvalidPlaybook } from '../playbook/diagnostics.js';
import { VERSION } from '../version.js';
import { type AnyOptions, addIds, addVar, notBlank, positiveInteger } from './options.js';
import { EXIT, Output } from './output.js';

const AFTER_HELP = `
The playbook defaults to "default", or to the only one.
Exit codes: 0 passed, 1 failed, 2 bad input or set-up, 3 paused.`;

type Handler = (options: AnyOptions, output: Output) => number | Promise<number>;

/** A command's code loads only when it runs, which keeps the light ones quick. */
const HANDLERS = {
  validate: async () => (await import('./look.js')).validate,
  plan: async () => (await import('./look.js')).plan,
  run: async () => (await import('./run.js')).run,
  status: async () => (await import('./stored.js')).status,
  inspect: async () => (await import('./stored.js')).inspect,
  review: async () => (await import('./stored.js')).review,
} satisfies Record<string, () => Promise<Handler>>;

export async function main(args: string[]): Promise<number> {
  const output = new Output(args.includes('--json'));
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
    if (!(error instanceof CommanderError)) output.complain(message);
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
    .configureHelp({ showGlobalOptions: true })
    .addHelpText('after', AFTER_HELP)
    .showHelpAfterError('Add --help for usage.')
    .exitOverride();

  const define = (name: keyof typeof HANDLERS, description: string, takesTask = false): Command => {
    const command = program.command(name).description(description);
    if (takesTask) command.usage('[options] [playbook] <task>').argument('<task>').argument('[playbook]');
    else command.argument('[playbook]');
    command.option('--spec <path>', 'a spec, a folder of specs or a brief, in place of a playbook', notBlank);
    return command.action(async () => {
      const [first, second] = command.args;
      const names = takesTask ? { playbook: second && first, task: second ?? first ?? '' } : { playbook: first };
      const handler: Handler = await HANDLERS[name]();
      exit(await handler({ ...command.optsWithGlobals<AnyOptions>(), ...names }, output));
    });
  };
  const varOption = new Option('--var <name=value>', "a value for one of the playbook's inputs; repeatable").argParser(
    addVar,
  );

  define('validate', 'report every problem in a playbook; runs nothing').addOption(varOption);
  define('plan', 'show tasks, edges and waves; runs nothing')
    .addOption(varOption)
    .option('--mermaid', 'print the graph as a Mermaid flowchart');
  define('run', 'run a playbook, or resume its run')
    .addOption(varOption)
    .option('--workers <n>', 'how many tasks, or isolated jobs, run at once', positiveInteger)
    .option('--select <ids>', 'only these tasks and what they need; ids or tag:name, with commas', addIds)
    .option('--fresh', 'put the journal aside and start over')
    .option('--isolated', 'run plan and work rounds in clones, and put the result on a branch')
    .addOption(new Option('--per-job <unit>', 'what one isolated job takes on').choices(['auto', 'task', 'wave']))
    .option('--stub', "run each task's stub in place of its body and checks")
    .option('--agent-command <cmd>', 'a program to use as the agent; it gets the prompt on stdin', notBlank);
  const journalOption = new Option(
    '--journal <path>',
    'read a downloaded journal artifact: its zip, folder or journal.jsonl',
  );
  define('status', 'show how the latest run stands').addOption(journalOption);
  define('inspect', "show one task's attempts, prompts, check output and diff", true).addOption(journalOption);
  define('review', 'answer a task that awaits review', true)
    .option('--approve', 'let the run go on')
    .option('--revise <text>', 'have the work done again, with this feedback', notBlank)
    .option('--reject <text>', 'fail the task, for this reason', notBlank);
  return program;
}
