//! Rasterisation.
