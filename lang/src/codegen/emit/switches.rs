//! `switch`, as a statement and as an expression.

use super::Emitter;
use super::null_messages::Action;
use super::scopes::{Outcome, Scope};
use crate::bytecode::{Instr, Kind, Reg};
use crate::codegen::assembler::Label;
use crate::source::Span;
use crate::tree::{CaseLabel, Constant, Expr, JumpTarget, Switch};

impl<'a> Emitter<'_, 'a> {
    pub(super) fn switch_statement(&mut self, target: JumpTarget, switch: &'a Switch, span: Span) {
        let end = self.asm.label();
        self.within(Scope::Breakable { target, end, next: end }, |emitter| {
            emitter.cases(switch, Some(end), span)
        });
        self.asm.bind(end);
    }

    pub(super) fn switch_value(&mut self, switch: &'a Switch, span: Span) -> Reg {
        let dst = self.asm.allocate();
        self.switch_expression(switch, Outcome::Store(dst), span);
        dst
    }

    pub(super) fn switch_branch(&mut self, switch: &'a Switch, when: bool, target: Label, span: Span) {
        self.switch_expression(switch, Outcome::Branch { when, target }, span);
    }

    fn switch_expression(&mut self, switch: &'a Switch, outcome: Outcome, span: Span) {
        let end = self.asm.label();
        self.within(Scope::SwitchExpression { outcome, end }, |emitter| emitter.cases(switch, None, span));
        self.asm.bind(end);
    }

    /// `end` is where a statement ends. An expression has no such way out: without a default, it
    /// names every constant of its enum, so any case may stand in for one.
    fn cases(&mut self, switch: &'a Switch, end: Option<Label>, span: Span) {
        let (mark, span) = (self.mark(), Span { end: switch.selector.span.end, ..span });
        let starts: Vec<_> = switch.cases.iter().map(|_| self.asm.label()).collect();
        let cases = || switch.cases.iter().zip(starts.iter().copied());
        let written_default = cases().find(|(case, _)| case.labels.is_empty()).map(|(_, start)| start);
        let Some(default) = written_default.or(end).or(starts.last().copied()) else { return };
        let labels = cases().flat_map(|(case, start)| case.labels.iter().map(move |label| (label, start)));
        if switch.selector.ty == self.string_type() {
            self.select_string(&switch.selector, labels, default, span);
        } else {
            let value = self.ordinal(&switch.selector, span);
            self.asm.switch(
                value,
                labels.filter_map(|(label, start)| Some((number(label)?, start))).collect(),
                default,
                span,
            );
        }
        self.asm.release(mark.register);
        for (case, start) in cases() {
            self.asm.bind(start);
            case.body.iter().for_each(|stmt| self.statement(stmt));
            if let Some(end) = end.filter(|_| switch.has_arrows) {
                self.asm.jump(end, case.span.last_byte());
            }
        }
        self.restore(mark);
    }

    /// The value of an `int`, or the position of an enum constant.
    fn ordinal(&mut self, selector: &'a Expr, span: Span) -> Reg {
        if !selector.ty.is_reference() {
            return self.operand(selector);
        }
        let register = self.push(selector);
        let Some(ordinal) = self.linker.library_method("java.lang.Enum", "ordinal", &[]) else {
            return register;
        };
        self.explain_null(Action::Invoke(selector.ty, ordinal), selector);
        self.invoke_virtual(selector.ty, ordinal, register, span)
    }

    fn select_string(
        &mut self,
        selector: &'a Expr,
        labels: impl Iterator<Item = (&'a CaseLabel, Label)>,
        default: Label,
        span: Span,
    ) {
        let (text, slot) = (self.push(selector), self.take_slot(Kind::Ref));
        self.take_slot(Kind::Word);
        self.explain_null_in_slot(Action::HashString, slot);
        self.asm.emit(Instr::CheckNotNull(text), span);
        for (label, start) in labels {
            let CaseLabel::String(label) = label else { continue };
            let receiver = self.push_copy(text, selector.ty, span);
            self.constant(&Constant::String(label.clone()), None, span);
            let is_equal =
                self.invoke_library("java.lang.String", "equals", &[self.object_type()], receiver, span);
            self.branch_on(is_equal, true, start, span);
            self.asm.release(receiver);
        }
        self.asm.jump(default, span);
    }
}

fn number(label: &CaseLabel) -> Option<i32> {
    match *label {
        CaseLabel::Int(value) => Some(value),
        CaseLabel::Enum { ordinal, .. } => Some(ordinal as i32),
        CaseLabel::String(_) => None,
    }
}
