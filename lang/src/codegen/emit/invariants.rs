//! What does not change during an innermost loop: values to load once, and checks that peeling removes.
//!
//! A value is loaded early only if no thread can change it and loading it can neither throw nor need a check:
//! a constant, a captured variable, or a final field that [cannot race](crate::codegen::leaks). A plain field
//! is never hoisted, as a JIT would, so the loop sees each write and the detector each read.
//!
//! The one exception is the `a.length` of the loop's test, which is the first thing that the loop does anyway.
//! It holds only in the loop's own code: a `finally` block around the loop may assign to `a`.

use super::Emitter;
use super::conditions::{is_condition, needs_no_register};
use super::operators::{immediate_form, with_constant_last};
use crate::bytecode::{Check, Reg, Role};
use crate::codegen::link::FieldKey;
use crate::codegen::walk::Node;
use crate::tree::{
    BinaryOp, ClassId, Constant, Conversion, Expr, ExprKind, FieldId, LocalId, Stmt, StmtKind,
};

/// The most values that are loaded before one loop. Each costs an instruction even if no round uses it.
const MAX_INVARIANTS: usize = 12;
/// The most nodes in the tree of a loop that is peeled.
const MAX_PEELED_SIZE: usize = 200;

/// A value that is the same wherever the routine asks for it during a loop.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Invariant {
    Word(u32),
    Wide(u64),
    Captured(LocalId),
    Outer(ClassId),
    /// A final field of the given enclosing instance, or a static one of this class.
    Final(ClassId, FieldId),
    /// The length of the array in a variable that the loop leaves alone.
    Length(LocalId),
}

#[derive(Default)]
pub(super) struct LoopPlan<'a> {
    pub is_peeled: bool,
    loads: Vec<(Invariant, &'a Expr)>,
}

impl<'a> Emitter<'_, 'a> {
    pub(super) fn plan_loop(&mut self, stmt: &'a Stmt) -> LoopPlan<'a> {
        let mut nodes = Vec::new();
        let mut is_innermost = true;
        for root in repeated_parts(stmt) {
            root.walk(&mut |node| {
                is_innermost &= !is_loop(node);
                nodes.push(node);
                is_innermost && !matches!(node.expr_kind(), Some(ExprKind::Lambda(_)))
            });
        }
        if !is_innermost {
            return LoopPlan::default();
        }
        let mut plan = LoopPlan { is_peeled: self.gains_by_peeling(&nodes), loads: Vec::new() };
        for expr in nodes.iter().flat_map(|&node| candidates(node)).flatten() {
            let is_new = |found: &Invariant| plan.loads.iter().all(|(known, _)| known != found);
            if let Some(invariant) = self.invariant(expr).filter(is_new).filter(|&it| self.may_load_early(it))
            {
                plan.loads.push((invariant, expr));
            }
        }
        plan.loads.truncate(MAX_INVARIANTS);
        plan.loads.extend(fixed_bound(stmt, &nodes));
        plan
    }

    /// Loads the plan's values, and gives the number of invariants that there were before.
    pub(super) fn load_invariants(&mut self, plan: &LoopPlan<'a>) -> usize {
        let before = self.invariants.len();
        for &(invariant, expr) in &plan.loads {
            let register = self.operand(expr);
            self.invariants.push((invariant, register));
        }
        before
    }

    pub(super) fn loaded_invariant(&self, expr: &Expr) -> Option<Reg> {
        if self.invariants.is_empty() {
            return None;
        }
        let wanted = self.invariant(expr)?;
        self.invariants.iter().find(|(invariant, _)| *invariant == wanted).map(|(_, register)| *register)
    }

    fn invariant(&self, expr: &Expr) -> Option<Invariant> {
        Some(match &expr.kind {
            ExprKind::Constant(Constant::Boolean(value)) => Invariant::Word(u32::from(*value)),
            ExprKind::Constant(Constant::Int(value)) => Invariant::Word(*value as u32),
            ExprKind::Constant(Constant::Float(value)) => Invariant::Word(value.to_bits()),
            ExprKind::Constant(Constant::Long(value)) => Invariant::Wide(*value as u64),
            ExprKind::Constant(Constant::Double(value)) => Invariant::Wide(value.to_bits()),
            ExprKind::Local(local) if self.sema[*local].class != self.class => Invariant::Captured(*local),
            ExprKind::This(class) if *class != self.class => Invariant::Outer(*class),
            ExprKind::ArrayLength(array) => Invariant::Length(array_variable(array)?),
            ExprKind::Field { object, field, .. } if self.sema[*field].flags.is_final() => {
                match object.as_ref().map(|object| &object.kind) {
                    Some(ExprKind::This(class)) if !self.sema[*field].flags.is_static() => {
                        Invariant::Final(*class, *field)
                    }
                    None if self.sema[*field].class == self.class && self.is_class_ready => {
                        Invariant::Final(self.class, *field)
                    }
                    _ => return None,
                }
            }
            _ => return None,
        })
    }

    fn may_load_early(&mut self, invariant: Invariant) -> bool {
        match invariant {
            Invariant::Captured(local) => {
                !self.variables.contains_key(&local) && self.holder_of(local).is_some()
            }
            // A constructor or an initialiser may still be about to set it.
            Invariant::Final(_, field) => {
                !matches!(self.member, "new" | "static")
                    && self.linker.field(FieldKey::Declared(field)).check != Check::Tracked
            }
            Invariant::Length(_) => false,
            _ => true,
        }
    }

    /// Whether the loop is small and has an access that a first round can cover. A call would make the
    /// optimiser forget all checks, though not which classes are initialised.
    fn gains_by_peeling(&mut self, nodes: &[Node<'a>]) -> bool {
        if self.role != Role::Program || nodes.len() > MAX_PEELED_SIZE {
            return false;
        }
        let has_call = nodes.iter().any(|node| self.synchronises(*node));
        nodes.iter().any(|node| match node.expr_kind() {
            Some(ExprKind::Field { field, .. }) => {
                let symbol = &self.sema[*field];
                (!has_call && !symbol.flags.is_final())
                    || (symbol.flags.is_static() && self.needs_initializing(symbol.class))
            }
            Some(ExprKind::Element { .. }) => {
                !has_call && matches!(node, Node::Expr(expr) if keeps_index(expr, nodes))
            }
            _ => false,
        })
    }

    fn synchronises(&self, node: Node<'a>) -> bool {
        match node.expr_kind() {
            Some(ExprKind::Call(call)) => self.formula(call.method).is_none(),
            Some(ExprKind::Concat(_) | ExprKind::Convert(Conversion::Box(_), _)) => true,
            _ => matches!(
                node,
                Node::Construction(_) | Node::Stmt(Stmt { kind: StmtKind::Synchronized { .. }, .. })
            ),
        }
    }
}

fn is_loop(node: Node<'_>) -> bool {
    use StmtKind::{DoWhile, For, ForEach, While};
    matches!(node, Node::Stmt(Stmt { kind: While { .. } | DoWhile { .. } | For { .. } | ForEach(_), .. }))
}

/// The parts of a loop that run in every round.
fn repeated_parts(stmt: &Stmt) -> Vec<Node<'_>> {
    let mut parts = Vec::new();
    Node::Stmt(stmt).children(&mut |child| parts.push(child));
    let run_once = match &stmt.kind {
        StmtKind::For { init, .. } => init.len(),
        StmtKind::ForEach(_) => 1,
        _ => 0,
    };
    parts.split_off(run_once)
}

