//! An interval of one axis in 48 bits, rounded outward.
//!
//! Two floats would take 64, and leave no room for the SRID in a key of PostGIS's size. The ends
//! lie on a grid whose step is a power of two, so a span that is widened again and again does not
//! creep: it loses precision only when its length doubles.

const START_BITS: u32 = 29;
const LENGTH_BITS: u32 = 11;
const MAX_LENGTH: i64 = (1 << LENGTH_BITS) - 1;

/// The stored exponent of a step of 1.
const BIAS: i32 = 100;
/// The stored exponent of the whole axis, which stands for ordinates past 10⁵⁴.
const UNBOUNDED: i32 = 255;

pub const BITS: u32 = START_BITS + LENGTH_BITS + 8;

pub fn pack(low: f64, high: f64) -> u64 {
    let exponent_of = |size: f64| (size.to_bits() >> 52 & 0x7ff) as i32 - 1023;
    let for_start = exponent_of(low) + 2 - START_BITS as i32;
    let for_length = exponent_of(high - low) + 1 - LENGTH_BITS as i32;
    for stored in (for_start.max(for_length) + BIAS).max(0)..UNBOUNDED {
        let step = step(stored);
        // Dividing a tiny ordinate can underflow, so each end is checked by multiplying back.
        let (start, end) = ((low / step) as i64, (high / step) as i64);
        let start = start - i64::from(start as f64 * step > low);
        let end = end + i64::from((end as f64) * step < high);
        if end - start <= MAX_LENGTH {
            let packed = (start << LENGTH_BITS | (end - start)) << 8 | i64::from(stored);
            return packed as u64 & ((1 << BITS) - 1);
        }
    }
    UNBOUNDED as u64
}

/// Reads the low [`BITS`] bits.
#[inline(always)]
pub fn unpack(packed: u64) -> (f64, f64) {
    let stored = (packed & 255) as i32;
    if stored == UNBOUNDED {
        return (f64::MIN, f64::MAX);
    }
    let start = (packed << (64 - BITS)) as i64 >> (64 - START_BITS);
    let length = (packed >> 8) as i64 & MAX_LENGTH;
    (start as f64 * step(stored), (start + length) as f64 * step(stored))
}

#[inline]
fn step(stored_exponent: i32) -> f64 {
    f64::from_bits(((stored_exponent - BIAS + 1023) as u64) << 52)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_interval_is_covered_and_repacks_unchanged() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..50_000 {
            let a = f64::from_bits(random.u64(..));
            let b = if random.bool() { f64::from_bits(random.u64(..)) } else { a * 1.000_01 };
            if a.is_finite() && b.is_finite() {
                let (low, high) = unpack(pack(a.min(b), a.max(b)));
                assert!(low <= a.min(b) && a.max(b) <= high, "{a} {b}");
                assert_eq!(unpack(pack(low, high)), (low, high), "{a} {b}");
            }
        }
    }

    #[test]
    fn a_longitude_keeps_a_millionth_of_a_degree() {
        let (low, high) = unpack(pack(-179.123_456_789, -179.123_456_789));
        assert!(high - low < 1e-6);
    }

    #[test]
    fn repeated_widening_does_not_creep() {
        let mut span = (0.0, 1.0);
        for step in 0..100_000 {
            span = unpack(pack(-f64::from(step) * 1e-5, span.1));
        }
        assert!(span.0 > -1.002 && span.1 < 1.002, "{span:?}");
    }
}
