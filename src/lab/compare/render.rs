//! A comparison as a table with examples, and as JSON.

use anstyle::Style;
use serde_json::{Map, Value, json};

use super::scoring::{Comparison, Row, Score};
use super::spec::spell;
use crate::lab::stats::render_stats;
use crate::lab::table::table;
use crate::report::text::{count, printable, thousands};
use crate::report::{RunReport, json_bytes};

const WIDTH: usize = 96;
const BOLD: Style = Style::new().bold();

impl Comparison<'_> {
    /// The table, and an example of each row's mistakes. `with_stats` adds each row's counters.
    pub fn text(&self, with_stats: bool) -> String {
        text(self, with_stats)
    }

    /// The JSON report of the execution that was observed, with the table under the key `comparison`.
    pub fn json(&self, run: &RunReport, with_stats: bool) -> Vec<u8> {
        let mut whole = json!(run.data());
        whole["comparison"] = json(self, with_stats);
        json_bytes(&whole)
    }
}

fn text(comparison: &Comparison, with_stats: bool) -> String {
    let collections = count(comparison.ledger.collections, "collection");
    let mut text = format!("One execution, with {collections}. The first row is the reference.\n");
    if comparison.ledger.collections == 0 {
        text += "To see what the collector does to a detector, add --gc-every N or a small --heap.\n";
    }
    text += "\n";
    let headings = [
        ["", "reported", "", "false", "", "missed", ""],
        ["--with", "accesses", "lines", "accesses", "lines", "accesses", "lines"],
    ];
    let headings = headings.into_iter().map(|cells| cells.map(str::to_owned));
    text += &table(&headings.chain(comparison.rows.iter().map(cells)).collect::<Vec<_>>());
    for row in &comparison.rows {
        let stats = with_stats.then(|| textwrap::indent(&render_stats(&row.analysis.counters()), "  "));
        let examples = [example("false", &row.false_races), example("missed", &row.missed_races)];
        let details: String = examples.into_iter().chain([stats]).flatten().collect();
        if !details.is_empty() {
            text += &format!("\n{BOLD}{}{BOLD:#}\n{}\n", spell(&row.setup), details.trim_end());
        }
    }
    text
}

fn cells(row: &Row) -> [String; 7] {
    let figures = |score: &Score| [score.accesses, score.lines.len() as u64].map(thousands);
    let [[a, b], [c, d], [e, f]] = [&row.races, &row.false_races, &row.missed_races].map(figures);
    [spell(&row.setup), a, b, c, d, e, f]
}

fn example(mistake: &str, score: &Score) -> Option<String> {
    let example = score.example.as_ref()?;
    let wrapped = |first_indent, sentence: String| {
        let options = textwrap::Options::new(WIDTH).initial_indent(first_indent).subsequent_indent("    ");
        let options = options.break_words(false).word_splitter(textwrap::WordSplitter::NoHyphenation);
        textwrap::fill(&printable(&sentence), options) + "\n"
    };
    let what = wrapped("  ", format!("{mistake}, on {}: {}.", example.variable, example.accesses));
    Some(what + &wrapped("    ", format!("Why: {}.", example.why)))
}

fn json(comparison: &Comparison, with_stats: bool) -> Value {
    let figures = |score: &Score| json!({"accesses": score.accesses, "lines": score.lines.len()});
    let row = |row: &Row| {
        let counters = row.analysis.counters().into_iter().filter(|_| with_stats);
        json!({
            "with": spell(&row.setup),
            "detector": row.setup.algorithm.name(),
            "escape": row.setup.escape.name(),
            "granularity": row.setup.granularity.name(),
            "without": row.setup.without.iter().map(|extension| extension.name()).collect::<Vec<_>>(),
            "reported": figures(&row.races),
            "false": figures(&row.false_races),
            "missed": figures(&row.missed_races),
            "false_example": row.false_races.example,
            "missed_example": row.missed_races.example,
            "stats": counters.map(|(name, n)| (name.to_owned(), n.into())).collect::<Map<_, _>>(),
        })
    };
    json!({"collections": comparison.ledger.collections, "rows": comparison.rows.iter().map(row).collect::<Vec<_>>()})
}
