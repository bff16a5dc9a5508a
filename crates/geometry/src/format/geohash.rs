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
    let mut hash = String::with_capacity(length.unwrap_or(POINT_LENGTH));
    // Each character halves one axis three times and the other twice, and then they change roles.
    let mut axes = [Axis::new(bounds.centre().x, 180.0), Axis::new(bounds.centre().y, 90.0)];
    for place in 0..length.unwrap_or(POINT_LENGTH) {
        let [a, b] = &mut axes;
        let digit = a.halve() << 4 | b.halve() << 3 | a.halve() << 2 | b.halve() << 1 | a.halve();
        let [x, y] = if place % 2 == 0 { [a, b] } else { [b, a] };
        if length.is_none() && !Rect::new(x.low, y.low, x.high, y.high).covers(bounds) {
            break;
        }
        hash.push(ALPHABET[digit].into());
        axes.reverse();
    }
    Ok(hash)
}

/// The range of a cell along one axis, as it closes in on an ordinate.
struct Axis {
    ordinate: f64,
    low: f64,
    high: f64,
}

impl Axis {
    fn new(ordinate: f64, limit: f64) -> Self {
        Self { ordinate, low: -limit, high: limit }
    }

    /// Keeps the half with the ordinate, and returns 1 if that is the upper one.
    #[inline]
    fn halve(&mut self) -> usize {
        let middle = (self.low + self.high) * 0.5;
        let is_upper = self.ordinate >= middle;
        // The bits are as good as random, and a branch would miss half of the time.
        let pick = |upper: f64, lower: f64| {
            f64::from_bits(std::hint::select_unpredictable(
                is_upper,
                upper.to_bits(),
                lower.to_bits(),
            ))
        };
        (self.low, self.high) = (pick(middle, self.low), pick(self.high, middle));
        is_upper.into()
    }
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
