//! Rotation by any angle, with bilinear interpolation of premultiplied colour.

use crate::raster::to_sample;
use crate::{Channels, Raster, Result, Size};

/// The height and width that hold a rotated picture.
pub fn bounds(size: Size, degrees: f64) -> (u64, u64) {
    let (sin, cos) = degrees.to_radians().sin_cos();
    let (height, width) = (f64::from(size.height), f64::from(size.width));
    // The slack keeps a side that is whole but for rounding from growing by a pixel.
    let side =
        |along: f64, across: f64| (along * cos.abs() + across * sin.abs() - 1e-6).ceil() as u64;
    (side(height, width), side(width, height))
}

pub fn rotate(raster: &Raster, degrees: f64, size: Size, clear_corners: bool) -> Result<Raster> {
    let channels = Channels::new(raster.channels.has_color(), clear_corners);
    let mut rotated = raster.blank(size, channels)?;
    let (sin, cos) = degrees.to_radians().sin_cos();
    let middle = |size: Size| (f64::from(size.height - 1) / 2.0, f64::from(size.width - 1) / 2.0);
    let (from, to) = (middle(raster.size), middle(size));
    for (y, row) in rotated.rows_mut().enumerate() {
        for (x, pixel) in row.chunks_exact_mut(channels.count()).enumerate() {
            let (down, across) = (y as f64 - to.0, x as f64 - to.1);
            let (source_y, source_x) = (down * cos + across * sin, across * cos - down * sin);
            let [color @ .., alpha] = interpolate(raster, from.0 + source_y, from.1 + source_x);
            let (scale, white) = match clear_corners {
                true => (1.0 / alpha.max(f32::EPSILON), 0.0),
                false => (1.0, 255.0 * (1.0 - alpha)),
            };
            for (sample, value) in pixel.iter_mut().zip(color) {
                *sample = to_sample(value * scale + white);
            }
            if clear_corners {
                pixel[channels.count() - 1] = to_sample(alpha * 255.0);
            }
        }
    }
    Ok(rotated)
}

/// Colour times alpha, and alpha from 0 to 1. All is clear outside the picture.
#[inline]
fn interpolate(raster: &Raster, y: f64, x: f64) -> [f32; 4] {
    let (rows, columns, count) =
        (raster.size.rows(), raster.size.columns(), raster.channels.count());
    let mut sums = [0.0; 4];
    if y <= -1.0 || x <= -1.0 || y >= rows as f64 || x >= columns as f64 {
        return sums;
    }
    let neighbours = |position: f64| {
        let after = (position + 1.0) as u32;
        let share = (position + 1.0 - f64::from(after)) as f32;
        [((after as usize).wrapping_sub(1), 1.0 - share), (after as usize, share)]
    };
    for (row, row_weight) in neighbours(y) {
        for (column, column_weight) in neighbours(x) {
            if row < rows && column < columns {
                let pixel = &raster.samples[(row * columns + column) * count..];
                let [red, green, blue, alpha] = raster.channels.to_rgba(pixel).map(f32::from);
                let weight = row_weight * column_weight * alpha * (1.0 / 255.0);
                sums.iter_mut()
                    .zip([red, green, blue, 1.0])
                    .for_each(|(sum, v)| *sum += v * weight);
            }
        }
    }
    sums
}
