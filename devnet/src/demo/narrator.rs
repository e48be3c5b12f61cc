//! Who tells the story.

use maacew_client::host::Progress;

/// Hears the demo's story, and the progress of its long steps.
pub trait Narrator: Progress {
    /// The story's next line.
    fn say(&self, line: &str);
}
