//! The frozen samples in `cli/samples`, whose passphrase is `secret`. None is ever rewritten: a change
//! of format takes a new version, a new sample, and a reader that still opens the old one.

use std::path::{Path, PathBuf};

use alloy::primitives::hex;
use maacew::{Format, Issuer};

use crate::commands::show::ShowFile;
use crate::document::Document;
use crate::hints::SignedHints;
use crate::issuer::api::{Application, Reply};
use crate::issuer::{Keys, Store};
use crate::network::Deployment;
use crate::relayer::budget::Spending;
use crate::sealed::{Passphrase, Vault};
use crate::wallet::Contents;

fn sample(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("samples").join(name)
}

fn open<T: Document>(name: &str) -> (Vault, T) {
    Vault::open(&sample(name), &Passphrase { passphrase_file: Some(sample("passphrase.txt")) }).unwrap()
}

fn reads_back<T: Document>(name: &str) {
    assert_eq!(*T::load(&sample(name)).unwrap().encode().unwrap(), std::fs::read(sample(name)).unwrap(), "{name}");
}

#[test]
fn each_document_reads_back_unchanged() {
    reads_back::<Application>("application-1.json");
    reads_back::<Deployment>("deployment-1.json");
    reads_back::<Reply>("reply-1.json");
    reads_back::<ShowFile>("show-words-1.json");
    reads_back::<SignedHints>("signed-hints-1.json");
    reads_back::<Spending>("relayer-spending-1.json");
    let wrong = Reply::load(&sample("deployment-1.json")).err().unwrap();
    assert!(format!("{wrong:#}").contains("but this is \"maacew/deployment/1\""));
}

#[tokio::test]
async fn a_wallet_and_its_issuers_keys_and_database_open() {
    let ((_, wallet), (vault, keys)) = (open::<Contents>("wallet-1.json"), open::<Keys>("issuer-keys-1.json"));
    assert_eq!((wallet.credential.registry(), wallet.issuers.len()), (keys.issuer.registry(), 1));
    keys.service_key().unwrap();

    let folder = tempfile::tempdir().unwrap();
    let url = format!("sqlite://{}", folder.path().join("copy").display());
    std::fs::copy(sample("issuer-1.sqlite"), folder.path().join("copy")).unwrap();
    assert!(Store::open(&url, &[0; 32]).await.is_err());
    let store = Store::open(&url, &keys.issuer.public_key().digest()).await.unwrap();
    let select = "SELECT secret, tag FROM epochs, holders WHERE status = 'approved'";
    let (secret, tag): (String, String) = sqlx::query_as(select).fetch_one(&store.pool).await.unwrap();
    let issuer =
        Issuer::from_bytes(&vault.decrypt("maacew/epoch-key/1/1", &hex::decode(secret).unwrap()).unwrap()).unwrap();
    let tag = issuer.load_tag(&Format::from_bytes(&hex::decode(tag).unwrap()).unwrap()).unwrap();
    assert_eq!((issuer.epochs(), tag.delta()), (vec![1], wallet.credential.tag().delta));
}
