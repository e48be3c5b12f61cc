//! An issuer whose database is full, or damaged.

use serde_json::json;
use sqlx::{Connection, SqliteConnection};

use crate::harness::cli_deployment::CliDeployment;

const STEP: &str = "issuer step --home issuer1 --publish published --confirmations 0";

#[tokio::test]
async fn neither_a_full_queue_nor_a_damaged_row_costs_another_holder() {
    let deployment = CliDeployment::new("", &[10]);
    deployment.run(STEP);
    let url = format!("sqlite://{}", deployment.path("issuer1/issuer.sqlite").display());
    let mut database = SqliteConnection::connect(&url).await.unwrap();
    a_request_on_chain_waits_for_room(&deployment, &mut database).await;
    a_damaged_holder_is_passed_over_until_it_is_approved_again(&deployment, &mut database).await;
}

async fn a_request_on_chain_waits_for_room(deployment: &CliDeployment, database: &mut SqliteConnection) {
    let fill = "WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 10000) \
                INSERT INTO holders (id, status, tag, on_chain) SELECT 'filler' || n, 'pending', n, 0 FROM numbers";
    sqlx::query(fill).execute(&mut *database).await.unwrap();
    let credential = deployment.run_for("credential", "wallet create --wallet alice");
    deployment.run("wallet request --on-chain --wallet alice --keystore key2");

    // The issuer reads on, well past the request's block.
    for _ in 0..2 {
        deployment.cheat("anvil_mine", json!([5])).await;
        deployment.run(STEP);
    }
    assert_eq!(deployment.run("issuer list --home issuer1")["holders"], json!([]));

    deployment.run("issuer drop filler1 --home issuer1");
    deployment.run(STEP);
    let holder = &deployment.run("issuer list --home issuer1")["holders"][0];
    assert_eq!(holder["credential"], credential);
    deployment.run(&format!("issuer approve {} --home issuer1", holder["id"].as_str().unwrap()));
}

async fn a_damaged_holder_is_passed_over_until_it_is_approved_again(
    deployment: &CliDeployment,
    database: &mut SqliteConnection,
) {
    let receive = |wallet: &str| {
        deployment.run(&format!("wallet create --wallet {wallet}"));
        deployment.run(&format!("wallet request --wallet {wallet} --slot 0 --out request"));
        let id = deployment.run_for("id", "issuer receive request --out reply --home issuer1");
        deployment.run(&format!("issuer approve {id} --home issuer1"));
        id
    };
    let bob = receive("bob");
    let carol = receive("carol");
    for (damage, id) in [
        ("UPDATE holders SET tag = 'zz' WHERE id = $1", &bob),
        ("UPDATE requests SET request = '{' WHERE holder = $1", &carol),
    ] {
        sqlx::query(damage).bind(id).execute(&mut *database).await.unwrap();
    }

    deployment.write("issuers.txt", "published");
    let epoch = "epoch --issuers issuers.txt --wait 0 --keystore key0";
    for _ in 0..2 {
        deployment.refuses(epoch, 3, "EpochEmpty");
        deployment.run(STEP);
        deployment.run(epoch);
        assert_eq!(deployment.run(STEP)["tokens"], 2);
    }
    let with_keys = sqlx::query_scalar::<_, i64>("SELECT number FROM epochs WHERE secret IS NOT NULL");
    assert_eq!(with_keys.fetch_all(&mut *database).await.unwrap(), [2]);

    // Carol's request cannot be shown, and the others still are.
    assert_eq!(deployment.run("issuer list --home issuer1")["holders"].as_array().unwrap().len(), 2);
    deployment.run(&format!("issuer approve {bob} --home issuer1"));
    assert_eq!(deployment.run(STEP)["tokens"], 1);
}
