//! Reads, writes and conditions.

use std::mem::{replace, take};

use super::{AssignmentChecker, EnclosingCode, Exit, LocalOrField, State, Use};
use crate::diagnostic::Diagnostic;
use crate::flow::constant_truth;
use crate::flow::operands::each_operand;
use crate::source::Span;
use crate::tree::*;

impl AssignmentChecker<'_, '_> {
    pub(super) fn expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Binary { op: BinaryOp::And | BinaryOp::Or, .. }
            | ExprKind::Conditional { .. }
            | ExprKind::Switch(_) => {
                let when_false = self.condition(expr);
                self.state.join(when_false);
                return;
            }
            ExprKind::Assign { target, value } => {
                each_operand(target, |operand| self.expr(operand));
                self.expr(value);
                return self.write(target);
            }
            _ => each_operand(expr, |operand| self.expr(operand)),
        }
        match &expr.kind {
            ExprKind::Local(_) | ExprKind::Field { .. } => self.read(expr),
            ExprKind::Update(update) => self.write(&update.target),
            ExprKind::New(new) => {
                self.program.declared_by(new).into_iter().for_each(|class| self.class(class))
            }
            ExprKind::Lambda(lambda) if !lambda.is_method_reference => {
                let context = EnclosingCode {
                    class: self.context.class,
                    lambda: Some(expr.span),
                    ..EnclosingCode::default()
                };
                self.detached(context, |this| this.block(&lambda.body));
            }
            _ => {}
        }
    }

    /// Goes on in the state for when the value is true, and returns the state for when it is false.
    /// For a value that is not a boolean the two are the same.
    pub(super) fn condition(&mut self, expr: &Expr) -> State {
        match &expr.kind {
            _ if constant_truth(expr) == Some(true) => State::default(),
            _ if constant_truth(expr) == Some(false) => take(&mut self.state),
            ExprKind::Unary(UnaryOp::Not, operand) => self.negated_condition(operand),
            ExprKind::Binary { op: BinaryOp::And, left, right, .. } => {
                let mut when_false = self.condition(left);
                when_false.join(self.condition(right));
                when_false
            }
            ExprKind::Binary { op: BinaryOp::Or, left, right, .. } => {
                let when_left_is_true = self.negated_condition(left);
                let when_false = self.condition(right);
                self.state.join(when_left_is_true);
                when_false
            }
            ExprKind::Conditional { condition, then, otherwise } => {
                let before_otherwise = self.condition(condition);
                let mut when_false = self.condition(then);
                let when_then_is_true = replace(&mut self.state, before_otherwise);
                when_false.join(self.condition(otherwise));
                self.state.join(when_then_is_true);
                when_false
            }
            ExprKind::Switch(switch) => {
                let outer_exits = take(&mut self.context.exits);
                self.cases(switch);
                self.state = self.take_exits(Exit::Yield(true));
                let when_false = self.take_exits(Exit::Yield(false));
                self.context.exits = outer_exits;
                when_false
            }
            _ => {
                self.expr(expr);
                self.state.clone()
            }
        }
    }

    /// Goes on in the state for when the value is false, and returns the other.
    pub(super) fn negated_condition(&mut self, expr: &Expr) -> State {
        let when_false = self.condition(expr);
        replace(&mut self.state, when_false)
    }

    /// The variable that an expression names in the way that counts here: as `x` or `this.x`.
    fn plainly_named(&self, expr: &Expr) -> Option<LocalOrField> {
        match &expr.kind {
            ExprKind::Local(local) => Some(LocalOrField::Local(*local)),
            ExprKind::Field { field, name_span, .. } => {
                let before_name = expr.span.start as usize..name_span.start as usize;
                let qualifier = self.sema.sources.file(expr.span.file).text().get(before_name)?;
                let qualifier =
                    qualifier.trim_matches(|c: char| c.is_whitespace() || matches!(c, '(' | ')' | '.'));
                matches!(qualifier, "" | "this").then_some(LocalOrField::Field(*field))
            }
            _ => None,
        }
    }

    fn read(&mut self, expr: &Expr) {
        if let ExprKind::Local(local) = expr.kind {
            self.note_capture(local, expr.span);
        }
        if self.state.maybe_unassigned.is_empty() {
            return;
        }
        // The variable counts as assigned from here on, so that only its first read is reported.
        if let Some(variable) =
            self.plainly_named(expr).filter(|variable| self.state.maybe_unassigned.remove(variable))
        {
            let (name, declaration) = self.name_and_place(variable);
            let error =
                Diagnostic::error(expr.span, format!("variable `{name}` might not have been initialised"));
            self.sema.report(error.with_secondary(declaration, "declared here without a value"));
        }
    }

    /// Whether the variable belongs to code around the present lambda, guard or class.
    fn note_capture(&mut self, local: LocalId, span: Span) -> bool {
        let declared = &self.sema[local];
        let reason = match (self.context.lambda, self.context.guard) {
            (Some(lambda), _) if declared.span.start < lambda.start => Use::InLambda,
            (_, Some(guard)) if declared.span.start < guard.start => Use::InGuard,
            _ if Some(declared.class) != self.context.class => Use::InInnerClass,
            _ => return false,
        };
        self.must_be_stable.push((local, span, reason));
        true
    }

    fn write(&mut self, target: &Expr) {
        match target.kind {
            ExprKind::Local(local) => {
                let is_captured = self.note_capture(local, target.span);
                if self.blanks.contains(&local) && !is_captured {
                    self.write_blank(LocalOrField::Local(local), target.span);
                } else if self.sema[local].is_final {
                    self.reject_write(LocalOrField::Local(local), target.span);
                } else {
                    // It lacks a value in its own initialiser, and in the later cases of a switch.
                    self.state.maybe_unassigned.remove(&LocalOrField::Local(local));
                    self.reassigned.insert(local);
                }
            }
            ExprKind::Field { field, .. } if self.sema[field].flags.is_final() => {
                let is_assignable =
                    self.context.assignable_fields.contains(&field) && self.context.guard.is_none();
                match self.plainly_named(target).filter(|_| is_assignable) {
                    Some(variable) => self.write_blank(variable, target.span),
                    None => self.reject_write(LocalOrField::Field(field), target.span),
                }
            }
            _ => {}
        }
    }

    pub(super) fn write_blank(&mut self, variable: LocalOrField, span: Span) {
        let is_reached = self.state.maybe_unassigned.remove(&variable);
        if !self.state.maybe_assigned.insert(variable) {
            self.assigned_again(variable, span, "might already have been assigned");
        } else if is_reached {
            self.context.first_assignments.push((variable, span));
        }
    }

    pub(super) fn assigned_again(&mut self, variable: LocalOrField, span: Span, problem: &str) {
        match variable {
            LocalOrField::Local(local) if !self.sema[local].is_final => drop(self.reassigned.insert(local)),
            _ => {
                let (name, _) = self.name_and_place(variable);
                self.sema.report(Diagnostic::error(span, format!("final variable `{name}` {problem}")));
            }
        }
    }

    fn reject_write(&self, variable: LocalOrField, span: Span) {
        let (name, declaration) = self.name_and_place(variable);
        let error = Diagnostic::error(span, format!("cannot assign a value to final variable `{name}`"));
        let is_visible = !self.sema.sources.file(declaration.file).is_library();
        self.sema.report(if is_visible { error.with_secondary(declaration, "declared here") } else { error });
    }
}
