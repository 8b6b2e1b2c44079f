import { readFileSync } from 'node:fs';
import { createSecureContext, type SecureContextOptions } from 'node:tls';
import { check, messageOf, show, validateOptions, type OptionTable } from '../../kernel/index.js';

/** The TLS settings of both ends. `ca`, `cert` and `key` each take PEM, or the path of a PEM file. */
interface CommonTlsOptions {
  /** The authorities to trust, in place of Node's own list. */
  ca?: string | Uint8Array | readonly (string | Uint8Array)[] | undefined;
  cert?: string | Uint8Array | undefined;
  key?: string | Uint8Array | undefined;
  /** Unlocks `key`. */
  passphrase?: string | undefined;
  minVersion?: 'TLSv1.2' | 'TLSv1.3' | undefined;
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

export const TLS_OPTIONS: OptionTable<CommonTlsOptions> = {
  // `loadPem` and Node check these.
  ca: { type: 'any' },
  cert: { type: 'any' },
  key: { type: 'any' },
  passphrase: { type: 'any' },
  minVersion: { type: 'any', values: ['TLSv1.2', 'TLSv1.3'] },
  ciphers: { type: 'any' },
  rejectUnauthorized: { type: 'boolean' },
};

/** Checks the options and reads the files that they name, so that a mistake shows at set-up. */
export function loadTls(
  options: TlsOptions & ServerTlsOptions,
  own: 'servername' | 'requestCert',
  caller: string,
): LoadedTls {
  const members = { ...TLS_OPTIONS, [own]: { type: own === 'servername' ? 'string' : 'boolean' } } as const;
  validateOptions({ tls: options }, { tls: { type: 'object', members } }, caller);
  const place = `${caller}: tls`;
  const { ca, cert, key, rejectUnauthorized = true } = options;
  if ((cert === undefined) !== (key === undefined) || (own === 'requestCert' && key === undefined)) {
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
