//! The plans for tests of JUnit 3 and 4.

use super::jupiter::reject_unknown;
use super::{Writer, quoted};
use crate::junit::annotations::Annotations;
use crate::junit::discovery::{Case, Suite, runner};
use crate::junit::members::Members;
use crate::tree::{Erased, MethodId};

/// The runners that run a class as JUnit 4 does by default.
const PLAIN_RUNNERS: [&str; 3] = ["JUnit4", "BlockJUnit4ClassRunner", "JUnit4ClassRunner"];

const PARAMETERS: &str = "org.junit.runners.Parameterized.Parameters";
const PARAMETER: &str = "org.junit.runners.Parameterized.Parameter";

impl<'a> Writer<'a> {
    pub(super) fn junit3(&mut self, suite: &Suite<'a>, cases: &[&Case<'a>]) {
        let (sema, class) = (self.sema, suite.innermost());
        self.begin_plan(suite, &suite.name, "");
        let takes_name = sema.constructors(class.class).iter().any(|&constructor| {
            matches!(sema.signature(constructor).parameters[..], [ty] if self.name_of(ty) == "java.lang.String")
        });
        let creation = self.creation(class.class, 0, if takes_name { "call.method" } else { "" });
        self.line(format!("plan.each.prepare({creation});"));
        self.line(
            "plan.each.prepare(call -> ((junit.framework.TestCase) call.instance(0)).setName(call.method));"
                .into(),
        );
        for (name, step) in [("setUp", "prepare"), ("tearDown", "after")] {
            if let Some((method, _)) =
                class.methods.iter().rfind(|it| sema[it.0].name == name && sema[it.0].arity == 0)
            {
                self.line(format!("plan.each.{step}(call -> {});", self.call(*method, 0, "")));
            }
        }
        for case in cases {
            self.require_public(case.method, false);
            self.vintage_test(case, &format!("call -> {}", self.call(case.method, 0, "")));
        }
    }

    pub(super) fn junit4(&mut self, suite: &Suite<'a>, cases: &[&Case<'a>]) {
        let (class, has_rows) = (suite.innermost(), cases[0].has_rows);
        self.begin_plan(suite, &suite.name, "");
        reject_unknown(class);
        let of_methods = class.methods.iter().flat_map(|(_, annotations)| annotations.iter());
        of_methods
            .filter(|it| it.name.starts_with("org.junit.runners."))
            .for_each(|it| it.reject_if_unknown());
        if let Some(run_with) = class.annotations.get("org.junit.runner.RunWith")
            && !has_rows
            && !runner(class).is_some_and(|runner| PLAIN_RUNNERS.contains(&runner))
        {
            run_with.reject_arguments();
        }
        self.vintage_creation(class, has_rows);
        let steps = [
            ("BeforeClass", "all.before"),
            ("AfterClass", "all.after"),
            ("Before", "each.before"),
            ("After", "each.after"),
        ];
        for (annotation, step) in steps {
            for (method, annotations) in class.lifecycle(&format!("org.junit.{annotation}")) {
                annotations.reject_unknown();
                self.require_public(*method, annotation.ends_with("Class"));
                self.line(format!("plan.{step}(call -> {});", self.call(*method, 0, "")));
            }
        }
        self.rules(class, "org.junit.ClassRule", "all");
        self.rules(class, "org.junit.Rule", "each");
        for case in cases {
            case.annotations.reject_unknown();
            self.require_public(case.method, false);
            self.vintage_test(case, &self.junit4_step(case));
            if has_rows {
                self.vintage_rows(class);
            }
        }
    }

    fn vintage_test(&mut self, case: &Case, step: &str) {
        let name = quoted(&case.name);
        self.line(format!("plan.add(test = new TestMethod({name}, {name}, {step}));"));
    }

    fn junit4_step(&self, case: &Case<'a>) -> String {
        let mut step = format!("call -> {}", self.call(case.method, 0, ""));
        let Some(test) = case.annotations.get("org.junit.Test") else { return step };
        if test.word("expected") != Some("None")
            && let Some(expected) = test.classes("expected").pop()
        {
            step = format!("VintageSteps.expecting({}.class, {step})", self.type_name(expected));
        }
        if let Some(millis) = test.number("timeout").filter(|&millis| millis > 0) {
            step = format!(
                "TestTimeouts.vintage({millis}L, java.util.concurrent.TimeUnit.MILLISECONDS, {step})"
            );
        }
        step
    }

    fn require_public(&self, method: MethodId, is_static: bool) {
        let (symbol, signature) = (&self.sema[method], self.sema.signature(method));
        let is_fit = symbol.flags.is_public()
            && symbol.flags.is_static() == is_static
            && signature.parameters.is_empty()
            && signature.result == Erased::Void;
        self.require(is_fit, symbol.span, || {
            let modifier = if is_static { "static " } else { "" };
            format!("JUnit needs this method to be declared `public {modifier}void {}()`", symbol.name)
        });
    }

    /// A row's values go to the fields with `@Parameter`, or else to the constructor.
    fn vintage_creation(&mut self, class: &Members<'a>, has_rows: bool) {
        let sema = self.sema;
        let mut constructors =
            sema.constructors(class.class).iter().filter(|&&it| sema[it].flags.is_public());
        let constructor = match (constructors.next(), constructors.next()) {
            (Some(&only), None) => Some(only),
            _ => self.only_constructor(class),
        };
        let parameters = constructor.map_or(&[][..], |it| &sema.signature(it).parameters);
        self.require(has_rows || parameters.is_empty(), sema[class.class].span, || {
            "JUnit needs this class to have a constructor without parameters".into()
        });
        let fields: Vec<_> =
            class.fields.iter().filter_map(|(field, it)| Some((*field, it.get(PARAMETER)?))).collect();
        if has_rows {
            self.line(format!(
                "plan.each.prepare(call -> call.requireArguments({}));",
                parameters.len() + fields.len()
            ));
        }
        let arguments: Vec<_> =
            parameters.iter().enumerate().map(|(index, &ty)| self.row_value(index, ty)).collect();
        self.line(format!("plan.each.prepare({});", self.creation(class.class, 0, &arguments.join(", "))));
        for (field, annotation) in fields.into_iter().filter(|_| has_rows) {
            let index = annotation.number("value").and_then(|it| usize::try_from(it).ok()).unwrap_or(0);
            let value = self.row_value(index, sema.field_type(field));
            self.line(format!("plan.each.prepare(call -> {} = {value});", self.field(field, 0)));
        }
    }

    /// JUnit 4 makes the rows before anything else runs.
    fn vintage_rows(&mut self, class: &Members<'a>) {
        let sema = self.sema;
        let Some((method, annotations)) =
            class.annotated(PARAMETERS).pop().filter(|it| sema[it.0].flags.is_static())
        else {
            return self.require(false, sema[class.class].span, || {
                "this class needs a static `@Parameters` method".into()
            });
        };
        let pattern = annotations.get(PARAMETERS).and_then(|it| it.text("name")).unwrap_or("{index}".into());
        let source = self.row_source(&self.call(*method, 0, ""), sema.signature(*method).result);
        let pattern = quoted(&format!("{{displayName}}[{pattern}]"));
        self.line(format!("test.setRows(call -> new TestRows({pattern}, 0){source});"));
        self.line("plan.all.prepare(test::makeRows);".into());
    }

    /// From the innermost: the highest `order`, methods before fields, and fields by name.
    fn rules(&mut self, class: &Members<'a>, annotation: &str, scope: &str) {
        let sema = self.sema;
        let order = |it: &Annotations| it.get(annotation).map(|it| -it.number("order").unwrap_or(-1));
        let mut fields: Vec<_> = class.fields.iter().filter(|(_, it)| it.get(annotation).is_some()).collect();
        fields.sort_by_key(|(field, _)| sema[*field].name.as_str());
        let of_methods = class.annotated(annotation).into_iter().map(|(method, it)| {
            (
                order(it),
                self.call(*method, 0, ""),
                sema[*method].flags,
                sema[*method].span,
                sema.signature(*method).result,
            )
        });
        let of_fields = fields.into_iter().map(|(field, it)| {
            (order(it), self.field(*field, 0), sema[*field].flags, sema[*field].span, sema.field_type(*field))
        });
        let mut rules: Vec<_> = of_methods.chain(of_fields).collect();
        rules.sort_by_key(|&(order, ..)| order);
        let test_rule = sema.library_class("org.junit.rules.TestRule").map(Erased::Class);
        for (_, rule, flags, span, ty) in rules {
            let is_rule = ty.class().is_none_or(|class| sema.is_incomplete(class))
                || test_rule.is_some_and(|it| sema.is_erased_subtype(ty, it));
            self.require(
                is_rule && flags.is_public() && (flags.is_static() || scope == "each"),
                span,
                || {
                    format!(
                        "JUnit needs this rule to be a public {}`TestRule`",
                        if scope == "all" { "static " } else { "" }
                    )
                },
            );
            self.line(format!(
                "plan.{scope}.wrap((call, inner) -> VintageSteps.applyRule({rule}, call, inner));"
            ));
        }
    }
}
