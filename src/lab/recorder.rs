//! `--trace`: writes an execution's events to a file, with the names that `analyze` needs.

use std::collections::HashMap;
use std::io::{self, Write};

use racevm_detector::trace::{Place, Writer};
use racevm_detector::{Access, Event, Origin, Site};
use racevm_lang::bytecode::Program;
use racevm_vm::{Host, Observer, Options, Report, VariableKind, View};

use crate::failure::Failure;
use crate::html::{self, Timeline};
use crate::interrupt;
use crate::output_file::OutputFile;
use crate::report::Frames;

/// Runs the program once, and writes its events to `file`.
pub(crate) fn run_with_trace(
    program: &Program,
    options: &Options,
    host: &mut dyn Host,
    file: OutputFile,
    timeline: Option<&mut Timeline>,
) -> Result<Report, Failure> {
    let mut draft = file.draft()?;
    let mut recorder = Recorder { writer: Writer::new(&mut draft), names: Names::default() };
    let report = html::observe(program, options, host, &mut recorder, timeline).map_err(Failure::no_heap)?;
    let written = recorder.writer.and_then(Writer::finish).map(drop);
    draft.commit_after(written)?;
    Ok(report)
}

struct Recorder<W> {
    /// After an error, nothing more is written.
    writer: io::Result<Writer<W>>,
    names: Names,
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
            interrupt::note_lost_output();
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
