//! Whole listings, which pin both the code and the disassembler.

use racevm_lang::bytecode::{Check, Listing};

use crate::compile;

const SUMS: &str = "\
class Main {
    static double[] samples = {0.5, 1.5};
    static double total;

    public static void main(String[] args) {
        double[] data = samples;
        for (int i = 0; i < data.length; i++) {
            total += Math.sqrt(data[i]) * 0.25;
        }
    }
}";

/// An initialiser holds the number of its class, which changes with the library.
fn without_initializers(source: &str) -> String {
    let listing = compile(source).disassemble(Listing::Program);
    listing.split("\n\n").filter(|method| !method.contains(".<clinit>()")).collect::<Vec<_>>().join("\n\n")
}

#[test]
fn a_peeled_loop() {
    insta::assert_snapshot!(without_initializers(SUMS));
}

#[test]
fn locks_and_finally() {
    let source = "\
class Main {
    volatile boolean open;
    int balance;

    synchronized int withdraw(int amount) {
        try {
            if (!open) return 0;
            return balance -= amount;
        } finally {
            open = false;
        }
    }

    public static void main(String[] args) {
        Main account = new Main();
        new Thread(() -> account.withdraw(5)).start();
    }
}";
    insta::assert_snapshot!(compile(source).disassemble(Listing::Program));
}

#[test]
fn enums_and_switches() {
    let source = "\
class Main {
    enum Light { RED, GREEN }

    public static void main(String[] args) {
        Light light = args.length == 0 ? Light.RED : Light.GREEN;
        Integer seconds = switch (light) {
            case RED -> 30;
            case GREEN -> 20;
        };
        seconds++;
    }
}";
    insta::assert_snapshot!(without_initializers(source));
}

#[test]
fn the_library_is_listed_on_request() {
    let program = compile(SUMS);
    let (own, all) = (program.disassemble(Listing::Program), program.disassemble(Listing::WithLibrary));
    assert!(!own.contains("Boot.main()"));
    assert!(all.starts_with(&own) && all.contains("Boot.main()"));
}

#[test]
fn checks_are_counted_by_sort() {
    let expected = [(Check::Tracked, 4), (Check::Covered, 2), (Check::ThreadLocal, 2), (Check::ReadOnly, 2)];
    assert_eq!(compile(SUMS).check_counts(), expected);
}
