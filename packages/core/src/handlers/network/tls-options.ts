import { readFileSync } from 'node:fs';
import { createSecureContext, type SecureContextOptions } from 'node:tls';
import { check, messageOf, show, type Option, type OptionTable } from '../../kernel/index.js';

/** The TLS settings of both ends. `ca`, `cert` and `key` each take PEM, or the path of a PEM file. */
interface CommonTlsOptions {
  /** The authorities to trust, in place of Node's own list: PEM, or the path of a PEM file, which is read once. */
  ca?: string | Uint8Array | readonly (string | Uint8Array)[] | undefined;
  /** This end's own certificate, as PEM or a path. */
  cert?: string | Uint8Array | undefined;
  /** Its private key, as PEM or a path. */
  key?: string | Uint8Array | undefined;
  /** Unlocks `key`. */
  passphrase?: string | undefined;
  /** As in `node:tls`. */
  minVersion?: 'TLSv1.2' | 'TLSv1.3' | undefined;
  /** As in `node:tls`. */
  ciphers?: string | undefined;
  /** `false` accepts a peer whose certificate cannot be verified. */
  rejectUnauthorized?: boolean | undefined;
}

/** How a handler uses TLS. */
export interface TlsOptions extends CommonTlsOptions {
  /** The name that the peer's certificate must have, if that is not `host`. */
  servername?: string | undefined;
}

/** How a log server uses TLS. It needs `cert` and `key`. */
export interface ServerTlsOptions extends CommonTlsOptions {
  /** `true` takes only senders with a certificate that `ca` has signed. */
  requestCert?: boolean | undefined;
}

export type LoadedTls = SecureContextOptions &
  Pick<TlsOptions & ServerTlsOptions, 'servername' | 'requestCert' | 'rejectUnauthorized'>;

const NULL: Option = { type: 'any', test: (value) => value === null };

const COMMON: OptionTable<CommonTlsOptions> = {
  // `loadPem` checks these three.
  ca: { type: 'any' },
  cert: { type: 'any' },
  key: { type: 'any' },
  passphrase: { type: 'string', or: NULL, expected: 'a string', secret: true },
  minVersion: { type: 'any', values: ['TLSv1.2', 'TLSv1.3'] },
  ciphers: { type: 'string', or: NULL, expected: 'a string' },
  rejectUnauthorized: { type: 'boolean' },
};

export const CLIENT_TLS: Option = { type: 'object', members: { ...COMMON, servername: { type: 'string' } } };
export const SERVER_TLS: Option = {
  type: 'object',
  members: { ...COMMON, requestCert: { type: 'boolean' } },
};

/** Reads the files that the options name and tries them, so that a mistake shows at set-up. */
export function loadTls(options: TlsOptions & ServerTlsOptions, caller: string, isServer = false): LoadedTls {
  const place = `${caller}: tls`;
  const { ca, cert, key, rejectUnauthorized = true } = options;
  if ((cert === undefined) !== (key === undefined) || (isServer && key === undefined)) {
    throw new TypeError(`${place} needs both cert and key.`);
  }
  const loaded = {
    ...options,
    rejectUnauthorized,
    ca: ca === undefined ? undefined : [ca].flat().map((each) => loadPem(each, `${place}.ca`)),
    cert: cert === undefined ? undefined : loadPem(cert, `${place}.cert`),
    key: key === undefined ? undefined : loadPem(key, `${place}.key`),
  };
  try {
    createSecureContext(loaded);
  } catch (cause) {
    throw new TypeError(`${place} cannot be used: ${messageOf(cause)}.`, { cause });
  }
  return loaded;
}

function loadPem(value: unknown, place: string): Buffer {
  check(
    typeof value === 'string' || ArrayBuffer.isView(value),
    place,
    value,
    'PEM, or the path of a PEM file',
  );
  let pem = Buffer.from(value as string);
  if (typeof value === 'string' && !pem.includes('-----BEGIN')) {
    try {
      pem = readFileSync(value);
    } catch (error) {
      // What does not look like a file name may be a key that has lost its first line.
      const what = /\.\w{1,8}$/.test(value) ? show(value) : 'it';
      const { code } = error as NodeJS.ErrnoException;
      throw new TypeError(`${place} is not PEM, and ${what} cannot be read as a file (${code}).`);
    }
  }
  if (!pem.includes('-----BEGIN')) throw new TypeError(`${place} is not PEM: it has no "-----BEGIN" line.`);
  return pem;
}
