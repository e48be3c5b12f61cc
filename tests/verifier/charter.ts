// The checks of a charter in "The committee", but for its signatures.
import { g1, pairingsEqual, v, type G1, type RawG1 } from './groups';
import type { Constants } from './poll';
import { demand } from './refusal';

const MAX_TRUSTEES = 32;

export interface Charter {
  /** `m`. */
  threshold: number;
  /** The `n` addresses. */
  trustees: readonly bigint[];
  /** Each `F_d`. */
  commitments: readonly RawG1[];
  /** `PK'`. */
  keyOverTau: RawG1;
}

/** The committee's key, `PK`. Throws a `Refusal` unless the charter is valid. */
export function verifyCharter({ tau }: Constants, charter: Charter): G1 {
  const [m, n] = [charter.threshold, charter.trustees.length];
  demand(1 <= m && m <= n && n <= MAX_TRUSTEES, 'InvalidThreshold');

  demand(charter.commitments.length === m, 'WrongCommitmentCount');
  const commitments = charter.commitments.map((commitment) => g1(...commitment));

  demand(new Set(charter.trustees).size === n, 'RepeatedTrustee');

  const [PK] = commitments;
  demand(PK !== undefined && !PK.is0(), 'ZeroCommitteeKey');

  // C1: e(PK, v) = e(PK', [τ]v)
  demand(pairingsEqual([[PK, v]], [[g1(...charter.keyOverTau), tau]]), 'RogueCommitteeKey');
  return PK;
}
