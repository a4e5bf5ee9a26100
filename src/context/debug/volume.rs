//! Which debug messages are enabled.

use super::message::{Message, MessageType, Severity, Source};
use crate::context::Context;
use crate::error::{Error, Result, ensure};
use crate::gl;
use crate::memory::Pointer;
use crate::value::Enumerant;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Bounds the memory of a group; no program tells so many messages apart.
const MAX_NAMED_MESSAGES: usize = 4096;

/// A set of severities, a bit each.
type Severities = u8;

const EVERY_SEVERITY: Severities = 0b1111;

/// The enabled severities by source and type, as enumerants, and by id. `None` stands for all other ids.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Volume(BTreeMap<(u32, u32, Option<u32>), Severities>);

impl Volume {
    const INITIAL: Severities = EVERY_SEVERITY & !(1 << Severity::Low as u8);

    pub fn passes(&self, message: &Message) -> bool {
        let [source, kind, id, _] = message.heading();
        let severities =
            [Some(id), None].into_iter().find_map(|id| self.0.get(&(source, kind, id)));
        severities.unwrap_or(&Self::INITIAL) & 1 << message.severity as u8 != 0
    }

    fn set_all(&mut self, source: u32, kind: u32, severities: Severities, enabled: bool) {
        self.0.entry((source, kind, None)).or_insert(Self::INITIAL);
        for (_, set) in self.0.range_mut((source, kind, None)..=(source, kind, Some(u32::MAX))) {
            *set = if enabled { *set | severities } else { *set & !severities };
        }
    }
}

/// The values that an argument names: all of them for `GL_DONT_CARE`.
fn named<E: Enumerant>(value: u32, argument: &'static str) -> Result<Vec<E>> {
    Ok(if value == gl::DONT_CARE { E::ALL.to_vec() } else { vec![E::parse(value, argument)?] })
}

impl Context {
    pub fn debug_message_control(
        &mut self,
        source: u32,
        kind: u32,
        severity: u32,
        count: usize,
        ids: Pointer<u32>,
        enabled: bool,
    ) -> Result<()> {
        let (sources, kinds) =
            (named::<Source>(source, "source")?, named::<MessageType>(kind, "type")?);
        let severities =
            named::<Severity>(severity, "severity")?.into_iter().map(|each| 1 << each as u8).sum();
        let volume = &mut self.diagnostics.volume;
        if count == 0 {
            for source in sources {
                kinds.iter().for_each(|kind| {
                    volume.set_all(source.to_gl(), kind.to_gl(), severities, enabled)
                });
            }
            return Ok(());
        }
        let one_namespace = sources.len() == 1 && kinds.len() == 1 && severity == gl::DONT_CARE;
        ensure(one_namespace, "ids need one source, one type and no severity")?;
        if count > MAX_NAMED_MESSAGES.saturating_sub(volume.0.len()) {
            return Err(Error::out_of_memory("too many messages are controlled by id"));
        }
        let severities = if enabled { EVERY_SEVERITY } else { 0 };
        volume
            .0
            .extend(ids.read(count)?.into_iter().map(|id| ((source, kind, Some(id)), severities)));
        Ok(())
    }
}
