//! What each instruction reads, writes and jumps to.
//!
//! Liveness, the verifier, the optimiser and the disassembler all work from these tables.

use super::{
    Binary, Branch, Check, ElementAccess, FieldAccess, Immediate, Instr, Kind, Pc, Program, Reg,
    StaticOffset, Unary,
};
use Content::{Number, Ref, Wide, Word};

/// What an instruction takes a register to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Word,
    Wide,
    /// A word or a wide value, which the instruction only copies.
    Number,
    Ref,
}

impl From<Kind> for Content {
    fn from(kind: Kind) -> Content {
        match kind {
            Kind::Word => Word,
            Kind::Wide => Wide,
            Kind::Ref => Ref,
        }
    }
}

/// A register that an instruction reads or writes.
pub type Operand = (Reg, Content);

/// A variable in the heap, as an instruction names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Variable {
    Static(StaticOffset),
    Field(Reg, u16),
    Element(Reg, Reg),
}

impl Variable {
    /// The register that holds its object or array.
    pub fn object(self) -> Option<Reg> {
        match self {
            Variable::Static(_) => None,
            Variable::Field(object, _) | Variable::Element(object, _) => Some(object),
        }
    }
}

/// The registers of one instruction, apart from a call's arguments and result.
#[derive(Clone, Copy, Debug, Default)]
pub struct Operands {
    pub written: Option<Operand>,
    read: [Option<Operand>; 3],
}

impl Operands {
    pub fn read(self) -> impl Iterator<Item = Operand> {
        self.read.into_iter().flatten()
    }

    fn new<const N: usize>(written: Option<Operand>, read: [Operand; N]) -> Operands {
        Operands { written, read: std::array::from_fn(|index| read.get(index).copied()) }
    }

    fn writes(register: Reg, content: Content) -> Operands {
        Operands::new(Some((register, content)), [])
    }

    fn reads(register: Reg, content: Content) -> Operands {
        Operands::new(None, [(register, content)])
    }
}

fn unary(Unary { dst, src }: Unary, from: Content, to: Content) -> Operands {
    Operands::new(Some((dst, to)), [(src, from)])
}

fn binary(Binary { dst, a, b }: Binary, left: Content, right: Content) -> Operands {
    Operands::new(Some((dst, left)), [(a, left), (b, right)])
}

fn immediate(Immediate { dst, a, .. }: Immediate, content: Content) -> Operands {
    Operands::new(Some((dst, content)), [(a, content)])
}

fn comparison(Branch { a, b, .. }: Branch, content: Content) -> Operands {
    Operands::new(None, [(a, content), (b, content)])
}

fn get(field: FieldAccess, content: Content) -> Operands {
    Operands::new(Some((field.value, content)), [(field.object, Ref)])
}

fn put(field: FieldAccess, content: Content) -> Operands {
    Operands::new(None, [(field.object, Ref), (field.value, content)])
}

fn load(element: ElementAccess, content: Content) -> Operands {
    Operands::new(Some((element.value, content)), [(element.array, Ref), (element.index, Word)])
}

fn store(element: ElementAccess, content: Content) -> Operands {
    Operands::new(None, [(element.array, Ref), (element.index, Word), (element.value, content)])
}

