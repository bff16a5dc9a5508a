//! GIF, through the `gif` crate.

mod write;

use gif::{DecodeOptions, Decoder, DecodingError, DisposalMethod, Frame};
use memchr::memmem;

pub use self::write::encode;
use super::animation::{Disposal, Placement, Screen};
use super::canvas::Canvas;
use super::embedded::{Embedded, Scheme};
use super::stream::{Input, read_failure};
use crate::limits::zeroed;
use crate::{Channels, Error, Raster, Result, Size, interrupt};

fn fault(error: DecodingError) -> Error {
    match error {
        DecodingError::Io(error) => read_failure(error),
        other => Error::unsound(other),
    }
}

/// The screen grows to hold the first frame, as it does in browsers.
fn open(content: &[u8]) -> Result<(Decoder<Input<'_>>, Frame<'static>, Size)> {
    let mut options = DecodeOptions::new();
    options.allow_unknown_blocks(true);
    let mut decoder = options.read_info(Input::new(content)).map_err(fault)?;
    let frame = decoder.next_frame_info().map_err(fault)?.cloned();
    let frame = frame.ok_or_else(|| Error::unsound("it has no frame"))?;
    let side = |screen: u16, start: u16, length: u16| {
        u32::from(screen).max(u32::from(start) + u32::from(length))
    };
    let height = side(decoder.height(), frame.top, frame.height);
    let width = side(decoder.width(), frame.left, frame.width);
    Ok((decoder, frame, Size { height, width }))
}

pub fn dimensions(content: &[u8]) -> Result<Size> {
    Ok(open(content)?.2)
}

/// XMP stands in its extension as plain text, which a one and then 255 follow.
pub fn find_metadata<'a>(content: &'a [u8], found: &mut Embedded<'a>) {
    const LABEL: &[u8] = b"!\xFF\x0BXMP DataXMP";
    let text = memmem::find(content, LABEL).map(|start| &content[start + LABEL.len()..]);
    found.add(Scheme::Xmp, text.and_then(|text| Some(&text[..memmem::find(text, b"\x01\xFF")?])));
}

pub fn frame_count(content: &[u8]) -> Result<usize> {
    count_whole_frames(content).ok_or_else(Error::cut_off)
}

/// Steps over every frame without decoding it. Only the last byte, the trailer, may be missing.
fn count_whole_frames(mut rest: &[u8]) -> Option<usize> {
    let mut count = 0;
    let palette_length = |flags: u8| if flags & 0x80 == 0 { 0 } else { 6 << (flags & 7) };
    let flags = rest.split_off(..13)?[10];
    rest.split_off(..palette_length(flags))?;
    loop {
        interrupt::check();
        let header_length = match rest.split_off_first() {
            Some(b',') => {
                count += 1;
                10 + palette_length(*rest.get(8)?)
            }
            Some(b'!') => 1,
            Some(b';') | None => return Some(count),
            Some(_) => continue,
        };
        rest.split_off(..header_length)?;
        while let length @ 1.. = *rest.split_off_first()? {
            rest.split_off(..usize::from(length))?;
        }
    }
}

fn palette(decoder: &Decoder<Input>, frame: &Frame) -> Result<[[u8; 4]; 256]> {
    let mut palette = [[0, 0, 0, 255]; 256];
    for (entry, rgb) in palette.iter_mut().zip(decoder.palette().map_err(fault)?.chunks_exact(3)) {
        entry[..3].copy_from_slice(rgb);
    }
    if let Some(index) = frame.transparent {
        palette[usize::from(index)][3] = 0;
    }
    Ok(palette)
}

/// What no frame covers has the background colour, unless the first frame has transparency.
fn background(decoder: &Decoder<Input>, first: &Frame) -> Result<[u8; 4]> {
    Ok(match (first.transparent, decoder.global_palette(), decoder.bg_color()) {
        (Some(_), _, _) => [0; 4],
        (None, Some(global), Some(index)) => {
            let [red, green, blue] = global.as_chunks().0.get(index).copied().unwrap_or_default();
            [red, green, blue, 255]
        }
        _ => palette(decoder, first)?[0],
    })
}

pub fn decode(content: &[u8], frame: usize, wanted: Size) -> Result<Canvas> {
    frame_count(content)?;
    match frame {
        0 => decode_first_frame(content, wanted),
        _ => Canvas::of(decode_later_frame(content, frame)?, wanted),
    }
}

/// It needs no screen, and so only a byte of memory for each pixel.
fn decode_first_frame(content: &[u8], wanted: Size) -> Result<Canvas> {
    let (mut decoder, frame, size) = open(content)?;
    let (palette, background) = (palette(&decoder, &frame)?, background(&decoder, &frame)?);
    let [top, left, height, width] =
        [frame.top, frame.left, frame.height, frame.width].map(usize::from);
    let mut indices = zeroed(height * width)?;
    decoder.read_into_buffer(&mut indices).map_err(fault)?;

    let channels = Channels::new(true, frame.transparent.is_some());
    let count = channels.count();
    let mut canvas = Canvas::new(size, channels, wanted)?;
    let blank = background[..count].repeat(size.columns());
    let mut row = blank.clone();
    for y in 0..size.rows() {
        row.copy_from_slice(&blank);
        if (top..top + height).contains(&y) {
            let line = &indices[(y - top) * width..][..width];
            for (pixel, &index) in row[left * count..].chunks_exact_mut(count).zip(line) {
                pixel.iter_mut().zip(palette[usize::from(index)]).for_each(|(to, from)| *to = from);
            }
        }
        canvas.push_row(&row);
    }
    Ok(canvas)
}

/// The frames that follow the first are drawn over it.
fn decode_later_frame(content: &[u8], number: usize) -> Result<Raster> {
    let (mut decoder, mut frame, size) = open(content)?;
    let mut screen = Screen::new(size, background(&decoder, &frame)?)?;
    for _ in 0..number {
        let (pixels, placement) = read_frame(&mut decoder, &frame, size)?;
        screen.pass(&pixels, &placement)?;
        frame = decoder.next_frame_info().map_err(fault)?.ok_or_else(Error::cut_off)?.clone();
    }
    let (pixels, placement) = read_frame(&mut decoder, &frame, size)?;
    screen.finish(&pixels, &placement)
}

fn read_frame(
    decoder: &mut Decoder<Input>,
    frame: &Frame,
    screen: Size,
) -> Result<(Raster, Placement)> {
    let size = Size { height: frame.height.into(), width: frame.width.into() };
    // It may stick out of the screen, but not so far as to get round the limit on pixels.
    if size.pixels() > 4 * screen.pixels() {
        return Err(Error::unsound("a frame does not fit the picture"));
    }
    let (palette, mut indices) = (palette(decoder, frame)?, zeroed(size.pixels())?);
    decoder.read_into_buffer(&mut indices).map_err(fault)?;
    let mut pixels = zeroed::<[u8; 4]>(size.pixels())?;
    pixels.iter_mut().zip(indices).for_each(|(pixel, index)| *pixel = palette[usize::from(index)]);
    let disposal = match frame.dispose {
        DisposalMethod::Background => Disposal::Clear,
        DisposalMethod::Previous => Disposal::Restore,
        DisposalMethod::Any | DisposalMethod::Keep => Disposal::Keep,
    };
    let placement =
        Placement { top: frame.top.into(), left: frame.left.into(), blends: true, disposal };
    Ok((Raster::new(size, Channels::Rgba, pixels.into_flattened()), placement))
}
