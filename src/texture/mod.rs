//! Texture images and parameters (§3.8), and the form in which fragments sample them.
//!
//! Whatever its internal format, an [`Image`] keeps a plane of four bytes a texel, so the sampler
//! has one layout to read. Drawing is queued with a [`Sampled`], which shares those planes until
//! one of them is written.

mod attachment;
mod format;
mod image;
mod image_plane;
mod levels;
pub mod mipmap;
mod parameters;
mod s3tc;
mod sampled;
mod shape;
mod srgb;

pub use attachment::Aspect;
pub use format::{BaseFormat, Component, Content, InternalFormat};
pub use image::Image;
pub use levels::{Levels, Slot};
pub use parameters::{CompareMode, DepthMode, MagFilter, MinFilter, Parameters, Wrap};
pub use s3tc::{BLOCK_SIDE, S3tc};
pub use sampled::{Level, Palette, Sampled};
pub use shape::{MAX_TEXELS, Region, Shape};