/// The `a.length` of a loop that starts with `i < a.length`. It may throw, but nothing comes before it.
fn fixed_bound<'a>(stmt: &'a Stmt, nodes: &[Node<'a>]) -> Option<(Invariant, &'a Expr)> {
    let (StmtKind::For { condition: Some(test), .. } | StmtKind::While { condition: test, .. }) = &stmt.kind
    else {
        return None;
    };
    let ExprKind::Binary { op: BinaryOp::Lt, left, right, .. } = &test.kind else { return None };
    let (ExprKind::Local(_), ExprKind::ArrayLength(array)) = (&left.kind, &right.kind) else { return None };
    array_variable(array)
        .filter(|&array| is_left_alone(array, nodes))
        .map(|array| (Invariant::Length(array), &**right))
}

fn array_variable(array: &Expr) -> Option<LocalId> {
    if let ExprKind::Local(local) = array.kind { Some(local) } else { None }
}

fn is_left_alone(local: LocalId, nodes: &[Node<'_>]) -> bool {
    nodes.iter().all(|node| node.assigned_local() != Some(local))
}

/// Whether an element's index is a constant or a variable that the loop leaves alone.
fn keeps_index(element: &Expr, nodes: &[Node<'_>]) -> bool {
    let ExprKind::Element { index, .. } = &element.kind else { return false };
    match index.kind {
        ExprKind::Local(local) => is_left_alone(local, nodes),
        _ => index.constant().is_some(),
    }
}

/// What to consider at a node: the node itself, and constants that its instruction needs in a register.
fn candidates(node: Node<'_>) -> [Option<&Expr>; 2] {
    let Node::Expr(expr) = node else { return [None; 2] };
    let operands = match &expr.kind {
        ExprKind::Constant(_) => [None; 2],
        ExprKind::Binary { op, left, right, .. } if is_condition(*op) => {
            [left, right].map(|operand| Some(&**operand).filter(|operand| !needs_no_register(operand)))
        }
        ExprKind::Binary { op, left, right, .. } => {
            let (left, right) = with_constant_last(*op, left, right);
            [Some(left), immediate_form(*op, left.ty, right).is_none().then_some(right)]
        }
        ExprKind::Update(update) => [
            immediate_form(update.op, update.operation, &update.value).is_none().then_some(&update.value),
            None,
        ],
        ExprKind::Element { index, .. } => [Some(&**index), None],
        ExprKind::Assign { value, .. } if node.assigned_local().is_none() => [Some(&**value), None],
        _ => return [Some(expr), None],
    };
    operands.map(|operand| operand.filter(|operand| operand.constant().is_some()))
}
