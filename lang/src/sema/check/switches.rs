//! Switch statements and expressions.

use ahash::AHashSet;

use super::operands::{Branches, Operand, Selection};
use super::{Checker, Exit, Value, placeholder};
use crate::diagnostic::Diagnostic;
use crate::sema::missing::suggest;
use crate::sema::solver::widens;
use crate::sema::types::Type;
use crate::source::Span;
use crate::syntax::ast::{self, CaseBody, ClassKind};
use crate::tree::{Case, CaseLabel, ClassId, Constant, Expr, Primitive, Stmt, StmtKind, Switch};

/// What the labels of a switch must be.
#[derive(Clone, Copy)]
enum Labels<'a> {
    Constants(Type<'a>),
    Enum(ClassId),
    Unknown,
}

impl<'a> Checker<'a> {
    pub(super) fn switch_statement(&mut self, syntax: &'a ast::Switch) -> StmtKind {
        let target = self.new_jump_target();
        let (selector, labels) = self.selector(&syntax.selector);
        self.frame.exits.push(Exit::Switch(target));
        let switch = self.scoped(|it| it.cases(syntax, selector, labels, false));
        self.frame.exits.pop();
        StmtKind::Switch(target, Box::new(switch))
    }

    pub(super) fn switch_expression(&mut self, syntax: &'a ast::Switch, span: Span) -> Operand<'a> {
        let (selector, labels) = self.selector(&syntax.selector);
        self.frame.exits.push(Exit::SwitchExpression(Vec::new()));
        let switch = self.scoped(|it| it.cases(syntax, selector, labels, true));
        let results = match self.frame.exits.pop() {
            Some(Exit::SwitchExpression(results)) if !results.is_empty() => results,
            _ => return self.fail(span, "this switch expression has no result").into(),
        };
        if !syntax.cases.iter().any(|case| case.labels.is_empty()) {
            self.require_all_constants(&switch, labels, syntax.selector.span);
        }
        Operand::Branches(Box::new(Branches { selection: Selection::Switch(switch), results, span }))
    }

    fn require_all_constants(&self, switch: &Switch, labels: Labels<'a>, span: Span) {
        let error = Diagnostic::error(span, "this switch expression does not cover all possible values");
        let is_covered = |constant| {
            let mut labels = switch.cases.iter().flat_map(|case| &case.labels);
            labels.any(|label| matches!(label, CaseLabel::Enum { field, .. } if *field == constant))
        };
        match labels {
            Labels::Constants(_) => self.sema.report(error.with_help("add a `default` case")),
            Labels::Enum(class) => {
                let mut constants =
                    self.sema.fields(class).iter().filter(|&&field| self.sema[field].ordinal().is_some());
                if let Some(&missing) = constants.find(|&&constant| !is_covered(constant)) {
                    self.sema.report(
                        error
                            .with_help(format!("add `case {}` or a `default` case", self.sema[missing].name)),
                    );
                }
            }
            Labels::Unknown => {}
        }
    }

    fn selector(&mut self, syntax: &'a ast::Expr) -> (Expr, Labels<'a>) {
        let value = self.value(syntax);
        match (self.sema.unboxed(value.ty), self.sema.widen(value.ty)) {
            (Some(primitive), _) if widens(primitive, Primitive::Int) => {
                (self.convert(value, Type::INT), Labels::Constants(Type::Primitive(primitive)))
            }
            (_, ty) if self.sema.is_string(ty) => (self.convert(value, ty), Labels::Constants(ty)),
            (_, ty @ Type::Class(class, _)) if self.sema[class].kind == ClassKind::Enum => {
                (self.convert(value, ty), Labels::Enum(class))
            }
            (_, Type::Error) => (value.expr, Labels::Unknown),
            _ => {
                let message = format!(
                    "a switch needs an `int`, a `char`, a `String` or an enum, not `{}`",
                    self.name_of(value.ty)
                );
                (self.fail(syntax.span, message).expr, Labels::Unknown)
            }
        }
    }

    fn cases(
        &mut self,
        syntax: &'a ast::Switch,
        selector: Expr,
        kind: Labels<'a>,
        is_expression: bool,
    ) -> Switch {
        if let Some(second) = syntax.cases.iter().filter(|case| case.labels.is_empty()).nth(1) {
            self.sema.error(second.span, "duplicate `default` label");
        }
        let mut seen = AHashSet::new();
        let mut cases = Vec::with_capacity(syntax.cases.len());
        for case in &syntax.cases {
            let mut labels = Vec::with_capacity(case.labels.len());
            for written in &case.labels {
                let Some(label) = self.case_label(written, kind) else { continue };
                if !seen.insert(label.clone()) {
                    self.sema.error(written.span, "duplicate case label");
                }
                labels.push(label);
            }
            cases.push(Case { labels, body: self.case_body(&case.body, is_expression), span: case.span });
        }
        let has_arrows = syntax.cases.iter().any(|case| !matches!(case.body, CaseBody::Statements(_)));
        Switch { selector, cases, has_arrows }
    }

    fn case_body(&mut self, body: &'a CaseBody, is_expression: bool) -> Vec<Stmt> {
        match body {
            CaseBody::Statements(statements) => self.statements(statements),
            CaseBody::ArrowStmt(stmt) => self.statements(std::slice::from_ref(stmt)),
            CaseBody::ArrowExpr(expr) if is_expression => {
                vec![Stmt { kind: self.yield_statement(expr, expr.span), span: expr.span }]
            }
            CaseBody::ArrowExpr(expr) => {
                vec![Stmt { kind: StmtKind::Expr(self.effect(expr)), span: expr.span }]
            }
        }
    }

    fn case_label(&mut self, syntax: &'a ast::Expr, kind: Labels<'a>) -> Option<CaseLabel> {
        match kind {
            Labels::Unknown => None,
            Labels::Enum(class) => self.enum_label(syntax, class),
            Labels::Constants(ty) => {
                let value: Value = self.value(syntax);
                if value.ty.is_error() || !self.check_assignable(&value, ty) {
                    return None;
                }
                match value.expr.constant() {
                    Some(Constant::Int(value)) => Some(CaseLabel::Int(*value)),
                    Some(Constant::String(text)) => Some(CaseLabel::String(text.clone())),
                    _ => {
                        self.sema.error(syntax.span, "a case label must be a constant expression");
                        None
                    }
                }
            }
        }
    }

    fn enum_label(&self, syntax: &ast::Expr, class: ClassId) -> Option<CaseLabel> {
        let sema = self.sema;
        let ast::ExprKind::Name(name) = syntax.kind else {
            sema.error(
                syntax.span,
                format!(
                    "a case label must be the unqualified name of a constant of `{}`",
                    sema.class_name(class)
                ),
            );
            return None;
        };
        let mut constants =
            sema.fields(class).iter().filter_map(|&field| Some((field, sema[field].ordinal()?)));
        let found = constants.clone().find(|&(field, _)| sema[field].name == name.name);
        if found.is_none() {
            let error = Diagnostic::error(
                name.span,
                format!("`{}` is not a constant of `{}`", name.name, sema.class_name(class)),
            );
            sema.report(suggest(error, name.name, constants.by_ref().map(|(field, _)| sema[field].name)));
        }
        found.map(|(field, ordinal)| CaseLabel::Enum { field, ordinal })
    }

    pub(super) fn yield_statement(&mut self, value: &'a ast::Expr, span: Span) -> StmtKind {
        let result = self.operand(value);
        for exit in self.frame.exits.iter_mut().rev() {
            if let Exit::SwitchExpression(results) = exit {
                results.push(result);
                return StmtKind::Yield(placeholder(value.span));
            }
        }
        self.rejected(span, "`yield` outside a switch expression")
    }
}
