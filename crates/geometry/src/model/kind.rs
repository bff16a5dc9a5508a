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
}

impl Kind {
    /// Every type, in the order of its code.
    pub const ALL: [Self; 15] = [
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
        }
    }

    /// The name that other programs use, which differs for one type.
    pub const fn common_name(self) -> &'static str {
        if matches!(self, Self::GeomCollection) { "GeometryCollection" } else { self.name() }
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
            Self::CurvePolygon => Self::Surface,
            Self::Polygon => Self::CurvePolygon,
            Self::MultiPoint | Self::MultiCurve | Self::MultiSurface => Self::GeomCollection,
            Self::MultiLineString => Self::MultiCurve,
            Self::MultiPolygon => Self::MultiSurface,
        })
    }

    /// Is this `other`, or one of its subtypes?
    pub fn is_a(self, other: Self) -> bool {
        self == other || self.supertype().is_some_and(|supertype| supertype.is_a(other))
    }

    /// The type of a collection's members.
    pub const fn member(self) -> Option<Self> {
        Some(match self {
            Self::GeomCollection => Self::Geometry,
            Self::MultiPoint => Self::Point,
            Self::MultiCurve => Self::Curve,
            Self::MultiLineString => Self::LineString,
            Self::MultiSurface => Self::Surface,
            Self::MultiPolygon => Self::Polygon,
            _ => return None,
        })
    }

    /// The type of a section, ring or member that has no arcs, where there is only one.
    pub const fn plain_part(self) -> Option<Self> {
        Some(match self {
            Self::MultiPoint => Self::Point,
            Self::CompoundCurve | Self::MultiCurve | Self::MultiLineString => Self::LineString,
            Self::Polygon | Self::CurvePolygon => Self::LineString,
            Self::MultiSurface | Self::MultiPolygon => Self::Polygon,
            _ => return None,
        })
    }

    /// The narrowest collection that can hold this type.
    pub const fn collected(self) -> Self {
        match self {
            Self::Point => Self::MultiPoint,
            Self::LineString => Self::MultiLineString,
            Self::Polygon => Self::MultiPolygon,
            Self::Curve | Self::CircularString | Self::CompoundCurve => Self::MultiCurve,
            Self::Surface | Self::CurvePolygon => Self::MultiSurface,
            _ => Self::GeomCollection,
        }
    }
}
