//! Attaching images to framebuffer objects (`GL_ARB_framebuffer_object` §4.4.2).

use super::Role;
use super::bindings::FramebufferTarget;
use super::object::{Attachment, DEPTH, MAX_COLOR_ATTACHMENTS, STENCIL};
use super::renderbuffers::RenderbufferTarget;
use super::selection::ColorBuffer;
use crate::context::Context;
use crate::context::textures::{ImageTarget, Texture};
use crate::error::{Error, Result, ensure};
use crate::gl;
use crate::shared::Shared;
use crate::value::Enumerant;
use std::ops::RangeInclusive;

/// The numbers of the attachment points that `name` stands for.
pub(super) fn attachment_points(name: u32) -> Result<RangeInclusive<usize>> {
    match (name, ColorBuffer::from_gl(name)) {
        (gl::DEPTH_ATTACHMENT, _) => Ok(DEPTH..=DEPTH),
        (gl::STENCIL_ATTACHMENT, _) => Ok(STENCIL..=STENCIL),
        (gl::DEPTH_STENCIL_ATTACHMENT, _) => Ok(DEPTH..=STENCIL),
        (_, Some(ColorBuffer::Attachment(number)))
            if usize::from(number) < MAX_COLOR_ATTACHMENTS =>
        {
            Ok(number.into()..=number.into())
        }
        _ => Err(Error::invalid_enum("attachment", name, "is not an attachment point")),
    }
}

impl Context {
    pub fn framebuffer_renderbuffer(
        &mut self,
        target: FramebufferTarget,
        point: u32,
        renderbuffer_target: u32,
        name: u32,
    ) -> Result<()> {
        self.attach(target, point, name, |context| {
            RenderbufferTarget::parse(renderbuffer_target, "renderbuffertarget")?;
            let renderbuffer = context.renderbuffer_named(name).map(Attachment::Renderbuffer);
            renderbuffer
                .ok_or_else(|| Error::invalid_operation("there is no renderbuffer of that name"))
        })
    }

    pub fn framebuffer_texture(
        &mut self,
        dimensions: usize,
        target: FramebufferTarget,
        point: u32,
        texture_target: u32,
        name: u32,
        level: i32,
        layer: i32,
    ) -> Result<()> {
        self.attach(target, point, name, |context| {
            let texture = context
                .texture_named(name)
                .ok_or_else(|| Error::invalid_operation("there is no texture of that name"))?;
            let image = ImageTarget::real(texture_target)?;
            let suits = image.texture == texture.lock().target()
                && image.texture.dimensions() == dimensions;
            ensure(suits, "textarget suits either not the texture or not the command")?;
            let slot = image.slot(level)?;
            match usize::try_from(layer) {
                Ok(layer) if layer < image.texture.max_size() => {
                    Ok(Attachment::Texture { texture, slot, layer })
                }
                _ => Err(Error::invalid_value("layer", layer, "is out of range")),
            }
        })
    }

    /// Attaches what `find` makes of the object `name`, or detaches if that is 0.
    fn attach(
        &mut self,
        target: FramebufferTarget,
        point: u32,
        name: u32,
        find: impl FnOnce(&Self) -> Result<Attachment>,
    ) -> Result<()> {
        let framebuffer = self.framebuffers.bindings[target.role()].clone();
        let framebuffer = framebuffer
            .ok_or_else(|| Error::invalid_operation("no framebuffer object is bound"))?;
        let points = attachment_points(point)?;
        let attachment = (name != 0).then(|| find(self)).transpose()?;
        self.settle_attachments()?;
        framebuffer.lock().attachments[points].fill(attachment);
        Ok(())
    }

    /// Takes a deleted texture out of the bound framebuffers.
    pub(in crate::context) fn detach_texture(&mut self, texture: &Shared<Texture>) -> Result<()> {
        self.detach(|attachment| attachment.is_of(texture))
    }

    pub(super) fn detach(&mut self, is_deleted: impl Fn(&Attachment) -> bool) -> Result<()> {
        for role in [Role::Draw, Role::Read] {
            let framebuffer = self.framebuffers.bindings[role].clone();
            if let Some(framebuffer) =
                framebuffer.filter(|framebuffer| framebuffer.lock().attached().any(&is_deleted))
            {
                self.settle_attachments()?;
                for attachment in &mut framebuffer.lock().attachments {
                    attachment.take_if(|attachment| is_deleted(attachment));
                }
            }
        }
        Ok(())
    }
}
