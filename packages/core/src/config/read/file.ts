import { dirname, extname, resolve } from 'node:path';
import { MAX_VALUES } from '../limits.js';
import type { Report, Source } from '../place.js';
import { readIni } from '../python/ini.js';
import { pseudonymKeysIn } from '../redaction.js';
import { readJson } from './json.js';
import { decode } from './text.js';
import { readYaml } from './yaml.js';

export function parseFile(path: string, bytes: Buffer, report: Report): Source {
  const text = decode(bytes, report);
  report.secrets = pseudonymKeysIn(text);
  if (text.trim() === '') report.abort('The file is empty. A config starts with "version: 1".');
  if (/^\s*```/.test(text)) report.abort('The file starts with a Markdown fence. Remove the ``` lines.', 1);
  // Millions of tiny values fit in the size limit, and would keep a parser busy for seconds.
  if (['\n', ','].some((separator) => text.split(separator, MAX_VALUES + 2).length > MAX_VALUES + 1)) {
    report.abort(`The file has more than ${MAX_VALUES} lines or commas.`);
  }
  const format = formatOf(path, text);
  if (format === 'ini') return readIni(text, dirname(resolve(path)), report);
  return format === 'json' ? readJson(text, report) : readYaml(text, report);
}

/** By the extension; `.conf`, `.cfg` and the like say nothing, so there by the first line that is no comment. */
function formatOf(path: string, text: string): 'json' | 'yaml' | 'ini' {
  const extension = extname(path).toLowerCase();
  if (extension === '.json' || extension === '.jsonc') return 'json';
  if (extension === '.yaml' || extension === '.yml') return 'yaml';
  if (extension === '.ini') return 'ini';
  const first = text.split('\n').find((line) => !/^\s*(?:[#;]|$)/.test(line));
  const opening = first?.trimStart()[0];
  return opening === '[' ? 'ini' : opening === '{' || opening === '/' ? 'json' : 'yaml';
}
