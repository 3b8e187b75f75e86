//! Each `fix` of a warning works: a program that follows it is free of findings and warnings.

use rayon::prelude::*;
use serde_json::Value;

use crate::racevm::{Scratch, with_report};

/// A body that is warned of, words of its fix, and a body for each way that the fix offers.
type Mending<'a> = (&'a str, &'a str, &'a [&'a str]);

const MEMBERS: &str = "
    static volatile int n, turn;
    static volatile double sum;
    static volatile boolean flag, hungry = true;
    static volatile String name;
    static class Holder { static final String NAME = new String(); }
    static int balance = 1;
    static synchronized int get() { return balance; }
    static synchronized void set(int value) { balance = value; }
    static final AtomicInteger count = new AtomicInteger(1);
    static final AtomicBoolean taken = new AtomicBoolean();
    static final AtomicReference<String> text = new AtomicReference<>(\"\");
    static final Map<String, Integer> map = new ConcurrentHashMap<>();
    static final Set<String> names = Collections.synchronizedSet(new HashSet<>());
    static final CopyOnWriteArrayList<String> copied = new CopyOnWriteArrayList<>();
    static final List<Integer> list = Collections.synchronizedList(new ArrayList<>());
    static final Queue<Integer> queue = new ConcurrentLinkedQueue<>(List.of(1, 2));
    static int bad() { throw new IllegalStateException(); }
    static class Bad extends RecursiveAction { protected void compute() { bad(); } }";

/// Checks a program in which the body runs in so many threads, as `me` 0 and 1.
fn check(body: &str, threads: usize) -> Value {
    let source = format!(
        "import java.util.*; import java.util.concurrent.*; import java.util.concurrent.atomic.*;
        public class Main {{ {MEMBERS}
            static void work(int me) throws Exception {{ {body} }}
            public static void main(String[] args) {{
                for (int i = 0; i < {threads}; i++) {{
                    int me = i;
                    Thread thread = new Thread(() -> {{ try {{ work(me); }} catch (Exception e) {{ }} }});
                    thread.start();
                }}
            }}
        }}"
    );
    let folder = Scratch::new().with("Main.java", source);
    with_report(&folder.path("Main.java"), &["check", "--schedules", "20", "--max-steps", "30000"])
        .expect(body)
        .1
}

fn assert_mends(threads: usize, cases: &[Mending]) {
    let faults = |&(broken, words, mended): &Mending| {
        let fix = check(broken, threads)["warnings"][0]["fix"].to_string();
        let unfit = (!fix.contains(words)).then(|| format!("{broken}\n  gets the fix {fix}"));
        let is_clear = |report: Value| report["outcome"] == "clean" && report["warnings"][0].is_null();
        let unmended = mended.iter().filter(move |body| !is_clear(check(body, threads)));
        unfit.into_iter().chain(unmended.map(|body| format!("{body}\n  is not clear"))).collect::<Vec<_>>()
    };
    let faults: Vec<_> = cases.par_iter().flat_map_iter(faults).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn of_fields_and_atomics() {
    assert_mends(
        2,
        &[
            ("n++;", "AtomicInteger", &["count.incrementAndGet();", "synchronized (Main.class) { n++; }"]),
            ("sum += 0.5;", "one lock", &["synchronized (Main.class) { sum += 0.5; }"]),
            (
                "if (!flag) { flag = true; count.incrementAndGet(); }",
                "AtomicBoolean",
                &[
                    "if (taken.compareAndSet(false, true)) balance++;",
                    "synchronized (Main.class) { if (!flag) flag = true; }",
                ],
            ),
            (
                "if (name == null) name = new String();",
                "holder class",
                &[
                    "if (name == null) synchronized (Main.class) { if (name == null) name = new String(); }",
                    "Holder.NAME.length();",
                ],
            ),
            ("set(get() + 1);", "Hold the lock", &["synchronized (Main.class) { set(get() + 1); }"]),
            ("count.set(count.get() * 2);", "addAndGet", &["count.updateAndGet(it -> it * 2);"]),
            ("text.set(text.get() + me);", "updateAndGet", &["text.updateAndGet(it -> it + me);"]),
            (
                "taken.set(taken.get() ^ true);",
                "compareAndSet",
                &["boolean seen; do seen = taken.get(); while (!taken.compareAndSet(seen, !seen));"],
            ),
            (
                "if (count.get() > 0) count.decrementAndGet();",
                "compareAndSet(seen, next)",
                &[
                    "int seen; do seen = count.get(); while (seen > 0 && !count.compareAndSet(seen, seen - 1));",
                ],
            ),
        ],
    );
}

#[test]
fn of_collections() {
    assert_mends(
        2,
        &[
            (
                "if (!map.containsKey(\"a\")) map.put(\"a\", me);",
                "putIfAbsent",
                &["map.putIfAbsent(\"a\", me);", "map.computeIfAbsent(\"a\", key -> me);"],
            ),
            (
                "map.put(\"a\", map.getOrDefault(\"a\", 0) + 1);",
                "merge",
                &["map.merge(\"a\", 1, Integer::sum);"],
            ),
            (
                "if (!names.contains(\"a\")) names.add(\"a\");",
                "whether they changed",
                &["if (names.add(\"a\")) balance++;"],
            ),
            (
                "if (!copied.contains(\"a\")) copied.add(\"a\");",
                "addIfAbsent",
                &["copied.addIfAbsent(\"a\");"],
            ),
            ("if (!queue.isEmpty()) queue.remove();", "`poll` returns null", &["queue.poll();"]),
            (
                "if (list.size() < 1) list.add(me);",
                "`synchronized` block",
                &["synchronized (list) { if (list.size() < 1) list.add(me); }"],
            ),
        ],
    );
}

#[test]
fn of_loops() {
    assert_mends(
        2,
        &[
            (
                "if (me == 0) { while (!flag) {} } else { bad(); flag = true; }",
                "finally",
                &["if (me == 0) { while (!flag) {} } else try { bad(); } finally { flag = true; }"],
            ),
            (
                "while (hungry) { if (turn != me) Thread.sleep(1); else if (n == 0) turn = 1 - me; else hungry = false; }",
                "fixed priority",
                &[
                    "while (hungry) { if (turn != me) Thread.sleep(1); else if (me == 0) turn = 1; else hungry = false; }",
                ],
            ),
        ],
    );
}

#[test]
fn of_tasks() {
    assert_mends(1, &[
        ("new Thread(() -> n = 1).run();", "`start()`", &["Thread other = new Thread(() -> n = 1); other.start(); other.join();"]),
        ("try (var pool = Executors.newFixedThreadPool(1)) { pool.submit(Main::bad); }", "call `get()`", &[
            "try (var pool = Executors.newFixedThreadPool(1)) { pool.submit(Main::bad).get(); }",
            "Thread.setDefaultUncaughtExceptionHandler((thread, e) -> {});
            try (var pool = Executors.newFixedThreadPool(1)) { pool.execute(Main::bad); }",
        ]),
        (
            "try (var pool = Executors.newScheduledThreadPool(1)) {
                pool.scheduleAtFixedRate(Main::bad, 0, 1, TimeUnit.SECONDS); Thread.sleep(2500);
            }",
            "`try`",
            &["try (var pool = Executors.newScheduledThreadPool(1)) {
                Runnable task = () -> { try { bad(); } catch (RuntimeException e) { pool.shutdown(); } };
                pool.scheduleAtFixedRate(task, 0, 1, TimeUnit.SECONDS); pool.awaitTermination(1, TimeUnit.MINUTES);
            }"],
        ),
        ("CompletableFuture.runAsync(Main::bad); Thread.sleep(9);", "`exceptionally`", &[
            "CompletableFuture.runAsync(Main::bad).join();",
            "CompletableFuture.runAsync(Main::bad).exceptionally(e -> null); Thread.sleep(9);",
            "CompletableFuture.runAsync(Main::bad).whenComplete((none, e) -> {}); Thread.sleep(9);",
        ]),
        ("new Bad().fork(); Thread.sleep(9);", "`invoke`", &["new Bad().fork().join();", "new Bad().invoke();"]),
        (
            "try (var scope = new StructuredTaskScope.ShutdownOnFailure()) { scope.fork(Main::bad); scope.join(); }",
            "throwIfFailed",
            &["try (var scope = new StructuredTaskScope.ShutdownOnFailure()) { scope.fork(Main::bad); scope.join().throwIfFailed(); }"],
        ),
    ]);
}
