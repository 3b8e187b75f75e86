//! Finding out that threads can never go on, and saying who waits for whom.

use racevm_detector::ThreadId;
use racevm_gc::Ref;
use racevm_lang::bytecode::{Pc, Role};

use crate::heap::Key;
use crate::machine::Machine;
use crate::stack::CallStack;
use crate::sync::Lock;
use crate::threads::{Wait, Waiting};
use crate::{Awaited, Blocked, Deadlock, DeadlockKind, Finding};

impl Machine<'_> {
    /// Reports the cycle, if the thread has just closed one that nothing can break.
    pub(crate) fn look_for_lock_cycle(&mut self, thread: ThreadId) {
        let unbreakable = |waiting: &Waiting| waiting.until.is_none() && !waiting.interruptible;
        if let Some(cycle) = self.cycle_through(thread, unbreakable) {
            self.report_deadlock(DeadlockKind::LockCycle, &cycle);
        }
    }

    /// Explains why no thread can run, unless a lock cycle already has.
    pub(crate) fn report_stall(&mut self) {
        if !self.report.deadlocks.is_empty() {
            return;
        }
        let live = self.threads.live.clone();
        let wants_lock = |&thread: &ThreadId| matches!(self.awaited(thread), Awaited::Lock { .. });
        let mut on_locks = live.iter().copied().filter(wants_lock);
        if let Some(cycle) = on_locks.find_map(|thread| self.cycle_through(thread, |_| true)) {
            return self.report_deadlock(DeadlockKind::LockCycle, &cycle);
        }
        let is_idle = |&thread: &ThreadId| matches!(self.awaited(thread), Awaited::Work);
        let (idle, stuck): (Vec<_>, Vec<_>) = live.into_iter().partition(is_idle);
        let keeps_alive = |thread: &ThreadId| !self.threads[*thread].daemon;
        if stuck.iter().any(keeps_alive) {
            self.report_deadlock(DeadlockKind::EndlessWait, &stuck);
        } else {
            let workers: Vec<_> = idle.into_iter().filter(keeps_alive).collect();
            self.report_deadlock(DeadlockKind::PoolNotShutDown, &workers);
        }
    }

    /// A path of waits of the given sort that leads from `start` back to it, oldest thread first.
    fn cycle_through(&self, start: ThreadId, counts: impl Fn(&Waiting) -> bool) -> Option<Vec<ThreadId>> {
        let blockers = |thread: ThreadId| {
            let waiting = self.threads.get(thread).and_then(|thread| thread.waiting).filter(&counts);
            waiting.map(|waiting| self.blockers(waiting.on)).unwrap_or_default()
        };
        let first = blockers(start);
        if first.is_empty() {
            return None;
        }
        let mut visited = ahash::AHashSet::new();
        let mut path = vec![(start, first)];
        while let Some((_, untried)) = path.last_mut() {
            match untried.pop() {
                Some(next) if next == start => {
                    let mut cycle: Vec<_> = path.into_iter().map(|(thread, _)| thread).collect();
                    let oldest = (0..cycle.len()).min_by_key(|&index| cycle[index])?;
                    cycle.rotate_left(oldest);
                    return Some(cycle);
                }
                Some(next) if visited.insert(next) => path.push((next, blockers(next))),
                Some(_) => {}
                None => _ = path.pop(),
            }
        }
        None
    }

    /// The threads that must each act before the wait can end.
    fn blockers(&self, wait: Wait) -> Vec<ThreadId> {
        match wait {
            Wait::Monitor(lock) | Wait::Queue { lock: Some(lock), shared: true, .. } => {
                self.locks.table[lock].owner.into_iter().collect()
            }
            Wait::Queue { lock: Some(lock), .. } => self.holders(lock).collect(),
            Wait::End(thread) => vec![thread],
            Wait::Initializer(class) => self.initializers.runner(class).into_iter().collect(),
            Wait::Notification(_) | Wait::Queue { lock: None, .. } | Wait::Sleep | Wait::Resumption => {
                Vec::new()
            }
        }
    }

    fn holders(&self, lock: Key<Lock>) -> impl Iterator<Item = ThreadId> {
        let lock = &self.locks.table[lock];
        lock.owner.into_iter().chain(lock.readers.iter().copied())
    }

    fn report_deadlock(&mut self, kind: DeadlockKind, threads: &[ThreadId]) {
        let deadlock =
            Deadlock { kind, threads: threads.iter().map(|&thread| self.describe_blocked(thread)).collect() };
        self.announce(Finding::Deadlock(&deadlock));
        self.report.deadlocks.push(deadlock);
    }

    fn describe_blocked(&self, thread: ThreadId) -> Blocked {
        let holds = self.threads[thread].held.iter();
        Blocked {
            thread: self.threads.name(thread).into(),
            waits_for: self.awaited(thread),
            holds: holds
                .map(|held| (self.describe_lock(held.lock, held.shared), vec![held.taken_at]))
                .collect(),
            stack: self.stack_of(thread),
        }
    }

    /// What a blocked thread waits for, in the user's terms.
    pub(crate) fn awaited(&self, thread: ThreadId) -> Awaited {
        let name = |thread| String::from(self.threads.name(thread));
        let lock = |lock, shared| {
            // Of several readers, one that is blocked itself is the one to blame.
            let is_running =
                |&holder: &ThreadId| self.threads.get(holder).is_some_and(|it| it.waiting.is_none());
            let holder = self.holders(lock).min_by_key(|holder| (is_running(holder), *holder == thread));
            let holder_ended = holder.is_some_and(|holder| self.threads.get(holder).is_none());
            Awaited::Lock { lock: self.describe_lock(lock, shared), holder: holder.map(name), holder_ended }
        };
        match self.threads[thread].waiting.map(|waiting| waiting.on) {
            Some(Wait::Monitor(monitor)) => lock(monitor, false),
            Some(Wait::Queue { lock: Some(wanted), shared, .. }) => lock(wanted, shared),
            Some(Wait::Notification(monitor)) => Awaited::Notification(self.describe_lock(monitor, false)),
            Some(Wait::End(awaited)) => Awaited::Thread(name(awaited)),
            Some(Wait::Initializer(class)) => Awaited::Initializer {
                class: self.program[class].display_name.clone(),
                thread: self.initializers.runner(class).map(name).unwrap_or_default(),
            },
            Some(Wait::Resumption) => Awaited::Library("Thread.suspend".into()),
            Some(Wait::Queue { lock: None, .. } | Wait::Sleep) | None => self.library_call(thread),
        }
    }

    /// The library method that the program called.
    fn library_call(&self, thread: ThreadId) -> Awaited {
        let stack = self.call_stack(thread);
        let in_library: Vec<_> =
            stack.frames().take_while(|&(pc, _)| self.role_at(pc) != Role::Program).collect();
        let Some(&(pc, base)) = in_library.last().filter(|_| in_library.len() <= stack.callers.len()) else {
            return Awaited::Work;
        };
        Awaited::Library(self.name_call(stack, pc, base))
    }

    /// The method of a frame, named after its receiver's class.
    pub(crate) fn name_call(&self, stack: &CallStack, pc: Pc, base: u32) -> String {
        let method = self.program.method_at(pc);
        let receiver = method.has_this.then(|| self.class_of(Ref(stack.registers[base as usize] as u32)));
        // A program knows these classes by their interfaces only.
        let class = match self.program[receiver.unwrap_or(method.class)].display_name.as_str() {
            "LockCondition" => "Condition",
            "Delivery" => "Subscription",
            class => class,
        };
        format!("{class}.{}", method.name)
    }
}
