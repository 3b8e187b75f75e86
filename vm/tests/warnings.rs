//! Idioms that must get an atomicity or a no-progress warning, and their near misses, which must not.

use std::io;

use racevm_lang::bytecode::Program;
use racevm_lang::{Input, SourceOptions, compile};
use racevm_vm::{Captured, Checker, Execution, Options, Search, Warning};

/// Two threads run the two bodies, in which `me` is 0 and 1.
fn program(first: &str, second: &str) -> Program {
    let source = format!(
        "import java.util.*; import java.util.concurrent.*; import java.util.concurrent.atomic.*;
        import java.util.concurrent.locks.*;
        class T {{
            static class Node {{ Node next; Node() {{}} Node(Node next) {{ this.next = next; }} }}
            static volatile int n, turn, one = 1;
            static volatile boolean flag, hungry = true;
            static volatile Node head;
            static volatile List<Integer> copied = List.of();
            static int balance = 10;
            static final Object monitor = new Object();
            static final Lock[] locks = {{new ReentrantLock(), new ReentrantLock()}};
            static final Semaphore mutex = new Semaphore(1), signal = new Semaphore(0);
            static final AtomicInteger atomic = new AtomicInteger(1);
            static final AtomicIntegerArray slots = new AtomicIntegerArray(2);
            static final AtomicReference<Node> top = new AtomicReference<>();
            static final Map<String, Integer> map = new ConcurrentHashMap<>(Map.of(\"old\", 0));
            static final Set<String> set = Collections.synchronizedSet(new HashSet<>());
            static final List<Integer> list = new Vector<>();
            static final Queue<Integer> queue = new ConcurrentLinkedQueue<>(List.of(1, 2));
            static synchronized int get() {{ return balance; }}
            static synchronized void set(int value) {{ balance = value; }}
            static synchronized void add(int amount) {{ balance += amount; }}
            static synchronized boolean has(int amount) {{ return balance >= amount; }}
            static synchronized void withdraw(int amount) {{ if (balance >= amount) balance -= amount; }}
            static void first(int me) throws Exception {{ {first} }}
            static void second(int me) throws Exception {{ {second} }}
            public static void main(String[] args) {{
                new Thread(() -> {{ try {{ first(0); }} catch (Exception e) {{}} }}).start();
                new Thread(() -> {{ try {{ second(1); }} catch (Exception e) {{}} }}).start();
            }}
        }}"
    );
    compile(&Input::Text(vec![("T.java".into(), source)]), &SourceOptions::default()).expect(first)
}

fn summary(warning: &Warning) -> String {
    match warning {
        Warning::Atomicity(it) => {
            format!("{} {}", if it.by_branch { "checks" } else { "loses" }, it.variable)
        }
        Warning::NoProgress(it) => if it.is_livelock { "livelock" } else { "stuck" }.into(),
        other => format!("{other:?}"),
    }
}

/// A case is a body for both threads, or two with ` | ` between them. Each warning must also replay.
fn assert_warns(cases: &[(&str, &str)]) {
    let wrong = |&(bodies, expected): &(&str, &str)| {
        let (first, second) = bodies.split_once(" | ").unwrap_or((bodies, bodies));
        let (program, search) = (program(first, second), Search { schedules: Some(3), ..Search::default() });
        let options = Options { max_steps: Some(30_000), ..Options::default() };
        let checked =
            Checker::new(&program, &options, &search).work(20_000_000).run(&mut io::empty(), &()).unwrap();
        assert!(checked.verdict.failures.is_empty(), "{bodies}");
        let mut found: Vec<_> = checked.warnings.iter().map(|warned| summary(&warned.warning)).collect();
        for (warned, found) in checked.warnings.iter().zip(&found) {
            let options = Options { seed: warned.seed, schedule: warned.schedule.clone(), ..options.clone() };
            let mut host = Captured::default();
            let (_, again) =
                Execution::builder(&program, &options).start(&mut host).unwrap().run_with_warnings();
            assert!(again.iter().any(|it| summary(it) == *found), "{bodies} does not replay");
        }
        found.dedup();
        (found.join(", ") != expected).then(|| format!("{bodies}\n  gives {found:?}, not {expected:?}"))
    };
    let wrong: Vec<_> = cases.iter().filter_map(wrong).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn lost_updates() {
    assert_warns(&[
        ("n++;", "loses T.n"),
        ("for (int i = 0; i < 50; i++) n += 2;", "loses T.n"),
        ("int seen = n; Thread.sleep(5); n = Math.abs(seen) + 1;", "loses T.n"),
        ("set(get() + 1);", "loses T.balance"),
        (
            "mutex.acquire(); int seen = balance; mutex.release(); mutex.acquire(); balance = seen + 1; mutex.release();",
            "loses T.balance",
        ),
        ("atomic.set(atomic.get() * 2);", "loses T.atomic"),
        ("slots.set(1, slots.get(1) + 1);", "loses T.slots"),
        ("map.put(\"old\", map.get(\"old\") + 1);", "loses T.map"),
        ("map.put(\"new\", map.getOrDefault(\"new\", 0) + 1);", "loses T.map"),
        ("head = new Node(head);", "loses T.head"),
        ("Node node = new Node(); node.next = top.get(); top.set(node);", "loses T.top"),
        (
            "List<Integer> longer = new ArrayList<>(copied); longer.add(me); copied = longer;",
            "loses T.copied",
        ),
    ]);
}

#[test]
fn check_then_act() {
    assert_warns(&[
        ("if (head == null) head = new Node();", "checks T.head"),
        ("if (head == null) synchronized (monitor) { head = new Node(); }", "checks T.head"),
        ("if (flag) return; flag = true; list.add(me);", "checks T.flag"),
        ("if (has(10)) add(-10);", "checks T.balance"),
        ("if (get() < 10) throw new Exception(); add(-10);", "checks T.balance"),
        ("while (atomic.get() > 0) atomic.decrementAndGet();", "checks T.atomic"),
        ("for (int i = 1; i < 4; i++) if (2 * i + me > n) n = 2 * i + me;", "checks T.n"),
        ("if (!map.containsKey(\"new\")) map.put(\"new\", me);", "checks T.map"),
        ("Integer known = map.get(\"new\"); if (known == null) map.put(\"new\", me);", "checks T.map"),
        ("if (!set.contains(\"a\")) set.add(\"a\");", "checks T.set"),
        ("if (list.size() < 1) list.add(me);", "checks T.list"),
        ("if (!queue.isEmpty()) queue.remove();", "checks T.queue"),
    ]);
}

#[test]
fn updates_that_are_whole_or_tested_again() {
    let quiet = [
        "add(1); add(2);",
        "synchronized (T.class) { set(get() + 1); }",
        "int old; do old = atomic.get(); while (!atomic.compareAndSet(old, old + 1));",
        "Node old; do old = top.get(); while (!top.compareAndSet(old, new Node(old)));",
        "if (atomic.get() < 5 + me) atomic.accumulateAndGet(5 + me, Math::max);",
        "if (atomic.get() > 0 && atomic.decrementAndGet() < 0) atomic.incrementAndGet();",
        "if (head == null) synchronized (monitor) { if (head == null) head = new Node(); }",
        "if (has(10)) withdraw(10);",
        "if (map.get(\"new\") == null) map.putIfAbsent(\"new\", me);",
        "if (map.containsKey(\"old\")) map.merge(\"old\", 1, Integer::sum);",
        "String key = \"k\" + me; map.put(key, map.getOrDefault(key, 0) + 1);",
        "if (!set.contains(\"a\") && set.add(\"a\")) list.add(me);",
        "while (!queue.isEmpty()) { Integer next = queue.poll(); if (next != null) list.add(next); }",
        "System.out.println(n); n = me + 1;",
        "if (hungry) hungry = false;",
        "assert atomic.get() > 0; atomic.incrementAndGet();",
        "atomic.incrementAndGet(); if (atomic.get() > 3) throw new Exception(); atomic.decrementAndGet();",
    ];
    assert_warns(&quiet.map(|bodies| (bodies, "")));
}

#[test]
fn threads_that_mean_to_take_turns() {
    let quiet = [
        "while (atomic.getAndSet(0) == 0) {} balance++; atomic.set(1);",
        "while (true) { while (flag) {} if (atomic.compareAndSet(1, 0)) break; } flag = true; flag = false; atomic.set(1);",
        "slots.set(me, 1); turn = me; while (slots.get(1 - me) == 1 && turn == me) {} balance++; slots.set(me, 0);",
        "for (int i = 0; i < 3; i++) { while (turn != me) {} turn = 1 - turn; }",
        "for (int i = 0; !flag; i++) if (i == 2) flag = true;",
        "synchronized (monitor) { while (n < 1) monitor.wait(); n--; } | synchronized (monitor) { n++; monitor.notify(); }",
        "boolean got; synchronized (T.class) { got = balance > 0; if (got) balance--; } if (got) add(1);",
        "for (int i = 0; i < 3; i++) if (atomic.get() > 0) atomic.decrementAndGet(); | atomic.incrementAndGet();",
        "while (!queue.isEmpty()) queue.remove(); | queue.add(3);",
        "int saved = n; mutex.release(); signal.acquire(); n = saved; | mutex.acquire(2); n = 7; signal.release();",
    ];
    assert_warns(&quiet.map(|bodies| (bodies, "")));
}

#[test]
fn loops_that_get_nowhere() {
    assert_warns(&[
        ("while (!flag) {}", "stuck"),
        ("while (!flag) Thread.sleep(10); | while (true) Thread.sleep(1000);", "stuck"),
        (
            "while (hungry) { if (turn != me) Thread.sleep(1); else if (one == 1) turn = 1 - me; else hungry = false; }",
            "livelock",
        ),
        (
            "while (hungry) {
                if (turn != me) { Thread.sleep(1); continue; }
                if (one == 1) { System.out.println(me + \": after you\"); turn = 1 - me; continue; }
                hungry = false;
            }",
            "livelock",
        ),
    ]);
}

#[test]
fn loops_that_get_things_done() {
    let quiet = [
        "while (true) synchronized (monitor) { Thread.sleep(1); }",
        "while (!flag) { atomic.incrementAndGet(); Thread.sleep(1); }",
        "while (!flag) { locks[0].lock(); System.out.println(me + \" eats\"); locks[0].unlock(); Thread.sleep(1); }",
        "while (true) { if (flag) break; while (turn != me) Thread.sleep(1); System.out.println(me); turn = 1 - me; }",
        "while (true) { mutex.acquire(); turn = 1 - turn; signal.release(); } | while (turn != 2) { signal.acquire(); mutex.release(); }",
        "for (long i = 0; i < 1L << 40; i++) Thread.yield();",
        "java.math.BigInteger big = java.math.BigInteger.ONE; while (big.signum() > 0) big = big.add(java.math.BigInteger.ONE);",
        "while (!flag) Thread.sleep(1); | Thread.sleep(100_000_000); flag = true;",
    ];
    assert_warns(&quiet.map(|bodies| (bodies, "")));
}
