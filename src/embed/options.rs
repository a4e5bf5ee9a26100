//! What a context is made with.

use super::{Error, FrameLayout, Guest, PixelFormat};
use crate::settings::{SETTINGS, Settings};
use crate::surface::drawable::Config;
use std::sync::Arc;

/// What a [`Context`](super::Context) is made with.
///
/// ```
/// use relicgl::{Context, Options, PixelFormat};
///
/// let mut options = Options::new(640, 480);
/// options.format = PixelFormat::Bgra;
/// options.set("memory-budget", "256M")?.set("renderer", "Voodoo Graphics")?;
/// options.log(|line| eprintln!("guest GL: {line}"));
/// let context = Context::new(&options)?;
///
/// assert!(options.set("threads", "many").is_err());
/// # Ok::<(), relicgl::Error>(())
/// ```
#[derive(Clone)]
#[non_exhaustive]
pub struct Options {
    /// The first frame's. It can change later.
    pub layout: FrameLayout,
    /// Of the colour buffers, for the context's life.
    pub format: PixelFormat,
    /// Whether there is a 24-bit depth buffer. By default there is.
    pub depth: bool,
    /// Whether there is an 8-bit stencil buffer. By default there is.
    pub stencil: bool,
    /// Whether there is an accumulation buffer of 16 bits a component.
    pub accum: bool,
    /// Whether drawing goes to a back buffer, which [`swap_buffers`](super::Context::swap_buffers) shows.
    pub double_buffered: bool,
    /// The machine whose calls the context serves.
    pub guest: Guest,
    pub(super) settings: Settings,
}

impl Options {
    /// An RGBA frame with depth and stencil, drawn on the calling thread. The environment is not read.
    pub fn new(width: u32, height: u32) -> Self {
        Self {
            layout: FrameLayout::new(width, height),
            format: PixelFormat::default(),
            depth: true,
            stencil: true,
            accum: false,
            double_buffered: false,
            guest: Guest::default(),
            settings: Settings::default(),
        }
    }

    /// Changes a setting: `threads`, `simd`, `debug`, `trace`, `memory-budget`, `work-limit`, `vendor`,
    /// `renderer`, `gl-version`, `extension-year`, `extension-length`, `hide-extensions`,
    /// `claim-extensions` or `clamp-to-edge`.
    pub fn set(&mut self, name: &str, value: &str) -> Result<&mut Self, Error> {
        let Some(setting) = SETTINGS.iter().find(|setting| setting.name == name) else {
            let names: Vec<&str> = SETTINGS.iter().map(|setting| setting.name).collect();
            return Err(Error::Usage(format!(
                "{name:?} is none of the settings {}",
                names.join(", ")
            )));
        };
        setting.apply(&mut self.settings, name, value).map_err(Error::Usage)?;
        Ok(self)
    }

    /// Sends each GL error with its reason to `log`, and each call too if `trace` is set.
    pub fn log(&mut self, log: impl Fn(&str) + Send + Sync + 'static) -> &mut Self {
        self.settings.log = Some(Arc::new(log));
        self.settings.debug = true;
        self
    }

    pub(super) fn config(&self) -> Config {
        let Self { format, depth, stencil, accum, double_buffered, .. } = *self;
        let alpha = matches!(format, PixelFormat::Rgba | PixelFormat::Bgra | PixelFormat::Argb);
        let accum = accum && format != PixelFormat::ColorIndex;
        Config { color: format.plane_format(), alpha, double_buffered, depth, stencil, accum }
    }
}