impl Instr {
    /// The registers that the instruction names. [`Program::read_by`] and [`Program::written_by`] add
    /// those of calls.
    pub fn operands(self) -> Operands {
        use Instr::*;
        match self {
            Move(op) => unary(op, Number, Number),
            MoveRef(op) => unary(op, Ref, Ref),
            Const(dst, _) => Operands::writes(dst, Word),
            ConstWide(dst, _) => Operands::writes(dst, Wide),
            ConstString(dst, _) | ConstClass(dst, _) | New(dst, _) => Operands::writes(dst, Ref),

            IAdd(op) | ISub(op) | IMul(op) | IDiv(op) | IRem(op) | IAnd(op) | IOr(op) | IXor(op)
            | IShl(op) | IShr(op) | IUshr(op) | FAdd(op) | FSub(op) | FMul(op) | FDiv(op) | FRem(op) => {
                binary(op, Word, Word)
            }
            LAdd(op) | LSub(op) | LMul(op) | LDiv(op) | LRem(op) | LAnd(op) | LOr(op) | LXor(op)
            | DAdd(op) | DSub(op) | DMul(op) | DDiv(op) | DRem(op) => binary(op, Wide, Wide),
            LShl(op) | LShr(op) | LUshr(op) => binary(op, Wide, Word),
            IAddImm(op) | IMulImm(op) | IDivImm(op) | IRemImm(op) | IAndImm(op) | IXorImm(op)
            | IShlImm(op) | IShrImm(op) | IUshrImm(op) => immediate(op, Word),
            LAddImm(op) | LShlImm(op) | LShrImm(op) | LUshrImm(op) => immediate(op, Wide),
            INeg(op) | FNeg(op) | IntToByte(op) | IntToChar(op) | IntToShort(op) | IntToFloat(op)
            | FloatToInt(op) => unary(op, Word, Word),
            LNeg(op) | DNeg(op) | DSqrt(op) | LongToDouble(op) | DoubleToLong(op) => unary(op, Wide, Wide),
            IntToLong(op) | IntToDouble(op) | FloatToLong(op) | FloatToDouble(op) => unary(op, Word, Wide),
            LongToInt(op) | LongToFloat(op) | DoubleToInt(op) | DoubleToFloat(op) => unary(op, Wide, Word),

            Switch(value, _) => Operands::reads(value, Word),
            IfEq(test) | IfNe(test) | IfLt(test) | IfLe(test) => comparison(test, Word),
            IfEqImm(test) | IfNeImm(test) | IfLtImm(test) | IfLeImm(test) | IfGtImm(test) | IfGeImm(test) => {
                Operands::reads(test.a, Word)
            }
            IfLongEq(test) | IfLongNe(test) | IfLongLt(test) | IfLongLe(test) | IfDoubleEq(test)
            | IfDoubleNe(test) | IfDoubleLt(test) | IfDoubleLe(test) | IfDoubleNotLt(test)
            | IfDoubleNotLe(test) => comparison(test, Wide),
            IfSame(test) | IfNotSame(test) => comparison(test, Ref),
            IfNull(test) | IfNotNull(test) => Operands::reads(test.a, Ref),

            GetField(_, field) => get(field, Word),
            GetFieldWide(_, field) => get(field, Wide),
            GetFieldRef(_, field) => get(field, Ref),
            GetVolatile(kind, field) => get(field, kind.into()),
            PutField(_, field) => put(field, Word),
            PutFieldWide(_, field) => put(field, Wide),
            PutFieldRef(_, field) => put(field, Ref),
            PutVolatile(kind, field) => put(field, kind.into()),
            GetStatic(_, value, _) => Operands::writes(value, Word),
            GetStaticWide(_, value, _) => Operands::writes(value, Wide),
            GetStaticRef(_, value, _) => Operands::writes(value, Ref),
            GetStaticVolatile(kind, value, _) => Operands::writes(value, kind.into()),
            PutStatic(_, value, _) => Operands::reads(value, Word),
            PutStaticWide(_, value, _) => Operands::reads(value, Wide),
            PutStaticRef(_, value, _) => Operands::reads(value, Ref),
            PutStaticVolatile(kind, value, _) => Operands::reads(value, kind.into()),

            LoadByte(_, at) | LoadChar(_, at) | LoadShort(_, at) | Load(_, at) => load(at, Word),
            LoadWide(_, at) => load(at, Wide),
            LoadRef(_, at) => load(at, Ref),
            StoreByte(_, at) | StoreShort(_, at) | Store(_, at) => store(at, Word),
            StoreWide(_, at) => store(at, Wide),
            StoreRef(_, at) => store(at, Ref),

            Length(op) | InstanceOf(op, _) => unary(op, Ref, Word),
            NewArray(op, _) => unary(op, Word, Ref),
            CheckCast(object, _)
            | CheckNotNull(object)
            | ReturnRef(object)
            | Throw(object)
            | MonitorEnter(object)
            | MonitorExit(object) => Operands::reads(object, Ref),
            Return(value) => Operands::reads(value, Number),

            Call(..) | CallOn(..) | CallVirtual(..) | CallNative(..) | Jump(_) | ReturnVoid
            | Initialize(_) | EnterConcurrent | Sweep(_) => Operands::default(),
        }
    }

    /// The offset of a conditional branch.
    fn branch_offset_mut(&mut self) -> Option<&mut i16> {
        use Instr::*;
        match self {
            IfEq(test) | IfNe(test) | IfLt(test) | IfLe(test) | IfLongEq(test) | IfLongNe(test)
            | IfLongLt(test) | IfLongLe(test) | IfDoubleEq(test) | IfDoubleNe(test) | IfDoubleLt(test)
            | IfDoubleLe(test) | IfDoubleNotLt(test) | IfDoubleNotLe(test) | IfSame(test)
            | IfNotSame(test) => Some(&mut test.offset),
            IfEqImm(test) | IfNeImm(test) | IfLtImm(test) | IfLeImm(test) | IfGtImm(test) | IfGeImm(test) => {
                Some(&mut test.offset)
            }
            IfNull(test) | IfNotNull(test) => Some(&mut test.offset),
            _ => None,
        }
    }

    /// How far a jump or a conditional branch goes.
    pub fn jump_offset(mut self) -> Option<i32> {
        match self {
            Instr::Jump(offset) => Some(offset),
            _ => self.branch_offset_mut().map(|offset| i32::from(*offset)),
        }
    }

    /// Changes how far a jump or a conditional branch goes. `false` if a branch cannot go so far.
    pub(crate) fn set_jump_offset(&mut self, offset: i32) -> bool {
        if let Instr::Jump(slot) = self {
            *slot = offset;
            return true;
        }
        self.branch_offset_mut().zip(offset.try_into().ok()).map(|(slot, offset)| *slot = offset).is_some()
    }

