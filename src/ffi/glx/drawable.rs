//! Windows, pixmaps and pbuffers, and how a display keeps track of them.

use super::configs::FbConfig;
use super::constants::*;
use super::display::GlxDisplay;
use super::error::{self, *};
use super::visuals::VisualName;
use crate::ffi::window_system::attributes::value_of;
use crate::ffi::window_system::frames::{self, Pace};
use crate::ffi::window_system::{configs::suits_pixmap, handles::Handle, pbuffer, thread};
use crate::ffi::x11::{self, XID};
use crate::shared::Shared;
use crate::surface::Drawable;
use crate::surface::drawable::Config;
use parking_lot::Mutex;
use std::sync::{Arc, atomic::AtomicU32};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// For this X window.
    Window(u32),
    Pixmap,
    Pbuffer {
        largest: bool,
        preserved: bool,
    },
}

pub struct GlxDrawable {
    pub id: u32,
    pub kind: Kind,
    pub config: FbConfig,
    pub surface: Shared<Drawable>,
    pub pace: Mutex<Pace>,
    /// Kept only to be asked for: a pbuffer here is never clobbered.
    pub event_mask: AtomicU32,
}

impl GlxDrawable {
    /// Whether it is an X window that is used without `glXCreateWindow`, as before GLX 1.3.
    pub fn is_plain_window(&self) -> bool {
        self.kind == Kind::Window(self.id)
    }

    /// Checks that a context of that configuration can be bound, and catches up with the X side.
    pub fn prepare_for(&self, context: &FbConfig) -> Result<()> {
        require(
            context.screen == self.config.screen
                && context.buffers.color == self.config.buffers.color,
            BAD_MATCH,
        )?;
        // A GLX pixmap outlives its X pixmap.
        require(thread::follow_window(&self.surface) || self.kind == Kind::Pixmap, GLX_BAD_WINDOW)?;
        let mut surface = self.surface.lock();
        if self.kind == Kind::Pixmap {
            surface.fetch();
        }
        // A plain window has only its visual to go by, which may stand for several configurations.
        let (both, size) = (union(surface.config, context.buffers), surface.size());
        if self.is_plain_window() && both != surface.config {
            surface.reallocate(both, size).map_err(|_| BAD_ALLOC)?;
        }
        Ok(())
    }
}

fn union(a: Config, b: Config) -> Config {
    Config {
        color: a.color,
        alpha: a.alpha | b.alpha,
        double_buffered: a.double_buffered | b.double_buffered,
        depth: a.depth | b.depth,
        stencil: a.stencil | b.stencil,
        accum: a.accum | b.accum,
    }
}

impl GlxDisplay {
    /// The drawable of that name, which may be a window that GLX has not met. That takes `config`,
    /// or else its visual's.
    pub fn drawable_or_window(
        &self,
        id: u32,
        config: Option<FbConfig>,
    ) -> Result<Arc<GlxDrawable>> {
        if let Some(known) = self.drawable(id) {
            return Ok(known);
        }
        let visual = self.connection.visual_of(id).ok_or(GLX_BAD_DRAWABLE)?;
        // Under both of its names, a window has one set of buffers.
        if let Some(twin) = self.glx_window_on(id) {
            return Ok(self.add(id, Kind::Window(id), twin.config, twin.surface.clone()));
        }
        let config = config
            .or_else(|| self.config_of_visual(VisualName::of_id(visual)))
            .ok_or(GLX_BAD_DRAWABLE)?;
        Ok(self.add(id, Kind::Window(id), config, self.surface_for_window(id, visual, config)?))
    }

    fn glx_window_on(&self, window: u32) -> Option<Arc<GlxDrawable>> {
        let drawables = self.drawables.lock();
        drawables
            .values()
            .find(|each| each.kind == Kind::Window(window) && !each.is_plain_window())
            .cloned()
    }

    fn surface_for_window(
        &self,
        window: u32,
        visual: u32,
        config: FbConfig,
    ) -> Result<Shared<Drawable>> {
        let suits = config.visual.is_some() && self.connection.shows(visual, config.buffers.color);
        require(suits, BAD_MATCH)?;
        self.forget_destroyed_windows();
        let geometry = self.connection.geometry(window).ok_or(BAD_WINDOW)?;
        x11::drawable_for(&self.connection, window, geometry, config.buffers)
            .map(frames::watched)
            .map_err(|_| BAD_ALLOC)
    }

