//! The geometry front end by itself: against a model, at every SIMD level, and in a guest's memory.

mod guest;
mod levels;
mod lighting;
mod scene;
