//! OpenGL 1.5 with the imaging subset, in software, behind a C ABI.

#[macro_use]
mod enumerant;
pub mod gl;

// The layers, from the top. They are public so that tests and benchmarks can reach each one alone;
// they are no part of the supported interface.
#[allow(unsafe_code)]
#[doc(hidden)]
pub mod ffi;

#[doc(hidden)]
pub mod context;

#[doc(hidden)]
pub mod pixel;
#[doc(hidden)]
pub mod vertex;

#[doc(hidden)]
pub mod raster;

#[doc(hidden)]
pub mod fragment;

#[doc(hidden)]
pub mod texture;

#[doc(hidden)]
pub mod state;
#[doc(hidden)]
pub mod surface;

#[doc(hidden)]
pub mod error;
#[doc(hidden)]
pub mod matrix;
#[doc(hidden)]
pub mod memory;
#[doc(hidden)]
pub mod names;
#[doc(hidden)]
pub mod pool;
#[doc(hidden)]
pub mod settings;
#[doc(hidden)]
pub mod shared;
#[allow(unsafe_code)]
#[doc(hidden)]
pub mod simd;
#[doc(hidden)]
pub mod storage;
#[doc(hidden)]
pub mod value;
