//! Coordinates as text.

use crate::{Coord, Shape, interrupt};

/// The characters of a surveyed ordinate and its separator.
pub(super) const TYPICAL_LENGTH: usize = 19;

/// Appends the shortest digits that read back to the same bits, without an exponent from 1e-8
/// up to 1e16.
#[inline]
pub fn push(text: &mut String, number: f64) {
    if (1e-8..1e-5).contains(&number.abs()) {
        return text.push_str(&number.to_string());
    }
    if !number.is_finite() {
        let infinity = if number > 0.0 { "Infinity" } else { "-Infinity" };
        return text.push_str(if number.is_nan() { "NaN" } else { infinity });
    }
    let mut buffer = zmij::Buffer::new();
    let digits = buffer.format_finite(number);
    text.push_str(digits.strip_suffix(".0").unwrap_or(digits));
}

/// Appends the numbers with a separator between them.
#[inline]
pub fn push_all(text: &mut String, numbers: impl Iterator<Item = f64>, separator: char) {
    for (index, number) in numbers.enumerate() {
        if index > 0 {
            text.push(separator);
        }
        push(text, number);
    }
}

/// Reads a whole token as a finite number or NaN.
pub(super) fn parse(token: &str) -> Option<f64> {
    fast_float2::parse(token).ok().filter(|number: &f64| !number.is_infinite())
}

/// Rounds every coordinate, for output with fewer digits.
pub fn round_all(shape: &mut Shape, decimals: usize) {
    shape.for_each_coord_mut(|coord| {
        interrupt::check();
        let unless_zero = |n: f64| if n == 0.0 { 0.0 } else { rounded(n, decimals) };
        let [x, y, z, m] = [coord.x, coord.y, coord.z, coord.m].map(unless_zero);
        *coord = Coord { x, y, z, m };
    });
}

/// The double nearest to the decimal that has at most this many digits after the point.
#[inline]
pub fn rounded(number: f64, decimals: usize) -> f64 {
    // No double has a significant digit this far out.
    const EXACT: usize = 340;
    let through_text = || format!("{number:.*}", decimals.min(EXACT)).parse().unwrap_or(number);
    // Adding zero turns the -0 of a small negative number into 0.
    rounded_by_scaling(number, decimals).unwrap_or_else(through_text) + 0.0
}

/// The quick way. It gives up near a tie, and where the digits are about as many as a double has.
#[inline]
fn rounded_by_scaling(number: f64, decimals: usize) -> Option<f64> {
    const WHOLE_NUMBERS: f64 = (1_u64 << f64::MANTISSA_DIGITS) as f64;
    let scale = 10_u64.checked_pow(decimals.try_into().ok()?)? as f64;
    let scaled = number * scale;
    if scaled.abs() >= WHOLE_NUMBERS - 2.0 || scaled.is_nan() {
        // Beyond that, the last digit is finer than the step from one double to the next.
        return (scaled.abs() > 1.001 * WHOLE_NUMBERS).then_some(number);
    }
    let whole = (scaled + 0.5_f64.copysign(scaled)) as i64 as f64;
    if 0.5 - (scaled - whole).abs() > scaled.abs() * f64::EPSILON {
        return Some(whole / scale);
    }
    // The error of the product could decide the last digit, so it is taken into account.
    let rest = number.mul_add(scale, -whole);
    ((rest - rest.round()).abs() < 0.499).then(|| (whole + rest.round()) / scale)
}

#[cfg(test)]
mod tests {
    #[test]
    fn scaling_rounds_as_the_exact_decimal_digits_do() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut quick = 0;
        for round in 0..200_000 {
            let number = (random.f64() - 0.5) * 10f64.powi(random.i32(-4..9));
            let number = if round % 4 == 0 { (number * 2e3).round() / 2e3 } else { number };
            let decimals = random.usize(..20);
            if let Some(rounded) = super::rounded_by_scaling(number, decimals) {
                assert_eq!(
                    Ok(rounded),
                    format!("{number:.decimals$}").parse(),
                    "{number} {decimals}"
                );
                quick += 1;
            }
        }
        assert!(quick > 190_000, "{quick}");
    }
}
