//! Clusters against their definitions, tried on every pair.

use super::*;
use crate::algorithm::distance::distance;
use crate::kernel::prepared::Prepared;
use crate::{Coord, Rect, Xy};

fn scatter(seed: u64, count: usize, share_of_shapes: f64) -> Vec<Geometry> {
    let mut random = fastrand::Rng::with_seed(seed);
    let shape = |_| {
        let start = Xy::new(random.i8(0..40).into(), random.i8(0..40).into());
        let end = start + Xy::new(random.i8(1..4).into(), random.i8(-3..4).into());
        match random.f64() < share_of_shapes {
            true if random.bool() => Shape::rectangle(&Rect::spanning(start, end)),
            true => Shape::line(vec![start.into(), end.into()]),
            false => Shape::point(start),
        }
    };
    (0..count).map(shape).map(|shape| Geometry::planar(0, shape)).collect()
}

#[test]
fn dbscan_follows_its_definition() {
    for seed in 0..40 {
        let (all, eps, least) = (scatter(seed, 150, 0.3), (seed % 4) as f64, seed as usize % 5);
        let prepared: Vec<Prepared> = all.iter().map(|g| Prepared::new(&g.shape)).collect();
        let is_near = |a: usize, b: usize| distance(&prepared[a], &prepared[b]).unwrap() <= eps;
        let near: Vec<Vec<usize>> =
            (0..150).map(|a| (0..150).filter(|b| is_near(a, *b)).collect()).collect();
        let (mut expected, mut cluster) = (vec![None; 150], 0);
        for first in (0..150).filter(|first| near[*first].len() >= least) {
            let mut waiting = Vec::from_iter(expected[first].is_none().then_some(first));
            let is_new = waiting.len() as u32;
            while let Some(item) = waiting.pop() {
                if expected[item].is_none() {
                    expected[item] = Some(cluster);
                    waiting.extend(near[item].iter().filter(|_| near[item].len() >= least));
                }
            }
            cluster += is_new;
        }
        assert_eq!(dbscan_in_plane(&all, Some(eps), least as i32).unwrap(), expected, "{seed}");
    }
}

#[test]
fn kmeans_leaves_each_point_with_its_nearest_mean() {
    for seed in 0..40 {
        let (all, k, radius) = (scatter(seed, 300, 0.0), seed as usize % 9 + 1, 6.0);
        let max_radius = (seed % 2 == 1).then_some(radius);
        let labels: Vec<u32> =
            kmeans(&all, k as i32, max_radius).unwrap().into_iter().flatten().collect();
        let points: Vec<Xy> = all.iter().flat_map(|g| g.shape.coords().map(Coord::xy)).collect();
        let mean = |cluster| {
            let members = points.iter().zip(&labels).filter(|(_, label)| **label == cluster);
            let (sum, count) =
                members.fold((Xy::default(), 0.0), |(s, n), (p, _)| (s + *p, n + 1.0));
            sum * (1.0 / count)
        };
        let means: Vec<Xy> = (0..=*labels.iter().max().unwrap()).map(mean).collect();
        assert!(means.len() == k || max_radius.is_some());
        for (point, label) in points.iter().zip(&labels) {
            let own = point.distance(means[*label as usize]);
            assert!(means.iter().all(|mean| own <= point.distance(*mean) + 1e-9), "{seed}");
            assert!(own <= max_radius.unwrap_or(f64::INFINITY) + 1e-9);
        }
    }
}
