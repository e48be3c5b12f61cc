//! No error prints a secret, even one that was put in the wrong place.

use alloy::primitives::hex;

use crate::harness::binary::Run;
use crate::harness::cli_deployment::CliDeployment;

const SECRET: &str = "hunter2";

#[test]
fn an_error_does_not_repeat_a_misplaced_secret() {
    let deployment = CliDeployment::new("", &[10]);
    for (variable, line, flag) in [
        ("ETH_PASSWORD", "issuer resign --keystore key1", "--password-file"),
        ("MAACEW_PASSPHRASE_FILE", "issuer admin-token --home issuer1", "--passphrase-file"),
    ] {
        let message = deployment.command(line).env(variable, SECRET).fails();
        assert!(message.contains(flag) && !message.contains(SECRET), "{message}");
    }

    deployment.run("wallet create");
    deployment.write("password", SECRET);
    // Anvil has no such path, and nothing serves any other scheme.
    let server = format!("127.0.0.1:{}", deployment.anvil.port());
    for line in [
        format!("wallet request --slot 0 --out request --invitation-file {SECRET}"),
        format!("issuer list --home issuer1 --database-url mysql://me:{SECRET}@{server}/db"),
        format!("audit --rpc-url ftp://{server}/{SECRET}"),
        format!("audit --site http://me:{SECRET}@{server}/site"),
        format!("audit --site ftp://me:{SECRET}@{server}/site"),
        format!("wallet request http://me:{SECRET}@{server}/issuer"),
        "policy digest password".into(),
        "proposal status password".into(),
        "wallet status --wallet password".into(),
        "issuer resign --keystore password".into(),
        "inspect password".into(),
    ] {
        let message = deployment.command(&line).fails();
        assert!(!message.contains(SECRET), "{line}: {message}");
    }

    let key = hex::encode(deployment.anvil.keys()[1].to_bytes());
    for flag in ["--keystore ", "--account ", "--from ", "--private-key ", "--private-key="] {
        let message = deployment.command(&format!("issuer resign {flag}0x{key}")).fails();
        assert!(!message.contains(&key), "{flag}: {message}");
    }
}
