//! Clears the bits that a number of decimals does not need, so that stored values compress better.
