//! How fast traces are analysed, and what FastTrack costs an interpreter: `cargo bench -p racevm-detector`.

use std::fmt::Write as _;
use std::hint::black_box;
use std::time::Instant;

use racevm_detector::AccessKind::{self, Read, Write};
use racevm_detector::{Algorithm, Analysis, FastTrack, Setup, Site, SyncId, ThreadId, Width, trace};
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;

const TRACE_LINES: u64 = 2_000_000;

fn main() {
    let std_trace = std_trace();
    for &algorithm in Algorithm::ALL {
        measure(&format!("STD trace, {algorithm}"), TRACE_LINES, || analyze(algorithm, std_trace.as_bytes()));
    }
    let (native_trace, events) = native_trace(&std_trace);
    measure("our trace, fasttrack", events, || analyze(Algorithm::FastTrack, &native_trace));

    measure("array sweep, an access", 20_000_000, || sweeps(1_000_000, 10));
    measure("lock, read, write, unlock", 5_000_000, || locked_increments(5_000_000));
    for threads in [10_000, 100_000] {
        measure(&format!("{threads} threads, joined"), threads.into(), || threads_in_turn(threads, true));
        measure(&format!("{threads} threads, not joined"), threads.into(), || {
            threads_in_turn(threads, false)
        });
    }
}

/// Prints the best of three runs of `work`, which does `count` things.
fn measure(name: &str, count: u64, work: impl Fn()) {
    let seconds = |_| {
        let start = Instant::now();
        work();
        start.elapsed().as_secs_f64()
    };
    let each = (0..3).map(seconds).fold(f64::MAX, f64::min) / count as f64;
    println!("{name:32} {:8.1} ns each {:8.2} million a second", each * 1e9, 1e-6 / each);
}

/// A race-free trace of 8 threads, with 10,000 variables under 50 locks and 1,000 that are only read.
fn std_trace() -> String {
    let mut rng = Pcg64::seed_from_u64(0);
    let mut text = String::new();
    for section in 0..TRACE_LINES / 10 {
        let (thread, lock) = (rng.random_range(0..8), rng.random_range(0..50));
        let mut line = |operation: &str, operand: u64| {
            writeln!(text, "T{thread}|{operation}({operand})|{}", section % 500)
                .expect("a string takes any text");
        };
        line("acq", lock);
        for _ in 0..2 {
            let guarded = 400_000_000_000 + lock * 200 + rng.random_range(0..200);
            ["r", "w", "r"].into_iter().for_each(|operation| line(operation, guarded));
            line("r", 500_000_000_000 + rng.random_range(0..1000));
        }
        line("rel", lock);
    }
    text
}

/// The same execution in our format, and its number of events.
fn native_trace(std_trace: &str) -> (Vec<u8>, u64) {
    let mut writer = trace::Writer::new(Vec::new()).expect("a vector takes any bytes");
    let mut events = 0;
    for event in trace::Reader::new(std_trace.as_bytes()) {
        writer.event(&event.expect("the trace is well-formed")).expect("a vector takes any bytes");
        events += 1;
    }
    (writer.finish().expect("a vector takes any bytes"), events)
}

fn analyze(algorithm: Algorithm, text: &[u8]) {
    let mut analysis = Analysis::new(&Setup::new(algorithm));
    for event in trace::Reader::new(text) {
        assert!(analysis.observe(&event.expect("the trace is well-formed")).is_empty());
    }
}

#[inline(always)]
fn access(detector: &mut FastTrack, kind: AccessKind, address: u64) {
    let (address, width, site) = (black_box(address), Width::Four, Site(kind as u64));
    assert!(
        detector.seen(kind, address, width)
            || detector.short_cut(kind, address, width, site)
            || detector.check(kind, address, width, site).is_empty()
    );
}

fn sweeps(elements: u64, rounds: u32) {
    let mut detector = FastTrack::new();
    for _ in 0..rounds {
        for element in 0..elements {
            access(&mut detector, Read, 4 * element);
            access(&mut detector, Write, 4 * element);
        }
        detector.release(SyncId(0));
    }
}

fn locked_increment(detector: &mut FastTrack) {
    detector.acquire(SyncId(0));
    access(detector, Read, 8);
    access(detector, Write, 8);
    detector.release(SyncId(0));
}

fn locked_increments(count: u32) {
    let mut detector = FastTrack::new();
    for slice in 0..count / 100 {
        detector.switch_to(ThreadId(slice % 4));
        (0..100).for_each(|_| locked_increment(&mut detector));
    }
}

fn threads_in_turn(count: u32, join: bool) {
    let mut detector = FastTrack::new();
    for child in (1..=count).map(ThreadId) {
        detector.fork(child);
        detector.switch_to(child);
        access(&mut detector, Read, 16);
        locked_increment(&mut detector);
        detector.end();
        detector.switch_to(ThreadId::MAIN);
        if join {
            detector.join(child);
        }
    }
}
