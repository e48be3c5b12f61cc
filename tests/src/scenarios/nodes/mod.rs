//! Other chains, and nodes as they are hosted.

mod chains;
mod hosted_walkthrough;
mod reading;
mod sending;
