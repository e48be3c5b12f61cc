// Prints {id: nanoseconds} from the folder that criterion wrote. Each is the fastest sample: other load only adds time.
'use strict';

const fs = require('node:fs');
const path = require('node:path');

const folder = process.argv[2];
const fastest = fs
  .readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith(path.join('new', 'benchmark.json')))
  .map((file) => {
    /** @type {(name: string) => any} */
    const read = (name) => JSON.parse(fs.readFileSync(path.join(folder, path.dirname(file), name), 'utf8'));
    /** @type {{ times: number[], iters: number[] }} */
    const { times, iters } = read('sample.json');
    return [read('benchmark.json').full_id.replace(/\/$/, ''), Math.round(Math.min(...times.map((time, i) => time / iters[i])))];
  });
console.log(JSON.stringify(Object.fromEntries(fastest.sort())));
