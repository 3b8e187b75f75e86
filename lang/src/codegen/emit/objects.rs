//! Making objects and lambdas, and the way from one constructor to the next.
//!
//! Whoever calls a constructor first stores the outer instance and the captured variables straight into
//! the object. So they take no parameters, and are there before any constructor runs.

use super::{Emitter, LocalInRegister};
use crate::bytecode::{Instr, Reg};
use crate::codegen::link::{FieldKey, LambdaSite};
use crate::codegen::walk::Node;
use crate::sema::MethodKind;
use crate::source::Span;
use crate::tree::{
    ClassId, Construction, ConstructorCall, Erased, Expr, ExprKind, Initializer, Lambda, LocalId, MethodId,
};

impl<'a> Emitter<'_, 'a> {
    pub(super) fn new_object(&mut self, construction: &'a Construction, span: Span) -> Reg {
        let class = self.sema[construction.constructor].class;
        let first = self.asm.top();
        let outer = construction.outer.as_ref().map(|outer| self.outer_instance(outer));
        let object = self.push_instance(class, span);
        self.store_surroundings(class, object, outer, span);
        let dst = self.result(first, None);
        self.copy(dst, object, Erased::Class(class), span);
        self.construct(construction, dst, span)
    }

    /// Allocates an object, for which a constructor is still to be called.
    pub(super) fn push_instance(&mut self, class: ClassId, span: Span) -> Reg {
        self.initialize_for_use(class, span);
        let (object, id) = (self.asm.allocate(), self.linker.instantiate(Erased::Class(class)));
        self.asm.emit(Instr::New(object, id), span);
        object
    }

    /// `this(...)`, or `super(...)` and then the initialisers of the instance.
    pub(super) fn constructor_call(&mut self, call: &'a ConstructorCall) {
        call.prologue.iter().for_each(|stmt| self.statement(stmt));
        let (first, this, construction) = (self.asm.top(), Reg(0), &call.invocation);
        self.declare_bindings(Node::Construction(construction));
        if call.is_super {
            let outer = construction.outer.as_ref().map(|outer| self.outer_instance(outer));
            self.store_surroundings(self.sema[construction.constructor].class, this, outer, call.span);
        }
        if !self.does_nothing(construction.constructor) {
            let object = self.push_copy(this, Erased::Class(self.class), call.span);
            self.construct(construction, object, call.span);
        }
        self.asm.release(first);
        if call.is_super {
            self.initializers(&self.sema.initializers(self.class, false), Some(this));
        }
    }

    /// Runs field initialisers and blocks: those of `object`, or else static ones.
    pub(super) fn initializers(&mut self, steps: &[Initializer<'a>], object: Option<Reg>) {
        for &step in steps {
            match step {
                Initializer::Field(field, _) if self.sema.field_constant(field).is_some() => {}
                Initializer::Field(field, value) => {
                    let mark = self.mark();
                    self.declare_bindings(step.into());
                    let register = self.operand(value);
                    self.put_field(FieldKey::Declared(field), object, register, self.sema[field].span);
                    self.restore(mark);
                }
                Initializer::Block(block) => self.block(block),
            }
        }
    }

    fn construct(&mut self, construction: &'a Construction, object: Reg, span: Span) -> Reg {
        if self.does_nothing(construction.constructor) {
            return object;
        }
        self.push_all(&construction.arguments);
        self.invoke_exactly(construction.constructor, object, span)
    }

    /// Whether a constructor has no parameters and no effect, like `Object`'s.
    fn does_nothing(&mut self, constructor: MethodId) -> bool {
        let (sema, symbol) = (self.sema, &self.sema[constructor]);
        if symbol.kind != MethodKind::Constructor || !sema.signature(constructor).parameters.is_empty() {
            return false;
        }
        let Some(body) = sema.body(constructor).filter(|body| body.block.statements.is_empty()) else {
            return false;
        };
        body.constructor_call.as_ref().is_none_or(|call| {
            let next = call.invocation.constructor;
            call.prologue.is_empty()
                && call.invocation.outer.is_none()
                && sema.initializers(symbol.class, false).is_empty()
                && self.linker.captures.of_class(sema[next].class).is_empty()
                && self.does_nothing(next)
        })
    }

    fn outer_instance(&mut self, outer: &'a Expr) -> Reg {
        let register = self.operand(outer);
        if !matches!(outer.kind, ExprKind::This(_)) {
            self.asm.emit(Instr::CheckNotNull(register), outer.span);
        }
        register
    }

    fn store_surroundings(&mut self, class: ClassId, object: Reg, outer: Option<Reg>, span: Span) {
        if let Some(outer) = outer {
            self.put_field(FieldKey::Outer(class), Some(object), outer, span);
        }
        for &local in self.linker.captures.of_class(class).iter() {
            self.capture(local, FieldKey::Captured(class, local), object, span);
        }
    }

    fn capture(&mut self, local: LocalId, field: FieldKey, object: Reg, span: Span) {
        let first = self.asm.top();
        let value = self.local(local, None, span);
        self.put_field(field, Some(object), value, span);
        self.asm.release(first);
    }

    pub(super) fn new_lambda(&mut self, lambda: &'a Lambda, span: Span) -> Reg {
        if let Some((local, receiver)) = &lambda.receiver {
            let register = self.operand(receiver);
            self.asm.emit(Instr::CheckNotNull(register), receiver.span);
            self.variables.insert(*local, LocalInRegister::hidden(register));
        }
        self.initialize_for_lambda(lambda, span);
        let site = LambdaSite { class: self.class, member: self.member, role: self.role, span };
        let id = self.linker.lambda_id(lambda, site);
        let (object, class) = (self.asm.allocate(), self.linker.lambda_class(id));
        self.linker.instantiate_class(class);
        self.asm.emit(Instr::New(object, class), span);
        let captures = self.linker.lambda(id).captures.clone();
        if let Some(this) = self.this.filter(|_| captures.this) {
            self.put_field(FieldKey::LambdaThis(id), Some(object), this, span);
        }
        for &local in &captures.locals {
            self.capture(local, FieldKey::LambdaCaptured(id, local), object, span);
        }
        object
    }
}
