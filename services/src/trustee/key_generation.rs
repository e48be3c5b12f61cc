//! Making a committee's key by passing files.
//!
//! Each trustee writes three, named after its account, and needs those of all the others. They hold no secret, and may
//! travel by any means: a courier that changes one can stop the attempt, and no more.

use alloy::primitives::{Address, Bytes, Signature};
use alloy::providers::Provider;
use maacew::private_votes::{Attempt, Charter, Dealing, Introduction};
use maacew::{Format, OsRng};
use maacew_client::Error as ClientError;
use maacew_client::Objection;
use maacew_client::document::Document;
use maacew_client::host::{Files, Mode};
use maacew_client::native::{Folder, files};
use maacew_client::private_votes::{PrivateDao, SignedCharter};
use maacew_client::sealed::SealedFile;

use super::secrets::{Stage, TrusteeSecrets};
use crate::error::{Error, Refusal};

const INTRODUCTION: &str = ".introduction.bin";
const DEALING: &str = ".dealing.bin";
const SIGNED_CHARTER: &str = ".charter.json";

/// A trustee's sealed file, and the folder that holds everyone's messages.
pub struct KeyGeneration {
    file: SealedFile<TrusteeSecrets>,
    dao: PrivateDao,
    folder: Folder,
}

/// What a key generation waits for, and from whom.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Awaited {
    /// Before this trustee can deal.
    Introductions(Vec<Address>),
    /// Before it has its key.
    Dealings(Vec<Address>),
    /// It has its key. Once this list is empty, the committee can be appointed.
    Signatures(Vec<Address>),
}

impl KeyGeneration {
    /// Nothing else may write to the file's storage meanwhile, or the trustee could deal twice.
    ///
    /// # Errors
    ///
    /// [`Refusal::OtherDao`].
    pub fn new(file: SealedFile<TrusteeSecrets>, dao: PrivateDao, folder: Folder) -> Result<Self, Error> {
        file.content().check_dao(&dao)?;
        Ok(Self { file, dao, folder })
    }

    /// The trustee's secrets, as they are stored.
    pub fn secrets(&self) -> &TrusteeSecrets {
        self.file.content()
    }

    /// Takes each step that the folder's files allow, and writes this trustee's own. A step is stored before its file is
    /// written, so this can be cut short anywhere, and run any number of times.
    ///
    /// # Errors
    ///
    /// [`Refusal::OtherAttempt`], and [`Error::TrusteeFile`], naming a trustee whose file is damaged or false.
    pub async fn advance(mut self) -> Result<Self, Error> {
        loop {
            self.write_own_files().await?;
            self.file = match (&self.secrets().stage, self.awaited()) {
                (Stage::Nominee(_), Awaited::Introductions(lacking)) if lacking.is_empty() => {
                    let attempt = self.attempt()?;
                    self.file.change(|secrets| deal(secrets, &self.dao, &attempt)).await?
                }
                (Stage::Dealer(_), Awaited::Dealings(lacking)) if lacking.is_empty() => {
                    let dealings = self.read_all(DEALING)?;
                    self.file.change(|secrets| finish(secrets, &self.dao, &dealings)).await?
                }
                _ => return Ok(self),
            };
        }
    }

    /// The files that the next step needs, and the folder lacks.
    pub fn awaited(&self) -> Awaited {
        let lacking = |ending| {
            let trustees = self.secrets().trustees.iter().copied();
            trustees.filter(|trustee| !self.folder.contains(&name(*trustee, ending))).collect()
        };
        match self.secrets().stage {
            Stage::Nominee(_) => Awaited::Introductions(lacking(INTRODUCTION)),
            Stage::Dealer(_) => Awaited::Dealings(lacking(DEALING)),
            Stage::Key(_) => Awaited::Signatures(lacking(SIGNED_CHARTER)),
        }
    }

    /// The charter that this trustee has worked out, and is to sign.
    ///
    /// # Errors
    ///
    /// [`Error::NoTrusteeKey`].
    pub fn charter(&self) -> Result<&Charter, Error> {
        Ok(self.secrets().key()?.charter())
    }

    /// Checks the signed charters that have come so far: each is this trustee's own charter, under its trustee's signature.
    /// That of a contract is left to the chain to check.
    ///
    /// # Errors
    ///
    /// [`Objection::ChartersDiffer`], which ends the attempt, [`Refusal::ForgedCharter`], and as [`Self::charter`].
    #[doc(hidden)]
    pub async fn check_agreement(&self) -> Result<(), Error> {
        let own = self.charter()?;
        for trustee in self.secrets().trustees.iter().copied() {
            let name = name(trustee, SIGNED_CHARTER);
            if !self.folder.contains(&name) {
                continue;
            }
            let signed: SignedCharter = files::read_document(&self.folder.path().join(&name))?;
            // Or a courier who has played all the others could have this trustee announce a key that it knows.
            if !self.may_have_signed(trustee, &signed.charter, &signed.signature).await? {
                return Err(Refusal::ForgedCharter { name }.into());
            }
            if signed.charter != *own {
                return Err(Error::Client(Objection::ChartersDiffer.into()));
            }
        }
        Ok(())
    }

