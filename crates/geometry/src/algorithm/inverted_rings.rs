//! Validity as Esri's model has it, in which a ring may touch itself to form a hole.
//!
//! Each ring is cut into simple loops where it touches itself. A loop of the exterior ring that runs
//! the other way round is a hole, and so is each loop of a hole. The usual rules then apply.
