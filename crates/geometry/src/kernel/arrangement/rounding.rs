//! Where the node for a crossing is put. It is always inside the boxes of both segments.

use crate::kernel::crossing::nearest_crossing;
use crate::kernel::scale::flushed;
use crate::{Rect, Xy};

#[derive(Clone, Copy, Default)]
pub enum Rounding {
    /// To the nearest double.
    #[default]
    Nearest,
    /// To this many bits of the segments' greatest ordinate.
    Bits(i32),
    /// To whole numbers.
    Whole,
}

impl Rounding {
    /// A crossing that an earlier round caused lies near an end of a segment, which then serves.
    pub(super) fn node(self, a: [Xy; 2], b: [Xy; 2], earlier_rounds: usize) -> Xy {
        // Copies of a segment must be cut at one point, in whatever order and direction they come.
        let [a, b] = [a, b].map(|[from, to]| if to < from { [to, from] } else { [from, to] });
        let (a, b) = if b < a { (b, a) } else { (a, b) };
        let size = a.iter().chain(&b).fold(0.0, |size, end| end.x.abs().max(end.y.abs()).max(size));
        let spacing = match self {
            Self::Nearest => f64::EPSILON * size,
            Self::Bits(bits) => 2_f64.powi(size.log2() as i32 - bits),
            Self::Whole => 1.0,
        };
        if let Some(end) = (earlier_rounds > 0).then(|| end_within(spacing, a, b)).flatten() {
            return end;
        }
        let crossing = nearest_crossing(a, b);
        if matches!(self, Self::Nearest) {
            return crossing;
        }
        let Xy { x, y } = Self::whole(crossing * spacing.recip()) * spacing;
        let Rect { min, max } =
            Rect::spanning(a[0], a[1]).intersection(&Rect::spanning(b[0], b[1]));
        Xy::new(flushed(x).clamp(min.x, max.x), flushed(y).clamp(min.y, max.y))
    }

    pub fn whole(point: Xy) -> Xy {
        // Adding zero turns a negative zero positive.
        Xy::new(point.x.round() + 0.0, point.y.round() + 0.0)
    }
}

/// The end of one segment that is nearest to the other, if it is in its box and within reach.
fn end_within(reach: f64, a: [Xy; 2], b: [Xy; 2]) -> Option<Xy> {
    let candidates = [(a[0], b), (a[1], b), (b[0], a), (b[1], a)].into_iter();
    let in_box =
        candidates.filter(|(end, [from, to])| Rect::spanning(*from, *to).covers_point(*end));
    let gaps =
        in_box.map(|(end, [from, to])| (Xy::orient(from, to, end).abs() / from.distance(to), end));
    gaps.filter(|(gap, _)| *gap <= reach).min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, end)| end)
}
