//! Measures of an arc relative to its chord, from its length and sweep.
//!
//! The closed forms cancel to nothing for a nearly straight arc, which uses their Taylor series.
//! None of them mentions the radius, whose powers could overflow. `h` is half of the sweep.

/// The area between arc and chord, with the sign of the sweep.
pub fn area(length: f64, sweep: f64) -> f64 {
    let h = sweep / 2.0;
    let factor = match h.abs() < 1.0 {
        true => series(h, 2, |n| -(2f64.powi(n - 1))),
        false => (h - sweep.sin() / 2.0) / (h * h),
    };
    (length / 2.0).powi(2) * factor
}

/// The first moment of that area about the chord, with the sign of the sweep.
pub fn area_moment(length: f64, sweep: f64) -> f64 {
    let h = sweep.abs() / 2.0;
    let factor = match h < 1.0 {
        true => series(h, 3, |n| 0.75 + 3f64.powi(n) / 12.0 - f64::from(n)),
        false => (h.sin() - h.sin().powi(3) / 3.0 - h * h.cos()) / h.powi(3),
    };
    (length / 2.0).powi(3) * factor * sweep.signum()
}

/// How far the centroid of the arc itself lies from the chord.
pub fn mean_height(length: f64, sweep: f64) -> f64 {
    let h = sweep.abs() / 2.0;
    let factor = match h < 1.0 {
        true => series(h, 2, |n| 1.0 - f64::from(n)),
        false => (h.sin() - h * h.cos()) / (h * h),
    };
    length / 2.0 * factor
}

/// The sine series from its cubic term on, with term `n` weighted, and divided by `h^power`.
fn series(h: f64, power: i32, weight: impl Fn(i32) -> f64) -> f64 {
    let (mut sum, mut term) = (0.0, -h.powi(3 - power) / 6.0);
    for n in (3..30).step_by(2) {
        sum += term * weight(n);
        term *= -h * h / f64::from((n + 1) * (n + 2));
    }
    sum
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn series_and_closed_forms_agree_where_they_meet() {
        for measure in [area, area_moment, mean_height] {
            assert!((measure(3.0, 2f64.next_down()) - measure(3.0, 2.0)).abs() < 1e-14);
        }
    }
}
