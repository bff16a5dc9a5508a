//! The example tables of ITU-T T.81, annex K, which nearly every encoder uses.

/// The quantization steps for luma and chroma at quality 50, row by row.
#[rustfmt::skip]
const STEPS: [[[u8; 8]; 8]; 2] = [
    [
        [16, 11, 10, 16, 24, 40, 51, 61], [12, 12, 14, 19, 26, 58, 60, 55],
        [14, 13, 16, 24, 40, 57, 69, 56], [14, 17, 22, 29, 51, 87, 80, 62],
        [18, 22, 37, 56, 68, 109, 103, 77], [24, 35, 55, 64, 81, 104, 113, 92],
        [49, 64, 78, 87, 103, 121, 120, 101], [72, 92, 95, 98, 112, 100, 103, 99],
    ],
    [
        [17, 18, 24, 47, 99, 99, 99, 99], [18, 21, 26, 66, 99, 99, 99, 99],
        [24, 26, 56, 99, 99, 99, 99, 99], [47, 66, 99, 99, 99, 99, 99, 99],
        [99; 8], [99; 8], [99; 8], [99; 8],
    ],
];

/// Table 0 is for luma and 1 for chroma. Quality has the meaning that other programs give it.
pub fn steps(table: usize, quality: u8) -> [[u8; 8]; 8] {
    let quality = u32::from(quality);
    let percent = if quality < 50 { 5000 / quality } else { 200 - 2 * quality };
    STEPS[table]
        .map(|row| row.map(|step| ((u32::from(step) * percent + 50) / 100).clamp(1, 255) as u8))
}

/// The number of codes of each length, by class and then by table.
const COUNTS: [[[u8; 16]; 2]; 2] = [
    [
        [0, 1, 5, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0],
        [0, 3, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0],
    ],
    [
        [0, 2, 1, 3, 3, 2, 4, 3, 5, 5, 4, 4, 0, 0, 1, 125],
        [0, 2, 1, 2, 4, 4, 3, 4, 7, 5, 4, 4, 0, 1, 2, 119],
    ],
];

/// The AC symbols with codes of under 16 bits. The others follow in ascending order.
const FREQUENT: [&[u8]; 2] = [
    &[
        0x01, 0x02, 0x03, 0x00, 0x04, 0x11, 0x05, 0x12, 0x21, 0x31, 0x41, 0x06, 0x13, 0x51, 0x61,
        0x07, 0x22, 0x71, 0x14, 0x32, 0x81, 0x91, 0xA1, 0x08, 0x23, 0x42, 0xB1, 0xC1, 0x15, 0x52,
        0xD1, 0xF0, 0x24, 0x33, 0x62, 0x72, 0x82,
    ],
    &[
        0x00, 0x01, 0x02, 0x03, 0x11, 0x04, 0x05, 0x21, 0x31, 0x06, 0x12, 0x41, 0x51, 0x07, 0x61,
        0x71, 0x13, 0x22, 0x32, 0x81, 0x08, 0x14, 0x42, 0x91, 0xA1, 0xB1, 0xC1, 0x09, 0x23, 0x33,
        0x52, 0xF0, 0x15, 0x62, 0x72, 0xD1, 0x0A, 0x16, 0x24, 0x34, 0xE1, 0x25, 0xF1,
    ],
];

/// A Huffman table as a file holds it: the counts, and the symbols. Class 0 is DC and 1 is AC.
pub fn huffman(class: usize, table: usize) -> ([u8; 16], Vec<u8>) {
    let frequent = FREQUENT[table];
    let rare =
        (0..=255).filter(|symbol| (1..=10).contains(&(symbol & 15)) && !frequent.contains(symbol));
    let symbols =
        if class == 0 { (0..12).collect() } else { frequent.iter().copied().chain(rare).collect() };
    (COUNTS[class][table], symbols)
}
