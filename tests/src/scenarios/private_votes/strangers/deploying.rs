//! Choosing a unit, and deploying with it.

use serde_json::json;

use super::dao::*;
use crate::harness::binary::Run;

#[tokio::test]
async fn deployment_warns_of_a_unit_much_finer_than_the_advised_one() {
    let dao = Dao::undeployed();
    dao.write("stakes.csv", "holder,stake\na,1003.5\nb,1001\nc,1007\nd,1000\ne,0.25\n");
    let survey = dao.run("weights privacy stakes.csv --seats 4");
    assert_eq!((&survey["unit"], &survey["stake"]), (&json!("1000"), &json!("4011.5")));
    let row = |unit: &str| survey["rows"].as_array().unwrap().iter().find(|row| row["unit"] == unit).unwrap();
    assert_eq!((&row("1")["lost"], &row("1")["exposed"]), (&json!("0.5"), &json!(4.0)));
    assert_eq!((&row("1000")["lost"], &row("1000")["exposed"]), (&json!("11.5"), &json!(0.5)));
    assert_eq!((&row("1000")["weightless_seats"], &row("1000")["weightless_holders"]), (&json!(0), &json!(1)));
    assert_eq!(dao.run("weights privacy stakes.csv --decimals 18")["unit"], 10u128.pow(21).to_string());
    dao.write("empty.csv", "holder,stake\na,0\n");
    dao.refuses("weights privacy empty.csv", 1, "no holder has any stake");

    let deploy = format!("deploy string --private --token {} --dao Test --keystore key0", dao.token);
    let warnings =
        |site: &str, flags: &str| dao.run(&format!("{deploy} --site {site} {flags}"))["warnings"].to_string();
    let by_file = "--stakes stakes.csv --decimals 18";
    assert!(warnings("a", &format!("--unit 1e20 {by_file}")).contains("much finer than 1000000000000000000000,"));
    assert_eq!(warnings("b", &format!("--unit 2e20 {by_file}")), "[]");
    assert!(warnings("c", "--unit 1e18").contains("the whole supply"));
    assert_eq!(warnings("d", "--unit 1e20"), "[]");
}

#[tokio::test]
async fn a_deployment_that_could_not_work_costs_nothing() {
    let dao = Dao::undeployed();
    let sent = dao.sent(0).await;
    let deploy = format!("deploy string --private --token {} --dao Test --keystore key0", dao.token);
    for (flags, code, cause) in [
        ("--unit 0", 1, "more than zero"),
        ("--unit 1e20 --voting-delay 1h", 1, "every proposal would be public"),
        ("--unit 1e20 --delay-floor 0", 1, "--delay-floor must be more than zero"),
        ("--unit 1e20 --opening-period 1h", 1, "--opening-period must be from"),
        ("--unit 1e20 --opening-period 91d", 1, "--opening-period must be from"),
        ("--unit 1e20 --stakes missing.csv", 1, "missing.csv"),
        ("--unit 1e20 --schema schema.toml", 2, "cannot be used with"),
    ] {
        dao.refuses(&format!("{deploy} {flags}"), code, cause);
    }
    assert_eq!(dao.sent(0).await, sent);

    dao.run(&format!("{deploy} --unit 1e20"));
    assert_eq!(dao.run("committee show"), json!({ "committee": null }));
    dao.refuses("wallet create", 1, "is the site of a DAO with private votes");
    dao.command(&format!("{deploy} --unit 1e20")).fails();

    // The sandbox has a password in the clear, and takes the place of nothing.
    dao.write("account.json", "mine");
    dao.refuses("sandbox dao --site other", 1, "empty folder");
    assert_eq!(std::fs::read(dao.path("account.json")).unwrap(), b"mine");
}
