// Reads the files that tests/vectors/README.md describes.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { g1, g2, type G1, type G2 } from './groups';
import type { Context, Policy, Registry } from './registry';

export type G1Json = Record<'x' | 'y', string>;
export type G2Json = Record<'xImaginary' | 'xReal' | 'yImaginary' | 'yReal', string>;

interface RegistryJson {
  chainId: number;
  registry: string;
  constants: { size: number; tau: G2Json; vanishing: G2Json; wordBases: G1Json[] };
  schema: { attributes: unknown[] };
  epochs: { key: G1Json; contributions: { slot: number }[] }[];
}

interface ShowJson {
  name: string;
  policy: { threshold: number; disclosed: number; named: boolean; conditions: string };
  context: { consumer: string; epoch: number; topic: string; message: string };
  show: string[];
  refusal: string;
}

export interface ShowVector {
  name: string;
  policy: Policy;
  context: Context;
  words: bigint[];
  refusal: string;
}

export function read(file: string, version: number): unknown {
  // This runs from tests/verifier/out.
  const json = JSON.parse(readFileSync(join(__dirname, '../../vectors', file), 'utf8')) as { version: number };
  assert.equal(json.version, version, `the version of ${file}`);
  return json;
}

export function toG1({ x, y }: G1Json): G1 {
  return g1(BigInt(x), BigInt(y));
}

export function toG2({ xImaginary, xReal, yImaginary, yReal }: G2Json): G2 {
  return g2(BigInt(xImaginary), BigInt(xReal), BigInt(yImaginary), BigInt(yReal));
}

export function readRegistry(file: string): Registry {
  const { chainId, registry, constants, schema, epochs } = read(file, 1) as RegistryJson;
  return {
    chain: BigInt(chainId),
    address: BigInt(registry),
    size: constants.size,
    attributes: schema.attributes.length,
    tau: toG2(constants.tau),
    vanishing: toG2(constants.vanishing),
    wordBases: constants.wordBases.map(toG1),
    epochs: new Map(
      epochs.map(({ key, contributions }, index) => [
        BigInt(index + 1),
        { key: toG1(key), admitted: new Set(contributions.map(({ slot }) => slot)) },
      ]),
    ),
  };
}

export function readShows(file: string): ShowVector[] {
  const { shows } = read(file, 1) as { shows: ShowJson[] };
  assert.notEqual(shows.length, 0, `${file} has no shows`);
  return shows.map(({ name, policy, context, show, refusal }) => {
    assert.equal(BigInt(policy.conditions), 0n, `"${name}" has conditions`);
    return {
      name,
      policy: { threshold: BigInt(policy.threshold), disclosed: BigInt(policy.disclosed), named: policy.named },
      context: {
        consumer: BigInt(context.consumer),
        epoch: BigInt(context.epoch),
        topic: BigInt(context.topic),
        message: BigInt(context.message),
      },
      words: show.map((word) => BigInt(word)),
      refusal,
    };
  });
}
