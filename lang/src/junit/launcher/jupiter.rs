//! The plan for tests of JUnit 5.

use super::{Writer, quoted};
use crate::junit::annotations::{Annotation, Annotations};
use crate::junit::discovery::{Case, Suite};
use crate::junit::members::Members;
use crate::tree::{Erased, MethodId};

/// The schedules do what repeating is for. A second round only shows what the first has left behind.
const REPETITIONS_TO_RUN: i64 = 2;

const TIME_UNITS: [&str; 7] =
    ["NANOSECONDS", "MICROSECONDS", "MILLISECONDS", "SECONDS", "MINUTES", "HOURS", "DAYS"];

impl<'a> Writer<'a> {
    pub(super) fn jupiter(&mut self, suite: &Suite<'a>, cases: &[&Case<'a>]) {
        let class = suite.innermost();
        let display_name = class.own_annotations.jupiter("DisplayName").and_then(|it| it.text("value"));
        let display_name = display_name.unwrap_or(self.sema[class.class].name.to_string());
        self.begin_plan(suite, &display_name, &tags(suite, &Annotations::default()));

        // A class with one object for all its tests needs one object of each class around it.
        let shared_levels = suite.levels.iter().rposition(is_per_class).map_or(0, |level| level + 1);
        for (level, class) in suite.levels.iter().enumerate() {
            reject_unknown(class);
            let (scope, step) = if level < shared_levels { ("all", "before") } else { ("each", "prepare") };
            let arguments =
                self.only_constructor(class).map(|it| self.arguments(it, false)).unwrap_or_default();
            self.temporary_folders(class, level, true);
            self.line(format!("plan.{scope}.{step}({});", self.creation(class.class, level, &arguments)));
            self.temporary_folders(class, level, false);
            self.lifecycle(class, level, "BeforeAll", "all.before");
            self.lifecycle(class, level, "BeforeEach", "each.before");
        }
        for (level, class) in suite.levels.iter().enumerate().rev() {
            self.lifecycle(class, level, "AfterEach", "each.after");
            self.lifecycle(class, level, "AfterAll", "all.after");
        }
        cases.iter().for_each(|case| self.jupiter_test(suite, case));
    }

    fn temporary_folders(&mut self, class: &Members<'a>, level: usize, are_static: bool) {
        let sema = self.sema;
        for (field, annotations) in
            class.fields.iter().filter(|it| sema[it.0].flags.is_static() == are_static)
        {
            if annotations.jupiter("TempDir").is_some() {
                let folder = self.temporary_folder(sema.field_type(*field), sema[*field].span);
                let step = if are_static { "all.before" } else { "each.prepare" };
                self.line(format!("plan.{step}(call -> {} = {folder});", self.field(*field, level)));
            }
        }
    }

    fn lifecycle(&mut self, class: &Members<'a>, level: usize, annotation: &str, step: &str) {
        for (method, annotations) in class.lifecycle(&format!("org.junit.jupiter.api.{annotation}")) {
            annotations.reject_unknown();
            let symbol = &self.sema[*method];
            if annotation.ends_with("All") {
                self.require(symbol.flags.is_static() || is_per_class(class), symbol.span, || {
                    format!("a `@{annotation}` method must be static, unless its class has `@TestInstance(PER_CLASS)`")
                });
            } else {
                self.require(!symbol.flags.is_static(), symbol.span, || {
                    format!("a `@{annotation}` method must not be static")
                });
            }
            let call = self.call(*method, level, &self.arguments(*method, false));
            self.line(format!(
                "plan.{step}({});",
                self.timed(*method, &call, annotations.jupiter("Timeout"))
            ));
        }
    }

    fn jupiter_test(&mut self, suite: &Suite<'a>, case: &Case<'a>) {
        let (sema, annotations) = (self.sema, &case.annotations);
        annotations.reject_unknown();
        let mut call =
            self.call(case.method, suite.levels.len() - 1, &self.arguments(case.method, case.has_rows));
        if annotations.jupiter("TestFactory").is_some() {
            call = format!("JupiterSteps.runDynamic({call})");
        }
        let around = suite.levels.iter().map(|level| &level.annotations).chain([annotations]);
        let step = self.timed(case.method, &call, around.rev().find_map(|it| it.jupiter("Timeout")));

        let name = sema[case.method].name;
        let types: Vec<_> =
            sema.signature(case.method).parameters.iter().map(|&it| sema.erased_name(it)).collect();
        let display_name = case.display_name.clone().unwrap_or(format!("{name}({})", types.join(", ")));
        let (name, display_name, tags) = (quoted(&name), quoted(&display_name), tags(suite, annotations));
        self.line(format!("plan.add(test = new TestMethod({name}, {display_name}, {step}{tags}));"));
        if case.has_rows {
            self.line(format!("test.setRows(call -> {});", self.jupiter_rows(suite, case)));
        } else if let Some(repeated) = annotations.jupiter("RepeatedTest") {
            let count = repeated.number("value").unwrap_or_default();
            self.require(count > 0, repeated.span(), || "a test must be repeated at least once".into());
            let to_run = if self.counts_repetitions(suite) { count } else { count.min(REPETITIONS_TO_RUN) };
            let pattern = repeated.repetition_name();
            self.line(format!("test.setRepetitions({count}, {to_run}, {});", quoted(&pattern)));
        }
    }

    /// Whether some method can tell one repetition from another, or may add them up.
    fn counts_repetitions(&self, suite: &Suite<'a>) -> bool {
        let is_info = |&ty: &Erased| self.name_of(ty) == "org.junit.jupiter.api.RepetitionInfo";
        let mut methods = suite.levels.iter().flat_map(|level| &level.methods);
        methods.any(|(method, annotations)| {
            annotations.jupiter("AfterAll").is_some()
                || self.sema.signature(*method).parameters.iter().any(is_info)
        })
    }

    /// The step that makes a call, within a time limit if there is one.
    fn timed(&self, method: MethodId, call: &str, timeout: Option<&Annotation>) -> String {
        let Some(timeout) = timeout else { return format!("call -> {call}") };
        let (amount, unit) =
            (timeout.number("value").unwrap_or_default(), timeout.word("unit").unwrap_or("SECONDS"));
        self.require(amount > 0 && TIME_UNITS.contains(&unit), timeout.span(), || {
            "a timeout must be a positive number of some `TimeUnit`".into()
        });
        let (name, has_thread) =
            (quoted(&self.sema[method].name), timeout.word("threadMode") == Some("SEPARATE_THREAD"));
        format!(
            "TestTimeouts.jupiter({name}, {amount}L, java.util.concurrent.TimeUnit.{unit}, {has_thread}, call -> {call})"
        )
    }
}

pub(super) fn is_per_class(class: &Members) -> bool {
    class.annotations.jupiter("TestInstance").is_some_and(|it| it.word("value") == Some("PER_CLASS"))
}

/// An extension on the class or a field would take part in every test.
pub(super) fn reject_unknown(class: &Members) {
    class.annotations.reject_unknown();
    class.fields.iter().for_each(|(_, annotations)| annotations.reject_unknown());
}

/// The tags as further arguments of a call.
fn tags<'a>(suite: &Suite<'a>, of_method: &Annotations<'a>) -> String {
    let all =
        suite.levels.iter().map(|level| &level.annotations).chain([of_method]).flat_map(Annotations::iter);
    let tags = all.filter(|it| it.name == "org.junit.jupiter.api.Tag").filter_map(|it| it.text("value"));
    tags.map(|tag| format!(", {}", quoted(&tag))).collect()
}
