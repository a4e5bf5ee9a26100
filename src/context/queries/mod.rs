//! `glGet` (§6.1.1): the four getters are conversions of one typed value per name.

mod implementation;
mod variables;

use super::{Context, Reply, buffers, debug, framebuffers, geometry, textures};
use crate::error::{Error, Result};
use crate::memory::{Address, Pointer};
use crate::simd::FloatEnvironment;
use crate::value::{Scalar, Value};

impl Context {
    #[inline(always)]
    pub fn get(&mut self, name: u32, reply: Reply) -> Result<()> {
        match (variables::query(self, name), reply) {
            // The one case that needs no floating-point guard is also the commonest.
            (Some(Value::One(Scalar::Integer(value))), Reply::Integers(_)) => reply.send(value),
            (value, _) => self.get_any(name, value, reply),
        }
    }

    #[inline(never)]
    fn get_any(&mut self, name: u32, variable: Option<Value>, reply: Reply) -> Result<()> {
        let tables = [
            implementation::query,
            geometry::query,
            buffers::query,
            textures::query,
            framebuffers::query,
            debug::query,
        ];
        FloatEnvironment::around(|| {
            let value = variable.or_else(|| tables.iter().find_map(|table| table(self, name)));
            let value = value.or_else(|| self.capability(name).map(Value::from));
            reply.send(
                value
                    .ok_or_else(|| Error::invalid_enum("pname", name, "is not a state variable"))?,
            )
        })
    }

    pub fn get_pointer(&mut self, name: u32, reply: Pointer<Address>) -> Result<()> {
        let address = self.geometry_pointer(name).or_else(|| self.diagnostics.pointer(name));
        reply.write_address(
            address.ok_or_else(|| Error::invalid_enum("pname", name, "is not a pointer"))?,
        )
    }
}
