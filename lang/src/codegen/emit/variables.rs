//! Reads and writes of local variables, fields and array elements.

use super::Emitter;
use super::arrays::{load_instr, store_instr};
use super::expressions::Converted;
use super::null_messages::Action;
use super::operators::TypedOperator;
use crate::bytecode::{Check, ElementAccess, FieldAccess, Instr, Kind, Reg, Role};
use crate::codegen::link::{FieldKey, LinkedField};
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::tree::{ClassId, Erased, Expr, ExprKind, FieldId, LocalId, Update};

/// A variable, with the parts of its name evaluated.
#[derive(Clone, Copy)]
enum Assignable<'a> {
    Register(Reg),
    Static(FieldId),
    Field { object: Reg, field: FieldId, source: &'a Expr },
    Element { array: Reg, index: Reg, source: &'a Expr },
}

impl<'a> Emitter<'_, 'a> {
    /// The value of a local variable, which the class or one around it may have captured.
    pub(super) fn local(&mut self, local: LocalId, wish: Option<Reg>, span: Span) -> Reg {
        if let Some(variable) = self.variables.get(&local) {
            return variable.register;
        }
        let first = self.asm.top();
        let Some(holder) = self.holder_of(local).filter(|_| self.this.is_some()) else {
            let message =
                format!("variable `{}` cannot be used from a static context", self.sema[local].name);
            self.sema.report(Diagnostic::error(span, message));
            return self.push_int(0, span);
        };
        let object = self.instance_of_class(holder, None, span);
        let value = self.result(first, wish);
        self.get_field(FieldKey::Captured(holder, local), Some(object), value, span);
        value
    }

    /// The innermost class around this code that has a copy of the variable.
    pub(super) fn holder_of(&mut self, local: LocalId) -> Option<ClassId> {
        let sema = self.sema;
        let mut nest = std::iter::successors(Some(self.class), |&class| sema[class].outer_instance);
        nest.find(|&class| self.linker.captures.of_class(class).contains(&local))
    }

    /// `wanted.this`
    pub(super) fn instance_of_class(&mut self, wanted: ClassId, wish: Option<Reg>, span: Span) -> Reg {
        let first = self.asm.top();
        let (mut class, mut object) = (self.class, self.this.unwrap_or(Reg(0)));
        while let Some(outer) = self.sema[class].outer_instance.filter(|_| class != wanted) {
            let value = self.result(first, wish.filter(|_| outer == wanted));
            self.get_field(FieldKey::Outer(class), Some(object), value, span);
            (class, object) = (outer, value);
        }
        object
    }

    /// Reads a field or an element.
    pub(super) fn read(&mut self, variable: &'a Expr, wish: Option<Reg>) -> Reg {
        let first = self.asm.top();
        let place = self.place(variable, None);
        let value = self.result(first, wish);
        self.load(place, variable, value);
        value
    }

    pub(super) fn assignment(&mut self, target: &'a Expr, value: &'a Expr) -> Reg {
        let place = self.place(target, Some(value));
        if let Assignable::Register(register) = place {
            self.assign(register, value);
            self.note_assigned(target);
            return register;
        }
        let register = self.operand(value);
        self.store(place, target, register);
        register
    }

    /// A compound assignment, `++` or `--`.
    pub(super) fn update(&mut self, update: &'a Update, is_used: bool, span: Span) -> Reg {
        let target = &update.target;
        let place = self.place(target, Some(&update.value));
        let keeps_old = update.is_postfix && is_used;
        let (own_register, first) = (place.register(), self.asm.top());
        let old = match own_register {
            Some(register) if !keeps_old && !self.overwrites(&update.value, register) => register,
            _ => self.asm.allocate(),
        };
        self.load(place, target, old);
        let scratch = if keeps_old { self.asm.top() } else { first };
        let left =
            self.convert_all(&update.load, Converted { register: old, source: Some(target) }, None, span);
        let combined = if update.operation.is_reference() {
            self.concat_onto(left, target.ty, &update.value, span)
        } else {
            let operation = TypedOperator { op: update.op, ty: update.operation, span };
            self.operate(
                operation,
                left,
                &update.value,
                scratch,
                own_register.filter(|_| update.store.is_empty()),
            )
        };
        if combined >= scratch && !update.store.is_empty() {
            self.asm.release(combined);
        }
        let new = self.convert_all(
            &update.store,
            Converted { register: combined, source: None },
            own_register,
            span,
        );
        self.store(place, target, new);
        self.note_assigned(target);
        if keeps_old { old } else { new }
    }

    /// Evaluates the parts of a variable's name, so that they last while `later` is evaluated.
    fn place(&mut self, variable: &'a Expr, later: Option<&'a Expr>) -> Assignable<'a> {
        match &variable.kind {
            ExprKind::Field { object: Some(source), field, .. } if !self.sema[*field].flags.is_static() => {
                Assignable::Field { object: self.operand_before(source, later), field: *field, source }
            }
            ExprKind::Field { object, field, .. } => {
                object.iter().for_each(|dropped| self.effect(dropped));
                Assignable::Static(*field)
            }
            ExprKind::Element { array: source, index } => {
                let array = self.operand_before(source, later.into_iter().chain([&**index]));
                Assignable::Element { array, index: self.operand_before(index, later), source }
            }
            _ => Assignable::Register(self.operand(variable)),
        }
    }

    fn load(&mut self, place: Assignable<'a>, variable: &'a Expr, value: Reg) {
        let span = variable.span;
        match place {
            Assignable::Register(register) => self.copy(value, register, variable.ty, span),
            Assignable::Static(field) => self.get_declared(field, None, value, span),
            Assignable::Field { object, field, source } => {
                self.explain_null(Action::Read(field), source);
                self.get_declared(field, Some(object), value, span);
            }
            Assignable::Element { array, index, source } => {
                self.explain_null(Action::Load(variable.ty), source);
                let access = ElementAccess { value, array, index };
                self.asm.emit(load_instr(variable.ty)(self.element_check(), access), span);
            }
        }
    }

    fn store(&mut self, place: Assignable<'a>, variable: &'a Expr, value: Reg) {
        let span = variable.span;
        match place {
            Assignable::Register(register) => self.copy(register, value, variable.ty, span),
            Assignable::Static(field) => {
                self.initialize_for_access(field, span);
                self.put_field(FieldKey::Declared(field), None, value, span);
            }
            Assignable::Field { object, field, source } => {
                self.explain_null(Action::Assign(field), source);
                self.put_field(FieldKey::Declared(field), Some(object), value, span);
            }
            Assignable::Element { array, index, source } => {
                self.explain_null(Action::Store(variable.ty), source);
                let access = ElementAccess { value, array, index };
                self.asm.emit(store_instr(variable.ty)(self.element_check(), access), span);
            }
        }
    }

    pub(super) fn element_check(&self) -> Check {
        if self.role == Role::System { Check::System } else { Check::Tracked }
    }

    /// Reads a field of the source. A constant has no storage, and reading one initialises nothing.
    pub(super) fn get_declared(&mut self, field: FieldId, object: Option<Reg>, value: Reg, span: Span) {
        if let Some(constant) = self.sema.field_constant(field) {
            object.into_iter().for_each(|object| self.asm.emit(Instr::CheckNotNull(object), span));
            self.constant(constant, Some(value), span);
            return;
        }
        if object.is_none() {
            self.initialize_for_access(field, span);
        }
        self.get_field(FieldKey::Declared(field), object, value, span);
    }

    pub(super) fn get_field(&mut self, key: FieldKey, object: Option<Reg>, value: Reg, span: Span) {
        let field = self.field_as_seen_here(key);
        let LinkedField { kind, check, is_volatile, .. } = field;
        let access = FieldAccess { value, object: object.unwrap_or(value), offset: 0 };
        let instr = match (field.static_offset, kind) {
            (None, _) if is_volatile => Instr::GetVolatile(kind, access),
            (None, Kind::Word) => Instr::GetField(check, access),
            (None, Kind::Wide) => Instr::GetFieldWide(check, access),
            (None, Kind::Ref) => Instr::GetFieldRef(check, access),
            (Some(offset), _) if is_volatile => Instr::GetStaticVolatile(kind, value, offset),
            (Some(offset), Kind::Word) => Instr::GetStatic(check, value, offset),
            (Some(offset), Kind::Wide) => Instr::GetStaticWide(check, value, offset),
            (Some(offset), Kind::Ref) => Instr::GetStaticRef(check, value, offset),
        };
        self.asm.emit_access(instr, Some(field.id), span);
    }

    pub(super) fn put_field(&mut self, key: FieldKey, object: Option<Reg>, value: Reg, span: Span) {
        let field = self.field_as_seen_here(key);
        let LinkedField { kind, check, is_volatile, .. } = field;
        let access = FieldAccess { value, object: object.unwrap_or(value), offset: 0 };
        let instr = match (field.static_offset, kind) {
            (None, _) if is_volatile => Instr::PutVolatile(kind, access),
            (None, Kind::Word) => Instr::PutField(check, access),
            (None, Kind::Wide) => Instr::PutFieldWide(check, access),
            (None, Kind::Ref) => Instr::PutFieldRef(check, access),
            (Some(offset), _) if is_volatile => Instr::PutStaticVolatile(kind, value, offset),
            (Some(offset), Kind::Word) => Instr::PutStatic(check, value, offset),
            (Some(offset), Kind::Wide) => Instr::PutStaticWide(check, value, offset),
            (Some(offset), Kind::Ref) => Instr::PutStaticRef(check, value, offset),
        };
        self.asm.emit_access(instr, Some(field.id), span);
    }

    fn field_as_seen_here(&mut self, key: FieldKey) -> LinkedField {
        let mut field = self.linker.field(key);
        if self.role == Role::System {
            (field.check, field.is_volatile) = (Check::System, false);
        }
        field
    }

    pub(super) fn push_field(&mut self, field: FieldId, object: Option<Reg>, span: Span) -> (Reg, Erased) {
        let value = self.asm.allocate();
        self.get_declared(field, object, value, span);
        (value, self.sema.field_type(field))
    }
}

impl Assignable<'_> {
    fn register(self) -> Option<Reg> {
        if let Assignable::Register(register) = self { Some(register) } else { None }
    }
}
