//! The methods that have no body in the source: those of enums and records, and `Vm.invokeMain`.

use super::Emitter;
use super::conditions::compare;
use crate::bytecode::{Binary, Immediate, Instr, Reg, Unary};
use crate::codegen::assembler::Label;
use crate::diagnostic::Diagnostic;
use crate::sema::{Known, Launch, MethodKind};
use crate::source::Span;
use crate::tree::{BinaryOp, Erased, FieldId, MethodId, Primitive};

impl Emitter<'_, '_> {
    pub(super) fn implied_method(&mut self, method: MethodId, parameters: &[Reg]) {
        let (symbol, result) = (&self.sema[method], self.sema.signature(method).result);
        let span = symbol.span;
        let value = match symbol.kind {
            MethodKind::EnumValues => self.enum_values(span),
            MethodKind::EnumValueOf => self.enum_value_of(parameters[0], span),
            MethodKind::RecordAccessor(field) => self.push_field(field, self.this, span).0,
            MethodKind::RecordToString => self.record_to_string(span),
            MethodKind::RecordHashCode => self.record_hash_code(span),
            MethodKind::RecordEquals => self.record_equals(parameters[0], span),
            _ if self.linker.is_invoke_main(method) => {
                self.launch(parameters[0], span);
                return self.return_nothing(span);
            }
            _ if self.sema.report_if_set_aside(method) => return,
            _ => return self.sema.report(Diagnostic::unsupported(span, "native methods")),
        };
        self.return_value(value, result, span);
    }

    fn launch(&mut self, arguments: Reg, span: Span) {
        let Launch { class, main, constructor } = self.linker.launch;
        if class != self.sema[main].class {
            self.initialize(class, span);
        }
        let Some(constructor) = constructor else {
            self.invoke_static(main, arguments, span);
            return;
        };
        let object = self.push_instance(class, span);
        self.invoke_exactly(constructor, object, span);
        for &ty in &self.sema.signature(main).parameters {
            self.push_copy(arguments, ty, span);
        }
        self.invoke_virtual(Erased::Class(class), main, object, span);
    }

    pub(super) fn enum_constants(&self) -> Vec<FieldId> {
        self.sema
            .fields(self.class)
            .iter()
            .copied()
            .take_while(|&field| self.sema[field].ordinal().is_some())
            .collect()
    }

    fn enum_values(&mut self, span: Span) -> Reg {
        let (array, constants) = (Erased::Class(self.class).array(), self.enum_constants());
        self.push_array(array, constants.len(), span, |emitter, at| {
            emitter.push_field(constants[at], None, span).0
        })
    }

    /// Gives an enum's `Class` its constants, for `valueOf`, `EnumSet` and `EnumMap`.
    pub(super) fn publish_constants(&mut self, span: Span) {
        let array = Erased::Class(self.sema.known(Known::Enum)).array();
        let first = self.class_object(Erased::Class(self.class), None, span);
        self.enum_values(span);
        self.invoke_library("java.lang.Class", "setConstants", &[array], first, span);
        self.asm.release(first);
    }

    fn enum_value_of(&mut self, name: Reg, span: Span) -> Reg {
        let (own, string) = (Erased::Class(self.class), self.string_type());
        let first = self.class_literal(own, None, span);
        self.push_copy(name, string, span);
        let parameters = [Erased::Class(self.sema.known(Known::Class)), string];
        self.invoke_library("java.lang.Enum", "valueOf", &parameters, first, span);
        self.check_cast(first, own, span);
        first
    }

    pub(super) fn components(&self) -> Vec<FieldId> {
        self.sema
            .fields(self.class)
            .iter()
            .copied()
            .filter(|&field| !self.sema[field].flags.is_static())
            .collect()
    }

    /// `Point[x=1, y=2]`
    fn record_to_string(&mut self, span: Span) -> Reg {
        self.build_string(span, |emitter, builder| {
            let sema = emitter.sema;
            emitter.append_text(builder, &format!("{}[", sema[emitter.class].name), span);
            for (index, field) in emitter.components().into_iter().enumerate() {
                let separator = if index == 0 { "" } else { ", " };
                emitter.append_text(builder, &format!("{separator}{}=", sema[field].name), span);
                let (_, ty) = emitter.push_field(field, emitter.this, span);
                emitter.append(builder, ty, span);
            }
            emitter.append_text(builder, "]", span);
        })
    }

    fn record_hash_code(&mut self, span: Span) -> Reg {
        let hash = self.push_int(0, span);
        for field in self.components() {
            let (value, ty) = self.push_field(field, self.this, span);
            match ty.primitive() {
                Some(Primitive::Byte | Primitive::Short | Primitive::Char | Primitive::Int) => value,
                Some(primitive) => self.invoke_library(box_class(primitive), "hashCode", &[ty], value, span),
                None => {
                    self.invoke_library("java.util.Objects", "hashCode", &[self.object_type()], value, span)
                }
            };
            self.asm.emit(Instr::IMulImm(Immediate { dst: hash, a: hash, b: 31 }), span);
            self.asm.emit(Instr::IAdd(Binary { dst: hash, a: hash, b: value }), span);
            self.asm.release(value);
        }
        hash
    }

    fn record_equals(&mut self, other: Reg, span: Span) -> Reg {
        let (differs, is_equal) = (self.asm.label(), self.asm.allocate());
        let class = self.linker.class_id(self.class);
        self.asm.emit(Instr::InstanceOf(Unary { dst: is_equal, src: other }, class), span);
        self.branch_on(is_equal, false, differs, span);
        for field in self.components() {
            self.compare_component(field, other, differs, span);
        }
        self.return_value(is_equal, Erased::BOOLEAN, span);
        self.asm.bind(differs);
        self.push_int(0, span)
    }

    fn compare_component(&mut self, field: FieldId, other: Reg, differs: Label, span: Span) {
        let ((own, ty), (theirs, _)) =
            (self.push_field(field, self.this, span), self.push_field(field, Some(other), span));
        match ty.primitive() {
            Some(primitive @ (Primitive::Float | Primitive::Double)) => {
                let order = self.invoke_library(box_class(primitive), "compare", &[ty, ty], own, span);
                self.branch_on(order, true, differs, span);
            }
            Some(_) => self.asm.branch(compare(BinaryOp::Ne, ty, own, theirs), differs, span),
            None => {
                let is_equal =
                    self.invoke_library("java.util.Objects", "equals", &[self.object_type(); 2], own, span);
                self.branch_on(is_equal, false, differs, span);
            }
        }
        self.asm.release(own);
    }
}

fn box_class(primitive: Primitive) -> &'static str {
    match primitive {
        Primitive::Boolean => "java.lang.Boolean",
        Primitive::Byte => "java.lang.Byte",
        Primitive::Short => "java.lang.Short",
        Primitive::Char => "java.lang.Character",
        Primitive::Int => "java.lang.Integer",
        Primitive::Long => "java.lang.Long",
        Primitive::Float => "java.lang.Float",
        Primitive::Double => "java.lang.Double",
    }
}
