//! Other parties' files and services. Whatever comes back is limited in size and time.

use std::fmt;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::sync::OnceLock;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use reqwest::{Client, Method, RequestBuilder, StatusCode, Url};
use serde::de::DeserializeOwned;

use crate::failure::Refused;
use crate::files::{self, MAX_BYTES};

const TIMEOUT: Duration = Duration::from_secs(60);

/// A folder, or its http or https URL.
#[derive(Clone, Debug)]
pub(crate) enum Place {
    Folder(PathBuf),
    Web(Url),
}

impl FromStr for Place {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if !text.contains("://") {
            return Ok(Self::Folder(text.into()));
        }
        let url = Url::parse(&format!("{}/", text.trim_end_matches('/'))).ok();
        url.filter(|url| matches!(url.scheme(), "http" | "https"))
            .map(Self::Web)
            .ok_or_else(|| "not an http or https URL".into())
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Folder(path) => write!(f, "{}", path.display()),
            Self::Web(url) => write!(f, "{}", url.as_str().trim_end_matches('/')),
        }
    }
}

impl Place {
    pub(crate) fn folder(&self) -> Result<&Path> {
        match self {
            Self::Folder(path) => Ok(path),
            Self::Web(_) => bail!("{self} is a URL, and this command writes to a folder"),
        }
    }

    /// `None` if there is no such file.
    pub(crate) async fn find(&self, name: &str) -> Result<Option<Vec<u8>>> {
        match self {
            Self::Folder(path) => {
                path.join(name).exists().then(|| files::read(&path.join(name), MAX_BYTES)).transpose()
            }
            Self::Web(_) => {
                send(self.request(Method::GET, name)?).await.with_context(|| format!("cannot get {name} from {self}"))
            }
        }
    }

    pub(crate) async fn get(&self, name: &str) -> Result<Vec<u8>> {
        self.find(name).await?.with_context(|| format!("{self} has no {name}"))
    }

    pub(crate) fn request(&self, method: Method, route: &str) -> Result<RequestBuilder> {
        static CLIENT: OnceLock<Client> = OnceLock::new();
        let Self::Web(url) = self else { bail!("{self} is not an http or https URL") };
        let client = match CLIENT.get() {
            Some(client) => client,
            // A stranger's service must not be able to point us at a third host.
            None => Client::builder()
                .redirect(reqwest::redirect::Policy::none())
                .build()
                .map(|client| CLIENT.get_or_init(|| client))?,
        };
        Ok(client.request(method, url.join(route)?).timeout(TIMEOUT))
    }
}

/// Sends a request to one of our services, and decodes its answer.
pub(crate) async fn call<T: DeserializeOwned>(request: RequestBuilder) -> Result<T> {
    let body = send(request).await?.context("the service knows no such thing")?;
    serde_json::from_slice(&body).context("the service's answer does not decode")
}

async fn send(request: RequestBuilder) -> Result<Option<Vec<u8>>> {
    let (mut response, mut body) = (request.send().await?, Vec::new());
    let status = response.status();
    if status.is_server_error() {
        response = response.error_for_status()?;
    }
    while let Some(chunk) = response.chunk().await? {
        ensure!((body.len() + chunk.len()) as u64 <= MAX_BYTES, "the answer is larger than {} MiB", MAX_BYTES >> 20);
        body.extend_from_slice(&chunk);
    }
    if status.is_success() || status == StatusCode::NOT_FOUND {
        return Ok(status.is_success().then_some(body));
    }
    let reason =
        serde_json::from_slice::<crate::server::Problem>(&body).map(|problem| problem.error).unwrap_or_default();
    Err(Refused(format!("{status} {}", reason.chars().take(300).collect::<String>())).into())
}
