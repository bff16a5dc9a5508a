//! Keeps ordinates in the range where the product of two differences is exact.
//!
//! Huge and tiny data is multiplied by a power of two, which changes no digit, and multiplied back
//! afterwards. Ordinary data passes untouched.

use std::borrow::Cow;

use crate::{Condition, Coord, Error, Result, Shape};

/// The least ordinate that is not [`flushed`].
pub const LEAST: f64 = power_of_two(-480);
const GREATEST_EXPONENT: i32 = 495;

/// Data that is all smaller than this is enlarged.
const SMALL: f64 = power_of_two(-250);

const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// Zero in place of a number too small to calculate with.
pub fn flushed(ordinate: f64) -> f64 {
    if ordinate.abs() < LEAST { 0.0 } else { ordinate }
}

#[derive(Clone, Copy)]
pub struct Scale {
    pub factor: f64,
    /// Some ordinate has to change.
    is_needed: bool,
}

impl Scale {
    /// The scale for some shapes, and for what lies within `margin` of them.
    pub fn fitting<'a>(shapes: impl IntoIterator<Item = &'a Shape>, margin: f64) -> Self {
        let (mut greatest, mut has_tiny) = (margin.abs(), false);
        for coords in shapes.into_iter().flat_map(Shape::sequences) {
            for size in coords.iter().flat_map(|coord| [coord.x.abs(), coord.y.abs()]) {
                greatest = if size > greatest { size } else { greatest };
                has_tiny |= (size < LEAST) & (size > 0.0);
            }
        }
        let exponent = (greatest.to_bits() >> 52) as i32 - 1023;
        let factor = match greatest > 0.0 && greatest < SMALL {
            true => power_of_two(700),
            false => power_of_two((GREATEST_EXPONENT - exponent).min(0)),
        };
        Self { factor, is_needed: has_tiny || factor != 1.0 }
    }

    pub fn apply(self, shape: &Shape) -> Result<Cow<'_, Shape>> {
        if !self.is_needed {
            return Ok(Cow::Borrowed(shape));
        }
        let is_lost = |ordinate: f64| ordinate != 0.0 && flushed(ordinate * self.factor) == 0.0;
        if self.factor < 1.0 && shape.coords().any(|coord| is_lost(coord.x) || is_lost(coord.y)) {
            let detail = "The coordinates differ in size by a factor of more than 1e290.";
            return Err(Error::new(Condition::OutOfRange, detail)
                .with_hint("Replace huge coordinates that stand for infinity by smaller ones."));
        }
        let mut scaled = shape.clone();
        scaled.for_each_coord_mut(|coord| {
            (coord.x, coord.y) = (flushed(coord.x * self.factor), flushed(coord.y * self.factor));
        });
        Ok(Cow::Owned(scaled))
    }

    pub fn revert(self, mut shape: Shape) -> Result<Shape> {
        if self.factor != 1.0 {
            shape.for_each_coord_mut(|coord| {
                (coord.x, coord.y) = (coord.x / self.factor, coord.y / self.factor);
            });
            if !shape.coords().all(Coord::is_finite) {
                let detail = "A coordinate of the result is too large for a double.";
                return Err(Error::new(Condition::OutOfRange, detail));
            }
        }
        Ok(shape)
    }
}
