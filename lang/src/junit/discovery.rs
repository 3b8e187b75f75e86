//! Which classes of a file have tests, which methods those are, and which of them are disabled.

use super::annotations::{Annotation, Annotations};
use super::members::{Members, java_hash};
use crate::sema::Sema;
use crate::syntax::ast::{ClassKind, CompilationUnit};
use crate::tree::{ClassId, Erased, MethodId};

/// JUnit 5 runs a method without `@Order` as if it had this one.
const DEFAULT_ORDER: i64 = (i32::MAX / 2) as i64;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Framework {
    JUnit3,
    JUnit4,
    Jupiter,
    /// TestNG, say. Its tests are listed, to be "not supported".
    Other,
}

/// A class whose tests can be run.
pub(super) struct Suite<'a> {
    pub name: String,
    /// The classes that it is `@Nested` in, from the outermost, and then the class itself.
    pub levels: Vec<Members<'a>>,
    pub cases: Vec<Case<'a>>,
    pub is_ordered: bool,
    /// It looks like a test class, and its superclass cannot be found.
    pub may_inherit_unknown_tests: bool,
}

pub(super) struct Case<'a> {
    pub method: MethodId,
    pub annotations: Annotations<'a>,
    pub framework: Framework,
    pub name: String,
    pub display_name: Option<String>,
    pub disabled: Option<String>,
    pub has_rows: bool,
}

impl<'a> Suite<'a> {
    pub fn innermost(&self) -> &Members<'a> {
        &self.levels[self.levels.len() - 1]
    }
}

pub(super) fn suites<'a>(sema: &'a Sema<'a>, unit: &'a CompilationUnit) -> Vec<Suite<'a>> {
    let mut finder = Finder { sema, suites: Vec::new() };
    sema.classes_of(unit).into_iter().for_each(|class| finder.visit(class));
    finder.suites
}

struct Finder<'a> {
    sema: &'a Sema<'a>,
    suites: Vec<Suite<'a>>,
}

impl<'a> Finder<'a> {
    /// A class that needs no outer instance, and those in it.
    fn visit(&mut self, class: ClassId) {
        let sema = self.sema;
        if self.can_run(class) {
            self.add_suite(sema[class].binary_name.clone(), vec![Members::of(sema, class)]);
        }
        for &member in sema.member_classes(class).iter().filter(|&&member| sema[member].flags.is_static()) {
            self.visit(member);
        }
    }

    fn can_run(&self, class: ClassId) -> bool {
        let class = &self.sema[class];
        class.kind == ClassKind::Class && !class.flags.is_abstract() && !class.flags.is_private()
    }

    fn add_suite(&mut self, name: String, levels: Vec<Members<'a>>) {
        let sema = self.sema;
        let mut suite =
            Suite { name, levels, cases: Vec::new(), is_ordered: false, may_inherit_unknown_tests: false };
        let class = suite.innermost().class;
        suite.cases = self.cases(&suite);
        suite.is_ordered = self.sort(&mut suite);
        suite.may_inherit_unknown_tests =
            suite.cases.is_empty() && sema.is_incomplete(class) && sema[class].name.contains("Test");
        let (name, levels) = (suite.name.clone(), suite.levels.clone());
        self.suites.push(suite);

        let owners = sema.ancestors(class).iter().filter(|&&owner| !sema[owner].is_library);
        for &inner in owners.flat_map(|&owner| sema.member_classes(owner)) {
            // A nested class that extends its outer one would contain itself for ever.
            if sema[inner].flags.is_static()
                || !self.can_run(inner)
                || levels.iter().any(|it| it.class == inner)
            {
                continue;
            }
            let members = Members::of(sema, inner);
            if members.own_annotations.jupiter("Nested").is_some() {
                self.add_suite(format!("{name}${}", sema[inner].name), [&levels[..], &[members]].concat());
            }
        }
    }

