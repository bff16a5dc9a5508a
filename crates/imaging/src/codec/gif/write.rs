//! Writes a GIF of one frame, with a palette made for it.

use std::collections::HashMap;

use color_quant::NeuQuant;
use gif::Frame;

use crate::codec::stream::{Input, Output, Written};
use crate::limits::zeroed;
use crate::{Raster, Result};

/// Pixels from which a palette is learned.
const PALETTE_SAMPLE: usize = 50_000;

/// Bits of the first LZW codes, which is enough for any palette.
const CODE_SIZE: u8 = 8;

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