    /// Nobody tells us when a plain window is destroyed, so each new window pays for a look at the old ones.
    fn forget_destroyed_windows(&self) {
        let mut drawables = self.drawables.lock();
        let plain: Vec<u32> =
            drawables.values().filter(|each| each.is_plain_window()).map(|each| each.id).collect();
        for window in self.connection.destroyed_among(&plain) {
            drawables.remove(&window);
        }
    }

    fn add(
        &self,
        id: u32,
        kind: Kind,
        config: FbConfig,
        surface: Shared<Drawable>,
    ) -> Arc<GlxDrawable> {
        let (pace, event_mask) = Default::default();
        let drawable = GlxDrawable { id, kind, config, surface, pace, event_mask };
        self.drawables.lock().entry(id).or_insert(Arc::new(drawable)).clone()
    }

    fn add_with_new_id(
        &self,
        kind: Kind,
        config: FbConfig,
        surface: Shared<Drawable>,
    ) -> Result<XID> {
        Ok(self.add(self.connection.new_id().ok_or(BAD_ALLOC)?, kind, config, surface).id.into())
    }

    pub fn create_window(&self, config: Handle, window: u32) -> Result<XID> {
        let config = *self.config(config).ok_or(GLX_BAD_FB_CONFIG)?;
        let visual = self.connection.visual_of(window).ok_or(BAD_WINDOW)?;
        require(self.glx_window_on(window).is_none(), BAD_ALLOC)?;
        let depths =
            [self.connection.visual(visual), config.visual].map(|visual| Some(visual?.depth));
        require(depths[0] == depths[1], BAD_MATCH)?;
        let surface = self.surface_for_window(window, visual, config)?;
        self.drawables.lock().remove(&window);
        self.add_with_new_id(Kind::Window(window), config, surface)
    }

    pub fn create_pixmap(&self, config: FbConfig, pixmap: u32) -> Result<XID> {
        let visual = config.visual.ok_or(GLX_BAD_FB_CONFIG)?;
        let geometry = self.connection.pixmap_geometry(pixmap).ok_or(BAD_PIXMAP)?;
        require(suits_pixmap(config.buffers, visual, geometry.depth), BAD_MATCH)?;
        let surface = x11::drawable_for(&self.connection, pixmap, geometry, config.buffers)
            .map_err(|_| BAD_ALLOC)?;
        self.add_with_new_id(Kind::Pixmap, config, frames::watched(surface))
    }

    pub fn create_pbuffer(&self, config: Handle, given: &[(i32, i32)]) -> Result<XID> {
        let config = *self.config(config).ok_or(GLX_BAD_FB_CONFIG)?;
        let largest = value_of(given, LARGEST_PBUFFER).is_some_and(|value| value != 0);
        let preserved = value_of(given, PRESERVED_CONTENTS) != Some(0);
        let side =
            |name| u32::try_from(value_of(given, name).unwrap_or(0)).or(Err(error::BAD_VALUE));
        let size = [side(PBUFFER_WIDTH)?, side(PBUFFER_HEIGHT)?];
        let surface = pbuffer(config.buffers, size, largest).map_err(|_| BAD_ALLOC)?;
        self.add_with_new_id(Kind::Pbuffer { largest, preserved }, config, frames::watched(surface))
    }

    /// A `GLXWindow` ends with its X window, and so is then an error to name.
    pub fn destroy_window(&self, id: XID) -> Result<()> {
        let kind = self.drawable(x11::resource(id)).map(|drawable| drawable.kind);
        let Some(Kind::Window(window)) = kind else { return Err(error::GLX_BAD_WINDOW) };
        self.destroy(id, |_| true, error::GLX_BAD_WINDOW)?;
        require(self.connection.geometry(window).is_some(), error::GLX_BAD_WINDOW)
    }

    pub fn destroy(
        &self,
        id: XID,
        is_of_kind: impl Fn(&GlxDrawable) -> bool,
        otherwise: Failure,
    ) -> Result<()> {
        let drawable = self
            .drawable(x11::resource(id))
            .filter(|drawable| is_of_kind(drawable))
            .ok_or(otherwise)?;
        for display in self.same_server() {
            display.drawables.lock().retain(|_, each| each.surface != drawable.surface);
        }
        Ok(())
    }
}
