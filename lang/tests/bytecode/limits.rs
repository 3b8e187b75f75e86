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

#[test]
fn length_of_a_method_times_its_width() {
    // With `args`, 8,192 registers. Two more instructions set `n` and return.
    let locals = numbered(8_190, |index| format!("int v{index};\n"));
    assert_limit(
        4_094,
        "code too large: it has too many variables and `try` blocks for its length",
        |count| class_with("", &format!("{locals} int n = 0; {}", "n++;\n".repeat(count))),
    );
}

#[test]
fn declarations_of_a_file() {
    // `Main`, `main` and `args` are three more.
    assert_limit(49_997, "this file declares more than 50000 classes, methods and variables", |count| {
        class_with("", &"{ int v; }\n".repeat(count))
    });
}

#[test]
fn supertypes_of_a_class() {
    // `Object` is the last.
    assert_limit(999, "`Main.C0` would have more than 1000 supertypes", |count| {
        let chain = numbered(count, |index| format!("static class C{index} extends C{} {{}}\n", index + 1));
        class_with(&format!("{chain} static class C{count} {{}}"), "")
    });
}

#[test]
fn depth_of_constants_that_wait_for_each_other() {
    // Each link is 100 levels deep, and nothing waits for the first.
    let link = |index| format!("static final int C{index} = Main.C{}{};\n", index + 1, " + 1".repeat(98));
    assert_limit(100, "too long a chain of declarations depends on this one", |count| {
        class_with(&format!("{} static final int C{count} = 1;", numbered(count, link)), "int n = C0;")
    });
}

#[test]
fn classes_of_a_program() {
    // Each lambda is a class, and the library has some too.
    let with_lambdas = |thousands| {
        let method =
            |index| format!("static void m{index}(Runnable r) {{ {} }}\n", "r = () -> {};".repeat(1000));
        class_with(&numbered(thousands, method), &numbered(thousands, |index| format!("m{index}(null);")))
    };
    assert_limit(65, "the program is too large: it has too many classes", with_lambdas);
}
