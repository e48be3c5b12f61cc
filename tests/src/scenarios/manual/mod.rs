//! The manual, the demo and the examples, run as a reader would.

mod demo;
mod docs;
mod environment;
mod examples;
mod guides;
mod private_walkthrough;