    /// Whether the next instruction can follow this one.
    pub fn falls_through(self) -> bool {
        use Instr::*;
        !matches!(self, Jump(_) | Switch(..) | Return(_) | ReturnRef(_) | ReturnVoid | Throw(_))
    }

    /// The operands of an instruction that reads or writes an instance field.
    pub(crate) fn field_access_mut(&mut self) -> Option<&mut FieldAccess> {
        use Instr::*;
        match self {
            GetField(_, field)
            | GetFieldWide(_, field)
            | GetFieldRef(_, field)
            | GetVolatile(_, field)
            | PutField(_, field)
            | PutFieldWide(_, field)
            | PutFieldRef(_, field)
            | PutVolatile(_, field) => Some(field),
            _ => None,
        }
    }

    pub(crate) fn check_mut(&mut self) -> Option<&mut Check> {
        use Instr::*;
        match self {
            GetField(check, _)
            | GetFieldWide(check, _)
            | GetFieldRef(check, _)
            | PutField(check, _)
            | PutFieldWide(check, _)
            | PutFieldRef(check, _) => Some(check),
            GetStatic(check, ..)
            | GetStaticWide(check, ..)
            | GetStaticRef(check, ..)
            | PutStatic(check, ..)
            | PutStaticWide(check, ..)
            | PutStaticRef(check, ..) => Some(check),
            LoadByte(check, _)
            | LoadChar(check, _)
            | LoadShort(check, _)
            | Load(check, _)
            | LoadWide(check, _)
            | LoadRef(check, _)
            | StoreByte(check, _)
            | StoreShort(check, _)
            | Store(check, _)
            | StoreWide(check, _)
            | StoreRef(check, _) => Some(check),
            _ => None,
        }
    }

    /// The variable that a plain access names, and whether it writes to it.
    pub(crate) fn access(self) -> Option<(Variable, bool)> {
        use Instr::*;
        let variable = match self {
            GetField(_, at)
            | GetFieldWide(_, at)
            | GetFieldRef(_, at)
            | PutField(_, at)
            | PutFieldWide(_, at)
            | PutFieldRef(_, at) => Variable::Field(at.object, at.offset),
            GetStatic(_, _, at)
            | GetStaticWide(_, _, at)
            | GetStaticRef(_, _, at)
            | PutStatic(_, _, at)
            | PutStaticWide(_, _, at)
            | PutStaticRef(_, _, at) => Variable::Static(at),
            LoadByte(_, at)
            | LoadChar(_, at)
            | LoadShort(_, at)
            | Load(_, at)
            | LoadWide(_, at)
            | LoadRef(_, at)
            | StoreByte(_, at)
            | StoreShort(_, at)
            | Store(_, at)
            | StoreWide(_, at)
            | StoreRef(_, at) => Variable::Element(at.array, at.index),
            _ => return None,
        };
        Some((variable, self.operands().written.is_none()))
    }

    /// Whether the detector sees this access. `None` unless it reads or writes a plain variable.
    pub fn check(mut self) -> Option<Check> {
        self.check_mut().copied()
    }
}

impl Program {
    /// For a call: its first register, and the kinds of its arguments and result.
    pub fn call_signature(&self, instr: Instr) -> Option<(Reg, &[Kind], Option<Kind>)> {
        match instr {
            Instr::Call(first, entry) | Instr::CallOn(first, entry) => {
                let callee = self.method_at(entry);
                Some((first, &callee.parameters, callee.result))
            }
            Instr::CallVirtual(first, selector) => {
                let selector = &self.selectors[selector as usize];
                Some((first, &selector.parameters, selector.result))
            }
            Instr::CallNative(first, native) => {
                let native = &self.natives[native as usize];
                Some((first, &native.parameters, native.result))
            }
            _ => None,
        }
    }

    /// Every register that the instruction reads.
    pub fn read_by(&self, instr: Instr) -> impl Iterator<Item = Operand> {
        let (first, kinds, _) = self.call_signature(instr).unwrap_or((Reg(0), &[], None));
        let arguments = kinds.iter().zip(first.0..).map(|(&kind, index)| (Reg(index), kind.into()));
        instr.operands().read().chain(arguments)
    }

    /// The register that receives the instruction's result.
    pub fn written_by(&self, instr: Instr) -> Option<Operand> {
        match self.call_signature(instr) {
            Some((first, _, result)) => result.map(|kind| (first, kind.into())),
            None => instr.operands().written,
        }
    }

    /// The instructions that can run after the one at `pc`, unless it throws.
    pub fn successors(&self, pc: Pc) -> impl Iterator<Item = Pc> {
        let instr = self.code[pc.0 as usize];
        let (cases, jump) = match instr {
            Instr::Switch(_, table) => {
                let table = &self.switches[table as usize];
                (&table.cases[..], Some(table.default))
            }
            _ => (&[][..], instr.jump_offset()),
        };
        let offsets = instr.falls_through().then_some(1).into_iter().chain(jump);
        offsets.chain(cases.iter().map(|case| case.1)).map(move |offset| Pc(pc.0.wrapping_add_signed(offset)))
    }
}
