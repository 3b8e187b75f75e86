//! Writing and reading traces, well-formed and not.

use racevm_detector::trace::{Error, Place, Reader, Writer};
use racevm_detector::{Algorithm, Analysis, Event, Setup, Site, ThreadId, Without};
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;

use crate::executions::random;

fn written(seed: u64) -> Vec<u8> {
    let mut writer = Writer::new(Vec::new()).unwrap();
    random(seed).iter().for_each(|(event, _)| writer.event(event).unwrap());
    writer.finish().unwrap()
}

fn read(text: &[u8]) -> Result<Vec<Event>, Error> {
    Reader::new(text).collect()
}

#[test]
fn a_trace_reads_back_as_an_execution_with_the_same_races() {
    for seed in 0..100 {
        let (original, copy) = (random(seed), read(&written(seed)).unwrap());
        assert_eq!(original.len(), copy.len());
        let [mut first, mut second] = [(); 2].map(|()| Analysis::new(&Setup::default()));
        for ((event, _), copied) in original.iter().zip(&copy) {
            assert_eq!(first.observe(event), second.observe(copied), "seed {seed}");
        }
    }
}

#[test]
fn names_survive_the_round_trip() {
    let place =
        Place { variable: "int[]".into(), first_element: Some(24), file: "My File.java".into(), line: 9 };
    let mut writer = Writer::new(Vec::new()).unwrap();
    writer.name_thread(ThreadId::MAIN, "two\nlines").unwrap();
    writer.describe_site(Site(3), &place).unwrap();
    let text = writer.finish().unwrap();
    let mut reader = Reader::new(&text[..]);
    assert!(reader.next().is_none());
    let Event::Access(access) = read(b"a|r(x)|1").unwrap()[1] else { panic!("no access") };
    assert_eq!(
        (reader.thread_name(ThreadId::MAIN), reader.place(&access, Site(3))),
        ("two lines".into(), place)
    );
}

#[test]
fn a_trace_that_is_cut_anywhere_is_an_error() {
    let text = written(5);
    for length in 0..text.len() - 1 {
        let whole_lines = text[..length].iter().filter(|&&byte| byte == b'\n').count() as u64;
        let error = read(&text[..length]).unwrap_err();
        assert!((whole_lines + 1..=whole_lines + 2).contains(&error.line), "{error}");
    }
}

#[test]
fn errors_name_the_line_and_the_fault() {
    let cases = [
        ("racevm-trace 2\n", "line 1: the trace has version 2, and only version 1 can be read"),
        ("racevm-trace 1\n\nspoon 1\n", "line 3: `spoon` is no event"),
        ("racevm-trace 1\nfork\n", "line 2: expected a thread, found the end of the line"),
        ("racevm-trace 1\nend 1\n", "line 2: expected the end of the line, found `1`"),
        (
            "racevm-trace 1\nread 6 4 0 0\n",
            "line 2: expected a width of 1, 2, 4 or 8 that divides the address, found `4`",
        ),
        (
            "racevm-trace 1\nread 0x4000000000 4 0 0\n",
            "line 2: expected an address below 2^38, found `0x4000000000`",
        ),
        ("racevm-trace 1\nend-of-trace\nend\n", "line 3: there is more after `end-of-trace`"),
        ("T1|r(x)|1\nT1|w(x", "line 2: expected `thread|operation(operand)|location`, found `T1|w(x`"),
        ("T1|r()|1\n", "line 1: expected `thread|operation(operand)|location`, found `T1|r()|1`"),
        ("T1|eat(x)|1\n", "line 1: `eat` is none of r, w, acq, rel, fork, join, begin, end"),
    ];
    for (text, message) in cases {
        assert_eq!(read(text.as_bytes()).unwrap_err().to_string(), message);
    }
    assert_eq!(read(&vec![b'a'; 2 << 20]).unwrap_err().message, "the line is longer than 1048576 bytes");
}

#[test]
fn std_threads_are_forked_by_number_and_huge_ids_stay_small() {
    let events = read(b"T91|begin|0\r\nT91|fork(4000000000)|1\r\nT4000000000|end()|2").unwrap();
    let schedule = |n| Event::Schedule { thread: ThreadId(n), carrier: n };
    assert_eq!(events, [schedule(0), Event::Fork { child: ThreadId(1) }, schedule(1)]);
}

#[test]
fn std_names_may_be_any_text() {
    let mut reader = Reader::new(
        &b"T1|w(7)|1\nT1|w(07)|1\nmain 2|r(7a[f(x)])|A.java:12\nT1x|r(99999999999999999999)|here"[..],
    );
    let mut seen = Vec::new();
    let mut current = ThreadId::MAIN;
    while let Some(event) = reader.next() {
        match event.unwrap() {
            Event::Schedule { thread, .. } => current = thread,
            Event::Access(access) => {
                let Place { variable, file, line, .. } = reader.place(&access, access.site);
                seen.push(format!("{} {variable} {file}:{line}", reader.thread_name(current)));
            }
            other => panic!("{other:?}"),
        }
    }
    assert_eq!(seen, ["T1 7 :1", "T1 07 :1", "main 2 7a[f(x)] A.java:12", "T1x 99999999999999999999 here:0"]);
}

#[test]
fn executions_that_make_no_sense_still_name_only_their_own_threads() {
    for seed in 2..100 {
        let mut rng = Pcg64::seed_from_u64(seed);
        let mut events = read(&written(seed)).unwrap();
        for _ in 0..events.len() / 2 {
            let [from, to] = [(); 2].map(|()| rng.random_range(0..events.len()));
            events[to] = events[from].clone();
        }
        for &algorithm in Algorithm::ALL {
            let without = if seed % 2 == 0 { Without::all() } else { Without::default() };
            let mut analysis = Analysis::new(&Setup { without, ..Setup::new(algorithm) });
            let mut scheduled = vec![ThreadId::MAIN];
            for event in &events {
                if let Event::Schedule { thread, .. } = *event {
                    scheduled.push(thread);
                }
                assert!(analysis.observe(event).iter().all(|earlier| scheduled.contains(&earlier.thread)));
            }
        }
    }
}
