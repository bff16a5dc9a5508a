use std::cmp::Ordering::{Equal, Greater, Less};
use std::collections::BTreeSet;
use std::ops::ControlFlow::Continue;

use super::segments::Layout;
use super::*;
use crate::kernel::closest_point::foot;
use crate::model::orientation::{on_segment, side};
use crate::{Rect, Xy};

/// Closed chains that call for a layout: random walks, slanted combs, or square spirals.
fn loops(rng: &mut fastrand::Rng, layout: Layout) -> Chains {
    let mut step = |size: i32| Xy::new(rng.i32(-size..=size).into(), rng.i32(-size..=size).into());
    let rings = (0..3).map(|ring| {
        let mut at = step(50);
        let vertices = (ring * 400..(ring + 1) * 400).map(|turn| {
            let (reach, far) = (f64::from(turn), f64::from(turn % 2 * 2000));
            at = match layout {
                Layout::Plain => at + step(4),
                Layout::Chained => Xy::new(far + reach, far) + step(1),
                Layout::Bundled => Rect::at(step(1)).expanded(reach).corners()[turn as usize % 4],
            };
            at
        });
        let mut ring: Vec<Xy> = vertices.collect();
        ring.push(ring[0]);
        ring
    });
    rings.collect()
}

fn edges(index: &SegmentIndex) -> Vec<Edge> {
    (0..index.runs.len()).flat_map(|leaf| index.edges(leaf)).collect()
}

fn indexes() -> [SegmentIndex; 3] {
    let mut rng = fastrand::Rng::with_seed(1);
    [Layout::Plain, Layout::Chained, Layout::Bundled].map(|layout| {
        let index = SegmentIndex::new(loops(&mut rng, layout));
        assert_eq!(index.layout, layout);
        index
    })
}

#[test]
fn joins_find_each_meeting_pair_once() {
    let [plain, chained, bundled] = &indexes();
    let alone = [plain, chained, bundled].map(|index| (index, None));
    for (one, other) in [(plain, Some(bundled)), (bundled, Some(chained))].into_iter().chain(alone)
    {
        let mut found = BTreeSet::new();
        let visit = |a: Edge, b: Edge| {
            assert!(
                meet(a.ends, b.ends) == Meeting::Apart || found.insert((a.position, b.position))
            );
            Continue::<()>(())
        };
        let _ = match other {
            Some(other) => one.join(other, visit),
            None => one.self_join(visit),
        };
        let (firsts, seconds) = (edges(one), edges(other.unwrap_or(one)));
        let pairs = firsts.iter().flat_map(|a| seconds.iter().map(move |b| (a, b)));
        let pairs = pairs.filter(|(a, b)| other.is_some() || a.position < b.position);
        let meeting = pairs.filter(|(a, b)| {
            a.bounds().intersects(&b.bounds()) && meet(a.ends, b.ends) != Meeting::Apart
        });
        assert_eq!(found, meeting.map(|(a, b)| (a.position, b.position)).collect());
    }
}

#[test]
fn winding_totals_and_nearest_segments_match_a_scan() {
    let mut rng = fastrand::Rng::with_seed(2);
    for index in indexes() {
        let (winding, all, Rect { min, max }) =
            (Winding::new(vec![1, -3, 7]), edges(&index), index.bounds());
        for _ in 0..300 {
            let mut between = |low: f64, high: f64| f64::from(rng.i32(low as i32..=high as i32));
            let point = Xy::new(between(min.x, max.x), between(min.y, max.y));
            let crossings = all.iter().map(|&Edge { ends: [a, b], chain, .. }| {
                let direction = match (a.y > point.y, b.y > point.y, side(a, b, point)) {
                    (false, true, Greater) => 1,
                    (true, false, Less) => -1,
                    _ => 0,
                };
                direction * winding.weight(chain)
            });
            let mut through = 0;
            assert_eq!(winding.at(&index, &point, |_| through += 1), crossings.sum::<i64>());
            assert_eq!(through, all.iter().filter(|edge| on_segment(edge.ends, point)).count());

            let cost = |edge: Edge| foot(edge.ends, point).distance(point);
            let least = all.iter().copied().map(cost).fold(f64::INFINITY, f64::min);
            assert!(
                (index.closest(point, f64::INFINITY, |edge, _| cost(edge)) - least).abs() < 1e-12
            );
        }
    }
}

#[test]
fn a_tree_leaves_out_empty_boxes() {
    let tree = BoxTree::new(&[Rect::EMPTY, Rect::new(0.0, 0.0, 1.0, 1.0)]);
    assert_eq!(tree.window(&Rect::EVERYTHING, std::ops::ControlFlow::Break).break_value(), Some(1));
    assert_eq!(BoxTree::new(&[]).nearest(5.0, |_| 0.0, |_, _| 0.0), 5.0);
}

#[test]
fn sides_are_exact_at_every_magnitude() {
    for size in [f64::MAX / 2.0, 1e200, 1.0, 1e-200, 1e-320] {
        let (from, to) = (Xy::new(-size, -size), Xy::new(size, size));
        let x = size / 2.0;
        let sides = [x.next_down(), x, x.next_up()].map(|y| side(from, to, Xy::new(x, y)));
        assert_eq!(sides, [Less, Equal, Greater], "{size}");
    }
}

#[test]
fn a_crossing_is_not_rounded() {
    let segment = |x0, y0, x1, y1| [Xy::new(x0, y0), Xy::new(x1, y1)];
    // All three pass through (1/3, 1/3), which is just above the nearest double.
    let exact_point = Crossing::new(segment(0.0, 0.0, 1.0, 1.0), segment(0.0, 1.0, 1.0, -1.0));
    assert_eq!(exact_point.side_of(segment(1.0, 0.0, -1.0, 1.0)), Equal);
    assert_eq!(exact_point.compare_x(1.0 / 3.0), Greater);
    assert_eq!(exact_point.compare_y((1.0_f64 / 3.0).next_up()), Less);
}
