//! The forge deployment script, and the DAO that it leaves, driven through the bindings.

use alloy::primitives::{Address, B256, U256};
use alloy::providers::Provider;
use alloy::signers::local::PrivateKeySigner;
use alloy::sol_types::SolCall;
use maacew::{Ceremony, Format};
use maacew_bindings::abi::Registry;
use maacew_bindings::{
    Ballot, BoardClient, Call, GovernorClient, Proposal, ProposalState, RegistryClient, Support, VerifierClient,
    with_signer,
};
use serde_json::{Value, json};

use crate::binary::{Run, maacew, root};
use crate::docs::follow;
use crate::net::*;

#[tokio::test]
async fn the_script_deploys_a_dao_that_passes_a_proposal() {
    let (anvil, folder) = (anvil(31337), tempfile::tempdir().unwrap());
    let run = |arguments: &[&str]| maacew(arguments).current_dir(&folder).succeeds();
    run(&["ceremony", "start", "string", "--issuers", "8"]);
    run(&["ceremony", "contribute", "string"]);
    let deployer = anvil.addresses()[0];
    let keystores = folder.path().join(".foundry/keystores");
    std::fs::create_dir_all(&keystores).unwrap();
    PrivateKeySigner::encrypt_keystore(keystores, &mut rng(1), anvil.keys()[0].to_bytes(), "secret", Some("deployer"))
        .unwrap();
    std::fs::write(folder.path().join("password"), "secret").unwrap();
    let inside = |name: &str| folder.path().join(name).display().to_string();
    let environment = [
        ("HOME", inside("")),
        ("CEREMONY", inside("string")),
        ("ETH_PASSWORD", inside("password")),
        ("ETH_RPC_URL", anvil.endpoint()),
        ("FOUNDRY_BROADCAST", inside("")),
        ("MAACEW_SITE", inside("site")),
        ("VOTING_DELAY", "0".into()),
        ("VOTING_PERIOD", "9".into()),
    ];
    follow("docs/dao.md", &root(), &environment);
    let broadcast = std::fs::read(inside("DeployDao.s.sol/31337/run-latest.json")).unwrap();
    let broadcast: Value = serde_json::from_slice(&broadcast).unwrap();
    only_a_finished_broadcast_is_adopted(folder.path(), &anvil.endpoint(), &broadcast);
    let returns = &broadcast["returns"];
    let address = |name: &str| returns[name]["value"].as_str().unwrap().parse::<Address>().unwrap();

    let operator = with_signer(&maacew_bindings::connect(&anvil.endpoint()).unwrap(), anvil.wallet().unwrap());
    for name in ["token", "registry", "verifier", "board", "timelock", "governor"] {
        assert!((1..=24_576).contains(&operator.get_code_at(address(name)).await.unwrap().len()), "{name}");
    }
    let string = Ceremony::from_bytes(&std::fs::read(folder.path().join("string")).unwrap()).unwrap().verify().unwrap();
    let registry = RegistryClient::connect(&operator, address("registry"), &string).await.unwrap();
    let verifier = VerifierClient::connect(&registry, address("verifier")).await.unwrap();
    BoardClient::connect(&registry, address("board")).await.unwrap();
    let governor = GovernorClient::connect(&registry, address("governor")).await.unwrap();
    assert!(!Registry::new(registry.address(), &operator).hasRole(B256::ZERO, deployer).call().await.unwrap());

    let mut net = Net {
        anvil,
        rng: rng(2),
        operator,
        string,
        stake: Stake::Token(address("token")),
        registry,
        verifier,
        members: Vec::new(),
    };
    net.join(0, 30_000).await;
    net.join(1, 20_000).await;
    let table = net.run_epoch().await;
    let mut credential = net.credential(&[]);
    net.back(&mut credential, &table, [0, 1]);

    let call =
        Call { to: net.registry.address(), data: Registry::setMinimumWeightCall { weight: 7 }.abi_encode().into() };
    let proposal = Proposal { actions: vec![(call, U256::ZERO)], description: "Lower the minimum".into() };
    let (id, stranger) = (proposal.id(), &net.members[1].provider);
    assert_eq!(refusal(governor.terms(id).await), "GovernorNonexistentProposal");
    governor.propose(&proposal).send(stranger).await.unwrap();
    let ((epoch, policy), support) = (governor.terms(id).await.unwrap(), Support::For);
    let ballot = Ballot {
        proposal: id,
        support,
        show: credential.show(&net.string, &table, &policy, &governor.context(id, support), &mut rng(9)).unwrap(),
    };
    net.cheat("anvil_mine", json!([1])).await;
    governor.vote(&ballot).send(stranger).await.unwrap();
    assert_eq!(refusal(governor.vote(&ballot).send(stranger).await), "AlreadyCounted");
    assert_eq!((epoch, governor.votes(id).await.unwrap()[1]), (1, U256::from(50_000) * U256::from(10u64.pow(18))));

    // The command line finds it through the site that `adopt` wrote.
    let Call { to, data } = &proposal.actions[0].0;
    let file = json!({ "description": proposal.description, "actions": [{ "to": to, "data": data }] });
    std::fs::write(inside("proposal.json"), file.to_string()).unwrap();
    let status = run(&["proposal", "status", "proposal.json", "--json", "--rpc-url", &net.anvil.endpoint()]);
    assert_eq!(serde_json::from_str::<Value>(&status).unwrap()["state"], "active");

    net.cheat("anvil_mine", json!([9])).await;
    governor.queue(&proposal).send(stranger).await.unwrap();
    net.cheat("anvil_mine", json!([2, 2 * 86_400])).await;
    governor.execute(&proposal).send(stranger).await.unwrap();
    assert_eq!(governor.state(id).await.unwrap(), ProposalState::Executed);
    assert_eq!(Registry::new(net.registry.address(), &net.operator).minimumWeight().call().await.unwrap(), 7);
}

