//! The type modifier: what `ST_Geometry(PointZ, 4326)` demands of a value.

use std::fmt;

use crate::model::cast::cast;
use crate::{Condition, Dims, Error, Geometry, Kind, Result, limits};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Modifier {
    pub kind: Kind,
    /// `None` admits any dimensions.
    pub dims: Option<Dims>,
    /// 0 admits any reference system.
    pub srid: i32,
}

impl Modifier {
    pub const ANY: Self = Self { kind: Kind::Geometry, dims: None, srid: 0 };

    /// Reads what stands between the parentheses: a type, and perhaps an SRID.
    pub fn parse(arguments: &[&str]) -> Result<Self> {
        let invalid = |detail: String| {
            Error::new(Condition::InvalidArgument, detail)
                .with_hint("Write a type and perhaps an SRID, as in ST_Geometry(PointZ, 4326).")
        };
        let (name, srid) = match *arguments {
            [name] => (name, "0"),
            [name, srid] => (name, srid),
            _ => return Err(invalid("A geometry takes one or two type modifiers.".to_owned())),
        };
        let compact = name.to_ascii_lowercase().replace(' ', "");
        let (kind, dims) = Kind::parse(compact.strip_prefix("st_").unwrap_or(&compact))
            .ok_or_else(|| invalid(format!("\"{name}\" is not a geometry type.")))?;
        let srid =
            srid.trim().parse().map_err(|_| invalid(format!("\"{srid}\" is not an SRID.")))?;
        let dims = Some(dims).filter(|dims| *dims != Dims::XY);
        Ok(Self { kind, dims, srid: limits::checked_srid(srid)? })
    }

    /// The number that catalogs store, specified in docs/storage.md. It is -1 for no demands.
    pub fn pack(self) -> i32 {
        match self {
            Self::ANY => -1,
            Self { kind, dims, srid } => {
                let dims = dims.map_or(0, |dims| 4 | i32::from(dims.code()));
                (kind as i32 >> 4) << 27 | srid << 7 | dims << 4 | kind as i32 & 15
            }
        }
    }

    #[inline]
    pub fn unpack(number: i32) -> Self {
        let Ok(bits) = u32::try_from(number) else { return Self::ANY };
        let kind = Kind::from_code(bits >> 27 << 4 | bits & 15).unwrap_or(Kind::Geometry);
        let dims = (bits & 64 != 0).then(|| Dims::ALL[bits as usize >> 4 & 3]);
        Self { kind, dims, srid: number >> 7 & 0xf_ffff }
    }

    /// The first of the modifiers, such as `PointZ`.
    pub fn type_name(self) -> String {
        [self.kind.common_name(), self.dims.unwrap_or_default().suffix()].concat()
    }

    /// Can a value be stored as it is?
    #[inline]
    pub fn admits(self, kind: Kind, dims: Dims, srid: i32) -> bool {
        kind.is_a(self.kind)
            && self.dims.is_none_or(|wanted| wanted == dims)
            && (self.srid == 0 || self.srid == srid)
    }

    /// Converts a value to the type, and gives it the SRID if it has none.
    pub fn apply(self, mut geometry: Geometry) -> Result<Geometry> {
        if geometry.srid == 0 {
            geometry.srid = self.srid;
        } else if self.srid != 0 && self.srid != geometry.srid {
            let (found, wanted) = (geometry.srid, self.srid);
            let detail = format!("The value has SRID {found}, but the type demands {wanted}.");
            return Err(Error::new(Condition::MixedSrids, detail)
                .with_hint(format!("Convert it with ST_Transform(value, {wanted}).")));
        }
        if let Some(dims) = self.dims.filter(|dims| *dims != geometry.dims) {
            if !geometry.is_empty() {
                let (found, wanted) = (geometry.dims.suffix(), dims.suffix());
                let detail = format!("The value has XY{found}, but the type demands XY{wanted}.");
                return Err(Error::new(Condition::MixedDimensions, detail)
                    .with_hint("Change the type, or the value with ST_Force2D or its kin."));
            }
            geometry.dims = dims;
        }
        cast(geometry, self.kind)
    }
}

impl fmt::Display for Modifier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}", self.type_name())?;
        if self.srid != 0 {
            write!(f, ",{}", self.srid)?;
        }
        f.write_str(")")
    }
}
