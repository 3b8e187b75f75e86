//! Where a field or an array element lies.

use racevm_gc::{Ref, offset};
use racevm_lang::bytecode::StaticOffset;

/// A field or an array element, until the next collection.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Variable {
    /// Null for a static field.
    pub object: Ref,
    pub address: usize,
}

impl Variable {
    #[inline(always)]
    pub fn field(object: Ref, field: u16) -> Variable {
        Variable { object, address: object.address() + offset::FIELDS + usize::from(field) }
    }

    /// In an array whose elements take `size` bytes.
    #[inline(always)]
    pub fn element(array: Ref, index: usize, size: usize) -> Variable {
        Variable { object: array, address: array.address() + offset::ELEMENTS + index * size }
    }

    /// The variable so many bytes further on in the same object.
    #[inline(always)]
    pub fn after(self, bytes: usize) -> Variable {
        Variable { address: self.address + bytes, ..self }
    }

    /// `None` for a static field.
    #[inline(always)]
    pub fn holder(self) -> Option<Ref> {
        Some(self.object).filter(|object| !object.is_null())
    }

    /// Going backwards keeps an overlapping copy from reading what it has written. Between two arrays,
    /// the order must not depend on where the collector has put them.
    pub fn is_copied_backwards_to(self, to: Variable) -> bool {
        self.object == to.object && self.address < to.address
    }
}

impl From<StaticOffset> for Variable {
    #[inline(always)]
    fn from(field: StaticOffset) -> Variable {
        Variable { object: Ref::NULL, address: offset::STATICS + field.0 as usize }
    }
}
