//! A node like the public ones, in front of anvil: it limits log queries, and can go down.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use axum::Json;
use axum::http::StatusCode;
use serde_json::{Value, json};

/// The most blocks in one log query.
const LOG_RANGE: u64 = 50;

pub(crate) struct Proxy {
    pub(crate) url: String,
    down: Arc<AtomicBool>,
}

impl Proxy {
    pub(crate) async fn start(node: String) -> Self {
        let (down, client) = (Arc::new(AtomicBool::new(false)), reqwest::Client::new());
        let is_down = down.clone();
        let forward = move |Json(request): Json<Value>| async move {
            if is_down.load(Ordering::Relaxed) {
                return Err(StatusCode::BAD_GATEWAY);
            }
            let block = |key: &str| u64::from_str_radix(&request["params"][0][key].as_str().unwrap()[2..], 16).unwrap();
            if request["method"] == "eth_getLogs" && block("toBlock") - block("fromBlock") >= LOG_RANGE {
                return Ok(Json(
                    json!({ "jsonrpc": "2.0", "id": request["id"], "error": { "code": -32005, "message": "range too wide" } }),
                ));
            }
            let response = client.post(node).json(&request).send().await.map_err(|_| StatusCode::BAD_GATEWAY)?;
            response.json::<Value>().await.map(Json).map_err(|_| StatusCode::BAD_GATEWAY)
        };
        let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
        let url = format!("http://{}", listener.local_addr().unwrap());
        tokio::spawn(axum::serve(listener, axum::Router::new().fallback(forward)).into_future());
        Self { url, down }
    }

    pub(crate) fn set_down(&self, down: bool) {
        self.down.store(down, Ordering::Relaxed);
    }
}
