//! Geohashes: cells of longitude and latitude, halved in turn, with five halvings to a character.

use crate::{Condition, Error, Rect, Result, Xy};

const ALPHABET: &[u8; 32] = b"0123456789bcdefghjkmnpqrstuvwxyz";
const WORLD: Rect = Rect::new(-180.0, -90.0, 180.0, 90.0);

/// The length for a point when none is asked for. It resolves about a nanometre.
const POINT_LENGTH: usize = 20;

/// The longest hash that is written.
pub const MAX_LENGTH: usize = 100;

/// The hash of the box's centre or, without a length, of the smallest cell around the box.
pub fn write(bounds: &Rect, length: Option<usize>) -> Result<String> {
    if !WORLD.covers(bounds) {
        let Rect { min, max } = bounds;
        let detail = format!("The geometry spans ({} {}) to ({} {}).", min.x, min.y, max.x, max.y);
        return Err(Error::new(Condition::InvalidArgument, detail).with_hint(
            "A geohash needs longitude and latitude: use ST_Transform(geometry, 4326).",
        ));
    }
    if length.is_some_and(|length| length > MAX_LENGTH) {
        let detail = format!("A geohash has at most {MAX_LENGTH} characters.");
        return Err(Error::new(Condition::LimitExceeded, detail));
    }
    let (centre, mut cell, mut hash) = (bounds.centre(), WORLD, String::new());
    for place in 0..length.unwrap_or(POINT_LENGTH) {
        let digit = (0..5).fold(0, |digit, bit| {
            let middle = cell.centre();
            let splits_longitude = (place + bit) % 2 == 0;
            let is_upper =
                if splits_longitude { centre.x >= middle.x } else { centre.y >= middle.y };
            halve(&mut cell, splits_longitude, is_upper);
            digit * 2 + usize::from(is_upper)
        });
        if length.is_none() && !cell.covers(bounds) {
            break;
        }
        hash.push(ALPHABET[digit].into());
    }
    Ok(hash)
}

/// The cell of a hash, or of its first characters.
pub fn read(hash: &str, length: Option<usize>) -> Result<Rect> {
    let mut cell = WORLD;
    for (place, character) in hash.trim().chars().take(length.unwrap_or(usize::MAX)).enumerate() {
        crate::interrupt::check();
        let is_it = |known: &u8| char::from(*known) == character.to_ascii_lowercase();
        let digit = ALPHABET.iter().position(is_it).ok_or_else(|| {
            let detail = format!("Character {} of the geohash is {character:?}.", place + 1);
            Error::new(Condition::InvalidArgument, detail)
                .with_hint("A geohash has digits, and letters other than a, i, l and o.")
        })?;
        (0..5).for_each(|bit| halve(&mut cell, (place + bit) % 2 == 0, digit & (16 >> bit) != 0));
    }
    Ok(cell)
}

fn halve(cell: &mut Rect, splits_longitude: bool, keeps_upper: bool) {
    let Xy { x, y } = cell.centre();
    let corner = if keeps_upper { &mut cell.min } else { &mut cell.max };
    *corner = if splits_longitude { Xy { x, ..*corner } } else { Xy { y, ..*corner } };
}
