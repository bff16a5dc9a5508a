//! Boxes at any angle, which stay thin around long diagonal segments.

use crate::{Rect, Xy};

/// A rectangle with a margin for all rounding, so that a positive gap is certain.
#[derive(Clone, Copy, Debug)]
pub struct OrientedBox {
    centre: Xy,
    /// The unit vector along its length.
    axis: Xy,
    /// Half of its length and of its width.
    half: Xy,
}

const UPRIGHT: Xy = Xy::new(1.0, 0.0);

impl OrientedBox {
    /// The box along the longest of these segments, of which there must be one.
    pub fn around(segments: impl Iterator<Item = [Xy; 2]> + Clone) -> Self {
        let longer = |a: Xy, b: Xy| if b.dot(b) > a.dot(a) { b } else { a };
        let longest = segments.clone().map(|[a, b]| b - a).fold(Xy::default(), longer);
        let squared = longest.dot(longest);
        let axis = if squared.is_normal() { longest * squared.sqrt().recip() } else { UPRIGHT };
        let turned = |point: Xy| Xy::new(axis.dot(point), axis.cross(point));
        let extent = segments.fold(Rect::EMPTY, |extent, [a, b]| {
            extent.union(&Rect::spanning(turned(a), turned(b)))
        });
        Self::along(axis, &extent)
    }

    #[inline]
    pub fn upright(rect: &Rect) -> Self {
        Self::along(UPRIGHT, rect)
    }

    #[inline]
    fn along(axis: Xy, extent: &Rect) -> Self {
        let (middle, half) = (extent.centre(), extent.max * 0.5 - extent.min * 0.5);
        let magnitude = middle.x.abs() + middle.y.abs() + half.x + half.y;
        let margin = 32.0 * f64::EPSILON * magnitude + f64::MIN_POSITIVE;
        let centre = axis * middle.x + Xy::new(-axis.y, axis.x) * middle.y;
        Self { centre, axis, half: half + Xy::new(margin, margin) }
    }

    #[must_use]
    pub fn expanded(self, margin: f64) -> Self {
        Self { half: self.half + Xy::new(margin, margin), ..self }
    }

    pub fn area(&self) -> f64 {
        4.0 * self.half.x * self.half.y
    }

    /// How far the other box is off along and across this one. Not positive where they overlap.
    #[inline]
    fn gap(&self, other: &Self) -> Xy {
        let offset = other.centre - self.centre;
        let (cos, sin) = (self.axis.dot(other.axis).abs(), self.axis.cross(other.axis).abs());
        let reach = Xy::new(other.half.dot(Xy::new(cos, sin)), other.half.dot(Xy::new(sin, cos)));
        Xy::new(self.axis.dot(offset).abs(), self.axis.cross(offset).abs()) - reach - self.half
    }

    #[inline]
    pub fn may_meet(&self, other: &Self) -> bool {
        let apart = |gap: Xy| gap.x > 0.0 || gap.y > 0.0;
        !apart(self.gap(other)) && !apart(other.gap(self))
    }

    /// No points of the two are closer than this.
    #[inline]
    pub fn separation(&self, other: &Self) -> f64 {
        let length = |gap: Xy| Xy::new(gap.x.max(0.0), gap.y.max(0.0)).length();
        length(self.gap(other)).max(length(other.gap(self)))
    }

    /// If the other box is clear of this one: could it run into this one by moving towards +X?
    #[inline]
    pub fn lies_ahead_of(&self, other: &Self) -> Option<bool> {
        let (gap, offset) = (self.gap(other), self.centre - other.centre);
        if gap.y > 0.0 {
            return Some((self.axis.cross(offset) > 0.0) == (self.axis.y < 0.0));
        }
        (gap.x > 0.0).then(|| (self.axis.dot(offset) > 0.0) == (self.axis.x > 0.0))
    }
}
