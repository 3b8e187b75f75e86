//! Types without their type arguments.

use super::{ClassId, Primitive};

/// A type as it exists at run time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Erased {
    Void,
    /// The type of `null`, and of an expression that has an error.
    Null,
    Primitive(Primitive),
    Class(ClassId),
    /// Take it apart with [`Erased::element`].
    Array {
        leaf: Leaf,
        dimensions: u8,
    },
}

/// What is left of an array type without any of its brackets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Leaf {
    Primitive(Primitive),
    Class(ClassId),
}

impl Erased {
    pub const BOOLEAN: Erased = Erased::Primitive(Primitive::Boolean);
    pub const INT: Erased = Erased::Primitive(Primitive::Int);

    /// The type of an array of this type.
    pub fn array(self) -> Erased {
        match self {
            Erased::Void | Erased::Null => Erased::Null,
            Erased::Primitive(primitive) => Erased::Array { leaf: Leaf::Primitive(primitive), dimensions: 1 },
            Erased::Class(class) => Erased::Array { leaf: Leaf::Class(class), dimensions: 1 },
            Erased::Array { leaf, dimensions } => {
                Erased::Array { leaf, dimensions: dimensions.saturating_add(1) }
            }
        }
    }

    /// What an array of this type holds.
    pub fn element(self) -> Option<Erased> {
        match self {
            Erased::Array { leaf: Leaf::Primitive(primitive), dimensions: 1 } => {
                Some(Erased::Primitive(primitive))
            }
            Erased::Array { leaf: Leaf::Class(class), dimensions: 1 } => Some(Erased::Class(class)),
            Erased::Array { leaf, dimensions } => Some(Erased::Array { leaf, dimensions: dimensions - 1 }),
            _ => None,
        }
    }

    pub fn primitive(self) -> Option<Primitive> {
        if let Erased::Primitive(primitive) = self { Some(primitive) } else { None }
    }

    pub fn class(self) -> Option<ClassId> {
        if let Erased::Class(class) = self { Some(class) } else { None }
    }

    pub fn is_reference(self) -> bool {
        !matches!(self, Erased::Void | Erased::Primitive(_))
    }
}
