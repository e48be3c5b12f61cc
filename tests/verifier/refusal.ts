/** The names that vectors/README.md gives to refusals of a show without conditions. */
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
  | 'PairingCheckFailed';

export class Refusal extends Error {
  constructor(
    readonly reason: Reason,
    /** For `PairingCheckFailed`, every equation that fails. */
    readonly equations: readonly string[] = [],
  ) {
    super([reason, ...equations].join(' '));
  }
}

export function demand(condition: boolean, reason: Reason): asserts condition {
  if (!condition) throw new Refusal(reason);
}
