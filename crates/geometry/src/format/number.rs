//! Coordinates as text.

/// Appends the shortest digits that read back to the same bits, without an exponent from 1e-8
/// up to 1e16. The number must be finite.
#[inline]
pub fn push(text: &mut String, number: f64) {
    if (1e-8..1e-5).contains(&number.abs()) {
        return text.push_str(&number.to_string());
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

/// The double nearest to the decimal that has at most this many digits after the point.
pub fn rounded(number: f64, decimals: usize) -> f64 {
    // No double has a significant digit this far out.
    const EXACT: usize = 340;
    // Adding zero turns the -0 of a small negative number into 0.
    format!("{number:.*}", decimals.min(EXACT)).parse().unwrap_or(number) + 0.0
}
