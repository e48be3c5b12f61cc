// What a verifier knows before it sees a show.
import { utf8ToBytes } from '@noble/hashes/utils';
import type { G1, G2 } from './groups';
import { curve } from './hash-to-curve';

export const SLACK_SLOTS = 64;
export const SLOTS_PER_WORD = 248;

export interface Epoch {
  /** `C`. */
  key: G1;
  admitted: ReadonlySet<number>;
}

export interface Registry {
  chain: bigint;
  address: bigint;
  /** `N`. */
  size: number;
  /** `t`. */
  attributes: number;
  /** `[τ]v`. */
  tau: G2;
  /** `[Z]v`. */
  vanishing: G2;
  /** Each `[a_l]g_w`. */
  wordBases: readonly G1[];
  /** The sealed epochs, by number. */
  epochs: ReadonlyMap<bigint, Epoch>;
}

export interface Policy {
  threshold: bigint;
  disclosed: bigint;
  named: boolean;
}

export interface Context {
  consumer: bigint;
  epoch: bigint;
  topic: bigint;
  message: bigint;
}

export function generator(name: string): G1 {
  return curve('GENERATOR', utf8ToBytes(name)).point;
}
