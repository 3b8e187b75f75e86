//! Loops. Each tests its condition once before it starts and then at its bottom, which saves a jump a round.
//!
//! A small innermost loop is also peeled (Choi et al., section 6.3): its first round gets a copy of its
//! own. The checks and class initialisations there then cover those of all later rounds.

use super::Emitter;
use super::arrays::load_instr;
use super::conditions::compare;
use super::expressions::Converted;
use super::null_messages::Action;
use super::scopes::Scope;
use crate::bytecode::{Check, ElementAccess, Immediate, Instr, Kind, Reg, Unary};
use crate::codegen::assembler::Label;
use crate::tree::{BinaryOp, Erased, Expr, ForEach, IteratorMethods, JumpTarget, Stmt};

/// A `while`, `do` or `for` loop.
pub(super) struct Loop<'a> {
    pub target: JumpTarget,
    pub condition: Option<&'a Expr>,
    pub update: &'a [Expr],
    pub body: &'a Stmt,
}

impl<'a> Emitter<'_, 'a> {
    pub(super) fn repeat(&mut self, stmt: &'a Stmt, shape: Loop<'a>, tests_first: bool) {
        let test = |emitter: &mut Self, when, label| match shape.condition {
            Some(condition) => emitter.branch(condition, when, label),
            None if when => emitter.asm.jump(label, stmt.span),
            None => {}
        };
        self.rounds(stmt, tests_first, test, |emitter, end| {
            emitter.loop_body(shape.target, shape.body, end);
            shape.update.iter().for_each(|update| emitter.effect(update));
        });
    }

    /// The shape that all loops share. `test` branches to its label if the condition equals its `bool`.
    /// `round` emits the body, and gets the label after the loop.
    fn rounds(
        &mut self,
        stmt: &'a Stmt,
        tests_first: bool,
        test: impl Fn(&mut Self, bool, Label),
        round: impl Fn(&mut Self, Label),
    ) {
        let (plan, end) = (self.plan_loop(stmt), self.asm.label());
        let outer_invariants = self.load_invariants(&plan);
        if tests_first {
            test(self, false, end);
        }
        if plan.is_peeled {
            round(self, end);
            test(self, false, end);
        }
        if self.element_check() == Check::Tracked {
            self.asm.emit(Instr::Sweep(0), stmt.span);
        }
        let top = self.asm.here();
        round(self, end);
        test(self, true, top);
        self.asm.bind(end);
        self.invariants.truncate(outer_invariants);
    }

    fn loop_body(&mut self, target: JumpTarget, body: &'a Stmt, end: Label) {
        let (mark, next) = (self.mark(), self.asm.label());
        self.within(Scope::Breakable { target, end, next }, |emitter| emitter.statement(body));
        self.asm.bind(next);
        self.restore(mark);
    }

    pub(super) fn for_each(&mut self, stmt: &'a Stmt, each: &'a ForEach) {
        let source = self.push(&each.source);
        let slot = self.take_slot(Kind::Ref);
        match each.iterator {
            Some(methods) => self.for_each_of_iterator(stmt, each, source, methods),
            None => self.for_each_of_array(stmt, each, source, slot),
        }
    }

    fn for_each_of_array(&mut self, stmt: &'a Stmt, each: &'a ForEach, array: Reg, slot: u32) {
        let (span, element) = (each.source.span, each.source.ty.element().unwrap_or(Erased::Null));
        let length = self.asm.allocate();
        self.explain_null_in_slot(Action::Length, slot);
        self.asm.emit(Instr::Length(Unary { dst: length, src: array }), span);
        let index = self.push_int(0, span);
        self.next_slot += 2;
        let test = |emitter: &mut Self, when, label| {
            let op = if when { BinaryOp::Lt } else { BinaryOp::Ge };
            emitter.asm.branch(compare(op, Erased::INT, index, length), label, span);
        };
        self.rounds(stmt, true, test, |emitter, end| {
            let value = emitter.asm.allocate();
            emitter.asm.emit(
                load_instr(element)(emitter.element_check(), ElementAccess { value, array, index }),
                span,
            );
            emitter.for_each_body(each, value, end);
            emitter.asm.emit(Instr::IAddImm(Immediate { dst: index, a: index, b: 1 }), span);
        });
    }

    fn for_each_of_iterator(
        &mut self,
        stmt: &'a Stmt,
        each: &'a ForEach,
        iterator: Reg,
        methods: IteratorMethods,
    ) {
        let (span, ty) = (each.source.span, self.sema.signature(methods.iterator).result);
        self.explain_null(Action::Invoke(each.source.ty, methods.iterator), &each.source);
        self.invoke_virtual(each.source.ty, methods.iterator, iterator, span);
        let ask = |emitter: &mut Self, method| {
            let receiver = emitter.push_copy(iterator, ty, span);
            emitter.invoke_virtual(ty, method, receiver, span)
        };
        let test = |emitter: &mut Self, when, label| {
            let has_next = ask(emitter, methods.has_next);
            emitter.branch_on(has_next, when, label, span);
            emitter.asm.release(has_next);
        };
        self.rounds(stmt, true, test, |emitter, end| {
            let value = ask(emitter, methods.next);
            emitter.for_each_body(each, value, end);
        });
    }

    /// Runs the body for the element in `value`, which is the highest register in use, and frees that.
    fn for_each_body(&mut self, each: &'a ForEach, value: Reg, end: Label) {
        self.asm.release(value);
        let mark = self.mark();
        self.convert_all(
            &each.conversions,
            Converted { register: value, source: None },
            None,
            each.source.span,
        );
        self.bind(each.variable, value);
        self.loop_body(each.target, &each.body, end);
        self.restore(mark);
    }
}
