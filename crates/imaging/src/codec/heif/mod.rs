//! HEIC and AVIF, which are the pictures of two video codecs in one container.
//!
//! Phones code a photograph as a grid of tiles. One row of them is decoded at a time, so a
//! thumbnail needs memory for no more, and a cancel request is answered between any two tiles.

#[cfg(feature = "avif")]
mod av1;
mod container;
#[cfg(feature = "heic")]
mod hevc;
mod planes;
mod signal;
mod track;

use heifer_isobmff::{HeifFile, ItemId};

use self::container::{Composition, Layer};
use self::planes::{Converter, Planes};
use self::signal::Signal;
use super::canvas::Canvas;
use super::embedded::{Embedded, Scheme};
use crate::error::contain;
use crate::limits::{MAX_SIDE, ensure_memory, zeroed};
use crate::orientation::Orientation;
use crate::raster::unpremultiply;
use crate::{Channels, Error, Result, Size, interrupt};

/// The decoders keep the planes in 16 bits, a copy for their filters, and records of each block.
const WORKING_BYTES_PER_PIXEL: usize = 16;

/// Codecs round a picture up to whole blocks of at most this side.
const BLOCK_SIDE: usize = 128;

pub fn find_metadata(content: &[u8], found: &mut Embedded) {
    _ = contain(|| {
        let file = container::parse(content)?;
        found.add(Scheme::Exif, file.exif(file.primary_id).ok().flatten());
        found.add(Scheme::Xmp, file.xmp(file.primary_id).ok().flatten());
        Ok(())
    });
}

pub fn page_count(content: &[u8]) -> Result<usize> {
    match track::samples(content, track::COLOR) {
        Some(frames) => Ok(frames.len()),
        None => Ok(container::pictures(&container::parse(content)?).len()),
    }
}

/// The frames of an animation are composed as its primary picture is.
fn open(content: &[u8], page: usize) -> Result<(HeifFile<'_>, Composition)> {
    let file = container::parse(content)?;
    let id = match page > 0 && track::samples(content, track::COLOR).is_none() {
        true => *container::pictures(&file).get(page).ok_or_else(Error::cut_off)?,
        false => file.primary_id,
    };
    let composition = Composition::read(&file, id)?;
    Ok((file, composition))
}

pub fn geometry(content: &[u8], page: usize) -> Result<(Size, Orientation)> {
    open(content, page).map(|(_, whole)| (whole.size, whole.orientation))
}

pub fn decode(content: &[u8], page: usize, wanted: Size) -> Result<Canvas> {
    let (file, whole) = open(content, page)?;
    // What is cropped away is decoded too, so it must not multiply the pixels that the limit let through.
    let is_modest = |layer: &Layer| {
        layer.coded_pixels() <= 4 * whole.size.pixels() + (1 << 22)
            && layer.size.longer_side() <= MAX_SIDE
    };
    if !whole.alpha.iter().chain([&whole.color]).all(is_modest) {
        return Err(Error::unsound("its tiles do not fit the picture"));
    }
    let frames = |handler| {
        let mut frames = track::samples(content, handler).filter(|_| page > 0)?;
        frames.truncate(page + 1);
        Some(frames)
    };
    let mut colors = Rows::new(&file, &whole.color, frames(track::COLOR), Signal::tone_curve)?;
    let opacities =
        whole.alpha.as_ref().map(|alpha| Rows::new(&file, alpha, frames(track::ALPHA), |_| None));
    let mut opacities = opacities.transpose()?;
    let (signal, count) = (colors.signal, colors.count);
    let channels = Channels::new(count > 1, opacities.is_some());
    let profile = whole
        .profile
        .clone()
        .filter(|_| signal.tone_curve().is_none())
        .or_else(|| signal.profile());
    let mut canvas = Canvas::new(whole.size, channels, wanted)?.with_profile(profile.as_deref());
    canvas.is_lossy = !signal.is_rgb();

    let ((top, left), full) = (whole.corner, whole.color.size);
    let mut row = zeroed(whole.size.columns() * channels.count())?;
    for y in top..top + whole.size.rows() {
        let colors = &colors.row(y)?[left * count..][..whole.size.columns() * count];
        let Some(opacities) = &mut opacities else {
            canvas.push_row(colors);
            continue;
        };
        // Transparency may have a resolution of its own.
        let (own, step) = (opacities.layer.size, opacities.count);
        let opacities = opacities.row(y * own.rows() / full.rows())?;
        for (x, (pixel, color)) in
            (left..).zip(row.chunks_exact_mut(count + 1).zip(colors.chunks_exact(count)))
        {
            pixel[..count].copy_from_slice(color);
            pixel[count] = opacities[x * own.columns() / full.columns() * step];
        }
        if whole.is_premultiplied {
            unpremultiply(&mut row, channels);
        }
        canvas.push_row(&row);
    }
    Ok(canvas)
}

