//! What a JP2 file says of its picture.

use crate::Resolution;
use crate::codec::boxes::{self, Boxes};
use crate::codec::embedded::{Embedded, Scheme};

/// The identifiers under which programs file their metadata.
const IDENTIFIERS: [(u128, Scheme); 5] = [
    (u128::from_be_bytes(*b"JpgTiffExif->JP2"), Scheme::Exif),
    (0x0537cdab_9d0c_4431_a72a_fa561f2a113e, Scheme::Exif),
    (0xbe7acfcb_97a9_42e8_9c71_999491e3afac, Scheme::Xmp),
    (0x33c7a4d2_b81d_4723_a0ba_f1a3e097ad38, Scheme::Iptc),
    (0x2c4c0100_8504_40b9_a03e_562148d6dfeb, Scheme::Iptc),
];

pub fn find_metadata<'a>(content: &'a [u8], found: &mut Embedded<'a>) {
    for (name, data) in Boxes(content) {
        match (name, data.split_first_chunk()) {
            (b"xml ", _) => found.add(Scheme::Xmp, Some(data)),
            (b"uuid", Some((&identifier, block))) => {
                let identifier = u128::from_be_bytes(identifier);
                let known = IDENTIFIERS.iter().filter(|known| known.0 == identifier);
                known.for_each(|&(_, scheme)| found.add(scheme, Some(block)));
            }
            _ => {}
        }
    }
}

/// The resolution for display, or else that of the capture.
pub fn resolution(content: &[u8]) -> Option<Resolution> {
    let both = boxes::find(content, &[b"jp2h", b"res "])?;
    let fields: &[u8; 10] =
        boxes::find(both, &[b"resd"]).or(boxes::find(both, &[b"resc"]))?.first_chunk()?;
    let number = |at: usize| f64::from(u16::from_be_bytes([fields[at], fields[at + 1]]));
    let [down, across] = [0, 1].map(|axis| {
        number(4 * axis) / number(4 * axis + 2) * 10_f64.powi((fields[8 + axis] as i8).into())
    });
    Resolution::per_metre(down, across)
}
