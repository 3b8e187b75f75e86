//! Shows some texts in a few lines each, so that no two look the same.
//!
//! Short texts are shown whole. Long ones are cut into pieces, which are lines or parts of very long lines, and
//! shown by the pieces in which they differ. If those are too many, each text keeps the pieces at which it first
//! parts from one of the others, and its last, where a program tends to print its result.

use std::collections::BTreeSet;

use crate::report::text::{printable, thousands};

/// The characters in one piece, and the pieces that may be shown of a text without choosing among them.
const WIDTH: usize = 72;
const FEW: usize = 6;

/// Texts of at most so many characters get one line each, whatever their own lines.
const SHORT: usize = 48;

/// At least one printable line for each of the texts, which all differ.
pub(super) fn of(texts: &[&str]) -> Vec<Vec<String>> {
    // Line ends are spelled out where a text lacks one.
    let all_end_lines = texts.iter().all(|text| text.is_empty() || text.ends_with('\n'));
    let quote = |piece: &str| {
        let shown = piece.strip_suffix('\n').filter(|_| all_end_lines).unwrap_or(piece);
        format!("\"{}\"", printable(shown))
    };
    let is_short = texts.iter().all(|text| text.chars().nth(SHORT).is_none());
    let is_whole = texts.iter().all(|text| pieces(text).nth(FEW).is_none());
    let common_choice = if is_whole { Some((0..FEW).collect()) } else { few_differences(texts) };
    let excerpt = |&text: &&str| {
        if text.is_empty() {
            return vec!["(nothing)".into()];
        }
        if is_short {
            return vec![quote(text)];
        }
        let chosen = common_choice.clone().unwrap_or_else(|| landmarks(text, texts));
        let (mut lines, mut line, mut column, mut length) = (Vec::new(), 1, 1, 0);
        for (index, piece) in pieces(text).enumerate() {
            if chosen.contains(&index) {
                let from = if column > 1 { format!(", column {}", thousands(column)) } else { String::new() };
                lines.push(format!("line {}{from}: {}", thousands(line), quote(piece)));
            }
            (line, column) =
                if piece.ends_with('\n') { (line + 1, 1) } else { (line, column + WIDTH as u64) };
            length += 1;
        }
        if !is_whole && chosen.last().is_some_and(|&last| last >= length) {
            lines.push(format!("(it ends with line {})", thousands(text.lines().count() as u64)));
        }
        lines
    };
    texts.iter().map(excerpt).collect()
}

fn pieces(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let mut characters = text.char_indices().enumerate();
        let end = characters.find_map(|(column, (at, character))| match character {
            '\n' => Some(at + 1),
            _ => (column == WIDTH).then_some(at),
        });
        let piece;
        (piece, text) = text.split_at(end.unwrap_or(text.len()));
        Some(piece).filter(|piece| !piece.is_empty())
    })
}

/// The numbers of the pieces that are not the same in both texts.
fn differences<'t>(one: &'t str, other: &'t str) -> impl Iterator<Item = usize> {
    let (mut one, mut other) = (pieces(one), pieces(other));
    let pairs = std::iter::repeat_with(move || (one.next(), other.next()));
    pairs
        .take_while(|pair| *pair != (None, None))
        .enumerate()
        .filter_map(|(at, (a, b))| (a != b).then_some(at))
}

/// The pieces that are not the same in all texts, if there are some but not many.
fn few_differences(texts: &[&str]) -> Option<BTreeSet<usize>> {
    let all: BTreeSet<_> = texts.iter().flat_map(|text| differences(texts[0], text).take(FEW + 1)).collect();
    (1..=FEW).contains(&all.len()).then_some(all)
}

fn landmarks(text: &str, texts: &[&str]) -> BTreeSet<usize> {
    let partings = texts.iter().filter_map(|other| differences(text, other).next());
    let first = (texts.len() == 1).then_some(0);
    partings.chain(first).chain([pieces(text).count() - 1]).collect()
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};

    use super::*;

    fn numbers(lines: std::ops::Range<u32>) -> String {
        lines.map(|number| format!("{number}\n")).collect()
    }

    #[test]
    fn short_texts_get_a_line_each() {
        assert_eq!(of(&["a\nb\n", "\n", ""]), [[r#""a\nb""#], [r#""""#], ["(nothing)"]]);
        assert_eq!(of(&["a\n", "a", "\x1b[2J"]), [[r#""a\n""#], [r#""a""#], [r#""\u001b[2J""#]]);
    }

    #[test]
    fn long_texts_show_where_they_differ() {
        let [one, other] =
            ["left", "right"].map(|it| format!("{}{it}\n{}", numbers(0..2000), numbers(0..50)));
        assert_eq!(of(&[&one, &other]), [[r#"line 2,001: "left""#], [r#"line 2,001: "right""#]]);
        assert_eq!(
            of(&[&numbers(0..99), &numbers(0..100)]),
            [["(it ends with line 99)"], [r#"line 100: "99""#]]
        );
        assert_eq!(of(&[&numbers(0..99)]), [[r#"line 1: "0""#, r#"line 99: "98""#]]);
    }

    #[test]
    fn a_long_line_is_shown_by_its_columns() {
        let [one, other] = ["a", "b"].map(|it| "é".repeat(10 * WIDTH) + it);
        assert_eq!(of(&[&one, &other]), [[r#"line 1, column 721: "a""#], [r#"line 1, column 721: "b""#]]);
    }

    #[test]
    fn texts_that_differ_throughout_show_where_they_part_and_how_they_end() {
        let [one, other] = [1, 2].map(|first| format!("start\n{}", numbers(first..first + 40)));
        assert_eq!(
            of(&[&one, &other]),
            [[r#"line 2: "1""#, r#"line 41: "40""#], [r#"line 2: "2""#, r#"line 41: "41""#]]
        );
    }

    #[test]
    fn different_texts_never_look_the_same() {
        let mut random = rand_pcg::Pcg64::seed_from_u64(0);
        for _ in 0..300 {
            let (length, gap) = (random.random_range(0..400), [2, 20, 200][random.random_range(0..3)]);
            let base: Vec<_> =
                (0..length).map(|_| if random.random_ratio(1, gap) { '\n' } else { 'a' }).collect();
            let mut variant = |_| {
                let (mut text, at) = (base.clone(), random.random_range(0..=length));
                match random.random_range(0..3) {
                    0 => text.truncate(at),
                    inserted => text.insert(at, ['b', '\n'][inserted - 1]),
                }
                String::from_iter(text)
            };
            let texts: BTreeSet<_> = (0..5).map(&mut variant).collect();
            let excerpts = of(&texts.iter().map(String::as_str).collect::<Vec<_>>());
            assert!(excerpts.iter().all(|lines| !lines.is_empty()), "{texts:?}");
            assert_eq!(BTreeSet::from_iter(&excerpts).len(), texts.len(), "{texts:?}");
        }
    }
}
