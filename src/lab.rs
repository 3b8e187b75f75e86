//! The laboratory: detectors side by side, traces, and counters.

mod analyze;
mod compare;
mod recorder;
mod stats;
mod table;

pub use analyze::TraceAnalysis;
pub use compare::{Comparison, Spec};
pub use recorder::Recorder;
pub use stats::render_stats;
