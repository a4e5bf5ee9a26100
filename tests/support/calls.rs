//! Makes up calls of every command, with arguments that are mostly valid and sometimes wild.

use relicgl::{Command, Context, Guest, Kind, Options, PixelFormat, gl};
use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex};

pub const BUDGET: usize = 24 << 20;
pub const RAM_SIZE: usize = 0x10000;
/// Guest memory holds small floats, then small integers, then noise, then the loan area.
const REGION: usize = RAM_SIZE / 4;

/// Where the choices come from: a seeded generator, or a fuzzer's input.
pub trait Dice {
    /// A number below `sides`.
    fn roll(&mut self, sides: usize) -> usize;

    fn one_in(&mut self, sides: usize) -> bool {
        self.roll(sides) == sides - 1
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.roll(choices.len())]
    }
}

impl Dice for fastrand::Rng {
    fn roll(&mut self, sides: usize) -> usize {
        self.u32(..sides as u32) as usize
    }
}

pub fn options(dice: &mut impl Dice) -> Options {
    use PixelFormat::*;
    let mut options = Options::new(dice.pick(&[32, 1, 67]), dice.pick(&[32, 1, 45]));
    options.format = dice.pick(&[Rgba, Rgba, Bgra, Argb, Rgb, Bgr, Rgb565, ColorIndex]);
    options.layout.top_down = dice.one_in(2);
    (options.depth, options.stencil) = (!dice.one_in(8), !dice.one_in(8));
    (options.accum, options.double_buffered) = (dice.one_in(2), dice.one_in(4));
    let loan_area = 3 * REGION as u64..RAM_SIZE as u64;
    options.guest =
        Guest { pointer_size: dice.pick(&[4, 8]), big_endian: dice.one_in(2), loan_area };
    options.set("memory-budget", &BUDGET.to_string()).unwrap().set("work-limit", "20000").unwrap();
    options
}

pub fn ram(big_endian: bool) -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(7);
    let word = |at: usize| match at * 4 / REGION {
        0 => (random.f32() * 2.4 - 1.2).to_bits(),
        1 => random.u32(..6),
        _ => random.u32(..),
    };
    (0..RAM_SIZE / 4)
        .map(word)
        .flat_map(if big_endian { u32::to_be_bytes } else { u32::to_le_bytes })
        .collect()
}

static ENUMERANTS: LazyLock<Vec<u32>> = LazyLock::new(|| {
    (0..=9).chain((0x100..0x9400).filter(|&value| gl::name_of(value).is_some())).collect()
});

fn commands(wanted: impl Fn(&str) -> bool) -> Vec<Command> {
    Command::all().filter(|(name, _)| wanted(name)).map(|(_, command)| command).collect()
}

fn starting_with(prefixes: &'static str) -> Vec<Command> {
    commands(|name| prefixes.split(' ').any(|prefix| name["gl".len()..].starts_with(prefix)))
}

fn named(names: &'static str) -> Vec<Command> {
    names.split_whitespace().map(|name| Command::named(&format!("gl{name}")).unwrap()).collect()
}

/// Finds out which enumerants a parameter accepts by trying them all, and reading the reasons.
pub struct Calls {
    scratch: Context,
    scratch_ram: Vec<u8>,
    reason: Arc<Mutex<String>>,
    accepted: HashMap<(&'static str, usize, u64), Vec<u32>>,
    every: Vec<Command>,
    /// Left to chance, these would be too rare for anything to be drawn.
    common: Vec<Command>,
    attributes: Vec<Command>,
    in_primitive: bool,
}

impl Calls {
    pub fn new() -> Self {
        let (reason, mut options) = (Arc::new(Mutex::new(String::new())), Options::new(1, 1));
        let heard = reason.clone();
        options.log(move |line| line.clone_into(&mut heard.lock().unwrap()));
        Self {
            scratch: Context::new(&options).unwrap(),
            scratch_ram: ram(false),
            reason,
            accepted: HashMap::new(),
            every: commands(|_| true),
            common: named(
                "Begin Begin Begin Enable Enable Enable Enable Disable EnableClientState VertexPointer DrawArrays \
                 DrawElements Rectf Clear DrawPixels ReadPixels CopyPixels Bitmap WindowPos2i TexImage2D TexParameteri \
                 TexEnvi BindTexture GenerateMipmap BindBuffer BufferData NewList EndList EndList CallList LoadIdentity \
                 PushAttrib PopAttrib",
            ),
            attributes: starting_with(
                "Vertex2 Vertex3 Vertex4 Color3f Color4ub Normal3f TexCoord2f MultiTexCoord4f Material EdgeFlag EvalCoord ArrayElement CallList",
            ),
            in_primitive: false,
        }
    }

    /// Forgets the sequence so far.
    pub fn restart(&mut self) {
        self.in_primitive = false;
    }

