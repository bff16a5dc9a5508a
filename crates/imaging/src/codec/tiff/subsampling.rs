//! Luma and chroma that are stored at different resolutions.

use super::samples::Packing;
use crate::directory::Directory;
use crate::directory::tag::{self, space};
use crate::limits::zeroed;
use crate::{Error, Result, Size, interrupt};

/// Boxes of pixels that are stored as their lumas and then one pair of chromas.
#[derive(Clone, Copy)]
pub struct Subsampling {
    down: usize,
    across: usize,
}

impl Subsampling {
    pub fn read(page: &Directory, packing: &Packing) -> Result<Option<Self>> {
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

    pub fn length(self, piece: Size) -> usize {
        let boxes = piece.rows().div_ceil(self.down) * piece.columns().div_ceil(self.across);
        boxes * (self.down * self.across + 2)
    }

    pub fn expand(self, data: &[u8], piece: Size) -> Result<Vec<u8>> {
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
