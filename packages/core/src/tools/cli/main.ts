import '../../wiring.js';

import { readFileSync } from 'node:fs';
import { didYouMean, messageOf, show } from '../../kernel/index.js';
import { PROBLEMS, SOUND, UsageError, WRONG_USAGE, type Command } from './command.js';
import { HELP, type CommandName } from './help.js';
import { complain } from './output.js';

// Each is loaded only when it is asked for, so that `pretty` loads no YAML parser.
const COMMANDS: Record<CommandName, () => Promise<Command>> = {
  check: async () => (await import('./inspecting.js')).check,
  tree: async () => (await import('./inspecting.js')).tree,
  explain: async () => (await import('./inspecting.js')).explain,
  pretty: async () => (await import('./pretty/command.js')).pretty,
  stats: async () => (await import('./stats/command.js')).stats,
  pseudonym: async () => (await import('./pseudonym.js')).pseudonym,
  serve: async () => (await import('./serve.js')).serve,
};

function isCommand(name: string | undefined): name is CommandName {
  return name !== undefined && Object.hasOwn(COMMANDS, name);
}

async function run([name, ...args]: string[]): Promise<number> {
  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (name === '--version' || name === '-v') {
    const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
    return print((JSON.parse(manifest) as { version: string }).version);
  }
  if (name === '--help' || name === '-h' || name === 'help')
    return print(HELP[isCommand(args[0]) ? args[0] : 'main']);
  if (name === undefined) {
    process.stderr.write(`${HELP.main}\n`);
    return WRONG_USAGE;
  }
  if (!isCommand(name)) {
    throw new UsageError(`${show(name)} is not a command.${didYouMean(name, Object.keys(COMMANDS))}`);
  }
  if (own.includes('--help') || own.includes('-h')) return print(HELP[name]);
  return (await COMMANDS[name]())(args);
}

function print(text: string): number {
  process.stdout.write(`${text}\n`);
  return SOUND;
}

async function main(args: string[]): Promise<number> {
  try {
    return await run(args);
  } catch (error) {
    complain(messageOf(error));
    if (!(error instanceof UsageError)) return PROBLEMS;
    process.stderr.write(`See: dendrolog ${isCommand(args[0]) ? `${args[0]} ` : ''}--help\n`);
    return WRONG_USAGE;
  }
}

// A server goes on without its stdout. For the rest, a reader that has left, as `head` does, is no fault.
if (process.argv[2] !== 'serve') {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit();
    complain(`cannot write the output: ${messageOf(error)}`);
    process.exit(PROBLEMS);
  });
}

void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
