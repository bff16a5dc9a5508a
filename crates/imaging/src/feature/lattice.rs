//! The bins of a histogram, and the distance between two sets of them.
//!
//! The bins are the 216 colours whose channels are multiples of 51. A colour is shared among the
//! eight around it, so no small change of colour moves much weight. The distance is the quadratic
//! form of a Gaussian similarity in CIELAB, under which moving weight to a near bin costs little.

use std::sync::LazyLock;

use super::distance;
use crate::layout::{Reader, Stored, malformed};
use crate::{Color, Result};

pub const LEVELS: usize = 6;
const STEP: u8 = 51;
pub const BINS: usize = LEVELS * LEVELS * LEVELS;

/// The sum of a picture's bins, which thus count hundredths of a percent.
pub const TOTAL: u16 = 10_000;

/// The standard deviation of the similarity, in CIELAB units.
const REACH: f64 = 60.0;

/// The levels of the bins on which an index key is built. Changing them changes the key's format.
#[rustfmt::skip]
const LANDMARKS: [[usize; 3]; 16] = [
    [2, 2, 2], [0, 0, 0], [5, 5, 5], [4, 1, 1], [1, 4, 1], [1, 1, 4], [4, 4, 1], [1, 4, 4],
    [4, 1, 4], [4, 3, 2], [2, 3, 4], [2, 1, 0], [1, 2, 0], [0, 1, 2], [5, 3, 0], [5, 3, 4],
];
pub const PROJECTION_LENGTH: usize = LANDMARKS.len();

/// A weight for each bin, on any scale.
pub type Shares = [f64; BINS];

pub fn bin_at([red, green, blue]: [usize; 3]) -> usize {
    (red * LEVELS + green) * LEVELS + blue
}

pub fn color_of(bin: usize) -> Color {
    Color(
        [bin / LEVELS / LEVELS, bin / LEVELS % LEVELS, bin % LEVELS]
            .map(|level| level as u8 * STEP),
    )
}

/// The eight bins of the cube whose darkest corner is `bin`.
pub fn cube(bin: usize) -> [usize; 8] {
    std::array::from_fn(|corner| bin + bin_at([corner >> 2, corner >> 1 & 1, corner & 1]))
}

/// Shares a weight among the bins around a colour, so that their mean is the colour.
#[inline]
pub fn spread(shares: &mut Shares, Color(rgb): Color, weight: f64) {
    let lower = rgb.map(|sample| (sample / STEP).min(LEVELS as u8 - 2));
    let parts: [[u32; 2]; 3] = std::array::from_fn(|channel| {
        let above = rgb[channel] - lower[channel] * STEP;
        [(STEP - above).into(), above.into()]
    });
    for (corner, bin) in cube(bin_at(lower.map(usize::from))).into_iter().enumerate() {
        let part = parts[0][corner >> 2] * parts[1][corner >> 1 & 1] * parts[2][corner & 1];
        shares[bin] += weight * f64::from(part);
    }
}

static SIMILARITY: LazyLock<Vec<Shares>> = LazyLock::new(|| {
    let labs: [_; BINS] = std::array::from_fn(|bin| color_of(bin).lab());
    let similarity = |a, b| (-0.5 * (distance(a, b) / REACH).powi(2)).exp();
    labs.iter().map(|a| labs.each_ref().map(|b| similarity(a, b))).collect()
});

/// The first columns of the similarity's Cholesky factor, with the landmarks as pivots. The other
/// columns could only add to a distance.
static PROJECTION: LazyLock<Vec<Shares>> = LazyLock::new(|| {
    let mut columns: Vec<Shares> = Vec::new();
    for pivot in LANDMARKS.map(bin_at) {
        let explained = |bin: usize| columns.iter().map(|c| c[bin] * c[pivot]).sum::<f64>();
        let rest: Shares = std::array::from_fn(|bin| SIMILARITY[pivot][bin] - explained(bin));
        columns.push(rest.map(|value| value / rest[pivot].sqrt()));
    }
    columns
});

/// Counts that add up to [`TOTAL`], or are all zero.
#[derive(Clone, Debug, PartialEq)]
pub struct Bins(pub [u16; BINS]);

impl Bins {
    /// Rounds the running sum, so that the counts add up and binning them again changes nothing.
    pub fn from_shares(shares: &Shares) -> Self {
        let whole: f64 = shares.iter().sum();
        let (mut running, mut counted) = (0.0, 0);
        Self(shares.map(|share| {
            running += share;
            let before = counted;
            counted = (running / whole * f64::from(TOTAL)).round() as u16;
            counted - before
        }))
    }

    /// From 0 to 1.
    pub fn distance(&self, other: &Self) -> f64 {
        let (mut changes, mut count, mut half_square) = ([(0, 0.0); BINS], 0, 0.0);
        for (bin, (&own, &theirs)) in self.0.iter().zip(&other.0).enumerate() {
            changes[count] = (bin, f64::from(own) - f64::from(theirs));
            count += usize::from(own != theirs);
        }
        for (position, &(bin, change)) in changes[..count].iter().enumerate() {
            let similarity = &SIMILARITY[bin];
            let earlier: f64 = changes[..position].iter().map(|&(b, c)| similarity[b] * c).sum();
            half_square += change * (earlier + change / 2.0);
        }
        half_square.max(0.0).sqrt() / f64::from(TOTAL)
    }

    /// Coordinates between which the Euclidean distance is at most [`Self::distance`].
    pub fn project(&self) -> [f64; PROJECTION_LENGTH] {
        std::array::from_fn(|axis| {
            let weighted =
                PROJECTION[axis].iter().zip(self.0).map(|(w, count)| w * f64::from(count));
            weighted.sum::<f64>() / f64::from(TOTAL) / 2_f64.sqrt()
        })
    }
}

impl Stored for Bins {
    fn write(&self, bytes: &mut Vec<u8>) {
        bytes.extend(self.0.iter().flat_map(|count| count.to_le_bytes()));
    }

    fn read(reader: &mut Reader) -> Result<Self> {
        let pairs = reader.take(2 * BINS)?.as_chunks().0;
        let counts: [u16; BINS] = std::array::from_fn(|bin| u16::from_le_bytes(pairs[bin]));
        match counts.iter().map(|&count| u32::from(count)).sum::<u32>() == u32::from(TOTAL) {
            true => Ok(Self(counts)),
            false => Err(malformed("The retained histogram does not add up to 100 percent.")),
        }
    }
}
