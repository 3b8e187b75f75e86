//! What the interpreter's loop leaves undone: the handling of its traps.

use racevm_lang::bytecode::{Fault, Instr, Pc, Reg, Role};

use crate::End;
use crate::interpreter::{Pace, Trap, Value};
use crate::machine::{Abrupt, Machine, Step};

/// The deepest that a thread may call.
const MAX_DEPTH: usize = 50_000;

/// How much deeper system code may go, so that it does not stop halfway through an operation.
const DEPTH_RESERVE: usize = 500;

/// The most registers in the stacks of all threads together, 512 MiB.
const MAX_REGISTERS: usize = 64 << 20;

/// Why a thread stopped running, while the execution goes on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pause {
    /// Its budget is spent, or it offers to give way.
    Preempted,
    Spinning,
    SwitchPoint,
    /// It is blocked or has ended.
    Descheduled,
}

impl Machine<'_> {
    /// Runs the current thread until the step count reaches `until`, or it cannot or will not go on.
    pub(crate) fn run_thread(&mut self, until: u64, pace: Pace) -> Result<Pause, End> {
        let mut pending = if pace == Pace::Stride { self.resume_sweep(until) } else { None };
        loop {
            let trap = pending.take().unwrap_or_else(|| match self.threads[self.current].signal {
                None => self.interpret(until, pace),
                Some(_) => self.interpret_signalled(until),
            });
            let mut handled = match trap {
                Trap::Signal => Err(self.obey_signal()),
                Trap::Sweep => {
                    pending = self.enter_sweep(until);
                    continue;
                }
                Trap::Budget => return Ok(Pause::Preempted),
                Trap::Spinning => return Ok(Pause::Spinning),
                Trap::SwitchPoint => return Ok(Pause::SwitchPoint),
                Trap::Runtime => self.execute_in_runtime(),
                Trap::StackFull => self.grow_stack(),
                Trap::NullPointer => Err(self.null_pointer()),
                Trap::DivisionByZero => Err(Abrupt::Fault(Fault::Arithmetic, Some("/ by zero".into()))),
                Trap::OutOfBounds => Err(self.out_of_bounds()),
                Trap::BadCast => Err(self.bad_cast()),
                Trap::BadStore => Err(self.bad_store()),
                Trap::Race => Err(self.races.take_refusal()),
            };
            while let Err(abrupt) = handled {
                handled = match abrupt {
                    Abrupt::Fault(fault, message) => self.raise(fault, message),
                    Abrupt::Descheduled => return Ok(Pause::Descheduled),
                    Abrupt::SwitchPoint => return Ok(Pause::SwitchPoint),
                    Abrupt::End(end) => return Err(end),
                }
            }
            if std::mem::take(&mut self.switch_soon) {
                return Ok(Pause::Preempted);
            }
        }
    }

    fn execute_in_runtime(&mut self) -> Step {
        let pc = self.stack.pc;
        match self.program.code[pc.0 as usize] {
            Instr::ConstString(dst, index) => self.assign(dst, |vm| vm.string_literal(index))?,
            Instr::ConstClass(dst, class) => self.assign(dst, |vm| vm.class_object(class))?,
            Instr::New(dst, class) => self.assign(dst, |vm| vm.allocate(class, 0))?,
            Instr::NewArray(op, class) => {
                let length = i32::from_register(self.stack.get(op.src));
                self.assign(op.dst, |vm| vm.allocate_array(class, length))?;
            }
            Instr::CallNative(arguments, native) => {
                self.assign(arguments, |vm| vm.call_native(arguments, native))?
            }
            Instr::CallVirtual(..) => return Err(Fault::AbstractMethod.into()),
            Instr::ReturnVoid => {
                self.switch_point_in_runtime()?;
                self.await_own_monitor()?;
                return Err(self.end_thread());
            }
            Instr::Throw(exception) => return self.throw(self.stack.reference(exception)),
            Instr::Initialize(class) => {
                if let Some(initializer) = self.begin_initializing(class)? {
                    self.call_from_vm(initializer, &[]);
                    return Ok(());
                }
            }
            Instr::MonitorEnter(object) => self.enter_monitor(self.stack.reference(object))?,
            Instr::MonitorExit(object) => self.exit_monitor(self.stack.reference(object))?,
            other => unreachable!("{other:?} does not need the runtime"),
        }
        self.stack.pc = Pc(pc.0 + 1);
        self.steps += 1;
        Ok(())
    }

    fn assign<T: Value>(&mut self, dst: Reg, compute: impl FnOnce(&mut Self) -> Step<T>) -> Step {
        let value = compute(self)?;
        self.stack.set(dst, value.into_register());
        Ok(())
    }

    /// Calls a method from the current instruction, which is not a call. It goes on after that
    /// instruction if it returns.
    pub(crate) fn call_from_vm(&mut self, entry: Pc, arguments: &[u64]) {
        let base = self.stack.base + u32::from(self.program.method_at(self.stack.pc).frame_size);
        self.make_room(base);
        self.stack.push(self.stack.pc, base);
        self.stack.registers[base as usize..][..arguments.len()].copy_from_slice(arguments);
        self.stack.pc = entry;
        self.steps += 1;
    }

    /// Makes room for the call at the current instruction, which is then tried again.
    fn grow_stack(&mut self) -> Step {
        let depth = self.stack.callers.len();
        let exhausted =
            depth >= MAX_DEPTH || (self.threads.registers > MAX_REGISTERS && depth > DEPTH_RESERVE);
        let in_reserve = self.role_at(self.stack.pc) == Role::System && depth < MAX_DEPTH + DEPTH_RESERVE;
        if exhausted && !in_reserve && !self.threads[self.current].raising {
            return Err(Fault::StackOverflow.into());
        }
        if depth >= self.stack.depth_limit {
            self.threads.registers -= self.stack.size();
            self.stack.depth_limit = if exhausted { depth + 1 } else { (2 * depth).min(MAX_DEPTH) };
            self.threads.registers += self.stack.size();
        }
        self.make_room(self.stack.base + u32::from(self.program.method_at(self.stack.pc).frame_size));
        Ok(())
    }

    fn make_room(&mut self, base: u32) {
        self.threads.registers -= self.stack.size();
        self.stack.make_room(base, self.largest_frame);
        self.threads.registers += self.stack.size();
    }
}
