//! The least and the greatest distance between two meshes.
//!
//! Both trees are descended together, the more promising pair of boxes first, and a pair that cannot
//! better the best link so far is dropped (branch and bound). The least distance is between two
//! edges, or between an edge and a face. The greatest is between two vertices.

use std::ops::ControlFlow::{self, Break, Continue};

use super::face::Face;
use super::mesh::{Content, Node};
use super::segments::nearest_points;
use super::xyz::Cuboid;
use super::{Mesh, Xyz};
use crate::interrupt;

/// A point of each of two shapes.
#[derive(Clone, Copy, Debug)]
pub struct Link(pub [Xyz; 2]);

impl Link {
    pub fn distance(&self) -> f64 {
        let offset = self.0[0] - self.0[1];
        let [x, y, z] = offset.0;
        if offset.squared().is_normal() { offset.squared().sqrt() } else { x.hypot(y).hypot(z) }
    }
}

/// The shortest link. Given a radius, it is any link that is no longer, if there is one.
pub fn nearest(a: &Mesh, b: &Mesh, radius: Option<f64>) -> Option<Link> {
    let best = radius.map_or(f64::INFINITY, |radius| (radius * radius * (1.0 + 1e-14)).next_up());
    let enough = radius.unwrap_or(0.0);
    let link = Search::<false> { meshes: [a, b], best, enough, link: None }.run();
    link.filter(|link| radius.is_none_or(|radius| link.distance() <= radius))
}

/// The longest link. Given a radius, it is any link that is longer, if there is one.
pub fn farthest(a: &Mesh, b: &Mesh, radius: Option<f64>) -> Option<Link> {
    let best = radius.map_or(f64::INFINITY, |radius| (-radius * radius * (1.0 - 1e-14)).next_up());
    let enough = radius.unwrap_or(f64::INFINITY);
    let link = Search::<true> { meshes: [a, b], best, enough, link: None }.run();
    link.filter(|link| radius.is_none_or(|radius| link.distance() > radius))
}

struct Search<'a, const FARTHEST: bool> {
    meshes: [&'a Mesh; 2],
    /// The score to get below: the squared distance, negated when the greatest is sought.
    best: f64,
    /// The distance at which to stop.
    enough: f64,
    link: Option<Link>,
}

impl<const FARTHEST: bool> Search<'_, FARTHEST> {
    fn run(mut self) -> Option<Link> {
        let roots = [self.meshes[0].root.as_ref()?, self.meshes[1].root.as_ref()?];
        if Self::bound(&roots[0].bounds, &roots[1].bounds) < self.best {
            let _ = self.descend(roots);
        }
        self.link
    }

    #[inline]
    fn bound(a: &Cuboid, b: &Cuboid) -> f64 {
        if FARTHEST { -a.squared_span(b) } else { a.squared_gap(b) }
    }

    fn descend(&mut self, [a, b]: [&Node; 2]) -> ControlFlow<()> {
        let [first, second] = self.meshes;
        let is_larger = |one: &Node, other: &Node| {
            one.bounds.diagonal().squared() >= other.bounds.diagonal().squared()
        };
        let opens_first = !matches!(b.content, Content::Leaves(_)) || is_larger(a, b);
        let pairs = if opens_first && let Some([lower, upper]) = first.halves(a) {
            [[lower, b], [upper, b]]
        } else if let Some([lower, upper]) = second.halves(b) {
            [[a, lower], [a, upper]]
        } else {
            return self.compare_leaves(a, b);
        };
        interrupt::check();
        let bounds = pairs.map(|[a, b]| Self::bound(&a.bounds, &b.bounds));
        let sooner = usize::from(bounds[1] < bounds[0]);
        for choice in [sooner, 1 - sooner] {
            if bounds[choice] < self.best {
                self.descend(pairs[choice])?;
            }
        }
        Continue(())
    }

    fn compare_leaves(&mut self, a: &Node, b: &Node) -> ControlFlow<()> {
        let [first, second] = self.meshes;
        match (a.content, b.content) {
            (Content::Run(one), Content::Run(other)) if FARTHEST => {
                for &from in first.run(one) {
                    if Self::bound(&Cuboid { min: from, max: from }, &b.bounds) < self.best {
                        second.run(other).iter().try_for_each(|&to| self.offer([from, to]))?;
                    }
                }
                Continue(())
            }
            _ if FARTHEST => Continue(()),
            (Content::Run(one), Content::Run(other)) => {
                self.compare_runs(first.run(one), second.run(other), &b.bounds)
            }
            (Content::Run(run), Content::Face(face)) => {
                self.compare_with_face(first.run(run), &second.faces[face as usize], 1)
            }
            (Content::Face(face), Content::Run(run)) => {
                self.compare_with_face(second.run(run), &first.faces[face as usize], 0)
            }
            _ => Continue(()),
        }
    }

    fn compare_runs(
        &mut self,
        first: &[Xyz],
        second: &[Xyz],
        second_bounds: &Cuboid,
    ) -> ControlFlow<()> {
        for a in segments(first) {
            let bounds = Cuboid::around(a);
            if bounds.squared_gap(second_bounds) >= self.best {
                continue;
            }
            for b in segments(second) {
                if bounds.squared_gap(&Cuboid::around(b)) < self.best {
                    self.offer(nearest_points(a, b))?;
                }
            }
        }
        Continue(())
    }

    /// `owner` tells which of the meshes the face belongs to.
    fn compare_with_face(&mut self, run: &[Xyz], face: &Face, owner: usize) -> ControlFlow<()> {
        let vertices = &self.meshes[owner].vertices;
        let mut before = None;
        for &point in run {
            let height = face.plane.height(point);
            if let Some(foot) = face.foot(vertices, point, height, self.best) {
                self.offer(if owner == 0 { [foot, point] } else { [point, foot] })?;
            }
            if let Some((from, from_height)) = before.replace((point, height))
                && let Some(piercing) =
                    face.piercing(vertices, [from, point], [from_height, height])
            {
                self.offer([piercing; 2])?;
            }
        }
        Continue(())
    }

    #[inline]
    fn offer(&mut self, points: [Xyz; 2]) -> ControlFlow<()> {
        let squared = (points[0] - points[1]).squared();
        let score = if FARTHEST { -squared } else { squared };
        if score < self.best {
            (self.best, self.link) = (score, Some(Link(points)));
            if (Link(points).distance() > self.enough) == FARTHEST {
                return Break(());
            }
        }
        Continue(())
    }
}

/// A lone point is a segment of no length.
fn segments(run: &[Xyz]) -> impl Iterator<Item = [Xyz; 2]> {
    let last = run.len() - 1;
    (0..last.max(1)).map(move |first| [run[first], run[last.min(first + 1)]])
}
