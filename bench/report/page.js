// Rewrites the tables and plots of docs/performance.md from the results in the folder that the argument names.
'use strict';

const fs = require('node:fs');
const path = require('node:path');
const { plot } = require('./plot');
const { roleTables } = require('./roles');
const { tables } = require('./tables');

const PAGE = 'docs/performance.md';
const RESULTS = ['speed', 'sizes', 'scale-128', 'scale-1024', 'scale-4096', 'gas', 'chain', 'month', 'browser', 'peers', 'coconut'];

/**
 * @param {import('./cells').Rows} rows
 * @returns {string}
 */
function markdown([head, ...rows]) {
  /** @type {(cells: typeof head) => string} */
  const line = (cells) => `| ${head.map((_, i) => (cells[i] ?? '').toLocaleString('en', { maximumFractionDigits: 4 })).join(' | ')} |\n`;
  return `${line(head)}|---|${'--:|'.repeat(head.length - 1)}\n${rows.map(line).join('')}`;
}

const files = RESULTS.map((name) => path.join(process.argv[2], `${name}.json`));
const missing = files.filter((file) => !fs.existsSync(file));
if (missing.length > 0) {
  console.error(`${PAGE} is left as it is, until every part has run. Missing: ${missing.join(', ')}`);
  process.exit(0);
}
const results = Object.fromEntries(files.map((file) => [path.basename(file, '.json'), JSON.parse(fs.readFileSync(file, 'utf8'))]));

const page = fs
  .readFileSync(PAGE, 'utf8')
  .replace(/(<!-- table: (\w+) -->\n)(\|.*\n)*/g, (_, marker, name) => marker + markdown({ ...tables, ...roleTables }[name](results)));
fs.writeFileSync(PAGE, page);

const [onChain, offChain] = [[8, 32, 128, 1024], [8, 128, 1024]];
const steps = ['vote', 'verify', 'vote-batch', 'admit'].map((step) => [step, onChain.map((n) => results.gas[n][step].gas)]);
const times = ['show/first', 'verify', 'show/again'].map((id) => [id, offChain.map((n) => results.speed[`${id}/${n}`] / 1e6)]);
fs.writeFileSync('docs/plots/gas.svg', plot('Gas for each item', onChain, Object.fromEntries(steps)));
fs.writeFileSync('docs/plots/time.svg', plot('Milliseconds on one thread', offChain, Object.fromEntries(times)));
