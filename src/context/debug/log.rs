//! Reading the log of debug messages.

use crate::context::Context;
use crate::error::{Error, Result};
use crate::memory::Pointer;

impl Context {
    /// `headings` take the sources, types, ids and severities. Any of the pointers may be null.
    pub fn get_debug_message_log(
        &mut self,
        count: usize,
        capacity: i32,
        headings: [Pointer<u32>; 4],
        lengths: Pointer<i32>,
        texts: Pointer,
    ) -> Result<u32> {
        let mut room = match usize::try_from(capacity) {
            _ if texts.is_null() => usize::MAX,
            Ok(room) => room,
            Err(_) => return Err(Error::invalid_value("bufSize", capacity, "is negative")),
        };
        let log = &mut self.diagnostics.log;
        let fits = |length: usize| room.checked_sub(length).map(|left| room = left).is_some();
        let count = log
            .iter()
            .take(count)
            .map(|message| message.length())
            .map(fits)
            .take_while(|&fits| fits)
            .count();
        let messages = || log.iter().take(count);

        let mut outputs: Vec<(Pointer<u32>, Vec<u32>)> = Vec::new();
        for (at, pointer) in headings.into_iter().enumerate() {
            outputs.push((pointer, messages().map(|message| message.heading()[at]).collect()));
        }
        outputs.push((lengths.cast(), messages().map(|message| message.length() as u32).collect()));
        outputs.retain(|(pointer, _)| !pointer.is_null());
        outputs.iter().try_for_each(|(pointer, _)| pointer.check_writable(count))?;
        if !texts.is_null() {
            texts.write(
                &messages()
                    .flat_map(|message| [&message.text[..], &[0]].concat())
                    .collect::<Vec<u8>>(),
            )?;
        }
        outputs.iter().try_for_each(|(pointer, values)| pointer.write(values))?;
        log.drain(..count);
        Ok(count as u32)
    }
}
