// Writes the bindings' ABIs, bytecode and error messages from forge's build. Run by script/artifacts.
'use strict';

const fs = require('node:fs');

const CONTRACTS = [
  'ConditionBook',
  'CredentialGate',
  'GuestList',
  'IssuanceBoard',
  'Registry',
  'ShowVerifier',
  'StakeGovernor',
  'TimelockController',
  'VotesWeights',
  'WeightTable',
  'ExampleToken',
].sort();
const TARGET = 'bindings/artifacts';

/** @typedef {{ type: string, name?: string, inputs?: { type: string }[] }} AbiItem */
/** @typedef {{ abi: AbiItem[], bytecode: { object: string }, userdoc: { errors?: Record<string, { notice: string }[]> } }} Artifact */

/**
 * A JSON list with one item on each line, so that diffs are readable.
 * @param {unknown[]} items
 * @returns {string}
 */
function lines(items) {
  return `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]`;
}

/** @type {Map<string, { error: AbiItem, cause: string }>} */
const errors = new Map();

fs.rmSync(TARGET, { recursive: true, force: true });
fs.mkdirSync(TARGET);
for (const name of CONTRACTS) {
  /** @type {Artifact} */
  const { abi, bytecode, userdoc } = JSON.parse(fs.readFileSync(`contracts/out/${name}.sol/${name}.json`, 'utf8'));
  const code = bytecode.object === '0x' ? '' : `, "bytecode": "${bytecode.object}"`;
  fs.writeFileSync(`${TARGET}/${name}.json`, `{"abi": ${lines(abi)}${code}}\n`);
  for (const error of abi.filter((item) => item.type === 'error')) {
    const signature = `${error.name}(${error.inputs?.map((input) => input.type).join(',')})`;
    errors.set(signature, { error, cause: userdoc.errors?.[signature]?.[0].notice ?? '' });
  }
}
fs.writeFileSync(`${TARGET}/errors.json`, `${lines([...errors.keys()].sort().map((key) => errors.get(key)))}\n`);
