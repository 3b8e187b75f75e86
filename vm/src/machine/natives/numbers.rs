//! Natives for numbers and characters, with the same results on every machine.
//!
//! `libm` descends from the algorithms that `StrictMath` prescribes. For seven functions of `Math`, HotSpot uses more
//! accurate ones, which nearly always agree with the correctly rounded ones of `pxfm`.

use racevm_gc::Ref;
use unicode_general_category::{GeneralCategory, get_general_category};

use super::binding::{Body, runtime};
use super::float_text::{double_to_string, float_to_string};
use crate::machine::effect::{Completion, Listener};
use crate::machine::operations::allocation::{new_string, string_of_units};
use crate::machine::state::Machine;

macro_rules! unary {
    ($function:expr) => {
        Body::Unary(|x| $function(f64::from_bits(x)).to_bits())
    };
}

macro_rules! binary {
    ($function:expr) => {
        Body::Binary(|x, y| $function(f64::from_bits(x), f64::from_bits(y)).to_bits())
    };
}

/// Finding a number's digits costs about this many instructions.
const FORMATTING_WORK: usize = 200;

pub(super) fn bind<L: Listener>(name: &str) -> Option<Body<L>> {
    Some(match name {
        // Registers hold numbers by their bits already.
        "doubleBits" | "doubleFromBits" | "floatBits" | "floatFromBits" => Body::Unary(|bits| bits),
        "doubleToString" => runtime!(|vm, value: f64| {
            vm.world.charge(FORMATTING_WORK);
            new_string(vm, &double_to_string(value))?
        }),
        "floatToString" => runtime!(|vm, value: f32| {
            vm.world.charge(FORMATTING_WORK);
            new_string(vm, &float_to_string(value))?
        }),
        "parseDouble" => {
            runtime!(|vm, digits: Ref| vm.world.objects.text(digits).parse().unwrap_or(f64::NAN))
        }
        "parseFloat" => runtime!(|vm, digits: Ref| vm.world.objects.text(digits).parse().unwrap_or(f32::NAN)),
        "sqrt" => unary!(f64::sqrt),
        "cbrt" => unary!(libm::cbrt),
        "sin" => unary!(pxfm::f_sin),
        "strictSin" => unary!(libm::sin),
        "cos" => unary!(pxfm::f_cos),
        "strictCos" => unary!(libm::cos),
        "tan" => unary!(pxfm::f_tan),
        "strictTan" => unary!(libm::tan),
        "asin" => unary!(libm::asin),
        "acos" => unary!(libm::acos),
        "atan" => unary!(libm::atan),
        "sinh" => unary!(libm::sinh),
        "cosh" => unary!(libm::cosh),
        "tanh" => unary!(libm::tanh),
        "exp" => unary!(pxfm::f_exp),
        "strictExp" => unary!(libm::exp),
        "expm1" => unary!(libm::expm1),
        "log" => unary!(pxfm::f_log),
        "strictLog" => unary!(libm::log),
        "log10" => unary!(pxfm::f_log10),
        "strictLog10" => unary!(libm::log10),
        "log1p" => unary!(libm::log1p),
        "floor" => unary!(f64::floor),
        "ceil" => unary!(f64::ceil),
        "rint" => unary!(f64::round_ties_even),
        "pow" => binary!(|x, y| pow(x, y, pxfm::f_pow)),
        "strictPow" => binary!(|x, y| pow(x, y, libm::pow)),
        "atan2" => binary!(libm::atan2),
        "hypot" => binary!(libm::hypot),
        "remainder" => binary!(libm::remainder),
        "characterType" => Body::Unary(|code_point| character_type(code_point as u32)),
        "toUpperCase" => runtime!(|vm, text: Ref| convert_case(vm, text, str::to_uppercase)?),
        "toLowerCase" => runtime!(|vm, text: Ref| convert_case(vm, text, str::to_lowercase)?),
        _ => return None,
    })
}

/// Java differs from C in that 1 to the power of NaN or infinity is NaN.
fn pow(base: f64, exponent: f64, as_in_c: fn(f64, f64) -> f64) -> f64 {
    if base.abs() == 1.0 && !exponent.is_finite() { f64::NAN } else { as_in_c(base, exponent) }
}

/// The numbers of `Character.getType`, which has no 17.
fn character_type(code_point: u32) -> u64 {
    use GeneralCategory::*;
    const NUMBERED: [GeneralCategory; 31] = [
        Unassigned,
        UppercaseLetter,
        LowercaseLetter,
        TitlecaseLetter,
        ModifierLetter,
        OtherLetter,
        NonspacingMark,
        EnclosingMark,
        SpacingMark,
        DecimalNumber,
        LetterNumber,
        OtherNumber,
        SpaceSeparator,
        LineSeparator,
        ParagraphSeparator,
        Control,
        Format,
        Unassigned,
        PrivateUse,
        Surrogate,
        DashPunctuation,
        OpenPunctuation,
        ClosePunctuation,
        ConnectorPunctuation,
        OtherPunctuation,
        MathSymbol,
        CurrencySymbol,
        ModifierSymbol,
        OtherSymbol,
        InitialPunctuation,
        FinalPunctuation,
    ];
    let outside = if code_point <= char::MAX.into() { Surrogate } else { Unassigned };
    let category = char::from_u32(code_point).map_or(outside, get_general_category);
    NUMBERED.iter().position(|&numbered| numbered == category).unwrap_or(0) as u64
}

/// Lone surrogates stay as they are.
fn convert_case(vm: &mut Machine<impl Listener>, text: Ref, convert: fn(&str) -> String) -> Completion<Ref> {
    let (mut converted, mut run) = (Vec::new(), String::new());
    for decoded in char::decode_utf16(vm.world.objects.units(text)) {
        match decoded {
            Ok(character) => run.push(character),
            Err(lone) => {
                converted.extend(convert(&std::mem::take(&mut run)).encode_utf16());
                converted.push(lone.unpaired_surrogate());
            }
        }
    }
    converted.extend(convert(&run).encode_utf16());
    string_of_units(vm, &converted)
}
