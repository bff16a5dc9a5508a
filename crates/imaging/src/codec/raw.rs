//! The RAW files of cameras. The sensor's values are not developed: the picture has the sensor's
//! size, and the pixels of the largest preview that the camera put in the file.

use std::cmp::Reverse;

use memchr::memmem;

use super::canvas::Canvas;
use super::embedded::Embedded;
use super::{jpeg, tiff};
use crate::camera::{Camera, directories, holds_sensor_values};
use crate::directory::{Directory, tag};
use crate::{Condition, Error, PixelLimit, Result, Size};

/// The number and width of the upright slices in which Canon stores a sensor, and the last's width.
const CANON_SLICES: u16 = 0xC640;
const PANASONIC_SENSOR_WIDTH: u16 = 2;
const PANASONIC_SENSOR_HEIGHT: u16 = 3;
const PANASONIC_PREVIEW: u16 = 0x2E;

/// Bytes that only look like the start of a JPEG occur about once in 16 MB.
const MAX_JPEG_STARTS: usize = 64;
const MAX_PREVIEWS_TRIED: usize = 8;

/// A preview whose proportions differ from the sensor's by such a factor shows a central part of
/// it. A smaller difference is the sensor's masked margin.
const CROPS: std::ops::RangeInclusive<f64> = 1.04..=1.6;

fn first_directory(content: &[u8]) -> Result<Directory<'_>> {
    tiff::page(content, 0)
}

pub fn dimensions(content: &[u8], camera: Camera) -> Result<Size> {
    let first = first_directory(content)?;
    let side = |tag| u32::try_from(first.integer(tag)?).ok();
    let sensor = match camera {
        Camera::Canon => directories(first).find_map(|sliced| canon_sensor(content, sliced)),
        Camera::Panasonic => side(PANASONIC_SENSOR_HEIGHT)
            .zip(side(PANASONIC_SENSOR_WIDTH))
            .map(|(height, width)| Size { height, width }),
        _ => None,
    };
    let rank = |directory: &Directory| {
        (
            holds_sensor_values(*directory) && directory.size().pixels() > 0,
            directory.size().pixels(),
        )
    };
    Ok(sensor.unwrap_or_else(|| directories(first).max_by_key(rank).unwrap_or(first).size()))
}

/// Only the header of the lossless JPEG tells how many values the slices hold.
fn canon_sensor(content: &[u8], sliced: Directory) -> Option<Size> {
    let slices: Vec<_> =
        sliced.integers(CANON_SLICES).take(3).map(|number| number & 0xFFFF).collect();
    let &[count, width, last_width] = &slices[..] else { return None };
    let grid = jpeg::sample_grid(tiff::pieces(content, sliced).next()?.ok()?.rest)?;
    let width = count * width + last_width;
    let height = (grid.pixels() as u64).checked_div(width)?;
    PixelLimit::NONE.admit(height, width).ok()
}

pub fn find_metadata<'a>(content: &'a [u8], camera: Camera, found: &mut Embedded<'a>) {
    if camera != Camera::Panasonic {
        return tiff::find_metadata(content, found);
    }
    // Its own directory gives other meanings to TIFF's numbers.
    let preview = first_directory(content).ok().and_then(|first| first.bytes(PANASONIC_PREVIEW));
    jpeg::find_metadata(preview.unwrap_or_default(), found);
}

enum Preview<'a> {
    Page(Directory<'a>),
    Jpeg(&'a [u8]),
}

/// Makers list previews in private directories too, so the file is also searched for them. Not so a
/// DNG, which lists all, and whose tiles would be found.
fn previews<'a>(
    content: &'a [u8],
    camera: Camera,
    first: Directory<'a>,
) -> Vec<(Size, Preview<'a>)> {
    let is_picture = |directory: &Directory| {
        let role = directory.integer(tag::SUBFILE_TYPE).unwrap_or(0) & 0xFFFF;
        role <= tag::REDUCED_COPY && !holds_sensor_values(*directory) && !has_own_layout(camera)
    };
    let pages =
        directories(first).filter(is_picture).map(|page| (page.size(), Preview::Page(page)));
    let listed = directories(first).filter_map(|directory| directory.integer(tag::OLD_JPEG_OFFSET));
    let searched = if camera == Camera::Dng { &[] } else { content };
    let found = memmem::find_iter(searched, b"\xFF\xD8\xFF").take(MAX_JPEG_STARTS);
    let files =
        listed.map(|start| start as usize).chain(found).filter_map(|start| content.get(start..));
    let jpegs = files.filter_map(|file| Some((jpeg::dimensions(file).ok()?, Preview::Jpeg(file))));
    pages.chain(jpegs).collect()
}

/// These call the sensor's values a grey picture, and give wrong byte counts for them.
fn has_own_layout(camera: Camera) -> bool {
    matches!(camera, Camera::Olympus | Camera::Panasonic)
}

pub fn decode(content: &[u8], camera: Camera, wanted: Size) -> Result<Canvas> {
    let (first, sensor) = (first_directory(content)?, dimensions(content, camera)?);
    let mut pieces = directories(first).flat_map(|directory| tiff::pieces(content, directory));
    if !has_own_layout(camera)
        && pieces.any(|piece| !piece.is_ok_and(|piece| piece.stated.is_some()))
    {
        return Err(Error::cut_off());
    }
    let mut previews = previews(content, camera, first);
    // The limit on pixels has let only the sensor's size through.
    previews.retain(|(size, _)| (1..=2 * sensor.pixels()).contains(&size.pixels()));
    previews.sort_by_key(|(size, _)| Reverse(size.pixels()));
    for (size, preview) in previews.into_iter().take(MAX_PREVIEWS_TRIED) {
        let decoded = match preview {
            Preview::Page(page) => tiff::decode_page(content, page, wanted),
            Preview::Jpeg(file) => jpeg::decode(file, wanted),
        };
        match decoded {
            Err(Error { condition: Condition::IllegalFormat, .. }) => {}
            decoded => return framed(decoded?, size, sensor),
        }
    }
    Err(Error::unsound("it has no preview that can be read"))
}

/// Puts a preview that the camera cropped, as to 16:9, between black bars.
fn framed(mut canvas: Canvas, preview: Size, sensor: Size) -> Result<Canvas> {
    let aspect = |size: Size| f64::from(size.width) / f64::from(size.height);
    let wider = aspect(preview) / aspect(sensor);
    let [down, across] =
        [wider, 1.0 / wider].map(|factor| if CROPS.contains(&factor) { factor } else { 1.0 });
    canvas.is_lossy = true;
    if down == across {
        return Ok(canvas);
    }
    let damage = std::mem::take(&mut canvas.damage);
    let (raster, _) = canvas.finish()?;
    let grown = |side: u32, factor: f64| (f64::from(side) * factor).round() as u32;
    let size =
        Size { height: grown(raster.size.height, down), width: grown(raster.size.width, across) };
    let mut whole = raster.blank(size, raster.channels)?;
    let top = (size.rows() - raster.size.rows()) / 2;
    let left = (size.columns() - raster.size.columns()) / 2 * raster.channels.count();
    for (row, inner) in whole.rows_mut().skip(top).zip(raster.rows()) {
        row[left..][..inner.len()].copy_from_slice(inner);
    }
    let mut canvas = Canvas::of(whole, size)?;
    (canvas.is_lossy, canvas.damage) = (true, damage);
    Ok(canvas)
}
