//! Checks the promises on which the interpreter and the collectors rely without looking.
//!
//! Every register is inside its frame and is read only as what was last written to it, on every path;
//! every jump stays inside its method; and every index names an entry of its table.

use std::fmt;

use super::{Content, Instr, Method, Pc, Program, Reg};

/// A broken promise, which is always a fault of the compiler.
#[derive(Debug, PartialEq, Eq)]
pub struct VerifyError {
    /// The class and the name of the method.
    pub method: String,
    /// The instruction at fault.
    pub pc: Pc,
    /// What is wrong with it.
    pub problem: String,
}

impl fmt::Display for VerifyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "instruction {} in {} {}", self.pc.0, self.method, self.problem)
    }
}

impl std::error::Error for VerifyError {}

/// What a register is known to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Held {
    /// Serves as any content.
    Zero,
    Value(Content),
    Rubbish,
}

impl Held {
    fn merge(self, other: Held) -> Held {
        match (self, other) {
            (Held::Zero, held) | (held, Held::Zero) => held,
            _ if self == other => self,
            _ => Held::Rubbish,
        }
    }

    fn serves_as(self, wanted: Content) -> bool {
        match self {
            Held::Zero => true,
            Held::Value(content) => {
                content == wanted || (wanted == Content::Number && content != Content::Ref)
            }
            Held::Rubbish => false,
        }
    }
}

impl Program {
    /// Finds the first instruction that the VM could not run safely.
    pub fn verify(&self) -> Result<(), VerifyError> {
        self.methods.iter().try_for_each(|method| {
            Verifier::new(self, method).run().map_err(|(pc, problem)| VerifyError {
                method: format!("{}.{}", self[method.class].name, method.name),
                pc,
                problem,
            })
        })
    }
}

struct Verifier<'a> {
    program: &'a Program,
    method: &'a Method,
    /// The frame before each instruction that has been reached.
    frames: Vec<Option<Vec<Held>>>,
    pending: Vec<Pc>,
}

impl<'a> Verifier<'a> {
    fn new(program: &'a Program, method: &'a Method) -> Verifier<'a> {
        Verifier { program, method, frames: vec![None; method.code.len()], pending: Vec::new() }
    }

    fn run(mut self) -> Result<(), (Pc, String)> {
        let entry = self.method.entry();
        let mut frame: Vec<_> = self.method.parameters.iter().map(|&kind| Held::Value(kind.into())).collect();
        if frame.len().max(1) > usize::from(self.method.frame_size) {
            return Err((entry, "has too small a frame".into()));
        }
        frame.resize(usize::from(self.method.frame_size), Held::Rubbish);
        self.reach(entry, &frame).map_err(|problem| (entry, problem))?;
        while let Some(pc) = self.pending.pop() {
            self.step(pc).map_err(|problem| (pc, problem))?;
        }
        Ok(())
    }

    fn step(&mut self, pc: Pc) -> Result<(), String> {
        let (program, method) = (self.program, self.method);
        let instr = program.code[pc.0 as usize];
        let mut frame = self.frames[(pc.0 - method.code.start) as usize].clone().unwrap_or_default();
        if !self.fits_program(instr) {
            return Err(format!("does not fit the program's tables or its method: {instr:?}"));
        }
        for (register, wanted) in program.read_by(instr) {
            let held = *self.slot(&mut frame, register)?;
            if !held.serves_as(wanted) {
                return Err(format!("reads r{} as {wanted:?}, but it holds {held:?}", register.0));
            }
        }
        if let Some((first, ..)) = program.call_signature(instr) {
            self.slot(&mut frame, first)?;
            frame[usize::from(first.0)..].fill(Held::Rubbish);
        }
        for handler in method.handlers_at(pc) {
            let mut caught = frame.clone();
            *self.slot(&mut caught, handler.register)? = Held::Value(Content::Ref);
            self.reach(handler.target, &caught)?;
        }
        if let Some((register, content)) = program.written_by(instr) {
            if method.has_this && register == Reg(0) {
                return Err("overwrites `this`".into());
            }
            *self.slot(&mut frame, register)? = match instr {
                Instr::Const(_, 0) => Held::Zero,
                Instr::Move(op) => frame[usize::from(op.src.0)],
                _ => Held::Value(content),
            };
        }
        program.successors(pc).try_for_each(|next| self.reach(next, &frame))
    }

    fn fits_program(&self, instr: Instr) -> bool {
        let program = self.program;
        let returns = self.method.result.map(Content::from);
        match instr {
            Instr::ConstWide(_, index) => (index as usize) < program.wide_constants.len(),
            Instr::ConstString(_, index) => (index as usize) < program.strings.len(),
            Instr::Switch(_, index) => (index as usize) < program.switches.len(),
            Instr::Sweep(index) => (index as usize) < program.sweeps.len(),
            Instr::CallNative(_, index) => (index as usize) < program.natives.len(),
            Instr::CallVirtual(_, index) => (index as usize) < program.selectors.len(),
            Instr::Call(_, entry) | Instr::CallOn(_, entry) => {
                (entry.0 as usize) < program.code.len() && program.method_at(entry).entry() == entry
            }
            Instr::New(_, class) => program[class].element.is_none() && !program[class].is_interface,
            Instr::NewArray(_, class) => program[class].element.is_some(),
            Instr::Initialize(class) => program[class].initializer.is_some(),
            Instr::Return(_) => matches!(returns, Some(Content::Word | Content::Wide)),
            Instr::ReturnRef(_) => returns == Some(Content::Ref),
            Instr::ReturnVoid => returns.is_none(),
            _ => true,
        }
    }

    fn slot<'f>(&self, frame: &'f mut [Held], register: Reg) -> Result<&'f mut Held, String> {
        let size = self.method.frame_size;
        frame
            .get_mut(usize::from(register.0))
            .ok_or_else(|| format!("names r{} in a frame of {size}", register.0))
    }

    fn reach(&mut self, pc: Pc, frame: &[Held]) -> Result<(), String> {
        if !self.method.code.contains(&pc.0) {
            return Err("leaves its method".into());
        }
        let known = &mut self.frames[(pc.0 - self.method.code.start) as usize];
        let merged: Vec<_> = match known {
            Some(known) => known.iter().zip(frame).map(|(old, new)| old.merge(*new)).collect(),
            None => frame.to_vec(),
        };
        if known.as_ref() != Some(&merged) {
            *known = Some(merged);
            self.pending.push(pc);
        }
        Ok(())
    }
}
