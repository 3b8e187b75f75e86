//! Checks that unchecked casts cannot get a value of the wrong class past the erased types.
//!
//! The interpreter reads a field at its offset without looking at the object's class, and the bytecode
//! verifier only tells references from numbers. So memory safety rests on the typed tree: wherever a value
//! is used, its erased type must be the one needed there, if need be by a checked cast.

use super::{place, with_library};
use crate::codegen::walk::{Node, body_nodes};
use crate::sema::{Known, Sema};
use crate::source::Span;
use crate::tree::{CaseLabel, ClassId, Conversion, Erased, Expr, ExprKind, Initializer, MethodId, Pattern};
use crate::tree::{Stmt, StmtKind, Switch};

struct Audit<'a> {
    sema: &'a Sema<'a>,
    /// The types that a `return` and a `yield` must give.
    returned: Erased,
    yielded: Erased,
    flows: usize,
    faults: Vec<String>,
}

impl<'a> Audit<'a> {
    fn flow(&mut self, from: Erased, to: Erased, span: Span) {
        self.flows += 1;
        if (from.is_reference() || to.is_reference()) && !self.sema.is_erased_subtype(from, to) {
            self.faults.push(format!("{}: {from:?} is used as {to:?}", place(self.sema, span)));
        }
    }

    fn used_as(&mut self, value: &Expr, ty: Erased) {
        self.flow(value.ty, ty, value.span);
    }

    /// Checks the receiver of a call, and gives the type of its result.
    fn call_on(&mut self, receiver: Erased, method: MethodId, span: Span) -> Erased {
        self.flow(receiver, Erased::Class(self.sema[method].class), span);
        self.sema.signature(method).result
    }

    fn arguments(&mut self, method: MethodId, arguments: &[Expr]) {
        let parameters = &self.sema.signature(method).parameters;
        assert_eq!(parameters.len(), arguments.len());
        arguments.iter().zip(parameters).for_each(|(value, &ty)| self.used_as(value, ty));
    }

    fn converted(&mut self, from: Erased, steps: &[Conversion], span: Span) -> Erased {
        steps.iter().fold(from, |from, step| match *step {
            Conversion::Numeric { to, .. } => Erased::Primitive(to),
            Conversion::Box(method) => self.sema.signature(method).result,
            Conversion::Unbox(method) => self.call_on(from, method, span),
            Conversion::Cast(ty) => ty,
        })
    }

    fn class(&mut self, class: ClassId) {
        let sema = self.sema;
        for initializer in [true, false].into_iter().flat_map(|it| sema.initializers(class, it)) {
            if let Initializer::Field(field, value) = initializer {
                self.used_as(value, sema.field_type(field));
            }
            self.node(initializer.into());
        }
        for &method in sema.methods(class) {
            let (Some(body), signature) = (sema.body(method), sema.signature(method)) else { continue };
            for (&local, &ty) in body.parameters.iter().zip(&signature.parameters) {
                self.flow(ty, sema[local].ty, sema[local].span);
            }
            self.returned = signature.result;
            body_nodes(body).for_each(|node| self.node(node));
        }
    }

    fn node(&mut self, node: Node<'a>) {
        let around = (self.returned, self.yielded);
        match node {
            Node::Expr(expr) => self.expr(expr),
            Node::Stmt(stmt) => self.stmt(stmt),
            Node::Block(_) => {}
            Node::Construction(new) => {
                self.arguments(new.constructor, &new.arguments);
                let outer = self.sema[self.sema[new.constructor].class].outer_instance;
                new.outer.iter().for_each(|it| self.used_as(it, Erased::Class(outer.unwrap())));
            }
        }
        node.children(&mut |child| self.node(child));
        (self.returned, self.yielded) = around;
    }

