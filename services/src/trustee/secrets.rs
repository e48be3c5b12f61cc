//! What a trustee's sealed file holds.

use alloy::primitives::Address;
use maacew::OsRng;
use maacew::private_votes::{Dealer, Dealing, Introduction, MAX_TRUSTEES, Nominee, TrusteeKey};
use maacew_client::document::Document;
use maacew_client::private_votes::PrivateDao;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Refusal};

/// One trustee's part in one committee, from its introduction to its share of the key.
#[derive(Serialize, Deserialize)]
pub struct TrusteeSecrets {
    chain_id: u64,
    governor: Address,
    /// In rising order, which is that of the charter.
    pub(super) trustees: Vec<Address>,
    pub(super) threshold: u8,
    /// What it has sent is kept, so that a file which is lost on its way can be written again.
    pub(super) introduction: Introduction,
    pub(super) dealing: Option<Dealing>,
    pub(super) stage: Stage,
}

/// Each takes the place of the one before, whose secret is then no longer in the file.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Stage {
    Nominee(Nominee),
    Dealer(Dealer),
    Key(TrusteeKey),
}

impl Document for TrusteeSecrets {
    const FORMAT: &'static str = "maacew/trustee/1";
}

impl TrusteeSecrets {
    /// Starts `account`'s part in a committee of `trustees`, given in any order, of whom any `threshold` can open a
    /// tally. Each trustee states these for itself, so nobody else can choose them for it.
    ///
    /// # Errors
    ///
    /// [`Error::CommitteeTerms`].
    pub fn generate(dao: &PrivateDao, account: Address, trustees: &[Address], threshold: u8) -> Result<Self, Error> {
        let mut trustees = trustees.to_vec();
        trustees.sort_unstable();
        let are_different = trustees.is_sorted_by(|a, b| a < b);
        let has_threshold = (1..=trustees.len()).contains(&threshold.into());
        if !are_different || !has_threshold || trustees.len() > MAX_TRUSTEES || !trustees.contains(&account) {
            return Err(Error::CommitteeTerms);
        }
        let nominee = Nominee::new(account.into(), &mut OsRng);
        Ok(Self {
            chain_id: dao.addresses().chain_id,
            governor: dao.addresses().governor,
            trustees,
            threshold,
            introduction: nominee.introduction(),
            dealing: None,
            stage: Stage::Nominee(nominee),
        })
    }

    /// The account that signs the charter.
    pub fn account(&self) -> Address {
        self.introduction.account().into()
    }

    /// The committee's accounts, from trustee 1 on.
    pub fn trustees(&self) -> &[Address] {
        &self.trustees
    }

    /// How many of them it takes to open a tally.
    pub fn threshold(&self) -> u8 {
        self.threshold
    }

    /// Its share of the committee's key.
    ///
    /// # Errors
    ///
    /// [`Error::NoTrusteeKey`].
    pub fn key(&self) -> Result<&TrusteeKey, Error> {
        match &self.stage {
            Stage::Key(key) => Ok(key),
            _ => Err(Error::NoTrusteeKey),
        }
    }

    /// So that a site which changes hands cannot lead a trustee to another Governor.
    #[doc(hidden)]
    pub fn check_dao(&self, dao: &PrivateDao) -> Result<(), Refusal> {
        let is_same = self.chain_id == dao.addresses().chain_id && self.governor == dao.addresses().governor;
        if is_same { Ok(()) } else { Err(Refusal::OtherDao) }
    }
}
