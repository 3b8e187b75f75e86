//! A detector of your own: it finds write-write races, with one epoch for each variable.
//!
//! `cargo run -p racevm-vm --example write_write programs/LostUpdate.java`

use std::error::Error;

use racevm_detector::{Access, AccessKind, AddressMap, Clocks, Conflict, Detector, Epoch, Event, Site};
use racevm_lang::bytecode::Program;
use racevm_lang::{Input, SourceOptions, compile};
use racevm_vm::{Captured, Execution, Options, Report};

#[derive(Default)]
struct WriteWrite {
    clocks: Clocks,
    last_write: AddressMap<(Epoch, Site)>,
}

impl Detector for WriteWrite {
    fn event(&mut self, event: &Event) {
        self.clocks.apply(event);
        self.last_write.apply(event);
    }

    fn check(&mut self, access: &Access, conflicts: &mut Vec<Conflict>) {
        if access.kind == AccessKind::Write
            && let Some(&(epoch, site)) = self.last_write.get(access.address)
            && !self.clocks.is_ordered(epoch)
        {
            conflicts.push(Conflict { thread: self.clocks.thread_of(epoch), kind: AccessKind::Write, site });
        }
    }

    fn record(&mut self, access: &Access) {
        if access.kind == AccessKind::Write {
            self.last_write.insert(access.address, (self.clocks.stamp(), access.site));
        }
    }
}

fn run(program: &Program) -> std::io::Result<Report> {
    let (options, mut console) = (Options::default(), Captured::default());
    let builder = Execution::builder(program, &options).detector(|| Box::<WriteWrite>::default());
    Ok(builder.start(&mut console)?.run_to_end())
}

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).ok_or("name a Java file")?;
    let program = compile(&Input::Path(path.into()), &SourceOptions::default());
    for race in run(&program.map_err(|_| "it does not compile")?)?.races {
        println!("{} and {} both write {}", race.first.thread, race.second.thread, race.variable);
    }
    Ok(())
}

#[test]
fn it_finds_two_writes_but_no_read_and_write() {
    let source = "class Both {
        static int written, read;
        public static void main(String[] args) {
            new Thread(() -> written = read).start();
            written = read = 1;
        }
    }";
    let program = compile(&Input::Text(vec![("Both.java".into(), source.into())]), &SourceOptions::default());
    let races = run(&program.unwrap()).unwrap().races;
    assert_eq!(races.iter().map(|race| &race.variable).collect::<Vec<_>>(), ["Both.written"]);
}
