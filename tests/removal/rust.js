// The SDK's checks, and its own tests. The variable REMOVED names the check that is off.
'use strict';

const { execFileSync, spawn, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const readline = require('node:readline');
const { operands, until } = require('./scan');

/** @typedef {import('./main').Found} Found */

// These compare with committed bytes, so they would fail for any change to a proof, sound or not.
const FROZEN = /^tests::(private_votes::)?(vectors::|formats::the_frozen)/;
// These read the sources, which the switches change.
const SOURCES = /^tests::(floors|labels)::/;
// Readers of what people write. They verify nothing.
const READERS = /^sdk\/src\/credentials\/(schema\.rs|predicate\/snarkjs)/;

const SWITCH = `
pub(crate) fn removed(id: u32) -> bool {
    static OFF: std::sync::LazyLock<u32> = std::sync::LazyLock::new(|| std::env::var("REMOVED").unwrap().parse().unwrap());
    static SEEN: std::sync::Mutex<std::collections::BTreeSet<u32>> = std::sync::Mutex::new(std::collections::BTreeSet::new());
    if *OFF == 0 && SEEN.lock().unwrap().insert(id) {
        eprintln!("switch {id}");
    }
    *OFF == id
}
`;

// An equation leaves the prover and the verifier together, so honest proofs still pass, and only an attack tells.
const VOID = `
impl Statement {
    pub(crate) fn void_last_if(mut self, off: bool) -> Self {
        if let Some(equation) = self.equations.last_mut().filter(|_| off) {
            equation.target = G1::default();
            equation.terms.iter_mut().for_each(|term| term.1 = G1::default());
        }
        self
    }
}
`;

/**
 * @param {string} whole
 * @returns {Found[]}
 */
function find(whole) {
  const [code] = whole.split('#[cfg(test)]\nmod tests {');
  /** @type {Found[]} */
  const found = [];

  // An early return that refuses. Each operand of its `||` is a check.
  for (const match of code.matchAll(/\bif (?!let )/g)) {
    const start = match.index + match[0].length;
    const end = until(code, start, (at) => code[at] === '{');
    if (!/^\{\s*return (Err\(|false|None)/.test(code.slice(end))) continue;
    for (const span of operands(code, [start, end], '||')) {
      found.push({ span, edit: (removed) => ['((', `) && !${removed})`] });
    }
  }
  // A call that is made for its checks alone.
  for (const { index, 0: call } of code.matchAll(/(?<=[;{}]\s+)[\w.:]*(\.check|fits|expect_|check_)\w*\(.*(?=\?;)/g)) {
    found.push({ span: [index, index + call.length], edit: (off) => ['', `.map(drop).or_else(|e| if ${off} { Ok(()) } else { Err(e) })`] });
  }
  // An equation of a Schnorr proof.
  for (const match of code.matchAll(/(?<!self)\.(scaled_)?equation\(/g)) {
    const end = until(code, match.index + match[0].length) + 1;
    found.push({ span: [match.index, end], edit: (removed) => ['', `.void_last_if(${removed})`] });
  }
  return found;
}

let testBinary = '';

/** @type {import('./main').Language} */
module.exports = {
  covers: (file) => file.startsWith('sdk/src/') && !file.startsWith('sdk/src/tests/') && !READERS.test(file),
  find,
  listed: require('./listed').rust,
  removed: (id) => `crate::removed(${id})`,

  prepare(copy) {
    fs.appendFileSync(path.join(copy, 'sdk/src/lib.rs'), SWITCH);
    fs.appendFileSync(path.join(copy, 'sdk/src/schnorr.rs'), VOID);
    const lib = path.join(copy, 'sdk/src/lib.rs');
    fs.writeFileSync(lib, `#![allow(unused_parens)]\n${fs.readFileSync(lib, 'utf8')}`);
    const build = ['test', '--locked', '-p', 'maacew', '--lib', '--no-run', '--target-dir', 'build'];
    const messages = execFileSync('cargo', [...build, '--message-format', 'json-render-diagnostics'], {
      cwd: copy,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    testBinary = messages.trim().split('\n').map((line) => JSON.parse(line)).find((message) => message.executable).executable;

    /** @type {Map<number, string[]>} */
    const reached = new Map();
    const tests = execFileSync(testBinary, ['--list'], { encoding: 'utf8' }).match(/^\S+(?=: test$)/gm) ?? [];
    for (const test of tests.filter((test) => !FROZEN.test(test) && !SOURCES.test(test))) {
      const env = { ...process.env, REMOVED: '0' };
      const { status, stderr } = spawnSync(testBinary, ['--exact', '--nocapture', test], { env, encoding: 'utf8' });
      if (status !== 0) throw new Error(`${test} fails with every check in place:\n${stderr}`);
      for (const [, id] of stderr.matchAll(/^switch (\d+)$/gm)) {
        reached.set(Number(id), [...(reached.get(Number(id)) ?? []), test]);
      }
    }
    return reached;
  },

  async firstFailure(_, id, tests) {
    const env = { ...process.env, REMOVED: String(id) };
    const child = spawn(testBinary, ['--exact', ...tests], { env, stdio: ['ignore', 'pipe', 'inherit'] });
    for await (const line of readline.createInterface(child.stdout)) {
      const failure = /^test (\S+) \.\.\. FAILED/.exec(line);
      if (failure) {
        child.kill();
        return failure[1];
      }
    }
    return undefined;
  },
};
