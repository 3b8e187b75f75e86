//! The search against a plain walk through every state, on programs that need no VM and so can be many.

use std::collections::BTreeSet;

use racevm_detector::ThreadId;

use super::{Candidate, Exhaustive, Footprint, Location, Readiness, Strategy};
use crate::dice::Dice;
use crate::execution::Pending;
use crate::watchers::Touch;

const PROGRAMS: u64 = 1000;
const VARIABLES: usize = 3;
const MONITORS: usize = 2;

#[derive(Clone, Copy, Debug)]
enum Access {
    Nothing,
    Read(usize),
    Write(usize, u8),
}

#[derive(Clone, Debug)]
struct Step {
    /// Enters this monitor, unless the thread holds it. Then it leaves it at the end of the step.
    monitor: Option<usize>,
    first: Access,
    /// One list runs if the last value that the thread has read is zero, and the other if not.
    rest: [Vec<Access>; 2],
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct State {
    memory: [u8; VARIABLES],
    owners: [Option<usize>; MONITORS],
    /// For each thread, the number of steps taken and the values read.
    threads: Vec<(usize, Vec<u8>)>,
}

#[derive(Debug)]
struct Program(Vec<Vec<Step>>);

impl Program {
    fn random(seed: u64) -> Program {
        let mut dice = Dice::new(seed);
        let mut below = |limit: usize| dice.below(limit as u64) as usize;
        let threads = 3 + below(3);
        let mut program = vec![Vec::new(); threads];
        for index in 0..threads + 3 {
            let mut access = || match below(5) {
                0 => Access::Nothing,
                1 | 2 => Access::Read(below(VARIABLES)),
                _ => Access::Write(below(VARIABLES), below(3) as u8),
            };
            let (first, rest) = (access(), [[access(), access()], [access(), access()]]);
            let rest = rest.map(|accesses| accesses[..below(5) / 2].to_vec());
            let monitor = (seed.is_multiple_of(2) && below(2) == 0).then(|| below(MONITORS));
            program[if index < threads { index } else { below(threads) }].push(Step { monitor, first, rest });
        }
        Program(program)
    }

    fn start(&self) -> State {
        State {
            memory: [0; VARIABLES],
            owners: [None; MONITORS],
            threads: vec![(0, Vec::new()); self.0.len()],
        }
    }

    fn next_step(&self, state: &State, thread: usize) -> Option<&Step> {
        self.0[thread].get(state.threads[thread].0)
    }

    fn awaited_monitor(&self, state: &State, thread: usize) -> Option<usize> {
        let monitor = self.next_step(state, thread)?.monitor?;
        state.owners[monitor].is_some_and(|owner| owner != thread).then_some(monitor)
    }

    fn enabled(&self, state: &State) -> Vec<usize> {
        let can_go =
            |&it: &usize| self.next_step(state, it).is_some() && self.awaited_monitor(state, it).is_none();
        (0..self.0.len()).filter(can_go).collect()
    }

    fn take_step(&self, state: &mut State, thread: usize) -> Footprint {
        let (step, mut footprint) = (self.next_step(state, thread).unwrap(), Footprint::default());
        if let Some(monitor) = step.monitor {
            let owner = &mut state.owners[monitor];
            *owner = owner.xor(Some(thread));
            footprint
                .add(monitor_location(monitor), if owner.is_some() { Touch::Enter } else { Touch::Exit });
        }
        let (steps_taken, seen) = &mut state.threads[thread];
        *steps_taken += 1;
        let mut perform = |access, seen: &mut Vec<u8>| match access {
            Access::Nothing => {}
            Access::Read(variable) => {
                seen.push(state.memory[variable]);
                footprint.add(Location::numbered(variable), Touch::Read);
            }
            Access::Write(variable, value) => {
                state.memory[variable] = value;
                footprint.add(Location::numbered(variable), Touch::Write);
            }
        };
        perform(step.first, seen);
        let branch = usize::from(seen.last().is_some_and(|&value| value != 0));
        step.rest[branch].iter().for_each(|&access| perform(access, seen));
        footprint
    }

    fn all_endings(&self) -> BTreeSet<State> {
        let (mut seen, mut pending) = (BTreeSet::new(), vec![self.start()]);
        while let Some(state) = pending.pop() {
            for thread in self.enabled(&state) {
                let mut next = state.clone();
                self.take_step(&mut next, thread);
                pending.extend(seen.insert(next.clone()).then_some(next));
            }
        }
        seen.into_iter().filter(|state| self.enabled(state).is_empty()).collect()
    }

    fn searched_endings(&self) -> BTreeSet<State> {
        let (mut search, mut endings) = (Exhaustive::default(), BTreeSet::new());
        loop {
            let mut state = self.start();
            loop {
                let enabled = self.enabled(&state);
                if enabled.is_empty() {
                    endings.insert(state.clone());
                    break;
                }
                let candidates: Vec<_> = enabled.iter().map(|&thread| candidate(thread)).collect();
                let Some((chosen, _)) = search.choose(&candidates) else { break };
                search.stepped(candidates[chosen].thread, 1, &self.take_step(&mut state, enabled[chosen]));
            }
            let request =
                |it| Some((candidate(it).thread, monitor_location(self.awaited_monitor(&state, it)?)));
            search.ended(&mut (0..self.0.len()).filter_map(request));
            if !search.advance() {
                return endings;
            }
        }
    }
}

fn monitor_location(monitor: usize) -> Location {
    Location::numbered(VARIABLES + monitor)
}

fn candidate(thread: usize) -> Candidate {
    Candidate {
        thread: ThreadId(thread as u32),
        readiness: Readiness::Runnable,
        pending: Pending::Other,
        place: 0,
    }
}

#[test]
fn steps_whose_footprints_depend_on_what_they_read_lose_no_ending() {
    let loses_endings = |&seed: &u64| {
        let program = Program::random(seed);
        program.searched_endings() != program.all_endings()
    };
    assert_eq!((0..PROGRAMS).filter(loses_endings).collect::<Vec<_>>(), []);
}
