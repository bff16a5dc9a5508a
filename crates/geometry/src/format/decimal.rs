//! Numbers with a limit on their decimals, as PostGIS prints them.
//!
//! It is the shortest digits that are rounded, half to even, and not the double itself: 2.675
//! becomes 2.68, although the double is a little less than 2.675.

use std::fmt::Write;

/// Appends a number. Up to 1e-8 and from 1e15 it has an exponent, and the limit is on the mantissa.
#[inline]
pub fn push(text: &mut String, number: f64, decimals: usize) {
    match number.abs() {
        0.0 => text.push('0'),
        1e-4..1e15 => push_rounded(text, zmij::Buffer::new().format_finite(number), decimals),
        _ => push_unusual(text, number, decimals),
    }
}

#[cold]
fn push_unusual(text: &mut String, number: f64, decimals: usize) {
    let scientific = format!("{number:e}");
    match scientific.split_once('e') {
        None => text.push_str(&scientific.replace("inf", "Infinity")),
        Some(_) if 1e-8 < number.abs() && number.abs() < 1.0 => {
            push_rounded(text, &number.to_string(), decimals);
        }
        Some((mantissa, exponent)) => {
            let (start, sign) = (text.len(), if exponent.starts_with('-') { "" } else { "+" });
            push_rounded(text, mantissa, decimals);
            let _ = write!(text, "e{sign}{exponent}");
            // Rounded past the greatest double, it could not be read back.
            if text[start..].parse().is_ok_and(f64::is_infinite) {
                text.replace_range(start.., &format!("{mantissa}e{sign}{exponent}"));
            }
        }
    }
}

/// `digits` has a point or none, no exponent, and no zero at its end but that of `.0`.
#[inline]
fn push_rounded(text: &mut String, digits: &str, decimals: usize) {
    let digits = digits.strip_suffix(".0").unwrap_or(digits);
    let point = digits.bytes().position(|byte| byte == b'.');
    let fraction = point.map_or(digits.len(), |point| point + 1);
    if digits.len() - fraction <= decimals {
        return text.push_str(digits);
    }
    let (kept, dropped) = digits.split_at(fraction + decimals);
    let is_odd = || kept.trim_end_matches('.').ends_with(['1', '3', '5', '7', '9']);
    if matches!(dropped.as_bytes(), [b'0'..=b'4', ..]) || dropped.as_bytes() == b"5" && !is_odd() {
        let length = kept.bytes().rposition(|byte| byte != b'0').map_or(0, |last| last + 1);
        let kept = kept[..length].strip_suffix('.').unwrap_or(&kept[..length]);
        return text.push_str(if kept == "-0" { "0" } else { kept });
    }
    // The last digit below 9 goes up. The nines after it become zeros, or vanish in the fraction.
    let stem = kept.trim_end_matches(['9', '.']);
    match stem.as_bytes().last() {
        Some(digit @ b'0'..=b'8') => {
            text.push_str(&stem[..stem.len() - 1]);
            text.push(char::from(digit + 1));
        }
        _ => text.extend([stem, "1"]),
    }
    text.extend(std::iter::repeat_n('0', (fraction - 1).saturating_sub(stem.len())));
}

#[cfg(test)]
mod tests {
    fn printed(number: f64, decimals: usize) -> String {
        let mut text = String::new();
        super::push(&mut text, number, decimals);
        text
    }

    /// The expected texts are those of PostGIS 3.3.
    #[test]
    fn ties_carries_and_exponents() {
        for (number, decimals, text) in [
            (2.675, 2, "2.68"),
            (0.125, 2, "0.12"),
            (15.5, 0, "16"),
            (-99.96, 1, "-100"),
            (199.5, 0, "200"),
            (100.04, 1, "100"),
            (-0.0001, 2, "0"),
            (1e15, 15, "1e+15"),
            (1.23456e100, 2, "1.23e+100"),
            (1e-8, 15, "1e-8"),
            (1.234567890123456e-8, 15, "0.000000012345679"),
            (f64::NAN, 15, "NaN"),
        ] {
            assert_eq!(printed(number, decimals), text);
        }
    }

    #[test]
    fn the_text_is_within_half_a_last_digit() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let number = (random.f64() - 0.5) * 10f64.powi(random.i32(-6..6));
            let decimals = random.usize(..9);
            let read: f64 = printed(number, decimals).parse().unwrap();
            assert!((read - number).abs() <= 0.51 / 10f64.powi(decimals as i32), "{number}");
        }
    }
}
