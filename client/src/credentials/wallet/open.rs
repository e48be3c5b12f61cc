//! A wallet's file, joined to its deployment.

use maacew::{Backers, Credential, Epoch};

use super::contents::WalletContents;
use crate::credentials::checked::CheckedDeployment;
use crate::error::Error;
use crate::sealed::SealedFile;

/// An open wallet. A method that changes it saves it before it returns.
pub struct Wallet {
    pub(super) file: SealedFile<WalletContents>,
    pub(super) deployment: CheckedDeployment,
}

/// Who backs a wallet in one epoch, and who does not yet.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Backing {
    /// The slots whose answer and token the wallet has.
    pub backers: Backers,
    /// Their weight together, which is the most that a show can claim.
    pub weight: u64,
    /// The slots that have answered, but whose token for this epoch is missing.
    pub missing_tokens: Backers,
    /// The slots that were asked, and have not answered or are not in this epoch.
    pub unanswered: Backers,
}

impl Wallet {
    /// Joins a wallet's file to the deployment that it was made for.
    ///
    /// Nothing else may write to the file's storage while the wallet lives, or one of them would lose the other's
    /// tickets. [`PrivateFile::locked`](crate::native::PrivateFile::locked) sees to that.
    ///
    /// # Errors
    ///
    /// [`Error::OtherRegistry`].
    pub fn new(file: SealedFile<WalletContents>, deployment: CheckedDeployment) -> Result<Self, Error> {
        deployment.check_registry(file.content.credential.registry())?;
        Ok(Self { file, deployment })
    }

    /// The deployment, to fetch tables and find contracts with.
    pub fn deployment(&self) -> &CheckedDeployment {
        &self.deployment
    }

    /// The credential, with the answers and tokens that it has so far.
    pub fn credential(&self) -> &Credential {
        &self.file.content.credential
    }

    /// Where the wallet stands in `epoch`, from what it holds. Nobody is asked.
    pub fn backing(&self, epoch: &Epoch) -> Backing {
        let credential = self.credential();
        let asked: Backers = self.file.content.issuers.values().map(|contact| contact.slot).collect();
        let answered = credential.answered(epoch);
        let backers = credential.backers(epoch);
        Backing {
            weight: credential.weight(epoch),
            missing_tokens: &answered - &backers,
            unanswered: &asked - &answered,
            backers,
        }
    }
}
