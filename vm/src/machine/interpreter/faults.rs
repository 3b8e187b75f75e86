//! The exceptions for instructions that fail, with the JDK's messages.

use racevm_lang::bytecode::{ClassId, Fault, Instr, Program, Role};

use crate::machine::effect::Abrupt;
use crate::world::{Value, World};

/// The value of the current instruction's first, second or third input.
fn operand<T: Value>(world: &World, index: usize) -> T {
    let operand = world.program.code[world.pc().0 as usize].operands().read().nth(index);
    T::from_register(operand.map_or(0, |(register, _)| world.threads.stack().get(register)))
}

pub(super) fn out_of_bounds(world: &World) -> Abrupt {
    let (index, length) = (operand::<i32>(world, 1), world.objects.length_of(operand(world, 0)));
    Abrupt::Fault(Fault::IndexOutOfBounds, Some(format!("Index {index} out of bounds for length {length}")))
}

pub(super) fn bad_store(world: &World) -> Abrupt {
    let class = world.objects.class_of(operand(world, 2));
    Abrupt::Fault(Fault::ArrayStore, Some(world.program[class].name.clone()))
}

pub(super) fn bad_cast(world: &World) -> Abrupt {
    let program = world.program;
    let Instr::CheckCast(object, wanted) = program.code[world.pc().0 as usize] else {
        return Fault::ClassCast.into();
    };
    let found = world.objects.class_of(world.threads.stack().reference(object));
    let (from, to) = (&program[found].name, &program[wanted].name);
    let homes = match (home_of(program, found), home_of(program, wanted)) {
        (one, other) if one == other => format!("{from} and {to} are in {one}"),
        (one, other) => format!("{from} is in {one}; {to} is in {other}"),
    };
    Abrupt::Fault(Fault::ClassCast, Some(format!("class {from} cannot be cast to class {to} ({homes})")))
}

/// Where the JDK's message would say that the class comes from.
fn home_of(program: &Program, mut class: ClassId) -> &'static str {
    while let Some(element) = program[class].element {
        class = element.class;
    }
    match program[class].role {
        Role::Program => "unnamed module of loader 'app'",
        Role::Plain | Role::System => "module java.base of loader 'bootstrap'",
    }
}
