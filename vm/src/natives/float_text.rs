//! Floating-point numbers as Java prints them.

pub(crate) fn double_to_string(value: f64) -> String {
    format!("{value:?}")
}

pub(crate) fn float_to_string(value: f32) -> String {
    format!("{value:?}")
}
