//! Private votes from the command line: what each role can do, and what happens when another vanishes, lags or lies.

mod caching;
mod dao;
mod delegates;
mod deploying;
mod key_generation;
mod mirrors;
mod outcomes;
mod reading_proposals;
mod relayer;
mod replacements;
mod stakeholders;
mod trustees;
mod writing_proposals;
