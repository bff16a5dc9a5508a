//! Tells the RAW files of cameras from the TIFF files whose structure they borrow.

use crate::directory::Directory;
use crate::directory::tag::{self, space};

/// Real files have up to six, in the main chain and below it.
const MAX_DIRECTORIES: usize = 16;

/// Compression methods that are used only for a sensor's values.
const SENSOR_METHODS: [u64; 6] = [32767, 32769, 32770, 32772, 34713, 65535];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Camera {
    Dng,
    Canon,
    Nikon,
    Olympus,
    Panasonic,
    Pentax,
    Samsung,
    Sony,
    Other,
}

impl Camera {
    /// The kind of a RAW file, or `None` for any other file.
    pub(crate) fn of(content: &[u8]) -> Option<Self> {
        match content {
            [b'I', b'I', b'R', b'O' | b'S', ..] | [b'M', b'M', b'O', b'R', ..] => {
                return Some(Self::Olympus);
            }
            [b'I', b'I', b'U', 0, ..] => return Some(Self::Panasonic),
            [b'I', b'I', 42, 0, _, _, _, _, b'C', b'R', 2, 0, ..] => {
                return Some(Self::Canon);
            }
            _ => {}
        }
        let first = Directory::first(content)?;
        if first.field(tag::DNG_VERSION).is_some() {
            return Some(Self::Dng);
        }
        let make = first.bytes(tag::MAKE).unwrap_or_default().trim_ascii_start();
        let is_by = |name: &str| {
            make.get(..name.len()).is_some_and(|start| start.eq_ignore_ascii_case(name.as_bytes()))
        };
        let makers = [
            ("NIKON", Self::Nikon),
            ("SONY", Self::Sony),
            ("PENTAX", Self::Pentax),
            ("RICOH", Self::Pentax),
            ("SAMSUNG", Self::Samsung),
        ];
        let kind = makers.iter().find(|maker| is_by(maker.0)).map_or(Self::Other, |maker| maker.1);
        directories(first).any(holds_sensor_values).then_some(kind)
    }
}

/// The directories in which a camera may have put pictures.
pub(crate) fn directories(first: Directory<'_>) -> impl Iterator<Item = Directory<'_>> {
    let with_children = first.chain().flat_map(|parent| {
        let children = parent.integers(tag::SUBDIRECTORIES).take(MAX_DIRECTORIES);
        [parent].into_iter().chain(children.filter_map(move |offset| parent.at(offset)))
    });
    with_children.take(MAX_DIRECTORIES)
}

pub(crate) fn holds_sensor_values(directory: Directory) -> bool {
    matches!(directory.integer(tag::PHOTOMETRIC), Some(space::FILTER_ARRAY | space::LINEAR_RAW))
        || directory.integer(tag::COMPRESSION).is_some_and(|code| SENSOR_METHODS.contains(&code))
}
