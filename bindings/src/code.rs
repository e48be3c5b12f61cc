//! The code that a true deployment has, worked out here. A node could be asked to dry-run the constructor, but nodes cap
//! the gas of a call.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use alloy::primitives::{Address, B256, U256};
use serde::Deserialize;

/// What the compiler says of one contract's runtime code.
#[derive(Deserialize)]
struct Layout {
    /// Where it starts in the creation code.
    start: usize,
    length: usize,
    /// For each immutable, where its word goes.
    immutables: BTreeMap<String, Vec<usize>>,
}

static LAYOUTS: LazyLock<BTreeMap<String, Layout>> = LazyLock::new(|| {
    let files = [include_str!("../artifacts/layouts.json"), include_str!("../released/layouts.json")];
    files.iter().filter_map(|file| serde_json::from_str::<BTreeMap<_, _>>(file).ok()).flatten().collect()
});

/// One contract, with the value that its constructor gives each immutable.
pub(crate) struct Code {
    layout: &'static str,
    creation: &'static [u8],
    values: BTreeMap<String, B256>,
}

impl Code {
    /// `layout` is the contract's name in one of the two `layouts.json`.
    pub(crate) fn new(layout: &'static str, creation: &'static [u8]) -> Self {
        Self { layout, creation, values: BTreeMap::new() }
    }

    pub(crate) fn word(mut self, name: &str, value: impl Into<B256>) -> Self {
        self.values.insert(name.to_owned(), value.into());
        self
    }

    pub(crate) fn number(self, name: &str, value: u64) -> Self {
        self.word(name, U256::from(value))
    }

    pub(crate) fn address(self, name: &str, value: Address) -> Self {
        self.word(name, value.into_word())
    }

    pub(crate) fn name(&self) -> &'static str {
        self.layout
    }

    pub(crate) fn matches(&self, deployed: &[u8]) -> bool {
        self.runtime().is_some_and(|expected| expected == deployed)
    }

    /// Every byte of the runtime code. It is `None` if an immutable has been given no value, so that one which is added
    /// to a contract cannot go unchecked.
    fn runtime(&self) -> Option<Vec<u8>> {
        let layout = LAYOUTS.get(self.layout)?;
        let mut code = self.creation.get(layout.start..layout.start + layout.length)?.to_vec();
        for (name, places) in &layout.immutables {
            let value = self.values.get(name)?;
            for place in places {
                code.get_mut(*place..place + 32)?.copy_from_slice(value.as_slice());
            }
        }
        Some(code)
    }
}
