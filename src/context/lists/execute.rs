//! Executing display lists.

use super::{List, Node};
use crate::context::{Context, Mode};
use crate::error::{Error, Result};
use crate::memory::{Capture, Captured, Pointer};
use crate::state::limits::MAX_LIST_NESTING;

gl_enum! {
    pub enum ListNameType {
        Byte = BYTE,
        UnsignedByte = UNSIGNED_BYTE,
        Short = SHORT,
        UnsignedShort = UNSIGNED_SHORT,
        Int = INT,
        UnsignedInt = UNSIGNED_INT,
        Float = FLOAT,
        TwoBytes = _2_BYTES,
        ThreeBytes = _3_BYTES,
        FourBytes = _4_BYTES,
    }
}

impl ListNameType {
    fn size(self) -> usize {
        match self {
            Self::Byte | Self::UnsignedByte => 1,
            Self::Short | Self::UnsignedShort | Self::TwoBytes => 2,
            Self::ThreeBytes => 3,
            Self::Int | Self::UnsignedInt | Self::Float | Self::FourBytes => 4,
        }
    }

    /// The bytes of `count` offsets, in our order.
    fn read(self, offsets: Pointer, count: usize) -> Result<Capture> {
        match self {
            Self::Short | Self::UnsignedShort => offsets.cast::<u16>().capture(count),
            Self::Int | Self::UnsignedInt | Self::Float => offsets.cast::<u32>().capture(count),
            _ => offsets.capture(count.saturating_mul(self.size())),
        }
    }

    fn decode(self, bytes: &[u8]) -> u32 {
        use bytemuck::pod_read_unaligned as read;
        match self {
            Self::Byte => read::<i8>(bytes) as u32,
            Self::Short => read::<i16>(bytes) as u32,
            Self::UnsignedShort => read::<u16>(bytes).into(),
            Self::Int | Self::UnsignedInt => read(bytes),
            Self::Float => read::<f32>(bytes) as i64 as u32,
            Self::UnsignedByte | Self::TwoBytes | Self::ThreeBytes | Self::FourBytes => {
                bytes.iter().fold(0, |offset, &byte| offset << 8 | u32::from(byte))
            }
        }
    }
}

impl Context {
    pub fn call_list(&mut self, name: u32) -> Result<()> {
        self.execute_lists([name])
    }

    pub fn call_lists(
        &mut self,
        count: usize,
        name_type: ListNameType,
        offsets: Pointer,
    ) -> Result<()> {
        let Some(offsets) = name_type.read(offsets, count)? else {
            return offsets.read_bytes(0..count).map(drop);
        };
        let base = self.state.list_base;
        let offsets = offsets.chunks_exact(name_type.size());
        self.execute_lists(offsets.map(|offset| base.wrapping_add(name_type.decode(offset))))
    }

    pub fn capture_list_names(
        &mut self,
        count: usize,
        name_type: ListNameType,
        offsets: Pointer,
    ) -> Result<Capture> {
        name_type.read(offsets, count)
    }

    /// Counts `amount` commands or vertices against the work that the outermost list call may do.
    /// Outside a list, a single command has the same allowance.
    #[inline]
    pub fn spend_work(&mut self, amount: u64) -> Result<()> {
        if !self.lists.is_executing() {
            self.lists.work_left = self.host.settings.list_work_limit;
        }
        self.spend_more_work(amount)
    }

    /// For a command that has already called [`Self::spend_work`].
    #[inline]
    pub fn spend_more_work(&mut self, amount: u64) -> Result<()> {
        let left = self.lists.work_left.checked_sub(amount);
        self.lists.work_left = left.unwrap_or(0);
        left.map(drop).ok_or_else(|| Error::out_of_memory("the call exceeds the work limit"))
    }

    fn execute_lists(&mut self, names: impl IntoIterator<Item = u32>) -> Result<()> {
        if self.lists.nesting == MAX_LIST_NESTING {
            return Ok(());
        }
        self.spend_work(0)?;
        // Only the call is recorded, not what it executes.
        let compiling = self.mode & Mode::COMPILING;
        self.mode.remove(compiling);
        self.lists.nesting += 1;
        let result = names.into_iter().try_for_each(|name| {
            self.spend_work(1)?;
            let list = self.share_group.lock().lists.get(name).cloned();
            list.map_or(Ok(()), |list| self.execute(&list))
        });
        self.lists.nesting -= 1;
        self.mode.insert(compiling);
        result
    }

    fn execute(&mut self, list: &List) -> Result<()> {
        for node in &list.nodes {
            self.spend_work(1)?;
            match node {
                Node::Call(call) => {
                    _ = (call.command.0.call)(self, &Captured(&call.bytes), &call.words)
                }
                Node::Geometry(geometry) => {
                    if let Err(error) = self.execute_compiled_geometry(geometry) {
                        self.record_error("glCallList", error);
                    }
                }
                Node::Error { command, code, reason } => {
                    let unexplained =
                        || Error::new(*code, "its arguments were wrong when it was compiled");
                    self.record_error(command.0.name, reason.clone().unwrap_or_else(unexplained));
                }
            }
        }
        Ok(())
    }
}
