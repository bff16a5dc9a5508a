//! Lloyd's k-means, with Hamerly's bounds to skip the points that cannot change their cluster.
//!
//! Each first centre is the point farthest from those before it. That needs no random numbers, and
//! gives every group that lies well apart a centre of its own.

use std::hint::select_unpredictable;

use super::Labels;
use crate::algorithm::measure::centroid;
use crate::algorithm::weighted_points::{Vector, WeightedPoints};
use crate::{Condition, Coord, Error, Geometry, Result, Shape, interrupt, limits};

const MAX_ROUNDS: usize = 1000;

/// A point counts with its Z, and with M as its weight. Anything else counts as its centroid.
///
/// There are fewer than `k` clusters if there are fewer places, and more if `max_radius` needs them.
pub fn kmeans(all: &[Geometry], k: i32, max_radius: Option<f64>) -> Result<Labels> {
    if k < 1 {
        return Err(Error::new(
            Condition::InvalidArgument,
            format!("The number of clusters is {k}."),
        )
        .with_hint("Ask for one cluster or more."));
    }
    limits::check_not_negative("radius", max_radius.unwrap_or(0.0))?;
    let places: Vec<Option<Coord>> = all.iter().map(weighted_place).collect();
    let points = WeightedPoints::new(places.iter().flatten().copied(), places.len())?;
    let mut clustering = Clustering::seeded(&points, k as usize);
    clustering.settle();
    while max_radius.is_some_and(|radius| clustering.split_wider_than(radius / points.scale)) {
        clustering.settle();
    }
    let (mut numbers, mut count) = (vec![None; clustering.centres.len()], 0);
    let mut members = clustering.members.iter();
    let label = |place: &Option<Coord>| {
        let cluster = place.and_then(|_| members.next())?.cluster;
        Some(*numbers[cluster].get_or_insert_with(|| (count, count += 1).0))
    };
    Ok(places.iter().map(label).collect())
}

fn weighted_place(geometry: &Geometry) -> Option<Coord> {
    match geometry.shape {
        Shape::Point(Some(point)) if geometry.dims.m => Some(point),
        Shape::Point(point) => point.map(|point| Coord { m: 1.0, ..point }),
        ref shape => {
            let heights = shape.coords().map(|vertex| vertex.z).filter(|z| !z.is_nan());
            let (low, high) = heights.fold((f64::MAX, f64::MIN), |(l, h), z| (z.min(l), z.max(h)));
            Some(Coord { z: low.midpoint(high), m: 1.0, ..centroid(shape)?.into() })
        }
    }
}

#[derive(Clone, Copy)]
struct Member {
    cluster: usize,
    /// Its own centre is no farther than this, and no other is nearer than `others`.
    own: f64,
    others: f64,
}

impl Member {
    const UNPLACED: Self = Self { cluster: 0, own: f64::INFINITY, others: f64::INFINITY };

    /// Without branches, since which centre is nearer is as good as random.
    #[inline]
    fn consider(&mut self, cluster: usize, distance: f64) {
        let lesser = |a: f64, b: f64| if a < b { a } else { b };
        self.cluster = select_unpredictable(distance < self.own, cluster, self.cluster);
        self.others = lesser(if self.own > distance { self.own } else { distance }, self.others);
        self.own = lesser(distance, self.own);
    }
}

struct Clustering<'a> {
    points: &'a WeightedPoints,
    centres: Vec<Vector>,
    members: Vec<Member>,
}

impl<'a> Clustering<'a> {
    fn seeded(points: &'a WeightedPoints, k: usize) -> Self {
        let members = vec![Member::UNPLACED; points.places.len()];
        let mut clustering =
            Self { points, centres: Vec::with_capacity(k.min(members.len())), members };
        let outermost = points.places.iter().max_by_key(|place| place.length().to_bits());
        let mut next = outermost.copied();
        while let Some(centre) = next.filter(|_| clustering.centres.len() < k) {
            next = clustering.add_centre(centre);
        }
        clustering
    }

    /// Returns the point that is then farthest from its centre, unless all are at theirs.
    fn add_centre(&mut self, centre: Vector) -> Option<Vector> {
        interrupt::check();
        let (mut farthest, cluster) = ((0, 0), self.centres.len());
        for (number, (place, member)) in
            self.points.places.iter().zip(&mut self.members).enumerate()
        {
            member.consider(cluster, (*place - centre).length());
            let own = member.own.to_bits();
            farthest = select_unpredictable(own > farthest.0, (own, number), farthest);
        }
        self.centres.push(centre);
        (farthest.0 > 0).then(|| self.points.places[farthest.1])
    }

    fn settle(&mut self) {
        for _ in 0..MAX_ROUNDS {
            let shifts = self.move_centres();
            if !self.reassign(&shifts) {
                break;
            }
        }
    }

    /// Returns how far each has moved. Summing offsets leaves a centre exactly on a lone place.
    fn move_centres(&mut self) -> Vec<f64> {
        let mut sums = vec![(Vector::default(), 0.0); self.centres.len()];
        for ((place, weight), member) in self.points.iter().zip(&self.members) {
            let (offset, total) = &mut sums[member.cluster];
            *offset = *offset + (place - self.centres[member.cluster]) * weight;
            *total += weight;
        }
        let moves = self.centres.iter_mut().zip(sums).map(|(centre, (offset, total))| {
            let shift = if total > f64::MIN_POSITIVE { offset * total.recip() } else { offset };
            *centre = *centre + shift;
            shift.length()
        });
        moves.collect()
    }

    /// Has any point changed its cluster?
    fn reassign(&mut self, shifts: &[f64]) -> bool {
        let (greatest_shift, mut has_changed) = (shifts.iter().copied().fold(0.0, f64::max), false);
        interrupt::check();
        for (place, member) in self.points.places.iter().zip(&mut self.members) {
            member.own += shifts[member.cluster];
            member.others -= greatest_shift;
            if member.own > member.others {
                member.own = (*place - self.centres[member.cluster]).length();
            }
            if member.own > member.others {
                let found = nearest(&self.centres, *place);
                has_changed |= found.cluster != member.cluster;
                *member = found;
            }
        }
        has_changed
    }

    /// Gives each cluster that reaches too far a rival at its farthest point. Was there one?
    fn split_wider_than(&mut self, radius: f64) -> bool {
        let mut farthest = vec![(radius, None); self.centres.len()];
        for (place, member) in self.points.places.iter().zip(&mut self.members) {
            member.own = (*place - self.centres[member.cluster]).length();
            if member.own > farthest[member.cluster].0 {
                farthest[member.cluster] = (member.own, Some(*place));
            }
        }
        let before = self.centres.len();
        for rival in farthest.into_iter().filter_map(|(_, place)| place) {
            self.add_centre(rival);
        }
        // Every place has had a centre of its own by the time that this limit is reached.
        self.centres.len() > before && before < 4 * self.members.len()
    }
}

fn nearest(centres: &[Vector], place: Vector) -> Member {
    interrupt::check();
    let mut squares = Member::UNPLACED;
    for (number, centre) in centres.iter().enumerate() {
        squares.consider(number, (place - *centre).square());
    }
    Member { own: squares.own.sqrt(), others: squares.others.sqrt(), ..squares }
}
