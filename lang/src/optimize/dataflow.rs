//! Forward dataflow over one method, exception handlers included.

use std::collections::{BTreeMap, BTreeSet};

use crate::bytecode::{Handler, Instr, Method, Pc, Program};

/// What an analysis knows at a point in the code, and how that changes.
pub(super) trait Analysis {
    type State: Clone;

    fn step(&self, state: &mut Self::State, pc: Pc, instr: Instr);

    /// Keeps what holds on both of two paths, and says whether `into` has changed.
    fn merge(&self, into: &mut Self::State, from: &Self::State) -> bool;

    /// Turns the state before an instruction into that in a handler of its exception.
    fn catch(&self, state: &mut Self::State, handler: &Handler);

    /// Finds the fixed point, and calls `visit` with the state before each instruction that can run.
    fn run(
        &self,
        program: &Program,
        method: &Method,
        entry: Self::State,
        mut visit: impl FnMut(Pc, Instr, &Self::State),
    ) {
        let leaders = leaders(program, method);
        let mut starts = BTreeMap::from([(method.entry(), entry)]);
        let mut pending = BTreeSet::from([method.entry()]);
        while let Some(leader) = pending.pop_first() {
            let mut state = starts[&leader].clone();
            let mut reach = |target: Pc, state: &Self::State| {
                let changed = starts.get_mut(&target).map(|known| self.merge(known, state));
                starts.entry(target).or_insert_with(|| state.clone());
                pending.extend(changed.unwrap_or(true).then_some(target));
            };
            let mut last = leader;
            for (pc, instr) in block(program, &leaders, leader) {
                for handler in method.handlers_at(pc) {
                    let mut caught = state.clone();
                    self.catch(&mut caught, handler);
                    reach(handler.target, &caught);
                }
                self.step(&mut state, pc, instr);
                last = pc;
            }
            program.successors(last).for_each(|next| reach(next, &state));
        }
        for (leader, mut state) in starts {
            for (pc, instr) in block(program, &leaders, leader) {
                visit(pc, instr, &state);
                self.step(&mut state, pc, instr);
            }
        }
    }
}

/// Where the basic blocks start, in order, and then where the last one ends.
pub(super) fn leaders(program: &Program, method: &Method) -> Vec<Pc> {
    let mut leaders = vec![method.entry(), Pc(method.code.end)];
    leaders.extend(method.handlers.iter().map(|handler| handler.target));
    for (pc, instr) in program.code_of(method) {
        if !instr.falls_through() || instr.jump_offset().is_some() {
            leaders.extend(program.successors(pc).chain([Pc(pc.0 + 1)]));
        }
    }
    leaders.sort_unstable();
    leaders.dedup();
    leaders
}

fn block<'p>(
    program: &'p Program,
    leaders: &[Pc],
    leader: Pc,
) -> impl Iterator<Item = (Pc, Instr)> + use<'p> {
    let end = leaders[leaders.partition_point(|&start| start <= leader)];
    (leader.0..end.0).map(|pc| (Pc(pc), program.code[pc as usize]))
}
