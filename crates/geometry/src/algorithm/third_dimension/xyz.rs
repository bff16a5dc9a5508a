//! Positions and boxes in space.

use std::ops::{Add, Mul, Sub};

use crate::{Coord, Xy};

/// A position or a vector in space.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Xyz(pub [f64; 3]);

impl Xyz {
    #[inline]
    fn zip(self, other: Self, combine: impl Fn(f64, f64) -> f64) -> Self {
        let ([a, b, c], [d, e, f]) = (self.0, other.0);
        Self([combine(a, d), combine(b, e), combine(c, f)])
    }

    #[inline]
    pub(super) fn dot(self, other: Self) -> f64 {
        let [x, y, z] = self.zip(other, f64::mul).0;
        x + y + z
    }

    #[inline]
    pub(super) fn squared(self) -> f64 {
        self.dot(self)
    }

    #[inline]
    pub(super) fn cross(self, other: Self) -> Self {
        let ([a, b, c], [d, e, f]) = (self.0, other.0);
        Self([b * f - c * e, c * d - a * f, a * e - b * d])
    }

    /// The position as it is seen along an axis.
    #[inline]
    pub(super) fn seen_along(self, axis: usize) -> Xy {
        let [x, y, z] = self.0;
        match axis {
            0 => Xy::new(y, z),
            1 => Xy::new(z, x),
            _ => Xy::new(x, y),
        }
    }

    /// The axis along which the vector is longest.
    pub(super) fn main_axis(self) -> usize {
        let sizes = self.0.map(f64::abs);
        (0..3).fold(0, |best, axis| if sizes[axis] > sizes[best] { axis } else { best })
    }

    /// Six times the volume of the tetrahedron, with an exact sign: positive when `point` is on the
    /// side from which the triangle is seen anticlockwise.
    #[inline]
    pub(super) fn orient([a, b, c]: [Self; 3], point: Self) -> f64 {
        let exact = |Self([x, y, z]): Self| robust::Coord3D { x, y, z };
        -robust::orient3d(exact(a), exact(b), exact(c), exact(point))
    }
}

impl Add for Xyz {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        self.zip(other, f64::add)
    }
}

impl Sub for Xyz {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self.zip(other, f64::sub)
    }
}

impl Mul<f64> for Xyz {
    type Output = Self;

    #[inline]
    fn mul(self, factor: f64) -> Self {
        self.zip(Self([factor; 3]), f64::mul)
    }
}

impl From<Coord> for Xyz {
    #[inline]
    fn from(Coord { x, y, z, .. }: Coord) -> Self {
        Self([x, y, z])
    }
}

impl From<Xyz> for Coord {
    fn from(Xyz([x, y, z]): Xyz) -> Self {
        Self { x, y, z, m: 0.0 }
    }
}

/// A box with sides along the axes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cuboid {
    pub min: Xyz,
    pub max: Xyz,
}

#[inline]
fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

impl Cuboid {
    const EMPTY: Self = Self { min: Xyz([f64::INFINITY; 3]), max: Xyz([f64::NEG_INFINITY; 3]) };

    #[inline]
    pub fn around(points: impl IntoIterator<Item = Xyz>) -> Self {
        points.into_iter().fold(Self::EMPTY, Self::including)
    }

    #[inline]
    pub fn including(self, point: Xyz) -> Self {
        self.union(&Self { min: point, max: point })
    }

    #[inline]
    pub fn union(&self, other: &Self) -> Self {
        let lesser = |a: f64, b: f64| if a < b { a } else { b };
        Self { min: self.min.zip(other.min, lesser), max: self.max.zip(other.max, greater) }
    }

    #[inline]
    pub fn diagonal(&self) -> Xyz {
        self.max - self.min
    }

    /// The square of the least distance between a point of each.
    #[inline]
    pub fn squared_gap(&self, other: &Self) -> f64 {
        let gaps = (self.min - other.max).zip(other.min - self.max, greater);
        gaps.zip(Xyz::default(), greater).squared()
    }

    /// The square of the greatest.
    #[inline]
    pub fn squared_span(&self, other: &Self) -> f64 {
        (self.max - other.min).zip(other.max - self.min, greater).squared()
    }
}
