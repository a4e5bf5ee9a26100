//! Windows, pixmaps and pbuffers (§3.5).

use super::configs::EglConfig;
use super::constants::*;
use super::display::Session;
use super::error::*;
use crate::ffi::window_system::attributes::value_of;
use crate::ffi::window_system::frames::{self, Pace};
use crate::ffi::window_system::{handles::Handle, pbuffer, thread};
use crate::ffi::x11::{self, Connection, Geometry};
use crate::shared::Shared;
use crate::surface::{Drawable, drawable::Config};
use parking_lot::Mutex;
use std::sync::{Arc, Weak};
use std::thread::ThreadId;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Window(u32),
    Pixmap(u32),
    Pbuffer,
}

pub struct EglSurface {
    pub kind: Kind,
    pub config: EglConfig,
    pub drawable: Shared<Drawable>,
    pub pace: Mutex<Pace>,
    /// The attributes that it was created with.
    given: Vec<(i32, i32)>,
    /// Kept only to be asked for: the back buffer is always preserved.
    swap_behavior: Mutex<i32>,
    holder: Mutex<Weak<ThreadId>>,
}

/// Keeps other threads from binding a surface.
pub type Hold = Arc<ThreadId>;

impl Kind {
    fn check_attribute(self, (name, value): (i32, i32)) -> Result<()> {
        match (name, value, self) {
            (GL_COLORSPACE, GL_COLORSPACE_LINEAR | GL_COLORSPACE_SRGB, _)
            | (VG_COLORSPACE, VG_COLORSPACE_SRGB, _)
            | (VG_ALPHA_FORMAT, VG_ALPHA_FORMAT_NONPRE, _)
            | (RENDER_BUFFER, BACK_BUFFER | SINGLE_BUFFER, Self::Window(_))
            | (WIDTH | HEIGHT, 0.., Self::Pbuffer)
            | (LARGEST_PBUFFER, _, Self::Pbuffer) => Ok(()),
            (WIDTH | HEIGHT, _, Self::Pbuffer) => Err(Failure(BAD_PARAMETER, "a side is negative")),
            (VG_COLORSPACE, VG_COLORSPACE_LINEAR, _)
            | (VG_ALPHA_FORMAT, VG_ALPHA_FORMAT_PRE, _) => {
                Err(Failure(BAD_MATCH, "OpenVG is not offered"))
            }
            _ => Err(Failure(BAD_ATTRIBUTE, "an attribute or its value does not suit the surface")),
        }
    }
}

impl EglSurface {
    pub fn hold(&self) -> Result<Hold> {
        let (mut holder, this) = (self.holder.lock(), std::thread::current().id());
        let hold = holder.upgrade().unwrap_or_else(|| Arc::new(this));
        require(*hold == this, BAD_ACCESS, "the surface is current on another thread")?;
        *holder = Arc::downgrade(&hold);
        Ok(hold)
    }

    pub fn render_buffer(&self) -> i32 {
        let default = if let Kind::Pixmap(_) = self.kind { SINGLE_BUFFER } else { BACK_BUFFER };
        value_of(&self.given, RENDER_BUFFER).unwrap_or(default)
    }

    /// Table 3.5. `None` for what only pbuffers have, if this is not one.
    pub fn attribute(&self, name: i32) -> Result<Option<i32>> {
        let given_or = |default| value_of(&self.given, name).unwrap_or(default);
        let of_pbuffer = |value| Ok((self.kind == Kind::Pbuffer).then_some(value));
        Ok(Some(match name {
            CONFIG_ID => self.config.id,
            WIDTH => thread::size_of(&self.drawable)[0] as i32,
            HEIGHT => thread::size_of(&self.drawable)[1] as i32,
            GL_COLORSPACE => given_or(GL_COLORSPACE_LINEAR),
            VG_COLORSPACE => VG_COLORSPACE_SRGB,
            VG_ALPHA_FORMAT => VG_ALPHA_FORMAT_NONPRE,
            HORIZONTAL_RESOLUTION | VERTICAL_RESOLUTION | PIXEL_ASPECT_RATIO => UNKNOWN,
            MULTISAMPLE_RESOLVE => MULTISAMPLE_RESOLVE_DEFAULT,
            RENDER_BUFFER => self.render_buffer(),
            SWAP_BEHAVIOR => *self.swap_behavior.lock(),
            LARGEST_PBUFFER | MIPMAP_TEXTURE | MIPMAP_LEVEL => return of_pbuffer(given_or(0)),
            TEXTURE_FORMAT | TEXTURE_TARGET => return of_pbuffer(NO_TEXTURE),
            _ => return Err(Failure(BAD_ATTRIBUTE, "a surface has no such attribute")),
        }))
    }

