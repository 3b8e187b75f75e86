//! `racevm disasm`: the bytecode of a program.

use std::process::ExitCode;

use racevm_lang::bytecode::Listing;

use crate::cli::SourceArgs;
use crate::console;
use crate::failure::Failure;
use crate::report::text::printable_lines;

#[derive(clap::Args)]
pub(crate) struct DisasmArgs {
    #[command(flatten)]
    source: SourceArgs,

    /// List the library methods that the program can reach, too
    #[arg(long)]
    with_library: bool,
}

pub(crate) fn disasm(args: &DisasmArgs) -> Result<ExitCode, Failure> {
    let listing = if args.with_library { Listing::WithLibrary } else { Listing::Program };
    let text = args.source.compile()?.disassemble(listing);
    console::print(printable_lines(&text).as_bytes())?;
    Ok(ExitCode::SUCCESS)
}
