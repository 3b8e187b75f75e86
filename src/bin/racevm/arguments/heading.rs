//! The sections of `--help`. The options under them are left out of `-h`.

pub(crate) const SOURCE: &str = "Reading the source";
pub(crate) const SEARCH: &str = "The search";
pub(crate) const LIMITS: &str = "Limits";
pub(crate) const THREADS: &str = "Threads";
pub(crate) const DETECTOR: &str = "The detector";
pub(crate) const COLLECTOR: &str = "The collector";
pub(crate) const OUTPUT: &str = "Output for scripts and experiments";
