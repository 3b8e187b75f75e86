//! Statements, other than `switch`, `try` and `throw`.

use super::conditions::Condition;
use super::shapes::{breaks_out, breaks_to, is_loop};
use super::{Checker, Exit, Returns, Value, placeholder};
use crate::sema::Known;
use crate::sema::scope::Binding;
use crate::sema::types::Type;
use crate::source::Span;
use crate::syntax::ast::{self, Ident, Modifier, TypeKind};
use crate::tree::{
    Block, Constant, Erased, Expr, ForEach, IteratorMethods, JumpTarget, LocalId, Stmt, StmtKind,
};

impl<'a> Checker<'a> {
    pub(super) fn block(&mut self, block: &'a ast::Block) -> Block {
        Block { statements: self.scoped(|it| it.statements(&block.statements)), span: block.span }
    }

    /// What the statements declare stays in scope.
    pub(super) fn statements(&mut self, statements: &'a [ast::Stmt]) -> Vec<Stmt> {
        let mut checked = Vec::with_capacity(statements.len());
        for stmt in statements {
            if let ast::StmtKind::Variables(variables) = &stmt.kind {
                for declarator in &variables.declarators {
                    let (local, value) = self.variable(declarator, variables.modifiers.has(Modifier::Final));
                    checked.push(Stmt { kind: StmtKind::Local(local, value), span: stmt.span });
                }
            } else {
                checked.push(self.statement(stmt));
            }
        }
        checked
    }

    /// A branch or a loop's body, with the pattern variables that are matched there.
    fn nested(&mut self, stmt: &'a ast::Stmt, matched: &[LocalId]) -> Box<Stmt> {
        Box::new(self.scoped(|it| {
            it.bring_into_scope(matched);
            it.statement(stmt)
        }))
    }

    fn statement(&mut self, stmt: &'a ast::Stmt) -> Stmt {
        use ast::StmtKind as Syntax;
        let span = stmt.span;
        let kind = match &stmt.kind {
            Syntax::Empty => StmtKind::Empty,
            Syntax::Block(block) => StmtKind::Block(self.block(block)),
            Syntax::Variables(_) => self.rejected(span, "a variable cannot be declared here"),
            Syntax::Class(declaration) => self.local_class(declaration),
            Syntax::Expr(expr) => StmtKind::Expr(self.effect(expr)),
            Syntax::ConstructorCall(call) => {
                let keyword = if call.is_super { "super" } else { "this" };
                self.rejected(
                    span,
                    format!(
                        "`{keyword}(...)` can stand only directly in a constructor's body, and only once"
                    ),
                )
            }
            Syntax::If { condition, then, otherwise } => {
                self.if_statement(condition, then, otherwise.as_deref())
            }
            Syntax::While { condition, body } => self.while_loop(condition, body),
            Syntax::DoWhile { body, condition } => self.do_loop(body, condition),
            Syntax::For { init, condition, update, body } => {
                self.for_loop(init, condition.as_ref(), update, body)
            }
            Syntax::ForEach { variable, iterable, body } => {
                self.scoped(|it| it.for_each(variable, iterable, body))
            }
            Syntax::Labeled { label, body } => self.labeled(*label, body),
            Syntax::Switch(switch) => self.switch_statement(switch),
            Syntax::Break(label) => self.jump(*label, false, span).map_or(StmtKind::Empty, StmtKind::Break),
            Syntax::Continue(label) => {
                self.jump(*label, true, span).map_or(StmtKind::Empty, StmtKind::Continue)
            }
            Syntax::Yield(value) => self.yield_statement(value, span),
            Syntax::Return(value) => self.return_statement(value.as_ref(), span),
            Syntax::Throw(exception) => self.throw_statement(exception),
            Syntax::Synchronized { lock, body } => {
                StmtKind::Synchronized { lock: self.lock(lock), body: self.block(body) }
            }
            Syntax::Try(statement) => self.try_statement(statement),
            Syntax::Assert { condition, message } => StmtKind::Assert {
                condition: self.condition(condition).expr,
                message: message.as_ref().map(|message| self.assigned(message, self.sema.object())),
            },
        };
        Stmt { kind, span }
    }

    pub(super) fn rejected(&self, span: Span, message: impl Into<String>) -> StmtKind {
        StmtKind::Expr(self.fail(span, message).expr)
    }

