//! Floating-point numbers as Java 17 prints them.
//!
//! That is not always the shortest text that reads back as the same number, so Rust's formatting
//! will not do: Java prints `2e23` as `1.9999999999999998E23`. The digits come from Steele and
//! White's method, with a margin that is open and the same on both sides.

use std::cmp::Ordering;

use num_bigint::BigUint;

pub(crate) fn double_to_string(value: f64) -> String {
    to_string(value, f64::MANTISSA_DIGITS, f64::MIN_EXP)
}

pub(crate) fn float_to_string(value: f32) -> String {
    to_string(value.into(), f32::MANTISSA_DIGITS, f32::MIN_EXP)
}

fn to_string(value: f64, precision: u32, min_exponent: i32) -> String {
    if value.is_nan() {
        return "NaN".to_owned();
    }
    let sign = if value.is_sign_negative() { "-" } else { "" };
    let size = value.abs();
    if size.is_infinite() {
        return format!("{sign}Infinity");
    }
    if size == 0.0 {
        return format!("{sign}0.0");
    }
    // The distance to the next number of the type is two to this power.
    let spacing = libm::frexp(size).1.max(min_exponent) - precision as i32;
    let is_long = size.fract() == 0.0 && size < i64::MAX as f64;
    let decimal = if is_long {
        Decimal::of_integer(size as u64, spacing)
    } else {
        Decimal::within_margin(size, spacing)
    };
    format!("{sign}{}", decimal.lay_out())
}

/// `digits` times ten to the `exponent`.
struct Decimal {
    digits: u64,
    exponent: i32,
}

impl Decimal {
    /// An integer keeps every digit that is larger than a quarter of the spacing.
    fn of_integer(value: u64, spacing: i32) -> Self {
        let dropped = if spacing > 2 { (1u64 << (spacing - 2)).ilog10() } else { 0 };
        let unit = 10u64.pow(dropped);
        Self { digits: (value + unit / 2) / unit, exponent: dropped as i32 }
    }

    /// Takes digits until the rest is less than half the spacing. At a power of two, the spacing
    /// below it counts, which is half as wide.
    fn within_margin(value: f64, spacing: i32) -> Self {
        let mantissa = libm::scalbn(value, -spacing) as u64;
        let margin_exponent = spacing - if mantissa.is_power_of_two() { 2 } else { 1 };
        // The first digit may be zero, which does no harm.
        let mut exponent = libm::log10(value).floor() as i32 + 1;
        // The value is `rest / unit` times ten to the exponent, and the margin likewise.
        let scale = |twos: i32, tens: i32| BigUint::from(10u8).pow(tens.max(0) as u32) << twos.max(0);
        let unit = scale(-margin_exponent, exponent);
        let mut margin = scale(margin_exponent, -exponent);
        let mut rest = (&margin * mantissa) << (spacing - margin_exponent);
        let mut digits = 0;
        loop {
            while rest >= unit {
                rest -= &unit;
                digits += 1;
            }
            let (may_round_down, may_round_up) = (rest < margin, &rest + &margin > unit);
            // The digit after the point is always shown, so it is always computed.
            if digits >= 10 && (may_round_down || may_round_up) {
                let nearer_is_up = (rest << 1u8).cmp(&unit).then(if digits % 2 == 1 {
                    Ordering::Greater
                } else {
                    Ordering::Less
                });
                let up = may_round_up && (!may_round_down || nearer_is_up.is_gt());
                return Self { digits: digits + u64::from(up), exponent };
            }
            digits *= 10;
            rest *= 10u8;
            margin *= 10u8;
            exponent -= 1;
        }
    }

    fn lay_out(&self) -> String {
        let all = self.digits.to_string();
        let leading = self.exponent + all.len() as i32 - 1;
        let digits = all.trim_end_matches('0');
        let with_point_after = |whole: usize| {
            let padded = format!("{digits:0<width$}", width = whole + 1);
            format!("{}.{}", &padded[..whole], &padded[whole..])
        };
        match leading {
            -3..0 => format!("0.{}{digits}", "0".repeat((-leading - 1) as usize)),
            0..7 => with_point_after(leading as usize + 1),
            _ => format!("{}E{leading}", with_point_after(1)),
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_pcg::Pcg64;

    use super::*;

    #[test]
    fn the_notation_changes_at_a_thousandth_and_at_ten_million() {
        let texts = [0.00099, 0.001, 100.0, 9_999_999.0, 1e7, -0.0, f64::NEG_INFINITY, f64::NAN]
            .map(double_to_string);
        assert_eq!(texts, ["9.9E-4", "0.001", "100.0", "9999999.0", "1.0E7", "-0.0", "-Infinity", "NaN"]);
    }

    #[test]
    fn some_texts_are_longer_than_they_need_be() {
        assert_eq!(double_to_string(2e23), "1.9999999999999998E23");
        assert_eq!(double_to_string(5e-324), "4.9E-324");
        assert_eq!(float_to_string(2_147_483_648.0), "2.14748365E9");
    }

    #[test]
    fn every_text_reads_back_as_the_same_number() {
        let mut random = Pcg64::seed_from_u64(1);
        for _ in 0..2000 {
            let (double, float) = (f64::from_bits(random.random()), f32::from_bits(random.random()));
            assert!(double.is_nan() || double_to_string(double).parse() == Ok(double), "{double:e}");
            assert!(float.is_nan() || float_to_string(float).parse() == Ok(float), "{float:e}");
        }
    }
}
