//! EXIF fields. Cameras and editors often write them wrongly, so what is faulty is left out.

use exif::{Context, Tag};
use serde_json::{Map, Value};

use crate::codec::exif_block;
use crate::directory::{self, Directory, Field, kind};
use crate::interrupt;

/// Longer fields are tables for programs, not facts about the picture.
const MAX_NUMBERS: usize = 64;
const MAX_TEXT_LENGTH: usize = 64 << 10;
/// Of all fields together, as many entries may point at the same bytes.
const MAX_TOTAL_LENGTH: usize = 4 << 20;

fn main_directory(content: &[u8]) -> Option<Directory<'_>> {
    Directory::first(exif_block(content)?)
}

/// Longitude and latitude in degrees.
pub fn position(content: &[u8]) -> Option<(f64, f64)> {
    let gps = main_directory(content)?.child(Tag::GPSInfoIFDPointer.number())?;
    let angle = |value: Tag, hemisphere: Tag, negative: u8, limit: f64| {
        let mut parts = gps.field(value.number())?.numbers();
        let degrees = parts.next()?;
        // Writers leave minutes or seconds that they do not use as 0/0.
        let fractions = parts.zip([60.0, 3600.0]).filter(|(part, _)| !part.is_nan());
        let size = degrees.abs() + fractions.map(|(part, per)| part.abs() / per).sum::<f64>();
        let side = gps.bytes(hemisphere.number()).and_then(<[u8]>::first);
        let is_negative = degrees < 0.0 || side.map(u8::to_ascii_uppercase) == Some(negative);
        (size <= limit).then_some(if is_negative { 0.0 - size } else { size })
    };
    Some((
        angle(Tag::GPSLongitude, Tag::GPSLongitudeRef, b'W', 180.0)?,
        angle(Tag::GPSLatitude, Tag::GPSLatitudeRef, b'S', 90.0)?,
    ))
}

/// The fields of the main picture as a JSON object, under their names in the EXIF standard.
pub fn to_json(content: &[u8]) -> String {
    const POINTERS: [Tag; 3] =
        [Tag::ExifIFDPointer, Tag::GPSInfoIFDPointer, Tag::InteropIFDPointer];
    let main = main_directory(content);
    let child = |pointer: Tag| main?.child(pointer.number());
    let directories = [
        (Context::Tiff, main),
        (Context::Exif, child(Tag::ExifIFDPointer)),
        (Context::Gps, child(Tag::GPSInfoIFDPointer)),
    ];
    let (mut object, mut total) = (Map::new(), 0);
    for (context, directory) in directories {
        for field in directory.into_iter().flat_map(Directory::fields) {
            interrupt::check();
            let tag = Tag(context, field.tag);
            if POINTERS.contains(&tag) || tag == Tag::MakerNote || total > MAX_TOTAL_LENGTH {
                continue;
            }
            let Some(value) = json_value(tag, field) else { continue };
            total += field.data.map_or(0, <[u8]>::len);
            let name = match tag.description() {
                Some(_) => tag.to_string(),
                None => format!("0x{:04X}", field.tag),
            };
            object.entry(name).or_insert(value);
        }
    }
    Value::Object(object).to_string()
}

fn json_value(tag: Tag, field: Field) -> Option<Value> {
    let data = field.data.filter(|data| data.len() <= MAX_TEXT_LENGTH)?;
    if tag == Tag::UserComment {
        return comment(data).map(Value::String);
    }
    let is_printable = !data.is_empty() && data.iter().all(|byte| (b' '..=b'~').contains(byte));
    if field.kind == kind::ASCII || (field.kind == kind::UNDEFINED && is_printable) {
        return Some(Value::String(text(data)));
    }
    let number = |number: f64| match number as i64 {
        whole if whole as f64 == number => Value::from(whole),
        _ => Value::from(number),
    };
    let mut numbers: Vec<_> = field.numbers().take(MAX_NUMBERS + 1).map(number).collect();
    match numbers.len() {
        2..=MAX_NUMBERS => Some(Value::Array(numbers)),
        ..2 => numbers.pop(),
        _ => None,
    }
}

/// The standard asks for ASCII, and writers use UTF-8 or Latin-1.
fn text(data: &[u8]) -> String {
    let data = data.split(|&byte| byte == 0).next().unwrap_or_default().trim_ascii();
    str::from_utf8(data).map_or_else(|_| data.iter().copied().map(char::from).collect(), Into::into)
}

/// A comment starts with the name of its encoding, which leaves the order of bytes open.
fn comment(data: &[u8]) -> Option<String> {
    let (encoding, data) = data.split_at_checked(8)?;
    if encoding != b"UNICODE\0" {
        return Some(text(data));
    }
    let zeros =
        |first: usize| data.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let is_big_endian = zeros(0) > zeros(1);
    let units = data.chunks_exact(2).map(|pair| directory::unsigned(pair, is_big_endian) as u16);
    let units: Vec<u16> = units.take_while(|&unit| unit != 0).collect();
    Some(String::from_utf16_lossy(&units).trim().into())
}
