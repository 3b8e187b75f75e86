//! A collector of your own: one that never frees anything.
//!
//! Choi et al. ran their detector this way, in a heap so large that no address was ever reused.
//!
//! `cargo run -p racevm-vm --example leak programs/LostUpdate.java`

use std::error::Error;
use std::ops::Range;

use racevm_gc::{Collector, Memory, Observer, Roots};
use racevm_lang::bytecode::Program;
use racevm_lang::{Input, SourceOptions, compile};
use racevm_vm::{Captured, Execution, Options, Report};

#[derive(Default)]
struct Leak {
    used: Range<usize>,
}

impl Collector for Leak {
    fn reset(&mut self, memory: &Memory) {
        self.used = memory.space().start..memory.space().start;
    }

    fn take_run(&mut self, _memory: &Memory, _least: usize, most: usize) -> Option<Range<usize>> {
        let start = self.used.end;
        self.used.end += most;
        Some(start..self.used.end)
    }

    fn collect(
        &mut self,
        _memory: &mut Memory,
        roots: &mut dyn Roots,
        _observer: &mut dyn Observer,
    ) -> usize {
        // Nothing is freed or moved, so the observer has nothing to hear.
        roots.sweep(&Some);
        self.used.len()
    }
}

fn run(program: &Program, options: &Options) -> std::io::Result<Report> {
    let mut console = Captured::default();
    let builder = Execution::builder(program, options).collector(Box::<Leak>::default());
    Ok(builder.start(&mut console)?.run_to_end())
}

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).ok_or("name a Java file")?;
    let program = compile(&Input::Path(path.into()), &SourceOptions::default());
    let report = run(&program.map_err(|_| "it does not compile")?, &Options::default())?;
    println!("{} races and {} uncaught exceptions", report.races.len(), report.exceptions.len());
    Ok(())
}

#[test]
fn it_finds_the_race_and_then_runs_out_of_memory() {
    let source = "class Garbage {
        static int[] last;
        public static void main(String[] args) {
            new Thread(() -> last = null).start();
            for (int i = 0; i < 10_000; i++) last = new int[1000];
        }
    }";
    let program =
        compile(&Input::Text(vec![("Garbage.java".into(), source.into())]), &SourceOptions::default());
    let (program, options) = (program.unwrap(), Options { heap_limit: 4 << 20, ..Options::default() });
    let report = run(&program, &options).unwrap();
    assert_eq!(report.races[0].variable, "Garbage.last");
    assert_eq!(report.exceptions[0].class, "java.lang.OutOfMemoryError");
    assert!(racevm_vm::run(&program, &options, &mut Captured::default()).unwrap().exceptions.is_empty());
}
