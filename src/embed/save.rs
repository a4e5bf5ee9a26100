//! Save states. `docs/embedding.md` describes the format.

use super::context::front_buffer;
use super::loans::Loans;
use super::{Context, Error, Guest};
use crate::context::{self, Host};
use crate::shared::keeping_identities;
use crate::simd::FloatEnvironment;
use crate::surface::{PlaneLayout, drawable};
use minicbor_serde::{Deserializer, Serializer};
use serde::{Deserialize, Serialize};
use std::convert::Infallible;

const MAGIC: [u8; 8] = *b"relicgl\0";
const VERSION: u32 = 1;

/// Its numbers are little-endian.
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Header {
    magic: [u8; 8],
    version: [u8; 4],
    /// The CRC-32 of the payload.
    checksum: [u8; 4],
    payload_len: [u8; 8],
}

const HEADER_LEN: usize = size_of::<Header>();

/// The payload is one of these per context.
#[derive(Serialize, Deserialize)]
struct Record<Gl, Guest, Loans> {
    gl: Gl,
    guest: Guest,
    loans: Loans,
}

/// Writes what fits, and counts everything.
struct Sink<'a> {
    buffer: &'a mut [u8],
    len: usize,
}

impl minicbor::encode::Write for Sink<'_> {
    type Error = Infallible;

    // One copy serves every field of every structure.
    #[inline(never)]
    fn write_all(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        if let Some(room) = self.buffer.get_mut(self.len..self.len + bytes.len()) {
            room.copy_from_slice(bytes);
        }
        self.len += bytes.len();
        Ok(())
    }
}

/// Saves contexts together, so that those that share objects still do when they are restored.
pub fn save_all(contexts: &mut [&mut Context]) -> Vec<u8> {
    let mut state = Vec::new();
    // More than twice only if a context on another thread is changing shared objects.
    loop {
        match save_all_to(contexts, &mut state) {
            len if len > state.len() => state = vec![0; len],
            len => break state.truncate(len),
        }
    }
    state
}

/// As [`save_all`], into `buffer`. It returns the state's length; if that is more than the buffer's,
/// the buffer holds no state.
pub fn save_all_to(contexts: &mut [&mut Context], buffer: &mut [u8]) -> usize {
    let mut sink = Sink { buffer, len: HEADER_LEN };
    FloatEnvironment::around(|| {
        contexts.iter_mut().for_each(|context| context.gl.finish_rendering());
        keeping_identities(|| {
            for Context { gl, guest } in contexts.iter().map(|context| &**context) {
                let record = Record { gl, guest: &guest.guest, loans: &guest.loans };
                record
                    .serialize(&mut Serializer::new(&mut sink))
                    .expect("plain data goes into a sink that takes all");
            }
        });
    });
    if let Some((header, payload)) =
        sink.buffer.get_mut(..sink.len).map(|state| state.split_at_mut(HEADER_LEN))
    {
        header.copy_from_slice(bytemuck::bytes_of(&Header {
            magic: MAGIC,
            version: VERSION.to_le_bytes(),
            checksum: crc32fast::hash(payload).to_le_bytes(),
            payload_len: (payload.len() as u64).to_le_bytes(),
        }));
    }
    sink.len
}

/// Restores what [`save_all`] saved, into as many contexts, in the same order. If it fails, none is touched.
pub fn restore_all(contexts: &mut [&mut Context], state: &[u8]) -> Result<(), Error> {
    let mut payload = payload(state).map_err(Error::State)?;
    FloatEnvironment::around(|| {
        let read_all = || contexts.iter().map(|live| live.read_successor(&mut payload)).collect();
        let successors: Vec<_> =
            keeping_identities::<Result<_, String>>(read_all).map_err(Error::State)?;
        if !payload.is_empty() {
            return Err(Error::State(format!("holds more than {} contexts", contexts.len())));
        }
        contexts
            .iter_mut()
            .zip(successors)
            .for_each(|(live, (gl, loans))| live.succeed_by(gl, loans));
        Ok(())
    })
}

