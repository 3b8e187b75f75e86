//! Source files as people save them give the result of the clean file, or an error that names the cause.

use encoding_rs::{Encoding, GBK, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};

use crate::racevm::{Done, Scratch, main_class};

/// A racy program with `text` in a comment, a name and a text block.
fn program(name: &str, text: &str) -> String {
    let body = format!(
        "    // {text}\n    String {name} = \"\"\"\n        {text}\n        \"\"\";\n    System.out.print({name});
    new Thread(() -> shared = 1).start();\n    Thread.sleep(1);\n    shared = 2;"
    );
    main_class("Main", &body)
}

fn run(bytes: impl AsRef<[u8]>, options: &[&str]) -> Done {
    Scratch::new().with("Main.java", bytes).run(&[&["Main.java"], options].concat())
}

fn printing(text: &str, encoding: &'static Encoding) -> Vec<u8> {
    encoding.encode(&main_class("Main", &format!("System.out.print(\"{text}\");"))).0.into_owned()
}

#[test]
fn marks_line_ends_and_utf_16_change_nothing() {
    let clean = program("größe", "Größe 名前 😀");
    let expected = run(&clean, &[]);
    expected.assert_says(66, "Main.java:11");
    assert_eq!(expected.stdout, "Größe 名前 😀\n");
    for mark in ["", "\u{feff}"] {
        for line_end in ["\n", "\r\n", "\r"] {
            let text = format!("{mark}{}", clean.replace('\n', line_end));
            let utf_16 = |bytes_of: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes_of).collect();
            for bytes in [utf_16(u16::to_le_bytes), utf_16(u16::to_be_bytes), text.clone().into_bytes()] {
                let done = run(bytes, &[]);
                assert_eq!((&done.stdout, &done.stderr), (&expected.stdout, &expected.stderr), "{text:?}");
            }
        }
    }
}

#[test]
fn older_encodings_are_guessed_and_the_guess_is_told() {
    for (encoding, name, text) in [
        (WINDOWS_1252, "größe", "Zähler für “alle” – 5 €"),
        (GBK, "名称", "生产者和消费者线程"),
        (SHIFT_JIS, "名前", "スレッドの表示を開始する"),
    ] {
        let clean = program(name, text);
        let (expected, done) = (run(&clean, &[]), run(encoding.encode(&clean).0, &[]));
        let note =
            format!("note: reading Main.java as {}; if that is wrong, give --encoding\n", encoding.name());
        assert_eq!((done.stdout, done.stderr), (expected.stdout, note + &expected.stderr));
    }
}

#[test]
fn a_guess_that_only_comments_depend_on_is_not_told() {
    let done = run(WINDOWS_1252.encode(&main_class("Main", "// Zähler\nSystem.out.print(1);")).0, &[]);
    done.assert_prints("1");
    assert!(!done.stderr.contains("--encoding"), "{}", done.stderr);
}

#[test]
fn a_backslash_inside_a_shift_jis_character_escapes_nothing() {
    for text in ["表", "可能"] {
        run(printing(text, SHIFT_JIS), &[]).assert_prints(text);
    }
}

#[test]
fn the_encoding_can_be_named() {
    // In GBK this word is valid UTF-8 too.
    run(printing("模式", GBK), &["--encoding", "gbk"]).assert_prints("模式");
    run(printing("é", WINDOWS_1252), &["--encoding", WINDOWS_1251.name()]).assert_prints("й");
    run("", &["--encoding", "klingon"]).assert_says(2, "unknown encoding `klingon`");
}

#[test]
fn what_java_ignores_or_unescapes_is_read_alike() {
    let body = "\tint\u{200b} gr\\u00f6\u{ad}ße = 1;\x0c\n\t\\u0053ystem.out.print(größe + \"\\uuu00e9\");";
    run(main_class("Main", body) + "\x1a", &[]).assert_prints("1é");
}

#[test]
fn a_file_may_have_any_name_in_any_folder() {
    let main = main_class("Main", "Helper.greet();");
    for path in ["Übung 1/Main.java", "课程/main (1).JAVA", "l'été/Lösung.java.txt"] {
        let (folder, _) = path.split_once('/').unwrap();
        let helper = "class Helper { static void greet() { System.out.print(1); } }";
        let scratch = Scratch::new().with(path, &main).with(&format!("{folder}/Hilfe für alle.java"), helper);
        scratch.run(&[path]).assert_prints("1");
    }
}

#[test]
fn text_pasted_from_slides_is_named_in_any_encoding() {
    for (code, cause) in [
        ("System.out.print(“Hello” + 1);", "a curly quote"),
        ("char c = ‘a’;", "a curly quote"),
        ("\u{a0} \u{a0} int n;", "a no-break space"),
        ("int n = 3 – 1;", "a dash"),
    ] {
        let source = main_class("Main", code);
        run(&source, &[]).assert_says(2, cause);
        run(WINDOWS_1252.encode(&source).0, &[]).assert_says(2, cause);
    }
}

#[test]
fn a_file_that_is_no_program_is_called_what_it_is() {
    let files: [(&[u8], &str); 8] = [
        (b"\xca\xfe\xba\xbe\0\0\0\x3d", "compiled class file"),
        (b"PK\x03\x04", "an archive"),
        (b"%PDF-1.4", "a PDF document"),
        (b"{\\rtf1\\ansi class Main \\{\\}}", "rich text"),
        (b"\xff\xfe\0\0c\0\0\0", "UTF-32"),
        (b"", "no `main` method"),
        (b"class Main {}", "no `main` method"),
        (b"class Main { private static void main(String[] args) {} }", "private"),
    ];
    for (bytes, cause) in files {
        run(bytes, &[]).assert_says(2, cause);
    }
    Scratch::with_main("").run(&["Main"]).assert_says(2, "did you mean `Main.java`?");
}
