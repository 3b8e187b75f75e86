//! Why threads wait for ever, and what usually mends that.

use racevm_lang::bytecode::{Pc, Program};
use racevm_vm::{Awaited, Blocked, Deadlock, DeadlockKind, Lock};

use super::code::Code;
use super::permits::{Kind, Permit};
use super::waits::{Guard, Verbs};
use super::{Advice, spelling};
use crate::report::text;

/// The most threads, each at a place of its own, among which the cause is looked for.
const MAX_EXAMINED: usize = 50;

const BOUNDED_POOLS: [&str; 4] = [
    "newFixedThreadPool",
    "newSingleThreadExecutor",
    "newScheduledThreadPool",
    "newSingleThreadScheduledExecutor",
];

impl Advice {
    pub fn on_deadlock(program: &Program, deadlock: &Deadlock) -> Advice {
        // A cycle through a join, which an interrupt could break, is only found once nothing can run.
        let awaited = || deadlock.threads.iter().map(|blocked| &blocked.waits_for);
        if deadlock.kind == DeadlockKind::LockCycle
            || awaited().all(|it| matches!(it, Awaited::Thread(_) | Awaited::Initializer { .. }))
        {
            return on_cycle(&deadlock.threads);
        }
        let code = Code { program };
        let has_bounded_pool = code.ever_calls("Executors", &BOUNDED_POOLS)
            || code.ever_calls("ThreadPoolExecutor", &["<init>"]);
        let completes_by_hand = code.ever_calls("CompletableFuture", &["<init>"]);
        let stall = Stall { code, threads: &deadlock.threads, has_bounded_pool, completes_by_hand };
        let mut examined: Vec<&Blocked> = Vec::new();
        for blocked in &deadlock.threads {
            let is_like = |other: &&Blocked| other.stack == blocked.stack && other.holds == blocked.holds;
            if examined.len() < MAX_EXAMINED && !examined.iter().any(is_like) {
                examined.push(blocked);
            }
        }
        // The likeliest cause comes first. Joins and waits for locks mostly follow from another wait.
        let causes = [
            Stall::abandoned_lock,
            Stall::queued_writer,
            Stall::kept_lock,
            Stall::kept_permit,
            Stall::starved_pool,
            Stall::untested_wait,
            Stall::waiting_task,
            Stall::tested_wait,
            Stall::unreturned_permit,
            Stall::library_wait,
        ];
        let found =
            causes.iter().find_map(|cause| examined.iter().find_map(|blocked| cause(&stall, blocked)));
        found.unwrap_or_else(|| {
            Advice::new("Every thread that is left waits for another.", "Make sure that each wait can end.")
        })
    }
}

/// The writer behind which a thread waits for a read lock that no writer holds.
pub(in crate::report) fn writer_ahead<'t>(reader: &Blocked, threads: &'t [Blocked]) -> Option<&'t Blocked> {
    let Awaited::Lock { lock: wanted, holder: Some(holder), .. } = &reader.waits_for else { return None };
    let reads =
        |other: &Blocked| other.thread == *holder && other.holds.iter().any(|(held, _)| held == wanted);
    let for_writing = Lock { name: wanted.name.clone(), shared: false };
    let writes = |other: &Blocked| other.holds.iter().any(|(held, _)| *held == for_writing);
    if !wanted.shared || !threads.iter().any(reads) || threads.iter().any(writes) {
        return None;
    }
    threads.iter().find(|other| wanted_by(other) == Some(&for_writing))
}

fn wanted_by(blocked: &Blocked) -> Option<&Lock> {
    if let Awaited::Lock { lock, .. } = &blocked.waits_for { Some(lock) } else { None }
}

