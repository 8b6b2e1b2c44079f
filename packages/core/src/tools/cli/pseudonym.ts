// `dendrolog pseudonym`: what a log has in place of an address.
import { messageOf } from '../../kernel/index.js';
import { pseudonym as pseudonymOf } from '../../render/index.js';
import { readArguments, SOUND, UsageError, type Command } from './command.js';

export const pseudonym: Command = async (args) => {
  const { operands, rest } = readArguments(args, {});
  const values = [...operands, ...rest];
  if (values.length === 0) throw new UsageError('pseudonym needs an e-mail address or an IP address.');
  try {
    process.stdout.write(values.map((value) => `${pseudonymOf(value)}\n`).join(''));
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
  return SOUND;
};
