//! The relayer's gas for one day. It is on disk before it is spent, so a restart gives no more.

use std::path::PathBuf;
use std::time::{SystemTime, UNIX_EPOCH};

use anyhow::Result;
use serde::{Deserialize, Serialize};

use crate::document::Document;
use crate::files::Mode;

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Spending {
    /// Days since 1970, in UTC.
    day: u64,
    pub(crate) gas: u64,
}

impl Document for Spending {
    const FORMAT: &'static str = "maacew/relayer-spending/1";
}

pub(super) struct Budget {
    limit: u64,
    path: PathBuf,
    spent: Spending,
}

impl Budget {
    pub(super) fn open(path: PathBuf, limit: u64) -> Result<Self> {
        let spent = if path.exists() { Spending::load(&path)? } else { Spending::default() };
        Ok(Self { limit, path, spent })
    }

    /// Takes `gas` out of today's budget, if that much is left.
    pub(super) fn take(&mut self, gas: u64) -> Result<bool> {
        let today = SystemTime::now().duration_since(UNIX_EPOCH)?.as_secs() / 86_400;
        let before = if today > self.spent.day { 0 } else { self.spent.gas };
        let after = Spending { day: today.max(self.spent.day), gas: before.saturating_add(gas) };
        if after.gas > self.limit {
            return Ok(false);
        }
        after.save(&self.path, Mode::Replace)?;
        self.spent = after;
        Ok(true)
    }
}
