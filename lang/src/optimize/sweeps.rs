//! Finds the loops that are [`Sweep`]s, by executing one round symbolically.
//!
//! Choi et al. remove a check from a loop only if it names the same variable in every round. A sweep goes on
//! to array elements, and removes nothing: the VM makes the same checks earlier, as ranges.
//!
//! A register's value is `first + step * round`, or unknown. Counters give the steps, and what the loop does
//! not write stays as it is at the head. A loop is a sweep if its test and every address in it are known, and
//! if all that can throw in it is listed, for the VM to rule out beforehand.
//!
//! A value that is wrongly taken for known would have the VM check the wrong variables, and so miss or invent
//! a race. Hence an instruction that is not understood makes its result unknown, or the loop no sweep. What
//! the loop loads counts as fixed only if no store in it may reach that variable. Other threads cannot, since
//! the VM checks ahead only to the end of the thread's turn.

use crate::bytecode::{
    Binary, Content, Immediate, Instr, Linear, Pc, Place, Program, Reg, Sweep, SweptAccess, Term, Variable,
};

/// The most instructions in a sweep, and the most nodes in one of its terms.
const MAX_BODY: usize = 96;
const MAX_TERM: usize = 32;

/// The code generator puts a [`Instr::Sweep`] before every loop. These are the ones that announce none.
pub(super) fn needless(program: &Program) -> Vec<Pc> {
    markers(program).filter(|&marker| sweep_after(program, marker).is_none()).collect()
}

/// Describes the loop of each marker that is left.
pub(super) fn describe(program: &mut Program) {
    for marker in markers(program).collect::<Vec<_>>() {
        program.code[marker.0 as usize] = Instr::Sweep(program.sweeps.len() as u32);
        program.sweeps.push(sweep_after(program, marker).expect("the others were removed"));
    }
}

fn markers(program: &Program) -> impl Iterator<Item = Pc> {
    (0..).zip(&program.code).filter(|(_, instr)| matches!(instr, Instr::Sweep(_))).map(|(pc, _)| Pc(pc))
}

fn sweep_after(program: &Program, marker: Pc) -> Option<Sweep> {
    let head = marker.0 + 1;
    let code = &program.code[head as usize..];
    let length = code.iter().take(MAX_BODY).position(|instr| instr.jump_offset().is_some())?;
    let (body, test) = (&code[..length], code[length]);
    if test.jump_offset() != Some(-(length as i32)) {
        return None;
    }
    let mut round = Round::before(body);
    (head..).zip(body).try_for_each(|(pc, &instr)| round.execute(Pc(pc), instr))?;
    let (low, high, gap) = match test {
        Instr::IfLt(test) => (round.value(test.a)?, round.value(test.b)?, 1),
        Instr::IfLe(test) => (round.value(test.a)?, round.value(test.b)?, 0),
        Instr::IfLtImm(test) => (round.value(test.a)?, constant(test.b.into()), 1),
        Instr::IfLeImm(test) => (round.value(test.a)?, constant(test.b.into()), 0),
        Instr::IfGtImm(test) => (constant(test.b.into()), round.value(test.a)?, 1),
        Instr::IfGeImm(test) => (constant(test.b.into()), round.value(test.a)?, 0),
        _ => return None,
    };
    let Round { accesses, nonzero, .. } = round;
    let body = head..head + length as u32 + 1;
    (!accesses.is_empty()).then_some(Sweep { body, accesses, nonzero, low, high, gap })
}

struct Round<'a> {
    body: &'a [Instr],
    /// The registers that the body writes, latest last, each with its value if that is linear.
    written: Vec<(Reg, Option<Linear>)>,
    accesses: Vec<SweptAccess>,
    nonzero: Vec<Term>,
}

