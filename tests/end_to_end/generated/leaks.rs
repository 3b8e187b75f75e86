//! However a reference gets out to another thread, the compiler must keep the checks on its object.
//!
//! Comparing runs with and without the filters cannot show that for a final field, which no option
//! checks. So these programs race by construction. In each case an object is published safely, by a random
//! route, and its maker then writes a field that another thread reads.

use std::collections::BTreeSet;

use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;

use super::{Sample, assert_none, seeds};
use crate::racevm::with_report;

const PROGRAMS: u64 = 6;
const CASES: usize = 25;

/// `CASES` stands for the classes, and `CALLS` for the statements that try them.
const TEMPLATE: &str = "import java.util.*;
import java.util.function.*;

class Leaks {
    static volatile Object published;
    static Object staged;

    record Pair(Object first, Object second) {}
    static class Parcel extends RuntimeException { Object content; }
    interface Hooked { void hook(); default void callHook() { hook(); } }
    static class Caller { Caller() { hook(); } void hook() {} }
    static class Fluent { Object self() { return this; } }

    static Object same(Object it) { return it; }
    static Object deep(Object it, int depth) { return depth == 0 ? it : deep(it, depth - 1); }
    static Object last(Object... all) { return all[all.length - 1]; }
    static Object swap(Object a, Object b, int turns) { return turns == 0 ? a : swap(b, a, turns - 1); }

    static void race(Runnable maker, Consumer<Object> reader) throws InterruptedException {
        published = null;
        Thread other = new Thread(() -> {
            while (published == null) Thread.yield();
            reader.accept(published);
        });
        other.start();
        maker.run();
        other.join();
    }

    CASES

    public static void main(String[] args) throws Exception {
        CALLS
    }
}";

/// How code gets hold of an object while it is constructed: what its class `Case` extends, and the members
/// of that class. `LEAK` publishes `this`, and `WRITE` sets the field.
const DURING_CONSTRUCTION: &[[&str; 2]] = &[
    ["", "Case() { LEAK WRITE }"],
    ["", "{ LEAK } Case() { WRITE }"],
    ["", "int early = leak(); int leak() { LEAK return 0; } Case() { WRITE }"],
    ["", "Case() { this(0); } Case(int n) { try { n /= n; } catch (ArithmeticException e) { LEAK } WRITE }"],
    ["", "Case() { new Inner(); WRITE } class Inner { Inner() { leak(); } } void leak() { LEAK }"],
    ["", "Case() { Runnable later = this::leak; later.run(); WRITE } void leak() { LEAK }"],
    ["", "Case() { String text = \"\" + this; WRITE } public String toString() { LEAK return \"\"; }"],
    ["implements Hooked", "Case() { callHook(); WRITE } public void hook() { LEAK }"],
    ["extends Caller", "Case() { WRITE } void hook() { LEAK }"],
    ["extends Fluent", "Case() { self(); published = self(); WRITE }"],
    ["extends Random", "Case() { super(1); WRITE } public void setSeed(long seed) { LEAK }"],
    ["extends Error", "Case() { WRITE } public Throwable fillInStackTrace() { LEAK return this; }"],
    ["extends Error", "Case() { published = fillInStackTrace(); WRITE }"],
    [
        "extends HashSet<String>",
        "Case() { super(List.of(\"\")); WRITE } public boolean add(String it) { LEAK return true; }",
    ],
    [
        "extends ArrayList<String>",
        "Case() { toString(); WRITE } public Iterator<String> iterator() { LEAK return super.iterator(); }",
    ],
];

/// The same for a finished object `made`: what its class extends, its members, and what its maker does.
const AFTER_CONSTRUCTION: &[[&str; 3]] = &[
    ["", "void leak() { LEAK }", "made.leak();"],
    ["", "public int hashCode() { LEAK return 0; }", "new HashSet<Object>().add(made);"],
    ["", "public String toString() { LEAK return \"\"; }", "String.valueOf(made);"],
    ["implements AutoCloseable", "public void close() { LEAK }", "try (made) {}"],
    ["extends Thread", "public void run() { LEAK }", "made.start();"],
    ["extends Error", "", "try { throw made; } catch (Error caught) { published = caught; }"],
];

