//! Smooths the edges between blocks (RFC 6386, section 15).
//!
//! An edge is copied out as eight lines that run along it, and is then filtered without branches,
//! so that all its positions are worked on at once.

use std::array::from_fn;

use super::plane::Plane;

/// The differences up to which a step is taken for an artefact. The default filters nothing.
#[derive(Clone, Copy, Default)]
pub struct Strength {
    level: u8,
    /// Between neighbours on one side of the edge.
    interior: u8,
}

impl Strength {
    pub fn new(level: i32, sharpness: i32) -> Self {
        let level = level.clamp(0, 63);
        let interior = match sharpness {
            0 => level,
            1..=4 => (level >> 1).min(9 - sharpness),
            _ => (level >> 2).min(9 - sharpness),
        };
        Self { level: level as u8, interior: interior.max(1) as u8 }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Filter {
    pub strength: Strength,
    pub is_simple: bool,
    /// Whether the edges inside the macroblock are filtered too.
    pub has_inner_edges: bool,
}

impl Filter {
    /// Filters the macroblock in this row and column, which has `N` samples a side.
    #[inline(always)]
    pub fn apply<const N: usize>(self, plane: &mut Plane, row: usize, column: usize) {
        if self.strength.level == 0 {
            return;
        }
        let (at, stride) = (plane.index(row * N, column * N), plane.stride);
        let end = if self.has_inner_edges { N } else { 4 };
        let edges = |position: usize| (if position == 0 { 4 } else { 0 }..end).step_by(4);
        let mut lines = [[0; N]; 8];
        for x in edges(column) {
            let start = |y: usize| at + y * stride + x - 4;
            for y in 0..N {
                let across = &plane.samples[start(y)..][..8];
                lines.iter_mut().zip(across).for_each(|(line, &sample)| line[y] = sample);
            }
            self.smooth(&mut lines, x == 0);
            for y in 0..N {
                let across = &mut plane.samples[start(y)..][..8];
                lines.iter().zip(across).for_each(|(line, sample)| *sample = line[y]);
            }
        }
        for y in edges(row) {
            let start = |line: usize| at + (y + line) * stride - 4 * stride;
            for (number, line) in lines.iter_mut().enumerate() {
                line.copy_from_slice(&plane.samples[start(number)..][..N]);
            }
            self.smooth(&mut lines, y == 0);
            for (number, line) in lines.iter().enumerate() {
                plane.samples[start(number)..][..N].copy_from_slice(line);
            }
        }
    }

    #[inline(always)]
    #[allow(clippy::needless_range_loop, reason = "the loop runs along all lines at once")]
    fn smooth<const N: usize>(self, lines: &mut [[u8; N]; 8], is_outer: bool) {
        let [level, interior] = [self.strength.level, self.strength.interior].map(i16::from);
        let limit = 2 * level + interior + if is_outer { 4 } else { 0 };
        let calm = i16::from(level >= 15) + i16::from(level >= 40);
        // The simple filter is the normal one, were all interiors smooth and all edges busy.
        let (interior, calm) = if self.is_simple { (255, -1) } else { (interior, calm) };
        let signed = |value: i16| value.clamp(-128, 127);
        for i in 0..N {
            let s: [i16; 8] = from_fn(|line| lines[line][i].into());
            let gap = |a: usize, b: usize| (s[a] - s[b]).abs();
            let near = gap(2, 3).max(gap(4, 5));
            let far = gap(0, 1).max(gap(1, 2)).max(gap(5, 6)).max(gap(6, 7));
            let is_artefact =
                (2 * gap(3, 4) + (gap(2, 5) >> 1) <= limit) & (near.max(far) <= interior);
            let is_busy = near > calm;
            let wide = if is_busy | is_outer { signed(s[2] - s[5]) } else { 0 };
            let step = if is_artefact { signed(wide + 3 * (s[4] - s[3])) } else { 0 };
            // One of the two shares is 0, and moves nothing.
            let spread = if is_outer & !is_busy { step } else { 0 };
            let share = |weight: i16| (weight * spread + 63) >> 7;
            let (up, down) = (signed(step - spread + 3) >> 3, signed(step - spread + 4) >> 3);
            let second = share(18) + if is_busy { 0 } else { (down + 1) >> 1 };
            let moves = [share(9), second, share(27) + up, -share(27) - down, -second, -share(9)];
            for line in 1..7 {
                lines[line][i] = (s[line] + moves[line - 1]).clamp(0, 255) as u8;
            }
        }
    }
}