fn on_cycle(threads: &[Blocked]) -> Advice {
    let any = |test: fn(&Awaited) -> bool| threads.iter().any(|blocked| test(&blocked.waits_for));
    if any(|awaited| matches!(awaited, Awaited::Initializer { .. })) {
        Advice::new(
            "No other thread can use a class until its static initialiser has finished, and this one waits for such a thread.",
            "Keep static initialisers from waiting for threads, and from using classes whose initialisers use them.",
        )
    } else if !any(|awaited| matches!(awaited, Awaited::Lock { .. })) {
        Advice::new(
            "A join returns only when that thread has ended, and none of these can end first.",
            "Remove one of the joins.",
        )
    } else if any(|awaited| matches!(awaited, Awaited::Thread(_))) {
        Advice::new(
            "A thread keeps its locks while it waits in `join()`, and the thread that it waits for needs one of them.",
            "Release the lock before calling `join()`.",
        )
    } else if threads.iter().all(upgrades) {
        Advice::new(
            "The thread itself holds the lock in a way that keeps it out: a read lock cannot be upgraded to a write lock.",
            "Release the read lock before taking the write lock, and test the condition again afterwards.",
        )
    } else if threads.len() == 1 {
        Advice::new(
            "The thread holds this lock already, and the lock is not reentrant.",
            "Release the lock before taking it again, or use a ReentrantLock or ReentrantReadWriteLock.",
        )
    } else {
        Advice::new(
            "Each thread holds a lock that the next one needs, and none lets go before it has the other lock too.",
            "Make all threads take these locks in the same order.",
        )
    }
}

fn upgrades(blocked: &Blocked) -> bool {
    let is_read =
        |wanted: &Lock| blocked.holds.iter().any(|(held, _)| held.shared && held.name == wanted.name);
    wanted_by(blocked).is_some_and(is_read)
}

/// Threads of which none can run. Each method explains one thread's wait by one cause, if that fits.
struct Stall<'a> {
    code: Code<'a>,
    threads: &'a [Blocked],
    /// The program makes a pool that cannot grow at will.
    has_bounded_pool: bool,
    /// The program makes a CompletableFuture that no task stands behind.
    completes_by_hand: bool,
}

