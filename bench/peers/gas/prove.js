// Prints proof.json. It needs packages that are too big to be dependencies: see ../README.md.
'use strict';

const { Group } = require('@semaphore-protocol/group');
const { Identity } = require('@semaphore-protocol/identity');
const { generateProof } = require('@semaphore-protocol/proof');
const { id } = require('ethers');

const SIZE = 128;
const FOR = 1;

async function main() {
  const identity = new Identity('maacew peer');
  // The other members never prove, so small numbers stand in for their commitments.
  const group = new Group([identity.commitment, ...Array.from({ length: SIZE - 1 }, (_, i) => BigInt(i + 1))]);
  const circuit = `@zk-kit/semaphore-artifacts/semaphore-${group.depth}`;
  const artifacts = { wasm: require.resolve(`${circuit}.wasm`), zkey: require.resolve(`${circuit}.zkey`) };
  const proof = await generateProof(identity, group, FOR, id('a proposal'), group.depth, artifacts);
  const fixture = { size: SIZE, commitment: String(identity.commitment), proof };
  // snarkjs leaves its worker threads running.
  process.stdout.write(`${JSON.stringify(fixture, null, 2)}\n`, () => process.exit());
}

main();
