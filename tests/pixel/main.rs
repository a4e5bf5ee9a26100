//! Seeded property tests of the pixel path: the general plan against a model of the specification,
//! and every shortcut, SIMD level and thread count against the general plan.

mod cases;
mod general_plan;
mod model;
mod scratch;
mod shortcuts;
mod zoom;
