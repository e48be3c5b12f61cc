//! The issuer's service: its guards, and what it survives.

use std::time::Duration;

use reqwest::{Client, Method, StatusCode};
use serde_json::{Value, json};

use crate::proxy::Proxy;
use crate::town::*;

const ROLE: &str = "[[attribute]]\nname = \"role\"\ntype = \"text\"\npublic = true\n";

async fn get(service: &Service, route: &str) -> (StatusCode, String) {
    let response = reqwest::get(format!("{}{route}", service.url)).await.unwrap();
    (response.status(), response.text().await.unwrap())
}

#[tokio::test(flavor = "multi_thread")]
async fn it_signs_only_what_was_approved_and_keeps_its_limits() {
    let town = Town::new(ROLE, &[10]);
    let service = town.serve("issuer serve --home issuer1 --poll 100 --max-holders 1");
    town.epoch(&[&service]);
    let token = town.run("issuer admin-token --home issuer1")["token"].as_str().unwrap().to_owned();
    let admin = async |method: Method, route: &str, token: &str, body: Value| {
        Client::new()
            .request(method, format!("{}{route}", service.url))
            .bearer_auth(token)
            .json(&body)
            .send()
            .await
            .unwrap()
    };

    // Every route in the description is served, and each admin route needs the token.
    let description: Value = serde_json::from_str(&get(&service, "/openapi.json").await.1).unwrap();
    for (path, operations) in description["paths"].as_object().unwrap() {
        let (method, route) = (
            operations.as_object().unwrap().keys().next().unwrap().to_uppercase(),
            path.replace("{epoch}", "1").replace("{id}", "x"),
        );
        let status = admin(method.parse().unwrap(), &route, "wrong", json!({})).await.status().as_u16();
        let expected: &[u16] = if path.starts_with("/admin") || path == "/v1/reply" { &[401] } else { &[200, 400] };
        assert!(expected.contains(&status), "{path}: {status}");
    }

    for (wallet, role) in [("alice", "chair"), ("bob", "chair"), ("eve", "king\\u001b[2J")] {
        town.write("values", &format!("[values]\nrole = \"{role}\""));
        town.run(&format!("wallet create --wallet {wallet} --values values"));
    }
    let invitation: Value = admin(Method::POST, "/admin/invitations", &token, json!({ "values": { "role": "chair" } }))
        .await
        .json()
        .await
        .unwrap();
    town.write("invitation", invitation["invitation"].as_str().unwrap());
    let invited =
        |wallet: &str| format!("wallet request {} --wallet {wallet} --invitation-file invitation", service.url);
    town.refuses(&invited("eve"), 3, "for other values");
    assert_eq!(
        [town.run(&invited("alice")), town.run(&invited("alice"))].map(|reply| reply["status"].clone()),
        ["approved"; 2]
    );
    town.refuses(&invited("bob"), 3, "unknown, used");
    town.refuses("issuer invite --home issuer1", 3, "fixes each open value");
    town.sync_to("alice", 10).await;

    let ids = ["bob", "eve"].map(|wallet| {
        town.run(&format!("wallet request {} --wallet {wallet}", service.url))["id"].as_str().unwrap().to_owned()
    });
    let listing = crate::binary::Run::succeeds(&mut town.command("issuer list --home issuer1 --status pending"));
    assert!(listing.lines().count() == 2 && listing.contains("king") && !listing.contains('\x1b'), "{listing}");
    assert_eq!(
        admin(Method::POST, &format!("/admin/holders/{}/approve", ids[0]), &token, json!({})).await.status(),
        204
    );
    assert_eq!(admin(Method::POST, "/admin/holders/x'--/approve", &token, json!({})).await.status(), 422);
    // Bob is answered, but the epoch's one token is Alice's. Eve was never approved.
    town.run("issuer step --home issuer1 --max-holders 1");
    assert_eq!(town.run("wallet sync --wallet bob")["missing_tokens"], json!([0]));
    assert_eq!(town.run("wallet sync --wallet eve")["unanswered"], json!([0]));

    let large = Client::new()
        .post(format!("{}/v1/requests", service.url))
        .body(vec![b' '; (512 << 10) + 1])
        .send()
        .await
        .unwrap();
    assert_eq!(large.status(), 413);
    assert!(get(&service, "/metrics").await.1.contains("maacew_tokens_total 1\n"));
    let log = std::fs::read_to_string(town.path("log")).unwrap();
    assert!(
        log.contains("\"route\":\"/admin/holders/{id}/approve\"") && !log.contains(&token) && !log.contains(&ids[0])
    );

    let strict = town.serve("issuer serve --home issuer1 --rate 1 --max-holders 1");
    let mut statuses = Vec::new();
    for _ in 0..20 {
        statuses.push(get(&strict, "/v1/info").await.0);
    }
    assert!(statuses[0] == 200 && statuses.contains(&StatusCode::TOO_MANY_REQUESTS));
}

