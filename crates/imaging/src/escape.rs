//! Hexadecimal and percent escapes.

use std::fmt::Write;

use crate::limits::reserve;
use crate::{Error, Result, interrupt};

/// Bytes between chances to cancel.
pub const STEP: usize = 1 << 20;

pub fn push_hex(text: &mut Vec<u8>, bytes: &[u8]) -> Result<()> {
    let digit = |value: u8| if value < 10 { b'0' + value } else { b'a' - 10 + value };
    reserve(text, 2 * bytes.len())?;
    for part in bytes.chunks(STEP) {
        interrupt::check();
        text.extend(part.iter().flat_map(|byte| [digit(byte >> 4), digit(byte & 15)]));
    }
    Ok(())
}

#[inline]
fn hex_byte([high, low]: [u8; 2]) -> Option<u8> {
    const VALUES: [u8; 256] = {
        let (mut values, mut digit) = ([0xFF; 256], 0);
        while digit < 256 {
            if let Some(value) = (digit as u8 as char).to_digit(16) {
                values[digit] = value as u8;
            }
            digit += 1;
        }
        values
    };
    let (high, low) = (VALUES[usize::from(high)], VALUES[usize::from(low)]);
    (high | low < 16).then_some(high << 4 | low)
}

/// White space may stand between the pairs of digits, as it may in a `bytea`.
pub fn from_hex(text: &str) -> Result<Vec<u8>> {
    let (mut bytes, mut rest) = (Vec::new(), text.as_bytes());
    reserve(&mut bytes, text.len() / 2)?;
    while !rest.is_empty() {
        interrupt::check();
        let before = bytes.len();
        bytes.extend(rest.as_chunks().0.iter().take(STEP).map_while(|&pair| hex_byte(pair)));
        let after = rest[2 * (bytes.len() - before)..].trim_ascii_start();
        if after.len() == rest.len() {
            return Err(Error::expected(
                "pairs of hexadecimal digits",
                &text[text.len() - rest.len()..],
            ));
        }
        rest = after;
    }
    Ok(bytes)
}

/// Makes one word of any text, as in the path of a URL.
pub fn percent_encode(text: &str) -> String {
    text.bytes().fold(String::new(), |mut encoded, byte| {
        if byte.is_ascii_alphanumeric() || b"/-._~!$&'()*+,;=:@".contains(&byte) {
            encoded.push(byte.into());
        } else {
            write!(encoded, "%{byte:02X}").ok();
        }
        encoded
    })
}

/// A percent sign without two digits stands for itself.
pub fn percent_decode(text: &str) -> Result<String> {
    let (mut bytes, mut rest) = (Vec::new(), text.as_bytes());
    while let Some(&byte) = rest.split_off_first() {
        let escaped = rest.first_chunk().filter(|_| byte == b'%').and_then(|&pair| hex_byte(pair));
        rest = &rest[if escaped.is_some() { 2 } else { 0 }..];
        bytes.push(escaped.unwrap_or(byte));
    }
    String::from_utf8(bytes).map_err(|_| Error::expected("escapes that spell UTF-8", text))
}
