// What a verifier knows before it sees a mandate, a private vote, a charter or an opening.
import type { G1, G2 } from './groups';
import type { Questions } from './questions';

export interface Constants {
  /** `N`. */
  size: number;
  /** `g_w` divided by `N`. */
  g: G1;
  /** `[Z]u`. */
  vanishingU: G1;
  /** `[τ]v`. */
  tau: G2;
  /** `[Z]v`. */
  vanishing: G2;
  /** The root of the Merkle tree of the seats' bases. */
  basesRoot: bigint;
  /** `Σ_{j<64} 2^j·[L_j]g_w`. */
  G: G1;
}

export interface Poll {
  chain: bigint;
  mandates: bigint;
  governor: bigint;
  proposal: bigint;
  publishesTotals: boolean;
  /** `t`. */
  timepoint: bigint;
  C: G1;
  D: G1;
  O: bigint;
  PK: G1;
}

/** A proposal after its deadline. Each sum is only its `E`, as no check of an opening uses a `K`. */
export interface Tally {
  /** `S`. */
  weight: bigint;
  margin: G1;
  turnout: G1;
  whole: G1;
  questions: Questions;
}
