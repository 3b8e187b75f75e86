//! Visits the typed tree, for the small analyses that code generation needs.

use crate::sema::Sema;
use crate::tree::{
    Block, Body, ClassId, Construction, Expr, ExprKind, Initializer, LocalId, Stmt, StmtKind, Switch, Try,
};

/// A piece of the tree.
#[derive(Clone, Copy)]
pub(super) enum Node<'a> {
    Expr(&'a Expr),
    Stmt(&'a Stmt),
    Block(&'a Block),
    Construction(&'a Construction),
}

impl<'a> From<Initializer<'a>> for Node<'a> {
    fn from(initializer: Initializer<'a>) -> Node<'a> {
        match initializer {
            Initializer::Field(_, value) => Node::Expr(value),
            Initializer::Block(block) => Node::Block(block),
        }
    }
}

impl<'a> Node<'a> {
    /// Calls `visit` on this node and on everything in it, parents first. That includes the bodies of
    /// lambdas but not those of classes. `visit` returns whether to look inside its node.
    pub fn walk(self, visit: &mut impl FnMut(Node<'a>) -> bool) {
        if visit(self) {
            self.children(&mut |child| child.walk(visit));
        }
    }

    pub fn any(self, mut test: impl FnMut(Node<'a>) -> bool) -> bool {
        let mut found = false;
        self.walk(&mut |node| {
            found = found || test(node);
            !found
        });
        found
    }

    pub fn expr_kind(self) -> Option<&'a ExprKind> {
        if let Node::Expr(expr) = self { Some(&expr.kind) } else { None }
    }

    /// The variable to which this very node assigns.
    pub fn assigned(self) -> Option<&'a Expr> {
        match self.expr_kind()? {
            ExprKind::Assign { target, .. } => Some(target),
            ExprKind::Update(update) => Some(&update.target),
            _ => None,
        }
    }

    pub fn assigned_local(self) -> Option<LocalId> {
        if let ExprKind::Local(local) = self.assigned()?.kind { Some(local) } else { None }
    }

    /// Calls `visit` on the nodes directly inside this one, in the order in which they run.
    pub fn children(self, visit: &mut dyn FnMut(Node<'a>)) {
        let mut children = Children(visit);
        match self {
            Node::Expr(expr) => children.of_expr(expr),
            Node::Stmt(stmt) => children.of_stmt(stmt),
            Node::Block(block) => children.stmts(&block.statements),
            Node::Construction(call) => children.exprs(call.outer.iter().chain(&call.arguments)),
        }
    }
}

/// A constructor up to its call of another, and then the block.
pub(super) fn body_nodes(body: &Body) -> impl Iterator<Item = Node<'_>> {
    let calls = body.constructor_call.iter();
    let start =
        calls.flat_map(|it| it.prologue.iter().map(Node::Stmt).chain([Node::Construction(&it.invocation)]));
    start.chain([Node::Block(&body.block)])
}

/// All the code of a class, without that of the classes in it.
pub(super) fn class_nodes<'a>(sema: &'a Sema<'a>, class: ClassId) -> impl Iterator<Item = Node<'a>> {
    let initializers =
        [true, false].into_iter().flat_map(move |is_static| sema.initializers(class, is_static));
    let bodies = sema.methods(class).iter().filter_map(move |&method| sema.body(method));
    initializers.map(Node::from).chain(bodies.flat_map(body_nodes))
}

struct Children<'v, 'a>(&'v mut dyn FnMut(Node<'a>));

impl<'a> Children<'_, 'a> {
    fn exprs(&mut self, exprs: impl IntoIterator<Item = &'a Expr>) {
        exprs.into_iter().for_each(|expr| self.0(Node::Expr(expr)));
    }

    fn stmts(&mut self, stmts: impl IntoIterator<Item = &'a Stmt>) {
        stmts.into_iter().for_each(|stmt| self.0(Node::Stmt(stmt)));
    }

    fn blocks(&mut self, blocks: impl IntoIterator<Item = &'a Block>) {
        blocks.into_iter().for_each(|block| self.0(Node::Block(block)));
    }

    fn of_expr(&mut self, expr: &'a Expr) {
        use ExprKind::*;
        match &expr.kind {
            Error | Null | Constant(_) | Local(_) | This(_) | ClassLiteral(_) => {}
            Field { object, .. } => self.exprs(object.as_deref()),
            ArrayLength(operand)
            | ArrayClone(operand)
            | Unary(_, operand)
            | Convert(_, operand)
            | InstanceOf { operand, .. } => self.exprs([&**operand]),
            Element { array: left, index: right }
            | Binary { left, right, .. }
            | Assign { target: left, value: right } => self.exprs([&**left, &**right]),
            Call(call) => self.exprs(call.receiver.iter().chain(&call.arguments)),
            New(construction) => self.0(Node::Construction(construction)),
            NewArray(parts) | ArrayOf(parts) | Concat(parts) => self.exprs(parts),
            Update(update) => self.exprs([&update.target, &update.value]),
            Conditional { condition, then, otherwise } => self.exprs([&**condition, &**then, &**otherwise]),
            Lambda(lambda) => {
                self.exprs(lambda.receiver.iter().map(|(_, value)| value));
                self.blocks([&lambda.body]);
            }
            Switch(switch) => self.of_switch(switch),
        }
    }

    fn of_stmt(&mut self, stmt: &'a Stmt) {
        use StmtKind::*;
        match &stmt.kind {
            Empty | Class(_) | Break(_) | Continue(_) => {}
            Block(block) => self.blocks([block]),
            Local(_, value) | Return(value) => self.exprs(value),
            Expr(value) | Yield(value) | Throw(value) => self.exprs([value]),
            If { condition, then, otherwise } => {
                self.exprs([condition]);
                self.stmts([&**then].into_iter().chain(otherwise.as_deref()));
            }
            While { condition, body, .. } => {
                self.exprs([condition]);
                self.stmts([&**body]);
            }
            DoWhile { body, condition, .. } => {
                self.stmts([&**body]);
                self.exprs([condition]);
            }
            For { init, condition, update, body, .. } => {
                self.stmts(init);
                self.exprs(condition);
                self.stmts([&**body]);
                self.exprs(update);
            }
            ForEach(each) => {
                self.exprs([&each.source]);
                self.stmts([&each.body]);
            }
            Labeled { body, .. } => self.stmts([&**body]),
            Switch(_, switch) => self.of_switch(switch),
            Synchronized { lock, body } => {
                self.exprs([lock]);
                self.blocks([body]);
            }
            Try(statement) => self.of_try(statement),
            Assert { condition, message } => self.exprs([condition].into_iter().chain(message)),
        }
    }

    fn of_switch(&mut self, switch: &'a Switch) {
        self.exprs([&switch.selector]);
        for case in &switch.cases {
            self.exprs(&case.guard);
            self.stmts(&case.body);
        }
    }

    fn of_try(&mut self, statement: &'a Try) {
        self.exprs(statement.resources.iter().map(|resource| &resource.value));
        let catches = statement.catches.iter().map(|catch| &catch.body);
        self.blocks([&statement.body].into_iter().chain(catches).chain(&statement.finally));
    }
}