    fn expr(&mut self, expr: &'a Expr) {
        let (sema, span) = (self.sema, expr.span);
        let actual = match &expr.kind {
            ExprKind::Local(local) => sema[*local].ty,
            ExprKind::This(class) => Erased::Class(*class),
            ExprKind::Field { object, field, .. } => {
                let holder = object.iter().filter(|_| !sema[*field].flags.is_static());
                holder.for_each(|it| self.used_as(it, Erased::Class(sema[*field].class)));
                sema.field_type(*field)
            }
            ExprKind::Element { array, .. } => array.ty.element().unwrap_or(Erased::Void),
            ExprKind::ArrayLength(array) => array.ty.element().map_or(Erased::Null, |_| Erased::INT),
            ExprKind::ArrayClone(array) => array.ty.element().map_or(Erased::Void, Erased::array),
            ExprKind::Call(call) => {
                self.arguments(call.method, &call.arguments);
                match &call.receiver {
                    Some(receiver) if !sema[call.method].flags.is_static() => {
                        self.call_on(receiver.ty, call.method, span)
                    }
                    _ => sema.signature(call.method).result,
                }
            }
            ExprKind::New(new) => Erased::Class(sema[new.constructor].class),
            ExprKind::ArrayOf(values) => {
                return values.iter().for_each(|it| self.used_as(it, expr.ty.element().unwrap()));
            }
            ExprKind::Assign { target, value } => {
                self.used_as(value, target.ty);
                target.ty
            }
            ExprKind::Update(update) => {
                self.converted(update.target.ty, &update.load, span);
                let stored = self.converted(update.operation, &update.store, span);
                self.flow(stored, update.target.ty, span);
                update.target.ty
            }
            ExprKind::Conditional { then, otherwise, .. } => {
                self.used_as(otherwise, expr.ty);
                then.ty
            }
            ExprKind::Convert(step, operand) => self.converted(operand.ty, &[*step], span),
            ExprKind::InstanceOf { pattern, .. } => return self.pattern(pattern),
            ExprKind::Lambda(lambda) => {
                lambda.receiver.iter().for_each(|(local, value)| self.used_as(value, sema[*local].ty));
                self.returned = sema.signature(lambda.method).result;
                let mut interfaces = lambda.interfaces.iter().map(|&it| Erased::Class(it));
                interfaces.find(|&it| sema.is_erased_subtype(it, expr.ty)).unwrap_or(Erased::Void)
            }
            ExprKind::Switch(switch) => {
                self.yielded = expr.ty;
                return self.switch(switch);
            }
            _ => return,
        };
        self.flow(actual, expr.ty, span);
    }

    fn stmt(&mut self, stmt: &'a Stmt) {
        let (sema, span) = (self.sema, stmt.span);
        match &stmt.kind {
            StmtKind::Local(local, Some(value)) => self.used_as(value, sema[*local].ty),
            StmtKind::Return(Some(value)) => self.used_as(value, self.returned),
            StmtKind::Yield(value) => self.used_as(value, self.yielded),
            StmtKind::Throw(value) => self.used_as(value, Erased::Class(sema.known(Known::Throwable))),
            StmtKind::Switch(_, switch) => self.switch(switch),
            StmtKind::ForEach(each) => {
                let element = match each.iterator {
                    Some(methods) => {
                        let iterator = self.call_on(each.source.ty, methods.iterator, span);
                        self.call_on(iterator, methods.next, span)
                    }
                    None => each.source.ty.element().unwrap_or(Erased::Void),
                };
                let element = self.converted(element, &each.conversions, span);
                self.flow(element, sema[each.variable].ty, span);
            }
            StmtKind::Try(statement) => {
                for resource in &statement.resources {
                    self.used_as(&resource.value, sema[resource.variable].ty);
                    self.call_on(sema[resource.variable].ty, resource.close, span);
                }
                for catch in &statement.catches {
                    for &(class, span) in &catch.classes {
                        self.flow(Erased::Class(class), sema[catch.variable].ty, span);
                    }
                }
            }
            _ => {}
        }
    }

    fn switch(&mut self, switch: &Switch) {
        switch.cases.iter().flat_map(|case| &case.patterns).for_each(|it| self.pattern(it));
        // An enhanced switch tests the selector's class itself.
        for label in switch.cases.iter().flat_map(|case| &case.labels).filter(|_| !switch.is_enhanced) {
            let needed = match label {
                CaseLabel::String(_) => Erased::Class(self.sema.known(Known::String)),
                CaseLabel::Enum { field, .. } => self.sema.field_type(*field),
                CaseLabel::Int(_) | CaseLabel::Null => Erased::INT,
            };
            self.used_as(&switch.selector, needed);
        }
    }

    /// Code generation tests or casts the value to the pattern's type, whatever it was before.
    fn pattern(&mut self, pattern: &Pattern) {
        pattern.variable.iter().for_each(|&it| self.flow(pattern.ty, self.sema[it].ty, pattern.span));
        for (accessor, component) in pattern.components.iter().flatten() {
            self.call_on(pattern.ty, *accessor, pattern.span);
            self.pattern(component);
        }
    }
}

#[test]
fn every_value_has_the_erased_type_that_its_use_needs() {
    with_library(include_str!("../../../../tests/java/language/HeapPollution.java"), |sema, _, classes| {
        let mut audit =
            Audit { sema, returned: Erased::Void, yielded: Erased::Void, flows: 0, faults: Vec::new() };
        classes.iter().for_each(|&class| audit.class(class));
        assert!(audit.faults.is_empty(), "\n{}", audit.faults.join("\n"));
        assert!(audit.flows > 10 * classes.len());
    });
}
