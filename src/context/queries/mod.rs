//! `glGet` (§6.1.1): the four getters are conversions of one typed value per name.

mod implementation;
mod variables;

use super::{Context, Reply, buffers, debug, framebuffers, geometry, textures};
use crate::error::{Error, Result};
use crate::memory::{Address, Pointer};
use crate::simd::FloatEnvironment;
use crate::value::{Scalar, Value};

/// A value, if it is one integer.
struct LoneInteger(Option<i32>);

impl From<Value> for LoneInteger {
    #[inline(always)]
    fn from(value: Value) -> Self {
        match value {
            Value::One(scalar @ Scalar::Integer(_)) => Self(Some(scalar.to_i32())),
            _ => Self(None),
        }
    }
}

impl Context {
    #[inline(always)]
    pub fn get(&mut self, name: u32, reply: Reply) -> Result<()> {
        // The one case that needs no floating-point guard is also the commonest.
        if let Reply::Integers(out) = reply
            && let Some(value) = self.integer_variable(name)
        {
            return out.write(&[value]);
        }
        self.get_any(name, &{ reply })
    }

    /// The table is compiled into this a second time, so that an integer comes back in a register.
    #[inline(never)]
    fn integer_variable(&self, name: u32) -> Option<i32> {
        variables::query::<LoneInteger>(self, name)?.0
    }

    #[inline(never)]
    fn get_any(&mut self, name: u32, reply: &Reply) -> Result<()> {
        let tables = [
            variables::query,
            implementation::query,
            geometry::query,
            buffers::query,
            textures::query,
            framebuffers::query,
            debug::query,
        ];
        FloatEnvironment::around(|| {
            let value = tables.iter().find_map(|table| table(self, name));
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
