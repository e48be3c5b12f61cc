//! The client's [host](maacew_client::host), as the page or the Node program supplies it.

use std::fmt;

use js_sys::Uint8Array;
use maacew_client::host::{
    CacheStore, Http, HttpRequest, HttpResponse, MAX_BYTES, Mode, Progress, Storage, async_trait,
};
use maacew_client::{Error, HostError};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "../host.js")]
extern "C" {
    type Fetched;

    #[wasm_bindgen(method, getter)]
    fn status(this: &Fetched) -> u16;

    #[wasm_bindgen(method, getter)]
    fn body(this: &Fetched) -> Vec<u8>;

    #[wasm_bindgen(catch, js_name = askNode)]
    pub(crate) async fn ask_node(request: &str) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(catch, js_name = fetchBytes)]
    async fn fetch_bytes(
        url: &str,
        bearer: Option<&str>,
        json: Option<Vec<u8>>,
        milliseconds: f64,
        limit: f64,
    ) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(catch, js_name = loadWallet)]
    async fn load_wallet(storage: u32) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(catch, js_name = storeWallet)]
    async fn store_wallet(storage: u32, bytes: Vec<u8>, is_new: bool) -> Result<(), JsValue>;

    #[wasm_bindgen(catch, js_name = getCached)]
    async fn get_cached(name: &str) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(catch, js_name = putCached)]
    async fn put_cached(name: &str, bytes: Vec<u8>) -> Result<(), JsValue>;

    fn progress(task: &str, done: usize, total: usize);

    fn warn(text: &str);
}

/// Requests, the cache and progress.
pub(crate) struct Host;

/// One wallet's storage, by the number that the caller's side knows it under.
pub(crate) struct HostStorage(pub(crate) u32);

/// The message of whatever JavaScript threw.
pub(crate) fn message_of(thrown: &JsValue) -> String {
    let message = thrown.dyn_ref::<js_sys::Error>().map(|error| error.message().into()).or_else(|| thrown.as_string());
    message.unwrap_or_else(|| "a callback threw something that is not an Error".into())
}

fn bytes_of(value: JsValue) -> Option<Vec<u8>> {
    value.dyn_ref().map(Uint8Array::to_vec)
}

#[async_trait(?Send)]
impl Http for Host {
    async fn send(&self, request: HttpRequest) -> Result<HttpResponse, HostError> {
        let bearer = request.bearer.as_ref().map(|secret| secret.as_str());
        let milliseconds = request.timeout.as_millis() as f64;
        let fetched = fetch_bytes(&request.url, bearer, request.json, milliseconds, MAX_BYTES as f64).await;
        let fetched: Fetched = fetched.map_err(|thrown| message_of(&thrown))?.unchecked_into();
        Ok(HttpResponse { status: fetched.status(), body: fetched.body() })
    }
}

#[async_trait(?Send)]
impl CacheStore for Host {
    async fn get(&self, name: &str) -> Option<Vec<u8>> {
        bytes_of(get_cached(name).await.ok()?)
    }

    async fn put(&self, name: &str, bytes: &[u8]) {
        // A cache only saves time.
        let _ = put_cached(name, bytes.to_vec()).await;
    }
}

impl Progress for Host {
    fn update(&self, task: &'static str, done: usize, total: usize) {
        progress(task, done, total);
    }

    fn warn(&self, text: &str) {
        warn(text);
    }
}

#[async_trait(?Send)]
impl Storage for HostStorage {
    async fn load(&self) -> Result<Vec<u8>, Error> {
        let found = load_wallet(self.0).await.map_err(|thrown| Error::Host(message_of(&thrown).into()))?;
        let missing = || Error::Host("there is no wallet in this storage. Create one, or load a backup into it".into());
        let bytes = bytes_of(found).ok_or_else(missing)?;
        if bytes.len() as u64 > MAX_BYTES {
            return Err(Error::Host(
                format!("this file is over {} MiB, so it is not a wallet", MAX_BYTES >> 20).into(),
            ));
        }
        Ok(bytes)
    }

    async fn store(&self, bytes: &[u8], mode: Mode) -> Result<(), Error> {
        let stored = store_wallet(self.0, bytes.to_vec(), mode == Mode::Create).await;
        stored.map_err(|thrown| Error::Host(message_of(&thrown).into()))
    }
}

impl fmt::Display for HostStorage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the wallet")
    }
}
