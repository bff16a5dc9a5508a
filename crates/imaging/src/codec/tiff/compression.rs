//! Decompresses one strip or tile.

use std::borrow::Cow;
use std::io::Read;

use flate2::bufread::ZlibDecoder;
use weezl::{BitOrder, LzwStatus};

use super::fax::{self, Coding};
use super::samples::Packing;
use super::tag::method::*;
use super::tag::{self, space, unsupported};
use crate::codec::jpeg;
use crate::codec::stream::{Input, STEP};
use crate::directory::Directory;
use crate::limits::{ensure_memory, zeroed};
use crate::{Error, Result, Size, interrupt};

/// The packed rows of a piece.
pub fn expand<'a>(
    page: &Directory,
    packing: &Packing,
    data: &'a [u8],
    piece: Size,
) -> Result<Cow<'a, [u8]>> {
    let method = page.integer(tag::COMPRESSION).unwrap_or(NONE);
    if method == JPEG && packing.bits == 8 {
        let tables = page.bytes(tag::JPEG_TABLES).unwrap_or_default();
        return jpeg::decode_tile(tables, data, piece, packing.interleaved()).map(Cow::Owned);
    }
    let subsampling = Subsampling::read(page, packing)?;
    let length = subsampling.map_or(packing.row_length(piece) * piece.rows(), |s| s.length(piece));
    let mut data = Cow::Borrowed(data);
    if page.integer(tag::FILL_ORDER) == Some(2) {
        ensure_memory(data.len())?;
        data.to_mut().iter_mut().for_each(|byte| *byte = byte.reverse_bits());
    }
    let damaged = || Error::unsound("a strip is damaged or too short");
    if method != NONE {
        let mut rows = zeroed(length)?;
        let is_bilevel = packing.bits * packing.interleaved() == 1;
        let mut fax = |coding| fax::decode(&data, coding, piece.columns(), &mut rows);
        match method {
            FAX_RUNS if is_bilevel => fax(Coding::Runs),
            FAX_GROUP3 if is_bilevel => {
                let is_mixed = page.integer(tag::GROUP3_OPTIONS).is_some_and(|bits| bits & 1 == 1);
                fax(Coding::Group3 { is_mixed })
            }
            FAX_GROUP4 if is_bilevel => fax(Coding::Group4),
            LZW => lzw(&data, &mut rows),
            DEFLATE | OLD_DEFLATE => ZlibDecoder::new(Input::new(&data)).read_exact(&mut rows).ok(),
            PACK_BITS => pack_bits(&data, &mut rows),
            other => return Err(unsupported("compression", other)),
        }
        .ok_or_else(damaged)?;
        data = Cow::Owned(rows);
    }
    if data.len() < length {
        return Err(damaged());
    }
    match subsampling {
        Some(subsampling) => subsampling.expand(&data, piece).map(Cow::Owned),
        None => Ok(data),
    }
}

fn lzw(mut data: &[u8], mut rows: &mut [u8]) -> Option<()> {
    // Files from before TIFF 6 pack their codes as GIF does.
    let mut decoder = match data {
        [0, second, ..] if second & 1 == 1 => weezl::decode::Decoder::new(BitOrder::Lsb, 8),
        _ => weezl::decode::Decoder::with_tiff_size_switch(BitOrder::Msb, 8),
    };
    while !rows.is_empty() {
        interrupt::check();
        let room = rows.len().min(32 * STEP);
        let step = decoder.decode_bytes(data, &mut rows[..room]);
        data.split_off(..step.consumed_in)?;
        rows.split_off_mut(..step.consumed_out)?;
        if !matches!(step.status, Ok(LzwStatus::Ok)) && step.consumed_out == 0 {
            return None;
        }
    }
    Some(())
}

fn pack_bits(mut data: &[u8], mut rows: &mut [u8]) -> Option<()> {
    while !rows.is_empty() {
        interrupt::check();
        let code = *data.split_off_first()? as i8;
        if code == i8::MIN {
            continue;
        }
        let run = rows.split_off_mut(..rows.len().min(usize::from(code.unsigned_abs()) + 1))?;
        match code {
            0.. => run.copy_from_slice(data.split_off(..run.len())?),
            _ => run.fill(*data.split_off_first()?),
        }
    }
    Some(())
}

/// Boxes of pixels that are stored as their lumas and then one pair of chromas.
#[derive(Clone, Copy)]
struct Subsampling {
    down: usize,
    across: usize,
}

impl Subsampling {
    fn read(page: &Directory, packing: &Packing) -> Result<Option<Self>> {
        let mut sides = page.integers(tag::SUBSAMPLING).chain([2, 2]).map(|side| side as usize);
        let is_luma_chroma = page.integer(tag::PHOTOMETRIC) == Some(space::LUMA_CHROMA);
        match (sides.next(), sides.next()) {
            _ if !is_luma_chroma || packing.samples_per_pixel == 1 => Ok(None),
            (Some(1), Some(1)) => Ok(None),
            (Some(across @ 1..=4), Some(down @ 1..=4))
                if (packing.interleaved(), packing.bits) == (3, 8) =>
            {
                Ok(Some(Self { down, across }))
            }
            _ => Err(Error::unsound("its kind of chroma subsampling is not supported")),
        }
    }

    fn length(self, piece: Size) -> usize {
        let boxes = piece.rows().div_ceil(self.down) * piece.columns().div_ceil(self.across);
        boxes * (self.down * self.across + 2)
    }

    fn expand(self, data: &[u8], piece: Size) -> Result<Vec<u8>> {
        let (lumas, boxes_across) =
            (self.down * self.across, piece.columns().div_ceil(self.across));
        let mut pixels = zeroed::<[u8; 3]>(piece.pixels())?;
        for (y, row) in pixels.chunks_exact_mut(piece.columns()).enumerate() {
            interrupt::check();
            for (x, pixel) in row.iter_mut().enumerate() {
                let stored =
                    &data[(y / self.down * boxes_across + x / self.across) * (lumas + 2)..];
                let luma = stored[y % self.down * self.across + x % self.across];
                *pixel = [luma, stored[lumas], stored[lumas + 1]];
            }
        }
        Ok(pixels.into_flattened())
    }
}
