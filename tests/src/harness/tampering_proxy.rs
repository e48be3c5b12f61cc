//! Small servers that stand between a client and what it asks, to watch, to interfere or to lie.

use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use axum::http::{StatusCode, Uri};
use axum::{Json, Router};
use serde_json::Value;

/// Serves `router` on a free port, and returns its URL.
pub(crate) async fn serve(router: Router) -> String {
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    tokio::spawn(axum::serve(listener, router).into_future());
    url
}

/// Passes requests on to the node at `url`. `before` sees each first, and `after` may change its result.
pub(crate) async fn node(
    url: String,
    before: impl Fn(&Value) + Clone + Send + Sync + 'static,
    after: impl Fn(&Value, &mut Value) + Clone + Send + Sync + 'static,
) -> String {
    let client = reqwest::Client::new();
    let forward = move |Json(request): Json<Value>| async move {
        before(&request);
        let mut answer: Value = client.post(&url).json(&request).send().await.unwrap().json().await.unwrap();
        if let Some(result) = answer.get_mut("result") {
            after(&request, result);
        }
        Json(answer)
    };
    serve(Router::new().fallback(forward)).await
}

/// A node that passes each list of logs through `alter`.
pub(crate) async fn liar(url: String, alter: fn(&mut Vec<Value>)) -> String {
    let after = move |request: &Value, result: &mut Value| {
        if request["method"] == "eth_getLogs" {
            alter(result.as_array_mut().unwrap());
        }
    };
    node(url, |_| {}, after).await
}

/// Swaps the last two points of each log that is long enough, which leaves both on the curve.
pub(crate) fn swap_points(logs: &mut [Value]) {
    for log in logs {
        let data = log["data"].as_str().unwrap();
        let Some(end) = data.len().checked_sub(256) else { continue };
        let (head, points) = data.split_at(end);
        log["data"] = format!("{head}{}{}", &points[128..], &points[..128]).into();
    }
}

/// The requests that its servers have had, in one order. Clones share them.
#[derive(Clone, Default)]
pub(crate) struct Record(Arc<Mutex<Vec<String>>>);

impl Record {
    /// The node at `url`. A request is noted whole, but for its id, which only says how it was ordered among others.
    pub(crate) async fn node(&self, url: String) -> String {
        let record = self.clone();
        node(url, move |request| record.note(format!("node {} {}", request["method"], request["params"])), |_, _| {})
            .await
    }

    /// A static host for `folder`, whose requests are noted under `name`.
    pub(crate) async fn host(&self, name: &'static str, folder: PathBuf) -> String {
        let record = self.clone();
        let file = move |uri: Uri| async move {
            record.note(format!("{name} {uri}"));
            std::fs::read(folder.join(uri.path().trim_start_matches('/'))).map_err(|_| StatusCode::NOT_FOUND)
        };
        serve(Router::new().fallback(file)).await
    }

    /// Those since the last call.
    pub(crate) fn take(&self) -> Vec<String> {
        std::mem::take(&mut self.0.lock().unwrap())
    }

    fn note(&self, request: String) {
        self.0.lock().unwrap().push(request);
    }
}
