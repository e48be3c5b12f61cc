// RFC 9380's BN254G1_XMD:SHA-256_SVDW_RO_, with the witness that a contract takes for it.
import { hash_to_field } from '@noble/curves/abstract/hash-to-curve';
import { FpIsSquare } from '@noble/curves/abstract/modular';
import { sha256 } from '@noble/hashes/sha2';
import { Fp, g1, type G1 } from './groups';

export interface Hashed {
  point: G1;
  witness: bigint[];
}

/** The root whose lowest bit is `parity`. */
function root(square: bigint, parity: bigint): bigint {
  const either = Fp.sqrt(square);
  return (either & 1n) === parity ? either : Fp.neg(either);
}

function ySquared(x: bigint): bigint {
  return Fp.create(x ** 3n + 3n);
}

// The constants of the RFC's section 6.6.1, for Z = 1.
const c2 = Fp.div(Fp.neg(1n), 2n);
const c3 = root(Fp.neg(12n), 0n);
const c4 = Fp.div(Fp.neg(16n), 3n);

function mapToCurve(e: bigint): Hashed {
  const plus = Fp.create(1n + 4n * e * e);
  const minus = Fp.create(1n - 4n * e * e);
  const product = Fp.mul(plus, minus);
  const inverse = product === 0n ? 0n : Fp.inv(product);
  const offset = Fp.create(e * minus * inverse * c3);

  const x1 = Fp.sub(c2, offset);
  const x2 = Fp.add(c2, offset);
  const x3 = Fp.create(1n + c4 * (plus * plus * inverse) ** 2n);
  const x = [x1, x2].find((candidate) => FpIsSquare(Fp, ySquared(candidate))) ?? x3;
  const y = root(ySquared(x), e & 1n);

  const firstIsOff = x === x1 ? 0n : root(Fp.neg(ySquared(x1)), 0n);
  return { point: g1(x, y), witness: [inverse, y, firstIsOff] };
}

/** The protocol's `curve`. */
export function curve(purpose: string, message: Uint8Array): Hashed {
  const DST = `MAACEW-V01-${purpose}-with-BN254G1_XMD:SHA-256_SVDW_RO_`;
  return hash_to_field(message, 2, { DST, p: Fp.ORDER, m: 1, k: 128, expand: 'xmd', hash: sha256 })
    .flat()
    .map(mapToCurve)
    .reduce((a, b) => ({ point: a.point.add(b.point), witness: [...a.witness, ...b.witness] }));
}
