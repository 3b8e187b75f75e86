//! Where classes are initialised (JLS 12.4.1). The optimiser drops the repeats.
//!
//! Each of these places also waits while another thread runs the initialiser, so leaving one out hides a
//! deadlock, and adding one invents it. The JLS lists `new`, static calls and static fields. javac's
//! translation adds lambdas and `assert`, and those are followed here too.
//!
//! A library class's initialiser has no effect beyond the class's own static fields. So it waits until
//! one of those is used, and most programs neither run nor compile it.

use super::Emitter;
use crate::bytecode::{Instr, Role};
use crate::codegen::walk::Node;
use crate::sema::Nesting;
use crate::source::Span;
use crate::tree::{ClassId, ExprKind, FieldId, Initializer, Lambda};

impl Emitter<'_, '_> {
    pub(super) fn initialize(&mut self, class: ClassId, span: Span) {
        if self.needs_initializing(class) {
            self.asm.emit(Instr::Initialize(self.linker.reach_initializer(class)), span);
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

    /// At the start of a class's own initialiser.
    pub(super) fn initialize_supertypes(&mut self, span: Span) {
        for supertype in self.linker.initialized_first(self.class) {
            self.initialize(supertype, span);
        }
        self.is_class_ready = true;
    }

    /// Before a lambda is made. It is an instance of a class that implements its interfaces.
    pub(super) fn initialize_for_lambda(&mut self, lambda: &Lambda, span: Span) {
        for interface in self.linker.with_default_methods(lambda.interfaces.iter().copied()) {
            self.initialize(interface, span);
        }
    }

    /// At the start of a lambda's body that has no `this`. javac makes it a static method of the class
    /// that it stands in.
    pub(super) fn initialize_for_lambda_body(&mut self, lambda: &Lambda, span: Span) {
        if self.role == Role::Program && self.has_own_method(lambda) {
            self.initialize(self.class, span);
            self.is_class_ready = true;
        }
    }

    /// A method reference gets no method of its own, unless it has more to do than to pass its arguments
    /// on: to pack them for variable arity, to make or copy an array, or to construct a local class.
    fn has_own_method(&self, lambda: &Lambda) -> bool {
        let does_more = |node: Node<'_>| match node.expr_kind() {
            Some(ExprKind::ArrayOf(_) | ExprKind::NewArray(_) | ExprKind::ArrayClone(_)) => true,
            Some(ExprKind::New(new)) => self.sema[self.sema[new.constructor].class].nesting == Nesting::Local,
            _ => false,
        };
        !lambda.is_method_reference || Node::Block(&lambda.body).any(does_more)
    }

    /// Before an `assert`, which reads a static field that javac adds to its class. An interface gets a
    /// helper class for that field.
    pub(super) fn initialize_for_assert(&mut self, span: Span) {
        if !self.sema[self.class].is_interface() {
            self.initialize_for_use(self.class, span);
        }
    }

    pub(super) fn needs_initializing(&mut self, class: ClassId) -> bool {
        self.linker.has_initializer(class) && !(self.is_class_ready && class == self.class)
    }
}
