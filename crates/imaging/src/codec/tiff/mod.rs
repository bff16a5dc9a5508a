//! TIFF and BigTIFF.
//!
//! The `tiff` crate reads neither palettes, group 3 faxes nor wrong byte counts, so the layout is
//! read here and only the decompressors are borrowed. The picture is assembled one band at a time,
//! a band being a strip or a row of tiles.

mod compression;
mod fax;
mod layout;
mod photometric;
mod samples;
mod subsampling;
mod write;

pub use self::layout::{page, pages, pieces};
use self::photometric::Interpreter;
use self::samples::Packing;
pub use self::write::encode;
use super::canvas::Canvas;
use super::damage::{Damage, is_mostly_lost};
use super::embedded::{Embedded, Scheme};
use super::jpeg;
use crate::directory::Directory;
use crate::directory::tag::{self, method, unsupported};
use crate::limits::zeroed;
use crate::{Error, Resolution, Result, Size};

pub fn is_zstandard(content: &[u8]) -> bool {
    page(content, 0).is_ok_and(|page| page.integer(tag::COMPRESSION) == Some(method::ZSTANDARD))
}

/// Of a page, or of the picture that a block of EXIF describes.
pub fn resolution(fields: Directory) -> Option<Resolution> {
    let (down, across) = (fields.number(tag::Y_RESOLUTION)?, fields.number(tag::X_RESOLUTION)?);
    match fields.integer(tag::RESOLUTION_UNIT) {
        Some(tag::INCH) | None => Resolution::per_inch(down, across),
        Some(tag::CENTIMETRE) => Resolution::per_centimetre(down, across),
        _ => None,
    }
}

pub fn find_metadata<'a>(content: &'a [u8], found: &mut Embedded<'a>) {
    found.add(Scheme::Exif, Some(content));
    for (scheme, tag) in
        [(Scheme::Xmp, tag::XMP), (Scheme::Iptc, tag::IPTC), (Scheme::Iptc, tag::PHOTOSHOP)]
    {
        found.add(scheme, Directory::first(content).and_then(|first| first.bytes(tag)));
    }
}

/// Decoding the first page checks that the others are there too.
pub fn decode(content: &[u8], number: usize, wanted: Size) -> Result<Canvas> {
    let page = page(content, number)?;
    let doubtful = if number == 0 { layout::check_whole(content)? } else { None };
    let mut canvas = decode_page(content, page, wanted)?;
    if let Some(doubtful) = doubtful {
        // The limit on pixels has let only the first page through.
        if !(1..=4 * page.size().pixels()).contains(&doubtful.size().pixels()) {
            return Err(Error::cut_off());
        }
        decode_page(content, doubtful, Size { height: 1, width: 1 })?;
        canvas.damage.add(Damage::Harmless);
    }
    Ok(canvas)
}

pub fn decode_page(content: &[u8], page: Directory, wanted: Size) -> Result<Canvas> {
    let (size, compression) = (page.size(), page.integer(tag::COMPRESSION));
    if compression == Some(method::OLD_JPEG) {
        let start = page.integer(tag::OLD_JPEG_OFFSET).or(page.integer(tag::STRIP_OFFSETS));
        let file = start.and_then(|start| content.get(start as usize..));
        let file = file.filter(|file| jpeg::dimensions(file) == Ok(size));
        return jpeg::decode(
            file.ok_or_else(|| unsupported("compression", method::OLD_JPEG))?,
            wanted,
        );
    }
    let packing = Packing::read(&page)?;
    let mut interpreter = Interpreter::new(&page, &packing)?;
    let canvas = Canvas::new(size, interpreter.channels, wanted)?;
    let mut canvas = canvas.with_profile(page.bytes(tag::COLOR_PROFILE));

    let piece = layout::piece_size(&page, size)?;
    let (down, across) = (size.height.div_ceil(piece.height), size.width.div_ceil(piece.width));
    let used = interpreter.samples_used;
    let planes = 0..if packing.is_planar { used } else { 1 };
    let per_plane = down as usize * across as usize;
    let mut planes: Vec<_> =
        planes.map(|plane| pieces(content, page).skip(plane * per_plane)).collect();
    let row_length = size.columns() * used;
    canvas.is_lossy = compression == Some(method::JPEG);
    let mut lost_lines = 0;
    let mut band = zeroed(piece.rows() * row_length)?;
    for top in (0..size.height).step_by(piece.rows()) {
        let piece = Size { height: piece.height.min(size.height - top), ..piece };
        for (plane, pieces) in planes.iter_mut().enumerate() {
            for left in (0..size.columns()).step_by(piece.columns()) {
                let data = pieces.next().ok_or_else(|| Error::unsound("strips are missing"))??;
                let expanded = compression::expand(&page, &packing, data, piece)?;
                lost_lines += expanded.lost_lines;
                canvas.damage.add(expanded.damage);
                let mut targets = band.chunks_exact_mut(row_length);
                packing.unpack(&expanded.rows, piece, |samples| {
                    let target = &mut targets.next().unwrap_or_default()[left * used..];
                    place(samples, packing.interleaved(), target, used, plane);
                });
            }
        }
        for row in band.chunks_exact(row_length).take(piece.rows()) {
            canvas.push_row(interpreter.pixels(row));
        }
    }
    if lost_lines > 0 {
        let lines = size.rows() * across as usize;
        let cause = format!("its coded data is damaged in {lost_lines} of its {lines} lines");
        if is_mostly_lost(lost_lines, lines) {
            return Err(Error::unsound(cause));
        }
        canvas.damage.add(Damage::Loss(cause));
    }
    Ok(canvas)
}

/// Copies a row of pixels with `has` samples into one with `used`, from channel `first` on.
fn place(samples: &[u8], has: usize, target: &mut [u8], used: usize, first: usize) {
    if has == used {
        let length = samples.len().min(target.len());
        return target[..length].copy_from_slice(&samples[..length]);
    }
    for (from, to) in samples.chunks_exact(has).zip(target.chunks_exact_mut(used)) {
        to[first..].iter_mut().zip(from).for_each(|(to, &from)| *to = from);
    }
}