impl Stall<'_> {
    fn abandoned_lock(&self, blocked: &Blocked) -> Option<Advice> {
        let Awaited::Lock { lock, holder: Some(holder), holder_ended: true } = &blocked.waits_for else {
            return None;
        };
        // The holder may have had the other side of a read-write lock.
        let lock =
            if text::lock(lock).starts_with("the lock") { text::lock(lock) } else { lock.name.clone() };
        Some(Advice::new(
            format!("{} ended while it held {lock}, so nobody can release it.", text::thread(holder)),
            "Call `unlock()` in a `finally` block, once for each `lock()`.",
        ))
    }

    fn queued_writer(&self, blocked: &Blocked) -> Option<Advice> {
        let writer = text::thread(&writer_ahead(blocked, self.threads)?.thread);
        let why = format!(
            "Only readers hold {}, but a new reader queues behind a waiting writer: {} waits for {writer}, and \
             {writer} for a reader that is itself waiting.",
            wanted_by(blocked)?.name,
            text::thread(&blocked.thread),
        );
        let fix = "Treat a read lock like any other lock: take several in the same order in all threads, and \
                   release it before waiting for another thread.";
        Some(Advice::new(why, fix))
    }

    fn kept_lock(&self, blocked: &Blocked) -> Option<Advice> {
        let is_wanted =
            |held: &&Lock| self.threads.iter().filter_map(wanted_by).any(|it| it.name == held.name);
        let kept = blocked.holds.iter().map(|(lock, _)| lock).find(is_wanted)?;
        let fix = match (&blocked.waits_for, self.verbs(blocked)) {
            (_, Some(Verbs { wait: "wait", .. })) => {
                "Do not wait while holding another lock: `wait()` releases only the lock of its own object."
                    .into()
            }
            (_, Some(_)) => {
                "Do not wait while holding another lock: `await()` releases only the lock of its Condition."
                    .into()
            }
            (Awaited::Library(method), _) => {
                format!("Release the lock before calling {method}.")
            }
            _ => return None,
        };
        let why = format!(
            "{} keeps {} while it waits, and that blocks the threads that could wake it.",
            text::thread(&blocked.thread),
            text::lock(kept)
        );
        Some(Advice { why, fix })
    }

    fn kept_permit(&self, blocked: &Blocked) -> Option<Advice> {
        let wanted = self.wanted_permit(blocked)?;
        let kept =
            Permit::held_at(self.code, &self.frames(blocked)).filter(|it| it.kind == Kind::Semaphore)?;
        let mut others = self.threads.iter().filter(|other| !std::ptr::eq(*other, blocked));
        others.any(|other| self.wanted_permit(other).is_some()).then(|| {
            let why = format!(
                "{} keeps its permit of `{}` while it waits for one of `{}`, and the threads that could release \
                 that wait for permits too.",
                text::thread(&blocked.thread),
                kept.name,
                wanted.name
            );
            let fix = "Acquire a semaphore that serves as a lock after those that count items or room, and \
                       acquire several such locks in the same order in all threads.";
            Advice::new(why, fix)
        })
    }

    fn starved_pool(&self, blocked: &Blocked) -> Option<Advice> {
        let mut workers = self.threads.iter().filter(|other| self.is_bounded_worker(other));
        let is_starved = self.is_bounded_worker(blocked) && workers.all(|worker| self.awaits_task(worker));
        is_starved.then(|| {
            let why = format!(
                "{} runs a task that waits for another task, and keeps its place in the pool meanwhile. Once all \
                 workers do that, none is left to run the tasks in the pool's queue.",
                text::thread(&blocked.thread)
            );
            let fix = "Submit the inner tasks to another pool, or use `Executors.newCachedThreadPool()`, which \
                       adds workers as needed. For recursive work, use a ForkJoinPool with `fork()` and `join()`.";
            Advice::new(why, fix)
        })
    }

    fn untested_wait(&self, blocked: &Blocked) -> Option<Advice> {
        let verbs @ Verbs { wait, wake, wake_all, .. } = self.verbs(blocked)?;
        let name = text::thread(&blocked.thread);
        let why = if !verbs.are_called(self.code, &[wake, wake_all]) {
            format!("{name} waits to be woken, but the program never calls `{wake}()` or `{wake_all}()`.")
        } else if Guard::of(self.code, &self.frames(blocked)) == Guard::Missing {
            format!(
                "{name} waits without first testing a condition under the lock. A {wake} is not remembered: one \
                 that comes before the wait, or goes to another object, is lost, and no thread is left to send more."
            )
        } else {
            return None;
        };
        let fix = format!(
            "Keep what is waited for in a variable. Holding the lock, wait with `while (!ready) {wait}();`, and \
             in the other thread set `ready` and call `{wake_all}()` on the same object."
        );
        Some(Advice { why, fix })
    }

    fn tested_wait(&self, blocked: &Blocked) -> Option<Advice> {
        let verbs @ Verbs { wake, wake_all, .. } = self.verbs(blocked)?;
        let name = text::thread(&blocked.thread);
        let object = match &blocked.waits_for {
            Awaited::Notification(monitor) => monitor.name.clone(),
            _ => self.receiver(blocked).unwrap_or_else(|| "its Condition".into()),
        };
        let why = format!("{name} waits for a condition, and no thread is left that could {wake} {object}.");
        let is_once = Guard::of(self.code, &self.frames(blocked)) == Guard::Once;
        let fix = format!(
            "{} `{wake_all}()` on that object after every change that a waiter tests. If the condition may never \
             come true, let the loop also test a flag that says so.",
            if is_once { "Wait in a `while` loop, not under an `if`, and call" } else { "Call" }
        );
        let reason = if verbs.are_called(self.code, &[wake]) {
            format!(
                "A `{wake}()` wakes only one waiter, which may be the wrong one, and is lost if it comes before the wait."
            )
        } else {
            format!(
                "Either the condition never came true, or no `{wake_all}()` followed: one from before the wait is lost."
            )
        };
        Some(Advice::new(format!("{why} {reason}"), fix))
    }

    fn unreturned_permit(&self, blocked: &Blocked) -> Option<Advice> {
        let permit = self.wanted_permit(blocked)?;
        let is_lock = permit.is_returned_in(self.code, &self.code.after(&self.frames(blocked)));
        // A thread that waits for something else may be the one with the permit.
        let is_bystander = |other: &Blocked| {
            matches!(other.waits_for, Awaited::Thread(_))
                || self.wanted_permit(other).is_some_and(|it| it.name == permit.name)
        };
        (is_lock && self.threads.iter().all(is_bystander)).then(|| {
            Advice::new(
                format!("`{}` has too few permits left, and no thread is left that could release one.", permit.name),
                "Call `release()` in a `finally` block, once for each `acquire()`, and start with enough permits. \
                 Unlike a lock, a semaphore also blocks the thread that holds it.",
            )
        })
    }

    /// Whether the pool has tasks in its queue is not known, so this only adds to the general advice.
    fn waiting_task(&self, blocked: &Blocked) -> Option<Advice> {
        let is_telling = self.is_bounded_worker(blocked) && !self.awaits_task(blocked);
        let general = || {
            self.unreturned_permit(blocked)
                .or_else(|| self.tested_wait(blocked))
                .or_else(|| self.library_wait(blocked))
        };
        let Advice { why, fix } = is_telling.then(general)??;
        Some(Advice::new(
            format!(
                "{why} A task that waits keeps its worker, and if no other is free, tasks in the pool's queue never start."
            ),
            format!("{fix} If tasks wait for each other, give the pool a thread for each of them."),
        ))
    }

    fn library_wait(&self, blocked: &Blocked) -> Option<Advice> {
        let Awaited::Library(method) = &blocked.waits_for else { return None };
        let call = self.receiver(blocked).map_or(method.clone(), |object| format!("{method} on {object}"));
        let fix = match method.split('.').next() {
            Some("CountDownLatch") => {
                "Call `countDown()` as often as the latch's count, in a `finally` block so that no path skips it."
            }
            Some("CyclicBarrier" | "Phaser") => {
                "Make sure that as many threads arrive as there are parties, in every round."
            }
            Some("Semaphore") => {
                "Make sure that every `acquire()` is matched by a `release()`, on every path."
            }
            _ => {
                "Make sure that another thread does what this one waits for, on every path. A thread that serves \
                 for ever needs an interrupt, a last message, or to be a daemon."
            }
        };
        let why =
            format!("{call} returns only when another thread acts, and all others have ended or wait too.");
        Some(Advice::new(why, fix))
    }

    fn frames(&self, blocked: &Blocked) -> Vec<Pc> {
        self.code.frames(&blocked.stack)
    }

    /// The program's call in which the thread waits, unless it waits for a lock.
    fn call(&self, blocked: &Blocked) -> Option<Pc> {
        self.frames(blocked).first().copied().filter(|_| wanted_by(blocked).is_none())
    }

    fn receiver(&self, blocked: &Blocked) -> Option<String> {
        let name = spelling::receiver(self.code.program, self.call(blocked)?)?;
        (!name.contains('(')).then(|| format!("`{name}`"))
    }

    fn verbs(&self, blocked: &Blocked) -> Option<Verbs> {
        Verbs::of_wait(self.code, self.call(blocked)?)
    }

    fn wanted_permit(&self, blocked: &Blocked) -> Option<Permit<'_>> {
        Permit::taken_by(self.code, self.call(blocked)?).filter(|permit| permit.kind == Kind::Semaphore)
    }

    fn awaits_task(&self, blocked: &Blocked) -> bool {
        self.call(blocked).is_some_and(|call| {
            self.code.calls(call, "FutureTask", &["get"])
                || self.code.calls(call, "ExecutorService", &["invokeAll", "invokeAny"])
                || self.code.calls(call, "CompletionService", &["take"])
                || (self.code.calls(call, "CompletableFuture", &["get", "join"]) && !self.completes_by_hand)
        })
    }

    fn is_bounded_worker(&self, blocked: &Blocked) -> bool {
        let is_worker = |&pc: &Pc| self.code.is_a(self.code.program.method_at(pc).class, "PoolWorker");
        self.has_bounded_pool && blocked.stack.iter().any(is_worker)
    }
}
