//! Positions, with and without Z and M.

use std::ops::{Add, Mul, Sub};

/// A position or a vector in the plane.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Xy {
    pub x: f64,
    pub y: f64,
}

impl Xy {
    #[inline]
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    #[inline]
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    #[inline]
    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    #[inline]
    pub fn length(self) -> f64 {
        let squared = self.dot(self);
        // `hypot` is several times slower, and is needed only where the square leaves the range.
        if squared.is_normal() { squared.sqrt() } else { self.x.hypot(self.y) }
    }

    #[inline]
    pub fn distance(self, other: Self) -> f64 {
        (self - other).length()
    }

    /// A key for hashing that is equal for equal positions, whatever the sign of a zero.
    #[inline]
    pub fn key(self) -> [u64; 2] {
        [(self.x + 0.0).to_bits(), (self.y + 0.0).to_bits()]
    }

    /// The order by X, then Y, for sorting.
    #[inline]
    pub fn order(self, other: Self) -> std::cmp::Ordering {
        self.partial_cmp(&other).unwrap_or(std::cmp::Ordering::Equal)
    }

    /// Twice the area of the triangle, with an exact sign: positive when `c` is left of `a`→`b`.
    #[inline]
    pub fn orient(a: Self, b: Self, c: Self) -> f64 {
        let exact = |p: Self| robust::Coord { x: p.x, y: p.y };
        robust::orient2d(exact(a), exact(b), exact(c))
    }
}

impl Add for Xy {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Xy {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Xy {
    type Output = Self;

    #[inline]
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

/// A vertex. `z` and `m` are 0 where the geometry's [`Dims`] lack them, and NaN where this
/// vertex has no value for them.
#[derive(Clone, Copy, Debug, Default)]
pub struct Coord {
    pub x: f64,
    pub y: f64,
    pub z: f64,
    pub m: f64,
}

/// A missing Z or M equals another missing one.
impl PartialEq for Coord {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        let same = |a: f64, b: f64| a == b || (a.is_nan() && b.is_nan());
        self.xy() == other.xy() && same(self.z, other.z) && same(self.m, other.m)
    }
}

impl Coord {
    #[inline]
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y, z: 0.0, m: 0.0 }
    }

    #[inline]
    pub const fn xy(&self) -> Xy {
        Xy::new(self.x, self.y)
    }

    /// The same Z and M at another position.
    #[inline]
    pub const fn moved_to(&self, position: Xy) -> Self {
        Self { x: position.x, y: position.y, ..*self }
    }

    /// Interpolates all four ordinates linearly.
    #[inline]
    pub fn towards(&self, other: &Self, fraction: f64) -> Self {
        let between = |a: f64, b: f64| a + (b - a) * fraction;
        // An end keeps its own Z and M, even if the other end has none.
        let between_known = |a: f64, b: f64| match fraction {
            0.0 => a,
            1.0 => b,
            _ => between(a, b),
        };
        Self {
            x: between(self.x, other.x),
            y: between(self.y, other.y),
            z: between_known(self.z, other.z),
            m: between_known(self.m, other.m),
        }
    }

    /// Is it a position in the plane? Z and M may still be missing.
    #[inline]
    pub fn is_finite(&self) -> bool {
        self.x.is_finite() & self.y.is_finite()
    }

    /// Is it what a geometry may hold: a position, with Z and M finite or missing?
    #[inline]
    pub fn is_storable(&self) -> bool {
        self.is_finite() & !self.z.is_infinite() & !self.m.is_infinite()
    }

    /// The ordinates that `dims` has, in the order X, Y, Z, M.
    #[inline]
    pub fn ordinates(&self, dims: Dims) -> impl Iterator<Item = f64> + use<> {
        let third = if dims.z { self.z } else { self.m };
        [self.x, self.y, third, self.m].into_iter().take(dims.count())
    }

    /// The inverse of [`Self::ordinates`]: `ordinate` is asked for each position in turn.
    #[inline]
    pub fn from_ordinates(dims: Dims, mut ordinate: impl FnMut(usize) -> f64) -> Self {
        Self {
            x: ordinate(0),
            y: ordinate(1),
            z: if dims.z { ordinate(2) } else { 0.0 },
            m: if dims.m { ordinate(dims.count() - 1) } else { 0.0 },
        }
    }
}

impl From<Xy> for Coord {
    #[inline]
    fn from(position: Xy) -> Self {
        Self::new(position.x, position.y)
    }
}

/// Which ordinates a geometry has besides X and Y.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Dims {
    pub z: bool,
    pub m: bool,
}

impl Dims {
    pub const XY: Self = Self { z: false, m: false };
    pub const XYZ: Self = Self { z: true, m: false };
    pub const XYM: Self = Self { z: false, m: true };
    pub const XYZM: Self = Self { z: true, m: true };
    pub const ALL: [Self; 4] = [Self::XY, Self::XYZ, Self::XYM, Self::XYZM];

    #[inline]
    pub const fn count(self) -> usize {
        2 + self.z as usize + self.m as usize
    }

    /// The position in [`Self::ALL`], which is also the thousands digit of a WKB type code.
    #[inline]
    pub const fn code(self) -> u8 {
        self.z as u8 + 2 * self.m as u8
    }

    /// What follows a type's name: nothing, `Z`, `M` or `ZM`.
    pub const fn suffix(self) -> &'static str {
        ["", "Z", "M", "ZM"][self.code() as usize]
    }
}
