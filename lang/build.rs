//! Generates the parser and embeds the class library.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src/syntax/grammar.lalrpop");
    println!("cargo::rerun-if-changed=library");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    // lalrpop keeps a hash of the grammar in its output, so an edit to the library does not rerun it.
    lalrpop::Configuration::new().set_out_dir(&out).process_file("src/syntax/grammar.lalrpop")?;
    fs::write(out.join("library.rs"), library_index()?)?;
    Ok(())
}

/// A Rust slice of (package, class, text), sorted.
fn library_index() -> Result<String, Box<dyn Error>> {
    let mut classes = Vec::new();
    collect(Path::new("library"), &mut Vec::new(), &mut classes)?;
    classes.sort();
    let mut index = String::from("&[\n");
    for (package, class) in classes {
        let path = format!("/library/{}/{class}.java", package.replace('.', "/"));
        let text = format!("include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {path:?}))");
        writeln!(index, "    ({package:?}, {class:?}, {text}),")?;
    }
    Ok(index + "]\n")
}

fn collect(folder: &Path, package: &mut Vec<String>, classes: &mut Vec<(String, String)>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if entry.file_type()?.is_dir() {
            package.push(name);
            collect(&entry.path(), package, classes)?;
            package.pop();
        } else if let Some(class) = name.strip_suffix(".java") {
            classes.push((package.join("."), class.to_owned()));
        }
    }
    Ok(())
}
