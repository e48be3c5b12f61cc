// Steps 2 to 5 of an opening that is an outcome and its answers.
import { Fr, g1Words, zero, type G1 } from './groups';
import type { Constants, Poll, Tally } from './poll';
import type { Outcome } from './questions';
import { demand } from './refusal';
import { hash } from './transcript';
import { hashedWords, readWeightProof, verifyWeightProofs, WEIGHT_PROOF_WORDS } from './weight-proof';
import type { WeightCheck, WeightProof } from './weight-proof';
import { reader } from './words';

/** The outcome that each word stands for. */
export const OUTCOMES: ReadonlyMap<bigint, Outcome> = new Map([
  [1n, 'Passed'],
  [2n, 'Outvoted'],
  [3n, 'NoQuorum'],
]);

/** What one answer proves. */
interface Claim {
  /** The question's number. */
  question: bigint;
  met: boolean;
  /** `θ`. */
  bound: bigint;
  /** The `E` of the question's sum. */
  E: G1;
}

/** The claims that the outcome calls for, the majority's first. A settled question has none. */
function claimsFor(outcome: Outcome, { questions, margin, turnout }: Tally): Claim[] {
  const majority = { question: 0n, E: margin, ...questions.majority };
  const quorum = { question: 1n, E: turnout, ...questions.quorum };
  const asked = { Passed: [majority, quorum], Outvoted: [majority], NoQuorum: [quorum] }[outcome];
  const open = asked.filter((question) => question.status === 'open');
  return open.map(({ question, bound, E }) => ({ question, met: outcome === 'Passed', bound, E }));
}

function weightCheckOf({ g, G }: Constants, poll: Poll, claim: Claim, proof: WeightProof): WeightCheck {
  const { question, met, bound, E } = claim;
  // Met: Y = E − θ·g. Missed: Y = (θ − 1)·g − E.
  const Y = met ? E.subtract(g.multiplyUnsafe(Fr.create(bound))) : g.multiplyUnsafe(Fr.create(bound - 1n)).subtract(E);
  const l = hash(
    'tally-answer',
    poll.chain,
    poll.governor,
    poll.proposal,
    question,
    BigInt(met),
    ...g1Words(Y),
    ...hashedWords(proof),
  );
  return { C: G, E: Y, F: zero, l, proof };
}

/** The outcome that the answers prove. Throws a `Refusal` unless they are valid. */
export function verifyAnswers(constants: Constants, poll: Poll, tally: Tally, words: readonly bigint[]): Outcome {
  demand(words.length % WEIGHT_PROOF_WORDS === 1, 'WrongOpeningLength');
  const source = reader(words);
  const outcome = OUTCOMES.get(source.word());
  demand(outcome !== undefined, 'InvalidOutcome');

  const claims = claimsFor(outcome, tally);
  demand(claims.length > 0, 'QuestionSettled');

  demand(words.length === 1 + claims.length * WEIGHT_PROOF_WORDS, 'WrongOpeningLength');

  const checks = claims.map((claim) => weightCheckOf(constants, poll, claim, readWeightProof(source)));
  verifyWeightProofs(constants, checks, 'InvalidOutcomeProof');
  return outcome;
}
