//! Finds the final fields that can race: those that are set after `this` may have left the constructor.
//!
//! The scan follows the source in order, and goes into the program's methods that are called on `this`.
//! Any other use of `this`, except to name a field, counts as letting it out.

use ahash::AHashMap;

use super::walk::Node;
use crate::sema::{MethodKind, Sema};
use crate::tree::{Call, ClassId, Expr, ExprKind, FieldId, Initializer, MethodId};

pub(super) struct Leaks<'a> {
    sema: &'a Sema<'a>,
    /// For each class asked about, the fields that its constructors set too late.
    late_fields: AHashMap<ClassId, Vec<FieldId>>,
}

impl<'a> Leaks<'a> {
    pub fn new(sema: &'a Sema<'a>) -> Leaks<'a> {
        Leaks { sema, late_fields: AHashMap::new() }
    }

    /// Whether another thread may hold the object when this final instance field is set.
    pub fn is_set_late(&mut self, field: FieldId) -> bool {
        let sema = self.sema;
        let class = sema[field].class;
        !sema[class].is_library
            && self.late_fields.entry(class).or_insert_with(|| late_fields(sema, class)).contains(&field)
    }
}

fn late_fields<'a>(sema: &'a Sema<'a>, class: ClassId) -> Vec<FieldId> {
    let mut kinds = sema.program_classes();
    kinds.retain(|&other| sema.is_subclass(other, class));
    let constructors = sema.methods(class).iter().filter(|&&method| sema[method].is_constructor());
    let scans = constructors.flat_map(|&constructor| {
        let mut scan = Scan { sema, kinds: &kinds, entered: Vec::new(), has_leaked: false, late: Vec::new() };
        scan.method(constructor);
        scan.late
    });
    scans.collect()
}

struct Scan<'a, 'k> {
    sema: &'a Sema<'a>,
    /// The classes that the object may have.
    kinds: &'k [ClassId],
    entered: Vec<MethodId>,
    has_leaked: bool,
    late: Vec<FieldId>,
}

impl<'a> Scan<'a, '_> {
    fn method(&mut self, method: MethodId) {
        let sema = self.sema;
        let class = sema[method].class;
        if self.entered.contains(&method) {
            return;
        }
        self.entered.push(method);
        if sema[class].is_library {
            self.has_leaked |= !sema[method].is_constructor();
            return;
        }
        let Some(body) = sema.body(method) else { return };
        if let Some(call) = &body.constructor_call {
            self.method(call.invocation.constructor);
            if call.is_super {
                self.initializers(class);
            }
        }
        self.code(Node::Block(&body.block), class);
        if self.has_leaked && sema[method].kind == MethodKind::CompactConstructor {
            self.late.extend(sema.fields(class));
        }
    }

    fn initializers(&mut self, class: ClassId) {
        for initializer in self.sema.initializers(class, false) {
            self.code(initializer.into(), class);
            if let (Initializer::Field(field, _), true) = (initializer, self.has_leaked) {
                self.late.push(field);
            }
        }
    }

    fn code(&mut self, node: Node<'a>, class: ClassId) {
        let is_this = |expr: &Expr| matches!(expr.kind, ExprKind::This(it) if it == class);
        match node.expr_kind() {
            Some(ExprKind::This(it)) => self.has_leaked |= *it == class,
            Some(ExprKind::Field { object: Some(object), .. }) if is_this(object) => {}
            Some(ExprKind::Lambda(_)) => {
                self.has_leaked |= node.any(|inner| matches!(inner.expr_kind(), Some(ExprKind::This(_))));
            }
            Some(ExprKind::Call(call)) if call.receiver.as_ref().is_some_and(is_this) => {
                call.arguments.iter().for_each(|argument| self.code(Node::Expr(argument), class));
                self.call_on_this(call);
            }
            _ => node.children(&mut |child| self.code(child, class)),
        }
        if let (Some(ExprKind::Field { field, .. }), true) =
            (node.assigned().map(|it| &it.kind), self.has_leaked)
        {
            self.late.push(*field);
        }
    }

    fn call_on_this(&mut self, call: &Call) {
        let flags = self.sema[call.method].flags;
        if call.is_super || flags.is_private() || flags.is_static() {
            return self.method(call.method);
        }
        for &kind in self.kinds {
            if let Some(target) = self.sema.implementation(kind, call.method) {
                self.method(target);
            }
        }
    }
}
