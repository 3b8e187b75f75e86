//! Fields, the compiler's own included, and where they lie.

use super::classes::{ClassKey, display_name};
use super::{LambdaId, Linker};
use crate::bytecode::{self, Check, Kind, Role, StaticOffset};
use crate::codegen::kind_of;
use crate::diagnostic::Diagnostic;
use crate::sema::Known;
use crate::syntax::ast::Modifier;
use crate::tree::{ClassId, Erased, FieldId, LocalId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::codegen) enum FieldKey {
    Declared(FieldId),
    /// The outer instance of an inner class.
    Outer(ClassId),
    /// A local class's copy of a variable.
    Captured(ClassId, LocalId),
    /// The `this` of the code around a lambda.
    LambdaThis(LambdaId),
    LambdaCaptured(LambdaId, LocalId),
}

#[derive(Clone, Copy, Debug)]
pub(in crate::codegen) struct LinkedField {
    pub id: bytecode::FieldId,
    pub kind: Kind,
    /// How an access from tracked code is treated.
    pub check: Check,
    pub is_volatile: bool,
    /// `None` for an instance field.
    pub static_offset: Option<StaticOffset>,
    owner: bytecode::ClassId,
    pub(super) ty: Erased,
}

impl LinkedField {
    /// Moves `end` past this field and its clock slot, if it has one, and gives the field's offset.
    fn place(&self, end: &mut u32) -> u32 {
        let offset = end.next_multiple_of(self.kind.size());
        *end = offset + self.kind.size() + if self.is_volatile { 4 } else { 0 };
        offset
    }
}

impl Linker<'_> {
    pub fn field(&mut self, key: FieldKey) -> LinkedField {
        if let Some(&known) = self.fields.get(&key) {
            return known;
        }
        let (owner, ty) = self.owner_and_type(key);
        let id = bytecode::FieldId(self.fields.len() as u32);
        let kind = kind_of(ty);
        let mut field =
            LinkedField { id, kind, check: Check::Final, is_volatile: false, static_offset: None, owner, ty };
        if let FieldKey::Declared(declared) = key {
            self.apply_modifiers(declared, &mut field);
        }
        self.fields.insert(key, field);
        field
    }

    fn owner_and_type(&mut self, key: FieldKey) -> (bytecode::ClassId, Erased) {
        let sema = self.sema;
        match key {
            FieldKey::Declared(field) => (self.class_id(sema[field].class), sema.field_type(field)),
            FieldKey::Outer(class) => {
                let outer = sema[class].outer_instance.unwrap_or_else(|| sema.known(Known::Object));
                (self.class_id(class), Erased::Class(outer))
            }
            FieldKey::Captured(class, local) => (self.class_id(class), sema[local].ty),
            FieldKey::LambdaThis(lambda) => {
                (self.lambda_class(lambda), Erased::Class(self.lambda(lambda).site.class))
            }
            FieldKey::LambdaCaptured(lambda, local) => (self.lambda_class(lambda), sema[local].ty),
        }
    }

    fn apply_modifiers(&mut self, declared: FieldId, field: &mut LinkedField) {
        let symbol = &self.sema[declared];
        let flags = symbol.flags;
        if self.role(symbol.class) == Role::System {
            field.check = Check::System;
        } else if !flags.is_final() || (!flags.is_static() && self.leaks.is_set_late(declared)) {
            field.check = Check::Tracked;
            field.is_volatile = flags.has(Modifier::Volatile);
        }
        if flags.is_static() {
            let offset = StaticOffset(field.place(&mut self.statics_size));
            field.static_offset = Some(offset);
            self.static_references.extend((field.kind == Kind::Ref).then_some(offset));
        }
    }

    /// Lays out the instances of every class, and gives the offset of each field by its number.
    pub(super) fn lay_out_objects(&mut self) -> Vec<u16> {
        self.link_fields_for_updaters();
        let mut own_fields = vec![Vec::new(); self.classes.len()];
        for (&key, &field) in self.fields.iter().filter(|(_, field)| field.static_offset.is_none()) {
            own_fields[usize::from(field.owner.0)].push((key, field));
        }
        let mut offsets = vec![0; self.fields.len()];
        for (index, mut fields) in own_fields.into_iter().enumerate() {
            self.inherit_layout(index);
            // Wide fields go first, which leaves few gaps.
            fields.sort_by_key(|&(_, field)| field.kind != Kind::Wide);
            let class = &mut self.classes[index].class;
            for (key, field) in fields {
                let offset = field.place(&mut class.size) as u16;
                offsets[field.id.0 as usize] = offset;
                class.references.extend((field.kind == Kind::Ref).then_some(offset));
                class.clock_slots.extend(field.is_volatile.then_some((class.size - 4) as u16));
                if field.check == Check::Tracked && !field.is_volatile {
                    class.plain_fields.push((offset, field.kind));
                }
                if matches!(key, FieldKey::Outer(_) | FieldKey::LambdaThis(_)) {
                    class.outer_instance = Some(offset);
                }
            }
            self.check_size(index);
        }
        offsets
    }

    /// An atomic updater finds its field by name, which may be one that no code mentions.
    fn link_fields_for_updaters(&mut self) {
        let sema = self.sema;
        if !self.natives.values().any(|native| native.name == "field") {
            return;
        }
        for &field in sema.program_classes().into_iter().flat_map(|class| sema.fields(class)) {
            if !sema[field].flags.is_static() {
                self.field(FieldKey::Declared(field));
            }
        }
    }

    fn inherit_layout(&mut self, index: usize) {
        if let Some(superclass) = self.classes[index].class.superclass {
            let parent = &self.classes[usize::from(superclass.0)].class;
            let layout = (
                parent.size,
                parent.references.clone(),
                parent.clock_slots.clone(),
                parent.plain_fields.clone(),
            );
            let class = &mut self.classes[index].class;
            (class.size, class.references, class.clock_slots, class.plain_fields) = layout;
        }
    }

    fn check_size(&self, index: usize) {
        if self.classes[index].class.size <= u32::from(u16::MAX) {
            return;
        }
        match self.classes.keys()[index] {
            ClassKey::Type(Erased::Class(class)) => {
                let message = "too many fields: an object may take up 64 KB at most";
                self.sema.report(Diagnostic::error(self.sema[class].span, message));
            }
            _ => self.report_too_large("captured variables"),
        }
    }

    pub(super) fn field_table(&self, offsets: &[u16]) -> Vec<bytecode::Field> {
        let sema = self.sema;
        let entries = self.fields.iter().map(|(&key, field)| {
            let (name, is_final) = match key {
                FieldKey::Declared(field) => (sema[field].name.to_string(), sema[field].flags.is_final()),
                FieldKey::Outer(_) | FieldKey::LambdaThis(_) => ("this$0".to_owned(), true),
                FieldKey::Captured(_, local) | FieldKey::LambdaCaptured(_, local) => {
                    (format!("val${}", sema[local].name), true)
                }
            };
            let (is_static, type_name) = (field.static_offset.is_some(), display_name(sema, field.ty));
            let volatile_slot =
                (field.is_volatile && !is_static).then(|| (offsets[field.id.0 as usize], field.kind));
            bytecode::Field { class: field.owner, name, is_static, is_final, volatile_slot, type_name }
        });
        entries.collect()
    }
}
