//! Random images and transfer state.

use fastrand::Rng;
use relicgl::context::pixels::{Format, Kind, PixelFormat, Type};
use relicgl::pixel::imaging::{Border, Convolution, Statistics, Tally, Weights};
use relicgl::pixel::{Curves, Encoding, Group, Layout, Plan, Transfer};
use relicgl::pool::Workers;
use relicgl::state::{PixelStore, ScaleBias};
use relicgl::value::Enumerant;

/// Every format with every type that it may have.
pub fn formats() -> Vec<(Format, Type)> {
    let pairs = Format::ALL
        .iter()
        .flat_map(|&format| Type::ALL.iter().map(move |&data_type| (format, data_type)));
    pairs.filter(|&(format, data_type)| PixelFormat::new(format, data_type).is_ok()).collect()
}

/// An image in client memory.
#[derive(Clone, Debug)]
pub struct Client {
    pub format: Format,
    pub data_type: Type,
    pub modes: PixelStore,
    pub size: [usize; 2],
    /// Whether the stencil indices are meant, of depth and stencil together.
    pub stencil: bool,
}

impl Client {
    pub fn plain((format, data_type): (Format, Type), size: [usize; 2]) -> Self {
        Self { format, data_type, modes: PixelStore::tight(), size, stencil: false }
    }

    pub fn random(rng: &mut Rng, format: (Format, Type), size: [usize; 2]) -> Self {
        let skip_pixels = rng.u32(0..3) * rng.u32(0..6);
        let modes = PixelStore {
            swap_bytes: rng.u8(0..4) == 0,
            lsb_first: rng.bool(),
            row_length: if rng.bool() { 0 } else { size[0] as u32 + skip_pixels + rng.u32(0..9) },
            skip_pixels: if rng.bool() { 0 } else { skip_pixels },
            skip_rows: rng.u32(0..3),
            alignment: 1 << rng.u32(0..4),
            invert: rng.u8(0..4) == 0,
            ..PixelStore::default()
        };
        Self {
            modes,
            stencil: format.0 == Format::DepthStencil && rng.bool(),
            ..Self::plain(format, size)
        }
    }

    pub fn kind(&self) -> Kind {
        match PixelFormat::new(self.format, self.data_type).unwrap().kind() {
            Kind::DepthStencil if self.stencil => Kind::Stencil,
            Kind::DepthStencil => Kind::Depth,
            kind => kind,
        }
    }

    pub fn encoding(&self) -> Encoding {
        let encoding =
            PixelFormat::new(self.format, self.data_type).unwrap().encoding(&self.modes, false);
        if self.stencil { Encoding { group: Group::StencilIndex, ..encoding } } else { encoding }
    }

    pub fn layout(&self) -> Layout {
        Layout::new(self.encoding(), [self.size[0], self.size[1], 1], &self.modes).unwrap()
    }

    /// Any bytes at all, up to the end of the last pixel.
    pub fn noise(&self, rng: &mut Rng) -> Vec<u8> {
        let mut bytes = vec![0; self.layout().extent().end];
        rng.fill(&mut bytes);
        bytes
    }

    /// A random image that this one can become, once it has `size`.
    pub fn random_target(&self, rng: &mut Rng, size: impl Fn(Kind) -> [usize; 2]) -> Self {
        let formats = formats();
        loop {
            // The commonest target has the most shortcuts.
            let format = if rng.u8(0..3) == 0 {
                (Format::Rgba, Type::UnsignedByte)
            } else {
                formats[rng.usize(..formats.len())]
            };
            let kind = Self::plain(format, [0, 0]).kind();
            let target = Self::random(rng, format, size(kind));
            if target.kind() == self.kind()
                || (self.kind(), target.kind()) == (Kind::ColorIndex, Kind::Color)
            {
                return target;
            }
        }
    }
}

/// Runs a plan from `source` to `target`, whose bytes are `results`.
pub fn run(
    mut plan: Plan,
    threads: usize,
    source: &Client,
    bytes: &[u8],
    target: &Client,
    results: &mut [u8],
) -> Tally {
    let (from, to) = (source.layout(), target.layout());
    let (source, target) =
        (from.image(&bytes[from.extent()], 0), to.image(&mut results[to.extent()], 0));
    plan.convert(&Workers::new(threads), source, [0, 0], target);
    plan.take_tally()
}

