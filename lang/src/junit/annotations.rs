//! Which annotations a declaration has, by their full names, and what their arguments are.

use crate::diagnostic::Diagnostic;
use crate::sema::Sema;
use crate::source::Span;
use crate::syntax::ast::{self, AnnotationValue, Modifiers};
use crate::tree::{ClassId, Constant, Erased, ExprKind};

/// The annotations that the launcher follows, by package. Those that only group, name or parallelise tests
/// are among them, since there is nothing to do for those.
const UNDERSTOOD: [(&str, &str); 9] = [
    ("org.junit", "Test Before After BeforeClass AfterClass Ignore Rule ClassRule FixMethodOrder"),
    ("org.junit.runner", "RunWith"),
    ("org.junit.runners.Parameterized", "Parameters Parameter"),
    (
        "org.junit.jupiter.api",
        "Test RepeatedTest TestFactory BeforeEach AfterEach BeforeAll AfterAll Disabled Nested DisplayName \
         DisplayNameGeneration IndicativeSentencesGeneration Tag Tags Order TestMethodOrder TestClassOrder \
         TestInstance Timeout",
    ),
    (
        "org.junit.jupiter.api.condition",
        "EnabledOnOs DisabledOnOs EnabledIfEnvironmentVariable DisabledIfEnvironmentVariable",
    ),
    ("org.junit.jupiter.api.io", "TempDir"),
    ("org.junit.jupiter.api.parallel", "Execution Isolated ResourceLock"),
    ("org.junit.jupiter.params", "ParameterizedTest"),
    (
        "org.junit.jupiter.params.provider",
        "ValueSource CsvSource EnumSource MethodSource FieldSource NullSource EmptySource NullAndEmptySource",
    ),
];

/// Annotations that never change how a test runs: by simple name, and by the start of the full name.
const INERT_NAMES: &str = "Override Deprecated SuppressWarnings SafeVarargs FunctionalInterface Target Retention \
    Documented Inherited Nullable NonNull Nonnull NotNull GuardedBy ThreadSafe NotThreadSafe Immutable Category \
    SuiteClasses SuppressFBWarnings GradedTest Getter Setter SneakyThrows Slf4j";
const INERT_PACKAGES: [&str; 5] =
    ["java.", "lombok.", "org.jetbrains.", "io.qameta.allure.", "org.apiguardian."];

/// The constants of `@RepeatedTest` for its `name`. The library has no annotations to declare them in.
const SHORT_REPETITION_NAME: &str = "repetition {currentRepetition} of {totalRepetitions}";
const LONG_REPETITION_NAME: &str = "{displayName} :: repetition {currentRepetition} of {totalRepetitions}";

/// One use of an annotation.
#[derive(Clone)]
pub(super) struct Annotation<'a> {
    /// With the package, as far as the imports tell it.
    pub name: String,
    sema: &'a Sema<'a>,
    syntax: &'a ast::Annotation,
    /// The class in which it is written.
    pub class: ClassId,
}

/// The annotations of a declaration. One that the program declares stands for those that it has itself.
#[derive(Clone, Default)]
pub(super) struct Annotations<'a>(Vec<Annotation<'a>>);

impl<'a> Annotations<'a> {
    pub fn of(sema: &'a Sema<'a>, modifiers: Option<&'a Modifiers>, class: ClassId) -> Annotations<'a> {
        let mut annotations = Annotations::default();
        annotations.collect(sema, modifiers, class, &mut Vec::new());
        annotations
    }

    fn collect(
        &mut self,
        sema: &'a Sema<'a>,
        modifiers: Option<&'a Modifiers>,
        class: ClassId,
        seen: &mut Vec<ClassId>,
    ) {
        for syntax in modifiers.iter().flat_map(|it| &it.annotations) {
            match sema.program_annotation(&syntax.name, class) {
                Some(own) if seen.contains(&own) => {}
                Some(own) => {
                    seen.push(own);
                    self.collect(sema, sema[own].modifiers(), own, seen);
                }
                None => self.0.push(Annotation { name: full_name(sema, syntax, class), sema, syntax, class }),
            }
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &Annotation<'a>> {
        self.0.iter()
    }

    pub fn get(&self, name: &str) -> Option<&Annotation<'a>> {
        self.iter().find(|it| it.name == name)
    }

    /// An annotation of JUnit 5, by its simple name.
    pub fn jupiter(&self, name: &str) -> Option<&Annotation<'a>> {
        self.iter().find(|it| it.is_jupiter() && it.simple_name() == name)
    }

    pub fn reject_unknown(&self) {
        self.iter().for_each(Annotation::reject_if_unknown);
    }
}

impl<'a> FromIterator<Annotations<'a>> for Annotations<'a> {
    fn from_iter<I: IntoIterator<Item = Annotations<'a>>>(all: I) -> Self {
        Annotations(all.into_iter().flat_map(|it| it.0).collect())
    }
}

fn is_understood(name: &str) -> bool {
    let (package, name) = name.rsplit_once('.').unwrap_or_default();
    UNDERSTOOD.iter().any(|&(it, names)| it == package && names.split_whitespace().any(|it| it == name))
}

