//! A detector of your own: it finds write-write races, with one epoch for each variable.
//!
//! Run it on a trace: `cargo run -p racevm-detector --example write_write < TRACE`.

use std::io;

use racevm_detector::{
    Access, AccessKind, AddressMap, Analysis, Clocks, Conflict, Detector, Epoch, Event, Setup, Site, trace,
};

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

fn main() -> Result<(), trace::Error> {
    let mut analysis = Analysis::with_detector(&Setup::default(), || Box::<WriteWrite>::default());
    let mut reader = trace::Reader::new(io::stdin().lock());
    while let Some(event) = reader.next().transpose()? {
        if let ([earlier, ..], Event::Access(access)) = (analysis.observe(&event), &event) {
            let (first, second) = (reader.place(access, earlier.site), reader.place(access, access.site));
            println!("{} is written at line {} and at line {}", second.variable, first.line, second.line);
        }
    }
    Ok(())
}
