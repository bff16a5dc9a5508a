//! GIF, through the `gif` crate. An animation stands for its first frame.

use std::collections::HashMap;

use color_quant::NeuQuant;
use gif::{DecodeOptions, Decoder, DecodingError, Frame};

use super::canvas::Canvas;
use super::stream::{Input, Output, Written, read_failure};
use crate::limits::zeroed;
use crate::{Channels, Error, Raster, Result, Size, interrupt};

/// Pixels from which a palette is learned.
const PALETTE_SAMPLE: usize = 50_000;

/// Bits of the first LZW codes, which is enough for any palette.
const CODE_SIZE: u8 = 8;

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
    let reach = |screen: u16, start: u16, length: u16| {
        u32::from(screen).max(u32::from(start) + u32::from(length))
    };
    let height = reach(decoder.height(), frame.top, frame.height);
    let width = reach(decoder.width(), frame.left, frame.width);
    Ok((decoder, frame, Size { height, width }))
}

pub fn dimensions(content: &[u8]) -> Result<Size> {
    Ok(open(content)?.2)
}

/// Steps over every frame without decoding it. Only the last byte, the trailer, may be missing.
fn check_whole(mut rest: &[u8]) -> Option<()> {
    let palette_length = |flags: u8| if flags & 0x80 == 0 { 0 } else { 6 << (flags & 7) };
    let flags = rest.split_off(..13)?[10];
    rest.split_off(..palette_length(flags))?;
    loop {
        interrupt::check();
        let header_length = match rest.split_off_first() {
            Some(b',') => 10 + palette_length(*rest.get(8)?),
            Some(b'!') => 1,
            Some(b';') | None => return Some(()),
            Some(_) => continue,
        };
        rest.split_off(..header_length)?;
        while let length @ 1.. = *rest.split_off_first()? {
            rest.split_off(..usize::from(length))?;
        }
    }
}

pub fn decode(content: &[u8], wanted: Size) -> Result<Canvas> {
    check_whole(content).ok_or_else(Error::cut_off)?;
    let (mut decoder, frame, size) = open(content)?;
    let mut palette = [[0, 0, 0, 255]; 256];
    for (entry, rgb) in palette.iter_mut().zip(decoder.palette().map_err(fault)?.chunks_exact(3)) {
        entry[..3].copy_from_slice(rgb);
    }
    if let Some(index) = frame.transparent {
        palette[usize::from(index)][3] = 0;
    }
    let [top, left, height, width] =
        [frame.top, frame.left, frame.height, frame.width].map(usize::from);
    let mut indices = zeroed(height * width)?;
    decoder.read_into_buffer(&mut indices).map_err(fault)?;

    // What the frame leaves uncovered has the background colour, unless the picture is to be clear.
    let background = match (frame.transparent, decoder.global_palette(), decoder.bg_color()) {
        (Some(_), _, _) => [0; 4],
        (None, Some(global), Some(index)) => {
            let [red, green, blue] = global.as_chunks().0.get(index).copied().unwrap_or_default();
            [red, green, blue, 255]
        }
        _ => palette[0],
    };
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

/// The colour of each pixel, or `None` where it is more clear than opaque.
fn colors(raster: &Raster) -> impl Iterator<Item = Option<[u8; 3]>> {
    raster.rows().flat_map(|row| row.chunks_exact(raster.channels.count())).map(|pixel| {
        let [red, green, blue, alpha] = raster.channels.to_rgba(pixel);
        (alpha >= 128).then_some([red, green, blue])
    })
}

/// A palette and each pixel's index in it. `None` is the clear entry.
type Indexed = (Vec<Option<[u8; 3]>>, Vec<u8>);

/// Keeps every colour, if there are no more than a palette holds.
fn index_exactly(raster: &Raster) -> Result<Option<Indexed>> {
    let (mut palette, mut indices) = (Vec::new(), zeroed(raster.size.pixels())?);
    let (mut known, mut last) = (HashMap::new(), None);
    for (color, index) in colors(raster).zip(&mut indices) {
        let found = match last {
            Some((previous, found)) if previous == color => found,
            _ => *known.entry(color).or_insert_with(|| {
                palette.push(color);
                palette.len() - 1
            }),
        };
        let Ok(found_index) = u8::try_from(found) else { return Ok(None) };
        (*index, last) = (found_index, Some((color, found)));
    }
    Ok(Some((palette, indices)))
}

fn index_approximately(raster: &Raster) -> Result<Indexed> {
    const CLEAR: u8 = 255;
    let step = (raster.size.pixels() / PALETTE_SAMPLE) | 1;
    let opaque = colors(raster).flatten().step_by(step);
    let sample: Vec<u8> = opaque.flat_map(|[r, g, b]| [r, g, b, 255]).collect();
    // The network needs many lessons to settle, however few pixels there are.
    let sample = sample.repeat((4 * PALETTE_SAMPLE).div_ceil(sample.len()));
    let network = NeuQuant::new(2, CLEAR.into(), &sample);
    let mut palette: Vec<_> =
        network.color_map_rgb().as_chunks().0.iter().copied().map(Some).collect();
    if raster.channels.has_alpha() {
        palette.push(None);
    }
    // The search is slow, so colours that agree in their upper six bits share its answer.
    let mut nearest = vec![CLEAR; 1 << 18];
    let mut indices = zeroed(raster.size.pixels())?;
    for (color, index) in colors(raster).zip(&mut indices) {
        *index = color.map_or(CLEAR, |rgb @ [r, g, b]| {
            let known = &mut nearest[rgb.iter().fold(0, |key, &v| key << 6 | usize::from(v >> 2))];
            if *known == CLEAR {
                *known = network.index_of(&[r, g, b, 255]) as u8;
            }
            *known
        });
    }
    Ok((palette, indices))
}

pub fn encode(raster: &Raster, output: &mut Output) -> Written {
    let (palette, indices) =
        index_exactly(raster)?.map_or_else(|| index_approximately(raster), Ok)?;
    // The `gif` crate would compress the frame in one step that cannot be cancelled.
    let mut compressed = Output::default();
    compressed.bytes.push(CODE_SIZE);
    let mut lzw = weezl::encode::Encoder::new(weezl::BitOrder::Lsb, CODE_SIZE);
    let mut stream = lzw.into_stream(&mut compressed);
    stream.set_buffer_size(1 << 16);
    let status = stream.encode_all(Input::new(&indices)).status;
    let (width, height) = (raster.size.width as u16, raster.size.height as u16);
    let frame = Frame {
        width,
        height,
        transparent: palette.iter().position(Option::is_none).map(|index| index as u8),
        buffer: compressed.finish(status.map_err(Into::into))?.into(),
        ..Frame::default()
    };
    let entries: Vec<u8> = palette.iter().flat_map(|color| color.unwrap_or([255; 3])).collect();
    let mut encoder = gif::Encoder::new(output, width, height, &entries)?;
    encoder.write_lzw_pre_encoded_frame(&frame)?;
    Ok(encoder.into_inner().map(drop)?)
}