fn full_name<'a>(sema: &'a Sema<'a>, annotation: &ast::Annotation, class: ClassId) -> String {
    let (written, imports) = (ast::dotted(&annotation.name), sema.imports_of(class));
    let first = annotation.name[0].name;
    let mut single = imports.iter().filter(|import| !import.is_wildcard);
    if let Some(import) = single.find(|import| import.path.last().is_some_and(|last| last.name == first)) {
        return format!("{}.{written}", ast::dotted(&import.path[..import.path.len() - 1]));
    }
    let wildcards = imports.iter().filter(|import| import.is_wildcard);
    let mut candidates = wildcards.map(|import| format!("{}.{written}", ast::dotted(&import.path)));
    candidates.find(|name| is_understood(name)).unwrap_or(written)
}

impl<'a> Annotation<'a> {
    pub fn simple_name(&self) -> &str {
        self.name.rsplit('.').next().unwrap_or_default()
    }

    pub fn span(&self) -> Span {
        self.syntax.name[0].span
    }

    pub fn is_jupiter(&self) -> bool {
        self.name.starts_with("org.junit.jupiter.")
    }

    pub fn is_unknown(&self) -> bool {
        !is_understood(&self.name)
            && !INERT_NAMES.split_whitespace().any(|name| name == self.simple_name())
            && !INERT_PACKAGES.iter().any(|package| self.name.starts_with(package))
    }

    pub fn reject_if_unknown(&self) {
        if self.is_unknown() {
            self.sema.report(Diagnostic::unsupported(
                self.span(),
                format_args!("the annotation `@{}`", self.name),
            ));
        }
    }

    /// For an annotation that is understood, but not with these arguments.
    pub fn reject_arguments(&self) {
        let written =
            self.syntax.arguments.map_or("", |span| &self.sema.sources.file(span.file).text()[span.range()]);
        let what =
            format!("`@{}{}`", self.simple_name(), written.split_whitespace().collect::<Vec<_>>().join(" "));
        self.sema.report(Diagnostic::unsupported(self.span(), what));
    }

    pub fn argument_names(&self) -> impl Iterator<Item = &'static str> + 'a {
        self.sema.sources.arguments(self.syntax).unwrap_or_default().iter().map(|it| it.name.as_str())
    }

    /// The elements of an argument. One that is no array has a single element, and an absent one has none.
    fn elements(&self, argument: &str) -> impl Iterator<Item = &'a ast::Expr> + use<'a> {
        let arguments = self.sema.sources.arguments(self.syntax).unwrap_or_default();
        let found = arguments.iter().find(|it| it.name == argument);
        found.into_iter().flat_map(|it| it.value.elements()).filter_map(|element| match element {
            AnnotationValue::Expr(expr) => Some(expr),
            _ => None,
        })
    }

    fn evaluated<T>(&self, argument: &str, kind: &str, pick: impl Fn(ExprKind) -> Option<T>) -> Vec<T> {
        let evaluate = |expr: &'a ast::Expr| {
            let checked = self.sema.annotation_argument(expr, self.class).kind;
            let has_error = matches!(checked, ExprKind::Error);
            let value = pick(checked);
            if value.is_none() && !has_error {
                self.sema.report(Diagnostic::error(expr.span, format!("`{argument}` must be {kind}")));
            }
            value
        };
        self.elements(argument).filter_map(evaluate).collect()
    }

    pub fn constants(&self, argument: &str) -> Vec<Constant> {
        self.evaluated(
            argument,
            "a constant",
            |it| if let ExprKind::Constant(it) = it { Some(it) } else { None },
        )
    }

    pub fn classes(&self, argument: &str) -> Vec<Erased> {
        self.evaluated(argument, "a class literal", |it| {
            if let ExprKind::ClassLiteral(class) = it { Some(class) } else { None }
        })
    }

    pub fn texts(&self, argument: &str) -> Vec<String> {
        self.evaluated(argument, "a constant string", |it| match it {
            ExprKind::Constant(Constant::String(units)) => Some(String::from_utf16_lossy(&units)),
            _ => None,
        })
    }

    pub fn text(&self, argument: &str) -> Option<String> {
        self.texts(argument).pop()
    }

    /// The pattern by which a `@RepeatedTest` names its repetitions.
    pub fn repetition_name(&self) -> String {
        match self.word("name") {
            Some("LONG_DISPLAY_NAME") => LONG_REPETITION_NAME.into(),
            Some("SHORT_DISPLAY_NAME") | None => SHORT_REPETITION_NAME.into(),
            Some(_) => self.text("name").unwrap_or_default(),
        }
    }

    pub fn number(&self, argument: &str) -> Option<i64> {
        let mut numbers = self.evaluated(argument, "a constant integer", |it| match it {
            ExprKind::Constant(Constant::Int(number)) => Some(number.into()),
            ExprKind::Constant(Constant::Long(number)) => Some(number),
            _ => None,
        });
        numbers.pop()
    }

    pub fn truth(&self, argument: &str) -> Option<bool> {
        self.constants(argument).pop().map(|it| it == Constant::Boolean(true))
    }

    /// The simple names of JUnit's own enum constants and classes, which the library does not have.
    pub fn words(&self, argument: &str) -> Vec<&'static str> {
        let word = |expr: &ast::Expr| match &expr.kind {
            ast::ExprKind::Name(name) | ast::ExprKind::Field { name, .. } => name.name.as_str(),
            ast::ExprKind::ClassLiteral(ty) => match &ty.kind {
                ast::TypeKind::Named(segments) => segments.last().map_or("", |last| last.name.name.as_str()),
                _ => "",
            },
            _ => "",
        };
        self.elements(argument).map(word).collect()
    }

    pub fn word(&self, argument: &str) -> Option<&'static str> {
        self.words(argument).pop()
    }
}
