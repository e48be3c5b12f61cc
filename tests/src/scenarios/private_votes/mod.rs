//! Private votes: through the bindings, and between strangers who share only the chain and a site.

mod contracts;
mod strangers;
