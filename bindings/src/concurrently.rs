//! Requests that do not depend on each other, made at once.

use futures_util::{StreamExt, TryStreamExt, stream};

use crate::error::Error;

/// Hosted nodes allow some tens of requests a second.
const MOST_AT_ONCE: usize = 8;

/// The outcomes of `requests` in their order, or the first failure.
pub(crate) async fn concurrently<T, F>(requests: impl IntoIterator<Item = F>) -> Result<Vec<T>, Error>
where
    F: Future<Output = Result<T, Error>>,
{
    stream::iter(Vec::from_iter(requests)).buffered(MOST_AT_ONCE).try_collect().await
}
