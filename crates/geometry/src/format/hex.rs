//! Well-known binary spelled in hexadecimal digits.

use super::position;
use crate::{Condition, Error, Result, interrupt};

const BYTES_BETWEEN_CHECKS: usize = 1 << 16;

/// Upper case, as PostGIS writes it.
pub fn encode(bytes: &[u8]) -> String {
    let digit = |value: u8| b"0123456789ABCDEF"[usize::from(value)];
    let mut digits = Vec::with_capacity(bytes.len() * 2);
    for chunk in bytes.chunks(BYTES_BETWEEN_CHECKS) {
        interrupt::check();
        digits.extend(chunk.iter().flat_map(|byte| [digit(byte >> 4), digit(byte & 15)]));
    }
    String::from_utf8(digits).unwrap_or_default()
}

/// Reads digits of either case. White space between bytes is skipped, as dumps wrap long lines.
pub fn decode(text: &str) -> Result<Vec<u8>> {
    let value = |digit: u8| char::from(digit).to_digit(16);
    let mut bytes = Vec::with_capacity(text.len() / 2);
    let mut rest = text.as_bytes();
    while !rest.is_empty() {
        if bytes.len() % BYTES_BETWEEN_CHECKS == 0 {
            interrupt::check();
        }
        let pair = rest.first_chunk().and_then(|&[high, low]| value(high).zip(value(low)));
        let Some((high, low)) = pair else {
            let place = position::describe(text, text.len() - rest.len());
            let detail = format!("Expected two hexadecimal digits {place}.");
            return Err(Error::new(Condition::InvalidBinary, detail));
        };
        bytes.push((high << 4 | low) as u8);
        rest = rest[2..].trim_ascii_start();
    }
    Ok(bytes)
}