    pub(super) fn variable(
        &mut self,
        declarator: &'a ast::Declarator,
        is_final: bool,
    ) -> (LocalId, Option<Expr>) {
        let (local, value) = if matches!(declarator.ty.kind, TypeKind::Var) {
            let value = self.inferred_initializer(declarator);
            let ty = self.sema.project_upward(value.ty);
            (self.declare(declarator.name, ty, is_final), Some(self.convert(value, ty)))
        } else {
            let ty = self.sema.resolve_type(&declarator.ty, self.scope);
            let local = self.declare(declarator.name, ty, is_final);
            (local, declarator.initializer.as_ref().map(|initializer| self.initializer(initializer, ty)))
        };
        let constant = value.as_ref().and_then(Expr::constant).filter(|_| is_final);
        if let Some(constant) = constant.filter(|_| self.sema.is_constant_type(self.sema[local].generic)) {
            self.sema[local].constant.get_or_init(|| constant.clone());
        }
        (local, value)
    }

    fn inferred_initializer(&mut self, declarator: &'a ast::Declarator) -> Value<'a> {
        let reason = match &declarator.initializer {
            None => "it has no initialiser",
            Some(ast::Expr { kind: ast::ExprKind::ArrayInitializer(_), .. }) => {
                "an array initialiser needs a declared type"
            }
            Some(ast::Expr { kind: ast::ExprKind::Lambda(_) | ast::ExprKind::MethodRef(_), .. }) => {
                "a lambda or method reference needs a declared type"
            }
            Some(initializer) => match self.value(initializer) {
                Value { ty: Type::Null, .. } => "its initialiser is `null`",
                value => return value,
            },
        };
        self.fail(
            declarator.name.span,
            format!("cannot infer the type of `{}`: {reason}", declarator.name.name),
        )
    }

    fn local_class(&mut self, declaration: &'a ast::ClassDecl) -> StmtKind {
        let name = declaration.name;
        if self
            .scope
            .in_this_method()
            .any(|it| matches!(it, Binding::LocalClass(earlier, _) if earlier == name.name))
        {
            self.sema.error(name.span, format!("the class `{}` is already defined", name.name));
        }
        let (class, scope) = self.sema.enter_local_class(declaration, self.scope);
        self.scope = scope;
        StmtKind::Class(class)
    }

    fn if_statement(
        &mut self,
        condition: &'a ast::Expr,
        then: &'a ast::Stmt,
        otherwise: Option<&'a ast::Stmt>,
    ) -> StmtKind {
        let Condition { expr, when_true, when_false } = self.condition(condition);
        let kind = StmtKind::If {
            condition: expr,
            then: self.nested(then, &when_true),
            otherwise: otherwise.map(|otherwise| self.nested(otherwise, &when_false)),
        };
        if !when_true.is_empty() || !when_false.is_empty() {
            match (
                self.completion.can_complete(then),
                otherwise.is_none_or(|it| self.completion.can_complete(it)),
            ) {
                (true, false) => self.bring_into_scope(&when_true),
                (false, true) => self.bring_into_scope(&when_false),
                _ => {}
            }
        }
        kind
    }

    pub(super) fn new_jump_target(&mut self) -> JumpTarget {
        self.jump_targets += 1;
        JumpTarget(self.jump_targets)
    }

    fn loop_condition(&mut self, syntax: &'a ast::Expr) -> Condition {
        let condition = self.condition(syntax);
        if condition.expr.constant() == Some(&Constant::Boolean(true)) {
            self.completion.note_endless(syntax);
        }
        condition
    }

    fn loop_body(&mut self, body: &'a ast::Stmt, matched: &[LocalId]) -> (JumpTarget, Box<Stmt>) {
        let target = self.new_jump_target();
        self.frame.exits.push(Exit::Loop(target));
        let body = self.nested(body, matched);
        self.frame.exits.pop();
        (target, body)
    }

    /// After a loop without a `break`, its condition is known to be false.
    fn leave_loop(&mut self, body: &ast::Stmt, when_false: &[LocalId]) {
        if !when_false.is_empty() && !breaks_out(body) {
            self.bring_into_scope(when_false);
        }
    }

    fn while_loop(&mut self, condition: &'a ast::Expr, syntax: &'a ast::Stmt) -> StmtKind {
        let condition = self.loop_condition(condition);
        let (target, body) = self.loop_body(syntax, &condition.when_true);
        self.leave_loop(syntax, &condition.when_false);
        StmtKind::While { target, condition: condition.expr, body }
    }

    fn do_loop(&mut self, syntax: &'a ast::Stmt, condition: &'a ast::Expr) -> StmtKind {
        let (target, body) = self.loop_body(syntax, &[]);
        let condition = self.loop_condition(condition);
        self.leave_loop(syntax, &condition.when_false);
        StmtKind::DoWhile { target, body, condition: condition.expr }
    }

    fn for_loop(
        &mut self,
        init: &'a [ast::Stmt],
        condition: Option<&'a ast::Expr>,
        update: &'a [ast::Expr],
        syntax: &'a ast::Stmt,
    ) -> StmtKind {
        let outside = self.scope;
        let init = self.statements(init);
        let (condition, when_true, when_false) =
            match condition.map(|condition| self.loop_condition(condition)) {
                Some(Condition { expr, when_true, when_false }) => (Some(expr), when_true, when_false),
                None => Default::default(),
            };
        self.bring_into_scope(&when_true);
        let (target, body) = self.loop_body(syntax, &[]);
        let update = update.iter().map(|expr| self.effect(expr)).collect();
        self.scope = outside;
        self.leave_loop(syntax, &when_false);
        StmtKind::For { target, init, condition, update, body }
    }

    fn for_each(
        &mut self,
        parameter: &'a ast::Parameter,
        iterable: &'a ast::Expr,
        body: &'a ast::Stmt,
    ) -> StmtKind {
        let sema = self.sema;
        let source = self.value(iterable);
        let (source, element, iterator) = if let Type::Array(element) = sema.widen(source.ty) {
            (self.settle(source), *element, None)
        } else {
            let element = self.iterated_type(&source);
            (
                self.receiver(source, sema.known(Known::Iterable)),
                element,
                self.iterator_methods(iterable.span),
            )
        };
        let ty = match parameter.ty.kind {
            TypeKind::Var => sema.project_upward(element),
            _ => sema.resolve_type(&parameter.ty, self.scope),
        };
        let stored =
            iterator.map_or(source.ty.element().unwrap_or(Erased::Null), |it| sema.signature(it.next).result);
        let element =
            Value { expr: Expr { ty: stored, ..placeholder(iterable.span) }, ty: sema.capture(element) };
        self.check_assignable(&element, ty);
        let conversions = self.conversions(element.ty, stored, ty, sema.erase(ty));
        let variable = self.declare(parameter.name, ty, parameter.modifiers.has(Modifier::Final));
        let (target, body) = self.loop_body(body, &[]);
        StmtKind::ForEach(Box::new(ForEach { target, variable, source, iterator, conversions, body: *body }))
    }

    fn iterated_type(&self, source: &Value<'a>) -> Type<'a> {
        match self.sema.as_super(source.ty, self.sema.known(Known::Iterable)) {
            Some(iterable) => iterable.arguments().first().copied().unwrap_or_else(|| self.sema.object()),
            None if self.is_in_doubt(source.ty) => Type::Error,
            None => self.sema.type_error(
                source.span(),
                format!("for-each needs an array or an `Iterable`, not `{}`", self.name_of(source.ty)),
            ),
        }
    }

    fn iterator_methods(&self, span: Span) -> Option<IteratorMethods> {
        let find = |class, name| {
            let method = self.sema.find_method(self.sema.known(class), name, &[]);
            method
                .ok_or_else(|| self.sema.error(span, format!("the class library has no `{class:?}.{name}`")))
                .ok()
        };
        Some(IteratorMethods {
            iterator: find(Known::Iterable, "iterator")?,
            has_next: find(Known::Iterator, "hasNext")?,
            next: find(Known::Iterator, "next")?,
        })
    }

    fn labeled(&mut self, label: Ident, body: &'a ast::Stmt) -> StmtKind {
        if self.frame.exits.iter().any(|exit| matches!(exit, Exit::Label { name, .. } if *name == label.name))
        {
            self.sema.error(label.span, format!("the label `{}` is already in use", label.name));
        }

        let target = self.new_jump_target();
        self.frame.exits.push(Exit::Label { name: label.name, target, is_loop: is_loop(body) });
        // After a `break`, the patterns of the body may not have matched (JLS 6.3.2.7).
        let body =
            if breaks_to(body, label.name) { self.nested(body, &[]) } else { Box::new(self.statement(body)) };
        self.frame.exits.pop();
        StmtKind::Labeled { target, body }
    }

    fn jump(&self, label: Option<Ident>, is_continue: bool, span: Span) -> Option<JumpTarget> {
        self.jump_target(label, is_continue).map_err(|message| self.sema.error(span, message)).ok()
    }

    fn jump_target(&self, label: Option<Ident>, is_continue: bool) -> Result<JumpTarget, String> {
        let keyword = if is_continue { "continue" } else { "break" };
        let mut outermost_loop = None;
        for exit in self.frame.exits.iter().rev() {
            match (exit, label) {
                (&Exit::Loop(target), None) => return Ok(target),
                (&Exit::Loop(target), Some(_)) => outermost_loop = Some(target),
                (&Exit::Switch(target), None) if !is_continue => return Ok(target),
                (&Exit::Label { name, target, is_loop }, Some(label)) if name == label.name => {
                    let target = if is_continue { outermost_loop.filter(|_| is_loop) } else { Some(target) };
                    return target.ok_or_else(|| format!("`{name}` is not the label of a loop"));
                }
                (Exit::SwitchExpression(_), _) => {
                    return Err(format!("`{keyword}` cannot leave a switch expression"));
                }
                _ => {}
            }
        }
        Err(match label {
            Some(label) => format!("undefined label `{}`", label.name),
            None if is_continue => "`continue` outside a loop".to_string(),
            None => "`break` outside a switch or loop".to_string(),
        })
    }

    fn return_statement(&mut self, value: Option<&'a ast::Expr>, span: Span) -> StmtKind {
        if self.frame.exits.iter().any(|exit| matches!(exit, Exit::SwitchExpression(_))) {
            return self.rejected(span, "`return` cannot leave a switch expression");
        }
        match (&self.frame.returns, value) {
            (Returns::Forbidden(place), _) => self.rejected(span, format!("`return` is not allowed {place}")),
            (Returns::Declared(Type::Void | Type::Error) | Returns::Collected(_), None) => {
                StmtKind::Return(None)
            }
            (Returns::Declared(Type::Void), Some(value)) => {
                self.rejected(value.span, "unexpected return value: the method returns nothing")
            }
            (&Returns::Declared(ty), None) => self
                .rejected(span, format!("missing return value: the method returns `{}`", self.name_of(ty))),
            (&Returns::Declared(ty), Some(value)) => StmtKind::Return(Some(self.assigned(value, ty))),
            (Returns::Collected(_), Some(value)) => {
                let result = self.operand(value);
                if let Returns::Collected(results) = &mut self.frame.returns {
                    results.push(result);
                }
                StmtKind::Return(Some(placeholder(value.span)))
            }
        }
    }

    fn lock(&mut self, lock: &'a ast::Expr) -> Expr {
        let value = self.value(lock);
        if !value.ty.is_reference() || value.ty == Type::Null {
            return self
                .fail(lock.span, format!("`synchronized` needs an object, not `{}`", self.name_of(value.ty)))
                .expr;
        }
        value.expr
    }
}

/// Puts the finished results of a lambda or switch expression into its `return`s or `yield`s, in source order.
pub(super) fn fill_results(statements: &mut [Stmt], results: &mut impl Iterator<Item = Expr>) {
    for stmt in statements {
        let mut fill = |stmt: &mut Stmt| fill_results(std::slice::from_mut(stmt), results);
        match &mut stmt.kind {
            StmtKind::Return(Some(slot)) | StmtKind::Yield(slot) => {
                *slot = results.next().unwrap_or(placeholder(stmt.span))
            }
            StmtKind::Block(block) | StmtKind::Synchronized { body: block, .. } => {
                block.statements.iter_mut().for_each(fill)
            }
            StmtKind::If { then, otherwise, .. } => {
                std::iter::once(then).chain(otherwise).for_each(|it| fill(it))
            }
            StmtKind::While { body, .. }
            | StmtKind::DoWhile { body, .. }
            | StmtKind::For { body, .. }
            | StmtKind::Labeled { body, .. } => fill(body),
            StmtKind::ForEach(each) => fill(&mut each.body),
            StmtKind::Switch(_, switch) => {
                switch.cases.iter_mut().flat_map(|case| &mut case.body).for_each(fill)
            }
            StmtKind::Try(statement) => {
                let handlers = statement.catches.iter_mut().map(|catch| &mut catch.body);
                let blocks =
                    std::iter::once(&mut statement.body).chain(handlers).chain(&mut statement.finally);
                blocks.flat_map(|block| &mut block.statements).for_each(fill);
            }
            _ => {}
        }
    }
}
