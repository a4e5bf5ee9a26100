//! A framebuffer object, and whether it is complete (`GL_ARB_framebuffer_object` §4.4.4).

use super::renderbuffers::Renderbuffer;
use super::selection::ColorBuffer;
use super::{ByRole, Role};
use crate::context::textures::Texture;
use crate::error::Result;
use crate::shared::Shared;
use crate::storage::{Budget, Charge};
use crate::surface::{Plane, Targets};
use crate::texture::{Aspect, BaseFormat, Content, Image, Slot};
use serde::{Deserialize, Serialize};

pub const MAX_COLOR_ATTACHMENTS: usize = 8;

/// The attachment points are numbered, the colour ones first.
pub const DEPTH: usize = MAX_COLOR_ATTACHMENTS;
pub const STENCIL: usize = DEPTH + 1;

gl_enum! {
    pub enum Status {
        Complete = FRAMEBUFFER_COMPLETE,
        Undefined = FRAMEBUFFER_UNDEFINED,
        IncompleteAttachment = FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
        MissingAttachment = FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
        IncompleteDrawBuffer = FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER,
        IncompleteReadBuffer = FRAMEBUFFER_INCOMPLETE_READ_BUFFER,
        Unsupported = FRAMEBUFFER_UNSUPPORTED,
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Attachment {
    Renderbuffer(Shared<Renderbuffer>),
    Texture { texture: Shared<Texture>, slot: Slot, layer: usize },
}

impl Attachment {
    /// Hands `visit` the attached image and the number of its slice, if the image exists.
    pub fn with_image<R>(&self, visit: impl FnOnce(&mut Image, usize) -> R) -> Option<R> {
        match self {
            Self::Renderbuffer(renderbuffer) => {
                renderbuffer.lock().image.as_mut().map(|image| visit(image, 0))
            }
            Self::Texture { texture, slot, layer } => {
                texture.lock().levels.images.get_mut(slot).map(|image| visit(image, *layer))
            }
        }
    }

    pub fn content(&self) -> Option<Content> {
        self.with_image(|image, _| image.shape.format.content)
    }

    pub fn is_of(&self, wanted: &Shared<Texture>) -> bool {
        matches!(self, Self::Texture { texture, .. } if texture == wanted)
    }

    fn plane(&self, role: Role, aspect: Aspect, budget: &Budget) -> Result<Option<Shared<Plane>>> {
        if let (Self::Texture { texture, .. }, Role::Draw) = (self, role) {
            let mut texture = texture.lock();
            (texture.is_drawn_to, texture.cache) = (true, None);
        }
        // Another context may have replaced the image since its completeness was checked.
        let plane = |image: &mut Image, z| {
            image.is_attachable(aspect, z).then(|| image.attached_plane(aspect, z, budget))
        };
        self.with_image(plane).flatten().transpose()
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Framebuffer {
    pub name: u32,
    pub attachments: [Option<Attachment>; STENCIL + 1],
    pub(super) buffers: ByRole<ColorBuffer>,
    charge: Charge,
}

fn aspect_of(point: usize) -> Aspect {
    match point {
        DEPTH => Aspect::Depth,
        STENCIL => Aspect::Stencil,
        _ => Aspect::Color,
    }
}

impl Framebuffer {
    pub fn new(name: u32, budget: &Budget) -> Result<Self> {
        let first = ColorBuffer::Attachment(0);
        let charge = budget.charge(size_of::<Self>())?;
        Ok(Self {
            name,
            attachments: Default::default(),
            buffers: ByRole { draw: first, read: first },
            charge,
        })
    }

    pub fn attached(&self) -> impl Iterator<Item = &Attachment> {
        self.attachments.iter().flatten()
    }

    /// The attachment that is the draw or read buffer.
    pub fn color(&self, role: Role) -> Option<&Attachment> {
        match self.buffers[role] {
            ColorBuffer::Attachment(number) => {
                self.attachments[..DEPTH].get(usize::from(number))?.as_ref()
            }
            ColorBuffer::None | ColorBuffer::Window(_) => None,
        }
    }

    pub fn status(&self) -> Status {
        let is_complete = |(point, attachment): (usize, &Option<Attachment>)| {
            let attachable = |image: &mut Image, z| image.is_attachable(aspect_of(point), z);
            attachment
                .as_ref()
                .is_none_or(|attachment| attachment.with_image(attachable) == Some(true))
        };
        let lacks = |role| match self.buffers[role] {
            ColorBuffer::None => false,
            // As in OpenGL 4.1, one with no colour at all may keep its initial buffers: programs rely on that.
            ColorBuffer::Attachment(0) if self.attachments[..DEPTH].iter().all(Option::is_none) => {
                false
            }
            _ => self.color(role).is_none(),
        };
        // Blending would need the red channel to serve as alpha too.
        let is_intensity = |attachment: &Attachment| {
            attachment.content().and_then(Content::base) == Some(BaseFormat::Intensity)
        };
        if !self.attachments.iter().enumerate().all(is_complete) {
            Status::IncompleteAttachment
        } else if self.attached().next().is_none() {
            Status::MissingAttachment
        } else if lacks(Role::Draw) {
            Status::IncompleteDrawBuffer
        } else if lacks(Role::Read) {
            Status::IncompleteReadBuffer
        } else if self.attached().any(is_intensity) {
            Status::Unsupported
        } else {
            Status::Complete
        }
    }

    /// The buffers of a complete framebuffer, as far as all of its images reach.
    pub fn targets(&self, role: Role, budget: &Budget) -> Result<Targets> {
        let plane = |attachment: Option<&Attachment>, aspect| {
            attachment.map_or(Ok(None), |attachment| attachment.plane(role, aspect, budget))
        };
        let color = plane(self.color(role), Aspect::Color)?;
        let depth = plane(self.attachments[DEPTH].as_ref(), Aspect::Depth)?;
        let stencil = plane(self.attachments[STENCIL].as_ref(), Aspect::Stencil)?;
        let images = self.attached().filter_map(|attachment| {
            attachment.with_image(|image, _| [image.shape.size[0], image.shape.size[1]])
        });
        let planes =
            [&color, &depth, &stencil].into_iter().flatten().map(|plane| plane.lock().layout());
        let sizes = images.chain(planes.map(|layout| [layout.width, layout.height]));
        let [width, height] =
            sizes.reduce(|a, b| [a[0].min(b[0]), a[1].min(b[1])]).unwrap_or_default();
        let base = self.color(role).and_then(Attachment::content).and_then(Content::base);
        Ok(Targets {
            width: width as u32,
            height: height as u32,
            colors: color.into_iter().collect(),
            channels: base.map_or([false; 4], BaseFormat::channels),
            depth,
            stencil,
            accumulation: None,
        })
    }

    pub fn check(&self) -> Result<()> {
        self.attached().try_for_each(|attachment| match attachment {
            Attachment::Renderbuffer(renderbuffer) => renderbuffer.lock().check(),
            Attachment::Texture { texture, .. } => texture.lock().check(),
        })
    }
}
