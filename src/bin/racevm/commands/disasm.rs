//! `racevm disasm`: the bytecode of a program.

use racevm::report::printable_lines;
use racevm_lang::bytecode::Listing;

use crate::arguments::SourceArgs;
use crate::error::CommandError;
use crate::process::console;

#[derive(clap::Args)]
pub(crate) struct DisasmArgs {
    #[command(flatten)]
    source: SourceArgs,

    /// List the library methods that the program can reach, too
    #[arg(long)]
    with_library: bool,
}

pub(crate) fn disasm(args: &DisasmArgs) -> Result<u8, CommandError> {
    let listing = if args.with_library { Listing::WithLibrary } else { Listing::Program };
    let text = args.source.compile()?.disassemble(listing);
    console::print(printable_lines(&text).as_bytes())?;
    Ok(0)
}