    /// Writes the charter with the trustee's `signature`. That of a contract is left to the chain to check.
    ///
    /// # Errors
    ///
    /// [`Refusal::FalseSignature`], and as [`Self::charter`].
    pub async fn add_signature(&self, signature: Bytes) -> Result<(), Error> {
        let charter = self.charter()?.clone();
        let trustee = self.secrets().account();
        if !self.may_have_signed(trustee, &charter, &signature).await? {
            return Err(Refusal::FalseSignature { account: trustee }.into());
        }
        let signed = SignedCharter { charter, trustee, signature };
        Ok(self.folder.write(&name(trustee, SIGNED_CHARTER), &signed.encode()?, Mode::Replace)?)
    }

    /// Whether this is the account's signature, or the account is a contract.
    async fn may_have_signed(&self, account: Address, charter: &Charter, signature: &[u8]) -> Result<bool, Error> {
        let digest = self.dao.governor().committees().charter_digest(charter);
        let signer = Signature::from_raw(signature).and_then(|parsed| parsed.recover_address_from_prehash(&digest));
        if signer.ok() == Some(account) {
            return Ok(true);
        }
        Ok(!self.dao.node().get_code_at(account).await.map_err(maacew_bindings::Error::from)?.is_empty())
    }

    async fn write_own_files(&self) -> Result<(), Error> {
        let secrets = self.secrets();
        let introduction = Some((INTRODUCTION, secrets.introduction.to_bytes()));
        let dealing = secrets.dealing.as_ref().map(|dealing| (DEALING, dealing.to_bytes()));
        for (ending, bytes) in [introduction, dealing].into_iter().flatten() {
            let name = name(secrets.account(), ending);
            match self.folder.find(&name).await? {
                None => self.folder.write(&name, &bytes, Mode::Create)?,
                Some(found) if found == *bytes => {}
                Some(_) => return Err(Refusal::OtherAttempt { name }.into()),
            }
        }
        Ok(())
    }

    /// Every trustee puts the same one together, from the terms that it stated itself.
    fn attempt(&self) -> Result<Attempt, Error> {
        let secrets = self.secrets();
        let introductions: Vec<Introduction> = self.read_all(INTRODUCTION)?;
        // Or a courier could put an account of its own in a trustee's place.
        for (expected, introduction) in secrets.trustees.iter().zip(&introductions) {
            let found = Address::from(introduction.account());
            if found != *expected {
                return Err(Refusal::OtherIntroduction { expected: *expected, found }.into());
            }
        }
        let own = self.dao.addresses();
        let attempt =
            Attempt::new(self.dao.bases(), own.chain_id, own.governor.into(), secrets.threshold, introductions);
        attempt.map_err(|error| blame(&secrets.trustees, error))
    }

    /// One file of each trustee, in their order.
    fn read_all<T: Format>(&self, ending: &str) -> Result<Vec<T>, Error> {
        let read = |account: &Address| {
            let found = files::read_binary(&self.folder.path().join(name(*account, ending)));
            found.map_err(|cause| Error::TrusteeFile { account: *account, source: cause.into() })
        };
        self.secrets().trustees.iter().map(read).collect()
    }
}

/// The signed charters in a key generation's folder, for [`PrivateDao::appointment`].
///
/// # Errors
///
/// [`Error::Client`] if the folder or one of them cannot be read.
pub fn signed_charters(folder: &Folder) -> Result<Vec<SignedCharter>, Error> {
    let unreadable = |source| ClientError::Read { path: folder.path().into(), source };
    let mut signed = Vec::new();
    for entry in std::fs::read_dir(folder.path()).map_err(unreadable)? {
        let entry = entry.map_err(unreadable)?;
        // An archive from a Mac has a second file for each, whose name starts with a dot.
        if entry.file_name().to_str().is_some_and(|name| name.starts_with("0x") && name.ends_with(SIGNED_CHARTER)) {
            signed.push(files::read_document(&entry.path())?);
        }
    }
    Ok(signed)
}

fn deal(mut secrets: TrusteeSecrets, dao: &PrivateDao, attempt: &Attempt) -> Result<TrusteeSecrets, Error> {
    if let Stage::Nominee(nominee) = secrets.stage {
        let (dealer, dealing) = nominee.deal(dao.bases(), attempt, &mut OsRng)?;
        secrets.stage = Stage::Dealer(dealer);
        secrets.dealing = Some(dealing);
    }
    Ok(secrets)
}

fn finish(mut secrets: TrusteeSecrets, dao: &PrivateDao, dealings: &[Dealing]) -> Result<TrusteeSecrets, Error> {
    if let Stage::Dealer(dealer) = &secrets.stage {
        let key = dealer.finish(dao.bases(), dealings).map_err(|error| blame(&secrets.trustees, error))?;
        secrets.stage = Stage::Key(key);
    }
    Ok(secrets)
}

/// The SDK names a trustee by its number, and people know it by its account.
fn blame(trustees: &[Address], error: maacew::Error) -> Error {
    if let maacew::Error::Trustee { number, .. } = error
        && let Some(account) = usize::from(number).checked_sub(1).and_then(|index| trustees.get(index))
    {
        return Error::TrusteeFile { account: *account, source: Box::new(error.into()) };
    }
    error.into()
}

fn name(account: Address, ending: &str) -> String {
    format!("{account:#x}{ending}")
}
