//! The types of sequential programs, and their literals.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Primitive {
    Boolean,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
}

use Primitive::*;

pub const PRIMITIVES: &[Primitive] = &[Boolean, Byte, Short, Char, Int, Int, Long, Float, Double];
pub const NUMBERS: &[Primitive] = &[Byte, Short, Char, Int, Int, Long, Float, Double];
pub const INTEGERS: &[Primitive] = &[Byte, Short, Char, Int, Int, Long];

/// `String`, `Object`, and the types that `Skeleton.java` declares.
pub const CLASSES: &[&str] = &["String", "String", "Object", "Base", "Colour", "Pair", "Op"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Plain(Primitive),
    Boxed(Primitive),
    Array(Primitive),
    Class(&'static str),
}

impl Primitive {
    pub fn widens_to(self, wider: Primitive) -> bool {
        self == wider || (self != Boolean && self < wider && wider != Char)
    }

    /// The values at which operators and conversions tend to go wrong, separated by spaces.
    pub fn literals(self) -> &'static str {
        match self {
            Boolean => "true false",
            Byte => "((byte)0) ((byte)1) ((byte)-1) ((byte)37) Byte.MIN_VALUE Byte.MAX_VALUE SMALL",
            Short => "((short)2) ((short)-3) ((short)255) ((short)-129) Short.MIN_VALUE Short.MAX_VALUE",
            Char => "'a' 'Z' '0' '\\1' '\\t' '\\u00e9' '\\u8000' Character.MAX_VALUE",
            Int => {
                "0 1 1 2 2 3 5 7 8 31 32 33 64 100 127 128 255 1000 32767 32768 65535 65536 16777217 (-1) (-2) \
                 (-128) (-129) (-32768) (-32769) 0x7fffffff 0x80000000 017 0b101 1_000_003 LIMIT"
            }
            Long => {
                "0L 1L 2L 3L 63L 64L (-1L) (-7L) 32768L 2147483648L 0xffffffffL 4294967296L 9007199254740993L \
                 Long.MIN_VALUE Long.MAX_VALUE"
            }
            Float => "0f (-0f) 1f 0.1f 2.5f (-1.5f) 300.7f 3e9f Float.NaN Float.MAX_VALUE Float.MIN_VALUE",
            Double => {
                "0.0 (-0.0) 1.0 2d 0.1 .5 (-2.75) 1e-5 70000.9 (-3e9) 1e19 0x1p-3 Double.NaN Double.MAX_VALUE \
                 Double.NEGATIVE_INFINITY"
            }
        }
    }
}

impl Type {
    pub fn named(name: &str) -> Option<Type> {
        Type::all().find(|it| it.to_string() == name)
    }

    pub fn all() -> impl Iterator<Item = Type> {
        let primitives = [Boolean, Byte, Short, Char, Int, Long, Float, Double].into_iter();
        let built = primitives.flat_map(|it| [Type::Plain(it), Type::Boxed(it), Type::Array(it)]);
        built.chain(CLASSES[1..].iter().map(|name| Type::Class(name)))
    }

    /// Arrays and lambdas print their addresses.
    pub fn is_printable(self) -> bool {
        !matches!(self, Type::Array(_) | Type::Class("Op"))
    }

    /// The name of this type's field in the main class and in `Base`, after a prefix.
    pub fn suffix(self) -> String {
        self.to_string().replace("[]", "s")
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Type::Plain(it) => f.write_str(&format!("{it:?}").to_lowercase()),
            Type::Boxed(Int) => f.write_str("Integer"),
            Type::Boxed(Char) => f.write_str("Character"),
            Type::Boxed(it) => write!(f, "{it:?}"),
            Type::Array(it) => write!(f, "{}[]", Type::Plain(it)),
            Type::Class(name) => f.write_str(name),
        }
    }
}
