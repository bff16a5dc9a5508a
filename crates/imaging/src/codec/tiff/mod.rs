//! TIFF and BigTIFF. A file of several pages stands for its first.
//!
//! The `tiff` crate reads neither palettes, group 3 faxes nor subsampled colour, so the layout is
//! read here and only the decompressors are borrowed. The picture is assembled one band at a time,
//! a band being a strip or a row of tiles.

mod compression;
mod fax;
mod photometric;
mod samples;
pub(super) mod tag;
mod write;

use std::collections::HashSet;

use self::photometric::Interpreter;
use self::samples::Packing;
use self::tag::{method, unsupported};
pub use self::write::encode;
use super::canvas::Canvas;
use super::jpeg;
use crate::directory::{Directory, kind};
use crate::limits::{MAX_SIDE, zeroed};
use crate::{Error, Result, Size, interrupt};

const MAX_PAGES_CHECKED: usize = 100_000;

fn first_page(content: &[u8]) -> Result<(Directory<'_>, Size)> {
    let page = Directory::first(content).filter(|page| page.next_offset().is_some());
    let page = page.ok_or_else(Error::cut_off)?;
    let side = |tag| page.integer(tag).map_or(0, |side| side.try_into().unwrap_or(u32::MAX));
    Ok((page, Size { height: side(tag::HEIGHT), width: side(tag::WIDTH) }))
}

pub fn dimensions(content: &[u8]) -> Result<Size> {
    Ok(first_page(content)?.1)
}

/// The bytes of each strip or tile.
fn pieces<'a>(content: &'a [u8], page: Directory<'a>) -> impl Iterator<Item = Result<&'a [u8]>> {
    let (offsets, lengths) = match page.field(tag::TILE_OFFSETS) {
        Some(_) => (tag::TILE_OFFSETS, tag::TILE_LENGTHS),
        None => (tag::STRIP_OFFSETS, tag::STRIP_LENGTHS),
    };
    let mut lengths = page.integers(lengths);
    page.integers(offsets).map(move |offset| {
        interrupt::check();
        let rest = content.get(offset as usize..);
        let piece = lengths.next().map_or(rest, |length| rest?.get(..length as usize));
        piece.ok_or_else(Error::cut_off)
    })
}

/// Checks that the file holds the pixels of every page, and the fields that describe them.
fn check_whole<'a>(content: &'a [u8], mut page: Directory<'a>) -> Result<()> {
    let mut seen = HashSet::new();
    loop {
        interrupt::check();
        let mut layout =
            page.fields().filter(|field| (tag::WIDTH..=tag::SUBSAMPLING).contains(&field.tag));
        if layout.any(|field| field.data.is_none() && kind::length(field.kind).is_some()) {
            return Err(Error::cut_off());
        }
        pieces(content, page).try_for_each(|piece| piece.map(drop))?;
        match page.next_offset().ok_or_else(Error::cut_off)? {
            next if next == 0 || !seen.insert(next) || seen.len() > MAX_PAGES_CHECKED => {
                return Ok(());
            }
            next => page = page.at(next).ok_or_else(Error::cut_off)?,
        }
    }
}

/// The size of a strip or tile.
fn piece_size(page: &Directory, size: Size) -> Result<Size> {
    let height = page.integer(tag::TILE_HEIGHT).or(page.integer(tag::ROWS_PER_STRIP));
    let height = height.filter(|&rows| rows > 0).unwrap_or(u64::MAX).min(size.height.into());
    let width = page.integer(tag::TILE_WIDTH).unwrap_or(size.width.into());
    // Padding is decoded too, so it must not multiply the pixels that the limit let through.
    if width == 0
        || width > MAX_SIDE.into()
        || height * width > 2 * size.pixels() as u64 + (1 << 24)
    {
        return Err(Error::unsound("its tiles do not fit the picture"));
    }
    Ok(Size { height: height as u32, width: width as u32 })
}

pub fn decode(content: &[u8], wanted: Size) -> Result<Canvas> {
    let (page, size) = first_page(content)?;
    check_whole(content, page)?;
    if page.integer(tag::COMPRESSION) == Some(method::OLD_JPEG) {
        let start = page.integer(tag::OLD_JPEG_OFFSET).or(page.integer(tag::STRIP_OFFSETS));
        let file = start.and_then(|start| content.get(start as usize..));
        let file = file.filter(|file| jpeg::dimensions(file) == Ok(size));
        return jpeg::decode(file.ok_or_else(|| unsupported("compression", 6))?, wanted);
    }
    let packing = Packing::read(&page)?;
    let mut interpreter = Interpreter::new(&page, &packing)?;
    let canvas = Canvas::new(size, interpreter.channels, wanted)?;
    let mut canvas = canvas.with_profile(page.bytes(tag::COLOR_PROFILE));

    let piece = piece_size(&page, size)?;
    let (down, across) = (size.height.div_ceil(piece.height), size.width.div_ceil(piece.width));
    let used = interpreter.samples_used;
    let planes = 0..if packing.is_planar { used } else { 1 };
    let per_plane = down as usize * across as usize;
    let mut planes: Vec<_> =
        planes.map(|plane| pieces(content, page).skip(plane * per_plane)).collect();
    let row_length = size.columns() * used;
    let mut band = zeroed(piece.rows() * row_length)?;
    for top in (0..size.height).step_by(piece.rows()) {
        let piece = Size { height: piece.height.min(size.height - top), ..piece };
        for (plane, pieces) in planes.iter_mut().enumerate() {
            for left in (0..size.columns()).step_by(piece.columns()) {
                let data = pieces.next().ok_or_else(|| Error::unsound("strips are missing"))??;
                let packed = compression::expand(&page, &packing, data, piece)?;
                let mut targets = band.chunks_exact_mut(row_length);
                packing.unpack(&packed, piece, |samples| {
                    let target = &mut targets.next().unwrap_or_default()[left * used..];
                    place(samples, packing.interleaved(), target, used, plane);
                });
            }
        }
        for row in band.chunks_exact(row_length).take(piece.rows()) {
            canvas.push_row(interpreter.pixels(row));
        }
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
