//! `try` in all its forms, `synchronized` and `assert`.

use super::Emitter;
use super::null_messages::Action;
use super::scopes::Cleanup;
use crate::bytecode::{Branch, Instr, Kind, Reg};
use crate::sema::Known;
use crate::source::Span;
use crate::tree::{Block, Erased, Expr, Resource, Try};

impl<'a> Emitter<'_, 'a> {
    pub(super) fn try_statement(&mut self, statement: &'a Try) {
        match &statement.finally {
            Some(block) => self.with_cleanup(Cleanup::Finally(block), |emitter| emitter.try_catch(statement)),
            None => self.try_catch(statement),
        }
    }

    fn try_catch(&mut self, statement: &'a Try) {
        let ranges =
            self.guarded(None, |emitter| emitter.with_resources(&statement.resources, &statement.body));
        let (end, mut last) = (self.asm.label(), statement.body.span);
        for catch in &statement.catches {
            self.asm.jump(end, last.last_byte());
            let mark = self.mark();
            let register = self.declare(catch.variable);
            for &(class, _) in &catch.classes {
                let class = self.linker.class_id(class);
                self.asm.start_handler(&ranges, Some(class), register);
            }
            self.block(&catch.body);
            self.restore(mark);
            last = catch.body.span;
        }
        self.asm.bind(end);
    }

    fn with_resources(&mut self, resources: &'a [Resource], body: &'a Block) {
        let Some((resource, rest)) = resources.split_first() else { return self.block(body) };
        let mark = self.mark();
        let register = self.push(&resource.value);
        self.bind(resource.variable, register);
        let cleanup = Cleanup::Close(register, resource, body.span.last_byte());
        self.with_cleanup(cleanup, |emitter| emitter.with_resources(rest, body));
        self.restore(mark);
    }

    pub(super) fn synchronized_statement(&mut self, lock: &'a Expr, body: &'a Block, span: Span) {
        let mark = self.mark();
        let register = self.push(lock);
        self.take_slot(Kind::Ref);
        self.explain_null(Action::Lock, lock);
        let keyword_and_lock = Span { end: body.span.start, ..span };
        self.while_locked(register, keyword_and_lock, body.span.last_byte(), |emitter| emitter.block(body));
        self.restore(mark);
    }

    pub(super) fn while_locked(&mut self, lock: Reg, entry: Span, exit: Span, body: impl FnOnce(&mut Self)) {
        self.asm.emit(Instr::MonitorEnter(lock), entry);
        self.with_cleanup(Cleanup::Unlock(lock, exit), body);
    }

    /// Emits `body`, with one copy of the cleanup for its normal end and one for its exceptions.
    fn with_cleanup(&mut self, cleanup: Cleanup<'a>, body: impl FnOnce(&mut Self)) {
        let span = match cleanup {
            Cleanup::Finally(block) => block.span.last_byte(),
            Cleanup::Unlock(_, span) | Cleanup::Close(_, _, span) => span,
        };
        let (ranges, end) = (self.guarded(Some(cleanup), body), self.asm.label());
        self.clean_up(cleanup);
        self.asm.jump(end, span);
        let exception = self.asm.allocate();
        self.asm.start_handler(&ranges, None, exception);
        match cleanup {
            Cleanup::Close(register, resource, _) => self.close_suppressing(register, resource, exception),
            _ => self.clean_up(cleanup),
        }
        self.asm.emit(Instr::Throw(exception), span);
        self.asm.release(exception);
        self.asm.bind(end);
    }

    /// What `close` throws is added to `primary`, and does not replace it.
    fn close_suppressing(&mut self, register: Reg, resource: &'a Resource, primary: Reg) {
        let span = self.sema[resource.variable].span;
        let ranges = self.guarded(None, |emitter| emitter.clean_up(Cleanup::Close(register, resource, span)));
        self.asm.emit(Instr::Throw(primary), span);
        let throwable = Erased::Class(self.sema.known(Known::Throwable));
        let (receiver, suppressed) = (self.asm.allocate(), self.asm.allocate());
        self.asm.start_handler(&ranges, None, suppressed);
        self.copy(receiver, primary, throwable, span);
        self.invoke_library("java.lang.Throwable", "addSuppressed", &[throwable], receiver, span);
    }

    pub(super) fn clean_up(&mut self, cleanup: Cleanup<'a>) {
        match cleanup {
            Cleanup::Finally(block) => self.block(block),
            Cleanup::Unlock(lock, span) => self.asm.emit(Instr::MonitorExit(lock), span),
            Cleanup::Close(register, resource, span) => {
                let (ty, end) = (self.sema[resource.variable].ty, self.asm.label());
                self.asm.branch(Instr::IfNull(Branch { a: register, b: (), offset: 0 }), end, span);
                let receiver = self.push_copy(register, ty, span);
                self.invoke_virtual(ty, resource.close, receiver, span);
                self.asm.release(receiver);
                self.asm.bind(end);
            }
        }
    }

    pub(super) fn throw(&mut self, exception: &'a Expr, span: Span) {
        let register = self.operand(exception);
        self.explain_null(Action::Throw, exception);
        self.asm.emit(Instr::Throw(register), span);
    }

    pub(super) fn assert(&mut self, condition: &'a Expr, message: Option<&'a Expr>, span: Span) {
        const ERROR: &str = "java.lang.AssertionError";
        let (Some(class), holds) = (self.linker.library_class(ERROR), self.asm.label()) else { return };
        self.initialize_for_assert(span);
        self.branch(condition, true, holds);
        let error = self.push_instance(class, span);
        let parameter = message.map(|message| self.push(message)).map(|_| self.object_type());
        self.invoke_library(ERROR, "<init>", parameter.as_slice(), error, span);
        self.asm.emit(Instr::Throw(error), span);
        self.asm.bind(holds);
    }
}
