//! OpenGL 1.5 with the imaging subset, in software, behind a C ABI.
//!
//! Built as a shared library, this crate stands in for `libGL`, `libEGL` and `libOSMesa`. From Rust it offers
//! explicit contexts: for drawing without a display, and for serving an emulated guest's GL calls. Rust
//! programs will want `default-features = false`, which leaves out the `gl*` exports and the window systems.
//!
//! ```
//! use relicgl::{Context, Options, gl, invoke};
//!
//! let mut context = Context::new(&Options::new(64, 64))?;
//! invoke!(context, glClearColor(0.0, 0.0, 1.0, 1.0))?;
//! invoke!(context, glClear(gl::COLOR_BUFFER_BIT))?;
//! invoke!(context, glColor3ubv(&[255u8, 128, 0]))?;
//! invoke!(context, glRectf(-0.5, -0.5, 0.5, 0.5))?;
//!
//! let frame = context.frame();
//! let middle_row = frame.rows().nth(32).unwrap();
//! assert_eq!(middle_row[..4], [0, 0, 255, 255]);
//! assert_eq!(middle_row[32 * 4..][..4], [255, 128, 0, 255]);
//! # Ok::<(), relicgl::Error>(())
//! ```
//!
//! - [`Context::invoke`] runs a command on numbers and slices.
//! - [`Context::call`] runs it on a guest's argument words and [`GuestMemory`].
//! - [`Context::save`] and [`Context::restore`] make and take save states.

#[macro_use]
mod enumerant;
mod embed;
pub mod gl;

pub use embed::*;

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
