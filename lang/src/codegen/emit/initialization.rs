//! Where classes are initialised (JLS 12.4.1). The optimiser drops the repeats.
//!
//! A library class's initialiser has no effect beyond the class's own static fields. So it waits until
//! one of those is used, and most programs neither run nor compile it.

use super::Emitter;
use crate::bytecode::Instr;
use crate::source::Span;
use crate::tree::{ClassId, FieldId, Initializer};

impl Emitter<'_, '_> {
    pub(super) fn initialize(&mut self, class: ClassId, span: Span) {
        if self.needs_initializing(class)
            && let Some(owner) = self.linker.reach_initializer(class)
        {
            self.asm.emit(Instr::Initialize(owner), span);
        }
    }

    /// Before a class is instantiated or extended, or one of its static methods is called.
    pub(super) fn initialize_for_use(&mut self, class: ClassId, span: Span) {
        if !self.sema[class].is_library {
            self.initialize(class, span);
        }
    }

    /// Before a static field is read or written.
    pub(super) fn initialize_for_access(&mut self, field: FieldId, span: Span) {
        let (sema, class) = (self.sema, self.sema[field].class);
        let has_block =
            || sema.initializers(class, true).iter().any(|it| matches!(it, Initializer::Block(_)));
        if !sema[class].is_library || sema[field].has_initializer() || has_block() {
            self.initialize(class, span);
        }
    }

    pub(super) fn needs_initializing(&mut self, class: ClassId) -> bool {
        let owner = self.linker.initialized_by(class);
        owner.is_some() && !(self.is_class_ready && self.linker.initialized_by(self.class) == owner)
    }
}
