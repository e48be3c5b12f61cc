//! Merkle trees indexed by slot, padded with zero words to a power of two.

use crate::transcript::keccak;
use crate::words::Word;

/// Every level of a tree, from the leaves up.
#[derive(Clone, Debug)]
pub(crate) struct Tree(Vec<Vec<Word>>);

impl Tree {
    pub(crate) fn new(mut level: Vec<Word>) -> Self {
        level.resize(level.len().next_power_of_two(), [0; 32]);
        let parents = |level: &Vec<Word>| {
            let pairs = level.chunks_exact(2).map(|pair| keccak(pair.as_flattened()));
            (level.len() > 1).then(|| pairs.collect())
        };
        Self(std::iter::successors(Some(level), parents).collect())
    }

    pub(crate) fn root(&self) -> Word {
        self.0.last().and_then(|level| level.first()).copied().unwrap_or_default()
    }

    /// The siblings of leaf `index`, from the bottom up.
    pub(crate) fn path(&self, index: usize) -> Vec<Word> {
        let levels = self.0.iter().enumerate();
        levels.filter_map(|(depth, level)| level.get((index >> depth) ^ 1).copied()).collect()
    }
}

/// The root that `path` leads to from `leaf` at `index`. The caller fixes the path's length.
pub(crate) fn climb(leaf: Word, index: usize, path: &[Word]) -> Word {
    path.iter().enumerate().fold(leaf, |node, (depth, sibling)| {
        let pair = if index >> depth & 1 == 0 { [node, *sibling] } else { [*sibling, node] };
        keccak(pair.as_flattened())
    })
}