/// Hands out the rows of a layer from the top, decoding each row of tiles when it is reached.
struct Rows<'a> {
    file: &'a HeifFile<'a>,
    layer: &'a Layer,
    band: Vec<Planes>,
    band_number: usize,
    signal: Signal,
    converter: Converter,
    /// Samples in a pixel.
    count: usize,
    pixels: Vec<u8>,
}

impl<'a> Rows<'a> {
    /// The last of `frames`, if any are given, stands in for the layer's own picture.
    fn new(
        file: &'a HeifFile<'a>,
        layer: &'a Layer,
        frames: Option<Vec<&[u8]>>,
        tone_curve: fn(Signal) -> Option<Vec<u8>>,
    ) -> Result<Self> {
        let band = decode_band(file, layer, 0, frames.as_deref())?;
        let signal = layer.signal.unwrap_or(band[0].signal);
        let count = if band[0].chroma.is_some() { 3 } else { 1 };
        let (converter, pixels) =
            (Converter::new(signal, tone_curve(signal)), zeroed(layer.size.columns() * count)?);
        Ok(Self { file, layer, band, band_number: 0, signal, converter, count, pixels })
    }

    fn row(&mut self, y: usize) -> Result<&[u8]> {
        let tile = self.layer.tile;
        if y / tile.rows() != self.band_number {
            self.band_number = y / tile.rows();
            self.band.clear();
            self.band = decode_band(self.file, self.layer, self.band_number, None)?;
        }
        for (planes, pixels) in
            self.band.iter().zip(self.pixels.chunks_mut(tile.columns() * self.count))
        {
            if planes.chroma.is_some() != (self.count > 1) {
                return Err(Error::unsound("only some of its tiles have color"));
            }
            self.converter.convert(planes, y % tile.rows(), pixels);
        }
        Ok(&self.pixels)
    }
}

fn decode_band(
    file: &HeifFile,
    layer: &Layer,
    number: usize,
    frames: Option<&[&[u8]]>,
) -> Result<Vec<Planes>> {
    let max_pixels = (layer.tile.rows() + BLOCK_SIDE) * (layer.tile.columns() + BLOCK_SIDE);
    let tiles = layer.tiles[number * layer.columns..][..layer.columns].iter().map(|&id| {
        interrupt::check();
        ensure_memory(max_pixels * WORKING_BYTES_PER_PIXEL)?;
        let planes = decode_tile(file, id, frames, max_pixels)?;
        match layer.tile.fits(planes.luma.size) {
            true => Ok(planes),
            false => Err(Error::unsound("a tile is smaller than its header says")),
        }
    });
    tiles.collect()
}

fn decode_tile(
    file: &HeifFile,
    id: ItemId,
    frames: Option<&[&[u8]]>,
    max_pixels: usize,
) -> Result<Planes> {
    let coding = file.item(id).map_err(container::fault)?.item_type;
    match (&coding.0, frames) {
        #[cfg(feature = "heic")]
        (b"hvc1", None) => hevc::decode(file, id, max_pixels),
        #[cfg(feature = "avif")]
        (b"av01", None) => {
            av1::decode(&[&file.item_data(id).map_err(container::fault)?], max_pixels)
        }
        #[cfg(feature = "avif")]
        (b"av01", Some(frames)) => av1::decode(frames, max_pixels),
        _ => Err(Error::unsound(format!(
            "pictures of the kind {} are not supported",
            coding.0.escape_ascii()
        ))),
    }
}
