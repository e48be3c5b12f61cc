//! The settings of a connection.

use std::sync::Arc;
use std::time::Duration;

/// Is told, in words for the user, what is being waited for when that takes more than a few seconds.
pub type Watcher = Arc<dyn Fn(&str) + Send + Sync>;

/// How to talk to a hosted node, which may be several behind one URL. Start from [`Default`].
///
/// - A request that gets no answer, or meets a rate limit, is repeated until its deadline.
/// - No read goes back in time. Each is made at the highest block that the node has told of, in a number or in a
///   receipt, and is repeated if it comes to a node that lacks that block.
/// - A transaction whose reply is lost is not reported as refused when the node turns out to have it.
#[derive(Clone)]
#[non_exhaustive]
pub struct Connection {
    /// How long one request may take, with all its repeats. A minute by default.
    pub deadline: Duration,
    /// Who hears of long waits. Nobody by default.
    pub watcher: Option<Watcher>,
}

impl Default for Connection {
    fn default() -> Self {
        Self { deadline: Duration::from_secs(60), watcher: None }
    }
}
