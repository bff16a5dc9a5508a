//! Derived pictures.

mod request;
mod resize;
mod rotate;

pub use self::request::{Request, Source};
use crate::orientation::Orientation;
use crate::{Picture, Raster, Resolution, Result, Size};

/// A checked change to an upright picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edit {
    Resize,
    Turn(Orientation),
    /// Counter-clockwise. The corners are left clear, or else white.
    Rotate {
        degrees: f64,
        clear_corners: bool,
    },
    Crop {
        top: usize,
        left: usize,
    },
}

impl Edit {
    /// Makes a raster of the size that [`Request::plan`] gave for this source.
    pub fn apply(self, picture: Picture, source: Source, size: Size) -> Result<Raster> {
        let Picture { mut raster, extent, orientation, .. } = picture;
        let upright = match self {
            Self::Resize => size,
            Self::Rotate { .. } => source.shown,
            Self::Turn(_) | Self::Crop { .. } => source.size,
        };
        if matches!(self, Self::Resize | Self::Rotate { .. }) {
            raster.resolution = raster.resolution.map(Resolution::evened);
        }
        // For a turn or a crop this does nothing, unless the pixels are a RAW file's small preview.
        let raster = resize::resize(raster, extent, orientation.apply_to_size(upright))?;
        match self {
            Self::Resize => orientation.apply(raster),
            Self::Turn(turn) => orientation.then(turn).apply(raster),
            Self::Rotate { degrees, clear_corners } => {
                rotate::rotate(&orientation.apply(raster)?, degrees, size, clear_corners)
            }
            Self::Crop { top, left } => crop(&orientation.apply(raster)?, top, left, size),
        }
    }
}

fn crop(raster: &Raster, top: usize, left: usize, size: Size) -> Result<Raster> {
    let mut part = raster.blank(size, raster.channels)?;
    for (to, from) in part.rows_mut().zip(raster.rows().skip(top)) {
        to.copy_from_slice(&from[left * raster.channels.count()..][..to.len()]);
    }
    Ok(part)
}
