//! The VM's side of the heap: Java objects, the roots, and what the VM keeps beside an object.

mod collection;
mod objects;
mod side_table;

use racevm_gc::{Layout, Shape};
use racevm_lang::bytecode::{Class, Program};

pub(crate) use self::objects::Objects;
pub(crate) use self::side_table::{Key, SideTable};

/// Shapes are numbered as classes are.
pub(crate) fn layout_of(program: &Program) -> Layout {
    let shape = |class: &Class| match class.element {
        Some(element) => Shape::Array { element_bytes: element.size, of_references: element.is_reference },
        None => Shape::Object { bytes: class.size, references: class.references.clone() },
    };
    Layout {
        shapes: program.classes.iter().map(shape).collect(),
        static_bytes: program.statics_size,
        static_references: program.static_references.iter().map(|field| field.0).collect(),
    }
}
