//! Switch statements and expressions.

use super::labels::{Earlier, Labels};
use super::operands::{Branches, Operand, Selection};
use super::{Checker, Exit, Value, placeholder};
use crate::diagnostic::Diagnostic;
use crate::sema::solver::widens;
use crate::sema::types::Type;
use crate::source::Span;
use crate::syntax::ast::{self, CaseBody, ClassKind};
use crate::tree::{Case, Constant, Expr, LocalId, Pattern, Primitive, Stmt, StmtKind, Switch};

/// What the cases need to know about their switch.
#[derive(Clone, Copy)]
struct SwitchHeader<'a> {
    selector: Type<'a>,
    labels: Labels<'a>,
    is_expression: bool,
}

impl<'a> Checker<'a> {
    pub(super) fn switch_statement(&mut self, syntax: &'a ast::Switch) -> StmtKind {
        let target = self.new_jump_target();
        let selector = self.value(&syntax.selector);
        self.frame.exits.push(Exit::Switch(target));
        let switch = self.scoped(|it| it.switch(syntax, selector, false));
        self.frame.exits.pop();
        StmtKind::Switch(target, Box::new(switch))
    }

    pub(super) fn switch_expression(&mut self, syntax: &'a ast::Switch, span: Span) -> Operand<'a> {
        let selector = self.value(&syntax.selector);
        self.frame.exits.push(Exit::SwitchExpression(Vec::new()));
        let switch = self.scoped(|it| it.switch(syntax, selector, true));
        let results = match self.frame.exits.pop() {
            Some(Exit::SwitchExpression(results)) if !results.is_empty() => results,
            _ => return self.fail(span, "this switch expression has no result").into(),
        };
        Operand::Branches(Box::new(Branches { selection: Selection::Switch(switch), results, span }))
    }

    fn switch(&mut self, syntax: &'a ast::Switch, selector: Value<'a>, is_expression: bool) -> Switch {
        let labels = self.labels_for(selector.ty, syntax.selector.span);
        let ty = if matches!(labels, Labels::Unknown) { Type::Error } else { selector.ty };
        let context = SwitchHeader { selector: ty, labels, is_expression };
        let is_enhanced =
            matches!(labels, Labels::QualifiedEnums) || syntax.cases.iter().any(ast::Case::is_enhanced);
        let mut earlier = Earlier::default();
        let mut has_sound_labels = true;
        for case in &syntax.cases {
            has_sound_labels &= self.case(case, context, &mut earlier);
        }
        self.reject_fall_through(&syntax.cases, &earlier);
        if is_enhanced {
            self.completion.note_exhaustive(syntax);
        }
        if has_sound_labels && !ty.is_error() && (is_enhanced || is_expression) {
            self.require_exhaustive(&earlier, context, syntax.selector.span);
        }
        let selector = match labels {
            Labels::Constants(Type::Primitive(_)) if !is_enhanced => self.convert(selector, Type::INT),
            Labels::Constants(Type::Primitive(boxed)) if ty.is_reference() => {
                self.convert(selector, self.sema.box_of(boxed))
            }
            _ => self.settle(selector),
        };
        let has_arrows = syntax.cases.iter().any(|case| !matches!(case.body, CaseBody::Statements(_)));
        Switch { selector, cases: earlier.cases, has_arrows, is_enhanced }
    }

    fn labels_for(&self, selector: Type<'a>, span: Span) -> Labels<'a> {
        match (self.sema.unboxed(selector), self.sema.widen(selector)) {
            (Some(primitive), _) if widens(primitive, Primitive::Int) => {
                Labels::Constants(Type::Primitive(primitive))
            }
            (_, ty) if self.sema.is_string(ty) => Labels::Constants(ty),
            (_, Type::Class(class, _)) if self.sema[class].kind == ClassKind::Enum => Labels::Enum(class),
            (_, Type::Error) => Labels::Unknown,
            (_, Type::Primitive(_)) => {
                let name = self.name_of(selector);
                self.sema
                    .error(span, format!("a switch needs an `int`, a `char` or an object, not `{name}`"));
                Labels::Unknown
            }
            _ => Labels::QualifiedEnums,
        }
    }

    /// Adds the case to the earlier ones, and says whether its labels are fit to be judged for exhaustiveness.
    fn case(&mut self, syntax: &'a ast::Case, context: SwitchHeader<'a>, earlier: &mut Earlier) -> bool {
        let outside = self.scope;
        let mut labels = Vec::with_capacity(syntax.constants.len());
        for written in &syntax.constants {
            let Some(label) = self.case_label(written, context.labels, context.selector) else { continue };
            self.check_label_is_new(&label, context.selector, written.span, earlier);
            labels.push(label);
        }
        let patterns = self.case_patterns(&syntax.patterns, context.selector, earlier);
        let is_sound = labels.len() == syntax.constants.len() && patterns.iter().all(|it| self.is_sound(it));
        if syntax.is_default {
            self.check_default(syntax.span, context.selector, earlier);
        }
        let mut binder = patterns.iter().find(|it| !it.variables().is_empty()).map(|it| it.span);
        let guard = syntax.guard.as_ref().and_then(|guard| self.guard(guard, &mut binder));
        earlier.binders.push(binder);
        let body = self.case_body(&syntax.body, context.is_expression);
        // Later cases see this one's local variables, but no pattern variable or class (JLS 6.3).
        self.scope = outside;
        self.bring_into_scope(&declared_in(&body));
        if !patterns.is_empty() {
            earlier.unguarded.extend(guard.is_none().then_some(earlier.cases.len()));
        }
        earlier.cases.push(Case {
            labels,
            patterns,
            guard,
            is_default: syntax.is_default,
            body,
            span: syntax.span,
        });
        is_sound
    }

    fn case_patterns(
        &mut self,
        written: &'a [ast::Pattern],
        selector: Type<'a>,
        earlier: &Earlier,
    ) -> Vec<Pattern> {
        let mut patterns = Vec::with_capacity(written.len());
        for syntax in written {
            if !selector.is_reference() {
                self.reject_primitive_pattern(syntax.span);
            }
            let from = if selector.is_reference() { selector } else { Type::Error };
            let pattern = self.tested_pattern(syntax, from, syntax.span);
            self.check_pattern_is_new(&pattern, &patterns, earlier);
            if let (&[variable, ..], [_, _, ..]) = (&pattern.variables()[..], written) {
                let message = "a case with several patterns cannot declare a variable";
                let error = Diagnostic::error(self.sema[variable].span, message);
                self.sema.report(error.with_help("write `_` instead, or give each pattern its own case"));
            }
            patterns.push(pattern);
        }
        patterns
    }

    fn check_default(&self, span: Span, selector: Type<'a>, earlier: &mut Earlier) {
        let sema = self.sema;
        let matches_all = |it: &&Pattern| it.components.is_none() && sema.is_always_instance(selector, it.ty);
        if earlier.default.replace(span).is_some() {
            sema.error(span, "duplicate `default` label");
        } else if let Some(pattern) = earlier.patterns().find(matches_all).filter(|_| !selector.is_error()) {
            let error =
                Diagnostic::error(span, "a switch cannot have both `default` and a pattern for all values");
            sema.report(error.with_secondary(pattern.span, "this matches every value"));
        }
    }

    /// Brings the variables that it matches into scope, and becomes the case's `binder` if it is the first
    /// to declare any. `None` if it always holds.
    fn guard(&mut self, syntax: &'a ast::Expr, binder: &mut Option<Span>) -> Option<Expr> {
        let condition = self.condition(syntax);
        if !condition.when_true.is_empty() {
            binder.get_or_insert(syntax.span);
        }
        self.bring_into_scope(&condition.when_true);
        match condition.expr.constant() {
            Some(Constant::Boolean(true)) => return None,
            Some(_) => self.sema.error(syntax.span, "this guard is always false"),
            None => {}
        }
        Some(condition.expr)
    }

    /// Code must not run with pattern variables that have no value.
    fn reject_fall_through(&self, written: &[ast::Case], Earlier { cases, binders, .. }: &Earlier) {
        let last_with_code = cases.iter().rposition(|case| !case.body.is_empty()).unwrap_or_default();
        let falls_through = |case: &ast::Case| matches!(&case.body, CaseBody::Statements(statements) if self.completion.all_complete(statements));
        for (index, case) in cases.iter().enumerate().take(last_with_code + 1) {
            let Some(binder) = binders[index] else { continue };
            let (fault, help) = match written[..index].last() {
                _ if case.body.is_empty() && index < last_with_code => ("from", "end this case with `break`"),
                Some(previous) if falls_through(previous) => ("to", "end the case before it with `break`"),
                _ => continue,
            };
            let message = format!("illegal fall-through {fault} a pattern that declares a variable");
            self.sema.report(Diagnostic::error(binder, message).with_help(help));
        }
    }

    fn require_exhaustive(&self, earlier: &Earlier, context: SwitchHeader<'a>, span: Span) {
        if earlier.default.is_some() {
            return;
        }
        let Some(missing) = self.sema.missing_case(context.selector, &earlier.cases) else { return };
        let noun = if context.is_expression { "expression" } else { "statement" };
        let is_whole_type = missing.strip_suffix(" _").is_some_and(|name| {
            self.sema.erase(context.selector).class().is_none_or(|class| self.sema[class].name == name)
        });
        let help = match context.labels {
            _ if is_whole_type => "add a `default` case".to_owned(),
            Labels::Enum(_) => {
                format!("add `case {}` or a `default` case", missing.rsplit('.').next().unwrap_or_default())
            }
            _ => format!("add `case {missing}` or a `default` case"),
        };
        let error = Diagnostic::error(span, format!("this switch {noun} does not cover all possible values"));
        self.sema.report(error.with_help(help));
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

fn declared_in(statements: &[Stmt]) -> Vec<LocalId> {
    let declared = |stmt: &Stmt| if let StmtKind::Local(local, _) = stmt.kind { Some(local) } else { None };
    statements.iter().filter_map(declared).collect()
}
