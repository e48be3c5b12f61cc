//! A proposal's id as it is typed: whole, or its first digits.

use alloy::primitives::U256;
use anyhow::{Result, bail};
use maacew_client::{Dao, input};

/// Fewer digits are more likely a Governor's own number, or a slip.
const FEWEST_DIGITS: usize = 4;
/// All but one hash in ten million has this many bits, and a prefix hardly ever.
const WHOLE_BITS: usize = 232;

#[derive(Clone, Debug)]
pub(crate) struct ProposalId {
    number: U256,
    typed: String,
}

impl ProposalId {
    pub(crate) fn parse(text: &str) -> Result<Self, String> {
        let number = input::parse_amount(text)
            .map_err(|cause| format!("{cause}. `maacew proposal list` shows each proposal's id"))?;
        Ok(Self { number, typed: text.trim().to_lowercase() })
    }

    /// [`Self::resolve`] for an id that may not have been given.
    pub(crate) async fn resolve_any(id: Option<&Self>, dao: &Dao) -> Result<Option<U256>> {
        match id {
            Some(id) => id.resolve(dao).await.map(Some),
            None => Ok(None),
        }
    }

    /// The one proposal whose id is this, or starts with it. With none, the number stays, for the Governor to refuse.
    pub(crate) async fn resolve(&self, dao: &Dao) -> Result<U256> {
        let may_be_prefix =
            self.typed.trim_start_matches("0x").len() >= FEWEST_DIGITS && self.number.bit_len() < WHOLE_BITS;
        if !may_be_prefix || dao.governor().voting_start(self.number).await?.is_some() {
            return Ok(self.number);
        }
        let ids = dao.proposals().await?.into_iter().map(|(id, _)| id);
        let starts_with_it =
            |id: &U256| [id.to_string(), format!("{id:#066x}")].iter().any(|text| text.starts_with(&self.typed));
        // Where proposals are numbered, 1234 is not short for 12345.
        match ids.filter(|id| id.bit_len() > 128).filter(starts_with_it).collect::<Vec<_>>()[..] {
            [] => Ok(self.number),
            [only] => Ok(only),
            ref several => bail!("the ids of {} proposals start with {}. Give more digits", several.len(), self.typed),
        }
    }
}
