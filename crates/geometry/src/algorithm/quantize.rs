//! Clears the bits that a number of decimals does not need, so that stored values compress better.

use std::f64::consts::LOG2_10;

use crate::Shape;

/// `decimals` is for X, Y, Z and M, and may be negative.
pub fn quantize(shape: &mut Shape, decimals: [i32; 4]) {
    shape.for_each_coord_mut(|coord| {
        let ordinates = [&mut coord.x, &mut coord.y, &mut coord.z, &mut coord.m];
        for (ordinate, decimals) in ordinates.into_iter().zip(decimals) {
            if ordinate.is_normal() {
                *ordinate = quantized(*ordinate, decimals);
            }
        }
    });
}

fn quantized(ordinate: f64, decimals: i32) -> f64 {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    let digits = (1.0 + ordinate.abs().log10()).trunc() + f64::from(decimals);
    let kept = ((digits * LOG2_10).ceil() as u32).clamp(1, FRACTION_BITS);
    f64::from_bits(ordinate.to_bits() & u64::MAX << (FRACTION_BITS - kept))
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_error_is_below_the_last_decimal() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..10_000 {
            let (ordinate, decimals) =
                ((rng.f64() - 0.5) * 10_f64.powi(rng.i32(-6..9)), rng.i32(-3..12));
            let error = ordinate - super::quantized(ordinate, decimals);
            assert!(error.abs() < 10_f64.powi(-decimals), "{ordinate} {decimals}");
        }
    }
}
