//! DBSCAN (Ester, Kriegel, Sander and Xu, 1996), for geometries of any type.
//!
//! A *core* has at least so many neighbours, itself included. A cluster is the cores that reach each
//! other from neighbour to neighbour, with those neighbours that no earlier cluster has.
//!
//! The count of neighbours stops once it is enough, and a geometry that joins a cluster leaves the
//! tree. So the time does not grow with the square of the density, as it does when each lists all.

use std::cell::OnceCell;
use std::ops::ControlFlow::{Break, Continue};

use super::Labels;
use crate::algorithm::brute_force;
use crate::algorithm::distance::{are_beyond, common_point, link, link_from};
use crate::format::storage::{View, encode};
use crate::kernel::index::BoxTree;
use crate::kernel::prepared::{Location, Prepared};
use crate::{Condition, Error, Geometry, Rect, Result, Shape, limits};

/// The most vertices of a shape that is compared with its like without an index.
const SMALL: usize = 24;

/// Says which of a list of items are neighbours.
pub trait Neighbourhoods {
    /// The box of each item, which is empty for an empty one.
    fn boxes(&self) -> &[Rect];
    /// A test that is true of every box that holds a neighbour of the item.
    fn reach(&self, item: usize) -> impl Fn(&Rect) -> bool;
    fn are_neighbours(&self, a: usize, b: usize) -> bool;
}

pub fn dbscan(items: &impl Neighbourhoods, min_points: i32) -> Result<Labels> {
    if min_points < 0 {
        let detail = format!("The least number of points is {min_points}.");
        return Err(Error::new(Condition::InvalidArgument, detail).with_hint(
            "Give the number of neighbours that a cluster's core needs, itself included.",
        ));
    }
    let boxes = items.boxes();
    let mut tree = BoxTree::new(boxes);
    let mut is_core = vec![false; boxes.len()];
    // The tree's own order keeps one search's nodes in the processor's cache for the next.
    let _ = tree.window(&Rect::EVERYTHING, |item| {
        let mut missing = min_points - 1;
        let count = |other| {
            missing -= i32::from(other != item && items.are_neighbours(item, other));
            if missing > 0 { Continue(()) } else { Break(()) }
        };
        is_core[item] = min_points <= 1 || tree.search(items.reach(item), count).is_break();
        Continue::<()>(())
    });
    let (mut labels, mut cluster) = (vec![None; boxes.len()], 0);
    let mut frontier = Vec::new();
    for seed in (0..boxes.len()).filter(|seed| is_core[*seed]) {
        if labels[seed].is_some() {
            continue;
        }
        frontier.push(seed);
        while let Some(core) = frontier.pop() {
            tree.take_where(&items.reach(core), &mut |other| {
                let joins = other == core || items.are_neighbours(core, other);
                if joins {
                    labels[other] = Some(cluster);
                    frontier.extend((is_core[other] && other != core).then_some(other));
                }
                joins
            });
        }
        cluster += 1;
    }
    Ok(labels)
}

/// Neighbours are at most `distance` apart or, without one, have a point in common.
pub fn dbscan_in_plane(all: &[Geometry], distance: Option<f64>, min_points: i32) -> Result<Labels> {
    limits::check_not_negative("distance", distance.unwrap_or(0.0))?;
    let boxes = all.iter().map(|geometry| geometry.shape.bounds()).collect();
    let forms = all.iter().map(|g| (!matches!(g.shape, Shape::Point(_))).then(Box::default));
    dbscan(&Plane { all, boxes, forms: forms.collect(), distance }, min_points)
}

struct Plane<'a> {
    all: &'a [Geometry],
    boxes: Vec<Rect>,
    /// `None` for a point, which its box stands for.
    forms: Vec<Option<Box<Forms>>>,
    distance: Option<f64>,
}

#[derive(Default)]
struct Forms {
    /// What brute force reads. Only a small shape has it.
    stored: OnceCell<Option<Vec<u8>>>,
    prepared: OnceCell<Box<Prepared>>,
}

impl Plane<'_> {
    #[inline]
    fn prepared(&self, item: usize) -> Option<&Prepared> {
        let prepare = || Box::new(Prepared::new(&self.all[item].shape));
        Some(self.forms[item].as_ref()?.prepared.get_or_init(prepare))
    }

    #[inline]
    fn view(&self, item: usize) -> Option<View<'_>> {
        let geometry = &self.all[item];
        let store = || (geometry.shape.vertex_count() <= SMALL).then(|| encode(geometry).ok())?;
        View::new(self.forms[item].as_ref()?.stored.get_or_init(store).as_ref()?)
    }

    /// At most one of the two is a point.
    #[inline(never)]
    fn by_index(&self, a: usize, b: usize) -> bool {
        let is_near = |item: usize, shape: &Prepared| match self.distance {
            Some(_) => link_from(self.boxes[item].min, shape, self.distance).is_some(),
            None => shape.locate(self.boxes[item].min) != Location::Exterior,
        };
        match (self.prepared(a), self.prepared(b)) {
            (None, shape) => shape.is_some_and(|shape| is_near(a, shape)),
            (Some(shape), None) => is_near(b, shape),
            (Some(a), Some(b)) if self.distance.is_some() => link(a, b, self.distance).is_some(),
            (Some(a), Some(b)) => common_point(a, b).is_some(),
        }
    }

    #[inline(never)]
    fn by_brute_force(&self, a: usize, b: usize) -> Option<bool> {
        let (a, b) = (self.view(a)?, self.view(b)?);
        Some(match self.distance {
            Some(radius) => brute_force::is_within(&a, &b, radius).ok()?,
            None => brute_force::common_point(&a, &b).ok()?.is_some(),
        })
    }
}

impl Neighbourhoods for Plane<'_> {
    fn boxes(&self) -> &[Rect] {
        &self.boxes
    }

    #[inline]
    fn reach(&self, item: usize) -> impl Fn(&Rect) -> bool {
        let (own, radius) = (self.boxes[item], self.distance.unwrap_or(0.0));
        let window = own.expanded(radius * 1.001);
        move |rect| {
            window.intersects(rect) && (radius == f64::INFINITY || !are_beyond(&own, rect, radius))
        }
    }

    #[inline]
    fn are_neighbours(&self, a: usize, b: usize) -> bool {
        match (&self.forms[a], &self.forms[b]) {
            (None, None) => {
                self.boxes[a].min.distance(self.boxes[b].min) <= self.distance.unwrap_or(0.0)
            }
            (Some(_), Some(_)) => self.by_brute_force(a, b).unwrap_or_else(|| self.by_index(a, b)),
            _ => self.by_index(a, b),
        }
    }
}
