//! Axis-parallel boxes.

use super::Xy;

/// A closed box. [`Rect::EMPTY`] meets nothing and is the identity of [`Rect::union`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub min: Xy,
    pub max: Xy,
}

impl Rect {
    pub const EMPTY: Self = Self::new(f64::INFINITY, f64::INFINITY, -f64::INFINITY, -f64::INFINITY);
    pub const EVERYTHING: Self = Self::new(f64::MIN, f64::MIN, f64::MAX, f64::MAX);

    #[inline]
    pub const fn new(min_x: f64, min_y: f64, max_x: f64, max_y: f64) -> Self {
        Self { min: Xy::new(min_x, min_y), max: Xy::new(max_x, max_y) }
    }

    #[inline]
    pub const fn at(point: Xy) -> Self {
        Self { min: point, max: point }
    }

    /// The box with these opposite corners, in any order.
    #[inline]
    pub fn spanning(a: Xy, b: Xy) -> Self {
        // On a tie each corner keeps its own ordinate, which tells 0 from -0.
        Self::new(lesser(b.x, a.x), lesser(b.y, a.y), greater(a.x, b.x), greater(a.y, b.y))
    }

    pub fn around(points: impl IntoIterator<Item = Xy>) -> Self {
        points.into_iter().fold(Self::EMPTY, |rect, point| rect.including(point))
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.min.x > self.max.x || self.min.y > self.max.y
    }

    #[inline]
    pub fn including(&self, point: Xy) -> Self {
        self.union(&Self::at(point))
    }

    #[inline]
    pub fn union(&self, other: &Self) -> Self {
        Self::new(
            lesser(self.min.x, other.min.x),
            lesser(self.min.y, other.min.y),
            greater(self.max.x, other.max.x),
            greater(self.max.y, other.max.y),
        )
    }

    #[inline]
    pub fn intersection(&self, other: &Self) -> Self {
        let common = Self::new(
            greater(self.min.x, other.min.x),
            greater(self.min.y, other.min.y),
            lesser(self.max.x, other.max.x),
            lesser(self.max.y, other.max.y),
        );
        if common.is_empty() { Self::EMPTY } else { common }
    }

    #[inline]
    pub fn expanded(&self, margin: f64) -> Self {
        let margin = Xy::new(margin, margin);
        Self { min: self.min - margin, max: self.max + margin }
    }

    /// The least box around this one whose sides are single-precision numbers.
    #[inline]
    pub fn rounded_to_single(&self) -> Self {
        let up = |ordinate: f64| {
            let single = ordinate as f32;
            f64::from(if f64::from(single) < ordinate { single.next_up() } else { single })
        };
        Self::new(-up(-self.min.x), -up(-self.min.y), up(self.max.x), up(self.max.y))
    }

    #[inline]
    pub fn intersects(&self, other: &Self) -> bool {
        (self.min.x <= other.max.x)
            & (other.min.x <= self.max.x)
            & (self.min.y <= other.max.y)
            & (other.min.y <= self.max.y)
    }

    #[inline]
    pub fn covers(&self, other: &Self) -> bool {
        (self.min.x <= other.min.x)
            & (other.max.x <= self.max.x)
            & (self.min.y <= other.min.y)
            & (other.max.y <= self.max.y)
    }

    #[inline]
    pub fn covers_point(&self, point: Xy) -> bool {
        self.covers(&Self::at(point))
    }

    /// The horizontal and vertical gaps between two boxes, each 0 where they overlap.
    #[inline]
    pub fn gap(&self, other: &Self) -> Xy {
        Xy::new(
            greater(greater(self.min.x - other.max.x, other.min.x - self.max.x), 0.0),
            greater(greater(self.min.y - other.max.y, other.min.y - self.max.y), 0.0),
        )
    }

    /// The least distance between points of the two.
    #[inline]
    pub fn distance(&self, other: &Self) -> f64 {
        let gap = self.gap(other);
        if gap.x == 0.0 || gap.y == 0.0 { gap.x + gap.y } else { gap.length() }
    }

    #[inline]
    pub fn width(&self) -> f64 {
        self.max.x - self.min.x
    }

    #[inline]
    pub fn height(&self) -> f64 {
        self.max.y - self.min.y
    }

    #[inline]
    pub fn centre(&self) -> Xy {
        self.min * 0.5 + self.max * 0.5
    }

    /// The corners, anticlockwise from the lowest.
    pub fn corners(&self) -> [Xy; 4] {
        [self.min, Xy::new(self.max.x, self.min.y), self.max, Xy::new(self.min.x, self.max.y)]
    }
}

// Coordinates are never NaN, and these compile to one instruction where `f64::min` takes four.
#[inline]
fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

#[inline]
fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}
