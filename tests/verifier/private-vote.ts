// The checks of "A private vote".
import { decodeBatch, type Vote } from './batch';
import { g1Words, u, zero, type G1 } from './groups';
import { curve } from './hash-to-curve';
import type { Constants, Poll } from './poll';
import { demand } from './refusal';
import { hash, schnorrHolds, step, wordBytes } from './transcript';
import { hashedWords, verifyWeightProofs, type WeightCheck } from './weight-proof';

/** The transcript `l`, which covers every point of the vote but `Q`. */
function transcriptOf(poll: Poll, { M, T, K, E, Kf, Ef, Ka, Ea, proof }: Vote): bigint {
  return hash(
    'private-vote',
    poll.chain,
    poll.mandates,
    poll.governor,
    poll.proposal,
    BigInt(poll.publishesTotals),
    poll.timepoint,
    ...[poll.C, poll.D].flatMap(g1Words),
    poll.O,
    ...[poll.PK, M, T, K, E, Kf, Ef, Ka, Ea].flatMap(g1Words),
    ...hashedWords(proof),
  );
}

/** H1 to H10, in the context `step(l, Q)`. */
function holderProofHolds({ g, vanishingU }: Constants, poll: Poll, S: G1, vote: Vote): boolean {
  const { PK } = poll;
  const { M, T, K, E, Kf, Ef, Ka, Ea } = vote;
  const { rho, mu, alpha, kappa, f, kappaF, tF, a, kappaA, tA } = vote.responses;
  const term = (response: bigint, base: G1): { response: bigint; base: G1 } => ({ response, base });
  return schnorrHolds(step(transcriptOf(poll, vote), ...g1Words(vote.proof.Q)), vote.challenge, [
    // H1: M = ρ·u + μ·[Z]u
    { target: M, terms: [term(rho, u), term(mu, vanishingU)] },
    // H2: T = ρ·S
    { target: T, terms: [term(rho, S)] },
    // H3: g = α·E + κ·PK
    { target: g, terms: [term(alpha, E), term(kappa, PK)] },
    // H4: 0 = α·K + κ·u
    { target: zero, terms: [term(alpha, K), term(kappa, u)] },
    // H5: 0 = α·E_f + κ_f·PK + f·(−g)
    { target: zero, terms: [term(alpha, Ef), term(kappaF, PK), term(f, g.negate())] },
    // H6: 0 = α·K_f + κ_f·u
    { target: zero, terms: [term(alpha, Kf), term(kappaF, u)] },
    // H7: 0 = α·E_a + κ_a·PK + a·(−g)
    { target: zero, terms: [term(alpha, Ea), term(kappaA, PK), term(a, g.negate())] },
    // H8: 0 = α·K_a + κ_a·u
    { target: zero, terms: [term(alpha, Ka), term(kappaA, u)] },
    // H9: 0 = f·(E − E_f) + t_f·PK
    { target: zero, terms: [term(f, E.subtract(Ef)), term(tF, PK)] },
    // H10: 0 = a·(E − E_f − E_a) + t_a·PK
    { target: zero, terms: [term(a, E.subtract(Ef).subtract(Ea)), term(tA, PK)] },
  ]);
}

function weightCheckOf(poll: Poll, vote: Vote): WeightCheck {
  return { C: poll.C, E: vote.E, F: poll.D.subtract(vote.M), l: transcriptOf(poll, vote), proof: vote.proof };
}

/** Throws a `Refusal` unless every vote of the batch is valid. */
export function verifyBatch(constants: Constants, poll: Poll, words: readonly bigint[]): void {
  const votes = decodeBatch(words);

  for (const { T } of votes) demand(!T.is0(), 'ZeroNullifier');

  const S = curve('VOTE', wordBytes(hash('vote-scope', poll.chain, poll.governor, poll.proposal))).point;
  for (const vote of votes) demand(holderProofHolds(constants, poll, S, vote), 'InvalidHolderProof');

  const checks = votes.map((vote) => weightCheckOf(poll, vote));
  verifyWeightProofs(constants, checks, 'PairingCheckFailed');
}
