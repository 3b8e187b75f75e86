//! Findings and errors as the user gets them: as text in the manner of rustc, and as JSON.
//!
//! Rendered text carries colour. [`tell`](crate::console::tell) strips it unless it goes to a terminal.

mod advice;
mod announcer;
mod cause;
mod compile;
mod deadlock;
mod exception;
mod frames;
mod json;
mod notice;
mod race;
mod summary;
pub(crate) mod text;

pub(crate) use announcer::{Announcer, notice_of};
pub(crate) use compile::{compile_errors, guessed_encodings, unsupported};
pub(crate) use frames::Frames;
pub(crate) use json::{FORMAT as JSON_FORMAT, JsonReport, json_bytes};
pub(crate) use notice::Notice;
pub(crate) use summary::{command, findings, headed, spinning, summary};
