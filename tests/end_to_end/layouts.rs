//! Programs that lie on disk as they do in books and courses.

use crate::racevm::{Scratch, main_class};

#[test]
fn a_package_is_found_above_the_chapters_folder() {
    let pause = "package common; public class Pause { public static int millis = 7; }";
    let folder = Scratch::with_main("")
        .with("book/threads/Main.java", main_class("Main", "System.out.println(common.Pause.millis);"))
        .with("book/common/Pause.java", pause);
    folder.run(&["book/threads/Main.java"]).assert_prints("7\n");
}

#[test]
fn a_class_in_a_file_of_another_name_hides_the_librarys_only_if_needed() {
    let helpers = "class Thread { int spools = 3; } class Process { int id = 4; }";
    let run = |body| Scratch::with_main(body).with("Helpers.java", helpers).run(&["Main.java"]);
    run("System.out.println(new Thread().spools + new Process().id);").assert_prints("7\n");
    run("System.out.println(new Thread().getName());").assert_prints("Thread-0\n");
    run("new Thread().strat();").assert_says(2, "did you mean `start`?");
}

#[test]
fn main_is_inherited_from_a_neighbour() {
    let folder = Scratch::with_main("System.out.println(\"main\");")
        .with("Heir.java", "class Heir extends Main { static { System.out.println(\"heir\"); } }")
        .with("Worker.java", "class Worker extends Thread {}");
    folder.run(&["Heir.java"]).assert_prints("heir\nmain\n");
    folder.run(&["Worker.java"]).assert_says(2, "has no `main` method");
}
