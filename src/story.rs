//! A failing schedule as a story: which thread did what on which line, with the values read and written.
//!
//! ```text
//! the schedule, run again -> listener -> a transcript of lines -> telling -> text
//! ```

mod listener;
mod replayed;
mod telling;
mod transcript;

use std::io::{self, Write};

use racevm_lang::bytecode::Program;
use racevm_vm::{Failure, Files, Options};

use self::listener::Listener;
use self::replayed::Replayed;
use crate::html::Timeline;

/// What the program prints and what its threads do in a schedule that fails.
pub struct Story<'a> {
    console: Replayed<'a>,
    text: String,
    page: Option<Vec<u8>>,
}

impl<'a> Story<'a> {
    /// Runs the failing schedule once more. `options` and `input` are those of the search that found it.
    ///
    /// # Errors
    ///
    /// As for [`racevm_vm::run`].
    pub fn replay(
        program: &Program,
        options: &Options,
        failure: &Failure,
        input: &'a [u8],
        with_page: bool,
    ) -> io::Result<Story<'a>> {
        Story::replay_with_files(program, options, failure, input, &(), with_page)
    }

    /// As [`Story::replay`], after a search that was given `files`.
    ///
    /// # Errors
    ///
    /// As for [`racevm_vm::run`].
    pub fn replay_with_files(
        program: &Program,
        options: &Options,
        failure: &Failure,
        input: &'a [u8],
        files: &'a dyn Files,
        with_page: bool,
    ) -> io::Result<Story<'a>> {
        let options =
            Options { seed: failure.seed, schedule: Some(failure.schedule.clone()), ..options.clone() };
        let (mut console, mut listener) =
            (Replayed::new(input, files), Listener::ending_at(failure.report.steps));
        let page = if with_page {
            let mut timeline = Timeline::new(program);
            let report =
                racevm_vm::observe(program, &options, &mut console, &mut (&mut listener, &mut timeline))?;
            Some(timeline.page(&report))
        } else {
            racevm_vm::observe(program, &options, &mut console, &mut listener)?;
            None
        };
        Ok(Story { console, text: telling::render(&listener.transcript, program), page })
    }

    /// Writes the end of the program's standard output to `output`, and that of its standard error, followed
    /// by the story, to `reports`.
    ///
    /// # Errors
    ///
    /// If a writer fails.
    pub fn write(&self, output: &mut dyn Write, reports: &mut dyn Write) -> io::Result<()> {
        self.console.write(output, reports)?;
        reports.write_all(self.text.as_bytes())
    }

    /// The schedule as a [`Timeline`] draws it, if that was asked for.
    pub fn page(&self) -> Option<&[u8]> {
        self.page.as_deref()
    }
}
