//! Renderbuffer objects (`GL_ARB_framebuffer_object` §4.4.2.1).

use super::bindings::object_to_bind;
use super::object::Attachment;
use crate::context::{Context, Reply};
use crate::error::{Error, Result, ensure};
use crate::gl;
use crate::memory::Pointer;
use crate::shared::Shared;
use crate::storage::Charge;
use crate::surface::drawable::MAX_SURFACE_SIZE;
use crate::texture::{Component, Content, Image, InternalFormat, Shape};
use serde::{Deserialize, Serialize};

pub const MAX_RENDERBUFFER_SIZE: usize = MAX_SURFACE_SIZE as usize;

gl_enum! {
    pub enum RenderbufferTarget {
        Renderbuffer = RENDERBUFFER,
    }

    pub enum RenderbufferParameter {
        Width = RENDERBUFFER_WIDTH,
        Height = RENDERBUFFER_HEIGHT,
        InternalFormat = RENDERBUFFER_INTERNAL_FORMAT,
        Samples = RENDERBUFFER_SAMPLES,
        RedSize = RENDERBUFFER_RED_SIZE,
        GreenSize = RENDERBUFFER_GREEN_SIZE,
        BlueSize = RENDERBUFFER_BLUE_SIZE,
        AlphaSize = RENDERBUFFER_ALPHA_SIZE,
        DepthSize = RENDERBUFFER_DEPTH_SIZE,
        StencilSize = RENDERBUFFER_STENCIL_SIZE,
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Renderbuffer {
    pub name: u32,
    pub image: Option<Image>,
    charge: Charge,
}

impl Renderbuffer {
    pub fn check(&self) -> Result<()> {
        let Some(image) = &self.image else { return Ok(()) };
        let [width, height, _] = image.shape.size;
        ensure(
            image.shape == shape(image.shape.format.name, width, height)?,
            "a renderbuffer is not a flat image",
        )?;
        image.check()
    }
}

fn shape(name: u32, width: usize, height: usize) -> Result<Shape> {
    let format = InternalFormat::named(name).filter(|format| {
        !format.is_component_count()
            && format.reported_name() == name
            && !matches!(format.content, Content::Compressed(_) | Content::Index { .. })
    });
    let format =
        format.ok_or_else(|| Error::invalid_enum("internalformat", name, "is not renderable"))?;
    if width.max(height) > MAX_RENDERBUFFER_SIZE {
        return Err(Error::invalid_value(
            "size",
            width.max(height),
            "exceeds GL_MAX_RENDERBUFFER_SIZE",
        ));
    }
    Ok(Shape { format, size: [width, height, 1], border: [0; 3] })
}

impl Context {
    pub fn gen_renderbuffers(&mut self, count: u32, names: Pointer<u32>) -> Result<()> {
        self.share_group.lock().framebuffers.renderbuffers.generate_into(count, names)
    }

    pub fn bind_renderbuffer(
        &mut self,
        _: RenderbufferTarget,
        name: u32,
        any_name: bool,
    ) -> Result<()> {
        let create = || {
            Ok(Renderbuffer {
                name,
                image: None,
                charge: self.host.budget.charge(size_of::<Renderbuffer>())?,
            })
        };
        self.framebuffers.renderbuffer = object_to_bind(
            &mut self.share_group.lock().framebuffers.renderbuffers,
            name,
            any_name,
            create,
        )?;
        Ok(())
    }

    pub fn delete_renderbuffers(&mut self, count: usize, names: Pointer<u32>) -> Result<()> {
        for name in names.read(count)? {
            let Some(renderbuffer) =
                self.share_group.lock().framebuffers.renderbuffers.remove(name)
            else {
                continue;
            };
            self.framebuffers.renderbuffer.take_if(|bound| *bound == renderbuffer);
            let deleted = Attachment::Renderbuffer(renderbuffer);
            self.detach(|attachment| *attachment == deleted)?;
        }
        Ok(())
    }

    pub fn is_renderbuffer(&self, name: u32) -> bool {
        self.renderbuffer_named(name).is_some()
    }

    pub(super) fn renderbuffer_named(&self, name: u32) -> Option<Shared<Renderbuffer>> {
        self.share_group.lock().framebuffers.renderbuffers.get(name).cloned()
    }

    fn bound_renderbuffer(&self) -> Result<Shared<Renderbuffer>> {
        self.framebuffers
            .renderbuffer
            .clone()
            .ok_or_else(|| Error::invalid_operation("no renderbuffer is bound"))
    }

    pub fn renderbuffer_storage(
        &mut self,
        _: RenderbufferTarget,
        samples: u32,
        format: u32,
        width: usize,
        height: usize,
    ) -> Result<()> {
        let (shape, renderbuffer) = (shape(format, width, height)?, self.bound_renderbuffer()?);
        if samples > 0 {
            return Err(Error::invalid_value("samples", samples, "exceeds GL_MAX_SAMPLES"));
        }
        self.settle_attachments()?;
        renderbuffer.lock().image = Some(Image::blank(shape, &self.host.budget)?);
        Ok(())
    }

    pub fn get_renderbuffer_parameter(
        &self,
        _: RenderbufferTarget,
        name: RenderbufferParameter,
        reply: Reply,
    ) -> Result<()> {
        use RenderbufferParameter as Name;
        let shape = self.bound_renderbuffer()?.lock().image.as_ref().map(|image| image.shape);
        let side = |axis: usize| shape.map_or(0, |shape| shape.size[axis] as u32);
        let bits = |component| shape.map_or(0, |shape| shape.format.content.drawn_bits(component));
        reply.send(match name {
            Name::Width => side(0),
            Name::Height => side(1),
            Name::InternalFormat => shape.map_or(gl::RGBA, |shape| shape.format.name),
            Name::Samples => 0,
            Name::RedSize => bits(Component::Red),
            Name::GreenSize => bits(Component::Green),
            Name::BlueSize => bits(Component::Blue),
            Name::AlphaSize => bits(Component::Alpha),
            Name::DepthSize => bits(Component::Depth),
            Name::StencilSize => bits(Component::Stencil),
        })
    }
}
