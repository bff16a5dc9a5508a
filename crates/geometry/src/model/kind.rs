//! The type hierarchy.

use super::Dims;

/// A type of the hierarchy. The numbers are the WKB type codes, and are stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Kind {
    Geometry = 0,
    Point = 1,
    LineString = 2,
    Polygon = 3,
    MultiPoint = 4,
    MultiLineString = 5,
    MultiPolygon = 6,
    GeomCollection = 7,
    CircularString = 8,
    CompoundCurve = 9,
    CurvePolygon = 10,
    MultiCurve = 11,
    MultiSurface = 12,
    Curve = 13,
    Surface = 14,
    /// A surface by its type, held as a collection of polygons.
    PolyhedralSurface = 15,
    /// The same of triangles.
    Tin = 16,
    Triangle = 17,
}

impl Kind {
    /// Every type, in the order of its code.
    pub const ALL: [Self; 18] = [
        Self::Geometry,
        Self::Point,
        Self::LineString,
        Self::Polygon,
        Self::MultiPoint,
        Self::MultiLineString,
        Self::MultiPolygon,
        Self::GeomCollection,
        Self::CircularString,
        Self::CompoundCurve,
        Self::CurvePolygon,
        Self::MultiCurve,
        Self::MultiSurface,
        Self::Curve,
        Self::Surface,
        Self::PolyhedralSurface,
        Self::Tin,
        Self::Triangle,
    ];

    #[inline]
    pub fn from_code(code: u32) -> Option<Self> {
        Self::ALL.get(code as usize).copied()
    }

    /// The standard's name without `ST_`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Geometry => "Geometry",
            Self::Point => "Point",
            Self::LineString => "LineString",
            Self::Polygon => "Polygon",
            Self::MultiPoint => "MultiPoint",
            Self::MultiLineString => "MultiLineString",
            Self::MultiPolygon => "MultiPolygon",
            Self::GeomCollection => "GeomCollection",
            Self::CircularString => "CircularString",
            Self::CompoundCurve => "CompoundCurve",
            Self::CurvePolygon => "CurvePolygon",
            Self::MultiCurve => "MultiCurve",
            Self::MultiSurface => "MultiSurface",
            Self::Curve => "Curve",
            Self::Surface => "Surface",
            Self::PolyhedralSurface => "PolyhdrlSurface",
            Self::Tin => "TIN",
            Self::Triangle => "Triangle",
        }
    }

    /// The name that other programs use.
    pub const fn common_name(self) -> &'static str {
        match self {
            Self::GeomCollection => "GeometryCollection",
            Self::PolyhedralSurface => "PolyhedralSurface",
            Self::Tin => "Tin",
            _ => self.name(),
        }
    }

    /// Reads either name, in any letter case, and the `Z`, `M` or `ZM` that may end it.
    pub fn parse(text: &str) -> Option<(Self, Dims)> {
        let dims_after = |name: &str| {
            let (_, suffix) = text
                .split_at_checked(name.len())
                .filter(|(start, _)| start.eq_ignore_ascii_case(name))?;
            Dims::ALL.into_iter().find(|dims| dims.suffix().eq_ignore_ascii_case(suffix))
        };
        Self::ALL.into_iter().find_map(|kind| {
            Some((kind, dims_after(kind.name()).or_else(|| dims_after(kind.common_name()))?))
        })
    }

    #[inline]
    pub const fn is_instantiable(self) -> bool {
        !matches!(self, Self::Geometry | Self::Curve | Self::Surface)
    }

    pub const fn supertype(self) -> Option<Self> {
        Some(match self {
            Self::Geometry => return None,
            Self::Point | Self::Curve | Self::Surface | Self::GeomCollection => Self::Geometry,
            Self::LineString | Self::CircularString | Self::CompoundCurve => Self::Curve,
            Self::CurvePolygon | Self::PolyhedralSurface => Self::Surface,
            Self::Tin => Self::PolyhedralSurface,
            Self::Triangle => Self::Polygon,
            Self::Polygon => Self::CurvePolygon,
            Self::MultiPoint | Self::MultiCurve | Self::MultiSurface => Self::GeomCollection,
            Self::MultiLineString => Self::MultiCurve,
            Self::MultiPolygon => Self::MultiSurface,
        })
    }

    /// Is this `other`, or one of its subtypes?
    #[inline]
    pub fn is_a(self, other: Self) -> bool {
        other == Self::Geometry
            || std::iter::successors(Some(self), |kind| kind.supertype()).any(|kind| kind == other)
    }

    /// The dimension of its values that are not empty. A plain collection may have any.
    #[inline]
    pub fn dimension(self) -> Option<i16> {
        match self.member().unwrap_or(self) {
            Self::Geometry => None,
            Self::Point => Some(0),
            kind => Some(1 + i16::from(kind.is_a(Self::Surface))),
        }
    }

    /// The type of a collection's members, or of a polyhedral surface's patches.
    pub const fn member(self) -> Option<Self> {
        Some(match self {
            Self::GeomCollection => Self::Geometry,
            Self::MultiPoint => Self::Point,
            Self::MultiCurve => Self::Curve,
            Self::MultiLineString => Self::LineString,
            Self::MultiSurface => Self::Surface,
            Self::MultiPolygon | Self::PolyhedralSurface => Self::Polygon,
            Self::Tin => Self::Triangle,
            _ => return None,
        })
    }

    /// Is it a point, line string or polygon, or a multipoint, multilinestring or multipolygon?
    #[inline]
    pub fn is_plain(self) -> bool {
        use Kind::{LineString, MultiLineString, MultiPoint, MultiPolygon, Point, Polygon};
        matches!(self, Point | LineString | Polygon | MultiPoint | MultiLineString | MultiPolygon)
    }

    /// The type of a section, ring or member that has no arcs, where there is only one.
    pub const fn plain_part(self) -> Option<Self> {
        Some(match self {
            Self::MultiPoint => Self::Point,
            Self::CompoundCurve | Self::MultiCurve | Self::MultiLineString => Self::LineString,
            Self::Polygon | Self::CurvePolygon | Self::Triangle => Self::LineString,
            Self::MultiSurface | Self::MultiPolygon | Self::PolyhedralSurface => Self::Polygon,
            Self::Tin => Self::Triangle,
            _ => return None,
        })
    }

    /// The narrowest collection that can hold this type.
    pub const fn collected(self) -> Self {
        match self {
            Self::Point => Self::MultiPoint,
            Self::LineString => Self::MultiLineString,
            Self::Polygon | Self::Triangle => Self::MultiPolygon,
            Self::Curve | Self::CircularString | Self::CompoundCurve => Self::MultiCurve,
            Self::Surface | Self::CurvePolygon => Self::MultiSurface,
            _ => Self::GeomCollection,
        }
    }
}
