//! Positions along a Hilbert curve, on which neighbours are near each other in the plane.

use crate::Xy;

/// For each of the curve's four orientations and each 4 × 4 bits of X and Y: the next 8 bits of
/// the position, and above them the next orientation.
const STEPS: [[u16; 256]; 4] = {
    let mut steps = [[0; 256]; 4];
    let mut entry = 0;
    while entry < 4 * 256 {
        let (mut swapped, mut mirrored) = (entry >> 8 & 1, entry >> 9);
        let (mut position, mut level) = (0, 4);
        while level > 0 {
            level -= 1;
            let (x, y) = ((entry >> (4 + level) & 1) ^ mirrored, (entry >> level & 1) ^ mirrored);
            let (right, upper) = if swapped == 1 { (y, x) } else { (x, y) };
            position = position << 2 | right << 1 | (right ^ upper);
            swapped ^= 1 - upper;
            mirrored ^= right & (1 - upper);
        }
        steps[entry >> 8][entry & 255] = (mirrored << 9 | swapped << 8 | position) as u16;
        entry += 1;
    }
    steps
};

/// The position of a cell on the curve through a grid of 2³² × 2³², which starts at (0, 0).
pub fn cell_position(x: u32, y: u32) -> u64 {
    let (mut position, mut orientation) = (0, 0);
    for shift in (0..8).rev().map(|nibble| nibble * 4) {
        let step = STEPS[orientation][((x >> shift & 15) << 4 | y >> shift & 15) as usize];
        position = position << 8 | u64::from(step & 255);
        orientation = usize::from(step >> 8 & 3);
    }
    position
}

/// The position of any point of the plane. B-tree indexes depend on it, so it must never change.
pub fn position(point: Xy) -> u64 {
    cell_position(cell(point.x), cell(point.y))
}

/// Cells are even up to 256, where longitudes and latitudes lie, then double with each power of 2.
fn cell(ordinate: f64) -> u32 {
    const EVEN_UP_TO: f64 = 256.0;
    const MIDDLE: u32 = 1 << 31;
    let outward = ((ordinate.abs() + EVEN_UP_TO).to_bits() - EVEN_UP_TO.to_bits()) >> 26;
    let outward = outward.min(u64::from(MIDDLE - 1)) as u32;
    if ordinate < 0.0 { MIDDLE - 1 - outward } else { MIDDLE + outward }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn consecutive_cells_are_neighbours() {
        let mut cells: Vec<_> = (0..64).flat_map(|x| (0..64).map(move |y| (x, y))).collect();
        cells.sort_by_key(|&(x, y)| cell_position(x, y));
        for (position, pair) in cells.windows(2).enumerate() {
            assert_eq!(cell_position(pair[0].0, pair[0].1), position as u64);
            assert_eq!(pair[0].0.abs_diff(pair[1].0) + pair[0].1.abs_diff(pair[1].1), 1);
        }
    }
}
