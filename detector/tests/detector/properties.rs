//! What must hold on every execution, tried on seeded random ones.

use std::collections::{BTreeMap, BTreeSet};

use racevm_detector::{Algorithm, Analysis, Escape, Event, Extension, Granularity, Setup};

use crate::executions::{Step, Variable, random};
use crate::reference::Reference;

const SEEDS: std::ops::Range<u64> = 0..600;

fn unfiltered(algorithm: Algorithm) -> Setup {
    Setup { escape: Escape::Off, ..Setup::new(algorithm) }
}

fn precise() -> impl Iterator<Item = Algorithm> {
    Algorithm::ALL.iter().copied().filter(|algorithm| algorithm.is_precise())
}

/// For each racing variable, the index of the step at which it first races.
fn first_races(setup: Setup, steps: &[Step]) -> BTreeMap<Variable, usize> {
    let mut analysis = Analysis::new(&setup);
    let mut races = BTreeMap::new();
    for (index, (event, variable)) in steps.iter().enumerate() {
        if !analysis.observe(event).is_empty() {
            races.entry(variable.unwrap()).or_insert(index);
        }
    }
    races
}

fn first_race(setup: Setup, steps: &[Step]) -> Option<usize> {
    first_races(setup, steps).into_values().min()
}

#[test]
fn precise_detectors_find_the_first_race_on_each_variable_and_no_false_one() {
    for seed in SEEDS {
        let mut reference = Reference::default();
        let mut analyses: Vec<_> = precise().map(|a| (a, Analysis::new(&unfiltered(a)))).collect();
        let mut raced = Vec::new();
        for (event, variable) in random(seed) {
            reference.event(&event);
            let mut truth = Vec::new();
            if let (Event::Access(access), Some(variable)) = (&event, variable) {
                truth = reference.races(variable, access);
                reference.record(variable, access);
            }
            let is_first = !truth.is_empty() && !raced.contains(&variable);
            raced.extend(is_first.then_some(variable));
            for (algorithm, analysis) in &mut analyses {
                let found = analysis.observe(&event);
                assert!(found.iter().all(|conflict| truth.contains(conflict)), "{algorithm}, seed {seed}");
                assert!(!is_first || !found.is_empty(), "{algorithm} misses a race, seed {seed}");
            }
        }
    }
}

#[test]
fn when_racing_accesses_do_not_happen_precise_detectors_refuse_exactly_those() {
    for seed in SEEDS {
        let mut reference = Reference::default();
        let mut analyses: Vec<_> = precise().map(|a| (a, Analysis::new(&unfiltered(a)))).collect();
        for (event, variable) in random(seed) {
            reference.event(&event);
            let mut races = false;
            if let (Event::Access(access), Some(variable)) = (&event, variable) {
                races = !reference.races(variable, access).is_empty();
                if !races {
                    reference.record(variable, access);
                }
            }
            for (algorithm, analysis) in &mut analyses {
                assert_eq!(!analysis.event(&event).is_empty(), races, "{algorithm}, seed {seed}");
            }
        }
    }
}

#[test]
fn exact_and_trade_keep_the_first_race_and_the_published_filter_does_not() {
    let (mut racy, mut missed) = (0, 0);
    for seed in SEEDS {
        let steps = random(seed);
        let behind = |escape| first_race(Setup { escape, ..Setup::default() }, &steps);
        let truth = behind(Escape::Off);
        assert_eq!(behind(Escape::Exact), truth, "seed {seed}");
        assert_eq!(behind(Escape::Trade), truth, "seed {seed}");
        racy += usize::from(truth.is_some());
        missed += usize::from(behind(Escape::Nishiyama) != truth);
    }
    assert!((100..500).contains(&racy), "{racy} racy executions are too few or too many to show much");
    assert!(missed > 0);
}

#[test]
fn exact_without_fresh_objects_finds_every_racing_variable() {
    for seed in SEEDS {
        let (mut exact, mut off) =
            (Analysis::new(&Setup::default()), Analysis::new(&unfiltered(Algorithm::FastTrack)));
        exact.never_fresh();
        exact.reset();
        for (event, _) in random(seed) {
            assert_eq!(exact.observe(&event), off.observe(&event), "seed {seed}");
        }
    }
}

#[test]
fn multirace_and_lossy_setups_err_only_in_their_own_direction() {
    let fasttrack = unfiltered(Algorithm::FastTrack);
    let without = |extension| Setup { without: [extension].into_iter().collect(), ..fasttrack };
    let only_miss = [Setup::new(Algorithm::MultiRace), without(Extension::TrackedSync)];
    let only_invent = [Setup { granularity: Granularity::Object, ..fasttrack }, without(Extension::Clear)];
    let mut differences = [0; 4];
    for seed in SEEDS {
        let steps = random(seed);
        let truth = first_race(fasttrack, &steps).unwrap_or(usize::MAX);
        for (index, setup) in only_miss.iter().chain(&only_invent).enumerate() {
            let found = first_race(*setup, &steps).unwrap_or(usize::MAX);
            assert!(
                if index < only_miss.len() { found >= truth } else { found <= truth },
                "{setup:?}, seed {seed}"
            );
            differences[index] += usize::from(first_races(*setup, &steps) != first_races(fasttrack, &steps));
        }
    }
    assert!(differences.iter().all(|&count| count > 0), "{differences:?}");
}

#[test]
fn every_setup_names_an_earlier_access_that_could_conflict() {
    for seed in SEEDS.step_by(7) {
        let steps = random(seed);
        for &algorithm in Algorithm::ALL {
            let without =
                Extension::ALL.iter().copied().filter(|&extension| seed >> extension as u8 & 1 == 1);
            let escape = Escape::ALL[seed as usize % Escape::ALL.len()];
            let mut analysis =
                Analysis::new(&Setup { escape, without: without.collect(), ..Setup::new(algorithm) });
            let (mut current, mut made) = (Default::default(), BTreeSet::new());
            for (event, _) in &steps {
                let conflicts = analysis.observe(event);
                match *event {
                    Event::Schedule { thread, .. } => current = thread,
                    Event::Access(access) => {
                        for earlier in conflicts {
                            assert!(
                                access.kind.conflicting().contains(&earlier.kind),
                                "{algorithm}, seed {seed}"
                            );
                            assert!(made.contains(&(earlier.thread, earlier.kind, earlier.site)));
                        }
                        made.insert((current, access.kind, access.site));
                    }
                    _ => assert!(conflicts.is_empty()),
                }
            }
        }
    }
}
