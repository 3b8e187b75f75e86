//! Where an access was made: its instruction, its callers and the locks held, in 64 bits.
//!
//! Stacks and sets of locks are paths in two trees, so each is one small number. A history can then
//! describe the earlier access of a race as fully as the later one, at the cost of one word.

use ahash::AHashMap;
use racevm_detector::Site;
use racevm_lang::bytecode::{Pc, Program};

use crate::exceptions::MAX_TRACE;
use crate::stack::CallStack;
use crate::sync::Label;
use crate::{Lock, Stack};

const PC_BITS: u32 = Program::MAX_CODE.ilog2();
const NODE_BITS: u32 = (64 - PC_BITS) / 2;

/// Past this many contexts, a recursive call shares the context of the same call further out. Histories
/// are shared only by accesses at one site, so deep recursion would otherwise make one for each variable.
const EXACT_CONTEXTS: usize = 1 << 10;

/// Past this many sets of locks, new ones no longer tell the objects of a class apart.
const EXACT_LOCK_SETS: usize = 1 << 16;

const RECENT_LOCKS: usize = 1 << 11;

/// The callers of a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Context(u32);

impl Context {
    pub const ROOT: Context = Context(0);
    /// No node has this number, so no access is ever recorded at a site that has it.
    pub const UNKNOWN: Context = Context((1 << NODE_BITS) - 1);
}

/// The locks that a thread holds, in the order taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct LockSet(u32);

impl LockSet {
    pub const EMPTY: LockSet = LockSet(0);
}

pub(crate) struct Sites {
    calls: Tree<Pc>,
    /// For each call instruction, the context in which it last ran and the one that it made.
    last_call: Vec<(Context, Context)>,
    locks: Tree<(Label, bool)>,
    /// Recent steps in that tree, which spare most locking the hash table.
    recent_locks: Vec<Option<(LockSet, Label, bool, LockSet)>>,
    /// The current thread's locks.
    pub held: LockSet,
}

impl Sites {
    pub fn new(program: &Program) -> Sites {
        Sites {
            calls: Tree::default(),
            last_call: vec![(Context::UNKNOWN, Context::UNKNOWN); program.code.len()],
            locks: Tree::default(),
            recent_locks: vec![None; RECENT_LOCKS],
            held: LockSet::EMPTY,
        }
    }

    /// The site of the running frame's instruction.
    #[inline]
    pub fn current(&mut self, stack: &mut CallStack) -> Site {
        if stack.context == Context::UNKNOWN {
            self.resolve(stack);
        }
        self.at(stack.pc, stack.context)
    }

    /// The same, if it takes no search to tell.
    #[inline(always)]
    pub fn known(&self, stack: &mut CallStack) -> Option<Site> {
        if stack.context == Context::UNKNOWN {
            let caller = stack.callers.last().filter(|caller| caller.context != Context::UNKNOWN)?;
            stack.context =
                self.last_call.get(caller.pc.0 as usize).filter(|last| last.0 == caller.context)?.1;
        }
        Some(self.at(stack.pc, stack.context))
    }

    #[inline(always)]
    pub fn at(&self, pc: Pc, context: Context) -> Site {
        Site(
            u64::from(pc.0)
                | u64::from(context.0) << PC_BITS
                | u64::from(self.held.0) << (PC_BITS + NODE_BITS),
        )
    }

    /// Works out the contexts of the frames that have not needed one yet.
    #[inline(never)]
    fn resolve(&mut self, stack: &mut CallStack) {
        let known = stack.callers.iter().rposition(|frame| frame.context != Context::UNKNOWN).unwrap_or(0);
        let mut context = stack.callers[known].context;
        for frame in &mut stack.callers[known..] {
            frame.context = context;
            context = self.callee_context(context, frame.pc);
        }
        stack.context = context;
    }

    #[inline]
    fn callee_context(&mut self, caller: Context, call: Pc) -> Context {
        let last = &mut self.last_call[call.0 as usize];
        if last.0 != caller {
            let calls = &mut self.calls;
            let recursion = |calls: &Tree<Pc>| calls.path(caller.0).take(64).find(|&(_, pc)| pc == call);
            let folded = if calls.edges.len() >= EXACT_CONTEXTS { recursion(calls) } else { None };
            *last = (caller, Context(folded.map_or_else(|| calls.child(caller.0, call), |(node, _)| node)));
        }
        last.1
    }

    /// The set with one more lock. `hint` is any small number that tends to tell locks apart.
    #[inline(always)]
    pub fn with_lock(&mut self, set: LockSet, label: Label, hint: u32, shared: bool) -> LockSet {
        let slot = set.0.wrapping_mul(67).wrapping_add(hint) as usize % RECENT_LOCKS;
        match self.recent_locks[slot] {
            Some((from, added, as_shared, to)) if (from, added, as_shared) == (set, label, shared) => to,
            _ => {
                let to = self.add_lock(set, label, shared);
                self.recent_locks[slot] = Some((set, label, shared, to));
                to
            }
        }
    }

    #[inline(never)]
    fn add_lock(&mut self, set: LockSet, label: Label, shared: bool) -> LockSet {
        let is_exact = self.locks.edges.len() < EXACT_LOCK_SETS || self.locks.has(set.0, (label, shared));
        LockSet(self.locks.child(set.0, (if is_exact { label } else { label.blurred() }, shared)))
    }

    pub fn stack(&self, site: Site) -> Stack {
        let callers = self.calls.path((site.0 >> PC_BITS) as u32 % (1 << NODE_BITS)).map(|(_, call)| call);
        std::iter::once(Pc(site.0 as u32 % (1 << PC_BITS))).chain(callers).take(MAX_TRACE).collect()
    }

    pub fn locks(&self, site: Site, program: &Program) -> Vec<Lock> {
        let path = self.locks.path((site.0 >> (PC_BITS + NODE_BITS)) as u32);
        let mut locks: Vec<_> = path.map(|(_, (label, shared))| label.describe(program, shared)).collect();
        locks.reverse();
        locks
    }
}

/// Node 0 is the root, and node `n` is `edges[n - 1]`.
struct Tree<T> {
    edges: Vec<(u32, T)>,
    nodes: AHashMap<(u32, T), u32>,
}

impl<T> Default for Tree<T> {
    fn default() -> Tree<T> {
        Tree { edges: Vec::new(), nodes: AHashMap::new() }
    }
}

impl<T: Copy + Eq + std::hash::Hash> Tree<T> {
    fn has(&self, parent: u32, label: T) -> bool {
        self.nodes.contains_key(&(parent, label))
    }

    /// A full tree answers with the parent, which makes a report less complete but no less true.
    fn child(&mut self, parent: u32, label: T) -> u32 {
        if self.edges.len() + 2 == 1 << NODE_BITS {
            return self.nodes.get(&(parent, label)).copied().unwrap_or(parent);
        }
        *self.nodes.entry((parent, label)).or_insert_with(|| {
            self.edges.push((parent, label));
            self.edges.len() as u32
        })
    }

    /// The nodes from this one up to the root, each with the label that leads to it.
    fn path(&self, mut node: u32) -> impl Iterator<Item = (u32, T)> {
        std::iter::from_fn(move || {
            let (parent, label) = self.edges[node.checked_sub(1)? as usize];
            Some((std::mem::replace(&mut node, parent), label))
        })
    }
}
