//! The compiler from end to end.

use std::path::PathBuf;
use std::sync::mpsc;
use std::{panic, thread};

use crate::bytecode::Program;
use crate::diagnostic::Diagnostic;
use crate::sema::Sema;
use crate::source::{Input, SourceMap, SourceOptions, Sources};
use crate::{codegen, flow, optimize};

/// Room for every pass to recurse through a tree of [`MAX_DEPTH`](crate::MAX_DEPTH) levels. Only the
/// part that is used takes memory.
const STACK_SIZE: usize = 256 << 20;

/// Why a program does not compile.
#[derive(Clone, Debug)]
pub struct CompileErrors {
    /// At least one, in the order of the source.
    pub diagnostics: Vec<Diagnostic>,
    /// The files that they point into.
    pub files: SourceMap,
}

/// Compiles a program, together with the part of the class library that it can reach.
///
/// ```
/// use racevm_lang::{Input, SourceOptions, compile};
///
/// let source = "class Hello { public static void main(String[] args) { System.out.println(6 * 7); } }";
/// let input = Input::Text(vec![("Hello.java".into(), source.into())]);
/// let program = compile(&input, &SourceOptions::default()).unwrap();
/// assert!(program.methods.iter().any(|method| method.name == "println"));
/// ```
pub fn compile(input: &Input, options: &SourceOptions) -> Result<Program, CompileErrors> {
    Compiler::new(options.clone()).compile(input)
}

/// The compiler with its settings.
#[derive(Clone, Debug, Default)]
pub struct Compiler {
    options: SourceOptions,
    source_path: Vec<PathBuf>,
}

impl Compiler {
    /// A compiler that reads source as the options say.
    pub fn new(options: SourceOptions) -> Compiler {
        Compiler { options, source_path: Vec::new() }
    }

    /// Also looks for classes in these folders. Each is a source root, or a module that has one.
    pub fn with_source_path(self, source_path: Vec<PathBuf>) -> Compiler {
        Compiler { source_path, ..self }
    }

    /// See [`compile`].
    pub fn compile(&self, input: &Input) -> Result<Program, CompileErrors> {
        compile_on_own_thread(self.clone(), input.clone())
    }

    fn sources(&self) -> Sources {
        Sources::new(&self.options).with_source_path(&self.source_path)
    }
}

fn compile_on_own_thread(settings: Compiler, input: Input) -> Result<Program, CompileErrors> {
    let (sender, receiver) = mpsc::sync_channel(1);
    // The thread frees its trees after it has answered, so the program need not wait for that.
    let compiler = thread::Builder::new().name("compiler".into()).stack_size(STACK_SIZE).spawn(move || {
        widen_arena();
        let sources = settings.sources();
        let sema = Sema::new(&sources);
        let failure = || CompileErrors { diagnostics: sema.take_diagnostics(), files: sources.map() };
        let program = run_passes(&sema, &input).or_else(|| {
            let sources = sources.with_whole_folder()?;
            run_passes(&Sema::new(&sources), &input)
        });
        // The receiver only goes away once it has its answer.
        _ = sender.send(program.ok_or_else(failure));
    });
    let compiler = compiler.map_err(|error| CompileErrors {
        diagnostics: vec![Diagnostic::unplaced(format!("cannot start the compiler's thread: {error}"))],
        files: SourceMap::default(),
    })?;
    receiver.recv().unwrap_or_else(|_| match compiler.join() {
        Err(panic) => panic::resume_unwind(panic),
        Ok(()) => unreachable!("the compiler answers unless it panics"),
    })
}

/// glibc grows the heap of a new thread by a system call for each page, hundreds of them in a short
/// run. Freeing a big block makes it serve the next from that heap, which then stays as large.
fn widen_arena() {
    for megabytes in [5, 4] {
        drop(std::hint::black_box(Vec::<u8>::with_capacity(megabytes << 20)));
    }
}

/// `None` if an error has been reported.
fn run_passes<'a>(sema: &'a Sema<'a>, input: &Input) -> Option<Program> {
    let entry = sema.sources.open(input)?;
    let launch = sema.check_program(&entry).filter(|_| !sema.has_errors())?;
    flow::check(sema);
    if sema.has_errors() {
        return None;
    }
    let (mut program, marks) = codegen::generate(sema, launch)?;
    optimize::optimize(&mut program);
    program.seal(marks);
    debug_assert_eq!(program.verify(), Ok(()));
    Some(program)
}
