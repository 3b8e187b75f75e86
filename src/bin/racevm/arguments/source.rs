//! The options that say which program to compile.

use std::path::PathBuf;

use racevm::report;
use racevm_lang::bytecode::Program;
use racevm_lang::{CompileErrors, Compiler, Input, SourceOptions};

use super::heading;
use super::values::Words;
use crate::process::console;

#[derive(clap::Args)]
pub(crate) struct SourceArgs {
    /// A .java file, or a folder with one main method in it
    #[arg(value_hint = clap::ValueHint::AnyPath)]
    pub path: PathBuf,

    /// The class to start, if several have a main method
    #[arg(long, value_name = "CLASS")]
    main: Option<String>,

    /// The files' encoding, such as gbk or windows-1252, if the guess is wrong
    #[arg(long, value_name = "NAME", help_heading = heading::SOURCE, hide_short_help = true)]
    encoding: Option<String>,

    /// Also look for classes under this folder, or in this project's main source; repeatable
    #[arg(long, value_name = "DIR", help_heading = heading::SOURCE, hide_short_help = true)]
    source_path: Vec<PathBuf>,

    /// Read the class library from this folder instead of using the built-in one
    #[arg(long, value_name = "DIR", help_heading = heading::SOURCE, hide_short_help = true)]
    library: Option<PathBuf>,
}

impl SourceArgs {
    pub fn compile(&self) -> Result<Program, CompileErrors> {
        let options = SourceOptions {
            main_class: self.main.clone(),
            encoding: self.encoding.clone(),
            library: self.library.clone(),
        };
        let compiler = Compiler::new(options).with_source_path(self.source_path.clone());
        let compiled = compiler.compile(&Input::Path(self.path.clone()));
        console::tell(&match &compiled {
            Ok(program) => report::guessed_encodings(program.files.iter().map(|file| &**file)),
            Err(errors) => report::guessed_encodings(errors.files.iter()),
        });
        compiled
    }

    pub(super) fn spell(&self, words: &mut Words) {
        words.each("--main", &self.main);
        words.each("--encoding", &self.encoding);
        words.each("--source-path", self.source_path.iter().map(|folder| folder.display()));
        words.each("--library", self.library.as_ref().map(|folder| folder.display()));
    }
}
