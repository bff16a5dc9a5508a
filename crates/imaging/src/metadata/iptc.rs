//! The application record of IPTC's Information Interchange Model, under the prefix `iptc:`.

use serde_json::Value;

use super::text::{self, Fields, MAX_TEXT_LENGTH};
use crate::directory::unsigned;
use crate::interrupt;

const APPLICATION_RECORD: u8 = 2;
/// The number of the resource in which Photoshop keeps the records.
const PHOTOSHOP_RESOURCE: [u8; 2] = [4, 4];
const MAX_DATASETS: usize = 10_000;
pub(super) const MAX_RECORDS_LENGTH: usize = 4 << 20;

#[rustfmt::skip]
const SINGLE: [(u8, &str); 27] = [
    (5, "ObjectName"), (7, "EditStatus"), (10, "Urgency"), (15, "Category"), (22, "FixtureIdentifier"),
    (30, "ReleaseDate"), (35, "ReleaseTime"), (37, "ExpirationDate"), (38, "ExpirationTime"),
    (40, "SpecialInstructions"), (55, "DateCreated"), (60, "TimeCreated"), (62, "DigitalCreationDate"),
    (63, "DigitalCreationTime"), (65, "OriginatingProgram"), (70, "ProgramVersion"), (90, "City"),
    (92, "Sublocation"), (95, "ProvinceState"), (100, "CountryCode"), (101, "CountryName"),
    (103, "OriginalTransmissionReference"), (105, "Headline"), (110, "Credit"), (115, "Source"),
    (116, "CopyrightNotice"), (120, "Caption"),
];

/// These are always arrays.
#[rustfmt::skip]
const REPEATABLE: [(u8, &str); 9] = [
    (12, "SubjectReference"), (20, "SupplementalCategories"), (25, "Keywords"), (26, "ContentLocationCode"),
    (27, "ContentLocationName"), (80, "Byline"), (85, "BylineTitle"), (118, "Contact"), (122, "Writer"),
];

/// Reads bare records, or those among Photoshop's resources.
pub fn read(block: &[u8], fields: &mut Fields) {
    let records =
        if block.starts_with(b"8BIM") { resource(block).unwrap_or_default() } else { block };
    let mut rest = &records[..records.len().min(MAX_RECORDS_LENGTH)];
    let mut own = Fields::new();
    for (record, number, data) in std::iter::from_fn(|| dataset(&mut rest)).take(MAX_DATASETS) {
        let name = |names: &[(u8, &str)]| {
            let known =
                names.iter().find(|known| (APPLICATION_RECORD, known.0) == (record, number))?;
            (data.len() <= MAX_TEXT_LENGTH).then(|| format!("iptc:{}", known.1))
        };
        if let Some(name) = name(&SINGLE) {
            own.entry(name).or_insert(text::narrow(data).into());
        } else if let Some(name) = name(&REPEATABLE)
            && let Value::Array(values) = own.entry(name).or_insert(Value::Array(Vec::new()))
        {
            values.push(text::narrow(data).into());
        }
    }
    for (name, value) in own {
        fields.entry(name).or_insert(value);
    }
}

/// A resource is a signature, a number, a name and data. The last two are padded to even lengths.
fn resource(mut rest: &[u8]) -> Option<&[u8]> {
    loop {
        interrupt::check();
        let number = &rest.split_off(..6)?[4..];
        rest.split_off(..(usize::from(*rest.first()?) + 1).next_multiple_of(2))?;
        let length = unsigned(rest.split_off(..4)?, true) as usize;
        if number == PHOTOSHOP_RESOURCE {
            return Some(&rest[..length.min(rest.len())]);
        }
        rest.split_off(..length.next_multiple_of(2))?;
    }
}

/// Takes the next record number, dataset number and data.
fn dataset<'a>(rest: &mut &'a [u8]) -> Option<(u8, u8, &'a [u8])> {
    let &[0x1C, record, number, high, low] = rest.split_off(..5)? else { return None };
    let length = match high {
        ..0x80 => u16::from_be_bytes([high, low]).into(),
        // The field gives the length of the length.
        _ => unsigned(rest.split_off(..usize::from(low))?, true) as usize,
    };
    Some((record, number, rest.split_off(..length)?))
}
