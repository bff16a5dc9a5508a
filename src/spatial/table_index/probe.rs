//! What the planner asks an index to look for, as one value: a geometry, a radius and a unit.
//!
//! An index operator has only one operand, and must know which side of the call its column was on,
//! because the first operand's SRID is the one that counts. Probes appear in plans, also those sent
//! to foreign servers, and are not meant to be stored.

use pgrx::PgMemoryContexts;
use pgrx::pg_sys::{self, Datum};
use sqlmm_geometry::format::storage::{self, check_version};
use sqlmm_geometry::format::wkt;
use xxhash_rust::xxh3::xxh3_128;

use crate::bridge::{CText, Call, FromDatum, Result, SqlError, ToastId, Varlena, export};

export!(shape_probe, box_probe, probe_in, probe_out);

const FORMAT_VERSION: u8 = 1;
const COLUMN_IS_FIRST: u8 = 1;
const BOXES_ONLY: u8 = 2;
const HAS_UNIT: u8 = 4;

#[derive(Clone, Copy)]
pub struct Probe<'a> {
    /// The stored form.
    pub geometry: &'a [u8],
    pub column_is_first: bool,
    /// Whether the geometry stands for its bounding box.
    pub boxes_only: bool,
    pub radius: f64,
    pub unit: Option<&'a str>,
    /// A hash of the rest, by which an index knows at each key that the probe is still the same.
    pub digest: u128,
}

impl<'a> Probe<'a> {
    #[inline]
    pub fn read(bytes: &'a [u8]) -> Result<Self> {
        check_version("probe", bytes.first().copied().unwrap_or(0), FORMAT_VERSION)?;
        let fields = || {
            let (&[_, flags], rest) = bytes.split_first_chunk()?;
            let (digest, rest) = rest.split_first_chunk()?;
            let (radius, rest) = rest.split_first_chunk()?;
            let (unit_length, rest) = rest.split_first_chunk()?;
            let (unit, geometry) =
                rest.split_at_checked(u32::from_le_bytes(*unit_length) as usize)?;
            Some(Self {
                geometry,
                column_is_first: flags & COLUMN_IS_FIRST != 0,
                boxes_only: flags & BOXES_ONLY != 0,
                radius: f64::from_le_bytes(*radius),
                unit: if flags & HAS_UNIT != 0 { Some(str::from_utf8(unit).ok()?) } else { None },
                digest: u128::from_le_bytes(*digest),
            })
        };
        fields().ok_or_else(|| SqlError::new("XX001", "stored value is corrupt"))
    }

    /// Reads only the SRID, which a search may want at every key.
    #[inline(always)]
    pub fn srid_of(bytes: &[u8]) -> Option<i32> {
        const UNIT_OFFSET: usize = 2 + size_of::<u128>() + size_of::<f64>();
        let (unit_length, rest) = bytes.get(UNIT_OFFSET..)?.split_first_chunk()?;
        let geometry = rest.get(u32::from_le_bytes(*unit_length) as usize..)?;
        Some(storage::Header::read(geometry).ok()?.srid)
    }

    /// Reads only the digest.
    #[inline]
    pub fn digest_of(bytes: &[u8]) -> Option<u128> {
        bytes.get(2..)?.first_chunk().copied().map(u128::from_le_bytes)
    }
}

impl FromDatum for Probe<'_> {
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: a probe is a varlena.
        Self::read(unsafe { <&[u8]>::from_datum(datum) }?)
    }
}

fn packed(geometry: &[u8], flags: u8, radius: f64, unit: Option<&str>) -> Result<Varlena> {
    let flags = flags | if unit.is_some() { HAS_UNIT } else { 0 };
    let unit = unit.unwrap_or_default().as_bytes();
    let limits = [&radius.to_le_bytes(), &(unit.len() as u32).to_le_bytes()[..], unit].concat();
    let digest = xxh3_128(geometry) ^ xxh3_128(&limits).rotate_left(1) ^ u128::from(flags);
    Varlena::from_parts(&[&[FORMAT_VERSION, flags], &digest.to_le_bytes(), &limits, geometry])
}

/// A nearest-first search asks for the same probe again for every row that it measures. So the
/// last large one is kept, and given again without being copied or hashed.
fn shape_probe(
    call: Call,
    geometry: Varlena,
    column_is_first: bool,
    radius: f64,
    unit: Option<&str>,
) -> Result<Varlena> {
    let flags = if column_is_first { COLUMN_IS_FIRST } else { 0 };
    if let Some(small) = geometry.in_place().filter(|bytes| bytes.len() <= pg_sys::BLCKSZ as usize)
    {
        return packed(small, flags, radius, unit);
    }
    let id = geometry.toast_id();
    let pack = |last: &mut Option<(Varlena, Option<ToastId>)>| {
        if let Some((kept, kept_id)) = *last {
            let bytes = kept.bytes();
            let probe = Probe::read(&bytes)?;
            let is_same =
                id.map_or_else(|| *geometry.bytes() == *probe.geometry, |_| id == kept_id);
            let terms = (column_is_first, radius.to_bits(), unit);
            if is_same && terms == (probe.column_is_first, probe.radius.to_bits(), probe.unit) {
                return Ok(kept);
            }
        }
        // SAFETY: the probe lives in the same memory as this state. The server copies a result
        // that it still wants after the next call at the same place.
        unsafe {
            if let Some((previous, _)) = last.take() {
                pg_sys::pfree(previous.as_ptr().cast());
            }
            let mut memory = PgMemoryContexts::For((*(*call.raw()).flinfo).fn_mcxt);
            let bytes = geometry.bytes();
            let probe = memory.switch_to(|_| packed(&bytes, flags, radius, unit))?;
            Ok(last.insert((probe, id)).0)
        }
    };
    // SAFETY: the state always has this type.
    unsafe { call.with_state(pack) }
}

/// For a box operator whose right operand is the column.
fn box_probe(geometry: Varlena) -> Result<Varlena> {
    packed(&geometry.bytes(), BOXES_ONLY, 0.0, None)
}

/// Each way to test, with its word in the text form: `test|radius|geometry[|unit]`.
const TESTS: [(&str, u8); 3] = [("second", COLUMN_IS_FIRST), ("first", 0), ("box", BOXES_ONLY)];

fn probe_out(probe: Probe) -> Result<CText<String>> {
    let test = TESTS[if probe.boxes_only { 2 } else { usize::from(!probe.column_is_first) }].0;
    let geometry = wkt::write_extended(&storage::decode(probe.geometry)?);
    let unit = probe.unit.map(|unit| format!("|{unit}")).unwrap_or_default();
    Ok(CText(format!("{test}|{:?}|{geometry}{unit}", probe.radius)))
}

fn probe_in(CText(text): CText<&str>) -> Result<Varlena> {
    let malformed = || {
        SqlError::new("22P02", "invalid input syntax for type sqlmm_probe")
            .with_hint("Probes are made by the planner. Call ST_DWithin or ST_Distance instead.")
    };
    let mut fields = text.splitn(4, '|');
    let mut field = || fields.next().ok_or_else(malformed);
    let test = field()?;
    let (_, flags) = TESTS.iter().find(|(word, _)| *word == test).ok_or_else(malformed)?;
    let radius = field()?.parse().map_err(|_| malformed())?;
    packed(&storage::encode(&wkt::read(field()?)?)?, *flags, radius, field().ok())
}
