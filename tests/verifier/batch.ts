// The layout of a batch of private votes.
import { scalar, type G1 } from './groups';
import { demand } from './refusal';
import { readWeightProof, type WeightProof } from './weight-proof';
import { reader, times } from './words';

const VOTE_WORDS = 39;

export interface Vote {
  M: G1;
  T: G1;
  K: G1;
  E: G1;
  Kf: G1;
  Ef: G1;
  Ka: G1;
  Ea: G1;
  proof: WeightProof;
  challenge: bigint;
  /** For `ρ, μ, α, κ, f, κ_f, t_f, a, κ_a, t_a`. */
  responses: Record<'rho' | 'mu' | 'alpha' | 'kappa' | 'f' | 'kappaF' | 'tF' | 'a' | 'kappaA' | 'tA', bigint>;
}

export function decodeBatch(words: readonly bigint[]): Vote[] {
  demand(words.length > 0 && words.length % VOTE_WORDS === 0, 'WrongLength');
  const source = reader(words);
  const { word, readG1 } = source;
  const readScalar = (): bigint => scalar(word());

  // Properties are evaluated in the order of the words.
  return times(words.length / VOTE_WORDS, () => ({
    M: readG1(),
    T: readG1(),
    K: readG1(),
    E: readG1(),
    Kf: readG1(),
    Ef: readG1(),
    Ka: readG1(),
    Ea: readG1(),
    proof: readWeightProof(source),
    challenge: readScalar(),
    responses: {
      rho: readScalar(),
      mu: readScalar(),
      alpha: readScalar(),
      kappa: readScalar(),
      f: readScalar(),
      kappaF: readScalar(),
      tF: readScalar(),
      a: readScalar(),
      kappaA: readScalar(),
      tA: readScalar(),
    },
  }));
}
