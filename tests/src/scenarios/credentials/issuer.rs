//! The issuer's service: its guards, and what it survives.

use std::time::Duration;

use reqwest::{Client, Method, Response, StatusCode};
use serde_json::{Value, json};

use crate::harness::binary::Run;
use crate::harness::cli_deployment::*;
use crate::harness::hosted::Proxy;

const ROLE: &str = "[[attribute]]\nname = \"role\"\ntype = \"text\"\npublic = true\n";

async fn get(service: &Service, route: &str) -> (StatusCode, String) {
    let response = reqwest::get(format!("{}{route}", service.url)).await.unwrap();
    (response.status(), response.text().await.unwrap())
}

/// Calls a route with `token` as the bearer token.
async fn admin(service: &Service, method: Method, route: &str, token: &str, body: Value) -> Response {
    let request = Client::new().request(method, format!("{}{route}", service.url));
    request.bearer_auth(token).json(&body).send().await.unwrap()
}

/// Waits until `route` answers with 200.
async fn published(service: &Service, route: &str) -> (StatusCode, String) {
    eventually(async || Some(get(service, route).await).filter(|(status, _)| *status == 200)).await
}

#[tokio::test(flavor = "multi_thread")]
async fn it_signs_only_what_was_approved_and_keeps_its_limits() {
    let deployment = CliDeployment::new(ROLE, &[10]);
    let service = deployment.serve("issuer serve --home issuer1 --poll 100 --max-holders 1");
    deployment.epoch(&[&service]);
    let token = deployment.run_for("token", "issuer admin-token --home issuer1");
    every_described_route_is_served_and_guarded(&service).await;

    for (wallet, role) in [("alice", "chair"), ("bob", "chair"), ("eve", "king\\u001b[2J")] {
        deployment.write("values", &format!("[values]\nrole = \"{role}\""));
        deployment.run(&format!("wallet create --wallet {wallet} --values values"));
    }
    an_invitation_is_for_one_holder_with_its_values(&deployment, &service, &token).await;

    let bob = deployment.run_for("id", &format!("wallet request {} --wallet bob", service.url));
    deployment.run_for("id", &format!("wallet request {} --wallet eve", service.url));
    let listing = deployment.command("issuer list --home issuer1 --status pending").succeeds();
    assert_eq!(listing.lines().count(), 2, "{listing}");
    assert!(listing.contains("king"), "{listing}");
    assert!(!listing.contains('\x1b'), "{listing}");

    let approved = admin(&service, Method::POST, &format!("/admin/holders/{bob}/approve"), &token, json!({})).await;
    assert_eq!(approved.status(), 204);
    let malformed = admin(&service, Method::POST, "/admin/holders/x'--/approve", &token, json!({})).await;
    assert_eq!(malformed.status(), 422);
    // Bob is answered, but the epoch's one token is Alice's. Eve was never approved.
    deployment.run("issuer step --home issuer1 --max-holders 1");
    assert_eq!(deployment.run("wallet sync --wallet bob")["missing_tokens"], json!([0]));
    assert_eq!(deployment.run("wallet sync --wallet eve")["unanswered"], json!([0]));

    let too_large = vec![b' '; (512 << 10) + 1];
    let response = Client::new().post(format!("{}/v1/requests", service.url)).body(too_large).send().await.unwrap();
    assert_eq!(response.status(), 413);
    let (_, metrics) = get(&service, "/metrics").await;
    assert!(metrics.contains("maacew_tokens_total 1\n"));

    // The log names the route, and neither the admin's token nor the holder.
    let log = std::fs::read_to_string(deployment.path("log")).unwrap();
    assert!(log.contains("\"route\":\"/admin/holders/{id}/approve\""));
    assert!(!log.contains(&token));
    assert!(!log.contains(&bob));

    requests_past_the_rate_are_refused(&deployment).await;
}

/// Every route in the description is served, and each admin route needs the token.
async fn every_described_route_is_served_and_guarded(service: &Service) {
    let (_, description) = get(service, "/openapi.json").await;
    let description: Value = serde_json::from_str(&description).unwrap();
    for (path, operations) in description["paths"].as_object().unwrap() {
        let method = operations.as_object().unwrap().keys().next().unwrap().to_uppercase();
        let route = path.replace("{epoch}", "1").replace("{id}", "x");
        let status = admin(service, method.parse().unwrap(), &route, "wrong", json!({})).await.status().as_u16();
        let expected: &[u16] = if path.starts_with("/admin") || path == "/v1/reply" { &[401] } else { &[200, 400] };
        assert!(expected.contains(&status), "{path}: {status}");
    }
}

