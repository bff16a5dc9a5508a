//! Fills outlines by the exact share of each pixel that they cover.
//!
//! Within a row of pixels, an edge covers everything to its right with the sign of its direction.
//! Each edge adds only the changes of that cover, and a running sum along the row gives the total.
//! Edges are never ordered by X, so a tangled outline costs no more than the pixels that it
//! crosses, and a cancel request is answered between any two edges.

use super::{Paint, Position};
use crate::{Raster, interrupt};

/// Which places count as inside, by how often the outline winds around them.
#[derive(Clone, Copy)]
pub enum Rule {
    EvenOdd,
    NonZero,
}

#[derive(Default)]
pub struct Outline(Vec<Edge>);

#[derive(Clone, Copy)]
struct Edge {
    top: Position,
    bottom: Position,
    sign: f64,
}

impl Outline {
    /// Adds a ring in pixel coordinates, closing it.
    pub fn add_ring(&mut self, ring: &[Position]) {
        let edges = ring.iter().zip(ring.iter().cycle().skip(1)).filter(|(a, b)| a[1] != b[1]);
        self.0.extend(edges.map(|(&a, &b)| match a[1] < b[1] {
            true => Edge { top: a, bottom: b, sign: 1.0 },
            false => Edge { top: b, bottom: a, sign: -1.0 },
        }));
    }

    /// Paints an RGB picture.
    pub fn fill(self, picture: &mut Raster, rule: Rule, paint: Paint) {
        let Self(mut waiting) = self;
        waiting.sort_unstable_by_key(|edge| {
            interrupt::check();
            std::cmp::Reverse(edge.top[1] as u32)
        });
        let xs = waiting.iter().flat_map(|edge| [edge.top[0], edge.bottom[0]]);
        let (left, right) =
            xs.fold((u32::MAX, 0), |(l, r), x| (l.min(x as u32), r.max(x.ceil() as u32)));
        let right = right.min(picture.size.width);
        let Some(first) = waiting.last().filter(|_| left < right) else { return };
        let mut row = Row { left: left.into(), changes: vec![0.0; (right - left) as usize + 2] };
        let mut active: Vec<Edge> = Vec::new();
        for y in first.top[1] as u32..picture.size.height {
            active.extend(std::iter::from_fn(|| waiting.pop_if(|edge| edge.top[1] as u32 <= y)));
            let (mut from, mut to) = (usize::MAX, 0);
            active.retain(|edge| {
                interrupt::check();
                let [first, last] = row.add(edge, y.into());
                (from, to) = (from.min(first), to.max(last));
                edge.bottom[1] > f64::from(y + 1)
            });
            let pixels =
                &mut picture.samples.as_chunks_mut().0[y as usize * picture.size.columns()..];
            let mut winding = 0.0;
            for (x, change) in (left..).zip(&mut row.changes).take(to + 1).skip(from) {
                winding += std::mem::take(change);
                let share = rule.share(winding.abs());
                if share > 0.001 && x < right {
                    paint.apply(&mut pixels[x as usize], share);
                }
            }
            if active.is_empty() && waiting.is_empty() {
                break;
            }
        }
    }
}

impl Rule {
    fn share(self, winding: f32) -> f32 {
        match self {
            Self::EvenOdd if winding > 1.0 => 1.0 - (winding % 2.0 - 1.0).abs(),
            _ => winding.min(1.0),
        }
    }
}

struct Row {
    left: f64,
    /// How the cover of each pixel differs from that of the one before it. Two spare ones follow.
    changes: Vec<f32>,
}

impl Row {
    /// Adds the part of an edge in the row below `y`, and returns the first and last entry changed.
    fn add(&mut self, &Edge { top, bottom, sign }: &Edge, y: f64) -> [usize; 2] {
        let [upper, lower] = [y, y + 1.0].map(|level| level.clamp(top[1], bottom[1]));
        let width = (self.changes.len() - 2) as f64;
        let [a, b] = [upper, lower].map(|level| {
            let x = top[0] + (bottom[0] - top[0]) * ((level - top[1]) / (bottom[1] - top[1]));
            (x - self.left).clamp(0.0, width)
        });
        let (start, end) = (a.min(b), a.max(b));
        for column in start as usize..=end as usize {
            let side = column as f64;
            let (from, to) = (start.max(side), end.min(side + 1.0));
            let height = sign
                * (lower - upper)
                * if start < end { (to - from) / (end - start) } else { 1.0 };
            let uncovered = from.midpoint(to) - side;
            self.changes[column] += (height * (1.0 - uncovered)) as f32;
            self.changes[column + 1] += (height * uncovered) as f32;
        }
        [start as usize, end as usize + 1]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Channels, Size};

    #[test]
    fn the_ink_of_a_triangle_equals_its_area() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let [a, b, c] = [0; 3].map(|_| [0; 2].map(|_| random.f64() * 30.0));
            let mut picture =
                Raster::new(Size { height: 30, width: 30 }, Channels::Rgb, vec![0; 2700]);
            let mut outline = Outline::default();
            outline.add_ring(&[a, b, c]);
            outline.fill(&mut picture, Rule::EvenOdd, Paint::opaque([255; 3]));
            let ink: f64 = picture.samples.chunks(3).map(|pixel| f64::from(pixel[0]) / 255.0).sum();
            let area = ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])).abs() / 2.0;
            assert!((ink - area).abs() < 0.1, "{ink} for {area}");
        }
    }
}
