//! Decompresses one strip or tile.

use std::borrow::Cow;
use std::io::Read;

use flate2::bufread::ZlibDecoder;
use ruzstd::decoding::{DEFAULT_MAX_WINDOW_SIZE, StreamingDecoder};
use weezl::{BitOrder, LzwStatus};

use super::fax::{self, Coding};
use super::layout::Piece;
use super::samples::Packing;
use super::subsampling::Subsampling;
use crate::codec::damage::Damage;
use crate::codec::jpeg;
use crate::codec::stream::{Input, STEP};
use crate::directory::Directory;
use crate::directory::tag::method::*;
use crate::directory::tag::{self, unsupported};
use crate::limits::{ensure_memory, zeroed};
use crate::{Error, Result, Size, interrupt};

/// No compression makes its input longer than this many times, and so many bytes.
const MAX_GROWTH: usize = 8;
const MAX_OVERHEAD: usize = 2048;

pub struct Expanded<'a> {
    /// Still packed.
    pub rows: Cow<'a, [u8]>,
    /// Of a fax, the lines that were made up.
    pub lost_lines: usize,
    pub damage: Damage,
}

impl Expanded<'_> {
    fn loss(&self) -> usize {
        self.lost_lines + usize::from(matches!(self.damage, Damage::Loss(_)))
    }
}

/// Byte counts are often wrong, so a piece that fails within its own is tried again without it.
pub fn expand<'a>(
    page: &Directory,
    packing: &Packing,
    piece: Piece<'a>,
    size: Size,
) -> Result<Expanded<'a>> {
    let stated = piece.stated.map(|data| expand_bytes(page, packing, data, size));
    let loss = match stated {
        Some(Ok(whole)) if whole.loss() == 0 => return Ok(whole),
        Some(Ok(ref damaged)) => damaged.loss(),
        Some(Err(_)) => usize::MAX,
        // A count past the end of the file is forgiven only if nothing is missing.
        None => 1,
    };
    let longest = MAX_GROWTH * packing.row_length(size) * size.rows() + MAX_OVERHEAD;
    match expand_bytes(page, packing, &piece.rest[..piece.rest.len().min(longest)], size) {
        Ok(mut better) if better.loss() < loss => {
            better.damage.add(Damage::Harmless);
            Ok(better)
        }
        _ => stated.unwrap_or_else(|| Err(Error::cut_off())),
    }
}

fn expand_bytes<'a>(
    page: &Directory,
    packing: &Packing,
    data: &'a [u8],
    piece: Size,
) -> Result<Expanded<'a>> {
    let method = page.integer(tag::COMPRESSION).unwrap_or(NONE);
    if method == JPEG && packing.bits == 8 {
        let tables = page.bytes(tag::JPEG_TABLES).unwrap_or_default();
        let (rows, damage) = jpeg::decode_tile(tables, data, piece, packing.interleaved())?;
        return Ok(Expanded { rows: rows.into(), lost_lines: 0, damage });
    }
    let subsampling = Subsampling::read(page, packing)?;
    let length = subsampling.map_or(packing.row_length(piece) * piece.rows(), |s| s.length(piece));
    let (mut data, mut lost_lines) = (Cow::Borrowed(data), 0);
    if page.integer(tag::FILL_ORDER) == Some(2) {
        ensure_memory(data.len())?;
        data.to_mut().iter_mut().for_each(|byte| *byte = byte.reverse_bits());
    }
    let damaged = || Error::unsound("a strip is damaged or too short");
    if method != NONE {
        let mut rows = zeroed(length)?;
        let is_bilevel = packing.bits * packing.interleaved() == 1;
        let mut fax = |coding| {
            lost_lines = fax::decode(&data, coding, piece.columns(), &mut rows);
            Some(())
        };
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
            ZSTANDARD => {
                // The decoder's window grows with what it has made, by doubling.
                ensure_memory(2 * length.min(DEFAULT_MAX_WINDOW_SIZE as usize))?;
                zstandard(&data, &mut rows)
            }
            other => return Err(unsupported("compression", other)),
        }
        .ok_or_else(damaged)?;
        data = Cow::Owned(rows);
    }
    if data.len() < length {
        return Err(damaged());
    }
    if let Some(subsampling) = subsampling {
        data = subsampling.expand(&data, piece)?.into();
    }
    Ok(Expanded { rows: data, lost_lines, damage: Damage::None })
}

fn zstandard(data: &[u8], rows: &mut [u8]) -> Option<()> {
    let mut decoder = StreamingDecoder::new(Input::new(data)).ok()?;
    rows.chunks_mut(32 * STEP).try_for_each(|part| decoder.read_exact(part).ok())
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
