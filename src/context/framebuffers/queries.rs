//! Queries of framebuffers: bindings, bit depths and attachments.

use super::Role;
use super::attachments::attachment_points;
use super::bindings::FramebufferTarget;
use super::object::{Attachment, DEPTH, MAX_COLOR_ATTACHMENTS, STENCIL};
use super::renderbuffers::MAX_RENDERBUFFER_SIZE;
use super::selection::WindowBuffer;
use crate::context::{Context, Reply};
use crate::error::{Error, Result, ensure};
use crate::gl;
use crate::state::TextureTarget;
use crate::surface::PlaneFormat;
use crate::surface::drawable::Config;
use crate::surface::plane::{ACCUM_BITS, DEPTH_BITS, INDEX_BITS, STENCIL_BITS};
use crate::texture::{Aspect, Component};
use crate::value::Enumerant;

gl_enum! {
    pub enum AttachmentParameter {
        ObjectType = FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE,
        ObjectName = FRAMEBUFFER_ATTACHMENT_OBJECT_NAME,
        TextureLevel = FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL,
        TextureFace = FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE,
        TextureLayer = FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER,
        RedSize = FRAMEBUFFER_ATTACHMENT_RED_SIZE,
        GreenSize = FRAMEBUFFER_ATTACHMENT_GREEN_SIZE,
        BlueSize = FRAMEBUFFER_ATTACHMENT_BLUE_SIZE,
        AlphaSize = FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE,
        DepthSize = FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE,
        StencilSize = FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE,
        ComponentType = FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE,
        ColorEncoding = FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING,
    }
}

queries! {
    /// The `glGet` rows of this folder.
    pub(in crate::context) fn query(context) {
        DRAW_BUFFER => context.selected_buffer(Role::Draw).to_gl(),
        READ_BUFFER => context.selected_buffer(Role::Read).to_gl(),
        DRAW_FRAMEBUFFER_BINDING => context.framebuffer_name(Role::Draw),
        READ_FRAMEBUFFER_BINDING => context.framebuffer_name(Role::Read),
        RENDERBUFFER_BINDING => context.framebuffers.renderbuffer.as_ref().map_or(0, |bound| bound.lock().name),

        RED_BITS => context.framebuffer_bits(Component::Red),
        GREEN_BITS => context.framebuffer_bits(Component::Green),
        BLUE_BITS => context.framebuffer_bits(Component::Blue),
        ALPHA_BITS => context.framebuffer_bits(Component::Alpha),
        INDEX_BITS => context.framebuffer_bits(Component::Index),
        DEPTH_BITS => context.framebuffer_bits(Component::Depth),
        STENCIL_BITS => context.framebuffer_bits(Component::Stencil),
        ACCUM_RED_BITS | ACCUM_GREEN_BITS | ACCUM_BLUE_BITS | ACCUM_ALPHA_BITS =>
            ACCUM_BITS * u32::from(context.window_has(|config| config.accum)),
        DOUBLEBUFFER => context.window_has(|config| config.double_buffered),
        MAX_SAMPLES => 0,

        MAX_COLOR_ATTACHMENTS => MAX_COLOR_ATTACHMENTS,
        MAX_RENDERBUFFER_SIZE => MAX_RENDERBUFFER_SIZE,
    }
}

/// The resolution of a component in a drawable.
fn window_bits(config: Config, component: Component) -> u32 {
    match (component, config.color) {
        (Component::Depth, _) if config.depth => DEPTH_BITS,
        (Component::Stencil, _) if config.stencil => STENCIL_BITS,
        (Component::Index, PlaneFormat::Index8) => INDEX_BITS,
        (_, PlaneFormat::Index8) => 0,
        (Component::Red | Component::Blue, PlaneFormat::Rgb565) => 5,
        (Component::Green, PlaneFormat::Rgb565) => 6,
        (Component::Red | Component::Green | Component::Blue, _) => u8::BITS,
        (Component::Alpha, _) if config.alpha => u8::BITS,
        _ => 0,
    }
}

/// What an attachment query is about.
enum Subject {
    Nothing,
    Window(Config, Aspect),
    Attached(Attachment),
}

impl Subject {
    fn bits(&self, component: Component) -> u32 {
        match self {
            Self::Window(config, aspect) if *aspect == component.aspect() => {
                window_bits(*config, component)
            }
            Self::Attached(attachment) => {
                attachment.content().map_or(0, |content| content.drawn_bits(component))
            }
            Self::Nothing | Self::Window(..) => 0,
        }
    }

