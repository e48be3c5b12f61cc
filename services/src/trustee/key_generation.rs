//! Making a committee's key by passing files.
//!
//! Each trustee writes three, named after its account, and needs those of all the others. They hold no secret, and may
//! travel by any means: a courier that changes one can stop the attempt, and no more.

use alloy::primitives::{Address, Bytes, Signature};
use alloy::providers::Provider;
use maacew::private_votes::{Attempt, Charter, Dealing, Introduction};
use maacew::{Format, OsRng};

use maacew_client::Objection;
use maacew_client::document::Document;
use maacew_client::host::{Files, Mode};
use maacew_client::native::Folder;
use maacew_client::private_votes::{PrivateDao, SignedCharter};
use maacew_client::sealed::SealedFile;

use super::messages::{DEALING, INTRODUCTION, Messages, SIGNED_CHARTER, check_undamaged, name};
use super::secrets::{Stage, TrusteeSecrets};
use crate::error::{Error, Refusal};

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
    /// [`Refusal::OtherAttempt`], [`Refusal::OtherTerms`], [`Refusal::TwoIntroductions`], and [`Error::TrusteeFile`],
    /// naming a trustee whose file is damaged or false.
    pub async fn advance(self) -> Result<Self, Error> {
        let advanced = self.advance_past_damage().await?;
        advanced.check_undamaged()?;
        Ok(advanced)
    }

    /// Fails if a file that it waits for is in the folder, and damaged.
    ///
    /// # Errors
    ///
    /// [`Error::TrusteeFile`].
    #[doc(hidden)]
    pub fn check_undamaged(&self) -> Result<(), Error> {
        let (ending, lacking) = self.lacking(&Messages::read(&self.folder)?);
        lacking.into_iter().try_for_each(|account| check_undamaged(&self.folder, account, ending))
    }

    /// As [`Self::advance`], but a damaged file counts as one that has yet to come. It may be half copied.
    ///
    /// # Errors
    ///
    /// The same.
    #[doc(hidden)]
    pub async fn advance_past_damage(mut self) -> Result<Self, Error> {
        loop {
            self.write_own_files().await?;
            let messages = Messages::read(&self.folder)?;
            if !self.lacking(&messages).1.is_empty() {
                self.check_terms(&messages)?;
                return Ok(self);
            }
            self.file = match self.secrets().stage {
                Stage::Nominee(_) => {
                    let attempt = self.attempt(&messages)?;
                    self.file.change(|secrets| deal(secrets, &self.dao, &attempt)).await?
                }
                Stage::Dealer(_) => {
                    let dealings = messages.dealings.into_iter().map(|(_, dealing)| dealing);
                    let dealings = Vec::from_iter(dealings.filter(|dealing| !self.is_under_other_terms(dealing)));
                    self.file.change(|secrets| finish(secrets, &self.dao, &dealings)).await?
                }
                Stage::Key(_) => return Ok(self),
            };
        }
    }

    /// The files that the next step needs, and the folder lacks.
    pub fn awaited(&self) -> Awaited {
        let (_, lacking) = self.lacking(&Messages::read(&self.folder).unwrap_or_default());
        match self.secrets().stage {
            Stage::Nominee(_) => Awaited::Introductions(lacking),
            Stage::Dealer(_) => Awaited::Dealings(lacking),
            Stage::Key(_) => Awaited::Signatures(lacking),
        }
    }

    /// The ending of the files that the next step needs, and the trustees whose file is not among `messages`.
    fn lacking(&self, messages: &Messages) -> (&'static str, Vec<Address>) {
        let secrets = self.secrets();
        let (ending, senders): (_, Vec<Address>) = match secrets.stage {
            Stage::Nominee(_) => {
                (INTRODUCTION, messages.introductions.iter().map(|(_, one)| one.account().into()).collect())
            }
            Stage::Dealer(_) => {
                let own_attempt = messages.dealings.iter().filter(|(_, dealing)| !self.is_under_other_terms(dealing));
                let dealer =
                    |dealing: &Dealing| secrets.trustees.get(usize::from(dealing.dealer()).checked_sub(1)?).copied();
                (DEALING, own_attempt.filter_map(|(_, dealing)| dealer(dealing)).collect())
            }
            Stage::Key(_) => (SIGNED_CHARTER, messages.charters.iter().map(|(_, signed)| signed.trustee).collect()),
        };
        (ending, secrets.trustees.iter().copied().filter(|trustee| !senders.contains(trustee)).collect())
    }

    fn is_under_other_terms(&self, dealing: &Dealing) -> bool {
        let secrets = self.secrets();
        match &secrets.dealing {
            Some(own) => dealing.attempt() != own.attempt(),
            None => !dealing.is_sized_for(secrets.threshold, secrets.trustees.len()),
        }
    }

    /// A trustee who has typed other terms makes a dealing that is honest, and that nobody else can use.
    fn check_terms(&self, messages: &Messages) -> Result<(), Refusal> {
        let secrets = self.secrets();
        match messages.dealings.iter().find(|(_, dealing)| self.is_under_other_terms(dealing)) {
            Some((name, _)) if secrets.key().is_err() => Err(Refusal::OtherTerms {
                name: name.clone(),
                threshold: secrets.threshold,
                trustees: secrets.trustees.len(),
            }),
            _ => Ok(()),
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
        for (name, signed) in Messages::read(&self.folder)?.charters {
            let trustee = signed.trustee;
            if !self.secrets().trustees.contains(&trustee) {
                continue;
            }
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
    fn attempt(&self, messages: &Messages) -> Result<Attempt, Error> {
        let secrets = self.secrets();
        let mut introductions: Vec<Introduction> = Vec::new();
        for account in secrets.trustees.iter().copied() {
            let mut own = messages.introductions.iter().filter(|(_, one)| one.account() == account.into_array());
            let (first, introduction) = own.next().ok_or(Error::NoTrusteeKey)?;
            if let Some((second, _)) = own.next() {
                return Err(Refusal::TwoIntroductions { account, first: first.clone(), second: second.clone() }.into());
            }
            introductions.push(*introduction);
        }
        let own = self.dao.addresses();
        let attempt =
            Attempt::new(self.dao.bases(), own.chain_id, own.governor.into(), secrets.threshold, introductions);
        attempt.map_err(|error| blame(&secrets.trustees, error))
    }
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