/// What random transfer state can borrow.
pub struct Tables {
    curves: Vec<Vec<f32>>,
    indices: Vec<f64>,
    matrix: [[f32; 4]; 4],
    weights: Vec<[f32; 4]>,
}

impl Tables {
    pub fn random(rng: &mut Rng) -> Self {
        let signed = |rng: &mut Rng, reach: f32| [(); 4].map(|()| (rng.f32() - 0.25) * reach);
        Self {
            curves: (0..10).map(|power| (0..1 << power).map(|_| rng.f32()).collect()).collect(),
            indices: (0..1 << rng.u32(0..9)).map(|_| rng.u32(..1 << 20).into()).collect(),
            matrix: [(); 4].map(|()| signed(rng, 1.0)),
            weights: (0..49).map(|_| signed(rng, 0.3)).collect(),
        }
    }

    fn curves(&self, rng: &mut Rng, may_skip: bool) -> Curves<'_> {
        [(); 4].map(|()| {
            if may_skip && rng.u8(0..4) == 0 { &[][..] } else { &self.curves[rng.usize(..10)] }
        })
    }

    fn convolution(&self, rng: &mut Rng) -> Convolution<'_> {
        let size @ [width, height] = [rng.usize(1..=7), rng.usize(1..=7)];
        let separable = Weights::Separable {
            row: &self.weights[..width],
            column: &self.weights[7..7 + height],
        };
        Convolution {
            size,
            weights: if rng.bool() {
                separable
            } else {
                Weights::Full(&self.weights[..width * height])
            },
            channels: [[true; 4], [true, true, true, false], [false, false, false, true]]
                [rng.usize(..3)],
            border: [Border::Reduce, Border::Replicate, Border::Constant([0.25, -1.0, 0.5, 2.0])]
                [rng.usize(..3)],
        }
    }

    /// Often few operations or none, because those are what shortcuts are for.
    pub fn transfer(&self, rng: &mut Rng) -> Transfer<'_> {
        let rarity = [2, 5, 12, u32::MAX][rng.usize(..4)];
        let mut dice = rng.fork();
        let mut sometimes = || dice.u32(..rarity) == 0;
        let mut terms = |is_used: bool| {
            let terms = ScaleBias {
                scale: [(); 4].map(|()| rng.f32() * 3.0 - 1.0),
                bias: [(); 4].map(|()| rng.f32() - 0.4),
            };
            if is_used { terms } else { ScaleBias::default() }
        };
        let [scale_bias, post_convolution, post_color_matrix, depth] =
            [(); 4].map(|()| terms(sometimes()));
        let channels = [
            [true; 4],
            [true, true, true, false],
            [true, false, false, true],
            [false, false, false, true],
        ];
        let histogram = Statistics {
            bins: 1 << rng.u32(0..11),
            channels: channels[rng.usize(..4)],
            extremes: rng.bool(),
        };
        Transfer {
            depth_scale: depth.scale[0],
            depth_bias: depth.bias[0],
            index_shift: if sometimes() { rng.i32(-9..9) * rng.i32(1..5) } else { 0 },
            index_offset: if sometimes() { rng.i32(-300..300) } else { 0 },
            index_map: sometimes().then_some(&self.indices),
            stencil_map: sometimes().then_some(&self.indices[self.indices.len() / 2..]),
            index_to_rgba: self.curves(rng, false),
            scale_bias,
            rgba_maps: sometimes().then(|| self.curves(rng, false)),
            color_table: sometimes().then(|| self.curves(rng, true)),
            convolution: sometimes().then(|| self.convolution(rng)),
            post_convolution,
            post_convolution_table: sometimes().then(|| self.curves(rng, true)),
            color_matrix: sometimes().then_some(&self.matrix),
            post_color_matrix,
            post_color_matrix_table: sometimes().then(|| self.curves(rng, true)),
            statistics: if sometimes() { histogram } else { Statistics::NONE },
            final_conversion: true,
        }
    }
}

/// The size that an image has after `transfer` has made it pixels of this `kind`.
pub fn size_after(transfer: &Transfer, size: [usize; 2], kind: Kind) -> [usize; 2] {
    match transfer.convolution {
        Some(Convolution { border: Border::Reduce, size: filter, .. }) if kind == Kind::Color => {
            [0, 1].map(|axis| (size[axis] + 1).saturating_sub(filter[axis]))
        }
        _ => size,
    }
}
