//! How the state flows through statements.

use std::mem::{replace, take};

use super::{AssignmentChecker, Exit, LocalOrField, State, Use};
use crate::diagnostic::Diagnostic;
use crate::tree::*;

/// How things stood when a loop or a `try` began.
struct Start {
    state: State,
    assignments: usize,
}

impl AssignmentChecker<'_, '_> {
    pub(super) fn block(&mut self, block: &Block) {
        self.statements(&block.statements);
        // Forgetting the block's variables keeps the states small.
        for variable in declared_in(&block.statements) {
            self.state.maybe_unassigned.remove(&variable);
            self.state.maybe_assigned.remove(&variable);
        }
    }

    pub(super) fn statements(&mut self, statements: &[Stmt]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Stmt) {
        match &statement.kind {
            StmtKind::Empty => {}
            StmtKind::Block(block) => self.block(block),
            StmtKind::Class(class) => self.class(*class),
            StmtKind::Expr(expr) => self.expr(expr),
            StmtKind::Local(local, value) => self.local(*local, value.as_ref()),
            StmtKind::If { condition, then, otherwise } => {
                let when_false = self.condition(condition);
                self.statement(then);
                let after_then = replace(&mut self.state, when_false);
                otherwise.iter().for_each(|otherwise| self.statement(otherwise));
                self.state.join(after_then);
            }
            StmtKind::While { target, condition, body } => self.for_loop(*target, Some(condition), &[], body),
            StmtKind::For { target, init, condition, update, body } => {
                self.statements(init);
                self.for_loop(*target, condition.as_ref(), update, body);
            }
            StmtKind::DoWhile { target, body, condition } => {
                let start = self.start();
                self.loop_body(*target, body);
                let when_done = self.condition(condition);
                self.end_loop(*target, start, when_done);
            }
            StmtKind::ForEach(each) => {
                self.expr(&each.source);
                let start = self.start();
                let when_done = self.state.clone();
                self.loop_body(each.target, &each.body);
                self.end_loop(each.target, start, when_done);
            }
            StmtKind::Labeled { target, body } => {
                self.statement(body);
                self.join_exits(Exit::Break(*target));
            }
            StmtKind::Switch(target, switch) => {
                self.cases(switch);
                self.join_exits(Exit::Break(*target));
            }
            StmtKind::Synchronized { lock, body } => {
                self.expr(lock);
                self.block(body);
            }
            StmtKind::Try(statement) => self.try_statement(statement),
            StmtKind::Assert { condition, message } => self.assert(condition, message.as_ref()),
            StmtKind::Break(target) => self.exit(Exit::Break(*target)),
            StmtKind::Continue(target) => self.exit(Exit::Continue(*target)),
            StmtKind::Yield(value) => {
                let when_false = self.condition(value);
                self.context.exits.push((Exit::Yield(false), when_false));
                self.exit(Exit::Yield(true));
            }
            StmtKind::Return(value) => {
                value.iter().for_each(|value| self.expr(value));
                self.exit(Exit::Return(statement.span));
            }
            StmtKind::Throw(value) => {
                self.expr(value);
                self.state = State::default();
            }
        }
    }

    fn local(&mut self, local: LocalId, value: Option<&Expr>) {
        // A variable is in scope in its own initialiser.
        self.state.declare(LocalOrField::Local(local));
        if let Some(value) = value {
            self.expr(value);
            self.state.maybe_unassigned.remove(&LocalOrField::Local(local));
        } else {
            self.blanks.insert(local);
        }
    }

    fn exit(&mut self, exit: Exit) {
        self.context.exits.push((exit, take(&mut self.state)));
    }

    /// The state in which the jumps of one kind arrive.
    pub(super) fn take_exits(&mut self, exit: Exit) -> State {
        let mut arrival = State::default();
        self.context
            .exits
            .extract_if(.., |(other, _)| *other == exit)
            .for_each(|(_, state)| arrival.join(state));
        arrival
    }

    fn join_exits(&mut self, exit: Exit) {
        let arrival = self.take_exits(exit);
        self.state.join(arrival);
    }

    fn start(&self) -> Start {
        Start { state: self.state.clone(), assignments: self.context.first_assignments.len() }
    }

    fn for_loop(&mut self, target: JumpTarget, condition: Option<&Expr>, update: &[Expr], body: &Stmt) {
        let start = self.start();
        let when_done = condition.map(|condition| self.condition(condition)).unwrap_or_default();
        self.loop_body(target, body);
        update.iter().for_each(|update| self.expr(update));
        self.end_loop(target, start, when_done);
    }

