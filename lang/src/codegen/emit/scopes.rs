//! Jumps that leave statements: `break`, `continue`, `yield` and `return`.
//!
//! A jump runs the cleanup of every statement that it leaves, by a copy of that code in its own path.

use std::ops::Range;

use super::Emitter;
use crate::bytecode::{Instr, Reg};
use crate::codegen::assembler::Label;
use crate::source::Span;
use crate::tree::{Block, Erased, Expr, JumpTarget, Resource, Stmt, StmtKind};

pub(super) enum Scope<'a> {
    /// A loop, a switch statement or a labelled statement. Only in a loop does `next` differ from `end`.
    Breakable {
        target: JumpTarget,
        end: Label,
        next: Label,
    },
    SwitchExpression {
        outcome: SwitchResult,
        end: Label,
    },
    Guarded(Guard<'a>),
}

/// What a switch expression does with its result.
#[derive(Clone, Copy)]
pub(super) enum SwitchResult {
    Store(Reg),
    Branch { when: bool, target: Label },
}

/// Code whose exceptions go to a handler.
pub(super) struct Guard<'a> {
    cleanup: Option<Cleanup<'a>>,
    /// The guarded code so far. The copies of cleanup code leave gaps, as they run outside the statement.
    ranges: Vec<Range<u32>>,
    since: u32,
}

/// What has to happen however a statement ends.
#[derive(Clone, Copy)]
pub(super) enum Cleanup<'a> {
    Finally(&'a Block),
    Unlock(Reg, Span),
    Close(Reg, &'a Resource, Span),
}

impl<'a> Emitter<'_, 'a> {
    pub(super) fn within(&mut self, scope: Scope<'a>, body: impl FnOnce(&mut Self)) -> Option<Scope<'a>> {
        self.scopes.push(scope);
        body(self);
        self.scopes.pop()
    }

    /// Emits `body`, and gives the ranges of code that its handlers are to cover.
    pub(super) fn guarded(
        &mut self,
        cleanup: Option<Cleanup<'a>>,
        body: impl FnOnce(&mut Self),
    ) -> Vec<Range<u32>> {
        let guard = Guard { cleanup, ranges: Vec::new(), since: self.asm.position() };
        let Some(Scope::Guarded(mut guard)) = self.within(Scope::Guarded(guard), body) else {
            return Vec::new();
        };
        guard.ranges.push(guard.since..self.asm.position());
        guard.ranges
    }

    /// Leaves all scopes but the outermost `depth`, and then does `exit`.
    fn leave(&mut self, depth: usize, exit: impl FnOnce(&mut Self)) {
        let mut left = Vec::new();
        // Cleanup code stands outside the loop, and may change what was invariant in it.
        let invariants = std::mem::take(&mut self.invariants);
        while self.scopes.len() > depth {
            let Some(mut scope) = self.scopes.pop() else { break };
            if let Scope::Guarded(guard) = &mut scope {
                guard.ranges.push(guard.since..self.asm.position());
                guard.cleanup.into_iter().for_each(|cleanup| self.clean_up(cleanup));
            }
            left.push(scope);
        }
        exit(self);
        self.invariants = invariants;
        for mut scope in left.into_iter().rev() {
            if let Scope::Guarded(guard) = &mut scope {
                guard.since = self.asm.position();
            }
            self.scopes.push(scope);
        }
    }

    fn cleanups(&self, depth: usize) -> impl Iterator<Item = Cleanup<'a>> {
        self.scopes[depth..]
            .iter()
            .filter_map(|scope| if let Scope::Guarded(guard) = scope { guard.cleanup } else { None })
    }

    /// For a `break` or `continue`: how many scopes remain around its destination, and the label there.
    fn destination(&self, jump: &Stmt) -> Option<(usize, Label)> {
        self.scopes.iter().enumerate().rev().find_map(|(index, scope)| match (scope, &jump.kind) {
            (Scope::Breakable { target, end, .. }, StmtKind::Break(it)) if it == target => {
                Some((index + 1, *end))
            }
            (Scope::Breakable { target, next, .. }, StmtKind::Continue(it)) if it == target => {
                Some((index + 1, *next))
            }
            _ => None,
        })
    }

    /// Where a statement goes, if it is nothing but a jump.
    pub(super) fn plain_jump(&self, stmt: &Stmt) -> Option<Label> {
        match &stmt.kind {
            StmtKind::Block(Block { statements, .. }) if statements.len() == 1 => {
                self.plain_jump(&statements[0])
            }
            _ => self
                .destination(stmt)
                .filter(|&(depth, _)| self.cleanups(depth).next().is_none())
                .map(|it| it.1),
        }
    }

    pub(super) fn break_or_continue(&mut self, jump: &Stmt) {
        if let Some((depth, label)) = self.destination(jump) {
            self.jump_out(depth, label, jump.span);
        }
    }

    fn jump_out(&mut self, depth: usize, label: Label, span: Span) {
        self.leave(depth, |emitter| emitter.asm.jump(label, span));
    }

    pub(super) fn yield_value(&mut self, value: &'a Expr, span: Span) {
        let innermost = self.scopes.iter().enumerate().rev().find_map(|(index, scope)| match *scope {
            Scope::SwitchExpression { outcome, end } => Some((index + 1, outcome, end)),
            _ => None,
        });
        let Some((depth, outcome, end)) = innermost else { return };
        match outcome {
            SwitchResult::Store(dst) => self.assign(dst, value),
            SwitchResult::Branch { when, target } => {
                let otherwise = self.asm.label();
                self.branch(value, !when, otherwise);
                self.jump_out(depth, target, span);
                self.asm.bind(otherwise);
            }
        }
        self.jump_out(depth, end, span);
    }

    pub(super) fn return_statement(&mut self, value: Option<&'a Expr>, span: Span) {
        let Some(value) = value else { return self.return_nothing(span) };
        // A `finally` block may assign to the variable that is being returned.
        let runs_code = self.cleanups(0).any(|cleanup| matches!(cleanup, Cleanup::Finally(_)));
        let register = if runs_code { self.push(value) } else { self.operand(value) };
        self.return_value(register, value.ty, span);
    }

    pub(super) fn return_nothing(&mut self, span: Span) {
        let instr = if self.is_constructor { Instr::ReturnRef(Reg(0)) } else { Instr::ReturnVoid };
        self.leave(0, |emitter| emitter.asm.emit(instr, span));
    }

    pub(super) fn return_value(&mut self, register: Reg, ty: Erased, span: Span) {
        self.leave(0, |emitter| {
            if let Some(expected) = emitter.result_cast {
                emitter.check_cast(register, expected, span);
            }
            let instr = if ty.is_reference() { Instr::ReturnRef } else { Instr::Return };
            emitter.asm.emit(instr(register), span);
        });
    }
}
