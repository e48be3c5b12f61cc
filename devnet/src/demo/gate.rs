//! The demo's gate: a guest list, to which a delegate with enough weight invites one guest for each occasion.

use alloy::primitives::{Address, keccak256};
use anyhow::{Result, bail};
use maacew::{CheckedTable, Context, OsRng, Policy, Show};
use maacew_bindings::{Call, GuestListClient};

use super::parties::Parties;
use crate::chain::Account;
use maacew::Credential;

const GUEST: Address = Address::repeat_byte(0x11);

/// The guest list, and the stranger who pays for the delegate's transactions.
pub(super) struct Gate<'a> {
    guest_list: GuestListClient,
    policy: Policy,
    relayer: &'a Account,
}

impl<'a> Gate<'a> {
    pub(super) async fn deploy(parties: &Parties, policy: Policy, relayer: &'a Account) -> Result<Self> {
        let guest_list = parties.ledger.deployed(GuestListClient::deploy(&parties.verifier, &policy).await?);
        Ok(Self { guest_list, policy, relayer })
    }

    pub(super) fn show(
        &self,
        parties: &Parties,
        delegate: &Credential,
        table: &CheckedTable,
        occasion: &str,
    ) -> Result<Show> {
        Ok(delegate.show(&parties.string, table, &self.policy, &self.context(occasion), &mut OsRng)?)
    }

    /// Sends the show to the verifier alone, which stores nothing, to measure what verifying costs.
    pub(super) async fn verify(&self, parties: &Parties, epoch: u64, occasion: &str, show: &Show) -> Result<()> {
        let call = parties.verifier.verify_call(&self.policy, epoch, &self.context(occasion), show);
        parties.ledger.send("verify", 1, call, &self.relayer.provider).await
    }

    /// Sends the show to the gate, and checks that the guest is then on the list.
    pub(super) async fn pass(&self, parties: &Parties, occasion: &str, show: &Show) -> Result<()> {
        parties.ledger.send("gate", 1, self.invite(occasion, show), &self.relayer.provider).await?;
        if !self.guest_list.is_invited(keccak256(occasion), GUEST).await? {
            bail!("the gate took the show, but did not open");
        }
        Ok(())
    }

    /// Tries a show, which the story calls `what`, and fails unless the gate refuses it with the error `expected`.
    pub(super) async fn expect_refusal(
        &self,
        parties: &Parties,
        what: &str,
        occasion: &str,
        show: &Show,
        expected: &str,
    ) -> Result<()> {
        let Err(error) = self.invite(occasion, show).simulate(&self.relayer.provider).await else {
            bail!("{what} was accepted, and must not be");
        };
        let name = error.revert().and_then(|revert| revert.name());
        if name != Some(expected) {
            return Err(error.into());
        }
        parties.say(format!("{what} is refused: {expected}."));
        Ok(())
    }

    fn context(&self, occasion: &str) -> Context {
        self.guest_list.context(keccak256(occasion), GUEST)
    }

    fn invite(&self, occasion: &str, show: &Show) -> Call {
        self.guest_list.invite(keccak256(occasion), GUEST, show)
    }
}
