// Finds nodemailer, an optional peer, in a way that bundlers leave alone.
import { isAbsolute } from 'node:path';
import { captureSite, requireFrom } from '../../../kernel/index.js';

/** A recipient that the server did not take. A code below 500 means "try later". */
export interface Refusal {
  recipient: string;
  responseCode: number;
}

/** The part of nodemailer that is used. */
export interface Nodemailer {
  createTransport(options: object): { sendMail(mail: object): Promise<{ rejectedErrors?: Refusal[] }> };
}

/** The file that runs this code. `import.meta` would say so too, but is a syntax error in a CommonJS bundle. */
function ownFile(): string | undefined {
  return captureSite(ownFile)?.file;
}

/** Not by `import()`: its absence must show at set-up, and must not fail a bundler in an app that sends no mail. */
export function loadNodemailer(): Nodemailer {
  // A source map can name a file that was never deployed, so the entry file is tried too.
  for (const file of [ownFile(), process.argv[1]]) {
    if (file === undefined || !isAbsolute(file)) continue;
    const load = requireFrom(file);
    try {
      load.resolve('nodemailer');
    } catch {
      continue;
    }
    return load('nodemailer');
  }
  throw new Error('SmtpHandler needs the package nodemailer. Install it with: npm install nodemailer');
}
