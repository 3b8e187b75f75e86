//! The progress bar, which shows on a terminal only.

use std::sync::Once;

use indicatif::{HumanCount, ProgressBar, ProgressStyle};
use racevm_vm::Progress;

use super::{console, interrupt};

const LENGTH: u64 = 1000;

pub(crate) struct Bar(ProgressBar, Once);

impl Bar {
    pub fn new() -> Bar {
        let style = ProgressStyle::with_template("{bar:40} {percent:>3}%  {msg} schedules");
        Bar(
            ProgressBar::new(LENGTH).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar())),
            Once::new(),
        )
    }
}

impl Progress for Bar {
    fn advanced(&self, schedules: u64, share: f64) {
        if !self.0.is_hidden() {
            self.0.set_message(HumanCount(schedules).to_string());
            self.0.set_position((share * LENGTH as f64) as u64);
        }
    }

    fn heap_lowered(&self, limit: u64) {
        self.1.call_once(|| self.0.suspend(|| console::tell(&racevm::report::heap_lowered(limit))));
    }

    fn keep_going(&self) -> bool {
        !interrupt::requested()
    }
}

impl Drop for Bar {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}
