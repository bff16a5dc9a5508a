//! The text in metadata, whose encoding is seldom the one that the standards ask for.

use serde_json::{Map, Value};

use crate::directory::unsigned;

/// Values by name.
pub type Fields = Map<String, Value>;

/// Longer values are data for programs, not facts about the picture.
pub const MAX_TEXT_LENGTH: usize = 64 << 10;

/// The characters that Windows puts where Latin-1 has control codes, from 0x80 on.
const WINDOWS_LETTERS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// UTF-8 up to the first zero. Bytes that are not UTF-8 are taken for Windows' Latin-1.
pub fn narrow(data: &[u8]) -> String {
    let data = data.split(|&byte| byte == 0).next().unwrap_or_default().trim_ascii();
    let letter = |&byte: &u8| match byte {
        0x80..0xA0 => WINDOWS_LETTERS.chars().nth((byte - 0x80).into()).unwrap_or_default(),
        _ => byte.into(),
    };
    let parts = data.utf8_chunks();
    parts.flat_map(|part| part.valid().chars().chain(part.invalid().iter().map(letter))).collect()
}

fn units(data: &[u8], is_big_endian: bool) -> impl Iterator<Item = u16> {
    data.chunks_exact(2)
        .map(move |pair| unsigned(pair, is_big_endian) as u16)
        .take_while(|&unit| unit != 0)
}

/// UTF-16 up to the first zero, in the order of its mark if it has one.
pub fn wide(data: &[u8], is_big_endian: bool) -> String {
    let units: Vec<u16> = match data {
        [0xFE, 0xFF, rest @ ..] => units(rest, true).collect(),
        [0xFF, 0xFE, rest @ ..] => units(rest, false).collect(),
        _ => units(data, is_big_endian).collect(),
    };
    String::from_utf16_lossy(&units).trim().into()
}

/// UTF-16 that should be in the order `is_big_endian`, though some programs always write their own.
///
/// Read in the wrong order, the letters of an alphabet scatter over all of Unicode. So the other
/// order is taken if it clearly makes more of them.
pub fn wide_in_doubt(data: &[u8], is_big_endian: bool) -> String {
    let letters =
        |order| units(data, order).filter(|unit| matches!(unit, ..0x1000 | 0x3000..0x3100)).count();
    let (length, other) = (units(data, is_big_endian).count(), letters(!is_big_endian));
    let is_swapped =
        other > letters(is_big_endian) && other >= length.min(2) && 4 * other >= length;
    wide(data, is_big_endian != is_swapped)
}