    pub fn set_attribute(&self, name: i32, value: i32) -> Result<()> {
        match (name, value) {
            (SWAP_BEHAVIOR, BUFFER_PRESERVED | BUFFER_DESTROYED) => {
                *self.swap_behavior.lock() = value;
                Ok(())
            }
            (MULTISAMPLE_RESOLVE, MULTISAMPLE_RESOLVE_DEFAULT) => Ok(()),
            (MULTISAMPLE_RESOLVE, MULTISAMPLE_RESOLVE_BOX) => {
                Err(Failure(BAD_MATCH, "the surface has no multisample buffer"))
            }
            (MIPMAP_LEVEL, _) => Err(Failure(BAD_PARAMETER, "OpenGL ES is not offered")),
            _ => Err(Failure(BAD_ATTRIBUTE, "the attribute cannot be set to that")),
        }
    }
}

impl Session {
    pub fn create_surface(
        &self,
        kind: Kind,
        config: Handle,
        given: Vec<(i32, i32)>,
    ) -> Result<Handle> {
        // With no window system this comes before any other failure (`EGL_MESA_platform_surfaceless`).
        match (kind, &self.connection) {
            (Kind::Window(_), None) => {
                Err(Failure(BAD_NATIVE_WINDOW, "the platform has no windows"))
            }
            (Kind::Pixmap(_), None) => {
                Err(Failure(BAD_NATIVE_PIXMAP, "the platform has no pixmaps"))
            }
            _ => Ok(()),
        }?;
        let config = self.config(config)?;
        given.iter().try_for_each(|&pair| kind.check_attribute(pair))?;
        let is_taken = kind != Kind::Pbuffer && self.surfaces.any(|other| other.kind == kind);
        require(!is_taken, BAD_ALLOC, "the window or pixmap already has a surface")?;
        let single = Config { double_buffered: false, ..config.buffers };
        let drawable = match kind {
            Kind::Window(id) => {
                let (connection, geometry) = self.window(id, &config)?;
                let buffers = Config {
                    double_buffered: value_of(&given, RENDER_BUFFER) != Some(SINGLE_BUFFER),
                    // A window whose alpha was never written would be invisible.
                    alpha: single.alpha || geometry.depth == x11::DEPTH_WITH_ALPHA,
                    ..single
                };
                x11::drawable_for(connection, id, geometry, buffers)
            }
            Kind::Pixmap(id) => {
                let (connection, geometry) = self.pixmap(id)?;
                require(config.suits_pixmap(geometry.depth), BAD_MATCH, "the depths differ")?;
                x11::drawable_for(connection, id, geometry, single)
            }
            Kind::Pbuffer => {
                let [width, height, largest] = [WIDTH, HEIGHT, LARGEST_PBUFFER]
                    .map(|name| value_of(&given, name).unwrap_or(0));
                pbuffer(single, [width as u32, height as u32], largest != FALSE)
            }
        };
        let mut drawable = drawable.or(Err(Failure(BAD_ALLOC, "the surface is too large")))?;
        // One context may be bound to any kind of surface, and its draw buffer must reach each.
        drawable.front_stands_in_for_back = true;
        let (drawable, swap_behavior) = (frames::watched(drawable), Mutex::new(BUFFER_PRESERVED));
        let (pace, holder) = Default::default();
        Ok(self.surfaces.add(EglSurface {
            kind,
            config,
            drawable,
            pace,
            given,
            swap_behavior,
            holder,
        }))
    }

    fn window(&self, id: u32, config: &EglConfig) -> Result<(&Arc<Connection>, Geometry)> {
        let found = (self.connection.as_ref())
            .and_then(|server| Some((server, server.geometry(id)?, server.visual_of(id)?)));
        let (connection, geometry, visual) =
            found.ok_or(Failure(BAD_NATIVE_WINDOW, "the display has no such window"))?;
        let suits = config.visual.is_some() && connection.shows(visual, config.buffers.color);
        require(suits, BAD_MATCH, "the window's visual does not suit the configuration")?;
        Ok((connection, geometry))
    }

    pub fn pixmap(&self, id: u32) -> Result<(&Arc<Connection>, Geometry)> {
        let found =
            self.connection.as_ref().and_then(|server| Some((server, server.pixmap_geometry(id)?)));
        found.ok_or(Failure(BAD_NATIVE_PIXMAP, "the display has no such pixmap"))
    }
}