    fn parameter(&self, name: AttachmentParameter, point: u32) -> Result<u32> {
        use {Attachment::Renderbuffer, Attachment::Texture, AttachmentParameter as Name};
        Ok(match (name, self) {
            (Name::ObjectType, Self::Nothing) => gl::NONE,
            (Name::ObjectType, Self::Window(..)) => gl::FRAMEBUFFER_DEFAULT,
            (Name::ObjectType, Self::Attached(Renderbuffer(_))) => gl::RENDERBUFFER,
            (Name::ObjectType, Self::Attached(Texture { .. })) => gl::TEXTURE,
            (Name::ObjectName, Self::Nothing) => 0,
            (_, Self::Nothing) => {
                return Err(Error::invalid_operation("nothing is attached there"));
            }
            (Name::ObjectName, Self::Attached(Renderbuffer(renderbuffer))) => {
                renderbuffer.lock().name
            }
            (Name::ObjectName, Self::Attached(Texture { texture, .. })) => texture.lock().name,
            (Name::TextureLevel, Self::Attached(Texture { slot, .. })) => slot.level as u32,
            (Name::TextureFace, Self::Attached(Texture { texture, slot, .. })) => {
                match texture.lock().target() {
                    TextureTarget::CubeMap => {
                        gl::TEXTURE_CUBE_MAP_POSITIVE_X.wrapping_add(slot.face as u32)
                    }
                    _ => 0,
                }
            }
            (Name::TextureLayer, Self::Attached(Texture { layer, .. })) => *layer as u32,
            (Name::ObjectName | Name::TextureLevel | Name::TextureFace | Name::TextureLayer, _) => {
                return Err(Error::invalid_enum(
                    "pname",
                    name.to_gl(),
                    "does not apply to what is attached there",
                ));
            }
            (Name::RedSize, _) => self.bits(Component::Red),
            (Name::GreenSize, _) => self.bits(Component::Green),
            (Name::BlueSize, _) => self.bits(Component::Blue),
            (Name::AlphaSize, _) => self.bits(Component::Alpha),
            (Name::DepthSize, _) => self.bits(Component::Depth),
            (Name::StencilSize, _) => self.bits(Component::Stencil),
            (Name::ComponentType, _) => {
                let is_index = matches!(point, gl::STENCIL | gl::STENCIL_ATTACHMENT)
                    || self.bits(Component::Index) > 0;
                if is_index { gl::INDEX } else { gl::UNSIGNED_NORMALIZED }
            }
            (Name::ColorEncoding, _) => gl::LINEAR,
        })
    }
}

impl Context {
    fn framebuffer_name(&self, role: Role) -> u32 {
        self.framebuffers.bindings[role].as_ref().map_or(0, |framebuffer| framebuffer.lock().name)
    }

    /// Whether drawing goes to a drawable that has some `property`.
    fn window_has(&self, property: fn(Config) -> bool) -> bool {
        self.framebuffers.bindings.draw.is_none() && property(self.window_config(Role::Draw))
    }

    /// The resolution of a component in the draw framebuffer.
    pub fn framebuffer_bits(&self, component: Component) -> u32 {
        let Some(framebuffer) = &self.framebuffers.bindings.draw else {
            return window_bits(self.window_config(Role::Draw), component);
        };
        let framebuffer = framebuffer.lock();
        let attachment = match component.aspect() {
            Aspect::Color => framebuffer.color(Role::Draw).or(framebuffer.attachments[0].as_ref()),
            Aspect::Depth => framebuffer.attachments[DEPTH].as_ref(),
            Aspect::Stencil => framebuffer.attachments[STENCIL].as_ref(),
        };
        attachment.and_then(Attachment::content).map_or(0, |content| content.drawn_bits(component))
    }

    pub fn get_attachment_parameter(
        &self,
        target: FramebufferTarget,
        point: u32,
        name: AttachmentParameter,
        reply: Reply,
    ) -> Result<()> {
        let subject = match &self.framebuffers.bindings[target.role()] {
            Some(framebuffer) => {
                let attachments = &framebuffer.lock().attachments[attachment_points(point)?];
                ensure(
                    attachments.first() == attachments.last(),
                    "the depth and stencil attachments differ",
                )?;
                attachments[0].clone().map_or(Subject::Nothing, Subject::Attached)
            }
            None => self.window_subject(target.role(), point)?,
        };
        reply.send(subject.parameter(name, point)?)
    }

    fn window_subject(&self, role: Role, point: u32) -> Result<Subject> {
        let config = self.window_config(role);
        let (aspect, exists) = match point {
            gl::DEPTH => (Aspect::Depth, config.depth),
            gl::STENCIL => (Aspect::Stencil, config.stencil),
            gl::FRONT_LEFT..=gl::BACK_RIGHT | gl::AUX0..=gl::AUX3 => {
                let sides = WindowBuffer::parse(point, "attachment")?.sides();
                (Aspect::Color, sides.iter().any(|&side| self.has_side(role, side)))
            }
            _ => {
                attachment_points(point)?;
                return Err(Error::invalid_operation("no framebuffer object is bound"));
            }
        };
        Ok(if exists && self.drawable(role).is_some() {
            Subject::Window(config, aspect)
        } else {
            Subject::Nothing
        })
    }
}
