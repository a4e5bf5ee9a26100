//! Texture objects and their images (§3.8).

mod attributes;
mod bindings;
mod compressed;
mod editing;
mod images;
mod object;
mod palettes;
mod parameters;
mod queries;
mod sampling;
mod target;

pub use attributes::SavedTextures;
pub use object::Texture;
pub use palettes::PaletteTarget;
pub use target::ImageTarget;

use super::{Context, Host};
use crate::error::{Result, ensure};
use crate::names::Names;
use crate::shared::Shared;
use crate::state::limits::MAX_TEXTURE_UNITS;
use crate::state::{TextureTarget, Tracked};
use crate::storage::Budget;
use crate::texture::{S3tc, Shape};
use crate::value::Enumerant;
use serde::{Deserialize, Serialize};
use std::{cell::Cell, collections::BTreeMap};

/// For each unit and target, the named texture that is bound, if any.
type Bindings = [[Option<Shared<Texture>>; TextureTarget::COUNT]; MAX_TEXTURE_UNITS];

#[derive(Serialize, Deserialize)]
pub struct Textures {
    /// Its revision also moves when an object changes.
    bindings: Tracked<Bindings>,
    /// The textures named 0, which contexts do not share.
    defaults: [Shared<Texture>; TextureTarget::COUNT],
    /// For each target, the levels of its proxy that are not null.
    proxies: [BTreeMap<usize, Shape>; TextureTarget::COUNT],
    palettes: palettes::Palettes,
    /// How many texels have been left to the queue since that last made it flush.
    #[serde(skip)]
    retired: Cell<usize>,
    /// The share group's count of changes when this context last bound a texture.
    #[serde(skip)]
    changes_seen: u64,
}

/// A share group's textures.
#[derive(Serialize, Deserialize)]
pub struct TextureObjects {
    pub(super) names: Names<Shared<Texture>>,
    /// How many times any context has changed one of them.
    #[serde(skip)]
    changes: u64,
}

impl Textures {
    pub fn new(host: &Host) -> Self {
        let default =
            |at| Shared::new(Texture::new(0, TextureTarget::ALL[at], host.budget.account()));
        Self {
            bindings: Tracked::default(),
            defaults: std::array::from_fn(default),
            proxies: Default::default(),
            palettes: palettes::Palettes::new(),
            retired: Cell::new(0),
            changes_seen: 0,
        }
    }

    #[inline]
    fn bound(&self, unit: usize, target: TextureTarget) -> &Shared<Texture> {
        self.bindings[unit][target as usize].as_ref().unwrap_or(&self.defaults[target as usize])
    }

    pub(super) fn check(&self) -> Result<()> {
        check_bindings(&self.bindings)?;
        self.palettes.check()?;
        self.defaults
            .iter()
            .zip(TextureTarget::ALL)
            .try_for_each(|(texture, &target)| check_bound(texture, target))
    }
}

fn check_bindings(bindings: &Bindings) -> Result<()> {
    let bound = bindings.iter().flat_map(|unit| unit.iter().zip(TextureTarget::ALL));
    bound
        .filter_map(|(texture, &target)| Some((texture.as_ref()?, target)))
        .try_for_each(|(texture, target)| check_bound(texture, target))
}

fn check_bound(texture: &Shared<Texture>, target: TextureTarget) -> Result<()> {
    let texture = texture.lock();
    ensure(texture.target() == target, "a texture is bound to a target that is not its own")?;
    texture.check()
}

impl TextureObjects {
    pub fn new(budget: &Budget) -> Self {
        Self { names: Names::new(budget), changes: 0 }
    }

    pub(super) fn check(&self) -> Result<()> {
        self.names.objects().try_for_each(|texture| texture.lock().check())
    }
}

impl Context {
    /// The texture that is bound to `target` of the active unit.
    fn bound_texture(&self, target: TextureTarget) -> &Shared<Texture> {
        self.textures.bound(self.state.active_texture, target)
    }

    /// The bound texture, with all that has been drawn to it in its images.
    fn settled_texture(&mut self, target: TextureTarget) -> Result<Shared<Texture>> {
        let texture = self.bound_texture(target).clone();
        if self.is_drawing_to(&texture) {
            self.settle_attachments()?;
        }
        Ok(texture)
    }

    /// Notes that a texture object has changed, for this context and those that share it.
    fn texture_changed(&mut self) {
        self.textures.bindings.touch();
        self.share_group.lock().textures.changes += 1;
    }
}

/// One-bit alpha blackens transparent texels, so that format is not for general use (§3.8.1).
const GENERAL_COMPRESSED_FORMATS: [S3tc; 3] = [S3tc::RgbDxt1, S3tc::RgbaDxt3, S3tc::RgbaDxt5];

queries! {
    /// The `glGet` rows of this folder.
    pub(super) fn query(context) {
        TEXTURE_BINDING_1D => context.bound_texture(TextureTarget::D1).lock().name,
        TEXTURE_BINDING_2D => context.bound_texture(TextureTarget::D2).lock().name,
        TEXTURE_BINDING_3D => context.bound_texture(TextureTarget::D3).lock().name,
        TEXTURE_BINDING_CUBE_MAP => context.bound_texture(TextureTarget::CubeMap).lock().name,
        TEXTURE_BINDING_RECTANGLE => context.bound_texture(TextureTarget::Rectangle).lock().name,
        NUM_COMPRESSED_TEXTURE_FORMATS => GENERAL_COMPRESSED_FORMATS.len(),
        COMPRESSED_TEXTURE_FORMATS => GENERAL_COMPRESSED_FORMATS,
    }
}
