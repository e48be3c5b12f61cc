// A second verifier for shows without conditions, written from docs/protocol.md and tests/vectors/README.md alone.
// It shares no code with the SDK or the contracts, so it tests that those two pages are enough.
import { failingEquations } from './equations';
import { g1Words, u, type G1 } from './groups';
import { curve } from './hash-to-curve';
import { demand, Refusal } from './refusal';
import { SLOTS_PER_WORD, type Context, type Epoch, type Policy, type Registry } from './registry';
import { decode, type Show } from './show';
import { hash, schnorrHolds, step, wordBytes, type Relation } from './transcript';

function namesOnlyAdmitted(bitmap: readonly bigint[], epoch: Epoch): boolean {
  return bitmap.every((word, l) =>
    [...word.toString(2)]
      .reverse()
      .every((bit, i) => bit === '0' || (i < SLOTS_PER_WORD && epoch.admitted.has(SLOTS_PER_WORD * l + i))),
  );
}

function holderRelations(show: Show, S: G1): Relation[] {
  return [
    { target: show.delta, terms: [{ response: show.rho, base: show.gamma }] },
    { target: show.nullifier, terms: [{ response: show.rho, base: S }] },
    ...show.openings.map(({ A, value, blinding }) => ({
      target: A,
      terms: [
        { response: value, base: show.gamma },
        { response: blinding, base: u },
      ],
    })),
  ];
}

/** Throws a `Refusal` unless the show is valid. */
export function verify(registry: Registry, policy: Policy, context: Context, words: readonly bigint[]): void {
  demand(policy.threshold >= 1n, 'ZeroThreshold');
  demand(policy.disclosed >> BigInt(registry.attributes) === 0n, 'UnknownAttribute');
  const show = decode(registry, policy, words);

  const epoch = registry.epochs.get(context.epoch);
  demand(show.epoch === context.epoch && epoch !== undefined, 'WrongEpoch');
  demand(policy.threshold <= show.W && show.W < 2n ** 64n, 'WeightOutOfRange');
  demand(!show.gamma.is0() && !show.delta.is0(), 'ZeroTag');

  demand(namesOnlyAdmitted(show.bitmap, epoch), 'InactiveBacker');

  const scope = hash('scope', registry.chain, context.consumer, context.topic);
  const S = curve('SCOPE', wordBytes(scope));
  demand(
    S.witness.every((word, i) => word === show.witness[i]),
    'InvalidHashWitness',
  );

  const policyDigest = hash('policy', policy.threshold, policy.disclosed, BigInt(policy.named), 0n);
  const binding = hash(
    'show',
    registry.chain,
    registry.address,
    context.consumer,
    context.epoch,
    ...g1Words(epoch.key),
    policyDigest,
    scope,
    context.message,
  );
  const relations = holderRelations(show, S.point);
  demand(schnorrHolds(step(binding, ...show.body), show.challenge, relations), 'InvalidHolderProof');

  const failing = failingEquations(registry, epoch.key, show);
  if (failing.length > 0) throw new Refusal('PairingCheckFailed', failing);
}
