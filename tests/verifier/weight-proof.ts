// The layout and the checks of "A weight proof", with V1 to V3 each checked by itself.
import { Fr, g1Words, g2Words, pairingsEqual, u, v, type G1, type G2 } from './groups';
import type { Constants } from './poll';
import { Refusal, type Reason } from './refusal';
import type { Reader } from './words';

export const WEIGHT_PROOF_WORDS = 12;

export interface WeightProof {
  B1: G1;
  B2: G2;
  P: G1;
  R: G1;
  Q: G1;
}

/** A proof that `E` holds a sum of distinct entries of the vector `C`. A vote or an answer defines `F` and `l`. */
export interface WeightCheck {
  C: G1;
  E: G1;
  F: G1;
  l: bigint;
  proof: WeightProof;
}

export function readWeightProof({ readG1, readG2 }: Reader): WeightProof {
  return { B1: readG1(), B2: readG2(), P: readG1(), R: readG1(), Q: readG1() };
}

/** The words that end `l`: all of the proof but `Q`. */
export function hashedWords({ B1, B2, P, R }: WeightProof): bigint[] {
  return [...g1Words(B1), ...g2Words(B2), ...g1Words(P), ...g1Words(R)];
}

/** The names of the equations that fail. */
function failingEquations({ tau, vanishing }: Constants, { C, E, F, l, proof }: WeightCheck): string[] {
  const { B1, B2, P, R, Q } = proof;
  const lambda = Fr.create(l);
  const lambdaB1 = B1.multiplyUnsafe(lambda);
  const left = C.add(lambdaB1).add(F.multiplyUnsafe(Fr.sqr(lambda)));

  const holds = {
    // e(C + λ·B1 + λ²·F, B2) = e(Q, [Z]v) + e(P + E + λ·B1, v)
    V1: pairingsEqual([[left, B2]], [[Q, vanishing], [P.add(E).add(lambdaB1), v]]),
    // e(P, v) = e(R, [τ]v)
    V2: pairingsEqual([[P, v]], [[R, tau]]),
    // e(B1, v) = e(u, B2)
    V3: pairingsEqual([[B1, v]], [[u, B2]]),
  };
  return Object.entries(holds).flatMap(([name, held]) => (held ? [] : [name]));
}

/** Throws a `Refusal` for `reason` unless V1 to V3 hold for every proof. */
export function verifyWeightProofs(constants: Constants, checks: readonly WeightCheck[], reason: Reason): void {
  const failing = new Set(checks.flatMap((check) => failingEquations(constants, check)));
  if (failing.size > 0) throw new Refusal(reason, [...failing].sort());
}
