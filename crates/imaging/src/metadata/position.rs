//! Where a picture was taken.

use serde_json::Value;

use super::text::Fields;

/// The prefix of a scheme's fields, and what it calls longitude and latitude.
const SOURCES: [(&str, &str, &str); 4] = [
    ("", "GPSLongitude", "GPSLatitude"),
    ("exif:", "GPSLongitude", "GPSLatitude"),
    ("drone-dji:", "GpsLongitude", "GpsLatitude"),
    // So spelled by older drones.
    ("drone-dji:", "GpsLongtitude", "GpsLatitude"),
];

pub fn find(fields: &Fields) -> Option<(f64, f64)> {
    SOURCES.iter().find_map(|(prefix, longitude, latitude)| {
        let field = |name: &str| fields.get(&format!("{prefix}{name}"));
        let angle = |name: &str, negative: char, limit: f64| {
            let hemisphere =
                field(&format!("{name}Ref")).and_then(Value::as_str).unwrap_or_default();
            degrees(field(name)?, hemisphere, negative).filter(|degrees| degrees.abs() <= limit)
        };
        let position = (angle(longitude, 'W', 180.0)?, angle(latitude, 'S', 90.0)?);
        // A receiver without a fix says that it is void, or leaves zeros.
        match field("GPSStatus").and_then(Value::as_str) {
            Some("A") => Some(position),
            Some("V") => None,
            _ => Some(position).filter(|&position| position != (0.0, 0.0)),
        }
    })
}

/// From degrees, minutes and seconds: as EXIF's numbers, or as XMP's text such as `33,30.5S`.
fn degrees(value: &Value, hemisphere: &str, negative: char) -> Option<f64> {
    let (parts, suffix): (Vec<Option<f64>>, &str) = match value {
        Value::Array(parts) => (parts.iter().map(Value::as_f64).collect(), ""),
        Value::String(text) => {
            let numbers = text.trim_end_matches(char::is_alphabetic);
            let parts = numbers.split(',').map(|part| part.trim().parse().ok().map(Some));
            (parts.collect::<Option<_>>()?, &text[numbers.len()..])
        }
        single => (vec![single.as_f64()], ""),
    };
    let whole = (*parts.first()?)?;
    // Writers leave minutes or seconds that they do not use as 0/0.
    let fractions =
        parts[1..].iter().zip([60.0, 3600.0]).map(|(part, per)| part.unwrap_or(0.0).abs() / per);
    let size = whole.abs() + fractions.sum::<f64>();
    let side =
        suffix.chars().chain(hemisphere.chars()).next().map(|letter| letter.to_ascii_uppercase());
    Some(if whole.is_sign_negative() || side == Some(negative) { 0.0 - size } else { size })
}
