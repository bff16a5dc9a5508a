//! Writes a TIFF of deflated strips with horizontal differencing.

use std::io::Write;

use flate2::Compression;
use flate2::write::ZlibEncoder;

use crate::codec::stream::{Output, Written};
use crate::directory::kind;
use crate::directory::tag::{self, method, space};
use crate::{Raster, Resolution};

const STRIP_LENGTH: usize = 256 << 10;

/// A tag, its kind, and its values as bytes.
type Entry = (u16, u16, Vec<u8>);

fn shorts(tag: u16, values: &[u64]) -> Entry {
    (tag, kind::SHORT, values.iter().flat_map(|&value| (value as u16).to_le_bytes()).collect())
}

fn longs(tag: u16, values: &[usize]) -> Entry {
    (tag, kind::LONG, values.iter().flat_map(|&value| (value as u32).to_le_bytes()).collect())
}

/// To a thousandth.
fn fraction(tag: u16, value: f64) -> Entry {
    (tag, kind::RATIONAL, longs(tag, &[(value * 1000.0).round() as usize, 1000]).2)
}

pub fn encode(raster: &Raster, output: &mut Output) -> Written {
    let (count, row_length) = (raster.channels.count(), raster.row_length());
    let rows_per_strip = (STRIP_LENGTH / row_length).clamp(1, raster.size.rows());
    output.write_all(b"II*\0\0\0\0\0")?;
    let (mut offsets, mut lengths) = (Vec::new(), Vec::new());
    let (mut rows, mut differences) = (raster.rows().peekable(), Vec::new());
    while rows.peek().is_some() {
        differences.clear();
        for row in rows.by_ref().take(rows_per_strip) {
            differences.extend_from_slice(&row[..count]);
            differences
                .extend(row[count..].iter().zip(row).map(|(own, left)| own.wrapping_sub(*left)));
        }
        let start = output.bytes.len();
        let mut deflater = ZlibEncoder::new(&mut *output, Compression::new(3));
        deflater.write_all(&differences)?;
        deflater.finish()?;
        offsets.push(start);
        lengths.push(output.bytes.len() - start);
    }

    let model = if raster.channels.has_color() { space::RGB } else { space::BLACK_IS_ZERO };
    let mut entries = vec![
        longs(tag::WIDTH, &[raster.size.columns()]),
        longs(tag::HEIGHT, &[raster.size.rows()]),
        shorts(tag::BITS_PER_SAMPLE, &[8; 4][..count]),
        shorts(tag::COMPRESSION, &[method::DEFLATE]),
        shorts(tag::PHOTOMETRIC, &[model]),
        longs(tag::STRIP_OFFSETS, &offsets),
        shorts(tag::SAMPLES_PER_PIXEL, &[count as u64]),
        longs(tag::ROWS_PER_STRIP, &[rows_per_strip]),
        longs(tag::STRIP_LENGTHS, &lengths),
        shorts(tag::PREDICTOR, &[2]),
    ];
    if raster.channels.has_alpha() {
        entries.push(shorts(tag::EXTRA_SAMPLES, &[tag::STRAIGHT_ALPHA]));
    }
    entries.extend(
        raster.profile.clone().map(|profile| (tag::COLOR_PROFILE, kind::UNDEFINED, profile)),
    );
    if let Some(Resolution { down, across }) = raster.resolution {
        entries.extend([fraction(tag::X_RESOLUTION, across), fraction(tag::Y_RESOLUTION, down)]);
        entries.push(shorts(tag::RESOLUTION_UNIT, &[tag::INCH]));
    }
    entries.sort_by_key(|entry| entry.0);
    write_directory(entries, output)
}

fn write_directory(entries: Vec<Entry>, output: &mut Output) -> Written {
    let mut append = |bytes: &[u8]| {
        output.write_all(&[0][..output.bytes.len() % 2])?;
        let offset = (output.bytes.len() as u32).to_le_bytes();
        output.write_all(bytes).map(|()| offset)
    };
    let mut directory = (entries.len() as u16).to_le_bytes().to_vec();
    for (tag, kind, mut values) in entries {
        let count = (values.len() / kind::length(kind).unwrap_or(1)) as u32;
        if values.len() > 4 {
            values = append(&values)?.to_vec();
        }
        values.resize(4, 0);
        directory.extend(
            [&tag.to_le_bytes()[..], &kind.to_le_bytes(), &count.to_le_bytes(), &values].concat(),
        );
    }
    directory.extend([0; 4]);
    let offset = append(&directory)?;
    output.bytes[4..8].copy_from_slice(&offset);
    Ok(())
}
