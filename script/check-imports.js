// Fails if modules of one Rust crate import each other in a circle. Among the files and folders of one folder, a
// folder counts as one. A re-export is no import, and is followed to the file that defines the item.
'use strict';

const { execFileSync } = require('node:child_process');
const fs = require('node:fs');

/** @typedef {{ imports: string[][], names: Map<string, string[]> }} Module */

/**
 * `a::{b, c::{self, d as e}}` as its paths, each with the name that it binds.
 * @param {string} tree
 * @returns {[string[], string][]}
 */
function expand(tree) {
  const innermost = /([\w:]*)\{([^{}]*)\}/;
  for (let group; (group = innermost.exec(tree)); ) {
    const [whole, prefix, items] = group;
    tree = tree.replace(whole, items.split(',').filter((item) => item.trim()).map((item) => prefix + item.trim()).join(','));
  }
  return tree.split(',').map((item) => {
    const [written, alias] = item.trim().split(' as ');
    const path = written.replace(/::self$/, '').split('::');
    return [path, alias ?? path[path.length - 1]];
  });
}

/**
 * @param {string} file
 * @returns {Module}
 */
function parse(file) {
  const code = fs.readFileSync(file, 'utf8').split('#[cfg(test)]\nmod tests {')[0].replace(/^\s*\/\/.*$/gm, '');
  /** @type {Module} */
  const module = { imports: [], names: new Map() };
  const rest = code.replace(/^\s*(pub(?:\(\w+\))? )?use ([^;]*);/gm, (_, isPublic, tree) => {
    for (const [path, name] of expand(tree)) {
      module.names.set(name, path);
      if (!isPublic) module.imports.push(path);
    }
    return '';
  });
  for (const [path] of rest.matchAll(/\b(?:crate|super)(?:::\w+)+/g)) module.imports.push(path.split('::'));
  return module;
}

/**
 * The module that defines what `path` names in the module `from`, or nothing if another crate does.
 * @param {Map<string, Module>} modules
 * @param {string[]} from
 * @param {string[]} path
 * @returns {string[] | undefined}
 */
function resolve(modules, from, path) {
  let place = from;
  for (const [index, name] of path.entries()) {
    if (name === 'crate') place = [];
    else if (name === 'super') place = place.slice(0, -1);
    else if (modules.has([...place, name].join('/'))) place = [...place, name];
    else if (name !== 'self') {
      if (index === 0) return undefined;
      const passedOn = modules.get(place.join('/'))?.names.get(name);
      return passedOn ? resolve(modules, place, passedOn) : place;
    }
  }
  return place;
}

/**
 * The circles among the files of one crate.
 * @param {string} root
 * @returns {string[]}
 */
function circlesIn(root) {
  const listing = execFileSync('git', ['ls-files', '--cached', '--others', '--exclude-standard', `${root}/*.rs`], { encoding: 'utf8' });
  const files = listing.split('\n').filter((file) => fs.existsSync(file) && !/\/(tests|samples)(\/|\.rs)/.test(file.slice(root.length)));
  const nameOf = (/** @type {string} */ file) => file.slice(root.length + 1).replace(/(^(lib|main)|\/mod)?\.rs$/, '');
  const modules = new Map(files.map((file) => [nameOf(file), parse(file)]));

  /** @type {Map<string, Set<string>>} */
  const edges = new Map();
  for (const [name, { imports }] of modules) {
    const from = name ? name.split('/') : [];
    for (const to of imports.map((path) => resolve(modules, from, path))) {
      if (!to || to.join('/') === name) continue;
      let shared = 0;
      while (shared < from.length && from[shared] === to[shared]) shared++;
      // A folder's own file stands beside the others in it.
      const [source, target] = [from, to].map((path) => [...path, 'mod'].slice(0, shared + 1).join('/'));
      edges.set(source, (edges.get(source) ?? new Set()).add(target));
    }
  }

  /** @type {string[]} */
  const circles = [];
  const visited = new Set();
  /** @type {(node: string, trail: string[]) => void} */
  const visit = (node, trail) => {
    if (trail.includes(node)) circles.push(`${root}: ${[...trail.slice(trail.indexOf(node)), node].join(' -> ')}`);
    if (visited.has(node)) return;
    visited.add(node);
    for (const next of edges.get(node) ?? []) visit(next, [...trail, node]);
  };
  for (const node of edges.keys()) visit(node, []);
  return circles;
}

const circles = process.argv.slice(2).flatMap(circlesIn);
for (const circle of circles) console.error(`These import each other. ${circle}`);
process.exitCode = circles.length > 0 ? 1 : 0;
