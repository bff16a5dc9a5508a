//! Draws points, lines and areas as an anti-aliased map on white.
//!
//! The extent is known only once every figure has come, so a [`Map`] collects them and then draws.

mod coverage;
mod paint;

use crate::{Channels, Raster, Result, Size, interrupt, zeroed};
use coverage::{Outline, Rule};
pub use paint::Paint;

/// A position: X to the right and, on the map, Y upwards.
pub type Position = [f64; 2];

/// Sizes in pixels.
const DOT_RADIUS: f64 = 2.5;
const LINE_WIDTH: f64 = 1.5;
const BORDER_WIDTH: f64 = 0.6;

/// A vertex this near to the one before it makes no visible difference.
const FINEST_STEP: f64 = 0.2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Figure {
    Dot,
    Line,
    /// What an odd number of its closed paths enclose, with a darker border.
    Area,
}

#[derive(Default)]
pub struct Map {
    positions: Vec<Position>,
    /// Where each path ends in `positions`.
    path_ends: Vec<usize>,
    /// Each with where it ends in `path_ends`.
    figures: Vec<(Figure, Paint, usize)>,
}

impl Map {
    /// Adds a figure on top of those so far. Its positions must be finite.
    pub fn add(
        &mut self,
        figure: Figure,
        paint: Paint,
        paths: impl IntoIterator<Item: IntoIterator<Item = Position>>,
    ) {
        for path in paths {
            self.positions.extend(path);
            self.path_ends.push(self.positions.len());
        }
        self.figures.push((figure, paint, self.path_ends.len()));
    }

    pub fn vertex_count(&self) -> usize {
        self.positions.len()
    }

    /// The whole map, centred and as large as fits, with one scale for both axes.
    pub fn draw(&self, size: Size) -> Result<Raster> {
        let mut picture = Raster::new(size, Channels::Rgb, zeroed(size.pixels() * 3)?);
        picture.rows_mut().for_each(|row| row.fill(u8::MAX));
        let view = self.view([size.width.into(), size.height.into()]);
        let (mut first_path, mut first_position) = (0, 0);
        for &(figure, paint, end) in &self.figures {
            let ends = &self.path_ends[std::mem::replace(&mut first_path, end)..end];
            let paths = ends.iter().map(|&end| {
                view.trace(&self.positions[std::mem::replace(&mut first_position, end)..end])
            });
            let paths: Vec<Vec<Position>> = paths.collect();
            match figure {
                Figure::Dot => {
                    paths.iter().flatten().for_each(|centre| dot(&mut picture, *centre, paint))
                }
                Figure::Line => stroke(&mut picture, &paths, LINE_WIDTH, paint),
                Figure::Area => {
                    let mut outline = Outline::default();
                    paths.iter().for_each(|ring| outline.add_ring(ring));
                    outline.fill(&mut picture, Rule::EvenOdd, paint);
                    stroke(&mut picture, &paths, BORDER_WIDTH, paint.darker());
                }
            }
        }
        Ok(picture)
    }

    fn view(&self, size: [f64; 2]) -> View {
        let overhang = |figure: Figure| match figure {
            Figure::Dot => DOT_RADIUS,
            Figure::Line => LINE_WIDTH / 2.0,
            Figure::Area => 0.0,
        };
        let margin = self.figures.iter().map(|entry| overhang(entry.0)).fold(0.0, f64::max);
        // Halved, so that no difference overflows.
        let ranges = [0, 1].map(|axis| {
            let halves = self.positions.iter().map(|position| position[axis] / 2.0);
            halves.fold([f64::MAX, f64::MIN], |[low, high], half| [low.min(half), high.max(half)])
        });
        let room = size.map(|side| (side - 2.0 * margin).max(side / 2.0));
        let steps = [0, 1].map(|axis| (ranges[axis][1] - ranges[axis][0]) / room[axis]);
        View {
            half_centre: ranges.map(|[low, high]| low.midpoint(high)),
            half_pixel: steps[0].max(steps[1]).max(f64::MIN_POSITIVE),
            middle: size.map(|side| side / 2.0),
        }
    }
}

