//! The files that trustees pass to each other. Mail and downloads rename files, so each is known by its content.

use alloy::primitives::Address;
use maacew::Format;
use maacew::private_votes::{Dealing, Introduction};
use maacew_client::Error as ClientError;
use maacew_client::document::Document;
use maacew_client::native::{Folder, files};
use maacew_client::private_votes::SignedCharter;

use crate::error::Error;

pub(super) const INTRODUCTION: &str = ".introduction.bin";
pub(super) const DEALING: &str = ".dealing.bin";
pub(super) const SIGNED_CHARTER: &str = ".charter.json";

/// The largest message, a charter of 32 trustees in UTF-16, is far smaller. The folder may hold anything else.
const LARGEST_MESSAGE: u64 = 64 << 10;

/// The messages in one folder, each once, and with the name of its first file.
#[derive(Default)]
pub(super) struct Messages {
    pub(super) introductions: Vec<(String, Introduction)>,
    pub(super) dealings: Vec<(String, Dealing)>,
    pub(super) charters: Vec<(String, SignedCharter)>,
}

impl Messages {
    pub(super) fn read(folder: &Folder) -> Result<Self, Error> {
        let mut names = folder.names_in("")?;
        names.sort();
        let mut messages = Self::default();
        for name in names {
            let path = folder.path().join(&name);
            if !path.metadata().is_ok_and(|file| file.is_file() && file.len() <= LARGEST_MESSAGE) {
                continue;
            }
            let Ok(bytes) = files::read(&path, LARGEST_MESSAGE) else { continue };
            add(&mut messages.introductions, &name, Introduction::from_bytes(&bytes).ok());
            add(&mut messages.dealings, &name, Dealing::from_bytes(&bytes).ok());
            add(&mut messages.charters, &name, SignedCharter::decode(&bytes).ok());
        }
        Ok(messages)
    }
}

fn add<T: PartialEq>(found: &mut Vec<(String, T)>, name: &str, message: Option<T>) {
    if let Some(message) = message.filter(|message| found.iter().all(|(_, known)| known != message)) {
        found.push((name.into(), message));
    }
}

/// What a trustee calls its own file.
pub(super) fn name(account: Address, ending: &str) -> String {
    format!("{account:#x}{ending}")
}

/// Fails if the folder has the file that `account` would have written, and that is damaged.
pub(super) fn check_undamaged(folder: &Folder, account: Address, ending: &str) -> Result<(), Error> {
    let path = folder.path().join(name(account, ending));
    let read = match ending {
        _ if !path.exists() => Ok(()),
        INTRODUCTION => files::read_binary::<Introduction>(&path).map(drop),
        DEALING => files::read_binary::<Dealing>(&path).map(drop),
        _ => files::read_document::<SignedCharter>(&path).map(drop),
    };
    read.map_err(|cause| Error::TrusteeFile { account, source: cause.into() })
}

/// The signed charters in a key generation's folder, for
/// [`PrivateDao::appointment`](maacew_client::private_votes::PrivateDao::appointment).
///
/// # Errors
///
/// [`Error::Client`] if the folder cannot be read.
pub fn signed_charters(folder: &Folder) -> Result<Vec<SignedCharter>, Error> {
    folder.path().metadata().map_err(|source| ClientError::Read { path: folder.path().into(), source })?;
    Ok(Messages::read(folder)?.charters.into_iter().map(|(_, signed)| signed).collect())
}
