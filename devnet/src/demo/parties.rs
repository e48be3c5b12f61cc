//! The demo's parties: a staged registry, and someone who tells of it.

use std::ops::{Deref, DerefMut};
use std::sync::Arc;

use anyhow::Result;
use maacew::{Credential, HolderKey, OsRng, Scalar};

use super::narrator::Narrator;
use crate::registry::StagedRegistry;

pub(super) struct Parties {
    pub(super) staged: StagedRegistry,
    pub(super) narrator: Arc<dyn Narrator>,
}

impl Deref for Parties {
    type Target = StagedRegistry;

    fn deref(&self) -> &StagedRegistry {
        &self.staged
    }
}

impl DerefMut for Parties {
    fn deref_mut(&mut self) -> &mut StagedRegistry {
        &mut self.staged
    }
}

impl Parties {
    pub(super) fn say(&self, line: impl AsRef<str>) {
        self.narrator.say(line.as_ref());
    }

    /// The mask that discloses all the schema's attributes.
    pub(super) fn every_attribute(&self) -> u8 {
        ((1u16 << self.string.attributes()) - 1) as u8
    }

    /// A delegate that nobody backs yet. Its attributes are 101, 102 and so on.
    pub(super) fn new_delegate(&self) -> Result<Credential> {
        let values: Vec<Scalar> = (101u64..).take(self.string.attributes()).map(Scalar::from).collect();
        let holder = HolderKey::generate(&mut OsRng);
        Ok(Credential::new(self.registry.registry(), &holder, &values, &[], &mut OsRng)?)
    }
}