#[tokio::test(flavor = "multi_thread")]
async fn replicas_that_are_killed_agree_on_one_key_and_lose_no_answer() {
    let town = Town::new("", &[10]);
    let line = format!(
        "issuer serve --home issuer1 --poll 50 --database-url={}",
        postgres("replicas").await.unwrap_or_default()
    );
    let mut replicas = [town.serve(&line), town.serve(&line)];
    town.epoch(&[&replicas[0]]);
    town.run("wallet create");
    let id = town.run(&format!("wallet request {}", replicas[1].url))["id"].as_str().unwrap().to_owned();
    town.run(&line.replace("serve --home issuer1 --poll 50", &format!("approve {id} --home issuer1")));

    town.write("nobody", "nowhere");
    for (epoch, delay) in (2..).zip([0, 20, 45, 90]) {
        // An epoch is opened and left so, and a replica dies around the time that it makes its key.
        town.refuses("epoch --issuers nobody --wait 0 --keystore key0", 3, "EpochEmpty");
        tokio::time::sleep(Duration::from_millis(delay)).await;
        let route = format!("/v1/epochs/{epoch}");
        let before = get(&replicas[0], &route).await;
        replicas[0].process.0.kill().unwrap();
        replicas[0] = town.serve(&line);
        let published = async |replica: &Service| {
            eventually(async || Some(get(replica, &route).await).filter(|(status, _)| *status == 200)).await
        };
        let after = published(&replicas[0]).await;
        assert!(after == published(&replicas[1]).await && (before.0 == 404 || before == after));
        assert_eq!(town.epoch(&[&replicas[0]])["epoch"], epoch);
    }
    town.sync_to("wallet.json", 10).await;
}

#[tokio::test(flavor = "multi_thread")]
async fn it_rides_out_an_outage_and_a_reorganization() {
    let town = Town::new("", &[10]);
    let proxy = Proxy::start(town.anvil.endpoint()).await;
    let service = town.serve(&format!(
        "issuer serve --home issuer1 --poll 100 --confirmations 30 --keystore key1 --rpc-url {}",
        proxy.url
    ));
    town.epoch(&[&service]);

    proxy.set_down(true);
    town.run("wallet create");
    town.run("wallet request --on-chain --keystore key2");
    town.refuses(&format!("wallet status --rpc-url {}/api-key", proxy.url), 4, "cannot reach the node");
    proxy.set_down(false);
    let id =
        eventually(async || town.run("issuer list --home issuer1")["holders"][0]["id"].as_str().map(str::to_owned))
            .await;

    // The answer, its token and all of epoch 2 are undone.
    let fork = town.cheat("evm_snapshot", json!([])).await;
    town.run(&format!("issuer approve {id} --home issuer1"));
    town.run("wallet backup before");
    town.sync_to("wallet.json", 10).await;
    town.epoch(&[&service]);
    town.sync_to("wallet.json", 10).await;
    let key = get(&service, "/v1/epochs/2").await;
    town.cheat("evm_revert", json!([fork])).await;

    town.run("wallet restore before --wallet restored");
    town.sync_to("restored", 10).await;
    assert_eq!(get(&service, "/v1/epochs/1").await.0, 200);
    assert_eq!(town.epoch(&[&service])["epoch"], 2);
    assert_eq!(get(&service, "/v1/epochs/2").await, key);
    town.sync_to("restored", 10).await;

    town.cheat("anvil_mine", json!([31])).await;
    eventually(async || (get(&service, "/v1/epochs/1").await.0 == 404).then_some(())).await;
}
