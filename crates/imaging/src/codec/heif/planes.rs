//! A decoded picture of a video codec, and its conversion to rows of pixels.

use super::signal::{Signal, TONE_STEPS};
use crate::Size;
use crate::codec::vector::widened;
use crate::raster::to_sample;

pub struct Plane {
    pub size: Size,
    /// Rows without padding.
    pub samples: Vec<u16>,
    pub depth: u8,
}

pub struct Planes {
    pub luma: Plane,
    pub chroma: Option<[Plane; 2]>,
    pub signal: Signal,
}

impl Plane {
    fn row(&self, y: usize) -> &[u16] {
        &self.samples[y.min(self.size.rows() - 1) * self.size.columns()..][..self.size.columns()]
    }

    /// Fills `line` with the scaled samples for row `y` of a picture of the size `whole`. Each
    /// sample of a halved plane lies midway between two pixels, and is interpolated.
    #[inline(always)]
    fn enlarge_row(
        &self,
        y: usize,
        whole: Size,
        (offset, factor): (f32, f32),
        line: &mut Vec<f32>,
        spare: &mut Vec<f32>,
    ) {
        let (near, far) = match (self.size.height < whole.height, y % 2) {
            (false, _) => (y, y),
            (true, 0) => (y / 2, (y / 2).saturating_sub(1)),
            (true, _) => (y / 2, y / 2 + 1),
        };
        let pairs = self.row(near).iter().zip(self.row(far));
        let blended = pairs.map(|(&near, &far)| {
            (0.75 * f32::from(near) + 0.25 * f32::from(far) - offset) * factor
        });
        line.clear();
        if self.size.width == whole.width {
            return line.extend(blended);
        }
        // With the first and last repeated.
        spare.clear();
        spare.push(0.0);
        spare.extend(blended);
        spare[0] = spare[1];
        spare.push(spare[spare.len() - 1]);
        line.resize(2 * self.size.columns(), 0.0);
        let neighbours = spare.iter().zip(&spare[1..]).zip(&spare[2..]);
        for (pair, ((left, middle), right)) in line.as_chunks_mut().0.iter_mut().zip(neighbours) {
            *pair = [0.75 * middle + 0.25 * left, 0.75 * middle + 0.25 * right];
        }
    }
}

pub struct Converter {
    signal: Signal,
    tone_curve: Option<Vec<u8>>,
    lines: [Vec<f32>; 3],
    spare: Vec<f32>,
}

impl Converter {
    pub fn new(signal: Signal, tone_curve: Option<Vec<u8>>) -> Self {
        Self { signal, tone_curve, lines: Default::default(), spare: Vec::new() }
    }

    /// Fills `pixels` from the start of row `y`: with RGB if the planes have chroma, else with grey.
    pub fn convert(&mut self, planes: &Planes, y: usize, pixels: &mut [u8]) {
        let Self { signal, tone_curve, lines, spare } = self;
        widened(
            #[inline(always)]
            || {
                let all = [&planes.luma].into_iter().chain(planes.chroma.iter().flatten());
                for (index, (plane, line)) in all.zip(lines.iter_mut()).enumerate() {
                    let scaling = signal.scaling(index > 0, plane.depth);
                    plane.enlarge_row(y, planes.luma.size, scaling, line, spare);
                }
                let matrix = planes.chroma.is_some().then(|| signal.to_rgb());
                match tone_curve {
                    None => mix(lines, matrix, pixels, to_sample),
                    Some(curve) => mix(lines, matrix, pixels, |value| {
                        curve
                            [((value * (TONE_STEPS as f32 / 255.0) + 0.5) as usize).min(TONE_STEPS)]
                    }),
                }
            },
        );
    }
}

#[inline(always)]
fn mix(
    [first, second, third]: &[Vec<f32>; 3],
    matrix: Option<[[f32; 3]; 3]>,
    pixels: &mut [u8],
    sample: impl Fn(f32) -> u8,
) {
    let Some([red, green, blue]) = matrix else {
        return pixels.iter_mut().zip(first).for_each(|(gray, &luma)| *gray = sample(luma));
    };
    for (pixel, ((a, b), c)) in
        pixels.as_chunks_mut().0.iter_mut().zip(first.iter().zip(second).zip(third))
    {
        let channel = |weights: [f32; 3]| sample(weights[0] * a + weights[1] * b + weights[2] * c);
        *pixel = [channel(red), channel(green), channel(blue)];
    }
}
