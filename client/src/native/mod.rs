//! The [host](crate::host) on a desktop or a server: the file system, and HTTP through reqwest on tokio.

mod cache;
pub mod files;
mod http;
mod journal;
mod storage;

pub use cache::CacheFolder;
pub use http::HttpClient;
pub use journal::{JournalFile, SentTransactions};
pub use storage::{Folder, PrivateFile};
