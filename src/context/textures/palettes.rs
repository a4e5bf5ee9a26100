//! The palettes of `GL_EXT_paletted_texture` and `GL_EXT_shared_texture_palette`.
//!
//! The colour-table commands fill and read them.

use super::Texture;
use crate::context::Context;
use crate::error::Result;
use crate::pixel::imaging::ColorTable;
use crate::state::TextureTarget;
use crate::texture::{Content, Palette};
use serde::{Deserialize, Serialize};
use std::{cell::OnceCell, sync::Arc};

gl_enum! {
    pub enum PaletteTarget {
        D1 = TEXTURE_1D,
        D2 = TEXTURE_2D,
        D3 = TEXTURE_3D,
        CubeMap = TEXTURE_CUBE_MAP,
        Shared = SHARED_TEXTURE_PALETTE_EXT,
        ProxyD1 = PROXY_TEXTURE_1D,
        ProxyD2 = PROXY_TEXTURE_2D,
        ProxyD3 = PROXY_TEXTURE_3D,
        ProxyCubeMap = PROXY_TEXTURE_CUBE_MAP,
    }
}

enum Owner {
    Texture(TextureTarget),
    Context,
    Proxy(TextureTarget),
}

impl PaletteTarget {
    pub fn is_proxy(self) -> bool {
        matches!(self.owner(), Owner::Proxy(_))
    }

    fn owner(self) -> Owner {
        match self {
            Self::D1 => Owner::Texture(TextureTarget::D1),
            Self::D2 => Owner::Texture(TextureTarget::D2),
            Self::D3 => Owner::Texture(TextureTarget::D3),
            Self::CubeMap => Owner::Texture(TextureTarget::CubeMap),
            Self::Shared => Owner::Context,
            Self::ProxyD1 => Owner::Proxy(TextureTarget::D1),
            Self::ProxyD2 => Owner::Proxy(TextureTarget::D2),
            Self::ProxyD3 => Owner::Proxy(TextureTarget::D3),
            Self::ProxyCubeMap => Owner::Proxy(TextureTarget::CubeMap),
        }
    }
}

/// A palette as the client gave it, and as textures look it up.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct PaletteTable {
    table: ColorTable,
    #[serde(skip)]
    palette: OnceCell<Arc<Palette>>,
}

impl PaletteTable {
    pub fn new(table: ColorTable) -> Self {
        Self { table, palette: OnceCell::new() }
    }

    pub fn check(&self) -> Result<()> {
        self.table.check()
    }

    fn palette(&self) -> &Arc<Palette> {
        self.palette.get_or_init(|| {
            let table = if self.table.width() > 0 { &self.table } else { &ColorTable::white() };
            Arc::new(Palette { base: table.base(), colors: table.texels() })
        })
    }
}

/// The palettes that belong to no texture.
#[derive(Serialize, Deserialize)]
pub(super) struct Palettes {
    shared: PaletteTable,
    proxies: [ColorTable; TextureTarget::COUNT],
}

impl Palettes {
    pub fn new() -> Self {
        Self { shared: PaletteTable::new(ColorTable::white()), proxies: Default::default() }
    }

    pub fn check(&self) -> Result<()> {
        self.shared.check()?;
        self.proxies.iter().try_for_each(ColorTable::check)
    }
}

impl Context {
    pub fn palette(&self, target: PaletteTarget) -> ColorTable {
        match target.owner() {
            Owner::Texture(target) => self.bound_texture(target).lock().palette.table.clone(),
            Owner::Context => self.textures.palettes.shared.table.clone(),
            Owner::Proxy(target) => self.textures.palettes.proxies[target as usize].clone(),
        }
    }

    pub fn set_palette(&mut self, target: PaletteTarget, table: ColorTable) {
        match target.owner() {
            Owner::Texture(target) => {
                self.bound_texture(target).lock().palette = PaletteTable::new(table)
            }
            Owner::Context => self.textures.palettes.shared = PaletteTable::new(table),
            Owner::Proxy(target) => self.textures.palettes.proxies[target as usize] = table,
        }
        self.texture_changed();
    }

    /// The colours that the indices of an image of `texture` stand for, if its `content` is indices.
    pub(super) fn palette_of(&self, texture: &Texture, content: Content) -> Option<Arc<Palette>> {
        let is_shared = self.state.texturing.shared_palette;
        let table = if is_shared { &self.textures.palettes.shared } else { &texture.palette };
        matches!(content, Content::Index { .. }).then(|| table.palette().clone())
    }
}
