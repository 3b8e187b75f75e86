//! The native methods of `racevm.Vm`, on which the class library stands.

/// A native that needs the machine. Its parameters are read from the call's registers by their types.
macro_rules! runtime {
    (|$vm:ident $(, $name:ident: $type:ty)*| $body:expr) => {
        Body::Runtime(|$vm, _first| {
            let _registers = &mut (_first.0..).map(|register| $vm.stack.get(super::Reg(register)));
            $(let $name = <$type as super::Argument>::read(_registers.next().unwrap_or_default())?;)*
            Ok(crate::interpreter::Value::into_register($body))
        })
    };
}

mod arrays;
mod console;
mod fields;
mod float_text;
mod inspection;
mod numbers;
mod objects;
mod threads;

use racevm_gc::Ref;
use racevm_lang::bytecode::{Fault, Reg};

pub(crate) use self::console::Console;
use crate::End;
use crate::interpreter::Value;
use crate::machine::{Abrupt, Machine, Step};
use crate::threads::Timeout;

#[derive(Clone, Copy)]
pub(crate) enum Body {
    /// Functions of their arguments alone, from registers to a register.
    Unary(fn(u64) -> u64),
    Binary(fn(u64, u64) -> u64),
    /// Takes the register of its first argument.
    Runtime(fn(&mut Machine, Reg) -> Step<u64>),
}

/// A native that we lack can only come from a library on disk, and fails when it is called.
pub(crate) fn bind(name: &str) -> Body {
    let missing = || Body::Runtime(|vm, _| Err(vm.unsupported("this native method".into())));
    [threads::bind, objects::bind, console::bind, numbers::bind, fields::bind, inspection::bind]
        .iter()
        .find_map(|bind| bind(name))
        .unwrap_or_else(missing)
}

impl Machine<'_> {
    pub(crate) fn call_native(&mut self, arguments: Reg, native: u32) -> Step<u64> {
        match self.natives[native as usize] {
            Body::Runtime(body) => body(self, arguments),
            Body::Unary(_) | Body::Binary(_) => unreachable!("the interpreter calls pure natives itself"),
        }
    }

    fn unsupported(&self, what: String) -> Abrupt {
        Abrupt::End(End::Unsupported { what, stack: self.stack_of(self.current) })
    }
}

trait Argument: Sized {
    fn read(bits: u64) -> Step<Self>;
}

macro_rules! plain_argument {
    ($($type:ty),*) => {$(
        impl Argument for $type {
            fn read(bits: u64) -> Step<Self> {
                Ok(Value::from_register(bits))
            }
        }
    )*};
}

plain_argument!(bool, i32, u32, i64, f32, f64);

impl Argument for Option<Ref> {
    fn read(bits: u64) -> Step<Self> {
        Ok(Some(Ref::from_register(bits)).filter(|object| !object.is_null()))
    }
}

impl Argument for Ref {
    fn read(bits: u64) -> Step<Self> {
        Option::<Ref>::read(bits)?.ok_or(Fault::NullPointer.into())
    }
}

impl Argument for Timeout {
    fn read(bits: u64) -> Step<Self> {
        Ok(u64::try_from(bits as i64).ok())
    }
}
