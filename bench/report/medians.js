// Prints {id: nanoseconds} from the folder that criterion wrote.
'use strict';

const fs = require('node:fs');
const path = require('node:path');

const folder = process.argv[2];
const medians = fs
  .readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith(path.join('new', 'benchmark.json')))
  .map((file) => {
    /** @type {(name: string) => any} */
    const read = (name) => JSON.parse(fs.readFileSync(path.join(folder, path.dirname(file), name), 'utf8'));
    return [read('benchmark.json').full_id.replace(/\/$/, ''), Math.round(read('estimates.json').median.point_estimate)];
  });
console.log(JSON.stringify(Object.fromEntries(medians.sort())));
