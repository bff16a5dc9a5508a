//! The same points under a wider, a narrower or an older type.
