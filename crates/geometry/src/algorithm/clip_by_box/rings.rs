//! Clips a polygon by joining the runs of its rings along the sides of the box.

use super::runs_inside;
use crate::kernel::prepared::{Location, Prepared};
use crate::model::orientation::side;
use crate::model::signed_area::signed_area;
use crate::{Coord, Curve, Rect, Shape, Surface, Xy, interrupt};

/// A place on the box, as the number of a side and the progress along it, anticlockwise.
type Place = (usize, f64);

/// `None` if a vertex lies on the box, or the runs do not fit together as a valid polygon's do.
/// `exterior` is the box of the first ring.
pub fn clip(surface: &Surface, exterior: Rect, window: &Rect) -> Option<Vec<Shape>> {
    let (mut runs, mut holes, mut covers_box) = (Vec::new(), Vec::new(), true);
    if window.width() == 0.0 || window.height() == 0.0 {
        return None;
    }
    for (number, ring) in surface.rings.iter().enumerate() {
        let (coords, bounds) =
            (ring.own_coords(), if number == 0 { exterior } else { ring.bounds() });
        if !bounds.intersects(window) {
            continue;
        }
        if coords
            .iter()
            .any(|vertex| window.covers_point(vertex.xy()) && place(vertex, window).is_some())
        {
            return None;
        }
        if window.covers(&bounds) {
            holes.push(ring);
            continue;
        }
        let mut own = runs_inside(coords, window);
        if own.is_empty() {
            covers_box &= encloses(coords, window.centre()) == (number == 0);
            continue;
        }
        if window.covers_point(coords[0].xy()) {
            let mut last = own.pop()?;
            last.extend(&own.first()?[1..]);
            own[0] = last;
        }
        if (signed_area(ring) > 0.0) != (number == 0) {
            own.iter_mut().for_each(|run| run.reverse());
        }
        runs.extend(own);
    }
    let shells = match runs.is_empty() {
        true if covers_box => {
            let corners =
                window.corners().map(|corner| surface.rings[0].own_coords()[0].moved_to(corner));
            vec![corners.iter().chain(&corners[..1]).copied().collect()]
        }
        true => Vec::new(),
        false => joined(runs, window)?,
    };
    with_holes(shells, &holes)
}

fn place(vertex: &Coord, Rect { min, max }: &Rect) -> Option<Place> {
    match *vertex {
        Coord { x, y, .. } if y == min.y => Some((0, x)),
        Coord { x, y, .. } if x == max.x => Some((1, y)),
        Coord { x, y, .. } if y == max.y => Some((2, -x)),
        Coord { x, y, .. } if x == min.x => Some((3, -y)),
        _ => None,
    }
}

/// Each run has the interior on its left, so the next one starts anticlockwise from where it ends.
fn joined(mut runs: Vec<Vec<Coord>>, window: &Rect) -> Option<Vec<Vec<Coord>>> {
    let mut stops: Vec<(Place, usize, bool)> = Vec::with_capacity(2 * runs.len());
    for (number, run) in runs.iter().enumerate() {
        stops.push((place(run.first()?, window)?, number, false));
        stops.push((place(run.last()?, window)?, number, true));
    }
    interrupt::sort_by(&mut stops, |a, b| a.0.0.cmp(&b.0.0).then(a.0.1.total_cmp(&b.0.1)));
    // For each run, the next one and the numbers of the corners on the way there.
    let mut links = vec![(0, 0..0); runs.len()];
    for (number, &(from, run, is_exit)) in stops.iter().enumerate() {
        let (to, next, is_next_exit) = stops[(number + 1) % stops.len()];
        if is_exit == is_next_exit || from == to {
            return None;
        }
        if is_exit {
            links[run] = (next, from.0 + 1..to.0 + if to < from { 5 } else { 1 });
        }
    }
    let mut shells = Vec::new();
    for mut run in 0..runs.len() {
        interrupt::check();
        let mut shell: Vec<Coord> = Vec::new();
        while let Some(&exit) = runs[run].last() {
            match std::mem::take(&mut runs[run]) {
                first if shell.is_empty() => shell = first,
                next => shell.extend(next),
            }
            shell.extend(
                links[run].1.clone().map(|corner| exit.moved_to(window.corners()[corner % 4])),
            );
            run = links[run].0;
        }
        shell.extend(shell.first().copied());
        shell.dedup_by_key(|vertex| vertex.xy());
        shells.extend((shell.len() > 3).then_some(shell));
    }
    Some(shells)
}

fn with_holes(shells: Vec<Vec<Coord>>, holes: &[&Curve]) -> Option<Vec<Shape>> {
    let mut surfaces: Vec<Surface> =
        shells.into_iter().map(|shell| Surface::polygon([shell])).collect();
    if let [only] = &mut surfaces[..] {
        only.rings.extend(holes.iter().copied().cloned());
    } else if !holes.is_empty() {
        let prepared: Vec<Prepared> =
            surfaces.iter().map(|shell| Prepared::new(&Shape::Surface(shell.clone()))).collect();
        for &hole in holes {
            interrupt::check();
            let inside = hole.start()?.xy();
            let owner =
                prepared.iter().position(|shell| shell.locate(inside) != Location::Exterior)?;
            surfaces[owner].rings.push(hole.clone());
        }
    }
    Some(surfaces.into_iter().map(Shape::Surface).collect())
}

fn encloses(ring: &[Coord], point: Xy) -> bool {
    let crossings = ring.array_windows().filter(|[a, b]| {
        (a.y > point.y) != (b.y > point.y) && side(a.xy(), b.xy(), point).is_gt() == (b.y > a.y)
    });
    crossings.count() % 2 == 1
}
