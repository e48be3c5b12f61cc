/**
 * What to do about a failure.
 * - `refused`: a check ran, and a proof, a contract or a service said no. The same call will fail again.
 * - `unreachable`: a node or a service gave no usable answer. The same call may work later.
 * - `wrong-passphrase`: the passphrase does not open the wallet, or the wallet is damaged.
 * - `other`: bad input, or anything else.
 */
export type ErrorKind = 'refused' | 'unreachable' | 'wrong-passphrase' | 'other';

/** Any failure of this package. Its message says what to do next, and may quote a stranger, so show it as text. */
export class MaacewError extends Error {
  override readonly name = 'MaacewError';

  constructor(
    message: string,
    readonly kind: ErrorKind = 'other',
    /** One of the codes in the README, the name of a contract's error, or null. */
    readonly code: string | null = null,
  ) {
    super(message);
  }
}
