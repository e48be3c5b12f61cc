//! Deployments that many tests start from. Each is staged once for a build, and every test gets a copy of its files and
//! its chain.

use std::fs::File;
use std::path::Path;
use std::process::Command;
use std::time::SystemTime;

use alloy::primitives::{Bytes, keccak256};
use serde_json::json;

use super::binary::{self, Run};
use super::cli_deployment::CliDeployment;

/// A copy of what `stage` made when this build first asked for `name`.
pub(crate) fn copy_of(name: &str, stage: impl AsyncFnOnce() -> CliDeployment + Send) -> CliDeployment {
    let archive = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("staged-{:x}.tar", keccak256(name)));
    let lock = File::create(archive.with_extension("lock")).unwrap();
    lock.lock().unwrap();
    let built = modified(&binary::path()).max(modified(&std::env::current_exe().unwrap()));
    if modified(&archive) <= built {
        // The caller may be in a runtime already, and one cannot start inside another.
        let run = || tokio::runtime::Runtime::new().unwrap().block_on(async { save(&stage().await, &archive).await });
        std::thread::scope(|scope| scope.spawn(run).join().unwrap());
    }

    let folder = tempfile::tempdir().unwrap();
    Command::new("tar").arg("-xpf").arg(&archive).current_dir(&folder).succeeds();
    drop(lock);
    CliDeployment::load(folder)
}

fn modified(file: &Path) -> Option<SystemTime> {
    file.metadata().and_then(|metadata| metadata.modified()).ok()
}

async fn save(deployment: &CliDeployment, archive: &Path) {
    // With every block's state, since clients read at blocks that are final.
    let dump: Bytes = serde_json::from_value(deployment.cheat("anvil_dumpState", json!([true])).await).unwrap();
    std::fs::write(deployment.path("chain.json.gz"), dump).unwrap();
    let unfinished = archive.with_extension("part");
    Command::new("tar").arg("-cf").arg(&unfinished).arg(".").current_dir(deployment.path(".")).succeeds();
    std::fs::rename(unfinished, archive).unwrap();
}
