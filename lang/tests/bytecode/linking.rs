//! What is compiled, how calls are bound, and where classes are initialised.

use racevm_lang::bytecode::{Instr, Kind, Program};

use crate::{class_with, compile, find, method};

const SHAPES: &str = "
    interface Shape { int sides(); }
    static class Triangle implements Shape { public int sides() { return 3; } }
    static class Square implements Shape { public int sides() { return 4; } }
    static int count(Shape shape) { return shape.sides(); }";

fn count(program: &Program, name: &str, test: impl Fn(Instr) -> bool) -> usize {
    program.code_of(method(program, name)).filter(|&(_, instr)| test(instr)).count()
}

fn initializations(members: &str, main: &str, name: &str) -> usize {
    count(&compile(&class_with(members, main)), name, |instr| matches!(instr, Instr::Initialize(_)))
}

#[test]
fn a_call_with_one_possible_target_is_direct() {
    let is_virtual = |instr| matches!(instr, Instr::CallVirtual(..));
    let one = compile(&class_with(SHAPES, "count(new Triangle());"));
    assert!(find(&one, "Main.Square.sides").is_none());
    assert_eq!(count(&one, "Main.count", is_virtual), 0);
    let two = compile(&class_with(SHAPES, "count(new Triangle()); count(new Square());"));
    assert_eq!(count(&two, "Main.count", is_virtual), 1);
}

#[test]
fn common_paths_do_not_reach_the_formatter() {
    let main =
        "Thread t = new Thread(() -> System.out.println(\"n = \" + args.length)); t.start(); t.join();";
    let program = compile(&class_with("", main));
    assert!(program.classes.iter().all(|class| !class.name.contains("Format")));
}

#[test]
fn fields_are_aligned_and_a_volatile_has_a_clock_slot() {
    let members = "static class A { int a; } static class B extends A { volatile long b; Object c; volatile int d; int unused; }";
    let program = compile(&class_with(members, "B b = new B(); b.a = 1; b.b = 2; b.c = b; b.d = 3;"));
    let class = program.classes.iter().find(|class| class.display_name == "Main.B").unwrap();
    assert_eq!((class.size, &class.references[..], &class.clock_slots[..]), (32, &[20][..], &[16, 28][..]));
    assert_eq!(class.plain_fields, [(0, Kind::Word), (20, Kind::Ref)]);
}

#[test]
fn a_class_is_initialised_once_on_each_path() {
    let members = "static class Config { static int size = 3; static final int FIXED = 4; static void grow() { size++; } }";
    assert_eq!(initializations(members, "int n = Config.FIXED;", "Main.main"), 0);
    assert_eq!(initializations(members, "Config.size++; Config.grow();", "Main.main"), 1);
    assert_eq!(
        initializations(members, "if (args.length > 0) Config.grow(); Config.grow();", "Main.main"),
        2
    );
    assert_eq!(initializations(members, "Config.grow();", "Main.Config.grow"), 0);
}

#[test]
fn threads_wait_for_the_main_class_only_if_its_initialiser_can_start_one() {
    let members = "static int n = 1; static class Job extends Thread { public void run() { n++; } }";
    assert_eq!(initializations(members, "new Job().start();", "Main.Job.run"), 0);
    let early = format!("{members} static {{ new Job().start(); }}");
    assert_eq!(initializations(&early, "", "Main.Job.run"), 1);
}

#[test]
fn lambdas_are_named_as_javac_names_them() {
    let members = "static Runnable first = () -> {}; Runnable second = () -> {};";
    let main = "Runnable outer = () -> { Runnable inner = () -> {}; inner.run(); }; new Main(); outer.run();";
    let program = compile(&class_with(members, main));
    for name in ["lambda$static$0", "lambda$new$1", "lambda$main$2", "lambda$main$3"] {
        method(&program, &format!("Main.{name}"));
    }
    assert_eq!(count(&program, "Main.lambda$main$3", |instr| matches!(instr, Instr::New(..))), 1);
}
