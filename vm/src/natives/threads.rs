//! Natives for threads, synchronisation and time.

use racevm_detector::ThreadId;
use racevm_gc::Ref;

use super::Body;
use crate::End;
use crate::check::{Location, Touch};
use crate::machine::{Abrupt, Machine};
use crate::schedule::scramble;
use crate::threads::Timeout;

/// Program time starts at 2024-01-15 09:00 UTC.
const START_MILLIS: u64 = 1_705_309_200_000;

pub(super) fn bind(name: &str) -> Option<Body> {
    Some(match name {
        "adopt" => runtime!(|vm, thread: Ref, name: Ref| vm.adopt(thread, vm.text(name))),
        "start" => runtime!(|vm, thread: Ref, name: Ref, daemon: bool| vm.start_thread(
            thread,
            vm.text(name),
            daemon
        )?),
        "rename" => runtime!(|vm, thread: Ref, name: Ref| vm.rename(thread, name)),
        "currentThread" => runtime!(|vm| vm.threads[vm.current].object),
        "state" => runtime!(|vm, thread: Ref| vm.observe_state(thread) as u32),
        "isAlive" => runtime!(|vm, thread: Ref| vm.observe_alive(thread).is_some()),
        "threadCount" => runtime!(|vm| vm.count_threads()),
        "threadAt" => runtime!(|vm, index: u32| vm.hand_out(vm.threads.live.get(index as usize).copied())),
        "join" => runtime!(|vm, thread: Ref, timeout: Timeout| vm.join(thread, timeout)?),
        "sleep" => runtime!(|vm, nanos: i64| vm.sleep(nanos.max(0) as u64)?),
        "yieldNow" => runtime!(|vm| vm.switch_soon = true),
        "interrupt" => runtime!(|vm, thread: Ref| vm.interrupt(thread)),
        "isInterrupted" => runtime!(|vm, thread: Ref, clear: bool| vm.is_interrupted(thread, clear)),

        "monitorWait" => runtime!(|vm, object: Ref, timeout: Timeout| vm.monitor_wait(object, timeout)?),
        "monitorNotify" => runtime!(|vm, object: Ref, all: bool| vm.monitor_notify(object, all)?),
        "holdsLock" => runtime!(|vm, object: Ref| vm.owned_monitor(object).is_some()),

        "await" => runtime!(|vm, queue: Ref, lock: Option<Ref>, timeout: Timeout, flags: u32| {
            vm.await_in(queue, lock, timeout, flags)? as u32
        }),
        "wake" => runtime!(|vm, queue: Ref| {
            let woken = vm.wake_first(queue);
            vm.hand_out(woken)
        }),
        "wakeAll" => runtime!(|vm, queue: Ref| while vm.wake_first(queue).is_some() {}),
        "waiterCount" => runtime!(|vm, queue: Ref| vm.observe_queue(queue).len() as u32),
        "waiterAt" => {
            runtime!(|vm, queue: Ref, index: u32| {
                let waiter = vm.observe_queue(queue).get(index as usize).copied();
                vm.hand_out(waiter)
            })
        }
        "switchPoint" => runtime!(|vm| vm.switch_point_in_runtime()?),

        "release" => runtime!(|vm, object: Ref| vm.release_object(object)),
        "acquire" => runtime!(|vm, object: Ref| vm.acquire_object(object)),
        "locked" => runtime!(|vm, lock: Ref, shared: bool| vm.library_locked(lock, shared)),
        "unlocked" => runtime!(|vm, lock: Ref, shared: bool| vm.library_unlocked(lock, shared)),
        "barrier" => runtime!(|vm, queue: Ref| vm.pass_barrier(queue)),

        "nanoTime" => runtime!(|vm| vm.read_clock()),
        "timeoutClock" => runtime!(|vm| vm.read_timeout_clock()),
        "currentTimeMillis" => runtime!(|vm| START_MILLIS + vm.read_clock() / 1_000_000),
        "entropy" => runtime!(|vm| {
            vm.report.used_randomness = true;
            vm.draw()
        }),
        "halt" => Body::Runtime(|vm, status| Err(Abrupt::End(End::Exited(vm.stack.get(status) as i32)))),
        _ => return None,
    })
}

impl Machine<'_> {
    fn rename(&mut self, object: Ref, name: Ref) {
        if let Some(thread) = self.thread_of(object) {
            self.threads.rename(thread, self.text(name));
        }
    }

    /// Gives the current thread another's `Thread` object, which is a way for it to escape.
    fn hand_out(&mut self, thread: Option<ThreadId>) -> Ref {
        let object = thread.map_or(Ref::NULL, |thread| self.threads[thread].object);
        self.pass_read_barrier(object);
        object
    }

    /// Any step may end a thread, so counting them commutes with none.
    fn count_threads(&mut self) -> u32 {
        self.touch(Location::EVERYTHING, Touch::Write);
        self.touch(Location::WORLD, Touch::Read);
        self.threads.live.len() as u32
    }

    fn read_clock(&mut self) -> u64 {
        // The concurrent classes read it for their delays, and pass on only whether those are over.
        let reader = &self.program[self.program.method_at(self.stack.pc).class];
        if !reader.name.starts_with("java.util.concurrent") {
            self.report.read_clock = true;
            self.clock.note_reading(self.steps);
        }
        self.spin.note_clock_read();
        self.now()
    }

    /// It stands still while a strategy holds threads back, so that no timeout expires for that reason.
    fn read_timeout_clock(&mut self) -> u64 {
        self.spin.note_clock_read();
        self.now().saturating_sub(self.control.held_back)
    }

    /// Each thread has its own series, so that drawing does not depend on the schedule.
    pub(super) fn draw(&mut self) -> u64 {
        self.spin.note_effect();
        let draws = &mut self.threads[self.current].draws;
        *draws += 1;
        scramble(scramble(self.seed, self.current.0.into()), *draws)
    }
}
