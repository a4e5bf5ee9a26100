//! The planes that drawing and reading reach.

use super::Role;
use super::object::Status;
use super::selection::ColorBuffer;
use crate::context::Context;
use crate::context::textures::Texture;
use crate::error::{Error, ErrorCode, Result};
use crate::shared::Shared;
use crate::surface::drawable::Config;
use crate::surface::targets::MAX_COLOR_TARGETS;
use crate::surface::{Drawable, Targets};

impl Context {
    /// Fails with `GL_INVALID_FRAMEBUFFER_OPERATION` if the draw framebuffer is incomplete.
    pub fn draw_targets(&self) -> Result<Targets> {
        self.targets(Role::Draw)
    }

    /// Fails with `GL_INVALID_FRAMEBUFFER_OPERATION` if the read framebuffer is incomplete.
    pub fn read_targets(&self) -> Result<Targets> {
        self.targets(Role::Read)
    }

    /// Fails as [`draw_targets`](Self::draw_targets) would, at next to no cost with a drawable.
    #[inline]
    pub fn check_draw_framebuffer(&self) -> Result<()> {
        self.require_complete(Role::Draw)
    }

    /// Moves when [`draw_targets`](Self::draw_targets) may have changed.
    #[inline]
    pub fn targets_revision(&self) -> u64 {
        self.framebuffers.bindings.revision() + self.binding.revision()
    }

    /// Brings the images of the draw framebuffer object up to date with all drawing. It comes
    /// before anything else uses or replaces them, and before they stop being drawn to.
    pub fn settle_attachments(&mut self) -> Result<()> {
        self.framebuffers.bindings.touch();
        let Some(framebuffer) = self.framebuffers.bindings.draw.clone() else { return Ok(()) };
        self.finish_rendering();
        let framebuffer = framebuffer.lock();
        framebuffer
            .attached()
            .filter_map(|attachment| attachment.with_image(|image, _| image.unstage()))
            .collect()
    }

    pub(in crate::context) fn is_drawing_to(&self, texture: &Shared<Texture>) -> bool {
        let framebuffer = self.framebuffers.bindings.draw.as_ref();
        framebuffer.is_some_and(|framebuffer| {
            framebuffer.lock().attached().any(|attachment| attachment.is_of(texture))
        })
    }

    #[inline]
    pub(super) fn drawable(&self, role: Role) -> Option<&Shared<Drawable>> {
        if role == Role::Draw { self.binding.draw.as_ref() } else { self.binding.read.as_ref() }
    }

    pub(super) fn window_config(&self, role: Role) -> Config {
        self.drawable(role).map_or(self.config, |drawable| drawable.lock().config)
    }

    #[inline]
    pub(super) fn framebuffer_status(&self, role: Role) -> Status {
        match &self.framebuffers.bindings[role] {
            None if self.drawable(role).is_some() => Status::Complete,
            None => Status::Undefined,
            Some(framebuffer) => match framebuffer.lock().status() {
                Status::Complete if self.config.is_color_index() => Status::Unsupported,
                status => status,
            },
        }
    }

    #[inline]
    fn require_complete(&self, role: Role) -> Result<()> {
        let reason = match self.framebuffer_status(role) {
            Status::Complete => return Ok(()),
            Status::Undefined => "the context has no drawable",
            Status::IncompleteAttachment => {
                "an attached image is empty, or its format does not suit its attachment point"
            }
            Status::MissingAttachment => "the framebuffer has no attachment",
            Status::IncompleteDrawBuffer => "nothing is attached as the framebuffer's draw buffer",
            Status::IncompleteReadBuffer => "nothing is attached as the framebuffer's read buffer",
            Status::Unsupported => {
                "a framebuffer object cannot be used with an intensity format or in colour-index mode"
            }
        };
        Err(Error::new(ErrorCode::InvalidFramebufferOperation, reason))
    }

    fn targets(&self, role: Role) -> Result<Targets> {
        self.require_complete(role)?;
        match (&self.framebuffers.bindings[role], self.drawable(role)) {
            (Some(framebuffer), _) => framebuffer.lock().targets(role, &self.host.budget),
            (None, Some(drawable)) => {
                Ok(window_targets(&drawable.lock(), self.framebuffers.window_buffers[role], role))
            }
            (None, None) => Ok(Targets::default()),
        }
    }
}

fn window_targets(drawable: &Drawable, buffer: ColorBuffer, role: Role) -> Targets {
    let mut targets = Targets {
        width: drawable.width,
        height: drawable.height,
        colors: Default::default(),
        channels: [true, true, true, drawable.config.alpha],
        depth: drawable.depth.clone(),
        stencil: drawable.stencil.clone(),
        accumulation: drawable.accum.clone(),
    };
    if let ColorBuffer::Window(buffer) = buffer {
        let most = if role == Role::Draw { MAX_COLOR_TARGETS } else { 1 };
        targets.colors.extend(drawable.colors(buffer.sides()).take(most).cloned());
    }
    targets
}
