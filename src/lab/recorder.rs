//! `--trace`: writes an execution's events as a trace, with the names that `analyze` needs.

use std::collections::HashMap;
use std::io::{self, Write};

use racevm_detector::trace::{Place, Writer};
use racevm_detector::{Access, Event, Origin, Site};
use racevm_vm::{Observer, VariableKind, View};

use crate::report::Frames;

/// Writes a trace of the execution that it observes.
pub struct Recorder<W> {
    /// After an error, nothing more is written.
    writer: io::Result<Writer<W>>,
    names: Names,
}

impl<W: Write> Recorder<W> {
    /// Starts a trace. It makes many small writes, so `output` should have a buffer.
    pub fn new(output: W) -> Recorder<W> {
        Recorder { writer: Writer::new(output), names: Names::default() }
    }

    /// Ends the trace, and gives the output back.
    ///
    /// # Errors
    ///
    /// The first error of any write.
    pub fn finish(self) -> io::Result<W> {
        self.writer.and_then(Writer::finish)
    }
}

/// What the trace has declared so far.
#[derive(Default)]
struct Names {
    threads: Vec<String>,
    sites: HashMap<SiteKey, Site>,
}

/// One instruction can access the elements of several types of array, and the VM makes accesses of its
/// own in the middle of the program's. So the class and the origin tell variables apart too.
type SiteKey = (Site, *const u8, Origin);

impl<W: Write> Observer for Recorder<W> {
    /// With these in it, a trace can be analysed without any of LARD's extensions.
    fn wants_untracked(&self) -> bool {
        true
    }

    fn event(&mut self, event: &Event, view: &View) {
        let Ok(writer) = &mut self.writer else { return };
        let written = match event {
            Event::Access(access) => self.names.write_access(writer, access, view),
            _ => writer.event(event),
        };
        if let Err(error) = written {
            self.writer = Err(error);
        }
    }
}

impl Names {
    fn write_access(
        &mut self,
        writer: &mut Writer<impl Write>,
        access: &Access,
        view: &View,
    ) -> io::Result<()> {
        let (thread, name) = (view.thread(), view.thread_name(view.thread()));
        self.threads.resize(self.threads.len().max(thread.index() + 1), String::new());
        if self.threads[thread.index()] != name {
            name.clone_into(&mut self.threads[thread.index()]);
            writer.name_thread(thread, name)?;
        }
        let class =
            if access.object == 0 { std::ptr::null() } else { view.class_name(access.object).as_ptr() };
        let unused = Site(self.sites.len() as u64);
        let site = *self.sites.entry((access.site, class, access.origin)).or_insert(unused);
        if site == unused {
            writer.describe_site(site, &place(access, view))?;
        }
        writer.event(&Event::Access(Access { site, ..*access }))
    }
}

fn place(access: &Access, view: &View) -> Place {
    let (variable, first_element) = match (access.origin, view.variable(access)) {
        (Origin::System, _) => ("(untracked)".to_owned(), None),
        (_, (array, VariableKind::Element { index })) => {
            (array, Some(access.address - access.object - u64::from(index) * access.width.bytes()))
        }
        (_, (name, _)) => (name, None),
    };
    let program = view.program();
    let position = Frames::new(program, &view.stack(access.site)).positions().first().copied();
    let (file, line) =
        position.map(|pc| (program.file_at(pc).name().into(), program.line_at(pc))).unwrap_or_default();
    Place { variable, first_element, file, line: line.into() }
}