    fn loop_body(&mut self, target: JumpTarget, body: &Stmt) {
        self.statement(body);
        self.join_exits(Exit::Continue(target));
    }

    /// Follows the loop's back edge: a variable that may be assigned by now is assigned again next round.
    fn end_loop(&mut self, target: JumpTarget, start: Start, when_done: State) {
        let again = replace(&mut self.state, when_done);
        for (variable, span) in self.context.first_assignments.split_off(start.assignments) {
            if !start.state.maybe_unassigned.contains(&variable) {
                continue;
            }
            if again.maybe_assigned.contains(&variable) {
                self.assigned_again(variable, span, "might be assigned in a loop");
            } else {
                self.context.first_assignments.push((variable, span));
            }
        }
        self.join_exits(Exit::Break(target));
    }

    /// Goes on in the state of those paths that leave the switch without a jump.
    pub(super) fn cases(&mut self, switch: &Switch) {
        self.expr(&switch.selector);
        let mut on_entry = take(&mut self.state);
        let mut leaving = if switch.may_skip() { on_entry.clone() } else { State::default() };
        for case in &switch.cases {
            let falling_in = replace(&mut self.state, on_entry.clone());
            case.guard.iter().for_each(|guard| self.guard(guard));
            self.state.join(falling_in);
            self.statements(&case.body);
            if switch.has_arrows {
                leaving.join(take(&mut self.state));
            }
            // A later case sees these variables, though it jumps past their declarations.
            declared_in(&case.body).for_each(|variable| on_entry.declare(variable));
        }
        self.state.join(leaving);
    }

    fn guard(&mut self, guard: &Expr) {
        let outer = self.context.guard.replace(guard.span);
        self.condition(guard);
        self.context.guard = outer;
    }

    /// Assertions may be off, so what one assigns may or may not be assigned afterwards.
    fn assert(&mut self, condition: &Expr, message: Option<&Expr>) {
        let before = self.state.clone();
        let when_true = self.negated_condition(condition);
        message.into_iter().for_each(|message| self.expr(message));
        self.state = before;
        self.state.maybe_assigned.extend(when_true.maybe_assigned);
    }

    fn try_statement(&mut self, statement: &Try) {
        let start = self.start();
        let exits_before = self.context.exits.len();
        statement.resources.iter().for_each(|resource| self.resource(resource));
        self.block(&statement.body);
        let when_thrown = self.anywhere_since(&start);
        for catch in &statement.catches {
            let completed = replace(&mut self.state, when_thrown.clone());
            self.block(&catch.body);
            self.state.join(completed);
        }
        let Some(finally) = &statement.finally else { return };
        let passing_through = exits_before..self.context.exits.len();
        let on_entry = self.anywhere_since(&start);
        let mut completed = replace(&mut self.state, on_entry);
        self.block(finally);
        if self.abrupt_finallys.contains(&finally.span) {
            self.context.exits.drain(passing_through);
        } else {
            self.context.exits[passing_through]
                .iter_mut()
                .for_each(|(_, state)| state.pass_through(&self.state));
            completed.pass_through(&self.state);
            self.state = completed;
        }
    }

    /// The state after an exception at an unknown point since `start`.
    fn anywhere_since(&self, start: &Start) -> State {
        let mut state = start.state.clone();
        let assignments = &self.context.first_assignments[start.assignments..];
        state.maybe_assigned.extend(assignments.iter().map(|&(variable, _)| variable));
        state
    }

    fn resource(&mut self, resource: &Resource) {
        self.local(resource.variable, Some(&resource.value));
        match resource.value.kind {
            _ if resource.is_declared => {}
            ExprKind::Local(local) => self.must_be_stable.push((local, resource.value.span, Use::AsResource)),
            ExprKind::Field { field, name_span, .. } if !self.sema[field].flags.is_final() => {
                let message =
                    format!("field `{}` is used as a resource, so it must be final", self.sema[field].name);
                self.sema.report(Diagnostic::error(name_span, message));
            }
            _ => {}
        }
    }
}

fn declared_in(statements: &[Stmt]) -> impl Iterator<Item = LocalOrField> {
    statements.iter().filter_map(|statement| match statement.kind {
        StmtKind::Local(local, _) => Some(LocalOrField::Local(local)),
        _ => None,
    })
}