impl Round<'_> {
    /// What a round inherits from the last is unknown, unless it is a counter.
    fn before(body: &[Instr]) -> Round<'_> {
        let target = |instr: &Instr| Some(instr.operands().written?.0);
        let writes = |register| body.iter().filter(|instr| target(instr) == Some(register)).count();
        let step = |instr: &Instr| match *instr {
            Instr::IAddImm(Immediate { dst, a, b }) if dst == a => Some(Term::Constant(b.into())),
            Instr::IAdd(Binary { dst, a, b }) if dst == a && writes(b) == 0 => Some(Term::Register(b)),
            _ => None,
        };
        let inherited = |instr| {
            let register = target(instr)?;
            let step = step(instr).filter(|_| writes(register) == 1);
            Some((register, step.map(|step| Linear { first: Term::Register(register), step })))
        };
        let written = body.iter().filter_map(inherited).collect();
        Round { body, written, accesses: Vec::new(), nonzero: Vec::new() }
    }

    fn value(&self, register: Reg) -> Option<Linear> {
        match self.written.iter().rfind(|(written, _)| *written == register) {
            Some((_, value)) => value.clone(),
            None => Some(fixed(Term::Register(register))),
        }
    }

    /// The register's value, if it is the same in every round.
    fn fixed(&self, register: Reg) -> Option<Term> {
        self.value(register).filter(|value| value.step == ZERO).map(|value| value.first)
    }

    fn require_nonzero(&mut self, register: Reg) -> Option<Term> {
        let term = self.fixed(register)?;
        self.nonzero.push(term.clone());
        Some(term)
    }

    /// `None` if the instruction might throw, synchronise, or touch what cannot be foretold.
    fn execute(&mut self, pc: Pc, instr: Instr) -> Option<()> {
        use Instr::*;
        let result = match instr {
            Length(op) => Some(fixed(Term::Length(self.require_nonzero(op.src)?.into()))),
            IDiv(op) | IRem(op) | LDiv(op) | LRem(op) => self.require_nonzero(op.b).map(|_| None)?,
            IDivImm(op) | IRemImm(op) if op.b == 0 => return None,
            MoveRef(op) => self.value(op.src),
            _ if instr.check().is_some() => self.access(pc, instr)?,
            _ if is_arithmetic(instr) => self.compute(instr),
            _ => return None,
        };
        let result = result.filter(|value| size(&value.first) + size(&value.step) <= MAX_TERM);
        self.written.extend(instr.operands().written.map(|(register, _)| (register, result)));
        Some(())
    }

    fn compute(&self, instr: Instr) -> Option<Linear> {
        use Instr::*;
        let number = |number: i16| Term::Constant(number.into());
        Some(match instr {
            Move(op) => self.value(op.src)?,
            Const(_, bits) => constant(bits as i32),
            IAdd(op) => plus(self.value(op.a)?, self.value(op.b)?),
            ISub(op) => plus(self.value(op.a)?, times(self.value(op.b)?, number(-1))),
            IMul(op) => match self.fixed(op.b) {
                Some(factor) => times(self.value(op.a)?, factor),
                None => times(self.value(op.b)?, self.fixed(op.a)?),
            },
            IAddImm(op) => plus(self.value(op.a)?, constant(op.b.into())),
            IMulImm(op) => times(self.value(op.a)?, number(op.b)),
            _ => return None,
        })
    }

    /// Notes an access, and gives the value that it loads if that never changes.
    fn access(&mut self, pc: Pc, instr: Instr) -> Option<Option<Linear>> {
        let (variable, is_write) = instr.access()?;
        let place = match variable {
            Variable::Static(offset) => Place::Static(offset),
            Variable::Field(object, offset) => Place::Field(self.fixed(object)?, offset),
            Variable::Element(array, index) => Place::Element(self.fixed(array)?, self.value(index)?),
        };
        let operands = instr.operands();
        let (_, content) = operands.written.or(operands.read().last())?;
        let is_reference = content == Content::Ref;
        // Each new reference would have to pass the read barrier.
        if is_reference && (is_write || matches!(&place, Place::Element(_, index) if index.step != ZERO)) {
            return None;
        }
        let is_fixed = is_reference || (content == Content::Word && !self.may_write(variable));
        let value = is_fixed.then(|| fixed(Term::Load(place.clone().into())));
        let size = match instr {
            Instr::LoadByte(..) | Instr::StoreByte(..) => 1,
            Instr::LoadChar(..) | Instr::LoadShort(..) | Instr::StoreShort(..) => 2,
            _ if content == Content::Wide => 8,
            _ => 4,
        };
        self.accesses.push(SweptAccess { pc, check: instr.check()?, place, size, is_write, is_reference });
        Some(value)
    }

    fn may_write(&self, variable: Variable) -> bool {
        let mut stores = self.body.iter().filter_map(|instr| instr.access().filter(|access| access.1));
        match variable {
            Variable::Element(..) => true,
            Variable::Static(_) => stores.any(|(stored, _)| stored == variable),
            Variable::Field(_, offset) => {
                stores.any(|it| matches!(it.0, Variable::Field(_, at) if at == offset))
            }
        }
    }
}

/// Whether the instruction only makes a number from numbers.
fn is_arithmetic(instr: Instr) -> bool {
    let operands = instr.operands();
    operands.written.is_some()
        && operands.read().chain(operands.written).all(|(_, content)| content != Content::Ref)
        && !matches!(instr, Instr::GetStaticVolatile(..))
}

const ZERO: Term = Term::Constant(0);

fn fixed(first: Term) -> Linear {
    Linear { first, step: ZERO }
}

fn constant(number: i32) -> Linear {
    fixed(Term::Constant(number))
}

fn plus(a: Linear, b: Linear) -> Linear {
    let sum = |a, b| match (a, b) {
        (ZERO, other) | (other, ZERO) => other,
        (a, b) => Term::Sum([a, b].into()),
    };
    Linear { first: sum(a.first, b.first), step: sum(a.step, b.step) }
}

fn times(value: Linear, factor: Term) -> Linear {
    let product = |term| if term == ZERO { ZERO } else { Term::Product([term, factor.clone()].into()) };
    Linear { first: product(value.first), step: product(value.step) }
}

fn size(term: &Term) -> usize {
    1 + match term {
        Term::Constant(_) | Term::Register(_) => 0,
        Term::Sum(parts) | Term::Product(parts) => parts.iter().map(size).sum(),
        Term::Length(array) => size(array),
        Term::Load(place) => match &**place {
            Place::Static(_) => 0,
            Place::Field(object, _) => size(object),
            Place::Element(array, index) => size(array) + size(&index.first),
        },
    }
}
