//! Conversion to sRGB from ICC profiles and from inks. A faulty profile is ignored, as in viewers.

use std::sync::Arc;

use moxcms::{ColorProfile, Layout, Transform8BitExecutor, TransformOptions};

use crate::error::contain;
use crate::raster::multiply;
use crate::{Channels, Error, Raster};

/// Longer profiles are ignored. Printers' profiles, the largest in use, have a few megabytes.
pub(crate) const MAX_LENGTH: usize = 15 << 20;

/// Whether a profile is one for samples of this kind.
pub(crate) fn describes(profile: &[u8], channels: Channels) -> bool {
    let space = if channels.has_color() { b"RGB " } else { b"GRAY" };
    profile.len() <= MAX_LENGTH && profile.get(16..20) == Some(space)
}

struct ToSrgb(Arc<Transform8BitExecutor>);

impl ToSrgb {
    fn new(profile: &[u8], from: Layout, to: Layout) -> Option<Self> {
        let made = contain(|| {
            let (srgb, options) = (ColorProfile::new_srgb(), TransformOptions::default());
            ColorProfile::new_from_slice(profile)
                .and_then(|source| source.create_transform_8bit(from, &srgb, to, options))
                .map_err(Error::unsound)
        });
        made.ok().map(Self)
    }

    /// Tells whether it succeeded.
    fn convert(&self, from: &[u8], to: &mut [u8]) -> bool {
        contain(|| self.0.transform(from, to).map_err(Error::unsound)).is_ok()
    }
}

impl Raster {
    pub(crate) fn convert_to_srgb(&mut self) {
        let Some(profile) = self.profile.take() else { return };
        if !self.channels.has_color() {
            return self.convert_gray(&profile);
        }
        let layout = if self.channels.has_alpha() { Layout::Rgba } else { Layout::Rgb };
        let Some(transform) = ToSrgb::new(&profile, layout, layout) else { return };
        let mut converted = vec![0; self.row_length()];
        for row in self.rows_mut() {
            if transform.convert(row, &mut converted) {
                row.copy_from_slice(&converted);
            }
        }
    }

    fn convert_gray(&mut self, profile: &[u8]) {
        let levels: [u8; 256] = std::array::from_fn(|level| level as u8);
        let mut colors = [[0; 3]; 256];
        let Some(transform) = ToSrgb::new(profile, Layout::Gray, Layout::Rgb) else { return };
        if transform.convert(&levels, colors.as_flattened_mut()) {
            let step = self.channels.count();
            for gray in self.rows_mut().flat_map(|row| row.iter_mut().step_by(step)) {
                *gray = colors[usize::from(*gray)][1];
            }
        }
    }
}

/// Turns cyan, magenta, yellow and black, where 255 is full ink, into sRGB.
pub(crate) struct Inks(Option<ToSrgb>);

impl Inks {
    pub fn new(profile: Option<&[u8]>) -> Self {
        let profile = profile.filter(|profile| profile.get(16..20) == Some(b"CMYK"));
        Self(profile.and_then(|profile| ToSrgb::new(profile, Layout::Rgba, Layout::Rgb)))
    }

    pub fn convert(&self, inks: &[u8], rgb: &mut [u8]) {
        if self.0.as_ref().is_some_and(|transform| transform.convert(inks, rgb)) {
            return;
        }
        for ([c, m, y, k], pixel) in inks.as_chunks().0.iter().zip(rgb.as_chunks_mut().0) {
            *pixel = [c, m, y].map(|ink| multiply(255 - ink, 255 - k));
        }
    }
}
