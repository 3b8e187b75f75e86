//! Programs that lie on disk as they do in books and courses.

use crate::racevm::{Done, Scratch, main_class};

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

/// A class in package `shop` that prints an expression.
fn printing(expression: &str) -> String {
    let main = main_class("Main", &format!("System.out.println({expression});"));
    format!("package shop; import java.util.concurrent.*; {main}")
}

/// A class whose constant `FROM` tells which copy was found.
fn marked(package: &str, class: &str, mark: &str) -> String {
    format!("package {package}; public class {class} {{ public static String FROM = \"{mark}\"; }}")
}

fn pom(name: &str, dependencies: &[&str], rest: &str) -> String {
    let dependency = |name| format!("<dependency><artifactId>{name}</artifactId></dependency>");
    let dependencies: String = dependencies.iter().map(dependency).collect();
    format!(
        "<project xmlns='http://maven.apache.org/POM/4.0.0'><artifactId>{name}</artifactId>\
         <dependencies>{dependencies}</dependencies>{rest}</project>"
    )
}

const MODULES: &str = "<modules><module>app</module></modules>";
const APP: &str = "app/src/main/java/shop/Main.java";

#[test]
fn test_source_sees_main_source() {
    for (main, test) in [("src/main/java", "src/test/java"), ("src", "test"), ("src/main", "src/test")] {
        let folder = Scratch::new()
            .with(&format!("{test}/shop/Main.java"), printing("Semaphore.FROM + tools.Tool.FROM + Extra.N"))
            .with(&format!("{main}/module-info.java"), "module shop { requires java.base; }")
            .with(&format!("{main}/shop/Semaphore.java"), marked("shop", "Semaphore", "own "))
            .with(&format!("{main}/shop/Helpers.java"), "package shop; class Extra { static int N = 1; }")
            .with(&format!("{main}/tools/Tool.java"), marked("tools", "Tool", "tool "));
        folder.run(&["."]).assert_prints("own tool 1\n");
        folder.run(&[&format!("{test}/shop/Main.java")]).assert_prints("own tool 1\n");
        let mut from_inside = folder.racevm(&["Main.java"]);
        Done::of(from_inside.current_dir(folder.path(&format!("{test}/shop")))).assert_prints("own tool 1\n");
        folder.run(&[&format!("{main}/module-info.java")]).assert_says(2, "declares no class");
    }
}

#[test]
fn a_module_sees_those_that_it_depends_on() {
    let maven = Scratch::new()
        .with("pom.xml", pom("all", &[], MODULES))
        .with("app/pom.xml", pom("app", &["junit", "shop-core"], ""))
        .with("core/pom.xml", pom("shop-core", &["base"], ""))
        .with("libs/base-kit/pom.xml", pom("base", &["shop-core"], ""));
    let gradle = Scratch::new()
        .with("settings.gradle", "")
        .with("app/build.gradle", "dependencies {\n  api project(':core') // not project(':another')\n}")
        .with("core/build.gradle.kts", "dependencies { api(projects.libs.baseKit) }");
    for folder in [maven, gradle] {
        let folder = folder
            .with(APP, printing("Semaphore.FROM + tools.Tool.FROM + new Phaser().getPhase()"))
            .with("core/src/main/java/shop/Semaphore.java", marked("shop", "Semaphore", "core "))
            .with("libs/base-kit/src/main/java/tools/Tool.java", marked("tools", "Tool", "base "))
            .with("another/src/main/java/tools/Tool.java", marked("tools", "Tool", "another "))
            .with("another/src/main/java/shop/Phaser.java", marked("shop", "Phaser", "another "));
        folder.run(&[APP]).assert_prints("core base 0\n");
        folder.run(&["."]).assert_prints("core base 0\n");
    }
}

