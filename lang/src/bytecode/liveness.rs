//! Which registers matter at each instruction.
//!
//! Registers carry no tags, so this is also how the collector finds references: a register holds one
//! exactly if some path reads it as one before writing it.

use super::{Content, Method, Pc, Program, Reg};

/// The registers that are live just before each instruction of one method.
#[derive(Debug)]
pub struct Liveness {
    start: u32,
    /// The words in one set of registers.
    width: usize,
    /// Two sets for each instruction: the live registers, then those of them that hold references.
    bits: Vec<u64>,
}

impl Program {
    /// The liveness of one of this program's methods. The first call works it out.
    pub fn liveness<'a>(&self, method: &'a Method) -> &'a Liveness {
        method.liveness.get_or_init(|| Liveness::new(self, method))
    }
}

impl Liveness {
    /// The registers whose values may be read at `pc` or later, lowest first. They include the
    /// arguments of a call at `pc`, and `this`.
    pub fn live(&self, pc: Pc) -> impl Iterator<Item = Reg> {
        members(&self.sets(pc)[..self.width])
    }

    /// Those of [`live`](Self::live) that hold a reference or `null`.
    pub fn references(&self, pc: Pc) -> impl Iterator<Item = Reg> {
        members(&self.sets(pc)[self.width..])
    }

    /// Works it out afresh, for one of the program's methods.
    pub fn new(program: &Program, method: &Method) -> Liveness {
        let width = usize::from(method.frame_size).div_ceil(64);
        let bits = vec![0; 2 * width * method.code.len()];
        let mut liveness = Liveness { start: method.code.start, width, bits };
        let mut sets = vec![0; 2 * width];
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for pc in method.code.clone().rev().map(Pc) {
                liveness.step_back(program, method, pc, &mut sets);
                if sets != liveness.sets(pc) {
                    let at = liveness.position(pc);
                    liveness.bits[at..at + sets.len()].copy_from_slice(&sets);
                    changed = true;
                }
            }
        }
        liveness
    }

    /// Puts into `sets` what is live before `pc`, given what is known of the code after it.
    fn step_back(&self, program: &Program, method: &Method, pc: Pc, sets: &mut [u64]) {
        let instr = program.code[pc.0 as usize];
        let written = program.written_by(instr).map(|(register, _)| register);
        sets.fill(0);
        for next in program.successors(pc) {
            self.add_all_but(written, next, sets);
        }
        for handler in method.handlers_at(pc) {
            self.add_all_but(Some(handler.register), handler.target, sets);
        }
        for (register, content) in
            program.read_by(instr).chain(method.has_this.then_some((Reg(0), Content::Ref)))
        {
            let (word, bit) = locate(register);
            sets[word] |= bit;
            if content == Content::Ref {
                sets[self.width + word] |= bit;
            }
        }
    }

    fn add_all_but(&self, overwritten: Option<Reg>, next: Pc, sets: &mut [u64]) {
        let (word, bit) = overwritten.map_or((0, 0), locate);
        for (index, (into, from)) in sets.iter_mut().zip(self.sets(next)).enumerate() {
            *into |= if index == word || index == self.width + word { from & !bit } else { *from };
        }
    }

    fn position(&self, pc: Pc) -> usize {
        (pc.0 - self.start) as usize * 2 * self.width
    }

    fn sets(&self, pc: Pc) -> &[u64] {
        &self.bits[self.position(pc)..][..2 * self.width]
    }
}

fn locate(register: Reg) -> (usize, u64) {
    (usize::from(register.0 / 64), 1 << (register.0 % 64))
}

fn members(set: &[u64]) -> impl Iterator<Item = Reg> {
    set.iter().enumerate().flat_map(|(word, &bits)| {
        let remaining = std::iter::successors(Some(bits), |bits| Some(bits & bits.wrapping_sub(1)));
        remaining
            .take_while(|&bits| bits != 0)
            .map(move |bits| Reg(word as u16 * 64 + bits.trailing_zeros() as u16))
    })
}
