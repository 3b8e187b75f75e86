//! Any bytes give an error or events, and every detector takes whatever the reader lets through.

#![no_main]

use libfuzzer_sys::fuzz_target;
use racevm_detector::trace::Reader;
use racevm_detector::{Algorithm, Analysis, Escape, Event, Granularity, Setup, Without};

fuzz_target!(|bytes: &[u8]| {
    // The length chooses the setup, so that an input is also a file for `racevm analyze`.
    let mut choices = bytes.len();
    let mut choose = |count: usize| {
        let choice = choices % count;
        choices /= count;
        choice
    };
    let mut analysis = Analysis::new(&Setup {
        algorithm: Algorithm::ALL[choose(Algorithm::ALL.len())],
        escape: Escape::ALL[choose(Escape::ALL.len())],
        granularity: Granularity::ALL[choose(Granularity::ALL.len())],
        without: [Without::default(), Without::all()][choose(2)],
    });
    let mut reader = Reader::new(bytes);
    while let Some(Ok(event)) = reader.next() {
        for conflict in analysis.observe(&event) {
            let Event::Access(access) = &event else { panic!("{event:?} has a conflict") };
            reader.place(access, conflict.site);
            reader.thread_name(conflict.thread);
        }
    }
});