/// Ways to pass the reference `FROM` on: a statement, and a member that it needs. `REST` goes on with it
/// as `TO`.
const CARRIERS: &[[&str; 2]] = &[
    ["passTO(FROM);", "static void passTO(Object TO) { REST }"],
    ["new SinkTO().take(FROM);", "static class SinkTO { void take(Object TO) { REST } }"],
    ["new SinkTO(FROM);", "static class SinkTO { SinkTO(Object TO) { REST } }"],
    ["staged = FROM; new LazyTO();", "static class LazyTO { static { Object TO = staged; REST } }"],
    ["Object TO = same(FROM); REST", ""],
    ["Object TO = deep(FROM, 2); REST", ""],
    ["Object TO = swap(new Object(), FROM, 3); REST", ""],
    ["Object TO = last(1, FROM); REST", ""],
    ["Object TO = new Pair(null, FROM).second(); REST", ""],
    ["Object TO = Objects.requireNonNull(FROM); REST", ""],
    ["Object TO = published == null ? FROM : null; REST", ""],
    ["Object TO = switch (Math.abs(1)) { case 1 -> FROM; default -> null; }; REST", ""],
    [
        "Object aTO = null, bTO = null; while (bTO == null) { bTO = aTO; aTO = FROM; } Object TO = bTO; REST",
        "",
    ],
    [
        "Object aTO = null; try { aTO = FROM; Integer.parseInt(\"\"); aTO = null; } catch (Exception eTO) {} Object TO = aTO; REST",
        "",
    ],
    [
        "try { Parcel aTO = new Parcel(); aTO.content = FROM; throw aTO; } catch (Parcel eTO) { Object TO = eTO.content; REST }",
        "",
    ],
    ["try { Thread.yield(); } finally { Object TO = FROM; REST }", ""],
    ["Runnable aTO = () -> { Object TO = FROM; REST }; aTO.run();", ""],
    ["Consumer<Object> aTO = TO -> { REST }; aTO.accept(FROM);", ""],
    ["Optional.<Object>of(FROM).ifPresent(TO -> { REST });", ""],
    ["new Consumer<Object>() { public void accept(Object TO) { REST } }.accept(FROM);", ""],
];

/// A class that leaks its instances, and the statement that makes it race.
fn case(random: &mut Pcg64, name: &str) -> [String; 2] {
    let ([supertype, members, then], field, write, late_write) = if random.random_ratio(1, 4) {
        (*AFTER_CONSTRUCTION.choose(random).unwrap(), "int field;", "", "made.field = 1;")
    } else {
        let [supertype, members] = *DURING_CONSTRUCTION.choose(random).unwrap();
        // Each of the three is what one pass looks for: a final, a read-only or a thread-local variable.
        match random.random_range(0..3) {
            0 => ([supertype, members, ""], "final int field;", "field = 1;", ""),
            1 => ([supertype, members, ""], "int field;", "field = 1;", ""),
            _ => ([supertype, members, ""], "int field;", "", "made.field = 1;"),
        }
    };
    let [leak, helpers] = route(random);
    let members = members.replace("LEAK", &leak).replace("WRITE", write);
    let class = format!("static class Case {supertype} {{\n{field}\n{members}\n{helpers}}}\n");
    let maker = format!("() -> {{ Case made = new Case(); {then} {late_write} }}");
    let call = format!("race({maker}, it -> {{ int seen = ((Case) it).field; }});\n");
    [class, call].map(|code| code.replace("Case", name))
}

/// Statements that publish `this`, and the members that they need.
fn route(random: &mut Pcg64) -> [String; 2] {
    let name = |link: u32| if link == 0 { "this".to_owned() } else { format!("it{link}") };
    let length = random.random_range(0..=3);
    let (mut rest, mut members) = (format!("published = {};", name(length)), String::new());
    for link in (0..length).rev() {
        let [statement, member] = CARRIERS.choose(random).unwrap().map(|code| {
            code.replace("FROM", &name(link)).replace("TO", &name(link + 1)).replace("REST", &rest)
        });
        members += &(member + "\n");
        rest = statement;
    }
    [rest, members]
}

fn program(seed: u64) -> Sample {
    let mut random = Pcg64::seed_from_u64(seed);
    let (cases, calls): (String, String) =
        (0..CASES).map(|number| case(&mut random, &format!("Case{number}")).into()).unzip();
    let class = format!("Leaks{seed}");
    let source = TEMPLATE.replace("Leaks", &class).replace("CASES", &cases).replace("CALLS", &calls);
    Sample { class, source }
}

#[test]
fn every_leaked_object_keeps_its_checks() {
    let failures = seeds(PROGRAMS).filter_map(|seed| {
        let sample = program(seed);
        let result = sample.test_as_file(|path| {
            let (_, report) = with_report(path, &["run"])?;
            let races = report["races"].as_array().unwrap();
            let found: BTreeSet<_> =
                races.iter().map(|it| it["variable"].as_str().unwrap().to_owned()).collect();
            let expected = (0..CASES).map(|number| format!("{}.Case{number}.field", sample.class)).collect();
            let wrong: Vec<_> = found.symmetric_difference(&expected).collect();
            if wrong.is_empty() && report["end"] == "finished" {
                return Ok(());
            }
            Err(format!("wrong about {wrong:?}, with the end {}", report["end"]))
        });
        result.err()
    });
    assert_none(&failures.collect::<Vec<_>>());
}
