//! How a command fails: one line that names the cause, and an exit code for the kind of cause.

use std::process::ExitCode;

use crate::text::printable;

pub(crate) const EXIT_CODES: &str = "Exit codes: 0 done, 1 bad input or other failure, 2 wrong usage, \
    3 checked and refused, 4 a node or service cannot be reached, 5 wrong password or passphrase.";

/// A check ran, and what it checked is not valid.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub(crate) struct Refused(pub(crate) String);

#[derive(Debug, thiserror::Error)]
#[error("wrong {0}, or a damaged file")]
pub(crate) struct WrongSecret(pub(crate) &'static str);

/// An error with its causes, each once. URLs are cut from transport errors, as they can hold API keys.
pub(crate) fn describe(error: &anyhow::Error) -> String {
    let mut message = String::new();
    for cause in error.chain().map(ToString::to_string) {
        let cause = cause.split(" for url (").next().unwrap_or_default();
        if !message.contains(cause) {
            message = if message.is_empty() { cause.into() } else { format!("{message}: {cause}") };
        }
    }
    printable(&message)
}

pub(crate) fn report(error: &anyhow::Error) -> ExitCode {
    eprintln!("error: {}", describe(error));
    ExitCode::from(error.chain().find_map(code).unwrap_or(1))
}

fn code(cause: &(dyn std::error::Error + 'static)) -> Option<u8> {
    use maacew::Error::{Batch, Issuer, NotEnoughWeight, Request, Show, String, Table, Unmet};
    use maacew_bindings::Error::{Failed, Pending, Revert, Rpc, Sdk, Untrusted};
    match (cause.downcast_ref(), cause.downcast_ref()) {
        (Some(Sdk(error)), _) | (_, Some(error)) => matches!(
            error,
            String(_)
                | Issuer { .. }
                | Table(_)
                | Request(_)
                | Show(_)
                | Batch { .. }
                | NotEnoughWeight { .. }
                | Unmet(_)
        )
        .then_some(3),
        (Some(Revert(_) | Untrusted { .. } | Failed(_)), _) => Some(3),
        (Some(Rpc(error)), _) => error.is_transport_error().then_some(4),
        (Some(Pending(_)), _) => Some(4),
        _ if cause.is::<Refused>() => Some(3),
        _ if cause.is::<reqwest::Error>() || cause.is::<alloy::transports::TransportError>() => Some(4),
        _ => cause.is::<WrongSecret>().then_some(5),
    }
}
