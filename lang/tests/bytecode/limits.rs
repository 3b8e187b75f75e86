//! Each limit of the bytecode, with a program at it and one just past it.

use crate::{class_with, compile, try_compile};

fn assert_limit(limit: usize, message: &str, source: impl Fn(usize) -> String) {
    compile(&source(limit));
    let errors = try_compile(&source(limit + 1)).err().expect("one more is too many");
    assert_eq!(errors.diagnostics.iter().map(|error| &error.message).collect::<Vec<_>>(), [message]);
}

fn numbered(count: usize, text: impl Fn(usize) -> String) -> String {
    (0..count).map(text).collect()
}

#[test]
fn registers_of_a_frame() {
    // `args` takes the first.
    assert_limit(
        16_383,
        "code too large: it needs too many local variables and intermediate values",
        |count| class_with("", &numbered(count, |index| format!("int v{index};\n"))),
    );
}

#[test]
fn length_of_a_branch() {
    assert_limit(32_766, "code too large: one of its branches or loops is too long", |count| {
        class_with("", &format!("int n = args.length; if (n > 0) {{ {} }}", "n++;\n".repeat(count)))
    });
}

#[test]
fn instructions_of_a_method() {
    assert_limit(131_070, "code too large: it has too many instructions", |count| {
        class_with("", &format!("int n = 0; {}", "n++;\n".repeat(count)))
    });
}

#[test]
fn size_of_an_object() {
    assert_limit(8_191, "too many fields: an object may take up 64 KB at most", |count| {
        class_with(&numbered(count, |index| format!("long f{index} = 1;\n")), "new Main();")
    });
}

#[test]
fn copies_of_nested_finally_blocks_end_in_an_error() {
    let nest = format!("int n = 1; {} {}", "try { n /= n; } finally { ".repeat(60), "}".repeat(60));
    let errors = try_compile(&class_with("", &nest)).err().expect("the copies double at each level");
    assert_eq!(errors.diagnostics[0].message, "code too large: it has too many instructions");
}
