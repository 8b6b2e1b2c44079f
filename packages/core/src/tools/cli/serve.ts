import '../../wiring.js';
import { fileConfig } from '../../config/index.js';
import { writeTo } from '../../handlers/index.js';
import { createLogServer, hostAndPort, type LogServer } from '../../handlers/network/index.js';
import { show, shutdown } from '../../kernel/index.js';
import { PROBLEMS, readArguments, SOUND, UsageError, type Command } from './command.js';
import { problemLines } from './problems.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

export const serve: Command = async (args) => {
  const { options, operands, rest } = readArguments(args, { port: 'value', host: 'value', config: 'value' });
  const { port, host, config } = options;
  const [extra] = [...operands, ...rest];
  if (extra !== undefined)
    throw new UsageError(`${show(extra)} is not an option. Name the config with --config.`);
  if (config === undefined) throw new UsageError('missing --config FILE, which says where the records go.');
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
    throw new UsageError(`--port must be a whole number from 0 to 65535, not ${show(port)}.`);
  }
  // The port first: a second copy, started by mistake, must not empty the first one's files.
  const server = await listen(port, host);
  try {
    fileConfig(config);
  } catch (error) {
    process.stderr.write(problemLines(config, error));
    await server.close();
    return PROBLEMS;
  }
  const stopped = nextSignal();
  writeTo(process.stdout, `Listening on ${hostAndPort(server.address().address, server.port)}\n`, () => {});
  await stopped;
  await server.close();
  await shutdown();
  return SOUND;
};

async function listen(port: string | undefined, host: string | undefined): Promise<LogServer> {
  try {
    return await createLogServer({ port, host });
  } catch (error) {
    if (error instanceof TypeError) throw new UsageError(error.message.replace('createLogServer: ', '--'));
    const { code, port: taken } = error as { code?: string; port?: number };
    if (code !== 'EADDRINUSE') throw error;
    throw new Error(`port ${taken} is in use. Stop the program that has it, or choose another with --port.`);
  }
}

/** A second signal finds no listener, and so ends the process at once. */
function nextSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      for (const signal of SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of SIGNALS) process.on(signal, stop);
  });
}