#[test]
fn other_modules_are_a_last_resort() {
    let folder = Scratch::new()
        .with(APP, printing("Till.FROM + tools.Tool.FROM"))
        .with("one/src/main/java/shop/Till.java", marked("shop", "Till", "till "))
        .with("one/src/main/java/tools/Tool.java", marked("tools", "Tool", "one"));
    // Folders that merely lie side by side, such as submissions, are no build.
    folder.run(&[APP]).assert_says(2, "`Till`");
    let folder = folder.with("pom.xml", pom("all", &[], MODULES));
    folder.run(&[APP]).assert_prints("till one\n");
    let folder = folder.with("two/src/main/java/tools/Tool.java", marked("tools", "Tool", "two"));
    folder.run(&[APP]).assert_says(2, "--source-path");
    folder.run(&[APP, "--source-path", "two"]).assert_prints("till two\n");
}

#[test]
fn a_build_file_names_source_folders_inside_its_module() {
    let run = |file: &str, text: &str| {
        Scratch::new()
            .with(&format!("app/{file}"), text)
            .with("app/src/test/java/shop/Main.java", printing("Till.FROM"))
            .with("app/code/shop/Till.java", marked("shop", "Till", "inside"))
            .with("secret/shop/Till.java", marked("shop", "Till", "outside"))
            .run(&["app/src/test/java/shop/Main.java"])
    };
    let maven = |root| pom("app", &[], &format!("<build><sourceDirectory>{root}</sourceDirectory></build>"));
    run("pom.xml", &maven("${project.basedir}/code")).assert_prints("inside\n");
    run("build.gradle", "sourceSets.main.java.srcDirs = ['./code']").assert_prints("inside\n");
    run("pom.xml", &maven("../secret")).assert_says(2, "`Till`");
}

#[test]
fn a_broken_build_file_leaves_the_usual_layout() {
    for text in ["<project><artifactId>".to_owned(), "<a>".repeat(80_000)] {
        let folder = Scratch::new()
            .with("pom.xml", text)
            .with("src/test/java/shop/Main.java", printing("Till.FROM"))
            .with("src/main/java/shop/Till.java", marked("shop", "Till", "till"));
        folder.run(&["."]).assert_prints("till\n");
    }
}

#[test]
fn the_source_path_comes_before_the_projects_own_source() {
    let main = "src/test/java/shop/Main.java";
    let folder = Scratch::new()
        .with(main, printing("Till.FROM"))
        .with("src/main/java/shop/Till.java", marked("shop", "Till", "model answer"))
        .with("root/shop/Till.java", marked("shop", "Till", "root"))
        .with("flat/Till.java", marked("shop", "Till", "flat"))
        .with("maven/src/main/java/shop/Till.java", marked("shop", "Till", "maven"));
    for name in ["root", "flat", "maven"] {
        folder
            .run(&[main, "--source-path", name, "--source-path", "root"])
            .assert_prints(&format!("{name}\n"));
    }
    folder.run(&[main, "--source-path", "absent"]).assert_says(2, "`absent` is no folder");
}

#[test]
fn a_replay_command_keeps_the_source_path() {
    let folder = Scratch::with_main("new Thread(() -> Box.n++).start(); Box.n++;")
        .with("lib/Box.java", "class Box { static int n; }");
    folder.run(&["check", "Main.java", "--source-path", "lib"]).assert_says(66, "--source-path lib");
}

#[test]
fn a_lombok_config_is_refused_only_if_it_changes_the_code() {
    let main = main_class("Main", "val n = 7; System.out.println(n);");
    let run = |near, far| {
        let folder = Scratch::new().with("app/src/Main.java", format!("import lombok.val; {main}"));
        folder.with("app/lombok.config", near).with("lombok.config", far).run(&["app/src/Main.java"])
    };
    let chain = "lombok.accessors.chain = true";
    run("# For coverage\nlombok.addLombokGeneratedAnnotation = true", "").assert_prints("7\n");
    run("", chain).assert_says(2, "not supported: `lombok.accessors.chain` in `lombok.config`");
    run("config.stopBubbling = true", chain).assert_prints("7\n");
}
