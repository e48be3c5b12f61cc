// Keccak transcripts, and the Schnorr proofs made with them.
import { bytesToNumberBE, numberToBytesBE } from '@noble/curves/utils';
import { keccak_256 } from '@noble/hashes/sha3';
import { concatBytes, utf8ToBytes } from '@noble/hashes/utils';
import { Fr, g1Words, type G1 } from './groups';

export function wordBytes(word: bigint): Uint8Array {
  return numberToBytesBE(word, 32);
}

export function step(state: bigint, ...words: bigint[]): bigint {
  return bytesToNumberBE(keccak_256(concatBytes(...[state, ...words].map(wordBytes))));
}

/** The protocol's `H`. */
export function hash(name: string, ...words: bigint[]): bigint {
  return step(bytesToNumberBE(keccak_256(utf8ToBytes(`maacew/v1/${name}`))), ...words);
}

/** `target = Σ secret·base`, with each secret's response in its place. */
export interface Relation {
  target: G1;
  terms: readonly { response: bigint; base: G1 }[];
}

export function schnorrHolds(context: bigint, challenge: bigint, relations: readonly Relation[]): boolean {
  let state = context;
  for (const { target, terms } of relations) {
    state = step(state, ...g1Words(target));
    let commitment = target.multiplyUnsafe(challenge);
    for (const { response, base } of terms) {
      state = step(state, ...g1Words(base));
      commitment = commitment.add(base.multiplyUnsafe(response));
    }
    state = step(state, ...g1Words(commitment));
  }
  return Fr.create(state) === challenge;
}
