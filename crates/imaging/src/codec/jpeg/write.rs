//! Writes a baseline JFIF file, one row of units at a time.

use std::io::{self, Write};

use super::coder::{BitWriter, BlockCoder};
use super::cosine::ZIGZAG;
use super::examples;
use super::segments::marker;
use crate::codec::stream::{Output, Written};
use crate::codec::vector::widened;
use crate::{Raster, interrupt};

/// From this quality on, chroma keeps its full resolution.
const FULL_CHROMA_QUALITY: u8 = 90;

/// The bytes of a colour profile that fit one segment.
const PROFILE_PIECE: usize = 65_519;

fn write_segment(output: &mut Output, code: u8, parts: &[&[u8]]) -> io::Result<()> {
    let payload = parts.concat();
    output.write_all(
        &[&[0xFF, code], &(payload.len() as u16 + 2).to_be_bytes(), &payload[..]].concat(),
    )
}

/// `luma_blocks` is the number of luma blocks along a side of a unit.
fn write_header(
    raster: &Raster,
    quality: u8,
    luma_blocks: u8,
    output: &mut Output,
) -> io::Result<()> {
    let count = raster.channels.count();
    output.write_all(&[0xFF, marker::START])?;
    let dots =
        raster.resolution.map_or([1.0; 2], |resolution| [resolution.across, resolution.down]);
    let dots = dots.map(|dots| (dots.round() as u16).to_be_bytes());
    let version_and_unit = [1, 1, raster.resolution.is_some().into()];
    write_segment(
        output,
        marker::APPLICATION,
        &[b"JFIF\0", &version_and_unit, dots.as_flattened(), &[0, 0]],
    )?;
    let pieces = raster.profile.as_deref().unwrap_or_default().chunks(PROFILE_PIECE);
    for (number, piece) in (1..=u8::MAX).zip(pieces.clone()) {
        write_segment(
            output,
            marker::APPLICATION + 2,
            &[b"ICC_PROFILE\0", &[number, pieces.len() as u8], piece],
        )?;
    }
    for table in 0..count.min(2) {
        let steps = examples::steps(table, quality);
        let steps = ZIGZAG.map(|(down, across)| steps[usize::from(down)][usize::from(across)]);
        write_segment(output, marker::QUANTIZATION_TABLES, &[&[table as u8], &steps])?;
    }
    let [height, width] =
        [raster.size.height, raster.size.width].map(|side| (side as u16).to_be_bytes());
    let components = [[1, luma_blocks * 0x11, 0], [2, 0x11, 1], [3, 0x11, 1]];
    let frame: [&[u8]; 5] =
        [&[8], &height, &width, &[count as u8], components[..count].as_flattened()];
    write_segment(output, marker::BASELINE_FRAME, &frame)?;
    for (class, table) in (0..count.min(2)).flat_map(|table| [(0, table), (1, table)]) {
        let (counts, symbols) = examples::huffman(class, table);
        write_segment(
            output,
            marker::HUFFMAN_TABLES,
            &[&[(class << 4 | table) as u8], &counts, &symbols],
        )?;
    }
    let members = [[1, 0], [2, 0x11], [3, 0x11]];
    write_segment(
        output,
        marker::SCAN,
        &[&[count as u8], members[..count].as_flattened(), &[0, 63, 0]],
    )
}

/// The raster must be grey or RGB.
pub fn encode(raster: &Raster, quality: u8, output: &mut Output) -> Written {
    let count = raster.channels.count();
    let luma_blocks = if count == 3 && quality < FULL_CHROMA_QUALITY { 2 } else { 1 };
    write_header(raster, quality, luma_blocks as u8, output)?;
    let side = 8 * luma_blocks;
    let width = raster.size.columns().next_multiple_of(side);
    let mut planes = [(); 3].map(|()| vec![0.0; side * width]);
    let mut coders = [0, 1, 1].map(|table| BlockCoder::new(table, quality));
    let mut bits = BitWriter::for_blocks(3 * side * width / 64);
    for top in (0..raster.size.rows()).step_by(side) {
        interrupt::check();
        widened(
            #[inline(always)]
            || {
                fill_planes(raster, top, width, &mut planes);
                let [luma, chromas @ ..] = &mut planes;
                if luma_blocks == 2 {
                    for chroma in chromas.iter_mut() {
                        halve(chroma, width);
                    }
                }
                for left in (0..width).step_by(side) {
                    for block in 0..luma_blocks * luma_blocks {
                        coders[0].code(
                            &luma[block / 2 * 8 * width + left + block % 2 * 8..],
                            width,
                            &mut bits,
                        );
                    }
                    for (coder, chroma) in coders[1..count].iter_mut().zip(&*chromas) {
                        coder.code(&chroma[left / luma_blocks..], width, &mut bits);
                    }
                }
            },
        );
        bits.drain(output)?;
    }
    bits.pad();
    bits.drain(output)?;
    Ok(output.write_all(&[0xFF, marker::END])?)
}

/// Luma and chroma, centred on zero. The last row and column are repeated to fill the units.
#[inline(always)]
fn fill_planes(raster: &Raster, top: usize, width: usize, [luma, blue, red]: &mut [Vec<f32>; 3]) {
    let rows = luma
        .chunks_exact_mut(width)
        .zip(blue.chunks_exact_mut(width))
        .zip(red.chunks_exact_mut(width));
    for (y, ((luma, blue), red)) in (top..).zip(rows) {
        let row = &raster.samples[y.min(raster.size.rows() - 1) * raster.row_length()..]
            [..raster.row_length()];
        if raster.channels.has_color() {
            let targets = luma.iter_mut().zip(blue.iter_mut()).zip(red.iter_mut());
            for (((luma, blue), red), &[r, g, b]) in targets.zip(row.as_chunks().0) {
                let (r, g, b) = (f32::from(r), f32::from(g), f32::from(b));
                let gray = 0.299 * r + 0.587 * g + 0.114 * b;
                (*luma, *blue, *red) =
                    (gray - 128.0, (b - gray) * (1.0 / 1.772), (r - gray) * (1.0 / 1.402));
            }
        } else {
            luma.iter_mut().zip(row).for_each(|(luma, &gray)| *luma = f32::from(gray) - 128.0);
        }
        for line in [luma, blue, red] {
            let (inside, padding) = line.split_at_mut(raster.size.columns());
            padding.fill(inside[inside.len() - 1]);
        }
    }
}

/// Averages squares of four samples into the top left quarter of the plane.
#[inline(always)]
fn halve(plane: &mut [f32], width: usize) {
    let mut means = vec![0.0; width / 2];
    for y in 0..8 {
        let (upper, lower) = plane[2 * y * width..].split_at(width);
        for (mean, ([a, b], [c, d])) in
            means.iter_mut().zip(upper.as_chunks().0.iter().zip(lower.as_chunks().0))
        {
            *mean = ((a + c) + (b + d)) * 0.25;
        }
        plane[y * width..][..width / 2].copy_from_slice(&means);
    }
}
