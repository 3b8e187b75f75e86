//! Blocks and the simple statements.

use super::Emitter;
use super::loops::Loop;
use super::scopes::Scope;
use crate::codegen::walk::Node;
use crate::tree::{Block, Expr, ExprKind, LocalId, Stmt, StmtKind};

impl<'a> Emitter<'_, 'a> {
    pub(super) fn block(&mut self, block: &'a Block) {
        let mark = self.mark();
        block.statements.iter().for_each(|stmt| self.statement(stmt));
        self.restore(mark);
    }

    /// The variables that it declares stay until the end of the block around it.
    pub(super) fn statement(&mut self, stmt: &'a Stmt) {
        if !self.asm.is_reachable() && !matches!(stmt.kind, StmtKind::Local(..)) {
            return;
        }
        self.declare_bindings(Node::Stmt(stmt));
        let (mark, span) = (self.mark(), stmt.span);
        match &stmt.kind {
            StmtKind::Local(local, value) => return self.declaration(*local, value.as_ref()),
            StmtKind::Labeled { target, body } => {
                let end = self.asm.label();
                self.within(Scope::Breakable { target: *target, end, next: end }, |emitter| {
                    emitter.statement(body)
                });
                return self.asm.bind(end);
            }
            StmtKind::Empty | StmtKind::Class(_) => {}
            StmtKind::Block(block) => self.block(block),
            StmtKind::Expr(expr) => self.effect(expr),
            StmtKind::If { condition, then, otherwise } => {
                self.if_statement(condition, then, otherwise.as_deref())
            }
            StmtKind::While { target, condition, body } => {
                self.repeat(
                    stmt,
                    Loop { target: *target, condition: Some(condition), update: &[], body },
                    true,
                );
            }
            StmtKind::DoWhile { target, body, condition } => {
                self.repeat(
                    stmt,
                    Loop { target: *target, condition: Some(condition), update: &[], body },
                    false,
                );
            }
            StmtKind::For { target, init, condition, update, body } => {
                init.iter().for_each(|stmt| self.statement(stmt));
                self.repeat(
                    stmt,
                    Loop { target: *target, condition: condition.as_ref(), update, body },
                    true,
                );
            }
            StmtKind::ForEach(each) => self.for_each(stmt, each),
            StmtKind::Switch(target, switch) => self.switch_statement(*target, switch, span),
            StmtKind::Break(_) | StmtKind::Continue(_) => self.break_or_continue(stmt),
            StmtKind::Yield(value) => self.yield_value(value, span),
            StmtKind::Return(value) => self.return_statement(value.as_ref(), span),
            StmtKind::Throw(exception) => self.throw(exception, span),
            StmtKind::Synchronized { lock, body } => self.synchronized_statement(lock, body, span),
            StmtKind::Try(statement) => self.try_statement(statement),
            StmtKind::Assert { condition, message } => self.assert(condition, message.as_ref(), span),
        }
        self.restore(mark);
    }

    /// Gives registers to the pattern variables in a node's own expressions. They need them beforehand,
    /// as they can outlive the temporaries around them, and even their statement.
    pub(super) fn declare_bindings(&mut self, node: Node<'a>) {
        match node.expr_kind() {
            Some(ExprKind::InstanceOf { pattern, .. }) => {
                pattern.variables().into_iter().for_each(|local| _ = self.declare(local))
            }
            Some(ExprKind::Constant(_) | ExprKind::Local(_) | ExprKind::This(_)) => return,
            _ => {}
        }
        node.children(&mut |child| {
            if matches!(child, Node::Expr(_) | Node::Construction(_)) {
                self.declare_bindings(child);
            }
        });
    }

    fn declaration(&mut self, local: LocalId, value: Option<&'a Expr>) {
        match value {
            Some(value) if !Node::Expr(value).any(|node| node.assigned_local() == Some(local)) => {
                let register = self.push(value);
                self.bind(local, register);
            }
            _ => {
                let register = self.declare(local);
                value.into_iter().for_each(|value| self.assign(register, value));
            }
        }
    }

    fn if_statement(&mut self, condition: &'a Expr, then: &'a Stmt, otherwise: Option<&'a Stmt>) {
        let (second, end) = (self.asm.label(), self.asm.label());
        if let Some(destination) = self.plain_jump(then) {
            self.branch(condition, true, destination);
        } else {
            self.branch(condition, false, second);
            self.statement(then);
            if otherwise.is_some() {
                self.asm.jump(end, then.span.last_byte());
            }
        }
        self.asm.bind(second);
        otherwise.into_iter().for_each(|stmt| self.statement(stmt));
        self.asm.bind(end);
    }
}
