//! The demo: every role in one process, told as a story.

mod gate;
mod governance;
mod issuance;
mod narrator;
mod parties;
mod private_votes;
mod seating;
mod stakes;
mod story;

pub use narrator::Narrator;
pub use stakes::Stakes;
pub use story::{Options, run};