fn only_a_finished_broadcast_is_adopted(folder: &std::path::Path, node: &str, broadcast: &Value) {
    let run = |arguments: &[&str]| maacew(arguments).current_dir(folder).succeeds();
    run(&["ceremony", "start", "other", "--issuers", "8"]);
    run(&["ceremony", "contribute", "other"]);
    let refusal = |ceremony: &str, site: &str, edit: &dyn Fn(&mut Value)| {
        let mut edited = broadcast.clone();
        edit(&mut edited);
        std::fs::write(folder.join("edited.json"), edited.to_string()).unwrap();
        maacew(&["adopt", ceremony, "edited.json", "--site", site, "--rpc-url", node]).current_dir(folder).fails()
    };
    let returned = |name: &str| broadcast["returns"][name].clone();
    let (token, verifier) = (returned("token"), returned("verifier"));
    let one_hash = |run: &mut Value| {
        for receipt in run["receipts"].as_array_mut().unwrap() {
            receipt["transactionHash"] = broadcast["receipts"][0]["transactionHash"].clone();
        }
    };
    for (message, cause) in [
        (refusal("string", "site", &|_| {}), "already holds"),
        (refusal("other", "new", &|_| {}), "its constants are not"),
        (refusal("string", "new", &|run| run["receipts"] = json!([])), "dry run"),
        (refusal("string", "new", &|run| run["returns"] = json!({})), "it has no registry"),
        (refusal("string", "new", &|run| run["chain"] = json!(1)), "on chain 1"),
        (refusal("string", "new", &one_hash), "no such transaction"),
        (refusal("string", "new", &|run| run["returns"]["board"] = verifier.clone()), "its code is not"),
        (refusal("string", "new", &|run| run["returns"]["governor"] = token.clone()), "cannot use the Governor"),
    ] {
        assert!(message.contains(cause), "{message}");
    }
    assert!(!folder.join("new").exists());
}

#[test]
fn the_kits_fixtures_are_current() {
    let committed = std::fs::read_to_string(root().join("contracts/kit/Fixtures.sol")).unwrap();
    assert!(
        maacew(&["kit", "fixtures"]).succeeds() == committed,
        "run: maacew kit fixtures > contracts/kit/Fixtures.sol"
    );
}
