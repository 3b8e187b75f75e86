//! `switch`, as a statement and as an expression.

use super::Emitter;
use super::conditions::compare;
use super::null_messages::Action;
use super::scopes::{Scope, SwitchResult};
use crate::bytecode::{Branch, Instr, Kind, Reg};
use crate::codegen::assembler::Label;
use crate::sema::Known;
use crate::source::Span;
use crate::tree::{BinaryOp, Case, CaseLabel, Constant, Erased, Expr, JumpTarget, Switch};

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
        self.switch_expression(switch, SwitchResult::Store(dst), span);
        dst
    }

    pub(super) fn switch_branch(&mut self, switch: &'a Switch, when: bool, target: Label, span: Span) {
        self.switch_expression(switch, SwitchResult::Branch { when, target }, span);
    }

    fn switch_expression(&mut self, switch: &'a Switch, outcome: SwitchResult, span: Span) {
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
        let written_default = cases().find(|(case, _)| case.is_default).map(|(_, start)| start);
        let mut slots = Vec::new();
        if switch.is_enhanced {
            slots = self.select_in_order(switch, &starts, written_default, span);
        } else {
            let Some(default) = written_default.or(end).or(starts.last().copied()) else { return };
            let labels =
                cases().flat_map(|(case, start)| case.labels.iter().map(move |label| (label, start)));
            self.select_constant(&switch.selector, labels, default, span);
            self.asm.release(mark.register);
        }
        for (index, (case, start)) in cases().enumerate() {
            self.asm.bind(start);
            self.next_slot = slots.get(index).copied().unwrap_or(self.next_slot);
            case.body.iter().for_each(|stmt| self.statement(stmt));
            if let Some(end) = end.filter(|_| switch.has_arrows) {
                self.asm.jump(end, case.span.last_byte());
            }
        }
        self.restore(mark);
    }

    fn select_constant(
        &mut self,
        selector: &'a Expr,
        labels: impl Iterator<Item = (&'a CaseLabel, Label)>,
        default: Label,
        span: Span,
    ) {
        if selector.ty == self.string_type() {
            return self.select_string(selector, labels, default, span);
        }
        let value = self.ordinal(selector, span);
        let table = labels.filter_map(|(label, start)| Some((number(label)?, start)));
        self.asm.switch(value, table.collect(), default, span);
    }

    /// Tries one case after another. Gives for each the first slot that javac has free in its body.
    fn select_in_order(
        &mut self,
        switch: &'a Switch,
        starts: &[Label],
        default: Option<Label>,
        span: Span,
    ) -> Vec<u32> {
        let (value, held) = (self.push(&switch.selector), switch.selector.ty);
        match switch.cases.iter().position(|case| case.labels.contains(&CaseLabel::Null)) {
            Some(case) => {
                self.asm.branch(Instr::IfNull(Branch { a: value, b: (), offset: 0 }), starts[case], span)
            }
            None => self.asm.emit(Instr::CheckNotNull(value), span),
        }
        self.take_slot(Kind::Ref);
        self.take_slot(Kind::Word);
        let (first_slot, mut slots) = (self.next_slot, Vec::new());
        for (case, &start) in switch.cases.iter().zip(starts) {
            self.next_slot = first_slot;
            case.variables().for_each(|local| _ = self.declare(local));
            slots.push(self.next_slot);
            case.labels.iter().for_each(|label| self.branch_on_label(label, value, held, start, span));
            self.branch_on_patterns(case, value, held, start);
        }
        match default {
            Some(default) => self.asm.jump(default, span),
            // A record pattern that needs a component to be there has met `null`.
            None => self.throw_match_exception(None, span),
        }
        slots
    }

    fn branch_on_patterns(&mut self, case: &'a Case, value: Reg, held: Erased, start: Label) {
        let (matched, next_case) = (self.asm.label(), self.asm.label());
        let Some((last, others)) = case.patterns.split_last() else { return };
        for pattern in others {
            let next_pattern = self.asm.label();
            self.match_pattern(pattern, value, held, next_pattern);
            self.asm.jump(matched, pattern.span);
            self.asm.bind(next_pattern);
        }
        self.match_pattern(last, value, held, next_case);
        self.asm.bind(matched);
        case.guard.iter().for_each(|guard| self.branch(guard, false, next_case));
        self.asm.jump(start, case.span);
        self.asm.bind(next_case);
    }

    /// Goes to `start` if an object, which is not `null`, is the constant.
    fn branch_on_label(&mut self, label: &CaseLabel, value: Reg, held: Erased, start: Label, span: Span) {
        let (receiver, differs) = (self.push_copy(value, held, span), self.asm.label());
        match label {
            CaseLabel::Null => {}
            CaseLabel::String(text) => {
                self.constant(&Constant::String(text.clone()), None, span);
                self.invoke_library("java.lang.String", "equals", &[self.object_type()], receiver, span);
                self.branch_on(receiver, true, start, span);
            }
            &CaseLabel::Enum { field, .. } => {
                self.require_instance(value, Erased::Class(self.sema[field].class), differs, span);
                self.invoke_library("java.lang.Enum", "ordinal", &[], receiver, span);
            }
            CaseLabel::Int(_) if held == Erased::Class(self.sema.known(Known::Character)) => {
                self.invoke_library("java.lang.Character", "charValue", &[], receiver, span);
            }
            CaseLabel::Int(_) => _ = self.invoke_library("java.lang.Number", "intValue", &[], receiver, span),
        }
        if let Some(number) = number(label) {
            let wanted = self.push_int(number, span);
            self.asm.branch(compare(BinaryOp::Eq, Erased::INT, receiver, wanted), start, span);
        }
        self.asm.release(receiver);
        self.asm.bind(differs);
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
        labels.for_each(|(label, start)| self.branch_on_label(label, text, selector.ty, start, span));
        self.asm.jump(default, span);
    }
}

fn number(label: &CaseLabel) -> Option<i32> {
    match *label {
        CaseLabel::Int(value) => Some(value),
        CaseLabel::Enum { ordinal, .. } => Some(ordinal as i32),
        CaseLabel::Null | CaseLabel::String(_) => None,
    }
}
