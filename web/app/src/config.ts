// config.json, which the DAO puts beside the app. docs/browser.md describes it.
import { UserError } from './errors.js';

export interface Config {
  name: string;
  node: string;
  /** Of a DAO with private votes. */
  site?: string;
  relayer?: string;
  mirrors: string[];
  token: { symbol: string; decimals: number };
  /** Of a registry of credentials. */
  registrySite?: string;
  issuers: string[];
}

const FORMAT = 'maacew/app/1';

const isText = (value: unknown) => typeof value === 'string' && value !== '';
const isList = (value: unknown) => Array.isArray(value) && value.every(isText);

/** Each field's test, and what it takes. */
const FIELDS: Record<string, [(value: never) => boolean, string]> = {
  format: [(value) => value === FORMAT, `"${FORMAT}"`],
  name: [isText, 'text'],
  node: [isText, 'a URL'],
  site: [isText, 'a URL'],
  relayer: [isText, 'a URL'],
  mirrors: [isList, 'a list of URLs'],
  token: [
    (token: Config['token'] | null) => isText(token?.symbol) && Number.isInteger(token?.decimals) && Number(token?.decimals) >= 0 && Number(token?.decimals) <= 77,
    'a symbol, and decimals from 0 to 77',
  ],
  registrySite: [isText, 'a URL'],
  issuers: [isList, 'a list of URLs'],
};

export async function loadConfig(): Promise<Config> {
  const unusable = (cause: string) => new UserError(`config.json ${cause}`, 'Tell whoever runs this page.');
  const response = await fetch('config.json', { cache: 'no-cache' });
  if (!response.ok) throw unusable(`could not be loaded: HTTP status ${response.status}`);
  const fields = await response.json().catch((error) => {
    throw unusable(`is not JSON in UTF-8: ${error.message}`);
  });
  if (typeof fields !== 'object' || fields === null) throw unusable('is not a JSON object');

  for (const name of new Set(['format', 'name', 'node', ...Object.keys(fields)])) {
    const [isValid, expected] = (Object.hasOwn(FIELDS, name) && FIELDS[name]) || [];
    if (!isValid) throw unusable(`has an unknown field ${JSON.stringify(name)}`);
    if (!isValid(fields[name] as never)) throw unusable(`needs ${expected} as its ${name}`);
  }
  if (!fields.site && !fields.registrySite) throw unusable('needs a site or a registrySite');
  return { mirrors: [], issuers: [], token: { symbol: 'base units', decimals: 0 }, ...fields };
}
