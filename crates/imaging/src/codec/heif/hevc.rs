//! The pictures of a HEIC file, through the `heifer-hevc-dec` crate.

use heifer_hevc_dec::decoder::{DecodeOptions, decode_picture};
use heifer_hevc_dec::nal::NalUnit;
use heifer_hevc_dec::params::ParameterSets;
use heifer_isobmff::{HeifFile, ItemId};

use super::container::fault;
use super::planes::{Plane, Planes};
use super::signal::Signal;
use crate::{Error, Result, Size};

const UNSPECIFIED: u16 = 2;

pub fn decode(file: &HeifFile, id: ItemId, max_pixels: usize) -> Result<Planes> {
    let options = DecodeOptions { max_pixels: max_pixels as u64, ..DecodeOptions::default() };
    let frame = decode_picture(&file.hevc_bitstream(id).map_err(fault)?, options)
        .map_err(Error::unsound)?;
    let (primaries, transfer) = color_space(file, id).unwrap_or((UNSPECIFIED, UNSPECIFIED));
    let mut samples = frame.planes;
    let [luma, blue, red] = [0, 1, 2].map(|index| Plane {
        size: Size { height: frame.heights[index], width: frame.widths[index] },
        samples: std::mem::take(&mut samples[index]),
        depth: frame.bit_depth[index.min(1)],
    });
    let signal = Signal {
        primaries,
        transfer,
        matrix: frame.matrix_coeffs.into(),
        is_full_range: frame.full_range,
    };
    Ok(Planes { luma, chroma: (frame.chroma_format != 0).then_some([blue, red]), signal })
}

/// The primaries and the transfer curve, which a decoded frame does not carry.
fn color_space(file: &HeifFile, id: ItemId) -> Option<(u16, u16)> {
    let mut sets = ParameterSets::default();
    for unit in &file.hevc_config(id).ok()??.nal_units {
        sets.add(&NalUnit::parse(unit).ok()?).ok()?;
    }
    let usability = sets.sps.iter().flatten().find_map(|sequence| sequence.vui.as_ref())?;
    Some((usability.colour_primaries.into(), usability.transfer_characteristics.into()))
}
