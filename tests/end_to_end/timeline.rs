//! `--html`: what the page holds, and what a browser makes of it.

mod browser;
mod data;

use std::path::Path;

use serde_json::Value;

use crate::racevm::{Done, Scratch, racevm};

const LONG_RELAY: &str = "tests/java/timeline/LongRelay.java";

struct Page {
    html: String,
    done: Done,
}

impl Page {
    /// The page that `racevm SUBCOMMAND PATH OPTIONS` writes, where `words` is the subcommand and the options.
    fn of(path: impl AsRef<Path>, words: &[&str]) -> Page {
        let folder = Scratch::new();
        let file = folder.path("page.html");
        let done =
            Done::of(racevm().arg(words[0]).arg(path.as_ref()).arg("--html").arg(&file).args(&words[1..]));
        let html = std::fs::read_to_string(file).unwrap_or_else(|_| panic!("no page: {done:?}"));
        Page { html, done }
    }

    fn of_main(body: &str, words: &[&str]) -> Page {
        Page::of(Scratch::with_main(body).path("Main.java"), words)
    }

    fn data(&self) -> Value {
        serde_json::from_str(between(&self.html, r#"type="application/json">"#, "</script>")).unwrap()
    }
}

fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    let found = text.split_once(start).and_then(|(_, rest)| rest.split_once(end));
    found.unwrap_or_else(|| panic!("no {start} in {}", crate::racevm::excerpt(text))).0
}
