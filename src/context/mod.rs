//! The state machine: one file or folder per topic, each with that topic's commands as methods.

/// Declares a table of `glGet` rows: a function from a name to its value, or to `None`.
macro_rules! queries {
    ($(#[$meta:meta])* $visibility:vis fn $table:ident($context:ident) { $($($name:ident)|+ => $value:expr,)* }) => {
        $(#[$meta])*
        $visibility fn $table<T: From<$crate::value::Value>>($context: &$crate::context::Context, name: u32) -> Option<T> {
            Some(match name {
                $($($crate::gl::$name)|+ => T::from($crate::value::Value::from($value)),)*
                _ => return None,
            })
        }
    };
}

pub mod arguments;
pub mod attributes;
pub mod binding;
pub mod buffers;
pub mod command;
pub mod commands;
mod debug;
mod enable;
mod fog;
mod fragment_operations;
pub mod framebuffers;
pub mod geometry;
mod lighting;
pub mod lists;
mod matrices;
mod pixel_maps;
mod pixel_store;
mod pixel_transfer;
pub mod pixels;
mod queries;
mod rasterization;
pub mod rendering;
mod resume;
pub mod strings;
mod texgen;
mod texture_environment;
pub mod textures;

pub use arguments::{Parameters, Reply};
pub use command::Mode;

use crate::error::Result;
use crate::pool::Workers;
use crate::settings::Settings;
use crate::shared::Shared;
use crate::simd::Level;
use crate::state::{ClientState, State};
use crate::storage::Budget;
use crate::surface::drawable::Config;
use serde::{Deserialize, Serialize};

/// One OpenGL context. Serialised, it is a save state.
#[derive(Serialize, Deserialize)]
pub struct Context {
    pub mode: Mode,
    /// The buffers that the context was made for.
    pub config: Config,
    pub state: State,
    pub client: ClientState,
    pub share_group: Shared<ShareGroup>,

    pub binding: binding::Binding,
    pub geometry: geometry::Geometry,
    pub buffers: buffers::Buffers,
    pub pixels: pixels::Pixels,
    pub textures: textures::Textures,
    pub framebuffers: framebuffers::Framebuffers,
    pub renderer: rendering::Renderer,
    pub lists: lists::Lists,
    attributes: attributes::AttributeStacks,
    diagnostics: debug::Diagnostics,

    #[serde(skip)]
    pub host: Host,
}

/// The objects that contexts share. Never hold its lock while rendering or calling out.
#[derive(Serialize, Deserialize)]
pub struct ShareGroup {
    pub lists: lists::ListObjects,
    pub buffers: buffers::BufferObjects,
    pub textures: textures::TextureObjects,
    pub framebuffers: framebuffers::FramebufferObjects,
}

/// What a context has from the process that it runs in, and no save state carries.
#[derive(Clone)]
pub struct Host {
    pub settings: Settings,
    pub budget: Budget,
    pub workers: Workers,
    pub simd: Level,
}

impl Host {
    pub fn new(settings: Settings) -> Self {
        Self {
            budget: Budget::new(settings.memory_budget),
            workers: Workers::new(settings.threads),
            simd: Level::up_to(settings.simd),
            settings,
        }
    }
}

impl Default for Host {
    fn default() -> Self {
        Self::new(Settings::default())
    }
}

impl ShareGroup {
    fn new(budget: &Budget) -> Self {
        Self {
            lists: lists::ListObjects::new(budget),
            buffers: buffers::BufferObjects::new(budget),
            textures: textures::TextureObjects::new(budget),
            framebuffers: framebuffers::FramebufferObjects::new(budget),
        }
    }
}

impl Context {
    /// A context in its initial state, with no drawable.
    pub fn new(
        config: Config,
        settings: Settings,
        share: Option<Shared<ShareGroup>>,
    ) -> Result<Self> {
        let host = Host::new(settings);
        Ok(Self {
            mode: if host.settings.trace { Mode::TRACING } else { Mode::empty() },
            config,
            state: State::default(),
            client: ClientState::default(),
            share_group: share.unwrap_or_else(|| Shared::new(ShareGroup::new(&host.budget))),
            binding: binding::Binding::default(),
            geometry: geometry::Geometry::new(&host),
            buffers: buffers::Buffers::default(),
            pixels: pixels::Pixels::default(),
            textures: textures::Textures::new(&host),
            framebuffers: framebuffers::Framebuffers::new(config),
            renderer: rendering::Renderer::new(&host),
            lists: lists::Lists::default(),
            attributes: attributes::AttributeStacks::default(),
            diagnostics: debug::Diagnostics::default(),
            host,
        })
    }
}