    pub fn next(&mut self, dice: &mut impl Dice) -> (Command, Vec<u64>) {
        let command = match (self.in_primitive, dice.roll(16)) {
            (true, 0..=1) => Command::named("glEnd").unwrap(),
            (true, 2..=14) => dice.pick(&self.attributes),
            (false, 0..=6) => dice.pick(&self.common),
            _ => dice.pick(&self.every),
        };
        self.in_primitive =
            command.name() == "glBegin" || self.in_primitive && command.name() != "glEnd";
        let (wild, mut words) = (dice.one_in(5), Vec::new());
        for &(name, kind) in command.parameters() {
            let word = if wild && dice.one_in(2) {
                wild_word(dice, kind)
            } else {
                self.valid_word(dice, command, &words, name, kind)
            };
            words.push(word);
        }
        (command, words)
    }

    fn valid_word(
        &mut self,
        dice: &mut impl Dice,
        command: Command,
        earlier: &[u64],
        name: &str,
        kind: Kind,
    ) -> u64 {
        if kind == Kind::Enum || name == "internalformat" || name == "param" && !dice.one_in(3) {
            let accepted = self.accepted(command, earlier);
            if !accepted.is_empty() {
                return number(kind, dice.pick(accepted).into());
            }
        }
        match kind {
            Kind::Pointer if dice.one_in(8) => 4 * dice.roll(4) as u64,
            Kind::Pointer => (dice.roll(3) * REGION + 4 + 4 * dice.roll(256)) as u64,
            Kind::F32 | Kind::F64 if dice.one_in(4) => {
                number(kind, dice.pick(&[0.0, 1.0, 2.0, 9.0, 30.0, -1.0]))
            }
            Kind::F32 | Kind::F64 => number(kind, dice.roll(241) as f64 / 100.0 - 1.2),
            Kind::Bitfield => dice.pick(&[0x4500, 0x4000, 0x100, 0x700, 0xfffff, 0x40000, 1, 3]),
            Kind::Boolean => dice.roll(2) as u64,
            Kind::I8 | Kind::U8 | Kind::U16 => dice.roll(256) as u64,
            Kind::Size => dice.pick(&[0, 16, 256, 2048]),
            _ if ["level", "border", "stride"].contains(&name) && !dice.one_in(4) => 0,
            _ => dice.pick(&[0, 1, 1, 2, 2, 3, 4, 4, 6, 8, 16, 33]),
        }
    }

    /// The enumerants that draw no complaint about the parameter after `earlier`.
    fn accepted(&mut self, command: Command, earlier: &[u64]) -> &[u32] {
        let parameters = command.parameters();
        let (at, (name, kind)) = (earlier.len(), parameters[earlier.len()]);
        let is_enum = |(&(_, kind), &word): (&(&str, Kind), &u64)| {
            (kind == Kind::Enum).then_some(word as u32 as u64)
        };
        let mut words: Vec<u64> =
            parameters.iter().zip(earlier).map(|pair| is_enum(pair).unwrap_or(0)).collect();
        let key = (
            command.name(),
            at,
            if name == "param" { words.last().copied().unwrap_or(0) } else { 0 },
        );
        words.resize(parameters.len(), 0);
        self.accepted.entry(key).or_insert_with(|| {
            let complaint = format!(": {name} ");
            let passes = |&value: &u32| {
                words[at] = number(kind, value.into());
                self.reason.lock().unwrap().clear();
                _ = self.scratch.call(command, &words, &mut self.scratch_ram[..]);
                let passed = !self.reason.lock().unwrap().contains(&complaint);
                if command.name() == "glBegin" {
                    _ = self.scratch.invoke("glEnd", []);
                }
                passed
            };
            ENUMERANTS.iter().copied().filter(passes).collect()
        })
    }
}

fn number(kind: Kind, value: f64) -> u64 {
    match kind {
        Kind::F32 => (value as f32).to_bits().into(),
        Kind::F64 => value.to_bits(),
        _ => value as i64 as u64,
    }
}

fn wild_word(dice: &mut impl Dice, kind: Kind) -> u64 {
    const END: u64 = RAM_SIZE as u64;
    match kind {
        Kind::F32 | Kind::F64 => {
            let sizes = [
                f64::NAN,
                f64::INFINITY,
                f64::MAX,
                3e38,
                1e19,
                4294967296.0,
                2147483648.0,
                1e6,
                16384.5,
                1e-7,
                1e-42,
                0.0,
            ];
            number(kind, dice.pick(&sizes) * dice.pick(&[1.0, -1.0]))
        }
        Kind::Pointer => dice.pick(&[
            0,
            1,
            3,
            END - 1,
            END - 5,
            END - 64,
            END,
            0xffff_fffc,
            1 << 40,
            u64::MAX,
            u64::MAX - 8,
        ]),
        Kind::Enum => dice.pick(&ENUMERANTS).into(),
        _ => {
            let sizes = [
                i64::MAX,
                1 << 32,
                1 << 31,
                (1 << 31) - 1,
                1 << 30,
                1 << 24,
                65536,
                16385,
                8192,
                2049,
                255,
                1,
            ];
            (dice.pick(&sizes) * dice.pick(&[1, 1, -1])) as u64
        }
    }
}
