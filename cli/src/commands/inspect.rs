//! `maacew inspect`. It needs no node and no passphrase, and prints no secret and no value.

use std::path::PathBuf;

use alloy::primitives::{Address, B256};
use anyhow::{Context, Result, bail};
use maacew::predicate::ProvingKey;
use maacew::{
    Answer, Ceremony, Claim, Credential, Epoch, EpochHints, Format, HolderKey, Issuer, IssuerHints, Policy, PolicyFile,
    Registry, Request, SchemaFile, Show, StoredTag, Table, Token, TokenBatch, ValuesFile, Words,
};
use serde_json::{Value, json};

use super::show::ShowFile;
use crate::document::{Document, Header};
use crate::hints::SignedHints;
use crate::issuer::api::{Application, Reply};
use crate::network::Deployment;
use crate::relayer::budget::Spending;
use crate::sealed::Sealed;
use crate::ui::Ui;
use crate::{config, files};

#[derive(clap::Args)]
pub(crate) struct Args {
    file: PathBuf,
}

/// What a file is, and some facts about it.
type Summary = (&'static str, Value);

pub(crate) fn run(Args { file }: &Args, ui: Ui) -> Result<()> {
    let summarize = || {
        let bytes = files::read(file, files::MAX_BYTES);
        match bytes {
            _ if starts_with(file, b"SQLite format 3\0") => {
                Ok(("a SQLite database, as an issuer keeps; see `maacew issuer list`", json!({})))
            }
            Ok(bytes) if bytes.starts_with(b"maacew/") => binary(&bytes),
            Ok(bytes) => match crate::text::decode(&bytes).ok().and_then(|text| serde_json::from_str(&text).ok()) {
                Some(Header { format }) => document(&format, &bytes),
                None => written(file),
            },
            Err(error) => Err(error),
        }
    };
    let (what, facts) = summarize().with_context(|| format!("cannot explain {file:?}"))?;
    ui.say(format!("This is {what}."));
    facts.as_object().into_iter().flatten().for_each(|(name, value)| {
        ui.say(format!("{name}: {}", value.as_str().map_or_else(|| value.to_string(), Into::into)))
    });
    ui.result(&json!({ "is": what, "facts": facts }));
    Ok(())
}

fn starts_with(file: &std::path::Path, magic: &[u8; 16]) -> bool {
    let mut head = [0; 16];
    std::fs::File::open(file).and_then(|mut file| std::io::Read::read_exact(&mut file, &mut head)).is_ok()
        && head == *magic
}

fn binary(bytes: &[u8]) -> Result<Summary> {
    fn open<T: Format>(bytes: &[u8], what: &'static str, facts: impl Fn(T) -> Value) -> Result<Summary> {
        Ok((what, facts(T::from_bytes(bytes)?)))
    }
    let place =
        |registry: &Registry| json!({ "chain": registry.chain_id, "registry": Address::from(registry.address) });
    match str::from_utf8(bytes.split(|byte| *byte == b'/').nth(1).unwrap_or_default()).unwrap_or_default() {
        Ceremony::NAME => open(
            bytes,
            "a ceremony; `maacew ceremony verify` checks it",
            |c: Ceremony| json!({ "contributions": c.receipts().len() }),
        ),
        Table::NAME => {
            open(bytes, "an epoch's table, which provers need", |table: Table| json!({ "epoch": table.epoch() }))
        }
        IssuerHints::NAME => open(
            bytes,
            "an issuer's long-term hints",
            |IssuerHints { registration: r, .. }| json!({ "slot": r.slot, "owner": Address::from(r.owner), "keys": B256::from(r.key.digest()) }),
        ),
        EpochHints::NAME => open(bytes, "an issuer's hints for one epoch", |hints| epoch_hints(&hints)),
        ProvingKey::NAME => open(
            bytes,
            "the public key of a predicate's circuit",
            |key: ProvingKey| json!({ "circuit": format!("{:?}", key.circuit()) }),
        ),
        Registry::NAME => open(bytes, "a registry's description", |registry| place(&registry)),
        Epoch::NAME => open(
            bytes,
            "a sealed epoch",
            |e: Epoch| json!({ "epoch": e.number, "issuers": e.seats.len(), "weight": e.total_weight().to_string() }),
        ),
        Policy::NAME => open(bytes, "a policy", |policy| super::policy::fields(&policy)),
        Show::NAME => open(bytes, "a show", |show| show_facts(&show)),
        Request::NAME => {
            open(bytes, "a holder's request", |request: Request| json!({ "attributes": request.messages.len() }))
        }
        Claim::NAME => open(bytes, "one issuer's claim in a request", |_: Claim| json!({})),
        Answer::NAME => open(bytes, "an issuer's answer", |answer: Answer| json!({ "slot": answer.slot })),
        Token::NAME => open(bytes, "a token", |token: Token| json!({ "slot": token.slot, "epoch": token.epoch })),
        TokenBatch::NAME => open(
            bytes,
            "a batch of tokens",
            |b: TokenBatch| json!({ "slot": b.slot, "epoch": b.epoch, "tokens": b.entries.len() }),
        ),
        StoredTag::NAME => open(bytes, "a holder's tag, as an issuer keeps it", |_: StoredTag| json!({})),
        Issuer::NAME => {
            open(bytes, "an issuer's SECRET keys, not encrypted", |issuer: Issuer| place(issuer.registry()))
        }
        Credential::NAME => {
            open(bytes, "a SECRET credential, not encrypted", |credential: Credential| place(credential.registry()))
        }
        HolderKey::NAME => open(bytes, "a SECRET holder key, not encrypted", |_: HolderKey| json!({})),
        _ => bail!("its format is unknown to this release"),
    }
}

fn document(format: &str, bytes: &[u8]) -> Result<Summary> {
    Ok(match format {
        Deployment::FORMAT => ("a deployment's addresses", serde_json::to_value(Deployment::decode(bytes)?)?),
        Sealed::FORMAT => ("an encrypted file", json!({ "holds": Sealed::decode(bytes)?.holds })),
        SignedHints::FORMAT => {
            ("an issuer's signed hints for one epoch", epoch_hints(&SignedHints::decode(bytes)?.hints))
        }
        ShowFile::FORMAT => ("a show; `maacew verify` checks it", show_facts(&ShowFile::decode(bytes)?.show())),
        Application::FORMAT => {
            ("a holder's request to one issuer", json!({ "invited": Application::decode(bytes)?.invitation.is_some() }))
        }
        Reply::FORMAT => Reply::decode(bytes)
            .map(|reply| ("an issuer's reply", json!({ "status": reply.status, "tokens": reply.tokens.len() })))?,
        Spending::FORMAT => ("a relayer's spending for one day", json!({ "gas": Spending::decode(bytes)?.gas })),
        _ => bail!("its format {format:?} is unknown to this release"),
    })
}

/// The files that people write.
fn written(file: &std::path::Path) -> Result<Summary> {
    if let Ok(policy) = config::read::<PolicyFile>(file) {
        Ok(("a policy; `maacew policy digest` checks it", json!({ "circuit_keys": policy.keys() })))
    } else if config::read::<super::proposal::File>(file).is_ok() {
        Ok(("a proposal", json!({})))
    } else if let Ok(schema) = config::read::<SchemaFile>(file) {
        let schema = schema.resolve()?;
        let describe = |a: &maacew::Attribute| {
            (
                a.name.clone(),
                format!(
                    "{:?}, {}, {}",
                    a.kind,
                    if a.blind { "blind" } else { "open" },
                    if a.public { "public" } else { "not public" }
                ),
            )
        };
        Ok(("a schema", schema.attributes().iter().chain(schema.claim()).map(describe).collect()))
    } else if config::read::<ValuesFile>(file).is_ok() {
        Ok(("a file of values", json!({})))
    } else {
        let stakes = crate::stake::read(file, None).ok().context("it is none of maacew's files")?;
        Ok(("a stake file", json!({ "entries": stakes.entries.len(), "total": stakes.total().to_string() })))
    }
}

fn epoch_hints(hints: &EpochHints) -> Value {
    json!({ "slot": hints.contribution.slot, "epoch": hints.contribution.epoch })
}

/// A show starts with its epoch and its weight.
fn show_facts(show: &Show) -> Value {
    let number = |at: usize| u64::from_words(show.words().get(at..=at)?).ok();
    json!({ "bytes": 32 * show.words().len(), "claims_epoch": number(0), "claims_weight": number(1).map(|weight| weight.to_string()) })
}