fn payload(state: &[u8]) -> Result<&[u8], String> {
    if !MAGIC.starts_with(&state[..state.len().min(MAGIC.len())]) {
        return Err("is not one of relicgl's".into());
    }
    let (header, rest) =
        state.split_at_checked(HEADER_LEN).ok_or("is truncated within its header")?;
    let header: &Header = bytemuck::from_bytes(header);
    match u32::from_le_bytes(header.version) {
        VERSION => {}
        0 => return Err("is corrupt: its version is 0".into()),
        newer => {
            return Err(format!(
                "has format version {newer}, which is newer than this library's {VERSION}"
            ));
        }
    }
    let len = u64::from_le_bytes(header.payload_len);
    let payload = usize::try_from(len).ok().and_then(|len| rest.get(..len));
    let payload = payload
        .ok_or_else(|| format!("is truncated: {} of its {len} bytes are there", rest.len()))?;
    if crc32fast::hash(payload).to_le_bytes() != header.checksum {
        return Err("is corrupt: its checksum does not match".into());
    }
    Ok(payload)
}

impl Context {
    /// The whole context, at any point: even between `glBegin` and `glEnd`, or while a list is being compiled.
    ///
    /// ```
    /// use relicgl::{Context, Options, gl, invoke};
    ///
    /// let mut context = Context::new(&Options::new(8, 8))?;
    /// invoke!(context, glBegin(gl::TRIANGLES))?;
    /// invoke!(context, glVertex2f(-1, -1))?;
    /// invoke!(context, glVertex2f(3, -1))?;
    /// let state = context.save();
    ///
    /// let mut elsewhere = Context::new(&Options::new(8, 8))?;
    /// assert!(elsewhere.restore(&state[..100]).is_err());
    /// elsewhere.restore(&state)?;
    /// invoke!(elsewhere, glVertex2f(-1, 3))?;
    /// invoke!(elsewhere, glEnd())?;
    /// assert!(elsewhere.frame().bytes().iter().all(|&byte| byte == 255));
    /// # Ok::<(), relicgl::Error>(())
    /// ```
    pub fn save(&mut self) -> Vec<u8> {
        save_all(&mut [self])
    }

    /// Becomes the context that was saved, with a copy of the objects that it shared. If the state is refused,
    /// nothing changes.
    ///
    /// Settings stay as they are. The pixel format and the kind of guest must be the saved ones, and so must
    /// the frame's size if the buffer is the caller's.
    pub fn restore(&mut self, state: &[u8]) -> Result<(), Error> {
        restore_all(&mut [self], state)
    }

    /// Reads the next context of a payload, and checks that it can take this one's place.
    fn read_successor(
        &self,
        payload: &mut &[u8],
    ) -> Result<(Box<context::Context>, Loans), String> {
        if payload.is_empty() {
            return Err("holds fewer contexts than were given".into());
        }
        let host = Host::new(self.gl.host.settings.clone());
        let mut reader = Deserializer::new(payload);
        let record = host.budget.paying_for(|| Record::deserialize(&mut reader));
        let Record::<Box<context::Context>, Guest, Loans> { mut gl, guest, loans } =
            record.map_err(|error| format!("cannot be used: {error}"))?;
        *payload = &payload[reader.decoder().position()..];
        gl.resume(host).map_err(|error| format!("is corrupt: {error}"))?;

        let ours = &self.guest.guest;
        if (guest.pointer_size, guest.big_endian) != (ours.pointer_size, ours.big_endian) {
            return Err("is of a guest with another pointer size or byte order".into());
        }
        let fronts =
            front_buffer(&gl).zip(front_buffer(&self.gl)).ok_or("is corrupt: it has no frame")?;
        let (saved, live) = (fronts.0.lock().layout(), fronts.1.lock());
        let PlaneLayout { format, width, height, .. } = live.layout();
        if saved.format != format {
            return Err(format!("has the pixel format {:?}, not {format:?}", saved.format));
        }
        if live.is_foreign() && (saved.width, saved.height) != (width, height) {
            return Err(format!(
                "has a frame of {} by {}, not {width} by {height}",
                saved.width, saved.height
            ));
        }
        Ok((gl, loans))
    }

    fn succeed_by(&mut self, gl: Box<context::Context>, loans: Loans) {
        self.gl.finish_rendering();
        let mut predecessor = std::mem::replace(&mut self.gl, gl);
        self.gl.inherit_callback(&mut predecessor);
        if let Some((old, new)) = front_buffer(&predecessor).zip(front_buffer(&self.gl))
            && let (mut old, mut new) = (old.lock(), new.lock())
            && old.is_foreign()
            && drawable::copy(&new, &mut old).is_ok()
        {
            std::mem::swap(&mut *old, &mut *new);
        }
        (self.guest.loans, self.guest.budget) = (loans.into(), self.gl.host.budget.clone());
    }
}
