//! The checks that the compiler removes decide nothing: random programs give the same answers with
//! `--escape off`, which keeps them all.

use std::collections::BTreeMap;

use racevm_detector::{Escape, Setup};
use racevm_lang::bytecode::{Check, Program};
use racevm_lang::{Input, SourceOptions};
use racevm_vm::{Captured, OnRace, Options, Race};
use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;

const PROGRAMS: u64 = 150;
const SCHEDULES: u64 = 3;

/// `BODY` stands for random statements.
const TEMPLATE: &str = "
class Main {
    static class Cell {
        int value, size;
        final int[] row = new int[2];
        Cell(int size) { this.size = size; }
        int bump() { return value++; }
    }
    static class Leaky {
        int size;
        Leaky() { leaked = this; size = 1; }
    }
    static int counter, refused, limit = 3;
    static volatile int flag;
    static volatile Cell handed = new Cell(1);
    static volatile Leaky leaked = new Leaky();
    static Cell shared = new Cell(2);
    static final Object lock = new Object();

    static void fill(int[] cells, int n) { cells[0] = n; cells[0]++; }
    static Cell same(Cell cell) { return cell; }
    static synchronized void refuse() { refused++; }

    public static void main(String[] args) throws Exception {
        Cell common = shared;
        Thread other = new Thread(() -> {
            Cell cell = common, own = new Cell(3);
            int[] cells = new int[2];
            int n = 0;
            BODY
            System.out.println(n);
        });
        Cell cell = common, own = new Cell(4);
        int[] cells = new int[2];
        int n = 0;
        BODY
        other.start();
        BODY
        other.join();
        BODY
        System.out.println(n + \" \" + counter + \" \" + common.value + \" \" + refused);
    }
}";

const VARIABLES: &[&str] = &["counter", "cell.value", "own.value", "cells[0]", "cells[n & 1]", "cell.row[0]"];
const CONSTANTS: &[&str] = &["limit", "cell.size", "own.size", "leaked.size", "flag"];
const OTHER_STATEMENTS: &[&str] = &[
    "flag = n;",
    "handed = own;",
    "shared = same(own);",
    "cell = handed;",
    "cell = shared;",
    "cell = same(own);",
    "own = new Cell(n);",
    "new Leaky();",
    "cells = cell.row;",
    "fill(cells, n);",
    "n += own.bump();",
    "Thread.yield();",
];

struct Generator(Pcg64);

impl Generator {
    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices.choose(&mut self.0).unwrap()
    }

    fn statements(&mut self, depth: u32) -> String {
        (0..self.0.random_range(1..=3)).map(|_| self.statement(depth) + "\n").collect()
    }

    fn statement(&mut self, depth: u32) -> String {
        match self.0.random_range(0..if depth == 0 { 7 } else { 13 }) {
            0 | 1 => format!("n += {};", self.pick(VARIABLES)),
            2 => format!("{} = n;", self.pick(VARIABLES)),
            3 => format!("{}++;", self.pick(VARIABLES)),
            4 => format!("n += {};", self.pick(CONSTANTS)),
            5 | 6 => self.pick(OTHER_STATEMENTS).to_owned(),
            7 | 8 => format!(
                "for (int i{depth} = 0; i{depth} < 20; i{depth}++) {{ {} }}",
                self.statements(depth - 1)
            ),
            9 => format!(
                "if (n % 3 == 0) {{ {} }} else {{ {} }}",
                self.statements(depth - 1),
                self.statements(depth - 1)
            ),
            10 | 11 => format!("synchronized (lock) {{ {} }}", self.statements(depth - 1)),
            _ => self.catching(depth - 1),
        }
    }

    fn catching(&mut self, depth: u32) -> String {
        format!("try {{ {} }} catch (DataRaceException e{depth}) {{ refuse(); }}", self.statements(depth))
    }

    fn program(seed: u64) -> String {
        let mut generator = Generator(Pcg64::seed_from_u64(seed));
        let mut parts = TEMPLATE.split("BODY");
        let start = parts.next().unwrap().to_owned();
        parts.fold(start, |text, part| text + &generator.catching(2) + &generator.catching(2) + part)
    }
}

/// What the program printed, and its races.
fn run(program: &Program, seed: u64, on_race: OnRace, escape: Escape) -> (String, Vec<String>) {
    let options =
        Options { seed, on_race, detector: Some(Setup { escape, ..Setup::default() }), ..Options::default() };
    let mut console = Captured::default();
    let report = racevm_vm::run(program, &options, &mut console).unwrap();
    let describe = |race: &Race| {
        let [first, second] =
            [&race.first, &race.second].map(|access| (&access.thread, access.kind, &access.stack));
        format!("{} {first:?} {second:?}", race.variable)
    };
    (String::from_utf8(console.output).unwrap(), report.races.iter().map(describe).collect())
}

#[test]
fn removed_checks_change_no_verdict_no_first_race_and_no_refusal() {
    let mut checks = BTreeMap::<Check, usize>::new();
    let mut racy_runs = 0;
    for number in 0..PROGRAMS {
        let source = Generator::program(number);
        let input = Input::Text(vec![("Main.java".into(), source.clone())]);
        let program = racevm_lang::compile(&input, &SourceOptions::default()).unwrap();
        program
            .check_counts()
            .into_iter()
            .for_each(|(check, count)| *checks.entry(check).or_default() += count);
        for seed in 0..SCHEDULES {
            let both =
                |on_race| [Escape::Exact, Escape::Off].map(|escape| run(&program, seed, on_race, escape));
            let [removed, kept] = both(OnRace::Report);
            assert_eq!((&removed.0, removed.1.first()), (&kept.0, kept.1.first()), "seed {seed} of {source}");
            racy_runs += u64::from(!kept.1.is_empty());
            // No racing access happens, so here even the later races are the same.
            let [removed, kept] = both(OnRace::Throw);
            assert_eq!(removed, kept, "seed {seed} of {source}");
        }
    }
    let runs = PROGRAMS * SCHEDULES;
    assert!((runs / 10..runs * 9 / 10).contains(&racy_runs), "{racy_runs} of {runs} runs race");
    for reason in [Check::Covered, Check::ThreadLocal, Check::ReadOnly] {
        assert!(checks[&reason] >= PROGRAMS as usize, "{checks:?}");
    }
}
