//! The scenarios, by subject.

mod commands;
mod credentials;
mod manual;
mod nodes;
mod private_votes;
mod upgrades;
