//! EXIF fields, under their names in the standard.

use exif::{Context, Tag};
use serde_json::Value;

use super::text::{self, Fields, MAX_TEXT_LENGTH};
use crate::directory::{Directory, Field, kind, tag};
use crate::interrupt;

/// Longer fields are tables for programs, not facts about the picture.
const MAX_NUMBERS: usize = 64;
/// Of all fields together, as many entries may point at the same bytes.
pub const MAX_TOTAL_LENGTH: usize = 4 << 20;

/// What Windows Explorer writes, always in little-endian UTF-16.
const WINDOWS_FIELDS: [(u16, &str); 5] = [
    (0x9C9B, "XPTitle"),
    (0x9C9C, "XPComment"),
    (0x9C9D, "XPAuthor"),
    (0x9C9E, "XPKeywords"),
    (0x9C9F, "XPSubject"),
];

/// Adds the fields of the main picture, while there is `room` for their bytes.
pub fn read(block: &[u8], fields: &mut Fields, room: &mut usize) {
    const LEFT_OUT: [Tag; 7] = [
        Tag::ExifIFDPointer,
        Tag::GPSInfoIFDPointer,
        Tag::InteropIFDPointer,
        Tag::MakerNote,
        Tag(Context::Tiff, tag::XMP),
        Tag(Context::Tiff, tag::IPTC),
        Tag(Context::Tiff, tag::PHOTOSHOP),
    ];
    let Some(main) = Directory::first(block) else { return };
    let directories = [
        (Context::Tiff, Some(main)),
        (Context::Exif, main.child(Tag::ExifIFDPointer.number())),
        (Context::Gps, main.child(Tag::GPSInfoIFDPointer.number())),
    ];
    for (context, directory) in directories {
        for field in directory.into_iter().flat_map(Directory::fields) {
            interrupt::check();
            let tag = Tag(context, field.tag);
            // A position is read however much came before it.
            if LEFT_OUT.contains(&tag)
                || (*room == 0 && (context != Context::Gps || tag.description().is_none()))
            {
                continue;
            }
            let Some(data) = field.data.filter(|data| data.len() <= MAX_TEXT_LENGTH) else {
                continue;
            };
            let windows = WINDOWS_FIELDS.iter().find(|known| known.0 == field.tag);
            let value = match windows {
                Some(_) => Some(text::wide(data, false).into()),
                None if tag == Tag::UserComment => {
                    comment(data, main.is_big_endian).map(Value::String)
                }
                None => json_value(field, data),
            };
            let Some(value) = value else { continue };
            *room = room.saturating_sub(data.len());
            fields
                .entry(windows.map_or_else(|| name(tag), |known| known.1.into()))
                .or_insert(value);
        }
    }
}

fn name(tag: Tag) -> String {
    // RAW files may have in their main directory what others have in EXIF's own.
    let is_exif =
        |tag: &Tag| tag.context() == Context::Tiff && tag.number() >= Tag::ExposureTime.number();
    let moved = Some(tag).filter(is_exif).map(|tag| Tag(Context::Exif, tag.number()));
    let known = [tag].into_iter().chain(moved).find(|tag| tag.description().is_some());
    known.map_or_else(|| format!("0x{:04X}", tag.number()), |tag| tag.to_string())
}

/// Adds a field that is given as its name, a zero, and its text. Fractions are written `1/250`.
pub fn read_text(block: &[u8], fields: &mut Fields) {
    let mut parts = block
        .splitn(2, |&byte| byte == 0)
        .filter(|_| block.len() <= MAX_TEXT_LENGTH)
        .map(text::narrow);
    let (Some(name), Some(text)) = (parts.next(), parts.next()) else { return };
    let fraction = |part: &str| {
        let (numerator, denominator) = part.trim().split_once('/')?;
        Some(numerator.parse::<f64>().ok()? / denominator.parse::<f64>().ok()?)
    };
    let fractions: Option<Vec<f64>> = text.split(',').map(fraction).collect();
    if let Some(value) =
        fractions.map_or(Some(text.into()), |numbers| json_numbers(numbers.into_iter()))
    {
        fields.entry(name).or_insert(value);
    }
}

fn json_value(field: Field, data: &[u8]) -> Option<Value> {
    let is_printable = !data.is_empty() && data.iter().all(|byte| (b' '..=b'~').contains(byte));
    match field.kind == kind::ASCII || (field.kind == kind::UNDEFINED && is_printable) {
        true => Some(text::narrow(data).into()),
        false => json_numbers(field.numbers()),
    }
}

/// A number that is not finite becomes null.
fn json_numbers(numbers: impl Iterator<Item = f64>) -> Option<Value> {
    let number = |number: f64| match number as i64 {
        whole if whole as f64 == number => Value::from(whole),
        _ => Value::from(number),
    };
    let mut numbers: Vec<_> = numbers.take(MAX_NUMBERS + 1).map(number).collect();
    match numbers.len() {
        2..=MAX_NUMBERS => Some(Value::Array(numbers)),
        ..2 => numbers.pop(),
        _ => None,
    }
}

/// A comment starts with the name of its encoding.
fn comment(data: &[u8], is_big_endian: bool) -> Option<String> {
    let (encoding, data) = data.split_at_checked(8)?;
    let is_wide = encoding.eq_ignore_ascii_case(b"UNICODE\0");
    Some(if is_wide { text::wide_in_doubt(data, is_big_endian) } else { text::narrow(data) })
}
