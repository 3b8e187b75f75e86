//! Runs every row on every event, and scores each access as LARD's table 3 does.
//!
//! A report is *false* if full vector clocks find nothing that the access races with. A race is *missed*
//! if the reference reports it and the row does not. Algorithms promise only the first race on a variable
//! and differ on later ones, so another algorithm than the reference's is not charged for those.

use std::collections::{BTreeSet, HashMap};

use racevm_detector::{Access, AddressMap, Algorithm, Analysis, Conflict, Event, Setup, Site};
use racevm_vm::{Observer, Options, View};

use super::explain::{Example, Pair};
use super::ledger::Ledger;
use super::spec::{self, Spec, reference};
use crate::report::Frames;

/// An observer that runs several detectors, and scores each against a reference.
pub struct Comparison<'a> {
    /// The first is the reference.
    pub(super) rows: Vec<Row>,
    oracle: Analysis,
    pub(super) ledger: Ledger,
    suppress: &'a [String],
    lines: Lines,
}

pub(super) struct Row {
    pub setup: Setup,
    pub analysis: Analysis,
    /// The first thing that the latest event races with.
    conflict: Option<Conflict>,
    reported: AddressMap<()>,
    pub races: Score,
    pub false_races: Score,
    pub missed_races: Score,
}

#[derive(Default)]
pub(super) struct Score {
    pub accesses: u64,
    pub lines: BTreeSet<usize>,
    pub example: Option<Example>,
}

impl Score {
    fn add(&mut self, line: usize) -> &mut Option<Example> {
        self.accesses += 1;
        self.lines.insert(line);
        &mut self.example
    }
}

impl<'a> Comparison<'a> {
    /// Compares the rows that `specs` name, or all groups of rows if there are none. A detector in `options`
    /// other than the default is one more row.
    pub fn new(specs: &[Spec], options: &'a Options) -> Comparison<'a> {
        let setups = spec::rows(specs, options.detector.filter(|&setup| setup != Setup::default()));
        let suppress = &options.suppress;
        let row = |setup| {
            let mut analysis = Analysis::new(&setup);
            if !suppress.is_empty() {
                analysis.never_fresh();
            }
            let [races, false_races, missed_races] = Default::default();
            Row {
                setup,
                analysis,
                conflict: None,
                reported: AddressMap::default(),
                races,
                false_races,
                missed_races,
            }
        };
        Comparison {
            rows: setups.into_iter().map(row).collect(),
            oracle: Analysis::new(&Setup::new(Algorithm::BasicVc)),
            ledger: Ledger::default(),
            suppress,
            lines: Lines::default(),
        }
    }

    fn access(&mut self, original: &Access, view: &View) {
        let access = Access { site: self.ledger.stamp(original), ..*original };
        let event = Event::Access(access);
        let is_race = !self.oracle.observe(&event).is_empty();
        for row in &mut self.rows {
            row.conflict = row.analysis.observe(&event).first().copied();
        }
        let is_suppressed =
            || !self.suppress.is_empty() && self.suppress.contains(&view.variable(original).0);
        if self.rows.iter().all(|row| row.conflict.is_none()) || is_suppressed() {
            return;
        }
        let (line, expected) = (self.lines.number(original.site, view), self.rows[0].conflict);
        let pair = |earlier| Pair::new(earlier, &access, &self.ledger, view);
        for row in &mut self.rows {
            if let Some(earlier) = row.conflict {
                row.races.add(line);
                row.reported.insert(access.address, ());
                if !is_race {
                    row.false_races.add(line).get_or_insert_with(|| pair(earlier).as_false(&row.setup));
                }
            } else if let Some(earlier) = expected
                && (row.setup.algorithm == reference().algorithm
                    || row.reported.get(access.address).is_none())
            {
                row.missed_races.add(line).get_or_insert_with(|| pair(earlier).as_missed(&row.setup));
            }
        }
    }
}

impl Observer for Comparison<'_> {
    fn wants_untracked(&self) -> bool {
        self.rows.iter().any(|row| row.setup.wants_untracked())
    }

    fn event(&mut self, event: &Event, view: &View) {
        if let Event::Access(access) = event {
            return self.access(access, view);
        }
        self.ledger.follow(event);
        self.oracle.event(event);
        for row in &mut self.rows {
            row.analysis.event(event);
            row.reported.apply(event);
        }
    }
}

/// Numbers the source lines on which something was reported.
#[derive(Default)]
struct Lines {
    by_site: HashMap<Site, usize>,
    by_location: HashMap<String, usize>,
}

impl Lines {
    fn number(&mut self, site: Site, view: &View) -> usize {
        *self.by_site.entry(site).or_insert_with(|| {
            let unused = self.by_location.len();
            *self
                .by_location
                .entry(Frames::new(view.program(), &view.stack(site)).location())
                .or_insert(unused)
        })
    }
}
