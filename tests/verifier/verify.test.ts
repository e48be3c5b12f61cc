import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Refusal } from './refusal';
import { readRegistry, readShows, type ShowVector } from './vectors';
import { verify } from './verify';

const registry = readRegistry('registry.json');

function refusalOf({ policy, context, words }: ShowVector): Refusal | undefined {
  try {
    verify(registry, policy, context, words);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

for (const file of ['shows.json', 'votes.json']) {
  describe(file, () => {
    for (const vector of readShows(file)) {
      it(vector.name, () => {
        const refusal = refusalOf(vector);
        assert.equal(refusal?.reason ?? '', vector.refusal);

        // A name that mentions equations lists exactly those that fail.
        const equations = vector.name.match(/\bE[1-5]\b/g);
        if (equations) assert.deepEqual(refusal?.equations, [...equations].sort());
      });
    }
  });
}