    fn cases(&self, suite: &Suite<'a>) -> Vec<Case<'a>> {
        let (sema, members) = (self.sema, suite.innermost());
        let is_test_case = sema
            .ancestors(members.class)
            .iter()
            .any(|&it| sema[it].binary_name == "junit.framework.TestCase")
            && members.annotations.get("org.junit.runner.RunWith").is_none();
        let mut cases = Vec::new();
        let mut add = |framework, methods: Vec<&(MethodId, Annotations<'a>)>| {
            cases.extend(methods.into_iter().map(|(method, it)| self.case(suite, framework, *method, it)));
        };
        if is_test_case {
            let mut methods = members.visible(|it| !is_jupiter_test(it), |_| true);
            methods.retain(|&&(method, _)| {
                sema[method].name.starts_with("test") && sema[method].arity == 0 && self.is_void(method)
            });
            add(Framework::JUnit3, methods);
        } else if suite.levels.len() == 1 {
            add(Framework::JUnit4, members.annotated("org.junit.Test"));
        }
        add(Framework::Jupiter, members.visible(is_jupiter_test, |_| true));
        add(
            Framework::Other,
            members.visible(|it| !is_jupiter_test(it) && it.iter().any(is_foreign_test), |_| true),
        );

        let names: Vec<_> = cases.iter().map(|case| sema[case.method].name).collect();
        for case in cases
            .iter_mut()
            .filter(|case| names.iter().filter(|&&it| it == sema[case.method].name).count() > 1)
        {
            let types: Vec<_> =
                sema.signature(case.method).parameters.iter().map(|&it| sema.erased_name(it)).collect();
            case.name = format!("{}({})", case.name, types.join(","));
        }
        cases
    }

    fn is_void(&self, method: MethodId) -> bool {
        self.sema.signature(method).result == Erased::Void
    }

    fn case(
        &self,
        suite: &Suite<'a>,
        framework: Framework,
        method: MethodId,
        annotations: &Annotations<'a>,
    ) -> Case<'a> {
        let class = suite.innermost();
        let (disabled, has_rows) = match framework {
            Framework::JUnit4 => {
                let ignored = [&class.own_annotations, annotations]
                    .into_iter()
                    .find_map(|it| it.get("org.junit.Ignore"));
                (
                    ignored.map(|it| it.text("value").unwrap_or_default()),
                    runner(class) == Some("Parameterized"),
                )
            }
            Framework::Jupiter => {
                let around = suite.levels.iter().map(|level| &level.own_annotations).chain([annotations]);
                let disabled = around.flat_map(Annotations::iter).find_map(why_disabled);
                let has_rows = annotations.jupiter("ParameterizedTest").is_some();
                (disabled.or_else(|| self.why_overlooked(method, annotations)), has_rows)
            }
            Framework::JUnit3 | Framework::Other => (None, false),
        };
        Case {
            method,
            annotations: annotations.clone(),
            framework,
            name: self.sema[method].name.to_string(),
            display_name: annotations.jupiter("DisplayName").and_then(|it| it.text("value")),
            disabled,
            has_rows,
        }
    }

    /// JUnit 5 passes over these without a word.
    fn why_overlooked(&self, method: MethodId, annotations: &Annotations) -> Option<String> {
        let flags = self.sema[method].flags;
        let has_fit_result = self.is_void(method) == annotations.jupiter("TestFactory").is_none();
        (flags.is_private() || flags.is_static() || !has_fit_result)
            .then(|| "JUnit runs no test that is private or static, or returns a value".into())
    }

    /// Puts the tests in the order that the class asks for, and says whether it does. Otherwise that of the source stays.
    fn sort(&self, suite: &mut Suite<'a>) -> bool {
        let mut around = suite.levels.iter().rev();
        let request = around.find_map(|level| {
            level.annotations.jupiter("TestMethodOrder").or(level.annotations.get("org.junit.FixMethodOrder"))
        });
        let Some(request) = request else { return false };
        let order = request.word("value");
        suite.cases.sort_by_cached_key(|case| {
            let number = case.annotations.jupiter("Order").and_then(|it| it.number("value"));
            match order {
                Some("OrderAnnotation") => {
                    (number.unwrap_or(DEFAULT_ORDER), String::new(), java_hash(&case.name))
                }
                Some("MethodName" | "Alphanumeric" | "NAME_ASCENDING") => (0, case.name.clone(), 0),
                Some("DisplayName") => {
                    (0, case.display_name.clone().unwrap_or(format!("{}()", case.name)), 0)
                }
                _ => (0, String::new(), java_hash(&case.name)),
            }
        });
        true
    }
}

/// The simple name of the class in JUnit 4's `@RunWith`.
pub(super) fn runner(class: &Members) -> Option<&'static str> {
    class.annotations.get("org.junit.runner.RunWith")?.word("value")
}

fn is_jupiter_test(annotations: &Annotations) -> bool {
    let kinds = ["Test", "RepeatedTest", "ParameterizedTest", "TestFactory", "TestTemplate"];
    kinds.iter().any(|kind| annotations.jupiter(kind).is_some())
}

fn is_foreign_test(annotation: &Annotation) -> bool {
    let name = annotation.simple_name();
    annotation.is_unknown()
        && (name.ends_with("Test") || ["Theory", "Property", "TestTemplate"].contains(&name))
}

/// The simulated machine counts as Linux, and has no environment variables.
fn why_disabled(annotation: &Annotation) -> Option<String> {
    let is_for_linux = || annotation.words("value").contains(&"LINUX");
    match annotation.simple_name() {
        _ if !annotation.is_jupiter() => None,
        "Disabled" => Some(annotation.text("value").unwrap_or_default()),
        "EnabledOnOs" if !is_for_linux() => Some("not for Linux".into()),
        "DisabledOnOs" if is_for_linux() => Some("not for Linux".into()),
        "EnabledIfEnvironmentVariable" => Some("the environment is empty".into()),
        _ => None,
    }
}
