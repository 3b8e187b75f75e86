//! The laboratory: detectors side by side, traces, and counters.

mod analyze;
mod compare;
mod recorder;
mod stats;
mod table;

pub(crate) use analyze::{AnalyzeArgs, analyze};
pub(crate) use compare::{CompareArgs, compare};
pub(crate) use recorder::run_with_trace;
pub(crate) use stats::render_stats;
