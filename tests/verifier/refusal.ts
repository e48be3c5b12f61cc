/** The names that tests/vectors/README.md gives to refusals of a show without conditions, and in private votes. */
export type Reason =
  | 'ZeroThreshold'
  | 'UnknownAttribute'
  | 'WrongLength'
  | 'WrongEpoch'
  | 'WeightOutOfRange'
  | 'ZeroTag'
  | 'InactiveBacker'
  | 'ScalarOutOfRange'
  | 'PrecompileFailed'
  | 'InvalidHashWitness'
  | 'InvalidHolderProof'
  | 'PairingCheckFailed'
  | 'SeatOutOfRange'
  | 'InvalidSeatBase'
  | 'ZeroEphemeralKey'
  | 'WrongHintCount'
  | 'InvalidHints'
  | 'ZeroNullifier'
  | 'InvalidThreshold'
  | 'WrongCommitmentCount'
  | 'RepeatedTrustee'
  | 'ZeroCommitteeKey'
  | 'RogueCommitteeKey'
  | 'TallySettled'
  | 'WrongOpeningLength'
  | 'InvalidOutcome'
  | 'QuestionSettled'
  | 'InvalidOutcomeProof'
  | 'TotalsAboveWeight'
  | 'WrongTotal';

export class Refusal extends Error {
  constructor(
    readonly reason: Reason,
    /** For `PairingCheckFailed` and `InvalidOutcomeProof`, every equation that fails. */
    readonly equations: readonly string[] = [],
  ) {
    super([reason, ...equations].join(' '));
  }
}

export function demand(condition: boolean, reason: Reason): asserts condition {
  if (!condition) throw new Refusal(reason);
}

/** The refusal that a check throws, if any. */
export function refusalOf(check: () => unknown): Refusal | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