/// Alice ends up backed. Bob has her values but comes second, and Eve has others.
async fn an_invitation_is_for_one_holder_with_its_values(deployment: &CliDeployment, service: &Service, token: &str) {
    let body = json!({ "values": { "role": "chair" } });
    let response = admin(service, Method::POST, "/admin/invitations", token, body).await;
    let invitation: Value = response.json().await.unwrap();
    deployment.write("invitation", invitation["invitation"].as_str().unwrap());
    let invited =
        |wallet: &str| format!("wallet request {} --wallet {wallet} --invitation-file invitation", service.url);

    deployment.refuses(&invited("eve"), 3, "for other values");
    // Its own holder may use it again.
    for _ in 0..2 {
        assert_eq!(deployment.run(&invited("alice"))["status"], "approved");
    }
    deployment.refuses(&invited("bob"), 3, "unknown, used");
    deployment.refuses("issuer invite --home issuer1", 3, "must give every open value");
    deployment.sync_to("alice", 10).await;
}

async fn requests_past_the_rate_are_refused(deployment: &CliDeployment) {
    let strict = deployment.serve("issuer serve --home issuer1 --rate 1 --max-holders 1");
    let mut statuses = Vec::new();
    for _ in 0..20 {
        let (status, _) = get(&strict, "/v1/info").await;
        statuses.push(status);
    }
    assert_eq!(statuses[0], 200);
    assert!(statuses.contains(&StatusCode::TOO_MANY_REQUESTS));
}

#[tokio::test(flavor = "multi_thread")]
async fn replicas_that_are_killed_agree_on_one_key_and_lose_no_answer() {
    let deployment = CliDeployment::new("", &[10]);
    let database = postgres("replicas").await.unwrap_or_default();
    let line = format!("issuer serve --home issuer1 --poll 50 --database-url={database}");
    let mut replicas = [deployment.serve(&line), deployment.serve(&line)];
    deployment.epoch(&[&replicas[0]]);
    deployment.run("wallet create");
    let id = deployment.run_for("id", &format!("wallet request {}", replicas[1].url));
    deployment.run(&format!("issuer approve {id} --home issuer1 --database-url={database}"));

    deployment.write("nobody", "nowhere");
    for (epoch, delay) in (2..).zip([0, 20, 45, 90]) {
        // An epoch is opened and left so, and a replica dies around the time that it makes its key.
        deployment.refuses("epoch --issuers nobody --wait 0 --keystore key0", 3, "EpochEmpty");
        tokio::time::sleep(Duration::from_millis(delay)).await;
        let route = format!("/v1/epochs/{epoch}");
        let before = get(&replicas[0], &route).await;
        replicas[0].process.0.kill().unwrap();
        replicas[0] = deployment.serve(&line);

        let after = published(&replicas[0], &route).await;
        assert!(after == published(&replicas[1], &route).await);
        // A key that was out before the crash is still the one.
        assert!(before.0 == 404 || before == after);
        assert_eq!(deployment.epoch(&[&replicas[0]])["epoch"], epoch);
    }
    deployment.sync_to("wallet.json", 10).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn it_rides_out_an_outage_and_a_reorganization() {
    let deployment = CliDeployment::new("", &[10]);
    let proxy = Proxy::start(deployment.anvil.endpoint()).await;
    let service = deployment.serve(&format!(
        "issuer serve --home issuer1 --poll 100 --confirmations 30 --keystore key1 --rpc-url {}",
        proxy.url
    ));
    deployment.epoch(&[&service]);

    proxy.set_down(true);
    deployment.run("wallet create");
    deployment.run("wallet request --on-chain --keystore key2");
    deployment.refuses(&format!("wallet status --rpc-url {}/api-key", proxy.url), 4, "cannot reach the node");
    proxy.set_down(false);
    let id = eventually(async || {
        let listing = deployment.run("issuer list --home issuer1");
        listing["holders"][0]["id"].as_str().map(str::to_owned)
    })
    .await;

    // The answer, its token and all of epoch 2 are undone.
    let fork = deployment.cheat("evm_snapshot", json!([])).await;
    deployment.run(&format!("issuer approve {id} --home issuer1"));
    deployment.run("wallet backup before");
    deployment.sync_to("wallet.json", 10).await;
    deployment.epoch(&[&service]);
    deployment.sync_to("wallet.json", 10).await;
    let key = get(&service, "/v1/epochs/2").await;
    deployment.cheat("evm_revert", json!([fork])).await;

    deployment.run("wallet restore before --wallet restored");
    deployment.sync_to("restored", 10).await;
    assert_eq!(get(&service, "/v1/epochs/1").await.0, 200);
    assert_eq!(deployment.epoch(&[&service])["epoch"], 2);
    assert_eq!(get(&service, "/v1/epochs/2").await, key);
    deployment.sync_to("restored", 10).await;

    // The key of epoch 1 is erased only once epoch 2 has its 30 confirmations.
    deployment.cheat("anvil_mine", json!([31])).await;
    until(async || get(&service, "/v1/epochs/1").await.0 == 404).await;
}
