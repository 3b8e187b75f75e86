//! Happens-before in the plainest way: full vector clocks, and every access kept for ever.

use std::collections::BTreeMap;

use racevm_detector::{Access, AccessKind, Conflict, Event, SyncId, ThreadId};

use crate::executions::Variable;

type Clock = BTreeMap<ThreadId, u64>;

#[derive(Default)]
pub struct Reference {
    current: ThreadId,
    threads: BTreeMap<ThreadId, Clock>,
    syncs: BTreeMap<SyncId, Clock>,
    accesses: BTreeMap<Variable, Vec<(Conflict, u64)>>,
}

fn join(into: &mut Clock, from: &Clock) {
    for (&thread, &time) in from {
        let known = into.entry(thread).or_default();
        *known = time.max(*known);
    }
}

impl Reference {
    fn clock(&mut self, thread: ThreadId) -> &mut Clock {
        self.threads.entry(thread).or_insert_with(|| Clock::from([(thread, 1)]))
    }

    /// The thread's clock, after which it ticks.
    fn publish(&mut self, thread: ThreadId) -> Clock {
        let before = self.clock(thread).clone();
        self.clock(thread).insert(thread, before[&thread] + 1);
        before
    }

    pub fn event(&mut self, event: &Event) {
        let current = self.current;
        match *event {
            Event::Schedule { thread, .. } => self.current = thread,
            Event::Fork { child } => {
                let parent = self.publish(current);
                join(self.clock(child), &parent);
            }
            Event::Join { child } => {
                let child = self.publish(child);
                join(self.clock(current), &child);
            }
            Event::Release { sync } => {
                let releaser = self.publish(current);
                join(self.syncs.entry(sync).or_default(), &releaser);
            }
            Event::Acquire { sync } => {
                let released = self.syncs.entry(sync).or_default().clone();
                join(self.clock(current), &released);
            }
            Event::Forget { sync } => drop(self.syncs.remove(&sync)),
            Event::Barrier { ref threads } => {
                let mut all = Clock::new();
                threads.iter().for_each(|&thread| join(&mut all, &self.publish(thread)));
                threads.iter().for_each(|&thread| join(self.clock(thread), &all));
            }
            _ => {}
        }
    }

    /// Every earlier access that this one races with.
    pub fn races(&mut self, variable: Variable, access: &Access) -> Vec<Conflict> {
        let clock = self.clock(self.current).clone();
        let racing = self.accesses.entry(variable).or_default().iter().filter(|(earlier, time)| {
            let one_writes = earlier.kind == AccessKind::Write || access.kind == AccessKind::Write;
            one_writes && clock.get(&earlier.thread).is_none_or(|known| known < time)
        });
        racing.map(|&(earlier, _)| earlier).collect()
    }

    pub fn record(&mut self, variable: Variable, access: &Access) {
        let thread = self.current;
        let time = self.clock(thread)[&thread];
        let made = Conflict { thread, kind: access.kind, site: access.site };
        self.accesses.entry(variable).or_default().push((made, time));
    }
}
