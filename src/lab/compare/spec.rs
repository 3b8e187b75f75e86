//! The rows of a comparison, as `--with` names them.

use std::error::Error;
use std::str::FromStr;

use racevm_detector::{Algorithm, Escape, Extension, Granularity, Setup, Without};

/// What the other rows are measured against: FastTrack with every extension, and nothing filtered.
pub(super) fn reference() -> Setup {
    Setup { escape: Escape::Off, ..Setup::default() }
}

/// One row of a [`Comparison`](super::Comparison), or a group of them. It is parsed from text such as
/// `eraser`, `fasttrack,escape=off,without=move` or `lard`.
#[derive(Clone, Debug)]
pub struct Spec(Vec<Setup>);

fn lard() -> Vec<Setup> {
    let each = Extension::ALL.iter().map(|&extension| Without::from_iter([extension]));
    each.chain([Without::all()]).map(|without| Setup { without, ..reference() }).collect()
}

fn filters() -> Vec<Setup> {
    let each = Escape::ALL.iter().map(|&escape| Setup { escape, ..reference() });
    each.chain([Setup { granularity: Granularity::Object, ..reference() }]).collect()
}

fn detectors() -> Vec<Setup> {
    Algorithm::ALL.iter().copied().filter(|&algorithm| algorithm != Algorithm::None).map(Setup::new).collect()
}

/// The reference, then each row asked for, once. If none is asked for, all groups are.
pub(super) fn rows(specs: &[Spec], extra: Option<Setup>) -> Vec<Setup> {
    let mut asked: Vec<_> = specs.iter().flat_map(|spec| spec.0.iter().copied()).chain(extra).collect();
    if asked.is_empty() {
        asked = [lard(), filters(), detectors()].concat();
    }
    let mut rows = vec![reference()];
    for setup in asked {
        if !rows.contains(&setup) {
            rows.push(setup);
        }
    }
    rows
}

impl FromStr for Spec {
    type Err = Box<dyn Error + Send + Sync>;

    fn from_str(text: &str) -> Result<Spec, Self::Err> {
        Ok(Spec(match text {
            "lard" => lard(),
            "filters" => filters(),
            "detectors" => detectors(),
            _ => vec![parse_setup(text)?],
        }))
    }
}

fn parse_setup(text: &str) -> Result<Setup, <Spec as FromStr>::Err> {
    let (mut setup, mut escape) = (Setup::default(), None);
    for part in text.split(',') {
        match part.split_once('=').unwrap_or(("detector", part)) {
            ("detector", name) => setup.algorithm = name.parse()?,
            ("escape", name) => escape = Some(name.parse()?),
            ("granularity", name) => setup.granularity = name.parse()?,
            ("without", "all") => setup.without = Without::all(),
            ("without", name) => setup.without = setup.without.iter().chain([name.parse()?]).collect(),
            (key, _) => {
                return Err(format!("`{key}` is not one of detector, escape, granularity, without").into());
            }
        }
    }
    Ok(Setup { escape: escape.unwrap_or(setup.algorithm.default_escape()), ..setup })
}

/// The shortest spec that gives `setup`.
pub(super) fn spell(setup: &Setup) -> String {
    let usual = Setup::new(setup.algorithm);
    let mut parts = vec![setup.algorithm.to_string()];
    parts.extend((setup.escape != usual.escape).then(|| format!("escape={}", setup.escape)));
    parts.extend(
        (setup.granularity != usual.granularity).then(|| format!("granularity={}", setup.granularity)),
    );
    if setup.without == Without::all() {
        parts.push("without=all".to_owned());
    } else {
        parts.extend(setup.without.iter().map(|extension| format!("without={extension}")));
    }
    parts.join(",")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_is_spelled_as_it_is_read() {
        for setup in rows(&[], None) {
            assert_eq!(parse_setup(&spell(&setup)).unwrap(), setup);
        }
    }
}