/// Maps positions to pixels. The centre and the size of a pixel are halves of map units.
struct View {
    half_centre: Position,
    half_pixel: f64,
    middle: Position,
}

impl View {
    fn trace(&self, path: &[Position]) -> Vec<Position> {
        let mut traced: Vec<Position> = Vec::new();
        for (index, position) in path.iter().enumerate() {
            interrupt::check();
            let [right, up] = [0, 1]
                .map(|axis| (position[axis] / 2.0 - self.half_centre[axis]) / self.half_pixel);
            let [x, y] = [self.middle[0] + right, self.middle[1] - up];
            let is_far =
                |last: &Position| (x - last[0]).abs().max((y - last[1]).abs()) > FINEST_STEP;
            if index + 1 == path.len() || traced.last().is_none_or(is_far) {
                traced.push([x, y]);
            }
        }
        traced
    }
}

fn dot(picture: &mut Raster, [x, y]: Position, paint: Paint) {
    let corners: [Position; 16] = std::array::from_fn(|corner| {
        let (sin, cos) = (corner as f64 * std::f64::consts::TAU / 16.0).sin_cos();
        [x + DOT_RADIUS * cos, y + DOT_RADIUS * sin]
    });
    let mut outline = Outline::default();
    outline.add_ring(&corners);
    outline.fill(picture, Rule::NonZero, paint);
}

/// Each segment is a rectangle. They are drawn in batches, which bounds the memory for a long line.
fn stroke(picture: &mut Raster, paths: &[Vec<Position>], width: f64, paint: Paint) {
    const BATCH: usize = 1 << 16;
    let mut segments = paths.iter().flat_map(|path| path.array_windows()).peekable();
    while segments.peek().is_some() {
        let mut outline = Outline::default();
        for &[[x0, y0], [x1, y1]] in segments.by_ref().take(BATCH) {
            let scale = width / 2.0 / (x1 - x0).hypot(y1 - y0);
            if scale.is_finite() {
                let (dx, dy) = ((y0 - y1) * scale, (x1 - x0) * scale);
                outline.add_ring(&[
                    [x0 + dx, y0 + dy],
                    [x1 + dx, y1 + dy],
                    [x1 - dx, y1 - dy],
                    [x0 - dx, y0 - dy],
                ]);
            }
        }
        outline.fill(picture, Rule::NonZero, paint);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_map_keeps_its_aspect_ratio_with_north_up() {
        let mut map = Map::default();
        let triangle = [[0.0, 0.0], [10.0, 0.0], [0.0, 10.0], [0.0, 0.0]];
        map.add(Figure::Area, Paint::opaque([255, 0, 0]), [triangle]);
        let picture = map.draw(Size { height: 50, width: 100 }).unwrap();
        let is_red = |x: usize, y: usize| picture.samples[(y * 100 + x) * 3..][..3] == [255, 0, 0];
        assert!(is_red(28, 46) && is_red(28, 10) && is_red(65, 46));
        assert!(!is_red(22, 46) && !is_red(65, 10));
    }

    #[test]
    fn any_finite_positions_can_be_drawn_at_any_size() {
        let mut random = fastrand::Rng::with_seed(1);
        let values = [0.0, 1.0, 5e-324, 1e-308, 1e16, 1e16 + 2.0, f64::MAX, f64::MIN];
        for _ in 0..2000 {
            let choice = [0; 2].map(|_| random.choice(values).unwrap());
            let path = [0; 4].map(|_| [0; 2].map(|_| random.choice(choice).unwrap()));
            let mut map = Map::default();
            map.add(
                random.choice([Figure::Dot, Figure::Line, Figure::Area]).unwrap(),
                Paint::DEFAULT,
                [path],
            );
            let size = Size { height: random.u32(1..9), width: random.u32(1..9) };
            assert_eq!(map.draw(size).unwrap().size, size);
        }
    }
}
