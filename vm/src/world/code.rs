//! What the VM works out about a program's code, once for all its executions.

use std::cell::OnceCell;
use std::io;

use racevm_lang::bytecode::{Liveness, Mark, Marks, Method, MethodId, Pc, Program, Role};

pub(crate) struct Code<'a> {
    program: &'a Program,
    marks: &'a Marks,
    /// For each instruction, whose code it is.
    roles: Vec<Role>,
    /// By method. The program's own cache is not used, since it may have been filled from changed code.
    liveness: Vec<OnceCell<Liveness>>,
}

impl<'a> Code<'a> {
    /// Refuses a program that has been changed, since the interpreter trusts the code that it runs.
    pub fn new(program: &'a Program) -> io::Result<Code<'a>> {
        let changed = "the program has been changed since it was compiled";
        let marks = program.marks().ok_or_else(|| io::Error::new(io::ErrorKind::InvalidInput, changed))?;
        let roles = program.methods.iter().flat_map(|method| method.code.clone().map(|_| method.role));
        let liveness = program.methods.iter().map(|_| OnceCell::new());
        Ok(Code { program, marks, roles: roles.collect(), liveness: liveness.collect() })
    }

    pub fn marks(&self) -> &'a Marks {
        self.marks
    }

    #[inline]
    pub fn role_at(&self, pc: Pc) -> Role {
        self.roles[pc.0 as usize]
    }

    /// Whether the instruction's method has the mark.
    pub fn has(&self, pc: Pc, mark: Mark) -> bool {
        self.marks.has(self.program.method_id_at(pc), mark)
    }

    /// The same for all instructions at once.
    pub fn instructions_with(&self, mark: Mark) -> Vec<bool> {
        let methods = (0..).map(MethodId).zip(&self.program.methods);
        methods.flat_map(|(id, it)| std::iter::repeat_n(self.marks.has(id, mark), it.code.len())).collect()
    }

    pub fn largest_frame(&self) -> u32 {
        self.program.methods.iter().map(|method| method.frame_size).max().unwrap_or(0).into()
    }

    /// The method of an instruction, and which of its registers are live where.
    pub fn liveness_at(&self, pc: Pc) -> (&'a Method, &Liveness) {
        let id = self.program.method_id_at(pc);
        let method = &self.program[id];
        (method, self.liveness[id.0 as usize].get_or_init(|| Liveness::new(self.program, method)))
    }
}
