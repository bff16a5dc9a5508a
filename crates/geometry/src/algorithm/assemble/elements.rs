//! What the standard demands of an array of geometries (Spatial 12.1).

use super::topology;
use crate::{Condition, Dims, Error, Geometry, Kind, Result};

/// The elements, none of which may be null or empty.
pub fn present(elements: Vec<Option<Geometry>>) -> Result<Vec<Geometry>> {
    let refuse = |condition, index: usize, what: &str| {
        Err(Error::new(condition, format!("Element {} of the array is {what}.", index + 1))
            .with_hint("Leave out such elements, as with FILTER (WHERE NOT ST_IsEmpty(...))."))
    };
    let checked = elements.into_iter().enumerate().map(|(index, element)| match element {
        None => refuse(Condition::NullElement, index, "null"),
        Some(element) if element.is_empty() => refuse(Condition::EmptyElement, index, "empty"),
        Some(element) => Ok(element),
    });
    checked.collect()
}

pub fn check_kinds(kinds: impl Iterator<Item = Kind>, wanted: Kind) -> Result<()> {
    let Some((index, kind)) = kinds.enumerate().find(|(_, kind)| !kind.is_a(wanted)) else {
        return Ok(());
    };
    let (position, found, wanted) = (index + 1, kind.name(), wanted.name());
    let detail = format!("Element {position} is an ST_{found}, not an ST_{wanted}.");
    Err(Error::new(Condition::InvalidElementType, detail))
}

/// No element may be the same point set as the one before it.
pub fn check_consecutive(elements: &[Geometry]) -> Result<()> {
    for (index, pair) in elements.windows(2).enumerate() {
        if pair[0].srid == pair[1].srid && topology::are_equal(&pair[0].shape, &pair[1].shape) {
            let detail = format!("Elements {} and {} are equal.", index + 1, index + 2);
            return Err(Error::new(Condition::DuplicateValue, detail)
                .with_hint("Leave one out. ST_MakeLine accepts repeated points."));
        }
    }
    Ok(())
}

/// The SRID of all elements, or 0 without any.
pub fn common_srid(srids: impl Iterator<Item = i32>) -> Result<i32> {
    common(srids).map_err(|(first, position, other)| {
        let detail = format!("Element 1 has SRID {first}, but element {position} has {other}.");
        Error::new(Condition::MixedSrids, detail)
            .with_hint("Bring them into one reference system with ST_Transform.")
    })
}

/// The dimensions of all elements, or XY without any.
pub fn common_dims(dims: impl Iterator<Item = Dims>) -> Result<Dims> {
    common(dims).map_err(|(first, position, other)| {
        let (first, other) = (first.suffix(), other.suffix());
        let detail = format!("Element 1 has XY{first}, but element {position} has XY{other}.");
        Error::new(Condition::MixedDimensions, detail)
            .with_hint("Give all the same coordinates, as with ST_Force2D.")
    })
}

/// The one value, or else the first, the position of one that differs, and that one.
fn common<T: Copy + Default + Eq>(
    mut values: impl Iterator<Item = T>,
) -> std::result::Result<T, (T, usize, T)> {
    let first = values.next().unwrap_or_default();
    let differing = (2..).zip(values).find(|(_, value)| *value != first);
    differing.map_or(Ok(first), |(position, other)| Err((first, position, other)))
}
