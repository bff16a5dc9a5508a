//! The named relations (clauses 5.1.24 to 5.1.32), between shapes that are not empty.

use super::{Pattern, matrix_for};
use crate::Rect;
use crate::algorithm::distance;
use crate::kernel::edge::are_apart;
use crate::kernel::prepared::{Location, Prepared};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Predicate {
    Equals,
    Disjoint,
    Intersects,
    Touches,
    Crosses,
    Within,
    Contains,
    Overlaps,
    Covers,
    CoveredBy,
}

impl Predicate {
    pub const ALL: [Self; 10] = [
        Self::Equals,
        Self::Disjoint,
        Self::Intersects,
        Self::Touches,
        Self::Crosses,
        Self::Within,
        Self::Contains,
        Self::Overlaps,
        Self::Covers,
        Self::CoveredBy,
    ];

    /// Does the standard define it for shapes of these dimensions?
    #[inline]
    pub fn is_defined_for(self, [first, second]: [i16; 2]) -> bool {
        match self {
            Self::Touches => first > 0 || second > 0,
            Self::Crosses => first < 2 && second > 0,
            Self::Overlaps => first == second,
            _ => true,
        }
    }

    /// Is there any pair of dimensions for which it is not defined?
    #[inline]
    pub fn depends_on_dimensions(self) -> bool {
        matches!(self, Self::Touches | Self::Crosses | Self::Overlaps)
    }

    /// The answer, if the shapes' boxes give it away.
    #[inline]
    pub fn by_boxes(self, boxes: [&Rect; 2]) -> Option<bool> {
        if are_apart(boxes) {
            return Some(self == Self::Disjoint);
        }
        let nests = matches!(
            self,
            Self::Equals | Self::Within | Self::Contains | Self::Covers | Self::CoveredBy
        );
        (nests && self.pattern([2, 2]).is_excluded_by(boxes)).then_some(false)
    }

    /// The answer, if it follows from where a point lies in the other shape. `position` is 0 when
    /// the point is the first operand, and 1 when it is the second.
    #[inline]
    pub fn by_location(self, position: usize, location: Location) -> Option<bool> {
        Some(match (self, position) {
            (Self::Disjoint, _) => location == Location::Exterior,
            (Self::Intersects, _) | (Self::CoveredBy, 0) | (Self::Covers, 1) => {
                location != Location::Exterior
            }
            (Self::Within, 0) | (Self::Contains, 1) => location == Location::Interior,
            (Self::Touches, _) => location == Location::Boundary,
            (Self::Crosses | Self::Overlaps, _) => false,
            _ => return None,
        })
    }

    /// The answer, for dimensions for which it is defined.
    pub fn holds(self, a: &Prepared, b: &Prepared) -> bool {
        let pattern = self.pattern([a.dimension(), b.dimension()]);
        match self {
            Self::Disjoint => distance::common_point(a, b).is_none(),
            Self::Intersects => distance::common_point(a, b).is_some(),
            _ => {
                let matrix = matrix_for(a, b, Some(pattern));
                pattern.matches(&matrix) && matrix.shapes_meet()
            }
        }
    }

    /// What the matrix must match, besides showing that the shapes meet.
    #[inline]
    fn pattern(self, dimensions: [i16; 2]) -> Pattern {
        match self {
            Self::Disjoint | Self::Intersects => const { Pattern::of(b"*********") },
            Self::Equals => const { Pattern::of(b"**F**FFF*") },
            Self::Touches => const { Pattern::of(b"F********") },
            Self::Crosses if dimensions == [1, 1] => const { Pattern::of(b"0********") },
            Self::Crosses => const { Pattern::of(b"T*T******") },
            Self::Within => const { Pattern::of(b"T*F**F***") },
            Self::Contains => const { Pattern::of(b"T*****FF*") },
            Self::Overlaps if dimensions == [1, 1] => const { Pattern::of(b"1*T***T**") },
            Self::Overlaps => const { Pattern::of(b"T*T***T**") },
            Self::Covers => const { Pattern::of(b"******FF*") },
            Self::CoveredBy => const { Pattern::of(b"**F**F***") },
        }
    }
}
