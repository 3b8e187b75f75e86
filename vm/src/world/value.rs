//! How values lie in a register: numbers by their bits, zero-extended to 64.

use racevm_detector::Width;
use racevm_gc::Ref;

pub(crate) trait Value: Copy {
    fn from_register(bits: u64) -> Self;
    fn into_register(self) -> u64;
}

macro_rules! value {
    ($($type:ty: |$bits:ident| $from:expr, |$value:ident| $into:expr;)*) => {$(
        impl Value for $type {
            #[inline(always)]
            fn from_register($bits: u64) -> Self {
                $from
            }

            #[inline(always)]
            fn into_register(self) -> u64 {
                let $value = self;
                $into
            }
        }
    )*};
}

value! {
    (): |_bits| (), |_nothing| 0;
    bool: |bits| bits as u32 != 0, |value| value.into();
    i8: |bits| bits as i8, |value| i32::from(value).into_register();
    i16: |bits| bits as i16, |value| i32::from(value).into_register();
    u16: |bits| bits as u16, |value| value.into();
    i32: |bits| bits as i32, |value| (value as u32).into();
    u32: |bits| bits as u32, |value| value.into();
    i64: |bits| bits as i64, |value| value as u64;
    u64: |bits| bits, |value| value;
    f32: |bits| f32::from_bits(bits as u32), |value| value.to_bits().into();
    f64: |bits| f64::from_bits(bits), |value| value.to_bits();
    Ref: |bits| Ref(bits as u32), |value| value.0.into();
}

/// A value that a field or an array element can hold. Every bit pattern is a valid one.
pub(crate) trait Stored: Value {
    const WIDTH: Width;
    const IS_REFERENCE: bool = false;
}

impl Stored for i8 {
    const WIDTH: Width = Width::One;
}

impl Stored for i16 {
    const WIDTH: Width = Width::Two;
}

impl Stored for u16 {
    const WIDTH: Width = Width::Two;
}

impl Stored for u32 {
    const WIDTH: Width = Width::Four;
}

impl Stored for u64 {
    const WIDTH: Width = Width::Eight;
}

impl Stored for Ref {
    const WIDTH: Width = Width::Four;
    const IS_REFERENCE: bool = true;
}
