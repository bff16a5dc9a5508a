//! The discrete Fréchet distance (Eiter and Mannila, 1994).
//!
//! Two walkers step forward along the vertices of the two shapes. The distance is the shortest leash
//! with which both get from start to end. A table holds the shortest leash to each pair of vertices.
//! A greedy walk gives a leash that is long enough, and only the pairs that a shorter one reaches
//! are filled in. For similar lines these are a narrow band, which takes linear time.

use crate::kernel::scale::Scale;
use crate::model::linearize::straightened;
use crate::{Condition, Error, Geometry, Result, Shape, Xy, interrupt, limits};

/// `densify` also puts vertices within each segment, about that fraction of its length apart.
/// `None` if either is empty. Arcs are approximated.
pub fn frechet_distance(a: &Geometry, b: &Geometry, densify: Option<f64>) -> Result<Option<f64>> {
    let fraction = densify.unwrap_or(1.0);
    if !(fraction > 0.0 && fraction <= 1.0) {
        return Err(Error::new(Condition::InvalidArgument, format!("The fraction is {fraction}."))
            .with_hint("Give a fraction of a segment's length, above 0 and up to 1."));
    }
    let steps = fraction.recip().round_ties_even() as usize;
    let (a, b) = (straightened(a)?, straightened(b)?);
    let scale = Scale::fitting([&a.shape, &b.shape], 0.0);
    let (a, b) = (stops(&*scale.apply(&a.shape)?, steps)?, stops(&*scale.apply(&b.shape)?, steps)?);
    Ok((!a.is_empty() && !b.is_empty()).then(|| least_leash(&a, &b).sqrt() / scale.factor))
}

fn stops(shape: &Shape, steps: usize) -> Result<Vec<Xy>> {
    limits::check_vertices(shape.vertex_count().saturating_mul(steps))?;
    let mut stops = Vec::with_capacity(shape.vertex_count() * steps);
    for run in shape.sequences() {
        for ends in run.windows(2) {
            let between = |step| ends[0].towards(&ends[1], step as f64 / steps as f64).xy();
            stops.extend((0..steps).map(between));
        }
        stops.extend(run.last().map(|end| end.xy()));
    }
    Ok(stops)
}

#[inline]
fn square(a: Xy, b: Xy) -> f64 {
    (a - b).dot(a - b)
}

/// Here and below, a leash is the square of its length.
fn least_leash(a: &[Xy], b: &[Xy]) -> f64 {
    let enough = greedy_leash(a, b);
    if enough <= square(a[a.len() - 1], b[b.len() - 1]) {
        return enough;
    }
    let mut row = vec![f64::INFINITY; b.len()];
    // The first and last column that the row before has reached. The rest of it is `enough` or more.
    let (mut first, mut last, mut start) = (0, 0, 0.0);
    for &stop in a {
        interrupt::check();
        let (mut diagonal, mut left) =
            (std::mem::replace(&mut start, f64::INFINITY), f64::INFINITY);
        let mut end = first;
        for (cell, &other) in row[first..].iter_mut().zip(&b[first..]) {
            let earlier = if *cell < diagonal { *cell } else { diagonal };
            let (best, here) = (if earlier < left { earlier } else { left }, square(stop, other));
            left = if here > best { here } else { best };
            diagonal = std::mem::replace(cell, left);
            end += 1;
            if end > last + 1 && left >= enough {
                break;
            }
        }
        let is_reached = |leash: &f64| *leash < enough;
        let Some(skipped) = row[first..end].iter().position(is_reached) else { return enough };
        last = first + row[first..end].iter().rposition(is_reached).unwrap_or(skipped);
        first += skipped;
    }
    row[b.len() - 1].min(enough)
}

/// Takes whichever step leaves the walkers nearest. An even walk serves where that strays.
fn greedy_leash(a: &[Xy], b: &[Xy]) -> f64 {
    let (mut i, mut j, mut leash) = (0, 0, square(a[0], b[0]));
    loop {
        let steps = [(i + 1, j + 1), (i + 1, j), (i, j + 1)].into_iter();
        let steps = steps.filter_map(|(i, j)| Some((square(*a.get(i)?, *b.get(j)?), i, j)));
        let Some(best) = steps.reduce(|best, next| if next.0 < best.0 { next } else { best })
        else {
            break;
        };
        (leash, i, j) = (leash.max(best.0), best.1, best.2);
    }
    let count = a.len().max(b.len());
    let even = (0..count).map(|step| square(a[step * a.len() / count], b[step * b.len() / count]));
    leash.min(even.fold(0.0, f64::max))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_band_gives_what_the_whole_table_does() {
        let mut random = fastrand::Rng::with_seed(1);
        for round in 0..2000 {
            let mut walk = || -> Vec<Xy> {
                let count = random.usize(1..30);
                let drift = f64::from(round % 3) * 10.0 / count as f64;
                let stop = |i| Xy::new(i as f64 * drift + random.f64(), random.u8(..4).into());
                (0..count).map(stop).collect()
            };
            let (a, b) = (walk(), walk());
            let mut table = vec![vec![f64::INFINITY; b.len() + 1]; a.len() + 1];
            table[0][0] = 0.0;
            for (i, j) in (0..a.len()).flat_map(|i| (0..b.len()).map(move |j| (i, j))) {
                let before = table[i][j].min(table[i][j + 1]).min(table[i + 1][j]);
                table[i + 1][j + 1] = before.max(square(a[i], b[j]));
            }
            assert_eq!(least_leash(&a, &b), table[a.len()][b.len()]);
        }
    }
}
