// Tests a second verifier for private votes, written from docs/protocol.md and tests/vectors/README.md alone.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { verifyCharter } from './charter';
import { Fr } from './groups';
import { verifyMandate } from './mandate';
import { verifyOpening } from './opening';
import { readPrivateVectors, type Case } from './private-vectors';
import { verifyBatch } from './private-vote';
import { questionsOf } from './questions';
import { refusalOf } from './refusal';
import { generator } from './registry';

const { constants, poll, mandates, votes, charters, questions, openings } = readPrivateVectors('private-votes.json');
const [firstCharter] = charters;
assert(firstCharter !== undefined);

function describeCases<T>(list: string, vectors: readonly Case<T>[], verify: (vector: T) => unknown): void {
  describe(list, () => {
    for (const vector of vectors) {
      it(vector.name, () => {
        const refusal = refusalOf(() => verify(vector));
        assert.equal(refusal?.reason ?? '', vector.refusal);

        // A name that starts with an equation names the only one that fails.
        const equation = vector.name.match(/^V[1-3]\b/);
        if (equation) assert.deepEqual(refusal?.equations, [...equation]);
      });
    }
  });
}

describe('private-votes.json', () => {
  it('g is the generator g_w divided by N', () => {
    const { g, size } = constants;
    assert(generator(`g_w/${size}`).multiplyUnsafe(Fr.inv(BigInt(size))).equals(g));
  });

  it("the first charter's key is the poll's", () => {
    assert(verifyCharter(constants, firstCharter).equals(poll.PK));
  });

  describeCases('mandates', mandates, (mandate) => verifyMandate(constants, mandate));
  describeCases('votes', votes, ({ words }) => verifyBatch(constants, poll, words));
  describeCases('charters', charters, (charter) => verifyCharter(constants, charter));

  describe('questions', () => {
    for (const { name, stakes, expected } of questions) {
      it(name, () => assert.deepEqual(questionsOf(stakes), expected));
    }
  });

  describeCases('openings', openings, ({ publishesTotals, tally, words, outcome }) => {
    assert.equal(verifyOpening(constants, { ...poll, publishesTotals }, tally, words), outcome);
  });
});
