//! The structure of a geometry in words, laid out as other spatial databases do.
