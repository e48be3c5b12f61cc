// BN254's groups, and their encoding as words.
import type { Fp2 as Fp2Element } from '@noble/curves/abstract/tower';
import type { WeierstrassPoint } from '@noble/curves/abstract/weierstrass';
import { bn254 } from '@noble/curves/bn254';
import { demand, Refusal } from './refusal';

export type G1 = WeierstrassPoint<bigint>;
export type G2 = WeierstrassPoint<Fp2Element>;
export type Pair = readonly [G1, G2];
/** The words of a G1 point that is not decoded yet. */
export type RawG1 = readonly [x: bigint, y: bigint];

export const { Fp, Fr } = bn254.fields;
export const u: G1 = bn254.G1.Point.BASE;
export const v: G2 = bn254.G2.Point.BASE;
export const zero: G1 = bn254.G1.Point.ZERO;

export function scalar(word: bigint): bigint {
  demand(word < Fr.ORDER, 'ScalarOutOfRange');
  return word;
}

function coordinate(word: bigint): bigint {
  demand(word < Fp.ORDER, 'PrecompileFailed');
  return word;
}

/** The library reads all zeros as the identity, and throws for a point off the curve or outside the subgroup. */
function member<T>(build: () => WeierstrassPoint<T>): WeierstrassPoint<T> {
  try {
    const point = build();
    if (!point.is0()) point.assertValidity();
    return point;
  } catch {
    throw new Refusal('PrecompileFailed');
  }
}

export function g1(x: bigint, y: bigint): G1 {
  const affine = { x: coordinate(x), y: coordinate(y) };
  return member(() => bn254.G1.Point.fromAffine(affine));
}

export function g2(xImaginary: bigint, xReal: bigint, yImaginary: bigint, yReal: bigint): G2 {
  const x = { c0: coordinate(xReal), c1: coordinate(xImaginary) };
  const y = { c0: coordinate(yReal), c1: coordinate(yImaginary) };
  return member(() => bn254.G2.Point.fromAffine({ x, y }));
}

export function g1Words(point: G1): bigint[] {
  const { x, y } = point.toAffine();
  return [x, y];
}

export function g2Words(point: G2): bigint[] {
  const { x, y } = point.toAffine();
  return [x.c1, x.c0, y.c1, y.c0];
}

export function sum(points: readonly G1[]): G1 {
  return points.reduce((total, point) => total.add(point), zero);
}

/** Whether the two sums of pairings are equal. */
export function pairingsEqual(left: readonly Pair[], right: readonly Pair[]): boolean {
  const { Fp12 } = bn254.fields;
  const pairs = [...left.map(([a, b]) => ({ g1: a, g2: b })), ...right.map(([a, b]) => ({ g1: a.negate(), g2: b }))];
  // A pairing with the identity adds nothing, and the library refuses it.
  const proper = pairs.filter((pair) => !pair.g1.is0() && !pair.g2.is0());
  return proper.length === 0 || Fp12.eql(bn254.pairingBatch(proper), Fp12.ONE);
}
