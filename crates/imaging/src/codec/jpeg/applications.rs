//! The application segments, in which a JPEG file says what its picture is.

use super::segments::{header, marker};
use crate::Resolution;
use crate::codec::embedded::{Embedded, Scheme};

/// The payloads of the application segments with this number and signature.
pub fn applications<'a>(
    content: &'a [u8],
    number: u8,
    name: &[u8],
) -> impl Iterator<Item = &'a [u8]> {
    let numbered = header(content).filter(move |&(code, _)| code == marker::APPLICATION + number);
    numbered.filter_map(move |(_, payload)| payload.strip_prefix(name)).take(255)
}

fn exif_segments(content: &[u8]) -> impl Iterator<Item = &[u8]> {
    applications(content, 1, b"Exif\0").map(|payload| payload.get(1..).unwrap_or_default())
}

/// The first segment of EXIF.
pub fn exif(content: &[u8]) -> Option<&[u8]> {
    exif_segments(content).next()
}

pub fn find_metadata<'a>(content: &'a [u8], found: &mut Embedded<'a>) {
    // A segment without a header of its own continues the one before it.
    let segments: Vec<_> = exif_segments(content).collect();
    let continues =
        |segment: &[u8]| ![b"II*\0", b"MM\0*"].iter().any(|start| segment.starts_with(*start));
    for parts in segments.chunk_by(|_, next| continues(next)) {
        found.add(Scheme::Exif, Some(parts.concat()));
    }
    for packet in applications(content, 1, b"http://ns.adobe.com/xap/1.0/\0") {
        found.add(Scheme::Xmp, Some(packet));
    }
    let resources: Vec<_> = applications(content, 13, b"Photoshop 3.0\0").collect();
    found.add(Scheme::Iptc, Some(resources.concat()));
}

/// Empty if there is none.
pub fn color_profile(content: &[u8]) -> Vec<u8> {
    let mut pieces: Vec<_> = applications(content, 2, b"ICC_PROFILE\0").collect();
    pieces.sort_by_key(|piece| piece.first());
    pieces.iter().filter_map(|piece| piece.get(2..)).collect::<Vec<_>>().concat()
}

pub fn resolution(content: &[u8]) -> Option<Resolution> {
    let &[_, _, unit, x0, x1, y0, y1] =
        applications(content, 0, b"JFIF\0").next()?.first_chunk()?;
    let [down, across] = [[y0, y1], [x0, x1]].map(|dots| u16::from_be_bytes(dots).into());
    match unit {
        1 => Resolution::per_inch(down, across),
        2 => Resolution::per_centimetre(down, across),
        _ => None,
    }
}
