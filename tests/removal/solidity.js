// The contracts' checks, and the forge tests. The block's coinbase names the check that is off.
'use strict';

const { execFileSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { operands, until } = require('./scan');

/** @typedef {import('./main').Found} Found */

// These would fail for the switches' own gas and bytes.
const MEASURING = '[gG]as|[sS]ize';

const ENVIRONMENT = {
  ...process.env,
  // Or forge would start solc on every run, to look for tests in the scripts.
  FOUNDRY_SCRIPT: 'build/none',
  FOUNDRY_OUT: 'build/out',
  FOUNDRY_CACHE_PATH: 'build/cache',
};

const SWITCH = `// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;
import {console} from "forge-std/console.sol";

function removedNow(uint256 id) view returns (bool) {
    if (block.coinbase == address(0)) console.log("switch", id);
    return uint160(address(block.coinbase)) == id;
}

function removed(uint256 id) pure returns (bool) {
    function(uint256) view returns (bool) reads = removedNow;
    function(uint256) pure returns (bool) asPure;
    assembly { asPure := reads }
    return asPure(id);
}
`;

/**
 * @param {string} code
 * @returns {Found[]}
 */
function find(code) {
  /** @type {Found[]} */
  const found = [];
  const guarded = new Set();
  for (const match of code.matchAll(/\bif \(/g)) {
    const start = match.index + match[0].length;
    const end = until(code, start);
    const refusal = /^\)[\s{]*(?=revert |return (false|\(0, 0\)|\(false, 0\));)/.exec(code.slice(end));
    if (!refusal) continue;
    guarded.add(end + refusal[0].length);
    for (const span of operands(code, [start, end], '||')) {
      found.push({ span, edit: (removed) => ['((', `) && !${removed})`] });
    }
  }
  for (const match of code.matchAll(/(?<!function )\b_expect\(/g)) {
    const start = match.index + match[0].length;
    for (const span of operands(code, [start, until(code, start, (at) => code[at] === ',')], '&&')) {
      found.push({ span, edit: (removed) => ['((', `) || ${removed})`] });
    }
  }
  // Whole statements: any other revert, and each call that is made for its checks alone.
  const statements = /\brevert |(?<=[;{})]\s+)([\w[\]]+\.|_)(check|markSeen|validate)\w*\(/g;
  for (const { index } of code.matchAll(statements)) {
    if (guarded.has(index)) continue;
    const end = until(code, index, (at) => code[at] === ';') + 1;
    found.push({ span: [index, end], edit: (removed) => [`{ if (!${removed}) `, ' }'] });
  }
  for (const { 0: text, 1: kind, 2: role = '()', index } of code.matchAll(/\bonly(Role|Owner|Governance)(\(\w+\))?[^{]*\{/g)) {
    const rest = text.replace(/^\w+(\(\w+\))?/, '');
    found.push({ span: [index, index + text.length], cut: true, edit: (off) => [`${rest} if (!${off}) _check${kind}${role};`, ''] });
  }
  return found;
}

/**
 * Each test's name, whether it passed, and its logs.
 * @param {string} copy
 * @param {number} id
 * @param {string[]} options
 * @returns {{ name: string, passed: boolean, logs: string[] }[]}
 */
function forgeTest(copy, id, options) {
  const { stdout, stderr } = spawnSync('forge', ['test', '--json', '-vv', '--no-match-test', MEASURING, ...options], {
    cwd: copy,
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: { ...ENVIRONMENT, FOUNDRY_BLOCK_COINBASE: `0x${id.toString(16).padStart(40, '0')}` },
  });
  if (!stdout.startsWith('{')) throw new Error(`forge ran no test:\n${stdout}${stderr}`);
  // One check's counterexample must not be replayed for the next.
  fs.rmSync(path.join(copy, 'contracts/cache'), { recursive: true, force: true });
  return Object.entries(JSON.parse(stdout)).flatMap(([suite, { test_results }]) =>
    Object.entries(test_results).map(([test, { status, decoded_logs }]) => ({
      name: `${suite.split(':')[1]}.${test.split('(')[0]}`,
      passed: status !== 'Failure',
      logs: decoded_logs,
    })),
  );
}

/** @type {import('./main').Language} */
module.exports = {
  covers: (file) => file.startsWith('contracts/src/'),
  find,
  listed: require('./listed').solidity,
  removed: (id) => `removed(${id})`,

  prepare(copy, changed) {
    fs.symlinkSync(path.resolve('node_modules'), path.join(copy, 'node_modules'));
    fs.writeFileSync(path.join(copy, 'contracts/src/Switch.sol'), SWITCH);
    for (const file of changed) {
      fs.appendFileSync(path.join(copy, file), 'import {removed} from "contracts/src/Switch.sol";\n');
    }
    // Also the files that no run needs, which forge would otherwise look for tests in each time.
    execFileSync('forge', ['build'], { cwd: copy, env: ENVIRONMENT, maxBuffer: Infinity });
    /** @type {Map<number, string[]>} */
    const reached = new Map();
    for (const { name, passed, logs } of forgeTest(copy, 0, [])) {
      if (!passed) throw new Error(`${name} fails with every check in place`);
      for (const id of new Set(logs.map((log) => Number(log.replace('switch ', ''))))) {
        reached.set(id, [...(reached.get(id) ?? []), name]);
      }
    }
    return reached;
  },

  async firstFailure(copy, id, tests) {
    /** @param {number} part */
    const any = (part) => `^(${[...new Set(tests.map((test) => test.split('.')[part]))].join('|')})\\b`;
    const results = forgeTest(copy, id, ['--fail-fast', '--match-contract', any(0), '--match-test', any(1)]);
    return results.find(({ passed }) => !passed)?.name;
  },
};
