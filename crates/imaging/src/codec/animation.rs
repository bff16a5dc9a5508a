//! Lays the frames of a GIF or an animated PNG over each other, as a viewer does.

use crate::limits::zeroed;
use crate::raster::multiply;
use crate::{Channels, Error, Raster, Result, Size};

/// What becomes of a frame's rectangle before the next frame is shown.
#[derive(Clone, Copy, PartialEq)]
pub enum Disposal {
    Keep,
    Clear,
    Restore,
}

pub struct Placement {
    pub top: usize,
    pub left: usize,
    /// Whether what lies beneath shows through, or is replaced.
    pub blends: bool,
    pub disposal: Disposal,
}

pub struct Screen {
    raster: Raster,
    /// What a cleared pixel becomes.
    background: [u8; 4],
}

impl Screen {
    pub fn new(size: Size, background: [u8; 4]) -> Result<Self> {
        let mut raster = Raster::new(size, Channels::Rgba, zeroed(4 * size.pixels())?);
        raster.rows_mut().for_each(|row| row.as_chunks_mut().0.fill(background));
        Ok(Self { raster, background })
    }

    /// Shows a frame, and then disposes of it.
    pub fn pass(&mut self, frame: &Raster, placement: &Placement) -> Result<()> {
        let background = self.background;
        match placement.disposal {
            Disposal::Keep => self.draw(frame, placement),
            Disposal::Clear => self.combine(frame, placement, |_, _| background),
            Disposal::Restore => Ok(()),
        }
    }

    /// The screen with its last frame showing, with alpha only if something is not opaque.
    pub fn finish(mut self, frame: &Raster, placement: &Placement) -> Result<Raster> {
        self.draw(frame, placement)?;
        let is_opaque = |row: &[u8]| row.iter().skip(3).step_by(4).all(|&alpha| alpha == 255);
        let has_alpha = !self.raster.rows().all(is_opaque);
        self.raster.with_channels(Channels::new(true, has_alpha))
    }

    fn draw(&mut self, frame: &Raster, placement: &Placement) -> Result<()> {
        self.combine(
            frame,
            placement,
            |new, old| if placement.blends { over(new, old) } else { new },
        )
    }

    /// What lies outside the screen is left out.
    fn combine(
        &mut self,
        frame: &Raster,
        placement: &Placement,
        combine: impl Fn([u8; 4], [u8; 4]) -> [u8; 4],
    ) -> Result<()> {
        if frame.size.pixels() == 0 {
            return Err(Error::unsound("a frame has no pixels"));
        }
        for (row, new_row) in self.raster.rows_mut().skip(placement.top).zip(frame.rows()) {
            let pixels = row.as_chunks_mut().0.iter_mut().skip(placement.left);
            for (pixel, new) in pixels.zip(new_row.chunks_exact(frame.channels.count())) {
                *pixel = combine(frame.channels.to_rgba(new), *pixel);
            }
        }
        Ok(())
    }
}

/// Porter and Duff's "over", for straight alpha.
fn over(new: [u8; 4], old: [u8; 4]) -> [u8; 4] {
    let (upper, lower) = match new[3] {
        0 => return old,
        255 => return new,
        alpha => (u32::from(alpha), u32::from(multiply(old[3], 255 - alpha))),
    };
    let alpha = upper + lower;
    let [red, green, blue] = [0, 1, 2].map(|channel| {
        ((u32::from(new[channel]) * upper + u32::from(old[channel]) * lower + alpha / 2) / alpha)
            as u8
    });
    [red, green, blue, alpha as u8]
}
