//! What earlier releases stored and deployed, and DAOs that exist already.

mod any_governor;
mod existing_daos;
mod moves;
mod moving_in;
mod stored;
