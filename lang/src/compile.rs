//! The compiler from end to end.

use std::thread;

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
    thread::scope(|scope| {
        let builder = thread::Builder::new().name("compiler".into()).stack_size(STACK_SIZE);
        match builder.spawn_scoped(scope, || compile_here(input, options)) {
            Ok(compiler) => compiler.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            Err(error) => Err(CompileErrors {
                diagnostics: vec![Diagnostic::unplaced(format!(
                    "cannot start the compiler's thread: {error}"
                ))],
                files: SourceMap::default(),
            }),
        }
    })
}

fn compile_here(input: &Input, options: &SourceOptions) -> Result<Program, CompileErrors> {
    let sources = Sources::new(options);
    let failure = |diagnostics| CompileErrors { diagnostics, files: sources.map() };
    let entry = sources.open(input).ok_or_else(|| failure(sources.take_diagnostics()))?;
    let sema = Sema::new(&sources);
    let is_sound = |_: &_| !sema.has_errors();
    let main = sema.check_program(&entry).filter(is_sound).inspect(|_| flow::check(&sema)).filter(is_sound);
    let program = main.and_then(|main| codegen::generate(&sema, main));
    let mut program = program.ok_or_else(|| failure(sema.take_diagnostics()))?;
    optimize::optimize(&mut program);
    debug_assert_eq!(program.verify(), Ok(()));
    Ok(program)
}
