//! The proposals that appoint a committee, and replace one.

use alloy::primitives::{Address, Bytes, U256};
use maacew::private_votes::Charter;

use super::PrivateGovernorClient;
use crate::governor::Proposal;

impl PrivateGovernorClient {
    /// The proposal that appoints the committee of `charter`, and is public while there is none. Only `proposer` can
    /// make it. A proposal can be made once, so count `attempt` up to try the same again.
    pub fn appointment(&self, charter: &Charter, signatures: &[Bytes], proposer: Address, attempt: u32) -> Proposal {
        let trustees = charter.trustees.len();
        Proposal {
            actions: vec![(self.committees().appoint(charter, signatures), U256::ZERO)],
            description: format!(
                "Attempt {attempt}: appoint a committee of {trustees}, of whom {} can open a tally\n#proposer={proposer}",
                charter.threshold
            ),
        }
    }

    /// The proposal that replaces committee `outgoing` with that of `charter`. Only `proposer` can make it.
    ///
    /// It is public, and so needs no trustee, if the proposal `lapsed` did so under `outgoing`, and that is still the
    /// current committee. A proposal can be made once, so count `attempt` up to try the same again.
    pub fn replacement(
        &self,
        outgoing: u64,
        lapsed: U256,
        charter: &Charter,
        signatures: &[Bytes],
        proposer: Address,
        attempt: u32,
    ) -> Proposal {
        Proposal {
            actions: vec![(self.committees().replace(outgoing, lapsed, charter, signatures), U256::ZERO)],
            description: format!(
                "Attempt {attempt}: replace committee {outgoing}, which let proposal {lapsed} lapse\n#proposer={proposer}"
            ),
        }
    }
}
