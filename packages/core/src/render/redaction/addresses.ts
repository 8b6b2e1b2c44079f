// E-mail and IP addresses: which are personal, and the one form in which each is given its pseudonym.

/** In lower case, with the domain in ASCII. */
export function normalEmail(local: string, domain: string): string {
  const isAscii = !/[^\0-\x7f]/.test(domain) || !URL.canParse(`http://${domain}`);
  const host = isAscii ? domain : new URL(`http://${domain}`).hostname;
  return `${local.normalize()}@${host}`.toLowerCase();
}

const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
export const IPV4 = String.raw`${OCTET}(?:\.${OCTET}){3}`;
const WHOLE_IPV4 = new RegExp(`^${IPV4}$`);
export const MAX_IP_LENGTH = 45;
const MAPPED = /^::ffff:([\da-f]{1,4}):([\da-f]{1,4})$/;

/** IPv4 in dots, also where it is mapped into IPv6, and IPv6 as RFC 5952 writes it. Undefined for anything else. */
export function normalIp(text: string): string | undefined {
  if (WHOLE_IPV4.test(text)) return text;
  if (!text.includes(':') || !/^[\da-f:.]+$/i.test(text) || !URL.canParse(`http://[${text}]`))
    return undefined;
  const address = new URL(`http://[${text}]`).hostname.slice(1, -1);
  const halves = MAPPED.exec(address)?.slice(1);
  return halves?.flatMap((hex) => [parseInt(hex, 16) >> 8, parseInt(hex, 16) & 255]).join('.') ?? address;
}

/** False for loopback and wildcard addresses, and for netmasks. `address` is in normal form. */
export function isPersonalIp(address: string): boolean {
  return !/^(?:(?:127|0|255)\.|::1?$)/.test(address);
}
