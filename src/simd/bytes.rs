//! Byte shuffles and table look-ups for the pixel path.
