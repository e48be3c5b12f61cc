// E1 to E5, each checked by itself.
import { Fr, g1Words, g2Words, pairingsEqual, u, v, type G1, type Pair } from './groups';
import { generator, type Registry } from './registry';
import type { Show } from './show';
import { hash, step } from './transcript';

/** E1's `C` and `W`, with the public vectors of a named show added in. */
function withVectors(registry: Registry, key: G1, show: Show): { C: G1; W: bigint } {
  const vectors = show.bitmap.map((product, l) => {
    const base = registry.wordBases[l];
    if (base === undefined) throw new RangeError(`the registry has no base for word ${l}`);
    return { base, product };
  });

  let state = hash('vectors', ...g1Words(key), show.W, ...g1Words(show.B1), ...g2Words(show.B2));
  for (const { base, product } of vectors) state = step(state, ...g1Words(base), product);
  const xi = Fr.create(state);

  let [C, W, power] = [key, show.W, xi];
  for (const { base, product } of vectors) {
    C = C.add(base.multiplyUnsafe(power));
    W = Fr.add(W, Fr.mul(power, product));
    power = Fr.mul(power, xi);
  }
  return { C, W };
}

/** The names of the equations that fail against the epoch's key. */
export function failingEquations(registry: Registry, key: G1, show: Show): string[] {
  const { B1, B2, Qb, Q, P, R, Kx, Kk, attributes } = show;
  const { size, tau, vanishing } = registry;
  const { C, W } = withVectors(registry, key, show);

  const overN = (name: string): G1 => generator(name).multiplyUnsafe(Fr.inv(BigInt(size)));
  const rows: Pair[] = [
    [overN('g_x'), Kx],
    [overN('g_k'), Kk],
    ...attributes.map(({ K }, a): Pair => [overN(`g_${a + 1}`), K]),
  ];
  const claim = overN(`g_w/${size}`).multiplyUnsafe(W);
  const signed: Pair[] = [[show.gamma, Kx], [show.delta, Kk], ...attributes.map(({ A, K }): Pair => [A, K])];

  const holds = {
    E1: pairingsEqual([[C, B2]], [[Q, vanishing], [P.add(claim), v], ...rows]),
    E2: pairingsEqual([[P, v]], [[R, tau]]),
    E3: pairingsEqual([[B1, B2.subtract(v)]], [[Qb, vanishing]]),
    E4: pairingsEqual([[B1, v]], [[u, B2]]),
    E5: pairingsEqual(signed, [[show.signature, v]]),
  };
  return Object.entries(holds).flatMap(([name, held]) => (held ? [] : [name]));
}
