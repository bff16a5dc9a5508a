//! The discrete Fréchet distance (Eiter and Mannila, 1994).
//!
//! Two walkers step forward along the vertices of the two shapes. The distance is the shortest leash
//! with which both get from start to end. A table holds the shortest leash to each pair of vertices.
//! A greedy walk gives a leash that is long enough, and only the pairs that a shorter one reaches
//! are filled in. For similar lines these are a narrow band, which takes linear time.
