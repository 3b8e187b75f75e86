//! Control and data flow within one method, with exceptions left aside.
//!
//! The compiler lays code out in the order of the source, so a loop is the span of a backward jump. It may
//! copy a loop's condition and first round in front of the loop; the copies share their place in the source.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use racevm_lang::bytecode::{Instr, Pc, Program, Reg, Role};

/// In a longer method nothing is recognised, which bounds the work for each finding.
const MAX_INSTRUCTIONS: usize = 2000;

pub(super) type Pcs = BTreeSet<Pc>;

pub(super) struct Flow<'a> {
    program: &'a Program,
    /// Each step from an instruction to a next one, as `(to, from)` and sorted.
    edges: Vec<(Pc, Pc)>,
}

impl<'a> Flow<'a> {
    /// The flow of the method that holds `pc`.
    pub fn around(program: &'a Program, pc: Pc) -> Flow<'a> {
        let code = program.method_at(pc).code.clone();
        let code = if code.len() > MAX_INSTRUCTIONS { 0..0 } else { code };
        let mut edges: Vec<_> =
            code.map(Pc).flat_map(|from| program.successors(from).map(move |to| (to, from))).collect();
        edges.sort_unstable();
        Flow { program, edges }
    }

    /// What can run before `pc`, without going round a loop.
    pub fn before(&self, pc: Pc) -> Pcs {
        reach(pc, |to| self.predecessors(to).filter(move |&from| from < to))
    }

    /// What can run after `pc`, without going round a loop.
    pub fn after(&self, pc: Pc) -> Pcs {
        reach(pc, |from| self.successors(from).filter(move |&to| from < to))
    }

    /// The branches that decide whether `pc` is reached, each with the way that it takes if not.
    pub fn guards(&self, pc: Pc) -> Vec<(Pc, Pc)> {
        let before = self.before(pc);
        let ways = before.iter().flat_map(|&from| self.successors(from).map(move |to| (from, to)));
        ways.filter(|&(from, to)| to <= from || (to != pc && !before.contains(&to))).collect()
    }

    /// The instructions whose results go into the operands of `pc`, however indirectly.
    pub fn inputs(&self, pc: Pc) -> Pcs {
        let instr = |pc: Pc| self.program.code[pc.0 as usize];
        let operands = |pc| self.program.read_by(instr(pc)).map(move |(register, _)| (pc, register));
        let mut wanted: Vec<(Pc, Reg)> = operands(pc).collect();
        let (mut seen, mut inputs) = (BTreeSet::new(), Pcs::new());
        while let Some((user, register)) = wanted.pop() {
            for earlier in self.predecessors(user).filter(|&earlier| seen.insert((earlier, register))) {
                if self.program.written_by(instr(earlier)).is_none_or(|(written, _)| written != register) {
                    wanted.push((earlier, register));
                } else if inputs.insert(earlier) {
                    wanted.extend(operands(earlier));
                }
            }
        }
        inputs
    }

    /// Whether control can get from `from` to `to` without passing one of `tests`, or a copy of one.
    pub fn bypasses(&self, from: Pc, to: Pc, tests: &[Pc]) -> bool {
        let is_test = |pc| tests.iter().any(|&test| self.are_copies(test, pc));
        reach(from, |pc| self.successors(pc).filter(move |_| !is_test(pc))).contains(&to)
    }

    pub fn are_copies(&self, one: Pc, other: Pc) -> bool {
        let source = |pc: Pc| (&self.program.origin(pc).bytes, self.is_branch(pc));
        source(one) == source(other)
    }

    /// The innermost loop around `pc`.
    pub fn loop_around(&self, pc: Pc) -> Option<RangeInclusive<Pc>> {
        let &(head, _) = self.edges.iter().rfind(|&&(to, from)| (to..=from).contains(&pc))?;
        Some(head..=self.predecessors(head).max()?)
    }

    /// The tests by which a loop waits for something: they decide whether it ends, and no counter or cursor
    /// of that loop goes into them.
    pub fn polls(&self) -> Pcs {
        let branches: Pcs =
            self.edges.iter().map(|&(_, from)| from).filter(|&pc| self.is_branch(pc)).collect();
        let mut polls = Pcs::new();
        for test in branches {
            let Some(span) = self.loop_around(test).filter(|span| self.decides_end(test, span)) else {
                continue;
            };
            let inputs = self.inputs(test);
            let computed = || inputs.range(span.clone()).copied();
            if computed().any(|pc| self.feeds_itself(pc)) {
                continue;
            }
            polls.insert(test);
            // A loop that only looks may note in a local what it has seen, and test that.
            if !(span.start().0..=span.end().0).any(|pc| self.may_write(Pc(pc))) {
                let guards = computed().flat_map(|pc| self.guards(pc));
                polls.extend(guards.map(|(guard, _)| guard).filter(|guard| span.contains(guard)));
            }
        }
        polls
    }

    fn may_write(&self, pc: Pc) -> bool {
        match self.program.code[pc.0 as usize] {
            Instr::Call(_, entry) | Instr::CallOn(_, entry) => {
                self.program.method_at(entry).role == Role::Program
            }
            instr => instr.check().is_some() && self.program.written_by(instr).is_none(),
        }
    }

    fn feeds_itself(&self, pc: Pc) -> bool {
        self.inputs(pc).contains(&pc)
    }

    /// Whether the ways out of the branch differ in whether they can leave the loop, or stay in it.
    fn decides_end(&self, test: Pc, span: &RangeInclusive<Pc>) -> bool {
        let prospects = |way: Pc| {
            let goes_on = |pc| pc != test && span.contains(&pc);
            let mut reached = reach(way, |pc| self.successors(pc).filter(move |_| goes_on(pc)));
            reached.insert(way);
            let leaves = |&pc: &Pc| !span.contains(&pc) || self.successors(pc).next().is_none();
            (reached.iter().any(leaves), reached.contains(&test))
        };
        self.successors(test).map(prospects).collect::<BTreeSet<_>>().len() > 1
    }

    fn is_branch(&self, pc: Pc) -> bool {
        self.successors(pc).nth(1).is_some()
    }

    fn successors(&self, pc: Pc) -> impl Iterator<Item = Pc> {
        self.program.successors(pc).filter(|_| !self.edges.is_empty())
    }

    fn predecessors(&self, pc: Pc) -> impl Iterator<Item = Pc> {
        let first = self.edges.partition_point(|&(to, _)| to < pc);
        self.edges[first..].iter().take_while(move |&&(to, _)| to == pc).map(|&(_, from)| from)
    }
}

/// All that lies one step or more from `start`.
fn reach<Next: Iterator<Item = Pc>>(start: Pc, step: impl Fn(Pc) -> Next) -> Pcs {
    let (mut reached, mut open) = (Pcs::new(), vec![start]);
    while let Some(pc) = open.pop() {
        open.extend(step(pc).filter(|&next| reached.insert(next)));
    }
    reached
}
